"""Quantities: sympy symbols that know their unit, their printed symbol and their name in words."""

import itertools
import re
from collections.abc import Iterable
from typing import Any, Self

import sympy

from derive.errors import DeriveError, Place
from derive.model.amounts import Amount, decimal, parse_amount
from derive.model.spelling import Spelling, spell
from derive.model.units import PURE_NUMBER, ZERO_CELSIUS, Unit, parse_unit
from derive.model.words import NO_WORDS, Text, Words, authors_place, words_of

_serials = itertools.count()
_MOST_DIGITS_OF_A_CONVERSION = 7


class Quantity(sympy.Symbol):
    """Two problems may each have a `D`; they are different quantities. `serial` is the order of declaration."""

    name: str
    serial: int
    unit: Unit
    words: Words
    symbol: Words
    place: Place | None
    positive: bool = False
    """Known to be above zero, which settles the sign of a root."""
    absolute: bool = False
    """In kelvins, and a temperature rather than a difference of two."""
    whole: bool = False

    def __new__(cls, name: str, unit: str = "", symbol: Text | None = None, words: Words = NO_WORDS) -> Self:
        self = sympy.Symbol.__xnew__(cls, name)
        self.serial = next(_serials)
        self.unit = parse_unit(unit)
        self.words = words
        self.symbol = words_of(symbol or name)
        self.place = authors_place()
        self.absolute = self.unit.text == "K" and re.fullmatch(r"T(_\w+|\d*)", name) is not None
        return self

    def _hashable_content(self) -> tuple[Any, ...]:
        return (self.name, self.serial)

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def spelling(self, language: str) -> Spelling:
        return spell(self.symbol.said_in(language))

    @property
    def is_temperature(self) -> bool:
        """A point on a temperature scale, as against a rise."""
        return self.unit.is_celsius or self.absolute

    def value_of(self, amount: Amount) -> float:
        """The number that is calculated with: SI, or °C for a quantity declared in °C."""
        shift = amount.unit.offset - self.unit.offset if self.is_temperature else 0.0
        return float(amount.number) * amount.unit.factor + shift

    def reading(self, value: float) -> float:
        """A calculated value in the declared unit."""
        return value / self.unit.factor

    def amount(self, typed: str | float | Amount) -> Amount:
        """What a user typed for this quantity: in the declared unit, unless that would take endless digits."""
        try:
            amount = typed if isinstance(typed, Amount) else parse_amount(str(typed), self.unit)
        except DeriveError as error:
            raise DeriveError(f"{self.name}: {error.cause}") from None
        if amount.unit.dimension != self.unit.dimension or self._confuses_angle(amount.unit):
            wanted = f"a unit like {self.unit.text}" if self.unit.text else "no unit"
            raise DeriveError(f"{self.name} = {amount} has the wrong unit: {self.name} takes {wanted}")
        if amount.unit == self.unit:
            return amount
        converted = decimal(round(reading, 9) if (reading := self.reading(self.value_of(amount))) > 1e-3 else reading)
        if len(converted.normalize().as_tuple().digits) <= _MOST_DIGITS_OF_A_CONVERSION or amount.unit.offset:
            return Amount(converted, self.unit, 0 if -4 <= converted.adjusted() < 6 else converted.adjusted())
        return Amount(converted, self.unit) if self.is_temperature else amount

    def _confuses_angle(self, unit: Unit) -> bool:
        angles = [each.is_degree or each.text in ("rad", "radian") for each in (unit, self.unit)]
        return unit.dimension == PURE_NUMBER and angles[0] != angles[1]


class Constant(Quantity):
    """A fixed value with a unit. Without a name it prints as its number, as the 20 K in (Δϑ/20 K)^0.25 does."""

    fixed: Amount
    value: float
    is_literal: bool

    def __new__(cls, value: str, name: str = "", symbol: Text | None = None, words: Words = NO_WORDS) -> Self:
        amount = parse_amount(value)
        self = super().__new__(cls, name or str(amount), amount.unit.text, symbol, words)
        self.fixed = amount
        self.value = self.value_of(amount)
        self.is_literal = not name
        self.positive = self.value > 0
        return self

    def _hashable_content(self) -> tuple[Any, ...]:
        return (self.name, str(self.fixed))


class Coordinate(Quantity):
    """What a function depends on: a distance, the time, or a `whole` index."""


class IntegrationConstant(Quantity):
    """Brought in by the solver."""


def constant(value: str, name: str = "", *, symbol: Text | None = None, sr: str = "", en: str = "") -> Constant:
    """A value that no variant changes: `constant("24 h")`, or `constant("9.81 m/s^2", "g", en="gravity")`."""
    return Constant(value, name, symbol, Words(sr, en))


KELVIN_SHIFT = Constant(f"{ZERO_CELSIUS} K")
ABSOLUTE_ZERO = Constant(f"{-ZERO_CELSIUS} degC")


def kelvin(temperature: sympy.Expr) -> sympy.Expr:
    """The absolute temperature: ϑ + 273.15 for one in °C, and one in kelvins as it is."""
    in_celsius = any(quantity.unit.is_celsius for quantity in quantities_in(temperature))
    return temperature + KELVIN_SHIFT if in_celsius else temperature


def in_order(quantities: Iterable[Quantity]) -> list[Quantity]:
    return sorted(quantities, key=lambda quantity: quantity.serial)


def quantities_in(*expressions: sympy.Basic) -> list[Quantity]:
    """The free quantities of the expressions, in their order of declaration."""
    return in_order({symbol for each in expressions for symbol in each.free_symbols if isinstance(symbol, Quantity)})


def variables_in(*expressions: sympy.Basic) -> list[Quantity]:
    """As `quantities_in`, less the constants."""
    return [quantity for quantity in quantities_in(*expressions) if not isinstance(quantity, Constant)]


def names(quantities: Iterable[Quantity]) -> str:
    return ", ".join(quantity.name for quantity in quantities)
