"""Reads a number: with a decimal point or comma, with its thousands grouped, and with a power of ten."""

import re
from collections.abc import Iterable

from derive.check.parse.latex import JOIN, UPRIGHT
from derive.check.parse.limits import LARGEST_EXPONENT, LONGEST_NUMBER, UnreadableError
from derive.sheet.maths import notation as n

_GAP = f"[ {JOIN}{UPRIGHT}]*"
DIGITS = re.compile(
    r"(?P<grouped>[1-9]\d{0,2}(?:(?: \d{3})+(?:[.,]\d+)?|(?:,\d{3}){2,}|(?:,\d{3})+\.\d+"
    r"|(?:\.\d{3}){2,}|(?:\.\d{3})+,\d+)"
    r"(?![\d^]|[.,]\d))|[0-9]+(?:[.,][0-9]+)?|\.[0-9]+",
    re.ASCII,
)
_EITHER_WAY = re.compile(r"(?<![\w.,])[1-9]\d{0,2},\d{3}(?!\d|[.,]\d)", re.ASCII)
_SPACED_DECIMALS = re.compile(r", ([0-9]+)(?![^;⇒]*[=≈<>≤≥)])(?![.,]\d)")
_TEN_TO = r"10 ?\^ ?(?:\{ ?([-+]? ?\d+) ?\}|\(([-+]?\d+)\)|([-+]?\d+))(?![.,]?\d| ?\^)"
_BARE_POWER = re.compile(_TEN_TO, re.ASCII)
_EXPONENT = re.compile(rf"[eE]([-+]?\d+)(?![.,]\d)|{_GAP}(?:·|[xXх](?= ?10\^)){_GAP}{_TEN_TO}", re.ASCII)


def comma_conventions(texts: Iterable[str]) -> list[bool]:
    """The readings to try for a number like 14,715, the likelier first. True means that the comma marks thousands.

    The decimal marks of the work's other numbers decide.
    """
    text = "\n".join(texts)
    if not _EITHER_WAY.search(text):
        return [False]
    others = _EITHER_WAY.sub("", text)
    commas, points = (len(re.findall(rf"(?<![\w.,{{])\d+{mark}\d+(?!\d|,\d)", others)) for mark in (",", r"\."))
    return [False] if commas > points else [points > commas, points == commas]


def read_number(
    text: str, start: int, has_thousands_commas: bool, is_exponent: bool, is_outside: bool
) -> tuple[n.Num, int]:
    """Reads the number that starts here, and returns it with its end.

    `is_outside` says that no bracket is open. A comma then separates no arguments, so `59, 47` may be one number.
    """
    digits, end = "", start
    if is_exponent or not (power := _BARE_POWER.match(text, start)):
        found = DIGITS.match(text, start)
        assert found
        digits, end = _ungrouped(found[0]) if found["grouped"] else found[0].replace(",", "."), found.end()
        if has_thousands_commas and _EITHER_WAY.fullmatch(found[0]):
            digits = found[0].replace(",", "")
        if "." not in digits and is_outside and (decimals := _SPACED_DECIMALS.match(text, end)):
            digits, end = f"{digits}.{decimals[1]}", decimals.end()
        power = None if is_exponent else _EXPONENT.match(text, end)
    exponent = next(filter(None, power.groups())).replace(" ", "") if power else "0"
    if len(digits) > LONGEST_NUMBER or len(exponent) > 5 or abs(int(exponent)) > LARGEST_EXPONENT:
        raise UnreadableError("too_large", start, limit=str(LARGEST_EXPONENT))
    digits = "0" + digits if digits.startswith(".") else digits or "1" * (not int(exponent))
    return n.Num(digits, int(exponent)), power.end() if power else end


def _ungrouped(digits: str) -> str:
    """Removes the thousands separators: `15 120,5` and `15,120.5` become 15120.5, and `15.120.000` 15120000."""
    marks = re.findall(r"\D", digits)
    has_decimals = marks[-1] != " " and len(set(marks)) > 1
    whole, _, decimals = digits.rpartition(marks[-1]) if has_decimals else (digits, "", "")
    return re.sub(r"\D", "", whole) + ("." + decimals if decimals else "")
