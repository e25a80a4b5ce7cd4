"""Finds Celsius temperatures where only an absolute one or a difference makes sense.

Some laws do count from 0 °C: a fit such as 1 + αϑ, or the heat content m c ϑ. The coefficient tells which is meant.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import sympy

from derive.model.functions import FunctionValue, Peak
from derive.model.kinds.comparisons import Sides, comparisons_in, terms_of, written_out
from derive.model.kinds.naming import LIKELY_ABSOLUTE, Kind
from derive.model.kinds.scales import Zeros, difference_of, in_kelvins, other_terms, plain_terms, zeros_of
from derive.model.quantities import Constant, Quantity, quantities_in
from derive.model.subjects import calls_for_kelvins
from derive.model.tables.look_ups import LookUp
from derive.model.units.unit import TEMPERATURE

_HIGHEST_ZERO = 400.0
_LIKELY_A_RISE = 60.0


@dataclass(frozen=True)
class Lone:
    """A temperature that is multiplied or raised to a power without another temperature being subtracted from it."""

    temperature: sympy.Expr
    zeros: Zeros
    power: sympy.Expr
    beside: tuple[sympy.Expr, ...]
    """The factors that multiply the temperature."""
    has_intercept: bool
    """Whether its term is added to one without a temperature, as in a fit."""


def lone_temperatures(term: sympy.Expr, beside: Sides = (), has_intercept: bool = False) -> Iterator[Lone]:
    factors = sympy.Mul.make_args(term)
    for factor in factors:
        others = (*beside, *(each for each in factors if each is not factor))
        base, power = (factor.base, factor.exp) if factor.is_Pow else (factor, sympy.S.One)
        if (zeros := zeros_of(base)).total and not _has_own_zero(base, power):
            yield Lone(base, zeros, power, others, has_intercept)
        if base.is_Add:
            yield from _lone_in_sum(base, others)
        elif isinstance(base, sympy.Integral | sympy.Sum):
            yield from lone_temperatures(base.function, others)
        elif isinstance(base, sympy.Piecewise):
            yield from (each for row in base.args for each in _lone_in_sum(row.expr, others))
        elif isinstance(base, sympy.Max | sympy.Min):
            yield from (each for case in base.args for each in _lone_in_sum(case, others))
        elif not isinstance(base, FunctionValue | Peak | LookUp | sympy.Derivative | sympy.Limit):
            yield from (each for argument in base.args for each in lone_temperatures(argument))
        if not power.is_Atom:
            yield from lone_temperatures(power)


def _lone_in_sum(expression: sympy.Expr, beside: Sides = ()) -> Iterator[Lone]:
    terms = other_terms(expression)
    has_intercept = any(not any(each.unit.dimension == TEMPERATURE for each in quantities_in(t)) for t in terms)
    return (lone for term in terms for lone in lone_temperatures(term, beside, has_intercept))


def _has_own_zero(base: sympy.Expr, power: sympy.Expr) -> bool:
    """Whether the author shifts a Celsius temperature to a zero of their own, as in copper's 235 K + ϑ."""
    terms = list(plain_terms(base))
    sizes = [each.declared_size for number, each in terms if number == 1 and each.declared_size is not None]
    is_celsius = zeros_of(base).celsius > 0 and len(terms) > 1 and power not in (3, 4)
    return is_celsius and any(LIKELY_ABSOLUTE <= size <= _HIGHEST_ZERO for size in sizes)


def _coefficients(*expressions: sympy.Expr) -> list[Quantity]:
    """The quantities that have kelvins in their unit but are not temperatures, such as c in J/(kg·K)."""
    per_kelvin = (each for each in quantities_in(*expressions) if each.unit.dimension.power_of("K"))
    return [each for each in per_kelvin if each.unit.dimension != TEMPERATURE]


