"""Faults that a PDF's pages can have, found from the PDF alone, whichever engine made it."""

import re
import unicodedata
from functools import lru_cache
from io import BytesIO

import pdfplumber
from pdfminer.converter import PDFLayoutAnalyzer
from pdfminer.layout import LTChar, LTContainer
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage

MM = 72 / 25.4
SIDE_MARGIN, BOTTOM_MARGIN, SLACK = 20 * MM, 22 * MM, 1.5
TAG = re.compile(r"\((?:\w+\.)?\d+\w?\)")
# pdflatex's Cyrillic font draws these with the Latin letters of the same shape.
LOOK_ALIKES = str.maketrans("јЈ’", "jJ'")


def overflows(pdf_bytes):
    """A line for each page with ink over a margin, and for each equation's tag with ink over it."""
    faults = []
    for page in _read(pdf_bytes).pages:
        ink = list(_ink(page, page.height))
        if outside := [mark for mark in ink if _is_outside(mark, page)]:
            faults.append(f"page {page.pageid}: over the margin: {_described(outside)}")
        for tag in _tags([mark for mark in ink if "text" in mark], page.width - SIDE_MARGIN):
            if over := _marks_over(tag, ink):
                faults.append(f"page {page.pageid}: over the tag {_described(tag)}: {_described(over)}")
    return faults


def missing_glyphs(pdf_bytes, expected=""):
    """A line for each "no such glyph" box that is drawn, and for each character of `expected` that is nowhere."""
    printed = set(_comparable(page_text(pdf_bytes))) if expected else set()
    absent = sorted({character for character in expected if not set(_comparable(character)) <= printed})
    return _read(pdf_bytes).faults + [f"'{character}' is not printed" for character in absent]


def page_text(pdf_bytes):
    """The text in the order in which it was set, with a form feed between pages."""
    with pdfplumber.open(BytesIO(pdf_bytes)) as pdf:
        return "\f".join(page.extract_text(use_text_flow=True, x_tolerance=1.5) for page in pdf.pages)


def _ink(layout, height):
    """The box of each letter, line and picture."""
    for item in layout:
        box = {"x0": item.x0, "x1": item.x1, "top": height - item.y1, "bottom": height - item.y0}
        if isinstance(item, LTContainer):
            yield from _ink(item, height)
        elif not isinstance(item, LTChar):
            yield box
        elif item.get_text().strip():
            yield box | {"text": item.get_text(), "matrix": item.matrix}


def _comparable(text):
    return "".join(unicodedata.normalize("NFKC", text).translate(LOOK_ALIKES).split())


@lru_cache(maxsize=1)
def _read(pdf_bytes):
    """Parsing is slow, so both checks share one pass."""
    resources = PDFResourceManager()
    device = _Pages(resources)
    for page in PDFPage.get_pages(BytesIO(pdf_bytes)):
        PDFPageInterpreter(resources, device).process_page(page)
    return device


class _Pages(PDFLayoutAnalyzer):
    def __init__(self, resources):
        super().__init__(resources)
        self.pages, self.faults = [], []

    def receive_layout(self, page):
        self.pages.append(page)

    def render_char(self, matrix, font, fontsize, scaling, rise, cid, *state):
        if font.is_multibyte() and cid == 0:
            self.faults.append(f"an empty glyph of {font.fontname}")
        return super().render_char(matrix, font, fontsize, scaling, rise, cid, *state)


def _is_outside(mark, page):
    sideways = mark["x0"] < SIDE_MARGIN - SLACK or mark["x1"] > page.width - SIDE_MARGIN + SLACK
    # Only the footer is below the text, and there is a clear band above it.
    band = page.height - BOTTOM_MARGIN + 4.5
    in_band = mark["top"] < band < (_baseline(mark, page) if "text" in mark else mark["bottom"])
    return sideways or in_band or mark["top"] < 0 or mark["bottom"] > page.height - 5 * MM


def _baseline(letter, page):
    return page.height - letter["matrix"][5]


def _tags(letters, right_edge):
    text = "".join(letter["text"] if len(letter["text"]) == 1 else "?" for letter in letters)
    found = (letters[match.start() : match.end()] for match in TAG.finditer(text))
    return [tag for tag in found if abs(tag[-1]["x1"] - right_edge) < SLACK]


def _marks_over(tag, ink):
    left, right, top, bottom = tag[0]["x0"] + 1, tag[-1]["x1"] - 1, tag[0]["top"] + 2, tag[0]["bottom"] - 2
    touching = (m for m in ink if m["x1"] > left and m["x0"] < right and m["bottom"] > top and m["top"] < bottom)
    return [mark for mark in touching if not any(mark is letter for letter in tag)]


def _described(marks):
    return "".join(mark.get("text", "▭") for mark in marks[:40])
