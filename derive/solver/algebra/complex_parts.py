"""Writes the real and imaginary parts, the modulus and the argument of an expression in its real unknowns."""

from collections.abc import Collection
from functools import reduce

import sympy

from derive.model.phasors import REAL_FUNCTIONS, Phasor, is_complex, with_reals_known
from derive.model.quantities import Quantity, variables_in
from derive.solver.algebra.structure import sign_of
from derive.solver.numeric.evaluation import evaluate

Pair = tuple[sympy.Expr, sympy.Expr]
_HIGHEST_POWER = 3


def written_in_parts(left: sympy.Expr, right: sympy.Expr, unknowns: Collection[Quantity]) -> Pair:
    """The sides of a real equation with |R + jX| written as √(R² + X²), and so on, wherever an unknown is inside."""
    for call, angle in ((left, right), (right, left)):
        if isinstance(call, sympy.arg) and hides(call, unknowns) and not angle.has(*unknowns):
            # This also admits the opposite direction, which the declared equation then rules out.
            a, b = parts(call.args[0], unknowns)
            is_right_angle = not variables_in(angle) and evaluate(sympy.cos(angle), {}) == 0
            return (a, sympy.S.Zero) if is_right_angle else (b, a * tangent(angle))

    def opened(call: sympy.Expr) -> sympy.Expr:
        if isinstance(call, sympy.Abs):
            return modulus(call.args[0], unknowns)
        if isinstance(call, sympy.arg):
            return argument(call.args[0], unknowns)
        return parts(call.args[0], unknowns)[isinstance(call, sympy.im)]

    left, right = (with_reals_known(side).replace(lambda part: hides(part, unknowns), opened) for side in (left, right))
    return left, right


def hides(part: sympy.Basic, unknowns: Collection[Quantity]) -> bool:
    """Whether the part is Abs, arg, re or im of a complex expression that holds an unknown."""
    return isinstance(part, REAL_FUNCTIONS) and is_complex(part.args[0]) and part.has(*unknowns)


def parts(expression: sympy.Expr, unknowns: Collection[Quantity]) -> Pair:
    """The real and the imaginary part. A known product of phasors stays whole, as in Re(U/I)."""
    if not is_complex(expression):
        return expression, sympy.S.Zero
    if expression is sympy.I:
        return sympy.S.Zero, sympy.S.One
    if expression.is_Add:
        real, imaginary = zip(*(parts(term, unknowns) for term in expression.args), strict=True)
        return sympy.Add(*real), sympy.Add(*imaginary)
    if expression.is_Mul:
        known = [each for each in expression.args if is_complex(each) and not _is_to_open(each, unknowns)]
        pairs = [parts(each, unknowns) for each in expression.args if each not in known or len(known) == 1]
        return reduce(_times, pairs + [_unopened(sympy.Mul(*known))] * (len(known) > 1))
    if (
        expression.is_Pow
        and expression.exp.is_Integer
        and abs(expression.exp) <= _HIGHEST_POWER
        and _is_to_open(expression, unknowns)
    ):
        a, b = parts(expression.base, unknowns)
        base = (a, b) if expression.exp > 0 else (a / (a**2 + b**2), -b / (a**2 + b**2))
        return reduce(_times, [base] * abs(expression.exp))
    if isinstance(expression, sympy.exp):
        a, b = parts(expression.args[0], unknowns)
        return sympy.exp(a) * sympy.cos(b), sympy.exp(a) * sympy.sin(b)
    return _unopened(expression)


def modulus(expression: sympy.Expr, unknowns: Collection[Quantity]) -> sympy.Expr:
    if not is_complex(expression):
        return sign_of(expression) * expression or sympy.Abs(expression)
    if expression.is_Mul:
        return sympy.Mul(*(modulus(factor, unknowns) for factor in expression.args))
    if expression.is_Pow and not is_complex(expression.exp):
        return modulus(expression.base, unknowns) ** expression.exp
    if isinstance(expression, sympy.conjugate):
        return modulus(expression.args[0], unknowns)
    if isinstance(expression, sympy.exp):
        return sympy.exp(parts(expression.args[0], unknowns)[0])
    if expression is sympy.I:
        return sympy.S.One
    if expression.is_Add and expression.has(*unknowns):
        a, b = parts(expression, unknowns)
        return sympy.sqrt(a**2 + b**2)
    return sympy.Abs(expression, evaluate=False)


def argument(expression: sympy.Expr, unknowns: Collection[Quantity]) -> sympy.Expr:
    """The expression's angle: arctan(b/a) if its real part a is surely positive, and otherwise arg(…) unevaluated."""
    a, b = parts(expression, unknowns)
    return sympy.atan(b / a) if expression.is_Add and sign_of(a) == 1 else sympy.arg(expression, evaluate=False)


def tangent(angle: sympy.Expr) -> sympy.Expr:
    """The tangent of the angle. tan(arccos λ) is left unevaluated, as engineers write it."""
    return sympy.tan(angle, evaluate=not angle.has(sympy.acos))


def _is_to_open(expression: sympy.Expr, unknowns: Collection[Quantity]) -> bool:
    return bool(expression.has(*unknowns)) or not expression.has(Phasor)


def _times(first: Pair, second: Pair) -> Pair:
    (a, b), (c, d) = first, second
    return a * c - b * d, a * d + b * c


def _unopened(expression: sympy.Expr) -> Pair:
    return sympy.re(expression, evaluate=False), sympy.im(expression, evaluate=False)
