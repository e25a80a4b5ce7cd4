"""Sequences whose terms are tied by an indexed equation."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import sympy

from derive.errors import ModelError, UnphysicalError
from derive.model.functions import Function
from derive.model.units.unit import ZERO_CELSIUS
from derive.solver.numeric.boundary_values import Solver, flat_guesses
from derive.solver.numeric.evaluation import evaluate
from derive.solver.numeric.failures import gave_up
from derive.solver.steps import Values

_LONGEST_SEQUENCE = 2000
_HIGH_GUESS = 1000.0
_NEWTON_STEPS = 25
_LARGEST_DENSE_SYSTEM = 200


def sequence_solver(
    sequence: Function, equations: Sequence[tuple[sympy.Expr, tuple[sympy.Expr, sympy.Expr] | None]]
) -> Solver:
    """A solver for the sequence's terms.

    `equations` are residuals, each with the span of indices for which it holds, or with None if it holds once.
    """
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
                indices = np.asarray(point, dtype=float)
                position = _positions(indices.tobytes(), indices.shape, first, last)
                if position is None:
                    raise ModelError(f"an index of {sequence.name} lies outside {first}…{last}", sequence.place)
                return terms[position] if terms.ndim == 1 else terms.take(np.atleast_1d(position), axis=1)

            return {sequence.name: at}

        def residuals(terms: np.ndarray) -> np.ndarray:
            """The residuals for a stack of trial sequences."""
            at = values | reading(terms)
            parts = zip(equations, spans, strict=True)
            return np.hstack([evaluate(each, at | {index: span}) + 0 * span for (each, _), span in parts])

        # With radiation, a cool first guess can lead to a root below absolute zero; a hot one does not.
        lowest = -ZERO_CELSIUS if sequence.in_celsius else -np.inf
        for level in (*flat_guesses([each for each, _ in equations], values), _HIGH_GUESS):
            if (terms := _newton(residuals, np.full(count, level))) is not None and terms.min() > lowest:
                return [reading(terms)]
        gave_up(f"Newton's method found no terms of {sequence.name} that meet its equations; check their signs")
        return []

    return compute


@lru_cache(maxsize=1000)  # every evaluation reads the sequence at the same few sets of indices
def _positions(indices: bytes, shape: tuple[int, ...], first: int, last: int) -> Any:
    """Where the terms with these indices stand in the array of terms; None if one is out of range."""
    whole = np.rint(np.frombuffer(indices).reshape(shape))
    return whole.astype(int) - first if np.all((whole >= first) & (whole <= last)) else None


def _newton(residuals: Callable[[np.ndarray], np.ndarray], guess: np.ndarray) -> np.ndarray | None:
    """Newton's method; None if it fails. A step evaluates the terms and all their nudged copies in one stack."""
    terms = guess
    with np.errstate(all="ignore"):
        for _ in range(_NEWTON_STEPS):
            scale = np.abs(terms).max() or 1.0
            nudge = 1e-6 * scale
            trials = residuals(terms + nudge * np.eye(len(terms) + 1, len(terms), -1))
            misses, slopes = trials[0], (trials[1:] - trials[0]).T / nudge
            try:
                correction = _linear_solution(slopes, misses)
            except (RuntimeError, np.linalg.LinAlgError):  # singular
                return None
            terms = terms - correction
            if np.abs(correction).max() <= 1e-10 * scale:
                return terms
    return None


def _linear_solution(matrix: np.ndarray, right: np.ndarray) -> np.ndarray:
    """The matrix is sparse, but a sparse solver repays its start only on a long sequence."""
    if len(right) <= _LARGEST_DENSE_SYSTEM:
        return np.linalg.solve(matrix, right)
    from scipy.sparse import csc_array
    from scipy.sparse.linalg import splu

    return splu(csc_array(matrix)).solve(right)
