"""Finds wrong answers that are right for another student's numbers.

In a large class nearly any number is within 1 % of somebody's answer. So a match is reported only if chance is
unlikely to give one like it anywhere in the class: it has many digits, or runs through several results.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from derive.marking.grading.diagnosis import is_explained_exactly
from derive.marking.grading.marks import Match, ResultMark, StudentMarks, Verdict

_MOST_FOR_ONE, _MOST_FOR_THE_CLASS = 0.02, 0.1
"""The highest chance of an accidental match that is allowed: for one student, and for the whole class."""
_NEIGHBOURHOOD = 0.1
"""The answers within this share of a value tell how crowded the class's answers are there."""
_KEY_DIGITS = 1e-6
_AS_LIKELY = 10


@dataclass(frozen=True)
class _Column:
    """One result, for every student. NaN where a student is not asked for it."""

    right: np.ndarray
    margins: np.ndarray
    typed: np.ndarray
    """The students' own answers, where they are right."""


def find_matches(students: Sequence[StudentMarks]) -> Iterator[Match]:
    columns: dict[tuple[int, str], _Column] = {}
    wrong = [_wrong_answers(each) for each in students]
    most = min(_MOST_FOR_ONE, _MOST_FOR_THE_CLASS / (sum(map(bool, wrong)) or 1))
    for position, (student, problems) in enumerate(zip(students, wrong, strict=True)):
        for key in {(index, each.gap.result.name) for index, marks in problems.items() for each in marks} - set(
            columns
        ):
            columns[key] = _column(students, *key)
        by_problem = {index: _chances(marks, index, columns) for index, marks in problems.items()}
        if not by_problem:
            continue
        # Any of the wrong problems might have been the one to fit, and so might any student.
        chances = len(students) * len(by_problem) * np.nanprod(list(by_problem.values()), axis=0)
        chances[position] = np.inf
        if (least := chances.min()) <= most:
            fitted = [index for index, own in by_problem.items() if not np.isnan(own[chances.argmin()])]
            others = tuple(students[int(other)] for other in np.flatnonzero(chances <= min(_AS_LIKELY * least, most)))
            yield Match(
                student, others, tuple((k, mark) for k in fitted for mark in problems[k]), float(f"{least:.1g}")
            )


def _wrong_answers(student: StudentMarks) -> dict[int, list[ResultMark]]:
    wrong = (
        [
            each
            for each in problem.results.values()
            if each.verdict in (Verdict.WRONG, Verdict.FOLLOWS) and not each.is_choice
        ]
        for problem in student.problems
    )
    return {index: marks for index, marks in enumerate(wrong) if marks}


def _column(students: Sequence[StudentMarks], index: int, name: str) -> _Column:
    def numbers(mark: ResultMark | None) -> tuple[float, float, float]:
        if mark is None:
            return np.nan, np.nan, np.nan
        typed = mark.typed.reading if mark.typed and mark.verdict is Verdict.CORRECT else np.nan
        return mark.gap.reading, float(mark.gap.right.margin), typed

    return _Column(*np.array([numbers(each.problems[index].results.get(name)) for each in students]).T)


def _chances(marks: Sequence[ResultMark], index: int, columns: dict[tuple[int, str], _Column]) -> np.ndarray:
    """For each student, the chance of fitting all these answers so well by accident. NaN if one does not fit.

    The results of a problem rise and fall together, so being near a second one says less than being near the first.
    """
    fits, crowding = [], []
    for mark in marks:
        assert mark.typed
        column, reading = columns[index, mark.gap.result.name], mark.typed.reading
        size, misses = mark.gap.size_at(reading), np.abs(column.right - reading)
        density = (np.sum(misses <= _NEIGHBOURHOOD * size) + 1) / (_NEIGHBOURHOOD * size * len(misses))
        digit = np.minimum(mark.typed.half_digit + _KEY_DIGITS * size, column.margins)
        is_exact = (misses <= digit) | (column.typed == reading)
        widths = np.where(is_exact, digit, np.where(misses <= column.margins, column.margins, np.nan))
        fits.append(np.minimum(density * widths, 1))
        crowding.append(np.sqrt(np.minimum(density * column.margins, 1)))
    chances = np.prod(fits, axis=0) / np.prod(crowding, axis=0) * np.min(crowding, axis=0)
    # If the student's own slip explains the answers as well, the match is no evidence.
    is_own_slip = all(is_explained_exactly(each) for each in marks if each.verdict is Verdict.WRONG)
    return np.asarray(chances * 0 + 1 if is_own_slip else chances)
