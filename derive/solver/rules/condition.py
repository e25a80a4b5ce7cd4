"""Puts general solutions into a boundary or initial condition."""

from dataclasses import dataclass

import sympy

from derive.solver.rules.derivative import derivatives_first
from derive.solver.steps import Kind, Lead, Opening, Rule, Setting, Step


@dataclass(frozen=True, eq=False)
class Condition(Rule):
    kind = Kind.CONDITION
    condition: Step
    solutions: tuple[Step, ...]

    def lead(self, step: Step, setting: Setting) -> Lead:
        phrase = "conditions" if setting.is_one_of_several else "condition"
        return Lead(phrase, refs=self.solutions, into=self.condition)

    def opening(self, step: Step) -> Opening | None:
        # A solution that was found by integrating has its derivatives printed above it.
        unseen = [each for each in self.solutions if all(used.kind is not Kind.INTEGRATED for used in each.uses)]
        return derivatives_first(self.condition.sides, unseen)

    def company(self) -> object:
        return Condition


@dataclass(frozen=True, eq=False)
class Bounded(Rule):
    """A constant is zero, since its term is infinite where the condition stands."""

    kind = Kind.BOUNDED
    condition: Step
    solutions: tuple[Step, ...]

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("bounded", refs=self.solutions, into=self.condition)


@dataclass(frozen=True, eq=False)
class StaysFinite(Rule):
    """A constant is zero, since its term is infinite at an end of the span, though no condition stands there."""

    kind = Kind.BOUNDED
    solution: Step
    point: sympy.Expr

    def lead(self, step: Step, setting: Setting) -> Lead:
        value = self.solution.sides[0]
        at = sympy.Eq(value.point, self.point, evaluate=False)
        return Lead("stays_finite", refs=self.solution, symbol=value, point=at)
