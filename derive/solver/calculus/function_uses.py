"""How the rest of a problem uses each function, which decides how far the function has to be worked out."""

from collections.abc import Mapping
from dataclasses import dataclass

import sympy

from derive.model.functions import Function, FunctionValue, functions_in
from derive.model.problem import Problem
from derive.model.quantities import Coordinate, variables_in
from derive.model.script import Confirmation, Equation, Plot
from derive.solver.calculus.balances import Balance


@dataclass(frozen=True)
class FunctionUses:
    problem: Problem
    balance_of: Mapping[Function, Balance]

    def readers(self, function: Function) -> list[Equation | Confirmation]:
        """The lines that use the function, other than its own equations and the conditions."""
        lines = (each for each in self.problem.script if isinstance(each, Equation | Confirmation))
        others = (each for each in lines if each not in self.balance_of[function].equations)
        return [
            e for e in others if function in functions_in(e.left, e.right) and not getattr(e, "is_condition", False)
        ]

    def is_read(self, function: Function) -> bool:
        """Whether the function is asked for, or another line uses it."""
        return function in self.problem.asked or bool(self.readers(function))

    def is_plotted(self, function: Function) -> bool:
        return any(function in each.functions for each in self.problem.script if isinstance(each, Plot))

    def is_only_read_at_points(self, function: Function) -> bool:
        """Whether the function is not asked for, and each line that uses it takes just its value at one point."""
        sides = [each.left - each.right for each in self.readers(function)]
        values = [each.atoms(FunctionValue) for each in sides]
        is_plain = all(len(each) == 1 and not any(v.order or v.point.has(Coordinate) for v in each) for each in values)
        return is_plain and function not in self.problem.asked

    def is_sought(self, point: sympy.Expr) -> bool:
        """Whether a point at which a function is read holds an unknown other than a group."""
        return any(each not in self.problem.groups and each in self.problem.unknowns for each in variables_in(point))
