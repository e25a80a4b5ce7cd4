"""The rows of a CSV file or of a workbook's sheets, as the text that a spreadsheet shows."""

import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Any

from derive.csv_files import Record, split_csv, unwrapped
from derive.errors import DeriveError, Place
from derive.exam.roster.columns import Heading, find_headings
from derive.exam.roster.other_rows import is_title
from derive.text_files import AUTO, decode, encoding_of, read_bytes

MAX_BYTES = 10 * 2**20
MAX_UNPACKED_BYTES = 50 * 2**20
MAX_STUDENTS = 10_000
MAX_COLUMNS = 2000
MAX_TITLE_ROWS = 50
_ROWS_SEARCHED = 500
"""How many rows are searched for a header, if the first `MAX_TITLE_ROWS` have none."""
TOO_MANY = f"the roster is too long: the limit is {MAX_STUDENTS:,} students"
_MAX_ROWS = MAX_STUDENTS + 1000  # room for titles, and for a header repeated on every page
_ONE_COLUMN = "\x1f"  # a delimiter that no decoded text holds
_SAVE_AS = "save it as .xlsx or as 'CSV UTF-8'"
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\ufeff"))


@dataclass(frozen=True)
class Row:
    """A row that is not empty. `faults` says, by column, why a cell cannot serve as an id or a name."""

    number: int
    cells: list[str]
    faults: dict[int, str] = field(default_factory=dict)
    numbers: dict[int, str] = field(default_factory=dict)
    """The cells that a workbook holds as numbers, with all their digits, and with % where that is shown."""

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> int:
        return sum(map(bool, self.cells))


@dataclass(frozen=True)
class Table:
    rows: list[Row]
    sheet: str = ""
    delimiter: str = ""
    encoding: str = ""

    def header(self) -> tuple[int, dict[Heading, int]] | None:
        """The position of the row with the most known headings, and their columns. None if no row is a header."""
        best: tuple[int, dict[Heading, int]] | None = None
        best_score = 0.0
        for position, row in enumerate(self.rows[:_ROWS_SEARCHED]):
            if best and position >= MAX_TITLE_ROWS:
                break
            found = find_headings(row.cells)
            # A lone 'Student' beside a number is somebody's name, and a lone 'No' is an answer.
            is_data = len(found) == 1 and any(cell[:1].isdigit() for cell in row.cells[:2])
            is_data |= found.keys() <= {Heading.EMAIL, Heading.USERNAME} and any("@" in cell for cell in row.cells)
            names_students = found.keys() - {Heading.NUMBER, Heading.ORDINAL}
            # 'Students' heads a column only if no better header follows.
            score = len(found) - 0.5 * is_title(" ".join(row.cells)[:200]) if found else 0
            if names_students and not is_data and score > best_score:
                best, best_score = (position, found), score
        return best


def read_tables(path: Path, encoding: str | None = AUTO) -> list[Table]:
    """The visible sheets of a workbook, or the one table of a text file. The content decides, not the extension."""
    data, name = read_bytes(path, MAX_BYTES), str(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise DeriveError(f"this is an old .xls workbook, or one with a password; {_SAVE_AS}", Place(name))
    if data.startswith(b"PK\x03\x04"):
        return _workbook_tables(data, name)
    encoding = encoding_of(data, name, encoding)
    text = decode(data, name, encoding)
    if re.match(r"(?i)\s*<(!doctype|html|table|\?xml|head|meta)", text):
        raise DeriveError(f"this is a web page or XML; open it in a spreadsheet and {_SAVE_AS}", Place(name))
    return [replace(_text_table(text, name), encoding=encoding)]


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text.translate(_INVISIBLE)).split())


def _limited(rows: Iterator[Row], name: str) -> list[Row]:
    kept = list(islice(rows, _MAX_ROWS + 1))
    if len(kept) > _MAX_ROWS:
        raise DeriveError(TOO_MANY, Place(name))
    return kept


def _text_table(text: str, name: str) -> Table:
    delimiter, records = split_csv(text, name, _ONE_COLUMN + ";\t,|", _fit)
    return Table(_limited(_text_rows(records, delimiter), name), delimiter=delimiter)


def _fit(records: Iterator[Record]) -> tuple[int, int]:
    """Scores the rows that a delimiter gives: by the headings that show, or else by how many rows it splits."""
    rows = list(islice(_text_rows(records, _ONE_COLUMN), _ROWS_SEARCHED))
    if header := Table(rows).header():
        return len(header[1]), len(rows[header[0]].cells)
    rows = rows[:MAX_TITLE_ROWS]
    split = sum(len(row.cells) > 1 for row in rows)
    # In a plain list, a few names written as 'Last, First' do not make columns.
    return 0, split if 2 * split >= len(rows) else 0


