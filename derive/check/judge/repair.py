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
from derive.solver.numeric.roots import root_near

_WORTH = {Rank.NONE: 0.0, Rank.COMBINATION: 0.4, Rank.PART: 1.0, Rank.QUANTITY: 1.3}
_AN_ANSWER, _A_SLIP, _A_BROKEN_LINK, _NOT_MENDED = 2.0, 0.8, 1.5, 1.0
_NO_SIGN = 0.0
_VAGUEST = 0.01
"""A needed value that is known less well than this could be anything."""
_MOST_SUSPECTS, _MOST_WATCHED, _MOST_REPLACEMENTS = 30, 30, 6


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
        return bool(self.diagnosis.slips or self.mends_others or (self.known and self.known.rank >= Rank.PART))


@dataclass(frozen=True)
class _State:
    """How things stand before a variable is changed."""

    rank: Rank
    is_mere_part: bool
    """It is only some factors or terms of an equation, as a value with a factor lost often is."""
    worth: float
    answered: int
    others: list[Variable]
    """The variables that depend on it."""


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
        repairs = [self.repair(each, attempt) for each in suspects]
        doubtful = {each.origin for each in suspects if self._recogniser.rank(each) < Rank.PART}
        if not repairs:
            return None
        best = max(repairs, key=lambda each: round(each.merit, 6))
        if self._is_right_in_itself(best.variable):  # so the slip is where it is used in the place of something else
            users = (
                each for each in repairs if each.variable.reach & best.variable.bit and each.variable.origin in doubtful
            )
            best = next(users, best)
        return best, len(doubtful)

    def best_among(self, variables: list[Variable], attempt: Attempt) -> Repair | None:
        """For variables that the answer is not seen to depend on: the one that a known value best replaces."""
        repairs = [self.repair(each, attempt) for each in variables[:_MOST_REPLACEMENTS]]
        return max((each for each in repairs if each.needed is not None), key=lambda each: each.merit, default=None)

    def _is_right_in_itself(self, variable: Variable) -> bool:
        """Whether it is a quantity of the problem that the work also puts to a right use, or names as the solution does."""
        evidence, known = self._evidence, self._evidence.known.get(variable)
        if variable.is_bare or not (variable in evidence.leads_to_answer or (known and known.rank is Rank.QUANTITY)):
            return False
        is_named = known and any(
            each.quantity == known.quantity for each in self._run.reference.glossary.entries(variable.key)
        )
        return bool(is_named) or any(v.reach & variable.bit and v.first is not variable for v in evidence.known)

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
                return Diagnosis(tuple(laws or slips))
        return repair.diagnosis

    def repair(self, variable: Variable, attempt: Attempt) -> Repair:
        self._program.budget.next_task()
        known = self._recogniser.known(variable)
        before = known.rank if known else Rank.NONE
        failure = self._run.outcomes[variable.origin or 0].failure
        repairs: list[Repair] = []
        with suppress(OutOfStepsError, RecursionError):
            others = self._watched(variable, attempt)
            is_part = bool(known and known.relation in ("part", "times", "per"))
            state = _State(before, is_part, self._worth(others), self._answered(attempt), others)
            with suppress(OutOfStepsError):
                repairs += filter(None, [self._mending(variable, attempt, state)])
            self._program.budget.next_task()
            if before < Rank.QUANTITY and variable is not attempt.variable.first and not any(r.known for r in repairs):
                repairs += self._replacements(variable, attempt, state)
        repair = max(repairs, key=lambda each: each.merit, default=Repair(variable, merit=-1 - 2 * _WORTH[before]))
        return replace(repair, merit=repair.merit + _A_BROKEN_LINK * bool(failure and before < Rank.PART))

    def _watched(self, variable: Variable, attempt: Attempt) -> list[Variable]:
        others = [each for each in self._program.dependents([variable]) if each.origin is not None and not each.repeats]
        return [each for each in others if each is not variable and each is not attempt.variable.first][:_MOST_WATCHED]

    def _mending(self, variable: Variable, attempt: Attempt, state: _State) -> Repair | None:
        """With the one value that makes the answer come out right."""
        program, answer, aim = self._program, attempt.variable, attempt.miss.aim

        def miss(x: float) -> float:
            program.hold(variable, x, only_for=answer)
            return answer.value - aim

        value = variable.value
        if not answer.reach & variable.bit:
            return None
        with program.trial():
            needed = aim if variable is answer else root_near(miss, value, 18)
            if not math.isfinite(needed) or needed == value:
                return None
            step = 1e-5 * (abs(needed) or abs(value))
            slope = abs(miss(needed + step) - miss(needed)) / step
            program.hold(variable, needed)
            error = (answer.error + 1e-7 * abs(aim)) / slope if slope else math.inf
        return self._weighed(variable, needed, error, attempt, state)

    def _replacements(self, variable: Variable, attempt: Attempt, state: _State) -> Iterator[Repair]:
        """With the known values nearest to its own. A slip that is made twice has no one value that mends it."""
        if not variable.is_in_si or variable.dimension is None or not variable.value:
            return
        alike = self._recogniser.catalogue.like(variable.dimension)
        alike = [k for k in alike if k.scale is variable.scale and k.rank > state.rank and k.value * variable.value > 0]
        alike = [each for each in alike if each.quantity not in self._run.reference.givens or each.relation != "itself"]
        alike.sort(key=lambda each: abs(math.log(each.value / variable.value)) + (each.rank < Rank.QUANTITY))
        for known in list({round(math.log(abs(each.value)), 6): each for each in alike}.values())[:_MOST_REPLACEMENTS]:
            with self._program.trial():
                self._program.hold(variable, known.value)
                is_mended = _is_right(attempt)
                gain = is_mended + self._worth(state.others) - state.worth + self._answered(attempt) - state.answered
            if gain >= 1 or known.rank is Rank.QUANTITY:
                repair = self._weighed(variable, known.value, 1e-7 * abs(known.value), attempt, state)
                if gain >= 1 or repair.diagnosis.slip:
                    yield replace(repair, merit=repair.merit - _NOT_MENDED * (not is_mended))

    def _weighed(self, variable: Variable, needed: float, error: float, attempt: Attempt, state: _State) -> Repair:
        program, definition, value = self._program, variable.definition, variable.value
        is_answer, is_copied = variable is attempt.variable.first, variable.is_bare
        with program.trial():
            program.hold(variable, needed, error=error)
            size = self._run.reference.size_of_temperature(needed, variable.scale) if variable.scale else abs(needed)
            is_sharp = error <= (_VAGUEST if state.rank < Rank.PART else _VAGUEST / 5) * size
            known = self._recogniser.known(variable) if is_sharp else None
            if known and state.rank >= Rank.PART and (variable.scale and not known.scale or needed * value < 0):
                known = None  # a temperature is not mended into a difference, nor a known value into its opposite
            gained = self._answered(attempt) - state.answered
            diagnosis = self._diagnosis(variable, definition, needed)
            merit = self._worth(state.others) - state.worth + _AN_ANSWER * gained + _A_SLIP * _weight(diagnosis)
            if not is_answer:
                merit += self._own_gain(variable, state, known, needed / value if value else 0.0, is_copied)
        return Repair(variable, needed, known, diagnosis, merit, gained > 0)

    def _worth(self, variables: list[Variable]) -> float:
        return sum(_WORTH[self._recogniser.rank(each)] for each in variables)

    def _answered(self, attempt: Attempt) -> int:
        """How many of the other asked quantities come out right."""
        others = (each for each in self._attempts if each.quantity != attempt.quantity)
        return len({each.quantity for each in others if _is_right(each)})

    def _own_gain(self, variable: Variable, state: _State, known: Known | None, ratio: float, is_copied: bool) -> float:
        before, after = state.rank, known.rank if known else Rank.NONE
        replaced = variable.replaces
        if replaced and abs(replaced.value - variable.value) <= variable.error + RIGHT * abs(replaced.value):
            return _WORTH[Rank.QUANTITY]
        if before < Rank.PART or after < Rank.PART:
            return _WORTH[after] - _WORTH[before] - _NO_SIGN * (after < Rank.PART)
        # Both values are known ones. A lost factor further on can always be made up for here, so that says little.
        is_plain = any(
            math.isclose(abs(ratio), each**p, rel_tol=1e-3) for each in (1, 2, 4, math.pi, 2**0.5) for p in (1, -1)
        )
        if is_plain and state.is_mere_part:
            return 0.3 if after is Rank.QUANTITY or (known and known.relation != "part") else 0.1
        return -1.0 if is_plain else 0.3 if after >= before or is_copied else -0.3

    def _diagnosis(self, variable: Variable, definition: Rule | Equation | None, needed: float) -> Diagnosis:
        before = variable.origin or 0
        if isinstance(definition, Equation):
            conventions = (definition.convention, definition.convention)
            return diagnose(
                Mismatch(definition.left, definition.right, conventions, [definition.point]), self._run, before
            )
        if definition is None or not definition.factor:
            return Diagnosis()
        aim = number((needed - definition.shift) / definition.factor)
        margin = variable.error / abs(definition.factor)
        mismatch = Mismatch(aim, definition.term, (SI, definition.convention), margin=margin, editable=(False, True))
        return diagnose(mismatch, self._run, before)


def _is_right(attempt: Attempt) -> bool:
    """With the values as they stand in a trial."""
    return abs(attempt.variable.value - attempt.miss.aim) <= attempt.variable.error + RIGHT * attempt.miss.size


def _weight(diagnosis: Diagnosis) -> float:
    """A lost factor could have been lost anywhere in a product, so it is the weakest sign."""
    kinds = {each.kind for each in diagnosis.slips}
    return (
        0.0
        if not kinds
        else 0.5
        if kinds <= {"factor"}
        else 1.0
        if kinds <= {"two", "pi", "factor", "prefix", "term"}
        else 1.1
    )
