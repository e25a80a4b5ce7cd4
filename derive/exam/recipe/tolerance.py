"""How far from a result an answer may lie."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import ROUND_CEILING, Context, Decimal
from functools import lru_cache

from derive.errors import DeriveError, Place, suggestion
from derive.exam.recipe.toml_table import TomlTable
from derive.model.phasors import PhasorPart
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.units.amounts import decimal, parse_amount
from derive.model.units.unit import PURE_NUMBER, ZERO_CELSIUS
from derive.sheet.arithmetic.numbers import usual_places
from derive.solver.solution import Solution

KEY = "tolerance"
_PER_CENT = re.compile(r"\s*([0-9]{1,9}(?:[.,][0-9]{1,9})?)\s*%\s*")
MOST_PER_CENT = 50
_LEAST_DEGREES = 20
"""A share of a temperature near 0 °C, or of a phase near 0°, would be no tolerance at all."""
_HALF_A_TURN = Decimal(180)
_NOISE = 1e-12
_FIGURES_ASKED_FOR = 4
_MIDDLE, _WIDTH = Context(prec=7), Context(prec=3, rounding=ROUND_CEILING)


@dataclass(frozen=True)
class Band:
    middle: Decimal
    margin: Decimal

    def holds(self, reading: float) -> bool:
        return abs(reading - float(self.middle)) <= float(self.margin)

    def touches(self, other: "Band") -> bool:
        return abs(self.middle - other.middle) <= self.margin + other.margin


@dataclass(frozen=True)
class Tolerance:
    share: float = 0.01
    shares: Mapping[str, float] = field(default_factory=dict)
    """The shares of single results, by name, which replace `share`."""
    margins: Mapping[str, float] = field(default_factory=dict)
    """The margins of single results, by name and in their declared units, which replace any share."""
    place: Place | None = None
    """Where the recipe sets `share`. None for the default."""
    places: Mapping[str, Place] = field(default_factory=dict)
    """Where the recipe sets each of `shares` and `margins`."""

    def written_at(self, result: Quantity) -> Place | None:
        """The recipe's line that sets this result's tolerance. None if it has the default."""
        return self.places.get(result.name, self.place)

    def band(self, result: Quantity, reading: float, solution: Solution, most: float = math.inf) -> Band:
        """The numbers that pass for `reading`, with the margin cut to `most`.

        The reading itself always passes, to four figures or as the key prints it.
        """
        if isinstance(result, PhasorPart) and result.is_angle and not solution.values[result.phasor.name]:
            return Band(Decimal(0), _HALF_A_TURN)  # every angle is right for a phasor that is zero
        yardstick = _yardstick(result, solution)
        noise = _NOISE * yardstick
        reading = reading if abs(reading) > noise else 0
        size = _size(result, reading, yardstick)
        wanted = self.margins.get(result.name, self.shares.get(result.name, self.share) * size)
        exact = decimal(reading)
        places = min(usual_places(result, reading), _FIGURES_ASKED_FOR - 1 - exact.adjusted())
        middle = _MIDDLE.normalize(exact)
        rounding = Decimal("0.5").scaleb(-places) + abs(middle - exact) if reading else decimal(noise)
        margin = decimal(min(wanted, most + float(abs(middle - exact))))
        return Band(middle, _WIDTH.normalize(max(margin, rounding)))


def size_of(result: Quantity, reading: float, solution: Solution) -> float:
    """The size of which a tolerance in per cent is a share."""
    return _size(result, reading, 0 if reading else _yardstick(result, solution))


def _size(result: Quantity, reading: float, yardstick: float) -> float:
    if result.is_temperature:
        return max(
            abs(result.reading(reading * result.unit.factor + result.unit.offset - ZERO_CELSIUS)), _LEAST_DEGREES
        )
    if isinstance(result, PhasorPart) and result.is_angle:
        return max(abs(reading), _LEAST_DEGREES)
    return abs(reading) or yardstick or 1


def tolerance_of_all(recipe: TomlTable) -> Tolerance:
    return Tolerance(_share(recipe, KEY), place=recipe.place(KEY)) if KEY in recipe.values else Tolerance()


def tolerance_of_problem(table: TomlTable, results: Mapping[str, Quantity], general: Tolerance) -> Tolerance:
    """One share for the problem, or a share or a margin for each result that is named."""
    if not isinstance(table.values.get(KEY), dict):
        return Tolerance(_share(table, KEY), place=table.place(KEY)) if KEY in table.values else general
    named = table.table(KEY)
    shares, margins = {}, {}
    for name, typed in named.values.items():
        if name not in results:
            raise named.error(name, f"this problem does not ask for '{name}'{suggestion(name, results)}")
        if "%" in str(typed):
            shares[name] = _share(named, name)
        else:
            with named.blamed(name):
                margins[name] = _margin(results[name], typed)
    return replace(general, shares=shares, margins=margins, places={name: named.place(name) for name in named.values})


def _share(table: TomlTable, key: str) -> float:
    """A tolerance in per cent, as a share. A bare number is refused, since 0.1 may mean 10 % or 0.1 %."""
    typed = _PER_CENT.fullmatch(str(table.values[key]))
    if not typed or (per_cent := float(typed[1].replace(",", "."))) > MOST_PER_CENT:
        wanted = f'from "0 %" to "{MOST_PER_CENT} %", with the sign and in quotes'
        raise table.error(key, f"a tolerance must be {wanted}, and not {table.values[key]!r:.40}")
    return per_cent / 100


def _margin(result: Quantity, typed: object) -> float:
    """An absolute tolerance in the result's unit. It is a difference, so 0.5 K and 0.5 °C are the same."""
    amount = parse_amount(str(typed), result.unit)
    if amount.unit.dimension != result.unit.dimension or amount.number < 0:
        example = f"0.5 {result.unit.text}".strip()
        raise DeriveError(f'the tolerance of {result.name} must be like "2 %" or "{example}", and not {typed!r:.40}')
    return float(amount.number) * amount.unit.factor / result.unit.factor


def _yardstick(result: Quantity, solution: Solution) -> float:
    """The size that a zero is judged against: the least given of its dimension, or else the greatest unknown, or 0."""
    givens, others = (
        [size for name in names if (size := abs(result.reading(solution.values[name])))]
        for names in _like(result, solution.problem)
    )
    return float(min(givens, default=max(others, default=0)))


@lru_cache(maxsize=5000)
def _like(result: Quantity, problem: Problem) -> tuple[list[str], list[str]]:
    """The names of the givens and of the other unknowns that have the result's dimension.

    No unknown is listed for a pure number, since a Grashof number is 10¹² times an efficiency.
    """
    dimension = result.unit.dimension
    others = (each for each in problem.unknowns if each != result and dimension != PURE_NUMBER)
    givens = [name for name in problem.givens if problem[name].unit.dimension == dimension]
    return givens, [each.name for each in others if each.unit.dimension == dimension]
