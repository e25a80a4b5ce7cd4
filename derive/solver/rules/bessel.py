"""Equations that are known by their form: Bessel's, and that of Euler and Cauchy."""

from dataclasses import dataclass
from enum import StrEnum

import sympy

from derive.solver.steps import Kind, Lead, Rule, Setting, Step


class BesselForm(StrEnum):
    ORDINARY = "bessel"
    MODIFIED = "bessel_modified"
    ELEMENTARY = "bessel_elementary"
    """Of order one half, as in a sphere."""


@dataclass(frozen=True, eq=False)
class KnownSolution(Rule):
    kind = Kind.GENERAL_SOLUTION
    standard: Step
    form: BesselForm
    order: sympy.Expr
    argument: sympy.Expr
    solved_for: sympy.Expr
    """The expression that obeys the known equation, such as ϑ(r) − ϑ∞."""

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead(self.form, refs=self.standard, order=self.order, argument=self.argument, symbol=self.solved_for)


@dataclass(frozen=True, eq=False)
class IndicialEquation(Rule):
    """The equation for the exponent of a trial power. It is verified through the line of its roots."""

    kind = Kind.WORKING
    equation: Step
    trial: sympy.Expr

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("indicial", refs=self.equation, trial=self.trial)


@dataclass(frozen=True, eq=False)
class FromPowers(Rule):
    kind = Kind.GENERAL_SOLUTION
    roots: Step
    particular: sympy.Expr

    def lead(self, step: Step, setting: Setting) -> Lead:
        if self.roots in setting.folded:
            return Lead("general_solution_of", refs=self.roots)
        return Lead("from_roots" if self.particular == 0 else "from_powers", refs=self.roots, steady=self.particular)
