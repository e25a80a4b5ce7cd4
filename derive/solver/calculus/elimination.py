"""Coupled equations: brought to one by elimination, or left as a system that is solved for its derivatives."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy

from derive.model.functions import Function, FunctionValue, with_functions
from derive.model.script import Equation
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.structure import linear_parts, linear_row, sign_of
from derive.solver.numeric.boundary_values import NormalForm
from derive.solver.steps import Sides

Forms = dict[Function, sympy.Expr]


@dataclass(frozen=True)
class Eliminated:
    function: Function
    form: sympy.Expr
    """Its formula in terms of the functions that are left."""
    source: Equation


def _put_in(sides: Sides, known: Forms) -> Sides:
    return tuple(with_functions(side, known).doit(integrals=False) for side in sides)


def reduced_to_one(
    declared: Sequence[Equation], unknown: Sequence[Function], forms: Forms
) -> tuple[Function, Sides, list[Eliminated]] | None:
    """Eliminates all functions but one. Returns that one, its equation and the eliminated ones; None if it cannot."""
    equations = {each: _put_in((each.left, each.right), forms) for each in declared}
    functions, eliminated = list(unknown), []
    while len(functions) > 1:
        options = [
            (sides[0] != function.everywhere, -function.serial, row, Eliminated(function, form, source))
            for row, (source, sides) in enumerate(equations.items())
            for function in functions
            if (form := isolate(*sides, function.everywhere)) is not None and not form.has(function)
        ]
        if not options:
            return None
        eliminated.append(gone := min(options, key=lambda option: option[:3])[-1])
        functions.remove(gone.function)
        del equations[gone.source]
        equations = {source: _put_in(sides, {gone.function: gone.form}) for source, sides in equations.items()}
    return functions[0], next(iter(equations.values())), eliminated


def is_linear(declared: Sequence[Equation], unknown: Sequence[Function]) -> bool:
    sides = [(each.left - each.right).doit(integrals=False) for each in declared]
    values = {value for each in sides for value in each.atoms(FunctionValue) if value.function in unknown}
    return all(linear_row(each, sorted(values, key=str)) for each in sides)


def as_system(declared: Sequence[Equation], unknown: Sequence[Function], forms: Forms) -> list[NormalForm] | None:
    """The equations solved for each function's highest derivative.

    None if that fails or one is never differentiated.
    """
    residuals = [left - right for left, right in (_put_in((each.left, each.right), forms) for each in declared)]
    values = {value for each in residuals for value in each.atoms(FunctionValue)}
    highest = [f.slope(f.coordinate, max(v.order for v in values if v.function == f)) for f in unknown]
    rows = [row for each in residuals if (row := linear_row(each, highest))]
    if len(rows) < len(residuals) or not all(each.order for each in highest):
        return None
    matrix = sympy.Matrix([row for row, _ in rows])
    if matrix.det(method="berkowitz") == 0:
        return None
    solved = matrix.LUsolve(sympy.Matrix([-rest for _, rest in rows]))
    return [NormalForm(each.function, each.order, form) for each, form in zip(highest, solved, strict=True)]


def is_exchange(declared: Sequence[Equation], unknown: Sequence[Function], forms: Forms) -> bool:
    """Whether each of two functions feeds the other, as two tanks or two warm bodies do.

    Such a pair cannot oscillate.
    """
    system = as_system(declared, unknown, forms) if len(unknown) == 2 and not unknown[0].coordinate.whole else None
    if system is None or any(each.order != 1 for each in system):
        return False
    gains = [linear_parts(own.highest, other.function.everywhere) for own, other in (system, system[::-1])]
    return all(gains) and sign_of(sympy.Mul(*(gain[0] for gain in gains if gain))) > 0
