"""Solves X = K (a − b)/ln(a/b) for a, once other equations have given a − b."""

from dataclasses import dataclass

import sympy

from derive.solver.steps import Kind, Lead, Opening, Rule, Setting, Step, Substep


@dataclass(frozen=True, eq=False)
class EndsSubtracted(Rule):
    """Finds a − b, in which the unknown that both ends hold cancels."""

    kind = Kind.REDUCED
    equations: tuple[Step, ...]

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("ends_subtracted", refs=self.equations)


@dataclass(frozen=True, eq=False)
class LogMeanUndone(Rule):
    kind = Kind.REDUCED
    law: Step
    gap: Step
    ends: tuple[sympy.Expr, sympy.Expr]
    logarithm: sympy.Expr
    """The value of ln(a/b)."""

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("combined", refs=self.uses)

    def opening(self, step: Step) -> Opening:
        first, second = self.ends
        substeps = (
            Substep(
                Lead("logarithm_of_ends", refs=self.gap, into=self.law), (sympy.log(first / second), self.logarithm)
            ),
            Substep(Lead("exponentiated"), (second, first * sympy.exp(-self.logarithm))),
        )
        return Opening(substeps, Lead("end_put_back", refs=self.gap))


@dataclass(frozen=True, eq=False)
class EndFound(LogMeanUndone):
    """`LogMeanUndone` where no unknown is left on the right, so that it gives a."""

    kind = Kind.ISOLATED
