"""Finds the change to an earlier value that puts a wrong answer right, and notes what else it does."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from derive.check.hints.diagnosis import Diagnosis, Mismatch, diagnose
from derive.check.hints.edits import Slip
from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.confirm.answers import NEARLY, RIGHT, Attempt
from derive.check.judge.confirm.consequences import slips_in_the_laws
from derive.check.judge.confirm.evidence import Evidence
from derive.check.judge.values.estimates import OF_ANGLES
from derive.check.judge.values.terms import SI, Equation, Op, Rule, Variable, number
from derive.check.symbols.catalogue import Extent, Known, Rank
from derive.check.symbols.reference import Scale
from derive.solver.numeric.roots import root_near

_VAGUEST = 0.01
"""A needed value with a larger relative error than this could match anything, so it is not looked up."""
_PLAIN_RATIOS = (2, 4, math.pi, math.tau, math.sqrt(2))
_NONLINEAR = (Op.POWER, Op.FUNCTION, Op.INVERSE)
"""An equation with none of these is taken to have one root."""
_MOST_WATCHED, _MOST_REPLACEMENTS = 30, 6


@dataclass(frozen=True)
class Repair:
    """A change to one variable, and its effect on a wrong answer and on the rest of the work."""

    variable: Variable
    before: Known | None = None
    """What the variable's present value is recognised as."""
    needed: float | None = None
    """The value that puts the answer right."""
    known: Known | None = None
    """What the needed value is recognised as."""
    ratio: float | None = None
    """The needed value divided by the present one. None if no value was found."""
    diagnosis: Diagnosis = field(default_factory=Diagnosis)
    mends: bool = False
    """Whether the answer comes out right. A slip that is made twice has no one value that mends it."""
    is_replacement: bool = False
    """A known value was tried in its place, and the answer is at best nearly right."""
    gained: float = 0.0
    """How much more of what depends on the variable is recognised after the repair, by `worth_of`."""
    lost: float = 0.0
    """How much of it is no longer recognised."""
    other_answers: int = 0
    """How many more of the other answers come out right."""


@dataclass(frozen=True)
class _Before:
    """A variable, and how things stand before it is changed."""

    variable: Variable
    attempt: Attempt
    known: Known | None
    worths: dict[Variable, float]
    """The `worth_of` each variable that depends on it."""
    answered: int

    @property
    def rule_in_a_system(self) -> Rule | None:
        """The variable's rule, if it uses an unknown that in turn depends on the variable.

        A repair then scales the rule, and lets the system of equations find the value.
        """
        variable, rule = self.variable, self.variable.definition
        return rule if isinstance(rule, Rule) and any(each.reach & variable.bit for each in variable.inputs) else None


