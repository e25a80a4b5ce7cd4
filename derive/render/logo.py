"""Converts a teacher's logo to SVG, which every writer takes. The embedded Typst reads only text files."""

from base64 import b64encode
from functools import lru_cache
from io import BytesIO
from xml.etree import ElementTree

from derive.errors import DeriveError
from derive.render.prose import file_name

_MOST_PIXELS = (1200, 400)
"""600 dots an inch at the letterhead's size. A larger picture would only swell each student's PDF."""


@lru_cache(maxsize=8)
def logo_svg(logo: bytes) -> tuple[str, bytes]:
    """The name and the content of the logo's SVG file."""
    if logo.startswith((b"\x89PNG", b"\xff\xd8")):
        svg = _wrapped(logo)
    else:
        try:
            drawing = ElementTree.fromstring(logo)
        except (ElementTree.ParseError, ValueError, LookupError):
            drawing = None
        if drawing is None or drawing.tag != "{http://www.w3.org/2000/svg}svg":
            raise DeriveError("the logo must be a PNG, JPEG or SVG file")
        svg = ElementTree.tostring(drawing)
    return file_name("logo", svg, "svg"), svg


def _wrapped(raster: bytes) -> bytes:
    from PIL import Image, ImageOps

    try:
        picture = ImageOps.exif_transpose(Image.open(BytesIO(raster))).convert("RGBA")
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise DeriveError("the logo is a damaged or far too large picture") from None
    picture.thumbnail(_MOST_PIXELS)
    png = BytesIO()
    picture.save(png, "PNG", icc_profile=None)
    width, height = picture.size
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">'
        f'<image width="{width}" height="{height}" href="data:image/png;base64,{b64encode(png.getvalue()).decode()}"/>'
        "</svg>"
    ).encode()
