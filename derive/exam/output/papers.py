"""A variant's two documents: the paper with the statements alone, and the worked solution."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property, lru_cache

from derive.exam.output.multiple_choice import options, right_options
from derive.exam.recipe import Recipe
from derive.exam.roster import Student
from derive.exam.variants import Variant
from derive.model.words import Words
from derive.sheet.document import Block, Contents, Document, Heading, Letterhead, PageBreak, Paragraph, Prose
from derive.sheet.problem_sheet import ProblemSheet, problem_sheet
from derive.sheet.voice import Voice
from derive.solver.solution import Solution

_PROBLEMS_THAT_FILL_A_PAGE_OF_CONTENTS = 15


@dataclass
class _ProblemBlocks:
    """One problem on one variant's sheets."""

    sheet: ProblemSheet
    solution: Solution
    points: Decimal | None

    @cached_property
    def statement(self) -> list[Block]:
        return [_heading(self.sheet, self.points), *self.sheet.statement(self.solution, points=self.points)]

    @cached_property
    def worked(self) -> list[Block]:
        return self.sheet.worked(self.solution)


_heading = lru_cache(maxsize=100)(ProblemSheet.heading)
_shared = lru_cache(maxsize=100)(_ProblemBlocks)
"""A problem without numbers is the same in every variant, so it is worded and drawn once."""


def papers(recipe: Recipe, variant: Variant, with_solution: bool = True) -> dict[str, Document]:
    """The variant's documents, by the stems of their files. A handout's or a book's solution has a list of contents."""
    voice, is_exam = recipe.voice, recipe.kind == "exam"
    exam: list[Block] = []
    worked: list[Block] = [] if is_exam else [Contents(voice.say("exam.contents"))]
    if not is_exam and len(recipe.tasks) > _PROBLEMS_THAT_FILL_A_PAGE_OF_CONTENTS:
        worked.append(PageBreak())
    for index, (task, sheet, solution) in enumerate(
        zip(recipe.tasks, sheets(recipe, variant), variant.solutions, strict=True)
    ):
        chapter = list(_chapter(recipe, index))
        blocks = (
            _ProblemBlocks(sheet, solution, task.points) if task.with_numbers else _shared(sheet, solution, task.points)
        )
        statement = [*blocks.statement]
        statement += options(sheet, solution, choices := variant.choices_in(index))
        exam += [*chapter, *map(_leading, statement[:-1]), statement[-1]]
        if with_solution:
            worked += [*([PageBreak()] if chapter and index else []), *chapter, *statement, *blocks.worked]
            worked += right_options(sheet, solution, choices)
    title = title_of(recipe)
    exam_title = title if is_exam else voice.say("exam.statements", title=title)
    worked_title = voice.say("exam.solutions", title=title) if is_exam else title
    whose = who(voice, variant.student)
    to_fill_in = _fill_in(voice, variant.student) if is_exam else whose
    footer = " / ".join(dict.fromkeys(texts(whose)))
    documents = {"exam": document(recipe, exam_title, exam, to_fill_in, footer)}
    return documents | ({"solution": document(recipe, worked_title, worked, whose, footer)} if with_solution else {})


def sheets(recipe: Recipe, variant: Variant) -> list[ProblemSheet]:
    return [
        problem_sheet(solution, recipe.voice, position, task.with_numbers, recipe.detail, recipe.units)
        for position, (task, solution) in enumerate(zip(recipe.tasks, variant.solutions, strict=True), 1)
    ]


def title_of(recipe: Recipe) -> Prose:
    title = recipe.masthead.title
    return recipe.voice.plain(title) if title else recipe.voice.say(f"exam.title.{recipe.kind}")


def document(recipe: Recipe, title: Prose, blocks: list[Block], student: Prose = (), footer: str = "") -> Document:
    voice, masthead = recipe.voice, recipe.masthead
    letterhead = Letterhead(
        title=title,
        institution=voice.plain(masthead.institution),
        course=voice.plain(masthead.course),
        details=tuple(_details(recipe)),
        student=student,
        logo=masthead.logo,
    )
    return Document(texts(title)[0], voice.languages, (letterhead, *blocks), footer)


def texts(prose: Prose) -> list[str]:
    """The text in each language of prose that holds no formula."""
    return ["".join(map(str, line)) for line in prose]


def _leading(block: Block) -> Block:
    """Keeps a paragraph with the next block, so that a student need not turn the page within a statement."""
    return replace(block, leads=True) if isinstance(block, Paragraph) else block


def _chapter(recipe: Recipe, index: int) -> Iterator[Heading]:
    topic = recipe.tasks[index].problem.topic
    if recipe.kind == "book" and (index == 0 or topic != recipe.tasks[index - 1].problem.topic):
        name = (topic[:1].upper() + topic[1:]).replace("_", " ")
        yield Heading(recipe.voice.plain(recipe.topics.get(topic) or Words.anywhere(name)), level=1)


def _details(recipe: Recipe) -> Iterator[Prose]:
    voice, masthead = recipe.voice, recipe.masthead
    if isinstance(date := masthead.date, datetime.date):
        month = voice.say("exam.months", date.month - 1)
        yield voice.say("exam.date", day=str(date.day), month=month, year=str(date.year))
    elif date:
        yield voice.plain(date)
    if masthead.minutes:
        yield voice.say("exam.duration", minutes=_count(voice, masthead.minutes))
    if masthead.teacher:
        yield voice.say("exam.teacher", name=voice.plain(masthead.teacher))


def _count(voice: Voice, count: Decimal) -> Prose:
    digits = format(count.normalize(), "f")
    return tuple((digits.replace(".", ",") if language.decimal_comma else digits,) for language in voice.languages)


def who(voice: Voice, student: Student | None) -> Prose:
    """The student's name and id exactly as typed, or the variant's number if there is no roster."""
    if student is None:
        return ()
    if not student.is_listed:
        return voice.say("exam.variant", id=student.id)
    return ((", ".join(dict.fromkeys(filter(None, (student.name, student.id)))),),)


def _fill_in(voice: Voice, student: Student | None) -> Prose:
    """The paper's student line. If the roster gave no name, it ends in a colon, after which a line is left for one."""
    if student and student.name:
        return who(voice, student)
    label, whose = (" / ".join(dict.fromkeys(texts(each))) for each in (voice.say("exam.student"), who(voice, student)))
    return ((f"{whose}. " * bool(whose) + f"{label}:",),)
