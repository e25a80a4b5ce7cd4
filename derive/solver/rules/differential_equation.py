"""Brings the balances on an element to one equation, solved for the highest derivative."""

from dataclasses import dataclass
from itertools import permutations

import sympy

from derive.model.functions import FunctionValue
from derive.solver.algebra.structure import linear_parts
from derive.solver.detail import Detail
from derive.solver.steps import Kind, Lead, Opening, Rule, Setting, Sides, Step, Substep


@dataclass(frozen=True, eq=False)
class DifferentialEquation(Rule):
    kind = Kind.DIFFERENTIAL_EQUATION
    balances: tuple[Step, ...]
    combined: Sides
    """The one equation that the balances make, before it is rearranged."""

    def printed_from(self, step: Step) -> Detail:
        declared = self.balances[0].sides
        only_divides = len(self.balances) == 1 and declared == self.combined and self.divisor(step) is not None
        return Detail.FULL if only_divides else Detail.BRIEF

    def lead(self, step: Step, setting: Setting) -> Lead:
        divisor = self.divisor(step)
        if len(self.balances) > 1:
            is_divided = divisor is not None and not divisor.is_number
            if is_divided and (pair := self._differentiated_into()):
                return Lead("differentiated_and_divided", refs=pair[0], into=pair[1], factor=divisor)
            fields = {"factor": divisor} if is_divided else {}
            return Lead("combined_and_divided" if is_divided else "equation_from_many", refs=self.balances, **fields)
        if divisor is None or divisor.is_number or self.balances[0].sides != self.combined:
            return Lead("equation_from_one", refs=self.balances)
        return Lead("divided_in", refs=self.balances, factor=divisor)

    def opening(self, step: Step) -> Opening | None:
        divisor = self.divisor(step)
        if divisor is None or divisor.is_number or any(each.sides == self.combined for each in self.balances):
            return None
        pair = self._differentiated_into()
        factors = sympy.Mul.make_args(pair[0].formula) if pair else ()
        if pair and sum(each.has(pair[0].sides[0].point) for each in factors) > 1:
            lead, detail = Lead("product_rule", refs=pair[0], into=pair[1]), Detail.NORMAL
        elif len(self.balances) > 1:
            lead, detail = Lead("balances_combined", refs=self.balances), Detail.FULL
        else:
            lead, detail = Lead("reduced", refs=self.balances), Detail.NORMAL
        return Opening((Substep(lead, self.combined),), Lead("divided", factor=divisor), detail)

    def _differentiated_into(self) -> tuple[Step, Step] | None:
        """Of two balances, the one that gives a function and the one that uses only that function's slope."""
        for line, other in permutations(self.balances) if len(self.balances) == 2 else ():
            value = line.sides[0]
            if isinstance(value, FunctionValue) and not value.order:
                held = {each for side in other.sides for each in side.atoms(FunctionValue) if each.has(value.function)}
                if held == {value.function.slope(value.point)}:
                    return line, other
        return None

    def divisor(self, step: Step) -> sympy.Expr | None:
        """The coefficient of the highest derivative in the combined equation, if the derivative is on one side only."""
        holding = [side for side in self.combined if side.has(step.sides[0])]
        parts = linear_parts(holding[0], step.sides[0]) if len(holding) == 1 else None
        return parts[0] if parts else None


@dataclass(frozen=True, eq=False)
class Restated(DifferentialEquation):
    """A differential equation that the next line rewrites in standard form, so only full detail prints it."""

    def printed_from(self, step: Step) -> Detail:
        return Detail.FULL
