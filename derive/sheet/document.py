"""The document tree: what a sheet says, in no format. Every `str` in it is plain text, never markup."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from derive.model.languages.language import language_of
from derive.sheet.maths.notation import Node


@dataclass(frozen=True)
class Maths:
    node: Node


@dataclass(frozen=True)
class Cite:
    """A reference to the equation with this tag, printed as (1.5)."""

    tag: str


@dataclass(frozen=True)
class Strong:
    text: str


Inline = str | Maths | Cite | Strong
Line = tuple[Inline, ...]
Prose = tuple[Line, ...]
"""The same thing said in each of the document's languages, in their order. A single line serves them all."""


@dataclass(frozen=True)
class Paragraph:
    """Two languages stand in two columns. A paragraph that `leads` stays on the page of the block after it."""

    prose: Prose
    leads: bool = False


@dataclass(frozen=True)
class Heading:
    """Level 1 is a chapter, 2 a problem, 3 a part of one; 1 and 2 go into the contents.

    It prints `number`, the languages joined by a slash, and `aside` (the points) at the right margin.
    """

    prose: Prose
    level: int = 2
    number: str = ""
    aside: Prose = ()


@dataclass(frozen=True)
class Working:
    """The working that leads to an equation but is not printed. A page that can unfold it calls `blocks`."""

    label: Prose
    blocks: Callable[[], Sequence["Block"]]


@dataclass(frozen=True)
class Equation:
    node: Node
    tag: str = ""
    working: Working | None = field(default=None, compare=False)
    illustrates: bool = False
    """Whether it only illustrates the text, like a law in general symbols, and is not a line of the derivation."""


@dataclass(frozen=True)
class PlacedLabel:
    """Text on a figure, at (x, y) millimetres from its top left corner; two languages stand one under the other.

    `anchor` is the point of the label's own box that lies there, as fractions of its width and height from its top
    left. An `upright` label is turned to read upwards, and the anchor is that of the turned box.
    """

    x: float
    y: float
    prose: Prose
    anchor: tuple[float, float] = (0.5, 0.5)
    upright: bool = False


@dataclass(frozen=True)
class Figure:
    """Line work without text as SVG, `width` by `height` millimetres, under labels that the writer typesets.

    The caption already holds the figure's number.
    """

    svg: str
    width: float
    height: float
    labels: tuple[PlacedLabel, ...]
    caption: Prose


@dataclass(frozen=True)
class Table:
    """A long table runs over pages and repeats its header. Two languages in a cell stand one under the other."""

    header: tuple[Prose, ...]
    rows: tuple[tuple[Prose, ...], ...]
    align: tuple[Literal["left", "center", "right"], ...]
    caption: Prose = ()
    compact: bool = False
    """Whether it is one of many short entries to look up: small, unruled, on one page and headed by its caption."""


@dataclass(frozen=True)
class Letterhead:
    """The top of the first page. `details` are short items such as the date, the duration and the teacher."""

    title: Prose
    institution: Prose = ()
    course: Prose = ()
    details: tuple[Prose, ...] = ()
    student: Prose = ()
    logo: bytes = b""
    """A PNG, JPEG or SVG file."""


@dataclass(frozen=True)
class Contents:
    title: Prose


@dataclass(frozen=True)
class PageBreak:
    pass


Block = Paragraph | Heading | Equation | Figure | Table | Letterhead | Contents | PageBreak


@dataclass(frozen=True)
class Document:
    """`languages` holds one or two tags; the first sets the decimal mark."""

    title: str
    languages: tuple[str, ...]
    blocks: tuple[Block, ...]
    footer: str = ""
    """Printed on each page beside its number: whose exam this is."""

    @property
    def decimal_comma(self) -> bool:
        return language_of(self.languages[0]).decimal_comma
