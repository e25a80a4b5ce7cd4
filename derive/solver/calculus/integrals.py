"""Integration in closed form. None means that there is none to show, and the integral is worked out numerically."""

from functools import lru_cache

import sympy

from derive.model.functions import Between, Function, FunctionValue
from derive.solver.algebra.structure import linear_parts, sign_of, size, split, with_signs

_OF_LINEAR_ARGUMENT = {
    sympy.exp: sympy.exp, sympy.sinh: sympy.cosh, sympy.cosh: sympy.sinh, sympy.cos: sympy.sin,
    sympy.sin: lambda argument: -sympy.cos(argument),
}  # fmt: skip
_LARGEST_TO_TRY = 40
_integrate = lru_cache(maxsize=1000)(sympy.integrate)  # each turn of a problem meets its integrals again
_NO_VALUE = (sympy.nan, sympy.zoo, sympy.oo, -sympy.oo, sympy.Limit, sympy.AccumBounds, sympy.Piecewise)


def antiderivative(integrand: sympy.Expr, variable: sympy.Symbol) -> sympy.Expr | None:
    """Integrates term by term from a table, which keeps the brackets as a teacher would. sympy does the rest."""
    if not integrand.has(variable):
        return integrand * variable
    if integrand.is_Add:
        terms = [antiderivative(term, variable) for term in integrand.args]
        return None if None in terms else sympy.Add(*terms)
    if integrand.is_Mul and (parts := split(integrand, variable))[0] != 1:
        inner = antiderivative(sympy.Mul(*parts[1]), variable)
        return None if inner is None else parts[0] * inner
    return _from_table(integrand, variable) or _from_sympy(integrand, variable)


def _from_table(integrand: sympy.Expr, variable: sympy.Symbol) -> sympy.Expr | None:
    if integrand.func in _OF_LINEAR_ARGUMENT:
        line = linear_parts(integrand.args[0], variable)
        return _OF_LINEAR_ARGUMENT[integrand.func](integrand.args[0]) / line[0] if line else None
    if wave := _of_wave(integrand, variable):
        return wave
    base, power = integrand.as_base_exp()
    if power.is_Rational and (line := linear_parts(base, variable)):
        return (sympy.log(base) if power == -1 else base ** (power + 1) / (power + 1)) / line[0]
    if integrand.func in (sympy.tanh, sympy.tan) and (line := linear_parts(integrand.args[0], variable)):
        below, sign = (sympy.cosh, 1) if integrand.func is sympy.tanh else (sympy.cos, -1)
        return sign * sympy.log(below(integrand.args[0])) / line[0]
    return _of_symbolic_power(base, power, variable) if not power.is_number and not power.has(variable) else None


def _of_symbolic_power(base: sympy.Expr, power: sympy.Expr, variable: sympy.Symbol) -> sympy.Expr | None:
    """Integrates a power such as (V₁/V)ⁿ without opening its bracket, which is a pure number."""
    inner, inner_power = base.as_independent(variable, as_Add=False)[1].as_base_exp()
    if inner_power.has(variable) or not (line := linear_parts(inner, variable)):
        return None
    return inner * base**power / ((inner_power * power + 1) * line[0])


def _of_wave(integrand: sympy.Expr, variable: sympy.Symbol) -> sympy.Expr | None:
    """Integrates a sine or cosine that is squared or multiplied by an exponential."""
    waves = [each for each in integrand.atoms(sympy.sin, sympy.cos) if each.has(variable)]
    if len(waves) != 1 or not (phase := linear_parts(waves[0].args[0], variable)):
        return None
    wave, rest = waves[0], integrand / waves[0]
    if rest == wave:
        sign = 1 if isinstance(wave, sympy.cos) else -1
        return variable / 2 + sign * sympy.sin(2 * wave.args[0]) / (4 * phase[0])
    if isinstance(rest, sympy.exp) and (growth := linear_parts(rest.args[0], variable)):
        return rest * (growth[0] * wave - wave.diff(variable)) / (growth[0] ** 2 + phase[0] ** 2)
    return None


def _from_sympy(integrand: sympy.Expr, variable: sympy.Symbol) -> sympy.Expr | None:
    if integrand.has(FunctionValue, sympy.Integral) or size(integrand) > _LARGEST_TO_TRY:
        return None
    if _is_hopeless(integrand, variable):
        return None
    # With a function in the integrand, sympy's heuristic search takes seconds to find what the other methods missed.
    search = False if any(each.has(variable) for each in integrand.atoms(sympy.Function)) else None
    found = with_signs(lambda f, x: _integrate(f, x, conds="none", meijerg=False, heurisch=search), integrand, variable)
    elementary = (sympy.log, sympy.atan, sympy.asin, sympy.asinh, sympy.tan, sympy.tanh, *_OF_LINEAR_ARGUMENT)
    is_elementary = all(isinstance(call, elementary) for call in found.atoms(sympy.Function))
    return found if is_elementary and not found.has(sympy.Integral, sympy.I, sympy.RootSum) else None


