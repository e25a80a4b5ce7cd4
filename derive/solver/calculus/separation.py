"""A separable equation, integrated from its initial condition. Often that gives only t(h), and not h(t)."""

from dataclasses import dataclass, replace

import sympy

from derive.model.functions import Between, FunctionValue
from derive.model.quantities import Quantity, variables_in
from derive.model.script import Equation
from derive.solver.algebra.branches import new_arcs
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.plainest import plainest
from derive.solver.algebra.structure import linear_parts, linear_row, masked, sign_of, size, smallest
from derive.solver.algebra.tidy import tidy
from derive.solver.calculus.integrals import antiderivative
from derive.solver.calculus.waves import waves_of
from derive.solver.calculus.working import Working
from derive.solver.facts import Fact
from derive.solver.rules.implicit import ImplicitSolution, SolvedForFunction
from derive.solver.steps import Case, Sides, Step

_LARGEST_INTEGRAL = 70
_ROOT = sympy.Dummy("root", positive=True)


@dataclass(frozen=True)
class Separable:
    """The equation y' = of_level·of_coordinate, with the plain symbol `level` for y.

    `integral` is the antiderivative of 1/of_level, and may hold `_ROOT`.
    """

    level: Quantity
    of_level: sympy.Expr
    of_coordinate: sympy.Expr
    integral: sympy.Expr
    root: sympy.Expr | None = None
    """The value of `_ROOT`, such as a terminal speed."""
    is_quadratic: bool = False
    cases: tuple[Case, ...] = ()


@dataclass(frozen=True)
class Implicit:
    """An implicit solution: its left side, in `level` (y), equals its right side, in the coordinate."""

    level: Quantity
    sides: Sides
    of_level: sympy.Expr
    start: sympy.Expr
    line: Step

    def reading(self, source: Equation) -> tuple[Fact, FunctionValue] | None:
        """Turns an equation that gives the function's value at a point into one between that value and the point."""
        values = (source.left - source.right).atoms(FunctionValue)
        if len(values) != 1 or source.relation != "=" or (value := values.pop()).order:
            return None
        level = isolate(source.left, source.right, value)
        if level is None or value.point.has(value.function.coordinate):
            return None
        at = {self.level: level, value.function.coordinate: value.point}
        left, right = (side.xreplace(at) for side in self.sides)
        left = left if left.has(sympy.log) and not left.is_Add else plainest(left, {})
        if (left - right).has(sympy.zoo, sympy.nan, sympy.oo, -sympy.oo):
            return None
        return Fact(left, right, frozenset(variables_in(left, right)), source, uses=(self.line,)), value


def separable(highest: sympy.Expr, work: Working) -> Separable | None:
    """Separates y' = `highest`, or returns None.

    Also None if y' is linear in y or a positive power of it, which `general_solution` handles as well.
    """
    function, x = work.function, work.function.coordinate
    level = Quantity(f"{function.name}_running", function.unit.text)
    level.quantity_kind, level.symbol = function.quantity_kind, function.symbol
    plain = highest.xreplace({function.everywhere: level})
    if plain.has(FunctionValue, sympy.Piecewise, sympy.Abs, sympy.Max, sympy.Min, sympy.sign):
        return None
    level.positive = any(each.base.has(level) and not each.exp.is_Integer for each in plain.atoms(sympy.Pow))
    parted = sympy.expand_power_base(sympy.factor_terms(plain.replace(_is_root_of_sum, _factored_root)), force=True)
    of_x, of_y = parted.as_independent(level, as_Add=False)
    is_power = of_y.as_base_exp()[0] == level and of_y.as_base_exp()[1].is_negative is not True
    if of_y.has(x) or linear_parts(of_y, level) or is_power or antiderivative(of_x, x) is None:
        return None
    found = (
        _of_binomial(level, of_y, of_x) or _of_two_factors(level, of_y, of_x, work) or _in_general(level, of_y, of_x)
    )
    return (
        replace(found, cases=work.new_cases(only_equalities=True))
        if found and size(found.integral) <= _LARGEST_INTEGRAL
        else None
    )


def _is_root_of_sum(part: sympy.Basic) -> bool:
    return bool(part.is_Pow and not part.exp.is_Integer and part.base.is_Add)


