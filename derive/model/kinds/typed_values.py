"""Converts a value that a user typed to a quantity's own unit, by the quantity's kind."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from derive.errors import DeriveError
from derive.model.kinds.naming import Kind
from derive.model.units.amounts import Amount, decimal, parse_amount
from derive.model.units.complex_amounts import parse_complex
from derive.model.units.unit import PURE_NUMBER, TEMPERATURE, Unit, parse_unit

if TYPE_CHECKING:
    from derive.model.quantities import Quantity

_MOST_DIGITS_OF_A_CONVERSION = 7


def amount_for(quantity: "Quantity", typed: str | float | Amount) -> Amount:
    try:
        if isinstance(typed, str) and parse_complex(typed):
            raise DeriveError(f"'{typed}' is complex, and this quantity is real: give its magnitude")
        amount = typed if isinstance(typed, Amount) else parse_amount(str(typed), quantity.unit)
    except DeriveError as error:
        raise DeriveError(f"{quantity.name}: {error.cause}") from None
    if amount.unit.text == quantity.unit.text:
        return amount if amount.unit == quantity.unit else replace(amount, unit=quantity.unit)
    if amount.unit.is_level or quantity.unit.is_level:
        return _across_levels(quantity, amount)
    if amount.unit.dimension != quantity.unit.dimension or _confuses_angle(quantity, amount.unit):
        raise _wrong_unit(quantity, amount)
    _refuse_if_unsure(quantity, amount)
    amount = replace(amount, unit=counted(quantity, amount.unit))
    converted = decimal(
        round(reading, 9) if (reading := quantity.reading(quantity.value_of(amount))) > 1e-3 else reading
    )
    if len(converted.normalize().as_tuple().digits) <= _MOST_DIGITS_OF_A_CONVERSION or amount.unit.offset:
        return Amount(converted, quantity.unit, 0 if -4 <= converted.adjusted() < 6 else converted.adjusted())
    return Amount(converted, quantity.unit) if quantity.is_temperature else amount


def counted(quantity: "Quantity", unit: Unit) -> Unit:
    """The unit with a turn worth 1 or 2π, whichever the quantity counts in."""
    unit = parse_unit(unit.text)
    if quantity.quantity_kind is Kind.CYCLES and unit.angle:
        return replace(unit, factor=float(f"{unit.factor / math.tau**unit.angle:.14g}"))
    if (
        quantity.quantity_kind is Kind.RADIANS
        and unit.counts_cycles
        and unit.text != quantity.unit.text
        and _is_in_radians(quantity)
    ):
        return replace(unit, factor=unit.factor * math.tau)
    return unit


def _is_in_radians(quantity: "Quantity") -> bool:
    """False for an angular frequency that the author declared in Hz: a value set in Hz then gets no 2π."""
    return not parse_unit(quantity.unit.text).counts_cycles


def _refuse_if_unsure(quantity: "Quantity", amount: Amount) -> None:
    unit = amount.unit
    if quantity.unit.dimension == TEMPERATURE and not quantity.kind_is_sure and (unit.offset or quantity.unit.offset):
        if not quantity.signs and not quantity.is_temperature and not quantity.unit.offset:
            return  # nothing about it suggests a temperature
        doubt, kinds = "a temperature or a difference", (Kind.TEMPERATURE, Kind.DIFFERENCE)
    elif quantity.unit.is_rate and (
        (quantity.quantity_kind is Kind.PLAIN and (unit.angle or unit.text.endswith("Hz")))
        or (
            quantity.unit.counts_turns
            and quantity.quantity_kind is Kind.RADIANS
            and not unit.angle
            and not unit.counts_cycles
        )
    ):
        doubt, kinds = "in turns or in radians", (Kind.CYCLES, Kind.RADIANS)
    else:
        return
    raise DeriveError(
        f"{quantity.name} = {amount} cannot be converted, as it is not plain whether it is {doubt}: give it "
        f'in {quantity.unit.text}, or declare it with kind="{kinds[0]}" or kind="{kinds[1]}"',
        quantity.place,
    )


def _across_levels(quantity: "Quantity", amount: Amount) -> Amount:
    """Converts to or from a level with a reference: 30 dBm is 1 W.

    Bare decibels are refused, since 20 dB is 100 times a power but 10 times a voltage.
    """
    source, target = (parse_unit(each.reference) if each.is_level else each for each in (amount.unit, quantity.unit))
    if source.dimension != target.dimension or source.is_pure:
        if source.is_pure and target.is_pure and not quantity.unit.is_level:
            cause = "decibels stand for one ratio of powers and another of amplitudes, so give the plain ratio"
            raise DeriveError(f"{quantity.name} = {amount} cannot be converted: {cause}", quantity.place)
        raise _wrong_unit(quantity, amount)
    decibels, number = (10 if source.dimension == parse_unit("W").dimension else 20), float(amount.number)
    if abs(number) > 30 * decibels if amount.unit.is_level else number <= 0:
        raise DeriveError(f"{quantity.name} = {amount} is out of range")
    ratio = (10 ** (number / decibels) if amount.unit.is_level else number) * source.factor / target.factor
    return Amount(
        decimal(float(f"{decibels * math.log10(ratio) if quantity.unit.is_level else ratio:.7g}")), quantity.unit
    )


def _wrong_unit(quantity: "Quantity", amount: Amount) -> DeriveError:
    wanted = f"a unit like {quantity.unit.text}" if quantity.unit.text else "no unit"
    return DeriveError(f"{quantity.name} = {amount} has the wrong unit: {quantity.name} takes {wanted}")


def _confuses_angle(quantity: "Quantity", unit: Unit) -> bool:
    return unit.dimension == PURE_NUMBER and bool(unit.angle) != bool(quantity.unit.angle)