def _is_hopeless(integrand: sympy.Expr, variable: sympy.Symbol) -> bool:
    """Whether sympy would take minutes and find nothing fit to print, as for sin(x)/x or a cubic denominator."""
    calls = [each for each in integrand.atoms(*_OF_LINEAR_ARGUMENT) if linear_parts(each.args[0], variable)]
    rest = integrand.xreplace({each: sympy.Dummy() for each in calls if each.has(variable)})
    powers = [each for each in rest.atoms(sympy.Pow) if each.base.has(variable)]
    below = (each.base for each in powers if each.exp.is_negative and each.base.is_Add)
    if any(base.is_polynomial(variable) and sympy.degree(base, variable) > 2 for base in below):
        return True
    if rest != integrand and any(each.has(variable) for each in integrand.atoms(sympy.log)):
        return True
    is_bell = any(each.has(variable) and each.args[0].is_polynomial(variable) for each in rest.atoms(sympy.exp))
    return (rest != integrand or is_bell) and any(not (each.exp.is_Integer and each.exp > 0) for each in powers)


def of_pure_numbers(integral: sympy.Expr, function: Function) -> sympy.Expr:
    """Rewrites ln r as ln(r/r₀), with r₀ an end of the span.

    That differs by a constant and has the right dimensions.
    """
    x = function.coordinate

    def referred(logarithm: sympy.log) -> sympy.Expr:
        argument = logarithm.args[0]
        reference = next((at for end in function.over if (at := argument.xreplace({x: end})) != 0), 1)
        return sympy.log(argument / reference)

    return integral.replace(lambda part: isinstance(part, sympy.log) and part.has(x), referred)


def with_antiderivatives(expression: sympy.Expr) -> sympy.Expr:
    """The expression with each definite integral that can be done replaced by its antiderivative between the limits."""

    def done(integral: sympy.Integral) -> sympy.Expr:
        result = integral.function
        for limits in integral.limits:
            if len(limits) != 3:
                return integral
            integrand = with_limits_put_in(result)
            if limits[1].is_infinite or limits[2].is_infinite:
                if (bell := _gaussian_integral(integrand, *limits)) is not None:
                    result = bell
                    continue
                if not _has_plain_tail(integrand, limits[0]):
                    return integral
            if (found := antiderivative(integrand, limits[0])) is None:
                return integral
            factor, varying = (found if found.is_Add else sympy.factor_terms(found)).as_independent(
                limits[0], as_Add=False
            )
            result = factor * Between(varying, *limits)
            if Between(varying, *limits).difference().has(*_NO_VALUE):
                return integral
        return result

    return expression.replace(lambda part: isinstance(part, sympy.Integral), done)


def _gaussian_integral(
    integrand: sympy.Expr, x: sympy.Symbol, lower: sympy.Expr, upper: sympy.Expr
) -> sympy.Expr | None:
    """Integrates a polynomial times exp(−kx²) from 0 or −∞ to ∞, by the table of Gaussian integrals."""
    bells = [each for each in integrand.atoms(sympy.exp) if each.has(x)]
    if len(bells) != 1 or upper != sympy.oo or lower not in (0, -sympy.oo):
        return None
    rate, weight = sympy.factor_terms(-bells[0].args[0] / x**2), integrand / bells[0]
    if rate.has(x) or sign_of(rate) <= 0 or not weight.is_polynomial(x):
        return None
    total = sympy.S.Zero
    for term in sympy.Add.make_args(sympy.expand_mul(sympy.expand_multinomial(weight))):
        factor, power = term.as_coeff_exponent(x)
        if factor.has(x):
            return None
        halves, order = 1 if lower == 0 else 1 + (-1) ** power, (power + 1) / 2
        total += halves * factor * sympy.gamma(order) / (2 * rate**order)
    return with_signs(lambda signed: signed, total)


def _has_plain_tail(integrand: sympy.Expr, x: sympy.Symbol) -> bool:
    """Whether the limit at infinity is quick to find: for powers, or a polynomial in x, exponentials and waves."""
    calls = [each for each in integrand.atoms(sympy.Function) if each.has(x)]
    if not all(isinstance(each, sympy.exp | sympy.sin | sympy.cos) and linear_parts(each.args[0], x) for each in calls):
        return False
    names = {each: sympy.Dummy() for each in calls}
    return not calls or bool(integrand.xreplace(names).is_polynomial(x, *names.values()))


def with_limits_put_in(expression: sympy.Expr) -> sympy.Expr:
    return expression.replace(lambda part: isinstance(part, Between), lambda between: between.difference())
