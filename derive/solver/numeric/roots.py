"""Numeric roots. Every root within the bounds is returned, so that the physical one is chosen and not chanced on."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import Any

import numpy as np

Residual = Callable[[Any], Any]

_MOST_DIPS = 24
MOST_ROOTS = 40


def polynomial_roots(coefficients: Sequence[float]) -> list[float]:
    """The distinct real roots, in ascending order."""
    return distinct(_real_roots(coefficients))


def clusters_of(coefficients: Sequence[float]) -> list[float]:
    """The centres of groups of roots so close that rounded coefficients may have merged, split or lost them."""
    roots = np.roots(coefficients) if np.all(np.isfinite(coefficients)) else np.zeros(0)
    groups = (roots[np.abs(roots - root) <= 1e-3 * abs(root)] for root in roots if abs(root.imag) < 1e-3 * abs(root))
    return distinct(sorted(float(group.mean().real) for group in groups if len(group) > 1))


def count_complex_roots(coefficients: Sequence[float]) -> int:
    return max(len(np.trim_zeros(np.array(coefficients), "f")) - 1 - len(_real_roots(coefficients)), 0)


def _real_roots(coefficients: Sequence[float]) -> list[float]:
    """The real roots in ascending order, with a multiple root repeated."""
    if not np.all(np.isfinite(coefficients)):
        return []
    roots, found = np.roots(coefficients), []
    for root in roots:
        # Rounding scatters a multiple root, also off the real line, but leaves the mean of its copies in place.
        copies = roots[np.abs(roots - root) <= 1e-3 * abs(root)]
        mean = float(copies.mean().real)
        size = np.polyval(np.abs(coefficients), abs(mean))
        if len(copies) > 1 and abs(np.polyval(coefficients, mean)) <= 4e-15 * size:
            found.append(mean)
        elif abs(root.imag) <= 1e-7 * abs(root):
            found.append(_polished(coefficients, float(root.real)))
    return sorted(found)


def _polished(coefficients: Sequence[float], root: float) -> float:
    """Refines a root by Newton's method. `np.roots` gives a small root with the error of the large ones."""
    with np.errstate(all="ignore"):
        for _ in range(4):
            better = root - np.polyval(coefficients, root) / np.polyval(np.polyder(coefficients), root)
            if not abs(np.polyval(coefficients, better)) < abs(np.polyval(coefficients, root)):
                break
            root = float(better)
    return root


