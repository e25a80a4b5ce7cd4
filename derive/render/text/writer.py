"""The document tree as plain text for a terminal. Two languages stand one after the other."""

from functools import partial

from derive.render.prose import clean, distinct, joined
from derive.render.text.maths import maths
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
    Table,
)  # fmt: skip

_JUSTIFIED = {"left": str.ljust, "center": str.center, "right": str.rjust}


def write(document: Document) -> str:
    blocks = (_block(block, document.decimal_comma) for block in document.blocks)
    return "\n\n".join(filter(None, blocks)) + "\n"


def plain_line(line: Line, comma: bool) -> str:
    return "".join(_inline(inline, comma) for inline in line)


def _block(block: Block, comma: bool) -> str:
    line = partial(plain_line, comma=comma)
    match block:
        case Paragraph():
            return joined(block.prose, line, "\n")
        case Equation():
            return f"    {maths(block.node, comma)}" + (f"    ({block.tag})" if block.tag else "")
        case Heading():
            title = f"{block.number} {joined(block.prose, line)}".strip()
            title += f" ({joined(block.aside, line)})" if block.aside else ""
            return title if block.level > 2 else f"{title}\n{('=' if block.level == 1 else '-') * len(title)}"
        case Figure():
            return "\n".join(f"[{line(version)}]" for version in distinct(block.caption))
        case Table():
            rows = [[joined(cell, line) for cell in row] for row in (block.header, *block.rows) if row]
            widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
            if block.header:
                rows.insert(1, ["-" * size for size in widths])
            cells = (zip(block.align, row, widths, strict=True) for row in rows)
            lines = ["  ".join(_JUSTIFIED[side](text, size) for side, text, size in row).rstrip() for row in cells]
            return "\n".join([*map(line, distinct(block.caption)), *lines])
        case Letterhead():
            fields = (block.institution, block.course, block.title, *block.details, block.student)
            return "\n".join(joined(field, line) for field in fields if field)
        case Contents() | PageBreak():
            return ""


def _inline(inline: Inline, comma: bool) -> str:
    if isinstance(inline, Maths):
        return maths(inline.node, comma)
    if isinstance(inline, Cite):
        return f"({inline.tag})"
    return clean(inline if isinstance(inline, str) else inline.text).replace("\N{NO-BREAK SPACE}", " ")
