"""`marks.csv` and `marks.xlsx`, with the columns that Canvas demands. Moodle takes any."""

import io
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

from derive.exam.output.papers import texts, title_of
from derive.exam.output.spreadsheet import csv_bytes
from derive.exam.recipe import Recipe
from derive.marking.grading.marks import StudentMarks, Verdict, unmarked_problems
from derive.marking.remarks import Remark

_CANVAS_COLUMNS = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
_WIDEST = 60

_Row = list[str | Decimal | float | None]


def in_hundredths(points: Fraction) -> Decimal:
    """The points rounded half up to two decimals."""
    return Decimal(int(100 * points + Fraction(1, 2))).scaleb(-2).normalize() + 0


def final_total(student: StudentMarks, left_out: Sequence[int]) -> Fraction | None:
    """The student's total; None if absent, or while it may change. Problems `left_out` for all do not hold it up."""
    waits = any(each.undecided for index, each in enumerate(student.problems) if index not in left_out)
    is_open = student.has_unread_total or (waits and student.own_total is None)
    return None if student.is_absent or is_open else student.total


def marks_csv(recipe: Recipe, students: tuple[StudentMarks, ...]) -> bytes:
    """The marks as CSV, with commas and decimal points in every language, as both platforms read it."""
    return csv_bytes(_marks(recipe, students), decimal_comma=False)


def marks_xlsx(recipe: Recipe, students: tuple[StudentMarks, ...], remarks: Sequence[Remark]) -> bytes:
    """A workbook of three sheets: the marks, each answer with its verdict, and the remarks."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.utils import get_column_letter

    def cell(sheet: Any, value: str | Decimal | float | None) -> object:
        """A cell's value. A text that looks like a formula, a date or a number stays text, even after editing."""
        if not isinstance(value, str) or not (value := ILLEGAL_CHARACTERS_RE.sub(" ", value)) or value[0].isalpha():
            return None if value == "" else value
        text = WriteOnlyCell(sheet, value)
        text.data_type, text.number_format = "s", "@"
        return text

    voice, book = recipe.voice, Workbook(write_only=True)
    noted: list[_Row] = [[voice.said(f"report.{key}")[0] for key in ("row", "remark")]]
    noted += [[each.row, voice.said(f"remark.{each.key}", **each.fields)[0]] for each in remarks]
    for key, rows in (("marks", _marks(recipe, students)), ("answers", _answers(recipe, students)), ("remarks", noted)):
        sheet = book.create_sheet(voice.said(f"gradebook.{key}")[0])
        sheet.freeze_panes = "A2"
        for column, cells in enumerate(zip(*rows, strict=True), 1):
            widest = max(len(str(each or "")) for each in cells)
            sheet.column_dimensions[get_column_letter(column)].width = min(widest + 2, _WIDEST)
        for row in rows:
            sheet.append([cell(sheet, value) for value in row])
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _marks(recipe: Recipe, students: tuple[StudentMarks, ...]) -> list[_Row]:
    """The gradebook's rows. A cell that is left to the teacher is empty, which a gradebook reads as no grade."""
    left_out, title = unmarked_problems(students), texts(title_of(recipe))[0]
    numbers = ", ".join(str(index + 1) for index in left_out)
    total = recipe.voice.said(
        "gradebook.total_without" if left_out else "gradebook.total", title=title, problems=numbers
    )
    problems = (f"{number}. {task.problem.id}" for number, task in enumerate(recipe.tasks, 1))
    rows: list[_Row] = [[*_CANVAS_COLUMNS, *problems, total[0]]]
    for each in students:
        points = (None if each.is_absent or problem.undecided else problem.points for problem in each.problems)
        who = [each.name or each.student_id, "", each.student_id, each.student_id * ("@" in each.student_id), ""]
        rows.append([*who, *_shown([*points, final_total(each, left_out)])])
    return rows


def _answers(recipe: Recipe, students: Iterable[StudentMarks]) -> list[_Row]:
    keys = ("key.id", "report.problem", "key.result", "gradebook.answer", "gradebook.right", "gradebook.verdict")
    rows: list[_Row] = [[recipe.voice.said(key)[0] for key in (*keys, "marking.column.points")]]
    verdicts = {each: recipe.voice.said(f"verdict.{each}")[0] for each in Verdict}
    for student in (each for each in students if not each.is_absent):
        for number, problem in enumerate(student.problems, 1):
            for name, mark in problem.results.items():
                if mark.out_of or mark.text:
                    right, points = float(f"{mark.gap.reading:.5g}"), _shown([None if mark.is_open else mark.points])
                    rows.append([student.student_id, number, name, mark.text, right, verdicts[mark.verdict], *points])
    return rows


def _shown(points: Iterable[Fraction | None]) -> list[Decimal | None]:
    return [None if each is None else in_hundredths(each) for each in points]
