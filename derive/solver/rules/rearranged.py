"""Expresses one unknown by another, on the way to a substitution."""

from dataclasses import dataclass

from derive.solver.steps import Kind, Lead, Rule, Setting, Step


@dataclass(frozen=True, eq=False)
class Rearranged(Rule):
    kind = Kind.REARRANGED
    equations: tuple[Step, ...]

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("rearranged", refs=self.equations)
