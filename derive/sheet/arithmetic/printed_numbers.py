"""Chooses the digits with which one variant's numbers are printed.

Typing a line's printed numbers into a calculator must give its printed result, to one unit in the last place. A
quantity has the same digits wherever it stands, so one that a later line needs more exactly is shown more exactly from
the start.
"""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import Any

import sympy

from derive.model.phasors import Phasor, wholes_of
from derive.model.quantities import KELVIN_SHIFT, Constant, Quantity
from derive.model.tables.look_ups import Column, LookUp, RowName
from derive.model.units.amounts import decimal
from derive.model.units.complex_amounts import ComplexAmount
from derive.model.units.unit import Unit
from derive.sheet.arithmetic.calculation import Calculation, as_entered, value_of
from derive.sheet.arithmetic.customary_units import ZERO_FAHRENHEIT
from derive.sheet.arithmetic.line_units import si_unit_of
from derive.sheet.arithmetic.numbers import (
    MOST_DIGITS,
    cell_numbers,
    exact_number,
    in_full_if_money,
    in_si,
    measure,
    number,
    places_for,
    rounded,
    usual_places,
    without_false_zeros,
)
from derive.sheet.arithmetic.phasor_numbers import PrintedPhasor, as_typed, measured
from derive.sheet.arithmetic.substitution import interpolation, rewritten, substituted, with_unit, without_unit
from derive.sheet.maths import notation as n
from derive.sheet.maths.formulas import Formulas
from derive.solver.numeric.evaluation import evaluate
from derive.solver.solution import Solution
from derive.solver.steps import Values

_MOST_FIGURES = 11
_MOST_FOR_A_LAST_DIGIT = 5
_HALF = 0.5 + 1e-6


@lru_cache(maxsize=10_000)
def _has_cases(side: sympy.Expr) -> bool:
    return bool(side.has(sympy.Piecewise))


