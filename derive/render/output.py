"""A document in each format. `overrides` is a folder of templates that is searched before the bundled ones."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Literal

from derive.errors import DeriveError, suggestion
from derive.render.html.moodle_writer import MoodleWriter, StoreFigure
from derive.render.html.writer import HtmlWriter
from derive.render.latex import writer as latex_writer
from derive.render.latex.engine import run_tex
from derive.render.pictures import Picture
from derive.render.prose import Source
from derive.render.templating import Templates
from derive.render.text import writer as text_writer
from derive.render.typst import writer as typst_writer
from derive.render.typst.engine import compile_typst
from derive.sheet.document import Document

ENGINES = ("typst", "latex")


def pdf(document: Document, engine: str = "typst", overrides: Path | None = None) -> bytes:
    return typesetter(document, engine, overrides)()


def typesetter(document: Document, engine: str = "typst", overrides: Path | None = None) -> Callable[[], bytes]:
    """Writes the source at once. What it returns makes the PDF, in any thread."""
    if engine not in ENGINES:
        raise DeriveError(f"unknown engine '{engine}'{suggestion(engine, ENGINES)}")
    templates = Templates(engine, overrides)
    if engine == "latex":
        source = latex_writer.write(document, templates)
        return lambda: run_tex(source, templates).pdf
    return partial(compile_typst, typst_writer.write(document, templates, for_reuse=True), templates)


def latex(document: Document, overrides: Path | None = None) -> Source:
    return latex_writer.write(document, Templates("latex", overrides))


def latex_without_figures(document: Document, overrides: Path | None = None) -> tuple[Source, list[Picture]]:
    return latex_writer.write_without_figures(document, Templates("latex", overrides))


def typst(document: Document, overrides: Path | None = None) -> Source:
    return typst_writer.write(document, Templates("typst", overrides))


def html(document: Document, overrides: Path | None = None) -> str:
    """A whole page that needs no other file."""
    return HtmlWriter(document, Templates("html", overrides)).page()


def html_fragments(document: Document, overrides: Path | None = None) -> list[str]:
    """One for each block. They belong in an element of the class `sheet`, under the styles of `stylesheet`."""
    return HtmlWriter(document, Templates("html", overrides)).fragments()


def stylesheet(overrides: Path | None = None) -> str:
    """CSS that touches nothing outside an element of the class `sheet`."""
    return Templates("html", overrides).render("sheet.css")


def moodle_fragments(document: Document, store: StoreFigure, figures_as: Literal["svg", "png"] = "png") -> list[str]:
    """One for each block. `store(name, content)` keeps a figure and gives its address."""
    return MoodleWriter(document, Templates("html", None), store, figures_as).fragments()


def text(document: Document) -> str:
    return text_writer.write(document)
