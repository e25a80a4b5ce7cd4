"""Chooses the numerical method for functions with no closed form: initial values, boundary values or a sequence."""

from typing import NamedTuple

import sympy

from derive.model.functions import Function, FunctionValue, with_functions
from derive.model.script import Equation
from derive.solver.calculus.balances import Balance
from derive.solver.calculus.elimination import Forms
from derive.solver.numeric.boundary_values import Solver, boundary_value_solver
from derive.solver.numeric.initial_values import initial_value_solver
from derive.solver.numeric.sequences import sequence_solver


class NumericalMethod(NamedTuple):
    solver: Solver
    functions: list[Function]
    """The functions that the solver finds."""
    inputs: list[sympy.Expr]
    """The expressions that the solver evaluates, and so needs the quantities of."""
    is_initial_value: bool = False


def numerical_method(balances: list[Balance], conditions: list[Equation], forms: Forms) -> NumericalMethod:
    """The method for balances that these conditions join. `forms` are the functions that are known already."""
    at_points = [_residual(condition, forms) for condition in conditions]
    normals = [normal for balance in balances for normal in balance.normals]
    if not normals:
        return _for_sequence(balances[0], at_points, forms)
    functions, inputs = [each.function for each in normals], [*(each.highest for each in normals), *at_points]
    points = {value.point for each in at_points for value in each.atoms(FunctionValue) if value.function in functions}
    values = (value for each in normals for value in each.highest.atoms(FunctionValue) if value.function in functions)
    if len(points) == 1 and all(each.point == functions[0].coordinate for each in values):
        return NumericalMethod(initial_value_solver(normals, at_points, points.pop()), functions, inputs, True)
    return NumericalMethod(boundary_value_solver(normals, at_points), functions, inputs)


def _for_sequence(balance: Balance, at_points: list[sympy.Expr], forms: Forms) -> NumericalMethod:
    functions = [each for each in balance.functions if each not in forms]
    # The equations that were used to eliminate sequences are now 0 = 0.
    kept = [each for each in balance.equations if sympy.expand(_residual(each, forms)) != 0]
    indexed = [(_residual(each, forms), each.span or functions[0].over) for each in kept]
    solver = sequence_solver(functions[0], [*indexed, *((each, None) for each in at_points)])
    along = [part for each, span in indexed for part in (each, *span)]
    return NumericalMethod(solver, functions, [*along, *at_points])


def _residual(equation: Equation, forms: Forms) -> sympy.Expr:
    return with_functions(equation.left - equation.right, forms).doit()
