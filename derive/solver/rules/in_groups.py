"""Solves a balance for an unknown that is to be written in groups, such as Fo and Bi."""

from dataclasses import dataclass

import sympy

from derive.model.quantities import Quantity, variables_in
from derive.solver.algebra.grouping import term_by_term
from derive.solver.algebra.structure import linear_parts
from derive.solver.rules.isolated import Isolated
from derive.solver.steps import Lead, Opening, Step, Substep


@dataclass(frozen=True, eq=False)
class InGroups(Isolated):
    definitions: dict[Quantity, sympy.Expr]

    def opening(self, step: Step) -> Opening | None:
        """Shows the balance multiplied by the factor that turns each of its coefficients into groups."""
        line, unknown = self.equations[0], step.sides[0]
        if len(self.equations) > 1 or not line.sides or line.relation != "=":
            return None
        sides = (line.sides[0], line.formula)
        parts = linear_parts(sides[0] - sides[1], unknown)
        if parts is None or parts[0] == 0:
            return None
        bottom = sympy.denom(step.formula).xreplace(self.definitions)
        factor = sympy.factor(bottom / parts[0])
        factor = -factor if factor.could_extract_minus_sign() else factor
        if factor.has(sympy.Add) or factor == 1:
            return super().opening(step)
        scaled = tuple(
            sympy.Add(*(self._scaled(term, factor) for term in sympy.Add.make_args(s)), evaluate=False) for s in sides
        )
        terms = [term for side in sides for term in sympy.Add.make_args(side)]
        products = tuple((factor * term, self._scaled(term, factor)) for term in terms)
        lead = Lead("multiplied_into_groups", refs=line, factor=factor, groups=tuple(self.definitions))
        return Opening((Substep(lead, scaled, products),), Lead("collected_to_result", symbol=unknown))

    def _scaled(self, term: sympy.Expr, factor: sympy.Expr) -> sympy.Expr:
        weight, bracket = term.as_independent(
            *(each for each in variables_in(term) if each.is_temperature), as_Add=False
        )
        grouped = term_by_term(weight * factor, self.definitions)
        return (weight * factor if grouped is None else grouped) * bracket
