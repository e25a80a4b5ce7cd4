"""The number that an expression has. Outside its domain it is NaN, never complex. Values may be numpy arrays."""

import math
import operator
from collections.abc import Callable
from functools import cache, lru_cache, reduce
from typing import Any

import numpy as np
import sympy

from derive.errors import ModelError
from derive.model.functions import Applied, Between, Differential, Function, FunctionValue, Highest, Peak
from derive.model.quantities import Constant, variables_in
from derive.solver.steps import Values

Compiled = Callable[[Values], Any]

_NOISE = 2e-14
_CANCELLED = 5e-13


def _with_exact_zeros(wave: Callable[..., Any]) -> Callable[..., Any]:
    """cos 90° is 0, although 90° is no exact float."""
    return lambda x: wave(x) * (abs(wave(x)) > _NOISE * abs(x)) + 0.0


def _with_exact_ends(arc: Callable[..., Any]) -> Callable[..., Any]:
    """A cosine that rounding has carried just past 1, or left just short of it, is 1."""
    return lambda x: arc(np.where(abs(abs(x) - 1) < _NOISE, np.sign(x), x))


_FUNCTIONS: dict[Any, Callable[..., Any]] = {
    sympy.sin: _with_exact_zeros(np.sin), sympy.cos: _with_exact_zeros(np.cos), sympy.tan: np.tan,
    sympy.asin: _with_exact_ends(np.arcsin), sympy.acos: _with_exact_ends(np.arccos),
    sympy.exp: np.exp, sympy.atan: np.arctan, sympy.sinh: np.sinh, sympy.cosh: np.cosh, sympy.tanh: np.tanh,
    sympy.asinh: np.arcsinh, sympy.acosh: np.arccosh, sympy.atanh: np.arctanh, sympy.Abs: np.abs, sympy.sign: np.sign,
    sympy.coth: lambda x: 1 / np.tanh(x), sympy.cot: lambda x: 1 / np.tan(x), sympy.atan2: np.arctan2,
    sympy.erf: np.vectorize(math.erf), sympy.erfc: np.vectorize(math.erfc),
    sympy.log: lambda x: np.log(x) * (abs(x - 1) > _NOISE),
    sympy.floor: lambda x: np.floor(np.round(x, 10)), sympy.ceiling: lambda x: np.ceil(np.round(x, 10)),
    sympy.Max: lambda *xs: reduce(np.maximum, xs), sympy.Min: lambda *xs: reduce(np.minimum, xs),
    sympy.And: lambda *xs: reduce(np.logical_and, xs), sympy.Or: lambda *xs: reduce(np.logical_or, xs),
    sympy.Not: np.logical_not, sympy.Gt: operator.gt, sympy.Lt: operator.lt,
    sympy.Ge: lambda a, b: a >= b - 1e-12 * abs(b), sympy.Le: lambda a, b: a <= b + 1e-12 * abs(b),
    sympy.Eq: lambda a, b: abs(a - b) <= 1e-12 * abs(b), sympy.Ne: lambda a, b: abs(a - b) > 1e-12 * abs(b),
}  # fmt: skip


def evaluate(expression: sympy.Basic, values: Values) -> Any:
    with np.errstate(all="ignore"):
        return compiled(expression)(values)


def value_or_limit(expression: sympy.Expr, values: Values) -> float:
    """The value or, at a removable gap such as the log-mean of two equal differences, the limit."""
    value = float(evaluate(expression, values))
    if math.isfinite(value):
        return value
    names = [quantity.name for quantity in variables_in(expression) if not isinstance(quantity, Function)]
    # A zero has no scale by which to move it, so it stays unless the gap is its own doing.
    limit = _limit(expression, values, [name for name in names if values[name] != 0])
    return limit if math.isfinite(limit) else _limit(expression, values, names)


def _limit(expression: sympy.Expr, values: Values, names: list[str]) -> float:
    def nearby(step: float) -> float:
        moved = {name: values[name] + (values[name] or 1) * step * math.sqrt(i + 1) for i, name in enumerate(names)}
        return float(evaluate(expression, values | moved))

    above, below = nearby(1e-6), nearby(-1e-6)
    farther = nearby(2e-6)
    if math.isclose(abs(above), abs(below), rel_tol=1e-3) and abs(above) < 0.6 * abs(farther) < math.inf:
        return 0.0  # it shrinks with the step, from both sides
    settles = math.isclose(above, below, rel_tol=1e-3) and math.isclose(above, farther, rel_tol=1e-3)
    return (above + below) / 2 if settles else math.nan


def agree(left: sympy.Expr, right: sympy.Expr, values: Values, tolerance: float = 1e-7) -> bool:
    """Whether two sides are equal, measured against the terms that they are made of."""
    first = value_or_limit(left, values)
    difference = abs(first - value_or_limit(right, values))
    if difference <= tolerance * abs(first):
        return True
    return difference <= tolerance * (magnitude(left, values) + magnitude(right, values))


def magnitude(expression: sympy.Expr, values: Values) -> float:
    """The size that the expression would have if nothing in it cancelled."""
    if isinstance(expression, sympy.Add):
        return sum(magnitude(term, values) for term in expression.args)
    if isinstance(expression, FunctionValue):
        function = expression.function
        return float(np.nanmax(np.abs(values[function.name](points_along(function, values, 9), expression.order))))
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
    return np.linspace(start, end if math.isfinite(end) else start + 1, count)


