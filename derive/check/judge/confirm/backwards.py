"""Confirms backwards: what leads, by arithmetic that holds, to something right is right."""

import math
from collections.abc import Iterable
from contextlib import suppress

from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.run.running import Run
from derive.check.judge.values.terms import Variable

_NUDGE = 0.05


def settled_variables(run: Run) -> list[Variable]:
    """The results of the run that are finite numbers and depend on no trial value."""
    results = dict.fromkeys(each for outcome in run.outcomes for each in outcome.results)
    numbers = (each for each in results if not each.parameters and math.isfinite(each.value))
    return [each for each in numbers if not run.program.is_loose([each])]


def supported_by(run: Run, right: dict[Variable, float], found_before: Iterable[Variable] = ()) -> set[Variable]:
    """The right variables, and those that they are computed from. `right` maps each to its margin of error."""
    found = {*right, *found_before}
    waiting = list(right)
    while waiting:
        variable = waiting.pop()
        outcome = run.outcomes[variable.origin] if variable.origin is not None else None
        sources: Iterable[Variable] = variable.inputs
        if outcome and not outcome.failure:
            sources = (
                *sources,
                *outcome.uses,
                *(each for index in outcome.satisfies for each in run.outcomes[index].uses),
            )
        for source in sources:
            if source not in found and (source.origin is None or _matters(run, source, right)):
                found.add(source)
                waiting.append(source)
    return found


def _matters(run: Run, variable: Variable, right: dict[Variable, float]) -> bool:
    """Whether changing the variable by 5% would move a right result noticeably.

    If not, the variable could be wrong and the result right all the same.
    """
    program = run.program
    results = [each for each in right if each.reach & variable.bit][:12]
    if not results or variable.parameters or variable.repeats:
        return True
    program.budget.next_task()
    if program.budget.is_spent:
        return False
    with suppress(OutOfStepsError, RecursionError), program.trial():
        before = [each.value for each in results]
        program.hold(variable, variable.value * (1 + _NUDGE), results)
        moves = [(abs(each.value - old), right[each], abs(old)) for each, old in zip(results, before, strict=True)]
        cancels = all(move <= 1e-9 * size for move, _, size in moves)
        return (cancels and variable.is_bare) or any(
            not move <= margin / 2 + 1e-9 * size for move, margin, size in moves
        )
    return False
