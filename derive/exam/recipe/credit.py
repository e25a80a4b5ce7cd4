"""What a recipe says about part marks, and what the author says where the recipe is silent."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from derive.errors import Place, suggestion
from derive.exam.recipe.toml_table import TomlTable
from derive.model.phasors import numbers_of
from derive.model.script import Scheme

SHARES = ("follow_through", "working")
"""The keys that may be set both for the whole recipe and for one problem."""
SCHEME = "scheme"
MOST_POINTS = 1000
_SHARE = re.compile(r"\s*([0-9]{1,3}(?:[.,][0-9]{1,9})?)\s*(%?)\s*")


@dataclass(frozen=True)
class Credit:
    follow_through: Fraction = Fraction(1, 2)
    """The share that a result earns if it follows rightly from the student's own wrong one."""
    working: Fraction = Fraction(1, 2)
    """The share of a problem's points that its scheme gives to the equations."""
    worths: Mapping[str, Fraction] = field(default_factory=dict)
    """The points of the results that `scheme` names."""
    place: Place | None = None
    written: frozenset[str] = frozenset()
    """The keys of `SHARES` that the recipe sets."""
    is_authors: bool = False
    """Whether `worths` are the author's, and so are scaled to the recipe's points as the parts are."""


def shares_in(table: TomlTable, general: Credit) -> Credit:
    follow_through, working = (_share(table, key) if key in table.values else getattr(general, key) for key in SHARES)
    written = general.written | (table.values.keys() & set(SHARES))
    return replace(general, follow_through=follow_through, working=working, written=written)


def credit_of_problem(table: TomlTable, results: Collection[str], general: Credit, authors: Scheme) -> Credit:
    credit = shares_in(table, general)
    if authors.working is not None and "working" not in credit.written:
        credit = replace(credit, working=Fraction(authors.working))
    if authors.follow_through is not None and "follow_through" not in credit.written:
        credit = replace(credit, follow_through=Fraction(authors.follow_through))
    if authors.worths and SCHEME not in table.values:
        split = [(numbers_of([result]), Fraction(points)) for result, points in authors.worths]
        worths = {each.name: points / len(numbers) for numbers, points in split for each in numbers}
        return replace(credit, worths=worths, place=authors.place, is_authors=True)
    named = table.table(SCHEME)
    if stranger := next((name for name in named.values if name not in results), None):
        raise named.error(stranger, f"this problem has no result '{stranger}' to mark{suggestion(stranger, results)}")
    worths = {name: Fraction(named.number(name, MOST_POINTS) or 0) for name in named.values}
    return replace(credit, worths=worths, place=table.place(SCHEME))


def _share(table: TomlTable, key: str) -> Fraction:
    typed = _SHARE.fullmatch(str(table.values[key]))
    if not typed or (share := Fraction(typed[1].replace(",", ".")) / (100 if typed[2] else 1)) > 1:
        raise table.error(key, f'{key} must be a share from "0 %" to "100 %", and not {table.values[key]!r:.40}')
    return share
