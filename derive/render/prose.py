"""Text helpers that the writers share: cleaning, word breaks, joining two languages, and the letterhead."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from hashlib import sha256

from derive.sheet.document import Letterhead, Line, Prose

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_LONG_WORD = re.compile(r"\S{26,}")
_SPOKEN_WORD = re.compile(r"[(„“\"]?[^\W\d_]+(-[^\W\d_]+)*[)“”\"]?[.,:;?!]?")
_LONGEST_SPOKEN_WORD = 38
_MOST_CAPITALS = 3
WORD_BREAK = "\u200b"


@dataclass(frozen=True)
class Source:
    """A document's text, and the files that must lie beside it."""

    text: str
    files: dict[str, bytes]


def clean(text: str) -> str:
    """The text with accents composed with their letters, and a space in place of each control character."""
    return _CONTROLS.sub(" ", unicodedata.normalize("NFC", text))


def wrappable(text: str) -> str:
    """The cleaned text, with break points inside any word that is too long for a column."""
    return _LONG_WORD.sub(lambda word: _breakable(word[0]), clean(text))


def _breakable(word: str) -> str:
    """Adds a break point every eight characters. A natural word that fits a column is left to hyphenation."""
    fits = len(word) <= _LONGEST_SPOKEN_WORD and sum(map(str.isupper, word)) <= _MOST_CAPITALS
    return word if fits and _SPOKEN_WORD.fullmatch(word) else WORD_BREAK.join(re.findall(".{1,8}", word))


def distinct(prose: Prose) -> Prose:
    """The prose with only one line if both languages read the same."""
    return prose[:1] if len(prose) == 2 and prose[0] == prose[1] else prose


def joined(prose: Prose, line: Callable[[Line], str], between: str = " / ") -> str:
    return between.join(map(line, distinct(prose)))


def letterhead_values(letterhead: Letterhead, line: Callable[[Line], str]) -> dict[str, object]:
    """The letterhead's fields for a template, each as a list with an entry for each language."""

    def written(prose: Prose) -> list[str]:
        return [line(words) for words in distinct(prose) if any(words)]

    return {
        "title": written(letterhead.title),
        "institution": written(letterhead.institution),
        "course": written(letterhead.course),
        "details": [written(detail) for detail in letterhead.details],
        "student": written(letterhead.student),
        "name_line": any(str(words[-1]).endswith(":") for words in letterhead.student if words),
    }


def file_name(stem: str, content: bytes, suffix: str) -> str:
    """A file name made from the content's hash, so that the files of several documents can share a folder."""
    return f"{stem}-{sha256(content).hexdigest()[:12]}.{suffix}"
