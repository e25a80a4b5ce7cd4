"""Differential equations with no closed form, and conditions at the ends of their spans."""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import sympy

from derive.errors import ModelError
from derive.model.functions import Function, FunctionValue
from derive.solver.numeric.evaluation import evaluate, points_along
from derive.solver.numeric.failures import gave_up, is_thorough, no_value
from derive.solver.steps import Values

Solver = Callable[[Values], list[Values]]

_MESHES = ((41, 3000), (801, 40_000))
"""The initial and the greatest number of nodes, for a first try and for a second."""
_SMALL = 0.1


@dataclass(frozen=True)
class NormalForm:
    """A differential equation solved for its highest derivative: that of this `order` equals `highest`."""

    function: Function
    order: int
    highest: sympy.Expr


def boundary_value_solver(equations: Sequence[NormalForm], conditions: Sequence[sympy.Expr]) -> Solver:
    """A solver for the functions. Each span is mapped to 0…1, so that joined regions are solved as one system."""
    rows = [(equation.function, order) for equation in equations for order in range(equation.order)]
    for value in (value for condition in conditions for value in condition.atoms(FunctionValue)):
        if all(sympy.expand(value.point - end) != 0 for end in value.function.over):
            cause = (
                f"{value.function.name} is found numerically, so its conditions must be at its ends, and {value} is not"
            )
            raise ModelError(cause, value.function.place)
    for function in (each.function for each in equations if any(end.is_infinite for end in each.function.over)):
        cause = f"{function.name} is found numerically, so its span must be finite: end it where it has settled"
        raise ModelError(cause, function.place)

    def compute(values: Values) -> list[Values]:
        from scipy.integrate import solve_bvp

        ends = {each.function: points_along(each.function, values, 2) for each in equations}
        lengths = {function: end - start for function, (start, end) in ends.items()}

        def reading(state: Callable[[Any], np.ndarray]) -> Values:
            """The functions, from a state that holds derivatives with respect to the mapped coordinate."""

            def of(equation: NormalForm) -> Callable[[Any, int], Any]:
                function = equation.function

                def at(point: Any, order: int = 0) -> Any:
                    mapped = (point - ends[function][0]) / lengths[function]
                    if np.count_nonzero(is_outside := abs(mapped - 0.5) > 0.5 + 1e-9):
                        no_value(f"{function.name} is read outside the span between its conditions; widen that span")
                        point, mapped = (np.where(is_outside, math.nan, each)[()] for each in (point, mapped))
                    if order > equation.order:
                        return gave_up(
                            f"{function.name} is found numerically, so its derivative of order {order} is unknown"
                        )
                    if order < equation.order:
                        return state(mapped)[rows.index((function, order))] / lengths[function] ** order
                    return evaluate(equation.highest, values | functions | {function.coordinate.name: point})

                return at

            functions = {equation.function.name: of(equation) for equation in equations}
            return functions

        def slopes(mapped: np.ndarray, state: np.ndarray) -> np.ndarray:
            at = reading(lambda _: state)
            points = {function: ends[function][0] + mapped * lengths[function] for function in ends}
            return np.array(
                [at[f.name](points[f], order + 1) * lengths[f] ** (order + 1) + 0 * mapped for f, order in rows]
            )

        def misses(first: np.ndarray, last: np.ndarray) -> np.ndarray:
            at = values | reading(lambda mapped: first if mapped < 0.5 else last)
            return np.array([evaluate(condition, at) for condition in conditions], dtype=float)

        def solved(mesh: np.ndarray, guess: np.ndarray, size: float, most_nodes: int) -> Any:
            """Runs `solve_bvp` with the state in units of `size`, since its tolerance is absolute below 1."""
            start = guess[:, 0]
            weights = np.abs(misses(start + size, start + size) - misses(start, start))
            weights = np.where(weights > 0, weights, 1.0)
            return solve_bvp(
                lambda mapped, state: slopes(mapped, state * size) / size,
                lambda first, last: misses(first * size, last * size) / weights,
                mesh, guess / size, tol=1e-6, max_nodes=most_nodes,
            )  # fmt: skip

        # A condition that is a bare number tells the function's size, which may be far from 1.
        typed = float(np.nanmax(np.abs(misses(np.zeros(len(rows)), np.zeros(len(rows)))), initial=0.0))
        guesses = [(level, 1.0) for level in flat_guesses(conditions, values)]
        guesses += [(typed, typed)] if 0 < typed < math.inf and is_thorough() else []
        for (nodes, most_nodes), (level, size) in itertools.product(_MESHES[: 1 + is_thorough()], guesses):
            guess = np.array([np.full(nodes, 0.0 if order else level) for _, order in rows])
            with np.errstate(all="ignore"):
                result = solved(np.linspace(0, 1, nodes), guess, size, most_nodes)
                if result.success and 0 < (found := float(np.abs(result.y).max())) < _SMALL:
                    result, size = solved(result.x, result.y * size, found * size, most_nodes), found * size
            if result.success:
                return [reading(lambda mapped, spline=result.sol, size=size: size * spline(mapped))]  # type: ignore[misc]
        names = ", ".join(each.function.name for each in equations)
        gave_up(f"the boundary-value solver did not converge for {names}; shorten the span, or check the conditions")
        return []

    return compute


def flat_guesses(expressions: Sequence[sympy.Expr], values: Values) -> list[float]:
    """Constant first guesses: the two highest values in the expressions that have the functions' unit, then 1."""
    names = _names_in_the_functions_units(tuple(expressions))
    levels = {level for name in names if isinstance(level := values.get(name), float)}
    return [*sorted(levels, reverse=True)[:2], 1.0]


@lru_cache(maxsize=1000)
def _names_in_the_functions_units(expressions: tuple[sympy.Expr, ...]) -> frozenset[str]:
    units = {value.function.unit for each in expressions for value in each.atoms(FunctionValue)}
    return frozenset(symbol.name for each in expressions for symbol in each.free_symbols if symbol.unit in units)
