"""Which way a result moves, near one variant's numbers, when a given changes or a limit is not quite reached."""

from collections.abc import Sequence

import numpy as np
import sympy

from derive.model.functions import functions_in
from derive.model.phasors import Phasor, is_complex
from derive.model.quantities import Quantity, variables_in
from derive.model.units.unit import ZERO_CELSIUS
from derive.solver.numeric.evaluation import evaluate
from derive.solver.rules.separated_solution import Reached
from derive.solver.solution import Solution
from derive.solver.steps import Sides, Step

_NUDGE = 1e-5
_LEAST_EFFECT = 1e-4
"""A relative change of the result, per relative change of the cause, that is too small to tell from rounding."""
_WORST_CONDITION = 1e9

Balance = tuple[sympy.Expr, sympy.Expr]


def effects(solution: Solution, result: Quantity, givens: Sequence[Quantity]) -> dict[Quantity, float]:
    """For each given that moves the result: the result's relative change per relative change of that given.

    Empty if the equations cannot tell.
    """
    weights = _weights(solution, result)
    found = {each: -sum(w * _slope(row, each, solution) for row, w in weights.items()).real for each in givens}
    return {given: effect for given, effect in found.items() if abs(effect) > _LEAST_EFFECT}


def side_of_limit(solution: Solution, result: Quantity) -> int:
    """1 if a limit makes the result the least allowed value, -1 if the greatest, and 0 if no single limit sets it."""
    told = (step for step in solution.derivation.told if isinstance(step, Step))
    limits = {sides: relation for sides, relation in map(_as_a_balance, told) if relation in ("≤", "≥")}
    limits = {sides: relation for sides, relation in limits.items() if sides in solution.derivation.balances}
    if len(limits) != 1:
        return 0
    [(sides, relation)] = limits.items()
    if result in sides:  # the bound itself is neither
        return 0
    return int(np.sign(_weights(solution, result).get(sides, 0).real)) * (1 if relation == "≥" else -1)


def _as_a_balance(step: Step) -> tuple[Sides, str]:
    if isinstance(step.rule, Reached):
        return step.rule.balance, getattr(step.source, "relation", "=")
    return step.sides[:1] + step.sides[-1:], step.relation


def _weights(solution: Solution, result: Quantity) -> dict[Balance, complex]:
    """How much the result changes with the gap between each balance's sides: a row of the inverse Jacobian.

    The change is the real part of the weight times the gap. A complex balance has two rows, and a phasor two columns.
    """
    problem, balances = solution.problem, solution.derivation.balances
    if any(case.outcome == "==" for case in solution.derivation.cases):
        return {}  # the formulas of critical damping or of resonance hold at this point only, and not near it
    sides = [side for balance in balances for side in balance]
    unknowns = [each for each in variables_in(*sides) if each.name not in problem.givens | problem.arbitraries]
    rows = [(each, part) for each in balances for part in (1, -1j)[: 1 + is_complex(*each)]]
    columns = [(each, way) for each in unknowns for way in (1, 1j)[: 1 + isinstance(each, Phasor)]]
    if functions_in(*sides) or len(columns) != len(rows) or result not in unknowns or isinstance(result, Phasor):
        return {}
    with np.errstate(all="ignore"):
        jacobian = np.array([[(part * _slope(row, q, solution, way)).real for q, way in columns] for row, part in rows])
        sizes = np.abs(jacobian).max(axis=1)
        scaled = jacobian / sizes[:, None]
    if not np.all(np.isfinite(scaled)) or np.linalg.cond(scaled) > _WORST_CONDITION:
        return {}
    weights: dict[Balance, complex] = {}
    for (balance, part), w, size in zip(rows, np.linalg.inv(scaled)[columns.index((result, 1))], sizes, strict=True):
        if abs(w) > 1e-9:
            weights[balance] = weights.get(balance, 0) + part * float(w / size)
    return weights


def _slope(balance: Balance, quantity: Quantity, solution: Solution, way: complex = 1) -> complex:
    """The change of left − right per relative change of the quantity.

    `way` is the direction in which a phasor moves.
    """
    if not any(quantity in side.free_symbols for side in balance):
        return 0.0
    value = solution.values[quantity.name]
    nudge = way * _NUDGE * (abs(value + ZERO_CELSIUS * quantity.in_celsius) or 1)

    def gap(at: complex) -> complex:
        left, right = (complex(evaluate(side, solution.values | {quantity.name: at})) for side in balance)
        return left - right

    try:
        return (gap(value + nudge) - gap(value - nudge)) / (2 * _NUDGE)
    except (ArithmeticError, TypeError, ValueError):
        return np.nan
