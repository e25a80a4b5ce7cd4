"""A complex number as students type it: 3 + j4, (3 − 4j) Ω, 5∠53° or 5 e^(j53°)."""

import cmath
import math
from dataclasses import dataclass, replace

from derive.check.parse.tree import E, InUnit, Reading, lone_number, unfenced, value_of
from derive.check.parse.units import units_at
from derive.sheet.maths import notation as n

_FULL_TURN = 360


@dataclass(frozen=True)
class TypedComplex:
    """The parts of a typed complex number. Each is a number with its sign and unit."""

    magnitude: n.Node
    angle: n.Node
    real: n.Node | None = None
    imaginary: n.Node | None = None
    """With `real`, set only for the form a + jb. The magnitude and angle are then computed, and rounded to match."""


def typed_complex(side: n.Node) -> TypedComplex | None:
    """Splits a side into the parts of a complex number. None unless the side is one such number and nothing else."""
    unit = side.factors[1] if isinstance(side, InUnit) else None
    inner = unfenced(side.factors[0] if isinstance(side, InUnit) else side)
    unit = unit if isinstance(unit, Reading) else None
    match inner:
        case n.Polar((n.Num() | Reading() as size, _, angle)) if lone_number(angle):
            return TypedComplex(_in_unit(size, unit), _within_half_a_turn(angle))
        case n.Product((n.Num() | Reading() as size, n.Power(base, exponent))) if base == E:
            turn = _imaginary(*_terms(exponent)[0]) if len(_terms(exponent)) == 1 else None
            return TypedComplex(_in_unit(size, unit), _within_half_a_turn(_signed(*turn))) if turn else None
    return _rectangular(_terms(inner), unit)


def _terms(node: n.Node) -> list[tuple[str, n.Node]]:
    node = unfenced(node)
    return list(node.terms) if isinstance(node, n.Sum) else [("+", node)]


def _imaginary(sign: str, term: n.Node) -> tuple[str, n.Num | Reading] | None:
    """The sign and the coefficient of a term such as j4 or 4j. None for any other term."""
    match term:
        case n.Product((n.Num() | Reading() as size, other)) | n.Product((other, n.Num() | Reading() as size)):
            return (sign, size) if other == n.J else None
    return (sign, n.Num("1")) if term == n.J else None


def _rectangular(terms: list[tuple[str, n.Node]], unit: Reading | None) -> TypedComplex | None:
    imaginary = [found for each in terms if (found := _imaginary(*each))]
    real = [(sign, term) for sign, term in terms if isinstance(term, n.Num | Reading)]
    if len(imaginary) != 1 or len(real) > 1 or len(terms) > 1 + len(real):
        return None
    parts = [*(real or [("+", n.Num("0"))]), *imaginary]
    units = {(each.unit, each.factor) for _, each in parts if isinstance(each, Reading)}
    if len(units) > 1:
        return None
    unit = unit or next((each for _, each in parts if isinstance(each, Reading)), None)
    numbers = [each.number if isinstance(each, Reading) else each for _, each in parts]
    value = complex(
        *(value_of(each) * (-1 if sign == "-" else 1) for (sign, _), each in zip(parts, numbers, strict=True))
    )
    last_places = [each.exponent - len(each.digits.partition(".")[2]) for each in numbers if value_of(each)]
    if not 0 < abs(value) < math.inf:
        return None
    place = min(max(last_places), math.floor(math.log10(abs(value))) - 1)
    degrees = math.degrees(cmath.phase(value))
    angle_place = min(math.ceil(math.log10(math.degrees(10.0**place / abs(value))) - 0.15), 0)
    return TypedComplex(
        _in_unit(_to_place(abs(value), place), unit),
        _signed("-" if degrees < 0 else "+", _in_degrees(_to_place(abs(degrees), angle_place))),
        *(_signed(sign, _in_unit(each, unit)) for (sign, _), each in zip(parts, numbers, strict=True)),
    )


def _to_place(value: float, place: int) -> n.Num:
    return n.Num(f"{value:.{-place}f}") if place <= 0 else n.Num(f"{value / 10.0**place:.0f}", place)


def _in_unit(number: n.Num | Reading, unit: Reading | None) -> n.Num | Reading:
    return replace(unit, number=number) if unit and isinstance(number, n.Num) else number


def _in_degrees(number: n.Num) -> Reading:
    return next(units_at("°", 0, frozenset())).after(number)


def _signed(sign: str, number: n.Node) -> n.Node:
    return n.Sum((("-", number),)) if sign == "-" else number


def _within_half_a_turn(angle: n.Node) -> n.Node:
    """Brings an angle in degrees into the range from −180° to 180°: 323° becomes −37°."""
    sign, number = _terms(angle)[0]
    if (
        not isinstance(number, Reading)
        or number.unit != "°"
        or not _FULL_TURN / 2 < value_of(number.number) <= _FULL_TURN
    ):
        return unfenced(angle)
    rest = _to_place(_FULL_TURN - value_of(number.number), -len(number.number.digits.partition(".")[2]))
    return _signed("+" if sign == "-" else "-", _in_degrees(rest))
