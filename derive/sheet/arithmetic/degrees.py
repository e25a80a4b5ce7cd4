"""Angles that are only added and scaled stay in degrees: 45° + 30°/2, not 45 · π/180 + …"""

from dataclasses import replace
from decimal import Decimal

from derive.sheet.arithmetic.numbers import PI, number
from derive.sheet.maths import notation as n

_ARCS = {n.Word(name) for name in ("arcsin", "arccos", "arctan", "atan2")}
_HALF_TURN = n.Num("180")


def in_degrees(numbers: n.Node) -> n.Node | None:
    """The line with its angles in degrees. None unless the whole is an angle and some part of it was in radians."""
    angle = _angle(numbers)
    return angle if angle != numbers else None


def _angle(node: n.Node) -> n.Node | None:
    match node:
        case n.Frac(n.Product((n.Num() as degrees, factor)), bottom) if factor == PI and bottom == _HALF_TURN:
            return n.Measure(degrees, "°")
        case n.Frac(top, n.Num(digits, 0)) if top == PI and digits.isdigit() and 180 % int(digits) == 0:
            return n.Measure(number(Decimal(180 // int(digits))), "°")
        case n.Sym() if node == PI:
            return n.Measure(_HALF_TURN, "°")
        case n.Call(function) if function in _ARCS:
            return node
        case n.Sum():
            terms = tuple((sign, angle) for sign, term in node.terms if (angle := _angle(term)))
            return n.Sum(terms) if len(terms) == len(node.terms) else None
        case n.Fenced(kind="round") if inner := _angle(node.inner):
            is_bare = isinstance(inner, n.Measure) and not getattr(inner.number, "digits", "-").startswith("-")
            return inner if is_bare else n.Fenced(inner)
        case n.Frac(top, n.Num()) if inner := _angle(top):
            return n.Frac(inner, node.bottom)
        case n.Product((*weights, last)) if all(map(_is_plain, weights)) and (inner := _angle(last)):
            return replace(node, factors=(*weights, inner))
    return None


def _is_plain(node: n.Node) -> bool:
    return isinstance(node, n.Num) or (isinstance(node, n.Frac) and _is_plain(node.top) and _is_plain(node.bottom))
