"""An equation in numbers, brought to the form in which a student would solve it."""

import math
from collections.abc import Iterator

from derive.sheet.arithmetic.calculation import Calculation
from derive.sheet.arithmetic.calculator import read_off, typed_in
from derive.sheet.arithmetic.numbers import MOST_DIGITS, number, places_for, rounded
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.maths import notation as n

_WORTH_A_LINE = 3
"""How many numbers the simplified form must save a student from typing in each trial."""


def with_constants_worked_out(
    calculation: Calculation, printed_numbers: PrintedNumbers, symbol: n.Node
) -> list[n.Node] | None:
    """Both sides with their constant parts worked out, to digits enough for the root. None if that saves little."""
    sides = printed_numbers.with_numbers(calculation)
    for figures in range(4, MOST_DIGITS) if not printed_numbers.has_units else ():
        short = [_worked_out(side, symbol, figures) for side in sides]
        if _count(sides) - _count(short) >= _WORTH_A_LINE and _gives_the_root(
            short, calculation, printed_numbers, symbol
        ):
            return short
    return None


def _gives_the_root(
    sides: list[n.Node], calculation: Calculation, printed_numbers: PrintedNumbers, symbol: n.Node
) -> bool:
    target = calculation.target
    root, place = read_off(printed_numbers.value(target))
    exact = target.reading(printed_numbers.solution.values[target.name])
    scale = printed_numbers.root_as_typed(calculation) / exact if exact else math.nan
    at = ({symbol: (root + side * 0.6 * place) * scale} for side in (-1, 1))
    return math.prod(typed_in(sides[0], each) - typed_in(sides[1], each) for each in at) <= 0


def _number(value: float, figures: int) -> n.Num:
    return number(rounded(value, places_for(value, figures)))


def _worked_out(node: n.Node, symbol: n.Node, figures: int) -> n.Node:
    if isinstance(node, n.Num | n.Joined | n.Rectangular | n.WithUnit):
        return node
    if isinstance(node, n.Power) and isinstance(node.exponent, n.Num):
        return n.Power(_worked_out(node.base, symbol, max(figures, 5)), node.exponent)
    if (value := typed_in(node, {})) > 0:
        return _number(value, figures)
    match node:
        case n.Sum():
            return n.Sum(tuple((sign, _worked_out(term, symbol, figures)) for sign, term in node.terms))
        case n.Fenced():
            return n.Fenced(_worked_out(node.inner, symbol, figures), node.kind)
        case n.Product() | n.Frac():
            factors = list(_factors(node, 1))
            fixed = [(each, power) for each, power in factors if typed_in(each, {}) > 0]
            rest = [
                (_worked_out(each, symbol, figures), power) for each, power in factors if (each, power) not in fixed
            ]
            if all(power == 1 for _, power in rest):
                weight = _number(math.prod(typed_in(each, {}) ** power for each, power in fixed), figures)
                fenced = (n.Fenced(each) if isinstance(each, n.Sum) else each for each, _ in rest)
                return n.Product((weight, *fenced), dotted=True) if fixed else node
    return node


def _factors(node: n.Node, power: int) -> Iterator[tuple[n.Node, int]]:
    if type(node) is n.Product:
        yield from (each for factor in node.factors for each in _factors(factor, power))
    elif isinstance(node, n.Frac):
        yield from (*_factors(node.top, power), *_factors(node.bottom, -power))
    else:
        yield node, power


def _count(part: object) -> int:
    if isinstance(part, n.Num | str):
        return isinstance(part, n.Num)
    return sum(map(_count, part if isinstance(part, tuple | list) else getattr(part, "__dict__", {}).values()))
