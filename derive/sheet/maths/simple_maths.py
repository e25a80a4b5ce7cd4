"""Sets a row of simple maths for a line of its own: with stacked fractions, and brackets that grow."""

from collections.abc import Iterator, Sequence
from typing import Literal

from derive.sheet.maths import notation as n

_OPEN, _CLOSE = n.Operator("("), n.Operator(")")
_SIGNS: dict[n.Node, Literal["+", "-"]] = {n.Operator("+"): "+", n.Operator("−"): "-"}
_RELATIONS = set("=≈≠<>≤≥")
_RAISED = n.Word("^")


def displayed(node: n.Node) -> n.Node:
    """Restructures an inline row for display. A slash makes a fraction, or a derivative as in dT/dx.

    The numerator is all since the last sign or fraction, and the denominator is the next symbol or bracket.
    """
    if not isinstance(node, n.Row):
        return node
    sides: list[list[n.Node]] = [[]]
    signs: list[str] = []
    for item in _grouped(iter(node.items)):
        if isinstance(item, n.Operator) and item.text in _RELATIONS and sides[-1]:
            signs.append(item.text)
            sides.append([])
        else:
            sides[-1].append(item)
    first, *rest = map(_row, sides)
    return n.Chain(first, tuple(zip(signs, rest, strict=True))) if rest else first


def _grouped(items: Iterator[n.Node]) -> list[n.Node]:
    """Consumes items up to the closing bracket or the end, and builds the brackets and powers among them."""
    found: list[n.Node] = []
    for item in items:
        if item == _CLOSE:
            break
        found.append(n.Fenced(_row(_grouped(items))) if item == _OPEN else item)
        if found[-2:-1] == [_RAISED] and len(found) > 2:
            found[-3:] = [n.Power(found[-3], _bare(found[-1]))]
    return found


def _row(items: Sequence[n.Node]) -> n.Node:
    terms: list[tuple[Literal["+", "-"], list[n.Node]]] = []
    for item in items:
        if item in _SIGNS:
            terms.append((_SIGNS[item], []))
        else:
            terms = terms or [("+", [])]
            terms[-1][1].append(item)
    signed = tuple((sign, _term(factors)) for sign, factors in terms)
    return signed[0][1] if [sign for sign, _ in signed] == ["+"] else n.Sum(signed)


def _term(items: Sequence[n.Node]) -> n.Node:
    factors: list[n.Node] = []
    fractions = 0
    for item in items:
        match [*factors[fractions:], item]:
            case [*_, n.Row((n.Word("d"), of)), n.Operator("/"), n.Row((n.Word("d"), by))]:
                factors[-2:] = [n.Derivative(of, by)]
            case [*_, n.Power(n.Word("d"), n.Num(order)), of, n.Operator("/"), n.Power(n.Row((n.Word("d"), by)))]:
                factors[-3:] = [n.Derivative(of, by, int(order))]
            case [*top, n.Operator("/"), bottom] if top:
                factors[fractions:] = [n.Frac(_bare(_product(top)), _bare(bottom))]
                fractions = len(factors)
            case [*_, n.Word("ln" | "sin" | "cos" | "tan" | "sinh" | "cosh" | "tanh") as name, argument]:
                factors[-1] = n.Call(name, (_bare(argument),), bare=not isinstance(argument, n.Fenced))
            case [*_, n.Sym() as name, n.Fenced(n.Sym() as argument)]:
                factors[-1] = n.Call(name, (argument,))
            case _:
                factors.append(item)
    return _product(factors)


def _product(factors: Sequence[n.Node]) -> n.Node:
    if len(factors) == 1:
        return factors[0]
    is_plain = factors and not any(isinstance(each, n.Operator) for each in factors)
    return n.Product(tuple(factors)) if is_plain else n.Row(tuple(factors))


def _bare(node: n.Node) -> n.Node:
    return node.inner if isinstance(node, n.Fenced) else node
