"""The cell round one node of a plane grid. Points are counted from the node, in steps of the grid."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from sympy import Expr, Rational, sign

from derive.errors import ModelError

Point = tuple[Rational, Rational]
Kind = Literal["node", "fluid", "symmetry"]
COMPASS = {(0, 1): "N", (-1, 0): "W", (1, 0): "E", (0, -1): "S"}


@dataclass(frozen=True)
class Edge:
    """A stretch of a cell's outline, up to the point (x, y).

    `kind` says what lies beyond it: by default a node, at `distance` grid steps.
    """

    x: float
    y: float
    kind: Kind = "node"
    distance: float = 1


@dataclass(frozen=True)
class Face:
    start: Point
    end: Point
    kind: Kind
    distance: Rational

    @property
    def normal(self) -> tuple[int, int]:
        """The outward unit normal."""
        return int(sign(self.end[1] - self.start[1])), int(sign(self.start[0] - self.end[0]))

    @property
    def side(self) -> str:
        return COMPASS[self.normal]

    def width(self, dx: Expr, dy: Expr) -> Expr:
        return abs(self.end[0] - self.start[0]) * dx + abs(self.end[1] - self.start[1]) * dy

    def step_across(self, dx: Expr, dy: Expr) -> Expr:
        return dx if self.normal[0] else dy


class Cell:
    """A cell whose edges run anticlockwise along the grid's directions. The first starts where the last ends."""

    def __init__(self, *edges: Edge) -> None:
        self.corners: list[Point] = [(Rational(str(edge.x)), Rational(str(edge.y))) for edge in edges]
        ends = pairwise([*self.corners[-1:], *self.corners])
        self.faces = [
            Face(start, end, edge.kind, Rational(str(edge.distance)))
            for edge, (start, end) in zip(edges, ends, strict=True)
        ]
        if any(face.normal not in COMPASS for face in self.faces) or self.share <= 0:
            raise ModelError("a cell's outline must run anticlockwise, along x and y")
        sides = [face.side for face in self.conducting]
        if len(set(sides)) < len(sides) or any(face.distance <= 0 for face in self.conducting):
            raise ModelError("a cell has at most one neighbour on each side, at a distance above zero")

    @property
    def share(self) -> Rational:
        """The cell's area as a share of a whole cell's."""
        return sum((f.start[0] * f.end[1] - f.end[0] * f.start[1] for f in self.faces), Rational(0)) / 2

    @property
    def conducting(self) -> list[Face]:
        """The faces towards neighbouring nodes, in the order N, W, E, S."""
        order = list(COMPASS)
        return sorted(self.of_kind("node"), key=lambda face: order.index(face.normal))

    def of_kind(self, kind: Kind) -> list[Face]:
        return [face for face in self.faces if face.kind == kind]
