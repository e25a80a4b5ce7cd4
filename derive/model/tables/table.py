"""A table of data as an author uses it: `air["k"](T_f)`, `sizes["S"].round_up(S_min)`, `metals.row(...)`."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import count
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import sympy

from derive.errors import DeriveError, ModelError, suggestion
from derive.model.declaring import Value, exact
from derive.model.dimensions import common_dimension
from derive.model.phasors import is_complex
from derive.model.quantities import Constant, Coordinate, Quantity, quantities_in
from derive.model.script import Equation, Given
from derive.model.shared_code import watch_data
from derive.model.spelling import spell
from derive.model.tables.look_ups import Column, LookUp, Reading, RoundedDown, RoundedUp, RowChoice, RowName
from derive.model.tables.rows import Row, Units, file_rows, listed_rows
from derive.model.typed.recording import as_typed
from derive.model.units.amounts import Amount
from derive.model.units.unit import TEMPERATURE, parse_unit
from derive.model.words import NO_WORDS, Text, Words, authors_place

if TYPE_CHECKING:
    from derive.model.problem import Problem


class DataTable:
    """A table of data. `Problem.data` makes it."""

    def __init__(self, problem: "Problem", name: str, columns: Mapping[str, Any], rows: Any) -> None:
        self.name, self._problem = name, problem
        self._readings: dict[LookUp, Reading] = {}
        units = _units_of(columns)
        rows = rows if isinstance(rows, str | PathLike | Mapping) or not isinstance(rows, Iterable) else list(rows)
        try:
            read = _rows_of(rows, units)
        except ModelError as error:
            units, read = _with_names_first(rows, units, error)
        self.columns = [self._column(heading, index, units, read) for index, heading in enumerate(units)]
        _check_first_column(self.columns[0], read)

    def __getitem__(self, heading: str) -> "ColumnReader":
        return ColumnReader(self.column(heading))

    def column(self, heading: str) -> Column:
        by_heading = {each.heading: each for each in self.columns}
        if heading not in by_heading:
            cause = f"the table {self.name} has no column '{heading}'{suggestion(str(heading), by_heading)}"
            raise ModelError(cause, authors_place())
        return by_heading[heading]

    def row(
        self, name: str, value: str | float, *, choose: Iterable[str | float] | None = None, symbol: Text | None = None,
        **words: Any,
    ) -> Quantity:  # fmt: skip
        """Declares a given that picks a row by its first cell.

        Variants draw from all the rows, or from those in `choose`.
        """
        first = self.columns[0]
        if first.has_names:
            return self._problem.named_row(name, first, value, choose, **words)
        try:
            own, *others = (first.amount(each) for each in (value, *(first.cells if choose is None else choose)))
            if stranger := next((e for e in (own, *others) if len(first.rows_round(first.value_of(e))) != 1), None):
                raise ModelError(f"the table {self.name} has no row for {first.heading} = {stranger}")
        except DeriveError as error:
            raise ModelError(error.cause, authors_place()) from None
        options: dict[str, Any] = {"choose": [float(each.number) for each in others], "signed": min(first.numbers) <= 0}
        return self._problem.given(name, str(own), symbol=symbol, **options | words)

    def reading(self, look_up: LookUp) -> Reading:
        """The quantity that stands for a look-up. Equal look-ups share one."""
        if look_up not in self._readings:
            wanted = look_up.wanted
            kind = wanted.quantity_kind if wanted.unit.dimension == TEMPERATURE else None
            name = f"{wanted.name}({look_up.at})" + "'" * sum(str(each) == str(look_up) for each in self._readings)
            reading = self._readings[look_up] = Reading(name, wanted.unit.text, wanted.symbol, NO_WORDS, kind)
            reading.look_up, reading.positive = look_up, min(wanted.numbers) > 0 and not wanted.unit.offset
        return self._readings[look_up]

    def _column(self, heading: str, index: int, units: Units, rows: list[Row]) -> Column:
        unit, cells = units[heading], [row.cells[index] for row in rows]
        column = Column(heading, unit.text if unit else "")
        column.table, column.heading = self, heading
        names = tuple(each for each in cells if isinstance(each, Words))
        column.cells = tuple(
            cell if isinstance(cell, Amount) else RowName(Decimal(number), column.unit, names=names)
            for number, cell in enumerate(cells, 1)
        )
        if column.unit.dimension == TEMPERATURE:  # its size says whether kelvins are absolute
            column.declared_size = float(max(each.number for each in column.cells)) * column.unit.factor
            column.forget_inferred_kind()
            column.kind_is_declared = column.kind_is_sure = True
        column.name = f"{self.name}.{heading}"
        column.numbers = tuple(map(column.value_of, column.cells))
        return column


@dataclass(frozen=True)
class ColumnReader:
    """What `air["k"]` returns: a column to look values up in.

    The argument is a value of the first column, or of the column that a keyword names: `steam["T"](p=p_1)`.
    """

    column: Column

    def __call__(self, at: Value | None = None, /, **by: Value) -> sympy.Expr:
        """The column's value at the argument, by linear interpolation."""
        return self._looked_up(LookUp, at, by, self.column.table.columns[0])

    def round_up(self, at: Value | None = None, /, **by: Value) -> sympy.Expr:
        """The least listed value that is at least this; with a keyword, the value in the first row that suffices."""
        return self._looked_up(RoundedUp, at, by, self.column)

    def round_down(self, at: Value | None = None, /, **by: Value) -> sympy.Expr:
        return self._looked_up(RoundedDown, at, by, self.column)

    def _looked_up(self, how: type[LookUp], at: Value | None, named: dict[str, Value], by: Column) -> sympy.Expr:
        table, wanted = self.column.table, self.column
        try:
            if len(named) + (at is not None) != 1:
                raise ModelError(
                    f'{wanted.name} is looked up by one value, such as {table.name}["{wanted.heading}"](x)'
                )
            for heading, value in named.items():
                by, at = table.column(heading), value
            if isinstance(at, str) and by.has_names:
                at = int(by.row_named(at).number)
            argument = Constant(str(by.amount(at))) if isinstance(at, int | float | str) else exact(at)
            _check_look_up(how, wanted, by, argument)
        except DeriveError as error:
            raise ModelError(error.cause, authors_place()) from None
        table._problem.typed.append(as_typed(at if isinstance(at, sympy.Basic) else argument))
        look_up = how(wanted, by, argument)
        return look_up if argument.has(Coordinate) else table.reading(look_up)


