"""Evaluates an expression in numbers. The values may be numpy arrays.

The result is complex only if the expression holds j or a phasor. A real expression is NaN outside its domain.
"""

import cmath
import math
import operator
from collections.abc import Callable
from functools import lru_cache, reduce
from typing import Any

import numpy as np
import sympy

from derive.errors import ModelError
from derive.model.functions import Applied, Between, Differential, Function, FunctionValue, Highest, Peak
from derive.model.limiting_values import value_at
from derive.model.phasors import is_complex
from derive.model.quantities import Constant, variables_in
from derive.model.shown import Shown
from derive.model.tables.look_ups import LookUp
from derive.model.units.complex_amounts import without_noise
from derive.solver.calculus.sums import closed_sum
from derive.solver.numeric.failures import Outcome, failed, gave_up, noting_failures
from derive.solver.numeric.grids import highest_value, zeros_and_dips
from derive.solver.numeric.interpolation import looked_up
from derive.solver.numeric.landmarks import critical_parts, line_of
from derive.solver.numeric.quadrature import integral
from derive.solver.numeric.series import series
from derive.solver.numeric.special_functions import SPECIAL_FUNCTIONS
from derive.solver.steps import Values

Compiled = Callable[[Values], Any]

_NOISE = 2e-14
_CANCELLED = 5e-13
_FEW_DIGITS_LEFT = 1e-9


def _with_exact_zeros(wave: Callable[..., Any]) -> Callable[..., Any]:
    """Wraps sin or cos so that cos 90° is exactly 0, although 90° is not an exact float."""
    return lambda x: wave(x) * (abs(wave(x)) > _NOISE * abs(x)) + 0.0


def _with_exact_ends(arc: Callable[..., Any]) -> Callable[..., Any]:
    """Wraps arcsin or arccos so that an argument within rounding error of ±1 counts as ±1."""
    return lambda x: arc(np.where(abs(abs(x) - 1) < _NOISE, np.sign(x), x))


def _tangent(x: Any) -> Any:
    """The tangent, with tan 90° infinite and not 1.6e16."""
    return _FUNCTIONS[sympy.sin](x) / np.float64(_FUNCTIONS[sympy.cos](x))


def _real_part(z: Any) -> Any:
    """The real part, or 0 if it is only rounding error."""
    return np.real(z) * (abs(np.real(z)) >= _NOISE * abs(z)) + 0.0


def _imaginary_part(z: Any) -> Any:
    return np.imag(z) * (abs(np.imag(z)) >= _NOISE * abs(z)) + 0.0


def _direction(y: Any, x: Any) -> Any:
    """atan2, except that it gives +180° also for y = −0.0, and NaN for the zero vector."""
    return np.where((x == 0) & (y == 0), math.nan, np.arctan2(y + 0.0, x))[()]


def _above_the_cut(part: Compiled) -> Compiled:
    """Drops a complex value's rounding error, so that √(−4) is j2 on whichever side of the axis the −4 came out."""
    return lambda values: _real_part(z := part(values)) + 1j * _imaginary_part(z)


