"""A solution's numbers as plain data, as `solve --json` and the manifest hold them."""

import cmath
import math
from typing import Any

from derive.model.phasors import wholes_of, with_parts
from derive.model.tables.look_ups import RowName
from derive.model.units.amounts import decimal
from derive.solver.solution import Solution


def report(solution: Solution) -> dict[str, Any]:
    problem = solution.problem

    def quantity(name: str) -> dict[str, Any]:
        value, unit = solution[name], problem[name].unit.text
        if isinstance(amount := solution.amounts.get(name), RowName):
            return {"value": value, "unit": unit, "name": str(amount)}
        if not isinstance(value, complex):
            return {"value": value, "unit": unit}
        size, angle = (float(decimal(each)) for each in (abs(value), math.degrees(cmath.phase(value))))
        return {"value": size, "unit": unit, "angle": angle, "re": value.real, "im": value.imag}

    return {
        "problem": problem.id,
        "given": {name: quantity(name) for name in problem.givens},
        "answers": {result.name: quantity(result.name) for result in with_parts(wholes_of(problem.results))},
    }
