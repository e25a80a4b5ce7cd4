"""ξ²y'' + aξy' + (bξ²ᵞ + c)y = forcing: Bessel's equation and its kin, and for b = 0 that of Euler and Cauchy."""

import sympy

from derive.model.dimensions import dimension_of
from derive.model.shown import InPowers, Letter, Listed
from derive.solver.algebra.structure import linear_parts, sign_of, smallest, with_signs
from derive.solver.algebra.tidy import tidy
from derive.solver.calculus.working import Working
from derive.solver.rules.bessel import BesselForm, FromPowers, IndicialEquation, KnownSolution
from derive.solver.rules.characteristic import CharacteristicRoots

_XI = sympy.Dummy("xi", positive=True)
_PAIRS = {
    (1, False): (sympy.besselj, sympy.bessely), (-1, False): (sympy.besseli, sympy.besselk),
    (1, True): (sympy.sin, sympy.cos), (-1, True): (sympy.sinh, sympy.cosh),
}  # fmt: skip
"""The two independent solutions, by the sign of b and by whether the order is one half."""
Powers = dict[sympy.Expr, sympy.Expr]


def by_singular_point(work: Working, of_slope: sympy.Expr, of_value: sympy.Expr, forcing: sympy.Expr) -> bool:
    """Solves y'' + of_slope·y' + of_value·y = forcing if it has one of these forms, and returns whether it did.

    ξ is the distance from the origin, or else from the end of the span.
    """
    x = work.function.coordinate
    for distance in (x, work.function.over[1] - x):
        if distance.has(sympy.oo):
            continue
        sign = distance.diff(x)
        first, second = (_powers(each, distance, x) for each in (sign * of_slope * distance, of_value * distance**2))
        if first is None or second is None or set(first) - {0}:
            continue
        a, c = first.get(0, sympy.S.Zero), second.pop(0, sympy.S.Zero)
        if not second:
            return _by_powers(work, distance, a, c, forcing)
        steady = tidy(sympy.cancel(forcing / of_value))
        if len(second) == 1 and a.is_Rational and c.is_Rational and not steady.has(x):
            return _by_bessel_functions(work, distance, a, c, *second.popitem(), steady)
    return False


def _powers(expression: sympy.Expr, distance: sympy.Expr, x: sympy.Symbol) -> Powers | None:
    """The expression as a sum of powers of the distance, as {exponent: coefficient}. None if it is no such sum."""
    slope, offset = linear_parts(distance, x) or (1, 0)
    terms = sympy.expand(sympy.factor(expression.xreplace({x: (_XI - offset) / slope})))
    found: Powers = {}
    for term in (each for each in sympy.Add.make_args(terms) if each != 0):
        weight, power = sympy.factor_terms(term).as_coeff_exponent(_XI)
        if weight.has(_XI) or not power.is_Rational:
            return None
        found[power] = found.get(power, 0) + weight
    return {power: tidy(weight) for power, weight in found.items()}


def _left_side(work: Working, distance: sympy.Expr, a: sympy.Expr, rest: sympy.Expr, steady: sympy.Expr) -> sympy.Expr:
    function, x = work.function, work.function.coordinate
    terms = (distance**2 * function.slope(x, 2), distance.diff(x) * a * function.slope(x) * distance)
    return sympy.Add(*terms, sympy.Mul(function(x) - steady, rest))


def _by_bessel_functions(
    work: Working, distance: sympy.Expr, a: sympy.Expr, c: sympy.Expr, power: sympy.Expr, b: sympy.Expr,
    steady: sympy.Expr,
) -> bool:  # fmt: skip
    """Writes the solution as steady + ξ^α Z_ν(βξ^γ/γ), where Z is a pair of Bessel functions. False if it cannot."""
    alpha, gamma = (1 - a) / 2, power / 2
    order = sympy.sqrt(alpha**2 - c) / gamma
    if gamma <= 0 or not order.is_Rational or not (sign := work.cases.sign(b)):
        return False
    rate = _rate(sign * b, gamma, work)
    rest = sign * rate[0] ** 2 * rate[1] * distance**power + c
    standard = work.standard_form(_left_side(work, distance, a, rest, steady), sympy.S.Zero)
    is_elementary = order == sympy.S.Half
    argument = rate[0] * (rate[1] * distance**power) ** sympy.S.Half / gamma if gamma != 1 else rate[0] * distance
    envelope = distance ** (alpha - gamma / 2 if is_elementary else alpha)
    waves = [each(argument) if is_elementary else each(order, argument) for each in _PAIRS[sign, is_elementary]]
    dimension = work.function.unit.dimension / dimension_of(envelope)
    free = envelope * sympy.Add(*(work.constant(dimension) * wave for wave in waves))
    name = BesselForm.ELEMENTARY if is_elementary else BesselForm.MODIFIED if sign < 0 else BesselForm.ORDINARY
    product = (work.function.everywhere - steady) / envelope
    return work.solved(KnownSolution(standard, name, order, argument, product), steady + free)


