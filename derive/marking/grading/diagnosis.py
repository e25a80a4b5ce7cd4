"""Names the typical slips that give a student's wrong answers."""

import math
from collections.abc import Mapping

from derive.check.hints.problem_slips import Kind, Slip
from derive.marking.grading.marks import ResultMark, Verdict
from derive.marking.reworking.slips import Slipped, is_far_fetched

_LEAST_SLACK, _MOST_SLACK = 0.002, 0.01
"""The allowance for a student's rounding on the way, as shares of the value."""
_OF_THE_ERROR = 0.25
"""A slip explains an answer only if it accounts for most of its error."""
_MOST_NAMED = 3


def name_slips(results: Mapping[str, ResultMark]) -> None:
    """Sets the `slips` of each wrong answer. A slip is ruled out by any right answer that it would have spoilt.

    Of the rest, those are kept that explain the most of the student's answers, and then the most exactly.
    """
    wrong = [each for each in results.values() if each.verdict is Verdict.WRONG and each.typed]
    if not wrong:
        return
    right = (each.gap for each in results.values() if each.verdict is Verdict.CORRECT)
    ruled_out = {each.slip for gap in right for each in gap.slipped if not gap.accepts(each.reading)}
    fits = [
        {
            each.slip: (fit, each)
            for each in mark.gap.slipped
            if each.slip not in ruled_out and (fit := _fit(mark, each))
        }
        for mark in wrong
    ]
    for mark, own in zip(wrong, fits, strict=True):
        scores = {
            slip: (sum(slip in each for each in fits), sum(e[slip][0] for e in fits if slip in e)) for slip in own
        }
        best: list[Slipped] = []
        for slip, (_, slipped) in own.items():
            if scores[slip] == max(scores.values()) and not any(_is_same_slip(slipped, each) for each in best):
                best.append(slipped)
        mark.slips = tuple(each.slip for each in best[:_MOST_NAMED])


def is_explained_exactly(mark: ResultMark) -> bool:
    return any(each.slip in mark.slips and _fit(mark, each) == 2 for each in mark.gap.slipped)


def _fit(mark: ResultMark, slipped: Slipped) -> int:
    """2 if the answer is the slip's value to the last digit, 1 if it is within rounding of it, and else 0."""
    assert mark.typed
    gap, miss = mark.gap, abs(mark.typed.reading - slipped.reading)
    if not miss <= _OF_THE_ERROR * abs(slipped.reading - gap.reading) or mark.typed.has_wrong_unit:
        return 0
    size = gap.size_at(slipped.reading)
    if is_far_fetched(slipped.slip) or slipped.slip.hint.kind is Kind.SIGN:
        # There are so many of these that one lies within rounding of almost any number.
        is_telling = mark.is_choice or mark.typed.half_digit <= _LEAST_SLACK * size
        return 2 * (is_telling and miss <= mark.typed.half_digit + 1e-6 * size)
    digit = min(mark.typed.half_digit, _MOST_SLACK / 2 * size) + 1e-6 * size
    slack = 0 if mark.is_choice else min(max(gap.floor / gap.size, _LEAST_SLACK), _MOST_SLACK) * size
    return 2 if miss <= digit else 1 if miss <= digit + slack else 0


def _is_same_slip(first: Slipped, second: Slipped) -> bool:
    """Whether two slips are one mistake found twice, as when a law's slip is also a dropped term or a lost 2."""
    return math.isclose(first.reading, second.reading, rel_tol=1e-6) and _are_akin(first.slip, second.slip)


def _are_akin(first: Slip, second: Slip) -> bool:
    kinds = {first.hint.kind, second.hint.kind}
    return bool(kinds & {Kind.LAW, Kind.TWO}) or (
        len(kinds) == 1 and (kinds <= {Kind.TERM, Kind.SIGN} or first.about == second.about)
    )
