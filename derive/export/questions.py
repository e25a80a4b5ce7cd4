"""What every export makes of a problem: a question for each variant, and what each of its answers is worth."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from pathlib import Path

from derive.exam.output.papers import texts, title_of
from derive.exam.recipe import Recipe
from derive.exam.recipe.tasks import Task, numbers_asked
from derive.exam.variants import Variant
from derive.exam.variants.choices import Choices
from derive.marking.margins import Gap, asked_gaps
from derive.marking.scheme import marked_parts
from derive.model.parts import letter_of
from derive.model.phasors import PhasorPart
from derive.model.quantities import Quantity
from derive.render import output
from derive.render.html.moodle_writer import inert, inline_html, unfiltered
from derive.render.prose import joined
from derive.render.text import maths as text_maths
from derive.render.text.writer import plain_line
from derive.render.typst.engine import forget_layouts
from derive.sheet.arithmetic.numbers import number
from derive.sheet.document import Block, Document, Maths, Paragraph, Prose
from derive.sheet.problem_sheet import ProblemSheet, problem_sheet
from derive.sheet.voice import Voice, capitalised
from derive.solver.solution import Solution

Report = Callable[[int, int], None]
"""A progress callback, which takes the number of questions done and their total."""
_QUESTIONS_BETWEEN_CLEARINGS = 100


@dataclass(frozen=True)
class RichText:
    """HTML, and the files that it shows."""

    html: str
    files: dict[str, bytes]


@dataclass(frozen=True)
class Shares:
    """How a problem's points are divided among its answers. The shares add up to one."""

    numbers: dict[Quantity, Fraction]
    essays: dict[str, Fraction]
    """The parts that ask for no number, by their letters. A whole problem of that kind has an empty letter."""


@dataclass(frozen=True)
class Option:
    text: str
    is_right: bool
    hint: str
    """HTML that names the slip which gives this option; empty if none does."""


@dataclass(frozen=True)
class Question:
    name: str
    sheet: ProblemSheet
    solution: Solution
    task: Task
    shares: Shares
    gaps: list[Gap]
    """The gaps that are worth some points."""
    choices: dict[str, Choices]
    figures_at: str
    """The start of the address of each figure."""

    @property
    def voice(self) -> Voice:
        return self.sheet.wording.voice

    @cached_property
    def statement(self) -> RichText:
        return self._rich(self.sheet.statement(self.solution, points=self.task.points))

    @cached_property
    def worked(self) -> RichText:
        return self._rich(self.sheet.worked(self.solution))

    def stated_with(self, *paragraphs: str) -> RichText:
        return RichText("\n".join([self.statement.html, *paragraphs]), self.statement.files)

    def said(self, key: str, **values: str) -> str:
        """A phrase as HTML paragraphs, one for each language."""
        return self._rich([Paragraph(self.voice.say(key, 0, **values))]).html

    def how_to_type(self, key: str, gaps: Sequence[Gap]) -> list[str]:
        typed = [gap.result for gap in gaps if gap.result.name not in self.choices]
        has_an_angle = any(isinstance(each, PhasorPart) and each.is_angle for each in typed)
        return [self.said(each) for each in [key] * bool(typed) + ["quiz.angles"] * has_an_angle]

    def answer_line(self, result: Quantity, box: str) -> str:
        """The paragraph in which a result is entered: its name and symbol, `box`, and its unit."""
        languages = self.voice.languages
        name = tuple(map(capitalised, self.sheet.wording.prose(result.words, result.place))) if result.words else ()
        letter = letter_of(result, self.solution.problem)
        label = f"{unfiltered(inert(f'({letter})'))} " * bool(letter) + f"{inline_html(name, languages)}: " * bool(name)
        symbol = inline_html(((Maths(self.sheet.formulas(result)),),), languages)
        unit = inert(result.unit.printed)
        return f'<p>{label}<span style="white-space:nowrap">{symbol} = {box} {unit}</span></p>'

    def options(self, gap: Gap) -> list[Option]:
        """The gap's options in the paper's order. Empty unless it is a multiple choice."""
        if not (choices := self.choices.get(gap.result.name)):
            return []
        found = []
        for index, value in enumerate(choices.options):
            is_right = index == choices.right or gap.takes_any_value
            slipped = None if is_right else gap.slip_behind(float(value))
            hint = self.hint(slipped.slip.hint.said(self.sheet.wording)) if slipped else ""
            found.append(Option(text_maths.maths(number(value), self.voice.decimal_comma), is_right, hint))
        return found

    def hint(self, prose: Prose) -> str:
        """A hint as HTML without LaTeX, since MathJax does not typeset the pop-up in which it may be shown."""
        return unfiltered(joined(prose, lambda line: inert(plain((line,), self.voice)), "<br>"))

    def _rich(self, blocks: Iterable[Block]) -> RichText:
        files: dict[str, bytes] = {}

        def store(name: str, content: bytes) -> str:
            files[name] = content
            return self.figures_at + name

        document = Document("", self.voice.languages, tuple(blocks))
        return RichText("\n".join(output.moodle_fragments(document, store)), files)