def roots_on(residual: Residual, points: np.ndarray, is_costly: bool = False) -> list[float]:
    """The roots from the first of these ascending points to the last: where the sign changes, or zero is touched.

    A costly residual takes one number at a time; any other also takes arrays.
    """

    def scan(places: np.ndarray) -> np.ndarray:
        return (
            np.array([residual(each) for each in places], dtype=float) if is_costly else residual(places) + 0 * places
        )

    with np.errstate(all="ignore"):
        heights = scan(points)
        edges = _zeros_at_edges(points, heights)
        # Rounding may flatten the residual round a root at zero, so that one is judged from farther off.
        if len(points) and points[0] < 0 < points[-1] and residual(np.float64(0)) == 0:
            edges += [0.0] * any(_confirmed(residual, 0.0, 0.0, each) is not None for each in (1.0, 1e3))
        points, heights = _near_edges(scan, points, heights, is_costly)
        points, heights = points[heights != 0], heights[heights != 0]
        brackets = [
            (points[i], points[i + 1]) for i in np.flatnonzero(np.sign(heights[:-1]) * np.sign(heights[1:]) < 0)
        ]
        found = []
        dips = _dips(heights)
        nearest = (
            [] if is_costly else sorted(dips[_MOST_DIPS:], key=lambda index: abs(points[index]))[: _MOST_DIPS // 3]
        )
        for index in (*dips[: 3 if is_costly else _MOST_DIPS], *nearest):
            start, end, sign = points[index - 1], points[index + 1], np.sign(heights[index])
            lowest = lowest_point(lambda x, sign=sign: sign * residual(x), start, end)  # type: ignore[misc]
            is_crossed = sign * residual(lowest) < 0
            halves = [(start, lowest), (lowest, end)] if is_crossed else []
            pair = [root for a, b in halves if (root := _crossing(residual, a, b, is_costly)) is not None]
            # Two crossings within rounding error are one double root, which can be confirmed only on a wider range.
            ends = (start, start + 30 * (end - start) if is_crossed else end)
            found += pair or [lowest] * (_confirmed(residual, lowest, *ends) is not None)
        # Of more roots than can be followed up, those nearest to zero are kept.
        crossings = (_crossing(residual, *each, is_costly) for each in sorted(brackets, key=lambda each: abs(each[0])))
        found += islice((root for root in crossings if root is not None), MOST_ROOTS)
        found = sorted(found, key=abs)[:MOST_ROOTS]
    if 0.0 in edges:
        found = [root for root in found if _is_apart_from_zero(residual, root)]
    return distinct(sorted([*found, *edges]))


def _is_apart_from_zero(residual: Residual, root: float) -> bool:
    """Whether the root is distinct from the one at zero, that is, the residual truly rises between the two."""
    with np.errstate(all="ignore"):
        return bool(abs(residual(root / 2)) > 1e-6 * abs(residual(root * 2)) > 0 and abs(root) > 1e-25)


def lowest_point(function: Residual, start: float, end: float) -> float:
    from scipy.optimize import minimize_scalar

    def at(share: float) -> float:
        value = float(function(start + share * (end - start)))
        return value if math.isfinite(value) else 1e300

    found = minimize_scalar(at, bounds=(0, 1), method="bounded", options={"xatol": 1e-10, "maxiter": 60})
    return float(start + found.x * (end - start))


def _zeros_at_edges(points: np.ndarray, heights: np.ndarray) -> list[float]:
    """Roots where the equation's domain ends, as that of √(x − a) does."""
    before, here, after = heights[:-2], heights[1:-1], heights[2:]
    is_edge = (np.isnan(before) & (np.abs(after) > 0)) | (np.isnan(after) & (np.abs(before) > 0))
    return points[1:-1][(here == 0) & is_edge].tolist()


def _near_edges(
    scan: Residual, points: np.ndarray, heights: np.ndarray, is_costly: bool
) -> tuple[np.ndarray, np.ndarray]:
    """The points and heights, with more added where the residual's domain ends.

    A root may lie very close to that edge, as a log-mean's does near the pinch.
    """
    for _ in range(6):
        edges = np.flatnonzero(np.isfinite(heights[:-1]) != np.isfinite(heights[1:]))[:8]
        if not edges.size or (is_costly and np.any(heights[:-1] * heights[1:] < 0)):
            break
        extra = np.concatenate([np.linspace(points[i], points[i + 1], 3 if is_costly else 34)[1:-1] for i in edges])
        order = np.argsort(points := np.concatenate([points, extra]))
        points, heights = points[order], np.concatenate([heights, scan(extra)])[order]
    return points, heights


def _dips(heights: np.ndarray) -> list[int]:
    """The indices at which the residual nears zero and turns back, deepest first. It may reach zero between points."""
    before, here, after = np.abs(heights[:-2]), np.abs(heights[1:-1]), np.abs(heights[2:])
    is_one_sign = (np.sign(heights[:-2]) == np.sign(heights[1:-1])) & (np.sign(heights[2:]) == np.sign(heights[1:-1]))
    depth = here / np.maximum(before, after)
    found = np.flatnonzero(is_one_sign & (here < before) & (here <= after) & (depth < 1 - 1e-4) & (depth > 0))
    return (found[np.argsort(depth[found])] + 1).tolist()


def _crossing(residual: Residual, start: float, end: float, is_costly: bool) -> float | None:
    from scipy.optimize import brentq

    try:
        root = brentq(residual, start, end, xtol=1e-300, rtol=1e-10 if is_costly else 1e-15, maxiter=200, disp=False)
    except ValueError:  # a gap in the domain lies between the two points
        return None
    return _confirmed(residual, float(root), start, end)


def _confirmed(residual: Residual, root: float, start: float, end: float) -> float | None:
    """The root, if the residual grows from it as a power of the distance. None for a pole, a jump or noise."""

    def grows(step: float) -> bool:
        near, far, farther = (residual(root + step * times) for times in (1, 2, 4))
        return bool(near and far and 1.1 < far / near < 70 and 0.9 < (farther / far) / (far / near) < 1.1)

    steps = [share * (end - start) for share in (1e-3, 3e-5, 1e-6, 1e-9)]
    return root if any(grows(step) and grows(-step) for step in steps) else None


def distinct(roots: list[float]) -> list[float]:
    return [root for i, root in enumerate(roots) if not (i and math.isclose(root, roots[i - 1], rel_tol=3e-7))]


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


def system_root_near(
    residuals: Callable[[np.ndarray], Any], start: Sequence[float] | np.ndarray,
    weights: Sequence[float] | np.ndarray | None = None, tolerance: float = 1e-9, most_calls: int = 0,
) -> np.ndarray | None:  # fmt: skip
    """A solution reached from `start`, at which each residual is below `tolerance` times its weight."""
    from scipy.optimize import root

    start = np.asarray(start, dtype=float)
    scale = np.where(start == 0, 1.0, np.abs(start))
    with np.errstate(all="ignore"):
        if weights is None:
            weights = np.abs(np.asarray(residuals(start + scale * np.linspace(0.1, 0.3, len(start))), dtype=float))
        weights = np.where(np.isfinite(weights) & (np.asarray(weights) > 0), weights, 1.0)
        result = root(
            lambda x: np.asarray(residuals(x * scale), dtype=float) / weights, start / scale,
            tol=1e-4 * tolerance, options={"maxfev": most_calls},
        )  # fmt: skip
    return result.x * scale if np.all(np.abs(result.fun) < tolerance) else None


def system_roots(residuals: Callable[[np.ndarray], Any], starts: Iterable[np.ndarray]) -> list[np.ndarray]:
    """The distinct solutions that are reached from these starts."""
    found: list[np.ndarray] = []
    scale = None
    for start in starts:
        scale = np.abs(start) if scale is None else scale
        solution = system_root_near(residuals, start)
        if solution is not None:
            solution = np.where(np.abs(solution) < 1e-12 * scale, 0.0, solution)
            if not any(np.all(np.abs(solution - other) <= 1e-6 * np.abs(other) + 1e-9 * scale) for other in found):
                found.append(solution)
    return found
