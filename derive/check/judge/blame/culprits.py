"""Finds the claim to blame for each wrong value, and then the claims that are false in themselves."""

from dataclasses import replace

from derive.check.hints.diagnosis import Diagnosis
from derive.check.judge.blame.implied_links import ImpliedLinks
from derive.check.judge.blame.named_values import with_wrong_unit, wrong_named_values
from derive.check.judge.blame.refutation import Refuter, diagnosis_of
from derive.check.judge.blame.repair import Repair, Repairer
from derive.check.judge.blame.spread import Spread
from derive.check.judge.blame.suspects import LineUp, Suspect
from derive.check.judge.blame.upstream import cause_upstream
from derive.check.judge.confirm.answers import Attempt
from derive.check.judge.confirm.evidence import Evidence, as_known
from derive.check.judge.findings import Accusation, Finding
from derive.check.judge.run.outcomes import Failure, Outcome
from derive.check.symbols.catalogue import Rank

_MOST_REPAIRS = 6
_SURE = 0.8
"""With a smaller chance than this, the blame is called a suspicion."""
_LIKELY = 0.65
"""With a smaller chance than this, the suspicion does not name a slip either."""


def blame(evidence: Evidence) -> Spread:
    spread, answers = Spread(evidence), evidence.answers
    if len(evidence.confirmed) < len(evidence.run.outcomes) or answers.wrong or answers.near:
        _Inquiry(evidence, spread).run()
    return spread


