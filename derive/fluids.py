"""Tables of air, water and steam from CoolProp, for `p.data("air", *fluids.air(range(0, 101, 20)))`.

Each function returns the columns and the rows. The values are rounded as a textbook prints them, and the problem is
solved with those digits. Temperatures are in °C, and pressures in bar unless they are written with a unit.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from derive.errors import DeriveError, ModelError, suggestion
from derive.model.units.amounts import parse_amount
from derive.model.units.unit import ZERO_CELSIUS, parse_unit
from derive.model.words import authors_place

ATMOSPHERE = "1.01325 bar"
_BAR = parse_unit("bar")
_TRIPLE_POINT = 0.01


class Properties(NamedTuple):
    columns: dict[str, str]
    rows: list[list[str]]


class _Property(NamedTuple):
    unit: str
    of_state: Callable[[Any], float]
    """Reads the property from a CoolProp state, in `unit`."""
    digits: str = "#.4g"


_PROPERTIES = {
    "T": _Property("degC", lambda state: state.T() - ZERO_CELSIUS, ".2f"),
    "p": _Property("bar", lambda state: state.p() / _BAR.factor),
    "rho": _Property("kg/m^3", lambda state: state.rhomass()),
    "c_p": _Property("J/(kg*K)", lambda state: state.cpmass()),
    "k": _Property("W/(m*K)", lambda state: state.conductivity()),
    "mu": _Property("Pa*s", lambda state: state.viscosity()),
    "nu": _Property("m^2/s", lambda state: state.viscosity() / state.rhomass()),
    "Pr": _Property("", lambda state: state.Prandtl()),
    "beta": _Property("1/K", lambda state: state.isobaric_expansion_coefficient()),
    "v": _Property("m^3/kg", lambda state: 1 / state.rhomass()),
    "u": _Property("kJ/kg", lambda state: state.umass() / 1000, ".1f"),
    "h": _Property("kJ/kg", lambda state: state.hmass() / 1000, ".1f"),
    "s": _Property("kJ/(kg*K)", lambda state: state.smass() / 1000, ".4f"),
}
_FOR_CONVECTION = ("rho", "c_p", "k", "nu", "Pr")
_QUALITIES = {"f": 0, "g": 1}


def air(
    temperatures: Iterable[float], pressure: str | float = ATMOSPHERE, columns: Sequence[str] = _FOR_CONVECTION
) -> Properties:
    """Dry air."""
    return _at_pressure("Air", temperatures, pressure, columns, None)


def water(
    temperatures: Iterable[float], pressure: str | float = ATMOSPHERE, columns: Sequence[str] = _FOR_CONVECTION
) -> Properties:
    """Liquid water. A temperature at which it would boil is refused."""
    return _at_pressure("Water", temperatures, pressure, columns, "f")


def steam(temperatures: Iterable[float], pressure: str | float, columns: Sequence[str] = ("v", "h", "s")) -> Properties:
    """Superheated steam. A temperature at which it would condense is refused."""
    return _at_pressure("Water", temperatures, pressure, columns, "g")


def saturated_steam(
    *, pressures: Iterable[str | float] = (), temperatures: Iterable[float] = (), columns: Sequence[str] | None = None
) -> Properties:
    """Saturated water and steam, listed by pressure or by temperature.

    A column's name ends in `_f` for the boiling liquid, and in `_g` for the dry vapour.
    """
    bars, degrees = [_in_bars(each) for each in pressures], list(temperatures)
    if bool(bars) == bool(degrees):
        raise ModelError("saturated_steam() takes either pressures=[...] or temperatures=[...]", authors_place())
    first, other = ("p", "T") if bars else ("T", "p")
    known = {f"{name}_{phase}": each for name, each in _PROPERTIES.items() for phase in _QUALITIES if name not in "Tp"}
    chosen = _chosen(columns or (other, "v_f", "h_f", "h_g", "s_f", "s_g"), {other: _PROPERTIES[other]} | known)
    rows = []
    for value in bars or degrees:
        inputs = {"p": value * _BAR.factor} if bars else {"T": _kelvins(value)}
        states = {phase: _state("Water", f"{first} = {value:g}", Q=q, **inputs) for phase, q in _QUALITIES.items()}
        rows.append(
            [f"{value:.12g}", *(_cell(each, states.get(name[-1], states["f"])) for name, each in chosen.items())]
        )
    return Properties({first: _PROPERTIES[first].unit} | {name: each.unit for name, each in chosen.items()}, rows)


def _at_pressure(
    fluid: str, temperatures: Iterable[float], pressure: str | float, columns: Sequence[str], phase: str | None
) -> Properties:
    chosen = _chosen(columns, {name: each for name, each in _PROPERTIES.items() if name not in "Tp"})
    bars, rows = _in_bars(pressure), []
    for degrees in temperatures:
        where = f"{degrees:g} °C and {bars:g} bar"
        state = _state(fluid, where, p=bars * _BAR.factor, T=_kelvins(degrees) if phase else degrees + ZERO_CELSIUS)
        if phase and state.p() < state.p_critical() and (state.rhomass() > state.rhomass_critical()) != (phase == "f"):
            other = "steam" if phase == "f" else "liquid"
            cause = f"at {where} water is {other}: change the pressure or leave that row out"
            raise ModelError(cause, authors_place())
        rows.append([f"{degrees:.12g}", *(_cell(each, state) for each in chosen.values())])
    return Properties({"T": "degC"} | {name: each.unit for name, each in chosen.items()}, rows)


def _kelvins(degrees: float) -> float:
    """Converts °C for water. 0 °C is taken as the triple point, 0.01 °C, since tables list liquid water there."""
    return (_TRIPLE_POINT if degrees == 0 else degrees) + ZERO_CELSIUS


def _chosen(columns: Sequence[str], known: Mapping[str, _Property]) -> dict[str, _Property]:
    if stranger := next((each for each in columns if each not in known), None):
        raise ModelError(f"there is no property '{stranger}'{suggestion(stranger, known)}", authors_place())
    return {name: known[name] for name in columns}


def _in_bars(pressure: str | float) -> float:
    try:
        amount = parse_amount(str(pressure), _BAR)
    except DeriveError as error:
        raise ModelError(error.cause, authors_place()) from None
    if amount.unit.dimension != _BAR.dimension:
        raise ModelError(f"'{pressure}' is not a pressure", authors_place())
    return float(amount.number) * amount.unit.factor / _BAR.factor


def _cell(wanted: _Property, state: Any) -> str:
    value = wanted.of_state(state)
    return format(value, wanted.digits).rstrip(".") if math.isfinite(value) else ""


def _state(fluid: str, where: str, **inputs: float) -> Any:
    try:
        from CoolProp import CoolProp
    except ImportError:
        cause = 'tables of fluids need CoolProp: install it with pip install "derive-exams[fluids]"'
        raise ModelError(cause, authors_place()) from None
    keys = {"T": CoolProp.iT, "p": CoolProp.iP, "Q": CoolProp.iQ}
    state = CoolProp.AbstractState("HEOS", fluid)
    try:
        (first, x), (second, y) = inputs.items()
        state.update(*CoolProp.generate_update_pair(keys[first], x, keys[second], y))
    except ValueError as error:
        raise ModelError(f"CoolProp has no state of {fluid.lower()} at {where}: {error}", authors_place()) from None
    return state
