"""Writes a ratio of exponentials with sinh, cosh and tanh."""

from functools import reduce

import sympy

from derive.model.quantities import Coordinate
from derive.solver.algebra.structure import is_transcendental, masked

_HYPERBOLIC = (sympy.sinh, sympy.cosh, sympy.tanh)
_MOST_EXPONENTS = 3


def in_hyperbolic_functions(expression: sympy.Expr) -> sympy.Expr | None:
    """The expression in sinh, cosh and tanh. None if an exponential would be left over, as in 1 − e^(−t/τ)."""
    if not expression.has(*_HYPERBOLIC) and len(expression.atoms(sympy.exp)) < 2:
        return None
    rest, growing = expression.as_independent(sympy.exp, *_HYPERBOLIC, as_Add=True)
    rational, exponents = _as_rational(growing.replace(lambda part: isinstance(part, _HYPERBOLIC), _written_out))
    plain, back = masked(rational, is_transcendental)
    if len(exponents) > _MOST_EXPONENTS or any(part.has(*exponents) for part in back.values()):
        return None
    product, left_over = sympy.S.One, sympy.S.Zero
    for factor in sympy.Mul.make_args(sympy.factor(plain)):
        base, power = factor.as_base_exp()
        symmetric, centre = _centred(base, exponents) if base.has(*exponents) else (base, 0)
        product, left_over = product * symmetric**power, left_over + centre * power
    return rest + _joined(product).xreplace(back) if sympy.expand(left_over) == 0 else None


def _written_out(function: sympy.Expr) -> sympy.Expr:
    up, down = sympy.exp(function.args[0]), sympy.exp(-function.args[0])
    forms = {sympy.sinh: (up - down) / 2, sympy.cosh: (up + down) / 2, sympy.tanh: (up - down) / (up + down)}
    return forms[function.func]


def _as_rational(expression: sympy.Expr) -> tuple[sympy.Expr, dict[sympy.Symbol, sympy.Expr]]:
    """The expression with exponentials as powers of new symbols, and each symbol's exponent: e^(2a − b) as u/w."""
    split = {each: sympy.expand(each.args[0]).as_coefficients_dict() for each in expression.atoms(sympy.exp)}
    basics = sorted({basic for terms in split.values() for basic in terms}, key=sympy.default_sort_key)
    steps = {basic: abs(reduce(sympy.gcd, (t[basic] for t in split.values() if basic in t))) for basic in basics}
    symbols = {basic: sympy.Symbol(f"~e{index}") for index, basic in enumerate(basics)}
    powers = {
        each: sympy.Mul(*(symbols[basic] ** (count / steps[basic]) for basic, count in terms.items()))
        for each, terms in split.items()
    }
    return expression.xreplace(powers), {symbols[basic]: steps[basic] * basic for basic in basics}


def _centred(polynomial: sympy.Expr, exponents: dict[sympy.Symbol, sympy.Expr]) -> tuple[sympy.Expr, sympy.Expr]:
    """(s, c) with the polynomial equal to s·e^c, and s made of sinh and cosh."""
    terms = sympy.Poly(polynomial, *exponents).terms()
    middle = [sympy.Rational(min(column) + max(column), 2) for column in zip(*(p for p, _ in terms), strict=True)]

    def exponent(powers: list[sympy.Expr]) -> sympy.Expr:
        return sympy.Add(*(power * basic for power, basic in zip(powers, exponents.values(), strict=True)))

    weights: dict[sympy.Expr, sympy.Expr] = {}
    for powers, weight in terms:
        argument = exponent([power - mean for power, mean in zip(powers, middle, strict=True)])
        sign = _orientation(argument)
        for function, share in ((sympy.cosh, weight), (sympy.sinh, sign * weight)):
            wave = function(sympy.factor_terms(sign * argument))
            weights[wave] = weights.get(wave, 0) + share
    symmetric = sympy.Add(*(sympy.factor(weight) * wave for wave, weight in weights.items()))
    return sympy.factor_terms(symmetric) if symmetric.is_Add else symmetric, exponent(middle)


def _orientation(argument: sympy.Expr) -> int:
    """The sign, 1 or -1, by which an argument reads m(L − x) and not m(x − L)."""
    terms = sympy.Add.make_args(argument)
    leading = min(terms, key=lambda term: (term.has(Coordinate), sympy.default_sort_key(term.as_coeff_Mul()[1])))
    return -1 if leading.as_coeff_Mul()[0] < 0 else 1


def _joined(product: sympy.Expr) -> sympy.Expr:
    """The product with sinh u·cosh u written as ½ sinh 2u, and sinh u/cosh u as tanh u."""
    powers = product.as_powers_dict()
    for odd in sorted(product.atoms(sympy.sinh), key=sympy.default_sort_key):
        argument, power = odd.args[0], powers.get(odd, 0)
        even = sympy.cosh(argument)
        if power and powers.get(even, 0) == power:
            return _joined(product / (odd * even) ** power * (sympy.sinh(2 * argument) / 2) ** power)
        if power and powers.get(even, 0) == -power:
            return _joined(product / (odd / even) ** power * sympy.tanh(argument) ** power)
    return product
