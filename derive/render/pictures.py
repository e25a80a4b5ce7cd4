"""Figures and logos as files of their own, made by Typst, once for all the variants that share them."""

from functools import lru_cache
from typing import Literal

from derive.render.logo import logo_svg
from derive.render.prose import Source, file_name
from derive.render.templating import Templates
from derive.render.typst.engine import compile_typst
from derive.render.typst.writer import write_figure
from derive.sheet.document import Figure

Format = Literal["pdf", "svg", "png"]


class Picture:
    """A figure with its labels. It is named after its source, so it can be typeset later and in any thread."""

    def __init__(self, source: Source, to: Format) -> None:
        self.name = file_name("figure", source.text.encode(), to)
        self._source, self._to, self._content = source, to, b""

    def content(self) -> bytes:
        self._content = self._content or compile_typst(self._source, Templates("typst", None), self._to)
        return self._content


@lru_cache(maxsize=256)
def picture_of(figure: Figure, languages: tuple[str, ...], margin: float, to: Format) -> Picture:
    """With `margin` millimetres around it."""
    return Picture(write_figure(figure, languages, margin, Templates("typst", None)), to)


def figure_file(figure: Figure, languages: tuple[str, ...], margin: float, to: Format) -> tuple[str, bytes]:
    picture = picture_of(figure, languages, margin, to)
    return picture.name, picture.content()


@lru_cache(maxsize=8)
def logo_for_tex(logo: bytes) -> tuple[str, bytes]:
    """As a PDF, since TeX reads no SVG."""
    name, svg = logo_svg(logo)
    text = f'#set page(width: auto, height: auto, margin: 0pt, fill: none)\n#image("{name}", height: 16mm)'
    return file_name("logo", logo, "pdf"), compile_typst(Source(text, {name: svg}), Templates("typst", None))
