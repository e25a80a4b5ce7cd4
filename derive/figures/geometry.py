"""Plane geometry in millimetres, with y upwards and angles in degrees."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

XY = tuple[float, float]


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )

    def corners(self) -> tuple[XY, XY]:
        return (self.left, self.bottom), (self.right, self.top)


def bounds(points: Sequence[XY]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def polar(origin: XY, distance: float, angle: float) -> XY:
    """The point at `distance` from `origin`, `angle` degrees anticlockwise from the x axis."""
    return origin[0] + distance * math.cos(math.radians(angle)), origin[1] + distance * math.sin(math.radians(angle))


def between(start: XY, end: XY, share: float = 0.5) -> XY:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def heading(start: XY, end: XY) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def oblique(x: float, y: float, z: float) -> XY:
    """Where a point in space is drawn: x comes towards the reader at half length, y goes right and z up."""
    return polar((y, z), x / 2, 220)


def arc_points(centre: XY, radii: XY, start: float, end: float) -> list[XY]:
    # Chords this short stray from the arc by about 0.005 mm.
    steps = max(2, math.ceil(math.radians(abs(end - start)) * 5 * math.sqrt(max(map(abs, radii)))))
    angles = (math.radians(start + (end - start) * step / steps) for step in range(steps + 1))
    return [(centre[0] + radii[0] * math.cos(angle), centre[1] + radii[1] * math.sin(angle)) for angle in angles]


def hatch_lines(outline: Sequence[XY], angle: float, spacing: float) -> Iterator[tuple[XY, XY]]:
    """The parts of evenly spaced parallel lines that lie inside a closed outline."""
    cos, sin = polar((0, 0), 1, angle)
    turned = [(x * cos + y * sin, y * cos - x * sin) for x, y in outline]
    edges = list(zip(turned, [*turned[1:], turned[0]], strict=True))
    box = bounds(turned)
    for row in range(math.ceil(box.bottom / spacing), math.floor(box.top / spacing) + 1):
        v = row * spacing
        crossings = sorted(between(a, b, (v - a[1]) / (b[1] - a[1]))[0] for a, b in edges if (a[1] < v) != (b[1] < v))
        ends = [(u * cos - v * sin, u * sin + v * cos) for u in crossings]
        yield from zip(ends[::2], ends[1::2], strict=True)
