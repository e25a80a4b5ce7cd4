"""`canvas.zip`: a quiz of question groups, each of which draws one variant.

A Canvas question takes one number, so a problem has a group for each number that it asks for.
"""

import hashlib
import shutil
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate, pairwise
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from derive.exam.recipe import Recipe
from derive.exam.recipe.tolerance import Band
from derive.exam.variants import Variant
from derive.export import canvas_qti as qti
from derive.export.questions import Question, QuizProblem, Report, problems_of, quiz_title
from derive.export.warnings import ProblemWarnings, quiz_warnings
from derive.marking.margins import Gap
from derive.marking.scheme import points_of_task
from derive.render.html.moodle_writer import inert
from derive.render.text import maths as text_maths
from derive.sheet.arithmetic.numbers import number

NAME = "canvas.zip"
_NARROWEST_MARGIN = Decimal("0.0005")
"""Canvas rounds a typed number to four decimals, so a smaller result is asked for in thousandths or millionths."""


def write_quiz(recipe: Recipe, variants: Sequence[Variant], target: Path, report: Report) -> list[str]:
    """Writes the quiz one question at a time, and returns the warnings."""
    numbers = [list(map(str, each.amounts.values())) for variant in variants for each in variant.solutions]
    quiz = "q" + hashlib.sha256(repr((quiz_title(recipe), numbers)).encode()).hexdigest()[:16]
    noted = [ProblemWarnings(task, "Canvas") for task in recipe.tasks]
    report(0, len(variants) * len(recipe.tasks))
    # A zip is written one member at a time, so the questions wait in a temporary file while their figures go in.
    with ZipFile(target, "w") as package, TemporaryFile(dir=target.parent) as assessment:
        figures: set[str] = set()
        assessment.write(qti.assessment_start(quiz, quiz_title(recipe)).encode())
        for problem, warnings in zip(problems_of(recipe, variants), noted, strict=True):
            with ExitStack() as stack:
                groups = [
                    (title, points, stack.enter_context(TemporaryFile(dir=target.parent)))
                    for title, points in _groups(problem)
                ]
                for position, question in enumerate(problem.questions(qti.FIGURES_AT, report), 1):
                    warnings.add(question.gaps)
                    for slot, (_, points, items) in enumerate(groups):
                        ident = f"{quiz}_{problem.index + 1}_{slot + 1}_{position}"
                        items.write(_item(question, slot, len(groups), ident, points).encode())
                    for name, content in (question.statement.files | question.worked.files).items():
                        if name not in figures:
                            figures.add(name)
                            package.writestr(_member(qti.FIGURES + name), content)
                for slot, (title, points, items) in enumerate(groups, 1):
                    assessment.write(qti.group_start(f"{quiz}_{problem.index + 1}_{slot}", title, points).encode())
                    _copy(items, assessment)
                    assessment.write(qti.GROUP_END.encode())
        assessment.write(qti.ASSESSMENT_END.encode())
        with package.open(_member(qti.assessment_path(quiz)), "w") as member:
            _copy(assessment, member)
        total = sum(_hundredths(points_of_task(task)) for task in recipe.tasks)
        package.writestr(_member(qti.settings_path(quiz)), qti.settings(quiz, quiz_title(recipe), Decimal(total)))
        package.writestr(_member("imsmanifest.xml"), qti.manifest(quiz, sorted(figures)))
    return list(quiz_warnings(noted))


def _groups(problem: QuizProblem) -> Iterator[tuple[str, Decimal]]:
    """The title and points of each of the problem's groups. Running sums are rounded, so that the points add up."""
    shares = max(problem.shares, key=lambda each: len(each.numbers))
    labels = [*(each.name for each in shares.numbers), *(f"({letter})" for letter in shares.essays)]
    running = accumulate([*shares.numbers.values(), *shares.essays.values()], initial=Fraction(0))
    ends = [_hundredths(points_of_task(problem.task) * each) for each in running]
    for label, (start, end) in zip(labels, pairwise(ends), strict=True):
        yield problem.title + f": {label}" * (len(labels) > 1), end - start


def _item(question: Question, slot: int, slots: int, ident: str, points: Decimal) -> str:
    """One variant's question in the group `slot`. A variant with fewer answers than groups repeats one of them."""
    gaps = {gap.result: gap for gap in question.gaps}
    asked: list[Gap | str] = [*(gaps[each] for each in question.shares.numbers), *question.shares.essays]
    answer = asked[slot % len(asked)]
    notes = [question.said("canvas.own_numbers")] if slots > 1 else []

    def item(*lines: str) -> qti.Item:
        return qti.Item(ident, question.name, points, question.stated_with(*notes, *lines).html, question.worked.html)

    if isinstance(answer, str):
        return qti.essay(item(*([question.said("quiz.only_part", part=f"({answer})")] if answer else [])))
    if options := question.options(answer):
        choices = [(inert(each.text), each.is_right, each.hint) for each in options]
        return qti.multiple_choice(item(question.answer_line(answer.result, "?")), choices)
    power, lines = _power_of_ten(answer.right), question.how_to_type("canvas.how_to_type", [answer])
    factor = text_maths.maths(number(Decimal(1).scaleb(power), power), False).removeprefix("1·") if power else ""
    if power:
        lines.append(question.said("canvas.factor", factor=factor))
    lines.append(question.answer_line(answer.result, f"? · {inert(factor)}" if power else "?"))
    return qti.numerical(item(*lines), Band(answer.right.middle.scaleb(-power), answer.right.margin.scaleb(-power)))


def _power_of_ten(right: Band) -> int:
    power = 0
    while right.middle and right.margin.scaleb(-power) < _NARROWEST_MARGIN:
        power -= 3
    return power


def _hundredths(points: Fraction) -> Decimal:
    return Decimal(round(100 * points)).scaleb(-2)


def _member(name: str) -> ZipInfo:
    """A zip entry with a fixed date, so that the same quiz gives the same bytes."""
    member = ZipInfo(name, (2000, 1, 1, 0, 0, 0))
    member.compress_type, member.create_system, member.external_attr = ZIP_DEFLATED, 3, 0o644 << 16
    return member


def _copy(source: IO[bytes], target: IO[bytes]) -> None:
    source.seek(0)
    shutil.copyfileobj(source, target)
