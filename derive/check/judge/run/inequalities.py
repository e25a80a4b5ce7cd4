"""Runs an inequality. One that has an unknown in it fixes that unknown, and any other is compared."""

import itertools
import math
from dataclasses import replace

from derive.check.judge.run.context import RunContext
from derive.check.judge.run.outcomes import Failure, Outcome
from derive.check.judge.values.comparing import UNSEEN_ROUNDING, Side, stated
from derive.check.judge.values.terms import Op, Point, Variable
from derive.check.symbols.reference import Reference, shift_between


class Inequalities:
    def __init__(self, context: RunContext, reference: Reference) -> None:
        self._context, self._program, self._scope, self._comparer = (
            context,
            context.program,
            context.scope,
            context.comparer,
        )
        self._reference = reference
        self._has_limits = any(each.relation != "=" for each in reference.solution.problem.equations)

    def is_just_met(self, sign: str, left: Side, right: Side, sides: list[Side]) -> bool:
        """Whether to run this relation as an equality.

        An inequality is run so if it fixes a sought unknown, or if the problem has limits and its sides are equal.
        """
        if sign in "=≈≠":
            return sign != "≠"
        pair = (left, right)
        bound = next((stated(side) for side in pair if side.number), None)
        is_plain = bound is not None and any(side.term.op is Op.VARIABLE for side in pair)
        if is_plain and bound:
            trial = Variable(value=bound.value, error=bound.rounding, dimension=bound.dimension, scale=bound.scale)
            known = self._context.recogniser.known(replace(trial, is_in_si=bound.is_in_si))
            is_result = bool(known and known.quantity in self._reference.solution.problem.asked)
            if not bound.value or not (is_result or (self._has_limits and sign in "≤≥")):
                return False
        variables = [each for side in sides[: right.index + 1] for each in side.term.variables]
        if left.index and not self._program.is_loose(each for side in pair for each in side.term.variables):
            return False
        if any(map(self._context.unknowns.is_sought, self._program.free_inputs(variables))):
            return True
        amounts = self._comparer.amounts(left, {})
        return self._has_limits and bool(self._comparer.agreeing(amounts, right, {}))

    def compare(self, outcome: Outcome, sign: str, left: Side, right: Side, points: list[Point]) -> None:
        variables = {each for side in (left, right) if not side.number for each in side.term.variables}
        outcome.uses |= variables
        verdicts = [self._is_ordered(sign, left, right, point) for point in points]
        if None in verdicts or self._program.is_loose(variables):
            outcome.is_open = True
        elif all(verdicts):
            outcome.compared |= variables
            outcome.is_open |= sign in "≤≥" and self._is_loose_bound(left, right)
        else:
            outcome.failure = outcome.failure or Failure(left, right, "inequality")

    def _is_loose_bound(self, left: Side, right: Side) -> bool:
        """Whether the inequality only bounds an asked largest or least value.

        Such a bound is true, but is no answer.
        """
        is_asked = left.term.op is Op.VARIABLE and self._scope.is_asked(getattr(left.node, "key", ""))
        return self._has_limits and is_asked and bool(right.number and stated(right).value)

    def _is_ordered(self, sign: str, left: Side, right: Side, point: Point) -> bool | None:
        """Whether the inequality holds at the point, or None if that cannot be told.

        A bare number may be in any unit, so it is enough that one reading holds.
        """
        pairs = list(itertools.product(*(self._comparer.amounts(side, point) for side in (left, right))))
        for first, second in pairs:
            factors = {each.factor for side in (left, right) for each in side.term.variables}
            is_bare = not (first.is_in_si and second.is_in_si)
            shift = shift_between(first.scale, second.scale)
            for factor in {1.0} | ({*factors, *(1 / each for each in factors)} if is_bare else set()):
                gap = first.value * factor + shift - second.value
                margin = first.error * factor + second.error + UNSEEN_ROUNDING * abs(second.value) * (sign in "≤≥")
                if (gap <= margin and sign in "<≤") or (gap >= -margin and sign in ">≥") or (sign == "≠" and gap):
                    return True
        return False if pairs and all(math.isfinite(a.value - b.value) for a, b in pairs) else None