@lru_cache(maxsize=50_000)
def compiled(expression: sympy.Basic) -> Compiled:
    """A closure for the expression; building it is far cheaper than `lambdify`, and runs no generated code."""
    match expression:
        case Constant():
            return _fixed(expression.value)
        case sympy.Symbol():
            return operator.itemgetter(expression.name)
        case sympy.logic.boolalg.BooleanAtom():
            return _fixed(bool(expression))
        case sympy.Add(args=(1 | -1 as sign, term)) if isinstance(-sign * term, sympy.exp):
            # Subtracted in floats, 1 − eˣ near x = 0 is a staircase, whose steps pass for roots.
            power, factor = compiled((-sign * term).args[0]), float(-sign)
            return lambda values: factor * np.expm1(power(values))
        case sympy.Atom():
            return _fixed(float(expression) if expression.is_extended_real else math.nan)
        case FunctionValue():
            name, point, order = expression.function.name, compiled(expression.point), expression.order
            return lambda values: values[name](point(values), order)
        case Peak():
            peaked = expression.args[0]
            return lambda values: np.max(values[peaked.name](points_along(peaked, values, 4001), 0))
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


def _highest(form: sympy.Expr, coordinate: sympy.Symbol, start: sympy.Expr, end: sympy.Expr) -> Compiled:
    def highest(values: Values) -> Any:
        # The points run along a new first axis, since any other value may be an array itself.
        shape = np.broadcast_shapes(
            *(np.shape(values[each.name]) for each in variables_in(form, start, end) if each != coordinate)
        )
        points = np.linspace(compiled(start)(values) + np.zeros(shape), compiled(end)(values), 4001)
        return np.max(compiled(form)(values | {coordinate.name: points}), axis=0)

    return highest


def _fixed(value: float) -> Compiled:
    return lambda values: value


def _operation(expression: sympy.Basic, parts: list[Compiled]) -> Compiled:
    if isinstance(expression, sympy.Add):
        return lambda values: _sum([part(values) for part in parts])
    if isinstance(expression, sympy.Mul):
        return lambda values: math.prod([part(values) for part in parts])
    function = np.float_power if isinstance(expression, sympy.Pow) else _FUNCTIONS.get(expression.func)
    if function is None:
        raise ModelError(f"the function {expression.func.__name__} is not supported")
    return lambda values: function(*[part(values) for part in parts])


def _sum(terms: list[Any]) -> Any:
    """Terms that cancel give zero, not 5.551e-17."""
    total = sum(terms)
    return 0.0 if isinstance(total, float) and abs(total) < _CANCELLED * abs(terms[0]) else total


def _accumulated(expression: sympy.Integral | sympy.Sum) -> Compiled:
    *inner, outermost = expression.limits
    if len(outermost) != 3:
        raise ModelError(f"{expression} needs its limits")
    variable, lower, upper = outermost[0].name, compiled(outermost[1]), compiled(outermost[2])
    body = compiled(expression.func(expression.function, *inner) if inner else expression.function)
    names = [quantity.name for quantity in variables_in(expression) if not isinstance(quantity, Function)]

    def once(values: Values, *numbers: float) -> float:
        at = values | dict(zip(names, numbers, strict=True))
        if isinstance(expression, sympy.Sum):
            indices = np.arange(round(lower(at)), round(upper(at)) + 1, dtype=float)
            return float(np.sum(body(at | {variable: indices}) + 0 * indices))
        return _integral(lambda points: body(at | {variable: points}), lower(at), upper(at))

    return lambda values: (
        np.vectorize(lambda *numbers: once(values, *numbers), otypes=[float])(*(values[name] for name in names))[()]
        if names
        else once(values)
    )


def _integral(integrand: Callable[[np.ndarray], Any], lower: float, upper: float) -> float:
    """Gauss-Legendre panels, doubled until the sum settles. Unlike `quad`, it takes all its points at once."""
    if math.isinf(upper):
        return _integral(lambda s: integrand(lower + s / (1 - s)) / (1 - s) ** 2, 0.0, 1.0)
    nodes, weights = _gauss_rule()
    previous = math.nan
    for panels in (2**power for power in range(11)):
        half = (upper - lower) / (2 * panels)
        points = (lower + half * (2 * np.arange(panels)[:, None] + 1 + nodes)).ravel()
        samples = (integrand(points) + 0 * points) * np.tile(weights, panels) * half
        total = float(samples.sum())
        if abs(total - previous) <= 1e-11 * np.abs(samples).sum() or math.isnan(total):
            break
        previous = total
    return total


@cache
def _gauss_rule() -> tuple[np.ndarray, np.ndarray]:
    return np.polynomial.legendre.leggauss(24)


def closed_function(function: Function, form: sympy.Expr, values: Values) -> Callable[[Any, int], Any]:
    """A closed form as the callable that `Values` holds for a function."""

    def at(point: Any, order: int = 0) -> Any:
        derivative, name = _derivative(form, function.coordinate, order), function.coordinate.name
        result = evaluate(derivative, values | {name: point}) + 0 * point
        if np.all(np.isfinite(result)):
            return result
        return np.vectorize(lambda each: value_or_limit(derivative, values | {name: each}))(point)[()]

    return at


@lru_cache(maxsize=2000)
def _derivative(form: sympy.Expr, coordinate: sympy.Symbol, order: int) -> sympy.Expr:
    return sympy.diff(form, coordinate, order)