def _factored_root(root: sympy.Pow) -> sympy.Expr:
    return sympy.factor_terms(root.base) ** root.exp


def _of_binomial(level: Quantity, of_y: sympy.Expr, of_x: sympy.Expr) -> Separable | None:
    """Separates y' ∝ a² − u², a² + u² or a⁴ − u⁴, as in quadratic drag and radiative cooling."""
    powers = [each for each in of_y.atoms(sympy.Pow) if each.has(level)]
    if len(powers) != 1 or powers[0].exp not in (2, 4) or powers[0].base.diff(level) != 1:
        return None
    (u, degree), row = powers[0].args, linear_row(of_y, powers)
    if row is None or row[1].has(level) or row[1] == 0:
        return None
    ratio = tidy(-row[1] / row[0][0])
    sign = -1 if sign_of(ratio) < 0 else 1
    root = (sign * ratio) ** (1 / degree)
    root = smallest([root, sympy.powdenest(root, force=True)])
    if sign < 0:
        integral = sympy.atan(u / _ROOT) / _ROOT
        return Separable(level, _ROOT**2 + u**2, of_x * row[0][0], integral, root, True) if degree == 2 else None
    integral = sympy.log((_ROOT + u) / (_ROOT - u)) + (2 * sympy.atan(u / _ROOT) if degree == 4 else 0)
    integral = sympy.Add(*(term / (degree * _ROOT ** (degree - 1)) for term in sympy.Add.make_args(integral)))
    return Separable(level, _ROOT**degree - u**degree, -of_x * row[0][0], integral, root, degree == 2)


def _of_two_factors(level: Quantity, of_y: sympy.Expr, of_x: sympy.Expr, work: Working) -> Separable | None:
    """Separates y' ∝ (ay + b)(cy + d), as in logistic growth or a reaction of the second order."""
    scale, product = (of_y if of_y.is_Mul else sympy.factor(of_y)).as_independent(level, as_Add=False)
    factors = (product.base,) * 2 if product.is_Pow and product.exp == 2 else sympy.Mul.make_args(product)
    lines = [line for each in factors if (line := linear_parts(each, level))]
    if len(lines) != 2 or len(factors) != 2:
        return None
    (a, b), (c, d) = lines
    if work.cases.are_equal(-b / a, -d / c):
        return Separable(level, c / a * factors[0] ** 2, of_x * scale, -1 / (c * factors[0]), is_quadratic=True)
    integral = sympy.log(factors[0] / factors[1]) / tidy(a * d - b * c)
    return Separable(level, product, of_x * scale, integral, is_quadratic=True)


def _in_general(level: Quantity, of_y: sympy.Expr, of_x: sympy.Expr) -> Separable | None:
    """Integrates 1/of_y term by term, or by partial fractions in y or in √y."""
    terms = sympy.Add.make_args(sympy.expand_mul(1 / of_y, deep=False))
    integral = None
    if all(linear_parts(each.as_independent(level, as_Add=False)[1].as_base_exp()[0], level) for each in terms):
        integral = antiderivative(sympy.Add(*terms), level)
    u = sympy.Dummy(positive=True)
    for inner, back in ((u, level), (u**2, sympy.sqrt(level))):
        integrand, masks = masked(inner.diff(u) / of_y.xreplace({level: inner}), lambda part: not part.has(u))
        if integral is None and integrand.is_rational_function(u):
            found = antiderivative(sympy.apart(integrand, u).xreplace(masks), u)
            integral = None if found is None else found.xreplace({u: back})
    integral = integral or antiderivative(1 / of_y, level)
    return None if integral is None else Separable(level, of_y, of_x, _by_terms(integral, level))


def _by_terms(integral: sympy.Expr, level: Quantity) -> sympy.Expr:
    """Opens brackets so that each logarithm is a term of its own, whose two limits can then be joined into one."""
    if integral.is_Add:
        return sympy.Add(*(_by_terms(each, level) for each in integral.args))
    factor, varying = integral.as_independent(level, as_Add=False)
    return sympy.Add(*(_by_terms(factor * each, level) for each in varying.args)) if varying.is_Add else integral


