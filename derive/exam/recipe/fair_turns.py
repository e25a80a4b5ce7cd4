"""Tells which turns of a problem are about as much work as each other."""

from collections.abc import Sequence
from dataclasses import dataclass

from derive.model.posing import turned
from derive.model.problem import Problem
from derive.model.script import Equation, Turn
from derive.solver.solve import derivation_of
from derive.solver.steps import Kind, Step

_LIKE_LENGTH = 1.35
_OF_FUNCTIONS = (Kind.GENERAL_SOLUTION, Kind.INTEGRATED, Kind.FUNCTION, Kind.NUMERIC_FUNCTION)


@dataclass(frozen=True)
class Effort:
    """How much work a turn is. It counts declared equations, not printed lines, so a better sheet changes no deal."""

    equations: int
    has_function: bool
    """Whether a differential equation must be solved."""
    has_iteration: bool

    def is_close_below(self, other: "Effort") -> bool:
        """Whether the other is of the same kind, and at least as long but only a little longer."""
        is_same_kind = (self.has_function, self.has_iteration) == (other.has_function, other.has_iteration)
        longest = max(_LIKE_LENGTH * self.equations, self.equations + 1)
        return is_same_kind and self.equations <= other.equations <= longest

    def __str__(self) -> str:
        parts = [f"{self.equations} equation{'s' * (self.equations != 1)}"]
        return " and ".join(parts + ["integration"] * self.has_function + ["iteration"] * self.has_iteration)


def effort_of(problem: Problem, turn: Turn) -> Effort:
    steps = [each for each in derivation_of(turned(problem, turn)).told if isinstance(each, Step)]
    return Effort(
        len({each.source for each in steps if isinstance(each.source, Equation)}),
        any(each.kind in _OF_FUNCTIONS for each in steps),
        any(each.kind in (Kind.ROOT, Kind.NUMERIC_SYSTEM) and each.degree not in (1, 2) for each in steps),
    )


def fair_turns(problem: Problem, turns: Sequence[Turn]) -> tuple[Turn, ...]:
    """The largest group of turns of like effort. Of two equally large groups, the one with more equations."""
    efforts = {turn: effort_of(problem, turn) for turn in turns}
    groups = [tuple(turn for turn in turns if shortest.is_close_below(efforts[turn])) for shortest in efforts.values()]
    return max(groups, key=lambda group: (len(group), sum(efforts[turn].equations for turn in group)))


def unequal_deal(problem: Problem, turns: Sequence[Turn]) -> str:
    """A warning of why dealing all of these turns is unfair. Empty if it is fair."""
    if len(fair := fair_turns(problem, turns)) == len(turns):
        return ""
    efforts = {turn: effort_of(problem, turn) for turn in turns}
    easiest, *_, hardest = sorted(turns, key=lambda turn: (efforts[turn].equations, str(efforts[turn])))
    if efforts[easiest].is_close_below(efforts[hardest]):
        hardest = next(turn for turn in turns if not efforts[easiest].is_close_below(efforts[turn]))
    return (
        f'{problem.id}: turn = "deal" is unequal: finding {easiest.find} takes {efforts[easiest]}, and finding '
        f'{hardest.find} takes {efforts[hardest]}; turn = "fair" deals only '
        f"{', '.join(dict.fromkeys(turn.find.name for turn in fair))}"
    )
