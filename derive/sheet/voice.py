"""The languages of a sheet, and how a phrase is said in them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

from derive.errors import DeriveError
from derive.model.languages.language import Language, default_language, known_languages, language_of
from derive.model.languages.phrase_books import book, untranslated
from derive.model.problem import Problem
from derive.model.words import Words
from derive.sheet.arithmetic.numbers import number
from derive.sheet.document import Inline, Line, Maths, Prose

_COLUMNS = 2


@dataclass(frozen=True, init=False)
class Voice:
    """One or two languages. `overrides` is a teacher's folder of templates and phrases."""

    languages: tuple[Language, ...]
    overrides: Path | None

    def __init__(self, languages: Iterable[str], overrides: Path | None = None) -> None:
        known = known_languages(overrides) if overrides else {}
        object.__setattr__(self, "languages", tuple(known.get(each) or language_of(each) for each in languages))
        object.__setattr__(self, "overrides", overrides)

    @classmethod
    def chosen(cls, lang: str | None, problems: Iterable[Problem] = (), overrides: Path | None = None) -> "Voice":
        """The voice for a language tag, or two joined by `+`. By default, the first two that all the problems have."""
        problems, known = list(problems), known_languages(overrides)
        if lang is None:
            shared = [each for each in known if "-" not in each and all(each in one.languages for one in problems)]
            if not shared:
                raise DeriveError("these problems have no language in common")
            return cls(shared[:_COLUMNS], overrides)
        tags = {each.lower(): each for each in known}
        languages = [tags.get(part.strip().lower(), "") for part in lang.split("+")]
        if "" in languages or len(languages) > _COLUMNS or len(set(languages)) < len(languages):
            example = "+".join([each for each in known if "-" not in each][:_COLUMNS])
            cause = f"choose {', '.join(known)}, or two of them joined, as {example}"
            raise DeriveError(f"'{lang}' is not a language: {cause}")
        for problem in (each for each in problems if each.is_worded):
            if missing := [known[each] for each in languages if known[each].code not in problem.languages]:
                cause = f"{problem.id} is not written in {missing[0].name}; choose {' or '.join(problem.languages)}"
                raise DeriveError(cause, problem.place)
        return cls(languages, overrides)

    @classmethod
    def all_of(cls, problem: Problem) -> list["Voice"]:
        """Voices that between them speak each of the problem's languages."""
        written = problem.languages
        return [cls(written[start : start + _COLUMNS]) for start in range(0, len(written), _COLUMNS)]

    @property
    def first(self) -> Language:
        """The language whose symbols and decimal mark the formulas use."""
        return self.languages[0]

    @property
    def decimal_comma(self) -> bool:
        return self.first.decimal_comma

    def warnings(self) -> Iterator[str]:
        for language in self.languages:
            if keys := untranslated(language):
                yield (
                    f"{language.folder}: {language.name} lacks {len(keys)} phrases, such as '{keys[0]}'; "
                    f"{default_language().name} stands in for them"
                )

    def texts(self, words: Words) -> tuple[str, ...]:
        """An author's words in each language, with their placeholders still in."""
        return tuple(in_script(words.said_in(language), language) for language in self.languages)

    def plain(self, words: Words) -> Prose:
        return tuple((text,) for text in self.texts(words))

    def say(self, key: str, choice: int = 0, **fields: Prose | Inline) -> Prose:
        """A phrase with its fields filled in. Where the book has several wordings, `choice` cycles through them."""
        return tuple(self._line(index, key, choice, fields) for index in range(len(self.languages)))

    def counted(self, key: str, count: Decimal | int, **fields: Prose | Inline) -> Prose:
        """A phrase with a field `count`, in the plural form that each language has for that number."""
        fields = {"count": Maths(number(Decimal(count).normalize() + 0)), **fields}
        forms = (f"{key}_{language.plural_form(count)}" for language in self.languages)
        return tuple(
            self._line(index, form if form in book(self.languages[index], self.overrides) else key, 0, fields)
            for index, form in enumerate(forms)
        )

    def _line(self, index: int, key: str, choice: int, fields: dict[str, Prose | Inline]) -> Line:
        wordings = book(self.languages[index], self.overrides)[key]
        line: list[Inline] = []
        for position, piece in enumerate(wordings[choice % len(wordings)]):
            field = fields[piece.lower()] if position % 2 else piece
            filling = field[index % len(field)] if isinstance(field, tuple) else (field,)
            line += capitalised(filling) if position % 2 and piece[0].isupper() else filling
        return tuple(filter(None, line))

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
    return language_of(language).in_script(text)
