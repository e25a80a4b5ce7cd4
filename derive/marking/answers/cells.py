"""Reads one answer as people type it: a number with or without its unit, or the letter of an option."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from derive.check.parse.units import units_at
from derive.errors import DeriveError
from derive.exam.variants.choices import LETTERS
from derive.model.quantities import Quantity
from derive.model.units.amounts import Amount
from derive.model.units.unit import FROM_SUPERSCRIPT, TEMPERATURE, Unit, parse_unit

_LONGEST = 100
_LARGEST_POWER = 100
_NO_ANSWER = re.compile(r"(?i)'?(|[-–—/]+|n/a)")
_BEFORE = re.compile(r"^'?(?:[^=≈]*[=≈])? ?~? ?")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>\d+(?:(?:[.,'’ ]|, )\d+)*(?:[.,](?![ \d]*\d))?|[.,]\d+)"
    r"(?: ?[eEеЕ](?P<power>[-+]?\d+)| ?[·⋅*×xXх] ?10 ?(?:\^|\*\*) ?[({]?(?P<written>[-+]?\d+)[)}]?)?"
    r" ?(?P<unit>.*?)[.;]?",
)
_PLAIN = re.compile(r"\d*[.,]?\d*")
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?P<mark>[.,'’ ])\d{3}(?:(?P=mark)\d{3})*)(?:(?!(?P=mark))[.,](?P<part>\d+))?"
)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_SPACED_DECIMALS = re.compile(r"\d+, \d+")
_LETTER = re.compile(r"[(\[]?([^\W\d_])(?:[)\].:]|\) .*)?")
_CYRILLIC_LETTERS = str.maketrans("АБЦСДЕФ", "ABCCDEF")
"""The options' letters in Cyrillic. В is left out: it looks like B, but is the third letter of its alphabet."""


class UnreadableCellError(Exception):
    """A cell cannot be read. The argument is the key of the remark that says why."""


@dataclass(frozen=True)
class Typed:
    """A typed number, converted to the result's declared unit."""

    reading: float
    half_digit: float
    """Half a unit in the last place that was typed."""
    has_unit: bool = False
    has_wrong_unit: bool = False
    """Whether its unit has another dimension. Then `reading` is the bare number."""
    is_doubtful: bool = False
    """Whether it may be two numbers, as `12, 5` may."""
    either_way: tuple[str, "Typed"] | None = None
    """For `1,500`: the mark, and the number if that mark groups thousands."""


def is_blank(text: str) -> bool:
    return bool(_NO_ANSWER.fullmatch(text))


def option_in(text: str, count: int) -> int | None:
    """The index of the option that a letter names. None if the text is no letter."""
    if not (found := _LETTER.fullmatch(text)):
        return None
    if (index := LETTERS[:count].find(found[1].upper().translate(_CYRILLIC_LETTERS))) < 0:
        raise UnreadableCellError("no_option")
    return index


def decimal_mark_in(text: str) -> str:
    """The decimal mark of a typed number. Empty if it has none, or if the mark may group thousands (1,500)."""
    found = _number_in(text)
    if not found or not _PLAIN.fullmatch(digits := found["digits"].rstrip(".,")) or _EITHER_WAY.fullmatch(digits):
        return ""
    return re.sub(r"\d", "", digits)


def number_in(text: str, result: Quantity, usual: Unit, is_exact: bool = False) -> Typed:
    """Reads a typed answer for this result. A number without a unit is taken to be in the `usual` one.

    `is_exact` says that a workbook holds the cell as a number, so that its point cannot group thousands.
    """
    if not (found := _number_in(text)):
        raise UnreadableCellError("unreadable")
    digits, power = found["digits"].rstrip(".,"), found["power"] or found["written"] or "0"
    if len(power) > 4 or abs(int(power)) > _LARGEST_POWER:
        raise UnreadableCellError("unreadable")
    unit = _unit(found["unit"].strip("[] "), result, usual)

    def typed(plain: str) -> Typed:
        read = _in_declared_unit(Decimal(f"{found['sign']}{plain}e{power}"), unit or usual, result)
        return replace(read, has_unit=unit is not None)

    if _PLAIN.fullmatch(digits):
        plain = typed(digits.replace(",", "."))
        mark = None if is_exact or power != "0" else _EITHER_WAY.fullmatch(digits)
        return replace(plain, either_way=(mark[1], typed(digits.replace(mark[1], "")))) if mark else plain
    if grouped := _GROUPED.fullmatch(digits):
        return typed(f"{grouped['whole'].replace(grouped['mark'], '')}.{grouped['part'] or ''}")
    if _SPACED_DECIMALS.fullmatch(digits):
        return replace(typed(digits.replace(", ", ".")), is_doubtful=True)
    raise UnreadableCellError("unreadable")


def _number_in(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST:
        return None
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0].translate(FROM_SUPERSCRIPT), text)
    return _NUMBER.fullmatch(_BEFORE.sub("", re.sub("[−–‐‑]", "-", text)))


def _in_declared_unit(number: Decimal, unit: Unit, result: Quantity) -> Typed:
    half = Decimal("0.5").scaleb(int(number.as_tuple().exponent))
    if unit.text == result.unit.text:
        return Typed(float(number), float(half))
    if unit.dimension != result.unit.dimension and not (unit.is_level or result.unit.is_level):
        return Typed(float(number), float(half), has_wrong_unit=True)
    try:
        here, there = (result.reading(result.value_of(result.amount(Amount(n, unit)))) for n in (number, number + half))
    except DeriveError:
        raise UnreadableCellError("unconvertible") from None
    return Typed(here, abs(there - here))


def _unit(text: str, result: Quantity, usual: Unit) -> Unit | None:
    """The unit typed after a number, or None if there is none. Of several readings, the result's dimension wins."""
    if not text or (text in ("°", "º", "deg") and usual.dimension == TEMPERATURE and usual.offset):
        return None
    if text in (result.unit.text, result.unit.printed):
        return result.unit
    if result.unit.dimension == TEMPERATURE and (scale := re.fullmatch(r"(?i)(?:deg|[°º˚o])? ?([fr])", text)):
        return parse_unit(f"deg{scale[1].upper()}")
    if not (units := units_in(text, frozenset(re.findall(r"[A-Za-z]+", result.unit.text)))):
        raise UnreadableCellError("unreadable")
    return next((each for each in units if each.dimension == result.unit.dimension), units[0])


@lru_cache(maxsize=2000)
def units_in(text: str, declared: frozenset[str] = frozenset()) -> list[Unit]:
    """Every unit that the text could mean, in a student's spelling (W/m2K, кВт, C) or an author's."""
    tidy = (
        re.sub(r"(?i)^(deg|[°º˚o]) ?c$|℃", "°C", text).replace("*", "·").replace("µ", "μ").replace("\N{OHM SIGN}", "Ω")
    )
    spellings = [
        "*".join(name if power == 1 else f"{name}^{power:g}" for name, power in each.factors)
        for each in units_at(tidy, 0, declared)
        if each.end == len(tidy)
    ]
    units = []
    for spelling in (*spellings, text):
        with suppress(DeriveError):
            units.append(parse_unit(spelling))
    return units
