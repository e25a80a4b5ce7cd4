"""Closed forms for the constants of integration."""

from collections.abc import Sequence

import sympy

from derive.model.quantities import Quantity, variables_in
from derive.solver.algebra import LARGEST_FORMULA
from derive.solver.blocks import blocks_of
from derive.solver.isolate import isolate
from derive.solver.steps import Kind, Step
from derive.solver.structure import is_transcendental, linear_row, masked, size, smallest
from derive.solver.tidy import tidy


def closed_constants(conditions: Sequence[Step], constants: Sequence[Quantity]) -> list[Step] | None:
    """A step for each constant; None where more than two are tangled or a form would be too long to read."""
    involved = [set(variables_in(condition.sides[0] - condition.sides[1])) for condition in conditions]
    blocks = blocks_of(involved, constants)
    solved: dict[Quantity, Step] = {}
    while blocks:
        block = next(
            each for each in blocks
            if all(involved[row] & set(constants) <= {*solved, *each.unknowns} for row in each.equations)
        )  # fmt: skip
        blocks.remove(block)
        lines = tuple(conditions[row] for row in block.equations)
        earlier = tuple(
            step for constant, step in solved.items() if any(constant in involved[r] for r in block.equations)
        )
        known = {step.sides[0]: step.formula for step in earlier}
        forms = _solved([[side.xreplace(known) for side in line.sides] for line in lines], block.unknowns)
        if forms is None or any(size(form) > LARGEST_FORMULA for form in forms):
            return None
        for constant, form in zip(block.unknowns, forms, strict=True):
            solved[constant] = Step(Kind.CONSTANT, (constant, form), (*lines, *earlier))
    return list(solved.values())


def _solved(equations: list[list[sympy.Expr]], constants: Sequence[Quantity]) -> list[sympy.Expr] | None:
    if len(constants) == 1:
        form = isolate(*equations[0], constants[0])
        return None if form is None else [tidy(form)]
    rows = [row for left, right in equations if (row := linear_row(left - right, constants))]
    if len(constants) > 2 or len(rows) < 2:
        return None
    ((a, b), e), ((c, d), f) = rows
    return [_in_exponentials(top / (a * d - b * c)) for top in (b * f - e * d, e * c - a * f)]


def _in_exponentials(form: sympy.Expr) -> sympy.Expr:
    """Beside e^(mx) a constant is written with exponentials too, and with e^(2mL) as one of them."""
    top, bottom = (
        sympy.factor_terms(sympy.powsimp(sympy.expand(part))) for part in sympy.cancel(form).as_numer_denom()
    )
    plain, back = masked(top, is_transcendental)
    constant, growing = sympy.factor(plain).xreplace(back).as_independent(sympy.exp, as_Add=False)
    scale, waves = bottom.as_independent(sympy.exp, as_Add=False)
    return smallest([tidy(constant / scale) * growing / waves, form])