def _text_rows(records: Iterator[Record], delimiter: str) -> Iterator[Row]:
    swallowed = 'holds several rows; look for a stray quotation mark (")'
    for line, cells in records:
        if any(shown := [_tidy(unwrapped(cell)) for cell in cells[:MAX_COLUMNS]]):
            yield Row(line, shown, {i: swallowed for i, cell in enumerate(cells) if _holds_rows(cell, delimiter)})


def _holds_rows(cell: str, delimiter: str) -> bool:
    """Whether a stray quotation mark seems to have drawn the following rows into this cell."""
    return "\n" in cell and (delimiter in cell or cell.count("\n") > 1)


def _workbook_tables(data: bytes, name: str) -> list[Table]:
    import openpyxl

    try:
        _check_archive(data, name)
        with (
            warnings.catch_warnings(action="ignore"),
            closing(openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)) as values,
            closing(openpyxl.load_workbook(io.BytesIO(data), read_only=True)) as formulas,
        ):
            return [
                Table(_limited(_sheet_rows(sheet, formulas[sheet.title]), name), sheet=sheet.title)
                for sheet in values.worksheets
                if sheet.sheet_state == "visible"
            ]
    except DeriveError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML readers raise
        raise DeriveError(f"this is not an Excel workbook, or it is damaged; {_SAVE_AS}", Place(name)) from error


def _check_archive(data: bytes, name: str) -> None:
    """Refuses an OpenDocument file, and a workbook that would unpack to too much."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "content.xml" in archive.namelist():
            raise DeriveError(f"this is an OpenDocument (.ods) file; {_SAVE_AS}", Place(name))
        # zipfile never unpacks more than the size that a member declares.
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            limit = f"{MAX_UNPACKED_BYTES // 2**20} MB"
            raise DeriveError(f"the workbook is too large: the limit is {limit} unpacked; save it as CSV", Place(name))


def _sheet_rows(values: Any, formulas: Any) -> Iterator[Row]:
    # Many exporters declare a wrong size, which would cut the list short.
    values.reset_dimensions()
    formulas.reset_dimensions()
    for number, (cells, typed) in enumerate(zip(values.iter_rows(), formulas.values, strict=True), 1):
        filled = [column for column, entry in enumerate(typed[:MAX_COLUMNS]) if entry is not None]
        shown = {column: _shown(cells[column], typed[column]) for column in filled}
        texts = [shown[column][0] if column in shown else "" for column in range(max(filled, default=-1) + 1)]
        if any(texts):
            faults = {column: fault for column, (_, fault) in shown.items() if fault}
            numbers = {column: _number(cells[column]) for column in filled if type(cells[column].value) in (int, float)}
            yield Row(number, texts, faults, numbers)


def _number(cell: Any) -> str:
    is_per_cent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
    return f"{cell.value * 100:.15g} %" if is_per_cent else repr(cell.value)


def _shown(cell: Any, typed: object) -> tuple[str, str]:
    """A cell's text as a spreadsheet shows it, and why it cannot be an id or a name. The reason is mostly empty."""
    value = cell.value
    if value is None:
        if cell.data_type in ("s", "str"):  # a formula whose result is empty text
            return "", ""
        if isinstance(typed, str) and not re.search(r"[A-Z]\$?\d|ROW\(", typed):
            return _tidy(unwrapped(typed)), ""  # text that an exporter took for a formula
        return str(typed), "is a formula with no saved result; open the workbook in a spreadsheet and save it"
    if cell.data_type == "e":
        return str(value), "is a spreadsheet error; mend the cell"
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return str(value).removesuffix(" 00:00:00"), "was turned into a date; format the column as text and retype it"
    if isinstance(value, int | float):
        if value != int(value) or abs(value) >= 1e15:
            return str(value), "was turned into a rounded number; format the column as text and retype it"
        return _padded(int(value), cell.number_format or ""), ""
    return _tidy(str(value).replace("_x000D_", " ")), ""


def _padded(number: int, number_format: str) -> str:
    """A whole number with the zeros and slashes of a format such as 0000 or 0000"/"0000."""
    pattern = re.sub(r'["\\]', "", number_format)
    if not re.fullmatch(r"0+([/-]0+)*", pattern) or len(str(number)) > pattern.count("0"):
        return str(number)
    return pattern.replace("0", "{}").format(*str(number).zfill(pattern.count("0")))
