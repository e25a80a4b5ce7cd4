"""Brings the balances on an element to one equation, solved for the highest derivative."""

from dataclasses import dataclass

import sympy

from derive.solver.algebra.structure import linear_parts
from derive.solver.detail import Detail
from derive.solver.steps import Kind, Lead, Opening, Rule, Setting, Sides, Step, Substep


@dataclass(frozen=True, eq=False)
class DifferentialEquation(Rule):
    kind = Kind.DIFFERENTIAL_EQUATION
    balances: tuple[Step, ...]
    combined: Sides
    """The one equation that they make, before it is rearranged."""

    def printed_from(self, step: Step) -> Detail:
        declared = self.balances[0].sides
        only_divides = len(self.balances) == 1 and declared == self.combined and self.divisor(step) is not None
        return Detail.FULL if only_divides else Detail.BRIEF

    def lead(self, step: Step, setting: Setting) -> Lead:
        if len(self.balances) > 1:
            return Lead("equation_from_many", refs=self.balances)
        divisor = self.divisor(step)
        if divisor is None or divisor.is_number or self.balances[0].sides != self.combined:
            return Lead("equation_from_one", refs=self.balances)
        return Lead("divided_in", refs=self.balances, factor=divisor)

    def opening(self, step: Step) -> Opening | None:
        divisor = self.divisor(step)
        if divisor is None or divisor.is_number or any(each.sides == self.combined for each in self.balances):
            return None
        lead = Lead("balances_combined" if len(self.balances) > 1 else "reduced", refs=self.balances)
        return Opening((Substep(lead, self.combined),), Lead("divided", factor=divisor))

    def divisor(self, step: Step) -> sympy.Expr | None:
        """What the highest derivative is multiplied by, as it stands on its own side."""
        holding = [side for side in self.combined if side.has(step.sides[0])]
        parts = linear_parts(holding[0], step.sides[0]) if len(holding) == 1 else None
        return parts[0] if parts else None
