"""A differential equation with no closed form, whose conditions all stand at one point."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import sympy

from derive.model.functions import Function
from derive.solver.numeric.evaluation import compiled, evaluate, points_along
from derive.solver.numeric.failures import gave_up, is_thorough
from derive.solver.numeric.roots import system_root_near
from derive.solver.steps import Values

_METHODS = (("DOP853", 12_000), ("Radau", 12_000), ("DOP853", 300_000))
"""Each with the most evaluations that it may take. The second is for stiff equations."""
_MOST_SPANS = 100


class _TooMuchWork(Exception):
    pass


def initial_value_solver(
    function: Function, order: int, highest: sympy.Expr, conditions: Sequence[sympy.Expr], start: sympy.Expr
) -> Callable[[Values], list[Values]]:
    """For the equation whose derivative of this order equals `highest`. `conditions` are residuals at `start`."""
    name, coordinate, slope = function.name, function.coordinate.name, compiled(highest)

    def compute(values: Values) -> list[Values]:
        def derivative(point: Any, state: Any) -> Any:
            return slope(values | {coordinate: point, name: lambda _, each: state[each]})

        def misses(state: np.ndarray) -> list[float]:
            at = values | {name: lambda _, each: state[each] if each < order else derivative(origin, state)}
            return [evaluate(condition, at) for condition in conditions]

        origin = float(evaluate(start, values))
        if (first := _first_state(misses, order)) is None:
            gave_up(f"no start of {name} was found that meets its conditions; give its value and its slopes outright")
            return []
        return [{name: _Trajectory(function, derivative, origin, first, values)}]

    return compute


def _first_state(misses: Callable[[np.ndarray], list[float]], order: int) -> np.ndarray | None:
    """Conditions are nearly always linear, and a linear solve finds a state of any size."""
    at_zero = np.array(misses(np.zeros(order)), dtype=float)
    step = np.abs(at_zero).max() or 1.0
    slopes = np.array([(np.array(misses(step * row), dtype=float) - at_zero) / step for row in np.eye(order)]).T
    try:
        state = np.linalg.solve(slopes, -at_zero) + 0.0
    except np.linalg.LinAlgError:
        state = np.ones(order)
    if np.all(np.abs(misses(state)) <= 1e-12 * np.abs(slopes) @ np.abs(state)):
        return state
    return system_root_near(misses, np.where(np.isfinite(state), state, 1.0))


class _Trajectory:
    """The function as `Values` holds one. It is integrated as far as it is read, also past its declared span."""

    def __init__(
        self,
        function: Function,
        derivative: Callable[[Any, Any], Any],
        origin: float,
        first: np.ndarray,
        values: Values,
    ) -> None:
        self._name, self._derivative, self._origin, self._first = function.name, derivative, origin, first
        self._ends = points_along(function, values, 2)
        is_endless = any(math.isinf(evaluate(end, values)) for end in function.over)
        self._reach = math.inf if is_endless else _MOST_SPANS * abs(self._ends[1] - self._ends[0])
        self._legs: dict[int, list[Any]] = {1: [], -1: []}
        self._is_stuck = {1: False, -1: False}

    def __call__(self, point: Any, order: int = 0) -> Any:
        points = np.atleast_1d(np.asarray(point, dtype=float)).ravel()
        states = np.where(points == self._origin, self._first[:, None], math.nan)
        for direction in (1, -1):
            distances = direction * (points - self._origin)
            wanted = (distances > 0) & (distances <= self._reach) & np.isfinite(distances)
            if wanted.any():
                self._extend(direction, distances[wanted].max())
            for leg in self._legs[direction]:
                if (inside := (points >= leg.t_min) & (points <= leg.t_max)).any():
                    states[:, inside] = leg(points[inside])
        if np.isnan(states[0][np.isfinite(points)]).any():
            gave_up(
                f"{self._name} is read where its numerical solution does not reach; it may end or grow without bound "
                "before that point, or its span may be far too short"
            )
        with np.errstate(all="ignore"):
            found = states[order] if order < len(states) else self._derivative(points, states) + 0 * states[0]
        if order > len(states):
            found = found * gave_up(f"{self._name} is found numerically, so its derivative of order {order} is unknown")
        return found.reshape(np.shape(point))[()]

    def _extend(self, direction: int, distance: float) -> None:
        """The legs end at fixed places, so that no value depends on what was read before it."""
        legs, span = self._legs[direction], abs(self._ends[1] - self._ends[0]) or distance
        while not self._is_stuck[direction]:
            here = self._origin if not legs else legs[-1].t_max if direction > 0 else legs[-1].t_min
            if abs(here - self._origin) >= distance:
                return
            target = self._origin + direction * span * 2 ** len(legs)
            leg = self._leg(here, target, legs[-1](here) if legs else self._first, span)
            legs += [leg] if leg is not None else []
            self._is_stuck[direction] = leg is None or target not in (leg.t_min, leg.t_max)

    def _leg(self, start: float, end: float, state: np.ndarray, span: float) -> Any:
        from scipy.integrate import solve_ivp

        def slopes(point: float, now: np.ndarray) -> list[float]:
            if next(calls, None) is None:
                raise _TooMuchWork
            return [*now[1:], self._derivative(np.float64(point), now)]

        with np.errstate(all="ignore"):
            pushes = [abs(self._derivative(np.float64(each), state)) for each in np.linspace(start, end, 7)]
            known = np.nan_to_num([*np.abs(state), np.nanmax([0.0, *pushes])], posinf=0.0)
            powers = span ** np.arange(len(known))
            least = 1e-18 * ((known * powers).max() or 1e-12) / powers[:-1]
            for method, most in _METHODS:
                calls = iter(range(most if is_thorough() else min(most, 6000)))
                try:
                    result = solve_ivp(
                        slopes, (start, end), state, method, dense_output=True, rtol=1e-10, atol=least,
                        max_step=abs(end - start) / 50,
                    )  # fmt: skip
                except (_TooMuchWork, ValueError):
                    continue
                return result.sol if len(result.t) > 1 else None
        return None
