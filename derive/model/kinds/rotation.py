"""Decides whether a rate or an angle counts cycles or radians, and converts between them.

A speed in rpm is an angular velocity in P = M n, and a count of turns in v = π D n or n = f/p. Each equation shows
which it means, and the 2π is put in or left out to suit.
"""

import math
from collections.abc import Iterator, Sequence

import sympy

from derive.errors import ModelError
from derive.model.kinds import naming
from derive.model.kinds.comparisons import Sides, comparisons_in
from derive.model.kinds.monomials import Monomial, ratios_in
from derive.model.kinds.naming import Kind
from derive.model.quantities import Constant, Quantity, quantities_in
from derive.model.units.unit import parse_unit

_RADIAN = Constant("1 rad")
_TURN = 2 * sympy.pi
_PER_MINUTE_FACTORS = (9550, 9549, sympy.Rational("9.55"), sympy.Rational("9.549"), sympy.Rational("0.1047"))


def is_open(quantity: Quantity) -> bool:
    """Whether the unit is in revolutions, as rpm is, and the author has not declared the kind."""
    return quantity.unit.counts_turns and not quantity.kind_is_declared


def infer_rates(statements: Sequence[sympy.Basic]) -> None:
    """Sets the kind of each plain rate in 1/s that an equation relates to another quantity by 2π.

    It counts cycles if 2π times it is an angular velocity or gives a power, and radians if it is 2π times a frequency.
    """
    for ratio in (ratio for statement in statements for ratio in _ratios(statement)):
        rates = [each for each in ratio.powers if each.quantity_kind is Kind.PLAIN and each.unit.is_rate]
        if len(rates) == 1 and not isinstance(rates[0], Constant) and not ratio.count(_turns):
            rate, power = rates[0], ratio.powers[rates[0]]
            if ratio.pi == power and (ratio.count(_radians) == -power or ratio.count(_is_torque) == power):
                rate.quantity_kind, rate.kind_is_sure = Kind.CYCLES, True
            elif ratio.pi == -power == ratio.count(_cycles):
                rate.quantity_kind, rate.kind_is_sure = Kind.RADIANS, True


def meaning_of_turns(statement: sympy.Basic, statements: Sequence[sympy.Basic]) -> Kind | None:
    """Whether revolutions stand for cycles or radians in this statement; None if it reads the same either way."""
    meanings = {meaning for ratio in _ratios(statement) if (meaning := _meaning(ratio, statements))}
    if len(meanings) > 1:
        speed = next(filter(is_open, quantities_in(statement)))
        raise ModelError(f"{speed} stands here both for turns and for an angular velocity: {_remedy(speed)}")
    return min(meanings, default=None)


def counted_in_turns(statement: sympy.Basic) -> sympy.Basic:
    """Divides each quantity in revolutions by 2π, for a statement that counts turns while others take radians."""
    return statement.xreplace({q: q / _TURN**q.unit.angle for q in quantities_in(statement) if is_open(q)})


def with_turns_converted(sides: Sides) -> Sides:
    """The sides with 2π put in where it is missing between a frequency and an angular velocity."""
    factors = {term: factor for _, term, ratio in ratios_in(sides) if (factor := _missing_factor(ratio)) != 1}
    if not factors:
        return sides
    return tuple(sympy.Add(*(term * factors.get(term, 1) for term in sympy.Add.make_args(side))) for side in sides)


def with_phases_converted(statement: sympy.Basic) -> sympy.Basic:
    """Puts the missing 2π into phases: sin(f t) becomes sin(2π f t)."""
    waves = statement.atoms(sympy.sin, sympy.cos, sympy.tan)
    changed = {wave: wave.func(with_turns_converted((_RADIAN, wave.args[0]))[1]) for wave in waves}
    return statement.xreplace({wave: new for wave, new in changed.items() if new != wave})


def _ratios(statement: sympy.Basic) -> Iterator[Monomial]:
    phases = [(_RADIAN, wave.args[0]) for wave in statement.atoms(sympy.sin, sympy.cos, sympy.tan)]
    for sides in (*comparisons_in(statement), *phases):
        yield from (ratio for _, _, ratio in ratios_in(sides))


def _turns(quantity: Quantity) -> int:
    return quantity.unit.angle if is_open(quantity) else 0


def _radians(quantity: Quantity) -> int:
    return (quantity.unit.angle or 1) if quantity.quantity_kind is Kind.RADIANS and not is_open(quantity) else 0


def _cycles(quantity: Quantity) -> int:
    return (quantity.unit.angle or 1) if quantity.quantity_kind is Kind.CYCLES and not is_open(quantity) else 0


def _is_torque(quantity: Quantity) -> bool:
    return quantity.unit.dimension == parse_unit("N*m").dimension and "N" in quantity.unit.text


def _length(quantity: Quantity) -> float:
    return float(quantity.unit.dimension.power_of("m")) if quantity.unit.dimension.is_only("m") else 0


