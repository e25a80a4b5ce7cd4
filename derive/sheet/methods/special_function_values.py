"""The values of the special functions in a line, which a student reads from a table."""

import math
from collections.abc import Iterator
from typing import Any

from derive.sheet.arithmetic.calculator import read_off, typed_in
from derive.sheet.arithmetic.numbers import MOST_DIGITS, number, places_for, rounded
from derive.sheet.arithmetic.substitution import rewritten
from derive.sheet.maths import notation as n
from derive.sheet.maths.special_notation import special_value


def with_table_values(numbers: n.Node, result: n.Node) -> n.Node | None:
    """The line with each special function replaced by its value, to as few digits as give the result.

    None if it has no such function, or is nothing but one.
    """
    if _is_tabulated(numbers) or not any(map(_is_tabulated, _calls_in(numbers))) or _read(numbers, 4) == numbers:
        return None
    total, place = read_off(result)
    lines = (_read(numbers, figures) for figures in range(4, MOST_DIGITS + 1))
    return next((line for line in lines if abs(typed_in(line, {}) - total) <= 0.6 * place), None)


def _calls_in(numbers: n.Node) -> Iterator[n.Node]:
    """The nodes that may be a special function. Few lines have one, and searching is cheaper than rewriting."""
    return (part for part in n.nodes_in(numbers) if isinstance(part, n.Call | n.Row))


def _is_tabulated(node: Any) -> bool:
    is_error_function = isinstance(node, n.Call) and node.function in (n.Word("erf"), n.Word("erfc"))
    return is_error_function or special_value(node, lambda _: 1.0) is not None


def _read(numbers: n.Node, figures: int) -> Any:
    def looked_up(part: Any) -> n.Node | None:
        if not (_is_tabulated(part) and math.isfinite(value := typed_in(part, {}))):
            return None
        shown = number(rounded(value, places_for(value, figures)))
        return n.Fenced(shown) if value < 0 or shown.exponent else shown

    return rewritten(numbers, looked_up)
