"""Hands a document's blocks to Typst as data, so that it reuses the layout of those that the last variant had too.

Typst remembers a block by its content and by its place in the source. It numbers all places afresh when any part of
the source grows, so one more term in one equation made it set the whole sheet again. A block that is evaluated from a
string has the place of the one call that evaluates it.
"""

import json
import re
from collections.abc import Callable, Sequence
from functools import cache

from derive.bundled_files import TEMPLATES
from derive.render.prose import Source

_DEFINITION = re.compile(r"^#let ([\w-]+)", re.M)
_FILE = "blocks.json"


def with_blocks_as_data(
    page: Callable[[str], str], blocks: Sequence[str], files: dict[str, bytes], inline: int
) -> Source:
    """`page` puts a body into the document's template. The first `inline` blocks stay in the source."""
    defined = set(_DEFINITION.findall(page("")))
    if not defined >= set(_functions()):  # a teacher's template that defines them in another way
        return Source(page("\n".join(blocks)), files)
    scope = ", ".join(f"{name}: {name}" for name in _functions())
    loop = (
        f'#let evaluated(source) = eval(source, mode: "markup", scope: ({scope}))\n'
        f'#for source in json("{_FILE}") {{ evaluated(source) }}'
    )
    data = json.dumps(blocks[inline:], ensure_ascii=False).encode()
    return Source(page("\n".join([*blocks[:inline], loop])), files | {_FILE: data})


@cache
def _functions() -> list[str]:
    return _DEFINITION.findall((TEMPLATES / "typst" / "blocks.typ").read_text("utf-8"))
