"""A number with its unit, kept exactly as it is printed."""

import re
from dataclasses import dataclass
from decimal import Decimal

from derive.errors import DeriveError
from derive.model.units import FROM_SUPERSCRIPT, Unit, parse_unit

_AMOUNT = re.compile(
    r"(?P<digits>[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+))"
    r"(?:[eE](?P<power>[-+]?\d+)|\s*[·*×x]\s*10\s*(?:\^|\*\*)?\s*(?P<written>(?<=[\^* ])[-+]?\d+|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?"
    r"\s*(?P<unit>.*)",
    re.ASCII,
)
_LARGEST_POWER = 30


@dataclass(frozen=True)
class Amount:
    """`number` is the whole reading; `exponent` is the power of ten that is split off in print, as in 56·10⁶."""

    number: Decimal
    unit: Unit
    exponent: int = 0

    def __str__(self) -> str:
        digits = format(self.number.scaleb(-self.exponent).normalize(), "f")
        return f"{digits}{f'e{self.exponent}' if self.exponent else ''} {self.unit.text}".strip()


def parse_amount(text: str, default_unit: Unit | None = None) -> Amount:
    """Reads `59.5 degC`, `59,5 °C`, `56e6 S/m` or `5,6·10^7`."""
    found = _AMOUNT.fullmatch(" ".join(text.replace("−", "-").split())) if len(text) <= 100 else None
    if not found or re.match(r"[\d.,](?! ?/)|/", found["unit"]):
        raise DeriveError(f"'{text[:60]}' is not a number with a unit, such as '59.5 degC'")
    digits = Decimal(found["digits"].replace(",", "."))
    exponent = int((found["power"] or found["written"] or "0").translate(FROM_SUPERSCRIPT))
    if abs(exponent) > _LARGEST_POWER or abs(digits.adjusted()) > _LARGEST_POWER:
        raise DeriveError(f"'{text}' is out of range: sizes from 1e-{_LARGEST_POWER} to 1e{_LARGEST_POWER} are taken")
    unit = parse_unit(found["unit"]) if found["unit"] or default_unit is None else default_unit
    return Amount(digits.scaleb(exponent) + 0, unit, exponent if digits else 0)


def decimal(value: float) -> Decimal:
    """The value without the noise of binary arithmetic: 0.30000000000000004 is 0.3."""
    return Decimal(f"{value:.12g}") + 0