_FUNCTIONS: dict[Any, Callable[..., Any]] = {
    sympy.sin: _with_exact_zeros(np.sin), sympy.cos: _with_exact_zeros(np.cos), sympy.tan: _tangent,
    sympy.asin: _with_exact_ends(np.arcsin), sympy.acos: _with_exact_ends(np.arccos),
    sympy.exp: np.exp, sympy.atan: np.arctan, sympy.sinh: np.sinh, sympy.cosh: np.cosh, sympy.tanh: np.tanh,
    sympy.asinh: np.arcsinh, sympy.acosh: np.arccosh, sympy.atanh: np.arctanh, sympy.Abs: np.abs, sympy.sign: np.sign,
    sympy.coth: lambda x: 1 / np.tanh(x), sympy.cot: lambda x: 1 / _tangent(x), sympy.atan2: _direction,
    sympy.erf: np.vectorize(math.erf), sympy.erfc: np.vectorize(math.erfc),
    sympy.log: lambda x: np.log(x) * (abs(x - 1) > _NOISE),
    sympy.re: _real_part, sympy.im: _imaginary_part, sympy.conjugate: np.conjugate,
    sympy.arg: lambda z: np.arctan2(_imaginary_part(z), _real_part(z)),
    sympy.floor: lambda x: np.floor(np.round(x, 10)), sympy.ceiling: lambda x: np.ceil(np.round(x, 10)),
    sympy.Max: lambda *xs: reduce(np.maximum, xs), sympy.Min: lambda *xs: reduce(np.minimum, xs),
    sympy.And: lambda *xs: reduce(np.logical_and, xs), sympy.Or: lambda *xs: reduce(np.logical_or, xs),
    sympy.Not: np.logical_not, sympy.Gt: operator.gt, sympy.Lt: operator.lt,
    sympy.Ge: lambda a, b: a >= b - 1e-12 * abs(b), sympy.Le: lambda a, b: a <= b + 1e-12 * abs(b),
    sympy.Eq: lambda a, b: abs(a - b) <= 1e-12 * abs(b), sympy.Ne: lambda a, b: abs(a - b) > 1e-12 * abs(b),
    **SPECIAL_FUNCTIONS,
}  # fmt: skip


def unsupported_function(expression: sympy.Basic) -> str | None:
    """The name of a function in the expression that cannot be worked out."""
    own = (FunctionValue, Peak, LookUp, Applied, Differential, sympy.Piecewise)
    calls = (each for each in expression.atoms(sympy.Function) if not isinstance(each, own))
    return min((each.func.__name__ for each in calls if each.func not in _FUNCTIONS), default=None)


@np.errstate(all="ignore")  # quicker than a with block
def evaluate(expression: sympy.Basic, values: Values) -> Any:
    return compiled(expression)(values)


def value_or_limit(expression: sympy.Expr, values: Values) -> Any:
    """The value or, at a removable gap such as the log-mean of two equal differences, the limit."""
    if is_complex(expression):
        number = complex(evaluate(expression, values))
        return without_noise(number) if cmath.isfinite(number) else math.nan
    value = float(evaluate(expression, values))
    if math.isfinite(value) or expression.has(sympy.Integral, sympy.Sum):
        return value
    names = [quantity.name for quantity in variables_in(expression) if not isinstance(quantity, Function)]
    zeros = [name for name in names if values[name] == 0]
    # A zero gives no scale for a nudge, so values that are zero are moved only if moving the others finds no limit.
    for moved in ([name for name in names if name not in zeros], names):
        first = _limit(expression, values, moved, lambda index: math.sqrt(index + 1))
        if math.isfinite(first):
            # x/y at 0/0 has a limit along every line, and a different one along each.
            second = _limit(expression, values, moved, lambda index: 1 / math.sqrt(index + 2.3))
            return first if math.isclose(first, second, rel_tol=1e-3) else math.nan
    return _limit_from_above(expression, values, zeros[0]) if len(zeros) == 1 else math.nan


def _limit(expression: sympy.Expr, values: Values, names: list[str], pace: Callable[[int], float]) -> float:
    def nearby(step: float) -> float:
        moved = {name: values[name] + (values[name] or 1) * step * pace(i) for i, name in enumerate(names)}
        return float(evaluate(expression, values | moved))

    above, below = nearby(1e-6), nearby(-1e-6)
    farther = nearby(2e-6)
    if math.isclose(abs(above), abs(below), rel_tol=1e-3) and abs(above) < 0.6 * abs(farther) < math.inf:
        return 0.0  # it shrinks with the step, from both sides
    settles = math.isclose(above, below, rel_tol=1e-3) and math.isclose(above, farther, rel_tol=1e-3)
    return (above + below) / 2 if settles else math.nan


