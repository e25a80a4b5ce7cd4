"""Thermal and radiation networks, laid out from a description."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from types import EllipsisType

from derive.errors import DeriveError
from derive.figures.circuit import Circuit
from derive.figures.geometry import XY, between, polar
from derive.figures.labels import label_size
from derive.figures.picture import LabelText, Picture

_DROP = 17
_BRANCH_GAP = 10


@dataclass(frozen=True)
class Node:
    """A node and what joins it to the ground.

    `power` is injected, through a switch if `switched`. `source` holds the node's temperature: a label, or True.
    """

    label: LabelText = ""
    power: LabelText = ""
    capacitance: LabelText = ""
    resistance: LabelText = ""
    source: LabelText | bool = False
    switched: bool = False
    grounded: bool = False

    def shunts(self) -> list[tuple[str, LabelText]]:
        parts = {"power": self.power, "temperature": self.source, "capacitance": self.capacitance}
        parts |= {"resistance": self.resistance, "wire": self.grounded}
        return [(kind, "" if isinstance(text, bool) else text) for kind, text in parts.items() if text]


@dataclass(frozen=True)
class Switch:
    label: LabelText = ""


class Parallel:
    """Branches between the same two nodes; each is a resistance, or a list of resistances in series."""

    def __init__(self, *branches: LabelText | list[LabelText]) -> None:
        self.branches = [branch if isinstance(branch, list) else [branch] for branch in branches]
        if len(branches) < 2 or not all(self.branches):
            raise DeriveError("a parallel link needs at least two branches, none of them empty")


Link = LabelText | Parallel | Switch | EllipsisType


def network(*chain: Node | Link) -> Picture:
    """A network with its nodes and links from left to right. A label is a resistance; `...` is the rest of a ladder."""
    sketch, x, feet = Circuit(), 0.0, list[float]()
    floor = -max(map(_depth, chain), default=0)
    for before, item, after in zip((None, *chain), chain, (*chain[1:], None), strict=False):
        if isinstance(item, Node):
            if isinstance(before, Node):
                raise DeriveError("two nodes of a network follow each other with no link between them")
            feet += (own := _draw_node(sketch, item, x, floor))
            x = max([x, *own])
            continue
        lead_in, lead_out = _room_beside(before, item, after=True), _room_beside(after, item, after=False)
        start, end = x + lead_in, x + lead_in + _length(item)
        sketch.line((x, 0), (start, 0)).line((end, 0), (end + lead_out, 0))
        _draw_link(sketch, item, start, end)
        x = end + lead_out
    if feet:
        sketch.line((feet[0], floor), (feet[-1], floor)).ground(((feet[0] + feet[-1]) / 2, floor))
    return sketch.picture()


def triangle(
    nodes: Sequence[LabelText],
    sides: Sequence[LabelText],
    surfaces: Sequence[tuple[LabelText, Node] | None] = (None, None, None),
) -> Picture:
    """A radiation network of three nodes (left, right, top) with the resistances 1-2, 1-3 and 2-3 between them.

    `surfaces` gives a node its surface resistance and the node behind it, whose `power` is drawn as an arrow.
    """
    if not len(nodes) == len(sides) == len(surfaces) == 3:
        raise DeriveError("a triangle network needs three nodes, three sides and three surfaces (None for a black one)")
    sketch = Circuit()
    left, right, top = (0.0, 0.0), (36.0, 0.0), (18.0, 22.0)
    for start, end, text, side in zip((left, left, right), (right, top, top), sides, ("s", "nw", "ne"), strict=True):
        sketch.element("resistance", start, end, text, side)
    for at, text, surface, angle in zip((left, right, top), nodes, surfaces, (180, 0, 90), strict=True):
        upright = at == top
        sketch.dot(at, text, "s" if not upright else "nw" if surface else "n")
        if surface:
            resistance, node = surface
            end = polar(at, 17 if upright else _length(resistance) + 7, angle)
            side = "e" if upright else "s"
            sketch.element("resistance", at, end, resistance, side).dot(end, node.label, "w" if upright else "s")
            if node.power:
                sketch.arrow(polar(end, 8, angle), polar(end, 1, angle), node.power, "e" if upright else "n", "hot")
    return sketch.picture()


def _depth(item: Node | Link) -> float:
    """How far below the chain the ground line must run to clear this item."""
    if isinstance(item, Parallel):
        return _BRANCH_GAP * len(item.branches) / 2 + 2
    return _DROP + 7 * (isinstance(item, Node) and item.switched)


def _length(link: Link) -> float:
    if isinstance(link, Parallel):
        return max(len(branch) * max(map(_length, branch)) for branch in link.branches)
    if isinstance(link, EllipsisType):
        return 9
    return max(13, label_size(link.label if isinstance(link, Switch) else link)[0] + 2)


def _room_beside(neighbour: Node | Link | None, link: Link, after: bool) -> float:
    """The length of wire between a link and its neighbour: room for a node's label, and for its last shunt's."""
    if not isinstance(neighbour, Node):
        return 1.5 * isinstance(link, Parallel)
    room = max(1.5, label_size(neighbour.label)[0] / 2)
    if shunts := neighbour.shunts():
        shunt = label_size(shunts[-1][1])[0] + 5 if after else 4
        room = max(room, shunt if isinstance(link, Parallel) else shunt + 3 - _length(link))
    return room + isinstance(link, Parallel)


def _draw_link(sketch: Circuit, link: Link, start: float, end: float) -> None:
    if isinstance(link, EllipsisType):
        for share in (0.3, 0.5, 0.7):
            sketch.circle(between((start, 0), (end, 0), share), 0.25, "black", "none")
    elif isinstance(link, Switch):
        sketch.element("switch", (start, 0), (end, 0), link.label)
    elif isinstance(link, Parallel):
        top = _BRANCH_GAP * (len(link.branches) - 1) / 2
        sketch.line((start, top), (start, -top)).line((end, top), (end, -top))
        for index, branch in enumerate(link.branches):
            y = top - index * _BRANCH_GAP
            stops: list[XY] = [between((start, y), (end, y), step / len(branch)) for step in range(len(branch) + 1)]
            for text, ends in zip(branch, pairwise(stops), strict=True):
                sketch.element("resistance", *ends, text)
    else:
        sketch.element("resistance", (start, 0), (end, 0), link)


def _draw_node(sketch: Circuit, node: Node, x: float, floor: float) -> list[float]:
    """Draws a node with its shunts, and returns the x at which each shunt meets the ground line."""
    feet: list[float] = []
    foot = x
    for kind, text in node.shunts():
        if kind == "wire":
            sketch.line((foot, floor), (foot, 0))
        elif kind == "power" and node.switched:
            sketch.element(kind, (foot, floor), (foot, floor / 2), text, "e")
            sketch.element("switch", (foot, floor / 2), (foot, 0))
        else:
            sketch.element(kind, (foot, floor), (foot, 0), text, "e")
        feet.append(foot)
        foot += label_size(text)[0] + 10
    last = max([x, *feet])
    sketch.line((x, 0), (last, 0)).dot(((x + last) / 2, 0), node.label, "n")
    return feet
