"""Judges one answer. One that can be read in two ways, of which only one is right, is left to the teacher."""

import math
from dataclasses import dataclass, replace

from derive.exam.variants.choices import Choices
from derive.marking.answers.cells import Typed, UnreadableCellError, is_blank, number_in, option_in
from derive.marking.answers.columns import Answer
from derive.marking.answers.table import Cell
from derive.marking.grading.marks import ResultMark, Verdict
from derive.marking.margins import Gap
from derive.marking.remarks import Remarks, shortened
from derive.model.phasors import PhasorPart
from derive.model.units.amounts import Amount, decimal
from derive.model.units.unit import parse_unit


@dataclass(frozen=True)
class Judge:
    decimal_marks: frozenset[str]
    """The decimal marks that the table's answers clearly use."""
    decimal_comma: bool
    """Whether the exam's language has a decimal comma."""
    remarks: Remarks

    def judged(self, cell: Cell | None, gap: Gap, choices: Choices | None, student: str) -> ResultMark:
        if cell is None:
            return ResultMark(gap, Verdict.UNMARKED)
        mark = ResultMark(gap, Verdict.BLANK, row=cell.row, is_choice=bool(choices))
        if is_blank(cell.text):
            return mark
        mark.text, doubt = shortened(cell.text), ""
        try:
            if choices and (option := option_in(cell.text, len(choices.options))) is not None:
                reading = float(choices.options[option])
                mark.typed, is_right = Typed(reading, 5e-4 * abs(reading)), option == choices.right
                is_right = is_right or gap.takes_any_value
            else:
                mark.typed, doubt = self._number(cell, gap)
                is_right = gap.accepts(mark.typed.reading) and not mark.typed.has_wrong_unit
                if choices and _may_count_the_options(cell.text, choices):
                    raise UnreadableCellError("no_option")
            mark.verdict = Verdict.CORRECT if is_right else Verdict.WRONG
        except UnreadableCellError as error:
            mark.verdict, doubt = Verdict.UNREADABLE, str(error)
        if doubt:
            unit = gap.result.unit.printed or "1"
            self.remarks.add(
                doubt, cell.row, student=student, column=shortened(cell.heading), text=mark.text, unit=unit
            )
        return mark

    def _number(self, cell: Cell, gap: Gap) -> tuple[Typed, str]:
        """The cell's number, and the key of a remark if it is wrong in a way that the teacher may forgive."""
        assert isinstance(cell.meaning, Answer)
        if cell.is_spoilt:
            raise UnreadableCellError("spoilt")
        typed, doubt = self._likelier_reading(number_in(cell.text, gap.result, cell.meaning.unit, cell.is_exact), gap)
        if isinstance(gap.result, PhasorPart) and gap.result.is_angle:
            typed = replace(typed, reading=gap.reading + math.remainder(typed.reading - gap.reading, 360))
        is_right = gap.accepts(typed.reading)
        if typed.has_wrong_unit and is_right:
            raise UnreadableCellError("right_but_unit")
        if typed.is_doubtful and not is_right:
            raise UnreadableCellError("unreadable")
        if typed.has_wrong_unit or is_right or doubt:
            return typed, "wrong_unit" if typed.has_wrong_unit else doubt
        if not typed.has_unit and _is_right_in_another_unit(typed.reading, gap):
            return typed, "other_unit"
        return typed, "within_rounding" if abs(typed.reading - gap.reading) <= gap.floor * (1 + 1e-9) else ""

    def _likelier_reading(self, typed: Typed, gap: Gap) -> tuple[Typed, str]:
        """Chooses how to read a number such as 1,234, and gives the key of any remark.

        A comma groups thousands only where neither the language nor any other answer has a decimal comma.
        """
        if typed.either_way is None:
            return typed, ""
        (mark, grouped), plain = typed.either_way, replace(typed, either_way=None)
        is_grouped = mark == "," and not self.decimal_comma and mark not in self.decimal_marks
        likelier, other = (grouped, plain) if is_grouped else (plain, grouped)
        if gap.accepts(likelier.reading):
            return likelier, ""
        if gap.accepts(other.reading):
            raise UnreadableCellError("ambiguous")
        if self.decimal_marks == {mark} or (mark == "." and not self.decimal_comma):
            return likelier, ""
        return min(likelier, other, key=lambda each: _ratio(each.reading, gap.reading)), "wrong_either_way"


def _may_count_the_options(text: str, choices: Choices) -> bool:
    """Whether the text may be an option's position, as `3` for the third, since it is no option's value."""
    places = {str(place): place for place in range(1, len(choices.options) + 1)}
    place = places.get(text.strip("().' "))
    return place is not None and not any(math.isclose(place, each, rel_tol=0.01) for each in choices.options)


def _ratio(first: float, second: float) -> float:
    return abs(math.log(abs(first / second))) if first and second else math.inf


def _is_right_in_another_unit(reading: float, gap: Gap) -> bool:
    """Whether the bare number would be right in SI, or on another temperature scale, or in per cent for a ratio."""
    result = gap.result
    if result.is_temperature:
        # °F and °R are tried only where the paper counts in them.
        scales = map(parse_unit, ("degC", "K") if result.unit.factor == 1 else ("degC", "K", "degF", "degR"))
        return any(gap.accepts(result.reading(result.value_of(Amount(decimal(reading), each)))) for each in scales)
    if not result.unit.text:
        return gap.accepts(reading / 100)
    return result.unit.factor != 1 and gap.accepts(reading / result.unit.factor)
