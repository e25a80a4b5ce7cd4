"""Tells the teacher where a quiz will take a slip for right, or honest rounding for wrong."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from derive.check.hints.problem_slips import Kind, Slip
from derive.check.judge.confirm.balances import balances_of
from derive.errors import Place
from derive.exam.recipe.tasks import Task
from derive.marking.margins import Gap
from derive.marking.rounding_warning import RoundingWarning, rounding_lines


@dataclass(frozen=True)
class _Leak:
    """A slip whose wrong value the quiz accepts as right."""

    slip: str
    equation: Place | None
    tolerance: Place | None
    """The recipe's line, if a narrower tolerance there would shut the slip out."""


class ProblemWarnings:
    """Collects the warnings for one problem's variants. Each result is warned of for one slip at most."""

    def __init__(self, task: Task, platform: str) -> None:
        self.task, self.platform = task, platform
        self._asked: Counter[str] = Counter()
        self._leaks: dict[str, Counter[_Leak]] = {}
        self.rounding = RoundingWarning()

    def add(self, gaps: Sequence[Gap]) -> None:
        """Records the gaps of one variant."""
        caught = {each.slip for gap in gaps for each in gap.slipped if not gap.accepts(each.reading)}
        for gap in gaps:
            name, written = gap.result.name, self.task.tolerance.written_at(gap.result)
            self._asked[name] += 1
            leaks = []
            scoring = (each for each in gap.slipped if gap.accepts(each.reading))
            for reading, slip, _ in sorted(scoring, key=lambda each: each.slip.hint.kind is not Kind.TERM):
                if written and not gap.least.holds(reading):
                    leaks.append(_Leak(slip.name, _place_of(slip, gap), written))
                elif slip not in caught:  # a slip that loses another gap needs no warning
                    leaks.append(_Leak(slip.name, _place_of(slip, gap), None))
            self._leaks.setdefault(name, Counter()).update(dict.fromkeys(leaks, 1))
        self.rounding.add(self.task, "", gaps)

    def of_slips(self) -> Iterator[str]:
        """Warns of one slip for each result: one that the recipe's tolerance lets through, or else the commonest.

        Of equally common ones, a dropped term comes first.
        """
        results: dict[tuple[_Leak, str], list[str]] = {}
        for name, leaks in self._leaks.items():
            if leaks:
                leak, count = max(leaks.items(), key=lambda each: (each[0].tolerance is not None, each[1]))
                results.setdefault((leak, self._share(count, name)), []).append(name)
        for (leak, share), names in results.items():
            scores = f"{self.task.problem.id}: {leak.slip} scores in full in {self.platform}"
            scores += f" for {', '.join(names)} {share}"
            if others := len({each for name in names for each in self._leaks[name]}) - 1:
                scores += f" ({others} more slip{'s' * (others > 1)} can too)"
            if leak.tolerance:
                yield f"{leak.tolerance}: {scores}; it is made at {leak.equation}; narrow or remove this tolerance"
            else:
                yield (
                    f"{leak.equation}: {scores}, as it matters less than rounding to three figures; choose givens "
                    "that make it matter, with set in the recipe or p.prefer in the problem"
                )

    def _share(self, count: int, name: str) -> str:
        return f"on {count} of {self._asked[name]} variant{'s' * (self._asked[name] > 1)}"


def _place_of(slip: Slip, gap: Gap) -> Place | None:
    """The line of the equation in which the slip is made, or of the given that it misreads."""
    if slip.equations:
        return balances_of(gap.solution.derivation).place_of(min(slip.equations))
    return gap.solution.problem[min(slip.misread)].place


def quiz_warnings(problems: Sequence[ProblemWarnings]) -> Iterator[str]:
    """All the problems' warnings. Those about rounding have one remedy, and so share one line."""
    for each in problems:
        yield from each.of_slips()
    if problems:
        yield from rounding_lines([each.rounding for each in problems], f"{problems[0].platform}'s margin")
