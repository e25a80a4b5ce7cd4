"""Prints a table of data: the whole of it, the rows that a value is read from, and the interpolation between them."""

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from functools import partial
from typing import Literal

import sympy

from derive.model.quantities import KELVIN_SHIFT, Constant, Coordinate, Quantity, quantities_in
from derive.model.script import Data
from derive.model.tables.look_ups import Column, LookUp, RowName
from derive.sheet.arithmetic.calculator import typed_in
from derive.sheet.arithmetic.customary_units import counts_in_fahrenheit
from derive.sheet.arithmetic.numbers import cell_numbers, measure, number, places_for, rounded
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.arithmetic.substitution import interpolation, without_unit
from derive.sheet.document import Block, Maths, Paragraph, Prose, Table
from derive.sheet.maths import notation as n
from derive.sheet.wording import Wording
from derive.solver.numeric.evaluation import evaluate
from derive.solver.steps import Step

_FIGURES, _MOST_FIGURES = 5, 12
_MOST_IN_A_LINE = 12
"""A longer list of values no longer fits across the page."""


def whole_table(item: Data, wording: Wording) -> Table:
    """The table with its caption. One or two short columns are laid across the page, like a list of standard sizes."""
    columns = item.table.columns
    text = wording.prose(item.words, item.place)
    caption = wording.voice.say("caption.table", number=wording.table_number(item), text=text)
    rows = range(len(columns[0].cells))
    lines = [(_heading(each, wording), *(_cell(each, row, wording) for row in rows)) for each in columns]
    digits = max(len(each.digits) + 4 * bool(each.exponent) for column in columns for each in cell_numbers(column))
    if len(columns) <= 2 < len(rows) and len(rows) * (digits + 2) <= 6 * _MOST_IN_A_LINE and not columns[0].has_names:
        return Table(lines[0], tuple(lines[1:]), tuple("center" for _ in lines[0]), caption)
    return _table(columns, rows, wording, caption)


def rows_before(steps: Iterable[Step], wording: Wording) -> dict[Step, Callable[[PrintedNumbers], list[Block]]]:
    """Maps a step to the function that prints, above its line, the table rows that it reads.

    Steps that read one table at the same value share one excerpt, which stands before the first of them.
    """
    alike: dict[object, list[tuple[Step, LookUp]]] = {}
    for step in steps:
        for each in sorted((each for each in step.formula.atoms(LookUp) if not each.has(Coordinate)), key=str):
            alike.setdefault((each.side, each.by, each.at), []).append((step, each))
    by_step: dict[Step, list[list[LookUp]]] = {}
    for group in alike.values():
        by_step.setdefault(group[0][0], []).append([each for _, each in group])

    def blocks(groups: list[list[LookUp]], printed_numbers: PrintedNumbers) -> list[Block]:
        return [block for each in groups for block in _rows_read(each, printed_numbers, wording)]

    return {step: partial(blocks, groups) for step, groups in by_step.items()}


def named_row_giving(look_up: LookUp, what: Prose, wording: Wording, printed_numbers: PrintedNumbers) -> list[Block]:
    """One sentence that names the table's row and says `what` is read from it."""
    name, table = _cell(look_up.by, rows_of(look_up, printed_numbers)[0], wording), _table_number(look_up.by, wording)
    return [Paragraph(wording.voice.say("table.named_row_gives", name=name, table=table, what=what), leads=True)]


def _table_number(column: Column, wording: Wording) -> str:
    tables = (each for each in wording.problem.script if isinstance(each, Data))
    return wording.table_number(next(each for each in tables if each.table is column.table))


def rows_of(look_up: LookUp, printed_numbers: PrintedNumbers) -> tuple[int, ...]:
    return look_up.rows(float(evaluate(look_up.at, printed_numbers.solution.values)))