class Repairer:
    def __init__(self, evidence: Evidence) -> None:
        self._run, self._program = evidence.run, evidence.run.program
        self._recogniser, answers = evidence.recogniser, evidence.answers
        self._attempts = [*answers.right, *answers.near, *answers.wrong]

    def repairs(self, variable: Variable, attempt: Attempt) -> list[Repair]:
        """The variable's repairs: by the value that mends the answer, and by known values.

        If none, one empty `Repair`.
        """
        program, known = self._program, self._recogniser.known(variable)
        repairs: list[Repair] = []
        program.budget.next_task()
        with suppress(OutOfStepsError, RecursionError):
            dependents = [v for v in program.dependents([variable]) if v.origin is not None and not v.repeats]
            dependents = [each for each in dependents if each not in (variable, attempt.variable.first)][:_MOST_WATCHED]
            worths = {each: self._worth(each) for each in dependents}
            before = _Before(variable, attempt, known, worths, self._answered(attempt))
            with suppress(OutOfStepsError):
                repairs += filter(None, [self._other_root(before) or self._mending(before)])
            program.budget.next_task()
            is_open = rank_of(known) < Rank.QUANTITY and not any(rank_of(each.known) >= Rank.PART for each in repairs)
            if is_open and variable is not attempt.variable.first and not before.rule_in_a_system:
                repairs += self._replacements(before)
        return repairs or [Repair(variable, known)]

    def with_laws(self, repair: Repair, attempt: Attempt) -> Diagnosis:
        """The repair's diagnosis, or a slip in the problem's laws that gives the same value, as its hint says more."""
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
        self, variable: Variable, rule: Rule | None, x: float, only_for: Sequence[Variable] = (), error: float = 0.0
    ) -> None:
        """Inside a trial: sets the variable to x, or, if it has a `rule`, to x times what that gives."""
        if rule:
            variable.definition = replace(rule, factor=rule.factor * x)
            self._program.settle([variable], only_for)
        else:
            self._program.hold(variable, x, only_for, error)

    def _other_root(self, before: _Before) -> Repair | None:
        """The repair by another root of the variable's own equation, if that puts the answer right."""
        variable, equation, program = before.variable, before.variable.definition, self._program
        if not isinstance(equation, Equation) or not any(each.op in _NONLINEAR for each in equation.terms):
            return None
        value, inputs = variable.value, variable.inputs

        def gap(x: float) -> float:
            program.hold(variable, x, inputs)
            return program.gap(equation)[0]

        angles = (
            (math.pi / 2 - value, math.pi - value) if any(each.name in OF_ANGLES for each in equation.terms) else ()
        )
        for start in (*angles, value / 8, value * 8, -value):
            with program.trial():
                root = root_near(gap, start, 3)
            if abs(root - value) > NEARLY * abs(value):
                with program.trial():
                    program.hold(variable, root, error=variable.error)
                    is_mended = _is_right(before.attempt)
                if is_mended:
                    return self._tried(before, root, variable.error + 1e-9 * abs(root), None)
        return None

    def _mending(self, before: _Before) -> Repair | None:
        """The repair by the one value that makes the answer come out right."""
        variable, answer, aim = before.variable, before.attempt.variable, before.attempt.miss.aim
        rule = before.rule_in_a_system
        start = 1.0 if rule else variable.value
        if not answer.reach & variable.bit:
            return None

        def miss(x: float) -> float:
            self._set(variable, rule, x, [answer])
            return answer.value - aim

        with self._program.trial():
            needed = aim if variable is answer and not rule else root_near(miss, start, 18)
            if not math.isfinite(needed) or needed == start:
                return None
            step = 1e-5 * (abs(needed) or abs(start))
            slope = abs(miss(needed + step) - miss(needed)) / step
            self._set(variable, rule, needed)
            error = (answer.error + 1e-7 * abs(aim)) / slope if slope else math.inf
        if variable is not answer and not rule and abs(needed - start) <= variable.rounding:
            return None
        return self._tried(before, needed, error, rule)

    def _replacements(self, before: _Before) -> Iterator[Repair]:
        """The repairs by the solution's values that are nearest to the variable's own."""
        variable, givens = before.variable, self._run.reference.givens
        if not variable.is_in_si or variable.dimension is None or not variable.value:
            return
        alike = self._recogniser.catalogue.like(variable.dimension)
        scales = {variable.scale, *[None] * (variable.scale is Scale.KELVIN)}  # kelvins may be a difference
        alike = [k for k in alike if k.scale in scales and k.rank > rank_of(before.known)]
        alike = [
            k for k in alike if k.value * variable.value > 0 and (k.quantity not in givens or k.relation != "itself")
        ]
        alike = [k for k in alike if abs(k.value - variable.value) > variable.rounding]
        alike.sort(key=lambda each: abs(math.log(each.value / variable.value)) + (each.rank < Rank.QUANTITY))
        for known in list({round(math.log(abs(each.value)), 6): each for each in alike}.values())[:_MOST_REPLACEMENTS]:
            with self._program.trial():
                self._program.hold(variable, known.value)
                is_mended = _is_right(before.attempt)
                gain = is_mended + sum(self._changes(before)) + self._answered(before.attempt) - before.answered
            if gain >= 1 or known.rank is Rank.QUANTITY:
                repair = self._tried(before, known.value, 1e-7 * abs(known.value), None)
                if gain >= 1 or repair.diagnosis.slip:
                    yield replace(repair, mends=is_mended, is_replacement=True)

    def _tried(self, before: _Before, x: float, error: float, rule: Rule | None) -> Repair:
        variable, was = before.variable, before.known
        definition, value = variable.definition, variable.value
        with self._program.trial():
            self._set(variable, rule, x, (), error)
            needed = variable.value
            if rule and x:  # compare with what the unscaled formula gives once the unknowns are right
                value, variable.error = needed / x, variable.error + abs(needed * error / x)
                was = self._recogniser.known(replace(variable, value=value))
            changes = self._changes(before)
            return Repair(
                variable, was, None if rule else needed, self._known_for(variable, value, was),
                needed / value if value else 0.0, self._diagnosis(variable, definition, value), True, False,
                sum(each for each in changes if each > 0), -sum(each for each in changes if each < 0),
                self._answered(before.attempt) - before.answered,
            )  # fmt: skip

    def _known_for(self, variable: Variable, old: float, before: Known | None) -> Known | None:
        """What the variable is recognised as, now that it has the value that it needs."""
        needed, was_known = variable.value, rank_of(before) >= Rank.PART
        size = self._run.reference.size_of_temperature(needed, variable.scale) if variable.scale else abs(needed)
        known = (
            self._recogniser.known(variable) if variable.error <= _VAGUEST / (5 if was_known else 1) * size else None
        )
        # A known temperature is not mended into a difference, nor a known value into its opposite.
        is_odd = known and ((variable.scale is Scale.CELSIUS and not known.scale) or needed * old < 0)
        return None if was_known and is_odd else known

    def _worth(self, variable: Variable) -> float:
        return worth_of(self._recogniser.known(variable))

    def _changes(self, before: _Before) -> list[float]:
        return [self._worth(each) - worth for each, worth in before.worths.items()]

    def _answered(self, attempt: Attempt) -> int:
        """How many of the other asked quantities come out right."""
        return len({each.quantity for each in self._attempts if each.quantity != attempt.quantity and _is_right(each)})

    def _diagnosis(self, variable: Variable, definition: Rule | Equation | None, old: float) -> Diagnosis:
        """Names the slip. It is called inside a trial, in which the variable has the value that it needs."""
        if isinstance(definition, Equation):
            if abs(variable.value - old) > NEARLY * abs(old) and self._is_root(definition):
                return Diagnosis((Slip("root"),))
            conventions = (definition.convention, definition.convention)
            mismatch = Mismatch(definition.left, definition.right, conventions, [definition.point])
        elif definition and definition.factor:
            aim = number((variable.value - definition.shift) / definition.factor)
            margin = variable.error / abs(definition.factor)
            mismatch = Mismatch(
                aim, definition.term, (SI, definition.convention), margin=margin, editable=(False, True)
            )
        else:
            return Diagnosis()
        return diagnose(mismatch, self._run, variable.origin or 0)

    def _is_root(self, equation: Equation) -> bool:
        size = self._program.size([equation.left, equation.right], equation.convention, equation.point)
        gap, error = self._program.gap(equation)
        return abs(gap) <= min(error + 2e-4 * size, RIGHT * size)


def worth_of(known: Known | None) -> float:
    """How strongly this match suggests that the value is right."""
    if known is None or known.rank is Rank.COMBINATION:
        return 0.3 if known else 0.0
    return 1.3 if known.rank is Rank.QUANTITY else 1.0 if known.extent is Extent.WHOLE else 0.7


def is_plain_factor(ratio: float) -> bool:
    """Whether the ratio is 2, 4, π, 2π, √2 or the reciprocal of one. Any factor of a product could have lost it."""
    return any(math.isclose(abs(ratio), each**power, rel_tol=1e-3) for each in _PLAIN_RATIOS for power in (1, -1))


def rank_of(known: Known | None) -> Rank:
    return known.rank if known else Rank.NONE


def _is_right(attempt: Attempt) -> bool:
    """Whether the answer is right, with the values as they stand in a trial."""
    return abs(attempt.variable.value - attempt.miss.aim) <= attempt.variable.error + RIGHT * attempt.miss.size
