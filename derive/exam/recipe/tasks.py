"""A recipe's `[[problem]]` tables: which problem, for how many points, with what pinned, and turned which way."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from difflib import get_close_matches
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from derive.errors import Place, suggestion
from derive.exam.recipe.credit import MOST_POINTS, SCHEME, SHARES, Credit, credit_of_problem
from derive.exam.recipe.fair_turns import fair_turns, unequal_deal
from derive.exam.recipe.tolerance import Tolerance, tolerance_of_problem
from derive.exam.recipe.toml_table import TomlTable
from derive.model.library import load_folder, load_problem
from derive.model.parts import points_of
from derive.model.phasors import numbers_of
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.script import Turn
from derive.model.units.amounts import Amount

KEYS = ("id", "points", "set", "turn", "numbers", "tolerance", "choices", SCHEME, *SHARES)
DEAL, FAIR = "deal", "fair"
MOST_CHOICES = 8


@dataclass(frozen=True, eq=False)
class Task:
    """A problem as a recipe sets it."""

    problem: Problem
    points: Decimal | None
    pinned: dict[str, Amount]
    turns: tuple[Turn | None, ...]
    """Each student is dealt one of these; None is the question as it is written."""
    with_numbers: bool
    tolerance: Tolerance
    place: Place
    credit: Credit
    choices: int
    """How many options each asked number has, or 0."""
    written: Mapping[str, Any]
    """Its table in the recipe."""

    @property
    def has_numbers_in_moodle(self) -> bool:
        return self.with_numbers or bool(numbers_asked(self.problem))


def numbers_asked(problem: Problem) -> list[Quantity]:
    """The asked results in the question's order, without the asked functions."""
    return [each for each in problem.asked if each in problem.results]


def deal_warnings(tasks: Sequence[Task]) -> Iterator[str]:
    """Warns of deals that give some students much more work, or all the same turn. Turns listed by name are exempt."""
    for task in tasks:
        turns, named = [each for each in task.turns if each], task.written.get("turn")
        if named == DEAL and (why := unequal_deal(task.problem, turns)):
            yield f"{task.place}: {why}"
        elif named == FAIR and len(turns) == 1 < len(task.problem.turns) and FAIR not in task.problem.givens:
            yield f"{task.place}: {task.problem.id} has no two like turns to deal, so all students find {turns[0].find}"


def read_tasks(
    table: TomlTable,
    beside: Path,
    folders: Sequence[Path],
    earlier: Sequence[Task],
    tolerance: Tolerance,
    credit: Credit,
) -> list[Task]:
    """A task for each problem that the table names. A folder or a pattern leaves out those that are already set."""
    if "id" not in table.values:
        table.allow(KEYS, "a problem")
    named = table.values.get("id", "")
    tasks: list[Task] = []
    for reference in named if isinstance(named, list) and named else [named]:
        with table.blamed("id"):
            found = _problems(replace(table, values={"id": reference}), beside, folders)
        already_set = {task.problem for task in (*earlier, *tasks)}
        problems = [each for each in found if each not in already_set] if isinstance(found, list) else [found]
        tasks += [_task(table, each, tolerance, credit, isinstance(found, list)) for each in problems]
    return tasks


def _problems(table: TomlTable, beside: Path, folders: Sequence[Path]) -> Problem | list[Problem]:
    reference = table.text("id").replace("\\", "/")
    if not reference:
        raise table.error("id", 'this problem needs an id, as id = "cable-in-air"')
    if reference.endswith(".py"):
        return load_problem(beside / reference)
    if "/" in reference:
        found = load_folder(beside / reference)
    elif "*" in reference:
        known = [problem for folder in folders for problem in load_folder(folder)] if folders else load_folder()
        found = [problem for problem in known if fnmatchcase(problem.id, reference)]
    else:
        return load_problem(reference, folders)
    if not found:
        raise table.error("id", f"'{reference}' names no problem")
    return found


def _task(table: TomlTable, problem: Problem, general: Tolerance, credit: Credit, is_one_of_many: bool) -> Task:
    if key := next((key for key in table.values if key in problem.givens and key not in KEYS), None):
        raise table.error(key, f'to pin {key}, write set = {{ {key} = "{problem.givens[key].amount}" }}')
    if key := next((each.name for each in problem.unknowns if each.name in table.values.keys() - KEYS), None):
        raise table.error(key, f"to give {key}, name a turn and write set = {{ {key} = {table.values[key]!r:.40} }}")
    table.allow(KEYS, "a problem")
    pins = table.table("set")
    pinned = {name: _pinned(pins, problem, name) for name in pins.values}
    turns = _turns(table, problem, pinned)
    for name in pinned:
        if name not in problem.givens and not all(turn and turn.set.name == name for turn in turns):
            raise pins.error(name, f"{name} is a result of {problem.id}: to pin it, name a turn that sets it")
    numbers = table.flag("numbers")
    is_numeric = bool(problem.equations) and not problem.symbolic
    asked = {
        each.name: each for turn in turns for each in (numbers_of([turn.find]) if turn else numbers_asked(problem))
    }
    choices = _choices(table, problem, bool(asked), is_one_of_many)
    needs_numbers = is_numeric or any(turns) or bool(pinned) or bool(choices)
    if numbers is False and needs_numbers:
        raise table.error(
            "numbers",
            "only a symbolic problem with no turn and nothing pinned is set without numbers"
            + ", and it has no choices" * bool(choices),
        )
    points = table.number("points", MOST_POINTS) if "points" in table.values else points_of(problem)
    tolerance = tolerance_of_problem(table, asked, general)
    results = [*dict.fromkeys([*asked, *(each.name for each in problem.results)])]
    credit = credit_of_problem(table, results, credit, problem.own_scheme)
    with_numbers, place = bool(numbers) or needs_numbers, table.place("id")
    return Task(problem, points, pinned, turns, with_numbers, tolerance, place, credit, choices, table.values)


