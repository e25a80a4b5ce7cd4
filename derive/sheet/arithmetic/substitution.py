"""Puts numbers in the place of symbols, with the brackets and dots that numbers need."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import fields, is_dataclass, replace
from typing import Any, Literal

from derive.model.units.unit import ZERO_CELSIUS
from derive.sheet.arithmetic.degrees import in_degrees
from derive.sheet.arithmetic.numbers import PI
from derive.sheet.maths import notation as n
from derive.sheet.maths.typed_notation import with_j_joined

Replacements = Mapping[n.Node, n.Node]
_OF_ANGLES = {n.Word("sin"), n.Word("cos"), n.Word("tan")}
_TO_KELVINS = n.Num(str(ZERO_CELSIUS))


def with_unit(value: n.Node, unit: str) -> n.Node:
    """Attaches a unit to a number: 5 m, or (9/12) ft for one that is being converted."""
    return n.Measure(value, unit) if isinstance(value, n.Num) else n.Product((n.Fenced(value), n.Word(unit)))


def without_unit(node: n.Node) -> n.Node:
    match node:
        case n.Measure() if node.unit != "°":
            return node.number
        case n.WithUnit((value, _)):
            return value
        case n.Product((n.Fenced(value), n.Word(unit)), False) if unit not in ("e", "j"):
            return value
    return node


def substituted(node: n.Node, numbers: Replacements) -> n.Node:
    match node:
        case n.Sym() | n.Measure() | n.Num():
            return numbers.get(node, node)
        case n.Call(n.Sym()) | n.Fenced(_, "ceil" | "floor") if node in numbers:
            return numbers[node]
        case n.Sum():
            return _sum([(sign, substituted(term, numbers)) for sign, term in node.terms])
        case n.Joined():
            return n.Joined(tuple(_in_degrees(substituted(factor, numbers)) for factor in node.factors))
        case n.Product():
            factors = [substituted(factor, numbers) for factor in node.factors]
            flat = (each for f in factors for each in (f.factors if isinstance(f, n.Product) and f.dotted else (f,)))
            bracketed = [_bracketed(each) for each in flat]
            if n.J in bracketed:
                bracketed = with_j_joined([*map(_in_degrees, bracketed)])
            return n.Product(tuple(bracketed), dotted=True) if len(bracketed) > 1 else bracketed[0]
        case n.Frac():
            return n.Frac(substituted(node.top, numbers), substituted(node.bottom, numbers))
        case n.Power():
            base = substituted(node.base, numbers)
            is_plain = isinstance(base, n.Sym | n.Word | n.Fenced) or (isinstance(base, n.Num) and not base.exponent)
            is_plain |= isinstance(base, n.Call) and isinstance(base.function, n.Sym) and not base.function.key
            return n.Power(_bracketed(base) if is_plain else n.Fenced(base), substituted(node.exponent, numbers))
        case n.Root():
            return n.Root(substituted(node.radicand, numbers), node.degree)
        case n.Fenced():
            inner = substituted(node.inner, numbers)
            if node.kind == "abs" and isinstance(inner, n.Polar):
                return inner.factors[0]
            return inner if node.kind == "round" and isinstance(inner, n.Num) else n.Fenced(inner, node.kind)
        case n.Row((inner, n.Word("!") as mark)):
            return n.Row((substituted(inner, numbers), mark))
        case n.Limits("max"):
            return n.Limits("max", substituted(node.operand, numbers), node.lower)
        case n.Call():
            arguments = tuple(substituted(argument, numbers) for argument in node.arguments)
            if (part := _part_read_off(node.function, arguments)) is not None:
                return part
            name = node.function.base if isinstance(node.function, n.Power) else node.function
            return n.Call(
                node.function,
                tuple(in_degrees(each) or each for each in arguments) if name in _OF_ANGLES else arguments,
            )
    return node


def _part_read_off(function: n.Node, arguments: Sequence[n.Node]) -> n.Node | None:
    """The real or imaginary part of a printed number: 3 for Re(3 + j4). None for any other call."""
    if function not in (n.Word("Re"), n.Word("Im")) or not isinstance(whole := arguments[0], n.Rectangular):
        return None
    (_, real), (sign, imaginary) = whole.terms[0], whole.terms[-1]
    if len(whole.terms) != 2 or not isinstance(real, n.Num) or not isinstance(imaginary, n.Joined):
        return None
    if function == n.Word("Re"):
        return real
    size = imaginary.factors[-1]
    return replace(size, digits="-" * (sign == "-") + size.digits) if isinstance(size, n.Num) else None


def interpolation(at: n.Node, places: Sequence[n.Node], values: Sequence[n.Node]) -> n.Node:
    """y₁ + (x − x₁)/(x₂ − x₁) · (y₂ − y₁), in numbers."""

    def difference(first: n.Node, second: n.Node) -> n.Node:
        return _sum([("+", first), ("-", second)])

    share = n.Frac(difference(at, places[0]), difference(*places[::-1]))
    return _sum([("+", values[0]), ("+", n.Product((share, n.Fenced(difference(*values[::-1]))), dotted=True))])


def _sum(terms: list[tuple[Literal["+", "-"], n.Node]]) -> n.Node:
    """A sum with brackets round its negative terms. A shift by 273.15 moves the unit outside: (80 + 273.15) K."""
    bare = [(sign, without_unit(term)) for sign, term in terms]
    if bare != terms and any(term == _TO_KELVINS for _, term in bare) and len(terms) == 2:
        return with_unit(_sum(bare), "K" if ("+", _TO_KELVINS) in bare else "°C")
    if terms[0][0] == "-" and _is_zero(terms[0][1]):
        terms = [("+", terms[0][1]), *terms[1:]]
    return n.Sum(
        tuple(
            (s, _bracketed(t) if index or s == "-" or isinstance(t, n.Rectangular) else t)
            for index, (s, t) in enumerate(terms)
        )
    )


def _is_zero(node: n.Node) -> bool:
    match node := without_unit(node):
        case n.Product((first, *_)) | n.Frac(first) | n.Root(first) | n.Power(first) | n.Fenced(first):
            return _is_zero(first)
    return isinstance(node, n.Num) and float(node.digits or 1) == 0


def _bracketed(node: n.Node) -> n.Node:
    """Puts brackets round a negative or a complex number, so that (−3)² is not printed as −3²."""
    if isinstance(node, n.Frac):
        return node if isinstance(node.top, n.Rectangular) else n.Frac(_bracketed(node.top), node.bottom)
    if isinstance(node, n.Rectangular) or (isinstance(node, n.WithUnit) and isinstance(node.factors[0], n.Sum)):
        return n.Fenced(node)
    value = node.number if isinstance(node, n.Measure) else node
    return n.Fenced(node) if isinstance(value, n.Num) and value.digits.startswith("-") else node


def _in_degrees(angle: n.Node) -> n.Node:
    match angle:
        case n.Frac(n.Product((n.Num() as degrees, factor)), n.Num("180")) if factor == PI:
            return n.Measure(degrees, "°")
    return angle


def rewritten(part: Any, change: Callable[[Any], n.Node | None]) -> Any:
    """A copy of the tree with each node replaced by `change(node)`, wherever that is not None.

    Unlike `substituted`, it adds no brackets or dots.
    """
    if (changed := change(part)) is not None:
        return changed
    if isinstance(part, tuple):
        return tuple(rewritten(each, change) for each in part)
    if is_dataclass(part) and not isinstance(part, type | n.Num | n.Sym):
        return replace(part, **{each.name: rewritten(getattr(part, each.name), change) for each in fields(part)})
    return part
