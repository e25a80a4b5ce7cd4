"""Decides in numbers what the model could only suspect: whether a Celsius temperature stands for an absolute one."""

import math
from dataclasses import replace
from decimal import Decimal

from derive.errors import UnphysicalError
from derive.model.kinds.comparisons import KindFault
from derive.model.quantities import KELVIN_SHIFT, variables_in
from derive.solver.algebra.structure import linear_parts
from derive.solver.numeric.evaluation import agree
from derive.solver.solution import solution_for
from derive.solver.steps import Derivation

_SHIFT = 7


def standing_faults(derivation: Derivation) -> list[KindFault]:
    """The problem's kind faults that change its results.

    The rest are harmless: a weighted mean multiplies Celsius temperatures, and yet is right on any scale.
    """
    faults = [fault for fault in derivation.problem.kind_faults if not _holds_in_kelvins(fault, derivation)]
    return [] if faults and all(map(_is_linear, faults)) and _is_scale_invariant(derivation) else faults


def _is_linear(fault: KindFault) -> bool:
    """Whether the equation is linear in the scale's zero.

    Only then can the fault be harmless: a later equation may halve a sum of temperatures, but cannot mend a power.
    """
    sides = fault.in_kelvins or ()
    return bool(sides) and all(linear_parts(side, KELVIN_SHIFT) for side in sides)


def _holds_in_kelvins(fault: KindFault, derivation: Derivation) -> bool:
    if fault.in_kelvins is None or not derivation.samples:
        return False
    left, right = fault.in_kelvins
    return all(
        all(each.name in sample for each in variables_in(left, right)) and agree(left, right, sample, 1e-6)
        for sample in derivation.samples
    )


def _is_scale_invariant(derivation: Derivation) -> bool:
    """Whether raising all Celsius givens alike raises each Celsius result as much, and changes no other result."""
    problem = derivation.problem
    amounts = {name: given.amount for name, given in problem.givens.items()}
    moved = {
        name: replace(amount, number=amount.number + Decimal(_SHIFT / amount.unit.factor))
        for name, amount in amounts.items()
        if problem[name].in_celsius
    }
    if not moved or not derivation.samples or not problem.results:
        return False
    try:
        before, after = derivation.samples[0], solution_for(derivation, amounts | moved).values
    except UnphysicalError:
        return False
    return all(
        math.isclose(
            after[each.name] - _SHIFT * each.in_celsius, before[each.name], rel_tol=1e-6, abs_tol=1e-9 * each.in_celsius
        )
        for each in problem.results
    )
