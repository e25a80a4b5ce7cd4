"""`derive serve`"""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer


def serve_command(
    sources: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[FILE_OR_DIR]...", help="Your own problems, to serve in place of the course."),
    ] = None,
    port: Annotated[int, typer.Option("--port", metavar="P", min=0, max=65535, help="0 takes a free port.")] = 8000,
    host: Annotated[
        str, typer.Option("--host", metavar="H", help="0.0.0.0 lets in everyone on your network.")
    ] = "127.0.0.1",
    no_solutions: Annotated[
        bool, typer.Option("--no-solutions", help="Check work, but give no solution, PDF or right line.")
    ] = False,
) -> None:
    """Open a local page on which students check their work."""
    from derive.web.server import serve

    def announce(address: str) -> None:
        print(f"Serving at {address} (Ctrl+C stops)", flush=True)

    with suppress(KeyboardInterrupt):
        serve(sources or (), host, port, announce, solutions=not no_solutions)
