"""Plots of curves, with marked points, levels and zones."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from derive.errors import DeriveError
from derive.figures.geometry import XY
from derive.figures.picture import LabelText, Picture
from derive.figures.scales import linear_scale, log_scale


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
    """A marked point. With `guides`, dotted lines run from it to both axes."""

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
    """A plot. `dividers` are vertical lines, `levels` horizontal ones, and `size` the area between the axes.

    A `schematic` plot has arrows for axes and no numbers, and names its dividers and levels on the axes.
    """
    from derive.figures.chart import Chart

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

    chart = Chart(across, up, schematic)
    for band in bands:
        if band.shaded:
            chart.shade(band.start, band.end)
    for curve, runs in zip(curves, traces, strict=True):
        if curve.filled:
            chart.fill([xy for run in runs for xy in run])
            runs[-1].append(runs[0][0])
    chart.axes(x_label, y_label)
    for band in bands:
        chart.heading(band.start, band.end, band.label)
    for mark in verticals:
        chart.divider(mark.value, mark.label)
    for mark in horizontals:
        chart.level(mark.value, mark.label)
    for curve, runs in zip(curves, traces, strict=True):
        chart.curve(runs, curve.label, curve.dashed)
    for point in points:
        chart.point((point.x, point.y), point.label, point.guides)
    return chart.picture()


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
