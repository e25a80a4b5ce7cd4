"""A linear system of phasors with its numbers in, solved by Cramer's rule if it is small."""

from collections.abc import Sequence
from typing import Literal

import numpy as np

from derive.model.quantities import Quantity
from derive.model.units.complex_amounts import without_noise
from derive.sheet.arithmetic.numbers import places_for
from derive.sheet.arithmetic.phasor_numbers import PrintedPhasor
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.arithmetic.substitution import substituted
from derive.sheet.document import Block, Equation, Paragraph, Prose
from derive.sheet.maths import notation as n
from derive.sheet.wording import Wording
from derive.solver.numeric.evaluation import evaluate
from derive.solver.rules.linear_system import LinearSystem

_MOST_BY_DETERMINANTS, _MOST_WRITTEN_OUT = 3, 8
_FIGURES = range(4, 9)

Row = list[PrintedPhasor]
"""The coefficients and, last, the right side."""


def worked_phasor_system(
    system: LinearSystem,
    unknowns: Sequence[Quantity],
    printed_numbers: PrintedNumbers,
    wording: Wording,
    opening: Prose,
) -> tuple[list[Block], list[n.Node]]:
    """The blocks up to the sentence that leads into the results, and each result's ratio of determinants.

    Both are empty if the system is too large, or too sensitive for a calculator's digits.
    """
    values, count = printed_numbers.solution.values, len(unknowns)
    exact = [
        [
            *(evaluate(k, values) * each.unit.factor for k, each in zip(row, unknowns, strict=True)),
            -evaluate(rest, values),
        ]
        for row, rest in system.rows
    ]
    for figures in _FIGURES if count <= _MOST_WRITTEN_OUT else ():
        rows = [[_rounded(each, figures) for each in _made_positive(row)] for row in exact]
        table = np.array([[each.value(False) for each in row] for row in rows])
        whole, *parts = (_rounded(np.linalg.det(table[:, each]), figures) for each in _columns(count))
        if whole.magnitude and all(
            printed_numbers.miss(unknown, part.value(False) / whole.value(False)) <= 1
            for unknown, part in zip(unknowns, parts, strict=True)
        ):
            break
    else:
        return [], []
    say, symbols = wording.voice.say, [wording.formulas(each) for each in unknowns]
    blocks: list[Block] = [Paragraph(say("step.system_in_numbers", system=opening), leads=True)]
    blocks += [Equation(_equation(row, symbols)) for row in rows]
    if count > _MOST_BY_DETERMINANTS:
        return [*blocks, Paragraph(say("step.system_solved"), leads=True)], []
    names = [n.Sym("Δ", str(index or "")) for index in range(count + 1)]
    blocks.append(Paragraph(say("step.determinants"), leads=True))
    for name, columns, value in zip(names, _columns(count), (whole, *parts), strict=True):
        products = [_cross([[row[column] for column in columns] for row in rows])] if count == 2 else []
        blocks.append(Equation(n.equals(name, *products, value.node(False))))
    return [*blocks, Paragraph(say("step.cramer"), leads=True)], [n.Frac(name, names[0]) for name in names[1:]]


def _columns(count: int) -> list[list[int]]:
    """The column indices of the system's determinant, and then of each one with the right side replacing a column."""
    return [[count if column == replaced else column for column in range(count)] for replaced in range(-1, count)]


def _rounded(value: complex, figures: int) -> PrintedPhasor:
    return PrintedPhasor.of(without_noise(complex(value)), places_for(abs(value), figures))


def _made_positive(row: list[complex]) -> list[complex]:
    """The row, negated if its largest coefficient would start with a minus sign."""
    largest = complex(max(row[:-1], key=abs))
    return row if (largest.real or largest.imag) > 0 else [-each for each in row]


def _cross(matrix: Sequence[Row]) -> n.Node:
    """The determinant of a 2 × 2 matrix written out in numbers, as a d − b c."""
    a, b, c, d = symbols = [n.Sym(name) for name in "abcd"]
    numbers = (each.node(False) for row in matrix for each in row)
    return substituted(
        n.Sum((("+", n.Product((a, d))), ("-", n.Product((b, c))))), dict(zip(symbols, numbers, strict=True))
    )


def _equation(row: Row, symbols: Sequence[n.Node]) -> n.Node:
    terms: list[tuple[Literal["+", "-"], n.Node]] = []
    for coefficient, symbol in zip(row, symbols, strict=False):
        if coefficient.magnitude:
            is_turned = (coefficient.real or coefficient.imaginary) < 0
            real, imaginary = (-each if is_turned else each for each in (coefficient.real, coefficient.imaginary))
            factor = PrintedPhasor(real, imaginary, coefficient.magnitude, coefficient.angle).node(False)
            product = n.Product((n.Fenced(factor) if isinstance(factor, n.Sum) else factor, symbol))
            terms.append(("-" if is_turned else "+", symbol if (real, imaginary) == (1, 0) else product))
    return n.equals(n.Sum(tuple(terms)), row[-1].node(False))
