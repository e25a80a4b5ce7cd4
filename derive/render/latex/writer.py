"""The document tree as LaTeX source. The commands that it uses are defined in `templates/latex`."""

from functools import partial

from pylatex import Command, NoEscape

from derive.memo import by_identity, by_identity_of_large
from derive.render.breaking import INLINE_WIDTH, displayed, flowing
from derive.render.columns import columns, is_long
from derive.render.extent import width
from derive.render.latex.maths import maths
from derive.render.latex.text import escaped
from derive.render.pictures import Picture, logo_for_tex, picture_of
from derive.render.prose import Source, joined, letterhead_values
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
    Prose,
    Table,
)  # fmt: skip

_FIGURE_MARGIN = 20
_RAGGED = {"left": r"\raggedright", "center": r"\centering", "right": r"\raggedleft"}


def write(document: Document, templates: Templates) -> Source:
    source, pictures = write_without_figures(document, templates)
    return Source(source.text, source.files | {each.name: each.content() for each in pictures})


def write_without_figures(document: Document, templates: Templates) -> tuple[Source, list[Picture]]:
    """The source, and separately the figures that it needs, which are still to be typeset."""
    files: dict[str, bytes] = {}
    comma = document.decimal_comma
    body = "\n".join([_block(block, comma, document.languages, templates, files) for block in document.blocks])
    text = templates.render(
        "document.tex",
        title=escaped(document.title),
        languages=document.languages,
        footer=escaped(document.footer),
        body=body,
    )
    return Source(text, files), [
        _picture(each, document.languages) for each in document.blocks if isinstance(each, Figure)
    ]


@by_identity_of_large
def _picture(figure: Figure, languages: tuple[str, ...]) -> Picture:
    return picture_of(figure, languages, _FIGURE_MARGIN, "pdf")


def _block(block: Block, comma: bool, languages: tuple[str, ...], templates: Templates, files: dict[str, bytes]) -> str:
    match block:
        case Paragraph():
            return _paragraph(block, comma)
        case Equation():
            return _equation(block, comma)
        case Heading():
            between = " / " if block.level > 2 else r"\NextLanguage "
            title, aside = (_joined(each, comma, between) for each in (block.prose, block.aside))
            return "\n" + rf"\Heading{{{block.level}}}{{{escaped(block.number)}}}{{{title}}}{{{aside}}}"
        case Figure():
            name = _picture(block, languages).name
            picture = Command("includegraphics", NoEscape(name), NoEscape("trim=" + f"{_FIGURE_MARGIN}mm " * 4))
            return rf"\Figure{{{picture.dumps()}}}{{{_stacked(block.caption, comma)}}}"
        case Table():
            return _table(block, comma)
        case Letterhead():
            logo = ""
            if block.logo:
                logo, content = logo_for_tex(block.logo)
                files[logo] = content
            values = letterhead_values(block, partial(_line, comma=comma))
            return templates.render("letterhead.tex", logo=logo, **values)
        case Contents():
            return rf"\Contents{{{_joined(block.title, comma)}}}"
        case PageBreak():
            return r"\clearpage"


@by_identity
def _paragraph(paragraph: Paragraph, comma: bool) -> str:
    versions = "".join([f"{{{_line(line, comma)}}}" for line in paragraph.prose]) or "{}"
    command = r"\Columns" if len(paragraph.prose) > 1 else r"\Prose"
    return "\n" + command + versions + (r"\Leads" if paragraph.leads else "")


@by_identity
def _equation(equation: Equation, comma: bool) -> str:
    *firsts, last = (maths(part, comma) for part in displayed(equation.node, equation.tag, comma))
    tag = f"({escaped(equation.tag)})" if equation.tag else ""
    untagged = "".join(rf"\Equation{{\phantom{{{tag}}}}}{{{part}}}" + "\n" for part in firsts)
    return rf"{untagged}\Equation{{{tag}}}{{{last}}}"


def _table(table: Table, comma: bool) -> str:
    def cells(row: tuple[Prose, ...], form: str = "{}") -> str:
        return " & ".join([form.format(_stacked(cell, comma)) for cell in row]) + r" \tabularnewline"

    layout = columns(table)
    kinds = "".join(
        rf">{{{_RAGGED[side]}}}m{{\Share{{{share:.4f}}}}}"
        for side, share in zip(table.align, layout.shares, strict=True)
    )
    caption = _stacked(table.caption, comma)
    if table.header:
        header = cells(table.header, r"\bfseries {}")
        top = f"\\hline {header} \\hline \\endfirsthead\n\\hline {header} \\hline \\endhead"
    else:  # an empty header has no width, so the top rule is drawn by hand
        top = rf"\multispan{{{len(table.align)}}}\leaders\hrule height\arrayrulewidth\hfill\cr\noalign{{\nobreak}}"
    rows = f" \\Hairline{{{0 if is_long(table) else 10000}}}\n".join(map(cells, table.rows))
    return (
        rf"\begin{{Table}}{{{layout.scale:.3f}}}{{{kinds}}}" + "\n"
        + (rf"\Caption{{{len(table.align)}}}{{{caption}}}" if caption else "")
        + f"{top}\n{rows} \\hline\n\\end{{Table}}"
    )  # fmt: skip


def _joined(prose: Prose, comma: bool, between: str = " / ") -> str:
    return joined(prose, partial(_line, comma=comma), between)


def _stacked(prose: Prose, comma: bool) -> str:
    return _joined(prose, comma, r"\endgraf ")


@by_identity
def _line(line: Line, comma: bool) -> str:
    return "".join([_inline(inline, comma) for inline in line])


def _inline(inline: Inline, comma: bool) -> str:
    if isinstance(inline, str):
        return escaped(inline)
    if isinstance(inline, Maths):
        if width(inline.node) <= INLINE_WIDTH:
            return f"${maths(inline.node, comma)}$"
        return "".join(rf"\Fitted{{${maths(part, comma)}$}}" for part in flowing(inline.node, comma))
    if isinstance(inline, Cite):
        return f"({escaped(inline.tag)})"
    return rf"\textbf{{{escaped(inline.text)}}}"
