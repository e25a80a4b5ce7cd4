"""A line that shows numbers, and the units in which it can be worked. One object serves every variant."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import sympy

from derive.model.functions import FunctionValue, Peak
from derive.model.kinds.comparisons import written_out
from derive.model.quantities import KELVIN_SHIFT, Constant, Quantity, quantities_in
from derive.model.tables.look_ups import Column, LookUp
from derive.model.units.complex_amounts import without_noise
from derive.model.units.unit import Unit
from derive.sheet.arithmetic.customary_units import ZERO_FAHRENHEIT, counts_in_fahrenheit
from derive.sheet.arithmetic.line_units import Conversions, own_conversions
from derive.sheet.arithmetic.phasor_numbers import added_in
from derive.solver.numeric.evaluation import evaluate
from derive.solver.steps import Values

_NOT_FOR_A_CALCULATOR = (FunctionValue, Peak, sympy.Integral, sympy.Sum, sympy.Limit)


@dataclass(frozen=True, eq=False)
class Calculation:
    """A line that shows numbers. One side is a formula for `target`; two are an equation whose root is `target`."""

    target: Quantity
    sides: tuple[sympy.Expr, ...]
    inputs: tuple[Quantity, ...]
    sample: Values

    @classmethod
    def of(cls, target: Quantity, sides: Sequence[sympy.Expr], sample: Values) -> "Calculation | None":
        if any(side.has(*_NOT_FOR_A_CALCULATOR) for side in sides):
            return None
        inputs = tuple(each for each in quantities_in(*sides) if each != target or len(sides) == 1)
        return cls(target, tuple(sides), inputs, sample)

    def is_coherent(self, values: Values) -> bool:
        """Whether the line holds in the problem's own units, as D + 2δ does in mm, at both the sample and `values`."""
        return self._is_in_si or (self._conversions is not None and self._is_coherent_at(values, self._conversions))

    def in_readings(self, values: Values) -> list[float]:
        """The values of the left and right sides, worked in the problem's own units."""
        return self._in_readings(values, self._conversions or {})

    def own_unit(self, quantity: Quantity) -> Unit:
        """The quantity's unit when the line is worked in the problem's own units. Its factor multiplies the reading."""
        return (self._conversions or {}).get(quantity) or replace(quantity.unit, factor=1.0)

    def _in_readings(self, values: Values, conversions: Conversions) -> list[float]:
        readings = {
            f"#{index}": as_entered(each, each.value if isinstance(each, Constant) else values[each.name])
            * (conversions[each].factor if each in conversions else 1)
            for index, each in enumerate((self.target, *self.inputs))
        }
        if self.is_in_fahrenheit:
            readings[f"#{1 + self.inputs.index(KELVIN_SHIFT)}"] = ZERO_FAHRENHEIT
        return [value_of(side, readings) for side in self._in_plain_symbols]

    @cached_property
    def is_in_fahrenheit(self) -> bool:
        """Whether the line, worked in its own units, makes temperatures absolute as °F to °R and not as °C to K."""
        return KELVIN_SHIFT in self.inputs and counts_in_fahrenheit((self.target, *self.inputs))

    @cached_property
    def _in_plain_symbols(self) -> list[sympy.Expr]:
        plain = {each: sympy.Symbol(f"#{index}") for index, each in enumerate((self.target, *self.inputs))}
        plain |= {each: each.with_numbers(tuple(as_entered(each, x) for x in each.numbers)) for each in self._columns}
        return [written_out(side).xreplace(plain) for side in (self.target, *self.sides)[-2:]]

    @cached_property
    def look_ups(self) -> list[LookUp]:
        """The table look-ups that can be worked out before the target is known, the innermost first."""
        found = (each for side in self.sides for each in side.atoms(LookUp))
        return sorted(
            (each for each in found if len(self.sides) == 1 or not each.has(self.target)), key=sympy.count_ops
        )

    @cached_property
    def _columns(self) -> set[Column]:
        return {each for side in self.sides for each in side.atoms(Column)}

    @cached_property
    def _is_in_si(self) -> bool:
        return all(as_entered(each, 1.0) == 1 for each in (self.target, *self.inputs, *self._columns))

    @cached_property
    def _conversions(self) -> Conversions | None:
        """The fewest conversions that make the line hold in the problem's own units; None if it needs SI."""
        found = own_conversions(self.target, self.inputs)
        return {} if self._is_in_si else next((each for each in found if self._is_coherent_at(self.sample, each)), None)

    def _is_coherent_at(self, values: Values, conversions: Conversions) -> bool:
        left, right = self._in_readings(values, conversions)
        return cmath.isclose(left, right, rel_tol=1e-9) and (left != 0 or values is not self.sample)

    def takes_polar(self, phasor: Quantity) -> bool:
        """Whether the phasor is put in as magnitude∠angle, which suits products. In a sum it is a + jb."""
        return not any(phasor in added_in(side) for side in self.sides)

    def result(self, values: Values) -> Any:
        if len(self.sides) == 1:
            return value_of(self.sides[0], values)
        name, root = self.target.name, values[self.target.name]
        step = 1e-6 * (abs(root) or 1)
        here, there = (
            float(evaluate(self.sides[0], at) - evaluate(self.sides[1], at))
            for at in (values, values | {name: root + step})
        )
        return root - here * step / (there - here) if there != here else math.nan


def value_of(side: sympy.Expr, values: Values) -> Any:
    value = evaluate(side, values)
    return without_noise(complex(value)) if isinstance(value, complex) else float(value)


def as_entered(quantity: Quantity, value: float) -> float:
    """What a student types: the reading in the declared unit, but a plain number for per cent and degrees."""
    return value if quantity.unit.is_pure else quantity.reading(value)
