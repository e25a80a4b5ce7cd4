"""Checks that a function exists at the points where it is read. Each is (function, point, two sides to agree)."""

from collections.abc import Iterator

import sympy

from derive.model.functions import Function, FunctionValue, with_functions
from derive.model.problem import Problem
from derive.model.quantities import Coordinate, variables_in
from derive.solver.numeric.boundary_values import NormalForm


def paths_of(
    problem: Problem, normals: list[NormalForm], forms: dict[Function, sympy.Expr]
) -> Iterator[tuple[Function, sympy.Expr, sympy.Expr, sympy.Expr]]:
    """The checks for a problem: a point lies within the span, and a closed form holds all the way to it.

    The latter compares the form's change from its condition to the point with the integral of its slope.
    """
    equations = problem.equations
    yield from _within_their_ends(problem)
    for normal in (each for each in normals if each.order == 1):
        function, x = normal.function, normal.function.coordinate
        form = forms.get(function)
        if form is None or not _may_break_down(form, x) or (form.is_polynomial(x) and not normal.highest.has(function)):
            continue
        readings = [
            (value, equation.is_condition)
            for equation in equations
            for value in sorted((equation.left - equation.right).atoms(FunctionValue), key=str)
            if value.function == function and not value.point.has(Coordinate)
        ]
        start = next((value.point for value, is_condition in readings if is_condition), function.over[0])
        for value in dict.fromkeys(value for value, _ in readings if value.point != start):
            change = sympy.Integral(with_functions(normal.highest, forms), (x, start, value.point))
            yield function, value.point, function(value.point), function(start) + change


def _within_their_ends(problem: Problem) -> Iterator[tuple[Function, sympy.Expr, sympy.Expr, sympy.Expr]]:
    """Checks that given points lie within the span if both ends have conditions: a beam does not exist beyond them."""
    held = {each for e in problem.equations if e.is_condition for each in (e.left - e.right).atoms(FunctionValue)}
    for equation in (each for each in problem.equations if not each.is_condition):
        for value in sorted((equation.left - equation.right).atoms(FunctionValue), key=str):
            function, point = value.function, value.point
            is_given = point not in function.over and all(each.name in problem.givens for each in variables_in(point))
            is_finite = not any(end.is_infinite for end in function.over)
            if (
                is_given
                and is_finite
                and {each.point for each in held if each.function == function} >= set(function.over)
            ):
                start, end = function.over
                yield function, point, abs(point - start) + abs(end - point), abs(end - start)


def _may_break_down(form: sympy.Expr, coordinate: Coordinate) -> bool:
    """Whether the form may have a pole or a root's zero, beyond which it no longer solves its equation."""
    powers = (each for each in form.atoms(sympy.Pow) if each.base.has(coordinate))
    return bool(list(powers)) or any(each.has(coordinate) for each in form.atoms(sympy.log, sympy.tan))
