"""Closed forms for the constants of integration."""

from collections.abc import Iterator, Sequence

import sympy

from derive.errors import ModelError
from derive.model.functions import Function, with_functions
from derive.model.quantities import Quantity, variables_in
from derive.model.script import Equation
from derive.solver.algebra.block_steps import LARGEST_FORMULA
from derive.solver.algebra.blocks import blocks_of
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.structure import is_transcendental, linear_row, masked, size, smallest, with_signs
from derive.solver.algebra.tidy import tidy
from derive.solver.facts import Fact
from derive.solver.rules.condition import Bounded, Condition
from derive.solver.rules.constant import Constant
from derive.solver.steps import Step

_INFINITE = (sympy.zoo, sympy.nan, sympy.oo, -sympy.oo)


def condition_line(
    stated: Step, solutions: tuple[Step, ...], forms: dict[Function, sympy.Expr], constants: Sequence[Quantity]
) -> Step:
    """The condition with the general solutions put in. On an axis, where one term is infinite, its constant is zero."""
    condition = stated.source
    assert isinstance(condition, Equation)
    sides = tuple(with_functions(side, forms).doit() for side in stated.sides)
    if sides[0].has(*_INFINITE) or sides[1].has(*_INFINITE):
        waves = {each: {function: form.diff(each) for function, form in forms.items()} for each in constants}
        infinite = [c for c in constants if with_functions(condition.left - condition.right, waves[c]).has(*_INFINITE)]
        if len(infinite) != 1:
            raise ModelError("the general solution is infinite where this condition stands", condition.place)
        return Step(Bounded(stated, solutions), (infinite[0], sympy.S.Zero))
    if any(constant.positive for constant in constants):
        sides = tuple(with_signs(lambda signed: signed, side) for side in sides)
    return Step(Condition(stated, solutions), sides)


def open_conditions(lines: Sequence[Step]) -> Iterator[Fact]:
    """Conditions whose constants are left to be found in numbers, less the terms of any that is plainly zero."""
    zeros = {line.sides[0]: line.formula for line in lines if line.sides[0].is_Symbol and line.formula == 0}
    for line in lines:
        left, right = (side if line.sides[0] in zeros else side.xreplace(zeros) for side in line.sides)
        yield Fact(left, right, frozenset(variables_in(left, right)), stated=line)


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
            solved[constant] = Step(Constant(lines, earlier, block.unknowns), (constant, form))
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
