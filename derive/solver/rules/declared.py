"""An equation as the author declared it."""

from dataclasses import dataclass

import sympy

from derive.solver.detail import Detail
from derive.solver.rules.by_parts import by_parts
from derive.solver.rules.derivative import derivatives_first, reads_only_slopes
from derive.solver.rules.sums import known_sums
from derive.solver.steps import Kind, Lead, Opening, Rule, Step


@dataclass(frozen=True, eq=False)
class Stated(Rule):
    kind = Kind.STATED
    functions: tuple[Step, ...] = ()
    """The lines of the functions that are put into it."""

    def sequel(self, step: Step) -> Lead | None:
        is_slope = len(self.functions) == 1 and reads_only_slopes(step.sides)
        return Lead("slope_put_in", refs=self.functions) if is_slope else None

    def opening(self, step: Step) -> Opening | None:
        sums = None if step.formula.has(sympy.Sum) or len(step.sides) < 3 else known_sums(step.sides, follows=True)
        return derivatives_first(step.sides, self.functions) or sums or by_parts(step.sides)


@dataclass(frozen=True, eq=False)
class Direct(Stated):
    """A declared equation that gives its left side outright."""

    kind = Kind.DIRECT


@dataclass(frozen=True, eq=False)
class Confirmed(Stated):
    """A second route to a known result."""

    kind = Kind.CONFIRMED

    def printed_from(self, step: Step) -> Detail:
        return Detail.NORMAL
