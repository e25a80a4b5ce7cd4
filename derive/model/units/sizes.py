"""The size and dimension of a unit, as pint knows them.

Starting pint takes a sixth of a short command's time, so `usual_units.json` caches its answers for the usual units. A
test compares that file with pint. Any other unit works too, only more slowly.
"""

import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from derive.model.units import names as unit_names


class Size(NamedTuple):
    in_base_units: list[float]
    """The values of 0, 1 and 2 of the unit in base units. They give its offset and factor, and show if it is linear."""
    dimensionality: dict[str, float]
    radians: int


def size_of(text: str) -> Size:
    """The size of a unit in pint's spelling. For a bad unit, raises whatever pint does."""
    return Size(*usual_units()[text]) if text in usual_units() else size_by_pint(text)


def size_by_pint(text: str) -> Size:
    unit = registry().parse_units(text)
    readings = [registry().Quantity(each, unit).to_base_units() for each in (0.0, 1.0, 2.0)]
    radians = int(dict(readings[1].unit_items()).get("radian", 0))
    return Size([float(each.magnitude) for each in readings], dict(unit.dimensionality), radians)


@cache
def usual_units() -> dict[str, Any]:
    return json.loads(Path(__file__).with_name("usual_units.json").read_bytes())


@cache
def registry() -> Any:
    import pint

    try:
        units: Any = pint.UnitRegistry(cache_folder=":auto:")
    except Exception:  # the cache only saves time, and it may be read-only or half-written
        units = pint.UnitRegistry()
    for definition in unit_names.definitions():
        units.define(definition)
    return units
