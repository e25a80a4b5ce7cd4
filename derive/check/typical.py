"""What each result would be under each typical slip, for quizzes that answer a wrong number with a hint."""

import math

from derive.check.slips import Kind, slips_of
from derive.check.worlds import balances_of
from derive.sheet.document import Prose
from derive.sheet.voice import Voice
from derive.solver.numeric.evaluation import evaluate
from derive.solver.solution import Solution

_KINDS = (Kind.KELVIN, Kind.LAW, Kind.DEGREES, Kind.RADIUS, Kind.TERM, Kind.PREFIX)
_MOST, _MOST_WITH_ONE_HINT = 6, 2
_APART = 0.02


def typical_wrong_answers(solution: Solution, voice: Voice) -> dict[str, list[tuple[float, Prose]]]:
    """By result, up to six values in the declared unit with their hints, the likeliest first.

    Each is physically possible, and more than 2 % away from the right value and from the others.
    """
    balances, problem = balances_of(solution.derivation), solution.problem
    found: dict[str, list[tuple[float, Prose]]] = {result.name: [] for result in problem.results}
    for slip in (slip for kind in _KINDS for slip in slips_of(solution.derivation, kind)):
        wanted = [result for result in problem.results if len(found[result.name]) < _MOST]
        if not wanted or (values := balances.solved(solution.values, {}, mistaken=slip.equations)) is None:
            continue
        for result in wanted:
            value = result.reading(float(values[result.name]))
            taken = [solution[result.name], *(other for other, _ in found[result.name])]
            bounds = (each.relation for each in problem.requirements if each.about == result)
            is_new = math.isfinite(value) and not any(math.isclose(value, each, rel_tol=_APART) for each in taken)
            if is_new and all(evaluate(bound, values) for bound in bounds):
                hint = slip.hint.said(solution, voice)
                if sum(other == hint for _, other in found[result.name]) < _MOST_WITH_ONE_HINT:
                    found[result.name].append((value, hint))
    return found
