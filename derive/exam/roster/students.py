"""The students of a roster, as a faculty or a learning platform exports it."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from pathlib import Path

from derive.errors import DeriveError, Place
from derive.exam.roster.columns import Heading
from derive.exam.roster.draw_keys import released_key_columns
from derive.exam.roster.layout import Layout, NamedColumns, layouts_of
from derive.exam.roster.other_rows import is_preview_user, is_remark, is_test_student
from derive.exam.roster.tables import MAX_STUDENTS, TOO_MANY, Row, Table, read_tables
from derive.text_files import AUTO

MAX_CELL_LENGTH = 200
_MONTH = (
    "(jan|feb|m[aä]r|mrz|apr|ma[yji]|jun|jul|a[uv]g|sep|o[ck]t|nov|de[cz]|ene|abr|ago|dic|gen|mag|giu|lug|set|ott"
    "|janv|févr|mars|avr|juin|juil|août|sept|déc|јан|феб|мар|апр|мај|јун|јул|авг|сеп|окт|нов|дец)"
)
_SPOILT_ID = re.compile(rf"(?i)\d([.,]\d+)?e\+\d+|{_MONTH}[-. ]+\d\d|\d\d?[-. ]+{_MONTH}\.?")
_NO_ID = re.compile(r"(?i)nan|null|#?n/a|#?(div/0|ref|value)!|#?name\?")
_LOST_LETTERS = re.compile(r"\?\?|\?[^\W\d]|\ufffd")


@dataclass(frozen=True)
class Student:
    """One student. `row` counts from 1, as a spreadsheet does. `name` is empty in a roster of ids alone."""

    id: str
    name: str
    row: int
    drawn_by: str = ""
    """The draw key where it is not the id, and otherwise empty. See `draw_keys.py`."""

    @property
    def draw_key(self) -> str:
        """The text that seeds this student's numbers."""
        return self.drawn_by or self.id

    @property
    def is_listed(self) -> bool:
        """Whether the student is from a roster, and not just the number of a variant."""
        return self.row > 0


@dataclass(frozen=True)
class Roster:
    """The students, and how they were found."""

    students: list[Student]
    table: Table = field(repr=False)
    layouts: list[Layout] = field(repr=False)
    with_spare_ids: list[Student]
    """The students whose id is an e-mail address or a user name, for want of another."""
    key_columns: list[int]
    """The columns that seed the draw in place of the ids; see `draw_keys.py`. Empty if the ids do."""


def read_roster(path: str | Path) -> list[Student]:
    """The students in the file's order. Where there are no ids, a student's name is the id."""
    return load_roster(path).students


def load_roster(path: str | Path, named: NamedColumns | None = None, encoding: str = AUTO) -> Roster:
    """The students of a file, with the table and the columns that they were read from."""
    file = str(path)
    table = _choose_table(read_tables(Path(path), encoding), file)
    layouts = layouts_of(table, named or NamedColumns(), file)
    found = [
        (student, _spare_id(row, layout))
        for layout in layouts
        for row in layout.rows
        if (student := _student(row, layout, file))
    ]
    by_name = layouts[0].id_column is None
    counts = Counter(student.id for student, _ in found)
    students: dict[str, Student] = {}
    with_spare_ids = []
    for student, spare in found:
        if spare and (not student.id or (by_name and counts[student.id] > 1)):
            student = replace(student, id=spare)
            with_spare_ids.append(student)
        place = Place(file, student.row)
        if not student.id:
            raise DeriveError(f"'{student.name}' has no id; fill it in or delete the row", place)
        if earlier := students.get(student.id):
            what, fix = ("name", "add a column of ids") if by_name and not spare else ("id", "ids must differ")
            cause = f"the {what} '{student.id}' is repeated, in rows {earlier.row} and {student.row}; {fix}"
            raise DeriveError(cause, place)
        students[student.id] = student
    if not students:
        raise DeriveError("the roster has no students", Place(file))
    if len(students) > MAX_STUDENTS:
        raise DeriveError(TOO_MANY, Place(file))
    key_columns = [] if layouts[1:] or (named and named.id) else released_key_columns(layouts[0])
    keyed = _with_draw_keys(list(students.values()), table, key_columns)
    return Roster(keyed, table, layouts, with_spare_ids, key_columns if any(each.drawn_by for each in keyed) else [])


def numbered_students(count: int) -> list[Student]:
    """Nameless students 001, 002 and so on. An id does not depend on the count, so more can be added later."""
    if not isinstance(count, int) or not 1 <= count <= MAX_STUDENTS:
        raise DeriveError(f"--variants must be a whole number from 1 to {MAX_STUDENTS:,}, and not {count}")
    return [Student(f"{number:03}", "", 0) for number in range(1, count + 1)]


def _with_draw_keys(students: list[Student], table: Table, columns: list[int]) -> list[Student]:
    """Gives each student their text in these columns as a key. A namesake further down is drawn by the id."""
    rows, taken, keyed = {row.number: row for row in table.rows}, set(), []
    for student in students:
        key = _whole_number(" ".join(filter(None, map(rows[student.row].cell, columns))))
        keyed.append(student if key in taken or key == student.id else replace(student, drawn_by=key))
        taken.add(key)
    return keyed


def _whole_number(text: str) -> str:
    """Turns `12.0` into `12`, since scripts export a column of numbers as floats. Other text stays as it is."""
    return re.sub(r"^([1-9]\d*)\.0$", r"\1", text)


