"""A problem's symbols. Those that the paper prints have a fixed meaning; the solution's others are only guesses."""

import itertools
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import lru_cache

import sympy

from derive.check.symbols.spellings import key_of, letter_of, loosely, spelled
from derive.model.functions import Formula, Function
from derive.model.phasors import Phasor, PhasorPart, numbers_of
from derive.model.problem import Problem
from derive.model.quantities import Constant, Coordinate, Quantity, quantities_in
from derive.model.script import Definition
from derive.model.spelling import Spelling, spell
from derive.model.subjects import aliases_of, letters_for
from derive.model.tables.look_ups import LookUp
from derive.sheet.wording import PLACEHOLDER
from derive.solver.steps import Derivation

ANGLE = "∠"
_BESSEL = (sympy.besselj, sympy.bessely, sympy.besseli, sympy.besselk)
_VARYING = (Function, Formula, Coordinate)


class Source(Enum):
    """Why a symbol is taken for a quantity, from the surest reason to the weakest."""

    PAPER = auto()
    ALIAS = auto()
    """Another textbook's symbol for one on the paper."""
    SOLUTION = auto()
    """A guess: the student has not seen the solution, and may mean something else by the letter."""


@dataclass(frozen=True)
class Entry:
    """One quantity that a typed symbol may stand for."""

    quantity: Quantity
    source: Source
    spelling: Spelling
    """The quantity's symbol as the sheet prints it."""
    has_other_letter: bool = False
    """The typed symbol has another letter than the problem's own, such as k for λ."""


@dataclass(frozen=True, eq=False)
class Glossary:
    quantities: dict[str, Quantity]
    on_paper: frozenset[str]
    exact: dict[str, list[Entry]]
    loose: dict[str, list[Entry]]
    is_complex: bool = False
    """Whether the problem has complex numbers."""
    has_bessel_functions: bool = False
    look_ups: dict[str, tuple[LookUp, ...]] = field(default_factory=dict)
    """By the key of a table's column, the ways in which the problem reads that column."""

    def entries(self, key: str) -> list[Entry]:
        """All that a symbol may stand for, the likeliest first."""
        return _entries_for(self, key)

    def number(self, key: str) -> Entry | None:
        """The likeliest entry for the symbol among plain numbers: functions and coordinates are left out."""
        numbers = (each for each in self.entries(key) if not isinstance(each.quantity, _VARYING))
        return next(numbers, None)

    def of_kind(self, key: str, kind: type[Quantity]) -> Entry | None:
        return next((each for each in self.entries(key) if isinstance(each.quantity, kind)), None)

    def with_letter(self, key: str) -> list[Quantity]:
        """The quantities that are written with the same letter as this symbol, whatever their subscripts."""
        letter = loosely(letter_of(key))
        return [each for each in self.quantities.values() if letter in letters_of(each)]


@lru_cache(maxsize=5000)
def _entries_for(glossary: Glossary, key: str) -> list[Entry]:
    exact, loose = glossary.exact.get(key, []), glossary.loose.get(loosely(key), [])
    if exact and exact[0].source is Source.SOLUTION and not exact[0].has_other_letter and key[:1] in "ϑθ":
        return list(dict.fromkeys(exact + loose))  # the solution tells ϑ from θ
    return list(dict.fromkeys(sorted(exact + loose, key=lambda entry: entry.source.value) if loose else exact))


@lru_cache(maxsize=5000)
def letters_of(quantity: Quantity) -> frozenset[str]:
    if isinstance(quantity, PhasorPart):
        return frozenset(f"{ANGLE}φϑψ") if quantity.is_angle else letters_of(quantity.phasor)
    own = (letter_of(key_of(each)) for each in quantity.spellings)
    return frozenset(map(loosely, (*own, *letters_for(quantity))))


