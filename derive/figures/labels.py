"""Estimates the size of a label typeset at 9 pt, and places a label beside a point."""

import re
from dataclasses import replace
from functools import lru_cache

from derive.errors import DeriveError
from derive.figures.geometry import XY, Box, polar
from derive.figures.picture import Label, LabelText
from derive.model.cases import has_cases
from derive.model.spelling import spell
from derive.model.words import words_of

Notes = LabelText | list[LabelText]
"""One label, or a list of labels that stand one under the other."""

COMPASS = {"e": 0, "ne": 45, "n": 90, "nw": 135, "w": 180, "sw": 225, "s": 270, "se": 315}
LINE_HEIGHT = 3.7
NOTE_GAP = 0.6
_MATHS = re.compile(r"\$([^$]*)\$|\{([^{}]*)\}")
_MATHS_TOKEN = re.compile(r"[^\W\d][\w'^]*|\S")
_OPERATOR_WIDTHS = {"=": 4.3, "<": 4.3, ">": 4.3, "+": 3.9, "-": 3.0, ".": 0.9, "(": 1.3, ")": 1.3}


def label_size(text: LabelText) -> XY:
    """A slightly generous width and height. A text in two languages is measured as two lines."""
    if isinstance(text, str) and not has_cases(text):  # most labels, and much quicker
        return _line_width(text), LINE_HEIGHT * bool(text)
    lines = [line for line in (text if isinstance(text, tuple) else words_of(text).texts.values()) if line][:2]
    return max(map(_line_width, lines), default=0), LINE_HEIGHT * len(lines)


def note_lines(notes: Notes) -> list[LabelText]:
    return [text for text in (notes if isinstance(notes, list) else [notes]) if text]


def notes_size(notes: Notes) -> XY:
    sizes = [label_size(text) for text in note_lines(notes)]
    return max((width for width, _ in sizes), default=0), sum(height + NOTE_GAP for _, height in sizes)


def label_box(label: Label) -> Box:
    """The box of a label whose y counts upwards."""
    width, height = label_size(label.text)
    if label.upright:
        width, height = height, width
    left, top = label.x - label.anchor[0] * width, label.y + label.anchor[1] * height
    return Box(left, top - height, left + width, top)


def label_beside(at: XY, text: LabelText, side: str, gap: float, upright: bool = False) -> Label:
    """A label `gap` away from a point on a compass side, or centred on it for the side `c`."""
    if side == "c":
        return Label(*at, text, upright=upright)
    if side not in COMPASS:
        raise DeriveError(f"a label has the unknown side '{side}'; choose from c, {', '.join(COMPASS)}")
    anchor = (0.0 if "e" in side else 1.0 if "w" in side else 0.5, 1.0 if "n" in side else 0.0 if "s" in side else 0.5)
    return Label(*polar(at, gap, COMPASS[side]), text, anchor, upright)


def stack_beside(at: XY, notes: Notes, side: str, gap: float, upright: bool = False) -> list[Label]:
    """Labels one under the other, placed as a single label would be."""
    labels = [label_beside(at, text, side, gap, upright) for text in note_lines(notes)]
    height, above, stacked = notes_size(notes)[1], 0.0, []
    for label in labels:
        own = label_size(label.text)[1] + NOTE_GAP
        shift = label.anchor[1] * (height - own) - above
        stacked.append(replace(label, x=label.x - shift) if upright else replace(label, y=label.y + shift))
        above += own
    return stacked


def side_towards(angle: float) -> str:
    return list(COMPASS)[round(angle / 45) % 8]


@lru_cache(maxsize=4096)
def _line_width(line: str) -> float:
    tokens = [token for match in _MATHS.finditer(line) for token in _MATHS_TOKEN.findall(match[1] or match[2] or "")]
    return _text_width(_MATHS.sub("", line)) + sum(map(_token_width, tokens))


def _text_width(text: str) -> float:
    return sum(
        1.1 if char in " .,:;()iljtfrј" else 2.6 if char.isupper() or char in "mwмжшљњф" else 1.8 for char in text
    )


def _token_width(token: str) -> float:
    if not token[0].isalpha():
        return _OPERATOR_WIDTHS.get(token, 1.65)
    name = spell(token)
    return _text_width(name.base) + 0.5 + 0.8 * max(_text_width(name.sub), _text_width(name.sup) + name.primes)
