"""The words by which a sentence supposes, denies or concludes, in every bundled language."""

import re
from functools import cache

from derive.model.languages.language import bundled_languages
from derive.sheet.voice import Voice


@cache
def signal(name: str) -> re.Pattern[str]:
    """A pattern for the words of the phrase `check.signals.<name>`, in all languages, since students mix them."""
    texts = (Voice((tag,)).said(f"check.signals.{name}")[0] for tag in bundled_languages())
    words = dict.fromkeys(re.escape(word).replace(r"\*", r"\w*") for text in texts for word in text.split())
    return re.compile(rf"\b(?:{'|'.join(words)})\b", re.IGNORECASE)
