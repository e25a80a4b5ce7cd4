"""Checks what an author passes for a complex quantity, and lists the values that variants draw for it."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from derive.errors import ModelError
from derive.model.declaring import choices_of
from derive.model.phasors import Phasor, PhasorGiven, with_numbers_from
from derive.model.units.amounts import Amount

_MOST_OPTIONS = 100_000


def check_phasor(phasor: Phasor, options: Collection[str]) -> None:
    """Refuses what a phasor cannot have: `options` such as bounds, or a unit such as °C, dB or degrees."""
    if options:
        cause = f"{phasor.name} is complex, and takes no {min(options)}="
        raise ModelError(f"{cause}: bound a real number, as in p.require(Abs({phasor.name}) < ...)")
    if phasor.unit.offset or phasor.unit.is_level or phasor.unit.angle:
        raise ModelError(f"{phasor.name} is complex, and cannot be in {phasor.unit.text}")


def phasor_given(
    phasor: Phasor, value: Amount, vary: Sequence[Any] | None, choose: Iterable[Any] | None
) -> PhasorGiven:
    """A complex given with all the values that a variant may draw for it.

    One range in `vary` varies the first number that is written, and two ranges vary both. `choose` lists complete
    values.
    """
    amount = phasor.amount(value)
    if vary is not None and choose is not None:
        raise ModelError("give either choose=[values] or vary=, not both")
    if vary is None:
        options = [phasor.amount(each) for each in choose or ()]
        if amount.is_polar:  # a bare number is a magnitude
            options = [
                each
                if each.is_polar or each.second or each.number < 0
                else with_numbers_from(amount, [each.number], ())[0]
                for each in options
            ]
    else:
        is_imaginary = not amount.is_polar and not amount.number and bool(amount.second)
        ranges = vary if len(vary) == 2 else (None, vary) if is_imaginary else (vary, None)
        if not all(each is None or _is_range(each) for each in ranges):
            raise ModelError("vary= takes (lowest, highest, step), or one such for each of a phasor's two numbers")
        firsts, seconds = (choices_of(each, None) for each in ranges)
        if len(firsts) * len(seconds) > _MOST_OPTIONS:
            raise ModelError(f"vary= makes {len(firsts) * len(seconds)} values; the limit is {_MOST_OPTIONS}")
        options = with_numbers_from(amount, firsts, seconds)
    if any(each.is_polar and each.number < 0 for each in options):
        raise ModelError(
            f"the magnitude of {phasor.name} cannot be negative; to vary its angle, write vary=(None, (...))"
        )
    distinct = tuple(dict.fromkeys(options))
    return PhasorGiven(phasor, amount, tuple(each.number for each in distinct), options=distinct)


def _is_range(given: Any) -> bool:
    return isinstance(given, list | tuple) and len(given) == 3 and all(isinstance(x, int | float) for x in given)
