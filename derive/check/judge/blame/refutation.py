"""Decides whether a claim that does not hold is surely wrong, or may only have been misread."""

from contextlib import suppress
from dataclasses import replace

from derive.check.hints.diagnosis import Diagnosis, Mismatch, diagnose
from derive.check.judge.blame.spread import Spread
from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.confirm.answers import Attempt
from derive.check.judge.confirm.evidence import Evidence, as_known
from derive.check.judge.findings import Finding
from derive.check.judge.run.outcomes import Failure, Outcome
from derive.check.judge.run.running import Run
from derive.check.judge.run.unknowns import same_shape
from derive.check.judge.values.comparing import conventions_for, has_data
from derive.check.judge.values.evaluation import ANTIDERIVATIVE_FROM
from derive.check.judge.values.terms import Op, Variable, summands

_MAY_BE_NOTATION = frozenset({"inverse", "prefix", "prefix_of", "scale", "kelvin", "power", "degrees"})
"""Slips that mend a line which was only written loosely, with a bracket or a conversion left to the reader."""


class Refuter:
    def __init__(self, evidence: Evidence, spread: Spread) -> None:
        self._evidence, self._truth, self._run, self._spread = evidence, evidence.truth, evidence.run, spread
        answers = evidence.answers
        near, wrong = (
            set().union(*(spread.ancestors(each.variable.origin or 0) for each in group[:20]))
            for group in (answers.near, answers.wrong)
        )
        self._approximate = near - wrong | evidence.from_a_first_guess
        """The claims that lead to an answer that is nearly right, or belong to the first pass of an iteration."""
        self._refutations: dict[int, Finding | None] = {}

    def fault_in(self, outcome: Outcome) -> Finding | None:
        if outcome.claim.is_supposed or outcome.index in self._evidence.true:
            return None
        if outcome.failure and (finding := self._broken_link(outcome, outcome.failure)):
            return finding
        return None if outcome.index in self._spread.tainted else self.refutation(outcome)

    def _broken_link(self, outcome: Outcome, failure: Failure) -> Finding | None:
        """The finding for a line that fails in the student's own run, if it is surely wrong.

        Such a line disagrees with itself, or with what the lines before it give.
        """
        evidence, left, right = self._evidence, failure.left.term, failure.right.term
        is_arithmetic = not left.has(Op.VARIABLE, Op.CALL) and not right.has(Op.VARIABLE, Op.CALL)
        is_result = bool(failure.right.number and outcome.results)
        if outcome.index in self._spread.tainted and not (is_arithmetic or (is_result and failure.reason == "false")):
            return None
        if (
            not is_arithmetic
            and not outcome.results
            and (left.has(Op.CALL) or not outcome.parents <= evidence.confirmed)
        ):
            return None  # either this line or an earlier one is wrong, or the function is that of another layer
        finding = Finding(outcome, failure=failure, diagnosis=diagnosis_of(failure, self._run, outcome))
        is_supported = any(each in evidence.supported for each in outcome.results)
        if is_supported and left.op is Op.VARIABLE and failure.left.index:  # only a second name for a right value
            return None
        if failure.reason == "earlier":
            is_wrong = is_result and not is_supported and outcome.rests_on <= evidence.confirmed
        elif self._truth.in_solution_symbols or (failure.is_conversion and is_result and outcome.results[0].key):
            is_wrong = True
        elif failure.reason == "inequality":
            is_wrong = is_arithmetic and not outcome.claim.has_words
        elif self._may_be_misread(failure) or (evidence.is_all_answered and _is_a_remark(outcome)):
            is_wrong = False
        elif is_supported or (evidence.is_all_answered and not is_arithmetic):
            is_loose = is_supported and any(each.kind in _MAY_BE_NOTATION for each in finding.diagnosis.slips)
            is_wrong = failure.reason == "false" and finding.diagnosis.is_structural and not is_loose
        else:
            is_wrong = not (is_arithmetic and outcome.claim.has_words and failure.left.number)
        return finding if is_wrong else None

    def _may_be_misread(self, failure: Failure) -> bool:
        """Whether the failure may be our misreading.

        A symbol's meaning may be a guess, or it may stand in a general formula for whatever number is put in its place.
        """
        left, right = failure.left.term, failure.right.term
        is_general = not failure.right.number and left.has(Op.VARIABLE) and same_shape(left, right) is not None
        named = (each for each in (*left.variables, *right.variables) if each.quantity is not None)
        return is_general or not all(self._truth.is_sure(each.key) for each in named)

    def refutation(self, outcome: Outcome) -> Finding | None:
        """The finding for a claim that is false with the true values, if its symbols are sure enough to say so."""
        if outcome.index not in self._refutations:
            self._refutations[outcome.index] = self._refutation(outcome)
        return self._refutations[outcome.index]

    def _refutation(self, outcome: Outcome) -> Finding | None:
        evidence, truth = self._evidence, self._truth
        tried = truth.run.outcomes[outcome.index]
        failure = tried.failure
        if not failure or failure.reason == "earlier" or not self._may_be_refuted(outcome):
            return None
        if failure.reason == "direction":
            return None if outcome.claim.has_words else Finding(outcome, failure=failure)
        ancestors = truth.ancestors(tried)
        unknowns = list(filter(truth.is_unknown, ancestors))
        if not unknowns or not self._rests_on_sure_ground(outcome, tried, ancestors):
            return None
        finding = Finding(outcome, failure=failure, diagnosis=diagnosis_of(failure, truth.run, outcome))
        self._name_the_value(finding, failure)
        unsure = [each for each in unknowns if not truth.is_sure(each.key)]
        if failure.reason == "inequality":
            is_plain = all(side.term.op is Op.VARIABLE or side.number for side in tried.sides)
            return finding if is_plain and not unsure and not outcome.claim.has_words else None
        has_law = any(each.formula for each in ancestors)  # whose variable the student may count from elsewhere
        # A second variable may depend on the first, as a local coefficient does.
        has_second_variable = len(tried.points[0].keys() - {ANTIDERIVATIVE_FROM}) > 1
        is_aside = has_law or has_second_variable or (evidence.is_all_answered and _is_a_remark(outcome))
        if self._is_other_direction(finding, unsure) or (is_aside and not truth.in_solution_symbols):
            return None
        is_borne_out = finding.diagnosis.is_structural and len(unsure) <= 1
        is_borne_out |= len(unsure) > 1 and bool(finding.diagnosis.slip) and not evidence.is_all_answered
        if (truth.in_solution_symbols and not unsure) or (
            is_borne_out and all(len(v.key) > 1 or v.parameters for v in unsure)
        ):
            return finding
        if any(not each.parameters for each in unsure):
            return None
        return finding if not evidence.is_all_answered or self._is_beyond_doubt(tried, failure, ancestors) else None

    def _is_other_direction(self, finding: Finding, unsure: list[Variable]) -> bool:
        """Whether the line only defines a quantity with the opposite sign.

        Which way a flow counts is the student's choice.
        """
        is_defined = any(each.key == result.key for each in unsure for result in finding.outcome.results)
        return is_defined and any(each.kind == "sign" for each in finding.diagnosis.slips)

    def _name_the_value(self, finding: Finding, failure: Failure) -> None:
        """Makes the finding report a wrong value, not a false equation, if the line's own arithmetic holds."""
        subject, outcome = failure.left.term.variable, finding.outcome
        quantity = subject.first.quantity if subject and failure.left.term.op is Op.VARIABLE else None
        variable = next((each for each in outcome.results if subject and each.key == subject.key), None)
        if not variable or quantity is None or outcome.failure or variable not in self._evidence.settled:
            return
        if failure.reason == "false" and (miss := self._evidence.recogniser.miss(variable, quantity)):
            finding.variable, finding.needed, finding.meant = variable, miss.aim, as_known(quantity)
            finding.failure, finding.attempt = None, Attempt(variable, quantity, miss)
            mended = finding.diagnosis.mended
            finding.diagnosis = replace(finding.diagnosis, mended=mended if mended and mended[0] else None)

    def _may_be_refuted(self, outcome: Outcome) -> bool:
        is_one_root = outcome.is_another_root or any(each.is_alternative for each in outcome.claim.neighbours[:9])
        is_excused = outcome.index in self._evidence.confirmed or outcome.index in self._approximate
        return not (is_one_root or is_excused or outcome.claim.is_supposed or self._names_a_rise(outcome))

    def _names_a_rise(self, outcome: Outcome) -> bool:
        """Whether the claim is like `u = T − T_a`, which only defines u, whichever functions the two were taken for."""
        sides = self._truth.run.outcomes[outcome.index].sides
        if self._truth.in_solution_symbols or len(sides) != 2 or sides[0].term.op is not Op.CALL or sides[0].term.value:
            return False
        terms = [term for _, term in summands(sides[1].term)]
        return sorted(term.op for term in terms) == [Op.VARIABLE, Op.CALL] and bool(sides[0].term.coordinates)

    def _rests_on_sure_ground(self, outcome: Outcome, tried: Outcome, ancestors: list[Variable]) -> bool:
        """Whether all that the claim uses is confirmed. Only the constants of a general solution may be left open."""
        confirmed, program = self._evidence.confirmed, self._truth.run.program
        own = [v for v in ancestors if v.origin not in (None, outcome.index) and v.first.quantity is None]
        quotes = any(side.term.has(Op.COPY) for side in outcome.sides if not side.number)
        quotes |= outcome.sides[0].term.op is not Op.VARIABLE and outcome.sides[-1].term.has(Op.COPY)
        if any(each.origin not in confirmed or each.is_borrowed for each in own) or (
            quotes and not outcome.parents <= confirmed
        ):
            return False
        first = tried.sides[0].term
        is_form = first.op is Op.CALL and bool(first.coordinates) and not tried.sides[-1].term.has(Op.CALL)
        return is_form or not program.is_loose(ancestors)

    def _is_beyond_doubt(self, tried: Outcome, failure: Failure, ancestors: list[Variable]) -> bool:
        """Whether a false line can be called wrong although all the answers are right.

        It must be in the paper's own symbols, or give a formula for the problem's only function of that dimension.
        """
        scope = self._run.scope
        is_trial = any(
            (each.origin or 0) > tried.index
            for v in tried.uses
            for each in scope.history.get(v.key, ())[-12:]
            if v.quantity is not None and not each.repeats
        )
        if all(scope.is_printed(each.key) for each in ancestors) and not tried.claim.has_words and not is_trial:
            return True
        function = failure.left.term.variable if failure.left.term.op is Op.CALL and tried.points[0] else None
        if function is None or function.quantity is None or self._truth.run.program.is_loose(ancestors):
            return False
        alike = [
            each for each in self._run.reference.functions if each.unit.dimension == function.quantity.unit.dimension
        ]
        return len(alike) == 1 and not has_data(failure.right.term)


