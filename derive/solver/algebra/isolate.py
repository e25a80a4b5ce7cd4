"""Solves one equation for one unknown as a person does: by undoing the operations round it, one at a time."""

from functools import lru_cache

import sympy

from derive.model.tables.look_ups import LookUp
from derive.solver.algebra.ratios import in_ratios
from derive.solver.algebra.structure import linear_parts, polynomial_coefficients, sign_of, size, split
from derive.solver.algebra.zeros import without_shared_waves

_INVERSES = {
    sympy.exp: sympy.log, sympy.log: sympy.exp, sympy.sin: sympy.asin, sympy.cos: sympy.acos, sympy.tan: sympy.atan,
    sympy.asin: sympy.sin, sympy.acos: sympy.cos, sympy.atan: sympy.tan, sympy.sinh: sympy.asinh,
    sympy.cosh: sympy.acosh, sympy.tanh: sympy.atanh, sympy.asinh: sympy.sinh, sympy.acosh: sympy.cosh,
    sympy.atanh: sympy.tanh, sympy.erf: sympy.erfinv, sympy.erfinv: sympy.erf, sympy.erfc: sympy.erfcinv,
    sympy.erfcinv: sympy.erfc, sympy.conjugate: sympy.conjugate,
}  # fmt: skip
_LARGEST_TO_CLEAR = 45


@lru_cache(maxsize=20_000)
def isolate(left: sympy.Expr, right: sympy.Expr, unknown: sympy.Expr) -> sympy.Expr | None:
    """The unknown's closed form, or None if there is none or the sign of a root is undecided."""
    if left != unknown or right.has(unknown):
        left, right = in_ratios(left, right, unknown) or without_shared_waves(left, right, unknown) or (left, right)
    if not left.has(unknown):
        left, right = right, left
    if right.has(unknown):
        result = _from_both_sides(left, right, unknown)
    else:
        result = _undo(left, right, unknown) if left.has(unknown) else None
    if result is None or result.has(sympy.zoo, sympy.nan):
        return None
    return None if result.has(sympy.I) and not (left.has(sympy.I) or right.has(sympy.I)) else result


def _undo(side: sympy.Expr, other: sympy.Expr, unknown: sympy.Expr) -> sympy.Expr | None:
    if side == unknown:
        return other
    if side.is_Add or side.is_Mul:
        free, holding = split(side, unknown)
        if len(holding) == 1:
            return _undo(holding[0], other - free if side.is_Add else other / free, unknown)
        if side.is_Mul:
            joined = sympy.powsimp(sympy.expand_power_base(side, force=True, deep=False).replace(
                lambda part: part.is_Pow and part.base.is_Mul, lambda part: sympy.expand_power_base(part, force=True)
            ))  # fmt: skip
            if joined.is_Pow or (joined.is_Mul and len(split(joined, unknown)[1]) == 1):
                return _undo(joined, other, unknown)
        return _from_both_sides(side, other, unknown)
    if side.is_Pow:
        base, exponent = side.args
        if not base.has(unknown):
            return _undo(exponent, sympy.log(other) / sympy.log(base), unknown)
        sign_is_open = exponent.is_Integer and exponent != -1 and sign_of(base) != 1 and other != 0
        if exponent.has(unknown) or sign_is_open:
            return None
        # x⁻² = a/b is undone as √(b/a), not as 1/√(a/b).
        root = whole_root(1 / other, -exponent) if exponent.is_negative else whole_root(other, exponent)
        return _undo(base, root, unknown)
    if isinstance(side, sympy.Integral) and (line := linear_parts(side, unknown)) and not line[0].has(unknown):
        return other / line[0]
    if isinstance(side, LookUp):
        argument = side.undone(other)
        return None if argument is None else _undo(side.at, argument, unknown)
    if isinstance(side, sympy.atan2) and side.args[0].has(unknown) != side.args[1].has(unknown):
        # The tangent loses the quadrant, which is checked later against the declared equation.
        return _undo(side.args[0] / side.args[1], sympy.tan(other), unknown)
    inverse = _INVERSES.get(side.func)
    return _undo(side.args[0], inverse(other), unknown) if inverse else None


def whole_root(radicand: sympy.Expr, degree: sympy.Expr) -> sympy.Expr:
    """The root with whole powers taken out of it: I_n √(P/P_n), and not √(I_n² P/P_n)."""
    powers = (factor.as_base_exp() for factor in sympy.Mul.make_args(radicand)) if degree.is_Integer else ()
    whole = [(base, power / degree) for base, power in powers if (power / degree).is_Integer and sign_of(base) == 1]
    outside = sympy.Mul(*(base**power for base, power in whole))
    return outside * (radicand / outside**degree) ** (1 / degree)


def _from_both_sides(left: sympy.Expr, right: sympy.Expr, unknown: sympy.Expr) -> sympy.Expr | None:
    """Solves for an unknown that occurs more than once, cross-multiplying if need be.

    It collects the unknown, or the one subexpression in which the unknown always stands.
    """
    (left_top, left_bottom), (right_top, right_bottom) = (_as_fraction(side, unknown) for side in (left, right))
    for difference in (left - right, left_top * right_bottom - right_top * left_bottom):
        for kernel in _kernels(difference, unknown):
            parts = linear_parts(difference, kernel)
            if parts and parts[0] != 0 and not any(part.has(unknown) for part in parts):
                return _undo(kernel, -parts[1] / parts[0], unknown)
    for root, other in ((left, right), (right, left)):
        if root.is_Pow and root.exp == sympy.S.Half and sign_of(other) == 1:  # so squaring brings in no false root
            return isolate(root.base, other**2, unknown)
    if unknown.is_Symbol and size(left - right) <= _LARGEST_TO_CLEAR:
        cleared = polynomial_coefficients(left - right, unknown)
        return -cleared[1] / cleared[0] if cleared and len(cleared) == 2 else None
    return None


def _as_fraction(side: sympy.Expr, unknown: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
    below = [f for f in sympy.Mul.make_args(side) if f.is_Pow and f.exp.is_negative and f.has(unknown)]
    bottom = 1 / sympy.Mul(*below)
    return side * bottom, bottom


def _kernels(expression: sympy.Expr, unknown: sympy.Expr) -> list[sympy.Expr]:
    """The unknown itself, then the outermost powers and functions that hold it."""
    found = [unknown]
    pending = [expression]
    while pending:
        part = pending.pop()
        if part.is_Add or part.is_Mul:
            pending += [argument for argument in part.args if argument.has(unknown)]
        elif part not in found and part.has(unknown):
            found.append(part)
    return found