def _choices(table: TomlTable, problem: Problem, asks_a_number: bool, is_one_of_many: bool) -> int:
    """The number of options, or 0. In a folder or a pattern, a problem that asks for no number gets 0, not an error."""
    if "choices" not in table.values:
        return 0
    if type(count := table.values["choices"]) is not int or not 2 <= count <= MOST_CHOICES:
        raise table.error("choices", f"choices must be a whole number from 2 to {MOST_CHOICES}, and not {count!r:.40}")
    if not asks_a_number and not is_one_of_many:
        raise table.error("choices", f"{problem.id} asks for no number, so it cannot be set as multiple choice")
    return count if asks_a_number else 0


def _pinned(pins: TomlTable, problem: Problem, name: str) -> Amount:
    settable = [*problem.givens, *(unknown.name for unknown in problem.unknowns)]
    if name not in settable:
        raise pins.error(name, f"{problem.id} has no given '{name}'{suggestion(name, problem.givens)}")
    if type(value := pins.values[name]) not in (str, int, float):
        raise pins.error(name, f'{name} must be a number, or a number with its unit in quotes, as "25 mm^2"')
    with pins.blamed(name):
        return problem[name].amount(value)


def _turns(table: TomlTable, problem: Problem, pinned: dict[str, Amount]) -> tuple[Turn | None, ...]:
    named = table.values.get("turn")
    if named is None:
        return (None,)
    if named in (DEAL, FAIR) and named not in problem.givens:
        results = pinned.keys() - problem.givens.keys()
        turns = [turn for turn in problem.turns if turn.find.name not in pinned and results <= {turn.set.name}]
        if not turns:
            cause = "every turn finds a given that is pinned" if problem.turns else "it lists none"
            raise table.error("turn", f"{problem.id} has no turn to deal: {cause}")
        with table.blamed("turn"):
            return fair_turns(problem, turns) if named == FAIR else tuple(turns)
    each_named = named if isinstance(named, list) and named else [named]
    return tuple(dict.fromkeys(_turn(table, problem, pinned, each) for each in each_named))


def _turn(table: TomlTable, problem: Problem, pinned: dict[str, Amount], named: object) -> Turn:
    if not isinstance(named, str | dict):
        raise table.error("turn", f'a turn is a given\'s name, {{ find = "J", set = "theta_u" }}, "{FAIR}" or "{DEAL}"')
    turn = TomlTable({"find": named} if isinstance(named, str) else named, table.file, table.lines)
    misspelt = [key for key in turn.values if not get_close_matches(key, ("find", "set"))]
    if misspelt or not re.fullmatch(r"\w*", str(turn.values.get("set", "")).strip()):
        example = 'turn = { find = "J", set = "theta_u" }'
        raise table.error("turn", f'write {example}, and any value apart, as set = {{ theta_u = "70 degC" }}')
    turn.allow(("find", "set"), "a turn")
    find, result = turn.text("find"), turn.text("set")
    unknowns = [unknown.name for unknown in problem.unknowns]
    if find not in problem.givens:
        choices = [*problem.givens, FAIR, DEAL] if isinstance(named, str) else problem.givens
        raise table.error("turn", f"{problem.id} has no given '{find}' to find{suggestion(find, choices)}")
    if find in pinned:
        raise table.error("turn", f"{find} cannot be both pinned and found")
    if problem[find].whole and not any(each.find.name == find for each in problem.turns):
        raise table.error("turn", f"{find} is a whole number, which the equations cannot be solved for")
    if not result:
        listed = [each.set.name for each in problem.turns if each.find.name == find]
        candidates = [name for name in pinned if name in unknowns] or listed
        if not candidates:
            example = f'{{ find = "{find}", set = "{next(iter(problem.results), "")}" }}'
            raise table.error("turn", f"{problem.id} lists no turn that finds {find}; name one in full, as {example}")
        result = candidates[0]
    if result not in unknowns:
        raise table.error("turn", f"{problem.id} has no result '{result}' to set{suggestion(result, unknowns)}")
    return Turn(problem[find], problem[result])
