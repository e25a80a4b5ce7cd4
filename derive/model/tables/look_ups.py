"""The columns of a table of data, and a reading from one as a sympy expression."""

from bisect import bisect_left
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any, ClassVar

import sympy

from derive.errors import DeriveError, suggestion
from derive.model.quantities import Quantity
from derive.model.units.amounts import Amount, decimal
from derive.model.words import Words

if TYPE_CHECKING:
    from derive.model.tables.table import DataTable

_ON_A_ROW = 1e-10


class Column(Quantity):
    """One column of a table. If its `name` is `air.k`, its `heading` is `k`."""

    table: "DataTable"
    heading: str
    cells: tuple[Amount, ...]
    numbers: tuple[float, ...]
    """The cells' values in the units of calculation."""

    @property
    def has_names(self) -> bool:
        return isinstance(self.cells[0], RowName)

    @property
    def is_monotonic(self) -> bool:
        """Whether the column strictly rises or strictly falls, so that a value fits only one place in it."""
        steps = [second - first for first, second in pairwise(self.numbers)]
        return all(step > 0 for step in steps) or all(step < 0 for step in steps)

    def row_named(self, name: str) -> "RowName":
        """The row with this name in any language, or with this number, which is how a manifest records it."""
        rows = [each for each in self.cells if isinstance(each, RowName)]
        by_name = {f"{row.number}{end}": row for row in rows for end in ("", ".0")}
        by_name |= {text.casefold(): row for row in rows for text in row.words.texts.values()}
        if (row := by_name.get(name.strip().casefold())) is None:
            raise DeriveError(f"the table {self.table.name} has no row '{name[:60]}'{suggestion(name, map(str, rows))}")
        return row

    def count_turns(self) -> None:
        super().count_turns()
        self.numbers = tuple(self.value_at(float(each.number)) for each in self.cells)

    def with_numbers(self, numbers: tuple[float, ...]) -> "Column":
        """The same column in other units."""
        other = Column(self.name, self.unit.text)
        other.table, other.heading, other.cells, other.numbers = self.table, self.heading, self.cells, numbers
        return other

    def slack_at(self, value: Any) -> Any:
        """The tolerance within which a value counts as lying on a row.

        It is relative, since a column may span many decades, but has a floor, since a column may hold a zero.
        """
        least_step = min((second - first for first, second in pairwise(sorted(set(self.numbers)))), default=0.0)
        return _ON_A_ROW * (abs(value) + least_step)

    def rows_round(self, value: float) -> tuple[int, ...]:
        """The row that has the value, or the two that it lies between, in the table's order.

        Empty outside the table.
        """
        slack = self.slack_at(value)
        rows = sorted(range(len(self.numbers)), key=self.numbers.__getitem__)
        place = bisect_left(rows, value - slack, key=self.numbers.__getitem__)
        if place < len(rows) and abs(self.numbers[rows[place]] - value) <= slack:
            return (rows[place],)
        return tuple(sorted(rows[place - 1 : place + 1])) if 0 < place < len(rows) else ()


@dataclass(frozen=True)
class RowName(Amount):
    """A row that is known by a name. `number` counts from 1."""

    names: tuple[Words, ...] = ()

    @property
    def words(self) -> Words:
        return self.names[int(self.number) - 1]

    def __str__(self) -> str:
        return self.words.plain


class RowChoice(Quantity):
    """A given that names one row of a table, such as a material."""

    column: Column

    def amount(self, typed: str | float | Amount) -> Amount:
        if isinstance(typed, RowName):
            return typed
        try:
            return self.column.row_named(str(typed))
        except DeriveError as error:
            raise DeriveError(f"{self.name}: {error.cause}") from None


class LookUp(sympy.Function):
    """One column's value where another has a given value, by linear interpolation."""

    is_commutative = True
    side: ClassVar[int] = 0
    """1 takes the next row up in place of interpolating, and -1 the next row down."""

    @property
    def wanted(self) -> Column:
        return self.args[0]

    @property
    def by(self) -> Column:
        return self.args[1]

    @property
    def at(self) -> sympy.Expr:
        return self.args[2]

    @property
    def free_symbols(self) -> set[sympy.Basic]:
        return self.at.free_symbols

    def rows(self, value: float) -> tuple[int, ...]:
        """The indices of the rows that are read for this value. Empty if the table does not reach it."""
        if not self.side:
            return self.by.rows_round(value)
        numbers, slack = self.by.numbers, self.by.slack_at(value)
        beyond = [row for row, number in enumerate(numbers) if (number - value) * self.side >= -slack]
        # Of rows that have the same number, the first serves upwards and the last downwards.
        return tuple(sorted(beyond, key=lambda row: (numbers[row] * self.side, row * self.side))[:1])

    def undone(self, value: sympy.Expr) -> "LookUp | None":
        """The inverse look-up, which gives the argument at which this one has the value. None if that is not unique."""
        is_unique = not self.side and self.wanted.is_monotonic and not self.by.has_names
        return LookUp(self.by, self.wanted, value) if is_unique else None

    def reach(self) -> str:
        """For a message: what the table covers."""
        low, high = (decimal(self.by.reading(end(self.by.numbers))).normalize() + 0 for end in (min, max))
        span = f"{self.by.heading} from {low:f} to {high:f} {self.by.unit.text}".strip()
        return f"the table {self.by.table.name} has {span}, and is never extrapolated"

    def _eval_evalf(self, precision: int) -> None:
        return None

    def _sympystr(self, printer: Any) -> str:
        return f"{self.wanted.name}({printer.doprint(self.at)})"


class RoundedUp(LookUp):
    side = 1


class RoundedDown(LookUp):
    side = -1


class Reading(Quantity):
    """A look-up inside a formula. It becomes an unknown with a line of its own, on which it is interpolated."""

    look_up: LookUp
