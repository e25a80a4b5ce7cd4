"""The table of a class's answers, as a row for each student. Whatever cannot be placed gets a remark."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from derive.errors import DeriveError, Place
from derive.exam.roster.columns import Heading, heading_of, plain
from derive.exam.roster.other_rows import is_total
from derive.exam.roster.tables import Row, Table, read_tables
from derive.exam.variants import Variant
from derive.marking.answers.cells import decimal_mark_in, is_blank
from derive.marking.answers.columns import Answer, Headings, Meaning, Points
from derive.marking.answers.owners import Owners
from derive.marking.built_exam import BuiltExam
from derive.marking.remarks import Remarks, shortened, some_of
from derive.model.languages.language import known_languages
from derive.model.languages.phrase_books import book

_ROWS_SEARCHED = 100
_IDS = (Heading.FACULTY_ID, Heading.INDEX, Heading.ID, Heading.OTHER_ID, Heading.EMAIL, Heading.USERNAME)
_NAMES = (Heading.FULL_NAME, Heading.NAME, Heading.FIRST_NAME, Heading.LAST_NAME)


@dataclass(frozen=True)
class Cell:
    text: str
    row: int
    heading: str
    meaning: Meaning
    is_exact: bool
    """Whether a workbook holds it as a number."""
    is_spoilt: bool
    """Whether a spreadsheet made a date or an error of it."""


@dataclass(frozen=True)
class Answers:
    cells: Mapping[int, Mapping[Meaning, Cell]]
    """By the student's position in the manifest. A student who has no row is missing."""
    withheld: frozenset[int]
    """The students whose rows cannot be trusted."""
    decimal_marks: frozenset[str]
    """The decimal marks that the file uses in numbers which cannot be read otherwise."""


def read_answers(path: Path, exam: BuiltExam, encoding: str, remarks: Remarks) -> Answers:
    table, start, meanings = _answers_table(read_tables(path, encoding), exam, str(path))
    header, owners = table.rows[start], Owners(exam.variants)
    rows = [row for row in table.rows[start + 1 :] if row.cells != header.cells]
    others = [column for column in range(max(len(row.cells) for row in table.rows)) if column not in meanings]
    id_column, name_columns = _who_columns(header, rows, others, owners, exam, str(path))
    _remark_on_columns(header, rows, meanings, [c for c in others if c != id_column], remarks)
    found: dict[int, list[Row]] = {}
    for row in rows:
        name = " ".join(filter(None, map(row.cell, name_columns)))
        has_answers = not all(is_blank(row.cell(column)) for column in meanings)
        if id_column is None and not name_columns:
            found.setdefault(0, []).append(row)
        elif (owner := _owner(row, id_column, name, has_answers, owners, exam, remarks)) is not None:
            found.setdefault(owner, []).append(row)
    cells, withheld = {}, set()
    for owner, own in found.items():
        student = _id_of(exam, owner)
        if (kept := _one_row(own, meanings, student, remarks)) is None:
            withheld.add(owner)
        elif _is_shifted(kept, header, table):
            remarks.add("shifted", kept.number, student=student)
            withheld.add(owner)
        else:
            cells[owner] = {meaning: _cell(kept, column, header, meaning) for column, meaning in meanings.items()}
            if table.delimiter == "," and (split := _split_answer(kept, meanings, exam.variants[owner])):
                remarks.add("maybe_split", kept.number, student=student, text=shortened(split))
    typed = (each for own in cells.values() for each in own.values() if isinstance(each.meaning, Answer))
    marks = {decimal_mark_in(each.text) for each in typed if not each.is_exact}
    return Answers(cells, frozenset(withheld), frozenset(marks - {""}))


