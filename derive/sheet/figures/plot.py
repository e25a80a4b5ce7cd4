"""Plots of curves, with marked points, levels and zones."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from derive.errors import DeriveError
from derive.sheet.figures.geometry import XY
from derive.sheet.figures.labels import LINE_HEIGHT, label_beside, label_size
from derive.sheet.figures.picture import LabelText, Picture
from derive.sheet.figures.scales import Scale, linear_scale, log_scale
from derive.sheet.figures.sketch import Sketch


@dataclass(frozen=True)
class Curve:
    """A `filled` curve is closed and shaded. Values that are not finite leave a gap."""

    xs: Iterable[float]
    ys: Iterable[float]
    label: LabelText = ""
    dashed: bool = False
    filled: bool = False


@dataclass(frozen=True)
class Point:
    """`guides` drops dotted lines to both axes."""

    x: float
    y: float
    label: LabelText = ""
    guides: bool = False


@dataclass(frozen=True)
class Mark:
    """A labelled value on an axis, from which a dashed line crosses the plot."""

    value: float
    label: LabelText = ""


@dataclass(frozen=True)
class Band:
    """A stretch of the x axis, named above the plot."""

    start: float
    end: float
    label: LabelText = ""
    shaded: bool = True


def plot(
    curves: Sequence[Curve],
    x_label: LabelText,
    y_label: LabelText,
    *,
    points: Sequence[Point] = (),
    dividers: Sequence[float | Mark] = (),
    levels: Sequence[float | Mark] = (),
    bands: Sequence[Band] = (),
    log_x: bool = False,
    schematic: bool = False,
    size: XY = (90, 42),
) -> Picture:
    """`dividers` are vertical lines and `levels` horizontal ones; `size` is that of the area between the axes.

    A `schematic` plot has arrows for axes and no numbers, and names its dividers and levels on the axes.
    """
    from derive.sheet.figures.placement import Placer

    width, height = size
    traces = [_finite_runs(curve) for curve in curves]
    verticals, horizontals = _marks(dividers), _marks(levels)
    data = [xy for runs in traces for run in runs for xy in run] + [(point.x, point.y) for point in points]
    xs = [x for x, _ in data] + [mark.value for mark in verticals] + [x for b in bands for x in (b.start, b.end)]
    ys = [y for _, y in data] + [mark.value for mark in horizontals]
    if not data or not all(map(math.isfinite, xs + ys)):
        raise DeriveError("a plot needs a curve or a point, and its points and marks must be finite numbers")
    side_margin = 0.1 if any(curve.filled for curve in curves) else 0
    across = log_scale(xs, width) if log_x else linear_scale(xs, width, (side_margin, side_margin), 11)
    up = linear_scale(ys, height, (0.12, 0.14), 6)

    sketch = Sketch()
    placer = Placer(sketch, width, height)
    for band in bands:
        left, right = across(band.start), across(band.end)
        if band.shaded:
            sketch.rectangle((left, 0), (right, height), "shaded", "none")
        placer.reserve(label_beside(((left + right) / 2, height), band.label, "n", 0.6))
    if not schematic:
        _draw_numbered_axes(sketch, across, up, x_label, y_label)
    lines = [[[(across(x), up(y)) for x, y in run] for run in runs] for runs in traces]
    for curve, runs in zip(curves, lines, strict=True):
        if curve.filled:
            sketch.polygon(*(xy for run in runs for xy in run), fill="fluid", style="none")
            runs[-1].append(runs[0][0])

    to_label: list[tuple[LabelText, Sequence[XY]]] = []
    rules = [(mark, [(across(mark.value), 0.0), (across(mark.value), height)], "s") for mark in verticals]
    rules += [(mark, [(0.0, up(mark.value)), (width, up(mark.value))], "w") for mark in horizontals]
    for mark, ends, side in rules:
        sketch.line(*ends, style="dashed")
        placer.avoid(*ends)
        on_axis = label_beside(ends[0], mark.label, side, 1)
        if schematic and placer.is_vacant(on_axis):
            placer.reserve(on_axis)
        else:
            to_label.append((mark.label, ends))
    if schematic:
        sketch.axis((0, 0), (width + 5, 0)).axis((0, 0), (0, height + 4))
        placer.avoid((0, height + 4), (0, 0), (width + 5, 0))
        placer.reserve(label_beside((width + 5, 0), x_label, "e", 1))
        placer.reserve(label_beside((0, height + 4), y_label, "n", 1))
    for curve, runs in zip(curves, lines, strict=True):
        for run in runs:
            sketch.line(*run, style="dashed curve" if curve.dashed else "curve")
            placer.avoid(*run)
        to_label.append((curve.label, max(runs, key=len)))
    for point in reversed(points):
        x, y = across(point.x), up(point.y)
        if point.guides:
            sketch.line((0, y), (x, y), (x, 0), style="dotted")
            placer.avoid((0, y), (x, y), (x, 0))
        sketch.dot((x, y))
        placer.avoid((x, y))
        to_label.insert(0, (point.label, [(x, y)]))
    for text, along in to_label:
        placer.label(text, along)
    return sketch.picture()


def _marks(values: Sequence[float | Mark]) -> list[Mark]:
    return [value if isinstance(value, Mark) else Mark(float(value)) for value in values]


def _finite_runs(curve: Curve) -> list[list[XY]]:
    xs, ys = list(map(float, curve.xs)), list(map(float, curve.ys))
    if len(xs) != len(ys):
        raise DeriveError(f"a curve has {len(xs)} values of x but {len(ys)} of y")
    runs: list[list[XY]] = [[]]
    for x, y in zip(xs, ys, strict=True):
        if math.isfinite(x) and math.isfinite(y):
            runs[-1].append((x, y))
        else:
            runs.append([])
    if not any(runs):
        raise DeriveError("a curve has no finite point")
    return [run for run in runs if run]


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
