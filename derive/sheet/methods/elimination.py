"""A linear system with its numbers in: solved by elimination if it is small, and otherwise only written out."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Literal

import numpy as np

from derive.model.quantities import Quantity
from derive.sheet.arithmetic.calculator import read_off
from derive.sheet.arithmetic.numbers import number, places_for, rounded
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.document import Block, Cite, Equation, Inline, Maths, Paragraph, Prose, Table
from derive.sheet.maths import notation as n
from derive.sheet.wording import Wording
from derive.solver.numeric.evaluation import evaluate
from derive.solver.rules.linear_system import LinearSystem

_MOST_ELIMINATED, _MOST_IN_A_MATRIX, _MOST_WRITTEN_OUT = 3, 6, 12
_FIGURES = range(4, 8)

Row = list[Decimal]
"""The coefficients and, last, the right side."""


def worked_system(
    system: LinearSystem, unknowns: Sequence[Quantity], tags: Sequence[str], printed_numbers: PrintedNumbers,
    wording: Wording, opening: Prose,
) -> list[Block]:  # fmt: skip
    """The blocks up to the sentence that leads into the results.

    Empty if the system is too large, or too sensitive for a calculator's digits.
    """
    if len(unknowns) > _MOST_WRITTEN_OUT:
        return []
    exact = list(_in_declared_units(system, unknowns, printed_numbers))
    results = [read_off(printed_numbers.value(each)) for each in unknowns]
    for figures in _FIGURES:
        rows = [_row(each, figures) for each in exact]
        stages = list(_eliminated(rows, figures)) if len(unknowns) <= _MOST_ELIMINATED else []
        if all(_gives(stage, results) for stage in (rows, *stages)):
            break
    else:
        return []
    say, symbols = wording.voice.say, [wording.formulas(each) for each in unknowns]
    if _MOST_ELIMINATED < len(unknowns) <= _MOST_IN_A_MATRIX and len(tags) == len(rows):
        return [
            Paragraph(say("step.system_matrix", system=opening), leads=True),
            _matrix(rows, tags, symbols, say("step.right_side")),
            Paragraph(say("step.system_solved"), leads=True),
        ]
    blocks: list[Block] = [Paragraph(say("step.system_in_numbers", system=opening), leads=True)]
    blocks += [Equation(_equation(row, symbols)) for row in rows]
    for symbol, stage in zip(symbols, stages, strict=False):
        blocks.append(Paragraph(say("step.eliminated", symbol=Maths(symbol)), leads=True))
        blocks += [Equation(_equation(row, symbols[-len(stage) :])) for row in stage]
    return [*blocks, Paragraph(say("step.substituted_back" if stages else "step.system_solved"), leads=True)]


def _in_declared_units(
    system: LinearSystem, unknowns: Sequence[Quantity], printed_numbers: PrintedNumbers
) -> Iterator[list[float]]:
    """The rows with the unknowns in their declared units, so that the printed results solve the printed system."""
    values = printed_numbers.solution.values
    for coefficients, rest in system.rows:
        pairs = [(float(evaluate(each, values)), unknown) for each, unknown in zip(coefficients, unknowns, strict=True)]
        free = -float(evaluate(rest, values)) - math.fsum(k * unknown.value_at(0) for k, unknown in pairs)
        yield [*(k * unknown.unit.factor for k, unknown in pairs), free]


def _row(numbers: Sequence[float], figures: int) -> Row:
    """The row rounded, and negated if no coefficient is positive."""
    sign = 1 if max(numbers[:-1]) > 0 else -1
    return [rounded(sign * each, places_for(each, figures)) if each else Decimal(0) for each in numbers]


def _eliminated(rows: list[Row], figures: int) -> Iterator[list[Row]]:
    """Yields the rows that remain after each unknown is eliminated, worked from the printed digits."""
    while len(rows) > 1 and (pivot := next((row for row in rows if row[0]), None)):
        others = (row for row in rows if row is not pivot)
        rows = [
            _row([float(a - row[0] * b / pivot[0]) for a, b in zip(row[1:], pivot[1:], strict=True)], figures)
            for row in others
        ]
        yield rows


def _gives(rows: list[Row], results: Sequence[tuple[float, float]]) -> bool:
    """Whether the printed equations give the last unknowns as they are printed, to one unit in the last place."""
    table = np.array(rows, dtype=float)
    try:
        solved = np.linalg.solve(table[:, :-1], table[:, -1])
    except np.linalg.LinAlgError:
        return False
    return all(abs(x - value) <= place for x, (value, place) in zip(solved, results[-len(rows) :], strict=True))


def _matrix(rows: Sequence[Row], tags: Sequence[str], symbols: Sequence[n.Node], right_side: Prose) -> Table:
    def cell(content: Inline) -> Prose:
        return ((content,),)

    header = (cell(""), *(cell(Maths(each)) for each in symbols), right_side)
    body = ((cell(Cite(tag)), *(cell(Maths(number(k))) for k in row)) for tag, row in zip(tags, rows, strict=True))
    return Table(header, tuple(body), tuple("right" for _ in header))


def _equation(row: Row, symbols: Sequence[n.Node]) -> n.Node:
    terms: list[tuple[Literal["+", "-"], n.Node]] = [
        ("+" if k > 0 else "-", symbol if abs(k) == 1 else n.Product((number(abs(k)), symbol), dotted=True))
        for k, symbol in zip(row, symbols, strict=False)
        if k
    ]
    return n.equals(n.Sum(tuple(terms)), number(row[-1]))
