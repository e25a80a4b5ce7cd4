"""Differential equations with no closed form, whose conditions all stand at one point."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
import sympy

from derive.solver.numeric.boundary_values import NormalForm
from derive.solver.numeric.evaluation import compiled, evaluate, points_along
from derive.solver.numeric.failures import gave_up, is_thorough
from derive.solver.numeric.roots import system_root_near
from derive.solver.steps import Values

_METHODS = (("DOP853", 12_000), ("Radau", 12_000), ("DOP853", 300_000))
"""The integrators to try in turn, each with its limit of evaluations. The second is for stiff equations."""
_MOST_SPANS = 100


class _TooMuchWork(Exception):
    pass


def initial_value_solver(
    equations: Sequence[NormalForm], conditions: Sequence[sympy.Expr], start: sympy.Expr
) -> Callable[[Values], list[Values]]:
    """A solver for the functions. `conditions` are residuals at `start`.

    The state vector holds each function, followed by its derivatives below the highest.
    """
    rows = [(each.function.name, order) for each in equations for order in range(each.order)]
    highest = {(each.function.name, each.order): compiled(each.highest) for each in equations}
    names, coordinate = [each.function.name for each in equations], equations[0].function.coordinate.name

    def compute(values: Values) -> list[Values]:
        def reading(point: Any, state: Any) -> Values:
            def value(name: str, _: Any, order: int) -> Any:
                return highest[name, order](at) if (name, order) in highest else state[rows.index((name, order))]

            at = values | {coordinate: point} | {name: partial(value, name) for name in names}
            return at

        def slopes(point: Any, state: Any) -> list[Any]:
            at = reading(point, state)
            return [at[name](point, order + 1) for name, order in rows]

        def misses(state: np.ndarray) -> list[float]:
            return [evaluate(condition, reading(origin, state)) for condition in conditions]

        def function(name: str, point: Any, order: int = 0) -> Any:
            if (name, order) not in rows and (name, order) not in highest:
                return point * gave_up(f"{name} is found numerically, so its derivative of order {order} is unknown")
            points = np.atleast_1d(np.asarray(point, dtype=float)).ravel()
            states = trajectory.states_at(points)
            with np.errstate(all="ignore"):
                return (reading(points, states)[name](points, order) + 0 * states[0]).reshape(np.shape(point))[()]

        origin = float(evaluate(start, values))
        if (first := _first_state(misses, len(rows))) is None:
            cause = f"no start of {', '.join(names)} was found that meets its conditions"
            gave_up(f"{cause}; give its value and its slopes outright")
            return []
        trajectory = _Trajectory(equations, slopes, origin, first, values)
        return [{name: partial(function, name) for name in names}]

    return compute


def _first_state(misses: Callable[[np.ndarray], list[float]], order: int) -> np.ndarray | None:
    """The initial state that meets the conditions.

    A linear solve comes first: conditions are nearly always linear, and it finds a state of any size.
    """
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
    """A numerical solution that is integrated on demand, as far as it is read, even past its declared span."""

    def __init__(
        self,
        equations: Sequence[NormalForm],
        slopes: Callable[[Any, Any], list[Any]],
        origin: float,
        first: np.ndarray,
        values: Values,
    ) -> None:
        function = equations[0].function
        self._name, self._slopes, self._origin, self._first = function.name, slopes, origin, first
        self._orders = [each.order for each in equations]
        self._ends = points_along(function, values, 2)
        is_endless = any(math.isinf(evaluate(end, values)) for end in function.over)
        self._reach = math.inf if is_endless else _MOST_SPANS * abs(self._ends[1] - self._ends[0])
        self._legs: dict[int, list[Any]] = {1: [], -1: []}
        self._is_stuck = {1: False, -1: False}

    def states_at(self, points: np.ndarray) -> np.ndarray:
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
        return states

    def _extend(self, direction: int, distance: float) -> None:
        """Integrates further legs until `distance` is covered.

        They end at fixed places, so earlier reads change no value.
        """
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
            return self._slopes(np.float64(point), now)

        with np.errstate(all="ignore"):
            pushes = np.abs([self._slopes(np.float64(each), state) for each in np.linspace(start, end, 7)])
            pushes, least = np.nan_to_num(pushes, posinf=0.0).max(axis=0), []
            for rows in np.split(np.arange(len(state)), np.cumsum(self._orders)[:-1]):
                known = np.nan_to_num([*np.abs(state[rows]), pushes[rows[-1]]], posinf=0.0)
                powers = span ** np.arange(len(known))
                least += list(1e-18 * ((known * powers).max() or 1e-12) / powers[:-1])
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