def _rate(size: sympy.Expr, gamma: sympy.Expr, work: Working) -> tuple[sympy.Expr, sympy.Expr]:
    """Splits the coefficient into m²ℓ with m a reciprocal length, as in a triangular fin's m²L. Returns (m, ℓ)."""
    length = sympy.S.One if gamma == 1 else (work.function.over[1] - work.function.over[0]) ** (2 - 2 * gamma)
    length = sympy.S.One if length.has(sympy.oo) else length
    root = sympy.sqrt(size / length)
    return work.named(smallest([root, with_signs(sympy.powdenest, root)]), "m", "k", "mu"), length


def _by_powers(work: Working, distance: sympy.Expr, a: sympy.Expr, c: sympy.Expr, forcing: sympy.Expr) -> bool:
    function, x = work.function, work.function.coordinate
    sources = _powers(forcing * distance**2, distance, x)
    ends = (distance.xreplace({x: each}) for each in reversed(function.over))
    reference = next((each for each in ends if each != 0 and not each.has(sympy.oo)), None)
    if sources is None or reference is None:
        return False
    centre, square = (1 - a) / 2, tidy((1 - a) ** 2 / 4 - c)
    sign = work.cases.sign(square)
    divisors = {power: tidy(power * (power - 1) + a * power + c) for power in sources}
    is_root = {power: work.cases.are_equal(each, sympy.S.Zero) for power, each in divisors.items()}
    if sign < 0 or (not sign and any(is_root.values())):
        return False
    right = sympy.Add(*(weight * distance**power for power, weight in sources.items()))
    standard = work.standard_form(_left_side(work, distance, a, c, sympy.S.Zero), right)
    letter = work.namer.free_letter("s", "p", "n", "lam")
    s, logarithm = Letter.of(letter), sympy.log(distance / reference)
    equation = work.line(IndicialEquation(standard, distance**s), InPowers(s, sympy.S.One, a - 1, c), sympy.S.Zero)
    spread = with_signs(sympy.powdenest, sympy.sqrt(square))
    roots = [centre + spread, centre - spread] if sign else [centre]
    proof = tuple((each**2, (1 - a) * each - c) for each in roots)
    rule = CharacteristicRoots(equation, (), "real" if sign else "double", False, proof=proof)
    line = work.line(rule, Letter.of(f"{letter}_1,2"), Listed(*roots))
    waves = [
        distance**root if root.is_Rational else (distance / reference) ** _exponent(root, f"{letter}_{number}", work)
        for number, root in enumerate(roots, 1)
    ]
    waves += [] if sign else [waves[0] * logarithm]
    free = sympy.Add(*(work.constant(function.unit.dimension / dimension_of(wave)) * wave for wave in waves))
    particular = sympy.Add(
        *(
            tidy(weight / (2 * power + a - 1 if is_root[power] else divisors[power]))
            * distance**power
            * (logarithm if is_root[power] else 1)
            for power, weight in sources.items()
        )
    )
    return work.solved(FromPowers(line, particular), particular + free)


def _exponent(root: sympy.Expr, name: str, work: Working) -> sympy.Expr:
    """A name for the root, marked positive if its form shows that: the power is then finite at ξ = 0."""
    number, rest = root.as_coeff_Add()
    is_positive = sign_of(root) > 0 or (sign_of(rest) > 0 and sign_of(sympy.expand(rest**2 - number**2)) > 0)
    return work.named(root, name, signed=not is_positive)
