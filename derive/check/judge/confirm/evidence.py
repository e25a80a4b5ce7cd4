"""All that speaks for a claim: what its values are, what they lead to, and whether it is true of the problem."""

import math
from contextlib import suppress
from functools import cached_property

from derive.check.judge.budget import Budget, OutOfStepsError
from derive.check.judge.confirm.answers import RIGHT, AnswerFinder
from derive.check.judge.confirm.backwards import settled_variables, supported_by
from derive.check.judge.confirm.true_values import Truth
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.run.running import Run
from derive.check.judge.run.unknowns import same_shape
from derive.check.judge.values.recognition import Recogniser
from derive.check.judge.values.scope import Meanings
from derive.check.judge.values.terms import Equation, Op, Term, Variable
from derive.check.parse.reader import Work
from derive.check.symbols.catalogue import Extent, Known, Rank
from derive.check.symbols.dimensions import are_alike, powers_of
from derive.check.symbols.spellings import letter_of
from derive.model.functions import Function
from derive.model.phasors import Phasor
from derive.model.quantities import Quantity


def as_known(quantity: Quantity, value: float = 0.0) -> Known:
    return Known(value, powers_of(quantity.unit.dimension), Rank.QUANTITY, quantity)


def _letter(outcome: Outcome) -> str:
    return letter_of(getattr(outcome.claim.chain.first, "key", ""))


