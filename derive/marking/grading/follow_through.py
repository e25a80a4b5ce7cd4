"""Finds the wrong answers that follow rightly from the student's own earlier wrong ones.

An early value that makes the rest trivial earns nothing, or a student could write 0 or 1 and collect the later marks.
"""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from derive.marking.grading.marks import ResultMark, Verdict
from derive.marking.reworking.batch import Batch, Lanes, Way, batches_of
from derive.marking.reworking.routes import Route, leading_to, routes_of
from derive.marking.reworking.slips import is_within_bounds
from derive.model.phasors import Phasor, PhasorPart, wholes_of
from derive.model.quantities import Quantity
from derive.model.units.unit import ZERO_CELSIUS

_THREE_FIGURES = 0.005
_FARTHEST = 10
"""The largest factor by which a wrong value may be off and not be a guess, unless a slip or a prefix explains it."""
_ROUNDED = np.array([[0], [1], [-1]])
"""Three cases: the student went on with the value as typed, or with the highest or lowest that rounds to it."""

Results = Mapping[str, ResultMark]


def find_followers(students: Sequence[Results]) -> list[tuple[int, ResultMark, ResultMark]]:
    """Gives the verdict `FOLLOWS` to the answers of one problem that earn it.

    Returns those that are denied it as trivial, each as the student's index, the answer and its cause.
    """
    suspects = [index for index, own in enumerate(students) if sum(map(_is_wrong, own.values())) > 1]
    denied: dict[int, tuple[int, ResultMark, ResultMark]] = {}
    for batch in batches_of([next(iter(students[index].values())).gap.solution for index in suspects]):
        indices = [suspects[position] for position in batch.positions]
        for route in routes_of(batch.derivation):
            expected = _from_own_values(batch, route, [students[index] for index in indices])
            for result in batch.derivation.problem.results:
                whole = wholes_of([result])[0]
                earlier, readings = leading_to(route, whole), result.reading(_part_of(result, expected[whole.name]))
                for lane, index in enumerate(indices):
                    mark = students[index][result.name]
                    causes = [each for each in students[index].values() if _is_wrong(each) and _whole(each) in earlier]
                    if mark.verdict is not Verdict.WRONG or not causes or not _fits(mark, readings[:, lane]):
                        continue
                    if trivial := next((each for each in causes if _is_trivial(each, mark)), None):
                        denied[id(mark)] = index, mark, trivial
                    else:
                        mark.verdict, mark.follows_from = Verdict.FOLLOWS, tuple(c.gap.result.name for c in causes)
    return [each for each in denied.values() if each[1].verdict is Verdict.WRONG]


def _is_wrong(mark: ResultMark) -> bool:
    return mark.verdict in (Verdict.WRONG, Verdict.FOLLOWS) and mark.typed is not None and not mark.typed.has_wrong_unit


def _whole(mark: ResultMark) -> str:
    return wholes_of([mark.gap.result])[0].name


def _part_of(result: Quantity, lanes: Lanes) -> Lanes:
    if not isinstance(result, PhasorPart):
        return lanes
    return np.asarray(np.angle(lanes) if result.is_angle else np.abs(lanes))


def _from_own_values(batch: Batch, route: Route, students: Sequence[Results]) -> dict[str, Lanes]:
    def own_value(quantity: Quantity, lanes: Lanes) -> Lanes:
        if isinstance(quantity, Phasor):
            size, angle = (own_value(each, _part_of(each, lanes)) for each in (quantity.magnitude, quantity.angle))
            return np.asarray(size * np.exp(1j * angle))
        lanes = lanes.copy()
        for lane, mark in enumerate(each.get(quantity.name) for each in students):
            if mark and mark.typed and _is_wrong(mark):
                unseen = min(mark.typed.half_digit, _THREE_FIGURES * abs(mark.typed.reading)) * quantity.unit.factor
                lanes[:, [lane]] = quantity.value_at(mark.typed.reading) + unseen * _ROUNDED
            elif mark and mark.verdict is Verdict.CORRECT:
                lanes[:, lane] = batch.true[quantity.name][lane]
        return lanes

    return batch.worked(route, [Way()] * len(_ROUNDED), own_value)


def _fits(mark: ResultMark, expected: np.ndarray) -> bool:
    if not _is_wrong(mark) or not mark.typed or not np.isfinite(expected).all() or mark.gap.accepts(expected[0]):
        return False
    if isinstance(mark.gap.result, PhasorPart) and mark.gap.result.is_angle:
        expected = expected + 360 * np.round((mark.typed.reading - expected) / 360)
    margin = float(mark.gap.band_at(float(expected[0])).margin)
    return bool(expected.min() - margin <= mark.typed.reading <= expected.max() + margin)


def _is_trivial(cause: ResultMark, follower: ResultMark) -> bool:
    assert cause.typed and follower.typed
    gap, reading = cause.gap, cause.typed.reading
    result, solution = gap.result, gap.solution
    is_copied = reading == follower.typed.reading and not math.isclose(gap.reading, follower.gap.reading)
    if not reading or not follower.typed.reading or is_copied:
        return True
    givens = (solution.problem[name] for name in solution.problem.givens)
    value = result.value_at(reading)
    if any(
        each.unit.dimension == result.unit.dimension and _is_same(solution.values[each.name], value) for each in givens
    ):
        return True
    if cause.slips:
        return False
    values = {name: np.array(each) for name, each in solution.values.items() if not callable(each)}
    if _is_power_of_ten(reading, 1e-9) or not is_within_bounds(
        solution.derivation, result, values | {result.name: np.array(value)}
    ):
        return True
    zero = ZERO_CELSIUS * result.in_celsius
    ratio = abs((value + zero) / (solution.values[result.name] + zero or value + zero or 1))
    return not (1 / _FARTHEST <= ratio <= _FARTHEST or _is_power_of_ten(ratio, _THREE_FIGURES))


def _is_same(given: complex, value: float) -> bool:
    return abs(given - value) <= 1e-9 * abs(value)


def _is_power_of_ten(number: float, within: float) -> bool:
    return bool(number) and math.isclose(abs(number), 10 ** round(math.log10(abs(number))), rel_tol=within)
