"""A page for each student: the points, the right values, and what went wrong."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from derive.exam.output.papers import document, sheets, texts, title_of, who
from derive.exam.recipe import Recipe
from derive.exam.variants import Variant
from derive.exam.variants.choices import Choices
from derive.marking.grading.marks import ProblemMark, ResultMark, Status, StudentMarks, Verdict
from derive.marking.remarks import printable
from derive.marking.reports.gradebook import in_hundredths
from derive.marking.slip_names import slip_name
from derive.render.text import maths as text_maths
from derive.sheet.arithmetic.numbers import measure, number, rounded, usual_places
from derive.sheet.document import Block, Document, Maths, Paragraph, Prose, Strong
from derive.sheet.problem_sheet import ProblemSheet
from derive.sheet.voice import Voice, joined


def feedback_page(recipe: Recipe, variant: Variant, student: StudentMarks) -> Document:
    voice = recipe.voice
    most = sum((each.out_of for each in student.problems), Fraction(0))
    key = "feedback.total_so_far" if student.status is Status.OPEN else "feedback.total"
    blocks: list[Block] = [
        Paragraph(voice.say(key, points=points_in(voice, student.total), most=points_in(voice, most)))
    ]
    for index, (sheet, problem) in enumerate(zip(sheets(recipe, variant), student.problems, strict=True)):
        blocks += _problem(sheet, problem, variant.choices_in(index))
    whose = who(voice, variant.student if variant.id != "own" or student.name else None)
    return document(
        recipe, voice.say("feedback.title", title=title_of(recipe)), blocks, whose, "".join(texts(whose)[:1])
    )


def points_in(voice: Voice, points: Fraction) -> str:
    return text_maths.maths(number(in_hundredths(points)), voice.decimal_comma)


def _problem(sheet: ProblemSheet, problem: ProblemMark, choices: dict[str, Choices]) -> Iterator[Block]:
    voice = sheet.wording.voice
    earned = "–" if problem.undecided == problem.out_of > 0 else points_in(voice, problem.points)
    yield replace(sheet.heading(), aside=((f"{earned} / {points_in(voice, problem.out_of)}",),))
    for name, mark in problem.results.items():
        if (mark.out_of or mark.text) and mark.verdict is not Verdict.UNMARKED:
            yield Paragraph(_about(sheet, mark, choices.get(name), has_points=not problem.by_teacher))
    if problem.undecided or problem.by_teacher:
        yield Paragraph(voice.say("feedback.waits" if problem.undecided else "feedback.by_teacher"))


def _about(sheet: ProblemSheet, mark: ResultMark, choices: Choices | None, has_points: bool) -> Prose:
    voice, result, reading = sheet.wording.voice, mark.gap.result, mark.gap.reading
    value = measure(number(rounded(reading, usual_places(result, reading))), result.unit)
    right = text_maths.maths(value, voice.decimal_comma) + (f" ({choices.letter})" if choices else "")
    opening = (Maths(sheet.formulas(result)), Strong(_unbroken(f" = {right}")), ".")
    parts = [(opening,), *([voice.say("feedback.yours", answer=printable(mark.text))] if mark.text else [])]
    parts.append(_comment(sheet, mark))
    if has_points and mark.out_of and not mark.is_open:
        parts.append(((_unbroken(f"[{points_in(voice, mark.points)} / {points_in(voice, mark.out_of)}]"),),))
    return joined(parts)


def _unbroken(text: str) -> str:
    return text.replace(" ", "\N{NO-BREAK SPACE}")


def _comment(sheet: ProblemSheet, mark: ResultMark) -> Prose:
    """The sentence about an answer. It says only that a slip gives that value, since the work has not been seen."""
    wording, solution = sheet.wording, mark.gap.solution
    voice = wording.voice
    if mark.verdict is Verdict.FOLLOWS:
        causes = voice.listed([(wording.symbol_of(solution.problem[name]),) for name in mark.follows_from])
        return voice.say("feedback.follows", causes=causes)
    if mark.typed and mark.typed.has_wrong_unit:
        return voice.say("feedback.wrong_unit")
    if not mark.slips:
        return voice.say(f"feedback.{mark.verdict}")
    names = joined([slip_name(each, solution.derivation, wording) for each in mark.slips], "; ")
    return voice.say("feedback.slip" if len(mark.slips) == 1 else "feedback.slips", slips=names)
