"""Tells the teacher of results that ordinary rounding takes out of their tolerance."""

from collections import Counter
from collections.abc import Iterable, Iterator
from decimal import ROUND_CEILING, Context

from derive.errors import Place
from derive.exam.recipe.tasks import Task
from derive.exam.recipe.tolerance import MOST_PER_CENT
from derive.marking.margins import Gap
from derive.model.units.amounts import decimal

_TWO_FIGURES_UP = Context(prec=2, rounding=ROUND_CEILING)
_ROUNDED_UP = 1.01
"""A margin is written with three figures, so it may be this many times its share."""
_MOST_NAMED = 3


class RoundingWarning:
    """Collects the asked results that honest rounding can take out of their tolerance."""

    def __init__(self) -> None:
        self._asked: Counter[tuple[Task, str]] = Counter()
        self._needed: dict[tuple[Task, str], list[tuple[str, float]]] = {}
        """By result, each variant's name and the tolerance that would hold its rounding, as a share."""

    def add(self, task: Task, variant: str, gaps: Iterable[Gap]) -> None:
        for gap in (gap for gap in gaps if gap.result in gap.solution.problem.asked and not task.choices):
            self._asked[task, gap.result.name] += 1
            if gap.is_sensitive:
                self._needed.setdefault((task, gap.result.name), []).append((variant, gap.floor / gap.size))

    def results(self) -> Iterator[tuple[Place, str]]:
        for (task, name), needed in self._needed.items():
            (variants, shares), asked = zip(*needed, strict=True), self._asked[task, name]
            per_cent = _TWO_FIGURES_UP.normalize(decimal(100 * _ROUNDED_UP * max(shares)))
            needs = f'"{per_cent:f} %"' if per_cent <= MOST_PER_CENT else f"over {MOST_PER_CENT} %"
            whose = f"{', '.join(variants)}; " if all(variants) and len(needed) <= _MOST_NAMED < asked else ""
            count = f"{len(needed)} of {asked} variant{'s' * (asked > 1)}"
            yield task.place, f"{name} of {task.problem.id} on {count} ({whose}it needs {needs})"


def rounding_lines(warnings: Iterable[RoundingWarning], missed: str = "the tolerance") -> list[str]:
    """One warning for all such results, since they have one remedy. Empty if there are none."""
    if not (results := [result for each in warnings for result in each.results()]):
        return []
    return [
        f"{results[0][0]}: work rounded to three figures can miss {missed} for "
        f"{', '.join(text for _, text in results)}; tell the students to keep more figures, or set a tolerance"
    ]
