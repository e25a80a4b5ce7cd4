"""Functions with no closed form: boundary-value problems, and sequences tied by an indexed equation."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy

from derive.errors import ModelError, UnphysicalError
from derive.model.functions import Function, FunctionValue
from derive.model.units import ZERO_CELSIUS
from derive.solver.numeric.evaluation import evaluate, points_along
from derive.solver.steps import Values

_LONGEST_SEQUENCE = 2000
_HOT_GUESS = 1000.0
_NEWTON_STEPS = 25
Solver = Callable[[Values], list[Values]]


@dataclass(frozen=True)
class NormalForm:
    """The function's derivative of this order equals `highest`."""

    function: Function
    order: int
    highest: sympy.Expr


def boundary_value_solver(equations: Sequence[NormalForm], conditions: Sequence[sympy.Expr]) -> Solver:
    """Each function's span is mapped to 0…1, so that joined regions are solved as one system."""
    rows = [(equation.function, order) for equation in equations for order in range(equation.order)]
    for value in (value for condition in conditions for value in condition.atoms(FunctionValue)):
        if all(sympy.expand(value.point - end) != 0 for end in value.function.over):
            cause = (
                f"{value.function.name} is found numerically, so its conditions must be at its ends, and {value} is not"
            )
            raise ModelError(cause, value.function.place)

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

        mesh = np.linspace(0, 1, 41)
        for level in _levels(conditions, values):
            guess = np.array([np.full_like(mesh, 0.0 if order else level) for _, order in rows])
            with np.errstate(all="ignore"):
                weights = np.abs(misses(guess[:, 0] + 1, guess[:, 0] + 1) - misses(guess[:, 0], guess[:, 0]))
                weights = np.where(weights > 0, weights, 1.0)
                result = solve_bvp(
                    slopes, lambda a, b, w=weights: misses(a, b) / w, mesh, guess, tol=1e-6, max_nodes=3000
                )
            if result.success:
                return [reading(result.sol)]
        return []

    return compute


def sequence_solver(
    sequence: Function, equations: Sequence[tuple[sympy.Expr, tuple[sympy.Expr, sympy.Expr] | None]]
) -> Solver:
    """`equations` are residuals, each with the span of indices for which it holds, or with none if it holds once."""
    index = sequence.coordinate.name

    def compute(values: Values) -> list[Values]:
        first, last = (round(float(evaluate(end, values))) for end in sequence.over)
        if last - first >= _LONGEST_SEQUENCE:
            raise UnphysicalError(
                f"{sequence.name} would have {last - first + 1} terms; the limit is {_LONGEST_SEQUENCE}"
            )
        spans = [
            np.arange(evaluate(s[0], values), evaluate(s[1], values) + 0.5) if s else np.zeros(1) for _, s in equations
        ]
        if (count := sum(map(len, spans))) != last - first + 1:
            raise ModelError(f"{sequence.name} has {last - first + 1} terms but {count} equations", sequence.place)

        def reading(terms: np.ndarray) -> Values:
            def at(point: Any, order: int = 0) -> Any:
                position = np.rint(point).astype(int) - first
                if np.any(position < 0) or np.any(position >= count):
                    raise ModelError(f"an index of {sequence.name} lies outside {first}…{last}", sequence.place)
                return terms[position] if terms.ndim == 1 else terms[:, np.atleast_1d(position)]

            return {sequence.name: at}

        def residuals(terms: np.ndarray) -> np.ndarray:
            """Of one trial, or of a stack of them."""
            at = values | reading(terms)
            parts = zip(equations, spans, strict=True)
            return np.hstack([evaluate(each, at | {index: span}) + 0 * span for (each, _), span in parts])

        # With radiation, a cool first guess can lead to a root below absolute zero; a hot one does not.
        lowest = -ZERO_CELSIUS if sequence.unit.is_celsius else -np.inf
        for level in (*_levels([each for each, _ in equations], values), _HOT_GUESS):
            if (terms := _newton(residuals, np.full(count, level))) is not None and terms.min() > lowest:
                return [reading(terms)]
        return []

    return compute


def _newton(residuals: Callable[[np.ndarray], np.ndarray], guess: np.ndarray) -> np.ndarray | None:
    """All the terms are nudged in one stack of trials, so a Jacobian costs a single evaluation."""
    from scipy.sparse import csc_array
    from scipy.sparse.linalg import splu

    terms = guess
    with np.errstate(all="ignore"):
        for _ in range(_NEWTON_STEPS):
            scale = 1 + np.abs(terms).max()
            misses, nudge = residuals(terms), 1e-6 * scale
            slopes = (residuals(terms + nudge * np.eye(len(terms))) - misses).T / nudge
            try:
                correction = splu(csc_array(slopes)).solve(misses)
            except RuntimeError:  # singular
                return None
            terms = terms - correction
            if np.abs(correction).max() <= 1e-10 * scale:
                return terms
    return None


def _levels(expressions: Sequence[sympy.Expr], values: Values) -> list[float]:
    """Flat first guesses: the values in the conditions that are of the functions' own unit, highest first."""
    units = {value.function.unit for each in expressions for value in each.atoms(FunctionValue)}
    symbols = {symbol for each in expressions for symbol in each.free_symbols if symbol.unit in units}
    levels = {level for symbol in symbols if isinstance(level := values.get(symbol.name), float)}
    return [*sorted(levels, reverse=True)[:2], 1.0]
