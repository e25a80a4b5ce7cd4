"""Finds the short laws that share a line with their solution, as `law ⇒ unknown = …`."""

from collections.abc import Collection
from itertools import pairwise

from derive.model.script import Equation
from derive.sheet.methods.comparisons import WITH_CASES
from derive.sheet.solution.lead_ins import is_condition
from derive.sheet.solution.outline import Outline
from derive.sheet.solution.substeps import opening_of
from derive.solver.algebra.structure import size
from derive.solver.detail import Detail
from derive.solver.rules.isolated import Isolated
from derive.solver.steps import Kind, Step

_LARGEST_LAW = 25
_LARGEST_BEFORE_AN_ANSWER = 6


def solved_in_line(outline: Outline, answers: Collection[Step]) -> dict[Step, Step]:
    """Maps each step to the law above it whose line it joins. An answer joins only a very short law."""
    steps = ((law, step) for law, step in pairwise(outline.told) if isinstance(law, Step) and isinstance(step, Step))
    return {
        step: law
        for law, step in steps
        if law not in answers
        and _is_short_law(law, _LARGEST_BEFORE_AN_ANSWER if step in answers else _LARGEST_LAW)
        and _is_solved_at_a_glance(law, step)
    }


def _is_short_law(law: Step, largest: int) -> bool:
    is_plain = isinstance(law.source, Equation) and not law.source.span and not is_condition(law)
    if not is_plain or law.kind is not Kind.STATED or law.relation != "=" or len(law.sides) != 2:
        return False
    return sum(map(size, law.sides)) <= largest and not any(side.has(*WITH_CASES) for side in law.sides)


def _is_solved_at_a_glance(law: Step, step: Step) -> bool:
    if not isinstance(step.rule, Isolated) or step.uses != (law,) or step.arc or step.compute:
        return False
    opening = opening_of(step, step.rule)
    is_new = step.sides[:2] not in (law.sides, law.sides[::-1])
    return is_new and (opening is None or opening.opened_from > Detail.NORMAL)
