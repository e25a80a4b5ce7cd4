"""Reads a user's TOML file: a recipe, a language's settings or its phrases."""

import re
import tomllib
from pathlib import Path
from typing import Any

from derive.errors import DeriveError, Place
from derive.text_files import read_text

SUFFIX_PATTERN = ".[tT][oO][mM][lL]"
"""For `glob`. A file from Windows may have its extension in capitals."""
_MAX_BYTES = 2**20


def read_toml(path: Path, encoding: str | None = None) -> tuple[dict[str, Any], list[str]]:
    """The file's values, and its lines for messages. An error of syntax names its line and its likely remedy."""
    text = read_text(path, _MAX_BYTES, encoding)
    lines = text.split("\n")
    try:
        return tomllib.loads(text), lines
    except (ValueError, RecursionError) as error:
        cause, _, where = str(error).partition(" (at ")
        line = int(at[1]) if (at := re.match(r"line (\d+)", where)) else len(text.rstrip().split("\n"))
        cause = f"not valid TOML: {cause[:1].lower()}{cause[1:]}{_likely_slip(lines[line - 1])}"
        raise DeriveError(cause, Place(str(path), line)) from None


def _likely_slip(line: str) -> str:
    """The end of a message, with the remedy for the typing slip that this line seems to hold. Empty if none."""
    if "\N{NO-BREAK SPACE}" in line:
        return "; this line holds a no-break space, so retype its spaces"
    if re.search("[“”„‘’«»]", line):
        return '; use straight quotes (") around a text'
    if re.search(r"=\s*\d+,\d+\s*$", line):
        return "; write a number with a decimal point, as 2.5"
    if re.search(r"=\s*\d+[-./]\d+[-./]\d+", line):
        return "; write a date as 2027-02-03, or as any text in quotes"
    if re.search(r'=\s*"[^"]*\\', line):
        return "; write a path with / in place of \\"
    if re.match(r"""\s*\w+\s*=\s*[^\s"'{\[]""", line) and not re.search(r"=\s*([\d.]+|true|false)\s*$", line):
        return '; put a text or a value with a unit in quotes, as "25 mm^2"'
    return ""
