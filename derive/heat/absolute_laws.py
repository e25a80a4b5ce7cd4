"""The coefficients that go with an absolute temperature: those of radiation, of gases and of entropy."""

import re

import sympy

from derive.model.quantities import Constant, Quantity, quantities_in
from derive.model.units.unit import parse_unit

_LIKE_ENTROPY = ("J/K", "J/(kg*K)", "J/(mol*K)")
_CAPACITY = re.compile(r"capacit|specific heat|molar heat|water equivalent|капацит|специфична топлота")
_GAS_OR_ENTROPY = re.compile(r"gas constant|boltzmann|entrop|гасна|болцман|ентроп")
_LEAST_SPECIFIC_HEAT_TYPED = 300


def calls_for_kelvins(coefficient: Quantity, law: sympy.Basic) -> bool:
    dimension = coefficient.unit.dimension
    is_radiation = dimension == parse_unit("W/(m^2*K^4)").dimension or dimension == parse_unit("W/K^4").dimension
    if is_radiation or dimension == parse_unit("m*K").dimension:
        return True
    return any(dimension == parse_unit(each).dimension for each in _LIKE_ENTROPY) and not _is_capacity(coefficient, law)


def _is_capacity(coefficient: Quantity, law: sympy.Basic) -> bool:
    """Whether it is a heat capacity, whose m c ϑ may count from 0 °C, and not a gas constant or an entropy."""
    words = f"{coefficient.words.en} {coefficient.words.sr}".lower()
    if isinstance(coefficient, Constant) and coefficient.is_literal:
        has_pressure = any(each.unit.dimension == parse_unit("Pa").dimension for each in quantities_in(law))
        return coefficient.value > _LEAST_SPECIFIC_HEAT_TYPED and not has_pressure
    return not _GAS_OR_ENTROPY.search(words) and bool(_CAPACITY.search(words) or re.match("m?_?[cC]", coefficient.name))
