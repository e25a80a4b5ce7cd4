"""A sketch that also draws the symbols of a network, whose shapes come from schemdraw."""

import math
import sys
from functools import cache
from importlib import import_module
from itertools import groupby
from types import ModuleType
from typing import Any, Self

from derive.errors import DeriveError, suggestion
from derive.figures.geometry import XY, between, heading, polar
from derive.figures.labels import side_towards
from derive.figures.picture import LabelText
from derive.figures.sketch import Sketch

# The schemdraw element, and the millimetres that one of its units takes.
_SYMBOLS = {
    "resistance": ("ResistorIEC", 7.5),
    "capacitance": ("Capacitor", 9.0),
    "inductance": ("Inductor", 11.0),
    "voltage": ("SourceV", 6.0),
    "current": ("SourceI", 6.0),
    "power": ("SourceI", 6.0),
    "temperature": ("SourceV", 6.0),
    "switch": ("Switch", 5.5),
}
_HALF_WIDTHS = {"resistance": 0.25, "capacitance": 0.25, "inductance": 0.2}
_GROUND_UNIT = 7.0


class Circuit(Sketch):
    def element(self, kind: str, start: XY, end: XY, label: LabelText = "", side: str = "") -> Self:
        """A symbol with its leads. A source drives towards `end`; by default the label is left of that direction."""
        if kind not in _SYMBOLS:
            raise DeriveError(f"a network has the unknown element '{kind}'{suggestion(kind, _SYMBOLS)}")
        name, unit = _SYMBOLS[kind]
        angle, middle = heading(start, end), between(start, end)
        reach = _segments(name)[0].path[-1][0] * unit / 2
        first, last = polar(middle, -reach, angle), polar(middle, reach, angle)
        self.line(start, first).line(last, end)._symbol(name, first, angle, unit)
        side = side or side_towards(angle + 90)
        half_width = unit * _HALF_WIDTHS.get(kind, 0.5)
        return self.label(middle, label, side, half_width + 0.9)

    def ground(self, at: XY) -> Self:
        return self._symbol("Ground", at, 0, _GROUND_UNIT)

    def _symbol(self, name: str, origin: XY, angle: float, unit: float) -> Self:
        def placed(point: XY) -> XY:
            return polar(polar(origin, point[0] * unit, angle), point[1] * unit, angle + 90)

        for segment in _segments(name):
            if hasattr(segment, "radius"):
                self.circle(placed(segment.center), segment.radius * unit)
            elif hasattr(segment, "theta1"):
                radii = (segment.width * unit / 2, segment.height * unit / 2)
                self.arc(placed(segment.center), radii, segment.theta1 + angle, segment.theta2 + angle)
            elif segment.arrow:
                self.arrow(placed(segment.path[0]), placed(segment.path[-1]))
            else:
                # schemdraw lifts the pen with a point that is not a number.
                for lifted, run in groupby(segment.path, lambda point: math.isnan(point[0])):
                    if not lifted:
                        self.line(*map(placed, run))
        return self


@cache
def _segments(name: str) -> tuple[Any, ...]:
    return tuple(getattr(_schemdraw_elements(), name)().segments)


@cache
def _schemdraw_elements() -> ModuleType:
    """Imports schemdraw without its optional pyplot backend, which takes half a second and is not needed for shapes."""
    if "schemdraw" in sys.modules:
        return import_module("schemdraw.elements")
    sys.modules["schemdraw.backends.mpl"] = None  # type: ignore[assignment]
    try:
        return import_module("schemdraw.elements")
    finally:
        # A user's own import of schemdraw then gets a whole one.
        for name in [each for each in sys.modules.copy() if each.partition(".")[0] == "schemdraw"]:
            del sys.modules[name]
