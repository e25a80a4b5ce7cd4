"""Finds a constant of integration in closed form."""

from dataclasses import dataclass

import sympy

from derive.model.quantities import Quantity
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.structure import size
from derive.solver.rules.derivative import derivatives_first
from derive.solver.steps import Kind, Lead, Opening, Rule, Setting, Step, Substep


@dataclass(frozen=True, eq=False)
class Constant(Rule):
    kind = Kind.CONSTANT
    conditions: tuple[Step, ...]
    earlier: tuple[Step, ...]
    """The constants that are already known."""
    together: tuple[Quantity, ...]
    """The constants that these conditions give at once."""

    def lead(self, step: Step, setting: Setting) -> Lead:
        phrase = ("constants" if len(self.conditions) > 1 else "constant") + "_using" * bool(self.earlier)
        return Lead(phrase, refs=self.conditions, using=self.earlier)

    def opening(self, step: Step) -> Opening | None:
        """For the first of two coupled constants: solves the simpler condition for the second, and substitutes."""
        if len(self.conditions) != 2 or self.earlier or step.sides[0] != self.together[0]:
            return None
        second = self.together[1]
        options = [
            (sympy.powsimp(form), line)
            for line in self.conditions
            if (form := isolate(*line.sides, second)) is not None
        ]
        if not options:
            return None
        form, line = min(options, key=lambda option: (option[0].has(sympy.Add), size(option[0])))
        other = next(each for each in self.conditions if each is not line)
        return Opening((Substep(Lead("rearranged", refs=line), (second, form)),), Lead("put_into_other", into=other))

    def company(self) -> object:
        return self.uses


@dataclass(frozen=True, eq=False)
class ConstantAtSight(Rule):
    """One condition gives the only constant."""

    kind = Kind.CONSTANT
    condition: Step
    solutions: tuple[Step, ...]

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("constant_at_sight", refs=self.solutions, into=self.condition)

    def opening(self, step: Step) -> Opening | None:
        return derivatives_first(self.condition.sides, self.solutions)