def _answers_table(tables: Sequence[Table], exam: BuiltExam, file: str) -> tuple[Table, int, dict[int, Meaning]]:
    """The sheet that holds the answers, the position of its header, and what its columns mean."""
    headings, found = Headings(exam), []
    for table in tables:
        headers = []
        for row in table.rows[:_ROWS_SEARCHED]:
            headers.append(_meanings(row, headings))
            if headers[-1] and any(map(heading_of, row.cells)):
                break
        if any(headers):
            start = max(range(len(headers)), key=lambda position: len(headers[position]))
            found.append((table, start, headers[start]))
    if not found:
        cause = "no column is headed as a result of this exam; take the headings from answers.csv in its folder"
        raise DeriveError(cause, Place(file))
    filled = [each for each in found if any(r.cell(c) for r in each[0].rows[each[1] + 1 :] for c in each[2])] or found[
        :1
    ]
    if len(filled) > 1:
        sheets = ", ".join(f"'{table.sheet}'" for table, _, _ in filled)
        raise DeriveError(f"several sheets hold answers ({sheets}); join them, or hide all but one", Place(file))
    table, start, meanings = filled[0]
    first: dict[Meaning, int] = {}
    for column, meaning in meanings.items():
        if first.setdefault(meaning, column) != column:
            both = " and ".join(f"'{shortened(table.rows[start].cell(each))}'" for each in (first[meaning], column))
            raise DeriveError(
                f"the columns {both} hold the same thing; keep one", Place(file, table.rows[start].number)
            )
    return filled[0]


def _meanings(row: Row, headings: Headings) -> dict[int, Meaning]:
    """What each column would hold if this row were the header.

    A bare number is more likely an answer than a heading, so it counts only beside a heading for ids or names.
    """
    is_header = any(map(heading_of, row.cells))
    texts = {
        c: text
        for c, text in enumerate(row.cells)
        if not heading_of(text) and (is_header or re.search(r"[^\W\d]", text))
    }
    return {column: meaning for column, text in texts.items() if (meaning := headings.meaning(text))}


def _who_columns(
    header: Row, rows: Sequence[Row], others: Sequence[int], owners: Owners, exam: BuiltExam, file: str
) -> tuple[int | None, list[int]]:
    """The column of ids, if there is one, and the columns of names.

    The ids are in the column that matches the most students. A column headed as ids is preferred, because row numbers
    may match too.
    """
    kinds = {column: heading_of(header.cell(column)) for column in others}
    parts = [c for c in others if kinds[c] in _NAMES]
    names = [c for c in parts if kinds[c] is Heading.FULL_NAME][:1] or parts[:2]
    named = {
        c: len({owners.with_id(row.cell(c)) for row in rows} - {None})
        for c in others
        if kinds[c] is not Heading.ORDINAL
    }
    headed = [c for c in named if kinds[c] in _IDS and named[c]]
    variant = {plain(book(each)["key.variant"][0][0]) for each in known_languages().values()}
    of_variants = [c for c in named if plain(header.cell(c)) in variant and named[c]] * (not _is_listed(exam))
    candidates = of_variants or headed or [c for c in named if named[c]]
    best = [c for c in candidates if named[c] == max(map(named.__getitem__, candidates))]
    if any(len({owners.with_id(row.cell(c)) for c in best} - {None}) > 1 for row in rows):
        both = " and ".join(f"'{shortened(header.cell(each))}'" for each in best[:2])
        raise DeriveError(f"the columns {both} could both hold the ids; delete one", Place(file, header.number))
    if best:
        return best[0], [c for c in names if c != best[0]]
    if ids := [c for c in others if kinds[c] in _IDS[:4]]:
        return ids[0], names
    if not names and len(exam.variants) > 1:
        cause = f"no column holds the ids of this exam's students, such as '{_id_of(exam, 0)}'"
        raise DeriveError(cause, Place(file, header.number))
    return None, names


