"""Blames by repair: finds the earlier value whose change puts a wrong answer right, and the most else with it."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from derive.check.hints.diagnosis import Diagnosis, Mismatch, diagnose
from derive.check.judge.answers import RIGHT, Attempt
from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.running import Run
from derive.check.judge.terms import SI, Equation, Op, Rule, Variable, number
from derive.check.symbols.catalogue import Known, Rank
from derive.solver.numeric.roots import root_near

_WORTH = {Rank.NONE: 0.0, Rank.COMBINATION: 0.4, Rank.PART: 1.0, Rank.QUANTITY: 1.3}
_AN_ANSWER, _A_SLIP, _A_BROKEN_LINK = 2.0, 0.8, 1.5
_VAGUEST = 0.01
"""A needed value that is known less well than this could be anything."""
_MOST_SUSPECTS, _MOST_WATCHED = 30, 30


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


class Repairer:
    def __init__(self, run: Run, attempts: Sequence[Attempt]) -> None:
        """`attempts` are all the answers, right and wrong."""
        self._run, self._program, self._recogniser, self._attempts = run, run.program, run.tools.recogniser, attempts

    def best(self, attempt: Attempt, cleared: Collection[int]) -> tuple[Repair, int]:
        """The likeliest repair, and the number of suspects. The `cleared` claims are known to be true."""
        ancestors = self._program.among(attempt.variable.reach)
        suspects = [each for each in ancestors if each.origin is not None and each.definition and not each.parameters]
        suspects = [
            each for each in suspects if not each.repeats and not each.is_borrowed and each.origin not in cleared
        ]
        suspects = sorted(suspects, key=lambda each: each.origin or 0)[-_MOST_SUSPECTS:] or [attempt.variable]
        repairs = [self.repair(each, attempt) for each in suspects]
        doubtful = {each.origin for each in suspects if self._recogniser.rank(each) < Rank.PART}
        return max(repairs, key=lambda each: round(each.merit, 6)), len(doubtful)

    def repair(self, variable: Variable, attempt: Attempt) -> Repair:
        self._program.budget.next_task()
        before = self._recogniser.rank(variable)
        failure = self._run.outcomes[variable.origin or 0].failure
        bonus = _A_BROKEN_LINK * bool(failure and before < Rank.PART)
        try:
            with self._program.trial():
                repair = self._tried(variable, attempt, before)
        except (OutOfStepsError, RecursionError):
            repair = None
        repair = repair or Repair(variable, merit=-1 - 2 * _WORTH[before])
        return replace(repair, merit=repair.merit + bonus)

    def _tried(self, variable: Variable, attempt: Attempt, before: Rank) -> Repair | None:
        program, answer, aim = self._program, attempt.variable, attempt.miss.aim
        definition, value = variable.definition, variable.value
        others = [each for each in program.dependents([variable]) if each.origin is not None and not each.repeats]
        others = [each for each in others if each is not variable and each is not answer.first][:_MOST_WATCHED]
        worth, answered = self._worth(others), self._answered(attempt)

        def miss(x: float) -> float:
            program.hold(variable, x, only_for=answer)
            return answer.value - aim

        needed = aim if variable is answer else root_near(miss, value)
        if not math.isfinite(needed) or needed == value:
            return None
        step = 1e-5 * (abs(needed) or abs(value))
        slope = abs(miss(needed + step) - miss(needed)) / step
        program.hold(variable, needed)
        variable.error = (answer.error + 1e-7 * abs(aim)) / slope if slope else math.inf
        program.settle([variable])
        known = self._recogniser.known(variable)
        size = self._run.reference.size_of_temperature(needed, variable.scale) if variable.scale else abs(needed)
        known = known if variable.error <= (_VAGUEST if before < Rank.PART else _VAGUEST / 5) * size else None
        gained = self._answered(attempt) - answered
        diagnosis = self._diagnosis(variable, definition, needed)
        merit = self._worth(others) - worth + _AN_ANSWER * gained + _A_SLIP * _weight(diagnosis)
        if variable is not answer.first:
            merit += self._own_gain(variable, before, known, needed / value if value else 0.0)
        return Repair(variable, needed, known, diagnosis, merit, gained > 0 and variable is not answer.first)

    def _worth(self, variables: list[Variable]) -> float:
        return sum(_WORTH[self._recogniser.rank(each)] for each in variables)

    def _answered(self, attempt: Attempt) -> int:
        """How many of the other asked quantities come out right."""
        others = (each for each in self._attempts if each.quantity != attempt.quantity)
        return len(
            {a.quantity for a in others if abs(a.variable.value - a.miss.aim) <= a.variable.error + RIGHT * a.miss.size}
        )

    def _own_gain(self, variable: Variable, before: Rank, known: Known | None, ratio: float) -> float:
        after = known.rank if known else Rank.NONE
        replaced = variable.replaces
        if replaced and abs(replaced.value - variable.value) <= variable.error + RIGHT * abs(replaced.value):
            return _WORTH[Rank.QUANTITY]
        if before < Rank.PART or after < Rank.PART:
            return _WORTH[after] - _WORTH[before]
        # Both values are known ones. A lost factor further on can always be made up for here, so that says little.
        is_plain = any(
            math.isclose(abs(ratio), each**p, rel_tol=1e-3) for each in (1, 2, 4, math.pi, 2**0.5) for p in (1, -1)
        )
        return -1.0 if is_plain else 0.3 if after >= before or not variable.inputs else -0.3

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


def _weight(diagnosis: Diagnosis) -> float:
    """A lost factor could have been lost anywhere in a product, so it is the weakest sign."""
    kinds = {each.kind for each in diagnosis.slips}
    return 0.0 if not kinds else 1.0 if kinds <= {"two", "pi", "factor", "prefix", "term"} else 1.1
