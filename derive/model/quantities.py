"""Quantities: sympy symbols that know their unit, their printed symbol and their name in words."""

import itertools
import math
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from typing import Any, Self

import sympy

from derive.errors import ModelError, Place
from derive.model.calls import check_call
from derive.model.kinds import naming
from derive.model.kinds.naming import Kind
from derive.model.kinds.typed_values import amount_for, counted
from derive.model.spelling import Spelling, spell
from derive.model.units.amounts import Amount, parse_amount
from derive.model.units.complex_amounts import parse_complex
from derive.model.units.unit import TEMPERATURE, ZERO_CELSIUS, Unit, parse_unit
from derive.model.words import NO_WORDS, Text, Words, authors_place, words_of

_serials = itertools.count()


class Quantity(sympy.Symbol):
    """A sympy symbol with a unit, a kind and words.

    `serial` is its place in the order of declaration. It also keeps the `D` of one problem distinct from another's.
    """

    name: str
    serial: int
    unit: Unit
    words: Words
    symbol: Words
    place: Place | None
    positive: bool = False
    """Known to be above zero, which settles the sign of a root."""
    whole: bool = False
    span: tuple[float, float] = (-math.inf, math.inf)
    """The lowest and highest values that its numeric bounds allow."""
    is_bounded_above: bool = False
    quantity_kind: Kind
    """The kind as declared or named, until the equations show otherwise. sympy already uses the name `kind`."""
    kind_is_declared: bool
    kind_is_sure: bool
    """Whether the kind is certain enough to convert a value that is typed on another scale."""
    kind_by_rule: Kind
    """The kind as declared, or else as the unit and the name alone suggest."""
    declared_size: float | None = None
    """The number that a given or a constant was declared with, times its unit's factor."""

    def __new__(
        cls, name: str, unit: str = "", symbol: Text | None = None, words: Words = NO_WORDS, kind: str | None = None
    ) -> Self:
        self = sympy.Symbol.__xnew__(cls, name)
        self.serial = next(_serials)
        self.unit = parse_unit(unit)
        self.words = words
        self.symbol = words_of(symbol or name)
        self.place = authors_place()
        self.kind_is_declared = kind is not None
        self.kind_by_rule = (
            naming.kind_by_rule(name, self.unit) if kind is None else naming.declared_kind(kind, self.unit)
        )
        self.forget_inferred_kind()
        return self

    def _hashable_content(self) -> tuple[Any, ...]:
        return (self.name, self.serial)

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def spelling(self, language: str = "") -> Spelling:
        """How its symbol is printed in this language, or else in the default one."""
        return spell(self.symbol.said_in(language))

    @property
    def spellings(self) -> list[Spelling]:
        """How its symbol is printed in each of its languages, without repeats."""
        return list(dict.fromkeys(map(spell, self.symbol.texts.values())))

    def forget_inferred_kind(self) -> None:
        """Resets the kind and the unit to what the declaration alone suggests."""
        self.unit, self.quantity_kind, self.kind_is_sure = parse_unit(self.unit.text), self.kind_by_rule, True
        if self.kind_is_declared:
            self.unit = counted(self, self.unit)
        elif self.unit.dimension == TEMPERATURE:
            if naming.is_called_a_difference(self.name, self.symbol, self.words):
                self.quantity_kind = Kind.DIFFERENCE
            elif self.quantity_kind is Kind.DIFFERENCE:
                self.quantity_kind = Kind.TEMPERATURE if self.signs > 1 else Kind.DIFFERENCE
                self.kind_is_sure = self.signs > 1
        elif self.unit.is_rate and not self.unit.angle:
            signs = naming.signs_of_cycles(self.name, self.words)
            if naming.is_called_angular(self.name, self.words) and not self.unit.is_per_minute:
                self.quantity_kind = Kind.RADIANS
            elif self.quantity_kind is Kind.PLAIN and signs > 1:
                self.quantity_kind = Kind.CYCLES

    def count_turns(self) -> None:
        """Takes its revolutions as a count, so that 1500 rpm is 25 per second."""
        self.quantity_kind = Kind.CYCLES
        self.unit = counted(self, self.unit)

    @property
    def signs(self) -> int:
        """The evidence that it is a temperature, from 0 to 3: one each for its name, its words and its size."""
        is_large = not self.unit.offset and (self.declared_size or 0) >= naming.LIKELY_ABSOLUTE
        return naming.signs_of_a_temperature(self.name, self.words) + is_large

    @property
    def is_temperature(self) -> bool:
        """A point on a temperature scale, as against a rise."""
        return self.quantity_kind is Kind.TEMPERATURE

    @property
    def in_celsius(self) -> bool:
        """A temperature that is calculated with in °C: one declared in °C or °F."""
        return self.is_temperature and bool(self.unit.offset)

    @property
    def is_ice_point(self) -> bool:
        """Declared as 273 K or 273.15 K, which an author may add to convert."""
        return self.unit.dimension == TEMPERATURE and not self.unit.offset and 273 <= (self.declared_size or 0) <= 273.2

    def value_of(self, amount: Amount) -> float:
        """The number that is calculated with: SI, or °C for a temperature declared in °C or °F."""
        return self._value(float(amount.number), amount.unit)

    def value_at(self, reading: float) -> float:
        """The number that is calculated with, for a reading in the declared unit."""
        return self._value(reading, self.unit)

    def reading(self, value: Any) -> Any:
        """A calculated value in the declared unit."""
        shift = self._shift(self.unit)
        return (value - shift) / self.unit.factor if shift else value / self.unit.factor

    def reading_of(self, other: "Quantity", value: Any) -> Any:
        """Another quantity's calculated value in this one's declared unit, such as kelvins on an axis in °F."""
        are_points = self.is_temperature and other.is_temperature
        return self.reading(value + ZERO_CELSIUS * (other.in_celsius - self.in_celsius) if are_points else value)

    def _value(self, reading: float, unit: Unit) -> float:
        shift = self._shift(unit)
        return round(reading * unit.factor + shift, 11) if shift else reading * unit.factor

    def _shift(self, unit: Unit) -> float:
        return unit.offset - ZERO_CELSIUS * self.in_celsius if self.is_temperature else 0.0

    def amount(self, typed: str | float | Amount) -> Amount:
        """Parses a value typed for this quantity, and converts it to the declared unit unless the digits run on."""
        return amount_for(self, typed)


