"""The units that a line may be worked in: the problem's own, with the fewest conversions, before those of SI."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from derive.model.kinds.naming import Kind
from derive.model.quantities import KELVIN_SHIFT, Constant, Quantity
from derive.model.units.names import NAME
from derive.model.units.unit import TEMPERATURE, Dimension, Unit, parse_unit
from derive.sheet.arithmetic.customary_units import customary_conversions, is_customary, named_in

_MOST_SYSTEMS = 64
_KNOWN_TO_ALL = {"min", "h", "hr", "hour", "day", "rpm", "rev", "deg", "Wh", "kWh", "MWh", "GWh", "Ah", "mAh"}
_SEEN_AT_A_GLANCE = (10, 100, 1000, 3.6, 24, 60, 3600)

Conversions = Mapping[Quantity, Unit]
"""The inputs that a line converts, each with its new unit. That unit's factor is the factor of the conversion."""


def own_conversions(target: Quantity, inputs: Sequence[Quantity]) -> Iterator[Conversions]:
    """Yields the sets of conversions to try on a line, best first, starting with the empty set.

    Unless prefixes alone lead to SI, the others write the inputs with one unit for each dimension.
    """
    yield {}
    measured = [each for each in inputs if not each.unit.is_pure and each != KELVIN_SHIFT]
    is_molar = any("mol" in each.unit.text for each in (target, *measured))  # chemists keep their grams and litres
    if all(each.unit.power_of_ten is not None for each in measured) and not is_molar:
        return
    wanted = _names_by_dimension([target])
    choices = _names_by_dimension(measured) | wanted
    systems = (dict(zip(choices, names, strict=True)) for names in itertools.product(*choices.values()))
    found = [
        {each: unit for each in measured if each != target and (unit := _rewritten(each.unit, system)).factor != 1}
        for system in itertools.islice(systems, _MOST_SYSTEMS)
    ]
    for_si = sum(each.unit.factor != 1 for each in {target, *measured})
    declared = [each.unit for each in (target, *measured)]
    found = [each for each in found if all(_can_be_followed(*pair, declared) for pair in each.items())]
    yield from sorted((each for each in found if 0 < len(each) <= for_si), key=_awkwardness)
    yield from customary_conversions(target, measured)


def needs_saying(old: Unit, new: Unit) -> bool:
    """Whether the sheet must state this conversion. Prefixes, hours and revolutions need no explanation."""
    named = named_in(old) | named_in(new)
    odd = (name for name, unit in named.items() if unit.power_of_ten is None and not unit.angle)
    return not old.angle and (is_customary(new) or not _KNOWN_TO_ALL.issuperset(odd))


def _can_be_followed(quantity: Quantity, new: Unit, declared: Sequence[Unit]) -> bool:
    """Whether a reader can tell where the converted number comes from, unlike 2.998·10²⁰ pm/s or 5.4/0.0036 mm/s."""
    old, size = quantity.unit, parse_unit(new.text).factor
    if size == 1 or is_customary(old) or is_customary(new):
        return True
    if needs_saying(old, new):
        return not (isinstance(quantity, Constant) and old.power_of_ten is not None)  # h is not known in keV·s
    is_in_the_line = any(each.dimension == new.dimension and math.isclose(each.factor, size) for each in declared)
    if is_in_the_line and new.power_of_ten is not None:
        return True
    return any(math.isclose(max(new.factor, 1 / new.factor), each) for each in _SEEN_AT_A_GLANCE)


def _awkwardness(conversions: Conversions) -> tuple[int, int]:
    """A sort key: the fewest conversions first, then those into SI units, so kW to W beats K/W to K/kW."""
    return len(conversions), sum(parse_unit(unit.text).factor != 1 for unit in conversions.values())


def si_unit_of(quantity: Quantity) -> Unit:
    """The unit of the number that is calculated with, spelt like the declared one: J/(kg·K) for kJ/(kg·K)."""
    return _si_unit(quantity.unit, quantity.quantity_kind, quantity.in_celsius)


@lru_cache(maxsize=1000)
def _si_unit(unit: Unit, kind: Kind | None, in_celsius: bool) -> Unit:
    if kind is Kind.RADIANS and unit.angle == 1 and (unit.is_pure or unit.is_rate):
        return parse_unit("rad" if unit.is_pure else "rad/s")
    if in_celsius or unit.factor == 1:
        return parse_unit("degC") if in_celsius else unit
    names = {name: _without_prefix(name, each) for name, each in named_in(unit).items()}
    if sorted(names.values()) == ["N", "m"] and "/" not in unit.text and "^" not in unit.text:
        return parse_unit("N*m")  # a torque is not read in joules
    if unit.power_of_ten is None or not names or not all(name.isalpha() for name in names.values()):
        return parse_unit(unit.dimension.si_unit())
    return parse_unit(NAME.sub(lambda name: names[name[0]], unit.text))


def _without_prefix(name: str, unit: Unit) -> str:
    """The SI unit of a named unit. It keeps F for µF and VA for kVA, which the dimension alone would not give."""
    plain = {"VA", "var", "F", "S", "H"}
    return (
        name[1:] if name[1:] in plain and parse_unit(name[1:]).dimension == unit.dimension else unit.dimension.si_unit()
    )


def _names_by_dimension(quantities: Sequence[Quantity]) -> dict[Dimension, list[str]]:
    """The names in the quantities' units, grouped by dimension.

    Temperature scales and angles are left out, since they do not convert by a plain factor.
    """
    names: dict[Dimension, list[str]] = {}
    for name, unit in {name: unit for each in quantities for name, unit in named_in(each.unit).items()}.items():
        if not (unit.is_pure or unit.angle or unit.dimension == TEMPERATURE):
            names.setdefault(unit.dimension, []).append(name)
    return names


def _rewritten(unit: Unit, system: Mapping[Dimension, str]) -> Unit:
    names = {name: system.get(each.dimension, name) for name, each in named_in(unit).items()}
    new = parse_unit(NAME.sub(lambda name: names.get(name[0], name[0]), unit.text))
    return replace(new, factor=float(f"{parse_unit(unit.text).factor / new.factor:.13g}"))
