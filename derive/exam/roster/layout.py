"""Where a table has its students: which rows, and which columns hold the ids and the names."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from derive.errors import DeriveError, Place, suggestion
from derive.exam.roster.columns import Heading, find_headings, heading_of, plain
from derive.exam.roster.other_rows import is_group_heading, is_title, is_total
from derive.exam.roster.tables import MAX_TITLE_ROWS, Row, Table

NO_COLUMN = "none"
_NAME_THEM = "name the columns with --id-column and --name-column"
_ADD_HEADER = f"put a header row above the students, such as 'id,name' or 'Индекс;Име и презиме', or {_NAME_THEM}"
_INDEX_NUMBER = re.compile(r"[^\W\d]{0,4}[ -]?\d+/\d+")
_IDS = (Heading.FACULTY_ID, Heading.INDEX, Heading.ID)
_NAMES = (Heading.NAME, Heading.FULL_NAME, Heading.FIRST_NAME, Heading.LAST_NAME)


@dataclass(frozen=True)
class NamedColumns:
    """The columns that the user named with flags, each by its heading, its letter or its number."""

    id: str | None = None
    names: Sequence[str] = ()


@dataclass(frozen=True)
class Layout:
    """Where one list of students stands in a table. Columns count from 0."""

    rows: list[Row]
    """The rows that may be students."""
    id_column: int | None
    name_columns: list[int]
    header: Row | None = None
    spare_ids: tuple[int, ...] = ()
    """The columns of e-mail addresses and user names, for a student who has no id or who shares a name."""

    def label(self, column: int) -> str:
        heading = self.header.cell(column) if self.header else ""
        return f"'{heading[:40]}'" if heading else f"column {_letter(column)}"

    def column_under(self, heading: Heading) -> int | None:
        return find_headings(self.header.cells).get(heading) if self.header else None


def layouts_of(table: Table, named: NamedColumns, file: str) -> list[Layout]:
    """The layout of each list of students in the table. There are several where lists stand side by side."""
    header = _named_header(table, named) or table.header()
    if header is None:
        return [_by_named_columns(table, named, file) if named.names else _by_content(table, named, file)]
    layout = _by_header(table, *header, named, file)
    _refuse_students_above(table.rows[: header[0]], layout, file)
    if named.names or named.id:
        return [layout]
    layouts = _side_by_side(layout, file)
    _refuse_a_list_without_headings(layouts, file)
    return layouts


def _named_header(table: Table, named: NamedColumns) -> tuple[int, dict[Heading, int]] | None:
    """The position and the headings of the first row that has a heading which the user named."""
    wanted = {plain(each) for each in (named.id or "", *named.names) if len(each) > 2 and each != NO_COLUMN}
    for position, row in enumerate(table.rows if wanted else ()):
        if wanted & set(map(plain, row.cells)):
            return position, find_headings(row.cells)
    return None


def _by_header(table: Table, position: int, columns: dict[Heading, int], named: NamedColumns, file: str) -> Layout:
    """The layout of a table whose header is the row at `position`."""
    header = table.rows[position]
    if position >= MAX_TITLE_ROWS and len(columns) == 1 and not named.names:
        cause = "this looks like a header, but it is far down the list; delete it, or the rows above it"
        raise DeriveError(cause, Place(file, header.number))
    rows = _without_totals([row for row in table.rows[position + 1 :] if not _repeats(row, header, columns, file)])
    if table.delimiter == "," and (wide := next((row for row in rows if any(row.cells[len(header.cells) :])), None)):
        cause = "this row has more cells than the header; put a name that holds a comma in quotation marks"
        raise DeriveError(cause, Place(file, wide.number))

    names = [_column(each, header, rows, file) for each in named.names] or _name_columns(columns, rows)
    spares = tuple(columns[each] for each in (Heading.EMAIL, Heading.USERNAME) if each in columns)
    if named.id:
        id_column = None if named.id == NO_COLUMN else _column(named.id, header, rows, file)
    else:
        id_column = _id_column(columns, rows, names)
    if not names:
        names = [column for column in _text_columns(rows) if column not in (id_column, *spares)]
        # What every row has is a course or a group.
        names = [column for column in names if len(rows) < 2 or len({row.cell(column) for row in rows}) > 1]
        if len(names) > 1:
            cause = "cannot tell which column holds the names; head it 'name' or 'Име и презиме', or use --name-column"
            raise DeriveError(cause, Place(file, header.number))
    if id_column is None and not names and spares:
        id_column = spares[0]
    return Layout(rows, id_column, names, header, () if named.id else spares)


def _repeats(row: Row, header: Row, columns: dict[Heading, int], file: str) -> bool:
    """Whether the row repeats the header, as on each printed page. A header with other columns is refused."""
    if row.cells == header.cells:
        return True
    found = {heading: column for heading, column in find_headings(row.cells).items() if heading in (*_IDS, *_NAMES)}
    if len(found) < 2:
        return False
    if any(columns.get(heading) != column for heading, column in found.items()):
        cause = f"a second list begins here, with other columns than in row {header.number}; make the two lists one"
        raise DeriveError(cause, Place(file, row.number))
    return True


def _name_columns(columns: dict[Heading, int], rows: list[Row]) -> list[int]:
    """The columns that make up a name, with the first name first.

    A bare 'Name' is the whole name, or else the part that has no column of its own.
    """
    bare, first, last = (columns.get(each) for each in (Heading.NAME, Heading.FIRST_NAME, Heading.LAST_NAME))
    if bare is not None and (first is None) != (last is None) and Heading.FULL_NAME not in columns:
        part = last if first is None else first
        assert part is not None
        if all(row.cell(part) in row.cell(bare) for row in rows) and any(" " in row.cell(bare) for row in rows):
            return [bare]
    if first is None:
        first = bare
    elif last is None and Heading.FULL_NAME not in columns:
        last = bare
    if (first is None or last is None) and Heading.FULL_NAME in columns:
        return [columns[Heading.FULL_NAME]]
    return [column for column in (first, last, columns.get(Heading.SECOND_LAST_NAME)) if column is not None]


def _id_column(columns: dict[Heading, int], rows: list[Row], names: list[int]) -> int | None:
    """The column of ids: one headed as such, or of values like 2021/0007, or of numbers that do not count rows."""
    headed = [columns[heading] for heading in _IDS if heading in columns]
    if headed:
        return next((column for column in headed if _is_used(rows, column)), headed[0])
    if (column := index_column(rows, names)) is not None:
        return column
    number, other = columns.get(Heading.NUMBER), columns.get(Heading.OTHER_ID)
    if number is not None and counts_rows(rows, number):
        number = None
    # Short numbers beside an id are row numbers with gaps.
    is_long = number is not None and all(len(row.cell(number)) > 3 for row in rows)
    return other if other is not None and _is_used(rows, other) and not is_long else number


def _side_by_side(layout: Layout, file: str) -> list[Layout]:
    """This layout, and one for each copy of its headings further to the right."""
    header, used = layout.header, _read_columns(layout)
    if not header or not used:
        return [layout]
    shifts = range(1, len(header.cells))
    moved = [
        replace(
            layout,
            id_column=None if layout.id_column is None else layout.id_column + shift,
            name_columns=[column + shift for column in layout.name_columns],
            spare_ids=(),
        )
        for shift in shifts
        if len(used) > 1 and all(plain(header.cell(each)) == plain(header.cell(each + shift)) for each in used)
    ]
    taken = {column for each in (layout, *moved) for column in _read_columns(each)}
    others = [heading_of(text) for column, text in enumerate(header.cells) if column not in taken]
    has_names = any(heading_of(header.cell(column)) in others for column in layout.name_columns)
    has_ids = layout.id_column is None or any(heading in others for heading in _IDS)
    if has_names and has_ids and all(heading_of(header.cell(column)) for column in layout.name_columns):
        cause = f"this header may be of two lists side by side; put one under the other, or {_NAME_THEM}"
        raise DeriveError(cause, Place(file, header.number))
    return [layout, *moved]


def _refuse_a_list_without_headings(layouts: list[Layout], file: str) -> None:
    """Refuses an id beside a name in columns that have no heading: those students would be lost."""
    first = layouts[0]
    if first.id_column is None or not first.header:
        return
    shapes = _id_shapes(first)
    taken = {column for each in layouts for column in _read_columns(each)}
    for row in first.rows:
        for column, text in enumerate(row.cells):
            is_free = column not in taken and not first.header.cell(column) and text != row.cell(first.id_column)
            if is_free and _shape(text) in shapes and _is_words(row.cell(column + 1)) and column + 1 not in taken:
                cause = f"'{text}' may begin a second list, which has no header; put it under the first"
                raise DeriveError(cause, Place(file, row.number))


def _refuse_students_above(titles: list[Row], layout: Layout, file: str) -> None:
    """Refuses a row above the header that holds an id beside a name. A year such as 2021/2022 is no id."""
    shapes = _id_shapes(layout)
    for row in titles:
        ids = [text for text in row.cells if _shape(text) in shapes and not re.fullmatch(r"20\d\d(/(20)?\d\d)?", text)]
        words = [text for text in row.cells if _is_words(text) and not text.endswith(":") and not is_title(text)]
        in_place = layout.id_column is not None and row.cell(layout.id_column) in ids
        under_a_header = any(len(find_headings(each.cells)) > 1 for each in titles if each.number < row.number)
        if ids and words and (in_place or under_a_header) and layout.header:
            cause = f"this may be a student, but the header is in row {layout.header.number}; move one of the two"
            raise DeriveError(cause, Place(file, row.number))


def _by_named_columns(table: Table, named: NamedColumns, file: str) -> Layout:
    """The layout from the user's columns, for a table whose headings are unknown or missing.

    The first row is taken for a header if it alone has no digit in its id.
    """
    rows = _without_totals(table.rows)
    names = [_column(each, table.rows[0], rows, file) for each in named.names]
    if named.id is None:
        id_column = index_column(rows, names)
    else:
        id_column = None if named.id == NO_COLUMN else _column(named.id, table.rows[0], rows, file)
    if id_column is not None and rows[1:] and all(_has_digit(row.cell(id_column)) for row in rows[1:]):
        rows = rows if _has_digit(rows[0].cell(id_column)) else rows[1:]
    return Layout(rows, id_column, names)


def _by_content(table: Table, named: NamedColumns, file: str) -> Layout:
    """The layout of a table without a header: ids are the column with digits, and names the columns of words."""
    rows = [row for row in _without_totals(table.rows) if not row.cell(0).startswith(("# ", "```"))]
    rows = _without_titles(rows, file)
    used = _used_columns(rows)
    names = _text_columns(rows)
    if named.id and named.id != NO_COLUMN:
        ids = [_column(named.id, table.rows[0], rows, file)]
        names, used = [column for column in names if column not in ids], []
    elif len(used) == 1:
        return Layout(rows, used[0], []) if index_column(rows, []) is not None else Layout(rows, None, used)
    else:
        ids = [column for column in used if all(_has_digit(row.cell(column)) for row in rows)]
        ids = [column for column in ids if column not in names and not counts_rows(rows, column)]
    unexplained = [column for column in used if column not in (*ids, *names) and not counts_rows(rows, column)]
    # Beside a column of whole names, another column of words is a course or a remark, not a surname.
    whole_names = any(all(" " in row.cell(column) for row in rows) for column in names)
    if rows and (len(ids) > 1 or not 1 <= len(names) <= (1 if whole_names else 2) or unexplained):
        raise DeriveError(
            f"cannot tell which columns hold the ids and the names; {_ADD_HEADER}", Place(file, rows[0].number)
        )
    return Layout(rows, ids[0] if ids and named.id != NO_COLUMN else None, names)


def _without_titles(rows: list[Row], file: str) -> list[Row]:
    """The rows after any titles at the top. A line that may be a title or a student is refused."""
    is_list = 2 * sum(row.filled > 1 for row in rows) < len(rows)
    while rows and rows[0].filled == 1:
        text = "".join(rows[0].cells)
        if not is_title(text):
            # Among full rows this may be a title or a student who lacks an id, and so may a name that stands apart.
            apart = len(rows) > 2 and rows[1].number > rows[0].number + 1 and rows[2].number == rows[1].number + 1
            one_word = len(rows) > 2 and text.isalpha() and all(" " in "".join(row.cells) for row in rows[1:])
            if is_list and not apart and not one_word:
                break
            raise DeriveError(
                f"is '{text}' a title or a student? To say so, {_ADD_HEADER}", Place(file, rows[0].number)
            )
        rows = rows[1:]
    return rows


def _without_totals(rows: list[Row]) -> list[Row]:
    """The rows that are neither totals nor headings of groups.

    Media and Sum are names too, so such a word marks a total only if its row has no other words.
    """

    def is_other(texts: list[str]) -> bool:
        if all(map(is_group_heading, texts)):
            return True
        is_surely_a_total = " " in texts[0] or plain(texts[0]) in ("ukupno", "svega", "total")
        return is_total(texts[0]) and (is_surely_a_total or not any(map(_is_words, texts[1:])))

    return [row for row in rows if not is_other(list(filter(None, row.cells)))]


def _column(wanted: str, header: Row, rows: list[Row], file: str) -> int:
    """The index of the column that the user named by its heading, its letter or its number."""
    headings = [plain(text) for text in header.cells]
    width = max(len(row.cells) for row in (header, *rows))
    if plain(wanted) and plain(wanted) in headings:
        return headings.index(plain(wanted))
    for column in range(width):
        if wanted.strip().upper() in (_letter(column), str(column + 1)):
            return column
    hint = suggestion(wanted, filter(None, header.cells))
    raise DeriveError(f"there is no column '{wanted:.60}'{hint}", Place(file, header.number))


def _letter(column: int) -> str:
    return (_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _read_columns(layout: Layout) -> list[int]:
    return [*([] if layout.id_column is None else [layout.id_column]), *layout.name_columns]


def _shape(text: str) -> str:
    return re.sub(r"\d", "0", text)


def _id_shapes(layout: Layout) -> set[str]:
    """The forms of the list's ids, as 0000/0000. Those with under four digits are left out: they may be marks."""
    ids = [row.cell(layout.id_column) for row in layout.rows] if layout.id_column is not None else []
    return {shape for shape in map(_shape, ids) if shape.count("0") >= 4}


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def _is_used(rows: list[Row], column: int) -> bool:
    return any(row.cell(column).strip("#") for row in rows)


def _used_columns(rows: list[Row]) -> list[int]:
    return sorted({column for row in rows for column, text in enumerate(row.cells) if text})


def _is_words(text: str) -> bool:
    starts_with_a_word = any(map(str.isalpha, text)) and not _has_digit(" ".join(text.split()[:1]))
    return starts_with_a_word and "@" not in text and not _INDEX_NUMBER.fullmatch(text)


def _text_columns(rows: list[Row]) -> list[int]:
    """The columns that mostly hold words, and no e-mail addresses."""
    counts = Counter(column for row in rows for column, text in enumerate(row.cells) if _is_words(text))
    return sorted(column for column, count in counts.items() if 2 * count > len(rows))


def index_column(rows: list[Row], names: list[int]) -> int | None:
    """The first column whose values all differ and look like 2021/0007, whatever its heading."""
    for column in _used_columns(rows):
        values = {row.cell(column) for row in rows}
        if column not in names and len(values) == len(rows) and all(map(_INDEX_NUMBER.fullmatch, values)):
            return column
    return None


def counts_rows(rows: list[Row], column: int) -> bool:
    """Whether the column holds 1, 2, 3 and so on."""
    return all(row.cell(column).rstrip(".") == str(count) for count, row in enumerate(rows, 1))
