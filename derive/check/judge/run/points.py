"""The points at which a claim about functions is tried."""

from collections.abc import Iterator, Sequence

from derive.check.judge.run.identities import SHARES
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.values.comparing import Side
from derive.check.judge.values.program import Program
from derive.check.judge.values.terms import Op, Point
from derive.check.symbols.reference import Reference
from derive.model.quantities import Coordinate
from derive.solver.numeric.evaluation import evaluate


class Points:
    def __init__(self, program: Program, reference: Reference) -> None:
        self._program, self._reference = program, reference

    def along(self, sides: Sequence[Side]) -> list[Point]:
        columns = {}
        for turn, name in enumerate(dict.fromkeys(name for side in sides for name in side.term.coordinates)):
            start, end, is_whole = self._span(name, sides)
            points = [start + share * (end - start) for share in (*SHARES[turn:], *SHARES[:turn])]
            columns[name] = [float(round(x)) for x in points] if is_whole else points
        return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]

    def _span(self, name: str, sides: Sequence[Side]) -> tuple[float, float, bool]:
        """The interval in which all the coordinate's functions are defined, and whether it is an index."""
        calls = [
            each for side in sides for each in side.term.everything if each.op is Op.CALL and name in each.coordinates
        ]
        inner = (each for call in calls if call.variable for each in self._program.among(call.variable.reach))
        profiles = [each.profile for each in inner if each.profile]
        entry = self._reference.glossary.of_kind(name, Coordinate)
        functions = [each for each in self._reference.functions if not entry or each.coordinate == entry.quantity]
        spans = (
            [each.span for each in profiles] or [self._reference.span(each) for each in functions[:1]] or [(0.3, 1.7)]
        )
        start, end = max(span[0] for span in spans), min(span[1] for span in spans)
        start, end = (start, end) if start < end else spans[0]
        is_whole = any(each.function.coordinate.whole for each in profiles) or bool(entry and entry.quantity.whole)
        return start + is_whole, end - is_whole, is_whole

    def single_points(self, outcome: Outcome, with_ends: bool, names_a_coordinate: bool) -> Iterator[list[Point]]:
        """The single points at which a claim that is no identity may be meant to hold.

        These are the middle of each range of indices, the two ends of the span, and any point that the problem names.
        """
        if len(outcome.points[0]) != 1:
            return
        (name,), reference = outcome.points[0], self._reference
        start, end, is_whole = self._span(name, outcome.sides)
        if is_whole:
            spans = (each.span for each in reference.solution.problem.equations if each.span)
            yield from ([{name: float(round(sum(evaluate(x, reference.values) for x in span) / 2))}] for span in spans)
        elif with_ends and (outcome.claim.has_words or len(outcome.claim.neighbours) > 1):
            yield from ([{name: x}] for x in (start, end))
        if with_ends and not is_whole and not names_a_coordinate:
            dimensions = {each.coordinate.unit.dimension for each in reference.functions}
            named = [value for each, value in reference.numbers.items() if each.unit.dimension in dimensions]
            yield from ([{name: x}] for x in (start, end, *named[:12]) if start <= x <= end)
