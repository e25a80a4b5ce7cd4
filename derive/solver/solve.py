"""The solver's front door: derive once, then put any numbers through."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from derive.errors import ModelError, UnphysicalError
from derive.model.amounts import Amount, decimal
from derive.model.posing import Settings, pose
from derive.model.problem import Problem
from derive.model.script import Turn
from derive.solver.planner import independent, plan
from derive.solver.solution import Solution, solution_for
from derive.solver.steps import Derivation
from derive.solver.time_limit import OutOfTime, time_limit
from derive.solver.verification import samples_of, verify

TIME_LIMIT = 120.0


def solve(problem: Problem, settings: Settings | None = None, find: str | None = None) -> Solution:
    posed, amounts = pose(problem, settings or {}, find)
    if posed.turned_from and posed.turned_from[1] not in problem.turns:
        _refuse_if_independent(*posed.turned_from, amounts)
    return solution_for(derivation_of(posed), amounts)


def _refuse_if_independent(problem: Problem, turn: Turn, amounts: dict[str, Amount]) -> None:
    """A given may cancel from a result although it stands in the equations; any root found for it would be noise."""
    declared, results = problem.givens[turn.find.name].amount, []
    others = {name: amount for name, amount in amounts.items() if name != turn.set.name}
    for factor in (1, 0.5, 0.9, 1.1, 2):
        moved = replace(declared, number=decimal(float(declared.number or 1) * factor))
        with suppress(UnphysicalError):
            results.append(solution_for(derivation_of(problem), others | {turn.find.name: moved})[turn.set.name])
    if len(results) > 2 and math.isclose(min(results), max(results), rel_tol=1e-6):
        raise independent(turn)


def derivation_of(problem: Problem) -> Derivation:
    """The verified steps. They are found again only if the problem has had more declared since."""
    lists = (problem.script, problem.quantities, problem.requirements, problem.asked, problem.reported)
    return _derived(problem, (*map(len, lists), len(problem.expressed_in), len(problem.kept_numeric)))


@lru_cache(maxsize=1000)
def _derived(problem: Problem, extent: tuple[int, ...]) -> Derivation:
    original = derivation_of(problem.turned_from[0]) if problem.turned_from else None
    try:
        with time_limit(TIME_LIMIT):
            derivation = plan(problem)
    except OutOfTime:
        cause = (
            f"no derivation was found in {TIME_LIMIT:g} s; name a long expression with group(), or use keep_numeric()"
        )
        raise ModelError(cause, problem.place) from None
    derivation.original = original
    # A turned problem has the same solutions as its original, so those serve to verify it.
    for sample in original.samples if original else samples_of(derivation):
        derivation.samples.append(sample)
    verify(derivation)
    return derivation