def is_absolute_term(term: sympy.Expr) -> bool:
    """Whether the term has a coefficient that takes absolute temperatures, as σ does, and no difference as a factor."""
    has_difference = any(not zeros_of(each).total and any(plain_terms(each)) for each in sympy.Mul.make_args(term))
    return not has_difference and any(calls_for_kelvins(each, term) for each in _coefficients(term))


def celsius_faults(equation: sympy.Tuple, others: Sequence[sympy.Tuple]) -> Iterator[str]:
    """A message for each misuse of a Celsius temperature in the equation. `others` are all the problem's equations."""
    equation = written_out(equation)
    lone = _lone_in_equation(equation)
    for each in (each for each in lone if each.zeros.celsius):
        if misuse := _misuse(each, lone, equation) or _mixed_with(each, others):
            scale = "Fahrenheit" if _is_fahrenheit(each.temperature) else "Celsius"
            yield f"the {scale} temperature {each.temperature} {misuse}"
    for sides in comparisons_in(equation):
        if len(sides) > 1 and (sides == tuple(equation) or all(side != 0 for side in sides)):
            yield from (cause for difference in difference_of(sides) if (cause := _unbalanced(difference)))


def without_mixed_scales(equation: sympy.Tuple) -> sympy.Tuple:
    """Converts an equation to kelvins if it multiplies temperatures of both scales and holds on any single scale.

    A mixing rule m₁T₁ + m₂ϑ₂ = (m₁ + m₂)T is one such. Any other equation is returned as it is.
    """
    lone = [each for each in _lone_in_equation(equation) if each.power == 1]
    if not lone or len({each.in_celsius for each in quantities_in(*equation) if each.is_temperature}) < 2:
        return equation
    shift = sympy.Dummy()
    moved = in_kelvins(equation[0] - equation[1], shift, every=True)
    is_invariant = moved.is_rational_function(shift) and not sympy.cancel(moved).has(shift)
    return sympy.Tuple(*map(in_kelvins, equation)) if is_invariant else equation


def _lone_in_equation(equation: sympy.Tuple) -> list[Lone]:
    return [lone for side in equation for lone in _lone_in_sum(side)]


def _misuse(lone: Lone, every: Sequence[Lone], equation: sympy.Tuple) -> str | None:
    scale = "degF" if _is_fahrenheit(lone.temperature, *_coefficients(equation)) else "degC"
    remedy = (
        f"if the law is absolute, write kelvin({lone.temperature}); if it is a difference, declare it with "
        f'kind="difference"; if it is counted from zero, as in a fit, subtract constant("0 {scale}")'
    )
    if abs(lone.zeros.total) != 1 and len(list(plain_terms(lone.temperature))) > 1 and lone.power != 1:
        return 'adds temperatures and is no mean: declare a rise in K, or with kind="difference"'
    if scale == "degF":
        return f"could count from 0 °F, from 0 °C or from absolute zero: {remedy}"
    if lone.power != 1:
        has_linear_term = any(each.temperature == lone.temperature and each.power == 1 for each in every)
        is_fit = (
            lone.power.is_Integer and lone.power > 1 and (has_linear_term or (lone.has_intercept and lone.power == 2))
        )
        return None if is_fit else f"{'is divided by' if lone.power == -1 else 'is raised to a power'}: {remedy}"
    coefficients = _coefficients(*lone.beside) or _coefficients(*equation)
    if absolute := next((each for each in coefficients if calls_for_kelvins(each, equation)), None):
        return f"stands with {absolute}, which takes an absolute temperature: {remedy}"
    if coefficients or lone.has_intercept or any(map(_is_over_a_difference, lone.beside)):
        return None
    return f"is multiplied as if it were absolute: {remedy}"


def _is_fahrenheit(*expressions: sympy.Expr) -> bool:
    return any("degF" in each.unit.text or "fahrenheit" in each.unit.text for each in quantities_in(*expressions))


def _is_named(quantity: Quantity) -> bool:
    return not isinstance(quantity, Constant)


