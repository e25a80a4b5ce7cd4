"""Figures and logos as files of their own, made by Typst, once for all the variants that share them."""

from functools import lru_cache
from typing import Literal

from derive.render.logo import logo_svg
from derive.render.prose import Source, file_name
from derive.render.templating import Templates
from derive.render.typst_engine import compile_typst
from derive.render.typst_writer import write_figure
from derive.sheet.document import Figure

Format = Literal["pdf", "svg", "png"]


@lru_cache(maxsize=256)
def figure_file(figure: Figure, languages: tuple[str, ...], margin: float, to: Format) -> tuple[str, bytes]:
    """The name and the content of the figure with its labels, and `margin` millimetres around it."""
    templates = Templates("typst", None)
    content = compile_typst(write_figure(figure, languages, margin, templates), templates, to)
    return file_name("figure", content, to), content


@lru_cache(maxsize=8)
def logo_for_tex(logo: bytes) -> tuple[str, bytes]:
    """As a PDF, since TeX reads no SVG."""
    name, svg = logo_svg(logo)
    text = f'#set page(width: auto, height: auto, margin: 0pt, fill: none)\n#image("{name}", height: 16mm)'
    return file_name("logo", logo, "pdf"), compile_typst(Source(text, {name: svg}), Templates("typst", None))
