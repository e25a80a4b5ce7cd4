"""The general solution of one differential equation, by the methods that are taught for working by hand."""

from dataclasses import dataclass, field

import sympy

from derive.model.dimensions import dimension_of
from derive.model.functions import Function, FunctionValue
from derive.model.quantities import IntegrationConstant, Quantity
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.structure import linear_row, sign_of, smallest, with_signs
from derive.solver.algebra.tidy import tidy
from derive.solver.calculus.bessel import by_singular_point
from derive.solver.calculus.characteristic import by_characteristic_equation
from derive.solver.calculus.integrals import antiderivative, of_pure_numbers
from derive.solver.calculus.integrating_factor import by_integrating_factor, without_vanishing_slopes
from derive.solver.calculus.working import Working
from derive.solver.naming import Namer
from derive.solver.rules.general_solution import Exponentials, Separation
from derive.solver.steps import Sides

_SAFE_METHODS = (
    "nth_linear_constant_coeff_homogeneous", "nth_linear_constant_coeff_undetermined_coefficients", "1st_linear",
    "nth_linear_euler_eq_homogeneous", "nth_linear_euler_eq_nonhomogeneous_undetermined_coefficients",
    "nth_order_reducible",
)  # fmt: skip


@dataclass
class Family:
    """The solutions of a differential equation, and how they were found."""

    form: sympy.Expr
    constants: list[Quantity]
    separation: Separation | None = None
    exponentials: Exponentials | None = None
    integrals: list[Sides] = field(default_factory=list)
    """The lower derivatives, where they are found by integrating."""
    may_end: bool = False
    """Whether the formula goes on past the point where it stops solving the equation, as (a − t)² does past t = a."""


def worked_out(work: Working, order: int, highest: sympy.Expr) -> bool:
    """Solves a linear equation step by step, into `work`. False if no method fits, or if one line is enough."""
    function, x = work.function, work.function.coordinate
    lower = [function.slope(x, each) for each in range(order)]
    if any(value not in lower for value in highest.atoms(FunctionValue)) or not highest.has(*lower):
        return False
    steady = without_vanishing_slopes(highest, work) if linear_row(highest, lower) else highest
    if (row := linear_row(steady, lower)) is None:
        return False
    weights, forcing = [-each for each in row[0]], row[1]
    if not any(each.has(x) for each in weights):
        is_short = order == 1 or (order == 2 and weights[1] == 0 and sign_of(tidy(weights[0])) < 0)
        if is_short and not forcing.has(x) and steady == highest:
            return False
        if by_characteristic_equation(work, weights, forcing):
            return True
    if order == 1:
        return forcing != 0 and by_integrating_factor(work, 1, weights[0], forcing)
    if order == 2 and weights[0] == 0:
        return by_integrating_factor(work, 2, weights[1], forcing)
    return order == 2 and by_singular_point(work, weights[1], weights[0], forcing)


def general_solution(function: Function, order: int, highest: sympy.Expr, namer: Namer) -> Family | None:
    """Solves y⁽ⁿ⁾ = `highest`, where n is the `order`. None if it has to be solved numerically."""
    lower = [function.slope(function.coordinate, each) for each in range(order)]
    if any(value not in lower for value in highest.atoms(FunctionValue)):
        return None
    if not highest.has(*lower):
        return _by_integration(function, order, highest, namer)
    row = linear_row(highest, lower)
    if (
        row
        and order <= 2
        and not any(row[0][1:])
        and not any(part.has(function.coordinate) for part in (*row[0], row[1]))
    ):
        return _by_exponentials(function, order, highest, row[0][0], row[1], namer)
    if order == 1 and (separated := _by_separation(function, highest, namer)):
        return separated
    if row and (order == 1 or row[0][0] == 0 or not any(each.has(function.coordinate) for each in row[0])):
        return _by_sympy(function, order, highest, namer)
    return None


def _by_integration(function: Function, order: int, highest: sympy.Expr, namer: Namer) -> Family | None:
    x = function.coordinate
    particulars = [highest]
    for _ in range(order):
        if (integral := antiderivative(particulars[-1], x)) is None:
            return None
        particulars.append(of_pure_numbers(integral, function))
    solution, free = Family(highest, []), sympy.S.Zero
    if order == 1:
        solution.separation = Separation(sympy.S.One, highest, are_worth_a_line=highest.has(x))
    for remaining, particular in zip(range(order - 1, -1, -1), particulars[1:], strict=True):
        dimension = function.unit.dimension / x.unit.dimension**remaining
        solution.constants.append(namer.constant(dimension, function.in_celsius and not remaining))
        free = antiderivative(free, x) + solution.constants[-1]
        solution.form = particular + free
        if remaining:
            solution.integrals.append((function.slope(x, remaining), solution.form))
    return solution


