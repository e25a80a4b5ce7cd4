"""Shares the page's width among a table's columns, in the same way for both PDF engines."""

from dataclasses import dataclass

from derive.render.breaking import COLUMN_WIDTH, TEXT_WIDTH
from derive.render.extent import text_width, width
from derive.render.prose import WORD_BREAK, wrappable
from derive.sheet.document import Cite, Line, Maths, Prose, Table

PADDING = 1.0
"""The padding of a cell, both sides together, in em."""
_BOLD = 1.15
_LINES_KEPT_TOGETHER = 18


@dataclass(frozen=True)
class Columns:
    shares: tuple[float, ...]
    """Each column's share of the text width, padding included."""
    scale: float
    """The scale of the font: under 1 if the table does not fit even with every cell wrapped."""


def columns(table: Table) -> Columns:
    least, most = [], []
    for index, title in enumerate(table.header or [()] * len(table.align)):
        spans = [_span(line, _BOLD) for line in title] + [_span(line, 1) for row in table.rows for line in row[index]]
        least.append(max((word for word, _ in spans), default=0) + PADDING + 0.2)
        most.append(max((whole for _, whole in spans), default=0) + PADDING + 0.5)
    room = max(TEXT_WIDTH * 0.995, sum(least))
    stretch = min(1.0, (room - sum(least)) / (sum(most) - sum(least)))
    shares = (0.995 * (low + stretch * (high - low)) / room for low, high in zip(least, most, strict=True))
    return Columns(tuple(shares), TEXT_WIDTH * 0.995 / room)


def unwrapped_widths(table: Table) -> list[float]:
    """The width in em that each column but the last needs to keep its cells on one line."""
    cells = list(zip(*table.rows, strict=True))[:-1]
    return [max((_span(line, 1)[1] for cell in column for line in cell), default=0) for column in cells]


def is_long(table: Table) -> bool:
    """Whether the table is long enough to be split across pages."""
    lines = sum(max(map(_lines, row)) for row in table.rows[: _LINES_KEPT_TOGETHER + 1])
    return lines > _LINES_KEPT_TOGETHER


def _lines(cell: Prose) -> int:
    return sum(1 + int(_span(line, 1)[1] / COLUMN_WIDTH) for line in cell) or 1


def _span(line: Line, weight: float) -> tuple[float, float]:
    """The width of the line's widest unbreakable part, and of all of it."""
    widest = whole = 0.0
    for inline in line:
        if isinstance(inline, Maths):
            size = width(inline.node)
            widest, whole = max(widest, min(size, COLUMN_WIDTH + 0.5)), whole + size
            continue
        text = inline if isinstance(inline, str) else f"({inline.tag})" if isinstance(inline, Cite) else inline.text
        factor = weight if isinstance(inline, str) else _BOLD
        words = wrappable(text).replace(WORD_BREAK, " ").split(" ")
        widest, whole = max(widest, factor * max(map(text_width, words))), whole + factor * text_width(text)
    return widest, whole
