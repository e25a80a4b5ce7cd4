"""An author's text in one or more languages, and the place in the author's file where a thing was declared."""

import sys
from collections.abc import Callable, Iterable, Mapping
from types import FrameType

from derive.errors import ModelError, Place, suggestion
from derive.model.cases import has_cases, resolved
from derive.model.languages.language import codes, default_language, is_language

_ANY = ""


class Words:
    """A text in several languages, as `Words(en="…")`. Positional texts follow the languages' `place` setting."""

    texts: dict[str, str]
    as_written: dict[str, str] | None = None
    """The texts with their conditional passages `[[…]]` unresolved, or None if they have none."""

    def __init__(self, *in_order: str, **by_language: str) -> None:
        texts = (dict(zip(codes(), in_order, strict=False)) if in_order else {}) | by_language
        for code, text in texts.items():
            if code != _ANY and not is_language(code) and not is_language(code, authors_place()):
                raise ModelError(f"there is no language '{code}'{suggestion(code, codes())}", authors_place())
            if text and not isinstance(text, str):
                raise ModelError(f"{code}= takes a text in quotes, and not {text!r:.40}", authors_place())
        order = [_ANY, *codes()] if len(texts) > 1 else texts
        self.texts = {code: texts[code] for code in order if texts.get(code)}
        if any(map(has_cases, self.texts.values())):
            self.as_written = self.texts
            self.texts = {code: plain for code, text in self.texts.items() if (plain := resolved(text))}

    @classmethod
    def anywhere(cls, text: str) -> "Words":
        """One text for every language."""
        return cls(**{_ANY: text})

    def __getattr__(self, code: str) -> str:
        if code.startswith("_") or code == "texts" or not is_language(code):
            raise AttributeError(code)
        return self.written_in(code)

    def __bool__(self) -> bool:
        return bool(self.texts)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Words) and (self.texts, self.as_written) == (other.texts, other.as_written)

    def __hash__(self) -> int:
        return hash(tuple(self.texts.values()))

    def __repr__(self) -> str:
        return f"Words({', '.join(f'{code}={text!r}' if code else repr(text) for code, text in self.texts.items())})"

    @property
    def languages(self) -> list[str]:
        """The codes of the languages that it is written in."""
        return [code for code in self.texts if code != _ANY]

    @property
    def plain(self) -> str:
        """The text for a message: in the default language, or else in any."""
        return self.said_in(default_language())

    @property
    def together(self) -> str:
        """All its texts in one, to be searched."""
        return " ".join(self.texts.values())

    def written_in(self, language: str) -> str:
        """This language's text, or the one for all languages, or else ""."""
        return self.texts.get(language.partition("-")[0]) or self.texts.get(_ANY, "")

    def said_in(self, language: str) -> str:
        """This language's text, or else the default language's, or else any."""
        return self.written_in(language) or self.texts.get(default_language()) or next(iter(self.texts.values()), "")

    def changed(self, change: Callable[[str], str]) -> "Words":
        return Words(**{code: change(text) for code, text in self.texts.items()})


NO_WORDS = Words()
Text = str | tuple[str, ...] | Mapping[str, str] | Words
"""One text for all languages; one for each, in the order of their `place`; or texts by their languages' codes."""


def words_of(text: Text) -> Words:
    if isinstance(text, str):
        return Words.anywhere(text)
    if isinstance(text, Mapping):
        return Words(**text)
    if isinstance(text, tuple | list):
        return Words(*text)
    if not isinstance(text, Words):
        raise ModelError(f"{text!r:.40} is not a text: put it in quotes", authors_place())
    return text


def languages_of(texts: Iterable[Words]) -> tuple[str, ...]:
    """The codes of the languages that any of these is written in."""
    written = {code for words in texts for code in words.languages}
    return tuple(code for code in codes() if code in written)


def authors_place() -> Place | None:
    """The nearest line on the call stack that is not the package's own."""
    frame: FrameType | None = sys._getframe(1)
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == "derive":
        frame = frame.f_back
    return Place(frame.f_code.co_filename, frame.f_lineno) if frame else None
