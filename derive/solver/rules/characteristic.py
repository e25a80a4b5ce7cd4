"""From a linear equation with constant coefficients to its characteristic roots, and from those to its solution."""

from dataclasses import dataclass

import sympy

from derive.solver.detail import Detail
from derive.solver.rules.standard_form import Proved, in_case
from derive.solver.steps import Case, Kind, Lead, Rule, Setting, Step


@dataclass(frozen=True, eq=False)
class CharacteristicEquation(Rule):
    """The equation for the rate of a trial exponential. It is verified through the line of its roots."""

    kind = Kind.WORKING
    equation: Step
    trial: sympy.Expr

    def printed_from(self, step: Step) -> Detail:
        return Detail.NORMAL if len(step.sides[0].args) > 3 else Detail.FULL

    def lead(self, step: Step, setting: Setting) -> Lead:
        phrase = "characteristic" if self.equation.formula == 0 else "characteristic_of_left"
        return Lead(phrase, refs=self.equation, trial=self.trial)


@dataclass(frozen=True, eq=False)
class CharacteristicRoots(Proved):
    kind = Kind.WORKING
    equation: Step
    cases: tuple[Case, ...]
    nature: str
    """single, real, double, complex or imaginary; beyond the second order, several or repeated."""
    is_damped: bool
    """Whether it is a damped motion in time, whose three regimes have names."""

    def printed_from(self, step: Step) -> Detail:
        """Printed even in brief if it tells a case, since a marker must see which case the formulas are for."""
        return Detail.BRIEF if self.cases else Detail.NORMAL

    def lead(self, step: Step, setting: Setting) -> Lead:
        return in_case(f"roots_{self.nature}{'_damped' * self.is_damped}", self.cases)


@dataclass(frozen=True, eq=False)
class FromRoots(Rule):
    kind = Kind.GENERAL_SOLUTION
    roots: Step
    steady: sympy.Expr | None = None

    def lead(self, step: Step, setting: Setting) -> Lead:
        if self.roots in setting.folded:
            return Lead("general_solution_of", refs=self.roots)
        if self.steady is not None:
            return Lead("from_roots_steady", refs=self.roots, steady=self.steady)
        return Lead("from_roots", refs=self.roots)


@dataclass(frozen=True, eq=False)
class HomogeneousPart(Proved):
    kind = Kind.WORKING
    roots: Step

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("homogeneous", refs=self.roots)


@dataclass(frozen=True, eq=False)
class Superposed(Rule):
    kind = Kind.GENERAL_SOLUTION
    homogeneous: Step
    particular: tuple[Step, ...]

    def lead(self, step: Step, setting: Setting) -> Lead:
        if self.homogeneous in setting.folded:
            return Lead("general_solution_of", refs=self.homogeneous)
        return Lead("superposed", refs=self.homogeneous, particular=self.particular[0])
