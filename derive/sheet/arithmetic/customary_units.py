"""Works a line in US customary units as their textbooks do: in a few units of its own, and not through SI."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, islice

import numpy as np

from derive.errors import DeriveError
from derive.model.quantities import KELVIN_SHIFT, Quantity
from derive.model.units.names import NAME
from derive.model.units.unit import Unit, parse_unit

ZERO_FAHRENHEIT = 459.67
"""In °R."""
_CUSTOMARY = re.compile(
    r"in|inch(es)?|ft|f(oo|ee)t|yd|mi|mils?|lb[fm]?|lbmol|oz|slugs?|kips?|psia?|[kp]s[fi]|pcf|(k|M|MM)?B(tu|TU)|hp|TR"
    r"|gal|gpm|cf[ms]|fp[ms]|mph|deg[FR]|in(Hg|H2O)"
)
_ALWAYS_AT_HAND = ("s", "ft", "lbf", "in")
_MOST_SYSTEMS = 400


def named_in(unit: Unit) -> dict[str, Unit]:
    """The units that this one is written with, by name: Btu and h for Btu/h. Empty for one like `miles per hour`."""
    try:
        return {} if unit.is_level else {name: parse_unit(name) for name in NAME.findall(unit.text)}
    except DeriveError:
        return {}


def is_customary(unit: Unit) -> bool:
    return any(map(_CUSTOMARY.fullmatch, NAME.findall(unit.text)))


def counts_in_fahrenheit(quantities: Iterable[Quantity]) -> bool:
    """Whether some temperature is in °F, and none is in °C or in kelvins."""
    units = [each.unit for each in quantities if each.is_temperature and each != KELVIN_SHIFT]
    return any(unit.offset for unit in units) and all(unit.factor != 1 for unit in units)


def customary_conversions(target: Quantity, inputs: Sequence[Quantity]) -> Iterator[dict[Quantity, Unit]]:
    """Yields the inputs' conversions for each set of base units that leaves the target's unit alone, plainest first."""
    units = [each.unit for each in (target, *inputs) if not each.unit.is_pure]
    if not is_customary(target.unit) and not (target.unit.is_pure and any(map(is_customary, units))):
        return
    own = {name: each for unit in units for name, each in named_in(unit).items() if not (each.is_pure or each.angle)}
    named = own | {name: parse_unit(name) for name in _ALWAYS_AT_HAND}
    found = []
    systems = (each for size in range(1, 6) for each in combinations(named.values(), size))
    for bases in islice(filter(_are_independent, systems), _MOST_SYSTEMS):
        rewritten = {each: _in_terms_of(bases, each.unit) for each in (target, *inputs) if not each.unit.is_pure}
        spanned = {each: unit for each, unit in rewritten.items() if unit}
        conversions = {each: unit for each, unit in spanned.items() if unit.factor != 1}
        # Revolutions and degrees become radians a second, and nothing stranger.
        is_plain = all(unit.text == "1/s" for each, unit in conversions.items() if each.unit.angle)
        if len(spanned) == len(rewritten) and conversions and target not in conversions and is_plain:
            found.append(conversions)
    yield from sorted(found, key=lambda each: sum(map(_awkwardness, set(each.values()))))


def _awkwardness(unit: Unit) -> float:
    """A cost by which to rank conversion factors: 12 is plainer than 1/12, which is plainer than 778.17."""
    digits = min(len(f"{each:.8e}".partition("e")[0].rstrip("0")) for each in (unit.factor, 1 / unit.factor))
    return 2 + digits + 1.5 * (unit.factor < 1) + len(NAME.findall(unit.text)) / 10


def _powers(units: Sequence[Unit]) -> np.ndarray:
    rows = [[*each.dimension.powers, sum(power for _, power in each.dimension.currencies)] for each in units]
    return np.array(rows, dtype=float).T


def _are_independent(units: Sequence[Unit]) -> bool:
    return bool(np.linalg.matrix_rank(_powers(units)) == len(units))


def _in_terms_of(bases: Sequence[Unit], unit: Unit) -> Unit | None:
    """`unit` as a product of whole powers of the bases, or None. The result's factor converts `unit` into it."""
    matrix, wanted = _powers(bases), _powers([unit])[:, 0]
    exponents = np.asarray(np.linalg.lstsq(matrix, wanted)[0]).round()
    if not np.allclose(matrix @ exponents, wanted) or abs(exponents).max() > 9:
        return None
    pairs = [(base, int(exponent)) for base, exponent in zip(bases, exponents, strict=True) if exponent]
    top, bottom = (
        [base.text + f"^{abs(power)}" * (abs(power) > 1) for base, power in pairs if power * sign > 0]
        for sign in (1, -1)
    )
    below = f"/({'*'.join(bottom)})" if len(bottom) > 1 else f"/{bottom[0]}" if bottom else ""
    factor = unit.factor / math.prod(base.factor**power for base, power in pairs)
    return replace(parse_unit(("*".join(top) or "1") + below), factor=float(f"{factor:.12g}"))
