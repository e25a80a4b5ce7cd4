"""Tells what each column of the answers holds, by its heading."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from derive.exam.roster.columns import plain
from derive.marking.answers.cells import units_in
from derive.marking.built_exam import BuiltExam
from derive.model.languages.language import known_languages
from derive.model.languages.phrase_books import book
from derive.model.quantities import Quantity, in_order
from derive.model.units.unit import Unit

_LONGEST_HEADING = 300
_UNIT = re.compile(r"(?P<name>.*?\S) ?(?:\[(?P<square>[^\[\]]*)\]|\((?P<round>.*)\))")
_NUMBER = re.compile(
    r"(?:(?P<word>[^\W\d_]+)\.? ?)?(?P<number>\d{1,3})(?: ?\(?(?P<part>[^\W\d_])\)?(?=\W|$))??(?:[.):,_ -]+|$)"
)
_POINTS = re.compile(r"(?P<number>\d{1,3})? ?(?P<part>[^\W\d_]{1,3})?")


@dataclass(frozen=True)
class Answer:
    """A column of answers: one result of one problem, which counts from 0."""

    problem: int
    result: Quantity
    unit: Unit = field(compare=False)
    """The unit of a number that is typed without one."""


@dataclass(frozen=True)
class Points:
    """A column of the teacher's own marks: for a part, for a problem, or for the whole exam if neither is set."""

    problem: int | None = None
    part: str = ""


@dataclass(frozen=True)
class Expression:
    """The column of a symbolic problem. The key has the expression there, and the teacher types points."""

    problem: int


Meaning = Answer | Points | Expression


class Headings:
    """Reads the headings of `key.csv`, and shorter ones: `2. theta_u`, `theta_u (K)`, `2 points`."""

    def __init__(self, exam: BuiltExam) -> None:
        self._tasks = exam.recipe.tasks
        posed = [{each.solutions[index].problem for each in exam.variants} for index in range(len(self._tasks))]
        self._results = [
            in_order({result for problem in problems for result in problem.results}) if task.with_numbers else []
            for task, problems in zip(self._tasks, posed, strict=True)
        ]
        books = [book(each) for each in known_languages(exam.recipe.voice.overrides).values()]
        self._words = {
            key: {plain(word) for each in books for word in each[f"answers.{key}"][0][0].split(",")}
            for key in ("points", "problem", "teacher")
        }

    def meaning(self, heading: str) -> Meaning | None:
        """What the column under this heading holds. None if it is neither an answer nor points."""
        heading = heading.removeprefix("'").rstrip(" *=:?")
        if not heading or len(heading) > _LONGEST_HEADING:
            return None
        return self._answer(heading) or self._points(heading)

    def _answer(self, heading: str) -> Answer | Expression | None:
        problems, rest = self._problems_named(heading)
        if not rest:
            is_by_hand = len(problems) == 1 and not self._results[problems[0]]
            return Expression(problems[0]) if is_by_hand else self._only_answer(problems)
        with_unit = _UNIT.fullmatch(rest)
        readings = [(with_unit["name"], with_unit["square"] or with_unit["round"] or "")] if with_unit else []
        for name, unit in [(rest, ""), *readings]:
            if len(found := self._results_named(name, problems)) == 1:
                index, result = found[0]
                usual = _unit_in_a_heading(unit, result, heading.isupper())
                return Answer(index, result, usual) if usual else None
        return None

    def _only_answer(self, problems: Sequence[int]) -> Answer | None:
        """The answer that a heading means by naming only a problem. None unless that asks for just one result."""
        results = self._results[problems[0]] if len(problems) == 1 else []
        task = self._tasks[problems[0]] if results else None
        asked = [each for each in results if task and task.turns == (None,) and each in task.problem.asked]
        return Answer(problems[0], asked[0], asked[0].unit) if len(asked) == 1 else None

    def _problems_named(self, heading: str) -> tuple[list[int], str]:
        """The problems that the heading may mean, and the heading without their number and id.

        A heading that names no problem may mean any. If its number and its id disagree, the id wins.
        """
        problems = list(range(len(self._tasks)))
        numbered = _NUMBER.match(heading)
        if numbered and (not numbered["word"] or plain(numbered["word"]) in self._words["problem"]):
            problems, heading = (
                [each for each in problems if each + 1 == int(numbered["number"])],
                heading[numbered.end() :],
            )
        for id_ in sorted({task.problem.id for task in self._tasks}, key=lambda each: (-len(each), each)):
            spelt = "[-_ ]".join(map(re.escape, re.split("[-_]", id_)))
            if found := re.match(rf"(?i){spelt}(?![\w-])[\s:.,/]*", heading):
                named = [index for index, task in enumerate(self._tasks) if task.problem.id == id_]
                return [each for each in named if each in problems] or named, heading[found.end() :]
        return problems, heading

    def _results_named(self, name: str, problems: Sequence[int]) -> list[tuple[int, Quantity]]:
        """The results that a name may mean, each with the index of its problem.

        An exact name wins. Otherwise names, symbols and words all match, whatever their case and punctuation.
        """
        every = [(index, result) for index in problems for result in self._results[index]]
        if exact := [each for each in every if each[1].name == name]:
            return exact
        return [each for each in every if _squeezed(name) in _names_of(each[1])]

    def _points(self, heading: str) -> Points | None:
        """The marks that a heading such as `2b points` stands for. None if it has no word for points."""
        words = re.sub(r"(?<=\d)(?=[^\d ])|(?<=[^\d ])(?=\d)", " ", plain(re.sub(r"\((?!\w\)).*?\)", "", heading)))
        named = []
        for index, task in sorted(enumerate(self._tasks), key=lambda each: -len(each[1].problem.id)):
            id_ = re.sub(r"(?<=\d)(?=[^\d ])|(?<=[^\d ])(?=\d)", " ", plain(task.problem.id))
            if f" {id_} " in f" {words} ":
                named = [k for k, each in enumerate(self._tasks) if each.problem.id == self._tasks[index].problem.id]
                words = f" {words} ".replace(f" {id_} ", " ")
                break
        tokens = words.split()
        if not self._words["points"] & set(tokens):
            return None
        rest = [each for each in tokens if each not in set().union(*self._words.values())]
        if not (found := _POINTS.fullmatch(" ".join(rest))) or (found["part"] and not (found["number"] or named)):
            return None
        problems = [int(found["number"]) - 1] if found["number"] else named
        if not problems:
            return Points()
        is_known = len(problems) == 1 and problems[0] in (named or range(len(self._tasks)))
        return Points(problems[0], found["part"] or "") if is_known else None


def _unit_in_a_heading(text: str, result: Quantity, is_in_capitals: bool) -> Unit | None:
    """The unit that a heading gives its column, or None if that does not suit the result.

    In a heading that is all capitals, MW is the declared mW and KW the declared kW.
    """
    is_declared = text.replace(" ", "").casefold() == result.unit.text.casefold()
    if text in ("", "-", result.unit.text) or (is_declared and is_in_capitals):
        return result.unit
    alike = (each for each in units_in(text) if each.dimension == result.unit.dimension)
    return next(alike, result.unit if is_declared else None)


def _names_of(result: Quantity) -> set[str]:
    symbols = (f"{each.base}{each.sub}{each.sup}" for each in result.spellings if not each.primes)
    words = (result.words.said_in(language) for language in known_languages())
    return {_squeezed(each) for each in (result.name, *symbols, *words)} - {""}


def _squeezed(name: str) -> str:
    return plain(name.replace("θ", "ϑ")).replace(" ", "")
