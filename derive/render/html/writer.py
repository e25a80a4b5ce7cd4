"""The document tree as HTML with MathML, needing nothing but the styles in `templates/html`."""

import re
from base64 import b64encode
from dataclasses import dataclass
from html import escape

from derive.render.breaking import flowing
from derive.render.html.maths import maths
from derive.render.logo import logo_svg
from derive.render.prose import clean, distinct, file_name, joined, letterhead_values
from derive.render.shapes import Gap
from derive.render.templating import Templates
from derive.sheet.document import (
    Block,
    Cite,
    Contents,
    Document,
    Equation,
    Figure,
    Heading,
    Inline,
    Letterhead,
    Line,
    Maths,
    PageBreak,
    Paragraph,
    PlacedLabel,
    Prose,
    Table,
)  # fmt: skip
from derive.sheet.maths.notation import Chain, Node, Operator, Row

_CLINGING = re.compile(r"\(?<math>(?:(?!<math>).)*?</math>[,.;:?)]+")
_LABEL_SIZE = 3.2
"""9 pt in millimetres."""


@dataclass(frozen=True)
class HtmlWriter:
    document: Document
    templates: Templates

    def page(self) -> str:
        return self.templates.render(
            "page.html",
            title=escape(clean(self.document.title)),
            languages=self.document.languages,
            footer=escape(clean(self.document.footer)),
            body="\n".join(self.fragments()),
        )

    def fragments(self) -> list[str]:
        return [self._block(block, place) for place, block in enumerate(self.document.blocks)]

    def _block(self, block: Block, place: int) -> str:
        match block:
            case Paragraph():
                return self._paragraph(block.prose)
            case Equation():
                return self._working(block, place) + self._equation(block)
            case Heading():
                aside = f' <small class="aside">{joined(block.aside, self._line)}</small>' if block.aside else ""
                tag = f"h{block.level + 1}"
                return f'<{tag} id="part-{place}"><span>{self._title(block)}</span>{aside}</{tag}>'
            case Figure():
                return f"<figure>{self._drawing(block)}<figcaption>{self._stacked(block.caption)}</figcaption></figure>"
            case Table():
                return self._table(block)
            case Letterhead():
                logo = f"data:image/svg+xml;base64,{b64encode(logo_svg(block.logo)[1]).decode()}" if block.logo else ""
                return self.templates.render("letterhead.html", logo=logo, **letterhead_values(block, self._line))
            case Contents():
                entries = "".join(
                    f'<li class="level-{heading.level}"><a href="#part-{at}">{self._title(heading)}</a></li>'
                    for at, heading in enumerate(self.document.blocks)
                    if isinstance(heading, Heading) and heading.level < 3
                )
                return f'<nav class="contents"><h3>{joined(block.title, self._line)}</h3><ul>{entries}</ul></nav>'
            case PageBreak():
                return '<div class="page-break"></div>'

    def _title(self, heading: Heading) -> str:
        return f"{escape(heading.number)} {joined(heading.prose, self._line)}".strip()

    def _paragraph(self, prose: Prose) -> str:
        versions = zip(self.document.languages, prose, strict=False)
        columns = "".join(f'<p lang="{language}">{self._line(line)}</p>' for language, line in versions)
        return f'<div class="prose">{columns}</div>'

    def _working(self, equation: Equation, place: int) -> str:
        if equation.working is None or not (blocks := equation.working.blocks()):
            return ""
        inside = "".join(self._block(block, place) for block in blocks)
        summary = joined(equation.working.label, self._line)
        return f'<details class="working"><summary>{summary}</summary>{inside}</details>'

    def _equation(self, equation: Equation) -> str:
        """The equation in pieces that the browser may wrap: between the sides first, and then within one."""
        node, comma = equation.node, self.document.decimal_comma
        links = node.links if isinstance(node, Chain) else ()
        sides = [flowing(node.first if isinstance(node, Chain) else node, comma)]
        for sign, side in links:
            first, *rest = flowing(side, comma)
            sides.append([Row((Gap("", 0), Operator(sign), first)), *rest])
        if len(sides) > 1 and len(sides[0]) == 1:
            sides[:2] = [sides[0] + sides[1]]
        formula = "".join(
            '<span class="side">'
            + "".join(f'<math displaystyle="true">{maths(p, comma)}</math>' for p in side)
            + "</span>"
            for side in sides
        )
        tag = f'<span class="tag">({escape(equation.tag)})</span>' if equation.tag else ""
        return f'<div class="equation"><div class="formula">{formula}</div>{tag}</div>'

    def _drawing(self, figure: Figure) -> str:
        # Inline SVGs share the page's ids, so each drawing's get a prefix of their own.
        prefix = file_name("figure", figure.svg.encode(), "")
        svg = re.sub(r'(\sid="|href="#|url\(#)', rf"\1{prefix}", figure.svg[figure.svg.index("<svg") :])
        labels = "".join(self._label(label, figure) for label in figure.labels)
        size = f"width:{figure.width / _LABEL_SIZE:.2f}em;aspect-ratio:{figure.width:.2f}/{figure.height:.2f}"
        return f'<div class="drawing" style="{size}">{svg}{labels}</div>'

    def _label(self, label: PlacedLabel, figure: Figure) -> str:
        across, down = label.anchor
        # An upright label is rotated about its top left corner, which then lies at its bottom left.
        shift = f"rotate(-90deg) translate({down - 1:.0%},{-across:.0%})"
        style = (
            f"left:{label.x / figure.width:.2%};top:{label.y / figure.height:.2%};"
            f"font-size:{100 * _LABEL_SIZE / figure.width:.2f}cqw;"
            f"transform:{shift if label.upright else f'translate({-across:.0%},{-down:.0%})'}"
        )
        return f'<span class="label" style="{style}">{self._stacked(label.prose)}</span>'

    def _table(self, table: Table) -> str:
        def row(cells: tuple[Prose, ...], tag: str) -> str:
            aligned = zip(table.align, cells, strict=False)
            return "".join(f'<{tag} style="text-align:{side}">{self._stacked(cell)}</{tag}>' for side, cell in aligned)

        caption = f"<caption>{self._stacked(table.caption)}</caption>" if table.caption else ""
        body = "".join(f"<tr>{row(cells, 'td')}</tr>" for cells in table.rows)
        head = f"<thead><tr>{row(table.header, 'th')}</tr></thead>"
        return f'<div class="tabulated"><table class="table">{caption}{head}<tbody>{body}</tbody></table></div>'

    def _stacked(self, prose: Prose) -> str:
        return "<br>".join(map(self._line, distinct(prose)))

    def _line(self, line: Line) -> str:
        """The line as HTML. A formula is tied to the punctuation beside it, where a browser would otherwise break."""
        return _CLINGING.sub(r'<span class="unbroken">\g<0></span>', "".join(map(self._inline, line)))

    def _inline(self, inline: Inline) -> str:
        if isinstance(inline, str):
            return self._text(inline)
        if isinstance(inline, Maths):
            return self._maths(inline.node)
        if isinstance(inline, Cite):
            return f"({self._text(inline.tag)})"
        return f"<strong>{self._text(inline.text)}</strong>"

    def _text(self, text: str) -> str:
        return escape(clean(text))

    def _maths(self, node: Node) -> str:
        comma = self.document.decimal_comma
        return "<wbr>".join(f"<math>{maths(part, comma)}</math>" for part in flowing(node, comma))
