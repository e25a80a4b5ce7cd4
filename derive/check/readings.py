"""Compares the sides of a chain that has numbers in it, allowing for units left unsaid and for rounding."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from derive.check.dimensions import UnlikeTermsError, dimension_of
from derive.check.estimates import Estimate, related, times
from derive.check.evaluation import Bound, Evaluator, World
from derive.check.literals import UNSEEN_ROUNDING, figures, result_margin
from derive.check.reading.tree import InUnit, Reading, lone_number, symbols_in, unfenced, value_of, walk
from derive.model.units import PURE_NUMBER, ZERO_CELSIUS, parse_unit
from derive.sheet import notation as n

_ROUGHLY = 0.02
_LEAST_TEMPERATURE_SLACK = 0.02


class Readings:
    """The values that each side of a chain may be meant to have, in SI or °C, since bare numbers name no unit."""

    def __init__(
        self,
        value: Evaluator,
        sides: list[n.Node],
        point: Bound,
        slack: float,
        roundings: Callable[[], Sequence[World]],
    ) -> None:
        self._value, self._sides, self._meanings = value, sides, value.meanings
        self._slack, self._roundings = slack, roundings
        self._subject = next((side for side in sides if symbols_in(side)), None)
        self._quantity = self._meanings.quantity(self._subject) if self._subject else None
        quantities = self._meanings.quantities(*sides)
        try:
            self._dimension = dimension_of(self._subject, self._meanings) if self._subject else None
        except UnlikeTermsError:
            self._dimension = None
        units = [each.factor for each in map(_unit_of, sides) if each]
        if self._quantity is not None:
            units.append(self._quantity.unit.factor)
        elif self._subject:
            every = self._meanings.glossary.quantities.values()
            alike = (each for each in every if self._dimension == each.unit.dimension != PURE_NUMBER)
            units += [each.unit.factor for each in (*quantities, *alike)]
        else:
            units += [each.unit.factor for each in self._meanings.glossary.quantities.values() if not units]
        self._factors = list(dict.fromkeys([1.0, *units]))
        self._scale = self._temperature_scale(point)

    def _temperature_scale(self, point: Bound) -> str:
        """`celsius`, `kelvin`, `either` where it cannot be told, and "" for anything but a temperature."""
        if self._dimension not in (None, parse_unit("K").dimension):
            return ""
        nodes = self._meanings.expanded(self._subject) if self._subject else []
        if self._dimension is None and not any(
            unit and unit.unit in ("K", "°C") for unit in map(_unit_of, self._sides)
        ):
            return ""
        if self._quantity is not None and not isinstance(self._subject, n.Derivative):
            is_celsius = self._quantity.unit.is_celsius and getattr(self._subject, "key", "") == self._quantity.name
            return "celsius" if is_celsius else "kelvin" if self._quantity.is_temperature else ""
        is_plain = not self._meanings.has_data(*nodes[:1]) and not any(
            n.Num("273.15") in (x, getattr(x, "number", 0)) for x in nodes
        )
        if (
            not self._subject
            or not is_plain
            or any(getattr(node, "key", "") in self._meanings.implicit for node in nodes)
        ):
            return "either"
        drift = replace(self._value, celsius_shift=1.0)(self._subject, point)[0] - self._value(self._subject, point)[0]
        is_absolute = any(node.base == "T" for node in nodes if isinstance(node, n.Sym))
        return "celsius" if drift > 0.5 else "either" if is_absolute else ""

    def has_wrong_unit(self, index: int) -> bool:
        side = self._sides[index]
        if (unit := _unit_of(side)) is None or (not lone_number(side) and not isinstance(side, InUnit)):
            return False
        known = [
            dimension_of(each, self._meanings)
            for each in map(lone_number, self._sides[:index])
            if isinstance(each, Reading)
        ]
        is_sure = self._subject is not None and (
            self._quantity is not None or not any(self._meanings.typed_givens(self._subject))
        )
        expected = self._dimension if self._dimension and is_sure else known[0] if known else None
        return expected is not None and dimension_of(unit, self._meanings) != expected

    def readings(self, side: n.Node, point: Bound) -> list[Estimate]:
        unit, number = _unit_of(side), lone_number(side)
        if number:
            digits = number.number if isinstance(number, Reading) else number
            is_exact = self._quantity is not None and self._quantity.whole
            margin = 0.0 if is_exact else result_margin(digits, self._scale in ("celsius", "kelvin"))
            is_negative = isinstance(inner := unfenced(side), n.Sum) and inner.terms[0][0] == "-"
            return self._in_units((value_of(digits) * (-1 if is_negative else 1), margin), unit)
        plain, bare = self._value(side, point), replace(self._value, as_declared=True)
        nodes = walk(side)
        per_cent = [times(plain, (0.01, 0.0))] if n.Num("100") in nodes else []
        if symbols_in(side):
            has_numbers = self._meanings.has_data(side) or self._meanings.has_unconverted(*self._sides)
            others = [times(bare(side, point), (factor, 0.0)) for factor in self._factors] if has_numbers else []
            if has_numbers and len(self._factors) > 1 and side is not self._subject:
                others += [times(plain, (factor, 0.0)) for factor in self._factors[1:]]
            if isinstance(side, InUnit):
                others.append(self._value(side.factors[0], point))
            return [plain, *per_cent, *others]
        units = [node for node in nodes if isinstance(node, Reading) and any(node.powers)]
        if not units:
            return [*self._in_units(plain, None), *per_cent]
        shifts = (-ZERO_CELSIUS, ZERO_CELSIUS) if self._scale else ()
        found = [plain, *((plain[0] + shift, plain[1]) for shift in shifts)]
        return found + self._in_units(bare(side, point), unit) if unit and len(units) == 1 else found

    def _in_units(self, number: Estimate, unit: Reading | None) -> list[Estimate]:
        if unit is None:
            shifts = {"celsius": [-ZERO_CELSIUS], "kelvin": [ZERO_CELSIUS], "either": [-ZERO_CELSIUS, ZERO_CELSIUS]}
            scaled = [times(number, (factor, 0.0)) for factor in self._factors]
            return scaled + [(number[0] + shift, number[1]) for shift in shifts.get(self._scale, [])]
        value, margin = times(number, (unit.factor, 0.0))
        kelvins, celsius = value + unit.offset, value + unit.offset - ZERO_CELSIUS
        options = {"celsius": [celsius], "kelvin": [kelvins], "either": [value, kelvins, celsius]}
        if self._scale == "celsius" and not unit.offset:
            options["celsius"].append(celsius + ZERO_CELSIUS % 1)  # with 273 for 273.15
        return [(each, margin) for each in options.get(self._scale, [value])]

    def agreeing(
        self, relation: str, before: list[Estimate], left: n.Node, right: n.Node, point: Bound, is_formula: bool
    ) -> list[Estimate]:
        """The readings of the right side that go with one of the left side's. Rounding excuses no formula."""
        readings = self.readings(right, point)
        for with_roundings in (False,) if is_formula else (False, True):
            lefts = [self._widened(each, left, right, relation, point, with_roundings) for each in before]
            rights = [self._widened(each, right, left, relation, point, with_roundings) for each in readings]
            found = [
                _narrowed(reading, a, b, right) if relation in "=≈" else reading
                for a in lefts
                for b, reading in zip(rights, readings, strict=True)
                if related(relation, a, b)
            ]
            if found:
                return found[:8]
        return []

    def _widened(
        self, value: Estimate, side: n.Node, other: n.Node, relation: str, point: Bound, with_roundings: bool
    ) -> Estimate:
        """With room for the rounding that went before."""
        centre, margin = value
        if relation == "≈":
            margin += _ROUGHLY / 2 * abs(centre)
        if not symbols_in(side):
            number = lone_number(side)
            digits = number.number if isinstance(number, Reading) else number
            if digits and not symbols_in(other) and figures(digits) + ("." in digits.digits) > 3:
                margin *= 2  # cut off rather than rounded
            return centre, margin + (self._slack / 4 * abs(centre) if lone_number(other) and not number else 0)
        quantities = self._meanings.quantities(side)
        is_exact = (
            isinstance(side, n.Sym)
            and self._quantity is not None
            and (self._quantity.whole or side.key in self._meanings.givens)
        )
        if lone_number(other) and not is_exact:
            margin += self._unseen_rounding(centre)
        if with_roundings and (quantities or isinstance(side, n.Sym)):
            here = self._value(side, point)[0]
            moves = [replace(self._value, world=world)(side, point)[0] - here for world in self._roundings()]
            low, high = sum(move for move in moves if move < 0), sum(move for move in moves if move > 0)
            centre, margin = centre + (low + high) / 2, margin + (high - low) * 0.55
        return centre, margin

    def _unseen_rounding(self, value: float) -> float:
        """A temperature is worked out as a difference from a given one, and only that difference is rounded."""
        if self._scale not in ("celsius", "kelvin"):
            return self._slack * abs(value)
        quantities, values = self._meanings.glossary.quantities, self._value.world.values
        zero = ZERO_CELSIUS * (self._scale == "celsius")
        given = [
            values[name] + quantities[name].unit.offset - zero
            for name in self._meanings.givens
            if quantities[name].is_temperature
        ]
        distance = min((abs(value - each) for each in given), default=abs(value))
        return self._slack * max(distance, _LEAST_TEMPERATURE_SLACK / UNSEEN_ROUNDING)


def _narrowed(reading: Estimate, before: Estimate, widened: Estimate, side: n.Node) -> Estimate:
    """What the next side must agree with. After a calculation, that lies between its result and the truth."""
    if symbols_in(side):
        return reading
    ends = [max(before[0] - before[1], widened[0] - widened[1]), min(before[0] + before[1], widened[0] + widened[1])]
    ends += [] if lone_number(side) else [reading[0]]
    return (max(ends) + min(ends)) / 2, (max(ends) - min(ends)) / 2


def _unit_of(side: n.Node) -> Reading | None:
    """The unit that a side ends with."""
    while not isinstance(side, Reading):
        match side:
            case n.Sum():
                side = side.terms[-1][1]
            case n.Product():
                side = side.factors[-1]
            case n.Frac(_, side) | n.Fenced(side):
                pass
            case _:
                return None
    return side
