"""HTML as Moodle and Canvas take it: maths in LaTeX for MathJax, figures as files, and no style sheet."""

from collections.abc import Callable
from dataclasses import dataclass
from html import escape
from typing import Literal

from derive.render.breaking import displayed
from derive.render.html.writer import HtmlWriter
from derive.render.latex.maths import maths
from derive.render.pictures import figure_file
from derive.render.prose import clean, joined
from derive.render.templating import Templates
from derive.render.text.writer import plain_line
from derive.sheet.document import Document, Equation, Figure, Line, Prose
from derive.sheet.maths.notation import Node

StoreFigure = Callable[[str, bytes], str]
"""Takes a figure's file name and content, and gives the address at which the page will find it."""

_FIGURE_MARGIN = 5
_PIXELS_PER_MILLIMETRE = 4.8
# Users' text must not open a formula or a cloze gap. Entities hide it from Moodle's filters, but MathJax reads the
# decoded page, so \ and $ also get an element of their own that separates them from the next character.
_INERT = str.maketrans({"\\": "<span>\\</span>", "$": "<span>$</span>", "{": "&#123;", "}": "&#125;"})
_INERT_IN_AN_ATTRIBUTE = str.maketrans({character: f"&#{ord(character)};" for character in "\\${}@"})


def inert(text: str) -> str:
    """Plain text as HTML in which Moodle finds no formula, gap or address of a file."""
    return escape(clean(text)).translate(_INERT).replace("@@", "&#64;&#64;")


def unfiltered(html: str) -> str:
    """Shields the HTML from Moodle's emoticon filter, which would turn (h), (n) and (y) into pictures."""
    return f'<span class="nolink">{html}</span>' if html else ""


def inline_html(prose: Prose, languages: tuple[str, ...]) -> str:
    """The prose as inline HTML, with its languages joined by a slash."""
    writer = MoodleWriter(Document("", languages, ()), Templates("html", None), lambda name, _: name, "png")
    return joined(prose, writer._line)


@dataclass(frozen=True)
class MoodleWriter(HtmlWriter):
    store: StoreFigure
    figures_as: Literal["svg", "png"]

    def _paragraph(self, prose: Prose) -> str:
        # Moodle's themes have no class for columns that every version keeps, so languages follow each other.
        versions = zip(self.document.languages, prose, strict=False)
        return "".join(f'<p lang="{language}">{self._line(line)}</p>' for language, line in versions)

    def _line(self, line: Line) -> str:
        return unfiltered(super()._line(line))

    def _working(self, equation: Equation, place: int) -> str:
        """Leaves the folded working out: Moodle's cleaning of HTML may drop `<details>` and show its content."""
        return ""

    def _equation(self, equation: Equation) -> str:
        parts = [self._latex(part) for part in displayed(equation.node, equation.tag, self.document.decimal_comma)]
        if equation.tag:
            parts[-1] += rf" \qquad \text{{({escape(equation.tag)})}}"
        formulas = (unfiltered(rf"\(\displaystyle {part}\)") for part in parts)
        return "".join(f'<p style="text-align:center;overflow-x:auto">{each}</p>' for each in formulas)

    def _drawing(self, figure: Figure) -> str:
        address = self.store(*figure_file(figure, self.document.languages, _FIGURE_MARGIN, self.figures_as))
        caption = joined(figure.caption, lambda line: plain_line(line, self.document.decimal_comma))
        pixels = round((figure.width + 2 * _FIGURE_MARGIN) * _PIXELS_PER_MILLIMETRE)
        alt = escape(clean(caption)).translate(_INERT_IN_AN_ATTRIBUTE)
        return f'<img src="{escape(address)}" alt="{alt}" width="{pixels}" style="max-width:100%;background:white">'

    def _text(self, text: str) -> str:
        return inert(text)

    def _maths(self, node: Node) -> str:
        return rf"\({self._latex(node)}\)"

    def _latex(self, node: Node) -> str:
        """The formula's LaTeX as HTML. Colons and dollar signs become entities, so it opens no cloze gap or formula."""
        written = maths(node, self.document.decimal_comma, mathjax=True)
        return escape(written, quote=False).replace(":", "&#58;").replace("$", "&#36;")
