"""Evaluates a closed form at a point, by a limit where substitution fails: at infinity, or for sin(r)/r at 0."""

from functools import lru_cache

import sympy

from derive.model.quantities import quantities_in

_NO_VALUE = (sympy.nan, sympy.zoo, sympy.oo, -sympy.oo, sympy.Limit, sympy.AccumBounds)
_REGULAR = (sympy.besselj, sympy.besseli, sympy.sin, sympy.cos, sympy.sinh, sympy.cosh)
_TERMS = 4


@lru_cache(maxsize=5000)
def value_at(form: sympy.Expr, x: sympy.Symbol, point: sympy.Expr) -> sympy.Expr:
    """The form's value or limit at x = point. If there is no finite limit, the result holds an infinity or NaN."""
    value = form.xreplace({x: point})
    value = value.replace(_is_root_of_a_power, lambda root: root.base.base ** (root.base.exp * root.exp))
    if not value.has(*_NO_VALUE) and not _has_zero_to_a_power(value):
        return value
    signed = {each: sympy.Dummy(real=True, positive=each.positive or None) for each in quantities_in(form, point)}
    back = {dummy: each for each, dummy in signed.items()}
    near = sympy.Dummy(positive=True)
    if point.is_infinite:
        limit = _at_infinity(form.xreplace(signed | {x: sympy.sign(point) * near}), near)
    else:
        sides = (form.xreplace({x: point + side * near}).xreplace(signed) for side in (1, -1))
        limit = next((_at_zero(each, near) for each in sides if not each.has(sympy.I)), sympy.nan)
    if limit.has(*_NO_VALUE):
        return value if value.has(*_NO_VALUE) else sympy.zoo
    return limit.xreplace(back)


def _is_root_of_a_power(part: sympy.Basic) -> bool:
    """Whether it is a root of a positive quantity's power, such as the √(L²) that √(L·x) gives at x = L."""
    return bool(
        part.is_Pow and part.base.is_Pow and getattr(part.base.base, "positive", False) and part.exp.is_Rational
    )


def _has_zero_to_a_power(value: sympy.Expr) -> bool:
    return any(each.base == 0 for each in value.atoms(sympy.Pow))


def _at_infinity(form: sympy.Expr, far: sympy.Symbol) -> sympy.Expr:
    """The limit as `far` grows without bound. Decaying terms are dropped, and undamped waves give NaN."""
    total = sympy.S.Zero
    for term in sympy.Add.make_args(sympy.expand_mul(form)):
        weight, wave = term.as_independent(far, as_Add=False)
        is_damped = wave.has(sympy.besselk) or any((each.args[0] / far).is_negative for each in wave.atoms(sympy.exp))
        if not is_damped:
            total += weight * (sympy.limit(wave, far, sympy.oo) if not wave.has(*_REGULAR) else sympy.nan)
    return total


def _at_zero(form: sympy.Expr, near: sympy.Symbol) -> sympy.Expr:
    """The limit as `near` goes to zero, from the first terms of each function's series."""

    def vanishes(part: sympy.Basic) -> bool:
        return isinstance(part, _REGULAR) and part.has(near) and part.args[-1].xreplace({near: 0}) == 0

    terms = sympy.Add.make_args(sympy.expand(form.replace(vanishes, _first_terms), power_exp=False))
    return sympy.Add(*(_power_at_zero(term, near) for term in terms))


def _power_at_zero(term: sympy.Expr, near: sympy.Symbol) -> sympy.Expr:
    weight, varying = term.as_independent(near, as_Add=False)
    base, exponent = sympy.powsimp(varying).as_base_exp()
    if base == near:
        return sympy.S.Zero if exponent.is_positive else sympy.nan
    return weight * varying.xreplace({near: 0})


def _first_terms(call: sympy.Expr) -> sympy.Expr:
    z = call.args[-1]
    if len(call.args) == 1:
        return sympy.Add(*(call.taylor_term(power, z) for power in range(2 * _TERMS)))
    order, sign = call.args[0], -1 if isinstance(call, sympy.besselj) else 1
    terms = (
        sign**k * (z / 2) ** (2 * k + order) / sympy.factorial(k) / sympy.gamma(k + order + 1) for k in range(_TERMS)
    )
    return sympy.Add(*terms)
