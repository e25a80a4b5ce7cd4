"""A phasor may be typed whole, as `3+4j A` or `5∠53.1°`, in the column of its magnitude."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import replace

from derive.errors import DeriveError
from derive.marking.answers.columns import Answer, Meaning
from derive.marking.answers.table import Cell
from derive.model.phasors import PhasorPart
from derive.model.quantities import Quantity
from derive.model.units.complex_amounts import parse_complex


def cell_for(cells: Mapping[Meaning, Cell], problem: int, result: Quantity) -> Cell | None:
    """The cell that answers this result. For a phasor typed whole, a cell made of its magnitude or its angle."""
    own = cells.get(Answer(problem, result, result.unit))
    if not isinstance(result, PhasorPart) or (result.is_angle and own and own.text):
        return own
    whole = cells.get(Answer(problem, result.phasor.magnitude, result.unit))
    if whole is None or not isinstance(whole.meaning, Answer):
        return own
    try:
        amount = parse_complex(whole.text.removeprefix("'"), whole.meaning.unit)
    except DeriveError:
        return own
    if amount is None:
        return own
    size, angle = cmath.polar(complex(amount))
    text = f"{math.degrees(angle):.4g}°" if result.is_angle else f"{size:.4g} {amount.unit.text}".strip()
    return replace(whole, text=text, meaning=Answer(problem, result, result.unit), is_exact=True)
