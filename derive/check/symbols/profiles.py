"""The ways in which a student's function may be one of the problem's: from another origin, or on another scale."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from derive.check.symbols.dimensions import TEMPERATURE, powers_of
from derive.check.symbols.reference import Reference, Scale, scale_of, shift_between
from derive.errors import DeriveError
from derive.model.functions import Function

_MOST_ZEROS = 5


@dataclass(frozen=True)
class Profile:
    """One way to read a student's function as one of the problem's.

    The student's f(x) is the problem's `function` at `origin + direction * x`, plus `offset`.
    """

    reference: Reference
    function: Function
    origin: float = 0.0
    direction: int = 1
    offset: float = 0.0
    scale: Scale | None = None

    def __call__(self, point: float, order: int) -> float:
        at = self.origin + self.direction * point
        start, end = self.reference.span(self.function)
        is_bounded = self.function.coordinate.whole or self.origin or self.direction < 0
        if math.isnan(at) or (is_bounded and not start - 0.02 * (end - start) <= at <= end + 0.02 * (end - start)):
            return math.nan
        value = self.reference.function_value(
            self.function, at if math.isfinite(at) else start + 40 * (end - start), order
        )
        return value * self.direction**order + (0.0 if order else self.offset)

    def along(self, points: Any, order: int) -> Any:
        """The values, or the derivatives of this order, at an array of points."""
        try:
            values = self.reference.values[self.function.name](self.origin + self.direction * points, order)
        except (DeriveError, ArithmeticError, LookupError, ValueError):
            return math.nan
        return values * self.direction**order + (0.0 if order else self.offset)

    @property
    def oddness(self) -> float:
        """A penalty for differing from the solution's origin, direction or zero, which votes must outweigh."""
        start = self.reference.span(self.function)[0]
        frame = (
            0.0
            if not self.origin and self.direction > 0
            else 0.5
            if (self.origin, self.direction) == (start, 1)
            else 1.5
        )
        return frame + 0.2 * bool(self.offset)

    @property
    def span(self) -> tuple[float, float]:
        """The ends of the function, in the student's coordinate."""
        start, end = sorted((each - self.origin) * self.direction for each in self.reference.span(self.function))
        return start, end


def profiles_of(function: Function, reference: Reference) -> Iterator[Profile]:
    """Each origin, direction and zero that a student may choose for the function. The solution's own comes first."""
    if function.coordinate.whole:
        yield Profile(reference, function, scale=scale_of(function))
        return
    start, end = reference.span(function)
    frames = [(0.0, 1), (start, 1)]
    if function.coordinate.unit.dimension.is_only("m"):
        far = max(reference.span(each)[1] for each in reference.functions if each.coordinate == function.coordinate)
        frames += [(end, -1), (far, -1), ((start + end) / 2, 1), (end, 1), (start, -1)]
    for (origin, direction), (offset, scale) in itertools.product(dict.fromkeys(frames), _zeros(function, reference)):
        yield Profile(reference, function, origin, direction, offset, scale)


def _zeros(function: Function, reference: Reference) -> list[tuple[float, Scale | None]]:
    """The offsets that a student's function may have, each with the scale that results.

    A temperature may be given on either scale or as a rise above a given one, and a rise as a temperature.
    """
    own = scale_of(function)
    zeros: list[tuple[float, Scale | None]] = [(0.0, own)]
    if powers_of(function.unit.dimension) != TEMPERATURE:
        return zeros
    given = [(value, scale_of(q)) for q, value in reference.givens.items() if q.is_temperature][:_MOST_ZEROS]
    if own is None:
        return zeros + [(value + shift_between(scale, to), to) for value, scale in given for to in Scale]
    zeros += [(shift_between(own, to), to) for to in Scale if to is not own]
    return zeros + [(-value - shift_between(scale, own), None) for value, scale in given]
