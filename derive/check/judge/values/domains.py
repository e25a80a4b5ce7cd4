"""Tells a side that surely has no value from one whose value only floats cannot reach."""

import math
from collections.abc import Callable

from derive.check.judge.values.comparing import UNSEEN_ROUNDING
from derive.check.judge.values.estimates import Estimate
from derive.check.judge.values.terms import Op, Term

Evaluate = Callable[[Term], Estimate]
_ENDING_AT_ONE = frozenset({"arcsin", "arccos", "arcosh"})
_OVERFLOWING = frozenset({"exp", "sinh", "cosh", "besselI"})
_ODD_DEGREES = (3, 5, 7, 9)
_TWO_DECIMALS = 0.005


def may_have_a_value(term: Term, evaluate: Evaluate) -> bool:
    """Whether a person may find a value for a term that evaluates to none, as for (−8)^(1/3) or arctan(5/0)."""
    return any(_is_excused(each, evaluate) for each in term.everything)


def _is_excused(term: Term, evaluate: Evaluate) -> bool:
    if term.op is Op.POWER:
        (base, error), (exponent, _) = map(evaluate, term.parts)
        return base < 0 and exponent % 1 > 0 and (-base <= error or _is_an_odd_root(exponent))
    if term.op is Op.FUNCTION and term.name in _ENDING_AT_ONE:
        return abs(abs(evaluate(term.parts[0])[0]) - 1) <= UNSEEN_ROUNDING
    if term.op is Op.INVERSE or (term.op is Op.FUNCTION and term.name == "arctan"):
        return any(_is_infinite(each, evaluate) for each in term.parts[0].everything)
    return False


def _is_an_odd_root(exponent: float) -> bool:
    """Whether it is a fraction with an odd denominator, such as 1/3, 0.67 or 0.2."""
    return any(abs(math.remainder(exponent, 1 / degree)) < _TWO_DECIMALS for degree in _ODD_DEGREES)


def _is_infinite(term: Term, evaluate: Evaluate) -> bool:
    if term.op is Op.INVERSE:
        return evaluate(term.parts[0])[0] == 0
    is_growing = term.op is Op.FUNCTION and term.name in _OVERFLOWING
    return is_growing and math.isfinite(evaluate(term.parts[-1])[0]) and not math.isfinite(evaluate(term)[0])
