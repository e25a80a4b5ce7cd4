"""A document in each format. `overrides` is a folder of templates that is searched before the bundled ones."""

from pathlib import Path

from derive.render import typst_writer
from derive.render.prose import Source
from derive.render.templating import Templates
from derive.render.typst_engine import compile_typst
from derive.sheet.document import Document


def pdf(document: Document, engine: str = "typst", overrides: Path | None = None) -> bytes:
    templates = Templates("typst", overrides)
    return compile_typst(typst_writer.write(document, templates), templates)


def typst(document: Document, overrides: Path | None = None) -> Source:
    return typst_writer.write(document, Templates("typst", overrides))
