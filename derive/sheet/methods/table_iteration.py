"""The passes of an iteration in which tabulated properties depend on the result."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal

from derive.model.quantities import Quantity
from derive.model.tables.look_ups import LookUp
from derive.sheet.arithmetic.numbers import measure, number, rounded, usual_places
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.document import Maths, Prose, Table
from derive.sheet.voice import joined
from derive.sheet.wording import Wording
from derive.solver.numeric.evaluation import evaluate
from derive.solver.numeric.failures import noting_failures
from derive.solver.rules.iterated import Iterated
from derive.solver.steps import Values

_MOST_PASSES = 6
_SPACINGS = (("1", "0.5", "0.2"), ("0.1",), ("0.05", "0.01"))
"""The steps of the round numbers to start from, in units of the result's leading digit. The rounder come first."""

Pass = tuple[float, Values, float]
"""The assumed reading, the values that follow from it, and the reading that those give back."""


def table_of_passes(
    rule: Iterated, target: Quantity, printed_numbers: PrintedNumbers, wording: Wording
) -> tuple[Prose, Table] | None:
    """The method in words, and a column for each pass. None if no short iteration from a round number settles."""
    solution, say = printed_numbers.solution, wording.voice.say
    root, places = solution[target.name], usual_places(target, solution[target.name])
    bounds = [each.relation for each in solution.problem.requirements if each.about == target]

    def worked(assumed: float) -> Pass | None:
        values = solution.values | {target.name: target.value_at(assumed)}
        with noting_failures():
            for quantity, formula in rule.chain:
                values[quantity.name] = float(evaluate(formula, values))
            returned = target.reading(float(evaluate(rule.update, values)))
        is_sound = math.isfinite(returned) and all(evaluate(each, values) for each in bounds)
        return (assumed, values, returned) if is_sound else None

    def settled(start: float, by_secant: bool, before: Sequence[Pass] = ()) -> list[Pass] | None:
        done = list(before)
        while len(done) < _MOST_PASSES and (last := worked(start)):
            done.append(last)
            if rounded(start, places) == rounded(last[2], places) == rounded(root, places):
                return done
            if abs(start - root) <= 10.0**-places and rounded(start, places) == rounded(root, places):
                return done if abs(last[2] - root) <= 1.5 * 10.0**-places else None
            start = float(rounded(_secant(done[-2], last) if by_secant and len(done) > 1 else last[2], places))
        return None

    def from_rows() -> list[Pass] | None:
        ends = [worked(each) for each in _rows_around(rule, target, solution.values)]
        if len(ends) != 2 or not (ends[0] and ends[1]) or _gap(ends[0]) * _gap(ends[1]) >= 0:
            return None
        return settled(float(rounded(_secant(ends[0], ends[1]), places)), True, [ends[0], ends[1]])

    ways = (
        (key, settled(start, key == "by_secant"))
        for spacings in _SPACINGS
        for key in ("by_substitution", "by_secant")
        for start in _starts(root, spacings)
    )
    method, done = "by_rows", from_rows()
    if not done:
        method, done = next(((way, done) for way, done in ways if done), ("", None))
    if not done:
        return None

    def row(label: Prose, quantity: Quantity, readings: list[float]) -> tuple[Prose, ...]:
        unit = ((f"[{quantity.unit.printed}]",),)
        cells = (((Maths(number(rounded(each, usual_places(quantity, each)))),),) for each in readings)
        return joined([label, unit]) if quantity.unit.text else label, *cells

    symbol = Maths(wording.formulas(target))
    rows = [
        row(say("table.assumed", symbol=symbol), target, [each[0] for each in done]),
        *(row((wording.symbol_of(q),), q, [q.reading(each[1][q.name]) for each in done]) for q, _ in rule.chain),
        row(say("table.returned", symbol=symbol), target, [each[2] for each in done]),
    ]
    header = (say("table.pass"), *(((f"{count}",),) for count in range(1, len(done) + 1)))
    table = Table(header, tuple(rows), tuple("center" if column else "left" for column in range(len(header))))
    if method != "by_rows":
        return say(f"table.{method}", symbol=symbol), table
    first, second = (Maths(measure(number(rounded(each[0], places)), target.unit)) for each in done[:2])
    return say("table.by_rows", symbol=symbol, first=first, second=second), table


def _rows_around(rule: Iterated, target: Quantity, values: Values) -> list[float]:
    """The readings of the two rows between which the result lies, if a table is read at the result itself."""
    for _, formula in rule.chain:
        if isinstance(formula, LookUp) and formula.at == target and not formula.side:
            return sorted(target.reading(formula.by.numbers[row]) for row in formula.rows(values[target.name]))
    return []


def _gap(done: Pass) -> float:
    return done[2] - done[0]


def _secant(before: Pass, last: Pass) -> float:
    first, second = _gap(before), _gap(last)
    return last[0] - second * (last[0] - before[0]) / (second - first) if first != second else last[2]


def _starts(root: float, spacings: Sequence[str]) -> Iterator[float]:
    """Round numbers on either side of the root, such as one might guess without knowing it."""
    size = Decimal(repr(root or 1.0)).adjusted()
    for spacing in (float(Decimal(each).scaleb(size)) for each in spacings):
        ends = (math.ceil(root / spacing) - 1) * spacing, (math.floor(root / spacing) + 1) * spacing
        yield from (float(f"{each:.12g}") for each in sorted(ends, key=lambda each: abs(each - root)))
