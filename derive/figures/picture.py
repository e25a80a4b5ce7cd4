"""The result of every drawing: line work, and labels that are still to be worded and typeset."""

from dataclasses import dataclass

from derive.model.words import Text

LabelText = Text
"""One text for all languages, or one for each. `{theta_s}` prints a quantity's symbol, `$x = 0$` simple maths."""


@dataclass(frozen=True)
class Label:
    """A label's text and position. The fields mean what those of `derive.sheet.document.PlacedLabel` do."""

    x: float
    y: float
    text: LabelText
    anchor: tuple[float, float] = (0.5, 0.5)
    upright: bool = False


@dataclass(frozen=True)
class Picture:
    """`svg` holds no text, and is `width` by `height` millimetres, the room for the labels included."""

    svg: str
    width: float
    height: float
    labels: tuple[Label, ...]
