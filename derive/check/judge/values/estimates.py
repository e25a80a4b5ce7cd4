"""Numbers with a bound on their error, and the functions that a student may apply to them."""

import math
from collections.abc import Callable, Sequence

import sympy

from derive.solver.numeric.special_functions import SPECIAL_FUNCTIONS

Estimate = tuple[float, float]
"""A value, and how far it may be off."""
UNDEFINED: Estimate = (math.nan, 0.0)

FUNCTIONS: dict[str, Callable[..., float]] = {
    "ln": math.log, "log": math.log, "lg": math.log10, "exp": math.exp, "sin": math.sin, "cos": math.cos,
    "tan": math.tan, "cot": lambda x: 1 / math.tan(x), "sinh": math.sinh, "cosh": math.cosh, "tanh": math.tanh,
    "coth": lambda x: 1 / math.tanh(x), "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan,
    "arsinh": math.asinh, "arcosh": math.acosh, "artanh": math.atanh, "atan2": math.atan2, "erf": math.erf,
    "erfc": math.erfc, "sgn": lambda x: (x > 0) - (x < 0), "max": lambda *xs: max(xs), "min": lambda *xs: min(xs),
    "log2": math.log2, "sec": lambda x: 1 / math.cos(x), "csc": lambda x: 1 / math.sin(x),
    "abs": abs, "ceil": lambda x: math.ceil(round(x, 6)), "floor": lambda x: math.floor(round(x, 6)),
    "erfinv": SPECIAL_FUNCTIONS[sympy.erfinv], "erfcinv": SPECIAL_FUNCTIONS[sympy.erfcinv],
    "besselI": SPECIAL_FUNCTIONS[sympy.besseli], "besselJ": SPECIAL_FUNCTIONS[sympy.besselj],
    "besselK": SPECIAL_FUNCTIONS[sympy.besselk], "besselY": SPECIAL_FUNCTIONS[sympy.bessely],
}  # fmt: skip


OF_ANGLES = frozenset({"sin", "cos", "tan", "cot", "sec", "csc"})
GIVING_ANGLES = frozenset({"arcsin", "arccos", "arctan", "atan2"})


def applied(function: Callable[..., float], arguments: Sequence[Estimate]) -> Estimate:
    """The function's value, with the arguments' errors propagated. Outside its domain the value is NaN."""
    values = [value for value, _ in arguments]
    result, error = _or_nan(function, values), 0.0
    for index, (value, margin) in enumerate(arguments):
        if margin > 1e-13 * abs(value):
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
