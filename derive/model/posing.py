"""Poses a problem with a user's values, turned round if a given is to be found."""

import copy
from collections.abc import Mapping
from weakref import WeakKeyDictionary

from derive.errors import DeriveError, suggestion
from derive.model.kinds.settling import settle_kinds
from derive.model.phasors import refuse_unlike, wholes_of, with_parts
from derive.model.problem import Problem
from derive.model.quantities import in_order
from derive.model.script import Given, Turn
from derive.model.units.amounts import Amount, parse_amount

Settings = Mapping[str, str | float | Amount]

_turned: WeakKeyDictionary[Problem, dict[tuple[Turn, int], Problem]] = WeakKeyDictionary()


def pose(problem: Problem, settings: Settings, find: str | None = None) -> tuple[Problem, dict[str, Amount]]:
    """The problem to solve, and an amount for each of its givens."""
    settle_kinds(problem)
    settable = [*problem.givens, *(unknown.name for unknown in problem.unknowns)]
    for name in [*settings, *([find] if find is not None else [])]:
        if name not in settable:
            raise DeriveError(f"{problem.id} has no given or unknown named '{name}'{suggestion(name, settable)}")
    results = [name for name in settings if name not in problem.givens]
    if find in settings:
        raise DeriveError(f"{find} cannot be both set and found")
    if find in problem.givens:
        problem = turned(problem, _turn_for(problem, str(find), results))
    elif results:
        raise DeriveError(f"{results[0]} is a result of {problem.id}: to set it, name a given to find in its place")
    elif find is not None and problem[find] not in problem.asked:
        problem = copy.copy(problem)
        problem.asked, problem.reported, problem.questions = with_parts([problem[find]]), wholes_of(problem.results), []
    amounts = {name: given.amount for name, given in problem.givens.items()}
    return problem, amounts | {name: problem[name].amount(typed) for name, typed in settings.items()}


def turned(problem: Problem, turn: Turn) -> Problem:
    """The same equations with `turn.find` unknown and `turn.set` given. The new given's amount is a placeholder."""
    known, key = _turned.setdefault(settle_kinds(problem), {}), (turn, problem.revision)
    if key not in known:
        new = known[key] = copy.copy(problem)
        new.givens = {name: given for name, given in problem.givens.items() if name != turn.find.name}
        new.givens[turn.set.name] = Given(turn.set, parse_amount("0", turn.set.unit))
        new.unknowns = in_order([turn.find, *(unknown for unknown in problem.unknowns if unknown != turn.set)])
        new.reported = [result for result in wholes_of(problem.results) if result != turn.set]
        new.asked, new.questions, new.symbolic, new.turns = with_parts([turn.find]), [], False, []
        new.turned_from = (problem, turn)
    return known[key]


def _turn_for(problem: Problem, find: str, results: list[str]) -> Turn:
    if len(results) != 1:
        listed = [turn.set for turn in problem.turns if turn.find.name == find] or wholes_of(problem.results)
        choices = " or ".join(result.name for result in listed)
        raise DeriveError(f"to find the given {find}, set exactly one result in its place, such as {choices}")
    if problem[find].whole and not any(turn.find.name == find for turn in problem.turns):
        raise DeriveError(f"{find} is a whole number, which the equations cannot be solved for")
    refuse_unlike(problem[find], problem[results[0]])
    return Turn(problem[find], problem[results[0]])
