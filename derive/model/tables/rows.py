"""The rows of a table of data, from an author's list or a CSV file. A bad cell is named by its file and line."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from derive.csv_files import Record, split_csv, unwrapped
from derive.errors import DeriveError, ModelError, Place, suggestion
from derive.model.units.amounts import Amount, parse_amount
from derive.model.units.unit import Unit, parse_unit
from derive.model.words import Words, words_of
from derive.text_files import read_text

Units = Mapping[str, Unit | None]
"""Each column's unit by its heading; None for a column of names."""
Cell = Amount | Words

_LARGEST_FILE = 1_000_000
_MOST_ROWS = 2000
_SEPARATORS = (";", "\t", ",", "|", " ")
_HEADING = re.compile(r"(?P<name>.*?)\s*(?:\[(?P<square>.*)\]|\((?P<round>.*)\))?")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(?:(?P<mark>[.,' ])\d{3})(?:(?P=mark)\d{3})*(?:(?!(?P=mark))[.,]\d+)?")
_WITH_MARK = re.compile(r"[-+]?\d*([.,])\d+(?:[eE][-+]?\d+)?")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\u00ad"))


@dataclass(frozen=True)
class Row:
    cells: tuple[Cell, ...]
    place: Place | None
    label: str = ""
    """A prefix for messages, such as `row 3: `, where `place` does not identify the row."""


def listed_rows(rows: Any, units: Units) -> list[Row]:
    """Reads the rows from an author's list. A table of one column may list bare values."""
    found = []
    for count, row in enumerate(rows, 1):
        cells = [row] if isinstance(row, str) or not isinstance(row, Iterable) else list(row)
        cells = [row.get(name) for name in units] if isinstance(row, Mapping) else cells
        if len(cells) != len(units):
            raise ModelError(f"row {count} has {len(cells)} cells, and the table {len(units)} columns")
        try:
            pairs = zip(cells, units.items(), strict=True)
            found.append(Row(tuple(_cell(cell, *column) for cell, column in pairs), None, f"row {count}: "))
        except DeriveError as error:
            raise ModelError(f"row {count}: {error.cause}") from None
    return _counted(found, None)


def file_rows(path: Path, units: Units) -> list[Row]:
    """Reads the rows from a CSV file. Columns are found by the header's names, or else taken in the declared order."""
    text = read_text(path, _LARGEST_FILE).translate(_INVISIBLE)
    _, split = split_csv(text, str(path), _SEPARATORS, lambda each: _fit(list(_tidied(each)), units))
    records = list(_tidied(split))
    start = next((index for index, (_, cells) in enumerate(records) if _is_header(cells, units)), None)
    if start is None:
        start = next((index for index, (_, cells) in enumerate(records) if _has_number(cells)), len(records))
        if start < len(records):
            _refuse_other_header(records[:start], units, path)
        first = min((_indent(cells) for _, cells in records[start:]), default=0)
        places, width, body = list(range(first, first + len(units))), first + len(units), records[start:]
    else:
        line, header = records[start]
        places, width, body = _places(header, units, Place(str(path), line)), len(header), records[start + 1 :]
        body = [(line, cells) for line, cells in body if cells != header]
        if body and not _has_number(body[0][1]) and any(units.values()):  # a row of units
            below = zip(units.items(), places, strict=True)
            for (name, unit), place in (each for each in below if each[1] < len(body[0][1])):
                _check_unit(body[0][1][place].strip("[]()"), name, unit, Place(str(path), body[0][0]))
            body = body[1:]
    numeric = [place for place, unit in zip(places, units.values(), strict=True) if unit]
    mark = _decimal_mark([cells[place] for _, cells in body for place in numeric if place < len(cells)])
    rows = []
    for line, cells in body:
        try:
            if len(cells) > width:
                remedy = "if numbers have decimal commas, part the cells with semicolons"
                raise ModelError(f"this row has {len(cells)} cells, and the table {width} columns; {remedy}")
            pairs = zip((cells[each] if each < len(cells) else "" for each in places), units.items(), strict=True)
            read = (_cell(_ungrouped(cell, mark) if unit else cell, name, unit) for cell, (name, unit) in pairs)
            rows.append(Row(tuple(read), Place(str(path), line)))
        except DeriveError as error:
            raise ModelError(error.cause, Place(str(path), line)) from None
    if _ends_in_totals(rows):
        raise ModelError("this row is the sum of those above it, and no entry of the table: delete it", rows[-1].place)
    return _counted(rows, Place(str(path)))


def _ends_in_totals(rows: Sequence[Row]) -> bool:
    """Whether the last row sums those above it, as in a spreadsheet.

    Only tables with names are checked: in a column of numbers, a label such as "Total" is refused anyway.
    """
    columns = list(zip(*(row.cells for row in rows), strict=True))
    numeric = [[cell.number for cell in column] for column in columns if isinstance(column[0], Amount)]
    return len(rows) > 3 and 1 < len(numeric) < len(columns) and all(sum(each[:-1]) == each[-1] for each in numeric)


def _counted(rows: list[Row], place: Place | None) -> list[Row]:
    if not 2 <= len(rows) <= _MOST_ROWS:
        raise ModelError(f"a table has from 2 to {_MOST_ROWS} rows, and this one has {len(rows)}", place)
    return rows


def _cell(content: Any, name: str, unit: Unit | None) -> Cell:
    if content is None or (isinstance(content, str) and not content.strip()):
        raise ModelError(f"the cell of {name} is empty")
    if unit is None:
        return words_of(str(content) if isinstance(content, int | float) else content)
    text = f"{content:.12g}" if isinstance(content, float) else str(content)
    try:
        amount = parse_amount(text, unit)
    except DeriveError:
        hint = "; declare a column of names with str in the place of its unit" * (text.isalpha() and len(text) > 3)
        raise ModelError(f"'{text[:40]}' in the column {name} is not a number{hint}") from None
    if amount.unit != unit and (amount.unit.dimension, amount.unit.factor, amount.unit.offset) != (
        unit.dimension,
        unit.factor,
        unit.offset,
    ):
        raise ModelError(f"'{text[:40]}' in the column {name} is not a number in {unit.text or 'no unit'}")
    return Amount(amount.number, unit)


def _tidied(records: Iterable[Record]) -> Iterator[Record]:
    """The records without comments, extra spaces and empty cells at the end."""
    for line, record in records:
        cells = [unwrapped(" ".join(cell.split())).removeprefix("'") for cell in record]
        while cells and not cells[-1]:
            cells.pop()
        if cells and not cells[0].startswith("#"):
            yield line, cells


def _fit(records: Sequence[Record], units: Units) -> tuple[int, ...]:
    """Scores the records that a separator gives: first by whether a header shows, then by lines with enough cells.

    Lines with numbers count first, or the spaces in a title and in headings would pass for separators.
    """
    if len(units) == 1 and not any(_is_header(cells, units) and len(cells) > 1 for _, cells in records):
        return (0,)
    with_numbers = [cells for _, cells in records if _has_number(cells)]
    counts = [sum(len(cells) >= least for cells in with_numbers) for least in (len(units), 2)]
    full = sum(len(cells) >= len(units) for _, cells in records)
    return any(_is_header(cells, units) for _, cells in records), *counts, full


def _has_number(cells: Sequence[str]) -> bool:
    return any(re.fullmatch(r"[-+−]?[.,]?\d[\d.,' ]*(?:[eE][-+]?\d+)?", cell) for cell in cells)


def _indent(cells: Sequence[str]) -> int:
    return next(index for index, cell in enumerate(cells) if cell)


def _named(cell: str) -> tuple[str, str]:
    """Splits a heading such as `k [W/(m*K)]` into its name and its unit."""
    found = _HEADING.fullmatch(cell)
    return (found["name"], found["square"] or found["round"] or "") if found else (cell, "")


def _place_of(name: str, header: Sequence[str], units: Units) -> list[int]:
    """The indices of the header's cells with this name.

    Failing an exact match, case and spacing are ignored, except in a cell that is another column's exact name.
    """
    names = [cell if cell in units else _named(cell)[0] for cell in header]
    loose = (index for index, each in enumerate(names) if each not in units and _loosely(each) == _loosely(name))
    return [index for index, each in enumerate(names) if each == name] or list(loose)


def _loosely(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.casefold())


def _is_header(cells: Sequence[str], units: Units) -> bool:
    return all(_place_of(name, cells, units) for name in units)


def _places(header: Sequence[str], units: Units, place: Place) -> list[int]:
    places = []
    for name, unit in units.items():
        first, *others = _place_of(name, header, units)
        if others:
            raise ModelError(f"two columns are headed {name}", place)
        _check_unit(_named(header[first])[1] if header[first] != name else "", name, unit, place)
        places.append(first)
    return places


def _check_unit(written: str, name: str, unit: Unit | None, place: Place) -> None:
    try:
        own = parse_unit(written)
    except DeriveError:
        return  # a remark, or a unit that cannot be read
    if unit and written.isupper() and written.casefold() == unit.text.casefold() and own.dimension != unit.dimension:
        return  # W/(M*K) is a heading in capitals, but MW may be meant where mW is declared
    if unit and own.text and (own.dimension, own.factor, own.offset) != (unit.dimension, unit.factor, unit.offset):
        raise ModelError(f"the column {name} is in {written} here, and is declared in {unit.text or 'no unit'}", place)


def _refuse_other_header(above: Sequence[Record], units: Units, path: Path) -> None:
    """Refuses a header that lacks the declared names, since the order of the columns would then be a guess."""
    for line, cells in above:
        if sum(map(bool, cells)) > 1:
            missing = next(name for name in units if not _place_of(name, cells, units))
            hint = suggestion(missing, [_named(cell)[0] for cell in cells if cell])
            raise ModelError(f"no column is headed {missing}{hint}", Place(str(path), line))


def _decimal_mark(cells: Sequence[str]) -> str:
    """The file's decimal mark, shown by a number such as 0,5 that cannot have a thousands separator. "" if unsure."""
    cells = [cell for cell in cells if "e" not in cell.lower()] or cells  # 1.7e-5 may be pasted among decimal commas
    sure = {found[1] for cell in cells if (found := _WITH_MARK.fullmatch(cell)) and not _GROUPED.fullmatch(cell)}
    return sure.pop() if len(sure) == 1 else "" if sure or any("," in cell for cell in cells) else "."


def _ungrouped(cell: str, mark: str) -> str:
    """The cell without thousands separators. 1,007 is 1007 if the decimal `mark` is a point, and refused if unknown."""
    if not (found := _GROUPED.fullmatch(cell)):
        return cell
    group = found["mark"]
    is_sure = group in "' " or cell.count(group) > 1 or ("." in cell and "," in cell)
    if not is_sure and not mark:
        as_decimal = f"{cell}0"
        raise ModelError(
            f"'{cell}' may be a decimal or have thousands: write {as_decimal} or {cell.replace(group, '')}"
        )
    return cell.replace(group, "") if is_sure or group != mark else cell