def _by_exponentials(
    function: Function, order: int, highest: sympy.Expr, slope: sympy.Expr, forcing: sympy.Expr, namer: Namer
) -> Family | None:
    """Solves y' or y'' = slope·y + forcing, where both are constant."""
    x, slope = function.coordinate, tidy(slope)
    sign = sign_of(slope)
    if order == 2 and sign == 0:
        return None
    steady = tidy(-forcing / slope)
    steady = (steady != 0 and namer.known_group(steady)) or steady
    y, separation = function.everywhere, None
    if order == 2:
        root = sympy.sqrt(sign * slope)
        rate = namer.group(smallest([root, with_signs(sympy.powdenest, root)]), ("m", "k", "mu"), function)
        waves = [sympy.exp(rate * x), sympy.exp(-rate * x)] if sign > 0 else [sympy.cos(rate * x), sympy.sin(rate * x)]
        coefficient = sign * rate**2
    else:
        is_time = sign < 0 and x.unit.dimension.is_only("s") and not (-slope).is_Atom
        if is_time:
            rate = -1 / namer.group(tidy(-1 / slope), ("tau",), function)
            steady = _abbreviated_steady_value(steady, function, namer)
        else:
            rate = sign * namer.group(sign * slope, ("k", "m", "mu"), function) if sign else slope
        waves, coefficient = [sympy.exp(rate * x)], rate
        factor, bracket = highest.as_independent(y, as_Add=False)
        # A decaying function is written as y − steady. A growing one keeps the author's bracket.
        parts = (y - steady, rate) if sign < 0 else (bracket, factor)
        separation = Separation(*parts, are_worth_a_line=not is_time)
    constants = [namer.constant(function.unit.dimension) for _ in waves]
    form = steady + sympy.Add(*(constant * wave for constant, wave in zip(constants, waves, strict=True)))
    return Family(form, constants, separation, Exponentials(order, sign, rate, coefficient, steady))


def _abbreviated_steady_value(steady: sympy.Expr, function: Function, namer: Namer) -> sympy.Expr:
    """The steady value, abbreviated if it has a sum in a denominator, since it will stand inside two more fractions.

    A temperature is never abbreviated, because the new quantity's kind would not be known.
    """
    is_tall = any(each.exp.is_negative and each.base.is_Add for each in steady.atoms(sympy.Pow))
    if not is_tall or function.is_temperature or steady.has(IntegrationConstant, FunctionValue):
        return steady
    if (declared := namer.declared_group(steady, signed=True)) is not None:
        return declared
    name = namer.symbol(steady, (f"{function.name.partition('_')[0]}_inf",), function, signed=sign_of(steady) <= 0)
    return namer.define(name, steady, function, is_announced=True).left


def _by_separation(function: Function, highest: sympy.Expr, namer: Namer) -> Family | None:
    """Solves a separable equation of the first order, or returns None.

    Unless the constant multiplies an exponential, it is the function's initial value, which settles every sign.
    """
    x, y = function.coordinate, function.everywhere
    level = Quantity(
        function.name, function.unit.text, kind=function.quantity_kind if function.is_temperature else None
    )
    is_under_root = any(power.base.has(y) and not power.exp.is_Integer for power in highest.atoms(sympy.Pow))
    level.positive = (function.is_temperature and not function.in_celsius) or is_under_root
    parted = sympy.expand_power_base(sympy.factor_terms(highest.xreplace({y: level})), force=True)
    of_x, of_y = parted.as_independent(level, as_Add=False)
    if of_y.has(x) or (left := antiderivative(1 / of_y, level)) is None or (right := antiderivative(of_x, x)) is None:
        return None
    trial, right = Quantity("constant"), of_pure_numbers(right, function)
    scale, varying = left.as_independent(level, as_Add=False)
    is_exponential = isinstance(varying, sympy.log)
    if is_exponential:
        form, dimension = (
            isolate(varying.args[0], trial * sympy.exp(right / scale), level),
            dimension_of(varying.args[0]),
        )
    else:
        start = left.xreplace({level: trial}) - right.xreplace({x: function.over[0]})
        form = None if left.has(sympy.log) else isolate(varying, sympy.expand((right + start) / scale), level)
        dimension = function.unit.dimension
    if form is None:
        return None
    constant = namer.constant(dimension, function.in_celsius and not is_exponential)
    constant.positive = level.positive and not is_exponential
    separation = Separation(of_y.xreplace({level: y}), of_x)
    return Family(form.xreplace({trial: constant}), [constant], separation, may_end=not is_exponential)


def _by_sympy(function: Function, order: int, highest: sympy.Expr, namer: Namer) -> Family | None:
    """Solves by `dsolve`, with exact methods only: left to choose, it may return a truncated series."""
    x, y = function.coordinate, sympy.Function("y")

    def solved(right: sympy.Expr, variable: sympy.Symbol) -> sympy.Expr | None:
        equation = y(variable).diff(variable, order) - right
        method = next((each for each in sympy.classify_ode(equation, y(variable)) if each in _SAFE_METHODS), None)
        return sympy.dsolve(equation, y(variable), hint=method).rhs if method else None

    plain = highest.xreplace({function.slope(x, each): y(x).diff(x, each) for each in range(order)})
    form = with_signs(solved, plain, x)
    if form is None or form.has(sympy.Integral, sympy.I, sympy.Piecewise, sympy.Abs, sympy.re, sympy.atan2):
        return None
    if any(not power.exp.is_Integer and sign_of(power.base) != 1 for power in form.atoms(sympy.Pow)):
        return None  # the character of the solution depends on the numbers
    symbols = [sympy.Symbol(f"C{each + 1}") for each in range(order)]
    row = linear_row(of_pure_numbers(sympy.expand(form, power_exp=False), function), symbols)
    if row is None:
        return None
    constants = [namer.constant(function.unit.dimension / dimension_of(wave)) for wave in row[0]]
    waves = (constant * wave for constant, wave in zip(constants, row[0], strict=True))
    return Family(tidy(row[1]) + sympy.Add(*waves), constants)
