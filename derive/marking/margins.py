"""What is accepted for each result: a margin that shuts out the typical slips, and lets in honest rounding."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from derive.check.hints.problem_slips import Slip
from derive.exam.recipe.tasks import Task, numbers_asked
from derive.exam.recipe.tolerance import Band, Tolerance, size_of
from derive.marking.reworking.batch import LARGEST_BATCH, batches_of
from derive.marking.reworking.honest_rounding import honest_errors
from derive.marking.reworking.slips import Slipped, slipped_results
from derive.model.phasors import PhasorPart
from derive.model.quantities import Quantity
from derive.solver.solution import Solution

_TOWARDS_A_SLIP = 0.75
"""The share of the way to the nearest slip that a margin may reach, since the student who slips rounds too."""
_OF_THE_ROOM = 0.95
"""The share of its room that a slip's band takes. The rest allows for margins being rounded up."""
_MOST_HINTED, _MOST_WITH_ONE_HINT = 6, 2
_FOUR_FIGURES = 6e-4
_ABSURD = 1e-7
_NEAR = 0.02
_ALIKE = 0.2
"""Two slips near the right value are told apart if their errors differ by this share."""


@dataclass(frozen=True, eq=False)
class Gap:
    """One result of one student, with the range that is accepted and the values that typical slips give."""

    result: Quantity
    solution: Solution = field(repr=False)
    tolerance: Tolerance = field(repr=False)
    right: Band
    floor: float
    """The margin that honest rounding needs."""
    slipped: list[Slipped] = field(repr=False)

    @property
    def reading(self) -> float:
        return float(self.solution[self.result.name])

    @property
    def least(self) -> Band:
        """The narrowest that `right` could fairly be."""
        return self.band_at(self.reading, self.floor)

    @property
    def is_sensitive(self) -> bool:
        """Whether honest rounding can take an answer outside the accepted range."""
        return self.floor > float(self.right.margin) * (1 + 1e-9)

    @property
    def takes_any_value(self) -> bool:
        """Whether it is the angle of a zero phasor, for which every answer, and every option, is right."""
        result = self.result
        return isinstance(result, PhasorPart) and result.is_angle and not self.solution.values[result.phasor.name]

    @property
    def size(self) -> float:
        return self.size_at(self.reading if self.right.middle else 0)

    def size_at(self, reading: float) -> float:
        return size_of(self.result, reading, self.solution)

    def accepts(self, reading: float) -> bool:
        return abs(reading - float(self.right.middle)) <= float(self.right.margin) * (1 + 1e-9)

    def slip_behind(self, option: float) -> Slipped | None:
        """The likeliest slip that gives this option of a multiple choice, if any."""
        return next((each for each in self.slipped if math.isclose(each.reading, option, rel_tol=_FOUR_FIGURES)), None)

    def band_at(self, reading: float, most: float = math.inf) -> Band:
        return self.tolerance.band(self.result, reading, self.solution, most)

    def typical_wrong_answers(self) -> list[Slipped]:
        """Up to six slips more than 2 % from the right value, then up to six nearer ones; the likeliest first.

        Each is physically possible, distinct from the others, and not accepted.
        """
        right, margin = self.reading, float(self.right.margin)
        far: list[Slipped] = []
        near: list[Slipped] = []
        for each in self.slipped:
            error = abs(each.reading - right)
            group = far if error > _NEAR * abs(right) else near
            if (
                each.is_possible
                and error > margin
                and not 0 < abs(each.reading) < _ABSURD * abs(right)
                and len(group) < _MOST_HINTED
            ):
                apart = min(_NEAR * abs(each.reading), _ALIKE * error)
                is_apart = all(abs(each.reading - other.reading) > apart for other in far + near)
                if is_apart and sum(other.slip.hint == each.slip.hint for other in group) < _MOST_WITH_ONE_HINT:
                    group.append(each)
        return far + near

    def hinted(self) -> Iterator[tuple[Band, Slip]]:
        """The bands in which a slip is hinted at. Each stops short of the right band, and halfway to any other slip."""
        wrong, taken = self.typical_wrong_answers(), [self.right]
        for each in wrong:
            to_right = abs(each.reading - float(self.right.middle)) - float(self.right.margin)
            room = min([to_right, *(abs(each.reading - other.reading) / 2 for other in wrong if other is not each)])
            band = self.band_at(each.reading, _OF_THE_ROOM * room)
            if not any(map(band.touches, taken)):
                taken.append(band)
                yield band, each.slip


Gaps = dict[Quantity, Gap]
"""The gaps of one student's problem, in the order of the key."""


def gaps_of(solutions: Sequence[Solution], tolerance: Tolerance) -> list[Gaps]:
    """The gaps of each solution. A tolerance that the recipe sets is kept; the default is narrowed to shut out slips.

    A whole class takes little longer than one student, so pass it whole.
    """
    found: list[Gaps] = [{} for _ in solutions]
    for batch in batches_of(solutions):
        if results := batch.derivation.problem.results:
            floors, slipped = honest_errors(batch, results), slipped_results(batch, results)
            for index, (position, solution) in enumerate(zip(batch.positions, batch.solutions, strict=True)):
                found[position] = {
                    each: _gap(each, solution, tolerance, float(floors[each][index]), slipped[index][each])
                    for each in results
                }
    return found


def asked_gaps(solutions: Sequence[Solution], task: Task) -> Iterator[list[Gap]]:
    """For each solution, the gaps that a quiz has: those of the asked numbers, in the question's order."""
    for start in range(0, len(solutions), LARGEST_BATCH):
        some = solutions[start : start + LARGEST_BATCH]
        for solution, gaps in zip(some, gaps_of(some, task.tolerance), strict=True):
            yield [gaps[each] for each in numbers_asked(solution.problem)]


def _gap(result: Quantity, solution: Solution, tolerance: Tolerance, floor: float, slipped: list[Slipped]) -> Gap:
    reading, nearest = solution[result.name], math.inf
    if not tolerance.written_at(result):
        least = float(tolerance.band(result, reading, solution, floor).margin)
        nearest = min((error for each in slipped if (error := abs(each.reading - reading)) > least), default=math.inf)
    right = tolerance.band(result, reading, solution, max(floor, min(_TOWARDS_A_SLIP * nearest, nearest - floor)))
    return Gap(result, solution, tolerance, right, floor, slipped)
