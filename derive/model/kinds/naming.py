"""The kinds of quantity, and what a unit, a name and the author's words say of them. No other code reads names."""

import re
from enum import StrEnum

from derive.errors import ModelError, suggestion
from derive.model.languages.language import default_language, language_of
from derive.model.units.unit import TEMPERATURE, Unit
from derive.model.words import Words


class Kind(StrEnum):
    PLAIN = "plain"
    TEMPERATURE = "temperature"
    """A point on a temperature scale."""
    DIFFERENCE = "difference"
    """A difference of two temperatures."""
    CYCLES = "cycles"
    """Whole turns or periods, or a rate of them."""
    RADIANS = "radians"
    """An angle, or an angular velocity."""
    LEVEL = "level"
    """A level in decibels."""


LIKELY_ABSOLUTE = 150.0
"""From this many kelvins on, a value is more likely a temperature than a rise."""

_DIFFERENCE_NAME = re.compile(
    r"(d|D|[Dd]elta|Δ)_?(T|t|theta|ϑ|θ|[Tt]emp)(_\w*|\d*)|(Δ|Delta|rise).*|.*_(rise|diff|drop)"
)
_TEMPERATURE_NAME = re.compile(r"(T|theta|teta|ϑ|θ|[Tt]emp).*|t(_\w*|\d*)")
_ANGULAR_NAME = re.compile(r"([Oo]mega|ω|Ω|w|phi|φ|theta|alpha)(_\w*|\d*)")
_CYCLES_NAME = re.compile(r"[fnN](_\w*|\d*)")


def declared_kind(typed: str, unit: Unit) -> Kind:
    """The kind that an author passed as `kind=`."""
    if unit.dimension == TEMPERATURE:
        possible = [Kind.TEMPERATURE, Kind.DIFFERENCE]
    elif unit.is_level:
        possible = [Kind.LEVEL]
    elif unit.angle and not unit.counts_turns:
        possible = [Kind.RADIANS]
    else:
        possible = [Kind.CYCLES, Kind.RADIANS] if unit.is_pure or unit.dimension.is_only("s") else [Kind.PLAIN]
    if typed not in possible:
        hint = suggestion("", possible) if possible != [Kind.PLAIN] else "; leave kind= out"
        raise ModelError(f"a quantity in '{unit.text}' cannot be of the kind {typed!r}{hint}")
    return Kind(typed)


def kind_by_rule(name: str, unit: Unit) -> Kind:
    """The kind that the unit and the name suggest.

    °C and °F are temperatures. Kelvins are a temperature under the name T or T_…, and otherwise a difference.
    """
    if unit.dimension == TEMPERATURE:
        is_named = re.fullmatch(r"T(_\w+|\d*)", name) and not unit.text.startswith(("delta", "Δ"))
        return Kind.TEMPERATURE if unit.offset or is_named else Kind.DIFFERENCE
    if unit.is_level:
        return Kind.LEVEL
    return Kind.RADIANS if unit.angle else Kind.CYCLES if unit.counts_cycles else Kind.PLAIN


def is_called_a_difference(name: str, symbol: Words, words: Words) -> bool:
    is_named = any(_DIFFERENCE_NAME.fullmatch(each) for each in (name, symbol.plain))
    return is_named or _suggest(words, "difference")


def signs_of_a_temperature(name: str, words: Words) -> int:
    """0, 1 or 2: one if the name suggests a temperature, and one if the words do."""
    return bool(_TEMPERATURE_NAME.fullmatch(name)) + _suggest(words, "temperature")


def is_called_angular(name: str, words: Words) -> bool:
    return bool(_ANGULAR_NAME.fullmatch(name) or _suggest(words, "angular"))


def signs_of_cycles(name: str, words: Words) -> int:
    """0, 1 or 2: one if the name suggests a frequency or a count of turns, and one if the words do."""
    if is_called_angular(name, words):
        return 0
    return bool(_CYCLES_NAME.fullmatch(name)) + _suggest(words, "cycles")


def is_called_a_radius(name: str, words: Words) -> bool:
    return bool(_suggest(words, "radius") or re.fullmatch(r"[rR](_\w*|\d*)", name))


def is_called_a_diameter(name: str, words: Words) -> bool:
    return bool(_suggest(words, "diameter") if words else re.fullmatch(r"[dD](_\w*|\d*)", name))


def is_called_an_advance(words: Words) -> bool:
    """Whether the words name a length that is covered in one turn, such as a screw's lead."""
    return _suggest(words, "advance")


def _suggest(words: Words, meaning: str) -> bool:
    """Whether the words have this meaning, judged in the default language or else in the first that they have."""
    code = default_language() if not words or words.written_in(default_language()) else words.languages[0]
    return language_of(code).suggests(meaning, words.plain)
