"""A complex number with its unit, kept in the form in which it was typed: `3+4j ohm` or `230∠30° V`."""

import cmath
import math
import re
from dataclasses import dataclass, replace
from decimal import Decimal

from derive.errors import DeriveError
from derive.model.units.amounts import Amount, decimal, parse_amount
from derive.model.units.unit import Unit, parse_unit

_NUMBER = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?"
_RECTANGULAR = re.compile(
    rf"\(? ?(?:(?P<real>[-+]?{_NUMBER}) ?(?=[-+]))?(?P<sign>[-+]?) ?"
    rf"(?:(?P<before>{_NUMBER}) ?[·*]? ?[ji](?![a-z])|[ji] ?[·*]? ?(?P<after>{_NUMBER})|[ji](?![a-z]))"
    r"(?: ?\))? ?(?P<unit>.*)",
    re.ASCII,
)
_POLAR = re.compile(
    rf"\(?(?P<size>[-+]?{_NUMBER}) ?(?P<early>[^∠<]*?) ?[∠<] ?\(?(?P<angle>[-+]?{_NUMBER})"
    r" ?(?:[°º]|deg\b)?\){0,2} ?(?P<unit>.*)",
    re.ASCII,
)
_LONGEST = 100
_FULL_TURN = 360


@dataclass(frozen=True)
class ComplexAmount(Amount):
    """`number` and `second` are the real and the imaginary part, or the magnitude and the angle in degrees."""

    second: Decimal = Decimal(0)
    is_polar: bool = False

    def __complex__(self) -> complex:
        if self.is_polar:
            return without_noise(cmath.rect(float(self.number), math.radians(self.second)))
        return complex(self.number, self.second)

    def __str__(self) -> str:
        first, second = (format(each.normalize() + 0, "f") for each in (self.number, self.second))
        if self.is_polar:
            return f"{first}∠{second}° {self.unit.text}".strip()
        imaginary = f"{'' if self.second < 0 else '+'}{second}j" if self.second else ""
        return f"{first}{imaginary} {self.unit.text}".strip()

    def converted_to(self, unit: Unit) -> "ComplexAmount":
        first, second = (decimal(float(each) * self.unit.factor / unit.factor) for each in (self.number, self.second))
        return replace(self, number=first, second=self.second if self.is_polar else second, unit=unit)


def parse_complex(text: str, default_unit: Unit | None = None) -> ComplexAmount | None:
    """Reads `3+4j ohm`, `(3 - j4) Ω`, `j5 ohm`, `230∠30° V` or `230 V < -30`. None if the text is not complex."""
    plain = " ".join(text.replace("−", "-").split()) if len(text) <= _LONGEST else ""

    def unit_of(written: str) -> Unit:
        unit = parse_unit(written) if written or default_unit is None else default_unit
        if unit.offset or unit.is_level or unit.angle:
            raise DeriveError(
                f"'{text}' is no phasor: write it as '3+4j ohm' or '230∠30° V', with the angle in degrees"
            )
        return unit

    if (found := _POLAR.fullmatch(plain)) and not (found["early"] and found["unit"]):
        size, angle = (parse_amount(found[each]).number for each in ("size", "angle"))
        if size < 0 or abs(angle) > _FULL_TURN:
            raise DeriveError(f"'{text}' needs a magnitude that is not negative, and an angle from -360° to 360°")
        return ComplexAmount(size, unit_of(found["early"] or found["unit"]), second=angle, is_polar=True)
    if found := _RECTANGULAR.fullmatch(plain):
        imaginary = found["sign"] + (found["before"] or found["after"] or "1")
        real, second = (parse_amount(each).number for each in (found["real"] or "0", imaginary))
        return ComplexAmount(real, unit_of(found["unit"]), second=second)
    return None


def without_noise(value: complex) -> complex:
    """Zeroes a part that is only rounding error, such as the real part of e^(j90°) in floats."""
    least = 1e-13 * abs(value)
    return complex(
        0.0 if abs(value.real) < least else value.real + 0.0, 0.0 if abs(value.imag) < least else value.imag + 0.0
    )
