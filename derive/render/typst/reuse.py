"""Hands a document's blocks to Typst as data, so that it reuses the layout of those that the last variant had too.

Typst remembers a block by its content and by its place in the source. It numbers all places afresh when any part of
the source grows, so one more term in one equation made it set the whole sheet again. A block that is evaluated from a
string has the place of the one call that evaluates it.
"""

import json
import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache

from derive.bundled_files import TEMPLATES
from derive.render.prose import Source

_DEFINITION = re.compile(r"^#let ([\w-]+)", re.M)
_FILE = "blocks.json"


def with_blocks_as_data(
    page: Callable[[str], str], blocks: Sequence[str], files: dict[str, bytes], inline: int
) -> Source:
    """`page` puts a body into the document's template. The first `inline` blocks stay in the source."""
    text = page("\n".join([*blocks[:inline], _loop()]))
    if not _defines_every_function(text):  # a teacher's template may define them in another way
        return Source(page("\n".join(blocks)), files)
    # The compiler parses every file as Typst source too. The first item turns this one line into a comment for it.
    data = json.dumps(["//", *blocks[inline:]], ensure_ascii=False).encode()
    return Source(text, files | {_FILE: data})


def unparsed(svg: str) -> bytes:
    """The SVG with an open Typst comment in it, which spares the compiler from parsing it as source."""
    return (f"<!--/*-->{svg}" if svg.startswith("<svg") else svg).encode()


@cache
def _loop() -> str:
    scope = ", ".join(f"{name}: {name}" for name in _functions())
    return (
        f'#let evaluated(source) = eval(source, mode: "markup", scope: ({scope}))\n'
        f'#for source in json("{_FILE}").slice(1) {{ evaluated(source) }}'
    )


@lru_cache(maxsize=16)
def _defines_every_function(text: str) -> bool:
    return set(_DEFINITION.findall(text)) >= set(_functions())


@cache
def _functions() -> list[str]:
    return _DEFINITION.findall((TEMPLATES / "typst" / "blocks.typ").read_text("utf-8"))
