"""Blames by repair: finds the earlier value whose change puts a wrong answer right, and the most else with it."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from derive.check.hints.diagnosis import Diagnosis, Mismatch, diagnose
from derive.check.judge.answers import RIGHT, Attempt
from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.consequences import slips_in_the_laws
from derive.check.judge.evidence import Evidence
from derive.check.judge.terms import SI, Equation, Rule, Variable, number
from derive.check.symbols.catalogue import Known, Rank
from derive.check.symbols.reference import Scale
from derive.solver.numeric.roots import root_near

# A repair's merit is what it makes recognisable, less what it spoils, and these.
_WORTH = {Rank.NONE: 0.0, Rank.COMBINATION: 0.4, Rank.PART: 1.0, Rank.QUANTITY: 1.3}
_AN_ANSWER, _A_SLIP, _A_BROKEN_LINK, _NOT_MENDED = 2.0, 0.8, 1.5, 1.0
_VAGUEST = 0.01
"""A needed value that is known less well than this could be anything."""
_MOST_SUSPECTS, _MOST_WATCHED, _MOST_REPLACEMENTS = 30, 30, 6
_PLAIN_RATIOS = (2, 4, math.pi, math.tau, math.sqrt(2))


@dataclass(frozen=True)
class Repair:
    variable: Variable
    needed: float | None = None
    """The value that puts the answer right."""
    known: Known | None = None
    """What that value is."""
    diagnosis: Diagnosis = field(default_factory=Diagnosis)
    merit: float = 0.0
    mends_others: bool = False

    @property
    def is_convincing(self) -> bool:
        return bool(self.diagnosis.slips or self.mends_others or _rank(self.known) >= Rank.PART)


@dataclass(frozen=True)
class _Suspect:
    """A variable, and how things stand before it is changed."""

    variable: Variable
    attempt: Attempt
    known: Known | None
    dependents: list[Variable]
    worth: float
    answered: int

    @property
    def is_in_a_system(self) -> bool:
        """Its formula has an unknown in it that it helps to fix, so the formula is scaled and the value left free."""
        variable = self.variable
        return isinstance(variable.definition, Rule) and any(each.reach & variable.bit for each in variable.inputs)


class Repairer:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence, self._run, self._program = evidence, evidence.run, evidence.run.program
        self._recogniser, answers = evidence.recogniser, evidence.answers
        self._attempts = [*answers.right, *answers.near, *answers.wrong]

    def best(self, attempt: Attempt) -> tuple[Repair, int] | None:
        """The likeliest repair, and how many claims are in doubt. A claim that is known to be true is no suspect."""
        ancestors = self._program.among(attempt.variable.reach)
        suspects = [each for each in ancestors if each.origin is not None and each.definition and not each.parameters]
        suspects = [v for v in suspects if not v.repeats and not v.is_borrowed and v.origin not in self._evidence.true]
        suspects = sorted(suspects, key=lambda each: each.origin or 0)[-_MOST_SUSPECTS:]
        if not suspects:
            return None
        repairs = [self.repair(each, attempt) for each in suspects]
        doubtful = {each.origin for each in suspects if self._recogniser.rank(each) < Rank.PART}
        best = max(repairs, key=lambda each: round(each.merit, 6))
        if self._is_right_in_itself(best.variable):  # so the slip is where it is used in the place of something else
            users = (each for each in repairs if each.variable.reach & best.variable.bit)
            best = next((each for each in users if each.variable.origin in doubtful), best)
        return best, len(doubtful)

    def best_among(self, variables: list[Variable], attempt: Attempt) -> Repair | None:
        """For variables that the answer is not seen to depend on: the one that a known value best replaces."""
        repairs = [self.repair(each, attempt) for each in variables[:_MOST_REPLACEMENTS]]
        return max((each for each in repairs if each.needed is not None), key=lambda each: each.merit, default=None)

    def _is_right_in_itself(self, variable: Variable) -> bool:
        """Whether it is a quantity of the problem that the work also uses rightly, or names as the solution does."""
        evidence, known = self._evidence, self._evidence.known.get(variable)
        if variable.is_bare or not (variable in evidence.leads_to_answer or _rank(known) is Rank.QUANTITY):
            return False
        entries = self._run.reference.glossary.entries(variable.key)
        is_named = known is not None and any(each.quantity == known.quantity for each in entries)
        others = (each for each in evidence.known if each.first is not variable and not variable.reach & each.bit)
        return not _is_in_a_cycle(variable) and (is_named or any(each.reach & variable.bit for each in others))

    def repair(self, variable: Variable, attempt: Attempt) -> Repair:
        program, known = self._program, self._recogniser.known(variable)
        repairs: list[Repair] = []
        program.budget.next_task()
        with suppress(OutOfStepsError, RecursionError):
            dependents = [
                each for each in program.dependents([variable]) if each.origin is not None and not each.repeats
            ]
            dependents = [each for each in dependents if each not in (variable, attempt.variable.first)][:_MOST_WATCHED]
            suspect = _Suspect(variable, attempt, known, dependents, self._worth(dependents), self._answered(attempt))
            with suppress(OutOfStepsError):
                repairs += filter(None, [self._mending(suspect)])
            program.budget.next_task()
            is_open = _rank(known) < Rank.QUANTITY and not any(_rank(each.known) >= Rank.PART for each in repairs)
            if is_open and variable is not attempt.variable.first and not suspect.is_in_a_system:
                repairs += self._replacements(suspect)
        repair = max(
            repairs, key=lambda each: each.merit, default=Repair(variable, merit=-1 - 2 * _WORTH[_rank(known)])
        )
        is_broken = self._run.outcomes[variable.origin or 0].failure and _rank(known) < Rank.PART
        return replace(repair, merit=repair.merit + _A_BROKEN_LINK * bool(is_broken))

    def with_laws(self, repair: Repair, attempt: Attempt) -> Diagnosis:
        """A law's own hint says more than a general one, where the line's value shows that mistake."""
        variable, quantity, known = attempt.variable, attempt.quantity, repair.known
        if known and known.relation == "itself" and known.quantity is not None:
            variable, quantity = repair.variable, known.quantity
        self._program.budget.next_task()
        with suppress(OutOfStepsError):
            slips = list(dict.fromkeys(slips_in_the_laws(self._run, variable, quantity)))
            laws = [each for each in slips if each.kind == "law"]
            if len(laws) == 1 or (slips and not repair.diagnosis.slips):
                return Diagnosis(tuple(laws or slips), repair.diagnosis.mended)
        return repair.diagnosis

    def _set(
        self, suspect: _Suspect, rule: Rule | None, x: float, only_for: Variable | None, error: float = 0.0
    ) -> None:
        """Inside a trial: to the value x, or, with its `rule`, to x times what that gives."""
        if rule:
            suspect.variable.definition = replace(rule, factor=rule.factor * x)
            self._program.settle([suspect.variable], only_for)
        else:
            self._program.hold(suspect.variable, x, only_for, error)

    def _mending(self, suspect: _Suspect) -> Repair | None:
        """With the one value that makes the answer come out right."""
        variable, answer, aim = suspect.variable, suspect.attempt.variable, suspect.attempt.miss.aim
        rule = variable.definition if suspect.is_in_a_system and isinstance(variable.definition, Rule) else None
        start = 1.0 if rule else variable.value
        if not answer.reach & variable.bit:
            return None

        def miss(x: float) -> float:
            self._set(suspect, rule, x, answer)
            return answer.value - aim

        with self._program.trial():
            needed = aim if variable is answer and not rule else root_near(miss, start, 18)
            if not math.isfinite(needed) or needed == start:
                return None
            step = 1e-5 * (abs(needed) or abs(start))
            slope = abs(miss(needed + step) - miss(needed)) / step
            self._set(suspect, rule, needed, None)
            error = (answer.error + 1e-7 * abs(aim)) / slope if slope else math.inf
        return self._weighed(suspect, needed, error, rule)

    def _replacements(self, suspect: _Suspect) -> Iterator[Repair]:
        """With the known values nearest to its own. A slip that is made twice has no one value that mends it."""
        variable, givens = suspect.variable, self._run.reference.givens
        if not variable.is_in_si or variable.dimension is None or not variable.value:
            return
        alike = self._recogniser.catalogue.like(variable.dimension)
        alike = [k for k in alike if k.scale is variable.scale and k.rank > _rank(suspect.known)]
        alike = [
            k for k in alike if k.value * variable.value > 0 and (k.quantity not in givens or k.relation != "itself")
        ]
        alike.sort(key=lambda each: abs(math.log(each.value / variable.value)) + (each.rank < Rank.QUANTITY))
        for known in list({round(math.log(abs(each.value)), 6): each for each in alike}.values())[:_MOST_REPLACEMENTS]:
            with self._program.trial():
                self._program.hold(variable, known.value)
                is_mended = _is_right(suspect.attempt)
                gain = is_mended + self._worth(suspect.dependents) - suspect.worth
                gain += self._answered(suspect.attempt) - suspect.answered
            if gain >= 1 or known.rank is Rank.QUANTITY:
                repair = self._weighed(suspect, known.value, 1e-7 * abs(known.value), None)
                if gain >= 1 or repair.diagnosis.slip:
                    yield replace(repair, merit=repair.merit - _NOT_MENDED * (not is_mended))

    def _weighed(self, suspect: _Suspect, x: float, error: float, rule: Rule | None) -> Repair:
        variable, attempt, before = suspect.variable, suspect.attempt, suspect.known
        definition, value, is_bare = variable.definition, variable.value, variable.is_bare
        with self._program.trial():
            self._set(suspect, rule, x, None, error)
            needed = variable.value
            if rule:  # what its formula gives with the unknowns right is what it is compared by
                value, variable.error = needed / x, variable.error + abs(needed * error / x)
                before = self._recogniser.known(replace(variable, value=value))
            known = self._known_for(variable, value, before)
            gained = self._answered(attempt) - suspect.answered
            diagnosis = self._diagnosis(variable, definition, needed)
            merit = self._worth(suspect.dependents) - suspect.worth + _AN_ANSWER * gained + _A_SLIP * _weight(diagnosis)
            if variable is not attempt.variable.first:
                merit += _own_gain(variable, before, known, needed / value if value else 0.0, is_bare, diagnosis)
        return Repair(variable, None if rule else needed, known, diagnosis, merit, gained > 0)

    def _known_for(self, variable: Variable, old: float, before: Known | None) -> Known | None:
        """What a variable is, with the value that it needs."""
        needed, was_known = variable.value, _rank(before) >= Rank.PART
        size = self._run.reference.size_of_temperature(needed, variable.scale) if variable.scale else abs(needed)
        known = (
            self._recogniser.known(variable) if variable.error <= _VAGUEST / (5 if was_known else 1) * size else None
        )
        # A known temperature is not mended into a difference, nor a known value into its opposite.
        is_odd = known and ((variable.scale is Scale.CELSIUS and not known.scale) or needed * old < 0)
        return None if was_known and is_odd else known

    def _worth(self, variables: list[Variable]) -> float:
        return sum(_WORTH[self._recogniser.rank(each)] for each in variables)

    def _answered(self, attempt: Attempt) -> int:
        """How many of the other asked quantities come out right."""
        return len({each.quantity for each in self._attempts if each.quantity != attempt.quantity and _is_right(each)})

    def _diagnosis(self, variable: Variable, definition: Rule | Equation | None, needed: float) -> Diagnosis:
        if isinstance(definition, Equation):
            conventions = (definition.convention, definition.convention)
            mismatch = Mismatch(definition.left, definition.right, conventions, [definition.point])
        elif definition and definition.factor:
            aim, margin = (
                number((needed - definition.shift) / definition.factor),
                variable.error / abs(definition.factor),
            )
            mismatch = Mismatch(
                aim, definition.term, (SI, definition.convention), margin=margin, editable=(False, True)
            )
        else:
            return Diagnosis()
        return diagnose(mismatch, self._run, variable.origin or 0)


def _rank(known: Known | None) -> Rank:
    return known.rank if known else Rank.NONE


def _is_in_a_cycle(variable: Variable) -> bool:
    return any(each.reach & variable.bit and each is not variable for each in variable.inputs)


def _is_right(attempt: Attempt) -> bool:
    """With the values as they stand in a trial."""
    return abs(attempt.variable.value - attempt.miss.aim) <= attempt.variable.error + RIGHT * attempt.miss.size


def _own_gain(
    variable: Variable, before: Known | None, after: Known | None, ratio: float, is_bare: bool, diagnosis: Diagnosis
) -> float:
    """What it says for a repair that the variable itself becomes, or stops being, something known."""
    replaced = variable.replaces
    if replaced and abs(replaced.value - variable.value) <= variable.error + RIGHT * abs(replaced.value):
        return _WORTH[Rank.QUANTITY]
    if not before or not after or min(before.rank, after.rank) < Rank.PART:
        return _WORTH[_rank(after)] - _WORTH[_rank(before)]
    if any(math.isclose(abs(ratio), each**power, rel_tol=1e-3) for each in _PLAIN_RATIOS for power in (1, -1)):
        # A factor that is lost further on can always be made up for here. But to lose one here leaves a mere part.
        return -1.0 if not before.is_mere_part else 0.1 if after.is_mere_part else 0.3
    if is_bare or (after.rank >= before.rank and not after.is_mere_part):
        return 0.3
    return 0.1 if before.is_mere_part and not diagnosis.slips else -0.4


def _weight(diagnosis: Diagnosis) -> float:
    """A lost factor could have been lost anywhere in a product, so it is the weakest sign."""
    kinds = {each.kind for each in diagnosis.slips}
    if kinds <= {"factor"}:
        return 0.5 * bool(kinds)
    return 1.0 if kinds <= {"two", "pi", "two_pi", "factor", "prefix", "term"} else 1.1