def typed_conversions(statement: sympy.Basic) -> Iterator[str]:
    """A message for each 5/9 or 459.67 with which the author converts °F by hand, since derive converts it already."""
    for difference in (each for sides in comparisons_in(statement) for each in difference_of(sides)):
        terms = list(plain_terms(difference))
        if named := max((q for _, q in terms if q.in_celsius and _is_fahrenheit(q)), key=_is_named, default=None):
            has_factor = any(abs(number) in (sympy.Rational(5, 9), sympy.Rational(9, 5)) for number, _ in terms)
            if has_factor or any(255 < (each.declared_size or 0) < 256 and not each.unit.offset for _, each in terms):
                yield f"{named} is converted from °F already: write one temperature equal to the other, with no factor"


def _is_over_a_difference(factor: sympy.Expr) -> bool:
    """Whether the factor divides by a temperature step or a shifted temperature: ϑ/(100 K), ϑ/(ϑ + 237.3 K)."""
    base, power = factor.as_base_exp()
    if power != -1 or not any(plain_terms(base)):
        return False
    is_large = isinstance(base, Constant) and base.value >= LIKELY_ABSOLUTE
    return _has_own_zero(base, power) or not (zeros_of(base).total or is_large)


def _mixed_with(lone: Lone, equations: Sequence[sympy.Tuple]) -> str | None:
    """A message if an equation has the same kind of product in kelvins: m c ϑ and m c T cannot be compared."""
    own = {each.unit.dimension for each in _coefficients(*lone.beside)}
    for other in (each for equation in equations for each in _lone_in_equation(equation)):
        theirs = [each for each in _coefficients(*other.beside) if not calls_for_kelvins(each, other.temperature)]
        if other.zeros.kelvin and other.power == lone.power == 1 and own & {each.unit.dimension for each in theirs}:
            return f"is weighed like {other.temperature}, which is absolute: write kelvin({lone.temperature})"
    return None


def unsure_kelvins(statement: sympy.Basic) -> Iterator[str]:
    """A message for each quantity in kelvins whose kind is in doubt and decides whether 273.15 is added."""
    for difference in (each for sides in comparisons_in(statement) for each in difference_of(sides)):
        terms = list(plain_terms(difference))
        celsius, zeros = next((each for _, each in terms if each.in_celsius), None), zeros_of(difference)
        for number, each in terms if celsius else ():
            if each.kind_is_sure or each.unit.offset or each.is_ice_point:
                continue
            size = each.declared_size
            is_opposed = number * zeros.celsius < 0 and (size is None or size >= _LIKELY_A_RISE)
            if (is_opposed and zeros.total) or (each.quantity_kind is Kind.TEMPERATURE and each.signs < 1):
                yield (
                    f"{each} is in {each.unit.text} and {celsius} in {celsius and celsius.unit.text}, and it is not "
                    f'plain whether {each} is a temperature: declare it with kind="temperature" or kind="difference"'
                )


def _unbalanced(difference: sympy.Expr) -> str | None:
    zeros, others = zeros_of(difference), other_terms(difference)
    if not zeros.celsius or not zeros.total:
        return None
    celsius = [each for _, each in plain_terms(difference) if each.in_celsius]
    lone = [each for term in others for each in lone_temperatures(term)]
    if any(map(is_absolute_term, terms_of(others))) or any(each.zeros.kelvin for each in lone):
        name = celsius[0] if celsius else "a temperature"
        return f"{name} is on the Celsius scale, and what it equals is absolute: write kelvin({name})"
    if len(celsius) == 1 and others and not lone and _is_fahrenheit(*celsius, *others):
        return (
            f'{celsius[0]} could count from 0 °F or from 0 °C here: write {celsius[0]} - constant("0 degF"), or '
            'declare it with kind="difference"'
        )
    if len(celsius) > 1 and not lone:
        added = ", ".join(str(each) for each in celsius)
        return (
            f"the sum of the Celsius temperatures {added} is no mean and no difference: declare a rise in K, or with "
            'kind="difference"'
        )
    return None