def _limit_from_above(expression: sympy.Expr, values: Values, name: str) -> float:
    """The limit as one value falls to zero, for the likes of x ln x and x √(1/x), which exist on one side only."""
    far, near, nearer = (float(evaluate(expression, values | {name: each})) for each in (1e-7, 1e-60, 1e-120))
    if abs(nearer) < 1e-6 * abs(near) < math.inf:
        return 0.0
    return nearer if math.isclose(near, nearer, rel_tol=1e-12) and math.isclose(far, near, rel_tol=0.1) else math.nan


def agree(left: sympy.Expr, right: sympy.Expr, values: Values, tolerance: float = 1e-7) -> bool:
    """Whether two sides are equal, within a tolerance relative to the size of their terms."""
    first = value_or_limit(left, values)
    difference = abs(first - value_or_limit(right, values))
    if difference <= tolerance * abs(first):
        return True
    return difference <= tolerance * (magnitude(left, values) + magnitude(right, values))


def magnitude(expression: sympy.Expr, values: Values) -> float:
    """The size that the expression would have if nothing in it cancelled."""
    if isinstance(expression, sympy.Add):
        return sum(magnitude(term, values) for term in expression.args)
    if isinstance(expression, sympy.re | sympy.im | sympy.arg):
        return 1.0 if isinstance(expression, sympy.arg) else magnitude(expression.args[0], values)
    if isinstance(expression, FunctionValue):
        function = expression.function
        with noting_failures():  # discards failures elsewhere in the span, which do not affect this value
            along = values[function.name](points_along(function, values, 9), expression.order)
        return float(np.nanmax(np.abs(np.append(along, 0.0))))
    if isinstance(expression, sympy.Mul):
        size = math.prod(magnitude(factor, values) for factor in expression.args)
        if math.isfinite(size):
            return size
    return abs(value_or_limit(expression, values))


def points_along(function: Function, values: Values, count: int) -> np.ndarray:
    """Evenly spaced points between a function's ends; every index of a sequence."""
    start, end = (float(evaluate(each, values)) for each in function.over)
    if function.coordinate.whole:
        return np.arange(round(start), round(end) + 1, dtype=float)
    start = start if math.isfinite(start) else min(end, 0.0) - 1
    end = end if math.isfinite(end) else start + 1
    return np.array([start, end]) if count == 2 else np.linspace(start, end, count)


def landmarks_of(expression: sympy.Basic, variable: sympy.Symbol, values: Values, *ends: float) -> list[float]:
    """Where the expression may change fast with the variable. Without `ends`, only those that need no search."""
    found: list[float] = []
    for part in critical_parts(expression, variable):
        if is_complex(part):
            continue
        if line := line_of(part, variable):
            found.append(-np.float64(evaluate(line[1], values)) / (evaluate(line[0], values) or math.nan) + 0.0)
        elif ends:
            with np.errstate(all="ignore"):
                found += zeros_and_dips(lambda x, part=part: compiled(part)(values | {variable.name: x}), *ends)  # type: ignore[misc]
    return [float(each) for each in found if math.isfinite(each)]


