"""Bodies made of layers: a plane wall and a concentric section."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from derive.errors import DeriveError, suggestion
from derive.figures.canvas import FILLS
from derive.figures.geometry import heading, polar
from derive.figures.labels import Notes, notes_size, side_towards
from derive.figures.picture import LabelText, Picture
from derive.figures.sketch import Extra, Sketch


@dataclass(frozen=True)
class Layer:
    """`size` is the thickness as drawn, in millimetres, and `dimension` what its dimension line says."""

    label: Notes = ""
    size: float = 18
    fill: str = "shaded"
    dimension: LabelText = ""


@dataclass(frozen=True)
class Side:
    """What a face of a wall touches: `fluid`, `adiabatic` or `open` (nothing is drawn)."""

    kind: str = "fluid"
    label: Notes = ""


def plane_wall(
    layers: Sequence[Layer],
    left: Side | None = None,
    right: Side | None = None,
    faces: Sequence[LabelText] = (),
    axis: LabelText = "$x$",
    origin: int = 0,
    height: float = 28,
    extra: Extra = None,
) -> Picture:
    """A wall with its layers from left to right, starting at (0, 0).

    `faces` labels the faces, and the axis starts at face number `origin`.
    """
    edges = _edges(layers)
    if len(faces) not in (0, len(edges)) or not 0 <= origin < len(edges):
        raise DeriveError(f"this wall has {len(edges)} faces, numbered from 0; name all of them or none")
    sketch = Sketch()
    for side, x, outwards in ((left, 0, -1), (right, edges[-1], 1)):
        if side:
            _draw_side(sketch, side, x, outwards, height)
    taken_right, taken_top = -math.inf, 0.0
    for layer, (start, end) in zip(layers, pairwise(edges), strict=True):
        middle, (width, tall) = (start + end) / 2, notes_size(layer.label)
        sketch.rectangle((start, 0), (end, height), layer.fill)
        if not width or width + 1 <= layer.size:
            sketch.label((middle, height / 2), layer.label, clear=bool(FILLS[layer.fill].hatch_angles))
        else:
            y = taken_top if middle - width / 2 < taken_right else height + 3 + 4 * bool(faces)
            sketch.leader((middle, height - 4), (middle, y), layer.label)
            taken_right, taken_top = middle + width / 2 + 1, y + tall + 1
        if layer.dimension:
            sketch.dimension((start, 0), (end, 0), layer.dimension, -3.5)
    for x, text in zip(edges, faces, strict=False):
        if text:
            sketch.dot((x, height), text, "n")
    if axis:
        x, y = edges[origin], -11 if any(layer.dimension for layer in layers) else -4
        sketch.axis((x, y), (edges[-1] + 7, y), axis, origin="$0$")
    return sketch.finished(extra)


def concentric(
    layers: Sequence[Layer],
    outside: Notes = "",
    outside_fill: str = "none",
    faces: Sequence[LabelText] = (),
    radii: bool = False,
    extra: Extra = None,
) -> Picture:
    """The section of a cable, pipe or sphere about (0, 0), from the core outwards; the core's `size` is its radius.

    Dimensions are diameters, stacked below the section, or else `radii`. `faces` names each layer's outer face.
    """
    edges = _edges(layers)
    if len(faces) not in (0, len(layers)):
        raise DeriveError(f"this section has {len(layers)} faces; name all of them or none")
    sketch, outer = Sketch(), edges[-1]
    reach = outer + 4 * (outside_fill != "none")
    if outside_fill != "none":
        sketch.rectangle((-reach, -reach), (reach, reach), outside_fill, "none")
    for layer, radius in reversed(list(zip(layers, edges[1:], strict=True))):
        sketch.circle((0, 0), radius, layer.fill)
    middles = [0, *((inner + outer) / 2 for inner, outer in pairwise(edges[1:]))]
    callouts = [(radius, layer.label) for radius, layer in zip(middles, layers, strict=True)]
    _draw_callouts(sketch, [*callouts, (outer + 2, outside)], reach + 5)
    _draw_callouts(sketch, [*zip(edges[1:], faces, strict=False)], -reach - 5)
    measured = [(radius, layer.dimension) for radius, layer in zip(edges[1:], layers, strict=True) if layer.dimension]
    for index, (radius, text) in enumerate(measured):
        if radii:
            angle = 230 + 80 * (index + 0.5) / len(measured)
            end = polar((0, 0), reach / abs(math.sin(math.radians(angle))) + 1, angle)
            sketch.arrow((0, 0), polar((0, 0), radius, angle), style="thin").line((0, 0), end, style="thin")
            sketch.label(end, text, side_towards(angle), 0.6)
        else:
            sketch.dimension((-radius, 0), (radius, 0), text, -reach - 3 - 6 * index)
    return sketch.finished(extra)


def _edges(layers: Sequence[Layer]) -> list[float]:
    if not layers or min(layer.size for layer in layers) <= 0:
        raise DeriveError("a figure of layers needs at least one layer, and each needs a positive size")
    return list(accumulate((layer.size for layer in layers), initial=0))


def _draw_side(sketch: Sketch, side: Side, x: float, outwards: int, height: float) -> None:
    depths = {"fluid": 10, "adiabatic": 2.5, "open": 0}
    if side.kind not in depths:
        raise DeriveError(f"a wall's side has the unknown kind '{side.kind}'{suggestion(side.kind, depths)}")
    far = x + outwards * depths[side.kind]
    if side.kind == "fluid":
        sketch.rectangle((x, 0), (far, height), "fluid", "none")
        sketch.flow(((x + far) / 2, height * 0.25), ((x + far) / 2, height * 0.75), count=2, spacing=3.2)
    elif side.kind == "adiabatic":
        sketch.rectangle((x, 0), (far, height), "hatched", "none")
    sketch.label((far + outwards * 0.5, height / 2), side.label, "e" if outwards > 0 else "w")


def _draw_callouts(sketch: Sketch, callouts: Sequence[tuple[float, Notes]], x: float) -> None:
    """Draws a column of labels at `x`, the innermost lowest, each with a leader that points towards the centre."""
    named = [(radius, notes, notes_size(notes)[1]) for radius, notes in callouts if notes_size(notes)[1]]
    y = 2 - (named[0][2] / 2 if named else 0)
    for radius, notes, tall in named:
        elbow = (x, y + tall / 2)
        end = (x + math.copysign(2, x), elbow[1])
        sketch.leader(polar((0, 0), radius, heading((0, 0), elbow)), elbow, "").line(elbow, end, style="thin")
        sketch.label(end, notes, "e" if x > 0 else "w")
        y += tall + 2
