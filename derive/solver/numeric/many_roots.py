"""Newton's method for many small systems at once. Each system is a "lane": one index along the arrays' last axis."""

from collections.abc import Callable

import numpy as np

_MOST_STEPS = 40
_DIFFERENCE = 1e-7
_SETTLED, _NOISY = 1e-9, 1e-6
_SHORTER_STEPS = np.array([0.5, 0.2, 0.03, 1e-3, 1e-5])[:, None]
_PROGRESS = 0.999

Misses = Callable[[np.ndarray, np.ndarray], np.ndarray]
"""Maps points, indexed (unknown, trial, lane), and their lanes to residuals, indexed (equation, trial, lane)."""


def roots_near(misses: Misses, start: np.ndarray) -> np.ndarray:
    """A root near each lane's start, or NaN. `start` has a row for each unknown and a column for each lane."""
    count, roots = len(start), np.full(start.shape, np.nan)
    least = 1e-3 * np.where(start == 0, 1.0, np.abs(start))
    point, lanes = start, np.arange(start.shape[1])
    trials = np.eye(count, count + 1, 1)[..., None]
    for _ in range(_MOST_STEPS):
        scale = np.maximum(np.abs(point), least[:, lanes])
        around = misses(point[:, None] + _DIFFERENCE * scale[:, None] * trials, lanes)
        slopes = (around[:, 1:] - around[:, :1]) / _DIFFERENCE
        weights = np.abs(slopes).max(axis=1)
        step = _solved(slopes / weights[:, None], -around[:, 0] / weights)
        length = np.abs(step).max(axis=0)
        step *= scale
        share = np.zeros(len(lanes))
        if (going := length > _SETTLED).any():
            miss = np.linalg.norm(around[:, 0] / weights, axis=0)
            share[going] = _shares(misses, lanes[going], *(each[..., going] for each in (point, step, weights, miss)))
        is_root = (share == 0) & (length <= _NOISY)
        roots[:, lanes[is_root]] = (point + step)[:, is_root]
        point, lanes = (point + share * step)[:, share > 0], lanes[share > 0]
        if not len(lanes):
            break
    return roots


def _solved(matrices: np.ndarray, sides: np.ndarray) -> np.ndarray:
    """Solves each lane's linear system. A singular one gives NaN."""
    if len(sides) == 1:
        return np.asarray(sides / matrices[0])
    matrices = np.moveaxis(matrices, -1, 0)
    is_regular = np.abs(np.linalg.det(np.nan_to_num(matrices))) > 0
    is_regular &= np.isfinite(matrices).all(axis=(1, 2))
    steps = np.full(sides.shape, np.nan)
    steps[:, is_regular] = np.linalg.solve(matrices[is_regular], sides.T[is_regular, :, None])[..., 0].T
    return steps


def _shares(
    misses: Misses, lanes: np.ndarray, point: np.ndarray, step: np.ndarray, weights: np.ndarray, miss: np.ndarray
) -> np.ndarray:
    """The share of its Newton step that each lane takes: 1, or the best of some shorter ones, or 0 if none helps."""

    def left(shares: np.ndarray, chosen: np.ndarray | slice) -> np.ndarray:
        points = point[:, None, chosen] + shares * step[:, None, chosen]
        sizes = np.linalg.norm(misses(points, lanes[chosen]) / weights[:, None, chosen], axis=0)
        return np.asarray(np.nan_to_num(sizes, nan=np.inf))

    shares = np.ones(len(lanes))
    if (too_far := left(np.ones((1, 1)), slice(None))[0] > _PROGRESS * miss).any():
        tried = left(_SHORTER_STEPS, too_far)
        best = _SHORTER_STEPS[tried.argmin(axis=0), 0]
        shares[too_far] = np.where(tried.min(axis=0) < miss[too_far] * (1 - 0.1 * best), best, 0)
    return shares
