"""What each result would be under each typical slip, for quizzes that answer a wrong number with a hint."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from derive.check.hints.problem_slips import Kind, Slip, omissions_of, slips_of
from derive.check.judge.balances import balances_of
from derive.errors import Place
from derive.model.quantities import Quantity
from derive.sheet.document import Prose
from derive.sheet.voice import Voice
from derive.solver.numeric.evaluation import evaluate
from derive.solver.solution import Solution
from derive.solver.steps import Values

_KINDS = (Kind.KELVIN, Kind.LAW, Kind.DEGREES, Kind.RADIUS, Kind.TERM, Kind.PREFIX)
_MOST, _MOST_WITH_ONE_HINT = 6, 2
_NEAR = 0.02
_ALIKE = 0.2
"""Two slips near the right value are told apart if their errors differ by this share."""
_NOISE = 1e-6


@dataclass(frozen=True, eq=False)
class Outcome:
    """Where a slip leads on one variant."""

    slip: Slip
    place: Place | None
    """The equation in which it is made."""
    values: Values
    wrong: Mapping[Quantity, float]
    """The results that it changes, in their declared units. One that it leaves without a value is NaN."""


@lru_cache(maxsize=4)
def outcomes_of(solution: Solution) -> list[Outcome]:
    """Every typical slip that changes a result, however little."""
    derivation, found = solution.derivation, []
    balances = balances_of(derivation)
    for slip in (*omissions_of(derivation), *(slip for kind in _KINDS for slip in slips_of(derivation, kind))):
        if (values := balances.solved(solution.values, {}, mistaken=slip.equations)) is None:
            continue
        readings = {result: result.reading(float(values[result.name])) for result in solution.problem.results}
        wrong = {q: value for q, value in readings.items() if _differs(value, solution[q.name])}
        if wrong:
            found.append(Outcome(slip, balances.place_of(min(slip.equations)), values, wrong))
    return found


def typical_wrong_answers(
    solution: Solution, voice: Voice, margins: Mapping[str, float] | None = None
) -> dict[str, list[tuple[float, Prose]]]:
    """By result, values in the declared unit with their hints: up to six beyond 2 % of the right one, and six within.

    Each is physically possible, apart from the others, and outside the result's margin, which is 2 % unless it is
    named. The likeliest come first.
    """
    found = {}
    for result in solution.problem.results:
        right = solution[result.name]
        margin = (margins or {}).get(result.name, _NEAR * abs(right))
        far: list[tuple[float, Prose]] = []
        near: list[tuple[float, Prose]] = []
        for value, slip in _possible(solution, result):
            error = abs(value - right)
            group = far if error > _NEAR * abs(right) else near
            apart = min(_NEAR * abs(value), _ALIKE * error)
            if error > margin and len(group) < _MOST and all(abs(value - each) > apart for each, _ in far + near):
                hint = slip.hint.said(solution, voice)
                if sum(other == hint for _, other in group) < _MOST_WITH_ONE_HINT:
                    group.append((value, hint))
        found[result.name] = far + near
    return found


def _differs(value: float, right: float) -> bool:
    """By more than a root finder's noise."""
    return not math.isclose(value, right, rel_tol=_NOISE, abs_tol=0 if right else _NOISE**2)


def _possible(solution: Solution, result: Quantity) -> Iterator[tuple[float, Slip]]:
    """The wrong values within the result's bounds, by kind of slip. A small term is more easily lost than a large."""

    def rank(outcome: Outcome) -> tuple[int, float]:
        kind = outcome.slip.hint.kind
        return _KINDS.index(kind), abs(outcome.wrong[result] - solution[result.name]) if kind is Kind.TERM else 0

    bounds = [each.relation for each in solution.problem.requirements if each.about == result]
    finite = (each for each in outcomes_of(solution) if math.isfinite(each.wrong.get(result, math.nan)))
    for outcome in sorted(finite, key=rank):
        # A root at zero comes out as rounding noise, which would pass for a value above zero.
        is_zero = abs(outcome.values[result.name]) < 1e-12 * abs(solution.values[result.name])
        if all(evaluate(bound, outcome.values | ({result.name: 0.0} if is_zero else {})) for bound in bounds):
            yield result.reading(0.0) if is_zero else outcome.wrong[result], outcome.slip
