"""Whether two sides are equal, even while some of their symbols have only trial values."""

from derive.check.judge.run.context import RunContext
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.values.comparing import (
    ROUGHLY,
    UNSEEN_ROUNDING,
    Side,
    conventions_for,
    has_data,
)
from derive.check.judge.values.terms import (
    SI,
    Convention,
    Equation,
    Variable,
)


class EqualityTester:
    def __init__(self, context: RunContext, outcome: Outcome) -> None:
        self._program, self._comparer = context.program, context.comparer
        is_rough = any(sign == "≈" for sign, _ in outcome.claim.chain.links)
        self.slack = ROUGHLY if is_rough else UNSEEN_ROUNDING

    def is_loose(self, side: Side) -> bool:
        return not self._program.is_steady(side.term)

    def holds(self, left: Side, right: Side) -> bool:
        comparer = self._comparer
        amounts = comparer.amounts(left, {})
        if not self.is_loose(left) and not self.is_loose(right):
            return bool(
                comparer.agreeing(amounts, right, {}, self.slack) or comparer.agreeing_somehow(amounts, right, {})
            )
        if not self.is_loose(left) or not self.is_loose(right):
            ancestors = self._ancestors(left, right)
            if not any(isinstance(each.definition, Equation) and self._program.is_loose([each]) for each in ancestors):
                return self._is_zero(left, right)
        return any(self._holds_in(each, left, right) for each in conventions_for([left.term, right.term]))

    def convention_of(self, formula: Side, others: list[Side]) -> Convention:
        """The units in which the formula equals the next side.

        Failing that, the student's, if it uses results not in SI.
        """
        for convention in conventions_for([formula.term, others[0].term]) if others else ():
            if self._holds_in(convention, formula, others[0]):
                return convention
        is_written = any(each.definition and not each.is_in_si for each in formula.term.variables)
        ways = list(conventions_for([formula.term]))
        return next((each for each in ways if each.as_written == is_written), ways[0])

    def _is_zero(self, *sides: Side) -> bool:
        """Whether two sides are equal to within floating-point error, as when the terms with trial values cancel."""
        terms = [side.term for side in sides]
        gap = self._program.gap(Equation(terms[0], terms[1]))[0]
        return abs(gap) <= 1e-9 * self._program.size(terms, SI, {})

    def _ancestors(self, *sides: Side) -> list[Variable]:
        return [
            each for side in sides for variable in side.term.variables for each in self._program.among(variable.reach)
        ]

    def _holds_in(self, convention: Convention, left: Side, right: Side) -> bool:
        """Whether the sides are equal in these units, and stay equal when the trial values are changed.

        That is so only for an identity, or for a consequence of an earlier equation.
        """
        program, terms = self._program, [left.term, right.term]

        def share() -> float:
            """The relative gap, less what rounding explains."""
            gap, error = program.gap(Equation(left.term, right.term, convention), with_drift=True)
            return (abs(gap) - error) / (program.size(terms, convention, {}) or 1.0)

        if not share() <= UNSEEN_ROUNDING:
            return False
        is_rough = any(map(has_data, terms)) or any(each.drift for term in terms for each in term.variables)
        with program.trial():
            program.move_trial_values(program.free_inputs(each for term in terms for each in term.variables), 1.3)
            return not share() > (UNSEEN_ROUNDING if is_rough else 1e-7)
