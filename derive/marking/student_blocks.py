"""One student's block in `marking.pdf`: the givens, and for each checkpoint its range and its typical wrong values."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from derive.check.hints.problem_slips import Kind
from derive.exam.recipe.tasks import Task
from derive.exam.variants import Variant
from derive.exam.variants.choices import LETTERS, Choices
from derive.marking.margins import Gap, Gaps
from derive.marking.reworking.routes import steps_behind
from derive.marking.reworking.slips import Slipped, is_far_fetched
from derive.marking.scheme import marked_parts
from derive.marking.slip_names import slip_name
from derive.model.quantities import Quantity, in_order
from derive.model.units.unit import ZERO_CELSIUS
from derive.render.text import maths as text_maths
from derive.sheet.arithmetic.numbers import number, rounded, usual_places
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.document import Inline, Line, Maths, Prose, Strong, Table
from derive.sheet.maths import notation as n
from derive.sheet.problem_sheet import ProblemSheet
from derive.solver.steps import Derivation

_SLIPS_IN_A_BLOCK = 16
_FEWEST_SLIPS, _MOST_SLIPS, _SLIPS_ON_THE_WAY = 3, 8, 3
_MOST_OF_A_KIND = 3
_FARTHEST_TEMPERATURE = 3
"""The highest wrong temperature that is listed, as a multiple of the right one in kelvins."""
_SPACE = "\N{NO-BREAK SPACE}"
_BETWEEN = ";\N{EN SPACE} "


class StudentBlocks:
    """Makes the blocks of the students who share a question, in the first language only, to keep them short."""

    def __init__(self, task: Task, derivation: Derivation, sheet: ProblemSheet) -> None:
        self._derivation, self._sheet, self._voice = derivation, sheet, sheet.wording.voice
        problem = derivation.problem
        self._marked = {result: part for part in marked_parts(task, derivation) for result in part.worths}
        found = [target for step in steps_behind(derivation, problem.asked) for target in step.targets]
        self._checkpoints = [each for each in problem.results if each in found or each in self._marked]
        self._checkpoints.sort(key=lambda each: found.index(each) if each in found else len(found))
        numbers = (each for each in found if isinstance(derivation.samples[0].get(each.name), float | complex))
        self._on_the_way = [each for each in numbers if each in problem.unknowns and each not in self._checkpoints]
        self._givens = in_order(problem[name] for name in problem.givens if sheet.wording.scope.has(problem[name]))
        self._symbols = {
            each: Maths(sheet.formulas(each)) for each in (*self._givens, *self._on_the_way, *self._checkpoints)
        }
        self._slips_shown = min(max(_SLIPS_IN_A_BLOCK // (len(self._marked) or 1), _FEWEST_SLIPS), _MOST_SLIPS)

    def block(self, variant: Variant, index: int, gaps: Gaps) -> Table:
        printed_numbers = PrintedNumbers(variant.solutions[index], self._sheet.formulas)
        who = " ".join(dict.fromkeys((variant.student.id, variant.student.name))).strip() if variant.student else ""
        whose: Line = (Strong(who), "\N{EM SPACE}") if who else ()
        caption: list[Line] = [(*whose, *self._values(self._givens, printed_numbers))]
        if self._on_the_way:
            caption.append(self._say("on_the_way", values=(self._values(self._on_the_way, printed_numbers),)))
        choices = variant.choices_in(index)
        rows = tuple(self._row(gaps[each], choices.get(each.name), printed_numbers) for each in self._checkpoints)
        return Table((), rows, ("left", "left", "left"), tuple(caption), compact=True)

    def _values(self, quantities: Iterable[Quantity], printed_numbers: PrintedNumbers) -> Line:
        line: list[Inline] = []
        for each in quantities:
            line += [self._symbols[each], f"{_SPACE}={_SPACE}{self._text(printed_numbers.usual_value(each))}{_BETWEEN}"]
        return (*line[:-1], str(line[-1]).removesuffix(_BETWEEN)) if line else ()

    def _row(self, gap: Gap, choices: Choices | None, printed_numbers: PrintedNumbers) -> tuple[Prose, ...]:
        result, part = gap.result, self._marked.get(gap.result)
        value = self._text(printed_numbers.usual_value(result))
        label = [f"({part.letter}){_SPACE}"] if part and part.letter else []
        right = (*label, self._symbols[result], f"{_SPACE}= ", Strong(value) if part else value)
        if choices and gap.takes_any_value:
            return (right,), ((Strong(", ".join(LETTERS[: len(choices.options)])),),), ((),)
        if choices:
            return (right,), ((Strong(choices.letter),),), (_listed(self._wrong_options(gap, choices)),)
        wrong = _likeliest(gap, self._slips_shown if part else _SLIPS_ON_THE_WAY)
        named = ((Strong(self._number(result, each.reading)), f":{_SPACE}", *self._name(each)) for each in wrong)
        return (right,), ((self._range(gap),),), (_listed(named),)

    def _wrong_options(self, gap: Gap, choices: Choices) -> Iterator[Line]:
        for index, option in enumerate(choices.options):
            if index != choices.right:
                slipped = gap.slip_behind(float(option))
                name = (f":{_SPACE}", *self._name(slipped)) if slipped else ()
                yield Strong(LETTERS[index]), f"{_SPACE}{self._text(number(option))}", *name

    def _range(self, gap: Gap) -> str:
        """The accepted range, rounded inwards so that every value within it is accepted."""
        middle, margin = gap.right.middle, gap.right.margin
        last = Decimal(1).scaleb(min(-usual_places(gap.result, gap.reading), margin.adjusted()))
        ends = (middle - margin).quantize(last, ROUND_CEILING), (middle + margin).quantize(last, ROUND_FLOOR)
        return f"{_SPACE}…{_SPACE}".join(self._text(number(each)) for each in ends)

    def _name(self, slipped: Slipped) -> Line:
        return slip_name(slipped.slip, self._derivation, self._sheet.wording)[0]

    def _number(self, result: Quantity, reading: float) -> str:
        return self._text(number(rounded(reading, min(usual_places(result, reading), 4 - _digits(reading)))))

    def _text(self, node: n.Node) -> str:
        """The node as plain text, which Typst sets many times faster than a formula."""
        return text_maths.maths(node, self._voice.decimal_comma).replace(" ", _SPACE)

    def _say(self, key: str, **fields: Prose) -> Line:
        return self._voice.say(f"marking.{key}", 0, **fields)[0]


def _digits(reading: float) -> int:
    """The number of digits before the decimal mark; zero or negative for a number below one."""
    return math.floor(math.log10(abs(reading))) + 1 if reading else 1


def _likeliest(gap: Gap, count: int) -> list[Slipped]:
    """The likeliest slips of several kinds, sorted by value for looking up.

    Each must differ from the others in three figures, unless it is a law's own slip.
    """
    kept: list[Slipped] = []
    kinds: Counter[object] = Counter()
    for each in gap.slipped:
        hint = each.slip.hint
        kind, most = (hint, 1) if hint.kind is Kind.LAW else (hint.kind, _MOST_OF_A_KIND)
        apart = 1e-6 if hint.kind is Kind.LAW else 0.003
        if kinds[kind] < most and _might_be_handed_in(each, gap):
            if not any(math.isclose(each.reading, other.reading, rel_tol=apart) for other in kept):
                kept.append(each)
                kinds[kind] += 1
            if len(kept) == count:
                break
    return sorted(kept, key=lambda each: each.reading)


def _might_be_handed_in(slipped: Slipped, gap: Gap) -> bool:
    if not slipped.is_possible or is_far_fetched(slipped.slip) or gap.accepts(slipped.reading):
        return False
    hottest = _FARTHEST_TEMPERATURE * (abs(gap.reading) + ZERO_CELSIUS)
    return not gap.result.is_temperature or abs(slipped.reading) < hottest


def _listed(items: Iterable[Line]) -> Line:
    return tuple(inline for index, item in enumerate(items) for inline in (_BETWEEN, *item)[not index :])
