"""Closed forms for the constants of integration."""

from collections.abc import Iterator, Sequence

import sympy

from derive.errors import ModelError
from derive.model.functions import Function, FunctionValue, with_functions
from derive.model.limiting_values import value_at
from derive.model.quantities import Quantity, variables_in
from derive.solver.algebra.block_steps import LARGEST_FORMULA
from derive.solver.algebra.blocks import blocks_of
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.plainest import Definitions, plainest
from derive.solver.algebra.structure import is_transcendental, linear_row, masked, sign_of, size, smallest, with_signs
from derive.solver.algebra.tidy import tidy
from derive.solver.facts import Fact
from derive.solver.rules.condition import Bounded, Condition, StaysFinite
from derive.solver.rules.constant import Constant
from derive.solver.rules.eigenvalue import NonTrivial
from derive.solver.steps import Sides, Step

_INFINITE = (sympy.zoo, sympy.nan, sympy.oo, -sympy.oo)


def condition_lines(
    conditions: Sequence[tuple[Step, tuple[Step, ...]]],
    forms: dict[Function, sympy.Expr],
    constants: Sequence[Quantity],
    known_zeros: Sequence[Quantity],
) -> list[Step]:
    """A line for each condition, with the general solutions put in.

    If a term is infinite at the condition's point, as ln r is on an axis, the line sets that term's constant to zero.
    """
    lines: dict[Step, Step] = {}
    zeros = dict.fromkeys(known_zeros, sympy.S.Zero)
    waves = {each: {function: form.diff(each) for function, form in forms.items()} for each in constants}
    unbounded: dict[Quantity, Step] = {}
    # Conditions on a slope go first: they say less than those on a value, so they are used up on infinite terms.
    for stated, solutions in sorted(conditions, key=lambda each: not any(v.order for v in _read(each[0]))):
        sides = _put_in(stated, forms)
        if sides[0].has(*_INFINITE) or sides[1].has(*_INFINITE):
            infinite = [c for c in constants if any(side.has(*_INFINITE) for side in _put_in(stated, waves[c]))]
            unbounded |= dict.fromkeys(infinite, stated)
            if first := next((each for each in infinite if each not in zeros), None):
                zeros[first] = sympy.S.Zero
                lines[stated] = Step(Bounded(stated, solutions), (first, sympy.S.Zero))
                continue
            sides = _put_in(stated, {function: form.xreplace(zeros) for function, form in forms.items()})
        if any(constant.positive for constant in constants):
            sides = tuple(with_signs(lambda signed: signed, side) for side in sides)
        lines[stated] = Step(Condition(stated, solutions), sides)
    loose = [stated for constant, stated in unbounded.items() if constant not in zeros]
    for stated in (*loose, *(each for each, line in lines.items() if sympy.Tuple(*line.sides).has(*_INFINITE))):
        cause = "the general solution is infinite where this condition stands; each infinite term needs a condition"
        raise ModelError(cause, stated.source.place if stated.source else None)
    return [lines[stated] for stated, _ in conditions]


def finite_at_the_ends(general: Step, constants: Sequence[Quantity]) -> Iterator[Step]:
    """A line for each constant whose term is infinite at an end of the function's span."""
    function = general.sides[0].function
    for constant in constants:
        wave = general.formula.diff(constant)
        rates = (each.args[0].diff(function.coordinate) for each in wave.atoms(sympy.exp))
        is_sure = all(map(sign_of, rates)) and (wave.has(sympy.exp) or not wave.has(sympy.sin, sympy.cos))
        ends = [end for end in function.over if value_at(wave, function.coordinate, end).has(*_INFINITE)]
        if ends := [end for end in ends if is_sure or not end.is_infinite]:
            yield Step(StaysFinite(general, ends[0]), (constant, sympy.S.Zero))


def _read(stated: Step) -> set[FunctionValue]:
    return {value for side in stated.sides for value in side.atoms(FunctionValue)}


def _put_in(stated: Step, forms: dict[Function, sympy.Expr]) -> Sides:
    return tuple(with_functions(side, forms).doit() for side in stated.sides)


def vanishing_determinant(lines: Sequence[Step], constants: Sequence[Quantity]) -> Step | None:
    """The line "determinant = 0" if the conditions are homogeneous, as for a strut or a free vibration; else None."""
    rows = [row for line in lines if (row := linear_row(line.sides[0] - line.sides[1], constants))]
    if len(rows) < len(lines) or any(rest != 0 for _, rest in rows):
        return None
    determinant = sympy.expand(sympy.Matrix([row for row, _ in rows]).det(method="berkowitz"))
    for sine in determinant.atoms(sympy.sin):
        determinant = sympy.expand(determinant.xreplace({sine**2: 1 - sympy.cos(sine.args[0]) ** 2}))
    factors = sympy.Mul.make_args(sympy.factor_terms(tidy(determinant)))
    kept = sympy.Mul(*(each for each in factors if not sign_of(each)))
    return Step(NonTrivial(tuple(lines)), (tidy(kept), sympy.S.Zero)) if variables_in(kept) else None


def open_conditions(lines: Sequence[Step]) -> Iterator[Fact]:
    """The conditions as facts for finding the constants numerically, without the terms of constants that are zero."""
    zeros = {line.sides[0]: line.formula for line in lines if line.sides[0].is_Symbol and line.formula == 0}
    for line in lines:
        left, right = (side if line.sides[0] in zeros else side.xreplace(zeros) for side in line.sides)
        yield Fact(left, right, frozenset(variables_in(left, right)), stated=line)


def closed_constants(
    conditions: Sequence[Step], constants: Sequence[Quantity], definitions: Definitions | None = None
) -> list[Step] | None:
    """A step for each constant; None if more than two are coupled or a formula would be too long to read.

    If the `definitions` of the abbreviations are passed, each formula is simplified by `plainest`.
    """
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
        if forms is not None and definitions is not None:
            forms = [plainest(each, definitions) for each in forms]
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
    """Tidies a constant's formula in exponentials such as e^(2mL), not cosh and sinh, to match the e^(mx) beside it."""
    top, bottom = (
        sympy.factor_terms(sympy.powsimp(sympy.expand(part))) for part in sympy.cancel(form).as_numer_denom()
    )
    plain, back = masked(top, is_transcendental)
    constant, growing = sympy.factor(plain).xreplace(back).as_independent(sympy.exp, as_Add=False)
    scale, waves = bottom.as_independent(sympy.exp, as_Add=False)
    return smallest([tidy(constant / scale) * growing / waves, form])