@dataclass(frozen=True)
class QuizProblem:
    recipe: Recipe
    variants: Sequence[Variant]
    index: int

    @property
    def task(self) -> Task:
        return self.recipe.tasks[self.index]

    @cached_property
    def solutions(self) -> list[Solution]:
        """Each variant's solution; only the first for a problem without numbers, which is the same for all."""
        every = [variant.solutions[self.index] for variant in self.variants]
        return every if self.task.has_numbers_in_moodle else every[:1]

    @cached_property
    def shares(self) -> list[Shares]:
        """The division of the points for each of `solutions`."""
        numbered = replace(self.task, with_numbers=True, points=self.task.points or None)
        return [_shares(numbered, solution) for solution in self.solutions]

    @property
    def title(self) -> str:
        """The problem's number and title. The number has leading zeros, since the platforms sort titles as text."""
        heading = problem_sheet(self.solutions[0], self.recipe.voice, self.index + 1).heading()
        digits = len(str(len(self.recipe.tasks)))
        return f"{self.index + 1:0{digits}}. {plain(heading.prose[:1], self.recipe.voice)[:100]}"

    def questions(self, figures_at: str, report: Report) -> Iterator[Question]:
        recipe, task, count = self.recipe, self.task, len(self.variants)
        gathered = zip(self.variants, self.solutions, self.shares, asked_gaps(self.solutions, task), strict=False)
        for position, (variant, solution, shares, gaps) in enumerate(gathered, 1):
            sheet = problem_sheet(
                solution, recipe.voice, self.index + 1, task.has_numbers_in_moodle, recipe.detail, recipe.units
            )
            # The question is named by its position, since a variant's id may be made of the student's name.
            name = f"{task.problem.id} {position:0{max(3, len(str(count)))}}"
            paid = [gap for gap in gaps if gap.result in shares.numbers]
            yield Question(name, sheet, solution, task, shares, paid, variant.choices_in(self.index), figures_at)
            if position % _QUESTIONS_BETWEEN_CLEARINGS == 0:
                forget_layouts()
            report(
                self.index * count + (count if position == len(self.solutions) else position), count * len(recipe.tasks)
            )


def problems_of(recipe: Recipe, variants: Sequence[Variant]) -> list[QuizProblem]:
    return [QuizProblem(recipe, variants, index) for index in range(len(recipe.tasks))]


def quiz_title(recipe: Recipe) -> str:
    return f"{texts(title_of(recipe))[0][:100]} ({Path(recipe.file).stem})"


def plain(prose: Prose, voice: Voice) -> str:
    return joined(prose, lambda line: plain_line(line, voice.decimal_comma))


def _shares(task: Task, solution: Solution) -> Shares:
    """Divides the points as on paper, except that those of results which are not asked go to the asked ones."""
    if not (asked := numbers_asked(solution.problem)):
        return Shares({}, {"": Fraction(1)})
    parts = marked_parts(task, solution.derivation)
    total, shares = sum(part.points for part in parts), Shares({}, {})
    for part in parts:
        worths = {each: part.worths[each] for each in asked if each in part.worths}
        worths = {each: worth for each, worth in worths.items() if worth} or dict.fromkeys(worths, Fraction(1))
        shares.numbers.update({each: part.points / total * own / sum(worths.values()) for each, own in worths.items()})
        if not worths:
            shares.essays[part.letter] = part.points / total
    return shares
