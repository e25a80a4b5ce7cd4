"""Long bodies from the side: a rod or fin, and a pipe with flow."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from derive.errors import DeriveError, suggestion
from derive.figures.geometry import XY
from derive.figures.labels import Notes
from derive.figures.picture import LabelText, Picture
from derive.figures.sketch import Extra, Sketch

_END_KINDS = ("wall", "adiabatic", "symmetry", "open")
_SLICE = 3.5


@dataclass(frozen=True)
class Zone:
    """A stretch of a rod, `size` millimetres long as drawn. Its mantle is `cooled`, or else insulated."""

    label: Notes = ""
    size: float = 60
    dimension: LabelText = ""
    cooled: bool = True
    fill: str = "metal"


@dataclass(frozen=True)
class End:
    """An end of a rod: on a `wall`, `adiabatic`, at a plane of `symmetry`, or `open`."""

    kind: str = "open"
    label: Notes = ""


@dataclass(frozen=True)
class Section:
    """A cross-section: round with one dimension, rectangular with a `height` as well."""

    width: LabelText
    height: LabelText = ""
    aspect: float = 1
    """A rectangle's drawn width over its height."""


def rod(
    zones: Sequence[Zone],
    left: End | None = None,
    right: End | None = None,
    thickness: float | XY = 8,
    element: LabelText = "",
    section: Section | None = None,
    axis: LabelText = "$x$",
    extra: Extra = None,
) -> Picture:
    """A rod along the x axis from (0, 0). Two thicknesses make it taper; `element` names a thin slice."""
    if not zones or min(zone.size for zone in zones) <= 0:
        raise DeriveError("a rod needs at least one zone, and each needs a positive size")
    edges = list(accumulate((zone.size for zone in zones), initial=0.0))
    first, last = thickness if isinstance(thickness, tuple) else (thickness, thickness)
    sketch, length, top = Sketch(), edges[-1], max(first, last) / 2

    def half(x: float) -> float:
        return (first + (last - first) * x / length) / 2

    def outline(start: float, end: float) -> list[XY]:
        return [(start, -half(start)), (end, -half(end)), (end, half(end)), (start, half(start))]

    for zone, (start, end) in zip(zones, pairwise(edges), strict=True):
        corners = outline(start, end)
        sketch.polygon(*corners, fill=zone.fill)
        if zone.cooled:
            for x in _spread(start, end):
                sketch.arrow((x, half(x) + 0.6), (x, half(x) + 5), style="cold")
        else:
            sketch.wall(corners[0], corners[1], 1.6).wall(corners[2], corners[3], 1.6)
        sketch.label(((start + end) / 2, top + (5 if zone.cooled else 2)), zone.label, "n")
    for tip, x, outwards in ((left, 0.0, -1), (right, length, 1)):
        if tip:
            _draw_end(sketch, tip, x, outwards, half(x))
    level, beyond = -top - 4, sketch.extent().right
    if element:
        x = edges[-2] + 0.4 * zones[-1].size
        sketch.polygon(*outline(x, x + _SLICE), fill="hatched")
        sketch.dimension((x, -half(x)), (x + _SLICE, -half(x)), element, half(x) + level + 1)
        level -= 6
    if any(zone.dimension for zone in zones):
        for zone, (start, end) in zip(zones, pairwise(edges), strict=True):
            if zone.dimension:
                sketch.dimension((start, -top), (end, -top), zone.dimension, top + level)
                for x in (start, end):
                    sketch.line((x, -half(x)), (x, -top - 1), style="thin")
        level -= 7
    sketch.line((0, 0), (length, 0), style="axis")
    _draw_axis(sketch, min(level, -top - 8) if left and left.kind != "open" else level, length, axis)
    if section:
        _draw_section(sketch, section, beyond + 8, top)
    return sketch.finished(extra)


