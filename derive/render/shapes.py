"""What every maths dialect shares: the nodes that line breaking adds, slashed fractions, the slant of letters."""

import re
import unicodedata
from dataclasses import dataclass

from derive.sheet.maths.notation import (
    Call,
    Chain,
    Derivative,
    Fenced,
    Frac,
    Joined,
    Measure,
    Node,
    Num,
    Operator,
    Polar,
    Power,
    Product,
    Root,
    Row,
    Series,
    Sum,
    Word,
)  # fmt: skip

BRACKETS = {"round": "()", "square": "[]", "abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_ACCENTS = {"\u0307": "dot", "\u0308": "ddot", "\u0304": "bar", "\u0305": "bar", "\u0302": "hat", "\u0303": "tilde",
            "\u20d7": "vec", "\u0332": "underline"}  # fmt: skip


@dataclass(frozen=True)
class Bracket(Operator):
    """One bracket of a pair that a line break separates, `height` em tall."""

    height: float
    opens: bool


@dataclass(frozen=True)
class Gap(Operator):
    """Empty space, `width` em wide. A sign after it is spaced as between two terms."""

    width: float


@dataclass(frozen=True)
class Stack(Row):
    """Items one under another, flush left, with `head` to the left of the first."""

    head: Node | None = None


def slashed(node: Node) -> Node:
    """The same formula on one level, for an exponent or plain text, with the brackets that slashes need."""
    match node:
        case Frac():
            top, bottom = slashed(node.top), slashed(node.bottom)
            if _is_open_ended(node.top):
                top = Fenced(top)
            if _is_compound(bottom):
                bottom = Fenced(bottom)
            return Row((top, Operator("/"), bottom))
        case Sum():
            return Sum(tuple((sign, slashed(term)) for sign, term in node.terms))
        case Joined():
            return type(node)(tuple(map(slashed, node.factors)))
        case Product():
            return Product(tuple(map(_slashed_factor, node.factors)), node.dotted)
        case Chain():
            return Chain(slashed(node.first), tuple((sign, slashed(side)) for sign, side in node.links))
        case Fenced():
            return Fenced(slashed(node.inner), node.kind)
        case Root():
            return Root(slashed(node.radicand), node.degree)
        case Call():
            return Call(node.function, tuple(map(_slashed_factor if node.bare else slashed, node.arguments)), node.bare)
        case Power():
            return Power(_slashed_factor(node.base), node.exponent)
    return node


def _slashed_factor(node: Node) -> Node:
    return Fenced(slashed(node)) if isinstance(node, Frac | Derivative) else slashed(node)


def _is_open_ended(node: Node) -> bool:
    """Whether a slash after the node would seem to divide only its last part."""
    match node:
        case Sum():
            return len(node.terms) > 1 or _is_open_ended(node.terms[0][1])
        case Polar():
            return True
        case Row():
            return Operator("±") in node.items
        case Product():
            return isinstance(node.factors[-1], Call) and node.factors[-1].bare
        case Call():
            return node.bare
    return isinstance(node, Frac | Derivative)


def _is_compound(node: Node) -> bool:
    if isinstance(node, Num):
        return bool(node.digits and node.exponent)
    return isinstance(node, Sum | Product | Row | Measure | Derivative) or (isinstance(node, Call) and node.bare)


def as_fraction(node: Derivative) -> Frac:
    d, order = Word("d"), Num(str(node.order))
    if node.order == 1:
        return Frac(Row((d, node.of)), Row((d, node.by)))
    return Frac(Row((Power(d, order), node.of)), Row((d, Power(node.by, order))))


def accented(base: str) -> tuple[str, str, str] | None:
    """For ṁ or ΔV̇: what stands before the last letter, that letter, and LaTeX's name for its accent."""
    parts = unicodedata.normalize("NFD", base)
    if len(parts) < 2 or parts[-1] not in _ACCENTS or not parts[-2].isalpha():
        return None
    return unicodedata.normalize("NFC", parts[:-2]), parts[-2], _ACCENTS[parts[-1]]


def base_runs(base: str) -> list[tuple[str, bool]]:
    """A symbol's base in runs of text, each with whether it is italic. The cos of `cos φ` is not."""
    runs = re.findall(r"[^\W\d_Δ]+|\d+|.", base)
    return [(run, run.isalpha() and run != "Δ" and not base.startswith(f"{run} ")) for run in runs]


def script_runs(script: str) -> list[tuple[str, bool]]:
    """A subscript or superscript in runs, as `base_runs` gives them. Only a lone letter is italic."""
    return [(run, len(run) == 1 and run.isalpha() and run != "Δ") for run in re.findall(r"[^\W\d_]+|\d+|.", script)]


def unit_runs(unit: str, decimal_comma: bool) -> list[tuple[str, str]]:
    """A unit in runs of text, each with the fractional power that ends it, if any. Whole powers are in the text."""
    runs = re.findall(r"([^^]+)(?:\^(-?\d\.\d+|\(-?\d/\d\)))?", unit)
    return [(text, power.strip("()").replace(".", "," if decimal_comma else ".")) for text, power in runs]


def unit_gap(unit: str) -> bool:
    """Whether a space separates this unit from its number."""
    return unit not in ("", "°")


IMPLIES = (Gap("", 0.6), Operator("⇒"), Gap("", 0.6))


def as_implication(series: Series) -> Row:
    first, *rest = series.items
    return Row((first, *(part for item in rest for part in (*IMPLIES, item))))
