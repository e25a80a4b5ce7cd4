"""`derive new`"""

import re
from pathlib import Path
from typing import Annotated

import typer


def new_command(file: Annotated[Path, typer.Argument(metavar="FILE.py", help="The problem file to write.")]) -> None:
    """Write a short working problem file to start from."""
    from derive.authoring.new_problem import new_problem

    path = new_problem(file)
    typed = str(path) if re.fullmatch(r"[\w./\\:-]+", str(path)) else f'"{path}"'
    print(f"Wrote {path}. It is Python, and derive runs it. Edit it, then:")
    print(f"  derive solve {typed}")
    print(f"  derive lint {typed}")
