"""How a number is rounded and written."""

import math
import statistics
from dataclasses import replace
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from derive.model.phasors import PhasorPart
from derive.model.quantities import IntegrationConstant, Quantity
from derive.model.tables.look_ups import Column
from derive.model.units.amounts import Amount, decimal
from derive.model.units.unit import ZERO_CELSIUS, Unit
from derive.sheet.maths.notation import Frac, Measure, Node, Num, Product, Sum, Sym

_FIGURES = 4
_TEMPERATURE_PLACES = 2
_MONEY_PLACES = 2
ANGLE_PLACES = 2
"""Decimal places of a phasor's angle in degrees."""
_DIGITS_OF_A_FACTOR = 10
_MINUTE = 60
MOST_DIGITS = 7
PI = Sym("π")


def usual_places(quantity: Quantity, reading: float) -> int:
    """Decimal places: two for a temperature, else those of four significant figures; whole numbers stay whole."""
    places = places_for(reading, _FIGURES)
    if quantity.whole:
        return 0
    if quantity.is_temperature:
        return _TEMPERATURE_PLACES
    if isinstance(quantity, PhasorPart) and quantity.is_angle:
        return ANGLE_PLACES
    if isinstance(quantity, IntegrationConstant):
        return places
    if quantity.unit.is_money and 1 <= abs(reading) < 10**MOST_DIGITS:
        return _MONEY_PLACES if abs(reading) < 10 ** (MOST_DIGITS - _MONEY_PLACES) else 0
    return max(_TEMPERATURE_PLACES, places - 1) if quantity.unit.text == "K" else places


def places_for(reading: float, figures: int) -> int:
    """The decimal places that give so many significant figures."""
    return _places_for(float(reading), figures)


@lru_cache(maxsize=2000)  # a variant asks about each of its values many times
def _places_for(reading: float, figures: int) -> int:
    exponent = rounded(reading, figures - 1 - decimal(reading).adjusted()).adjusted() if reading else 0
    return max(figures - 1 - exponent, 0) if exponent < 5 else figures - 1 - exponent


def rounded(reading: float, places: int) -> Decimal:
    """Rounds half up. A value that is exact in fewer places gets no trailing zeros: 4.2, but 2.250 for 2.25014."""
    return _rounded(float(reading), places)


@lru_cache(maxsize=2000)
def _rounded(reading: float, places: int) -> Decimal:
    exact = decimal(reading)
    if exact.as_tuple().exponent >= -places:  # type: ignore[operator]
        return exact.normalize() + 0 if places >= 0 else exact.normalize()
    result = exact.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)
    return result.normalize() if abs(result - exact) <= abs(exact) * Decimal("1e-10") else result or abs(result)


def number(value: Decimal, exponent: int | None = None) -> Num:
    """Writes a value plainly from 0.001 to 99999 and with a power of ten beyond, or with the `exponent` given."""
    if exponent is None:
        size = value.adjusted() if value else 0
        exponent = 0 if -3 <= size < 5 else size if size < 0 else size // 3 * 3
    return Num(format(value.scaleb(-exponent) or abs(value), "f"), exponent)