def _owner(
    row: Row, id_column: int | None, name: str, has_answers: bool, owners: Owners, exam: BuiltExam, remarks: Remarks
) -> int | None:
    """The position of the row's student, or None. A remark is added if answers are left without an owner.

    The id decides. A name decides only where there is no id, but it can show that the id is mistyped.
    """
    id_ = "" if id_column is None else row.cell(id_column)
    owner, namesakes = owners.with_id(id_), owners.with_name(name)
    if owner is not None and namesakes and owner not in namesakes:
        other = _id_of(exam, min(namesakes))
        remarks.add("other_name", row.number, student=shortened(id_), name=shortened(name), other=other)
        return None
    if owner is None and not id_ and len(namesakes) == 1:
        return min(namesakes)
    if owner is None and (has_answers or (id_ and name)) and not is_total(id_ or name):
        if len(namesakes) == 1:
            remarks.add("unknown_but_named", row.number, student=shortened(id_), other=_id_of(exam, min(namesakes)))
        else:
            remarks.add("unknown" if id_ or name else "nobody", row.number, student=shortened(id_ or name))
    return owner


def _one_row(rows: Sequence[Row], meanings: Mapping[int, Meaning], student: str, remarks: Remarks) -> Row | None:
    """The one row to mark among a student's rows. None if they disagree: the teacher must say which counts."""
    filled = {tuple(map(row.cell, meanings)): row for row in reversed(rows) if any(map(row.cell, meanings))}
    if len(rows) > 1:
        numbers = ", ".join(str(row.number) for row in rows)
        remarks.add("repeated" if len(filled) > 1 else "repeated_alike", rows[-1].number, student=student, rows=numbers)
    return None if len(filled) > 1 else next(iter(filled.values()), rows[0])


def _is_shifted(row: Row, header: Row, table: Table) -> bool:
    """Whether an unquoted decimal comma, as in 59,47, has split a cell and moved all the later ones."""
    if table.delimiter != "," or len(row.cells) <= len(header.cells):
        return False
    return any(re.fullmatch(r"-?\d+", left) and right[:1].isdigit() for left, right in pairwise(row.cells[1:]))


def _split_answer(row: Row, meanings: Mapping[int, Meaning], variant: Variant) -> str:
    """The text of two neighbouring cells that together spell the first one's right value. Empty if none do.

    This finds a split at a decimal comma in a row that ends early, which `_is_shifted` cannot see.
    """
    for column, meaning in meanings.items():
        both = re.fullmatch(r"(-?[0-9]{1,9}),([0-9]{1,9})", f"{row.cell(column)},{row.cell(column + 1)}")
        if both and isinstance(meaning, Answer) and column + 1 in meanings:
            solution = variant.solutions[meaning.problem]
            right = solution[meaning.result.name] if meaning.result in solution.problem.results else math.nan
            if int(both[2]) and f"{right:.{len(both[2])}f}" == f"{both[1]}.{both[2]}":
                return both[0]
    return ""


def _remark_on_columns(
    header: Row, rows: Sequence[Row], meanings: Mapping[int, Meaning], others: Sequence[int], remarks: Remarks
) -> None:
    used = {column for row in rows for column, text in enumerate(row.cells) if text}
    if unread := [header.cell(c) or f"#{c + 1}" for c in others if c in used and not heading_of(header.cell(c))]:
        remarks.add("other_columns", header.number, columns=some_of(unread))
    if own := [header.cell(c) for c, meaning in meanings.items() if c in used and meaning == Points()]:
        remarks.add("own_totals", header.number, columns=some_of(own))


def _cell(row: Row, column: int, header: Row, meaning: Meaning) -> Cell:
    is_exact = column in row.numbers
    text = row.numbers[column] if is_exact else row.cell(column)
    return Cell(text, row.number, header.cell(column), meaning, is_exact, column in row.faults and not is_exact)


def _is_listed(exam: BuiltExam) -> bool:
    """Whether the exam was dealt to a roster, and not to numbered variants."""
    return any(each.student and each.student.is_listed for each in exam.variants)


def _id_of(exam: BuiltExam, position: int) -> str:
    variant = exam.variants[position]
    return variant.student.id if variant.student else variant.id
