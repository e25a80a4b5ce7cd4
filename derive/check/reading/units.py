"""A unit after a number, as students write it: W/(m²·K), W/m2K, \\mathrm{kJ/kgK}."""

import re
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from derive.check.reading.latex_source import JOIN, UPRIGHT
from derive.check.reading.tree import Reading
from derive.model.units import PURE_NUMBER, TO_SUPERSCRIPT, Unit, parse_unit
from derive.sheet import notation as n

_PREFIXED = {
    "m": "kdcmμun", "g": "km", "s": "mμun", "W": "GMkm", "Wh": "GMk", "J": "GMkm", "A": "km", "V": "km", "N": "Mk",
    "Pa": "GMkh", "Ω": "Mkmμ", "ohm": "Mkm", "S": "M", "Hz": "Mk", "VA": "Mk", "l": "dm", "L": "m", "F": "mμunp",
    "H": "mμ", "bar": "m", "cal": "k", "mol": "k",
}  # fmt: skip
_ALIASES = {"°C": "degC", "°С": "degC", "oC": "degC", "°K": "K", "°F": "degF", "°": "deg", "%": "percent", "sec": "s",
            "KW": "kW", "kw": "kW", "kwh": "kWh", "KWh": "kWh", "KJ": "kJ", "dan": "day", "days": "day"}  # fmt: skip
_NAMES = frozenset(
    [prefix + name for name, prefixes in _PREFIXED.items() for prefix in ("", *prefixes)]
    + ["K", "h", "min", "day", "t", "rad", "sr", "deg", "degC", "degF", "C", *_ALIASES]
)
_PIECE = re.compile(
    rf"(?P<word>(?:°[ {JOIN}{UPRIGHT}]*(?=[CСFK]\b))?[^\W\d_ⅆ]+|[°%])"
    rf"|(?P<power>\^\{{-?\d(?:[.,]\d+)?\}}|\^\(-?\d\)|\^-?\d(?!\d)"
    rf"|(?<=m)[234](?![\d.,]\d|\d))|(?P<one>1(?=\}}?/))|(?P<sign>[·/(){{}}])|(?P<gap> +)|[{JOIN}{UPRIGHT}]"
)
_MOST_PIECES = 40
_registry_lock = threading.Lock()


@dataclass(frozen=True)
class WrittenUnit:
    end: int
    words: tuple[str, ...]
    """As they stand in the text, where each might be a symbol instead."""
    factors: tuple[tuple[str, float], ...]
    is_spaced: bool

    def after(self, number: n.Num) -> Reading:
        factor, powers = 1.0, [0.0] * len(PURE_NUMBER.powers)
        for name, power in self.factors:
            unit = _unit(name)
            factor *= unit.factor**power
            powers = [old + power * float(new) for old, new in zip(powers, unit.dimension.powers, strict=True)]
        name, power = self.factors[0]
        offset = _unit(name).offset if len(self.factors) == 1 and power == 1 else 0.0
        return Reading(number, self._printed(), factor, offset, tuple(powers))

    def _printed(self) -> str:
        def row(sign: int) -> list[str]:
            factors = ((_unit(name).printed, power * sign) for name, power in self.factors if power * sign > 0)
            return [name + ("" if p == 1 else f"{p:g}".translate(TO_SUPERSCRIPT)) for name, p in factors]

        top, bottom = "·".join(row(1)) or "1", row(-1)
        return top if not bottom else f"{top}/{bottom[0] if len(bottom) == 1 else '(' + '·'.join(bottom) + ')'}"


@cache
def _unit(name: str) -> Unit:
    with _registry_lock:
        return parse_unit(_ALIASES.get(name, name))


def _split(word: str, names: frozenset[str]) -> list[str]:
    """kgK is kg·K. Only K, m and s are run together with another unit."""
    if word in names:
        return [word]
    pairs = ([word[:cut], word[cut:]] for cut in range(1, min(len(word), 6)))
    return next((pair for pair in pairs if names.issuperset(pair) and {"K", "m", "s", "°C"} & set(pair)), [])


def units_at(text: str, start: int, declared: frozenset[str]) -> Iterator[WrittenUnit]:
    """Each way to read a unit from here, shortest first. All that follows a slash is below the bar."""
    names, depth, below, spaced, previous = _NAMES | declared, 0, [1], False, ""
    words: list[str] = []
    factors: list[tuple[str, float]] = []
    for _ in range(_MOST_PIECES):
        if not (piece := _PIECE.match(text, start)):
            return
        start, kind = piece.end(), piece.lastgroup
        if kind == "word":
            word = re.sub(f"[ {JOIN}{UPRIGHT}]", "", piece[0])
            if word in ("μ", "k", "m", "M") and (
                rest := re.compile(f"[{JOIN}{UPRIGHT}]+(Ω|(?<!m..)m)").match(text, start)
            ):
                word, start = word + rest[1], rest.end()
            if not (parts := _split(word, names)) or re.compile(f"{JOIN}*[_']").match(text, start):
                return
            is_celsius = parts == ["C"] and "C" not in declared
            words.append(word)
            factors += [("degC" if is_celsius else part, below[-1]) for part in parts]
        elif kind == "power" and previous == "word":
            factors[-1] = (factors[-1][0], factors[-1][1] * float(piece[0].strip("^{}()").replace(",", ".")))
        elif kind == "power" or (kind == "one" and factors) or (piece[0] in "·/" and not previous):
            return
        elif kind == "gap":
            spaced |= bool(factors) and not depth
        elif piece[0] == "/":
            below[-1] = -1
        elif piece[0] in "({":
            depth, below = depth + 1, [*below, below[-1]]
        elif piece[0] in ")}":
            if not depth:
                return
            depth, below = depth - 1, below[:-1]
        previous = kind if kind not in (None, "gap") else previous
        if factors and not depth and (kind in ("word", "power") or piece[0] in ")}") and text[start : start + 1] != "^":
            yield WrittenUnit(start, tuple(words), tuple(factors), spaced)
