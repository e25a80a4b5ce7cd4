"""Says where the factors come from that a solution's numbers are multiplied by."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from derive.model.units.unit import Unit, parse_unit
from derive.sheet.arithmetic.calculation import Calculation
from derive.sheet.arithmetic.line_units import needs_saying
from derive.sheet.arithmetic.numbers import measure, shorter_way
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.document import Maths, Paragraph, Prose
from derive.sheet.maths import notation as n
from derive.sheet.voice import Voice, joined


def conversions_used(
    printed_numbers: PrintedNumbers, calculations: Iterable[Calculation], voice: Voice
) -> Iterator[Paragraph]:
    pairs = (pair for calculation in calculations for pair in printed_numbers.conversions(calculation))
    said = [_without_common_units(old, new) for old, new in pairs if new.factor != 1 and needs_saying(old, new)]
    # 1 hp = 745.7 W says 1 hp = 0.7457 kW too.
    distinct = {(old.text, f"{new.factor:.7e}".partition("e")[0]): (old, new) for old, new in reversed(said)}
    if lines := dict.fromkeys(_stated(*pair) for pair in said if pair in distinct.values()):
        equalities: list[Prose] = [((Maths(line),),) for line in lines]
        yield Paragraph(
            voice.say("conversions" if len(lines) > 1 else "conversion", equalities=joined(equalities, "; "))
        )


def _without_common_units(old: Unit, new: Unit) -> tuple[Unit, Unit]:
    """1 Btu = 778.2 ft·lbf, and not the same for each pound."""
    (old_top, _, old_bottom), (new_top, _, new_bottom) = (each.text.partition("/") for each in (old, new))
    is_same_below = set(old_bottom.strip("()").split("*")) == set(new_bottom.strip("()").split("*"))
    if not (old_bottom and is_same_below) or "1" in (old_top, new_top) or "(" in old_top + new_top:
        return old, new
    return parse_unit(old_top), replace(parse_unit(new_top), factor=new.factor)


def _stated(old: Unit, new: Unit) -> n.Node:
    """The way round in which the line has it: 1 ft = 12 in, whether it multiplies or divides."""
    factor, divides = shorter_way(new.factor)
    one, many = (new, old) if divides else (old, new)
    return n.equals(measure(n.Num("1"), one), measure(factor, many))
