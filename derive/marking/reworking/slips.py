"""What each result comes to under each typical slip."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from derive.check.hints.problem_slips import Kind, Slip, misreadings_of, omissions_of, slips_of
from derive.marking.reworking.batch import Batch, Lanes, Way
from derive.marking.reworking.routes import by_equations
from derive.model.functions import functions_in
from derive.model.quantities import Quantity
from derive.solver.numeric.evaluation import evaluate
from derive.solver.steps import Derivation

_NOISE = 1e-6
"""The relative noise of the root finder."""
_ZERO = 1e-8
"""Below this share of the right value a result counts as zero, unless the slip is a lost prefix."""


class Slipped(NamedTuple):
    """A result after a slip that changes it, however little."""

    reading: float
    """In the declared unit. NaN if the slip leaves it without a value."""
    slip: Slip
    is_possible: bool
    """Whether it is within the result's bounds, so that a student might hand it in."""


@lru_cache(maxsize=500)
def typical_slips(derivation: Derivation) -> list[Slip]:
    """All the slips, the likeliest first. Within a kind, one made throughout precedes one in a single equation."""
    in_equations = (slip for kind in Kind for slip in slips_of(derivation, kind))
    every = [*misreadings_of(derivation), *omissions_of(derivation), *in_equations]
    return sorted(every, key=_rank)


@lru_cache(maxsize=10_000)
def is_far_fetched(slip: Slip) -> bool:
    """Whether the slip drops or negates a bare number, or one temperature of a difference, as students seldom do."""
    if slip.hint.kind not in (Kind.TERM, Kind.SIGN) or slip.about is None:
        return False
    rest = slip.about.as_coeff_Mul()[1]
    return rest == 1 or (isinstance(rest, Quantity) and rest.is_temperature)


def _rank(slip: Slip) -> int:
    return slip.hint.kind + len(Kind) * is_far_fetched(slip)


def slipped_results(batch: Batch, results: Sequence[Quantity]) -> list[dict[Quantity, list[Slipped]]]:
    """Each student's results under each slip, likeliest first. A small term is lost more easily than a large one."""
    slips = typical_slips(batch.derivation)
    found: list[dict[Quantity, list[Slipped]]] = [{each: [] for each in results} for _ in batch.solutions]
    if not slips:
        return found
    values = batch.worked(by_equations(batch.derivation), [Way(each.equations, each.misread) for each in slips])
    kinds = np.array([*map(_rank, slips)])[:, None] + np.zeros(len(found), int)
    is_scaled = kinds == Kind.PREFIX
    for result in results:
        right, lanes = batch.true[result.name], values[result.name]
        # A root at zero comes out as rounding noise, which would pass for a value above zero.
        lanes = np.where(
            np.abs(lanes) < _ZERO * np.abs(right) * ~is_scaled, 0.0, np.where(np.isinf(lanes), np.nan, lanes)
        )
        readings, true = result.reading(lanes), result.reading(right)
        differs = ~np.isclose(readings, true, rtol=_NOISE, atol=_NOISE**2 * (true == 0))
        order = np.lexsort((np.where(kinds == Kind.TERM, np.abs(readings - true), 0), kinds), axis=0)
        possible = is_within_bounds(batch.derivation, result, values | {result.name: lanes})
        columns = (each.T.tolist() for each in (order, readings, differs, possible))
        for own, (indices, numbers, is_changed, is_possible) in zip(found, zip(*columns, strict=True), strict=True):
            own[result] = [Slipped(numbers[i], slips[i], is_possible[i]) for i in indices if is_changed[i]]
    return found


def is_within_bounds(derivation: Derivation, result: Quantity, values: dict[str, Lanes]) -> Lanes:
    within = np.isfinite(values[result.name])
    for each in derivation.problem.requirements:
        if each.about == result and not functions_in(each.relation):
            within = within & evaluate(each.relation, values)
    return np.asarray(within)
