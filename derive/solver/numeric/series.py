"""Sums over an index, finite or infinite."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from derive.solver.numeric.failures import gave_up, no_value

Terms = Callable[[np.ndarray], Any]

_MOST_TERMS = 5_000_000
_COUNTS = [2**power for power in range(6, 18)]
_FAR_INDICES = np.round(np.geomspace(1, 1e12, 400))
_NEGLIGIBLE = 1e-17
_ACCEPTED_ERROR = 1e-9


def series(term: Terms, first: float, last: float) -> float:
    """The sum from the first index to the last; NaN if it diverges or cannot be found. `term` takes an array."""
    if math.isnan(first) or math.isnan(last):
        return math.nan
    if math.isinf(first):
        return series(lambda index: term(-index), 1 - min(last, 0) - (last < 0), math.inf) + (
            series(term, 0, last) if last >= 0 else 0.0
        )
    if math.isinf(last):
        return _endless(lambda offset: term(round(first) + offset) + 0 * offset)
    if last - first > _MOST_TERMS:
        return gave_up(f"the sum has more than {_MOST_TERMS} terms; write it as an integral")
    indices = np.arange(round(first), round(last) + 1, dtype=float)
    return float(np.sum(term(indices) + 0 * indices))


def _endless(term: Terms) -> float:
    far = np.abs(np.fmax(np.abs(term(_FAR_INDICES)), np.abs(term(_FAR_INDICES + 1))))
    for count in (_COUNTS[3], _COUNTS[-1]):
        terms = term(np.arange(count, dtype=float))
        # Terms such as sinh(n a)/sinh(n b) overflow to ∞/∞ long after they have died away.
        known = terms[: int(np.argmin(np.isfinite(terms)))] if not np.all(np.isfinite(terms)) else terms
        size = np.abs(known).max(initial=0.0)
        later = (far * _FAR_INDICES)[(len(known) <= _FAR_INDICES) & np.isfinite(far)]
        if len(known) > 8 and max(np.abs(known[-8:]).max(), later.max(initial=0.0)) <= _NEGLIGIBLE * size:
            return _unless_cancelled(math.fsum(known), size)
    if len(known) < len(terms):
        if np.isinf(terms[len(known)]):
            return no_value("a term of the series is infinite, or the terms grow without end; check its first index")
        return gave_up("the terms of the series overflow before they die away; rewrite them with decaying exponentials")
    if np.nanmax(far[-40:], initial=0.0) > 0.9 * np.nanmax(far[-120:-80], initial=0.0) > 0:
        return no_value("the series diverges, as its terms do not tend to zero; give it a last index")
    return _extrapolated(terms, far, size)


def _unless_cancelled(total: float, size: float) -> float:
    if abs(total) < 1e-13 * size:
        return 0.0 if size < 1e6 else gave_up("the terms of the series cancel beyond the precision of the arithmetic")
    return total if abs(total) > 1e-9 * size or size < 1e3 else gave_up("the terms of the series cancel too nearly")


def _extrapolated(terms: np.ndarray, far: np.ndarray, size: float) -> float:
    """Sums a slowly converging series by extrapolation.

    A smooth cut-off deals with terms that oscillate. The remaining error shrinks geometrically as the cut-off doubles.
    """
    import mpmath
    from scipy.special import erfc

    sums = [math.fsum(terms[:count] * erfc(12 * (np.arange(count) / count - 0.5)) / 2) for count in _COUNTS]
    steps = np.diff(sums)
    if np.nanmax(far[2 * len(terms) < _FAR_INDICES], initial=0.0) > np.abs(terms[len(terms) // 4 :]).max():
        return gave_up("the terms of the series are still growing after 100,000 of them; write it as an integral")
    if np.abs(steps[-2:]).max() <= 1e-12 * size:
        return _unless_cancelled(sums[-1], size)
    masses = (far * _FAR_INDICES)[-120:]
    if np.all(steps[-3:] / steps[-4:-1] > 0.999) and masses[-40:].max() > 0.99 * masses[:40].max():
        return no_value("the series diverges; give it a last index")
    with mpmath.workdps(30):
        estimates = [mpmath.shanks(sums[end - 7 : end], randomized=True)[-1][-1] for end in (len(sums) - 1, len(sums))]
    if np.all(np.abs(steps[-3:] / steps[-4:-1]) < 0.95) and abs(estimates[0] - estimates[1]) <= _ACCEPTED_ERROR * size:
        return float(estimates[1])
    return gave_up("the series converges too slowly to be summed; give it a last index")
