"""The standard form of a linear differential equation, and helpers for the rules that solve it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from derive.solver.steps import Case, Kind, Lead, Rule, Setting, Sides, Step


@dataclass(frozen=True, eq=False)
class Proved(Rule):
    """A rule whose line has a side with no number, such as x_h(t), and so is verified by other equalities."""

    proof: tuple[Sides, ...] = field(default=(), kw_only=True)
    """What is verified in place of its equals sign."""

    def claims(self, step: Step) -> Iterator[Sides]:
        yield from self.proof
        yield from super().claims(step)


def in_case(phrase: str, cases: tuple[Case, ...], **fields: Any) -> Lead:
    """The lead for the phrase, in its `_since` or `_supposed` form if there are cases to state first."""
    if not cases:
        return Lead(phrase, **fields)
    how = "supposed" if any(each.is_supposed or each.is_symbolic for each in cases) else "since"
    return Lead(f"{phrase}_{how}", tests=tuple(dict.fromkeys(each.relation for each in cases)), **fields)


@dataclass(frozen=True, eq=False)
class StandardForm(Rule):
    kind = Kind.WORKING
    equation: Step
    cases: tuple[Case, ...]

    def lead(self, step: Step, setting: Setting) -> Lead:
        return in_case("standard_from_many" if setting.cites > 1 else "standard_form", self.cases, refs=self.equation)
