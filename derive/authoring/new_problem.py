"""Writes the example from which an author starts."""

import re
import unicodedata
from pathlib import Path

from derive.bundled_files import TEMPLATES
from derive.errors import DeriveError, Place
from derive.text_files import explain

_EXAMPLE = TEMPLATES / "problem" / "example.py.txt"


def new_problem(path: Path) -> Path:
    """Writes the example to `path`, with `.py` added if it has no ending, and returns that path.

    It never overwrites.
    """
    if not path.suffix and not path.is_dir():
        path = path.with_name(f"{path.name}.py")
    if path.suffix != ".py":
        raise DeriveError("a problem file's name must end in .py, as in my_problem.py", Place(str(path)))
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFC", path.stem).lower())
    source = _EXAMPLE.read_text("utf-8").replace("ID-FROM-FILE-NAME", "-".join(words) or "my-problem")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as file:
            file.write(source.encode())
    except OSError as error:
        cause = "it already exists; choose another name" if path.exists() else f"cannot be written: {explain(error)}"
        raise DeriveError(cause, Place(str(path))) from None
    return path
