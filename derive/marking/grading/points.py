"""Gives points for a class's answers. Marks that the teacher entered replace the computed ones."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from fractions import Fraction

from derive.errors import DeriveError
from derive.exam.roster.columns import plain
from derive.exam.roster.tables import read_tables
from derive.marking.answers.cells import is_blank
from derive.marking.answers.columns import Answer, Expression, Meaning, Points
from derive.marking.answers.phasor_cells import cell_for
from derive.marking.answers.table import Answers, Cell
from derive.marking.built_exam import BuiltExam
from derive.marking.grading.diagnosis import name_slips
from derive.marking.grading.follow_through import find_followers
from derive.marking.grading.marks import ProblemMark, ResultMark, StudentMarks, Verdict
from derive.marking.grading.verdicts import Judge
from derive.marking.margins import gaps_of
from derive.marking.remarks import Remarks, shortened, some_of
from derive.marking.reworking.routes import by_equations, leading_to
from derive.marking.scheme import MarkedPart, marked_parts, points_of_task

_POINTS = re.compile(r"\d{1,6}(?:[.,]\d{1,17})?|[.,]\d{1,17}")
_ROUNDED_UP = Fraction(1, 100)

Cells = Mapping[Meaning, Cell]


class UnreadPointsError(Exception):
    pass


class Marker:
    def __init__(self, exam: BuiltExam, answers: Answers, remarks: Remarks) -> None:
        self._exam, self._answers, self._remarks = exam, answers, remarks
        self._judge = Judge(answers.decimal_marks, exam.recipe.voice.decimal_comma, remarks)
        self._ids = [each.student.id if each.student else each.id for each in exam.variants]
        self._cells: list[Cells] = [answers.cells.get(position, {}) for position in range(len(self._ids))]
        self._is_absent = [
            position not in answers.withheld and not any(each.text for each in cells.values())
            for position, cells in enumerate(self._cells)
        ]
        self._expressions = _expressions_in_the_key(exam)

    def marked(self) -> tuple[StudentMarks, ...]:
        by_problem = [self._problem(index) for index in range(len(self._exam.recipe.tasks))]
        if absent := [id_ for id_, is_absent in zip(self._ids, self._is_absent, strict=True) if is_absent]:
            self._remarks.add("absent", count=str(len(absent)), students=some_of(absent))
        return tuple(self._student(position, own) for position, own in enumerate(zip(*by_problem, strict=True)))

    def _student(self, position: int, problems: tuple[ProblemMark, ...]) -> StudentMarks:
        variant = self._exam.variants[position]
        who = variant.id, self._ids[position], variant.student.name if variant.student else ""
        try:
            total = self._teachers_points(position, Points(), sum((each.out_of for each in problems), Fraction(0)))
        except UnreadPointsError:
            return StudentMarks(*who, problems, self._is_absent[position], has_unread_total=True)
        return StudentMarks(*who, problems, self._is_absent[position], total)

    def _problem(self, index: int) -> list[ProblemMark]:
        results = self._judged(index)
        for own in results:
            name_slips(own)
        for position, mark, cause in find_followers(results):
            names = {"column": f"{index + 1}. {mark.gap.result.name}", "cause": cause.gap.result.name}
            self._remarks.add("trivial", mark.row, student=self._ids[position], text=cause.text, **names)
        marks = [self._with_points(index, position, own) for position, own in enumerate(results)]
        self._remark_on_unmarked(index, marks)
        return marks

    def _judged(self, index: int) -> list[dict[str, ResultMark]]:
        task, variants = self._exam.recipe.tasks[index], self._exam.variants
        if not task.with_numbers:
            return [{} for _ in variants]
        found = []
        for position, gaps in enumerate(gaps_of([each.solutions[index] for each in variants], task.tolerance)):
            cells, choices = self._cells[position], variants[position].choices_in(index)
            own = {}
            for result, gap in gaps.items():
                cell = cell_for(cells, index, result)
                own[result.name] = self._judge.judged(cell, gap, choices.get(result.name), self._ids[position])
            found.append(own)
            for meaning, cell in cells.items():
                is_stray = isinstance(meaning, Answer) and meaning.problem == index and meaning.result not in gaps
                if is_stray and not is_blank(cell.text):
                    self._remarks.add(
                        "not_asked", cell.row, student=self._ids[position], column=shortened(cell.heading)
                    )
        return found

    def _with_points(self, index: int, position: int, results: dict[str, ResultMark]) -> ProblemMark:
        task = self._exam.recipe.tasks[index]
        parts = marked_parts(task, self._exam.variants[position].solutions[index].derivation)
        out_of, shares = (
            points_of_task(task),
            {Verdict.CORRECT: Fraction(1), Verdict.FOLLOWS: task.credit.follow_through},
        )
        for result, worth in (each for part in parts for each in part.worths.items()):
            mark = results[result.name]
            mark.out_of, mark.points = worth, worth * (1 if _is_implied(mark, results) else shares.get(mark.verdict, 0))
        try:
            if (own := self._for_the_problem(index, position, out_of)) is not None:
                return ProblemMark(task.problem.id, own, out_of, Fraction(0), True, results)
            self._refuse_other_parts(index, position, parts)
            by_part = [self._for_a_part(index, position, part) for part in parts]
        except UnreadPointsError:
            return ProblemMark(task.problem.id, Fraction(0), out_of, out_of, False, results)
        points = undecided = Fraction(0)
        for part, own in zip(parts, by_part, strict=True):
            marks = [results[each.name] for each in part.worths]
            points += sum(each.points for each in marks) if own is None else own
            if own is None:
                undecided += sum(m.out_of - m.points for m in marks if m.is_open) if marks else part.points
        by_teacher = any(each is not None for each in by_part)
        return ProblemMark(task.problem.id, points, out_of, undecided, by_teacher, results)

    def _for_the_problem(self, index: int, position: int, most: Fraction) -> Fraction | None:
        """The teacher's points for the whole problem, if any.

        The column of a problem without numbers takes points too; the key's own expression there earns them all.
        """
        if (own := self._teachers_points(position, Points(index), most)) is not None:
            return own
        cell = self._cells[position].get(Expression(index))
        if cell and cell.text and _compact(cell.text) == self._expressions.get(index):
            return most
        return self._teachers_points(position, Expression(index), most)

    def _for_a_part(self, index: int, position: int, part: MarkedPart) -> Fraction | None:
        return self._teachers_points(position, Points(index, plain(part.letter)), part.points) if part.letter else None

    def _refuse_other_parts(self, index: int, position: int, parts: Sequence[MarkedPart]) -> None:
        letters = {"", *(plain(part.letter) for part in parts)}
        for meaning, cell in self._cells[position].items():
            if isinstance(meaning, Points) and meaning.problem == index and meaning.part not in letters and cell.text:
                self._remarks.add("no_part", cell.row, student=self._ids[position], column=shortened(cell.heading))
                raise UnreadPointsError

    def _teachers_points(self, position: int, column: Meaning, most: Fraction) -> Fraction | None:
        if (cell := self._cells[position].get(column)) is None or is_blank(cell.text):
            return None
        if _POINTS.fullmatch(cell.text) and (points := Fraction(cell.text.replace(",", "."))) <= most + _ROUNDED_UP:
            return min(points, most)
        fields = {"column": shortened(cell.heading), "text": shortened(cell.text), "most": f"{float(most):g}"}
        self._remarks.add("bad_points", cell.row, student=self._ids[position], **fields)
        raise UnreadPointsError

    def _remark_on_unmarked(self, index: int, marks: Sequence[ProblemMark]) -> None:
        """Adds the remarks for results that have no column, and for parts that only a person can mark."""
        task, number = self._exam.recipe.tasks[index], str(index + 1)
        missing, by_hand = set[str](), []
        for position, mark in enumerate(marks):
            if mark.undecided and position in self._answers.cells and not self._is_absent[position]:
                missing |= {
                    name for name, each in mark.results.items() if each.verdict is Verdict.UNMARKED and each.out_of
                }
                parts = marked_parts(task, self._exam.variants[position].solutions[index].derivation)
                by_hand += [self._ids[position]] * any(not part.worths for part in parts)
        if missing:
            self._remarks.add("no_column", number=number, problem=task.problem.id, results=", ".join(sorted(missing)))
        if by_hand:
            fields = {"number": number, "problem": task.problem.id, "count": str(len(by_hand))}
            self._remarks.add("by_hand", None, students=some_of(by_hand), **fields)


def _is_implied(mark: ResultMark, results: Mapping[str, ResultMark]) -> bool:
    """Whether an intermediate result that is missing earns its points, since a right result depends on it."""
    solution = mark.gap.solution
    if mark.verdict not in (Verdict.BLANK, Verdict.UNMARKED) or mark.gap.result in solution.problem.asked:
        return False
    right = (each.gap.result for each in results.values() if each.verdict is Verdict.CORRECT)
    return any(mark.gap.result.name in leading_to(by_equations(solution.derivation), each) for each in right)


def _expressions_in_the_key(exam: BuiltExam) -> dict[int, str]:
    """Each symbolic problem's expression in the folder's `key.csv`. Another version or language spells it otherwise."""
    labels = {f"{index + 1}. {task.problem.id}": index for index, task in enumerate(exam.recipe.tasks)}
    if not all(task.with_numbers for task in exam.recipe.tasks):
        with suppress(DeriveError, ValueError):
            header, first, *_ = read_tables(exam.folder / "key.csv")[0].rows
            return {labels[text]: _compact(first.cell(c)) for c, text in enumerate(header.cells) if text in labels}
    return {}


def _compact(expression: str) -> str:
    return re.sub(r"[\s']", "", expression)
