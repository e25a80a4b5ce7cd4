"""The substeps that stand before a line, and those that a page lets its reader unfold."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from derive.sheet.document import Block, Equation, Paragraph
from derive.sheet.maths import notation as n
from derive.sheet.maths.formulas import Formulas
from derive.sheet.solution.lead_ins import LeadIns, merged
from derive.sheet.solution.outline import shape
from derive.solver.solution import Solution
from derive.solver.steps import Opening, Rule, Sides, Step
from derive.solver.verification import opening_holds

Opened = list[tuple[Step, Opening]]


@lru_cache(maxsize=5000)
def opening_of(step: Step, rule: Rule) -> Opening | None:
    return rule.opening(step)


def openings_of(run: Sequence[Step], rules: Mapping[Step, Rule]) -> Opened:
    return [(step, opening) for step in run if (opening := opening_of(step, rules[step]))]


def lesson(step: Step, opening: Opening) -> object:
    """A key for what an opening teaches. Of two openings with the same key, the second can stay closed."""
    phrases = tuple(each.phrase for each in (*(s.lead for s in opening.substeps), opening.closing) if each)
    shapes = tuple(shape(side) for substep in opening.substeps for side in substep.sides)
    return step.kind, opening.lesson or (phrases, shapes)


def substeps_hold(opened: Opened, solution: Solution) -> bool:
    return all(opening_holds(opening, step, solution.derivation, solution.values) for step, opening in opened)


def substep_blocks(opened: Opened, lead_ins: LeadIns, formulas: Formulas) -> Iterator[Block]:
    """The substeps with their sentences. A shared substep is printed once, and neighbours share a common phrase."""
    substeps = {substep.sides: (step, substep) for step, opening in opened for substep in opening.substeps}
    for _, group in itertools.groupby(substeps.values(), key=lambda each: each[1].lead.phrase):
        run = sorted(group, key=lambda each: lead_ins.place_of(each[1].lead))
        yield Paragraph(lead_ins.worded(merged([substep.lead for _, substep in run]), run[0][0]), leads=True)
        yield from (Equation(chain(substep.sides, formulas)) for _, substep in run)


def closing_of(opened: Opened, lead_ins: LeadIns) -> Paragraph | None:
    closings = (lead_ins.worded(opening.closing, step) for step, opening in opened if opening.closing)
    return next((Paragraph(each, leads=True) for each in closings), None)


def chain(sides: Sides, formulas: Formulas, relation: str = "=") -> n.Chain:
    first, *rest = map(formulas, sides)
    return n.Chain(first, tuple((relation, side) for side in rest))
