"""The habits of students of heat transfer: the symbols that they use, and the sizes that they confuse."""

from derive.heat.absolute_laws import calls_for_kelvins
from derive.heat.surfaces import STEFAN_BOLTZMANN
from derive.model.quantities import Quantity
from derive.model.subjects import Subject
from derive.model.units.unit import parse_unit

_ROUND_SIZES = ("diameter", "radius", "пречник")
_LETTERS = {"W/(m^2*K)": "hα", "W/(m*K)": "kλ", "K": "Tϑθt", "W": "PQqΦ", "W/m": "PQq", "m^2": "AS", "J/(kg*K)": "c"}
_FLUIDS = ("air", "ambient", "fluid", "water", "surroundings")


def _is_round_size(quantity: Quantity) -> bool:
    is_named = any(word in f"{quantity.words.en} {quantity.words.sr}" for word in _ROUND_SIZES)
    is_length = quantity.unit.dimension == parse_unit("m").dimension
    return is_length and (is_named or (not quantity.words and quantity.spelling("en").base in "DdRr"))


def _aliases(quantity: Quantity) -> list[str]:
    if quantity.name == STEFAN_BOLTZMANN.name:
        return ["sigma", "sigma_SB", "sigma_B", "sigma_s"]
    if quantity.is_temperature and quantity.words.en.removesuffix(" temperature") in _FLUIDS:
        return [f"{letter}_{index}" for letter in ("T", "theta") for index in ("inf", "amb")]
    return []


def _letters(quantity: Quantity) -> list[str]:
    alike = (letters for unit, letters in _LETTERS.items() if parse_unit(unit).dimension == quantity.unit.dimension)
    letters, own = next(alike, ""), quantity.spelling("en").base.removeprefix("Δ")
    return [letter for letter in letters if letter != own] if own in letters else []


SUBJECT = Subject(calls_for_kelvins, _is_round_size, _aliases, _letters)
