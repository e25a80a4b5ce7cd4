"""What the tests of the bundled course share."""

import random
from types import SimpleNamespace

import pytest

from derive.bundled_files import PROBLEMS
from derive.errors import UnphysicalError
from derive.model.library import load_problem, problem_files
from derive.solver.solve import solve

IDS = [path.stem.replace("_", "-") for path in problem_files(PROBLEMS)]


def attempts(problem, count):
    """The solution, or None, for each of `count` seeded draws from the declared ranges."""
    generator = random.Random(problem.id)
    for _ in range(count):
        values = {name: str(generator.choice(given.choices)) for name, given in problem.givens.items() if given.choices}
        try:
            solution = solve(problem, values)
        except UnphysicalError:
            yield None
        else:
            yield solution if all(map(solution.holds, problem.preferences)) else None


def variants(problem, count):
    found = (solution for solution in attempts(problem, 40 * count) if solution)
    return [next(found) for _ in range(count)]


def assert_agrees_with(problem_id, reference, count=5, tolerance=1e-6):
    """`reference` takes the givens (SI, temperatures as declared) and returns every result in the same units.

    Half of the trials also move the givens that no variant changes.
    """
    problem = load_problem(problem_id)
    generator = random.Random(1)
    solutions = variants(problem, count)
    for variant in list(solutions):
        moved = {
            name: f"{variant[name] * generator.uniform(0.97, 1.0):.6g}" if not problem[name].whole else variant[name]
            for name in problem.givens
        }
        try:
            solutions.append(solve(problem, moved))
        except UnphysicalError:
            continue
    assert len(solutions) > count, "no set of moved givens was physical"
    for solution in solutions:
        expected = reference(SimpleNamespace(**{name: solution.values[name] for name in problem.givens}))
        found = {name: solution.values[name] for name in expected}
        assert found == pytest.approx(expected, rel=tolerance), solution.amounts
