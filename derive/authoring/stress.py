"""The stress run: draws variants as an exam would, and tells how many are rejected and how the answers spread."""

import math
import re
import statistics
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from derive.authoring.degenerate import check_degenerate
from derive.authoring.findings import Finding, cause_of, fault, place_of, remark
from derive.errors import Place, UnphysicalError
from derive.exam.variants.sampling import count_draws, declared, draw_once, varied_givens
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.script import Turn
from derive.sheet.problem_sheet import solution_document
from derive.sheet.voice import Voice
from derive.solver.solution import Solution
from derive.solver.solve import derivation_of

_TOO_MANY_REJECTED = 0.95
_DRAWS_FOR_ONE_OF_A_TURN = 25
_MOST_TRIES_OF_A_TURN = 80
_SMALL_CLASS = 30
_NEAR = 0.01


@dataclass(frozen=True)
class _Run:
    accepted: list[Solution]
    rejected: list[UnphysicalError]

    def commonest_reason(self) -> UnphysicalError:
        def kind(error: UnphysicalError) -> tuple[Place | None, str]:
            return error.rule, re.sub(r"-?\d[\d.e+-]*", "", error.cause)

        commonest = Counter(map(kind, self.rejected)).most_common(1)[0][0]
        return next(error for error in self.rejected if kind(error) == commonest)


def check_variants(problem: Problem, draws: int) -> Iterator[Finding]:
    if not varied_givens(problem, {}):
        if problem.givens and not problem.symbolic:
            yield remark(problem.place, "no given has vary= or choose=, so every student gets the same numbers")
        return
    run = _run(problem, draws)
    share = len(run.rejected) / draws
    distinct = list({tuple(each.amounts.values()): each for each in run.accepted}.values())
    possible = count_draws(problem, {})
    summary = f"stress run: {share:.0%} of {draws} draws rejected; {len(distinct)} distinct variants seen"
    yield Finding(problem.place, f"{summary}, of {possible} sets of numbers", is_fault=share >= _TOO_MANY_REJECTED)
    if run.rejected:
        reason = run.commonest_reason()
        yield remark(reason.rule or problem.place, f"draws are most often rejected here: {_reason(reason, problem)}")
    if run.accepted and not problem.symbolic and possible * (1 - share) < _SMALL_CLASS:
        yield remark(problem.place, f"a class of {_SMALL_CLASS} will share variants: vary more givens, or more finely")
    for result in problem.results if distinct else ():
        yield remark(result.place, _spread(result, [each[result.name] for each in distinct]))
    yield from check_degenerate(run.accepted)


def check_turn(problem: Problem, turn: Turn, with_sheet: bool, draws: int) -> Iterator[Finding]:
    name = f"the turn to {turn.find.name} from {turn.set.name}"
    try:
        solution = declared(problem, {}, turn)
        if with_sheet:
            solution_document(solution, Voice.all_of(problem)[0])
        # A search with a numerical solution inside it takes seconds, so one variant must do.
        is_nested = any(step.compute and not step.coefficients for step in derivation_of(problem).steps)
        enough = 1 if is_nested else math.ceil(draws / _DRAWS_FOR_ONE_OF_A_TURN)
        run = _run(problem, max(enough, _MOST_TRIES_OF_A_TURN), turn, enough)
    except Exception as error:
        where = f" ({place})" if (place := place_of(error)) else ""
        yield fault(turn.place, f"{name} fails: {_reason(error, problem)}{where}")
    else:
        if not run.accepted:
            yield fault(turn.place, f"{name} has no variants: {_reason(run.commonest_reason(), problem)}")


def _run(problem: Problem, draws: int, turn: Turn | None = None, enough: int | None = None) -> _Run:
    """Draws up to `draws` variants. It stops early once it has made `enough` draws and accepted at least one."""
    run = _Run([], [])
    for number in range(draws):
        if enough and number >= enough and run.accepted:
            break
        try:
            run.accepted.append(draw_once(problem, ("lint", number), {}, turn))
        except UnphysicalError as error:
            run.rejected.append(error)
    return run


def _reason(error: Exception, problem: Problem) -> str:
    cause = cause_of(error).removeprefix(f"{problem.id} has no physical solution for these values: ")
    return cause.removeprefix(f"{problem.id}: ")


def _spread(result: Quantity, readings: list[float]) -> str:
    low, middle, high = min(readings), statistics.median_low(readings), max(readings)
    unit = f" {result.unit.printed}".rstrip()
    if high - low <= 1e-9 * abs(high):
        return f"{result.name} is {low:.4g}{unit} in every variant"
    spread = f"{result.name} spreads from {low:.4g} to {high:.4g}{unit}, median {middle:.4g}"
    near = sum(abs(reading - middle) <= _NEAR * abs(middle) for reading in readings) / len(readings)
    return f"{spread}; {near:.0%} of the variants are within {_NEAR:.0%} of it" if near > 0.5 else spread