def _meaning(ratio: Monomial, statements: Sequence[sympy.Basic]) -> Kind | None:
    _refuse_minutes(ratio)
    turns = ratio.count(_turns)
    if not turns:
        return None
    ratio = ratio**-1 if turns < 0 else ratio
    turns, speed = abs(turns), next(filter(is_open, ratio.powers))
    if ratio.count(_cycles) == -turns:
        return Kind.RADIANS if ratio.pi else Kind.CYCLES
    if ratio.pi >= turns:
        # With one length, π belongs to a circumference. With more, it may belong to an area.
        if abs(ratio.count(_length)) <= turns or ratio.count(_radians) or speed.unit.angle < 0:
            return Kind.CYCLES
        if ratio.pi > turns or _is_per_turn(ratio):
            raise ModelError(_open_question(speed))
    if ratio.pi or ratio.count(_radians):
        return Kind.RADIANS
    if _is_per_turn(ratio) or _may_count_turns(ratio, speed, statements):
        raise ModelError(_open_question(speed))
    return _meaning_beside_time(ratio, speed)


def _is_per_turn(ratio: Monomial) -> bool:
    """Whether the speed multiplies a volume or a work, which is likely that of one turn, as in a pump or engine."""
    flow = parse_unit("m^3/s").dimension
    return any(
        (power < 0 and each.unit.dimension == flow)
        or (power > 0 and (_length(each) == 3 or each.unit.text.endswith("J")))
        for each, power in ratio.powers.items()
    )


def _may_count_turns(ratio: Monomial, speed: Quantity, statements: Sequence[sympy.Basic]) -> bool:
    """Whether the speed multiplies a screw's lead, a diameter or a flux, whose usual laws take turns per second."""
    if naming.is_called_angular(speed.name, speed.words):
        return False
    for each, power in ratio.powers.items():
        if _length(each) == 1 and power > 0 and not naming.is_called_a_radius(each.name, each.words):
            is_halved = ratio.number.is_Rational and ratio.number.q % 2 == 0
            if naming.is_called_an_advance(each.words) or (
                naming.is_called_a_diameter(each.name, each.words) and not is_halved
            ):
                return True
        if each.unit.text.endswith("Wb"):
            # E = kΦω beside M = kΦI has one constant, which is then per radian.
            return not any(other.has(each) and any(map(_is_torque, quantities_in(other))) for other in statements)
    return False


def _goes_with_radians(ratio: Monomial, cycles: float) -> bool:
    """Whether a rate stands with a torque, a radius or √(k/m), all of which take an angular velocity."""
    sign, stiffness = math.copysign(1, cycles), parse_unit("N/m").dimension
    return ratio.count(_is_torque) == cycles or any(
        (_length(each) == 1 and float(power) == sign and naming.is_called_a_radius(each.name, each.words))
        or (each.unit.dimension == stiffness and float(power) == -cycles / 2 and not ratio.count(_length))
        for each, power in ratio.powers.items()
    )


def _meaning_beside_time(ratio: Monomial, speed: Quantity) -> Kind:
    """The speed's kind where no π or angle tells it: T = 1/n and N = n t count cycles, but φ = n t is an angle."""
    others = [each for each in ratio.powers if not is_open(each)]
    numbers = [each for each in others if each.unit.is_pure]
    if any(each.unit.dimension != parse_unit("s").dimension for each in others if each not in numbers):
        return Kind.RADIANS
    if any(naming.is_called_angular(each.name, each.words) for each in numbers):
        return Kind.RADIANS
    if not numbers or any(naming.signs_of_cycles(each.name, each.words) for each in numbers):
        return Kind.CYCLES
    raise ModelError(_open_question(speed))


def _refuse_minutes(ratio: Monomial) -> None:
    """Refuses a factor that converts minutes, such as the 60 of n = 60 f/p, since units are converted already."""
    speeds = [each for each in ratio.powers if each.unit.is_per_minute]
    is_rotation = ratio.pi or any(
        _turns(each) or _radians(each) or each.unit.text.endswith("Hz") for each in ratio.powers
    )
    if not is_rotation or not sum(ratio.powers[each] for each in speeds) or not ratio.number.is_Rational:
        return
    number = ratio.number
    if number.p % 30 == 0 or number.q % 30 == 0 or {number, 1 / number} & {*_PER_MINUTE_FACTORS}:
        raise ModelError(
            f"{speeds[0]} is in {speeds[0].unit.text}, and equations hold in SI: leave out the factor that converts "
            "minutes, as in n = f/p for n = 60 f/p, or P = 2 pi n M"
        )


def _missing_factor(ratio: Monomial) -> sympy.Expr:
    cycles, radians = ratio.count(_cycles), ratio.count(_radians)
    radians += ratio.count(lambda each: each.unit.angle if is_open(each) and each.quantity_kind is Kind.RADIANS else 0)
    cycles += ratio.count(lambda each: each.unit.angle if is_open(each) and each.quantity_kind is Kind.CYCLES else 0)
    if not cycles or ratio.pi:
        return sympy.S.One
    counter = next(each for each in ratio.powers if each.quantity_kind is Kind.CYCLES)
    is_against_radians = radians == -cycles
    if (is_against_radians and not counter.kind_is_sure) or (not radians and _goes_with_radians(ratio, cycles)):
        raise ModelError(f"{counter} counts cycles, and stands here for an angular velocity: write 2 * pi * {counter}")
    return _TURN ** sympy.nsimplify(cycles) if is_against_radians else sympy.S.One


def _open_question(speed: Quantity) -> str:
    return f"it is not plain whether {speed}, in {speed.unit.text}, counts turns or radians here: {_remedy(speed)}"


def _remedy(speed: Quantity) -> str:
    return f'declare {speed} with kind="cycles" for turns per second, or with kind="radians" for an angular velocity'
