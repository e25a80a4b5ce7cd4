"""Tells whether 320 °F is a temperature or a difference of two, since the two convert to different numbers of °C."""

import re
from dataclasses import replace
from itertools import pairwise

from derive.check.judge.values.comparing import Side
from derive.check.judge.values.terms import Term, summands
from derive.check.parse.tree import Reading
from derive.sheet.maths import notation as n


def is_difference_of_temperatures(sides: list[Side]) -> bool:
    """Whether the chain has a result in °F, and its symbol or its arithmetic says that this is a difference."""
    before = next((a for a, b in reversed(list(pairwise(sides))) if b.unit and as_a_difference(b.unit)), None)
    if before is None:
        return False
    terms = list(summands(before.term))
    is_subtracted = sorted(sign for sign, _ in terms) == [-1, 1] and all(_is_temperature(each) for _, each in terms)
    return is_subtracted or bool(re.match("[Δd][Ttϑθ]", getattr(sides[0].node, "key", "")))


def as_a_difference(node: n.Node) -> n.Node | None:
    is_fahrenheit = isinstance(node, Reading) and node.offset and node.factor != 1
    return replace(node, offset=0.0) if isinstance(node, Reading) and is_fahrenheit else None


def _is_temperature(term: Term) -> bool:
    given = term.variable.first.quantity if term.variable else term.given
    return (given is not None and given.is_temperature) or bool(term.variable and term.variable.is_point)