class _Inquiry:
    def __init__(self, evidence: Evidence, spread: Spread) -> None:
        self._evidence, self._spread, self._outcomes = evidence, spread, evidence.run.outcomes
        self._repairer = Repairer(evidence)
        self._refuter, self._links = Refuter(evidence, spread), ImpliedLinks(evidence, spread)
        self._line_up = LineUp(evidence, spread, self._repairer, self._refuter, self._links)
        self._repairs_left = _MOST_REPAIRS

    def run(self) -> None:
        spread, answers = self._spread, self._evidence.answers
        if self._evidence.truth.in_solution_symbols and (finding := self._first_fault()):
            self._convict(finding)
        wrong = [*answers.wrong, *wrong_named_values(self._evidence, self._repairer)]
        for attempt in sorted(wrong, key=lambda each: each.variable.origin or 0):
            if attempt.variable.origin not in spread.tainted:
                self._blame_for(attempt)
        for attempt in answers.near:
            if attempt.variable.origin not in spread.tainted:
                self._blame_if_slipped(attempt)
        for outcome in self._outcomes:
            if outcome.index not in spread.culprits and (finding := self._refuter.fault_in(outcome)):
                cause = None if outcome.failure else cause_upstream(finding, self._evidence)
                spread.convict(cause or finding)
                if cause:
                    spread.taint(cause.outcome.index)

    def _first_fault(self) -> Finding | None:
        """The first false line, if no unconfirmed result comes before it.

        This is for work in the solution's own symbols, which can be tried line by line with no weighing of clues.
        """
        for outcome in self._outcomes:
            if finding := self._refuter.fault_in(outcome) or self._changed_given(outcome) or self._misnamed(outcome):
                return None if finding.attempt and self._links.limit_behind(finding.attempt) else finding
            if outcome.index not in self._evidence.confirmed and outcome.results and not outcome.is_tentative:
                break
        return None

    def _misnamed(self, outcome: Outcome) -> Finding | None:
        for variable in (each for each in outcome.results if each.key and not each.parameters):
            if attempt := with_wrong_unit(variable, self._evidence):
                return Finding(outcome, variable=variable, needed=attempt.miss.aim, attempt=attempt)
        return None

    def _changed_given(self, outcome: Outcome) -> Finding | None:
        idle = (each for each in outcome.results if each not in self._evidence.leads_to_answer)
        replaced = (each.replaces.first for each in idle if each.replaces)
        is_changed = any(each.quantity in self._evidence.run.reference.givens for each in replaced)
        if not is_changed or outcome.is_tentative or outcome.claim.has_words:
            return None
        return Finding(outcome, failure=Failure(outcome.sides[0], outcome.sides[-1]))

    def _best(self, attempt: Attempt) -> Finding | None:
        self._repairs_left -= 1
        if self._repairs_left < 0 or (attempt.has_wrong_unit and attempt.variable.is_bare):
            return self._from_repair(
                self._outcomes[attempt.variable.origin or 0], Repair(attempt.variable, needed=attempt.miss.aim), attempt
            )
        suspects = self._line_up.suspects(attempt)
        self._spread.line_ups.append([Accusation(frozenset(s.outcome.claim.lines), s.clues) for s in suspects])
        return self._against(suspects[0], attempt) if suspects else None

    def _against(self, suspect: Suspect, attempt: Attempt) -> Finding:
        repair, refutation = suspect.repair, suspect.refutation
        if suspect.stands_for and not repair:
            self._links.meant[suspect.stands_for.variable] = suspect.stands_for.quantity
            if found := self._best(suspect.stands_for):
                return replace(found, attempt=attempt)
        if refutation and not (repair and repair.mends):
            return replace(refutation, attempt=refutation.attempt or attempt)
        if not repair:
            failure = suspect.outcome.failure
            return Finding(suspect.outcome, failure=failure, attempt=attempt, is_suspicion=not failure)
        finding = self._from_repair(suspect.outcome, repair, attempt)
        finding.is_suspicion = suspect.chance < _SURE and not (refutation or finding.failure)
        if finding.is_suspicion and suspect.chance < _LIKELY:
            finding.diagnosis = Diagnosis()
        return self._where_celsius_is_put_in(finding) or finding

    def _blame_for(self, attempt: Attempt) -> None:
        spread, links, index = self._spread, self._links, attempt.variable.origin or 0
        if links.is_carried_over(attempt):
            spread.taint(index)
        elif finding := self._best(attempt) or self._first_false(attempt):
            if self._is_carried_over(finding):
                spread.taint(finding.outcome.index)
            else:
                self._convict(finding)
            if index not in spread.tainted and links.is_carried_over(attempt):
                spread.taint(index)
        elif index not in self._evidence.true:
            self._convict(Finding(self._outcomes[index], attempt=attempt, is_suspicion=True))
        links.meant.setdefault(attempt.variable, attempt.quantity)

    def _convict(self, finding: Finding) -> None:
        self._spread.convict(finding)
        meant = finding.meant
        if finding.variable and meant and meant.relation == "itself" and meant.quantity is not None:
            self._links.meant[finding.variable] = meant.quantity

    def _is_carried_over(self, finding: Finding) -> bool:
        variable = finding.variable
        quantity = self._evidence.truth.guesses.get(variable.key) if variable and self._links.meant else None
        if variable is None or quantity is None or not (miss := self._evidence.recogniser.miss(variable, quantity)):
            return False
        return self._links.is_carried_over(Attempt(variable, quantity, miss))

    def _first_false(self, attempt: Attempt) -> Finding | None:
        """Blames the first line that fails with the true values. It is the fallback when there is no suspect.

        Where every formula is true, the slip is in the first line that puts a wrong number or root into one.
        """
        truth = self._evidence.truth
        if attempt.variable.origin in self._evidence.true:
            return None
        for tried, outcome in zip(truth.run.outcomes, self._outcomes, strict=True):
            unknowns = filter(truth.is_unknown, truth.ancestors(tried)) if tried.failure else ()
            if tried.failure and not outcome.is_tentative and any(truth.is_sure(each.key) for each in unknowns):
                diagnosis = diagnosis_of(tried.failure, truth.run, outcome)
                return Finding(outcome, failure=tried.failure, diagnosis=diagnosis, attempt=attempt)
        return None

    def _from_repair(self, outcome: Outcome, repair: Repair, attempt: Attempt) -> Finding:
        variable = repair.variable
        is_answer = variable.first is attempt.variable.first
        meant = repair.known if repair.known and repair.known.rank >= Rank.PART else None
        meant = as_known(attempt.quantity) if is_answer else meant
        diagnosis = self._repairer.with_laws(replace(repair, known=meant), attempt)
        finding = Finding(
            outcome, variable=variable, needed=repair.needed, meant=meant, diagnosis=diagnosis, attempt=attempt
        )
        if outcome.failure and outcome.failure.reason != "inequality":
            finding.failure = outcome.failure
            own = diagnosis_of(outcome.failure, self._evidence.run, outcome)
            finding.diagnosis = own if own.slips else replace(diagnosis, mended=None)
        return finding

    def _where_celsius_is_put_in(self, finding: Finding) -> Finding | None:
        """Moves the blame for °C in place of kelvins from a formula in T to the line that puts the numbers in.

        The formula itself is right, since T is in kelvins.
        """
        variable, outcome, slip = finding.variable, finding.outcome, finding.diagnosis.slip
        letters = {each.key[:1] for each in outcome.uses if each.scale}
        if not variable or not slip or slip.kind != "kelvin" or letters != {"T"} or variable.stated is not None:
            return None
        later = (each for line in self._outcomes[outcome.index + 1 :][:3] for each in line.results)
        repeat = next((each for each in later if each.first is variable and each.stated is not None), None)
        return replace(finding, outcome=self._outcomes[repeat.origin or 0], variable=repeat) if repeat else None

    def _blame_if_slipped(self, attempt: Attempt) -> None:
        """Blames a nearly right answer only if a slip gives just that value.

        Otherwise it may be a fair approximation.
        """
        finding = self._best(attempt) if self._repairs_left > 0 else None
        variable = finding.variable if finding and finding.diagnosis.is_structural else None
        if finding and variable and self._evidence.recogniser.rank(variable) < Rank.QUANTITY:
            self._convict(finding)
