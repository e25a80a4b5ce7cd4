"""How a complex number is rounded and written: as 3 + j4, and as 5∠53.13°."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal

import sympy

from derive.model.units.complex_amounts import ComplexAmount
from derive.model.units.unit import Unit
from derive.sheet.arithmetic.numbers import ANGLE_PLACES, number, places_for, rounded
from derive.sheet.arithmetic.substitution import without_unit
from derive.sheet.maths import notation as n

Scale = Callable[[n.Num], n.Node]
"""Converts one real number in the phasor's declared unit into the unit of the line."""


def _as_it_is(reading: n.Num) -> n.Node:
    return reading


@dataclass(frozen=True)
class PrintedPhasor:
    """A complex number in rectangular and in polar form, each rounded for print."""

    real: Decimal
    imaginary: Decimal
    magnitude: Decimal
    angle: Decimal

    @classmethod
    def of(cls, reading: complex, places: int | None = None) -> "PrintedPhasor":
        """Rounds the parts and the magnitude to `places`. Each place beyond the usual adds one to the angle too."""
        usual = places_for(abs(reading), 4)
        places = usual if places is None else places
        real, imaginary, magnitude = (rounded(each, places) for each in (reading.real, reading.imag, abs(reading)))
        return cls(
            real, imaginary, magnitude, rounded(math.degrees(cmath.phase(reading)), ANGLE_PLACES + places - usual)
        )

    def is_polar(self, wanted: bool) -> bool:
        """Whether to print it in polar form. A real or an imaginary number never is: it is plainer without an angle."""
        return wanted and bool(self.real and self.imaginary)

    def value(self, as_polar: bool) -> complex:
        if self.is_polar(as_polar):
            return cmath.rect(float(self.magnitude), math.radians(self.angle))
        return complex(float(self.real), float(self.imaginary))

    def node(self, as_polar: bool, scale: Scale = _as_it_is) -> n.Node:
        if self.is_polar(as_polar):
            return polar(self.magnitude, self.angle, scale)
        return rectangular(self.real, self.imaginary, scale)

    def forms(self, unit: Unit) -> list[n.Node]:
        """The rectangular form, unless the number is real and not negative, and then the polar; each with the unit."""
        both = [rectangular(self.real, self.imaginary)] * bool(self.imaginary or self.real < 0)
        return [measured(each, unit.printed) for each in (*both, polar(self.magnitude, self.angle))]

    def miss(self, reading: complex, places: int) -> float:
        """How far a calculator's result is from the printed one in either form, in units of the last place."""
        if not cmath.isfinite(reading):
            return math.inf
        gaps = (
            reading.real - float(self.real),
            reading.imag - float(self.imaginary),
            abs(reading) - float(self.magnitude),
        )
        turn = math.remainder(math.degrees(cmath.phase(reading)) - float(self.angle), 360) if self.magnitude else 0
        angle_places = ANGLE_PLACES + places - places_for(float(self.magnitude), 4)
        return max(max(map(abs, gaps)) * 10.0**places, abs(turn) * 10.0**angle_places)


def rectangular(real: Decimal, imaginary: Decimal, scale: Scale = _as_it_is) -> n.Node:
    if not imaginary:
        return scale(number(real if real else Decimal(0)))
    power = number(max(abs(real), abs(imaginary))).exponent
    size = scale(number(abs(imaginary), power))
    term = n.Joined((n.J, size if isinstance(size, n.Num) else n.Fenced(size)))
    sign: Literal["+", "-"] = "+" if imaginary > 0 else "-"
    if real:
        return n.Rectangular((("+", scale(number(real, power))), (sign, term)))
    return term if imaginary > 0 else n.Rectangular(((sign, term),))


def polar(magnitude: Decimal, angle: Decimal, scale: Scale = _as_it_is) -> n.Node:
    if not magnitude:
        return n.Num("0")
    size = scale(number(magnitude))
    degrees = n.Measure(number(angle if angle else Decimal(0), 0), "°")
    return n.Polar((size if isinstance(size, n.Num) else n.Fenced(size), n.Word("∠"), degrees))


def as_typed(amount: ComplexAmount, scale: Scale = _as_it_is) -> n.Node:
    first, second = (each.normalize() + 0 for each in (amount.number, amount.second))
    return polar(first, second, scale) if amount.is_polar else rectangular(first, second, scale)


def measured(value: n.Node, unit: str) -> n.Node:
    """Attaches a unit to a complex number: (3 + j4) Ω, j4 Ω or 5∠53.13° Ω."""
    if not unit:
        return value
    if isinstance(value, n.Num):
        return n.Measure(value, unit)
    is_sum = isinstance(value, n.Sum) and len(value.terms) > 1
    return n.WithUnit((n.Fenced(value) if is_sum else value, n.Word(unit)))


@lru_cache(maxsize=5000)
def added_in(expression: sympy.Basic) -> frozenset[sympy.Basic]:
    """The parts that are best put in as a + jb: the terms of sums, and the arguments of Re and Im."""
    wholes = (term for part in expression.atoms(sympy.Add, sympy.re, sympy.im) for term in part.args)
    alone = expression.args if isinstance(expression, sympy.conjugate) else ()
    return frozenset(term.as_coeff_Mul()[1] for term in (*wholes, *alone))


def is_same_number(numbers: n.Node, forms: Sequence[n.Node]) -> bool:
    """Whether the substituted formula already is one of the result's forms, as R + jX is with its numbers in."""
    bare = [without_unit(each) for each in forms]
    bare = [each.inner if isinstance(each, n.Fenced) else each for each in bare]
    return any(numbers == each or (isinstance(each, n.Sum) and numbers == n.Sum(each.terms)) for each in bare)
