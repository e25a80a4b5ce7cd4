"""Writes a rational formula in groups that are plain products, such as Fo and Bi, one term at a time."""

import itertools
from collections import Counter
from functools import lru_cache
from typing import NamedTuple

import sympy

from derive.model.quantities import Quantity

_POWERS = (0, 1, -1, 2, -2)
_MOST_GROUPS = 4
_MOST_TERMS = 40


class _Option(NamedTuple):
    """A product of powers of the groups. It holds plain numbers for speed, since four groups make 625 options."""

    powers: tuple[int, ...]
    taken_out: dict[sympy.Expr, int]
    """The power of each quantity in the product."""
    cost: float
    """Favours few groups and none in a denominator. One group costs less than one quantity left over."""


def term_by_term(expression: sympy.Expr, definitions: dict[Quantity, sympy.Expr]) -> sympy.Expr | None:
    """The formula with each term rewritten in the groups that leave the fewest quantities in it.

    None unless the formula is a ratio of polynomials and each group a product of whole powers. `in_groups`, which
    eliminates one quantity for each group, cannot keep Fo_x and Fo_y apart, as they share all quantities but one.
    """
    is_plain = expression.is_rational_function() and not expression.atoms(sympy.Function)
    if not is_plain or len(definitions) > _MOST_GROUPS or not all(map(_is_product, definitions.values())):
        return None
    top, bottom = (sympy.Add.make_args(sympy.expand(part)) for part in sympy.together(expression).as_numer_denom())
    if len(top) + len(bottom) > _MOST_TERMS:
        return None
    groups = list(definitions)
    options = _options(tuple(definitions.values()))

    def rewritten(term: sympy.Expr) -> tuple[float, sympy.Expr]:
        own = _powers(term)
        costs = [_left_over(own, option.taken_out) + option.cost for option in options]
        powers = options[costs.index(min(costs))].powers
        value = sympy.Mul(*map(pow, definitions.values(), powers))
        return min(costs), term / value * sympy.Mul(*map(pow, groups, powers))

    candidates = []
    for unit in bottom:  # the denominator reads 1 + …
        parts = [[rewritten(term / unit) for term in terms] for terms in (top, bottom)]
        above, below = (sympy.Add(*(term for _, term in part)) for part in parts)
        candidates.append((sum(cost for part in parts for cost, _ in part), above / below))
    return min(candidates, key=lambda candidate: candidate[0])[1]


def _is_product(expression: sympy.Expr) -> bool:
    factors = (factor.as_base_exp() for factor in sympy.Mul.make_args(expression))
    return all(base.is_Atom and power.is_Integer for base, power in factors)


@lru_cache(maxsize=16)
def _options(definitions: tuple[sympy.Expr, ...]) -> list[_Option]:
    factors, options = [_powers(each) for each in definitions], []
    for powers in itertools.product(_POWERS, repeat=len(definitions)):
        total: Counter[sympy.Expr] = Counter()
        for own, power in zip(factors, powers, strict=True):
            total.update({base: power * each for base, each in own.items()})
        cost = sum(abs(power) + (power < 0) for power in powers) / 10
        options.append(_Option(powers, {base: power for base, power in total.items() if power}, cost))
    return options


def _powers(product: sympy.Expr) -> dict[sympy.Expr, int]:
    powers = product.as_coeff_Mul()[1].as_powers_dict()
    return {base: int(power) for base, power in powers.items() if base != 1 and int(power)}


def _left_over(term: dict[sympy.Expr, int], taken_out: dict[sympy.Expr, int]) -> int:
    """How many quantities stay in the term once the product of groups is divided out."""
    return len({base for base, _ in term.items() ^ taken_out.items()})
