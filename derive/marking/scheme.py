"""Shares a problem's points among its results, and among the equations that lead to them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, pairwise

import sympy

from derive.errors import DeriveError
from derive.exam.recipe.tasks import Task, numbers_asked
from derive.marking.reworking.routes import steps_behind
from derive.model.functions import Function, functions_in
from derive.model.parts import parts_of, points_of
from derive.model.phasors import PhasorPart, numbers_of
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.script import Equation
from derive.solver.steps import Derivation, Kind, Step

_ROUND_POINTS = [Decimal(each).scaleb(power) for power in range(-2, 3) for each in range(1, 10)]
_ROUND_POINTS += [Decimal(each) for each in ("0.12", "0.15", "0.25", "0.75", "1.5", "2.5")]
_DERIVED = {Kind.DIFFERENTIAL_EQUATION: "differential", Kind.GENERAL_SOLUTION: "general"}
_COUNT_TWICE = ("balance", "condition", "differential")


@dataclass(frozen=True, eq=False)
class MarkedPart:
    """A part with points of its own, or else the whole problem."""

    letter: str
    points: Fraction
    asked: tuple[Quantity, ...]
    worths: Mapping[Quantity, Fraction]
    """The points of each number as a final answer. If there are none, the part can only be marked by hand."""


@dataclass(frozen=True)
class SchemeLine:
    role: str
    """The key of its phrase: `balance`, `condition`, `result` and so on."""
    subject: Step | Quantity
    points: Decimal


def points_of_task(task: Task) -> Fraction:
    """The task's points. A problem without points counts as one."""
    return Fraction(1 if task.points is None else task.points)


@lru_cache(maxsize=1000)
def marked_parts(task: Task, derivation: Derivation) -> list[MarkedPart]:
    """The parts, each with its points shared equally among its numbers, except those that a scheme names.

    The scheme is the recipe's or the author's. The author's applies to the question as written, not to its turns.
    """
    problem = derivation.problem
    parts = [(each.letter, Fraction(each.points), each.asked) for each in parts_of(problem, task.points) if each.points]
    parts = parts or [("", points_of_task(task), tuple(problem.asked))]
    named = {each: task.credit.worths[each.name] for each in problem.results if each.name in task.credit.worths}
    named = {} if task.credit.is_authors and problem.turned_from else named
    declared = {each.letter: each.points for each in parts_of(problem) if each.points}
    waiting = [each for each in problem.results if each in named or each in problem.asked] if task.with_numbers else []
    found = []
    for index, (letter, points, asked) in enumerate(parts, 1):
        behind = {target for step in steps_behind(derivation, asked) for target in step.targets}
        on_the_way = [each for each in waiting if each not in problem.asked and (each in behind or index == len(parts))]
        own = [each for each in waiting if each in on_the_way or each in _numbers_in(asked, problem)]
        waiting = [each for each in waiting if each not in own]
        out_of = Fraction(declared.get(letter) or points_of(problem) or 1) if task.credit.is_authors else points
        worths = {each: worth * points / (out_of or 1) for each, worth in _worths(task, out_of, own, named).items()}
        found.append(MarkedPart(letter, points, asked, worths))
    return found


def _numbers_in(asked: Sequence[Quantity], problem: Problem) -> list[Quantity]:
    return [each for each in numbers_asked(problem) if each in numbers_of(asked)]


def _worths(
    task: Task, points: Fraction, results: Sequence[Quantity], named: Mapping[Quantity, Fraction]
) -> dict[Quantity, Fraction]:
    others = [each for each in results if each not in named]
    left = points - sum(named.get(each, 0) for each in results)
    if results and (left < 0 or (left and not others)):
        listed = ", ".join(each.name for each in results if each in named)
        cause = f"the scheme gives {listed} {float(points - left):g} points in all, and there are {float(points):g}"
        raise DeriveError(f"{task.problem.id}: {cause}", task.credit.place)
    return {each: named[each] if each in named else left / len(others) for each in results}


def scheme_of(task: Task, derivation: Derivation) -> Iterator[tuple[MarkedPart, list[SchemeLine]]]:
    """Each part with its scheme. Equations share up to the `working` share in round amounts; results get the rest.

    An equation is paid once, in the first part that needs it. A balance or a condition counts twice a plain formula.
    """
    problem, paid = derivation.problem, set[object]()
    formulas: set[object] = {
        each.source for each in (derivation.original or derivation).steps if each.kind is Kind.DIRECT
    }
    for part in marked_parts(task, derivation):
        results = [each for each in part.asked if isinstance(each, Function)]
        results += part.worths or _numbers_in(part.asked, problem)
        is_whole = not part.letter and not problem.turned_from and not part.asked
        steps = derivation.steps if is_whole else steps_behind(derivation, [*part.asked, *results])
        roles = {}
        for step in steps:
            if (role := _role(step, formulas)) and (written := (step.sides[0], step.formula)) not in paid:
                roles[step] = role
                paid.add(written)
        weights = [1 + (role in _COUNT_TWICE) for role in roles.values()]
        room = part.points * task.credit.working / (sum(weights) or 1)
        unit = max((each for each in _ROUND_POINTS if each <= room), default=Decimal(0))
        points = [unit * each for each in weights] if results else _shared(part.points, weights)
        lines = [SchemeLine(role, step, each) for (step, role), each in zip(roles.items(), points, strict=True)]
        usual = part.points / (len(part.worths) or 1)
        rest = _shared(part.points - Fraction(sum(points)), [part.worths.get(each, usual) for each in results])
        yield part, lines + [SchemeLine("result", each, own) for each, own in zip(results, rest, strict=True)]


def _role(step: Step, formulas: set[object]) -> str:
    """The step's role in a scheme; empty if it is only algebra. `formulas` give their left sides outright."""
    if not step.sides:
        return ""
    if any(isinstance(each, PhasorPart) for each in step.targets):
        return ""
    if not isinstance(source := step.source, Equation):
        return _DERIVED.get(step.kind, "")
    if source.is_condition or source.relation != "=":
        return "condition"
    if source in formulas:
        return "formula"
    sides = (source.left, source.right)
    return "balance" if functions_in(*sides) or any(side.has(sympy.Add) for side in sides) else "formula"


def _shared(points: Fraction, weights: Sequence[Fraction | int]) -> list[Decimal]:
    """Divides the points by the weights, in hundredths. Running sums are rounded, so that the shares add up."""
    ends = [round(100 * points * each / (sum(weights) or 1)) for each in accumulate(weights, initial=0)]
    return [Decimal(end - start).scaleb(-2) for start, end in pairwise(ends)]
