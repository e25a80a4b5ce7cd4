"""Which temperature scale a sum is on, and the conversion of a sum or a comparison that mixes two."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import sympy

from derive.model.functions import Applied, FunctionValue, Peak
from derive.model.kinds.comparisons import Sides, terms_of
from derive.model.kinds.naming import LIKELY_ABSOLUTE, Kind
from derive.model.quantities import KELVIN_SHIFT, Constant, Quantity
from derive.model.tables.look_ups import LookUp
from derive.model.units.unit import TEMPERATURE

KindOf = Callable[[Quantity], Kind]


def own_kind(quantity: Quantity) -> Kind:
    return quantity.quantity_kind


@dataclass(frozen=True)
class Zeros:
    """How many temperatures of each scale a sum holds on balance: 1 for ϑ or a mean, 0 for ϑ₂ − ϑ₁, 2 for ϑ₁ + ϑ₂."""

    celsius: sympy.Rational = sympy.S.Zero
    kelvin: sympy.Rational = sympy.S.Zero

    @property
    def total(self) -> sympy.Rational:
        return self.celsius + self.kelvin


def plain_terms(expression: sympy.Expr) -> Iterator[tuple[sympy.Rational, Quantity]]:
    """The terms of a sum that are just a number times a temperature or a difference, as (number, quantity)."""
    for term in sympy.Add.make_args(expression):
        number, rest = term.as_coeff_Mul()
        if isinstance(rest, Peak | LookUp) or (isinstance(rest, FunctionValue) and not rest.order):
            rest = rest.args[0]
        if isinstance(rest, Quantity):
            yield from [(number, rest)] if rest.unit.dimension == TEMPERATURE else ()
        elif (case := _first_case(rest)) is not None:
            yield from ((number * inner, quantity) for inner, quantity in plain_terms(case))


def _first_case(expression: sympy.Expr) -> sympy.Expr | None:
    """The case that stands for a Max, Min or Piecewise, whose cases all get the first's scale; or a formula's body."""
    if isinstance(expression, sympy.Max | sympy.Min):
        return next((each for each in expression.args if each != 0), None)
    if isinstance(expression, sympy.Piecewise):
        return expression.args[0].expr
    return expression.written_out() if isinstance(expression, Applied) else None


def other_terms(expression: sympy.Expr) -> list[sympy.Expr]:
    return [term for term in terms_of([expression]) if not any(plain_terms(term))]


def zeros_of(expression: sympy.Expr, kind_of: KindOf = own_kind) -> Zeros:
    celsius = kelvin = sympy.S.Zero
    ice_points = []
    for number, quantity in plain_terms(expression):
        if quantity == KELVIN_SHIFT:
            celsius, kelvin = celsius - number, kelvin + number
        elif quantity.is_ice_point:
            ice_points.append(number)
        elif kind_of(quantity) is Kind.TEMPERATURE:
            celsius, kelvin = (celsius + number, kelvin) if quantity.unit.offset else (celsius, kelvin + number)
    for number in ice_points:
        # An author's own 273 K converts a Celsius temperature to which it is added, and is otherwise a temperature.
        celsius, kelvin = celsius - number * bool(celsius * number > 0), kelvin + number
    return Zeros(celsius, kelvin)


def difference_of(sides: Sides) -> list[sympy.Expr]:
    """Each later side minus the first. A single side is returned as it is."""
    return [side - sides[0] for side in sides[1:]] or list(sides)


def is_absolute(expression: sympy.Expr) -> bool:
    """Whether a sum is surely a temperature in kelvins, and so above zero."""
    taken_away = (quantity for number, quantity in plain_terms(expression) if number < 0)
    return zeros_of(expression) == Zeros(kelvin=sympy.S.One) and all(
        each.kind_is_sure or (isinstance(each, Constant) and each.value < LIKELY_ABSOLUTE / 3) for each in taken_away
    )


def on_one_scale(sides: Sides) -> Sides:
    """The sides with 273.15 added or subtracted wherever °C meets kelvins. The first side keeps its scale."""
    if len(sides) == 1:
        zeros = zeros_of(sides[0])
        is_mixed = zeros.celsius and zeros.kelvin and zeros.total in (0, 1, -1)
        return (sides[0] + zeros.celsius * KELVIN_SHIFT,) if is_mixed else sides
    if sides[0] != 0 and not zeros_of(sides[0]).total:
        sides = (*on_one_scale(sides[:1]), *sides[1:])
    converted = [sides[0]]
    for side in sides[1:]:
        zeros = zeros_of(side - sides[0])
        if zeros.celsius and not zeros.total and side == 0:
            converted[0] -= zeros.celsius * KELVIN_SHIFT
        converted.append(side + zeros.celsius * KELVIN_SHIFT if not zeros.total and side != 0 else side)
    return tuple(converted)


def in_kelvins(expression: sympy.Basic, shift: sympy.Expr = KELVIN_SHIFT, every: bool = False) -> sympy.Basic:
    """The expression with `shift` added to each Celsius temperature, or to `every` one, and earlier shifts removed."""
    if expression == KELVIN_SHIFT:
        return sympy.S.Zero
    if isinstance(expression, Quantity | FunctionValue | Peak | LookUp):
        moves = any(each.in_celsius or (every and each.is_temperature) for _, each in plain_terms(expression))
        return expression + shift if moves else expression
    if isinstance(expression, sympy.Integral | sympy.Sum):
        return expression.func(in_kelvins(expression.function, shift, every), *expression.limits)
    if isinstance(expression, sympy.Derivative):
        return sympy.Derivative(in_kelvins(expression.expr, shift, every), *expression.variable_count)
    if not expression.args:
        return expression
    return expression.func(*(in_kelvins(each, shift, every) for each in expression.args))
