"""Solves several linear equations at once, in numbers."""

from collections.abc import Iterator
from dataclasses import dataclass

import sympy

from derive.solver.steps import Kind, Rule, Sides, Step


@dataclass(frozen=True, eq=False)
class LinearSystem(Rule):
    kind = Kind.LINEAR_SYSTEM
    equations: tuple[Step, ...]
    rows: list[tuple[list[sympy.Expr], sympy.Expr]]
    """For each equation Σ aᵢxᵢ + b = 0 in the step's targets xᵢ: the coefficients aᵢ, and b."""

    def claims(self, step: Step) -> Iterator[Sides]:
        for coefficients, rest in self.rows:
            terms = (coefficient * target for coefficient, target in zip(coefficients, step.targets, strict=True))
            yield sympy.Add(*terms), -rest
