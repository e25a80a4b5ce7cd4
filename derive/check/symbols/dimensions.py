"""Dimensions as plain tuples of powers, which are quick to compare. None is a dimension that cannot be told."""

import math
from fractions import Fraction
from functools import lru_cache

from derive.model.units.unit import PURE_NUMBER, Dimension

Powers = tuple[float, ...]
PURE: Powers = (0.0,) * len(PURE_NUMBER.powers)


@lru_cache(maxsize=5000)
def powers_of(dimension: Dimension) -> Powers:
    return tuple(round(float(power), 6) for power in dimension.powers)


def as_dimension(powers: Powers) -> Dimension:
    return Dimension(tuple(Fraction(power).limit_denominator(100) for power in powers))


@lru_cache(maxsize=5000)
def product(first: Powers | None, second: Powers | None, exponent: float = 1.0) -> Powers | None:
    """The dimension of `first * second**exponent`."""
    if first is None or second is None:
        return None
    return tuple(round(a + exponent * b, 6) for a, b in zip(first, second, strict=True))


LENGTH: Powers = (0.0, 1.0, *PURE[2:])
TEMPERATURE: Powers = (*PURE[:4], 1.0, *PURE[5:])
RATE: Powers = (0.0, 0.0, -1.0, *PURE[3:])
TURNS = (math.tau, 1 / math.tau)
"""The factors between radians and cycles. A speed per minute counts turns, and the problem may have it as either."""


def are_alike(first: Powers | None, second: Powers | None) -> bool:
    """Whether two dimensions are equal, or one is unknown, or they differ only as W and W/m do.

    Work that is done "per metre" often leaves the metre out.
    """
    if first is None or second is None or first == second:
        return True
    rest = (first[0], *first[2:])
    if rest != (second[0], *second[2:]) or abs(first[1] - second[1]) > 2:
        return False
    return any(rest) or {first[1], second[1]} == {1.0, 2.0}
