"""Undetermined coefficients: a trial solution, the equations for its coefficients, and their values."""

from dataclasses import dataclass

from derive.model.quantities import Quantity
from derive.solver.rules.standard_form import in_case
from derive.solver.steps import Case, Kind, Lead, Rule, Setting, Step


@dataclass(frozen=True, eq=False)
class Trial(Rule):
    """The trial form of a particular solution. It is verified as a part of the general solution."""

    kind = Kind.WORKING
    equation: Step
    cases: tuple[Case, ...]
    is_resonant: bool
    coefficients: tuple[Quantity, ...]

    def lead(self, step: Step, setting: Setting) -> Lead:
        phrase = "trial_resonant" if self.is_resonant else "trial"
        return in_case(phrase, self.cases, refs=self.equation, symbol=step.sides[0].args[0].coordinate)


@dataclass(frozen=True, eq=False)
class CoefficientsCompared(Rule):
    kind = Kind.WORKING
    trial: Step
    equation: Step

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("coefficients_compared", refs=self.trial, into=self.equation)


@dataclass(frozen=True, eq=False)
class CoefficientFound(Rule):
    kind = Kind.DIRECT
    equations: tuple[Step, ...]

    def lead(self, step: Step, setting: Setting) -> Lead:
        phrase = "particular_coefficients" if setting.folded else "constants" if setting.cites > 1 else "constant"
        return Lead(phrase, refs=self.equations)

    def company(self) -> object:
        return self.equations


@dataclass(frozen=True, eq=False)
class CoefficientPutIn(CoefficientFound):
    """A coefficient whose formula is short enough to go into the solution, so that it needs no number."""

    kind = Kind.WORKING
