"""Puts the headings (a), (b), (c) over the work of each part of a solution."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from derive.model import script
from derive.model.functions import FunctionValue
from derive.model.parts import Part, parts_of
from derive.model.problem import Problem
from derive.model.words import Words
from derive.solver.rules.iterated import LastPass, Reproduced
from derive.solver.steps import Step

Item = Step | script.Declared


def with_part_headings(told: Sequence[Item], problem: Problem, lines: Mapping[Step, int]) -> list[Item]:
    """The items with a heading before each part's work, which ends with its last answer.

    Parts that are answered out of order share a heading.
    """
    parts = parts_of(problem)
    if has_own_headings(problem) or not parts or not all(part.asked for part in parts):
        return list(told)
    ends = [_end_of_pass(told, _last_answer(part, told, lines)) for part in parts]
    # A heading starts only where all earlier parts end before any later one does.
    starts = [index for index in range(len(parts)) if not index or max(ends[:index]) < min(ends[index:])]
    groups = [(parts[first:past], max(ends[first:past])) for first, past in pairwise([*starts, len(parts)])]
    items: list[Item] = []
    start = 0
    for together, end in groups:
        stop = _with_remarks(told, end + 1)
        heading = script.Part(words=Words.anywhere(", ".join(part.label for part in together)))
        items += [heading, *told[start:stop]]
        start = stop
    return [*items, *told[start:]]


def has_own_headings(problem: Problem) -> bool:
    return any(isinstance(each, script.Part) for each in problem.script)


def _last_answer(part: Part, told: Sequence[Item], lines: Mapping[Step, int]) -> int:
    """The index of the item with the part's last answer, or -1. That item may be a law whose line the answer shares."""
    own = {line for step, line in lines.items() if _answers(step, part)}
    steps = ((index, item) for index, item in enumerate(told) if isinstance(item, Step))
    return max((index for index, step in steps if _answers(step, part) or lines.get(step) in own), default=-1)


def _end_of_pass(told: Sequence[Item], end: int) -> int:
    """Moves `end` to the end of an iteration's last pass, so that no heading cuts the pass in two."""
    for item in told[end + 1 :]:
        if not (isinstance(item, Step) and isinstance(item.rule, LastPass | Reproduced)):
            break
        end += 1
    return end


def _answers(item: Step, part: Part) -> bool:
    is_function = bool(item.sides) and isinstance(item.sides[0], FunctionValue) and item.subject in part.asked
    return is_function or any(each in part.asked for each in item.targets)


def _with_remarks(told: Sequence[Item], stop: int) -> int:
    """Moves `stop` past the checks, plots and verdicts that follow the part's last answer."""
    for item in told[stop:]:
        declared = item.source if isinstance(item, Step) else item
        is_verdict = isinstance(declared, script.Note) and declared.when is not None
        if not (is_verdict or isinstance(declared, script.Requirement | script.Confirmation | script.Plot)):
            break
        stop += 1
    return stop
