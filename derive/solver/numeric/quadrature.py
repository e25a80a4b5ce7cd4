"""Definite integrals, by QUADPACK with its error estimate.

QUADPACK cannot see what lies between its points, and it has no sense of scale on an infinite range. So the integrand
is first probed at every order of magnitude from each end, and the range is cut wherever its behaviour changes.
"""

import itertools
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from derive.solver.numeric.failures import gave_up, no_value

Integrand = Callable[[Any], Any]

_SHARES = 10.0 ** np.concatenate([np.arange(-36, -12, 2), np.arange(-12, 0.1, 0.5)])
_DISTANCES = 10.0 ** np.arange(-36, 36.1, 0.25)
_RESOLUTION = 1e-11
"""Closer to an end than this share of the end's size, the integrand's values are dominated by rounding."""
_NEGLIGIBLE = 1e-15
_ACCEPTED_ERROR = 1e-8
_MOST_INTERVALS = 1500
_PANELS = (1, 2, 5, 16, 41)


@dataclass(frozen=True)
class _Probe:
    """The integrand at growing distances from one end."""

    end: float
    direction: int
    distances: np.ndarray
    heights: np.ndarray
    is_endless: bool

    @property
    def masses(self) -> np.ndarray:
        """Roughly what each order of magnitude adds to the integral."""
        return np.abs(self.heights) * self.distances


def integral(
    integrand: Integrand, lower: float, upper: float, breaks: Iterable[float] = (), is_costly: bool = False
) -> float:
    """The definite integral; NaN if it diverges, is undefined or cannot be found.

    The integrand must take arrays as well as numbers. `breaks` are where it may have a pole, a kink or a narrow peak.
    It `is_costly` if it holds an integral itself.
    """
    if math.isnan(lower) or math.isnan(upper):
        return math.nan
    if lower >= upper:
        return 0.0 if lower == upper else -integral(integrand, upper, lower, breaks, is_costly)
    if _coincide(lower, upper):
        with np.errstate(all="ignore"):
            return float(integrand(np.float64((lower + upper) / 2))) * (upper - lower)
    points = [lower, *sorted({each for each in breaks if _is_inside(each, lower, upper)}), upper]
    if points == [-math.inf, math.inf]:
        points.insert(1, 0.0)
    points = [point for point, after in itertools.pairwise([*points, math.nan]) if not _coincide(point, after)]
    with np.errstate(all="ignore"):
        stretches = [_probes(integrand, start, end) for start, end in itertools.pairwise(points)]
        probes = [probe for stretch in stretches for probe in stretch]
        size = max(float(np.max(each.masses, where=np.isfinite(each.masses), initial=0.0)) for each in probes)
        if any(_diverges(probe, size) for probe in probes):
            return no_value("the integral diverges; choose limits between which the integrand has a finite area")
        if not all(_is_defined(stretch, size) for stretch in stretches):
            return no_value("the integrand has no real value in a part of its range; check the limits")
        pieces = [
            piece
            for probe in probes
            if np.isfinite(probe.heights).any()
            for piece in _pieces(integrand, probe, size, is_costly)
        ]
    total, error = math.fsum(value for value, _ in pieces), sum(error for _, error in pieces)
    if not error <= _ACCEPTED_ERROR * max(abs(total), 1e-3 * size):
        return gave_up("the integral does not settle; if it has a value, split its range or give it finite limits")
    return total if abs(total) > 1e-13 * size else 0.0


def _coincide(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=100 * _RESOLUTION)


def _is_inside(point: float, lower: float, upper: float) -> bool:
    return lower < point < upper and not _coincide(point, lower) and not _coincide(point, upper)


def _probes(integrand: Integrand, start: float, end: float) -> list[_Probe]:
    """Samples the integrand from each finite end to the middle, or out to infinity."""
    is_endless = math.isinf(end - start)
    found = []
    for point, direction in ((start, 1), (end, -1)):
        if math.isfinite(point):
            distances = _DISTANCES if is_endless else _SHARES * (end - start) / 2
            distances = distances[(distances > _RESOLUTION * abs(point)) | (distances == distances[-1])]
            heights = integrand(point + direction * distances) + np.zeros(len(distances))
            found.append(_Probe(point, direction, distances, heights, is_endless))
    return found


def _diverges(probe: _Probe, size: float) -> bool:
    """Whether each order of magnitude towards an end adds no less than the one before, and with the same sign."""
    known = ~np.isnan(probe.heights)
    signed = (probe.heights * probe.distances)[known]
    for last in (signed[:6][::-1], *([signed[-12:]] if probe.is_endless else [])):
        is_steady = len(last) > 3 and np.all(np.abs(last[1:]) >= 0.9995 * np.abs(last[:-1]))
        if is_steady and abs(last[-1]) > 1e3 * _NEGLIGIBLE * size and len(set(np.sign(last))) == 1:
            return True
    return False


