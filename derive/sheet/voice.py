"""The languages of a sheet, and the phrase books that word it."""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from derive.bundled_files import TEMPLATES
from derive.errors import DeriveError, Place, suggestion
from derive.model.problem import Problem
from derive.model.words import Words
from derive.sheet.document import Inline, Line, Prose
from derive.text_files import read_text

LANGUAGES = ("sr", "sr-Latn", "en")
_NAMES = {"sr": "Serbian", "en": "English"}
_LATIN = dict(
    zip(
        "абвгдђежзијклљмнњопрстћуфхцчџш",
        [
            "a",
            "b",
            "v",
            "g",
            "d",
            "đ",
            "e",
            "ž",
            "z",
            "i",
            "j",
            "k",
            "l",
            "lj",
            "m",
            "n",
            "nj",
            "o",
            "p",
            "r",
            "s",
            "t",
            "ć",
            "u",
            "f",
            "h",
            "c",
            "č",
            "dž",
            "š",
        ],
        strict=True,
    )
)
_TO_LATIN = str.maketrans(_LATIN | {cyrillic.upper(): latin.capitalize() for cyrillic, latin in _LATIN.items()})
_FIELD = re.compile(r"\{(\w+)\}")
_LARGEST_BOOK = 1_000_000


@dataclass(frozen=True)
class Voice:
    """One or two languages. `overrides` is a teacher's folder of templates and phrases."""

    languages: tuple[str, ...]
    overrides: Path | None = None

    @classmethod
    def chosen(cls, lang: str | None, problems: Iterable[Problem] = (), overrides: Path | None = None) -> "Voice":
        """From `sr`, `sr-Latn`, `en` or two joined by `+`; by default, each language that all the problems have."""
        problems = list(problems)
        if lang is None:
            shared = tuple(each for each in _NAMES if all(each in problem.languages for problem in problems))
            if not shared:
                raise DeriveError("these problems have no language in common")
            return cls(shared, overrides)
        known = {each.lower(): each for each in LANGUAGES}
        languages = tuple(known.get(part.strip().lower(), "") for part in lang.split("+"))
        if "" in languages or len(languages) > 2 or len(set(languages)) < len(languages):
            raise DeriveError(f"'{lang}' is not a language: choose sr, sr-Latn, en, or two of them joined, as sr+en")
        for problem in problems:
            if missing := [each for each in languages if each[:2] not in problem.languages]:
                cause = f"{problem.id} is not written in {_NAMES[missing[0][:2]]}; choose {problem.languages[0]}"
                raise DeriveError(cause, problem.place)
        return cls(languages, overrides)

    @property
    def first(self) -> str:
        """The language whose symbols and decimal mark the formulas use."""
        return self.languages[0]

    def texts(self, words: Words) -> tuple[str, ...]:
        """An author's words in each language, with their placeholders still in."""
        return tuple(in_script(words.said_in(language), language) for language in self.languages)

    def plain(self, words: Words) -> Prose:
        return tuple((text,) for text in self.texts(words))

    def say(self, key: str, choice: int = 0, **fields: Prose | Inline) -> Prose:
        """A phrase with its fields filled in. Where the book has several wordings, `choice` goes round them."""
        lines = []
        for index, language in enumerate(self.languages):
            wordings = _book(language, self.overrides)[key]
            line: list[Inline] = []
            for position, piece in enumerate(wordings[choice % len(wordings)]):
                field = fields[piece.lower()] if position % 2 else piece
                filling = field[index % len(field)] if isinstance(field, tuple) else (field,)
                line += capitalised(filling) if position % 2 and piece[0].isupper() else filling
            lines.append(tuple(inline for inline in line if inline != ""))
        return tuple(lines)

    def said(self, key: str, **fields: str) -> tuple[str, ...]:
        """A phrase that holds only text, in each language."""
        return tuple("".join(map(str, line)) for line in self.say(key, 0, **fields))

    def listed(self, items: Sequence[Prose]) -> Prose:
        """`a, b and c`."""
        if len(items) == 1:
            return items[0]
        return self.say("list", head=joined(items[:-1], ", "), last=items[-1])


def joined(parts: Sequence[Prose], separator: str = " ") -> Prose:
    count = max(map(len, parts))
    return tuple(
        tuple(
            inline
            for position, part in enumerate(parts)
            for inline in (separator, *part[index % len(part)])[not position :]
        )
        for index in range(count)
    )


def capitalised(line: Line) -> Line:
    return (line[0][:1].upper() + line[0][1:], *line[1:]) if line and isinstance(line[0], str) else line


@lru_cache(maxsize=20_000)
def in_script(text: str, language: str) -> str:
    if language != "sr-Latn":
        return text
    shouted = re.sub(r"[ЉЊЏ](?=[Ѐ-Я])|(?<=[Ѐ-Я])[ЉЊЏ]", lambda letter: letter[0].translate(_TO_LATIN).upper(), text)
    return shouted.translate(_TO_LATIN)


@cache
def _book(language: str, overrides: Path | None) -> dict[str, list[list[str]]]:
    """Each phrase's wordings, split so that the odd pieces are the names of fields."""
    book = {key: wordings for _, key, wordings in _phrases(TEMPLATES, language)}
    for path, key, wordings in _phrases(overrides, language) if overrides else ():
        if key not in book:
            raise DeriveError(f"there is no phrase '{key}'{suggestion(key, book)}", _place_of(key, path))
        allowed = {name.lower() for wording in book[key] for name in wording[1::2]}
        if unknown := {name.lower() for wording in wordings for name in wording[1::2]} - allowed:
            cause = f"the phrase '{key}' has no field {{{min(unknown)}}}{suggestion(min(unknown), allowed)}"
            raise DeriveError(cause, _place_of(key, path))
        book[key] = wordings
    return book


def _phrases(folder: Path, language: str) -> Iterator[tuple[Path, str, list[list[str]]]]:
    for path in sorted((folder / "phrases" / language[:2]).glob("*.toml")):
        try:
            table = tomllib.loads(read_text(path, _LARGEST_BOOK))
        except tomllib.TOMLDecodeError as error:
            raise DeriveError(f"not valid TOML: {error}", Place(str(path))) from None
        for key, value in _flattened(table):
            wordings = value if isinstance(value, list) else [value]
            if not wordings or not all(isinstance(wording, str) for wording in wordings):
                raise DeriveError(f"the phrase '{key}' must be a text or a list of texts", _place_of(key, path))
            yield path, key, [_FIELD.split(in_script(wording, language)) for wording in wordings]


def _flattened(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        yield from _flattened(value, f"{prefix}{key}.") if isinstance(value, dict) else [(prefix + key, value)]


def _place_of(key: str, path: Path) -> Place:
    start = re.compile(rf"\s*[\w.]*\b{re.escape(key.rpartition('.')[2])}\s*=")
    lines = read_text(path, _LARGEST_BOOK).split("\n")
    return Place(str(path), next((number for number, line in enumerate(lines, 1) if start.match(line)), None))
