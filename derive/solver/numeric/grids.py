"""Where to look for a root, a peak or a pole: at every order of magnitude, and closely round each landmark."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from derive.solver.numeric.roots import lowest_point, roots_on

_CLOSE_SHARES = 10.0 ** np.arange(-12, 0, 0.25)
_COARSE_FACTORS = np.concatenate([[1e-4, 1e-3, 1e-2, 0.03], np.logspace(-1, 1, 16), [30, 1e2, 1e3]])
_BESIDE_A_POLE = np.array([-1e-2, -1e-4, -1e-7, 1e-7, 1e-4, 1e-2, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9])
MOST_QUARTER_WAVES = 400
_STEP_OF_A_PHASE, _MOST_POINTS = 0.3, 400_000


@dataclass(frozen=True)
class Search:
    """The open range in which a root is sought, and what is known of its scale."""

    lower: float
    upper: float
    typical: float | None = None
    """The root for the declared givens."""
    sizes: Sequence[float] = ()
    """The sizes of the problem's other quantities of the same dimension."""
    landmarks: Sequence[float] = ()
    """Where a part of the equation is zero, so that it may change fast."""
    waves: Sequence[tuple[float, float]] = ()
    """The slope and the phase at zero of each sine, cosine or tangent."""

    def widest(self) -> "Search":
        return replace(self, sizes=(1e-30, 1e30))

    def fine_grid(self) -> np.ndarray:
        """Thousands of points to scan, for a residual that takes arrays."""
        least, greatest = min([1e-4, *self.sizes]) * 1e-6, max([1e7, *self.sizes]) * 1e6
        distances = np.geomspace(least, greatest, round(48 * math.log10(greatest / least)))
        parts: list[Iterable[float]] = [anchor + sign * distances for anchor in self._anchors() for sign in (1, -1)]
        parts += [self._even(400), [0.0], self.landmarks, *map(self._along_wave, self.waves)]
        parts += [mark * (1 + sign * _CLOSE_SHARES) for mark in self.landmarks for sign in (1, -1)]
        return self._within(*parts, self.typical * np.linspace(0.003, 3, 300) if self.typical else [])

    def coarse_grid(self, is_dear: bool) -> np.ndarray:
        """Few points to scan, for a residual that takes one number at a time.

        There are fewer still if it `is_dear`, which means that it solves a differential equation at each.
        """
        anchor = next((end for end in (self.lower, self.upper) if math.isfinite(end)), 0.0)
        is_blind = self.typical is None or self.typical == anchor
        distances = np.logspace(-6, 8, 29) if is_blind else abs((self.typical or 0) - anchor) * _COARSE_FACTORS
        if not is_dear:
            around = [size * np.logspace(-2, 2, 17) for size in {*self.sizes[:1], *self.sizes[-1:]} if is_blind]
            distances = np.concatenate([distances, *around, np.logspace(-10, 12, 12)])
        return self._within(self._even(12 if is_dear else 40), anchor + distances, anchor - distances)

    def covers_its_waves(self) -> bool:
        return not self.waves or self.upper - self.lower < self.reach

    @property
    def origin(self) -> float:
        """The point of the range that is nearest to zero."""
        return min(max(0.0, self.lower), self.upper)

    @property
    def reach(self) -> float:
        """How far from the origin the fine grid follows every wave."""
        return min((MOST_QUARTER_WAVES * math.pi / 2 / abs(slope) for slope, _ in self.waves), default=math.inf)

    def stretches(self, count: int) -> Iterator["Search"]:
        """The parts of the range from `count` to `count` + 1 reaches from the origin, on either side.

        Neighbours overlap.
        """
        for sign in (1, -1):
            start, end = sorted(self.origin + sign * 0.99 * self.reach * each for each in (count, count + 1.005))
            if max(start, self.lower) < min(end, self.upper):
                yield replace(self, lower=max(start, self.lower), upper=min(end, self.upper))

    def _anchors(self) -> set[float]:
        ends = {end for end in (self.lower, self.upper) if math.isfinite(end)}
        return ends | ({0.0} if self.lower < 0 < self.upper else set())

    def _even(self, count: int) -> np.ndarray:
        return np.linspace(self.lower, self.upper, count) if math.isfinite(self.upper - self.lower) else np.zeros(0)

    def _along_wave(self, wave: tuple[float, float]) -> np.ndarray:
        """Points in each quarter of a period, crowded at its ends, where a tangent may have a pole."""
        slope, phase = wave
        nearest = round((self.origin * slope + phase) / (math.pi / 2))
        quarters = nearest + np.arange(-MOST_QUARTER_WAVES, MOST_QUARTER_WAVES + 1)
        return ((quarters[:, None] + _BESIDE_A_POLE).ravel() * math.pi / 2 - phase) / slope

    def _within(self, *parts: Iterable[float]) -> np.ndarray:
        points = np.unique(np.concatenate([np.asarray(part, dtype=float) for part in parts]))
        points = points[(points > self.lower) & (points < self.upper)]
        # Points that differ only by rounding are dropped, since the residual's changes between them are noise.
        return points[np.diff(points, prepend=-math.inf) > 1e-13 * np.abs(points)]


