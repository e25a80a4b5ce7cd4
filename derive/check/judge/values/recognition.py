"""Finds what a student's value is among the things that the solution knows."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from derive.check.judge.values.evaluation import WHOLE_KELVINS
from derive.check.judge.values.terms import Variable
from derive.check.symbols.catalogue import Catalogue, Known, Rank
from derive.check.symbols.dimensions import PURE, RATE, TURNS, are_alike, powers_of
from derive.check.symbols.reference import Reference, Scale, scale_of, shift_between
from derive.check.symbols.spellings import letter_of
from derive.model.phasors import PhasorPart
from derive.model.quantities import Quantity
from derive.model.subjects import is_round_size

_OTHER_METHOD = 1.5e-3
"""The share by which two right ways to a number may differ."""
_SMALLEST_ANGLE = 0.5
"""In radians. A smaller phase is known no better than this one, as its error comes from the magnitudes."""
_VAGUEST_WITH_UNIT, _VAGUEST_BARE = 0.03, 0.004


@dataclass(frozen=True)
class Miss:
    """How far a variable is from a quantity."""

    aim: float
    """The quantity's value, on the variable's footing."""
    gap: float
    margin: float
    """What rounding explains."""
    size: float
    """The scale by which the gap is divided to give a relative error."""

    @property
    def share(self) -> float:
        """The relative error, less what rounding explains."""
        return max(self.gap - self.margin, 0.0) / self.size if self.size else float(self.gap > self.margin)


def _counts_turns(variable: Variable) -> bool:
    return variable.dimension == RATE and bool(variable.unit and re.search("rpm|rev|min", variable.unit.unit))


class Recogniser:
    def __init__(self, reference: Reference, catalogue: Catalogue) -> None:
        self.reference, self.catalogue = reference, catalogue

    def rank(self, variable: Variable) -> Rank:
        known = self.known(variable)
        return known.rank if known else Rank.NONE

    def known(self, variable: Variable) -> Known | None:
        """The catalogue's entry that the variable's value matches.

        Of several, the highest rank wins, then the nearest.
        """
        value = variable.value
        if not math.isfinite(value + variable.error) or variable.parameters or not value:
            return None
        size = self.reference.size_of_temperature(value, variable.scale) if variable.scale else abs(value)
        is_exact = variable.error <= 1e-6 * abs(value)
        if variable.error > (_VAGUEST_WITH_UNIT if variable.dimension else _VAGUEST_BARE) * max(size, abs(value) / 10):
            return None
        margin, slack = variable.error + 50 * self.reference.noise * abs(value), _OTHER_METHOD * size
        is_plain = variable.dimension in (None, PURE) and is_exact and abs(value) in (0.5, 1, 2, 3, 4)
        found = []
        for factor in self.factors_to_si(variable):
            for known in self.catalogue.near(value * factor, (margin + slack) * factor):
                gap = abs(abs(known.value) / factor - abs(value))
                is_itself = known.rank is Rank.QUANTITY and known.value * value > 0
                is_loose = is_itself and variable.dimension and not (is_exact and self._is_given(known))
                if gap > margin + (slack if is_loose and not self.reference.solution.problem.symbolic else 0.0):
                    continue
                is_sure = is_exact or (factor == 1 and variable.dimension == known.dimension)
                is_sure = is_sure or (factor == 1 and margin < 3e-4 * abs(value) and known.rank >= Rank.PART)
                if (is_itself or (is_sure and not is_plain)) and self._fits(variable, known):
                    is_sharp = is_exact or margin < (2e-3 if known.rank is Rank.PART else 2e-4) * abs(value)
                    if is_itself or is_sharp:
                        order = (
                            known.rank - (not is_itself) / 2,
                            variable.dimension == known.dimension,
                            -round(gap / size, 7),
                            known.extent,
                            known.relation != "part",
                        )
                        found.append((order, self._is_named_so(variable, known), known))
        return max(found, key=lambda each: each[:2])[2] if found else None

    def _is_given(self, known: Known) -> bool:
        return known.quantity is not None and self.reference.is_given(known.quantity)

    def _is_named_so(self, variable: Variable, known: Known) -> int:
        glossary = self.reference.glossary
        if not variable.key or known.quantity is None:
            return 0
        is_same = any(entry.quantity == known.quantity for entry in glossary.entries(variable.key))
        return 2 if is_same else int(known.quantity in glossary.with_letter(variable.key))

    def factors_to_si(self, variable: Variable) -> list[float]:
        """The factors that may convert the variable to SI.

        A bare number may be in any usual unit, so it has several.
        """
        if variable.is_in_si or variable.scale:
            return [1.0, *TURNS] if _counts_turns(variable) else [1.0]
        return [1.0, 1e-3, 1e3, 1e-2, 1e-6, 1e6, *self.reference.odd_factors]

    @staticmethod
    def _fits(variable: Variable, known: Known) -> bool:
        if variable.scale and known.scale and variable.scale is not known.scale:
            return False
        if known.relation in ("itself", "radius", "diameter") and known.quantity and is_round_size(known.quantity):
            size = known.quantity.spelling().base if known.relation == "itself" else known.relation
            if {letter_of(variable.key).lower(), size[0].lower()} == {
                "r",
                "d",
            }:  # what is called a radius is no diameter
                return False
        return are_alike(variable.dimension, known.dimension)

    def miss(self, variable: Variable, quantity: Quantity, sign: int = 1) -> Miss | None:
        """How far the variable is from `sign` times the quantity, in the unit that fits best.

        None if either has no value.
        """
        truth = self.reference.number(quantity)
        if truth is None or not math.isfinite(variable.value + variable.error):
            return None
        misses = []
        for aim, scale in self._aims(variable, quantity, sign * truth):
            size = self.reference.size_of_temperature(aim, scale) if quantity.is_temperature else abs(aim)
            if isinstance(quantity, PhasorPart) and quantity.is_angle and truth:
                size *= max(1.0, _SMALLEST_ANGLE / abs(truth))
            noise = 50 * self.reference.noise * abs(aim)
            misses.append(Miss(aim, abs(variable.value - aim), min(variable.error, 0.015 * size) + noise, size))
            if variable.stated is not None:
                kelvins = WHOLE_KELVINS * bool(scale and (scale is Scale.KELVIN or not quantity.in_celsius))
                misses.append(Miss(aim, abs(variable.stated - aim), variable.rounding + kelvins + noise, size))
        if (nearest := min(misses, key=lambda each: (each.share, each.gap / (each.size or 1)))).share < 0.05:
            return nearest
        sizes = [abs(math.log10((abs(variable.value) + 1e-300) / (abs(each.aim) + 1e-300))) for each in misses]
        return min(zip(sizes, misses, strict=True), key=lambda each: each[0] - 0.5 * (each[1] is misses[0]))[1]

    def _aims(self, variable: Variable, quantity: Quantity, truth: float) -> Iterator[tuple[float, Scale | None]]:
        if own := scale_of(quantity):
            for scale in [variable.scale] if variable.scale else [own, *Scale]:
                yield truth + shift_between(own, scale), scale
            if not variable.scale and quantity.unit.factor != 1:
                yield quantity.reading(truth), None
            return
        yield truth, None
        yield from ((truth * each, None) for each in TURNS if _counts_turns(variable))
        if not variable.is_in_si:
            dimension = powers_of(quantity.unit.dimension)
            alike = (each.unit for each in self.reference.numbers if powers_of(each.unit.dimension) == dimension)
            factors = {unit.factor for unit in alike if dimension != PURE} | {quantity.unit.factor}
            factors |= {0.01} if dimension == PURE and any(each.value == 100 for each in variable.terms) else set()
            yield from ((truth / factor, None) for factor in sorted(factors))
