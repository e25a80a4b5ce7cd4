"""The solved problem, as the checker sees it: its symbols, its numbers, and how closely they must be met."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property, lru_cache

from derive.check.symbols.glossary import Glossary
from derive.errors import DeriveError
from derive.model.functions import Function
from derive.model.phasors import Phasor, PhasorPart
from derive.model.quantities import Constant, Coordinate, Quantity
from derive.model.tables.look_ups import Column
from derive.model.units.unit import PURE_NUMBER, ZERO_CELSIUS
from derive.solver.numeric.evaluation import evaluate
from derive.solver.solution import Solution
from derive.solver.steps import Kind, Values


class Scale(Enum):
    """Where a temperature has its zero."""

    CELSIUS = auto()
    KELVIN = auto()


def scale_of(quantity: Quantity) -> Scale | None:
    if not quantity.is_temperature:
        return None
    return Scale.CELSIUS if quantity.in_celsius else Scale.KELVIN


def shift_between(source: Scale | None, target: Scale | None) -> float:
    """What is added to a temperature to take it from one scale to the other."""
    if source is None or target is None or source is target:
        return 0.0
    return ZERO_CELSIUS if target is Scale.KELVIN else -ZERO_CELSIUS


@dataclass(frozen=True, eq=False)
class Reference:
    solution: Solution
    glossary: Glossary
    values: Values
    """The solution's values. For work that is all in symbols they are at other givens, so none agrees by chance."""

    def number(self, quantity: Quantity) -> float | None:
        if isinstance(quantity, PhasorPart) and (whole := self.values.get(quantity.phasor.name)) is not None:
            return cmath.phase(whole) if quantity.is_angle else float(abs(whole))
        value = quantity.value if isinstance(quantity, Constant) else self.values.get(quantity.name)
        return float(value) if isinstance(value, float | int) and not isinstance(quantity, Phasor) else None

    def is_given(self, quantity: Quantity) -> bool:
        quantity = quantity.phasor if isinstance(quantity, PhasorPart) else quantity
        return isinstance(quantity, Constant) or quantity.name in self.solution.amounts

    @cached_property
    def numbers(self) -> dict[Quantity, float]:
        """Every quantity that has one value."""
        every = (each for each in self.glossary.quantities.values() if not isinstance(each, Coordinate))
        return {each: value for each in every if (value := self.number(each)) is not None}

    @cached_property
    def givens(self) -> dict[Quantity, float]:
        return {quantity: value for quantity, value in self.numbers.items() if self.is_given(quantity)}

    @cached_property
    def printed_numbers(self) -> set[float]:
        """The numbers on the paper other than the givens' values: table cells, and the parts of complex givens."""
        sides = (side for each in self.solution.problem.equations for side in (each.left, each.right))
        columns = {each for side in sides for each in side.atoms(Column) if not each.has_names}
        found = {x for each in columns for x in (*each.numbers, *(float(cell.number) for cell in each.cells))}
        for part in (each for each in self.givens if isinstance(each, PhasorPart) and not each.is_angle):
            whole = complex(self.values[part.phasor.name])
            found |= {x / factor for x in (whole.real, whole.imag) for factor in (1.0, part.unit.factor)}
        return found

    @cached_property
    def functions(self) -> list[Function]:
        return [each for each in self.glossary.quantities.values() if isinstance(each, Function)]

    @cached_property
    def noise(self) -> float:
        """The relative error of the solver's numbers."""
        numeric = (step for step in self.solution.derivation.steps if step.kind is Kind.NUMERIC_FUNCTION)
        return 2e-5 if any(not each.coordinate.whole for step in numeric for each in step.targets) else 2e-8

    @cached_property
    def odd_factors(self) -> frozenset[float]:
        """The factors of the problem's units that are no powers of ten, such as that of the hour."""
        units = (each.unit for each in self.glossary.quantities.values())
        return frozenset(unit.factor for unit in units if unit.power_of_ten is None)

    @cached_property
    def has_fahrenheit(self) -> bool:
        """Whether any temperature of the problem is in °F or °R. Only then may a function's bare numbers be so."""
        return any(each.is_temperature and each.unit.factor != 1 for each in self.glossary.quantities.values())

    @cached_property
    def has_per_cents(self) -> bool:
        """Whether any quantity of the problem is in per cent. Only then may a bare number be a percentage."""
        units = (each.unit for each in self.glossary.quantities.values())
        return any(unit.dimension == PURE_NUMBER and unit.factor == 0.01 for unit in units)

    def size_of_temperature(self, value: float, scale: Scale | None) -> float:
        """What a temperature's error is measured against: its distance from the nearest given one."""
        temperatures = [(each, scale_of(q)) for q, each in self.givens.items() if q.is_temperature]
        scales = [scale] if scale else list(Scale)
        gaps = (abs(value - each - shift_between(own, to)) for each, own in temperatures for to in scales)
        return max(min([abs(value), *gaps]), min(abs(value), 5.0))

    @cached_property
    def function_value(self) -> Callable[[Function, float, int], float]:
        """Evaluates a function, or a derivative of it, at a point. It is cached, as all lines use the same points."""

        @lru_cache(maxsize=2000)
        def value(function: Function, point: float, order: int) -> float:
            try:
                return float(self.values[function.name](point, order))
            except (DeriveError, ArithmeticError, LookupError, ValueError):
                return math.nan

        return value

    def span(self, function: Function) -> tuple[float, float]:
        """The ends of a function's domain. An infinite one is cut off at twice the problem's largest scale."""
        return self._spans[function]

    @cached_property
    def _spans(self) -> dict[Function, tuple[float, float]]:
        return {function: self._ends(function) for function in self.functions}

    def _ends(self, function: Function) -> tuple[float, float]:
        start, end = sorted(float(evaluate(each, self.values)) for each in function.over)
        if math.isfinite(end):
            return start, end
        dimension = function.coordinate.unit.dimension
        for group in (self.solution.derivation.groups, self.numbers):
            known = ((each.unit.dimension, self.numbers.get(each, 0.0)) for each in group)
            sizes = [size**power for own, size in known for power in (1, -1) if size > 0 and own**power == dimension]
            if sizes:
                return start, start + 2 * max(sizes)
        return start, start + 1.0
