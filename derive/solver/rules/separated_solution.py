"""The logarithm that a first-order linear equation integrates to, and what is read from it."""

from collections.abc import Iterator
from dataclasses import dataclass

import sympy

from derive.solver.algebra.isolate import isolate
from derive.solver.detail import Detail
from derive.solver.rules.between_limits import BetweenLimits
from derive.solver.steps import Kind, Lead, Opening, Rule, Setting, Sides, Step, Substep


@dataclass(frozen=True, eq=False)
class Logarithm(Rule):
    """The logarithmic relation between the coordinate and the function. A teacher stops here if the time is sought."""

    kind = Kind.INTEGRATED
    equation: Step
    condition: Step
    function: Step
    """The line of the function's explicit form."""
    limits: BetweenLimits

    @property
    def uses(self) -> tuple[Step, ...]:
        return self.equation, self.condition

    def printed_from(self, step: Step) -> Detail:
        return Detail.BRIEF

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("integrated_to_logarithm", refs=self.equation, condition=self.condition)

    def opening(self, step: Step) -> Opening:
        return Opening(tuple(self.limits.integrals(self.function.sides[0])), Lead("logarithm_found"))

    def claims(self, step: Step) -> Iterator[Sides]:
        """The line solved for the function, since the logarithm loses its digits as the function settles."""
        value = self.function.sides[0]
        yield value, isolate(*step.sides, value)


@dataclass(frozen=True, eq=False)
class Exponentiated(Rule):
    kind = Kind.FUNCTION
    logarithm: Step

    def printed_from(self, step: Step) -> Detail:
        return Detail.BRIEF

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("exponentiated_at_once", refs=self.logarithm)

    def opening(self, step: Step) -> Opening | None:
        """A substep with the exponential alone, unless the result is the familiar approach to a steady value."""
        rule, (left, _) = self.logarithm.rule, self.logarithm.sides
        if not isinstance(rule, Logarithm) or rule.limits.settles or (waves := rule.limits.exponentials) is None:
            return None
        ratio = next(iter(left.atoms(sympy.log))).args[0]
        sides = ratio, sympy.exp(waves.rate * (step.sides[0].point - rule.limits.point))
        return Opening((Substep(Lead("exponentiated_in", refs=self.logarithm), sides),), Lead("hence"))


@dataclass(frozen=True, eq=False)
class Reached(Rule):
    """A declared value of the function, put into its logarithm."""

    kind = Kind.STATED
    logarithm: Step
    reading: sympy.Eq
    balance: Sides
    """The declared equation with the function's explicit form put in."""

    def sequel(self, step: Step) -> Lead:
        is_limit = getattr(step.source, "relation", "=") != "="
        return Lead("limit_reached" if is_limit else "value_reached", refs=self.logarithm, reading=self.reading)


@dataclass(frozen=True, eq=False)
class ReachedAt(Reached):
    """`Reached` where the line gives the point outright."""

    kind = Kind.DIRECT
