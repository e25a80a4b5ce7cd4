"""The result of running one claim."""

from dataclasses import dataclass, field
from typing import Literal

from derive.check.judge.values.comparing import Amount, Side
from derive.check.judge.values.terms import Op, Point, Variable
from derive.check.parse.reader import Claim

Reason = Literal["false", "undefined", "dimension", "unlike_terms", "inequality", "direction", "earlier"]


@dataclass(frozen=True)
class Failure:
    """Two sides that do not relate as the claim says. The reason `earlier` means a conflict with the line before."""

    left: Side
    right: Side
    reason: Reason = "false"
    amounts: tuple[Amount, ...] = ()
    points: tuple[Point, ...] = ({},)

    @property
    def is_conversion(self) -> bool:
        """Whether it is a false conversion of units, such as 5 mm = 0.05 m, which cannot be read in any other way."""
        return all(side.number and side.unit for side in (self.left, self.right)) and self.reason == "false"

    @property
    def link(self) -> int:
        """The index of the relation that fails, counted along the chain."""
        return max(self.left.index, self.right.index, 1) - 1


@dataclass(eq=False)
class Outcome:
    claim: Claim
    index: int
    sides: list[Side] = field(default_factory=list)
    points: list[Point] = field(default_factory=lambda: [{}])
    uses: set[Variable] = field(default_factory=set)
    results: list[Variable] = field(default_factory=list)
    """The variables that it sets."""
    rests_on: set[int] = field(default_factory=set)
    """The earlier claims that it seems to build on, though that could not be verified."""
    satisfies: set[int] = field(default_factory=set)
    """If it defines a function, the earlier claims about that function which the definition satisfies."""
    failure: Failure | None = None
    compared: set[Variable] = field(default_factory=set)
    """The variables of the sides that were compared and found to agree, rather than made equal by a definition."""
    is_open: bool = False
    """A side could not be worked out."""
    is_setting: bool = False
    """It only says where something holds, as `x = 0` and `0 ≤ x ≤ L` do."""
    is_another_root: bool = False
    limits: list[tuple[str, Side, Side]] = field(default_factory=list)
    """Its inequalities, each with its two sides."""
    is_too_long: bool = False

    @property
    def parents(self) -> set[int]:
        """The claims that it depends on directly."""
        return ({each.origin for each in self.uses if each.origin is not None} | self.satisfies) - {self.index}

    @property
    def is_tentative(self) -> bool:
        """Whether it need not be true of the answer: it is a supposition, a place or range, or one of several roots."""
        return self.claim.is_supposed or self.is_setting or self.is_another_root or self.claim.is_alternative

    @property
    def sets_new_value(self) -> bool:
        """Whether it sets something that the lines before it did not."""
        is_evaluation = bool(self.sides) and self.sides[0].term.has(Op.VARIABLE, Op.LOOK_UP) and not self.is_open
        return any(not v.repeats and (v.key or not is_evaluation) for v in self.results) and not self.is_another_root
