"""Integrates a differential equation, with constants of integration."""

from dataclasses import dataclass

import sympy

from derive.model.quantities import IntegrationConstant
from derive.solver.detail import Detail
from derive.solver.rules.differential_equation import DifferentialEquation
from derive.solver.steps import Kind, Lead, Opening, Rule, Setting, Step, Substep


@dataclass(frozen=True)
class Separation:
    """dy/`of_function` = `of_coordinate`·dx"""

    of_function: sympy.Expr
    of_coordinate: sympy.Expr
    are_worth_a_line: bool = True


@dataclass(frozen=True)
class Exponentials:
    """The equation y⁽ⁿ⁾ = `coefficient`·(y − `steady`), with n the `order`. `sign` is the coefficient's, or 0."""

    order: int
    sign: int
    rate: sympy.Expr
    coefficient: sympy.Expr
    steady: sympy.Expr

    def standard_form(self, equation: Step, y: sympy.Expr) -> Substep:
        sides = (y.function.slope(y.point, self.order), self.coefficient * (y - self.steady))
        return Substep(Lead("standard_form", refs=equation), sides)


@dataclass(frozen=True, eq=False)
class Separated(Rule):
    kind = Kind.SEPARATED
    equation: Step

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("separated" if setting.follows else "separated_in", refs=self.equation)


@dataclass(frozen=True, eq=False)
class Integrated(Rule):
    kind = Kind.INTEGRATED
    equation: Step

    def printed_from(self, step: Step) -> Detail:
        return Detail.NORMAL if step.formula.has(IntegrationConstant) else Detail.BRIEF

    def lead(self, step: Step, setting: Setting) -> Lead:
        rule = self.equation.rule if self.equation in setting.folded else None
        divisor = rule.divisor(self.equation) if isinstance(rule, DifferentialEquation) else None
        if divisor is not None and not divisor.is_number:
            return Lead("divided_and_integrated", refs=self.equation, factor=divisor)
        return Lead("integrated" if setting.follows else "integrated_in", refs=self.equation)


@dataclass(frozen=True, eq=False)
class GeneralSolution(Rule):
    kind = Kind.GENERAL_SOLUTION
    equation: Step
    working: Step | None
    """The line that is integrated, if it is not the equation itself."""
    separation: Separation | None
    exponentials: Exponentials | None

    def lead(self, step: Step, setting: Setting) -> Lead:
        if self.working is None or self.working in setting.folded:
            return Lead("general_solution" if setting.follows else "general_solution_of", refs=self.equation)
        phrase = "integrated_again" if isinstance(self.working.rule, Integrated) else "integrated_to_solution"
        return Lead(phrase, refs=self.working)

    def opening(self, step: Step) -> Opening | None:
        waves, y = self.exponentials, step.sides[0]
        if waves is None:
            return None
        if waves.order == 1 and self.working is not None:
            (constant,) = step.formula.atoms(IntegrationConstant) - waves.steady.atoms(IntegrationConstant)
            sides = (sympy.log((y - waves.steady) / constant), waves.rate * y.point)
            return Opening((Substep(Lead("logarithm_with_constant"), sides),), Lead("exponentiated_to_solution"))
        phrase = "one_exponential" if waves.order == 1 else "real_roots" if waves.sign > 0 else "imaginary_roots"
        closing = Lead(
            phrase + "_forced" * (waves.steady != 0), rate=waves.rate, steady=waves.steady, refs=self.equation
        )
        standard = waves.standard_form(self.equation, y)
        is_seen = self.equation.sides[0] == standard.sides[0] and waves.steady.is_Atom
        return Opening((standard,) * (not is_seen and standard.sides != self.equation.sides), closing)
