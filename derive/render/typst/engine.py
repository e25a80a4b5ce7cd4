"""The embedded Typst compiler: its own fonts only, and the same bytes each time."""

import re
import threading
import unicodedata
from typing import Any, Literal

from derive.errors import DeriveError
from derive.render.prose import Source
from derive.render.templating import Templates

TIMESTAMP = 946_684_800
# PDF/A is the only mode in which Typst refuses a character that no font has.
PDF_OPTIONS: dict[str, Any] = {"pdf_standards": "a-2b", "pdf_tags": False, "timestamp": TIMESTAMP}
_PNG_PPI = 192
_COMPILATIONS_REMEMBERED = 10
_thread = threading.local()


def compile_typst(source: Source, templates: Templates, to: Literal["pdf", "svg", "png"] = "pdf") -> bytes:
    import typst

    if not hasattr(_thread, "compiler"):
        _thread.compiler = typst.Compiler(font_paths=typst.Fonts(include_system_fonts=False), ignore_system_fonts=True)
    if package := re.search(r'^[^"\n]*\b(?:import|include)\s+"@', source.text, re.M) if '"@' in source.text else None:
        line = source.text.count("\n", 0, package.end()) + 1
        raise DeriveError("Typst packages need the network and cannot be used", templates.origin(source.text, line))
    options = PDF_OPTIONS if to == "pdf" else {"ppi": _PNG_PPI}
    try:
        return _thread.compiler.compile(input={"main.typ": source.text.encode(), **source.files}, format=to, **options)
    except typst.TypstError as error:
        if lacking := re.search(r'the text `"(.+?)"` could not be displayed', error.message):
            text = re.sub(r"\\u\{(\w+)\}", lambda code: chr(int(code[1], 16)), lacking[1])
            raise missing_character(text[0], "Typst") from None
        at = re.search(r"main\.typ:(\d+)", error.diagnostic)
        place = templates.origin(source.text, int(at[1]) if at else None)
        raise DeriveError(f"Typst could not typeset the document: {error.message}", place) from None


def forget_layouts() -> None:
    """Frees the memory of a large document. Typst drops a layout only when it has gone unused for some compilations."""
    for _ in range(_COMPILATIONS_REMEMBERED + 1):
        compile_typst(Source("", {}), Templates("typst", None))


def has_character(character: str) -> bool:
    source = Source(f'#set text(font: ("Libertinus Serif", "New Computer Modern Math"))\n\\u{{{ord(character):x}}}', {})
    try:
        compile_typst(source, Templates("typst", None))
    except DeriveError:
        return False
    return True


class MissingCharacterError(DeriveError):
    character: str


def missing_character(character: str, engine: str, remedy: str = "replace it") -> MissingCharacterError:
    name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    error = MissingCharacterError(f"the fonts of {engine} have no character '{character}' ({name}); {remedy}")
    error.character = character
    return error
