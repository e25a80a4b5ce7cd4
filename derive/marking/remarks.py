"""What the teacher must know about the answers: all that was not marked, or was marked on an assumption."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from derive.errors import Place
from derive.sheet.document import Prose
from derive.sheet.voice import Voice

_LONGEST = 60
_MOST_LISTED = 8
_DECIDED = ("repeated_alike", "wrong_unit", "other_unit", "wrong_either_way", "within_rounding", "trivial", "not_asked")
_NOT_IN_THE_FONTS = re.compile("[^ -~\xa1-\xac\xae-\u017fΑ-ΡΣ-ωϑЀ-џ‘’“”„–—…′⁰⁴-⁹⁻−≈]")


@dataclass(frozen=True)
class Remark:
    key: str
    """The key of its phrase, under `remark`."""
    row: int | None
    fields: Mapping[str, str]

    @property
    def order(self) -> tuple[bool, int]:
        """A sort key that puts what the teacher must decide before what is only explained."""
        return self.key in _DECIDED, self.row or 0

    def said(self, voice: Voice) -> Prose:
        return voice.say(f"remark.{self.key}", 0, **{name: printable(text) for name, text in self.fields.items()})

    def message(self, voice: Voice, file: str) -> str:
        return f"{Place(file, self.row)}: {voice.said(f'remark.{self.key}', **self.fields)[0]}"


class Remarks(list[Remark]):
    def add(self, key: str, row: int | None = None, **fields: str) -> None:
        self.append(Remark(key, row, fields))


def shortened(text: str) -> str:
    """A typed text made printable and short enough for one line of a terminal."""
    text = "".join(each if each.isprintable() else "?" for each in text)
    return text if len(text) <= _LONGEST else f"{text[: _LONGEST - 1]}…"


def printable(text: str) -> str:
    """Replaces the characters that the fonts lack, so that a smiley in one answer does not stop the typesetting."""
    return _NOT_IN_THE_FONTS.sub("?", text.replace("℃", "°C").replace("\N{OHM SIGN}", "Ω"))


def some_of(items: list[str]) -> str:
    return ", ".join(map(shortened, items[:_MOST_LISTED])) + ", …" * (len(items) > _MOST_LISTED)
