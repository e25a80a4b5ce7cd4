"""A linear equation of the first order, in the function or in its slope, solved with an integrating factor."""

import sympy

from derive.model.dimensions import dimension_of
from derive.model.shown import Letter
from derive.solver.algebra.structure import linear_parts, sign_of
from derive.solver.algebra.tidy import tidy
from derive.solver.calculus.integrals import antiderivative, of_pure_numbers
from derive.solver.calculus.waves import gathered_by_waves
from derive.solver.calculus.working import Working
from derive.solver.rules.general_solution import GeneralSolution, Integrated
from derive.solver.rules.integrating_factor import FactorDivided, IntegratingFactor, ProductDerivative, SlopeFound


def without_vanishing_slopes(highest: sympy.Expr, work: Working) -> sympy.Expr:
    """Reduces a denominator such as V₀ + (q₁ − q₂)t to V₀ if q₁ = q₂.

    The solution is then an exponential, not a power.
    """
    x = work.function.coordinate
    below = {each.base for each in highest.atoms(sympy.Pow) if each.exp.is_negative and each.base.is_Add}
    for base in sorted(below, key=sympy.default_sort_key):
        line = linear_parts(base, x)
        if line and line[0] != 0 and not line[1].has(work.function) and work.cases.are_equal(line[0], sympy.S.Zero):
            highest = highest.xreplace({base: line[1]})
    return highest


def by_integrating_factor(work: Working, order: int, weight: sympy.Expr, forcing: sympy.Expr) -> bool:
    """Solves u' + weight·u = forcing, where u is the function, or its slope for order 2. False if an integral fails."""
    function, x = work.function, work.function.coordinate
    found = _as_power(weight, forcing, work) or _as_exponential(weight, forcing, work)
    if found is None:
        return False
    factor, integral, exponent = found
    parts = [sympy.expand(each / factor, power_exp=False) for each in (integral, sympy.S.One)]
    parts = [antiderivative(each, x) for each in parts] if order == 2 else parts
    if any(each is None for each in parts):
        return False
    u = function.slope(x, order - 1)
    standard = work.standard_form(u.diff(x) + weight * u, forcing)
    if exponent is not None:
        name = {exponent[0]: work.named(exponent[1], "n", "k", "a", signed=True)}
        factor, integral = factor.xreplace(name), integral.xreplace(name)
    letter = Letter.of(work.namer.free_letter("mu", "M", "u"), x)
    rule = IntegratingFactor(standard, sympy.exp(sympy.Integral(weight, x)), proof=((factor.diff(x), weight * factor),))
    multiplier = work.line(rule, letter, factor)
    product = sympy.Derivative(factor * u, x, evaluate=False)
    line = work.line(ProductDerivative(standard, multiplier), product, tidy(sympy.powsimp(factor * forcing)))
    constant = work.constant(dimension_of(factor * u))
    line = work.line(Integrated(line), factor * u, integral + constant)
    particular = gathered_by_waves(
        sympy.Add(*(sympy.powsimp(t / factor) for t in sympy.Add.make_args(integral))), x, {}
    )
    if order == 1:
        return work.solved(FactorDivided(line), particular + constant / factor)
    line = work.line(SlopeFound(line), u, particular + constant / factor)
    first, second = (of_pure_numbers(each, function) for each in parts)
    level = work.constant(function.unit.dimension, function.in_celsius)
    return work.solved(GeneralSolution(work.equation, line, None, None), first + constant * second + level)


Found = tuple[sympy.Expr, sympy.Expr, tuple[sympy.Dummy, sympy.Expr] | None]
"""The factor, the integral of the forcing times it, and an exponent in them that is still to be named."""


def _as_power(weight: sympy.Expr, forcing: sympy.Expr, work: Working) -> Found | None:
    """The integrating factor as a power of (b + cx), for a weight a/(b + cx) and a forcing in powers of (b + cx)."""
    x, (start, end) = work.function.coordinate, work.function.over
    scale, varying = sympy.factor_terms(weight).as_independent(x, as_Add=False)
    if varying == 1 or not (line := linear_parts(1 / varying, x)):
        return None
    exponent, base = work.plainest(scale / line[0]), 1 / varying
    if exponent.is_Rational:
        integral = antiderivative(sympy.expand(base**exponent * forcing) if base == x else base**exponent * forcing, x)
        if integral is not None:
            return base**exponent, of_pure_numbers(integral, work.function), None
    reference = next((at for each in (start, end) if (at := base.xreplace({x: each})) != 0), sympy.oo)
    if reference.has(sympy.oo):
        return None
    w, n = sympy.Dummy(positive=True), sympy.Dummy()
    terms = sympy.expand(forcing.xreplace({x: (reference * w - line[1]) / line[0]})).collect(w, evaluate=False)
    powers = {(0 if each == 1 else each.as_base_exp()[1]): size for each, size in terms.items()}
    if any(each != 1 and each.as_base_exp()[0] != w for each in terms) or any(s.has(w) for s in terms.values()):
        return None
    integral = sympy.S.Zero
    for power, size in powers.items():
        is_logarithm = not sign_of(exponent + power + 1) and work.cases.are_equal(exponent, sympy.S(-power - 1))
        raised = sympy.log(w) if is_logarithm else w ** (n + power + 1)
        divisor = line[0] if is_logarithm else line[0] * (exponent + power + 1)
        integral += work.plainest(sympy.cancel(size * reference / divisor)) * raised
    ratio = {w: base / reference}
    return (w**n).xreplace(ratio), integral.xreplace(ratio), (n, exponent)


def _as_exponential(weight: sympy.Expr, forcing: sympy.Expr, work: Working) -> Found | None:
    x = work.function.coordinate
    if (exponent := antiderivative(weight, x)) is None:
        return None
    factor = sympy.exp(of_pure_numbers(exponent, work.function))
    integral = antiderivative(sympy.powsimp(factor * forcing), x)
    return None if integral is None else (factor, of_pure_numbers(integral, work.function), None)
