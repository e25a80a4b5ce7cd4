"""Puts numbers in the place of symbols, with the brackets and dots that numbers need."""

from collections.abc import Mapping

from derive.sheet import notation as n
from derive.sheet.numbers import PI

Replacements = Mapping[n.Node, n.Node]
_OF_ANGLES = {n.Word("sin"), n.Word("cos"), n.Word("tan")}


def substituted(node: n.Node, numbers: Replacements) -> n.Node:
    match node:
        case n.Sym() | n.Measure():
            return numbers.get(node, node)
        case n.Sum():
            terms = ((sign, substituted(term, numbers)) for sign, term in node.terms)
            return n.Sum(tuple((s, _guarded(t) if index or s == "-" else t) for index, (s, t) in enumerate(terms)))
        case n.Product():
            factors = [substituted(factor, numbers) for factor in node.factors]
            flat = (each for f in factors for each in (f.factors if isinstance(f, n.Product) else (f,)))
            return n.Product(tuple(map(_guarded, flat)), dotted=True)
        case n.Frac():
            return n.Frac(substituted(node.top, numbers), substituted(node.bottom, numbers))
        case n.Power():
            base = substituted(node.base, numbers)
            is_plain = isinstance(base, n.Sym | n.Word | n.Fenced) or (isinstance(base, n.Num) and not base.exponent)
            return n.Power(_guarded(base) if is_plain else n.Fenced(base), substituted(node.exponent, numbers))
        case n.Root():
            return n.Root(substituted(node.radicand, numbers), node.degree)
        case n.Fenced():
            inner = substituted(node.inner, numbers)
            return inner if node.kind == "round" and isinstance(inner, n.Num) else n.Fenced(inner, node.kind)
        case n.Limits("max"):
            return n.Limits("max", substituted(node.operand, numbers), node.lower)
        case n.Call():
            arguments = tuple(substituted(argument, numbers) for argument in node.arguments)
            name = node.function.base if isinstance(node.function, n.Power) else node.function
            return n.Call(node.function, tuple(map(_in_degrees, arguments)) if name in _OF_ANGLES else arguments)
    return node


def _guarded(node: n.Node) -> n.Node:
    """Brackets round a negative number, so that (−3)² is not printed as −3²."""
    if isinstance(node, n.Frac):
        return n.Frac(_guarded(node.top), node.bottom)
    return n.Fenced(node) if isinstance(node, n.Num) and node.digits.startswith("-") else node


def _in_degrees(angle: n.Node) -> n.Node:
    match angle:
        case n.Frac(n.Product((n.Num() as degrees, factor)), n.Num("180")) if factor == PI:
            return n.Measure(degrees, "°")
    return angle
