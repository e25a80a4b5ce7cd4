"""Makes several equations into one with a single unknown."""

from dataclasses import dataclass

import sympy

from derive.solver.steps import Kind, Lead, Opening, Rule, Setting, Sides, Step, Substep


@dataclass(frozen=True, eq=False)
class Substituted(Rule):
    kind = Kind.SUBSTITUTED
    into: Step
    put_in: tuple[Step, ...]
    uncancelled: Sides | None = None
    """P = a·P/ln(…), if the step goes on to cancel P."""

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("cancelled" if self.uncancelled else "substituted", refs=self.put_in, into=self.into)

    def opening(self, step: Step) -> Opening | None:
        if self.uncancelled is None or sympy.denom(self.uncancelled[1]) != step.sides[0]:
            return None
        shared, (logarithm, ratio) = self.uncancelled[0], step.sides
        substeps = (
            Substep(Lead("substituted", refs=self.put_in, into=self.into), self.uncancelled),
            Substep(Lead("factor_shown"), (shared, ratio * shared / logarithm)),
        )
        return Opening(substeps, Lead("factor_cancelled", factor=shared))