def row_given(choice: RowChoice, column: Column, value: str | float, choose: Iterable[str | float] | None) -> Given:
    choice.column, choice.whole, choice.positive = column, True, True
    rows = column.cells if choose is None else [choice.amount(each) for each in choose]
    return Given(choice, choice.amount(value), tuple(dict.fromkeys(row.number for row in rows)))


def plain_look_up(left: sympy.Expr, right: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
    """The sides of an equation, with the look-up itself in place of its `Reading` if the other side is a quantity.

    So `k = air["k"](T)` needs no further unknown. A temperature in another unit than the column's keeps the `Reading`.
    """

    def is_read_into(side: sympy.Expr, reading: Reading) -> bool:
        is_plain = isinstance(side, Quantity) and not isinstance(side, Reading | Constant)
        return is_plain and (side.unit.dimension != TEMPERATURE or side.unit == reading.unit)

    if isinstance(right, Reading) and is_read_into(left, right):
        return left, right.look_up
    return (left.look_up, right) if isinstance(left, Reading) and is_read_into(right, left) else (left, right)


def adopt_readings(problem: "Problem", *expressions: sympy.Basic) -> None:
    """Makes each look-up inside a formula an unknown, with its own equation before that formula."""
    for reading in quantities_in(*expressions):
        if isinstance(reading, Reading) and reading.name not in problem.quantities:
            adopt_readings(problem, reading.look_up)
            taken = {each for quantity in problem.quantities.values() for each in quantity.spellings}
            reading.symbol = Words.anywhere(next(each for each in _symbols(reading) if spell(each) not in taken))
            problem.quantities[reading.name] = reading
            problem.unknowns.append(reading)
            problem.script.append(Equation(reading, reading.look_up))


def _symbols(reading: Reading) -> Iterator[str]:
    """Symbols to try for a reading, best first: h_1 for the value at T_1, then h, then h_1, h_2 and so on."""
    heading, at = reading.look_up.wanted.heading, reading.look_up.at
    index = at.spelling().sub if isinstance(at, Quantity) and not isinstance(at, Constant) else ""
    yield from [f"{heading}_{index}"] * index.isalnum()
    yield heading
    yield from (f"{heading}_{number}" for number in count(1))


def _rows_of(rows: Any, units: Units) -> list[Row]:
    if isinstance(rows, str | PathLike):
        place = authors_place()
        path = Path(place.file if place else "").parent / str(rows).replace("\\", "/")
        watch_data(path)
        return file_rows(path, units)
    if isinstance(rows, Iterable) and not isinstance(rows, Mapping):
        return listed_rows(rows, units)
    raise ModelError("the rows are a list, as [(20, 0.0257), (40, 0.0271)], or the path of a CSV file")


def _with_names_first(rows: Any, units: Units, error: ModelError) -> tuple[Units, list[Row]]:
    """After `error`, reads the rows again with the first column as names, if its unit is "" and every cell has letters.

    Otherwise raises that error.
    """
    heading, unit = next(iter(units.items()))
    if unit is None or unit.text:
        raise error
    named = {**units, heading: None}
    try:
        read = _rows_of(rows, named)
    except ModelError:
        raise error from None
    if any(isinstance(name := row.cells[0], Words) and not any(map(str.isalpha, name.plain)) for row in read):
        raise error
    return named, read


def _units_of(columns: Mapping[str, Any]) -> Units:
    if not isinstance(columns, Mapping) or not columns or not all(isinstance(each, str) and each for each in columns):
        raise ModelError('the columns map names to units, as {"T": "degC", "k": "W/(m*K)"}')
    if wrong := [name for name, unit in columns.items() if not (unit in (str, None) or isinstance(unit, str))]:
        raise ModelError(f'the column {wrong[0]} needs a unit in quotes, "" for pure numbers, or str for names')
    return {name: parse_unit(unit) if isinstance(unit, str) else None for name, unit in columns.items()}


def _check_first_column(column: Column, rows: list[Row]) -> None:
    """Refuses a row that is repeated or out of order, which is most often a misprint."""
    numbers = column.numbers
    for index, row in enumerate(rows[1:], 1):
        cell = column.cells[index]
        if any(str(cell).casefold() == str(each).casefold() for each in column.cells[:index]):
            raise ModelError(f"{row.label}{column.heading} = {cell} has a row already", row.place)
        if (numbers[index] - numbers[index - 1]) * (numbers[1] - numbers[0]) <= 0:
            cause = f"{column.heading} = {cell} is out of order: the first column must rise or fall throughout"
            raise ModelError(row.label + cause, row.place)


def _check_look_up(how: type[LookUp], wanted: Column, by: Column, at: sympy.Expr) -> None:
    table = wanted.table
    if wanted.has_names:
        raise ModelError(f"the column {wanted.heading} holds names, which cannot be calculated with")
    if by.has_names or isinstance(at, RowChoice):
        is_own = at.column == by if isinstance(at, RowChoice) else isinstance(at, Constant)
        if not is_own or how is not LookUp:
            raise ModelError(f"a row of names is chosen by a given of its table, declared with {table.name}.row(...)")
        return
    if how is LookUp and by == wanted:
        other = next((each.heading for each in table.columns if each != by), "x")
        raise ModelError(
            f'say by which column {by.heading} is looked up, as in {table.name}["{by.heading}"]({other}=...)'
        )
    if how is LookUp and not by.is_monotonic:
        raise ModelError(f"the column {by.heading} does not rise or fall throughout, so a value may fit several rows")
    if is_complex(at):
        raise ModelError(f"{at} is complex, and a table is looked up by a real number such as Abs({at})")
    common_dimension([by, at])
