"""Lines, shapes and labels, written as an SVG that fits its content."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Self, TypeVar

from derive.errors import DeriveError, suggestion
from derive.figures.geometry import XY, Box, arc_points, bounds, hatch_lines
from derive.figures.labels import Notes, label_box, stack_beside
from derive.figures.picture import Label, Picture

MAX_WIDTH = 150.0
_MARGIN = 0.6
_Named = TypeVar("_Named")


@dataclass(frozen=True)
class Stroke:
    width: float
    colour: str = "#000"
    dashes: str = ""


@dataclass(frozen=True)
class Fill:
    colour: str
    hatch_angles: tuple[float, ...] = ()
    hatch_spacing: float = 1.6
    hatch: Stroke = Stroke(0.12, "#555")


STYLES = {
    "solid": Stroke(0.25),
    "thin": Stroke(0.15),
    "thick": Stroke(0.45),
    "dashed": Stroke(0.18, dashes="1.2 0.9"),
    "dotted": Stroke(0.22, dashes="0.01 0.7"),
    "axis": Stroke(0.15, dashes="3.5 0.9 0.3 0.9"),
    "grid": Stroke(0.1, "#d4d4d4"),
    "hot": Stroke(0.35, "#b03020"),
    "cold": Stroke(0.35, "#1f4e8c"),
    "curve": Stroke(0.42, "#1f4e8c"),
    "dashed curve": Stroke(0.38, "#b03020", "1.8 1.1"),
    "none": Stroke(0, "none"),
}
FILLS = {
    "none": Fill("none"),
    "white": Fill("#fff"),
    "black": Fill("#000"),
    "shaded": Fill("#ededed"),
    "dark": Fill("#8c8c8c"),
    "grey": Fill("#b0b0b0"),
    "metal": Fill("#cdcdcd"),
    "heated": Fill("#f3d5c4"),
    "fluid": Fill("#e3eef8"),
    "hatched": Fill("#fff", (45,), 1.3),
    "insulation": Fill("#fff", (45, 135)),
    "soil": Fill("#f3efe6", (32,), 1.4, Stroke(0.3, "#777", "0.01 1.9")),
}


class Canvas:
    """Millimetres, y upwards. A later shape covers an earlier one, and every call returns the canvas."""

    def __init__(self) -> None:
        self._paths: list[str] = []
        self._corners: list[XY] = []
        self._labels: list[Label] = []

    def line(self, *points: XY, style: str = "solid") -> Self:
        return self._add([points], _named(STYLES, style, "style"))

    def polygon(self, *points: XY, fill: str = "none", style: str = "solid") -> Self:
        paint, stroke = _named(FILLS, fill, "fill"), _named(STYLES, style, "style")
        if not paint.hatch_angles:
            return self._add([points], stroke, paint.colour, closed=True)
        self._add([points], STYLES["none"], paint.colour, closed=True)
        for angle in paint.hatch_angles:
            self._add(hatch_lines(points, angle, paint.hatch_spacing), paint.hatch)
        return self._add([points], stroke, closed=True)

    def rectangle(self, corner: XY, opposite: XY, fill: str = "none", style: str = "solid") -> Self:
        (x0, y0), (x1, y1) = corner, opposite
        return self.polygon((x0, y0), (x1, y0), (x1, y1), (x0, y1), fill=fill, style=style)

    def circle(self, centre: XY, radius: float, fill: str = "none", style: str = "solid") -> Self:
        return self.ellipse(centre, (radius, radius), fill, style)

    def ellipse(self, centre: XY, radii: XY, fill: str = "none", style: str = "solid") -> Self:
        return self.polygon(*arc_points(centre, radii, 0, 360)[:-1], fill=fill, style=style)

    def arc(self, centre: XY, radius: float | XY, start: float, end: float, style: str = "solid") -> Self:
        """From the angle `start` to `end`, in degrees; two radii give part of an ellipse."""
        radii = radius if isinstance(radius, tuple) else (radius, radius)
        return self.line(*arc_points(centre, radii, start, end), style=style)

    def label(
        self, at: XY, text: Notes, side: str = "c", gap: float = 1, upright: bool = False, clear: bool = False
    ) -> Self:
        """Text on a compass side of a point (`n`, `ne`, ... or `c`). `clear` blanks the line work under it."""
        for label in stack_beside(at, text, side, gap, upright):
            if clear:
                self.rectangle(*label_box(label).grown(0.3).corners(), fill="white", style="none")
            self.place(label)
        return self

    def place(self, label: Label) -> Self:
        if label.text:
            _require_finite([(label.x, label.y)])
            self._labels.append(label)
        return self

    def extent(self) -> Box:
        """The box around all that is drawn so far, labels included."""
        return self._extent(1)

    def picture(self) -> Picture:
        """The drawing cropped to its content. Line work wider than the page shrinks; labels keep their size."""
        if not self._corners and not self._labels:
            raise DeriveError("the figure is empty")
        for scale in (0.98**step for step in range(100)):
            box = self._extent(scale).grown(_MARGIN)
            if box.right - box.left <= MAX_WIDTH:
                return self._cropped(box, scale)
        raise DeriveError(f"the figure does not fit into {MAX_WIDTH:g} mm; shorten its labels or draw it smaller")

    def _scaled_labels(self, scale: float) -> list[Label]:
        if scale == 1:
            return self._labels
        return [replace(label, x=label.x * scale, y=label.y * scale) for label in self._labels]

    def _extent(self, scale: float) -> Box:
        corners = [corner for label in self._scaled_labels(scale) for corner in label_box(label).corners()]
        return bounds(corners + [(x * scale, y * scale) for x, y in self._corners])

    def _cropped(self, box: Box, scale: float) -> Picture:
        labels = self._scaled_labels(scale)
        transform = f"matrix({scale:.5g} 0 0 {-scale:.5g} {number(-box.left)} {number(box.top)})"
        body = f'<g transform="{transform}" stroke-linecap="round" stroke-linejoin="round">{"".join(self._paths)}</g>'
        placed = [replace(label, x=round(label.x - box.left, 2), y=round(box.top - label.y, 2)) for label in labels]
        return framed(body, box.right - box.left, box.top - box.bottom, placed)

    def _add(self, runs: Iterable[Sequence[XY]], stroke: Stroke, fill: str = "none", closed: bool = False) -> Self:
        outline = ""
        for run in filter(None, runs):
            _require_finite(run)
            self._corners += bounds(run).corners()
            outline += "M" + "L".join([f"{number(x)} {number(y)}" for x, y in run]) + "Z" * closed
        if outline:
            dashes = f' stroke-dasharray="{stroke.dashes}"' if stroke.dashes else ""
            paint = f'fill="{fill}" stroke="{stroke.colour}" stroke-width="{stroke.width:g}"{dashes}'
            self._paths.append(f'<path d="{outline}" {paint}/>\n')
        return self


def framed(body: str, width: float, height: float, labels: Iterable[Label]) -> Picture:
    """A picture from SVG elements whose unit is the millimetre."""
    across, down = number(width), number(height)
    size = f'width="{across}mm" height="{down}mm" viewBox="0 0 {across} {down}"'
    return Picture(
        f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{body}</svg>', float(across), float(down), (*labels,)
    )


def number(value: float) -> str:
    # Adding zero turns -0.0 into 0.0.
    return f"{round(value, 2) + 0.0:g}"


def _require_finite(points: Sequence[XY]) -> None:
    if not all(math.isfinite(x) and math.isfinite(y) for x, y in points):
        raise DeriveError("a point of the figure is not a finite number")


def _named(table: Mapping[str, _Named], name: str, kind: str) -> _Named:
    if name not in table:
        raise DeriveError(f"a figure has the unknown {kind} '{name}'{suggestion(name, table)}")
    return table[name]