@lru_cache(maxsize=500)
def glossary_of(derivation: Derivation, language: str) -> Glossary:
    problem = derivation.problem
    sides = [side for step in derivation.steps for side in step.sides]
    sides += [side for equation in problem.equations for side in (equation.left, equation.right)]
    constants = sorted({each for side in sides for each in side.atoms(Constant) if not each.is_literal}, key=str)
    every = {each.name: each for each in (*problem.quantities.values(), *constants, *derivation.introduced)}
    on_paper = frozenset({*_named_on_paper(problem), *(each.name for each in constants)} & set(every))
    every = {name: each for name, each in every.items() if not isinstance(each, PhasorPart)}
    exact: dict[str, list[Entry]] = {}
    loose: dict[str, list[Entry]] = {}
    for spelling, entry in _entries(every.values(), on_paper, language):
        for key, each in _real_entries(key_of(spelling), entry):
            exact.setdefault(key, []).append(each)
            loose.setdefault(loosely(key), []).append(each)
    for table in (exact, loose):
        for entries in table.values():
            entries.sort(
                key=lambda entry: (
                    entry.source.value,
                    entry.source is Source.ALIAS and entry.quantity.name in problem.givens,
                )
            )
    parts = numbers_of(each for each in every.values() if isinstance(each, Phasor))
    on_paper |= {each.name for each in parts if isinstance(each, PhasorPart) and each.phasor.name in on_paper}
    return Glossary(
        every | {each.name: each for each in parts}, on_paper, exact, loose,
        is_complex=any(side.has(sympy.I) or side.atoms(Phasor) for side in sides),
        has_bessel_functions=any(side.has(*_BESSEL) for side in sides), look_ups=_look_ups(problem),
    )  # fmt: skip


def _look_ups(problem: Problem) -> dict[str, tuple[LookUp, ...]]:
    found: dict[str, tuple[LookUp, ...]] = {}
    for equation in (each for each in problem.equations if isinstance(each.right, LookUp)):
        look_up = equation.right
        for spelling in (spell(look_up.wanted.heading), *look_up.wanted.spellings):
            found[key_of(spelling)] = tuple(dict.fromkeys((*found.get(key_of(spelling), ()), look_up)))
    return found


def _real_entries(key: str, entry: Entry) -> list[tuple[str, Entry]]:
    """Splits a phasor's entry in two: the symbol stands for the magnitude, and with ∠ before it for the angle."""
    if not isinstance(phasor := entry.quantity, Phasor):
        return [(key, entry)]
    angle = replace(entry, quantity=phasor.angle, spelling=replace(entry.spelling, base=ANGLE + entry.spelling.base))
    return [(key, replace(entry, quantity=phasor.magnitude)), (ANGLE + key, angle)]


def _entries(every: Iterable[Quantity], on_paper: frozenset[str], language: str) -> Iterator[tuple[Spelling, Entry]]:
    """Each spelling of each quantity. Where two quantities share one, the earlier is the likelier."""
    entries = [Entry(q, Source.PAPER if q.name in on_paper else Source.SOLUTION, q.spelling(language)) for q in every]
    yield from ((_as_typed(entry.spelling), entry) for entry in entries)
    yield from ((_as_typed(each), entry) for entry in entries for each in entry.quantity.spellings)
    for entry in entries:  # its name in the problem's file, unless that is a bare letter that anyone might use
        name = _as_typed(spell(entry.quantity.name))
        is_letter = entry.source is Source.PAPER and len(key_of(name)) == 1
        named = replace(entry, source=Source.ALIAS) if is_letter else entry
        yield from ((each, named) for each in (name, Spelling(entry.quantity.name)))
    for entry in entries:
        quantity = entry.quantity
        other = replace(entry, source=Source.ALIAS) if entry.source is Source.PAPER else entry
        for spelling in dict.fromkeys([*quantity.spellings, spell(quantity.name)]):
            forms = [spelling]
            if spelling.sup:
                forms += [replace(spelling, sup=""), replace(spelling, sup="", sub=spelling.sub + spelling.sup)]
            yield from ((each, other) for each in forms[1:])
            is_change = spelling.base[:1] == "Δ" and bool(spelling.base[1:])
            yield from [(replace(spelling, base="δ" + spelling.base[1:]), other)] * is_change
            for form, letter in itertools.product(forms, letters_for(quantity)):
                yield replace(form, base="Δ" * is_change + letter), replace(other, has_other_letter=True)
        for alias in map(spell, aliases_of(quantity)):
            yield alias, replace(other, has_other_letter=alias.base != entry.spelling.base)


def _as_typed(spelling: Spelling) -> Spelling:
    """The spelling as a student's text gives it. In a symbol such as [H₃O⁺], the scripts become plain characters."""
    if spelling.base[:1] == "[":
        return Spelling(spelling.base.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉²³⁺⁻", "012345678923+-")))
    return spelled(spelling.base, spelling.sub, spelling.sup, spelling.primes)


def _named_on_paper(problem: Problem) -> Iterator[str]:
    yield from problem.givens
    yield from (each.name for each in problem.asked)
    yield from (each.formula.name for each in problem.paragraphs if isinstance(each, Definition))
    for words in (problem.question, *(each.words for each in problem.paragraphs)):
        for found in PLACEHOLDER.finditer(words.together):
            yield from re.findall(r"\w+", found["name"] or found["maths"] or "")
            yield from (each.name for each in quantities_in(*problem.snippets.get(found["name"], ())))
