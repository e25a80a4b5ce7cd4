"""A grid cell among its neighbours, drawn from the description that also gives its balance."""

from itertools import pairwise

from derive.figures import Picture, Sketch, between
from derive.figures.geometry import XY
from derive.figures.labels import Notes
from derive.heat.grid_cell import Cell, Face, Point

_REACH = 1.35
"""How many steps of the grid are shown on each side of the node."""


def cell_figure(cell: Cell, node: str, neighbours: dict[str, str], fluid: Notes, steps: tuple[str, str]) -> Picture:
    """The cell in its grid. `neighbours` has the label for each side, and `steps` the labels of Δx and Δy."""
    drawing = _Drawing(cell, (24, 24 if steps[0] == steps[1] else 20))
    drawing.surroundings(fluid)
    drawing.nodes(node, neighbours)
    drawing.dimensions(steps)
    return drawing.sketch.picture()


def powers_figure(cell: Cell, conducted: dict[str, str], convected: str, inside: Notes) -> Picture:
    """The cell alone, with an arrow for each power that leaves it. `conducted` has the label for each side."""
    scale = 28
    sketch = Sketch().polygon(*((scale * float(x), scale * float(y)) for x, y in cell.corners), fill="grey")
    wetted = cell.of_kind("fluid")
    for face in (*cell.conducting, *wetted):
        x, y = (scale * float(start + end) / 2 for start, end in zip(face.start, face.end, strict=True))
        reach = 4.5 if face in wetted and len(wetted) > 1 else 8
        label = conducted[face.side] if face.kind == "node" else convected * (face is wetted[-1])
        tip = (x + reach * face.normal[0], y + reach * face.normal[1])
        sketch.arrow((x, y), tip, style="hot" if face.kind == "node" else "cold")
        if label:
            sketch.label(tip, label, "se" if reach < 8 else face.side.lower())
    for face in cell.of_kind("symmetry"):
        start, end = ((scale * float(x), scale * float(y)) for x, y in (face.start, face.end))
        sketch.wall(start, end)
    xs, ys = zip(*cell.corners, strict=True)
    middle = (scale * float(min(xs) + max(xs)) / 2, scale * float(min(ys) + max(ys)) / 2 + 7 * (len(wetted) > 1))
    return (sketch.label(middle, inside) if inside else sketch).picture()


class _Drawing:
    def __init__(self, cell: Cell, scale: XY) -> None:
        self._cell, self._scale, self.sketch = cell, scale, Sketch()

    def _at(self, point: Point | XY) -> XY:
        return float(point[0]) * self._scale[0], float(point[1]) * self._scale[1]

    def _extended(self, face: Face) -> tuple[XY, XY]:
        """The ends of the surface in which the face lies, which runs on past each outer corner of the cell."""
        faces, along = self._cell.faces, (-face.normal[1], face.normal[0])
        index = faces.index(face)
        ends = []
        for point, other, way in ((face.start, faces[index - 1], -1), (face.end, faces[(index + 1) % len(faces)], 1)):
            direction = (way * along[0], way * along[1])
            ends.append(_pushed(point, direction) if other.normal == direction else (float(point[0]), float(point[1])))
        return ends[0], ends[1]

    def surroundings(self, fluid: Notes) -> None:
        sketch, at = self.sketch, self._at
        sketch.rectangle(at((-_REACH, -_REACH)), at((_REACH, _REACH)), "metal", "none")
        sketch.label(at((-1, 1)), ("тело", "solid"))
        wetted = [(face, *self._extended(face)) for face in self._cell.of_kind("fluid")]
        for face, start, end in wetted:
            sketch.rectangle(at(start), at(_pushed(end, face.normal)), "white", "none")
        sketch.polygon(*map(at, self._cell.corners), fill="grey", style="dashed")
        for face, start, end in wetted:
            sketch.line(at(start), at(end), style="thick")
            middle = between(at(face.start), at(face.end))
            sketch.arrow(middle, (middle[0] + 6 * face.normal[0], middle[1] + 6 * face.normal[1]), style="cold")
            for point in (start, end):
                if max(map(abs, point)) < _REACH:
                    sketch.line(at(point), at(_pushed(point, face.normal)), style="thick")
        for face, start, end in wetted[:1]:
            notes = fluid if isinstance(fluid, list) else [fluid]
            sketch.label(between(at(start), at(_pushed(end, face.normal)), 0.6), [("флуид", "fluid"), *notes])
        for face in self._cell.of_kind("symmetry"):
            start, end = map(at, self._extended(face))
            sketch.line(start, end, style="axis")
            sketch.label(between(start, end, 0.25), ("раван симетрије", "symmetry plane"), face.side.lower())

    def nodes(self, node: str, neighbours: dict[str, str]) -> None:
        for face in self._cell.conducting:
            neighbour = self._at(_neighbour(face))
            side = "n" if face.normal[0] else "nw" if face.normal[1] > 0 else "sw"
            self.sketch.line((0, 0), neighbour, style="thin").dot(neighbour, neighbours[face.side], side)
        self.sketch.dot((0, 0), node, "nw")

    def dimensions(self, steps: tuple[str, str]) -> None:
        """Marks the cell's sides above and to the right, and the distances between nodes below and to the left."""
        for axis, step in enumerate(steps):
            outline = sorted(float(corner[axis]) for corner in self._cell.corners)
            nodes = sorted({0.0, *(_neighbour(face)[axis] for face in self._cell.conducting)})
            spans = [(outline[0], outline[-1], 1), *((a, b, -1) for a, b in pairwise(nodes))]
            for start, end, way in spans:
                ends = [(each, way * _REACH) if axis == 0 else (way * _REACH, each) for each in (start, end)]
                offset = 3 * way * (1 if axis == 0 else -1)
                self.sketch.dimension(self._at(ends[0]), self._at(ends[1]), _multiple(end - start, step), offset)


def _neighbour(face: Face) -> XY:
    return face.normal[0] * float(face.distance), face.normal[1] * float(face.distance)


def _pushed(point: Point | XY, direction: tuple[int, int]) -> XY:
    """The point moved in this direction to the edge of the drawing."""
    return direction[0] * _REACH or float(point[0]), direction[1] * _REACH or float(point[1])


def _multiple(count: float, step: str) -> str:
    if count == 1:
        return f"${step}$"
    return f"${step}/{1 / count:g}$" if (1 / count).is_integer() else f"${count:g} {step}$"