class Constant(Quantity):
    """A fixed value with a unit. Without a name it prints as its number, as the 20 K in (Δϑ/20 K)^0.25 does."""

    fixed: Amount
    value: float
    is_literal: bool

    def __new__(
        cls, value: str, name: str = "", symbol: Text | None = None, words: Words = NO_WORDS, kind: str | None = None
    ) -> Self:
        amount = parse_amount(value)
        self = super().__new__(cls, name or str(amount), amount.unit.text, symbol, words, kind)
        self.declared_size = float(amount.number) * amount.unit.factor
        self.is_literal = not name
        if name:
            self.forget_inferred_kind()
        self.fixed = replace(amount, unit=self.unit)
        self.value = self.value_of(self.fixed)
        self.positive = self.value > 0
        return self

    def _hashable_content(self) -> tuple[Any, ...]:
        return (self.name, str(self.fixed), self.quantity_kind.value)

    def of_kind(self, kind: Kind) -> "Constant":
        if kind is self.quantity_kind or kind is Kind.PLAIN:
            return self
        other = Constant(str(self.fixed), "" if self.is_literal else self.name, self.symbol, self.words, kind)
        other.serial, other.place = self.serial, self.place
        return other


class Coordinate(Quantity):
    """What a function depends on: a distance, the time, or a `whole` index."""


class IntegrationConstant(Quantity):
    """A constant of integration, which the solver brings in."""


def constant(
    value: str, name: str = "", *, symbol: Text | None = None, kind: str | None = None, **words: str
) -> Constant:
    """A value that no variant changes: `constant("24 h")`, or `constant("9.81 m/s^2", "g", en="gravity")`."""
    check_call(constant, (value,), words)
    if phasor := parse_complex(str(value)):
        if name:
            raise ModelError(f"{name} is complex, so declare it with p.given(), or leave out its name", authors_place())
        first = Constant(f"{phasor.number:f} {phasor.unit.text}")
        if phasor.is_polar:
            return first * sympy.exp(sympy.I * Constant(f"{phasor.second:f} deg"))
        imaginary = sympy.I * Constant(f"{abs(phasor.second):f} {phasor.unit.text}")
        return (first if phasor.number else 0) + (-imaginary if phasor.second < 0 else imaginary)
    return Constant(str(value), name, symbol, Words(**words), kind)


KELVIN_SHIFT = Constant(f"{ZERO_CELSIUS} K")
ABSOLUTE_ZERO = Constant(f"{-ZERO_CELSIUS} degC")


def kelvin(temperature: sympy.Expr) -> sympy.Expr:
    """The absolute temperature: ϑ + 273.15 for one in °C or °F, and one in kelvins as it is."""
    in_celsius = any(quantity.unit.offset for quantity in quantities_in(temperature))
    return temperature + KELVIN_SHIFT if in_celsius else temperature


def in_order(quantities: Iterable[Quantity]) -> list[Quantity]:
    return sorted(quantities, key=lambda quantity: quantity.serial)


def quantities_in(*expressions: sympy.Basic) -> list[Quantity]:
    """The free quantities of the expressions, in their order of declaration."""
    return in_order({quantity for each in expressions for quantity in _free_quantities(each)})


@lru_cache(maxsize=20_000)
def _free_quantities(expression: sympy.Basic) -> frozenset[Quantity]:
    return frozenset(symbol for symbol in expression.free_symbols if isinstance(symbol, Quantity))


def variables_in(*expressions: sympy.Basic) -> list[Quantity]:
    """The free quantities of the expressions other than constants, in their order of declaration."""
    return [quantity for quantity in quantities_in(*expressions) if not isinstance(quantity, Constant)]


def names(quantities: Iterable[Quantity]) -> str:
    return ", ".join(quantity.name for quantity in quantities)
