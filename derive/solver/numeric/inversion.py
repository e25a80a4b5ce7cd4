"""The values of a function of which only the inverse has a closed form."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
import sympy

from derive.model.functions import Function
from derive.solver.numeric.evaluation import evaluate
from derive.solver.numeric.failures import gave_up, noting_failures
from derive.solver.steps import Sides, Values

_DISTANCES = np.geomspace(1e-5, 1e9, 300)
_SHARES = np.linspace(0, 1, 129)
_ROUNDS = 8


def inverting_solver(
    function: Function, level: sympy.Symbol, sides: Sides, of_level: sympy.Expr, start: sympy.Expr, slope: sympy.Expr
) -> Callable[[Values], list[Values]]:
    """A solver that finds the function's values from its implicit solution, `sides`.

    The first side is the integral of 1/`of_level` from `start` to `level`. The second depends on the coordinate.
    """
    name, coordinate = function.name, function.coordinate.name

    def compute(values: Values) -> list[Values]:
        def of(expression: sympy.Expr) -> Callable[[Any], Any]:
            return lambda levels: evaluate(expression, values | {level.name: levels}) + 0 * levels

        def at(point: Any, order: int = 0) -> Any:
            if order > 1:
                return gave_up(f"{name} is found numerically, so its derivative of order {order} is unknown")
            if order:
                return evaluate(slope, values | {name: at, coordinate: point})
            targets = np.atleast_1d(evaluate(sides[1], values | {coordinate: point}) + 0.0 * point)
            with np.errstate(all="ignore"), noting_failures():
                levels = _levels(of(sides[0]), of(of_level), first, size, targets)
            return levels.reshape(np.shape(point))[()]

        first = float(evaluate(start, values))
        size = abs(first) or function.unit.factor
        return [{name: at}]

    return compute


def _levels(
    integral: Callable[[Any], Any], rate: Callable[[Any], Any], first: float, size: float, targets: np.ndarray
) -> np.ndarray:
    """The function's values at which the integral equals the `targets`, found on ever finer grids.

    The search goes from the `first` value for as long as the rate keeps its sign. A target beyond that gives NaN.
    """
    is_at_rest = rate(np.float64(first)) == 0 and np.isnan(integral(np.float64(first)))
    found = np.where((targets == 0) | is_at_rest, first, math.nan)
    # From a singular start both directions may fit. Towards zero goes first, as a full tank can only drain.
    for direction in (-1, 1) if first > 0 else (1, -1):
        levels = first + direction * size * _DISTANCES
        heights, signs = integral(levels), np.sign(rate(levels))
        way = signs[0] * direction
        wanted = np.isnan(found) & (way * targets > 0)
        is_sound = np.isfinite(heights) & (signs == signs[0]) & (way * np.diff(heights, prepend=heights[0]) >= 0)
        if not is_sound[0] or not wanted.any():
            continue
        aims = way * targets[wanted]
        last = int(np.argmin(is_sound) or len(levels) - 1)
        past = np.searchsorted(way * heights[:last], aims)
        near, far = np.append(first, levels)[past], levels[past]
        rows = np.arange(len(aims))
        for _ in range(_ROUNDS):
            trials = near[:, None] + (far - near)[:, None] * _SHARES
            is_short = (way * integral(trials) < aims[:, None]) & (np.sign(rate(trials)) == signs[0])
            is_short[:, 0], is_short[:, -1] = True, False
            past = np.argmin(is_short, axis=1)
            near, far = trials[rows, past - 1], trials[rows, past]
        miss = np.abs(way * integral(near) - aims)
        # Where the rate dies away, the level has come to rest.
        found[wanted] = np.where((miss <= 1e-6 * aims) | (miss * np.abs(rate(near)) <= 1e-7 * size), near, math.nan)
    return found