def _is_defined(stretch: list[_Probe], size: float) -> bool:
    """Whether the integrand has values throughout. A gap is allowed where it has died away, as in ∞/∞ from overflow."""
    forgiven = []
    for probe in stretch:
        known = np.isfinite(probe.heights)
        edges = np.flatnonzero(known[1:] != known[:-1])
        beside = np.where(known[edges], edges, edges + 1)
        is_rounding = (probe.distances[beside] < 1e-7 * probe.distances[-1]) & (not probe.is_endless)
        forgiven += [*((probe.masses[beside] <= 1e-9 * size) | is_rounding)]
    return all(forgiven) and any(np.isfinite(probe.heights).any() for probe in stretch)


def _cuts(probe: _Probe, size: float) -> list[float]:
    """The distances at which to cut the range: where the integrand matters and is not a plain power of the distance."""
    masses = np.where(np.isfinite(probe.masses), probe.masses, 0.0)
    slopes = np.diff(np.log(masses + 1e-300)) / np.diff(np.log(probe.distances))
    bends = np.zeros(len(masses), dtype=bool)
    bends[1:-1] = np.abs(np.diff(slopes)) > 0.02
    matters = np.convolve(masses > _NEGLIGIBLE * size, [1, 1, 1], "full")[1:-1] > 0
    cuts = probe.distances[bends & matters]
    if probe.is_endless:
        return sorted({*cuts[::2], *cuts[-1:], probe.distances[np.argmax(masses)]})
    return [*cuts[cuts < 0.02 * probe.distances[-1]], probe.distances[-1]]


def _pieces(integrand: Integrand, probe: _Probe, size: float, is_costly: bool) -> list[tuple[float, float]]:
    """The value and the error of each piece."""
    known = probe.distances[np.isfinite(probe.heights)]
    has_gaps = len(known) < len(probe.distances)

    def height(distance: float) -> float:
        value = float(integrand(np.float64(probe.end + probe.direction * distance)))
        is_forgiven = has_gaps or not known[0] < distance < known[-1] * (1 if probe.is_endless else 2)
        return 0.0 if is_forgiven and not math.isfinite(value) else value

    def piece(function: Callable[[float], float], start: float, end: float) -> tuple[float, float]:
        from scipy.integrate import quad

        value, error, _, *complaint = quad(
            function, start, end, epsabs=1e-13 * size, epsrel=1e-11, limit=_MOST_INTERVALS, full_output=True
        )
        is_suspect = complaint and "divergent" in complaint[0] and abs(value) > 1e-9 * size
        return (0.0, math.inf) if is_suspect or not math.isfinite(value) else (value, error)

    cuts = _cuts(probe, size)
    pieces = []
    if probe.is_endless:
        pieces.append(piece(lambda share: height(cuts[-1] / share) * cuts[-1] / share**2, 0.0, 1.0))
    for start, end in reversed(list(itertools.pairwise([0.0, *cuts]))):
        if pieces and not pieces[-1][1] < 1e-7 * size:
            break  # the last piece failed, so the whole integral has
        smooth = _if_smooth(lambda each: integrand(probe.end + probe.direction * each), start, end, size, is_costly)
        pieces.append(smooth or piece(height, start, end))
    return [*pieces, (0.0, math.inf)] if len(pieces) < len(cuts) + probe.is_endless else pieces


def _if_smooth(
    integrand: Integrand, start: float, end: float, size: float, is_costly: bool
) -> tuple[float, float] | None:
    """The value and error by ever finer Gauss rules, if two agree to the last digits; else None, to use QUADPACK.

    This is the quick path, since a Gauss rule evaluates all its points at once.
    """
    nodes, weights = _gauss_rule()
    previous = math.nan
    for panels in _PANELS[: 2 if is_costly else None]:
        half = (end - start) / (2 * panels)
        points = start + half * (2 * np.arange(panels)[:, None] + 1 + nodes).ravel()
        total = half * float((integrand(points) + 0 * points) @ np.tile(weights, panels))
        if abs(total - previous) <= 1e-13 * max(size, abs(total)):
            return total, abs(total - previous)
        previous = total
    return None


@cache
def _gauss_rule() -> tuple[np.ndarray, np.ndarray]:
    return np.polynomial.legendre.leggauss(20)
