"""Separates the variables and integrates from the initial condition, so that no constant of integration is needed."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import sympy

from derive.model.functions import Between, Function, FunctionValue
from derive.model.quantities import IntegrationConstant, Quantity
from derive.solver.algebra.structure import linear_parts
from derive.solver.calculus.integrals import with_antiderivatives, with_limits_put_in
from derive.solver.detail import Detail
from derive.solver.rules.constant import ConstantAtSight
from derive.solver.rules.function import FunctionForm
from derive.solver.rules.general_solution import Exponentials, GeneralSolution, Separation
from derive.solver.steps import Kind, Lead, Opening, Rule, Setting, Sides, Step, Substep


@dataclass(frozen=True, eq=False)
class BetweenLimits(Rule):
    kind = Kind.FUNCTION
    equation: Step
    condition: Step
    point: sympy.Expr
    start: sympy.Expr
    """The function's value at the point."""
    separation: Separation
    exponentials: Exponentials | None

    @classmethod
    def of(cls, step: Step) -> "BetweenLimits | None":
        """The rule that retells this step, if it gives a function whose one constant came from a value at a point."""
        if not isinstance(step.rule, FunctionForm) or len(step.rule.put_in) != 1:
            return None
        general, constant = step.rule.into.rule, step.rule.put_in[0].rule
        if not isinstance(general, GeneralSolution) or not isinstance(constant, ConstantAtSight):
            return None
        parts = general.separation
        if parts is None or parts.of_coordinate.has(IntegrationConstant):
            return None
        for value, start in (constant.condition.sides, constant.condition.sides[::-1]):
            is_value = isinstance(value, FunctionValue) and value.function == step.subject and not value.order
            if is_value and not start.has(FunctionValue) and value.point.is_finite is not False:
                return cls(general.equation, constant.condition, value.point, start, parts, general.exponentials)
        return None

    def printed_from(self, step: Step) -> Detail:
        return Detail.BRIEF

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("integrated_from", refs=self.equation, condition=self.condition)

    @property
    def settles(self) -> bool:
        """Whether the function tends to a steady value."""
        return self.exponentials is not None and self.exponentials.sign < 0

    def opening(self, step: Step) -> Opening | None:
        substeps = tuple(self._substeps(step.sides[0]))
        is_logarithm = any(side.has(sympy.log) for side in substeps[-1].sides)
        is_line = self.separation.of_function == 1 and not self.separation.of_coordinate.has(step.sides[0].point)
        closing = Lead("exponentiated_to_result" if is_logarithm else "hence")
        return Opening(substeps, closing, Detail.FULL if is_line else Detail.NORMAL)

    def logarithm(self, y: sympy.Expr) -> Sides | None:
        """The sides that a linear equation integrates to, solved for the coordinate if the function settles."""
        line, factor = linear_parts(self.separation.of_function, y), self.separation.of_coordinate
        if self.exponentials is None or line is None:
            return None
        ratio = self.separation.of_function / self.separation.of_function.xreplace({y: self.start})
        if self.settles:
            return y.point - self.point, sympy.log(1 / ratio) / -factor
        return sympy.log(ratio) / line[0], factor * (y.point - self.point)

    def integrals(self, y: sympy.Expr) -> Iterator[Substep]:
        """The substeps up to the one that equates the two definite integrals."""
        function, x, waves = _as_variable(y.function), y.point, self.exponentials
        is_restated = False
        if waves is not None and self.settles:
            standard = waves.standard_form(self.equation, y)
            is_restated = all(line.sides != standard.sides for line in (self.equation, *self.equation.uses))
            yield from [standard] * is_restated
        sign = -1 if self.settles and waves is not None and waves.steady != 0 else 1
        of_function = sign * self.separation.of_function.xreplace({y: function})
        factor, varying = (sign * self.separation.of_coordinate).as_independent(x, as_Add=False)
        left = sympy.Integral(1 / of_function, (function, self.start, y))
        right = factor * sympy.Integral(varying, (x, self.point, x))
        phrase = "limits" if is_restated else "limits_in"
        yield Substep(Lead(phrase, refs=self.equation, condition=self.condition), (left, right))

    def _substeps(self, y: sympy.Expr) -> Iterator[Substep]:
        *before, integrals = self.integrals(y)
        (left, right), x, waves = integrals.sides, y.point, self.exponentials
        function, of_function = left.variables[0], 1 / left.function
        factor, varying = right.as_independent(sympy.Integral, as_Add=False)
        is_constant = varying.function == 1
        done = factor * (x - self.point) if is_constant else with_antiderivatives(right)
        line = linear_parts(of_function, function) if of_function != 1 else None
        ratio = of_function.xreplace({function: y}) / of_function.xreplace({function: self.start})
        yield from before
        if line and self.settles:  # the logarithm is seen at a glance
            yield replace(integrals, sides=(left, sympy.log(ratio ** line[0]), done), also_claims=(integrals.sides,))
            return
        yield integrals
        if of_function == 1:
            if not is_constant and done.has(Between):
                yield Substep(Lead("integrals_done"), (y - self.start, done))
        elif line:
            logarithm = sympy.log(1 + line[0] * y / line[1] if self.start == 0 and line[1] != 0 else ratio)
            if waves is not None and line[0] != 1 and waves.rate.is_Atom:
                lead = Lead("multiplied_into_rate", factor=line[0], rate=waves.rate)
                yield Substep(lead, (logarithm, waves.rate * (x - self.point)))
            else:
                yield Substep(Lead("logarithm_found"), (logarithm / line[0], with_limits_put_in(done)))
        elif not (integrated := with_antiderivatives(left)).has(sympy.Integral):
            yield Substep(Lead("integrals_done"), (with_limits_put_in(integrated), with_limits_put_in(done)))


def _as_variable(function: Function) -> Quantity:
    """The function's symbol, to integrate over."""
    variable = Quantity(f"{function.name}_running", function.unit.text)
    variable.quantity_kind, variable.symbol = function.quantity_kind, function.symbol
    return variable
