"""Steps that are solved only numerically. The sheet shows their working from each variant's numbers."""

from collections.abc import Callable
from dataclasses import dataclass, field

import sympy

from derive.solver.steps import Kind, Lead, Rule, Setting, Step, Values


@dataclass(frozen=True, eq=False)
class Root(Rule):
    kind = Kind.ROOT
    equations: tuple[Step, ...]
    closing: sympy.Eq | None = field(default=None, kw_only=True)
    """The equation that a trial value must satisfy, once the other unknowns have followed from it."""
    difference: Callable[[Values], float] | None = field(default=None, kw_only=True)
    """Evaluates that equation's left side minus its right."""


@dataclass(frozen=True, eq=False)
class NumericSystem(Rule):
    kind = Kind.NUMERIC_SYSTEM
    equations: tuple[Step, ...]


@dataclass(frozen=True, eq=False)
class NumericFunction(Rule):
    kind = Kind.NUMERIC_FUNCTION
    equations: tuple[Step, ...]
    conditions: tuple[Step, ...]

    def lead(self, step: Step, setting: Setting) -> Lead:
        phrase = "numeric_sequence" if step.targets[0].coordinate.whole else "numeric_function"
        return Lead(phrase, refs=self.uses, symbols=tuple(each.everywhere for each in step.targets))


@dataclass(frozen=True, eq=False)
class SteppedFunction(NumericFunction):
    """An initial-value problem."""

    def lead(self, step: Step, setting: Setting) -> Lead:
        symbols = tuple(each.everywhere for each in step.targets)
        return Lead("stepped_function", refs=self.equations, condition=self.conditions, symbols=symbols)