class Evidence:
    """Runs the work, finds its answers, and collects the claims that can be confirmed."""

    def __init__(self, work: Work, recogniser: Recogniser, budget: Budget, meanings: Meanings) -> None:
        self._work, self.recogniser = work, recogniser
        self.run = run = Run(work, recogniser, budget, meanings)
        self.settled = settled_variables(run)
        self.answers = AnswerFinder(run, recogniser, self.settled).answers()
        self.known = {
            each: known for each in self.settled if (known := recogniser.known(each)) and known.rank >= Rank.PART
        }
        """The variables whose values the solution has too."""
        answers = {each.variable.first for each in (*self.answers.right, *self.answers.near)}
        self.known = {
            v: known for v, known in self.known.items() if v.first in answers or not self._belies_its_name(v, known)
        }
        for attempt in self.answers.wrong:
            self.known.pop(attempt.variable, None)
            self.known.pop(attempt.variable.first, None)
        answered = {
            each.variable: 2 * abs(each.variable.value - each.miss.aim) + each.variable.error
            for each in self.answers.right
        }
        self.leads_to_answer = supported_by(run, answered)
        """The right answers, and the variables that they are computed from."""
        margins = {
            v: v.error + abs(abs(v.value) - abs(known.value)) * v.is_in_si
            for v, known in self.known.items()
            if known.extent is not Extent.SOME_TERMS  # which is also what a forgotten term leaves
        }
        self.supported = supported_by(run, margins, self.leads_to_answer)
        """Those, and also the known values with the variables that they are computed from."""
        self.true: set[int] = set()
        """The claims that were tried with the problem's own values, and hold."""
        self.confirmed: set[int] = set()
        self._confirm(run.outcomes)
        budget.next_task()
        with suppress(OutOfStepsError, RecursionError):
            self._confirm_formulas()
        asked = run.reference.solution.problem.asked
        is_clear = len(self.confirmed) == len(run.outcomes) and not self.answers.wrong
        is_clear &= all(each.results and each.sides and each.sides[-1].number for each in run.outcomes)
        is_clear &= all(len({each.key for each in outcome.results} - {""}) < 2 for outcome in run.outcomes)
        if (
            not is_clear
            or any(isinstance(each, Function) for each in asked)
            or any(each.limits for each in run.outcomes)
        ):
            self._confirm_by_truth()

    def _belies_its_name(self, variable: Variable, known: Known) -> bool:
        """Whether the variable's symbol says that it is one quantity, and its value that it is another."""
        glossary, key = self.run.reference.glossary, variable.key
        entry, is_copied = glossary.number(key) if key else None, variable.first.is_bare
        if is_copied and variable.dimension is None and known.quantity not in glossary.with_letter(key):
            is_given = known.quantity is not None and self.run.reference.is_given(known.quantity)
            return variable.error > 0 or known.rank < Rank.QUANTITY or is_given
        if (
            not entry
            or entry.has_other_letter
            or not are_alike(variable.dimension, powers_of(entry.quantity.unit.dimension))
        ):
            return False
        miss = self.recogniser.miss(variable, entry.quantity)
        is_telling = self.run.scope.is_printed(key) or (is_copied and key[1:].isalpha())
        return is_telling and bool(miss and miss.share > RIGHT)

    @cached_property
    def from_a_first_guess(self) -> set[int]:
        """The claims of an iteration's first pass: they depend on an assumed value that a later line finds rightly."""
        found = {each.variable.key: each.variable for each in (*self.answers.right, *self.answers.near)}
        found |= {each.key: each for each, known in self.known.items() if known.rank is Rank.QUANTITY}
        guesses = 0
        for each in (
            v for v in self.settled if v.key in found and v.is_bare and v.quantity is None and v not in self.known
        ):
            is_used = any(
                each in outcome.uses for outcome in self.run.outcomes[each.origin or 0 : found[each.key].origin]
            )
            guesses |= each.bit * (is_used and not found[each.key].first.is_bare)
        return {each.origin or 0 for each in self.settled if each.reach & guesses} if guesses else set()

    @cached_property
    def truth(self) -> Truth:
        return Truth(self._work, self.run, self.supported)

    @property
    def has_true_run(self) -> bool:
        """Whether the work has been run with the true values."""
        return "truth" in vars(self)

    @property
    def is_all_answered(self) -> bool:
        asked = (each for each in self.run.reference.solution.problem.asked if not isinstance(each, Function | Phasor))
        return set(asked) <= {each.quantity for each in (*self.answers.right, *self.answers.near)}

    def _confirm(self, outcomes: list[Outcome]) -> None:
        """Confirms the claims that lead to something right, and then those that only restate or rearrange them."""
        sound = [each for each in outcomes if not each.failure and not each.is_too_long]
        self.confirmed |= {each.index for each in sound if self._is_supported(each)}
        self.confirmed |= {index for each in sound if each.index in self.confirmed for index in each.satisfies}
        for outcome in sound:
            is_checked = not outcome.is_open and not outcome.is_setting and (outcome.compared or outcome.results)
            if is_checked and not outcome.sets_new_value and outcome.parents <= self.confirmed:
                self.confirmed.add(outcome.index)

    def _confirm_formulas(self) -> None:
        """Confirms a general formula if a later, confirmed claim is that formula with its numbers put in."""
        outcomes = self.run.outcomes
        for outcome in [each for each in outcomes if each.index not in self.confirmed and not each.failure][:20]:
            formula = (
                outcome.sides[1].term if len(outcome.sides) == 2 and outcome.sides[0].term.op is Op.VARIABLE else None
            )
            if formula and len(formula.everything) > 4 and self.undefined_in(outcome):
                later = (each for each in outcomes[outcome.index + 1 :][:20] if each.index in self.confirmed)
                alike = (each for each in later if _letter(each) == _letter(outcome))
                instances = (same_shape(formula, side.term) for each in alike for side in each.sides[1:])
                self.confirmed |= {outcome.index} if any(map(self._keeps_the_known, filter(None, instances))) else set()

    def _keeps_the_known(self, pairs: list[tuple[Variable, Term]]) -> bool:
        """Whether each symbol that has a value is replaced by that value, in some unit."""
        program = self.run.program
        known = [(v.value, program.evaluator()(part, {})[0]) for v, part in pairs if not program.is_loose([v])]
        ratios = (math.log10(abs(a / b)) if a * b else math.nan for a, b in known)
        return all(math.isfinite(each) and abs(each - round(each)) < 0.003 for each in ratios)

    def _is_supported(self, outcome: Outcome) -> bool:
        """Whether the claim sets a value that is known, or that leads to a known one.

        If it has a side with no value, an unnamed result must lead to an answer: in `T(0) = T_b`, a known T_b proves
        nothing.
        """
        return any(
            each in (self.supported if each.key or not outcome.is_open else self.leads_to_answer)
            for each in outcome.results
        )

    def _confirm_by_truth(self) -> None:
        truth = self.truth
        self.true = set(truth.true)
        for outcome in truth.run.outcomes:
            own = self.run.outcomes[outcome.index]
            if outcome.index in self.true:
                sources = (each for each in truth.ancestors(outcome) if each.origin is not None)
                self.confirmed |= {index for each in sources if self._is_sound(index := each.origin or 0)}
            elif (
                outcome.sets_new_value
                and self._is_sound(outcome.index)
                and not any(each in self.known for each in own.results)
            ):
                news = [each for each in outcome.results if not each.repeats and not truth.run.program.is_loose([each])]
                news = [each for each in news if not each.replaces and (each.key or not outcome.is_open)]
                is_of_unknowns = any(truth.is_unknown(each) for each in truth.ancestors(outcome))
                if (
                    is_of_unknowns
                    and any(self.recogniser.rank(each) >= Rank.PART for each in news)
                    and not own.is_setting
                ):
                    self.true.add(outcome.index)
        self.true -= {each.variable.origin for each in self.answers.near if each.variable.stated is not None}
        self.confirmed |= self.true
        self._confirm(self.run.outcomes)
        self._confirm(
            [each for each in truth.run.outcomes if not self.run.outcomes[each.index].failure and each.parents]
        )
        self.confirmed -= {each.index for each in truth.run.outcomes if self._is_false(each)}

    def _is_false(self, tried: Outcome) -> bool:
        """Whether the claim fails with the true values, in symbols that are sure, and gives nothing that is right."""
        own = self.run.outcomes[tried.index]
        if not tried.failure or tried.failure.reason == "direction":
            return bool(tried.failure)
        keys = [each.key for each in self.truth.ancestors(tried) if each.quantity is not None]
        if not own.results and all(map(self.run.scope.is_printed, keys)):
            return True
        if (
            tried.failure.reason not in ("false", "unlike_terms", "dimension", "inequality")
            or not keys
            or not all(map(self.truth.is_sure, keys))
        ):
            return False
        is_unchecked = own.is_open or any(each.is_borrowed for side in own.sides for each in side.term.variables)
        is_formula = not any(side.number for side in own.sides) or (is_unchecked and self.truth.in_solution_symbols)
        is_formula &= not own.is_tentative
        is_only_solved = all(isinstance(each.definition, Equation) for each in own.results)
        is_idle = not any(each in self.leads_to_answer for each in own.results)
        return is_formula and (
            self.truth.in_solution_symbols or is_idle or (is_only_solved and self._has_only_printed(tried))
        )

    def _has_only_printed(self, outcome: Outcome) -> bool:
        return all(self.run.scope.is_printed(each.key) for each in outcome.claim.symbols)

    def _is_sound(self, index: int) -> bool:
        return not self.truth.run.outcomes[index].failure and not self.run.outcomes[index].failure

    def undefined_in(self, outcome: Outcome) -> list[Variable]:
        """The symbols of a claim that the work never gives a value."""
        program = self.run.program
        terms = (term for side in outcome.sides for term in side.term.everything if term.op in (Op.VARIABLE, Op.CALL))
        variables = dict.fromkeys(term.variable for term in terms if term.variable and not term.stand_in)
        undefined = [
            v for v in variables if program.is_free(v) or (v.parameters and not v.definition and v.quantity is None)
        ]
        return [each for each in undefined if not any(each.key == result.key for result in outcome.results)]

    def identity_of(self, variable: Variable) -> Known | None:
        """The quantity or other known value that a variable was taken for, if any."""
        attempts = (*self.answers.right, *self.answers.near, *self.answers.wrong)
        if attempt := next((each for each in attempts if each.variable.first is variable.first), None):
            return as_known(attempt.quantity)
        if variable.first.quantity is not None:
            return as_known(variable.first.quantity)
        if variable in self.known or not self.has_true_run:
            return self.known.get(variable)
        truth = self.truth
        if variable.parameters:
            profiles = truth.run.scope.meanings.functions.get(variable.key)
            return as_known(profiles[0].function) if profiles else None
        is_guessed = variable.key in truth.guesses and variable.key in truth.borne_out
        return as_known(truth.guesses[variable.key]) if is_guessed else None
