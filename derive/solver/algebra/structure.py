"""What can be told from an expression's shape: its size, its sign, and how it depends on an unknown."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import sympy

from derive.model.functions import Formula, Function, FunctionValue
from derive.model.kinds.scales import is_absolute
from derive.model.phasors import Phasor
from derive.model.quantities import KELVIN_SHIFT, Quantity, quantities_in
from derive.model.tables.look_ups import LookUp

_MOST_TERMS = 60
_LARGEST_WITH_CASES = 40


@lru_cache(maxsize=50_000)
def size(expression: sympy.Basic) -> float:
    """Roughly the number of symbols that the expression takes to write."""
    match expression:
        case sympy.Rational():
            return (0.3 if expression < 0 else 0) + (abs(expression.p) != 1) + (expression.q != 1) or 1
        case sympy.Atom() | FunctionValue():
            return 1
        case sympy.Pow() if expression.exp.is_Rational:
            return size(expression.base) + (0.1 if expression.exp == -1 else 0.6)
        case sympy.Add():
            return sum(map(size, expression.args)) + 0.5 * len(expression.args)
        case sympy.Mul():
            return sum(map(size, expression.args))
    return 1.5 + sum(map(size, expression.args))


def smallest(candidates: Sequence[sympy.Expr | None]) -> sympy.Expr:
    """The candidate of least `size`, the first on a tie. A None is skipped."""
    return min((each for each in candidates if each is not None), key=lambda each: round(size(each), 6))


def with_signs(operation: Callable[..., Any], *expressions: sympy.Basic) -> Any:
    """Runs a sympy operation under the assumptions that all quantities but phasors are real, and some positive."""
    signed = {
        quantity: sympy.Symbol(f"{index:03}", **{"positive" if quantity.positive else "real": True})
        for index, quantity in enumerate(quantities_in(*expressions))
        if not isinstance(quantity, Function | Formula | Phasor)
    }
    result = operation(*(expression.xreplace(signed) for expression in expressions))
    back = {symbol: quantity for quantity, symbol in signed.items()}
    return result.xreplace(back) if isinstance(result, sympy.Basic) else result


def sign_of(expression: sympy.Expr) -> int:
    """The expression's sign, 1 or -1, if the declared bounds settle it; otherwise 0."""
    if expression.is_Add and KELVIN_SHIFT in expression.args and is_absolute(expression):
        return 1
    return with_signs(lambda signed: 1 if signed.is_positive else -1 if signed.is_negative else 0, expression)


def linear_parts(expression: sympy.Expr, unknown: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr] | None:
    """(a, b) with the expression equal to a·unknown + b, brackets kept as they were; None if it is not linear."""
    if expression == unknown:
        return sympy.S.One, sympy.S.Zero
    if not expression.has(unknown):
        return sympy.S.Zero, expression
    if expression.is_Add:
        parts = [found for term in expression.args if (found := linear_parts(term, unknown))]
        if len(parts) == len(expression.args):
            return sympy.Add(*(a for a, _ in parts)), sympy.Add(*(b for _, b in parts))
    elif expression.is_Mul:
        factor, holding = split(expression, unknown)
        if len(holding) == 1 and (inner := linear_parts(holding[0], unknown)):
            return factor * inner[0], factor * inner[1]
    elif isinstance(expression, sympy.Integral) and not any(each.has(unknown) for each in expression.limits):
        inner = linear_parts(expression.function, unknown)
        if inner and inner[1] == 0:
            return sympy.Integral(inner[0], *expression.limits), sympy.S.Zero
    return None


def linear_row(
    expression: sympy.Expr, unknowns: Sequence[sympy.Expr]
) -> tuple[list[sympy.Expr], sympy.Expr] | None:  # fmt: skip
    """The coefficient of each unknown and the rest, if the expression is linear in all of them at once."""
    coefficients = []
    for unknown in unknowns:
        parts = linear_parts(expression, unknown)
        if parts is None or parts[0].has(*unknowns):
            return None
        coefficients.append(parts[0])
        expression = parts[1]
    return coefficients, expression


def split(expression: sympy.Expr, unknown: sympy.Expr) -> tuple[sympy.Expr, list[sympy.Expr]]:
    """Splits a sum or product into the part without the unknown, and a list of the terms or factors with it."""
    holding = [part for part in expression.args if part.has(unknown)]
    return expression.func(*(part for part in expression.args if part not in holding)), holding


def masked(expression: sympy.Expr, hide: Callable[[sympy.Expr], bool]) -> tuple[sympy.Expr, dict[Any, sympy.Expr]]:
    """Replaces each outermost part that `hide` picks by a new symbol. Also returns the substitution that undoes it."""
    masks: dict[sympy.Expr, sympy.Symbol] = {}

    def walk(part: sympy.Expr) -> sympy.Expr:
        if part.is_Atom:
            return part
        if hide(part):
            return masks[part] if part in masks else masks.setdefault(part, sympy.Dummy(f"~{len(masks):03}"))
        return part.func(*map(walk, part.args))

    return walk(expression), {mask: part for part, mask in masks.items()}


def is_tabulated(expression: sympy.Basic) -> bool:
    """Whether it is interpolated in a table, or is a Piecewise so long that it amounts to a table."""
    if isinstance(expression, sympy.Piecewise):
        return len(expression.args) > 2 and size(expression) > _LARGEST_WITH_CASES
    return isinstance(expression, LookUp) and not expression.side


def is_transcendental(part: sympy.Expr) -> bool:
    return not (part.is_Add or part.is_Mul or (part.is_Pow and part.exp.is_Integer))


def is_cheap_to_expand(expression: sympy.Expr) -> bool:
    """Whether a rational expression has few terms over a common denominator, by an upper estimate."""

    def count(part: sympy.Expr) -> tuple[int, int]:
        if part.is_Pow:
            top, bottom = (terms ** min(abs(int(part.exp)), 3) for terms in count(part.base))
            return (top, bottom) if part.exp > 0 else (bottom, top)
        top, bottom = (0 if part.is_Add else 1), 1
        for a, b in map(count, part.args):
            top, bottom = (top * b + a * bottom if part.is_Add else top * a), bottom * b
        return top, bottom

    return max(count(expression)) <= _MOST_TERMS


def polynomial_coefficients(expression: sympy.Expr, unknown: Quantity) -> list[sympy.Expr] | None:
    """The numerator's coefficients, highest power first, if the expression is rational in the unknown; else None."""
    plain, back = masked(expression, lambda part: not part.has(unknown) or is_transcendental(part))
    if any(part.has(unknown) for part in back.values()):
        return None
    numerator, denominator = sympy.together(plain).as_numer_denom()
    if denominator.has(unknown):  # a common factor would raise the degree
        whole, whole_back = masked(expression, is_transcendental)
        if is_cheap_to_expand(whole):
            numerator, back = sympy.numer(sympy.cancel(whole)), whole_back
    return [coefficient.xreplace(back) for coefficient in sympy.Poly(numerator, unknown).all_coeffs()]