def without_false_zeros(value: Decimal) -> Num:
    """Writes a value without zeros that are not significant: 11.77·10³, since 11770 would claim five digits."""
    last, size = int(value.as_tuple().exponent), value.adjusted()
    return number(value) if last <= 0 else number(value, size // 3 * 3 if size // 3 * 3 >= last else size)


def bare_number(value: Decimal) -> Num:
    """Writes a number that is part of a formula, as 282000 or 5·10⁵. It is rounded to seven digits."""
    digits, size = len(value.normalize().as_tuple().digits), value.adjusted()
    shown = Context(MOST_DIGITS, ROUND_HALF_UP).normalize(value)
    is_plain = not value or -4 <= size < 5 or (0 < size < MOST_DIGITS and digits > 2)
    return replace(number(shown, 0 if is_plain else size), unrounded=float(value) if shown != value else None)


def in_full_if_money(value: Num | Frac, unit: Unit) -> Num | Frac:
    """Writes a sum of money under ten million without a power of ten: 120000 and not 120·10³."""
    if not (unit.is_money and isinstance(value, Num) and value.exponent > 0):
        return value
    written_out = Decimal(value.digits or 1).scaleb(value.exponent)
    return number(written_out, 0) if written_out.adjusted() < MOST_DIGITS else value


@lru_cache(maxsize=10_000)
def measure(value: Num | Frac, unit: Unit) -> Node:
    value = in_full_if_money(value, unit)
    return Measure(value, unit.printed) if unit.text else value


@lru_cache(maxsize=10_000)  # variants share their givens' nodes, which the writers remember
def exact_number(amount: Amount) -> Num | Frac:
    if amount.fraction:
        return Frac(Num(str(amount.fraction.numerator)), Num(str(amount.fraction.denominator)))
    value = amount.number.normalize()
    is_written_out = 0 < value.adjusted() < MOST_DIGITS and len(value.as_tuple().digits) > 3
    return number(value, amount.exponent or (0 if is_written_out else None))


@lru_cache(maxsize=1000)
def cell_numbers(column: Column) -> list[Num]:
    """The column's cells as typed, with the trailing zeros that Python drops put back: 0.7200 beside 0.7255."""
    values = [each.number for each in column.cells]
    figures = statistics.median_high(len(each.as_tuple().digits) for each in values)
    last = min(int(each.as_tuple().exponent) for each in values)
    if figures >= _FIGURES - 1 and column != column.table.columns[0]:
        ends = (min(max(last, each.adjusted() + 1 - figures), int(each.as_tuple().exponent)) for each in values)
        values = [each and each.quantize(Decimal(1).scaleb(end)) for each, end in zip(values, ends, strict=True)]
    written = (each if each.adjusted() < 5 else each.normalize() for each in values)
    return [
        number(each, 0 if each.adjusted() in (5, 6) and len(each.as_tuple().digits) > 3 else None) for each in written
    ]


@lru_cache(maxsize=10_000)
def in_si(reading: Num | Frac, unit: Unit, is_temperature: bool = False) -> Node:
    """Writes a reading in SI units so that its digits can still be seen: 16·10⁻⁶ for 16 mm², 24·3600 for 24 h."""
    if unit.factor == 1:
        return reading
    if is_temperature and unit.offset:
        zero = decimal(round((ZERO_CELSIUS - unit.offset) / unit.factor, 9)).normalize()
        return Frac(Sum((("+", reading), ("-", number(zero)))), number(decimal(1 / unit.factor).normalize()))
    if isinstance(reading, Frac):
        return Product((reading, in_si(Num("1"), unit)), dotted=True)
    if (power := unit.power_of_ten) is not None:
        value = Decimal(reading.digits).scaleb(reading.exponent + power)
        value = value if "." in reading.digits else value.normalize()
        return number(value, 0 if -3 <= value.adjusted() < 4 or not value else reading.exponent + power)
    if unit.is_degree:
        return Frac(Product((reading, PI), dotted=True), Num("180"))
    for seconds in (1, _MINUTE):
        if math.isclose(unit.factor * seconds, math.tau):
            turns = Product((reading, Num("2"), PI), dotted=True)
            return turns if seconds == 1 else Frac(turns, Num(str(seconds)))
    if math.isclose(unit.factor, 1 / math.tau):
        return Frac(reading, Product((Num("2"), PI), dotted=True))
    in_seconds = (Decimal(reading.digits).scaleb(reading.exponent) * _MINUTE).normalize()
    if unit.factor == _MINUTE and len(in_seconds.as_tuple().digits) <= MOST_DIGITS:
        return number(in_seconds)
    factor, divides = shorter_way(unit.factor)
    return Frac(reading, factor) if divides else Product((reading, factor), dotted=True)


def shorter_way(factor: float) -> tuple[Num, bool]:
    """The shorter of a conversion factor and its reciprocal, and whether to divide by it: (12, True) for 1/12."""
    plain, inverse = (Context(_DIGITS_OF_A_FACTOR).normalize(decimal(each)) for each in (factor, 1 / factor))
    lengths = [min(len(each.as_tuple().digits), MOST_DIGITS + 1) for each in (plain, inverse)]
    divides = lengths[1] < lengths[0] or (lengths[0] == lengths[1] > MOST_DIGITS and 1e-4 < factor < 0.1)
    return bare_number(inverse if divides else plain), divides