def integrated(parts: Separable, condition: Step, work: Working, wants_formula: bool) -> Implicit:
    """Integrates from the initial condition to an implicit solution.

    If an explicit formula is wanted and found, it also becomes `work.form`.
    """
    function, x, level = work.function, work.function.coordinate, parts.level
    value, start = sorted(condition.sides, key=lambda side: not isinstance(side, FunctionValue))
    y, root = function.everywhere, sympy.S.Zero
    if parts.root is not None:
        is_named = parts.root.is_Add and linear_row(parts.root, variables_in(parts.root))
        known = parts.root if is_named else work.namer.found_by_balance(parts.root)
        root = work.named(parts.root, f"{function.spelling().base}_inf", "a", "b") if known is None else known
        parts = replace(parts, of_level=parts.of_level.xreplace({_ROOT: root}))
    integral = parts.integral.xreplace({_ROOT: root})
    left = _tidy_logarithms(Between(integral, level, start, level).difference())
    factor, varying = parts.of_coordinate.as_independent(x, as_Add=False)
    passed = Between(antiderivative(varying, x), x, value.point, x).difference()
    left = sympy.factor_terms(left) if any(each.as_coeff_Mul()[0].q > 4 for each in left.args if left.is_Add) else left
    right = tidy(factor) * passed
    if not parts.is_quadratic and all(side.could_extract_minus_sign() for side in (left, right)):
        left, right = -left, -right
        parts, integral, factor = replace(parts, of_level=-parts.of_level), -integral, -factor
    limits = (
        sympy.Integral(1 / parts.of_level, (level, start, y)),
        factor * sympy.Integral(varying, (x, value.point, x)),
    )
    proof = (((integral.diff(level) * parts.of_level).xreplace({level: y}), sympy.S.One),)
    parted = _partial_fractions(integral, 1 / parts.of_level, level)
    fractions = () if parted is None else tuple(each.xreplace({level: y}) for each in (1 / parts.of_level, parted))
    inner = sympy.sqrt(level) if integral.has(sympy.log) and parts.of_level.has(sympy.sqrt(level)) else None
    rule = ImplicitSolution(work.equation, condition, limits, fractions, inner, parts.cases, proof=proof)
    line = work.line(rule, left.xreplace({level: y}), right)
    if wants_formula and (form := _explicit(parts, left, right, start, root)) is not None:
        work.solved(SolvedForFunction(line), form)
    return Implicit(level, (left, right), parts.of_level, start, line)


def _partial_fractions(integral: sympy.Expr, integrand: sympy.Expr, level: Quantity) -> sympy.Expr | None:
    """The integrand as partial fractions, recovered from its integral. None unless that has several terms and a log."""
    pieces = waves_of(integral.replace(sympy.log, _parted_logarithm), level)
    if len(pieces) < 2 or not integral.has(sympy.log) or not integrand.is_rational_function(level):
        return None
    terms = [weight * _slope_of(piece, level) for piece, weight in pieces.items()]
    shared = sympy.Mul(*set.intersection(*(set(sympy.Mul.make_args(each)) for each in terms)))
    parted = shared * sympy.Add(*(each / shared for each in terms))
    return None if parted == integrand else parted


def _slope_of(piece: sympy.Expr, level: Quantity) -> sympy.Expr:
    if isinstance(piece, sympy.atan):
        top, bottom = sympy.fraction(piece.args[0])
        return bottom * top.diff(level) / (top**2 + bottom**2)
    return piece.diff(level)


def _parted_logarithm(argument: sympy.Expr) -> sympy.Expr:
    top, bottom = sympy.fraction(argument)
    return sympy.log(top) - sympy.log(bottom)


def _tidy_logarithms(difference: sympy.Expr) -> sympy.Expr:
    return difference.replace(sympy.log, lambda inner: sympy.log(tidy(inner)))


def _explicit(
    parts: Separable, left: sympy.Expr, right: sympy.Expr, start: sympy.Expr, root: sympy.Expr
) -> sympy.Expr | None:
    level = parts.level
    if parts.is_quadratic and parts.of_level == root**2 - level**2:
        wave = sympy.tanh(tidy(root * right))
        return root * (start + root * wave) / (root + start * wave)
    if parts.is_quadratic and parts.of_level == root**2 + level**2:
        return root * sympy.tan(tidy(root * right) + sympy.atan(start / root))
    form = isolate(left, right, level)
    return None if form is None or new_arcs(form, (left, right)) else tidy(form)
