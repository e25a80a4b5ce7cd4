"""A differential equation of a kind that the sheet has already solved is not worked through again."""

import sympy

from derive.model.functions import FunctionValue
from derive.model.quantities import Coordinate, quantities_in
from derive.model.script import Declared
from derive.solver.steps import Kind, Step

_WORKING = (Kind.DIFFERENTIAL_EQUATION, Kind.SEPARATED, Kind.GENERAL_SOLUTION)
_ANY = sympy.Symbol("any")

Told = list[Step | Declared]


def without_repeats(told: Told) -> tuple[Told, dict[Step, tuple[Step, ...]]]:
    """What is left to tell; and for each function found in short, its balance, its condition and its model's line."""
    models: dict[sympy.Expr, Step] = {}
    in_short: dict[Step, tuple[Step, ...]] = {}
    for step in [item for item in told if isinstance(item, Step)]:
        wave = _wave(step)
        if wave is None or models.setdefault(wave, step) is step:
            continue
        general, constant = step.uses
        working = [general]
        while len(working[-1].uses) == 1 and working[-1].kind in _WORKING:
            working.append(working[-1].uses[0])
        balance, condition, left_out = working.pop(), constant.uses[0], {*working, constant}
        others = [item for item in told if isinstance(item, Step) and item is not step and item not in left_out]
        if condition in told and general in told and not any(left_out.intersection(each.uses) for each in others):
            # The rate that the general solution names now first appears in the function itself.
            rates = [item for item in told[told.index(general) : told.index(step)] if _names_a_rate(item, general)]
            told = [item for item in told if item not in left_out and item not in rates]
            told[told.index(step) + 1 : told.index(step) + 1] = rates
            in_short[step] = (balance, condition, models[wave])
    return told, in_short


def _wave(step: Step) -> sympy.Expr | None:
    """The shape of what multiplies the one constant of integration, if the step puts that constant in."""
    if step.kind is not Kind.FUNCTION or [used.kind for used in step.uses] != [Kind.GENERAL_SOLUTION, Kind.CONSTANT]:
        return None
    general, constant = step.uses
    wave = general.formula.diff(constant.sides[0])
    if not isinstance(wave, sympy.exp) or wave.has(FunctionValue):
        return None
    return wave.xreplace({each: _ANY for each in quantities_in(wave) if not isinstance(each, Coordinate)})


def _names_a_rate(item: Step | Declared, general: Step) -> bool:
    if not isinstance(item, Step) or not item.sides or item.kind not in (Kind.STATED, Kind.DIRECT):
        return False
    return item.sides[0] in quantities_in(general.formula) and not isinstance(item.sides[0], FunctionValue)
