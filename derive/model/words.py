"""An author's text in one or both languages, and the place in the author's file where a thing was declared."""

import sys
from dataclasses import dataclass, field
from types import FrameType

from derive.errors import Place
from derive.model.cases import has_cases, resolved


@dataclass(frozen=True)
class Words:
    sr: str = ""
    en: str = ""
    with_cases: tuple[str, str] | None = field(default=None, init=False, repr=False)
    """Both texts as written, if a turned question may read them differently."""

    def __post_init__(self) -> None:
        if has_cases(f"{self.sr} {self.en}"):
            object.__setattr__(self, "with_cases", (self.sr, self.en))
            object.__setattr__(self, "sr", resolved(self.sr))
            object.__setattr__(self, "en", resolved(self.en))

    def __bool__(self) -> bool:
        return bool(self.sr or self.en)

    def said_in(self, language: str) -> str:
        """The text for `sr`, `sr-Latn` or `en`; the other language's if this one has none."""
        return (self.en or self.sr) if language == "en" else (self.sr or self.en)


NO_WORDS = Words()
Text = str | tuple[str, str]
"""One text for both languages, or (Serbian, English)."""


def words_of(text: Text) -> Words:
    return Words(text, text) if isinstance(text, str) else Words(*text)


def authors_place() -> Place | None:
    """The nearest line on the call stack that is not the package's own."""
    frame: FrameType | None = sys._getframe(1)
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == "derive":
        frame = frame.f_back
    return Place(frame.f_code.co_filename, frame.f_lineno) if frame else None
