"""Puts constants or other functions into a function's line."""

from dataclasses import dataclass

from derive.solver.detail import Detail
from derive.solver.rules.hyperbolic import into_hyperbolic
from derive.solver.steps import Kind, Lead, Opening, Rule, Setting, Step


@dataclass(frozen=True, eq=False)
class FunctionForm(Rule):
    kind = Kind.FUNCTION
    into: Step
    put_in: tuple[Step, ...]

    def printed_from(self, step: Step) -> Detail:
        return Detail.BRIEF

    def lead(self, step: Step, setting: Setting) -> Lead:
        if self.put_in:
            return Lead("function", refs=self.put_in, into=self.into)
        return Lead("hence" if setting.follows else "isolated", refs=self.into)

    def opening(self, step: Step) -> Opening | None:
        if self.into.kind is not Kind.GENERAL_SOLUTION:
            return None
        substituted = self.into.formula.xreplace({each.sides[0]: each.formula for each in self.put_in})
        return into_hyperbolic(Lead("substituted", refs=self.put_in, into=self.into), substituted, step)