def following_phases(points: np.ndarray, phases: Sequence[Callable[[Any], Any]]) -> np.ndarray | None:
    """The points, with more added wherever a phase changes much between neighbours. None if that takes too many."""
    leaps = np.nan_to_num(np.abs([np.diff(np.real(phase(points))) for phase in phases]), posinf=0).max(axis=0)
    counts = np.floor(leaps / _STEP_OF_A_PHASE)
    if counts.sum() > _MOST_POINTS:
        return None
    more = (np.linspace(points[i], points[i + 1], int(counts[i]) + 2)[1:-1] for i in np.flatnonzero(counts))
    return np.sort(np.concatenate([points, *more]))


def _light_grid(lower: float, upper: float, count: int) -> np.ndarray:
    """Points from one end to the other, crowded near each."""
    if math.isfinite(upper - lower):
        shares = 10.0 ** np.arange(-9, -2.1, 0.5) * (upper - lower)
        return np.unique(np.concatenate([np.linspace(lower, upper, count), lower + shares, upper - shares]))
    distances = 10.0 ** np.arange(-30, 30, 20 / count)
    anchors = {end for end in (lower, upper) if math.isfinite(end)} | {0.0}
    points = np.unique([anchor + sign * distances for anchor in anchors for sign in (1, -1, 0)])
    return points[(points >= lower) & (points <= upper)]


def zeros_and_dips(function: Callable[[Any], Any], lower: float, upper: float) -> list[float]:
    """Where a function of arrays is zero, or comes close to it, between two ends."""
    points = _light_grid(min(lower, upper), max(lower, upper), 200)
    heights = function(points) + 0 * points
    sizes = np.abs(heights)
    dips = np.flatnonzero(sizes[1:-1] < 0.5 * np.maximum(sizes[:-2], sizes[2:])) + 1
    dips = dips[(sizes[dips] < sizes[dips - 1]) & (sizes[dips] <= sizes[dips + 1])]
    if not dips.size and not np.any(heights[:-1] * heights[1:] < 0):
        return []
    found = roots_on(function, points)
    for index in dips[:20]:
        start, end = points[index - 1], points[index + 1]
        if not any(start <= root <= end for root in found):
            found.append(lowest_point(lambda x: abs(function(x)), start, end))
    return found


def highest_value(function: Callable[[Any], Any], lower: float, upper: float, landmarks: Sequence[float] = ()) -> float:
    """The largest value of a function of arrays between two ends."""
    lower, upper = min(lower, upper), max(lower, upper)
    near = [mark * (1 + sign * _CLOSE_SHARES) for mark in landmarks for sign in (1, -1, 0)]
    points = np.unique(np.concatenate([_light_grid(lower, upper, 4001), *near]))
    points = points[(points >= lower) & (points <= upper)]
    heights = function(points) + 0 * points
    if np.isnan(heights[1:-1]).any() and math.isfinite(upper - lower):
        return math.nan
    is_peak = (heights[1:-1] > heights[:-2]) & (heights[1:-1] >= heights[2:])
    peaks = sorted(np.flatnonzero(is_peak) + 1, key=lambda index: -heights[index])[:4]
    tops = [float(function(lowest_point(lambda x: -function(x), points[i - 1], points[i + 1]))) for i in peaks]
    return float(np.nanmax([*tops, np.nanmax(heights)]))
