"""Draws the pieces of a plot, given in the units of its data."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from derive.figures.geometry import XY
from derive.figures.labels import LINE_HEIGHT, label_beside, label_size
from derive.figures.picture import LabelText, Picture
from derive.figures.placement import Placer
from derive.figures.scales import Scale
from derive.figures.sketch import Sketch


class Chart:
    """Draws a plot piece by piece. Labels are placed last, those of points first, once all line work is known."""

    def __init__(self, across: Scale, up: Scale, schematic: bool) -> None:
        self._across, self._up, self._schematic = across, up, schematic
        self._sketch = Sketch()
        self._placer = Placer(self._sketch, across.length, up.length)
        self._point_labels: list[tuple[LabelText, Sequence[XY]]] = []
        self._line_labels: list[tuple[LabelText, Sequence[XY]]] = []

    def shade(self, start: float, end: float) -> None:
        self._sketch.rectangle((self._across(start), 0), (self._across(end), self._up.length), "shaded", "none")

    def fill(self, outline: Sequence[XY]) -> None:
        self._sketch.polygon(*map(self._on_page, outline), fill="fluid", style="none")

    def axes(self, x_label: LabelText, y_label: LabelText) -> None:
        if not self._schematic:
            _draw_numbered_axes(self._sketch, self._across, self._up, x_label, y_label)
            return
        for tip, text, side in (
            ((self._across.length + 5, 0.0), x_label, "e"),
            ((0.0, self._up.length + 4), y_label, "n"),
        ):
            self._sketch.axis((0, 0), tip)
            self._placer.avoid((0, 0), tip)
            self._placer.reserve(label_beside(tip, text, side, 1))

    def heading(self, start: float, end: float, text: LabelText) -> None:
        label = label_beside(((self._across(start) + self._across(end)) / 2, self._up.length), text, "n", 0.6)
        while not self._placer.is_vacant(label):
            label = replace(label, y=label.y + 1)
        self._placer.reserve(label)

    def divider(self, x: float, text: LabelText) -> None:
        self._rule((self._across(x), 0), (self._across(x), self._up.length), text, "s")

    def level(self, y: float, text: LabelText) -> None:
        self._rule((0, self._up(y)), (self._across.length, self._up(y)), text, "w")

    def curve(self, runs: Sequence[Sequence[XY]], text: LabelText, dashed: bool) -> None:
        lines = [list(map(self._on_page, run)) for run in runs]
        for line in lines:
            self._line(line, "dashed curve" if dashed else "curve")
        self._line_labels.append((text, max(lines, key=len)))

    def point(self, at: XY, text: LabelText, guides: bool) -> None:
        x, y = self._on_page(at)
        if guides:
            self._line([(0, y), (x, y), (x, 0)], "dotted")
        self._sketch.dot((x, y))
        self._placer.avoid((x, y))
        self._point_labels.append((text, [(x, y)]))

    def picture(self) -> Picture:
        for text, along in self._point_labels + self._line_labels:
            self._placer.label(text, along)
        return self._sketch.picture()

    def _rule(self, start: XY, end: XY, text: LabelText, side: str) -> None:
        self._line([start, end], "dashed")
        on_axis = label_beside(start, text, side, 1)
        if self._schematic and self._placer.is_vacant(on_axis):
            self._placer.reserve(on_axis)
        else:
            self._line_labels.append((text, [start, end]))

    def _line(self, points: Sequence[XY], style: str) -> None:
        self._sketch.line(*points, style=style)
        self._placer.avoid(*points)

    def _on_page(self, at: XY) -> XY:
        return self._across(at[0]), self._up(at[1])


def _draw_numbered_axes(sketch: Sketch, across: Scale, up: Scale, x_label: LabelText, y_label: LabelText) -> None:
    width, height = across.length, up.length
    x_numbers, y_numbers = across.tick_labels(), up.tick_labels()
    room = min((across(b) - across(a) for a, b in pairwise(across.ticks)), default=width)
    every = math.ceil((max((label_size(text)[0] for text in x_numbers), default=0) + 1) / room)
    for index, (x, text) in enumerate(zip(map(across, across.ticks), x_numbers, strict=True)):
        sketch.line((x, 0), (x, height), style="grid").line((x, 0), (x, -1), style="thin")
        sketch.label((x, -1), "" if index % every else text, "s", 0.9)
    for y, text in zip(map(up, up.ticks), y_numbers, strict=True):
        sketch.line((0, y), (width, y), style="grid").line((0, y), (-1, y), style="thin")
        sketch.label((-1, y), text, "w", 0.8)
    sketch.line((0, height), (0, 0), (width, 0))
    sketch.label((width / 2, -2.6 - LINE_HEIGHT), x_label, "s", 0)
    numbers_width = max((label_size(text)[0] for text in y_numbers), default=0)
    sketch.label((-3.2 - numbers_width, height / 2), y_label, "w", 0, upright=True)
