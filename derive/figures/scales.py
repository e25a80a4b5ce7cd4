"""The scale of a plot's axis: its range, its ticks and their labels."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from derive.errors import DeriveError


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    length: float
    ticks: tuple[float, ...] = ()
    log: bool = False

    def __call__(self, value: float) -> float:
        """The value's distance from the low end of the axis, in millimetres."""
        if self.log:
            return self.length * math.log(value / self.low) / math.log(self.high / self.low)
        return self.length * (value - self.low) / (self.high - self.low)

    def tick_labels(self) -> list[str]:
        exact = [Decimal(f"{tick:.12g}") for tick in self.ticks]
        places = [max(0, -int(tick.as_tuple().exponent)) for tick in exact]
        return [f"${tick:.{own if self.log else max(places)}f}$" for tick, own in zip(exact, places, strict=True)]


def linear_scale(values: Sequence[float], length: float, margins: tuple[float, float], tick_room: float) -> Scale:
    """A scale that covers the values, with margins as shares of their span. One that starts at zero has none below."""
    from matplotlib.ticker import MaxNLocator

    low, high = min(values), max(values)
    if math.isclose(low, high, rel_tol=1e-9):
        low, high = low - (abs(low) or 10) / 10, high + (abs(high) or 10) / 10
    span = high - low
    low, high = low - margins[0] * span * (low != 0), high + margins[1] * span
    locator = MaxNLocator(max(3, int(length / tick_room)), steps=[1, 2, 2.5, 5, 10])
    ticks = [float(tick) for tick in locator.tick_values(low, high)]
    slack = span * 1e-9
    inside = (0.0 if abs(tick) < slack else tick for tick in ticks if low - slack <= tick <= high + slack)
    return Scale(low, high, length, tuple(inside))


def log_scale(values: Sequence[float], length: float) -> Scale:
    """A logarithmic scale that covers the values with whole decades."""
    if min(values) <= 0:
        raise DeriveError("a logarithmic axis takes only positive values")
    first = math.floor(math.log10(min(values)) + 1e-9)
    last = max(first + 1, math.ceil(math.log10(max(values)) - 1e-9))
    decades = range(first, last + 1, math.ceil((last - first) / 6))
    multiples = (1, 2, 5) if last - first <= 2 else (1,)
    ticks = [multiple * 10.0**decade for decade in decades for multiple in multiples if decade < last or multiple == 1]
    return Scale(10.0**first, 10.0**last, length, tuple(ticks), log=True)
