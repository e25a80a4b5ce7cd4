"""The document tree as Typst source. The functions that it calls are defined in `templates/typst`."""

from functools import partial
from itertools import groupby

from derive.memo import by_identity, by_identity_of_large
from derive.model.languages.language import language_of
from derive.render.breaking import INLINE_WIDTH, displayed, flowing
from derive.render.columns import columns, is_long, unwrapped_widths
from derive.render.extent import height, width
from derive.render.logo import logo_svg
from derive.render.prose import (
    Source,
    clean,
    distinct,
    file_name,
    joined,
    letterhead_values,
    wrappable,
)  # fmt: skip
from derive.render.shapes import Stack
from derive.render.templating import Templates
from derive.render.text import maths as text_maths
from derive.render.typst.maths import aligned, maths, quoted
from derive.render.typst.reuse import unparsed, with_blocks_as_data
from derive.sheet.document import (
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
from derive.sheet.maths.notation import Chain, Fenced, Frac, Measure, Node, Num, Product, Sum

_LONG_PARAGRAPH = 800
"""In characters. A page ends within a paragraph only if it is longer."""
_CHARACTERS_IN_A_FORMULA = 15
_ROOM_OF_A_SHORT_FORMULA = 40
"""In em, with one for each character of its tag. The template then centres the formula on the page too."""
_WIDEST_IN_AN_ENTRY, _GUTTER = 18.0, 0.8
"""In em. The estimates of text are generous, which widens the gutter."""


def write(document: Document, templates: Templates, for_reuse: bool = False) -> Source:
    """`for_reuse` gives the same pages from a source that is harder to read, and quicker among many variants."""
    files: dict[str, bytes] = {}
    blocks, is_stated = [], False
    comma, on_our_page = document.decimal_comma, for_reuse and not templates.has_overrides
    for block in document.blocks:
        # A statement runs from a problem's heading to the small one of its solution.
        is_stated = block.level < 3 if isinstance(block, Heading) else is_stated
        if isinstance(block, Paragraph):
            blocks.append(_prose(block, comma, is_stated and for_reuse))
        elif isinstance(block, Equation):
            blocks.append(_equation(block, comma, on_our_page))
        else:
            blocks.append(_block(block, comma, templates, files))
    # Typst reuses the layout of a block only under equal page settings, so these must not hold the student's name.
    files["footer.typ"] = _line((document.footer,), False).encode()

    def page(body: str) -> str:
        return templates.render(
            "document.typ",
            title=quoted(clean(document.title)),
            languages=document.languages,
            footer='#context include "footer.typ"',
            body=body,
        )

    if not for_reuse:
        return Source(page("\n".join(blocks)), files)
    # The first block is the letterhead, and a mistake in a teacher's own needs a line number.
    return with_blocks_as_data(page, blocks, files, inline=int(templates.has_overrides))


def write_figure(figure: Figure, languages: tuple[str, ...], margin: float, templates: Templates) -> Source:
    """The drawing alone on a page, with `margin` millimetres around it for labels that stick out."""
    files: dict[str, bytes] = {}
    body = _drawing(figure, language_of(languages[0]).decimal_comma, files)
    return Source(templates.render("figure.typ", languages=languages, margin=margin, body=body), files)


def _block(
    block: Heading | Figure | Table | Letterhead | Contents | PageBreak, comma: bool, templates: Templates,
    files: dict[str, bytes],
) -> str:  # fmt: skip
    match block:
        case Heading():
            between = " / " if block.level > 2 else " \\ "
            title, aside = (joined(each, partial(_line, comma=comma), between) for each in (block.prose, block.aside))
            return f"#section({block.level}, {quoted(clean(block.number))})[{title}][{aside}]"
        case Figure():
            return f"#captioned({_drawing(block, comma, files)}){_arguments(block.caption, comma)}"
        case Table():
            return _entry(block, comma) if block.compact else _table(block, comma)
        case Letterhead():
            logo = ""
            if block.logo:
                logo, content = logo_svg(block.logo)
                files[logo] = content
            values = letterhead_values(block, partial(_line, comma=comma))
            return templates.render("letterhead.typ", logo=logo, **values)
        case Contents():
            return f"#contents[{_slashed(block.title, comma)}]"
        case PageBreak():
            return "#pagebreak(weak: true)"


@by_identity
def _prose(paragraph: Paragraph, comma: bool, is_stated: bool) -> str:
    options = "stated: true, " * is_stated + "leads: true, " * paragraph.leads
    options += "long: true" * any(map(_is_long, paragraph.prose))
    return f"#prose({options})" + "".join([f"[{_paragraph(line, comma)}]" for line in paragraph.prose])


@by_identity
def _paragraph(line: Line, comma: bool) -> str:
    """The last word is not hyphenated, which would leave a syllable alone on a line."""
    if not line or not isinstance(line[-1], str) or " " not in line[-1]:
        return _line(line, comma)
    start, _, word = line[-1].rpartition(" ")
    before = "".join([_inline(inline, comma) for inline in line[:-1]])
    return f"{before}#{quoted(wrappable(start + ' '))}#text(hyphenate: false, {quoted(wrappable(word))})"


@by_identity
def _is_long(line: Line) -> bool:
    return sum([len(each) if isinstance(each, str) else _CHARACTERS_IN_A_FORMULA for each in line]) > _LONG_PARAGRAPH


@by_identity
def _equation(equation: Equation, comma: bool, on_our_page: bool) -> str:
    """`on_our_page` says that the page has the bundled width, so a short formula is known to fit."""
    parts, tag = displayed(equation.node, equation.tag, comma), quoted(clean(equation.tag))
    calls = []
    for part in parts:
        formula = aligned(part, comma) if isinstance(part, Stack) else maths(part, comma)
        options = "" if part is parts[-1] else ", tagged: false"
        if on_our_page:
            options += ", fits: true" * (width(part) + len(equation.tag) < _ROOM_OF_A_SHORT_FORMULA)
            options += ", nested: false" * (not _has_an_inner_fraction(part))
        calls.append(f"#equation({tag}, {width(part):.0f}em, $ {formula} ${options})")
    return "\n".join(calls)


@by_identity
def _has_an_inner_fraction(node: Node) -> bool:
    """Whether Typst might set a fraction small, because it is not at the top level of the formula."""
    match node:
        case Chain():
            return any(map(_has_an_inner_fraction, (node.first, *(side for _, side in node.links))))
        case Sum():
            return any(_has_an_inner_fraction(term) for _, term in node.terms)
        case Product():
            return any(map(_has_an_inner_fraction, node.factors))
        case Fenced():
            return _has_an_inner_fraction(node.inner)
        case Frac():
            return any("frac(" in maths(part, False) for part in (node.top, node.bottom))
    return "frac(" in maths(node, False)


def _drawing(figure: Figure, comma: bool, files: dict[str, bytes]) -> str:
    call, name, svg = _drawn(figure, comma)
    files[name] = svg
    return call


@by_identity_of_large
def _drawn(figure: Figure, comma: bool) -> tuple[str, str, bytes]:
    """The call that draws the figure, and the name and content of the file that it reads."""
    name = file_name("figure", figure.svg.encode(), "svg")
    labels = "".join(
        f"\n  placed({label.x:.2f}mm, {label.y:.2f}mm, {label.anchor[0]:.3f}, {label.anchor[1]:.3f}, "
        f"{str(label.upright).lower()}{_digits(label.prose, comma)}){_arguments(distinct(label.prose), comma) or '[]'},"
        for label in figure.labels
    )
    return f'drawing("{name}", {figure.width:.2f}mm, {figure.height:.2f}mm,{labels})', name, unparsed(figure.svg)


def _digits(label: Prose, comma: bool) -> str:
    """An option that a teacher's older copy of the template passes over."""
    match distinct(label):
        case ((Maths(Num(digits=digits, exponent=0) as number),),) if digits[:1].isdigit():
            return f", digits: {quoted(text_maths.maths(number, comma))}"
    return ""


def _table(table: Table, comma: bool) -> str:
    def cells(row: tuple[Prose, ...]) -> str:
        return "".join([_cell(cell, comma) + ", " for cell in row])

    layout = columns(table)
    shares = "".join(f"{100 * share:.2f}%, " for share in layout.shares)
    rows = "\n  ".join(map(cells, table.rows))
    return (
        f"#tabulated(({shares}), ({', '.join(table.align)},), {layout.scale:.3f},{' long: true,' * is_long(table)}\n"
        f"  ({cells(table.header)}),\n  ({rows})){_arguments(table.caption, comma)}"
    )


def _entry(table: Table, comma: bool) -> str:
    """A compact table. It calls nothing in the templates, since a teacher's copy of them may be older.

    Each row is a stack of blocks with estimated widths, because a grid would set every cell twice.
    """

    def line(inlines: Line) -> str:
        pieces = []
        for is_text, run in groupby(inlines, lambda each: isinstance(each, str)):
            written = "".join([each if isinstance(each, str) else _inline(each, comma) for each in run])
            pieces.append(f"#{quoted(clean(written))}" if is_text else written)
        return "".join(pieces)

    head = " \\ ".join(map(line, table.caption))
    widths = [f"{min(each, _WIDEST_IN_AN_ENTRY) + _GUTTER:.1f}em" for each in unwrapped_widths(table)]
    widths.append(" - ".join(["100%", *widths]))

    def row(cells: tuple[Prose, ...]) -> str:
        blocks = (f"block(width: {width})[{line(cell[0])}]" for width, cell in zip(widths, cells, strict=True))
        return f"\n  stack(dir: ltr, {', '.join(blocks)}),"

    return (
        "#block(width: 100%, breakable: false, above: 0.7em, below: 0pt, inset: (top: 0.5em), stroke: (top: 0.4pt), {"
        "set text(size: 0.82em, hyphenate: false); set par(justify: false, leading: 0.5em)\n"
        f"  [{head}]\n  block(above: 0.7em, stack(spacing: 0.65em,{''.join(map(row, table.rows))}))}})"
    )


def _cell(prose: Prose, comma: bool) -> str:
    match distinct(prose):
        # As text, the numbers of a long key take a fraction of the time and memory that formulas would.
        case ((Maths(Num() | Measure() as number),),):
            return quoted(text_maths.maths(number, comma).replace(" ", "\N{NO-BREAK SPACE}"))
        case lines:
            return "[" + " \\ ".join([_line(line, comma) for line in lines]) + "]"


def _arguments(prose: Prose, comma: bool) -> str:
    return "".join([f"[{_line(line, comma)}]" for line in prose])


def _slashed(prose: Prose, comma: bool) -> str:
    return joined(prose, partial(_line, comma=comma))


@by_identity
def _line(line: Line, comma: bool) -> str:
    return "".join([_inline(inline, comma) for inline in line])


@by_identity
def _inline(inline: Inline, comma: bool) -> str:
    if isinstance(inline, str):
        return "#" + quoted(wrappable(inline)) if inline else ""
    if isinstance(inline, Maths):
        if width(inline.node) <= INLINE_WIDTH and (tall := height(inline.node)) < 3:
            formula = f"${maths(inline.node, comma)}$"
            # At its full height a fraction pushes the next lines away, where it would otherwise touch them.
            return f"#box(bounded({formula}))" if tall > 2 else f"#box({formula})"
        return "#h(0pt)".join(f"#fitted(bounded(${maths(part, comma)}$))" for part in flowing(inline.node, comma))
    if isinstance(inline, Cite):
        return "#" + quoted(f"({clean(inline.tag)})")
    return f"#strong({quoted(wrappable(inline.text))})"