def in_own_units(look_up: LookUp, target: Quantity, printed_numbers: PrintedNumbers) -> list[n.Node]:
    """The interpolation in the table's own units, followed by its result if the target has another unit.

    Empty if the line is in the table's units already, or if no number of digits gives the printed result.
    """
    by, wanted, at = look_up.by, look_up.wanted, look_up.at
    is_alike = all(each.unit.factor == by.unit.factor for each in quantities_in(at)) and target.unit == wanted.unit
    if is_alike and all(each.unit.factor == 1 for each in (by, wanted) if each.unit.is_pure):
        return []
    cells = [[cell_numbers(column)[row] for row in rows_of(look_up, printed_numbers)] for column in (by, wanted)]
    for figures in range(_FIGURES, _MOST_FIGURES):
        place = number(_in_column(by, float(evaluate(at, printed_numbers.solution.values)), figures))
        is_printed = isinstance(at, Quantity) and at.unit == by.unit and figures == _FIGURES
        line = interpolation(without_unit(printed_numbers.value(at)) if is_printed else place, *cells)
        value = wanted.value_at(typed_in(line, {}))
        read = _in_column(wanted, value, figures)
        if all(
            printed_numbers.miss(target, target.reading(each)) <= 1 for each in (value, wanted.value_at(float(read)))
        ):
            return [line, *[measure(number(read), wanted.unit)] * (target.unit != wanted.unit)]
    return []


def _in_column(column: Column, value: float, figures: int) -> Decimal:
    reading = column.reading(value)
    return rounded(reading, places_for(reading, figures))


def _rows_read(look_ups: Sequence[LookUp], printed_numbers: PrintedNumbers, wording: Wording) -> list[Block]:
    first, say = look_ups[0], wording.voice.say
    by, rows, value = (
        first.by,
        rows_of(first, printed_numbers),
        float(evaluate(first.at, printed_numbers.solution.values)),
    )
    table = _table_number(by, wording)
    if by.has_names:
        sentence = say("table.named_row", name=_cell(by, rows[0], wording), table=table)
    else:
        key = {1: "next_up", -1: "next_down", 0: "on_a_row" if len(rows) == 1 else "between_rows"}[first.side]
        column, argument = Maths(wording.formulas(by)), Maths(_argument(first, value, printed_numbers, wording))
        sentence = say(f"table.{key}", value=argument, column=column, table=table)
    if len(rows) == 1:
        return [Paragraph(sentence, leads=True)]
    columns = [each for each in by.table.columns if each == by or any(each == one.wanted for one in look_ups)]
    return [Paragraph(sentence, leads=True), _table(columns, rows, wording)]


def _argument(look_up: LookUp, value: float, printed_numbers: PrintedNumbers, wording: Wording) -> n.Node:
    """The value at which the table is read, as `T = 300 K`, followed by it in the column's unit if that differs."""
    at, by = look_up.at, look_up.by
    unshifted = at.xreplace({KELVIN_SHIFT: sympy.S.Zero})
    has_other_degrees = any(e.is_temperature and e.unit.factor != by.unit.factor for e in quantities_in(unshifted))
    has_other_degrees |= by.unit.factor != 1 and not counts_in_fahrenheit(wording.problem.quantities.values())
    if has_other_degrees and at - unshifted in (KELVIN_SHIFT, -KELVIN_SHIFT):
        at = unshifted  # T − 273.15 is not the reading in °F
    own = [printed_numbers.value(at)] if isinstance(at, Quantity) else []
    is_alike = isinstance(at, Quantity) and at.unit == by.unit
    sides = [*[wording.formulas(at)] * (not (isinstance(at, Constant) and at.is_literal)), *own]
    first, *rest = [*sides, *([] if is_alike else [measure(number(_in_column(by, value, _FIGURES)), by.unit)])]
    return n.equals(first, *rest) if rest else first


def _table(columns: Sequence[Column], rows: Sequence[int], wording: Wording, caption: Prose = ()) -> Table:
    align: list[Literal["left", "center"]] = ["left" if each.has_names else "center" for each in columns]
    body = tuple(tuple(_cell(each, row, wording) for each in columns) for row in rows)
    return Table(tuple(_heading(each, wording) for each in columns), body, tuple(align), caption)


def _heading(column: Column, wording: Wording) -> Prose:
    if column.has_names:
        choices = (each for each in wording.problem.quantities.values() if getattr(each, "column", None) == column)
        named = next((each for each in choices if each.words), None)
        return tuple(dict.fromkeys(wording.prose(named.words, named.place))) if named else ((column.heading,),)
    unit = [f" [{column.unit.printed}]"] * bool(column.unit.text)
    return ((Maths(wording.formulas(column)), *unit),)


def _cell(column: Column, row: int, wording: Wording) -> Prose:
    if isinstance(cell := column.cells[row], RowName):
        return tuple(dict.fromkeys(wording.voice.plain(cell.words)))
    return ((Maths(cell_numbers(column)[row]),),)
