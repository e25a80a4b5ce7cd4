"""The solver's front door: derive once, then put any numbers through."""

from functools import lru_cache

from derive.errors import ModelError
from derive.model.posing import Settings, pose
from derive.model.problem import Problem
from derive.solver.planner import plan
from derive.solver.solution import Solution, solution_for
from derive.solver.steps import Derivation
from derive.solver.time_limit import OutOfTime, time_limit
from derive.solver.verification import samples_of, verify

TIME_LIMIT = 120.0


def solve(problem: Problem, settings: Settings | None = None, find: str | None = None) -> Solution:
    posed, amounts = pose(problem, settings or {}, find)
    return solution_for(derivation_of(posed), amounts)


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
