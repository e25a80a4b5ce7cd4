"""Numbers with a bound on their error, and the functions that a student may apply to them."""

import math
from collections.abc import Callable, Sequence

Estimate = tuple[float, float]
"""A value, and how far it may be off."""
UNDEFINED: Estimate = (math.nan, 0.0)

FUNCTIONS: dict[str, Callable[..., float]] = {
    "ln": math.log, "log": math.log, "lg": math.log10, "exp": math.exp, "sin": math.sin, "cos": math.cos,
    "tan": math.tan, "cot": lambda x: 1 / math.tan(x), "sinh": math.sinh, "cosh": math.cosh, "tanh": math.tanh,
    "coth": lambda x: 1 / math.tanh(x), "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan,
    "arsinh": math.asinh, "arcosh": math.acosh, "artanh": math.atanh, "atan2": math.atan2, "erf": math.erf,
    "erfc": math.erfc, "sgn": lambda x: (x > 0) - (x < 0), "max": lambda *xs: max(xs), "min": lambda *xs: min(xs),
    "abs": abs, "ceil": lambda x: math.ceil(round(x, 6)), "floor": lambda x: math.floor(round(x, 6)),
}  # fmt: skip


def applied(function: Callable[..., float], arguments: Sequence[Estimate]) -> Estimate:
    """Outside the function's domain the value is NaN."""
    values = [value for value, _ in arguments]
    result, error = _or_nan(function, values), 0.0
    for index, (value, margin) in enumerate(arguments):
        if margin:
            moved = (
                _or_nan(function, [*values[:index], value + step, *values[index + 1 :]]) for step in (margin, -margin)
            )
            error += max((abs(each - result) for each in moved if math.isfinite(each)), default=0.0)
    return result, error


def _or_nan(function: Callable[..., float], values: list[float]) -> float:
    try:
        return float(function(*values))
    except (ArithmeticError, ValueError, TypeError):
        return math.nan


def times(first: Estimate, second: Estimate) -> Estimate:
    return first[0] * second[0], abs(first[0]) * second[1] + abs(second[0]) * first[1]


def over(top: Estimate, bottom: Estimate) -> Estimate:
    """Undefined if the divisor cannot be told from zero, since such a quotient would agree with anything."""
    if not abs(bottom[0]) > 2 * bottom[1]:
        return UNDEFINED
    value = top[0] / bottom[0]
    return value, (top[1] + abs(value) * bottom[1]) / abs(bottom[0])


def related(relation: str, left: Estimate, right: Estimate) -> bool:
    gap, margin = left[0] - right[0], left[1] + right[1] + 1e-12 * abs(left[0])
    if not math.isfinite(gap) or not math.isfinite(margin):
        return False
    match relation:
        case "<" | "≤":
            return gap <= margin if relation == "≤" else gap < 0
        case ">" | "≥":
            return gap >= -margin if relation == "≥" else gap > 0
        case "≠":
            return abs(gap) > margin
    return abs(gap) <= margin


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
