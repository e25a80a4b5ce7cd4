"""Reads a table of data in numbers. Outside the table there is no value."""

import math
from typing import Any

import numpy as np

from derive.model.tables.look_ups import LookUp
from derive.solver.numeric.failures import no_value


def looked_up(look_up: LookUp, at: Any) -> Any:
    """The look-up's value at `at`, which may be an array. NaN outside the table."""
    by, order = look_up.by, np.argsort(look_up.by.numbers, kind="stable")
    places, values = (np.array(each.numbers)[order] for each in (by, look_up.wanted))
    slack = by.slack_at(np.where(np.isfinite(at), at, 0.0))
    if look_up.side > 0:
        found = np.append(values, math.nan)[np.searchsorted(places, at - slack)]
    elif look_up.side < 0:
        found = np.append(values, math.nan)[np.searchsorted(places, at + slack, side="right") - 1]
    else:
        found = np.where(
            (at >= places[0] - slack) & (at <= places[-1] + slack), np.interp(at, places, values), math.nan
        )
    found = np.where(np.isnan(at), math.nan, found)[()]
    if np.any(np.isnan(found) & ~np.isnan(at)):
        here = (
            "no solution lies within the table"
            if np.ndim(at)
            else f"{by.reading(at):.5g} {by.unit.text}".strip() + " is out of reach"
        )
        no_value(f"{here}: {look_up.reach()}; add rows, or change the givens")
    return found
