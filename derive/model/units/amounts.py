"""A number with its unit, kept exactly as it is printed."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from derive.errors import DeriveError
from derive.model.units.names import CURRENCY_SIGNS
from derive.model.units.unit import FROM_SUPERSCRIPT, Unit, parse_unit

_AMOUNT = re.compile(
    r"(?P<digits>[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+))"
    r"(?:[eE](?P<power>[-+]?\d+)|\s*[·*×x]\s*10\s*(?:\^|\*\*)?\s*(?P<written>(?<=[\^* ])[-+]?\d+|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?"
    r"\s*(?P<unit>.*)",
    re.ASCII,
)
_FRACTION = re.compile(
    r"(?P<sign>[-+]?) ?(?:(?P<whole>\d{1,6}) )?(?P<top>\d{1,9}) ?[/⁄] ?(?P<bottom>[1-9]\d{0,8})"
    r"(?![\d.,])\s*(?P<unit>.*)",
    re.ASCII,
)
_SIGN_FIRST = re.compile(rf"([-+]?)({'|'.join(map(re.escape, CURRENCY_SIGNS))}) ?([\d.,]+(?:[eE]\d+)?) ?(/.*)?")
_VULGAR = {ord(sign): " " + unicodedata.normalize("NFKC", sign) for sign in "¼½¾⅓⅔⅛⅜⅝⅞"}
_LARGEST_POWER = 60


@dataclass(frozen=True)
class Amount:
    """A number with a unit. `number` is the full value; `exponent` is the power of ten printed apart, as in 56·10⁶."""

    number: Decimal
    unit: Unit
    exponent: int = 0
    fraction: Fraction | None = None
    """The exact value, if it was typed as a fraction such as 5/3."""

    def __str__(self) -> str:
        if self.fraction:
            return f"{self.fraction} {self.unit.text}".strip()
        digits = format(self.number.scaleb(-self.exponent).normalize(), "f")
        return f"{digits}{f'e{self.exponent}' if self.exponent else ''} {self.unit.text}".strip()


def parse_amount(text: str, default_unit: Unit | None = None) -> Amount:
    """Reads `59.5 degC`, `59,5 °C`, `56e6 S/m`, `5,6·10^7`, `5/3 H` or `$40`."""
    plain = " ".join(text.replace("−", "-").translate(_VULGAR).split()) if len(text) <= 100 else ""
    if price := _SIGN_FIRST.fullmatch(plain):
        plain = price.expand(r"\1\3 \2\4")
    if parts := _FRACTION.fullmatch(plain):
        return _fractional(parts, default_unit)
    found = _AMOUNT.fullmatch(plain)
    if not found or re.match(r"[\d.,](?! ?/)|/", found["unit"]):
        raise DeriveError(f"'{text[:60]}' is not a number with a unit, such as '59.5 degC'")
    digits = Decimal(found["digits"].replace(",", "."))
    exponent = int((found["power"] or found["written"] or "0").translate(FROM_SUPERSCRIPT))
    if abs(exponent) > _LARGEST_POWER or abs(digits.adjusted()) > _LARGEST_POWER:
        raise DeriveError(f"'{text}' is out of range: sizes from 1e-{_LARGEST_POWER} to 1e{_LARGEST_POWER} are taken")
    unit = parse_unit(found["unit"]) if found["unit"] or default_unit is None else default_unit
    if unit.dimension.currencies and re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", found["digits"]):
        raise DeriveError(f"'{text}' could be thousands or a decimal comma: leave the comma out, or write a point")
    return Amount(digits.scaleb(exponent) + 0, unit, exponent if digits else 0)


def _fractional(parts: re.Match[str], default_unit: Unit | None) -> Amount:
    value = (int(parts["whole"] or 0) + Fraction(int(parts["top"]), int(parts["bottom"]))) * int(parts["sign"] + "1")
    unit = parse_unit(parts["unit"]) if parts["unit"] or default_unit is None else default_unit
    number = Decimal(repr(float(value))).normalize() + 0
    return Amount(number, unit, 0, value if value.denominator > 1 else None)


def decimal(value: float) -> Decimal:
    """The value without the noise of binary arithmetic: 0.30000000000000004 is 0.3."""
    return Decimal(f"{value:.12g}") + 0
