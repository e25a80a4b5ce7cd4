"""Finds the claim to blame for each wrong value, and then the claims that are false in themselves."""

from dataclasses import replace

from derive.check.hints.diagnosis import Diagnosis
from derive.check.judge.answers import Attempt
from derive.check.judge.evidence import Evidence, as_known
from derive.check.judge.findings import Finding
from derive.check.judge.named_values import wrong_named_values
from derive.check.judge.outcomes import Outcome
from derive.check.judge.refutation import Refuter, diagnosis_of
from derive.check.judge.repair import Repair, Repairer
from derive.check.judge.spread import Spread
from derive.check.judge.unwritten import Unwritten
from derive.check.symbols.catalogue import Rank

_MOST_REPAIRS = 6
_IN_THE_NUMBERS = frozenset({"swap", "prefix", "prefix_of", "kelvin", "scale", "degrees", "miscopied"})
"""Slips that are made in putting the numbers in, and so are not a formula's."""


def blame(evidence: Evidence) -> Spread:
    spread, answers = Spread(evidence), evidence.answers
    if len(evidence.confirmed) < len(evidence.run.outcomes) or answers.wrong or answers.near:
        _Inquiry(evidence, spread).hold()
    return spread


class _Inquiry:
    def __init__(self, evidence: Evidence, spread: Spread) -> None:
        self._evidence, self._spread, self._outcomes = evidence, spread, evidence.run.outcomes
        self._repairer = Repairer(evidence)
        self._refuter, self._unwritten = Refuter(evidence, spread), Unwritten(evidence, spread)
        self._repairs_left = _MOST_REPAIRS

    def hold(self) -> None:
        spread, answers = self._spread, self._evidence.answers
        wrong = [*answers.wrong, *wrong_named_values(self._evidence, self._repairer)]
        for attempt in sorted(wrong, key=lambda each: each.variable.origin or 0):
            if attempt.variable.origin not in spread.tainted:
                self._blame_for(attempt)
        for attempt in answers.near:
            if attempt.variable.origin not in spread.tainted:
                self._blame_if_slipped(attempt)
        for outcome in self._outcomes:
            if outcome.index not in spread.culprits and (finding := self._refuter.fault_in(outcome)):
                spread.convict(finding)

    def _best(self, attempt: Attempt) -> Finding | None:
        self._repairs_left -= 1
        if self._repairs_left < 0 or (attempt.has_wrong_unit and attempt.variable.is_bare):
            return self._finding(Repair(attempt.variable, attempt.miss.aim), attempt, 1)
        best = self._repairer.best(attempt)
        return self._finding(best[0], attempt, best[1]) if best else None

    def _blame_for(self, attempt: Attempt) -> None:
        spread, unwritten, index = self._spread, self._unwritten, attempt.variable.origin or 0
        if unwritten.is_carried_over(attempt):
            spread.taint(index)
        elif finding := self._best(attempt) or self._first_false(attempt):
            if self._is_carried_over(finding):
                spread.taint(finding.outcome.index)
            else:
                self._convict(self._earlier_cause(finding, attempt) or finding)
            if index not in spread.tainted:
                spread.taint(finding.outcome.index, unwritten.is_carried_over(attempt))
        elif index not in self._evidence.true:
            self._convict(Finding(self._outcomes[index], attempt=attempt, is_suspicion=True))
        unwritten.meant.setdefault(attempt.variable, attempt.quantity)

    def _convict(self, finding: Finding) -> None:
        self._spread.convict(finding)
        meant = finding.meant
        if finding.variable and meant and meant.relation == "itself" and meant.quantity is not None:
            self._unwritten.meant[finding.variable] = meant.quantity

    def _is_carried_over(self, finding: Finding) -> bool:
        variable = finding.variable
        quantity = self._evidence.truth.guesses.get(variable.key) if variable and self._unwritten.meant else None
        if variable is None or quantity is None or not (miss := self._evidence.recogniser.miss(variable, quantity)):
            return False
        return self._unwritten.is_carried_over(Attempt(variable, quantity, miss))

    def _first_false(self, attempt: Attempt) -> Finding | None:
        """Where every formula is true, the slip is in the first line that puts a wrong number or root to one."""
        truth = self._evidence.truth
        for tried, outcome in zip(truth.run.outcomes, self._outcomes, strict=True):
            unknowns = filter(truth.is_unknown, truth.ancestors(tried)) if tried.failure else ()
            if tried.failure and not outcome.is_tentative and any(truth.is_sure(each.key) for each in unknowns):
                diagnosis = diagnosis_of(tried.failure, truth.run, outcome)
                return Finding(outcome, failure=tried.failure, diagnosis=diagnosis, attempt=attempt)
        return None

    def _finding(self, repair: Repair, attempt: Attempt, suspects: int) -> Finding:
        variable, outcome = repair.variable, self._outcomes[repair.variable.origin or 0]
        is_answer = variable.first is attempt.variable.first
        meant = repair.known if repair.known and repair.known.rank >= Rank.PART else None
        meant = as_known(attempt.quantity) if is_answer else meant
        diagnosis = self._repairer.with_laws(replace(repair, known=meant), attempt)
        finding = Finding(
            outcome, variable=variable, needed=repair.needed, meant=meant, diagnosis=diagnosis, attempt=attempt
        )
        finding.is_suspicion = suspects > 1 and not (diagnosis.slips or (repair.is_convincing and not is_answer))
        if outcome.failure and outcome.failure.reason != "inequality":
            finding.failure, finding.is_suspicion = outcome.failure, False
            own = diagnosis_of(outcome.failure, self._evidence.run, outcome)
            finding.diagnosis = own if own.slips else replace(diagnosis, mended=None)
        return finding

    def _earlier_cause(self, finding: Finding, attempt: Attempt) -> Finding | None:
        """A claim that no repair can reach: one about functions, a general formula, or a value that is left unused."""
        outcome, unwritten, diagnosis = finding.outcome, self._unwritten, finding.diagnosis
        if refutation := self._first_refuted(unwritten.doubtful_before(outcome.index), attempt):
            return refutation
        if finding.is_suspicion and (own := self._refuter.refutation(outcome)):
            finding.is_suspicion, finding.diagnosis = (
                False,
                own.diagnosis if own.variable else Diagnosis(own.diagnosis.slips),
            )
        is_in_numbers = diagnosis.slip is not None and diagnosis.slip.kind in _IN_THE_NUMBERS
        is_in_numbers |= any(each.kind == "radius" for each in diagnosis.slips) and bool(outcome.rests_on)
        replaced = finding.variable.replaces if finding.variable else None
        is_first_break = any(each.variable is replaced for each in self._evidence.answers.right)
        if finding.failure or is_in_numbers or is_first_break:
            return self._where_celsius_is_put_in(finding)
        if cause := unwritten.formula_behind(outcome, diagnosis.is_structural) or unwritten.limit_behind(attempt):
            hint = Diagnosis(finding.diagnosis.slips) if finding.diagnosis.is_structural else Diagnosis()
            return Finding(cause, attempt=attempt, is_suspicion=True, diagnosis=hint)
        later = sorted(self._spread.ancestors(attempt.variable.origin or 0) - {outcome.index}) * finding.is_suspicion
        if refutation := self._first_refuted(
            [self._outcomes[each] for each in later if not self._outcomes[each].results], attempt
        ):
            return refutation
        if diagnosis.is_structural and finding.variable and not finding.variable.is_bare:
            return None
        if (value := unwritten.value_behind(attempt, outcome.index)) and (found := self._best(value)):
            unwritten.meant[value.variable] = value.quantity
            return replace(found, attempt=attempt)
        is_bare = finding.variable and finding.variable.is_bare
        doubtful = unwritten.unused_before(outcome) if is_bare or not diagnosis.is_structural else []
        variables = [v for each in doubtful for v in each.results if not v.repeats and v in self._evidence.settled]
        if repair := self._repairer.best_among(variables, attempt):
            return self._finding(repair, attempt, len(doubtful))
        return Finding(doubtful[0], attempt=attempt, is_suspicion=True) if doubtful else None

    def _where_celsius_is_put_in(self, finding: Finding) -> Finding | None:
        """A formula in T is right, for T is in kelvins. The slip is in the line that puts numbers to it."""
        variable, outcome, slip = finding.variable, finding.outcome, finding.diagnosis.slip
        letters = {each.key[:1] for each in outcome.uses if each.scale}
        if not variable or not slip or slip.kind != "kelvin" or letters != {"T"} or variable.stated is not None:
            return None
        later = (each for line in self._outcomes[outcome.index + 1 :][:3] for each in line.results)
        repeat = next((each for each in later if each.first is variable and each.stated is not None), None)
        return replace(finding, outcome=self._outcomes[repeat.origin or 0], variable=repeat) if repeat else None

    def _first_refuted(self, outcomes: list[Outcome], attempt: Attempt) -> Finding | None:
        found = next(filter(None, map(self._refuter.refutation, outcomes)), None)
        return found and replace(found, attempt=found.attempt or attempt)

    def _blame_if_slipped(self, attempt: Attempt) -> None:
        """An answer that is nearly right may come from a fair approximation, unless a slip gives just that value."""
        finding = self._best(attempt) if self._repairs_left > 0 else None
        variable = finding.variable if finding and finding.diagnosis.is_structural else None
        if finding and variable and self._evidence.recogniser.rank(variable) < Rank.QUANTITY:
            self._convict(finding)
