"""How a teacher would see a term that sympy has flattened: its brackets, its numbers and what goes under the bar."""

import math
from collections import Counter
from decimal import Decimal

import sympy

from derive.errors import ModelError
from derive.model.dimensions import dimension_of
from derive.model.functions import Applied, Differential, FunctionValue
from derive.model.quantities import Quantity, quantities_in
from derive.model.units.unit import PURE_NUMBER
from derive.sheet.arithmetic.numbers import MOST_DIGITS, bare_number
from derive.sheet.maths import notation as n
from derive.sheet.maths import ordering
from derive.sheet.maths.style import Style


def is_negative(exponent: sympy.Expr) -> bool:
    return bool(exponent.is_Rational and exponent < 0)


def is_below(power: sympy.Pow) -> bool:
    return is_negative(power.exp)


def is_upside_down(base: sympy.Expr, exponent: sympy.Expr) -> bool:
    """Whether a root reads better with its radicand inverted: √(1/a) as 1/√a, and 1/√(a/b) as √(b/a)."""
    if exponent == sympy.S.Half:
        return bool(sympy.numer(base) == 1)
    return bool(exponent == -sympy.S.Half and sympy.denom(base) != 1)


def is_mixed(terms: sympy.Expr) -> bool:
    return len({bool(term.as_coeff_Mul()[0] < 0) for term in terms.args}) == 2


def has_power(expression: sympy.Expr, degree: int) -> bool:
    """Whether a root of this degree undoes a power, as in a radiation balance."""
    in_units = any(abs(each.unit.dimension.power_of("K")) == degree for each in quantities_in(expression))
    return in_units or any(power.exp == degree for power in expression.atoms(sympy.Pow))


def has_dimension(expression: sympy.Expr) -> bool:
    try:
        return dimension_of(expression) != PURE_NUMBER
    except ModelError:
        return False


def stands_apart(factor: sympy.Expr, over_simple: bool) -> bool:
    """Whether a factor is written after the fraction rather than in its numerator."""
    if ordering.rank(factor) == ordering.OPERATOR:
        return not (isinstance(factor, Differential) and isinstance(factor.args[0], FunctionValue))
    is_tall = any(is_below(power) for power in factor.atoms(sympy.Pow)) and not isinstance(factor, Applied)
    is_tall |= isinstance(factor, sympy.Function) and any(number.q > 1 for number in factor.atoms(sympy.Rational))
    return over_simple and (isinstance(factor, sympy.exp) or is_tall)


def content(terms: sympy.Expr, style: Style) -> sympy.Rational:
    """The number that sympy multiplied into a bracket: 2 for 2a + 2b + 8δ, 1/2 for a/2 + b/2."""
    if (multiple := style.multiple_of_typed(terms)) is not None:
        return multiple
    numbers = [term.as_coeff_Mul()[0] for term in terms.args]
    if not all(each.is_Rational for each in numbers):
        return sympy.S.One
    if len({abs(each) for each in numbers}) == 1:
        return abs(numbers[0])
    return (
        sympy.Integer(math.gcd(*(each.p for each in numbers))) if all(each.q == 1 for each in numbers) else sympy.S.One
    )


def _has_fractions(terms: sympy.Expr) -> bool:
    return not all(term.as_coeff_Mul()[0].is_Integer for term in sympy.Add.make_args(terms))


def repeats_a_factor(power: sympy.Expr, product: sympy.Expr) -> bool:
    """Whether the power's base is a multiple of another factor's base, as in (1 − x)(3 − 3x)³."""
    base, exponent = power.as_base_exp()
    others = (each.as_base_exp()[0] for each in sympy.Mul.make_args(product) if each != power)
    return bool(exponent.is_Integer) and base.primitive()[1] in others


def with_brackets(expression: sympy.Expr, style: Style) -> list[sympy.Expr]:
    """The terms, with the brackets that sympy opened put back: (ϑ₁ + ϑ₂)/2 − ϑ_a, and 1/α + (ϑ − 20 °C)."""
    terms = list(sympy.Add.make_args(expression))
    has_slope = any(value.order for value in expression.atoms(FunctionValue))  # each term keeps its coefficient
    if len(terms) > 1 and not has_slope and (shared := content(expression, style)) != 1:
        clears_fractions = _has_fractions(expression / shared) and not _has_fractions(expression)
        return terms if clears_fractions else [sympy.Mul(shared, expression / shared, evaluate=False)]
    for offset in (each for each in style.offsets if -each in terms and len(terms) > 2):
        alike = [term for term in terms if isinstance(term, Quantity | FunctionValue) and _is_like(term, offset)]
        if len(alike) == 1:
            terms = [*(term for term in terms if term not in (alike[0], -offset)), alike[0] - offset]
    plain = {term: abs(term.as_coeff_Mul()[0]) for term in terms if isinstance(term.as_coeff_Mul()[1], Quantity)}
    for share, count in Counter(plain.values()).items():
        if count > 1 and share != 1:
            group = [term for term in plain if plain[term] == share]
            terms = [term for term in terms if term not in group]
            terms.append(sympy.Mul(share, sympy.Add(*group) / share, evaluate=False))
    return terms


def _is_like(value: Quantity | FunctionValue, offset: Quantity) -> bool:
    quantity = value.function if isinstance(value, FunctionValue) else value
    return quantity.unit.dimension == offset.unit.dimension and quantity.quantity_kind is offset.quantity_kind


def as_decimal(fraction: sympy.Rational) -> Decimal | None:
    return Decimal(fraction.p) / Decimal(fraction.q) if 10**12 % fraction.q == 0 else None


def written_fraction(fraction: sympy.Rational) -> tuple[n.Num | None, n.Num | None]:
    """What goes above and below the bar: 3/8, 16/15 and 5/384 stay fractions, 11/10 is 1.1 and 10/37 is 1/3.7."""
    top, bottom = Decimal(fraction.p), Decimal(fraction.q)
    if fraction.p != 1 and fraction.q > 4:
        if (above := as_decimal(fraction)) is not None:
            if len(above.normalize().as_tuple().digits) <= len(f"{fraction.p}{fraction.q}"):
                top, bottom = above, Decimal(1)
        elif (
            fraction.q > 12
            and not (fraction.p >= 16 and fraction.p.bit_count() == 1)
            and (fraction.p > 9 or (fraction.p in (2, 5) and fraction.q < 10 * fraction.p))
            and (below := as_decimal(1 / fraction)) is not None
        ):
            top, bottom = Decimal(1), below
    if _digits(top) > MOST_DIGITS or _digits(bottom) > MOST_DIGITS:
        top, bottom = top / bottom, Decimal(1)
    return None if top == 1 else bare_number(top), None if bottom == 1 else bare_number(bottom)


def written_exponent(exponent: sympy.Rational) -> n.Node | None:
    """A decimal such as 0.25 or 1.85, where that is as short as the fraction."""
    written = as_decimal(exponent) if exponent.q > 2 else None
    return bare_number(written) if written is not None and _digits(written) <= max(3, len(str(exponent.q))) else None


def _digits(value: Decimal) -> int:
    return len(value.normalize().as_tuple().digits)
