"""An unknown on which tabulated properties depend, and which depends on them in turn."""

from dataclasses import dataclass

import sympy

from derive.model.quantities import Quantity
from derive.model.tables.look_ups import LookUp
from derive.solver.steps import Kind, Lead, Rule, Setting, Step


@dataclass(frozen=True, eq=False)
class Iterated(Rule):
    """A value is assumed, the `chain` is worked out from it, and `update` gives the next value to assume."""

    kind = Kind.ROOT
    equations: tuple[Step, ...]
    chain: tuple[tuple[Quantity, sympy.Expr], ...]
    update: sympy.Expr


@dataclass(frozen=True, eq=False)
class LastPass(Rule):
    """One link of the chain, at the value that the iteration ends with."""

    kind = Kind.ISOLATED
    equations: tuple[Step, ...]
    look_up: LookUp | None
    run: int
    """Numbers the runs of neighbouring links. Those of one run stand under one sentence."""

    def lead(self, step: Step, setting: Setting) -> Lead:
        if self.look_up is not None:
            return Lead("last_pass_read", refs=self.equations)
        return Lead("last_pass_next" if self.run else "last_pass", refs=self.equations)

    def company(self) -> object:
        return LastPass, self.run


@dataclass(frozen=True, eq=False)
class Reproduced(Rule):
    """The last pass gives back the value that it started from."""

    kind = Kind.CONFIRMED
    equation: Step

    def lead(self, step: Step, setting: Setting) -> Lead:
        return Lead("reproduced", refs=self.equation)
