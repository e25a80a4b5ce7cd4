"""Finite sums in closed form: of powers of the index, geometric, and their products."""

from dataclasses import dataclass
from functools import lru_cache

import sympy

from derive.model.functions import FunctionValue
from derive.solver.algebra.structure import is_transcendental, linear_parts, masked, sign_of, smallest
from derive.solver.algebra.tidy import tidy
from derive.solver.calculus.waves import waves_of

_HIGHEST_POWER = 4


@dataclass(frozen=True)
class Series:
    """One standard sum, which enters the author's sum multiplied by `weight`."""

    weight: sympy.Expr
    declared: sympy.Sum
    value: sympy.Expr
    ratio: sympy.Expr = sympy.S.One
    first_term: sympy.Expr | None = None
    """Set only if the sum is geometric."""


@lru_cache(maxsize=1000)
def series_in(whole: sympy.Sum) -> tuple[Series, ...] | None:
    """Splits a sum into standard ones. None if it is infinite or has a term of another kind."""
    index, first, last = whole.limits[0]
    if len(whole.limits) > 1 or whole.has(sympy.oo, -sympy.oo, FunctionValue) or whole.function.has(sympy.Sum):
        return None
    powers = (
        each for each in whole.function.atoms(sympy.Pow) if each.has(index) and each.exp in range(2, _HIGHEST_POWER + 1)
    )
    weights = waves_of(whole.function.xreplace({each: sympy.expand(each) for each in powers}), index)
    found = [_series(weight, varying, index, first, last) for varying, weight in weights.items()]
    return None if None in found else tuple(each for each in found if each)


def _series(
    weight: sympy.Expr, term: sympy.Expr, index: sympy.Symbol, first: sympy.Expr, last: sympy.Expr
) -> Series | None:
    declared, ratio, power = sympy.Sum(term, (index, first, last)), sympy.S.One, 0
    for base, exponent in (each.as_base_exp() for each in sympy.Mul.make_args(term) if each != 1):
        if base == index and exponent.is_Integer and 0 < exponent <= _HIGHEST_POWER:
            power = int(exponent)
        elif not base.has(index) and (line := linear_parts(exponent, index)):
            ratio *= base ** line[0]
        else:
            return None
    count, start = last - first + 1, (term / index**power).xreplace({index: first})
    if ratio == 1:
        return Series(weight, declared, sympy.factor(sympy.summation(term, (index, first, last))))
    if power > 1:
        return None
    raised = sympy.powsimp(sympy.Mul(*(base ** (n * count) for base, n in ratio.as_powers_dict().items())))
    sign = -1 if sign_of(sympy.factor(ratio - 1)) > 0 else 1
    plain = _factored(start / (sign * (1 - ratio))) * (sign * (1 - raised))
    if not power:
        return Series(weight, declared, plain, ratio, start)
    tail = _factored(start / (1 - ratio)) * (first - (last + 1) * raised)
    return Series(weight, declared, tail + _factored(start * ratio / (1 - ratio) ** 2) * (1 - raised))


def _factored(expression: sympy.Expr) -> sympy.Expr:
    plain, back = masked(expression, is_transcendental)
    return smallest([sympy.factor(plain).xreplace(back), expression])


def closed_sum(whole: sympy.Sum) -> sympy.Expr:
    """The sum's closed form, or the sum itself if none is found."""
    found = series_in(whole)
    if found is None:
        return whole
    total = sympy.Add(*(each.weight * each.value for each in found))
    return tidy(total) if len(found) > 1 else total


def with_closed_sums(expression: sympy.Expr) -> sympy.Expr:
    if not expression.has(sympy.Sum):
        return expression
    return expression.replace(lambda part: isinstance(part, sympy.Sum), closed_sum)
