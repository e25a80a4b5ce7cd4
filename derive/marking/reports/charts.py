"""The report's bar charts."""

from collections.abc import Sequence

from derive.figures.canvas import Canvas
from derive.sheet.document import Figure, PlacedLabel, Prose

_LENGTH, _HEIGHT = 120.0, 32.0
_ROW, _BAR = 5.5, 3.8


def histogram(counts: Sequence[int], edges: Sequence[str], caption: Prose) -> Figure:
    """A histogram. `edges` labels the bins' boundaries, so it has one more item than `counts`."""
    canvas, width = Canvas(), _LENGTH / len(counts)
    for index, count in enumerate(counts):
        if count:
            top = _HEIGHT * count / max(counts)
            canvas.rectangle((index * width, 0), ((index + 1) * width, top), fill="fluid", style="thin")
            canvas.label(((index + 0.5) * width, top), str(count), "n", 0.6)
    canvas.line((0, 0), (_LENGTH, 0))
    for index, edge in enumerate(edges):
        canvas.line((index * width, 0), (index * width, -1), style="thin").label((index * width, -1), edge, "s", 0.8)
    return _figure(canvas, caption)


def bars(rows: Sequence[tuple[str, float, str]], caption: Prose, is_share: bool = False) -> Figure:
    """A bar chart. A row is a label, a length from 0 to 1 and a closing text. A share is drawn within its whole."""
    canvas = Canvas()
    for index, (label, length, text) in enumerate(rows):
        y = -index * _ROW
        if is_share:
            canvas.rectangle((0, y), (_LENGTH, y + _BAR), style="grid")
        if length:
            canvas.rectangle((0, y), (_LENGTH * length, y + _BAR), fill="fluid", style="thin")
        canvas.label((0, y + _BAR / 2), label, "w", 1.5)
        canvas.label((_LENGTH * (1 if is_share else length), y + _BAR / 2), text, "e", 1.5)
    return _figure(canvas, caption)


def _figure(canvas: Canvas, caption: Prose) -> Figure:
    picture = canvas.picture()
    labels = tuple(PlacedLabel(each.x, each.y, ((str(each.text),),), each.anchor) for each in picture.labels)
    return Figure(picture.svg, picture.width, picture.height, labels, caption)
