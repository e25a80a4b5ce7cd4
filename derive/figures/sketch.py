"""The marks of a technical drawing: arrows, dimensions, leaders, angles and walls."""

import math
from collections.abc import Callable
from typing import Self

from derive.figures.canvas import STYLES, Canvas
from derive.figures.geometry import XY, between, heading, polar
from derive.figures.labels import Notes, side_towards
from derive.figures.picture import Picture

Extra = Callable[["Sketch"], object] | None
"""A function that draws more on a ready-made part, in the part's own coordinates."""

_HEAD_LENGTH = 1.9


class Sketch(Canvas):
    """A canvas with annotations. Where `side` is left out, the label takes the side that suits the mark."""

    def dot(self, at: XY, label: Notes = "", side: str = "ne", hollow: bool = False) -> Self:
        return self.circle(at, 0.55, "white" if hollow else "black").label(at, label, side, 1.4)

    def arrow(self, start: XY, end: XY, label: Notes = "", side: str = "", style: str = "solid") -> Self:
        """An arrow. The label stands beyond its tip, or beside its middle if a `side` is given."""
        angle = heading(start, end)
        self.line(start, polar(end, -_HEAD_LENGTH / 2, angle), style=style)._head(end, angle, style)
        return self.label(between(start, end), label, side) if side else self.label(end, label, side_towards(angle))

    def axis(self, start: XY, end: XY, label: Notes = "", origin: Notes = "") -> Self:
        """A thin arrow for a coordinate. `origin` labels a tick at its start."""
        if origin:
            angle = heading(start, end)
            self.line(polar(start, 1, angle + 90), polar(start, 1, angle - 90), style="thin")
            self.label(start, origin, side_towards(angle + 180))
        return self.arrow(start, end, label, style="thin")

    def flow(
        self, start: XY, end: XY, label: Notes = "", count: int = 3, spacing: float = 2.5, style: str = "cold"
    ) -> Self:
        """Parallel arrows centred on the line from `start` to `end`, with the label behind their tails."""
        angle = heading(start, end)
        for index in range(count):
            shift = (index - (count - 1) / 2) * spacing
            self.arrow(polar(start, shift, angle + 90), polar(end, shift, angle + 90), style=style)
        return self.label(start, label, side_towards(angle + 180))

    def radiation(self, start: XY, end: XY, label: Notes = "", side: str = "", style: str = "hot") -> Self:
        """A wavy arrow, labelled as `arrow` is."""
        angle, wavy = heading(start, end), max(math.dist(start, end) - 1.5 * _HEAD_LENGTH, 0)
        steps = 16 * max(1, round(wavy / 2.8))
        wave = [
            polar(polar(start, wavy * step / steps, angle), 0.55 * math.sin(step * math.pi / 8), angle + 90)
            for step in range(steps + 1)
        ]
        self.line(*wave, style=style).arrow(wave[-1], end, "" if side else label, style=style)
        return self.label(between(start, end), label, side, 1.5) if side else self

    def dimension(self, start: XY, end: XY, label: Notes, offset: float = 0, side: str = "") -> Self:
        """A dimension line, `offset` to the left of the direction from `start` to `end` (above, if that runs right)."""
        angle = heading(start, end)
        outwards = angle + math.copysign(90, offset)
        ends = [polar(point, abs(offset), outwards) for point in (start, end)]
        if offset:
            for point, tip in zip((start, end), ends, strict=True):
                self.line(polar(point, 0.6, outwards), polar(tip, 1, outwards), style="thin")
        # Where the arrowheads do not fit between the ends, they point at them from outside.
        tight = math.dist(start, end) < 2.6 * _HEAD_LENGTH
        self.line(polar(ends[0], -3.2 * tight, angle), polar(ends[1], 3.2 * tight, angle), style="thin")
        self._head(ends[0], angle + 180 * (not tight), "thin")._head(ends[1], angle + 180 * tight, "thin")
        return self.label(between(ends[0], ends[1]), label, side or side_towards(outwards), 1.1)

    def leader(self, target: XY, at: XY, label: Notes, side: str = "") -> Self:
        """A thin line from a small dot on `target` to a label at `at`."""
        self.line(target, at, style="thin").circle(target, 0.3, "black", "none")
        return self.label(at, label, side or side_towards(heading(target, at)), 0.6)

    def angle(self, vertex: XY, first: XY, second: XY, label: Notes, radius: float = 7) -> Self:
        """Marks the smaller angle between the directions from `vertex` to two points."""
        start = heading(vertex, first)
        sweep = (heading(vertex, second) - start + 180) % 360 - 180
        self.arc(vertex, radius, start, start + sweep, "thin")
        return self.label(polar(vertex, radius + 2.6, start + sweep / 2), label)

    def wall(self, start: XY, end: XY, depth: float = 2) -> Self:
        """An adiabatic or fixed surface, hatched on the right of the direction from `start` to `end`."""
        angle = heading(start, end)
        behind = [polar(point, depth, angle - 90) for point in (end, start)]
        # Hatching at 45 degrees would run along a wall that slopes the same way.
        fill = "insulation" if abs(angle % 180 - 45) < 20 else "hatched"
        return self.polygon(start, end, *behind, fill=fill, style="none").line(start, end, style="thick")

    def finished(self, extra: Extra) -> Picture:
        if extra:
            extra(self)
        return self.picture()

    def _head(self, tip: XY, angle: float, style: str) -> Self:
        stroke = STYLES[style]
        base, half_width = polar(tip, -_HEAD_LENGTH, angle), 0.25 + stroke.width
        barbs = [polar(base, half_width, angle + turn) for turn in (90, -90)]
        return self._add([[tip, *barbs]], STYLES["none"], stroke.colour, closed=True)