def pipe(
    inlet: Notes = "",
    outlet: Notes = "",
    wall: Notes = "",
    length: LabelText = "",
    diameter: LabelText = "",
    element: LabelText = "",
    heated: bool = True,
    axis: LabelText = "$x$",
    extra: Extra = None,
) -> Picture:
    """A pipe from (0, 0) to (70, 0) with flow to the right. A `heated` one has arrows onto its wall."""
    sketch, end, bore, outer = Sketch(), 70, 5, 6.3
    sketch.rectangle((0, -bore), (end, bore), "fluid", "none")
    for sign in (1, -1):
        sketch.rectangle((0, sign * bore), (end, sign * outer), "metal")
    sketch.flow((-9, 0), (-1.5, 0)).label((-9.5, 0), inlet, "w")
    sketch.flow((end + 1.5, 0), (end + 9, 0)).label((end + 9.5, 0), outlet, "e")
    for x in _spread(0, end) if heated else ():
        sketch.arrow((x, outer + 5), (x, outer + 0.4), style="hot")
    sketch.label((end / 2, outer + 5 * heated), wall, "n")
    level = -outer - 4
    if element:
        sketch.rectangle((40, -bore), (40 + _SLICE, bore), "hatched")
        sketch.dimension((40, -outer), (40 + _SLICE, -outer), element, -3)
        level -= 6
    if diameter:
        sketch.dimension((12, -bore), (12, bore), diameter, side="ne")
    if length:
        sketch.dimension((0, -outer), (end, -outer), length, outer + level)
        level -= 7
    sketch.line((0, 0), (end, 0), style="axis")
    _draw_axis(sketch, level, end, axis)
    return sketch.finished(extra)


def element(
    entering: Notes, leaving: Notes, inside: Notes = "", lost: Notes = "", gained: Notes = "", fill: str = "metal",
    length: LabelText = "$dx$", ends: tuple[LabelText, LabelText] = ("$x$", "$x + dx$"),
) -> Picture:  # fmt: skip
    """A thin slice, enlarged: what enters and leaves along it, and what its side has `lost` or `gained`."""
    sketch, width, half = Sketch(), 20, 8
    for y in (half, -half):
        sketch.line((-12, y), (width + 12, y), style="thin")
    sketch.rectangle((0, -half), (width, half), fill).label((width / 2, 0), inside)
    sketch.arrow((-13, 0), (-0.5, 0), style="hot").label((-13, 0), entering, "w")
    sketch.arrow((width + 0.5, 0), (width + 13, 0), leaving, style="hot")
    if lost:
        sketch.arrow((width / 2, half + 0.5), (width / 2, half + 8), lost, style="cold")
    elif gained:
        sketch.arrow((width / 2, half + 8), (width / 2, half + 0.5), style="hot").label(
            (width / 2, half + 8), gained, "n"
        )
    sketch.label((0, -half), ends[0], "sw").label((width, -half), ends[1], "se")
    return sketch.dimension((0, -half), (width, -half), length, -3.5).picture()


def _spread(start: float, end: float) -> list[float]:
    count = max(2, round((end - start) / 8))
    return [start + (end - start) * (index + 0.5) / count for index in range(count)]


def _draw_axis(sketch: Sketch, y: float, length: float, label: LabelText) -> None:
    if label:
        sketch.axis((0, y), (length + 6, y), label, origin="$0$")


def _draw_end(sketch: Sketch, end: End, x: float, outwards: int, half: float) -> None:
    if end.kind not in _END_KINDS:
        raise DeriveError(f"a rod's end has the unknown kind '{end.kind}'{suggestion(end.kind, _END_KINDS)}")
    depth = {"wall": 5, "adiabatic": 2}.get(end.kind, 0)
    if end.kind == "wall":
        sketch.rectangle((x, -half - 6), (x + outwards * depth, half + 6), "metal", "none")
        sketch.line((x, -half - 6), (x, half + 6), style="thick")
    elif end.kind == "adiabatic":
        sketch.wall((x, -outwards * (half + 1.6)), (x, outwards * (half + 1.6)), depth)
    elif end.kind == "symmetry":
        sketch.line((x, -half - 6), (x, half + 6), style="axis")
    sketch.label((x + outwards * (depth + 0.5), 0), end.label, "e" if outwards > 0 else "w")


def _draw_section(sketch: Sketch, section: Section, left: float, half: float) -> None:
    right = left + 2 * half * (section.aspect if section.height else 1)
    if section.height:
        sketch.rectangle((left, -half), (right, half), "metal")
        sketch.dimension((left, -half), (right, -half), section.width, -3)
        sketch.dimension((right, -half), (right, half), section.height, -3)
    else:
        sketch.circle((left + half, 0), half, "metal").dimension((left, 0), (right, 0), section.width, -half - 3)
