"""Finds the claims that are wrong, and those that only carry a slip forward."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from derive.check.hints.diagnosis import Diagnosis, Mismatch, diagnose
from derive.check.judge.answers import RIGHT, Attempt
from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.comparing import conventions_for, has_data
from derive.check.judge.consequences import follows_from, slips_in_the_laws
from derive.check.judge.evidence import Evidence, as_known
from derive.check.judge.findings import Finding
from derive.check.judge.outcomes import Failure, Outcome
from derive.check.judge.repair import Repair, Repairer
from derive.check.judge.running import Run
from derive.check.judge.terms import Op, Variable
from derive.check.judge.unknowns import same_shape
from derive.check.report import Verdict
from derive.check.symbols.catalogue import Rank
from derive.check.symbols.dimensions import are_alike, powers_of
from derive.model.quantities import Quantity

_MOST_REPAIRS = 6


class Blame:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence, self._run, self._outcomes = evidence, evidence.run, evidence.run.outcomes
        self.culprits: dict[int, Finding] = {}
        self.tainted: set[int] = set()
        """The claims that depend on a wrong one."""
        self.unverified: set[int] = set()
        """Those of them of which it is not known that they follow from it."""
        if len(evidence.confirmed) == len(self._outcomes) and not evidence.answers.wrong and not evidence.answers.near:
            return
        answers = evidence.answers
        self._repairer = Repairer(self._run, [*answers.right, *answers.near, *answers.wrong])
        self._meant: dict[Variable, Quantity] = {}
        self._repairs_left = _MOST_REPAIRS
        self._wrong = [*answers.wrong, *self._misses_of_guesses()]
        self._approximate = set().union(*(self._ancestors(each.variable.origin or 0) for each in answers.near[:20]))
        self._approximate -= set().union(*(self._ancestors(each.variable.origin or 0) for each in self._wrong[:20]))
        for attempt in sorted(self._wrong, key=lambda each: each.variable.origin or 0):
            self._blame_for(attempt)
        for attempt in answers.near:
            self._blame_if_slipped(attempt)
        for outcome in self._outcomes:
            if outcome.index not in self.culprits and (finding := self._fault_in(outcome)):
                self._convict(finding)

    # What depends on what

    def _ancestors(self, index: int) -> set[int]:
        found, waiting = {index}, [index]
        while waiting:
            outcome = self._outcomes[waiting.pop()]
            new = (outcome.parents | outcome.rests_on) - found
            found |= new
            waiting += new
        return found

    def _convict(self, finding: Finding) -> None:
        finding.verdict = Verdict.WRONG
        self.culprits[finding.outcome.index] = finding
        if (
            finding.variable
            and finding.meant
            and finding.meant.relation == "itself"
            and finding.meant.quantity is not None
        ):
            self._meant[finding.variable] = finding.meant.quantity
        # A slip in a side that nothing is taken from goes no further.
        if not any(each in self._evidence.supported for each in finding.outcome.results) or finding.needed is not None:
            self._spread(finding.outcome.index)

    def _spread(self, index: int) -> None:
        self.tainted.add(index)
        for _ in range(3):  # a claim may depend on a later one
            for outcome in self._outcomes:
                if outcome.index not in self.tainted and (outcome.parents | outcome.rests_on) & self.tainted:
                    is_right = outcome.results and all(each in self._evidence.known for each in outcome.results)
                    if outcome.parents & self.tainted or not is_right:
                        self.tainted.add(outcome.index)
                        self.unverified |= set() if outcome.parents & self.tainted else {outcome.index}

    # Wrong values

    def _misses_of_guesses(self) -> Iterator[Attempt]:
        """Values under the solution's own symbols that differ from its, where the work shows that it means them."""
        evidence, truth, recogniser = self._evidence, self._evidence.truth, self._evidence.recogniser
        taken = {
            each.variable.first for each in (*evidence.answers.right, *evidence.answers.near, *evidence.answers.wrong)
        }
        feeding = sum(
            {
                v.bit
                for each in evidence.answers.wrong[:8]
                for v in self._run.program.variables
                if v.bit & each.variable.reach
            }
        )
        for variable in [each for each in evidence.settled if each.key and each.first not in taken][:200]:
            entry = self._run.reference.glossary.number(variable.key)
            quantity = entry.quantity if entry else None
            miss = recogniser.miss(variable, quantity) if quantity is not None else None
            if quantity is None or not miss or self._run.reference.is_given(quantity) or self._is_tentative(variable):
                continue
            if any(each.is_borrowed for each in variable.inputs):
                continue
            fits = are_alike(variable.dimension, powers_of(quantity.unit.dimension))
            if fits and miss.share <= (
                RIGHT if variable.stated is not None or variable.error > 1e-6 * abs(variable.value) else 0
            ):
                continue
            attempt = Attempt(variable, quantity, miss, has_wrong_unit=not fits)
            is_supported = variable in evidence.supported
            if (
                truth.is_fluent
                and variable not in evidence.leads_to_answer
                and entry
                and not entry.has_other_letter
                and (fits or not is_supported)
            ):
                yield attempt
            elif fits and variable.dimension and len(variable.key) > 1 and (not is_supported or variable.bit & feeding):
                kinds = {each.kind for each in self._repair(variable, attempt).diagnosis.slips}
                is_telling = kinds & {"function", "kelvin", "degrees", "law"}
                if is_telling or (
                    not is_supported
                    and not evidence.is_all_answered
                    and kinds & {"prefix", "prefix_of", "scale", "radius", "two", "pi", "sign"}
                    and self._is_distinctive(variable, kinds)
                ):
                    yield attempt

    def _is_distinctive(self, variable: Variable, kinds: set[str]) -> bool:
        """Whether it would be a great coincidence for the symbol to mean something else."""
        entry = self._run.reference.glossary.number(variable.key)
        is_plain = not entry or entry.has_other_letter or variable.key[1:].isdigit()
        return bool(kinds & {"prefix", "prefix_of", "scale"}) or not is_plain

    def _is_tentative(self, variable: Variable) -> bool:
        outcome = self._outcomes[variable.origin or 0]
        return (
            outcome.claim.is_supposed or outcome.is_setting or outcome.is_another_root or outcome.claim.is_alternative
        )

    def _repair(self, variable: Variable, attempt: Attempt) -> Repair:
        return self._with_laws(self._repairer.repair(variable.first, attempt), attempt)

    def _with_laws(self, repair: Repair, attempt: Attempt) -> Repair:
        """A law's own hint says more than a general one, where the line's value shows that mistake."""
        variable, known = repair.variable, repair.known
        is_itself = known and known.relation == "itself" and known.quantity is not None
        pair = (variable, known.quantity) if known and is_itself else (attempt.variable, attempt.quantity)
        self._run.program.budget.next_task()
        with suppress(OutOfStepsError):
            slips = list(dict.fromkeys(slips_in_the_laws(self._run, *pair)))  # type: ignore[arg-type]
            laws = [each for each in slips if each.kind == "law"]
            if len(laws) == 1 or (slips and not repair.diagnosis.slips):
                return replace(repair, diagnosis=replace(repair.diagnosis, slips=tuple(laws or slips)))
        return repair

    def _blame_for(self, attempt: Attempt) -> None:
        index, evidence = attempt.variable.origin or 0, self._evidence
        if index in self.tainted or index in self.culprits:
            return
        if self._follows_by_the_problem(attempt):
            self._spread(index)
            self._meant[attempt.variable] = attempt.quantity
            return
        self._repairs_left -= 1
        if self._repairs_left < 0 or attempt.has_wrong_unit and attempt.variable.is_bare:
            self._convict(
                Finding(
                    self._outcomes[index],
                    variable=attempt.variable,
                    meant=as_known(attempt.quantity),
                    attempt=attempt,
                    needed=attempt.miss.aim,
                )
            )
            return
        if not (best := self._repairer.best(attempt, evidence.true)):
            return
        repair, suspects = best
        finding = self._finding_for(repair, attempt, suspects)
        if self._is_carried_over(repair.variable):
            self._spread(finding.outcome.index)
            return
        self._convict(self._earlier_than(finding, repair, attempt) or finding)
        self._meant.setdefault(attempt.variable, attempt.quantity)
        if index not in self.tainted:
            self._spread(index)
            self.unverified |= set() if self._follows_by_the_problem(attempt) else {index}

    def _finding_for(self, repair: Repair, attempt: Attempt, suspects: int) -> Finding:
        variable, outcome = repair.variable, self._outcomes[repair.variable.origin or 0]
        is_answer = variable.first is attempt.variable.first
        meant = (
            as_known(attempt.quantity)
            if is_answer
            else repair.known
            if repair.known and repair.known.rank >= Rank.PART
            else None
        )
        repair = self._with_laws(replace(repair, known=meant), attempt)
        finding = Finding(
            outcome, variable=variable, needed=repair.needed, meant=meant, diagnosis=repair.diagnosis, attempt=attempt
        )
        finding.is_suspicion = suspects > 1 and not (
            repair.is_convincing and (not is_answer or bool(repair.diagnosis.slips))
        )
        if outcome.failure and outcome.failure.reason != "inequality":
            finding.failure, finding.is_suspicion = outcome.failure, False
            finding.diagnosis = (
                finding.diagnosis if finding.diagnosis.slip else self._diagnosis(outcome.failure, self._run, outcome)
            )
        return finding

    def _earlier_than(self, finding: Finding, repair: Repair, attempt: Attempt) -> Finding | None:
        """A claim that the repair could not reach: one about functions, a general formula, or a value left unused."""
        index = finding.outcome.index
        ancestors = self._ancestors(attempt.variable.origin or 0)
        for earlier in sorted(each for each in ancestors if each < index or (finding.is_suspicion and each != index)):
            if refutation := self._refutation(self._outcomes[earlier]):
                return replace(refutation, attempt=attempt)
        doubted = [
            each for each in sorted(finding.outcome.rests_on) if each not in self._evidence.confirmed and each < index
        ]
        is_value = finding.diagnosis.slip and finding.diagnosis.slip.kind in (
            "swap",
            "prefix",
            "prefix_of",
            "kelvin",
            "scale",
            "degrees",
        )
        formula = finding.variable.replaces if finding.variable else None
        if (
            formula
            and formula.origin in doubted
            and formula in self._evidence.settled
            and formula not in self._evidence.known
        ):
            return (
                Finding(self._outcomes[formula.origin or 0], attempt=attempt, is_suspicion=True)
                if not is_value and not repair.is_convincing
                else None
            )
        if doubted and not is_value and not finding.failure:
            return Finding(
                self._outcomes[doubted[0]],
                attempt=attempt,
                is_suspicion=True,
                diagnosis=replace(finding.diagnosis, mended=None),
            )
        return self._unused_cause(finding, attempt, ancestors)

    def _unused_cause(self, finding: Finding, attempt: Attempt, ancestors: set[int]) -> Finding | None:
        """The student may have gone on from a wrong value by steps that are not written down."""
        evidence, reference, index = self._evidence, self._run.reference, finding.outcome.index
        if finding.failure or (finding.diagnosis.slips and finding.variable and finding.variable.inputs):
            return None
        earlier = self._outcomes[max(index - 30, 0) : index]
        for outcome in earlier:
            if (
                outcome.index not in ancestors
                and outcome.index not in self.tainted
                and (refutation := self._refutation(outcome))
            ):
                return replace(refutation, attempt=attempt)
        unused = [
            v
            for v in evidence.settled
            if v.origin not in ancestors and v.origin not in evidence.confirmed and not v.repeats
        ]
        unused = [
            v
            for v in unused
            if index - 30 <= (v.origin or 0) < index and v.origin not in self.tainted and not self._is_tentative(v)
        ]
        self._run.program.budget.next_task()
        with suppress(OutOfStepsError):
            for variable in unused[:4]:
                entry = reference.glossary.number(variable.key)
                alike = [
                    q
                    for q in reference.numbers
                    if powers_of(q.unit.dimension) == variable.dimension and not reference.is_given(q)
                ]
                for quantity in [entry.quantity] if entry and entry.quantity in alike else alike[:4]:
                    miss = evidence.recogniser.miss(variable, quantity)
                    if miss and follows_from(self._run, variable, quantity, attempt):
                        cause = Attempt(variable, quantity, miss)
                        repair, suspects = self._repairer.best(cause, evidence.true) or (Repair(variable), 1)
                        self._meant[variable] = quantity
                        return replace(self._finding_for(repair, cause, suspects), attempt=attempt)
        has_loose_numbers = finding.variable and any(
            each.op is Op.NUMBER and each.error for each in _terms(finding.variable)
        )
        unused = [each for each in unused if self._outcomes[each.origin or 0].claim.chain.links]
        if unused and has_loose_numbers and not finding.diagnosis.slips:
            return Finding(self._outcomes[unused[0].origin or 0], attempt=attempt, is_suspicion=True)
        return None

    def _is_carried_over(self, variable: Variable) -> bool:
        """Whether a value under one of the solution's symbols follows from an earlier slip, by steps not written down."""
        quantity = self._evidence.truth.guesses.get(variable.key)
        miss = self._evidence.recogniser.miss(variable, quantity) if quantity is not None and self._meant else None
        return bool(miss and quantity is not None and self._follows_by_the_problem(Attempt(variable, quantity, miss)))

    def _follows_by_the_problem(self, attempt: Attempt) -> bool:
        self._run.program.budget.next_task()
        with suppress(OutOfStepsError):
            earlier = [(v, q) for v, q in self._meant.items() if (v.origin or 0) < (attempt.variable.origin or 0)]
            if any(follows_from(self._run, variable, quantity, attempt) for variable, quantity in earlier[-3:]):
                return True
            return self._is_read_off_a_wrong_function(attempt.variable)
        return False

    def _is_read_off_a_wrong_function(self, variable: Variable) -> bool:
        reference, evaluator = self._run.reference, self._run.program.evaluator()
        ends = {
            x
            for each in reference.functions
            for a, b in [reference.span(each)]
            for x in (0.0, a, b, b - a, (a + b) / 2)
        }
        sizes = [
            value
            for q, value in reference.givens.items()
            if any(q.unit.dimension == f.coordinate.unit.dimension for f in reference.functions)
        ]
        functions = [
            each for index in sorted(self.tainted)[:20] for each in self._outcomes[index].results if each.parameters
        ]
        values = (evaluator.of_rule(f.definition, {f.parameters[0]: x})[0] for f in functions for x in (*ends, *sizes))  # type: ignore[arg-type]
        return any(
            abs(each - variable.value) <= variable.error + variable.rounding + 1e-3 * abs(each) for each in values
        )

    def _blame_if_slipped(self, attempt: Attempt) -> None:
        """An answer that is nearly right may come from a fair approximation, unless a slip gives just that value."""
        if (
            attempt.variable.origin not in self.tainted
            and attempt.variable.origin not in self.culprits
            and self._repairs_left > 0
        ):
            self._repairs_left -= 1
            repair, suspects = self._repairer.best(attempt, self._evidence.true) or (Repair(attempt.variable), 1)
            if repair.diagnosis.is_structural and self._evidence.recogniser.rank(repair.variable) < Rank.QUANTITY:
                self._convict(self._finding_for(repair, attempt, suspects))

    # Claims that do not hold

    def _fault_in(self, outcome: Outcome) -> Finding | None:
        evidence, index = self._evidence, outcome.index
        if outcome.claim.is_supposed or index in evidence.true:
            return None
        failure = outcome.failure
        if failure and (finding := self._broken_link(outcome, failure)):
            return finding
        if index in self.tainted or index in evidence.confirmed:
            return None
        return self._refutation(outcome)

    def _broken_link(self, outcome: Outcome, failure: Failure) -> Finding | None:
        """The line disagrees with itself, or with what the lines before it give."""
        evidence, truth = self._evidence, self._evidence.truth
        left, right = failure.left.term, failure.right.term
        is_arithmetic = not any(each.op in (Op.VARIABLE, Op.CALL) for each in (*left.everything, *right.everything))
        is_result = (
            bool(failure.right.number) and failure.reason in ("false", "earlier", "dimension") and bool(outcome.results)
        )
        if outcome.index in self.tainted and not (is_arithmetic or (is_result and failure.reason == "false")):
            return None
        is_tainted = outcome.index in self.tainted
        if not is_arithmetic and not is_result and not outcome.results and not outcome.parents <= evidence.confirmed:
            return None
        if left.has(Op.CALL) and any(each.parameters for each in left.variables) and not outcome.results:
            return None  # the function that the work has defined may be that of another layer
        finding = Finding(outcome, failure=failure, diagnosis=self._diagnosis(failure, self._run, outcome))
        if truth.is_fluent and failure.reason != "earlier":
            return finding
        is_supported = any(each in evidence.supported for each in outcome.results)
        is_generic = not failure.right.number and same_shape(left, right) is not None and bool(left.variables)
        is_guessed = any(
            each.quantity is not None and not truth.is_sure(each.key) for each in (*left.variables, *right.variables)
        )
        if failure.reason == "earlier":
            is_wrong = (
                not is_supported
                and bool(failure.right.number)
                and not is_tainted
                and outcome.rests_on <= evidence.confirmed
            )
        elif failure.reason == "inequality":
            is_wrong = is_arithmetic and not outcome.claim.has_words
        elif is_supported or is_generic or is_guessed or (evidence.is_all_answered and not is_arithmetic):
            is_wrong = (
                finding.diagnosis.is_structural and not is_generic and not is_guessed and failure.reason == "false"
            )
            is_wrong = is_wrong and (
                not is_supported
                or not {"inverse", "prefix", "prefix_of", "scale", "kelvin", "power", "degrees"}
                & {each.kind for each in finding.diagnosis.slips}
            )
        else:
            is_wrong = not (is_arithmetic and outcome.claim.has_words and bool(failure.left.number))
        return finding if is_wrong else None

    def _refutation(self, outcome: Outcome) -> Finding | None:
        """The claim is false with the problem's own values, and each of its symbols is sure."""
        evidence, truth = self._evidence, self._evidence.truth
        tried = truth.run.outcomes[outcome.index]
        failure = tried.failure
        if (
            not failure
            or outcome.claim.is_supposed
            or outcome.index in evidence.confirmed
            or failure.reason == "earlier"
        ):
            return None
        if outcome.index in self._approximate or self._is_one_root_of_several(outcome):
            return None
        if failure.reason == "direction":
            return None if outcome.claim.has_words else Finding(outcome, failure=failure)
        ancestors = truth.ancestors(tried)
        unknowns = [v for v in ancestors if v.quantity is not None and not self._run.reference.is_given(v.quantity)]
        own = [v for v in ancestors if v.origin is not None and v.origin != outcome.index and v.first.quantity is None]
        if (
            not unknowns
            or any(each.origin not in evidence.confirmed for each in own)
            or any(each.is_borrowed for each in own)
        ):
            return None
        is_numeric = any(
            each.op is Op.COPY for side in outcome.sides if not side.number for each in side.term.everything
        )
        if (
            (is_numeric and not outcome.parents <= evidence.confirmed)
            or truth.run.program.is_loose(ancestors)
            and not tried.points[0]
        ):
            return None
        finding = Finding(outcome, failure=failure, diagnosis=self._diagnosis(failure, truth.run, outcome))
        unsure = [each for each in unknowns if not truth.is_sure(each.key)]
        is_form = (
            bool(tried.points[0]) and failure.left.term.op is Op.CALL and not truth.run.program.is_loose(ancestors)
        )
        is_only_one = (
            sum(each.unit.dimension == unknowns[0].quantity.unit.dimension for each in self._run.reference.functions)
            == 1
        )  # type: ignore[union-attr]
        if failure.reason == "inequality":
            return (
                finding
                if not unsure
                and not outcome.claim.has_words
                and all(s.term.op is Op.VARIABLE or s.number for s in tried.sides)
                else None
            )
        if truth.is_fluent or (
            finding.diagnosis.is_structural and len(unsure) <= 1 and all(len(v.key) > 1 or v.parameters for v in unsure)
        ):
            return finding
        if any(not each.parameters for each in unsure):
            return None
        if evidence.is_all_answered:
            is_plain = all(self._run.scope.is_printed(each.key) for each in ancestors) and not outcome.claim.has_words
            return finding if is_plain or (is_form and is_only_one and not has_data(failure.right.term)) else None
        return finding

    def _is_one_root_of_several(self, outcome: Outcome) -> bool:
        return outcome.is_another_root or any(each.is_alternative for each in outcome.claim.neighbours[:9])

    def _diagnosis(self, failure: Failure, run: Run, outcome: Outcome) -> Diagnosis:
        left, right = failure.left, failure.right
        if failure.reason in ("undefined", "inequality"):
            return Diagnosis()
        conventions = tuple(each.rule.convention for each in failure.amounts)
        conventions = conventions if len(conventions) == 2 else (next(conventions_for([left.term, right.term])),) * 2
        terms = [side.term for side in (left, right)]
        margin = sum(each.rounding + each.error for each in failure.amounts)
        editable = tuple(side.term.op not in (Op.VARIABLE, Op.CALL) for side in (left, right))
        if failure.amounts and right.number and not left.number and editable[0]:
            editable = (True, bool(right.unit))
        run.program.budget.next_task()
        with suppress(OutOfStepsError, RecursionError):
            mismatch = Mismatch(
                *terms, conventions, failure.points, margin, editable if any(editable) else (True, True)
            )  # type: ignore[arg-type]
            return diagnose(mismatch, run, outcome.index)
        return Diagnosis()


def _terms(variable: Variable) -> tuple:  # type: ignore[type-arg]
    return getattr(getattr(variable.definition, "term", None), "everything", ())
