"""The extra nodes of a student's notation tree, and ways to walk it.

A symbol's `key` is its normalised spelling. π and ∞ have none.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields, replace
from typing import Any

from derive.sheet.maths import notation as n

D = n.Word("d")
E = n.Word("e")
INFINITY = n.Sym("∞")


@dataclass(frozen=True)
class Element(n.Sym):
    """A term of a sequence, such as ϑ_{j+1}."""

    index: n.Node = INFINITY


@dataclass(frozen=True)
class Tabulated(n.Sym):
    """A table's column used as a function, like the k of k(75 °C). Its key is in `column`, and `key` is empty."""

    column: str = ""


@dataclass(frozen=True)
class Reading(n.Measure):
    """A number with a unit: `number * factor` in SI, where `offset` is the zero of a temperature scale."""

    number: n.Num
    factor: float = 1.0
    offset: float = 0.0
    powers: tuple[float, ...] = ()


@dataclass(frozen=True)
class Differential(n.Row):
    """A differential such as dx. Its two items are the `d` and the operand."""

    @property
    def of(self) -> n.Node:
        return self.items[1]


@dataclass(frozen=True)
class InUnit(n.Product):
    """An expression with a unit after it, as in (4 + 2·2) mm. The second factor is a `Reading` with no digits."""


@dataclass(frozen=True)
class EitherSign(n.Fenced):
    """The term after ±, until the equation is written out once for each sign."""


@dataclass(frozen=True)
class Parallel(n.Row):
    """Two resistances, with the sign || between them."""


def value_of(number: n.Num) -> float:
    return float(f"{number.digits or 1}e{number.exponent}")


_LEAVES = frozenset({n.Sym, n.Num, n.Word, Reading})
_PLAIN = frozenset({str, int, float, bool, type(None)})


def children(node: n.Node) -> list[n.Node]:
    return [] if type(node) in _LEAVES else _nodes_in(vars(node).values(), [])


def _nodes_in(parts: Iterable[Any], found: list[n.Node]) -> list[n.Node]:
    for part in parts:
        if type(part) is tuple:
            _nodes_in(part, found)
        elif type(part) not in _PLAIN:
            found.append(part)
    return found


def walk(*roots: n.Node) -> list[n.Node]:
    found = list(roots)
    for node in found:
        if type(node) not in _LEAVES:
            _nodes_in(vars(node).values(), found)
    return found


def symbols_in(*roots: n.Node) -> list[n.Sym]:
    return [node for node in walk(*roots) if isinstance(node, n.Sym) and node.key]


def rewritten(node: Any, rule: Callable[[n.Node], n.Node | None]) -> Any:
    """A copy of the tree in which each node is replaced by `rule(node)`, wherever that is not None."""
    if isinstance(node, tuple):
        return tuple(rewritten(part, rule) for part in node)
    if node is None or isinstance(node, str | int | float):
        return node
    if (new := rule(node)) is not None:
        return new
    if type(node) in _LEAVES:
        return node
    return replace(node, **{field.name: rewritten(getattr(node, field.name), rule) for field in fields(node)})


def unfenced(node: n.Node) -> n.Node:
    while isinstance(node, n.Fenced) and node.kind in ("round", "square"):
        node = node.inner
    return node


def sides_of(chain: n.Chain) -> list[n.Node]:
    return [chain.first, *(side for _, side in chain.links)]


def lone_number(side: n.Node) -> n.Num | Reading | None:
    """The number without its sign, if the side is only a number."""
    side = unfenced(side)
    if isinstance(side, n.Sum) and len(side.terms) == 1:
        side = side.terms[0][1]
    return side if isinstance(side, n.Num | Reading) else None
