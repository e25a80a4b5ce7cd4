"""Units and dimensions. Calculation is in SI, except that a temperature declared in °C or °F is worked in °C."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property

from derive.errors import DeriveError
from derive.model.units import names as unit_names
from derive.model.units.sizes import registry, size_of

ZERO_CELSIUS = 273.15

_BASE_UNITS = {
    "[mass]": "kg", "[length]": "m", "[time]": "s", "[current]": "A", "[temperature]": "K", "[substance]": "mol",
    "[luminosity]": "cd",
}  # fmt: skip
_SUPERSCRIPTS = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
TO_SUPERSCRIPT = str.maketrans("-0123456789", _SUPERSCRIPTS)
FROM_SUPERSCRIPT = str.maketrans(_SUPERSCRIPTS, "-0123456789")
_PRINTED_NAMES = {"degC": "°C", "degF": "°F", "degR": "°R",
                  "deg": "°", "degree": "°", "ohm": "Ω", "kohm": "kΩ", "mohm": "mΩ",
                  "Mohm": "MΩ", "uohm": "µΩ", "uC": "µC", "uT": "µT", "uV": "µV", "uW": "µW", "permille": "‰",
                  "percent": "%", "l": "ℓ", "um": "µm", "uF": "µF", "uH": "µH", "us": "µs", "uA": "µA",
                  "uS": "µS"}  # fmt: skip
_TYPED_NAMES = {"℃": "degC", "°C": "degC", "ºC": "degC", "° C": "degC", "°С": "degC", "°F": "degF", "℉": "degF",
                "°R": "degR", "°K": "K", "RPM": "rpm", "°": "deg",
                "·": "*", "⋅": "*", "**": "^", "−": "-"}  # fmt: skip
# pint would work out any arithmetic in a unit, so only names with small powers are let through.
_UNIT_SHAPE = re.compile(
    r"(?:H2O|[^\W\d]|[%*/() ]|1(?= ?/)|\^(?:-?\d(?:\.\d\d?)?|\(-?\d/[2-9]\))(?! *[\d^])(?!\)+ *\^)){0,60}"
)
_GLUED = {"mK": "m*K", "kgK": "kg*K", "m^2K": "m^2*K", "m^3K": "m^3*K"}
_LEVEL = re.compile(r"dB(?:\(A\)|[A-Za-zµ]*)")
_LEVELS = {"dB": "", "dBA": "", "dB(A)": "", "dBi": "", "dBm": "mW", "dBW": "W", "dBV": "V", "dBµV": "uV", "dBuV": "uV"}
"""Each with the unit that it counts from, if it has one."""
_NAMED_UNITS = ("W", "J", "N", "Pa", "V", "ohm", "W/m", "W/m^2", "W/m^3", "W/K", "K/W", "J/K", "W/(m*K)", "W/(m^2*K)",
                "m*K/W", "m^2*K/W", "J/(kg*K)", "W*m", "N/m")  # fmt: skip


@dataclass(frozen=True)
class Dimension:
    """The powers of kg, m, s, A, K, mol and cd, and of any currencies."""

    powers: tuple[Fraction, ...] = (Fraction(0),) * len(_BASE_UNITS)
    currencies: tuple[tuple[str, Fraction], ...] = ()

    def __mul__(self, other: "Dimension") -> "Dimension":
        powers = tuple(a + b for a, b in zip(self.powers, other.powers, strict=True))
        own, others = dict(self.currencies), dict(other.currencies)
        sums = ((code, own.get(code, Fraction(0)) + others.get(code, 0)) for code in sorted(own | others))
        return Dimension(powers, tuple(each for each in sums if each[1]))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        currencies = tuple((code, power * exponent) for code, power in self.currencies if exponent)
        return Dimension(tuple(power * exponent for power in self.powers), currencies)

    def power_of(self, base_unit: str) -> Fraction:
        return dict(zip(_BASE_UNITS.values(), self.powers, strict=True))[base_unit]

    def is_only(self, base_unit: str) -> bool:
        """Whether this is a power of that one base unit, as an area is of `m`."""
        return self.power_of(base_unit) != 0 and sum(map(bool, self.powers)) == 1 and not self.currencies

    def si_unit(self) -> str:
        for name in _NAMED_UNITS:
            if parse_unit(name).dimension == self:
                return name
        if self.currencies and (per := Dimension(self.powers) ** -1).si_unit() in ("W", "J"):
            return f"{Dimension(currencies=self.currencies).si_unit()}/{per.si_unit()}"
        factors = [*self.currencies, *zip(_BASE_UNITS.values(), self.powers, strict=True)]
        top = [_with_power(name, power) for name, power in factors if power > 0]
        bottom = [_with_power(name, -power) for name, power in factors if power < 0]
        if not bottom:
            return "*".join(top)
        return f"{'*'.join(top) or 1}/{bottom[0] if len(bottom) == 1 else '(' + '*'.join(bottom) + ')'}"

    def __str__(self) -> str:
        return self.si_unit() or "a pure number"


PURE_NUMBER = Dimension()
TEMPERATURE = Dimension(tuple(Fraction(name == "K") for name in _BASE_UNITS.values()))


@dataclass(frozen=True, eq=False)
class Unit:
    """A reading r in this unit is `r * factor + offset` in SI."""

    text: str
    factor: float
    offset: float
    dimension: Dimension
    angle: int = 0
    """The power of the angle in the unit: 1 for rad/s, degrees and rpm."""
    counts_turns: bool = False
    """Whether that angle is in revolutions."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Unit) and self.text == other.text and self.factor == other.factor

    def __hash__(self) -> int:
        return hash(self.text)

    @cached_property
    def is_level(self) -> bool:
        """Whether it is in decibels. A level is calculated with as it is read, not as the ratio that it stands for."""
        return bool(_LEVEL.match(self.text))

    @property
    def reference(self) -> str:
        """The unit that a level counts from: mW for dBm."""
        return _LEVELS.get(self.text, "")

    @cached_property
    def is_rate(self) -> bool:
        return self.dimension.is_only("s") and self.dimension.power_of("s") == -1

    @cached_property
    def is_per_minute(self) -> bool:
        return self.is_rate and ("min" in self.text or self.text == "rpm")

    @cached_property
    def counts_cycles(self) -> bool:
        return self.is_rate and not self.angle and (self.text.endswith(("Hz", "hertz")) or self.is_per_minute)

    @cached_property
    def is_pure(self) -> bool:
        return self.dimension == PURE_NUMBER

    @cached_property
    def is_money(self) -> bool:
        """Whether it is a sum of money or a sum per period, as against a price per unit of something."""
        powers, rest = [power for _, power in self.dimension.currencies], Dimension(self.dimension.powers)
        return powers == [1] and (self.factor == 1 if rest == PURE_NUMBER else rest.is_only("s"))

    @property
    def is_celsius(self) -> bool:
        return self.factor == 1 and self.offset == ZERO_CELSIUS

    @property
    def is_degree(self) -> bool:
        return self.is_pure and math.isclose(self.factor, math.pi / 180)

    @cached_property
    def power_of_ten(self) -> int | None:
        """The factor as a power of ten, if it is one."""
        exponent = round(math.log10(self.factor))
        return exponent if math.isclose(self.factor, 10.0**exponent) else None

    @cached_property
    def printed(self) -> str:
        named = re.sub(r"[A-Za-z]+", lambda name: _PRINTED_NAMES.get(name[0], name[0]), self.text)
        # After a number, "18.9 1/m" reads as 18.91/m.
        named = re.sub(r"^1/([^\W\d]+)$", r"\1^-1", named)
        return re.sub(r"\^(-?\d)(?![.\d])", lambda power: power[1].translate(TO_SUPERSCRIPT), named).replace("*", "·")


