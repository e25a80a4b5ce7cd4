"""Groups declared lines that have no sentences of their own: under one sentence, and short ones into one row."""

from collections.abc import Callable, Collection
from itertools import pairwise

import sympy

from derive.model.phasors import Phasor
from derive.model.script import Equation
from derive.sheet.methods.comparisons import WITH_CASES
from derive.sheet.solution.lead_ins import announced, is_condition, is_named, read_at
from derive.sheet.solution.outline import Told
from derive.solver.algebra.structure import size
from derive.solver.steps import Kind, Step

_LONGEST_LIST = 3
_LARGEST_ROW = 36


def named_together(told: Told, apart: Collection[Step]) -> dict[Step, Step]:
    """Maps each line of a list to the list's first. One sentence names the quantities of the whole list."""
    first: dict[Step, Step] = {}
    for above, step in _neighbours(told, {*apart, *announced(told)}):
        are_named = all(is_named(each) and not each.uses and _is_wordless(each) for each in (above, step))
        are_named &= not read_at(step) and step.subject != above.subject
        if are_named and list(first.values()).count(head := first.get(above, above)) < _LONGEST_LIST:
            first |= {above: head, step: head}
    return first


def side_by_side(
    told: Told, apart: Collection[Step], lists: dict[Step, Step], has_numbers: Callable[[Step], bool]
) -> dict[Step, Step]:
    """Maps each line that joins the row of another to the first line of that row."""
    first: dict[Step, Step] = {}
    for above, step in _neighbours(told, apart):
        head = first.get(above, above)
        row = [head, *(each for each in first if first[each] is head), step]
        continues = lists.get(step, step) is not step or not is_named(step) or bool(read_at(step))
        is_short = sum(size(side) for each in row for side in each.sides) <= _LARGEST_ROW
        are_plain = not any(each.uses or has_numbers(each) or _has_phasors(each) for each in row)
        continues &= not _go_into_each_other(row, told)
        if _is_wordless(step) and continues and is_short and are_plain and is_condition(step) == is_condition(head):
            first |= {step: head} if len(row) <= (2 if is_condition(step) else _LONGEST_LIST) else {}
    return first


def _go_into_each_other(row: Collection[Step], told: Told) -> bool:
    """Whether a later step puts one line of the row into another. Its sentence then needs a number for each."""
    users = (each.rule for each in told if isinstance(each, Step) and len(set(row).intersection(each.uses)) > 1)
    return any(
        rule.kind is Kind.DIFFERENTIAL_EQUATION or getattr(rule, "into", getattr(rule, "equation", None)) in row
        for rule in users
    )


def _neighbours(told: Told, apart: Collection[Step]) -> list[tuple[Step, Step]]:
    pairs = ((above, step) for above, step in pairwise(told) if isinstance(above, Step) and isinstance(step, Step))
    pairs = (pair for pair in pairs if read_at(pair[0]) == read_at(pair[1]))
    return [pair for pair in pairs if all(_is_plainly_declared(each) and each not in apart for each in pair)]


def _is_plainly_declared(step: Step) -> bool:
    is_declared = isinstance(step.source, Equation) and not step.source.span and step.source.coordinate is None
    return is_declared and not any(side.has(*WITH_CASES) for side in step.sides)


def _has_phasors(step: Step) -> bool:
    """Whether the line is complex. It then needs its own number, to be substituted or split into parts."""
    return any(side.has(Phasor, sympy.I) for side in step.sides)


def _is_wordless(step: Step) -> bool:
    return step.source is not None and not step.source.words
