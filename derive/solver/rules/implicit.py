"""Integrates a separable equation from its initial condition, to a relation between the function and its coordinate."""

from dataclasses import dataclass

import sympy

from derive.solver.detail import Detail
from derive.solver.rules.numeric import NumericFunction
from derive.solver.rules.standard_form import Proved, in_case
from derive.solver.rules.undoing import undoing
from derive.solver.steps import Case, Kind, Lead, Opening, Rule, Setting, Sides, Step, Substep


@dataclass(frozen=True, eq=False)
class ImplicitSolution(Proved):
    kind = Kind.INTEGRATED
    equation: Step
    condition: Step
    integrals: Sides
    fractions: Sides
    """The integrand and its partial fractions, if it has any."""
    inner: sympy.Expr | None
    """The expression that is substituted as a new variable, such as √h."""
    cases: tuple[Case, ...]

    def printed_from(self, step: Step) -> Detail:
        return Detail.BRIEF

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("integrated_to_relation", refs=self.equation, condition=self.condition)

    def opening(self, step: Step) -> Opening:
        lead = in_case("limits_in", self.cases, refs=self.equation, condition=self.condition)
        parted = [Substep(Lead("partial_fractions"), self.fractions)] if self.fractions else []
        closing = Lead("integrals_done") if self.inner is None else Lead("integrals_substituted", symbol=self.inner)
        return Opening((Substep(lead, self.integrals), *parted), closing)


@dataclass(frozen=True, eq=False)
class SolvedForFunction(Rule):
    kind = Kind.FUNCTION
    relation: Step

    def printed_from(self, step: Step) -> Detail:
        return Detail.BRIEF

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("hence" if setting.follows else "isolated", refs=self.relation)

    def opening(self, step: Step) -> Opening | None:
        return undoing(self.relation, step.sides[0])


@dataclass(frozen=True, eq=False)
class Inverted(NumericFunction):
    """The function's values, found numerically from its implicit solution."""

    is_needed: bool = True

    @property
    def is_silent(self) -> bool:
        return not self.is_needed

    def lead(self, step: Step, setting: Setting) -> Lead:
        function = step.targets[0]
        return Lead("inverted", refs=self.equations, symbol=function.everywhere, coordinate=function.coordinate)
