"""Several pictures as the panels of one figure."""

from collections.abc import Sequence
from dataclasses import replace

from derive.errors import DeriveError
from derive.figures.canvas import MAX_WIDTH, framed, number
from derive.figures.labels import label_size
from derive.figures.picture import Label, LabelText, Picture

_ROW_GAP = 4


def beside(pictures: Sequence[Picture], labels: Sequence[LabelText] = (), gap: float = 8) -> Picture:
    """Panels side by side, each above its label. Those that do not fit across the page start a new row."""
    if not pictures or len(labels) not in (0, len(pictures)):
        raise DeriveError("a figure of panels needs at least one picture, and either no labels or one for each")
    rows: list[list[tuple[Picture, LabelText]]] = [[]]
    for panel in zip(pictures, labels or [""] * len(pictures), strict=True):
        if rows[-1] and _row_width([*rows[-1], panel], gap) > MAX_WIDTH:
            rows.append([])
        rows[-1].append(panel)
    width = max(_row_width(row, gap) for row in rows)
    body, placed, top = "", list[Label](), 0.0
    for row in rows:
        left, height = (width - _row_width(row, gap)) / 2, max(picture.height for picture, _ in row)
        for picture, text in row:
            room = _row_width([(picture, text)], gap)
            x, y = left + (room - picture.width) / 2, top + (height - picture.height) / 2
            elements = picture.svg.partition(">")[2].removesuffix("</svg>")
            body += f'<g transform="translate({number(x)} {number(y)})">{elements}</g>'
            placed += [replace(label, x=label.x + x, y=label.y + y) for label in picture.labels]
            if text:
                placed.append(Label(left + room / 2, top + height + 1, text, (0.5, 0)))
            left += room + gap
        top += height + 1.5 + max(label_size(text)[1] for _, text in row) + _ROW_GAP
    return framed(body, width, top - _ROW_GAP, placed)


def _row_width(row: Sequence[tuple[Picture, LabelText]], gap: float) -> float:
    return sum(max(picture.width, label_size(text)[0]) + gap for picture, text in row) - gap