def _choose_table(tables: list[Table], file: str) -> Table:
    filled = [table for table in tables if table.rows]
    headed = [table for table in filled if (header := table.header()) and table.rows[header[0] + 1 :]]
    candidates = headed or filled
    if not candidates:
        raise DeriveError("the roster has no students", Place(file))
    if len(candidates) > 1:
        sheets = ", ".join(f"'{table.sheet}'" for table in candidates)
        raise DeriveError(f"several sheets could be the roster ({sheets}); hide or delete all but one", Place(file))
    return candidates[0]


def _student(row: Row, layout: Layout, file: str) -> Student | None:
    """The student in a row, or None for an empty row or a test account. The id is empty if its cell is."""
    place = Place(file, row.number)
    name = " ".join(filter(None, (_checked(row, column, "name", place) for column in layout.name_columns)))
    id_ = name if layout.id_column is None else _checked(row, layout.id_column, "id", place)
    if layout.id_column is not None:
        id_ = _without_hash(id_, layout)
    id_ = _whole_number(id_)
    is_somebody = id_ or name or (not layout.name_columns and _spare_id(row, layout))
    if not is_somebody or _is_the_platforms_own(row, layout, id_, name):
        return None
    if not name and layout.name_columns:
        raise DeriveError(f"the id '{id_}' has no name; fill it in or delete the row", place)
    if layout.id_column is None and _may_be_a_remark(row, layout, name):
        cause = f"is '{name}' a student? If not, delete the row; if so, give the roster a column of ids"
        raise DeriveError(cause, place)
    if _NO_ID.fullmatch(id_) and layout.id_column is not None:
        raise DeriveError(f"'{name}' has '{id_}' in place of an id; fill it in or delete the row", place)
    if _SPOILT_ID.fullmatch(id_) and layout.id_column is not None:
        cause = f"a spreadsheet turned the id into '{id_}'; format the column as text and retype it"
        raise DeriveError(cause, place)
    if _LOST_LETTERS.search(name):
        cause = f"letters of the name '{name}' were lost in saving; export the roster again as .xlsx or 'CSV UTF-8'"
        raise DeriveError(cause, place)
    if (meant := _encoded_twice(name)) is not None:
        cause = f"the name '{name}' is '{meant}' opened in a wrong encoding and saved; export the roster again"
        raise DeriveError(cause, place)
    return Student(id_, name, row.number)


def _is_the_platforms_own(row: Row, layout: Layout, id_: str, name: str) -> bool:
    """Whether a learning platform added the row: a test account, or Canvas's 'Points Possible'.

    Canvas's rows about the assignments are told by their empty `ID`, which works in any language.
    """
    if is_preview_user(name):
        return True
    faculty_id, own_id = layout.column_under(Heading.FACULTY_ID), layout.column_under(Heading.ID)
    if faculty_id is not None and own_id is not None and not row.cell(faculty_id):
        has_a_made_up_login = any(re.fullmatch("[0-9a-f]{32,}", text) for text in row.cells)
        return not row.cell(own_id) or has_a_made_up_login or is_test_student(name)
    is_demo = id_.lower().startswith(("demo", "zzdemo")) and layout.column_under(Heading.OTHER_ID) is not None
    return is_test_student(name) and (is_demo or (not id_ and layout.id_column is not None))


def _may_be_a_remark(row: Row, layout: Layout, name: str) -> bool:
    """Whether the row looks like a remark. In a roster without ids, nothing else stops it from getting an exam."""
    lacks_a_part = not all(row.cell(column) for column in layout.name_columns[:2])
    if lacks_a_part and layout.spare_ids and not _spare_id(row, layout):
        return any(_spare_id(other, layout) for other in layout.rows)
    return row.filled == 1 and is_remark(name)


def _spare_id(row: Row, layout: Layout) -> str:
    """The row's e-mail address or user name. Empty if it has neither."""
    texts = (_without_hash(row.cell(column), layout) for column in layout.spare_ids if column not in row.faults)
    return next((text for text in texts if 0 < len(text) <= MAX_CELL_LENGTH), "")


def _without_hash(text: str, layout: Layout) -> str:
    """Drops the # that Brightspace puts before ids and user names to keep their zeros in a spreadsheet."""
    is_marked = text.startswith("#") and layout.id_column == layout.column_under(Heading.OTHER_ID)
    return text[1:] if is_marked and layout.id_column is not None else text


def _encoded_twice(name: str) -> str | None:
    """The name as it was meant, if it is UTF-8 that was opened in a code page, as 'MuÃ±oz' is. Otherwise None."""
    for code_page in () if name.isascii() else ("cp1252", "cp1250", "cp1251"):
        try:
            meant = name.encode(code_page).decode()
        except UnicodeError:
            continue
        if re.fullmatch(r"[ -~À-žЀ-џ]+", meant):
            return meant
    return None


def _checked(row: Row, column: int, what: str, place: Place) -> str:
    """The text of a cell that serves as an id or a name. One that is spoilt or too long is refused."""
    text = row.cell(column)
    if column in row.faults:
        raise DeriveError(f"the {what} '{text[:60]}' {row.faults[column]}", place)
    if len(text) > MAX_CELL_LENGTH:
        raise DeriveError(f"the {what} '{text[:30]}…' is too long: the limit is {MAX_CELL_LENGTH} characters", place)
    return text
