"""The habits of students of heat transfer: the symbols that they use, and the sizes that they confuse."""

from derive.heat.absolute_laws import calls_for_kelvins
from derive.heat.surfaces import STEFAN_BOLTZMANN
from derive.model.quantities import Quantity
from derive.model.subjects import Subject
from derive.model.units import parse_unit

_ROUND_SIZES = ("diameter", "radius", "пречник")


def _is_round_size(quantity: Quantity) -> bool:
    is_named = any(word in f"{quantity.words.en} {quantity.words.sr}" for word in _ROUND_SIZES)
    is_length = quantity.unit.dimension == parse_unit("m").dimension
    return is_length and (is_named or (not quantity.words and quantity.spelling("en").base in "DdRr"))


def _aliases(quantity: Quantity) -> list[str]:
    return ["sigma"] if quantity.name == STEFAN_BOLTZMANN.name else []


SUBJECT = Subject(calls_for_kelvins, _is_round_size, _aliases)
