"""An exam as it was built: read back from its folder's manifest, and solved again."""

import json
import logging
import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from derive.errors import DeriveError, Place
from derive.exam.output import manifest as manifests
from derive.exam.output.folder_swap import JOURNAL
from derive.exam.output.recipe_copy import BeforeRunning, copied_recipe
from derive.exam.recipe import Recipe, load_recipe
from derive.exam.recipe.tasks import Task
from derive.exam.roster import Student
from derive.exam.variants import Variant
from derive.exam.variants.choices import Choices
from derive.model.units.amounts import Amount, decimal
from derive.model.units.complex_amounts import ComplexAmount
from derive.model.units.unit import parse_unit
from derive.solver.solution import Solution
from derive.solver.solve import solve, solve_unverified
from derive.text_files import explain

_SAME_WITHIN = 1e-4
_Entry = Mapping[str, Any]


@dataclass(frozen=True)
class BuiltExam:
    recipe: Recipe
    """Its tasks are in the order of the papers."""
    variants: Sequence[Variant]
    folder: Path


def log_the_code(names: Sequence[str]) -> None:
    logging.getLogger("derive").warning("running Python code that the exam's manifest holds: %s", ", ".join(names))


def built_exam(
    folder: Path,
    recipe: str | Path | None,
    lang: str | None,
    scratch: Path,
    before_running: BeforeRunning = log_the_code,
) -> BuiltExam:
    """Reads an exam back from its folder. A `recipe` replaces the manifest's copy, but never its numbers."""
    file = folder / manifests.NAME
    if (folder / JOURNAL).exists():
        raise DeriveError(
            "a build was cut off while it wrote this folder; run that build again first", Place(str(folder))
        )
    try:
        manifest = json.loads(file.read_bytes())
        if manifest["format"] != manifests.FORMAT:
            raise DeriveError(f"this version reads manifests of format {manifests.FORMAT}", Place(str(file)))
        if recipe is not None:
            loaded = load_recipe(recipe, lang)
        elif "recipe" in manifest:
            loaded = copied_recipe(manifest, file, scratch, lang, before_running)
        else:
            cause = "an earlier version built this folder, and kept no copy of the recipe; name it with --recipe"
            raise DeriveError(cause, Place(str(file)))
        tasks = _in_the_papers_order(loaded, manifest["variants"][0]["problems"])
        symbolic = {task: solve(task.problem) for task in tasks if not task.with_numbers}
        variants = [_variant(tasks, symbolic, entry, row) for row, entry in enumerate(manifest["variants"], 1)]
    except (FileNotFoundError, NotADirectoryError):
        raise DeriveError(
            f"there is no {manifests.NAME} here; name a folder that a build wrote", Place(str(folder))
        ) from None
    except OSError as error:
        raise DeriveError(f"cannot be read: {explain(error)}", Place(str(file))) from None
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError):
        raise DeriveError("this is not a manifest that a build wrote", Place(str(file))) from None
    return BuiltExam(replace(loaded, tasks=tasks), variants, folder)


def _in_the_papers_order(recipe: Recipe, problems: Sequence[_Entry]) -> tuple[Task, ...]:
    left, tasks = list(recipe.tasks), []
    for entry in problems:
        if not (task := next((each for each in left if each.problem.id == entry["problem"]), None)):
            cause = f"this is not the recipe of that exam, which has the problem {entry['problem']}"
            raise DeriveError(cause, Place(recipe.file))
        left.remove(task)
        tasks.append(replace(task, with_numbers=entry.get("on_paper", True)))
    return tuple(tasks)


def _variant(tasks: Sequence[Task], symbolic: Mapping[Task, Solution], entry: _Entry, row: int) -> Variant:
    """The variant of a manifest's entry. One without a roster's id gets a student whose id is the variant's own."""
    listed, name = entry.get("student_id"), str(entry.get("student") or "")
    student = Student(str(listed), name, row) if listed else Student(str(entry["id"]), "", 0)
    problems = zip(tasks, entry["problems"], strict=True)
    solutions = tuple(_solution(task, each) if task.with_numbers else symbolic[task] for task, each in problems)
    choices = tuple(
        {
            result: Choices(tuple(Decimal(str(option)) for option in each["options"]), int(each["right"]))
            for result, each in problem.get("choices", {}).items()
        }
        for problem in entry["problems"]
    )
    return Variant(str(entry["id"]), student, solutions, choices)


def _solution(task: Task, entry: _Entry) -> Solution:
    """Solves the problem with the manifest's givens. Raises if it no longer gives the answers of the key."""
    problem = task.problem
    changed = f"{problem.id} has changed since the exam was built"
    hidden = [name for name in problem.givens if name not in entry["given"]]
    if len(hidden) > 1 or len(entry["given"]) != len(problem.givens):
        raise DeriveError(f"{changed}: it has other givens", task.place)
    settings = {name: _amount(each) for name, each in entry["given"].items()}
    find = hidden[0] if hidden else None
    with suppress(DeriveError):  # the build has verified the key, so agreeing with it is enough
        solution = solve_unverified(problem, settings, find)
        if solution.derivation.samples and not _first_difference(solution, entry["answers"]):
            return solution
    solution = solve(problem, settings, find)
    if difference := _first_difference(solution, entry["answers"]):
        raise DeriveError(f"{changed}: {difference}", task.place)
    return solution


def _first_difference(solution: Solution, answers: _Entry) -> str:
    """Describes the first answer that differs from the key's. Empty if all agree."""
    for result in (each for each in solution.problem.results if each.name in answers):
        old, new = float(answers[result.name]["value"]), solution[result.name]
        if not math.isclose(old, new, rel_tol=_SAME_WITHIN, abs_tol=1e-12 * (not old or not new)):
            return f"{result.name} was {old:.6g} in its key, and is now {new:.6g}"
    return ""


def _amount(given: _Entry) -> Amount | str:
    """The amount of a manifest's given. A table's row is named by its number."""
    if "name" in given:
        return str(round(given["value"]))
    unit = parse_unit(given["unit"])
    if "im" in given:
        return ComplexAmount(decimal(given["re"]), unit, second=decimal(given["im"]))
    return Amount(decimal(given["value"]), unit)
