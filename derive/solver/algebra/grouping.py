"""Writes a rational formula in groups that are plain products, such as Fo and Bi, one term at a time."""

import itertools
from collections import Counter

import sympy

from derive.model.quantities import Quantity

_POWERS = (0, 1, -1, 2, -2)
_MOST_GROUPS = 4
_MOST_TERMS = 40


def term_by_term(expression: sympy.Expr, definitions: dict[Quantity, sympy.Expr]) -> sympy.Expr | None:
    """None unless the formula is a ratio of polynomials and each group a product of whole powers.

    Eliminating one quantity for each group cannot keep Fo_x and Fo_y apart, as they share all but one.
    """
    is_plain = expression.is_rational_function() and not expression.atoms(sympy.Function)
    if not is_plain or len(definitions) > _MOST_GROUPS or not all(map(_is_product, definitions.values())):
        return None
    top, bottom = (sympy.Add.make_args(sympy.expand(part)) for part in sympy.together(expression).as_numer_denom())
    if len(top) + len(bottom) > _MOST_TERMS:
        return None
    options = [
        (sympy.Mul(*map(pow, definitions, powers)), sympy.Mul(*map(pow, definitions.values(), powers)))
        for powers in itertools.product(_POWERS, repeat=len(definitions))
    ]
    weighed = [(groups, value, _powers(groups), _powers(value)) for groups, value in options]

    def rewritten(term: sympy.Expr) -> tuple[float, sympy.Expr]:
        own = _powers(term)
        costs = [_cost(groups, own, value) for _, _, groups, value in weighed]
        groups, value, _, _ = weighed[costs.index(min(costs))]
        return min(costs), term / value * groups

    candidates = []
    for unit in bottom:  # the denominator reads 1 + …
        parts = [[rewritten(term / unit) for term in terms] for terms in (top, bottom)]
        above, below = (sympy.Add(*(term for _, term in part)) for part in parts)
        candidates.append((sum(cost for part in parts for cost, _ in part), above / below))
    return min(candidates, key=lambda candidate: candidate[0])[1]


def _is_product(expression: sympy.Expr) -> bool:
    factors = (factor.as_base_exp() for factor in sympy.Mul.make_args(expression))
    return all(base.is_Atom and power.is_Integer for base, power in factors)


def _powers(product: sympy.Expr) -> Counter[sympy.Expr]:
    powers = product.as_coeff_Mul()[1].as_powers_dict()
    return Counter({base: int(power) for base, power in powers.items() if base != 1})


def _cost(groups: Counter[sympy.Expr], term: Counter[sympy.Expr], taken_out: Counter[sympy.Expr]) -> float:
    """Above all the number of quantities left over; then few groups, and none in a denominator."""
    left_over = sum(term[base] != taken_out[base] for base in {*term, *taken_out})
    return left_over + sum(0.1 * abs(power) + 0.1 * (power < 0) for power in groups.values())
