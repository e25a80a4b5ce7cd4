"""A unit after a number, as students write it: W/(m²·K), W/m2K, \\mathrm{kJ/kgK}."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from derive.check.parse.latex import JOIN, UPRIGHT
from derive.check.parse.tree import Reading
from derive.model.units.student_names import names_in, unit_named
from derive.model.units.unit import PURE_NUMBER, TO_SUPERSCRIPT
from derive.sheet.maths import notation as n

_PIECE = re.compile(
    rf"(?P<word>(?:°[ {JOIN}{UPRIGHT}]*(?=[CСЦFKR]\b))?[^\W\d_ⅆ]+|[°%])"
    rf"|(?P<power>\^\{{-?\d(?:[.,]\d+)?\}}|\^\(-?\d\)|\^-?\d(?!\d)"
    rf"|(?<=[mмsK])[234](?![\d.,]\d|\d)|(?<=[msK])-[123](?![\d.,]\d|\d| ?[-+·/)]))"
    rf"|(?P<one>1(?=\}}?/))|(?P<sign>[·/(){{}}])|(?P<gap> +)|[{JOIN}{UPRIGHT}]"
)
_PER_TIME = re.compile(r"/(?:min|мин|s|с)\b")
"""Before this, the letter o means revolutions (Serbian obrtaj), as in o/min."""
_MOST_PIECES = 40


@dataclass(frozen=True)
class WrittenUnit:
    end: int
    words: tuple[str, ...]
    """The unit's names as they were typed. Any of them might be a symbol instead."""
    factors: tuple[tuple[str, float], ...]
    is_spaced: bool

    def after(self, number: n.Num) -> Reading:
        factor, powers = 1.0, [0.0] * len(PURE_NUMBER.powers)
        for name, power in self.factors:
            unit = unit_named(name)
            factor *= unit.factor**power
            powers = [old + power * float(new) for old, new in zip(powers, unit.dimension.powers, strict=True)]
        name, power = self.factors[0]
        factor = 1.0 if self.factors == (("rev", 1),) else factor  # so many revolutions are a count
        offset = unit_named(name).offset if len(self.factors) == 1 and power == 1 else 0.0
        return Reading(number, self._printed(), factor, offset, tuple(powers))

    def _printed(self) -> str:
        def row(sign: int) -> list[str]:
            factors = ((unit_named(name).printed, power * sign) for name, power in self.factors if power * sign > 0)
            return [name + ("" if p == 1 else f"{p:g}".translate(TO_SUPERSCRIPT)) for name, p in factors]

        top, bottom = "·".join(row(1)) or "1", row(-1)
        return top if not bottom else f"{top}/{bottom[0] if len(bottom) == 1 else '(' + '·'.join(bottom) + ')'}"


def units_at(text: str, start: int, declared: frozenset[str]) -> Iterator[WrittenUnit]:
    """Each way to read a unit from here, shortest first. All that follows a slash is in the denominator."""
    depth, below, spaced, previous = 0, [1], False, ""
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
            word = "rev" if word in ("o", "о") and _PER_TIME.match(text, start) else word
            if not (parts := names_in(word, declared)) or re.compile(f"{JOIN}*[_']").match(text, start):
                return
            if below[-1] < 0 and factors and word in ("mC", "ms") and factors[0][0] in ("W", "kg"):
                parts = ("m", "degC" if word == "mC" else "s")  # W/mC and kg/ms have a metre in them
            words.append(word)
            factors += [(part, below[-1]) for part in parts]
        elif kind == "power" and previous == "word":
            factors[-1] = (factors[-1][0], factors[-1][1] * float(piece[0].strip("^{}()").replace(",", ".")))
        elif kind == "power" or (kind == "one" and factors) or (piece[0] == "·" and not previous):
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
