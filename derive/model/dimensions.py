"""Finds the dimension of an expression, and refuses one whose parts disagree."""

import math
import zlib
from collections.abc import Iterable
from fractions import Fraction

import sympy
from sympy.core.function import AppliedUndef

from derive.errors import ModelError
from derive.model.functions import Applied, Between, Differential, Function, FunctionValue, Highest, Peak
from derive.model.quantities import Quantity
from derive.model.shown import Shown
from derive.model.tables.look_ups import LookUp
from derive.model.units.unit import PURE_NUMBER, Dimension

_KEEP_DIMENSION = (sympy.Add, sympy.Max, sympy.Min, sympy.Abs, sympy.Rel, Differential, sympy.re, sympy.im,
                   sympy.conjugate, sympy.Mod)  # fmt: skip
_LARGE_PRIME = 2**31 - 1
_LOGIC = (sympy.And, sympy.Or, sympy.Not)


def common_dimension(expressions: Iterable[sympy.Basic]) -> Dimension:
    """The dimension of things that are added or compared. Zero and infinity go with anything."""
    found = [(each, dimension_of(each)) for each in expressions if not _goes_with_anything(each)]
    for expression, dimension in found[1:]:
        if dimension != found[0][1]:
            cause = f"dimensions disagree: {_is_in(*found[0])}, but {_is_in(expression, dimension)}"
            raise ModelError(cause + _about_a_bare_number(found[0], (expression, dimension)))
    return found[0][1] if found else PURE_NUMBER


def dimension_of(expression: sympy.Basic) -> Dimension:
    """The expression's dimension. Raises a `ModelError` that names the parts whose dimensions disagree."""
    match expression:
        case Function():
            name, coordinate = expression.name, expression.coordinate.name
            raise ModelError(f"{name} is a function: write {name}({coordinate})")
        case Quantity():
            return expression.unit.dimension
        case sympy.Symbol():
            raise ModelError(f"{expression} is not a quantity of this problem: declare it with given() or unknown()")
        case AppliedUndef():
            raise ModelError(f"{expression} is not a function of this problem: declare it with function()")
        case sympy.Atom() | Shown():
            return PURE_NUMBER
        case sympy.Mul():
            return _product(dimension_of(factor) for factor in expression.args)
        case sympy.Pow() if expression.exp.is_Rational:
            return dimension_of(expression.base) ** Fraction(expression.exp.p, expression.exp.q)
        case sympy.Pow() if dimension_of(expression.exp) == PURE_NUMBER and not expression.exp.is_number:
            return dimension_of(expression.base) ** _unrelated_value(expression.exp)
        case sympy.atan2() | sympy.sign() | sympy.Heaviside():
            common_dimension(expression.args if isinstance(expression, sympy.atan2) else expression.args[:1])
            return PURE_NUMBER
        case FunctionValue():
            along = common_dimension([expression.function.coordinate, expression.point])
            return expression.function.unit.dimension / along**expression.order
        case sympy.arg():
            dimension_of(expression.args[0])
            return PURE_NUMBER
        case LookUp():
            common_dimension([expression.by, expression.at])
            return expression.wanted.unit.dimension
        case Peak():
            return expression.args[0].unit.dimension
        case Applied():
            return dimension_of(expression.written_out())
        case Between():
            return dimension_of(expression.difference())
        case Highest() | sympy.Limit():
            return dimension_of(expression.args[0])
        case sympy.Derivative():
            by = _product(dimension_of(variable) ** int(count) for variable, count in expression.variable_count)
            return dimension_of(expression.expr) / by
        case sympy.Integral():
            return dimension_of(expression.function) * _product(map(common_dimension, expression.limits))
        case sympy.Sum():
            return dimension_of(expression.function)
        case sympy.Piecewise():
            for branch in expression.args:
                dimension_of(branch.cond)
            return common_dimension(branch.expr for branch in expression.args)
    if isinstance(expression, _KEEP_DIMENSION):
        return common_dimension(expression.args)
    for argument in expression.args:
        if (dimension := dimension_of(argument)) != PURE_NUMBER and not isinstance(expression, _LOGIC):
            raise ModelError(
                f"dimensions disagree: {expression} needs a pure number, but {_is_in(argument, dimension)}"
            )
    return PURE_NUMBER


def _about_a_bare_number(*unlike: tuple[sympy.Basic, Dimension]) -> str:
    for (number, _), (_, dimension) in (unlike, unlike[::-1]):
        if number.is_Number and number.is_finite:
            return f'; give the number its unit, as constant("{float(number):g} {dimension.si_unit()}")'
    return ""


def _goes_with_anything(expression: sympy.Basic) -> bool:
    return expression in (0, sympy.oo, -sympy.oo) or isinstance(expression, Shown)


def _unrelated_value(exponent: sympy.Expr) -> Fraction:
    """An arbitrary but repeatable number for a symbolic exponent, so that Vⁿ has the dimension of another Vⁿ only."""
    if exponent.is_Rational:
        return Fraction(exponent.p, exponent.q)
    if exponent.is_Add or exponent.is_Mul:
        parts = [_unrelated_value(each) for each in exponent.args]
        return sum(parts, Fraction(0)) if exponent.is_Add else math.prod(parts, start=Fraction(1))
    if exponent.is_Pow and exponent.exp.is_Integer and (base := _unrelated_value(exponent.base)):
        return base ** int(exponent.exp)
    return Fraction(zlib.crc32(str(exponent).encode()), _LARGE_PRIME)


def _product(dimensions: Iterable[Dimension]) -> Dimension:
    result = PURE_NUMBER
    for dimension in dimensions:
        result *= dimension
    return result


def _is_in(expression: sympy.Basic, dimension: Dimension) -> str:
    if any(max(abs(each.numerator), each.denominator) > 10**6 for each in dimension.powers):
        return f"{expression} has a unit that changes with an exponent (raise a ratio, or both sides alike)"
    return f"{expression} is {'' if dimension == PURE_NUMBER else 'in '}{dimension}"