class PrintedNumbers:
    """One variant's values, with digits enough for `calculations`. With `units`, substituted numbers carry units."""

    def __init__(
        self, solution: Solution, formulas: Formulas, calculations: Sequence[Calculation] = (), units: bool = False
    ) -> None:
        self.solution, self._formulas, self.has_units = solution, formulas, units
        self._equations = {each.target: each for each in calculations if len(each.sides) == 2}
        self._places: dict[Quantity, int] = {}
        self._limits: dict[Calculation, bool] = {}
        self._as_read: dict[Calculation, bool] = {}
        self._shown: dict[Quantity, Decimal] = {}
        for each in (each for each in calculations if isinstance(each.sides[0], LookUp) and len(each.sides) == 1):
            self._keep_digits_of_table(each.target, each.sides[0])
        self._add_all_digits(calculations)
        if any([self._make_last_digit_right(each, calculations) for each in reversed(calculations)]):  # noqa: C419
            self._add_all_digits(calculations)
        if self._match_equal_results(calculations):
            self._add_all_digits(calculations)

    def value(self, quantity: Quantity) -> n.Node:
        """The number with its unit. A phasor is as it was given, or else in polar form."""
        if isinstance(quantity, Phasor):
            return self.forms(quantity)[-1]
        if isinstance(amount := self.solution.amounts.get(quantity.name), RowName):
            return self._formulas.name(amount.words)
        return measure(self._number(quantity), self._unit(quantity))

    def usual_value(self, quantity: Quantity) -> n.Node:
        """The value with its usual digits, as in the key: without the extra ones that a later line may need."""
        if self._is_exact(quantity):
            return self.value(quantity)
        if isinstance(quantity, Phasor):
            return PrintedPhasor.of(self.solution[quantity.name]).forms(quantity.unit)[-1]
        reading = quantity.reading(float(self.solution.values[quantity.name]))
        return measure(number(rounded(reading, usual_places(quantity, reading))), quantity.unit)

    def forms(self, phasor: Quantity) -> list[n.Node]:
        """a + jb and then the polar form, each with the unit. A given has only the form in which it was typed."""
        if isinstance(amount := self.solution.amounts.get(phasor.name), ComplexAmount):
            return [measured(as_typed(amount), amount.unit.printed)]
        return self._phasor(phasor).forms(phasor.unit)

    def miss(self, quantity: Quantity, reading: Any) -> float:
        """How far a calculator's result is from the printed one, in units of its last place."""
        if isinstance(quantity, Phasor):
            return self._phasor(quantity).miss(complex(reading), self._places[quantity])
        distance = abs(reading - float(self._reading(quantity)))
        return distance / self._last_place(quantity) if math.isfinite(distance) else math.inf

    def other_value(self, quantity: Quantity, value: float) -> n.Node:
        reading = quantity.reading(value)
        places = min(usual_places(quantity, reading), places_for(reading, 4))
        return measure(number(rounded(reading, places)), quantity.unit)

    def rejected_root(self, quantity: Quantity, value: float) -> n.Node:
        """A rejected root in the unit of its equation, with digits enough to tell it from the root taken."""
        unit, taken = self._unit_of_roots(quantity), float(self.solution.values[quantity.name])
        other, taken = (value, taken) if unit else (quantity.reading(value), quantity.reading(taken))
        other = 0.0 if abs(other) < 1e-9 * abs(taken) else other
        is_near = taken != 0 and 0.1 < other / taken < 10
        places = (places_for(other, figures) for figures in range(4 if is_near else 3, MOST_DIGITS))
        telling = (each for each in places if abs(other - taken) > 10.0**-each)
        shown = rounded(other, next(telling, places_for(other, MOST_DIGITS)))
        return measure(number(shown.normalize()), unit or quantity.unit)

    def root_in_its_equation(self, quantity: Quantity) -> n.Node | None:
        """The root in its equation's unit, such as m for a result in cm. None if the two units are the same."""
        if (unit := self._unit_of_roots(quantity)) is None:
            return None
        if quantity.unit.power_of_ten is not None:
            return measure(number(self._reading(quantity).scaleb(quantity.unit.power_of_ten)), unit)
        return self._in_si(quantity, float(self.solution.values[quantity.name]))

    def _unit_of_roots(self, quantity: Quantity) -> Unit | None:
        equation = self._equations.get(quantity)
        is_in_si = equation is not None and as_entered(quantity, 1.0) != 1 and not self._is_as_read(equation)
        return si_unit_of(quantity) if is_in_si else None

    def is_limit(self, calculation: Calculation) -> bool:
        """Whether the formula is undefined at these numbers, as 0/0 is, so that its limit was taken."""
        if calculation not in self._limits:
            is_formula = len(calculation.sides) == 1
            self._limits[calculation] = is_formula and not cmath.isfinite(calculation.result(self.solution.values))
        return self._limits[calculation]

    def with_numbers(self, calculation: Calculation) -> list[n.Node]:
        """Each side of the calculation with numbers for symbols."""
        put_in = self._with_one_power({each: self._put_in(each, calculation) for each in calculation.inputs})
        numbers = {self._formulas(each): value for each, value in put_in.items()}
        for each in calculation.look_ups:
            read = self._read(each, substituted(self._formulas(each.at), numbers), calculation)
            is_inside = isinstance(read, n.Sum) and each not in calculation.sides
            numbers[self._formulas(each)] = n.Fenced(read) if is_inside else read
        return [substituted(self._formulas(self._branch(side)), numbers) for side in calculation.sides]

    def _with_one_power(self, numbers: dict[Quantity, n.Node]) -> dict[Quantity, n.Node]:
        """Gives inputs in one kilo-unit the same power of ten: 6 kΩ beside 12·10³ is 6·10³, not 6000."""
        plain = {q: x for q, x in numbers.items() if isinstance(x, n.Num) and q.unit.power_of_ten == 3}
        raised = {q.unit for q, x in plain.items() if x.exponent == 3}
        for each in (q for q, x in plain.items() if q.unit in raised and not x.exponent):
            reading, value = self._number(each), Decimal(plain[each].digits)
            if isinstance(reading, n.Num) and abs(value) >= 1000 and Decimal(reading.digits).scaleb(3) == value:
                numbers = numbers | {each: replace(reading, exponent=3)}
        return numbers

    def on_its_scale(self, formula: n.Node, calculation: Calculation) -> n.Node:
        """The formula with the temperature shift that its numbers use: 459.67 if they are in °F, and else 273.15."""
        if KELVIN_SHIFT not in calculation.inputs:
            return formula
        printed, used = self._formulas(KELVIN_SHIFT), without_unit(self._put_in(KELVIN_SHIFT, calculation))
        return formula if printed == used else rewritten(formula, lambda part: used if part == printed else None)

    def _read(self, look_up: LookUp, at: n.Node, calculation: Calculation) -> n.Node:
        """A table's cell, or the interpolation between two."""
        rows = look_up.rows(float(evaluate(look_up.at, self._as_printed(calculation))))
        rows = rows or look_up.rows(float(evaluate(look_up.at, self.solution.values)))

        def cells(column: Column) -> list[n.Node]:
            is_as_read = self._is_as_read(calculation) and not column.unit.is_pure
            typed = [cell_numbers(column)[row] for row in rows]
            return [each if is_as_read else in_si(each, column.unit, column.is_temperature) for each in typed]

        return (
            interpolation(at, cells(look_up.by), cells(look_up.wanted)) if len(rows) > 1 else cells(look_up.wanted)[0]
        )

    def _keep_digits_of_table(self, target: Quantity, look_up: LookUp) -> None:
        """Gives a value read from a table at least its cells' decimal places, so 2778.1 is not copied as 2778."""
        rows = look_up.rows(float(evaluate(look_up.at, self.solution.values)))
        if target.unit == look_up.wanted.unit and not self._is_exact(target):
            own = (-int(look_up.wanted.cells[row].number.as_tuple().exponent) for row in rows)
            self._places[target] = max([usual_places(target, self.solution[target.name]), *own])

    def worked(self, calculation: Calculation) -> list[float]:
        """The values of the calculation's sides, by the solver's own formulas but from the numbers as printed."""
        values = self._as_printed(calculation)
        if self._is_as_read(calculation):
            return calculation.in_readings(values)[-len(calculation.sides) :]
        return [value_of(side, values) for side in calculation.sides]

    def root_as_typed(self, calculation: Calculation) -> float:
        """The target's value in the units of the calculation's line."""
        value = self.solution.values[calculation.target.name]
        return as_entered(calculation.target, value) if self._is_as_read(calculation) else value

    def in_calculated_unit(self, calculation: Calculation) -> n.Node | None:
        """The result as the calculator shows it, in SI. None if the calculator shows it in the declared unit."""
        target, unit = calculation.target, calculation.target.unit
        if unit.factor == 1 or (not unit.is_pure and self._is_as_read(calculation)):
            return None
        if isinstance(calculation.sides[0], sympy.arg) and unit.is_degree:
            return None  # it is read off the polar form
        if isinstance(target, Phasor):
            power = unit.power_of_ten  # kept apart, since 1.7 kV as 1700 V would claim two more digits
            scaled = self._phasor(target).node(
                False, lambda part: replace(part, exponent=part.exponent + power) if power else in_si(part, unit)
            )
            return scaled if unit.is_pure else measured(scaled, si_unit_of(target).printed)
        if unit.power_of_ten is not None:
            share = self._reading(target).scaleb(unit.power_of_ten)
            shown = without_false_zeros(share) if self._can_add_digit(target) else number(share.normalize())
            return shown if unit.is_pure else measure(shown, si_unit_of(target))
        return self._in_si(target, calculation.result(self._as_printed(calculation)))

    def _in_si(self, target: Quantity, typed: float) -> n.Node:
        """The calculator's result in SI, with digits enough to convert into the printed reading."""
        figures = len(self._reading(target).as_tuple().digits)
        for more in range(4):
            shown = rounded(typed, places_for(typed, max(figures, 4) + more))
            if abs(target.reading(float(shown)) - float(self._reading(target))) <= self._last_place(target):
                break
        return measure(number(shown), si_unit_of(target))

    def _put_in(self, quantity: Quantity, calculation: Calculation) -> n.Node:
        is_as_read = self._is_as_read(calculation) and not quantity.unit.is_pure
        unit = calculation.own_unit(quantity) if is_as_read else si_unit_of(quantity)
        if is_as_read and quantity == KELVIN_SHIFT and calculation.is_in_fahrenheit:
            return n.Num(str(ZERO_FAHRENHEIT))

        def scaled(reading: n.Num | n.Frac) -> n.Node:
            return in_si(reading, unit) if is_as_read else in_si(reading, self._unit(quantity), quantity.is_temperature)

        if isinstance(quantity, Phasor):
            amount = self.solution.amounts.get(quantity.name)
            if isinstance(amount, ComplexAmount):
                value = as_typed(amount, scaled)
            else:
                value = self._phasor(quantity).node(calculation.takes_polar(quantity), scaled)
            return measured(value, unit.printed) if self.has_units and not unit.is_pure else value
        value = scaled(in_full_if_money(self._number(quantity), self._unit(quantity)))
        return with_unit(value, unit.printed) if self.has_units and (unit.is_level or not unit.is_pure) else value

    def conversions(self, calculation: Calculation) -> Iterator[tuple[Unit, Unit]]:
        """Yields each quantity's unit with the unit that it has in the line, whose factor is that of the conversion."""
        is_as_read = self._is_as_read(calculation)
        for quantity in calculation.inputs if is_as_read else (*calculation.inputs, calculation.target):
            if not (quantity.unit.is_pure or quantity.unit.offset):
                unit, in_si_units = self._unit(quantity), si_unit_of(quantity)
                yield unit, calculation.own_unit(quantity) if is_as_read else replace(in_si_units, factor=unit.factor)

    def _is_as_read(self, calculation: Calculation) -> bool:
        if calculation not in self._as_read:
            is_declared = all(self._unit(each) == each.unit for each in calculation.inputs)
            self._as_read[calculation] = is_declared and calculation.is_coherent(self.solution.values)
        return self._as_read[calculation]

    def _branch(self, side: sympy.Expr) -> sympy.Expr:
        """The expression with only the case that applies."""
        if not _has_cases(side):
            return side
        return side.replace(sympy.Piecewise, lambda *rows: next(r.expr for r in rows if self.solution.holds(r.cond)))

    def _unit(self, quantity: Quantity) -> Unit:
        amount = None if isinstance(quantity, Constant) else self.solution.amounts.get(quantity.name)
        return amount.unit if amount else quantity.unit

    def _is_exact(self, quantity: Quantity) -> bool:
        return isinstance(quantity, Constant) or quantity.name in self.solution.amounts

    def _number(self, quantity: Quantity) -> n.Num | n.Frac:
        if self._is_exact(quantity):
            return exact_number(
                quantity.fixed if isinstance(quantity, Constant) else self.solution.amounts[quantity.name]
            )
        return number(self._reading(quantity))

    def _phasor(self, phasor: Quantity) -> PrintedPhasor:
        self._reading(phasor)
        return PrintedPhasor.of(self.solution[phasor.name], self._places[phasor])

    def _reading(self, quantity: Quantity) -> Decimal:
        """The rounded number in the declared unit; for a phasor, its magnitude. The first call sets its places."""
        if quantity not in self._shown:
            value = self.solution.values[quantity.name]
            reading = quantity.reading(abs(value) if isinstance(quantity, Phasor) else float(value))
            self._shown[quantity] = rounded(reading, self._places.setdefault(quantity, usual_places(quantity, reading)))
        return self._shown[quantity]

    def _last_place(self, quantity: Quantity) -> float:
        self._reading(quantity)
        return 10.0 ** -self._places[quantity]

    def _as_printed(self, calculation: Calculation, only: Sequence[Quantity] | None = None) -> Values:
        def printed(quantity: Quantity) -> Any:
            if isinstance(quantity, Phasor):
                return self._phasor(quantity).value(calculation.takes_polar(quantity)) * quantity.unit.factor
            return quantity.value_at(float(self._reading(quantity)))

        inexact = (each for each in only or calculation.inputs if not self._is_exact(each))
        return self.solution.values | {each.name: printed(each) for each in inexact}

    def _add_all_digits(self, calculations: Sequence[Calculation]) -> None:
        while any([self._add_digits(each) for each in reversed(calculations)]) or self._avoid_double_rounding():  # noqa: C419
            pass

    def _match_equal_results(self, calculations: Sequence[Calculation]) -> bool:
        """Gives the same digits to equal results of neighbouring lines. True if any digit was added."""
        values, added = self.solution.values, False
        for pair in pairwise(each.target for each in calculations if each.target in self._places):
            short, long = sorted(pair, key=self._places.__getitem__)
            is_same = short.unit == long.unit and values[short.name] == values[long.name]
            if is_same and self._places[short] < self._places[long] and short not in self.solution.problem.results:
                self._places[short], added = self._places[long], True
                self._shown.pop(short, None)
        return added

    def _make_last_digit_right(self, calculation: Calculation, calculations: Sequence[Calculation]) -> bool:
        """Adds digits to the inputs so that even the line's last digit comes out. True if any were added.

        It changes nothing if an input would need more than five digits, or if a result of the problem would grow.
        """
        if isinstance(calculation.target, Phasor) or self._comes_out(calculation):
            return False
        before, waiting = dict(self._places), [calculation]
        while waiting:
            line, places = waiting.pop(), dict(self._places)
            self._add_digits(line, _HALF)
            grown = [each for each, old in places.items() if self._places[each] != old]
            is_long = any(len(self._reading(each).as_tuple().digits) > _MOST_FOR_A_LAST_DIGIT for each in grown)
            if is_long or set(grown) & set(wholes_of(self.solution.problem.results)) or not self._comes_out(line):
                self._places, self._shown = before, {}
                return False
            waiting += [each for each in calculations if each.target in grown]
        return True

    def _comes_out(self, calculation: Calculation) -> bool:
        target = calculation.target
        if self._is_exact(target) or self.is_limit(calculation):
            return True
        return self.miss(target, target.reading(calculation.result(self._as_printed(calculation)))) <= _HALF

    def _add_digits(self, calculation: Calculation, within: float = 0.9) -> bool:
        """Adds digits to the inputs that matter most, until the line misses by at most `within` last places.

        Returns whether any was added.
        """
        target, added = calculation.target, False
        inexact = [each for each in calculation.inputs if not self._is_exact(each)]
        if not inexact or self._is_exact(target) or self.is_limit(calculation):
            return False

        def typed(only: Sequence[Quantity]) -> Any:
            return target.reading(calculation.result(self._as_printed(calculation, only)))

        def harm(quantity: Quantity) -> float:
            distance = abs(typed([quantity]) - target.reading(self.solution.values[target.name]))
            return distance if math.isfinite(distance) else math.inf

        while self.miss(target, typed(inexact)) > within:
            extendable = [each for each in inexact if self._can_add_digit(each)]
            if not extendable:
                break
            worst = max(extendable, key=harm) if len(extendable) > 1 else extendable[0]
            for each in extendable:
                if cmath.isclose(self.solution.values[each.name], self.solution.values[worst.name]):
                    self._places[each] += 1
                    del self._shown[each]
            added = True
        return added

    def _avoid_double_rounding(self) -> bool:
        """Adds a digit to a result that would seem to round the wrong way. True if one was added.

        42.5449 is not shown as 42.545, which a reader would round to 42.55 where the key has 42.54.
        """
        for quantity in (each for each in self.solution.problem.results if each in self._places):
            reading = quantity.reading(float(self.solution.values[quantity.name]))
            places, shown = usual_places(quantity, reading), self._reading(quantity)
            usual, longer = rounded(reading, places), rounded(reading, self._places[quantity] + 1)
            is_mended = rounded(float(shown), places) != usual == rounded(float(longer), places)
            if is_mended and len(longer.as_tuple().digits) < MOST_DIGITS:
                self._places[quantity] += 1
                del self._shown[quantity]
                return True
        return False

    def _can_add_digit(self, quantity: Quantity) -> bool:
        if isinstance(quantity, Phasor):
            printed, value = self._phasor(quantity), self.solution[quantity.name]
            is_exact = all(cmath.isclose(printed.value(form), value, rel_tol=1e-12) for form in (True, False))
            return not is_exact and self._places[quantity] + printed.magnitude.adjusted() < _MOST_FIGURES
        exact = decimal(quantity.reading(float(self.solution.values[quantity.name])))
        return self._reading(quantity) != exact and self._places[quantity] + exact.adjusted() < _MOST_FIGURES
