"""The sentence that states the conversion factors which a solution uses."""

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
    # Keep one of the conversions that differ only by a prefix, such as 1 hp = 745.7 W and 1 hp = 0.7457 kW.
    distinct = {(old.text, f"{new.factor:.7e}".partition("e")[0]): (old, new) for old, new in reversed(said)}
    if lines := dict.fromkeys(_stated(*pair) for pair in said if pair in distinct.values()):
        equalities: list[Prose] = [((Maths(line),),) for line in lines]
        yield Paragraph(
            voice.say("conversions" if len(lines) > 1 else "conversion", equalities=joined(equalities, "; "))
        )


def _without_common_units(old: Unit, new: Unit) -> tuple[Unit, Unit]:
    """Drops a denominator that both units share, so Btu/lb to ft·lbf/lb is stated as 1 Btu = 778.2 ft·lbf."""
    (old_top, _, old_bottom), (new_top, _, new_bottom) = (each.text.partition("/") for each in (old, new))
    is_same_below = set(old_bottom.strip("()").split("*")) == set(new_bottom.strip("()").split("*"))
    if not (old_bottom and is_same_below) or "1" in (old_top, new_top) or "(" in old_top + new_top:
        return old, new
    return parse_unit(old_top), replace(parse_unit(new_top), factor=new.factor)


def _stated(old: Unit, new: Unit) -> n.Node:
    """The conversion as an equality with the number that the line shows: 1 ft = 12 in for both · 12 and /12."""
    factor, divides = shorter_way(new.factor)
    one, many = (new, old) if divides else (old, new)
    return n.equals(measure(n.Num("1"), one), measure(factor, many))
