"""The order of terms and factors in a derived line: the author's where it is known, and else a teacher's."""

from collections.abc import Callable, Sequence
from typing import TypeVar

import sympy

from derive.model.functions import Between, Differential, FunctionValue
from derive.model.quantities import Constant, Coordinate, IntegrationConstant, Quantity, variables_in
from derive.model.shown import Letter
from derive.model.units.unit import PURE_NUMBER
from derive.sheet.maths.style import Style

_Item = TypeVar("_Item")
_GEOMETRY = 6
BRACKET = 10
FUNCTION = 12
OPERATOR = 14
"""The last rank: derivatives, integrals and differentials come at the end of a product."""


def ordered_terms(terms: Sequence[tuple[int, sympy.Expr]], style: Style) -> list[tuple[int, sympy.Expr]]:
    """Orders (sign, term) pairs as the author ordered similar terms, and starts with a positive one if there is any.

    Otherwise added terms precede subtracted ones, plain symbols come first, and the order of declaration decides.
    """
    if polynomial := _by_powers(terms):
        return polynomial
    held = [set(variables_in(term)) for _, term in terms]
    common = set.intersection(*held)

    def key(index: int) -> tuple[object, ...]:
        sign, term = terms[index]
        own = sorted(quantity.serial for quantity in held[index] - common)
        constants = [each.serial for each in held[index] if isinstance(each, IntegrationConstant)]
        if constants:
            kind, own = 1, sorted(constants)
        elif any(value.order for value in term.atoms(FunctionValue)):
            kind, own = 1, [-max(value.order for value in term.atoms(FunctionValue))]
        elif not held[index]:
            kind = 0 if term.is_number else 5
        else:
            kind = 2 if isinstance(term, Quantity | FunctionValue) else 3
        calls = sorted({type(call).__name__ for call in term.atoms(sympy.Function)} - {"FunctionValue"})
        decays = isinstance(term, sympy.exp) and bool(term.args[0].as_coeff_Mul()[0] < 0)
        first = term.has(sympy.I) and not isinstance(term, sympy.exp), sign < 0, kind
        return *first, [] if constants else calls, own, -len(held[index]), decays, sympy.default_sort_key(term)

    usual = [terms[index] for index in sorted(range(len(terms)), key=key)]
    order = [usual[index] for index in _reordered(usual, style.term_precedes)]
    first = next((index for index, (sign, _) in enumerate(order) if sign > 0), 0)
    return [order.pop(first), *order]


def _by_powers(terms: Sequence[tuple[int, sympy.Expr]]) -> list[tuple[int, sympy.Expr]] | None:
    """A polynomial's terms by falling powers, or by rising ones if only those start with a plus. Else None."""
    quantities = variables_in(*(term for _, term in terms))
    if len(terms) < 3 or not 0 < len(quantities) <= 2 or any(term.has(sympy.Add) for _, term in terms):
        return None
    x = max(quantities, key=lambda each: (isinstance(each, Coordinate), each.serial))
    if not all(term.is_polynomial(*quantities) for _, term in terms):
        return None
    powers = {term.as_coeff_exponent(x)[1]: (sign, term) for sign, term in terms}
    falling = [powers[each] for each in sorted(powers, reverse=True)]
    orders = (each for each in (falling, falling[::-1]) if each[0][0] > 0)
    return next(orders, None) if len(powers) == len(terms) else None


def ordered_factors(factors: Sequence[sympy.Expr], has_number: bool, style: Style) -> list[sympy.Expr]:
    """Orders factors as the author did, or else as properties, sizes, temperatures, brackets and functions.

    π follows a number, or else leads the sizes.
    """
    has_sizes = any(rank(factor) == _GEOMETRY for factor in factors)

    def key(factor: sympy.Expr) -> tuple[object, ...]:
        is_pi = factor.as_base_exp()[0] == sympy.pi
        place = _GEOMETRY - 0.5 if is_pi and has_sizes and not has_number else rank(factor)
        return place, [quantity.serial for quantity in variables_in(factor)], sympy.default_sort_key(factor)

    def precedes(first: sympy.Expr, second: sympy.Expr) -> bool:
        return rank(first) != OPERATOR and not second.is_number and style.factor_precedes(first, second)

    usual = sorted(factors, key=key)
    return [usual[index] for index in _reordered(usual, precedes)]


def _reordered(items: Sequence[_Item], precedes: Callable[[_Item, _Item], bool]) -> list[int]:
    """The items' indices in order, except that an item is preceded by all those that `precedes` puts before it."""
    order: list[int] = []
    waiting = list(range(len(items)))

    def place(index: int) -> None:
        waiting.remove(index)
        while earlier := [other for other in waiting if precedes(items[other], items[index])]:
            place(earlier[0])
        order.append(index)

    while waiting:
        place(waiting[0])
    return order


def rank(factor: sympy.Expr) -> float:
    base, exponent = (factor.base, factor.exp) if factor.is_Pow else (factor, sympy.S.One)
    match base:
        case _ if base.is_number and not base.has(sympy.Integral, sympy.Sum):
            return 0 if exponent.is_number else FUNCTION
        case Quantity() if exponent.is_Integer:
            return _rank_of_quantity(base)
        case Letter():
            return 2
        case FunctionValue():
            return OPERATOR if base.order else BRACKET - 1
        case sympy.Derivative() | sympy.Integral() | sympy.Sum() | sympy.Limit() | Between() | Differential():
            return OPERATOR
        case sympy.Function():
            return FUNCTION
    return BRACKET if exponent.is_Integer else BRACKET + 1


def _rank_of_quantity(quantity: Quantity) -> float:
    dimension = quantity.unit.dimension
    if isinstance(quantity, IntegrationConstant):
        return 1
    if isinstance(quantity, Coordinate):
        return 8.5
    if dimension == PURE_NUMBER:
        return 2
    if dimension.is_only("m"):
        return _GEOMETRY if dimension.power_of("m") > 0 else 5
    if dimension.is_only("s") or dimension.is_only("K"):
        return 7 if dimension.power_of("s") + dimension.power_of("K") > 0 else 4
    return 3 if isinstance(quantity, Constant) else 4
