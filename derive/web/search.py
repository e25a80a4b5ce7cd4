"""Matches what a student types against a problem's words, in either script and with or without accents."""

import re
import unicodedata
from collections.abc import Iterable

from derive.model.languages.language import bundled_languages

_ENDING = re.compile(r"(?<=[a-z]{4})[aeiou]$|(?<=[a-z]{3})(?<!s)s$")
"""Dropped from a sought word, so that ребро finds ребра and fins finds fin."""


def words_in(*texts: str) -> frozenset[str]:
    text = " ".join(texts).lower()
    for language in bundled_languages().values():
        text = language.in_script(text)
    bare = "".join(
        each for each in unicodedata.normalize("NFKD", text.replace("đ", "dj")) if not unicodedata.combining(each)
    )
    return frozenset(word.lstrip("0") or "0" for word in re.findall(r"[^\W_]+", bare))


def has_all(sought: Iterable[str], words: frozenset[str]) -> bool:
    return all(_has(each, words) for each in sought)


def _has(sought: str, words: frozenset[str]) -> bool:
    """Whether one of the words starts with the sought one, which may be half typed.

    A day or a month must match whole.
    """
    if sought.isdigit() and len(sought) < 3:
        return sought in words
    stem = _ENDING.sub("", sought)
    return any(word.startswith(stem) for word in words)
