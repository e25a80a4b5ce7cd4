"""What the checker says about a piece of work."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from derive.model.quantities import Quantity
from derive.render.latex import maths as latex_maths
from derive.render.text import maths as text_maths
from derive.render.text.writer import plain_line
from derive.sheet.document import Prose
from derive.sheet.maths.notation import Node
from derive.sheet.voice import Voice


class Verdict(StrEnum):
    """What the checker says of one line. The members go from the mildest to the gravest."""

    SKIPPED = "skipped"
    CORRECT = "correct"
    FOLLOWS = "follows"
    UNCONFIRMED = "unconfirmed"
    UNREADABLE = "unreadable"
    WRONG = "wrong"


@dataclass(frozen=True)
class CheckedLine:
    number: int
    """Counted from 1, as in the file. A blank line has no entry."""
    text: str
    verdict: Verdict
    message: Prose
    read_as: Node | None = None
    """The formula as it was parsed. If it runs over several lines, the first line has all of it."""
    revealed: Node | None = None
    """The right line, if it was asked for."""


@dataclass(frozen=True)
class OwnSymbol:
    """A symbol that the paper does not print, and the quantity that the checker took it for."""

    symbol: Node
    line: int
    taken_for: Prose


@dataclass(frozen=True)
class Report:
    lines: tuple[CheckedLine, ...]
    missing: tuple[Quantity, ...]
    """The asked results that no correct line gives."""
    summary: Prose
    voice: Voice
    found: tuple[Quantity, ...] = ()
    """The asked results that the work gives rightly."""
    symbols: tuple[OwnSymbol, ...] = ()

    @property
    def first_wrong(self) -> int | None:
        return next((line.number for line in self.lines if line.verdict is Verdict.WRONG), None)

    @property
    def has_fault(self) -> bool:
        """Whether a line is wrong or unreadable. Work that is only unfinished or unconfirmed has none."""
        return any(line.verdict in (Verdict.WRONG, Verdict.UNREADABLE) for line in self.lines)

    def as_json(self) -> dict[str, Any]:
        """What `derive check --json` prints."""
        return {
            "first_wrong": self.first_wrong,
            "lines": [
                {"line": line.number, "verdict": line.verdict.value, "message": " / ".join(self._texts(line.message))}
                | self._forms("read_as", line.read_as)
                | (self._forms("revealed", line.revealed) if line.revealed else {})
                for line in self.lines
            ],
            "missing": [quantity.name for quantity in self.missing],
            "found": [quantity.name for quantity in self.found],
            "symbols": [
                self._forms("symbol", each.symbol)
                | {"line": each.line, "taken_for": " / ".join(self._texts(each.taken_for))}
                for each in self.symbols
            ],
            "summary": " / ".join(self._texts(self.summary)),
        }

    def __str__(self) -> str:
        rows, width = [], max(len(self._word(verdict)) for verdict in Verdict)
        indent = " " * (width + 8)
        for line in self.lines:
            shown = text_maths.maths(line.read_as, self._comma) if line.read_as else _shortened(line.text)
            rows.append(f"{line.number:>4}  {self._word(line.verdict):<{width}}  {shown}")
            rows += [indent + text for text in self._texts(line.message)]
            rows += [f"{indent}→ {text_maths.maths(line.revealed, self._comma)}"] if line.revealed else []
        return "\n".join([*rows, *[""] * bool(rows), *self._texts(self.summary)])

    @property
    def _comma(self) -> bool:
        return self.voice.decimal_comma

    def _word(self, verdict: Verdict) -> str:
        return "/".join(self.voice.said(f"check.verdict.{verdict.value}"))

    def _texts(self, prose: Prose) -> list[str]:
        commas = (language.decimal_comma for language in self.voice.languages)
        return list(dict.fromkeys(filter(None, map(plain_line, prose, commas))))

    def _forms(self, field: str, node: Node | None) -> dict[str, str | None]:
        text, latex = (writer.maths(node, self._comma) if node else None for writer in (text_maths, latex_maths))
        return {field: text, f"{field}_latex": latex}


def _shortened(text: str) -> str:
    printable = "".join(each if each.isprintable() else " " for each in text.strip()[:101])
    return printable if len(printable) <= 100 else printable[:99] + "…"
