"""`moodle.xml`: a category for each problem, with a question for each variant."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate, pairwise
from pathlib import Path

from derive.exam.recipe import Recipe
from derive.exam.variants import Variant
from derive.export import moodle_xml as xml
from derive.export.questions import Question, QuizProblem, Report, plain, problems_of, quiz_title
from derive.export.warnings import ProblemWarnings, quiz_warnings
from derive.model.units.amounts import decimal
from derive.render.html.moodle_writer import inert

NAME = "moodle.xml"
_HIGHEST_MARK = 10_000
"""Moodle's database has five digits for a mark."""
_FINEST_SHARE = 1000


@dataclass(frozen=True)
class _Category:
    """A problem's numbers, or one of its parts that is answered in words, since a cloze cannot hold an essay."""

    problem: QuizProblem
    essay: str | None
    """The letter of the part that is answered in words; None for the numbers."""
    share: Fraction

    @property
    def points(self) -> Fraction:
        return Fraction(1 if self.problem.task.points is None else self.problem.task.points) * self.share

    @property
    def divisors(self) -> set[int]:
        """The numbers that must divide the mark for each gap to have a whole weight."""
        numbers = [shares.numbers.values() for shares in self.problem.shares] if self.essay is None else []
        return {
            min(math.lcm(*((each / self.share).denominator for each in own)), _FINEST_SHARE) for own in numbers
        } or {1}

    @property
    def name(self) -> str:
        voice, name = self.problem.recipe.voice, self.problem.title + f" ({self.essay})" * bool(self.essay)
        if self.problem.task.points is None:
            return name
        return f"{name} ({plain(voice.counted('heading.points', decimal(float(self.points)))[:1], voice)})"


def write_quiz(recipe: Recipe, variants: Sequence[Variant], target: Path, report: Report) -> list[str]:
    """Writes the quiz one question at a time, and returns the warnings."""
    categories = [each for problem in problems_of(recipe, variants) for each in _categories(problem)]
    marks = whole_marks([each.points for each in categories], [each.divisors for each in categories])
    noted = [ProblemWarnings(task, "Moodle") for task in recipe.tasks]
    report(0, len(variants) * len(recipe.tasks))
    with target.open("w", encoding="utf-8", newline="\n") as file:
        file.write(xml.START)
        for category, mark in zip(categories, marks, strict=True):
            file.write(xml.category(quiz_title(recipe), category.name))
            for question in category.problem.questions(xml.FILES_AT, (lambda *_: None) if category.essay else report):
                if category.essay is None:
                    noted[category.problem.index].add(question.gaps)
                    file.write(_cloze(question, mark))
                else:
                    file.write(_essay(question, category.essay, mark))
        file.write(xml.END)
    unmarked = [
        f"{task.problem.id} has 0 points, but a question for Moodle needs a mark; set it to 0 in the quiz"
        for task in recipe.tasks
        if task.points == 0
    ]
    return [*unmarked, *quiz_warnings(noted)]


def whole_marks(points: Sequence[Decimal | Fraction | None], divisors: Sequence[set[int]]) -> list[int]:
    """Whole marks in proportion to the points: the least that give each gap a whole weight.

    If those are more than Moodle can store, they are scaled down and rounded.
    """
    worths = [Fraction(1 if each is None else each) for each in points]
    shares = (worth / count for worth, counts in zip(worths, divisors, strict=True) for count in counts)
    scale = min(Fraction(math.lcm(*(share.denominator for share in shares))), _HIGHEST_MARK / (max(worths) or 1))
    return [max(round(worth * Fraction(scale)), *counts) for worth, counts in zip(worths, divisors, strict=True)]


def _categories(problem: QuizProblem) -> Iterator[_Category]:
    shares = problem.shares[0]
    if shares.numbers:
        yield _Category(problem, None, sum(shares.numbers.values(), Fraction(0)))
    yield from (_Category(problem, letter, share) for letter, share in shares.essays.items())


def _essay(question: Question, letter: str, mark: int) -> str:
    note = [question.said("quiz.only_part", part=f"({letter})")] if letter else []
    name = question.name + f" ({letter})" * bool(letter)
    return xml.essay(name, question.stated_with(*note), question.worked, mark)


def _cloze(question: Question, mark: int) -> str:
    lines = question.how_to_type("moodle.how_to_type", question.gaps)
    shares = [question.shares.numbers[gap.result] for gap in question.gaps]
    ends = [math.floor(mark * end / sum(shares)) for end in accumulate(shares, initial=Fraction(0))]
    for gap, (start, end) in zip(question.gaps, pairwise(ends), strict=True):
        if options := question.options(gap):
            box = xml.choice(max(end - start, 1), [(inert(each.text), each.is_right, each.hint) for each in options])
        else:
            hinted = [(band, question.hint(slip.hint.said(question.sheet.wording))) for band, slip in gap.hinted()]
            box = xml.gap(max(end - start, 1), gap.right, hinted)
        lines.append(question.answer_line(gap.result, box))
    if question.shares.essays:
        lines.append(question.said("quiz.other_parts"))
    return xml.cloze(question.name, question.stated_with(*lines), question.worked)