@lru_cache(maxsize=50_000)
def compiled(expression: sympy.Basic) -> Compiled:
    """A closure for the expression; building it is far cheaper than `lambdify`, and runs no generated code."""
    match expression:
        case Constant():
            return _fixed(expression.value)
        case Shown():
            return _fixed(math.nan)
        case sympy.Symbol():
            return operator.itemgetter(expression.name)
        case sympy.logic.boolalg.BooleanAtom():
            return _fixed(bool(expression))
        case sympy.Add(args=(1 | -1 as sign, term)) if isinstance(-sign * term, sympy.exp):
            # Subtracted in floats, 1 − eˣ near x = 0 is a staircase, whose steps pass for roots.
            power, factor = compiled((-sign * term).args[0]), float(-sign)
            return lambda values: factor * np.expm1(power(values))
        case sympy.Pow() if _is_odd_root(expression.exp) and not is_complex(expression.base):
            base, exponent = compiled(expression.base), float(expression.exp)
            return lambda values: np.copysign(np.float_power(np.abs(x := base(values)), exponent), x)
        case sympy.Atom() if expression is sympy.I:
            return lambda values: 1j
        case sympy.Atom():
            return _fixed(float(expression) if expression.is_extended_real else math.nan)
        case FunctionValue():
            name, point, order = expression.function.name, compiled(expression.point), expression.order
            return lambda values: values[name](point(values), order)
        case LookUp():
            at = compiled(expression.at)
            return lambda values: looked_up(expression, at(values))
        case Peak():
            return _peak(expression.args[0])
        case Highest():
            return _highest(*expression.args)
        case Differential():
            inner = expression.args[0]
            return compiled(inner.function.slope(inner.point)) if isinstance(inner, FunctionValue) else _fixed(1.0)
        case Applied():
            return compiled(expression.written_out())
        case Between():
            return compiled(expression.difference())
        case sympy.Derivative() | sympy.Limit():
            return compiled(expression.doit(deep=False))
        case sympy.Integral() | sympy.Sum():
            return _accumulated(expression)
        case sympy.Piecewise():
            rows = [(compiled(row.cond), compiled(row.expr)) for row in expression.args]
            return lambda values: np.select([c(values) > 0 for c, _ in rows], [e(values) for _, e in rows], math.nan)[
                ()
            ]
    return _operation(expression, [compiled(argument) for argument in expression.args])


def _is_odd_root(exponent: sympy.Expr) -> bool:
    """Whether the power is a real root of negative numbers too: the cube root of −8 is −2.

    A decimal such as 0.6 or 1.4 does not count, though it equals 3/5 or 7/5.
    """
    is_odd = exponent.is_Rational and exponent.q > 1 and exponent.q % 2 and exponent.p % 2
    return bool(is_odd and (abs(exponent.p) == 1 or exponent.q % 5))


def _peak(function: Function) -> Compiled:
    def peak(values: Values) -> float:
        points, at = points_along(function, values, 2), values[function.name]
        if function.coordinate.whole:
            return float(np.max(at(points, 0)))
        if any(math.isinf(evaluate(end, values)) for end in function.over):
            return gave_up(f"the largest value of {function.name} cannot be sought on an endless span; give it an end")
        return highest_value(lambda x: at(x, 0), *points)

    return peak


def _highest(form: sympy.Expr, coordinate: sympy.Symbol, start: sympy.Expr, end: sympy.Expr) -> Compiled:
    names = [each.name for each in variables_in(form, start, end) if each != coordinate]

    def highest(values: Values) -> Any:
        def at(points: Any) -> Any:
            return compiled(form)(values | {coordinate.name: points})

        lower, upper = compiled(start)(values), compiled(end)(values)
        shape = np.broadcast_shapes(*(np.shape(values[name]) for name in names))
        if not shape:
            return highest_value(at, lower, upper, landmarks_of(form, coordinate, values))
        # A scan for a root needs no more than a rough peak. Its points run along a new first axis.
        if np.all(np.isfinite(upper)):
            return np.max(at(np.linspace(lower + np.zeros(shape), upper, 801)), axis=0)
        return np.max(at(lower + np.zeros(shape) + np.geomspace(1e-12, 1e12, 2000)[:, None]), axis=0)

    return highest


def _fixed(value: float) -> Compiled:
    return lambda values: value


