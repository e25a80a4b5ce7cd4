"""Finds room for a plot's labels, clear of its lines and of each other."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

import numpy as np
from numpy.typing import NDArray

from derive.figures.geometry import XY, Box, polar
from derive.figures.labels import COMPASS, label_beside, label_box
from derive.figures.picture import Label, LabelText
from derive.figures.sketch import Sketch

_STEP = 0.4
_CLEARANCE = 0.4
_SIDES = ("n", "ne", "nw", "s", "se", "sw", "e", "w")
_SHARES = (0.6, 0.7, 0.5, 0.8, 0.4, 0.9, 0.3, 0.2, 1.0, 0.1)


class Placer:
    """Places labels clear of the lines and of each other, above and to the right of the axes' origin at (0, 0)."""

    def __init__(self, sketch: Sketch, width: float, height: float) -> None:
        self._sketch, self._width, self._height = sketch, width, height
        self._ink = np.empty((0, 2))
        self._boxes: list[Box] = []

    def avoid(self, *points: XY) -> None:
        self._ink = np.vstack([self._ink, _dense(points)])

    def reserve(self, label: Label) -> None:
        if label.text:
            self._sketch.place(label)
            self._boxes.append(label_box(label))

    def is_vacant(self, label: Label) -> bool:
        room = label_box(label).grown(_CLEARANCE)
        return not any(room.overlaps(other) for other in self._boxes)

    def label(self, text: LabelText, along: Sequence[XY]) -> None:
        """Labels a point or a line: next to it if that is unambiguous, and otherwise on a leader."""
        if not text:
            return
        own = _dense(along)
        spots = list(dict.fromkeys((x, y) for x, y in (own[round(share * (len(own) - 1))] for share in _SHARES)))
        for spot, side, reach in self._candidates(spots):
            end = polar(spot, reach, COMPASS[side])
            label = label_beside(end, text, side, 0.6 if reach else 1.3)
            box = label_box(label)
            # A label without a leader must lie nearer to its own line than to any other.
            if self._is_clear(box) and self.is_vacant(label) and (reach or len(own) == 1 or self._is_alone(box, own)):
                break
        else:
            spot, reach = spots[0], 1
            end = (spot[0], max([self._height, *(box.top for box in self._boxes)]) + 1)
            label = label_beside(end, text, "n", 0.6)
        if reach:
            self._sketch.line(spot, end, style="thin")
            self.avoid(spot, end)
        self.reserve(label)

    def _candidates(self, spots: Sequence[XY]) -> Iterator[tuple[XY, str, float]]:
        for reach, spot, side in product((0, 5, 9, 14), spots, _SIDES):
            leader = _dense([spot, polar(spot, reach, COMPASS[side])]) if reach else None
            if leader is None or not any(_count(leader, box) for box in self._boxes):
                yield spot, side, reach

    def _is_clear(self, box: Box) -> bool:
        room = box.grown(_CLEARANCE)
        if room.left < 0 or room.bottom < 0 or box.top > self._height + 2 or box.left > self._width + 6:
            return False
        return not _count(self._ink, room)

    def _is_alone(self, box: Box, own: NDArray[np.float64]) -> bool:
        around = box.grown(1.8)
        return _count(self._ink, around) <= _count(own, around)


def _dense(points: Sequence[XY]) -> NDArray[np.float64]:
    """Evenly spaced points along a line."""
    distances = np.cumsum([0, *(math.dist(a, b) for a, b in pairwise(points))])
    stations = np.linspace(0, distances[-1], math.ceil(distances[-1] / _STEP) + 1)
    return np.column_stack([np.interp(stations, distances, column) for column in zip(*points, strict=True)])


def _count(points: NDArray[np.float64], box: Box) -> int:
    xs, ys = points.T
    return int(np.count_nonzero((xs > box.left) & (xs < box.right) & (ys > box.bottom) & (ys < box.top)))
