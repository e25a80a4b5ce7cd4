"""The value of each term of a sum, which shows how much each effect contributes."""

import math
from decimal import Decimal

from derive.sheet.arithmetic.calculator import read_off, typed_in
from derive.sheet.arithmetic.numbers import MOST_DIGITS, number, rounded
from derive.sheet.maths import notation as n

_LEAST_FIGURES = 2


def with_term_values(numbers: n.Node, result: n.Node) -> n.Node | None:
    """The sum with each term worked out. None unless two terms need working and short numbers add up to the result."""
    if isinstance(numbers, n.Fenced) and numbers.kind in ("floor", "ceil"):
        return _before_rounding(numbers)
    if not isinstance(numbers, n.Sum) or sum(not isinstance(term, n.Num) for _, term in numbers.terms) < 2:
        return None
    total, place = read_off(result)
    values = [typed_in(term, {}) * (1 if sign == "+" else -1) for sign, term in numbers.terms]
    if not all(map(math.isfinite, values)):
        return None
    first = -Decimal(f"{place:.0e}").adjusted()
    for places in range(first, first + 3):
        shown = [rounded(each, places) for each in values]
        exact = [abs(float(each) - value) < 1e-6 * place for each, value in zip(shown, values, strict=True)]
        shown = [each.normalize() if is_exact else each for each, is_exact in zip(shown, exact, strict=True)]
        figures = [len(each.as_tuple().digits) for each in shown]
        is_telling = all(is_exact or count >= _LEAST_FIGURES for count, is_exact in zip(figures, exact, strict=True))
        if is_telling and max(figures) < MOST_DIGITS and abs(float(sum(shown)) - total) < 0.49 * place:
            return n.Sum(tuple(("-" if each < 0 else "+", number(abs(each))) for each in shown))
    return None


def _before_rounding(numbers: n.Fenced) -> n.Node | None:
    """The value inside a floor or ceiling, as ⌊4.46⌋. None if two decimal places would change the result."""
    value = typed_in(numbers.inner, {})
    shown = n.Fenced(number(rounded(value, 2)), numbers.kind) if math.isfinite(value) else None
    return shown if shown and shown != numbers and typed_in(shown, {}) == typed_in(numbers, {}) else None
