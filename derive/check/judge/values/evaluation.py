"""Evaluates a term, with a bound on its error."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np
import sympy

from derive.check.judge.budget import Budget, OutOfStepsError
from derive.check.judge.values.components import COMPONENTS, component
from derive.check.judge.values.derivatives import derivative
from derive.check.judge.values.estimates import FUNCTIONS, GIVING_ANGLES, OF_ANGLES, UNDEFINED, Estimate, applied
from derive.check.judge.values.integrands import Integrand
from derive.check.judge.values.terms import ODD_ROOT, SI, STRICT, Convention, Op, Point, Rule, Term, Variable
from derive.check.symbols.reference import Scale, shift_between
from derive.errors import DeriveError
from derive.model.functions import Formula
from derive.model.tables.look_ups import LookUp
from derive.model.units.unit import ZERO_CELSIUS
from derive.solver.numeric.evaluation import evaluate
from derive.solver.numeric.quadrature import integral

WHOLE_KELVINS = 0.15
"""What is lost by adding 273 in place of 273.15."""
ANTIDERIVATIVE_FROM = "∫"
"""The key under which a `Point` holds the lower limit for indefinite integrals."""
_VARIABLE = Op.VARIABLE
_COLDEST_POINT = 150.0
_DEGREE = math.pi / 180
_LONGEST_SUM = 2000
_STEPS = (2e-2, 1e-2, 1e-3, 1e-4, 1e-5)
"""The steps of a numerical derivative, as shares of the argument. The small ones serve where the function is steep."""
_STENCILS = {
    1: (1 / 12, -2 / 3, 0, 2 / 3, -1 / 12), 2: (-1 / 12, 4 / 3, -5 / 2, 4 / 3, -1 / 12), 3: (-0.5, 1, 0, -1, 0.5),
    4: (1, -4, 6, -4, 1),
}  # fmt: skip


def shift_for(variable: Variable, scale: Scale | None) -> float:
    """What to add to a variable to put it on this scale. A value under 150 K is a difference, and is not shifted."""
    if scale is Scale.KELVIN and variable.stays_in_celsius:
        return 0.0
    is_difference = variable.scale is Scale.KELVIN and (variable.stated or variable.value) < _COLDEST_POINT
    return 0.0 if is_difference else shift_between(variable.scale, scale)


@lru_cache(maxsize=500)
def _cost_of(formula: Formula) -> int:
    """What evaluating the formula costs, in steps of the budget. Each integral or sum multiplies it."""
    return 200 * 20 ** sum(len(each.limits) for each in formula.body.atoms(sympy.Integral, sympy.Sum))


def _odd_root(base: float, exponent: float) -> float:
    return math.copysign(math.pow(abs(base), exponent), base)


def _read_off(look_up: LookUp, x: float) -> float:
    rows = tuple(sorted(look_up.rows(x), key=look_up.by.numbers.__getitem__))
    places, values = ([column.numbers[row] for row in rows] for column in (look_up.by, look_up.wanted))
    return float(np.interp(x, places, values))


@dataclass(slots=True)
class Evaluator:
    budget: Budget
    convention: Convention = SI
    with_drift: bool = False
    """Whether the error also covers the student's rounding of earlier results."""
    noise: float = 0.0

    def __call__(self, term: Term, at: Point) -> Estimate:
        budget = self.budget
        budget.left -= 1  # as `spend` does; a call here would cost a tenth of the time
        if budget.left < 0:
            raise OutOfStepsError
        if term.op is _VARIABLE and self.convention is SI and not self.with_drift:
            return term.variable.value, term.variable.error  # type: ignore[union-attr]
        return _OPERATIONS[term.op](self, term, at)

    def of_rule(self, rule: Rule, at: Point) -> Estimate:
        is_same = rule.convention is self.convention
        own = self if is_same else Evaluator(self.budget, rule.convention, self.with_drift, self.noise)
        value, error = own(rule.term, at)
        return value * rule.factor + rule.shift, error * abs(rule.factor)

    def _number(self, term: Term, at: Point) -> Estimate:
        error = term.error + term.drift if self.with_drift else term.error
        if self.convention.as_written and term.factor != 1:
            return (term.value - term.shift) / term.factor, error / term.factor
        if self.convention.counts_rises:
            return term.value - term.shift, error
        if term.scale is Scale.CELSIUS and self.convention.scale:
            return term.value + shift_between(term.scale, self.convention.scale), error
        return term.value, error

    def _copy(self, term: Term, at: Point) -> Estimate:
        assert term.variable
        value, error = term.variable.value * term.factor + term.shift, term.variable.error * abs(term.factor)
        unit = term.parts[0].factor if term.parts and self.convention.as_written else 1.0
        shift = shift_between(term.scale, self.convention.scale) if term.scale is Scale.CELSIUS else 0.0
        return value / unit + shift, (error + term.drift if self.with_drift else error) / unit

    def _aside(self, term: Term, at: Point) -> Estimate:
        value, error = self(term.parts[0], at)
        unit = term.factor if self.convention.as_written else 1.0
        return value / unit, (error + term.drift * self.with_drift) / unit

    def _variable(self, term: Term, at: Point) -> Estimate:
        variable, convention = term.stand_in or term.variable, self.convention
        assert variable
        value, error = variable.value, variable.error + variable.drift if self.with_drift else variable.error
        for exception, factor, shift in convention.exceptions:
            if exception is variable:
                return value * factor + shift, error * factor
        if convention.scale and (shift := shift_for(variable, convention.scale)):
            return value + shift, error
        return (
            ((value - variable.zero) / variable.factor, error / variable.factor)
            if convention.as_written
            else (value, error)
        )

    def _coordinate(self, term: Term, at: Point) -> Estimate:
        return at.get(term.name, math.nan), 0.0

    def _sum(self, term: Term, at: Point) -> Estimate:
        total = error = 0.0
        for part in term.parts:
            value, margin = self(part, at)
            total, error = total + value, error + margin + 1e-14 * abs(value)
        return total, error

    def _negative(self, term: Term, at: Point) -> Estimate:
        value, error = self(term.parts[0], at)
        return -value, error

    def _product(self, term: Term, at: Point) -> Estimate:
        total, error = 1.0, 0.0
        for part in term.parts:
            value, margin = self(part, at)
            total, error = total * value, abs(total) * margin + abs(value) * error
        return total, error

    def _inverse(self, term: Term, at: Point) -> Estimate:
        value, error = self(term.parts[0], at)
        return (1 / value, error / abs(value) / abs(value)) if value else UNDEFINED

    def _power(self, term: Term, at: Point) -> Estimate:
        base, exponent = term.parts
        return applied(_odd_root if exponent.name == ODD_ROOT else math.pow, [self(base, at), self(exponent, at)])

    def _function(self, term: Term, at: Point) -> Estimate:
        if term.name in COMPONENTS:
            self.budget.spend(len(term.everything))
            in_si = Evaluator(self.budget, SI, self.with_drift, self.noise)
            return component(term, partial(self, at=at), partial(in_si, at=at), self.with_drift)
        name, arguments = term.name, [self(part, at) for part in term.parts]
        if name in OF_ANGLES and self.convention.in_degrees:
            arguments = [(value * _DEGREE, error * _DEGREE) for value, error in arguments]
        if name not in FUNCTIONS:
            return UNDEFINED
        value, error = applied(FUNCTIONS["lg" if name == "log" and self.convention.is_log_decimal else name], arguments)
        if name in OF_ANGLES and arguments:
            error += 1e-15 * abs(arguments[0][0])  # π is rounded, so sin π is not quite zero
        return (
            (value / _DEGREE, error / _DEGREE)
            if name in GIVING_ANGLES and self.convention.in_degrees
            else (value, error)
        )

    def _look_up(self, term: Term, at: Point) -> Estimate:
        """Interpolates in a table. The argument may be in SI, in the table's own unit, or in kelvins."""
        value, error = self(term.parts[0], at)
        self.budget.spend(20)
        for look_up in term.look_ups:
            by = look_up.by
            for x in (value, by.value_at(value), *[value - ZERO_CELSIUS] * by.is_temperature):
                if math.isfinite(x) and look_up.rows(x):
                    return applied(partial(_read_off, look_up), [(x, error)])
        return UNDEFINED

    def _call(self, term: Term, at: Point) -> Estimate:
        function, order = term.variable, int(term.value)
        assert function
        if term.stand_in and not function.profile:
            return self._variable(term, at)
        arguments = [self(part, at) for part in term.parts]
        if function.profile:
            self.budget.spend(20)
            value, error = applied(lambda x: function.profile(x, order), arguments)  # type: ignore[misc]
            start, end = function.profile.span
            size = (
                abs(value) if value and not order else abs(function.profile((start + 2 * end) / 3, order)) + abs(value)
            )
            return value, error + self.noise * size + 1e-12 * abs(function.profile.offset)
        if function.formula:
            return self._formula(function, arguments)
        rule = self.convention.definition_of(function)
        if not isinstance(rule, Rule) or len(arguments) != len(function.parameters):
            return UNDEFINED
        point = at | {name: value for name, (value, _) in zip(function.parameters, arguments, strict=True)}
        name, (x, margin) = function.parameters[0], arguments[0]
        if not order:
            value, error = self.of_rule(rule, point)
        elif slope := derivative(rule.term, name, order):
            value, error = self.of_rule(Rule(slope, rule.convention, rule.factor), point)
        else:
            value, error = self._differenced(lambda x: self.of_rule(rule, point | {name: x}), x, order)
        if margin and not order:
            error += abs(self.of_rule(rule, point | {name: x + margin})[0] - value)
        return value, error

    def _formula(self, function: Variable, arguments: list[Estimate]) -> Estimate:
        formula = function.formula
        assert formula
        if len(arguments) != len(formula.variables):
            return UNDEFINED
        self.budget.spend(_cost_of(formula))
        names = [each.name for each in formula.variables]
        try:
            value, error = applied(lambda *xs: evaluate(formula.body, dict(zip(names, xs, strict=True))), arguments)
        except DeriveError:
            return UNDEFINED
        return value, error + 1e-9 * abs(value)

    def _derivative(self, term: Term, at: Point) -> Estimate:
        if slope := derivative(term.parts[0], term.name, int(term.value)):
            return self(slope, at)
        here = at.get(term.name, math.nan)
        return self._differenced(lambda x: self(term.parts[0], at | {term.name: x}), here, int(term.value))

    @staticmethod
    def _differenced(function: Callable[[float], Estimate], here: float, order: int) -> Estimate:
        """The derivative from five points, with the step at which two estimates agree best."""
        if order not in _STENCILS:
            return UNDEFINED
        best, before = (math.nan, math.inf), math.nan
        steps = [abs(here) * each for each in _STEPS] if here else [1e-1 / 8**power for power in range(7)]
        for step in steps:
            samples = [function(here + k * step) for k in range(-2, 3)]
            total = sum(weight * value for weight, (value, _) in zip(_STENCILS[order], samples, strict=True))
            size = max(abs(value) for value, _ in samples)
            share = max(error for _, error in samples) / size if size else 0.0
            slope, noise = applied(lambda total, step=step: total / step**order, [(total, 1e-13 * size)])
            if (error := noise + 3 * share * abs(slope) + 2 * abs(slope - before)) < best[1]:
                best = slope, error
            if here and abs(slope - before) <= 1e-3 * abs(slope):
                break
            before = slope
        return best if math.isfinite(best[1]) else UNDEFINED

    def _at(self, term: Term, at: Point) -> Estimate:
        inner, (point, margin) = term.parts[0], self(term.parts[1], at)
        value, error = self(inner, at | {term.name: point})
        return value, error + (abs(self(inner, at | {term.name: point + margin})[0] - value) if margin else 0.0)

    def _integral(self, term: Term, at: Point) -> Estimate:
        inner, name = term.parts[0], term.name
        ends = [self(part, at) for part in term.parts[1:]]
        ends = ends or [(at.get(ANTIDERIVATIVE_FROM, math.nan), 0.0), (at.get(name, math.nan), 0.0)]
        if not math.isfinite(ends[0][0]) or math.isnan(ends[1][0]):
            return UNDEFINED
        (start, _), (end, _) = ends
        middle, error = self(inner, at | {name: 0.6 * start + 0.4 * end if math.isfinite(end) else start + 1})
        if math.isnan(middle):
            return UNDEFINED
        self.budget.spend(300)
        integrand = Integrand(self._scalar, self.budget, inner, at, name, self.convention)
        is_point = math.isclose(start, end, rel_tol=1e-9)  # too short for the quadrature to divide
        value = middle * (end - start) if is_point else integral(integrand, start, end)
        at_ends = sum(margin * abs(self(inner, at | {name: x})[0]) for x, margin in ends if margin)
        cancelled = 1e-10 * abs(middle * (end - start)) if math.isfinite(end) else 0.0  # for an integral that is zero
        return value, at_ends + cancelled + abs(value) * (1e-8 + (min(error / abs(middle), 0.05) if middle else 0.0))

    def _scalar(self, term: Term, at: Point, convention: Convention) -> float:
        return Evaluator(self.budget, convention)(term, at)[0]

    def _series(self, term: Term, at: Point) -> Estimate:
        first, last = (self(part, at)[0] for part in term.parts[1:])
        if math.isnan(last - first):
            return UNDEFINED
        if abs(last - first) > _LONGEST_SUM:
            raise OutOfStepsError
        terms = [self(term.parts[0], at | {term.name: float(j)}) for j in range(round(first), round(last) + 1)]
        return sum(value for value, _ in terms), sum(error for _, error in terms)

    def _limit(self, term: Term, at: Point) -> Estimate:
        """Estimates a limit by approaching the point.

        It takes the first value that settles, as rounding grows, unless later ones leave it by more than their error.
        """
        end = self(term.parts[1], at)[0]
        points = [math.copysign(8.0**power, end) if math.isinf(end) else end + 8.0**-power for power in range(13)]
        found = [self(term.parts[0], at | {term.name: x}) for x in points]
        values = [value for value, _ in found]
        ends = [index for index in range(2, len(values)) if math.isfinite(sum(values[index - 2 : index + 1]))]
        for index in ends:
            a, b, value = values[index - 2 : index + 1]
            change = abs(b - a) + abs(value - b)
            largest = max(abs(each) for each in (*values[:3], value) if math.isfinite(each))
            is_left = any(abs(later - value) > error + 1e-3 * abs(value) for later, error in found[index + 1 :])
            is_closing_in = change <= 1e-2 * largest and abs(value - b) <= 0.6 * abs(b - a)
            if (change <= 1e-4 * abs(value) and not is_left) or (index == ends[-1] and is_closing_in):
                return value, 2 * change + 1e-9 * largest
        return UNDEFINED

    def _extreme(self, term: Term, at: Point) -> Estimate:
        """The maximum (`term.value` is 1) or the minimum (−1) over the span of the problem's function in the term."""
        spans = [each.profile.span for each in term.variables if each.profile]
        if not spans:
            return UNDEFINED
        (start, end), best = spans[0], UNDEFINED
        for _ in range(5):
            points = np.linspace(start, end, 21).tolist()
            values = [self(term.parts[0], at | {term.name: x}) for x in points]
            place = int(np.argmax([term.value * value for value, _ in values]))
            start, end, best = points[max(place - 1, 0)], points[min(place + 1, 20)], values[place]
        return best[0], best[1] + 1e-6 * abs(best[0])

    def _cases(self, term: Term, at: Point) -> Estimate:
        """The value of the first row that applies. A point between two strict conditions goes to the first."""
        between = None
        for row in term.parts:
            gaps = [(self(gap, at)[0], gap.name == STRICT) for gap in row.parts[1:]]
            if all(gap > 0 if is_strict else gap >= 0 for gap, is_strict in gaps):
                return self(row.parts[0], at)
            if all(gap >= 0 for gap, _ in gaps):
                between = between or row
        return self(between.parts[0], at) if between else UNDEFINED

    def _unknown(self, term: Term, at: Point) -> Estimate:
        return UNDEFINED


_OPERATIONS: dict[Op, Callable[[Evaluator, Term, Point], Estimate]] = {
    op: getattr(Evaluator, f"_{op.name.lower()}") for op in Op
}
