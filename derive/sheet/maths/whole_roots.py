"""Puts back the numbers that sympy takes out of a root: ∛(16T/(πτ)), not 2∛2/∛π · ∛(T/τ)."""

import sympy

Factors = list[tuple[sympy.Expr, sympy.Expr]]
"""Bases with their exponents."""

_LARGEST_NUMBER = 10_000


def under_one_root(coefficient: sympy.Rational, factors: Factors) -> tuple[sympy.Rational, Factors]:
    """Moves roots of numbers back under the product's fractional power, if it has only one and that is not ½."""
    broken = [(base, power) for base, power in factors if power.is_Rational and not power.is_Integer]
    numbers = [(base, power) for base, power in broken if base.is_number]
    exponents = {abs(power) for base, power in broken if not base.is_number}
    if not numbers or len(exponents) != 1 or (exponent := exponents.pop()) == sympy.S.Half:
        return coefficient, factors
    inside = sympy.Mul(*(base ** (power / exponent) for base, power in broken if not base.is_number))
    for taken in (coefficient, sympy.S.One):
        number = sympy.Mul(taken ** (1 / exponent), *(base ** (power / exponent) for base, power in numbers))
        plain, rest = number.as_coeff_Mul()
        is_whole = sum(not sympy.S(each).is_Integer for each in rest.as_powers_dict().values()) <= (exponent.p > 1)
        if is_whole and plain.is_Rational and max(plain.p, plain.q) <= _LARGEST_NUMBER:
            return coefficient / taken, [*(each for each in factors if each not in broken), (number * inside, exponent)]
    return coefficient, factors


def with_divisor_cancelled(factors: Factors) -> Factors:
    """Cancels a positive divisor into a square root: √(α t)/α becomes √(t/α)."""
    for radicand, half in (each for each in factors if each[1] == sympy.S.Half):
        for base in sympy.Mul.make_args(radicand):
            if getattr(base, "positive", False) and (base, -1) in factors and base != radicand:
                kept = (each for each in factors if each not in ((base, -1), (radicand, half)))
                return [*kept, (radicand / base**2, half)]
    return factors


def with_number_below(coefficient: sympy.Rational, factors: Factors) -> tuple[sympy.Rational, Factors]:
    """Moves a number's root back into the denominator: Q/(A √(2g)), which sympy has as √2 Q/(2A √g)."""
    roots = [each for each in factors if abs(each[1]) == sympy.S.Half]
    above = [base for base, power in roots if power > 0]
    if len(above) != 1 or not above[0].is_Integer or coefficient.q % above[0] or not 1 < len(roots) < len(factors):
        return coefficient, factors
    radicand = sympy.Mul(*(base for base, _ in roots))
    return coefficient * above[0], [*(each for each in factors if each not in roots), (radicand, -sympy.S.Half)]
