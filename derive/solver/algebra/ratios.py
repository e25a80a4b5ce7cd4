"""Rewrites p₁V₁ⁿ = p₂V₂ⁿ as (V₂/V₁)ⁿ = p₁/p₂, so that only pure numbers are raised to a symbolic power."""

import sympy

from derive.model.dimensions import dimension_of
from derive.model.units.unit import PURE_NUMBER
from derive.solver.algebra.structure import size


def in_ratios(left: sympy.Expr, right: sympy.Expr, unknown: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr] | None:
    """The sides as ratios, with the unknown on the left. None unless a factor with a unit has a symbolic exponent."""
    factors = [
        (each.as_base_exp(), sign) for side, sign in ((left, 1), (right, -1)) for each in sympy.Mul.make_args(side)
    ]
    if right == 0 or not any(_is_raised_dimension(*each) for each, _ in factors):
        return None
    powers: dict[sympy.Expr, sympy.Expr] = {}
    for (base, exponent), sign in factors:
        powers[base] = powers.get(base, 0) + sign * exponent
    ratios: dict[sympy.Expr, sympy.Expr] = {}
    for base, exponent in ((base, sympy.together(each)) for base, each in powers.items() if each != 0):
        key = next((each for each in ratios if sympy.cancel(exponent / each).is_Rational), exponent)
        ratios[key] = ratios.get(key, 1) * base ** sympy.cancel(exponent / key)
    holding = [key for key, ratio in ratios.items() if ratio.has(unknown)]
    if len(holding) == 1 and not any(key.has(unknown) for key in ratios):
        ratio, exponent = ratios.pop(holding[0]), holding[0]
        ratio, exponent = (1 / ratio, -exponent) if sympy.denom(ratio).has(unknown) else (ratio, exponent)
        return ratio, sympy.Mul(*(_raised(each, -key / exponent) for key, each in ratios.items()))
    if holding or len(ratios) < 2:
        return None
    (exponent, ratio), *others = sorted(ratios.items(), key=lambda each: (not each[0].has(unknown), size(each[0])))
    if len(others) == 1:
        quotient = sympy.factor(-exponent / others[0][0])
        sign = -1 if quotient.could_extract_minus_sign() else 1
        return sign * quotient, sympy.log(others[0][1] ** sign) / sympy.log(ratio)
    return exponent * sympy.log(ratio), -sympy.Add(*(key * sympy.log(each) for key, each in others))


def _is_raised_dimension(base: sympy.Expr, exponent: sympy.Expr) -> bool:
    return not exponent.is_number and not base.atoms(sympy.Dummy) and dimension_of(base) != PURE_NUMBER


def _raised(ratio: sympy.Expr, exponent: sympy.Expr) -> sympy.Expr:
    """The ratio to the power, inverted if the exponent looks negative.

    Symbols count as above 1, as γ is in (γ − 1)/γ.
    """
    exponent = sympy.factor(exponent)
    is_negative = exponent.xreplace(dict.fromkeys(exponent.free_symbols, sympy.Rational(7, 5))).is_negative
    return (1 / ratio) ** sympy.factor(-exponent) if is_negative else ratio**exponent
