"""Which way a result moves when a given moves, or when a limit is left some room, near one variant's numbers."""

from collections.abc import Sequence

import numpy as np
import sympy

from derive.model.functions import functions_in
from derive.model.quantities import Quantity, variables_in
from derive.model.units import ZERO_CELSIUS
from derive.solver.numeric.evaluation import evaluate
from derive.solver.solution import Solution
from derive.solver.steps import Step

_NUDGE = 1e-5
_LEAST_EFFECT = 1e-4
"""A relative change of the result, per relative change of the cause, that is too small to tell from rounding."""
_WORST_CONDITION = 1e9

Balance = tuple[sympy.Expr, sympy.Expr]


def effects(solution: Solution, result: Quantity, givens: Sequence[Quantity]) -> dict[Quantity, float]:
    """The relative change of the result for each given that moves it; nothing where the equations cannot tell."""
    weights = _weights(solution, result)
    found = {each: -sum(w * _slope(row, each, solution) for row, w in weights.items()) for each in givens}
    return {given: effect for given, effect in found.items() if abs(effect) > _LEAST_EFFECT}


def side_of_limit(solution: Solution, result: Quantity) -> int:
    """1 if a limit makes the result the least that is allowed, -1 if the greatest, and 0 if no one limit sets it."""
    told = [step for step in solution.derivation.told if isinstance(step, Step) and step.relation in ("≤", "≥")]
    limits = {(step.sides[0], step.sides[-1]): step for step in told}
    limits = {sides: step for sides, step in limits.items() if sides in solution.derivation.balances}
    if len(limits) != 1:
        return 0
    [(sides, step)] = limits.items()
    if result in sides:  # the bound itself is neither
        return 0
    return int(np.sign(_weights(solution, result).get(sides, 0))) * (1 if step.relation == "≥" else -1)


def _weights(solution: Solution, result: Quantity) -> dict[Balance, float]:
    """How much the result changes with the gap between each balance's sides: a row of the inverse Jacobian."""
    problem, balances = solution.problem, solution.derivation.balances
    sides = [side for balance in balances for side in balance]
    unknowns = [each for each in variables_in(*sides) if each.name not in problem.givens | problem.arbitraries]
    if functions_in(*sides) or len(unknowns) != len(balances) or result not in unknowns:
        return {}
    with np.errstate(all="ignore"):
        jacobian = np.array([[_slope(balance, each, solution) for each in unknowns] for balance in balances])
        sizes = np.abs(jacobian).max(axis=1)
        scaled = jacobian / sizes[:, None]
    if not np.all(np.isfinite(scaled)) or np.linalg.cond(scaled) > _WORST_CONDITION:
        return {}
    row = np.linalg.inv(scaled)[unknowns.index(result)]
    return {each: float(w / size) for each, w, size in zip(balances, row, sizes, strict=True) if abs(w) > 1e-9}


def _slope(balance: Balance, quantity: Quantity, solution: Solution) -> float:
    """Of the left side less the right, per relative change of the quantity."""
    if not any(quantity in side.free_symbols for side in balance):
        return 0.0
    value = solution.values[quantity.name]
    nudge = _NUDGE * (abs(value + ZERO_CELSIUS * quantity.in_celsius) or 1)

    def gap(at: float) -> float:
        left, right = (float(evaluate(side, solution.values | {quantity.name: at})) for side in balance)
        return left - right

    try:
        return (gap(value + nudge) - gap(value - nudge)) / (2 * _NUDGE)
    except (ArithmeticError, TypeError, ValueError):
        return np.nan
