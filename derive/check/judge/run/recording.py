"""Notes in a claim's outcome what it sets, what it compares and where it fails."""

from derive.check.judge.run.context import RunContext
from derive.check.judge.run.outcomes import Failure, Outcome, Reason
from derive.check.judge.values.comparing import (
    ROUGHLY,
    Amount,
    Side,
    has_data,
    have_unlike_units,
    stated,
)
from derive.check.judge.values.literals import zero_of
from derive.check.judge.values.terms import (
    SI,
    UnlikeTermsError,
    Variable,
    dimension_of,
    term_for,
)
from derive.sheet.maths import notation as n


class Recorder:
    def __init__(self, context: RunContext, outcome: Outcome) -> None:
        self._program, self._scope, self._comparer, self._context = (
            context.program,
            context.scope,
            context.comparer,
            context,
        )
        self._outcome = outcome

    def fail(self, left: Side, right: Side, reason: Reason = "false", *amounts: Amount) -> None:
        if reason == "false" and len(amounts) == 2 and have_unlike_units(*amounts):
            reason = "dimension"
        if reason == "false" and any(map(_adds_unlike_terms, (left, right))):
            reason = "unlike_terms"
        self._outcome.failure = self._outcome.failure or Failure(left, right, reason, amounts)

    def note_equal(self, *sides: Side) -> None:
        self._outcome.compared |= {each for side in sides if not side.number for each in side.term.variables}

    def amount_of(self, variable: Variable) -> Amount:
        return self._comparer.amount(Side(n.Row(()), term_for(variable)), SI, {})

    def variable(self, amount: Amount, run: list[Side], subject: Side | None) -> Variable:
        """Builds the variable that has a chain's value, without adding it to the program."""
        named = subject.variable if subject else None
        variable = Variable(named.key if named else "", subject.node if subject else None, origin=self._outcome.index)
        variable.definition, variable.dimension, variable.scale = amount.rule, amount.dimension, amount.scale
        variable.is_in_si, variable.stays_in_celsius = amount.is_in_si, self._scope.stays_in_celsius(variable.key)
        variable.is_point = bool(variable.key) and self._scope.is_point(variable.key)
        if not subject and self._outcome.claim.chain.links:
            first = self._outcome.sides[0].node
            variable.symbol = first if isinstance(first, n.Call | n.Evaluated | n.Sym) else None
        last = next((side for side in reversed(run) if side.number), None)
        way = self._comparer.conversion(amount, stated(last), ROUGHLY) if last else None
        if last and way:
            factor, number = way[0], stated(last)
            variable.stated, variable.rounding = (number.value - way[1]) / factor, number.rounding / factor
            variable.factor, variable.unit = (last.unit.factor / factor, last.unit) if last.unit else (1 / factor, None)
            variable.zero = zero_of(last.unit) if last.unit else 0.0
        return variable

    def add(self, variable: Variable) -> Variable:
        self._program.add(variable)
        if variable.stated is not None:
            variable.drift = abs(variable.stated - variable.value)
        self._outcome.results.append(variable)
        self._scope.name(variable)
        if not self._program.is_loose([variable]):
            self._context.literals.results.append(variable)
        return variable


def _adds_unlike_terms(side: Side) -> bool:
    try:
        dimension_of(side.term)
    except UnlikeTermsError:
        return not has_data(side.term)
    return False
