"""Simplifies an equation that sets a sum of exponentials or of sines to zero, as a slope is at a peak."""

import sympy

from derive.solver.algebra.structure import linear_row


def waves_below(left: sympy.Expr, right: sympy.Expr, unknown: sympy.Expr) -> sympy.Expr:
    """The product of the denominators that are sums with the unknown's sine, such as cos α + μ sin α; 1 if none."""
    powers = (each for side in (left, right) for each in sympy.Mul.make_args(side) if each.is_Pow and each.exp == -1)
    return sympy.Mul(*(each.base for each in powers if each.base.has(sympy.sin(unknown)) and each.base.is_Add))


def without_shared_waves(
    left: sympy.Expr, right: sympy.Expr, unknown: sympy.Expr
) -> tuple[sympy.Expr, sympy.Expr] | None:
    """The equation divided by an exponential or a cosine, if that leaves the unknown in one place."""
    below = waves_below(left, right, unknown)
    difference = left * below - right * below
    if difference.count(unknown) < 2 or not difference.has(sympy.exp, sympy.sin):
        return None
    whole = sympy.Mul.make_args(sympy.factor_terms(difference))
    factors = [each for each in whole if each.has(unknown) and not isinstance(each, sympy.exp)]
    if len(factors) != 1 or not (factors[0].is_Add or factors[0].count(unknown) == 1):
        return None
    if factors[0].count(unknown) == 1:
        return (factors[0], sympy.S.Zero) if not sympy.denom(factors[0]).has(unknown) else None
    calls = (each for each in factors[0].atoms(sympy.exp, sympy.sin, sympy.cos) if each.has(unknown))
    waves = sorted(calls, key=lambda each: (isinstance(each, sympy.sin), sympy.default_sort_key(each)))
    row = linear_row(factors[0], waves) if len(waves) == 2 else None
    if row is None or row[1] != 0 or any(each.has(unknown) for each in row[0]):
        return None
    (first, second), ratio = waves, sympy.factor_terms(-row[0][0] / row[0][1])
    if isinstance(first, sympy.exp) and isinstance(second, sympy.exp):
        return sympy.exp(sympy.factor_terms(second.args[0] - first.args[0])), ratio
    if isinstance(first, sympy.cos) and second == sympy.sin(first.args[0]):
        return sympy.tan(first.args[0]), ratio
    return None
