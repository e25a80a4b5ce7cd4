"""Deals a whole exam to each student, no two the same."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import lru_cache
from math import prod

from derive.errors import DeriveError, Place
from derive.exam.recipe import Recipe
from derive.exam.recipe.tasks import Task
from derive.exam.roster import Student
from derive.exam.variants.choices import Choices
from derive.exam.variants.folder_names import folder_names
from derive.exam.variants.sampling import Seed, count_draws, declared, draw, pick, varied_givens
from derive.solver.solution import Solution

MOST_REDRAWS = 1000
CLOSE = 0.01
"""Answers that differ by less than this share would pass for each other."""
_MOST_CLOSE_PAIRS = 0.2
_FEWEST_FOR_A_SPREAD = 20


@dataclass(frozen=True)
class Variant:
    id: str
    """The name of its folder: the student's id, made safe."""
    student: Student | None
    """None for the recipe's own numbers."""
    solutions: tuple[Solution, ...]
    choices: tuple[dict[str, Choices], ...] = ()
    """For each problem, the options of its results, by their names. Dealing leaves it empty."""

    def choices_in(self, index: int) -> dict[str, Choices]:
        return self.choices[index] if self.choices else {}


def own_variant(recipe: Recipe) -> Variant:
    solutions = []
    for task in recipe.tasks:
        with _blamed(task):
            solutions.append(declared(task.problem, task.pinned, task.turns[0]))
    return Variant("own", None, tuple(solutions))


def deal(recipe: Recipe, students: Sequence[Student], seed: Seed) -> Iterator[Variant]:
    """Yields each student's variant, in their order. If two whole exams coincide, the later one is drawn again."""
    if (most := prod(map(_count, recipe.tasks))) < len(students):
        raise _too_few(recipe, f"at most {most}", len(students))
    taken: set[tuple[object, ...]] = set()
    for name, student in zip(folder_names([student.id for student in students]), students, strict=True):
        exams = (_exam(recipe.tasks, seed, student.draw_key, attempt) for attempt in range(MOST_REDRAWS))
        solutions = next((exam for exam in exams if tuple(map(_numbers, exam)) not in taken), None)
        if solutions is None:
            raise _too_few(recipe, f"only {len(taken)} physical", len(students))
        taken.add(tuple(map(_numbers, solutions)))
        yield Variant(name, student, solutions)


def deal_alike(recipe: Recipe, students: Sequence[Student]) -> Iterator[Variant]:
    """Gives all students the same paper, for an exam whose problems have numbers only in the quiz."""
    solutions = own_variant(recipe).solutions
    for name, student in zip(folder_names([student.id for student in students]), students, strict=True):
        yield Variant(name, student, solutions)


def for_moodle(recipe: Recipe, variant: Variant, seed: Seed | None) -> Variant:
    """The variant with numbers drawn for the problems that are symbolic on paper but numeric in a quiz."""
    if variant.student is None or seed is None:
        return variant
    symbolic = [task for task in recipe.tasks if task.has_numbers_in_moodle and not task.with_numbers]
    # No paper has this attempt's numbers, in case the same problem is also set with numbers.
    numbered = [replace(task, with_numbers=True) for task in symbolic]
    drawn = _exam(numbered, seed, variant.student.draw_key, MOST_REDRAWS)
    solutions = dict(zip(recipe.tasks, variant.solutions, strict=True)) | dict(zip(symbolic, drawn, strict=True))
    return replace(variant, solutions=tuple(solutions.values()))


def spread_warnings(recipe: Recipe, variants: Sequence[Variant]) -> Iterator[str]:
    """Warns of each problem on which copying from a neighbour would often pay."""
    for index, task in enumerate(recipe.tasks if len(variants) >= _FEWEST_FOR_A_SPREAD else ()):
        share = share_of_close_pairs([variant.solutions[index] for variant in variants]) if task.with_numbers else 0
        if share > _MOST_CLOSE_PAIRS:
            yield (
                f"{task.problem.id}: {share:.0%} of pairs of students have an answer within {CLOSE:.0%} of each "
                "other's; widen the problem's ranges or pin fewer values"
            )


def share_of_close_pairs(solutions: Sequence[Solution]) -> float:
    """The chance that a neighbour's answer would pass, judged by the asked result that differs most between them."""
    by_question: dict[object, list[Solution]] = {}
    for solution in solutions:
        by_question.setdefault(solution.problem, []).append(solution)
    close = 0
    for alike in by_question.values():
        problem = alike[0].problem
        results = [result for result in problem.results if result in problem.asked] or problem.results
        close += min((_close_pairs([each[result.name] for each in alike]) for result in results), default=0)
    return close / max(len(solutions) * (len(solutions) - 1) // 2, 1)


def _close_pairs(answers: list[float]) -> int:
    answers.sort()
    return sum(bisect_right(answers, each + CLOSE * abs(each)) - index - 1 for index, each in enumerate(answers))


def _exam(tasks: Sequence[Task], seed: Seed, draw_key: str, attempt: int) -> tuple[Solution, ...]:
    solutions = []
    times_set: Counter[str] = Counter()
    for task in tasks:
        problem = task.problem
        # A problem that is set twice gets other numbers, or one question could hold the other's answer.
        who = f"{draw_key}\n{times_set[problem.id]}" if times_set[problem.id] else draw_key
        times_set[problem.id] += 1
        with _blamed(task):
            turn = pick(task.turns, str(seed), who, attempt, problem.id)
            drawn = draw(problem, seed, who, task.pinned, turn, attempt) if task.with_numbers else _in_symbols(task)
        solutions.append(drawn)
    return tuple(solutions)


@lru_cache(maxsize=100)
def _in_symbols(task: Task) -> Solution:
    """The one solution that all students share for a problem without numbers."""
    return declared(task.problem, {})


def _numbers(solution: Solution) -> tuple[object, ...]:
    return tuple(
        sorted((name, amount.number, getattr(amount, "second", 0)) for name, amount in solution.amounts.items())
    )


def _count(task: Task) -> int:
    return sum(count_draws(task.problem, task.pinned, turn) for turn in task.turns) if task.with_numbers else 1


def _too_few(recipe: Recipe, found: str, needed: int) -> DeriveError:
    reasons = "; ".join(dict.fromkeys(f"{task.problem.id} {_why_so_few(task)}" for task in recipe.tasks))
    cause = f"{needed} different exams are needed, and the ranges give {found}: {reasons}"
    return DeriveError(cause, Place(recipe.file))


def _why_so_few(task: Task) -> str:
    if not task.problem.equations:
        return "is answered in words"
    if not task.with_numbers:
        return "is symbolic (set it with numbers = true)"
    varied = varied_givens(task.problem, task.pinned, task.turns[0])
    counts = ", ".join(f"{given.quantity.name} ({len(given.choices)} values)" for given in varied)
    pins = f", with {', '.join(task.pinned)} pinned" if task.pinned else ""
    return (f"varies only {counts}" if varied else "has no given that varies") + pins


@contextmanager
def _blamed(task: Task) -> Iterator[None]:
    try:
        yield
    except DeriveError as error:
        error.place = error.place or task.place
        raise