def _is_a_remark(outcome: Outcome) -> bool:
    """Whether the claim is an approximation, or a sentence that names no result.

    Beside right answers, such a claim is likelier to be misread than wrong.
    """
    is_rough = any(sign == "≈" for sign, _ in outcome.claim.chain.links)
    return is_rough or (outcome.claim.has_words and not any(each.key for each in outcome.results))


def diagnosis_of(failure: Failure, run: Run, outcome: Outcome) -> Diagnosis:
    """The slip that would make the two sides equal, in any of the ways in which they may be meant."""
    left, right = failure.left, failure.right
    if failure.reason in ("undefined", "inequality", "direction"):
        return Diagnosis()
    editable = [side.term.op not in (Op.VARIABLE, Op.CALL) for side in (left, right)]
    editable[1] &= not (right.number and editable[0] and not right.unit)
    margin = sum(each.rounding for each in failure.amounts)
    run.program.budget.next_task()
    with suppress(OutOfStepsError, RecursionError):
        for convention in list(conventions_for([left.term, right.term]))[:3]:
            sides = (editable[0], editable[1]) if any(editable) else (True, True)
            mismatch = Mismatch(left.term, right.term, (convention, convention), failure.points, margin, sides)
            if (found := diagnose(mismatch, run, outcome.index)).slips:
                return found
    return Diagnosis()
