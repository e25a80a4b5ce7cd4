"""Numeric roots. Every root within the bounds is returned, so that the physical one is chosen and not chanced on."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

Residual = Callable[[Any], Any]

_FINE_DISTANCES = np.logspace(-10, 13, 23 * 48)
_BLIND_DISTANCES = np.logspace(-6, 8, 29)
_COARSE_FACTORS = np.concatenate([[1e-4, 1e-3, 1e-2, 0.03], np.logspace(-1, 1, 16), [30, 1e2, 1e3]])


def polynomial_roots(coefficients: Sequence[float]) -> list[float]:
    """The real roots, in ascending order."""
    if not np.all(np.isfinite(coefficients)):
        return []
    roots = np.roots(coefficients)
    real = np.sort(roots[np.abs(roots.imag) <= 1e-7 * np.abs(roots)].real)
    with np.errstate(all="ignore"):
        correction = np.polyval(coefficients, real) / np.polyval(np.polyder(coefficients), real)
    polished = np.where(np.abs(correction) < 1e-6 * np.abs(real), real - correction, real)
    return _distinct(polished.tolist())


def roots_between(residual: Residual, lower: float, upper: float, typical: float | None, costly: bool) -> list[float]:
    """Scans for changes of sign. A `costly` residual takes one number at a time and is scanned near `typical`."""
    from scipy.optimize import brentq

    def scan(points: np.ndarray) -> np.ndarray:
        return np.array([residual(point) for point in points]) if costly else residual(points) + 0 * points

    with np.errstate(all="ignore"):
        points = _grid(lower, upper, typical, costly)
        heights = scan(points)
        # A root may hug the edge of the equation's domain, as a log-mean's does near the pinch.
        for _ in range(6):
            if costly and np.any(heights[:-1] * heights[1:] < 0):
                break
            edges = np.flatnonzero(np.isfinite(heights[:-1]) != np.isfinite(heights[1:]))[:8]
            if edges.size:
                extra = np.concatenate(
                    [np.linspace(points[edge], points[edge + 1], 3 if costly else 34)[1:-1] for edge in edges]
                )
                order = np.argsort(points := np.concatenate([points, extra]))
                points, heights = points[order], np.concatenate([heights, scan(extra)])[order]
        points, heights = points[heights != 0], heights[heights != 0]
        roots = []
        for index in np.flatnonzero(np.sign(heights[:-1]) * np.sign(heights[1:]) < 0):
            start, end = points[index], points[index + 1]
            try:
                root = brentq(residual, start, end, xtol=1e-300, rtol=1e-10 if costly else 1e-15, disp=False)
            except ValueError:  # a gap in the domain lies between the two points
                continue
            if _is_crossing(residual, root, end - start):
                roots.append(float(root))
    return _distinct(roots)


def _grid(lower: float, upper: float, typical: float | None, costly: bool) -> np.ndarray:
    anchors = [end for end in (lower, upper) if math.isfinite(end)] or [0.0]
    parts = [np.linspace(lower, upper, 12 if costly else 400)] if len(anchors) == 2 else []
    if costly:
        distances = (
            _BLIND_DISTANCES
            if typical is None or typical == anchors[0]
            else abs(typical - anchors[0]) * _COARSE_FACTORS
        )
        parts += [anchors[0] + sign * distances for sign in (1, -1)]
    else:
        parts += [anchor + sign * _FINE_DISTANCES for anchor in anchors for sign in (1, -1)]
        parts += [typical * np.linspace(0.003, 3, 300)] if typical else []
    points = np.unique(np.concatenate(parts))
    return points[(points > lower) & (points < upper)]


def _is_crossing(residual: Residual, root: float, width: float) -> bool:
    """A true root is crossed along a straight line; a pole, a jump and rounding noise are not."""
    for step in (1e-3 * width, 1e-6 * width, 1e-9 * width):
        far_left, left, right, far_right = (residual(root + step * shift) for shift in (-2, -1, 1, 2))
        if left * right < 0 and all(
            1.8 < ratio < 2.2 for ratio in (far_left / left, far_right / right, 1 - left / right)
        ):
            return True
    return False


def _distinct(roots: list[float]) -> list[float]:
    return [root for i, root in enumerate(roots) if not (i and math.isclose(root, roots[i - 1], rel_tol=1e-7))]


def system_roots(residuals: Callable[[np.ndarray], Any], guess: np.ndarray) -> list[np.ndarray]:
    """The distinct solutions reached from a guess and from a few fixed multiples of it."""
    from scipy.optimize import root

    scale = np.where(guess == 0, 1.0, np.abs(guess))
    found: list[np.ndarray] = []
    with np.errstate(all="ignore"):
        weights = np.abs(np.asarray(residuals(guess * np.linspace(1.1, 1.3, len(guess))), dtype=float))
        weights = np.where(np.isfinite(weights) & (weights > 0), weights, 1.0)
        for factor in (1, 1.3, 0.7, 3, 0.3, 10, 0.1):
            result = root(lambda x: np.asarray(residuals(x * scale)) / weights, factor * guess / scale, tol=1e-13)
            is_new = not any(np.allclose(result.x * scale, other, rtol=1e-6, atol=0) for other in found)
            if np.all(np.abs(result.fun) < 1e-9) and is_new:
                found.append(result.x * scale)
    return found


def root_near(function: Callable[[float], float], start: float, reach: int = 24) -> float:
    """A root near `start`, of the same sign if there is one; NaN if none is found."""
    from scipy.optimize import brentq

    size, here = abs(start) or 1.0, function(start)
    if here == 0:
        return start
    shares = [1.01, 1.1, 1.3, *(1.8 * 2.5**power for power in range(reach))]
    first = start or 1e-9
    ladders = [[first * share for share in shares], [first / share for share in shares]]
    later = [[math.copysign(size, -first) * 2.5**power for power in range(-8, reach // 2)]]
    for group in (ladders, later):
        last = [(start, here)] * len(group)
        for points in zip(*group, strict=True):
            for index, point in enumerate(points):
                (before, old), new = last[index], function(point)
                if old * new <= 0 and old != new:
                    try:
                        root = brentq(
                            function, before, point, xtol=1e-14 * min(abs(point), size), rtol=1e-13, disp=False
                        )
                    except ValueError:
                        continue
                    if abs(function(root)) <= 1e-6 * max(abs(old), abs(new)):
                        return float(root)
                last[index] = (point, new) if math.isfinite(new) else last[index]
    return math.nan


def system_root_near(function: Callable[[np.ndarray], Any], start: Sequence[float]) -> list[float]:
    """A root of several equations near `start`; NaNs if none is found."""
    from scipy.optimize import root

    sizes = np.array([abs(each) or 1.0 for each in start])
    with np.errstate(all="ignore"):
        result = root(lambda x: function(x * sizes), start / sizes, options={"maxfev": 30 * len(start) + 40})
    return (result.x * sizes).tolist() if np.all(np.abs(result.fun) < 1e-7) else [math.nan] * len(start)