def _operation(expression: sympy.Basic, parts: list[Compiled]) -> Compiled:
    if isinstance(expression, sympy.Add):
        return lambda values: _sum([part(values) for part in parts])
    # Most operations have one or two operands, and making a list of them costs more than the arithmetic.
    if isinstance(expression, sympy.Mul):
        return reduce(lambda first, second: lambda values: first(values) * second(values), parts)
    function: Any = np.float_power if isinstance(expression, sympy.Pow) else _FUNCTIONS.get(expression.func)
    if function is None:
        raise ModelError(f"the function {expression.func.__name__} is not supported")
    has_a_cut = isinstance(expression, sympy.log) or (expression.is_Pow and not expression.args[1].is_Integer)
    if has_a_cut and is_complex(expression.args[0]):
        parts = [_above_the_cut(parts[0]), *parts[1:]]
    if len(parts) == 1:
        return lambda values: function(parts[0](values))
    if len(parts) == 2:
        return lambda values: function(parts[0](values), parts[1](values))
    return lambda values: function(*[part(values) for part in parts])


def _sum(terms: list[Any]) -> Any:
    """Adds the terms. A total that is only rounding error becomes zero, and a loss of most digits is noted."""
    total = sum(terms)
    if isinstance(total, float) and abs(total) < _FEW_DIGITS_LEFT * abs(terms[0]):
        failed(Outcome.CANCELLED)
        return 0.0 if abs(total) < _CANCELLED * abs(terms[0]) else total
    if isinstance(total, complex) and abs(total) < _CANCELLED * max(map(abs, terms)):
        return 0j
    return total


def _accumulated(expression: sympy.Integral | sympy.Sum) -> Compiled:
    *inner, outermost = expression.limits
    if len(outermost) != 3:
        raise ModelError(f"{expression} needs its limits")
    variable, lower, upper = outermost[0], compiled(outermost[1]), compiled(outermost[2])
    within = expression.func(expression.function, *inner) if inner else expression.function
    body, is_nested = compiled(within), within.has(sympy.Integral, sympy.Sum)
    names = [quantity.name for quantity in variables_in(expression) if not isinstance(quantity, Function)]

    def once(values: Values, *numbers: float) -> float:
        at = values | dict(zip(names, numbers, strict=True))
        ends = float(lower(at)), float(upper(at))
        if isinstance(expression, sympy.Sum):
            # A count that is solved for is a real number until it is rounded.
            if abs(math.remainder(ends[1] - ends[0], 1) if math.isfinite(sum(ends)) else 0) > 1e-9:
                closed = closed_sum(expression)
                if closed != expression:
                    return value_or_limit(closed, at)
            return series(lambda indices: body(at | {variable.name: indices}), *ends)
        if not all(map(math.isfinite, numbers)) or any(map(math.isnan, ends)):
            return math.nan
        breaks = landmarks_of(within, variable, at, *ends)
        return integral(lambda points: body(at | {variable.name: points}), *ends, breaks, is_nested)

    return lambda values: (
        np.vectorize(lambda *numbers: once(values, *numbers), otypes=[float])(*(values[name] for name in names))[()]
        if names
        else once(values)
    )


def closed_function(function: Function, form: sympy.Expr, values: Values) -> Callable[[Any, int], Any]:
    """A closed form as the callable that `Values` holds for a function."""

    def at(point: Any, order: int = 0) -> Any:
        derivative, name = _derivative(form, function.coordinate, order), function.coordinate.name
        result = evaluate(derivative, values | {name: point}) + 0 * point
        if np.all(np.isfinite(result)):
            return result
        with np.errstate(all="ignore"):
            return np.vectorize(lambda each: at_a_gap(derivative, each))(point)[()]

    def at_a_gap(derivative: sympy.Expr, point: float) -> float:
        for end in (each for each in function.over if evaluate(each, values) == point):
            if math.isfinite(exact := float(evaluate(value_at(derivative, function.coordinate, end), values))):
                return exact
        return value_or_limit(derivative, values | {function.coordinate.name: point})

    return at


@lru_cache(maxsize=2000)
def _derivative(form: sympy.Expr, coordinate: sympy.Symbol, order: int) -> sympy.Expr:
    return sympy.diff(form, coordinate, order)
