"""A solution's numbers as plain data, as `solve --json` and the manifest hold them."""

from typing import Any

from derive.solver.solution import Solution


def report(solution: Solution) -> dict[str, Any]:
    problem = solution.problem

    def quantity(name: str) -> dict[str, Any]:
        return {"value": solution[name], "unit": problem[name].unit.text}

    return {
        "problem": problem.id,
        "given": {name: quantity(name) for name in problem.givens},
        "answers": {result.name: quantity(result.name) for result in problem.results},
    }