@cache
def parse_unit(typed: str) -> Unit:
    text = _plain_spelling(typed)
    if not _UNIT_SHAPE.fullmatch(text):
        raise DeriveError(f"'{typed[:60]}' is not a unit{unit_names.advice(typed)}")
    level = _LEVEL.match(text)
    if level and level[0] not in _LEVELS:
        raise DeriveError(f"'{typed}' is not a unit; the levels are {', '.join(_LEVELS)}")
    try:
        (zero, one, two), dimensionality, radians = size_of(
            unit_names.for_pint("1" + text[level.end() :] if level else text)
        )
    except Exception as error:  # pint reports a malformed unit in many ways
        raise DeriveError(f"'{typed}' is not a unit{unit_names.advice(typed)}") from error
    offset, factor = zero, one - zero
    if not math.isclose(two - one, factor, rel_tol=1e-6):
        raise DeriveError(f"'{typed}' is a logarithmic unit; the levels that are taken are {', '.join(_LEVELS)}")
    if offset:
        offset, factor = (float(Fraction(each).limit_denominator(1000)) for each in (offset, factor))
    powers = (Fraction(dimensionality.get(base, 0)).limit_denominator(100) for base in _BASE_UNITS)
    angle = radians * (not re.search("sr|sterad", text))
    counts_turns = bool(angle) and bool(re.search(r"\b(rp[ms]|rev|turn|cycle)", text))
    named = sorted((base.strip("[]"), Fraction(power)) for base, power in dimensionality.items())
    dimension = Dimension(tuple(powers), tuple(each for each in named if each[0] in unit_names.CURRENCIES))
    return Unit(text, float(f"{factor:.15g}"), offset, dimension, angle, counts_turns)


def misread_prefix(unit: Unit) -> tuple[str, str] | None:
    """For a unit such as mK/W, in which m may have been meant for metres: how it was read, and how to write that."""
    found = re.search(r"(?<![A-Za-z])m(K|N|s|A|V|W|J|Pa)\b", unit.text)
    if not found:
        return None
    return f"{found[0]} was read as {registry().get_name(found[0])}", unit.text.replace(found[0], f"m*{found[1]}")


def _plain_spelling(typed: str) -> str:
    text = "" if typed.strip() in ("1", "-") else typed.strip()
    for written, plain in _TYPED_NAMES.items():
        text = text.replace(written, plain)
    text = re.sub(f"[{_SUPERSCRIPTS}]+", lambda power: "^" + power[0].translate(FROM_SUPERSCRIPT), text)
    text = unit_names.with_usual_names(re.sub(r"(?<=m)([234])", r"^\1", text))
    # To pint, Nm is a count of yarn and Pas is several pascals.
    text = re.sub(r"\b([kMm]?(?:N(?=\.?m+\b)|Pa(?=\.?s\b)))\.?", r"\1*", text)
    # Engineers write W/mK for W/(m·K); nobody means "per millikelvin".
    return re.sub(rf"/\(?({'|'.join(map(re.escape, _GLUED))})\)?$", lambda glued: f"/({_GLUED[glued[1]]})", text)


def _with_power(name: str, power: Fraction) -> str:
    if power == 1:
        return name
    return f"{name}^{float(power):g}" if 100 % power.denominator == 0 else f"{name}^({power})"
