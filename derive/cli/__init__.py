"""The `derive` command. Each subcommand has a module, which imports the work that it needs only when it runs."""

import gc
import io
import os
import sys

import typer

from derive.cli import building, checking, creating, linting, listing, serving, solving
from derive.errors import DeriveError

BAD_INPUT = 2

app = typer.Typer(
    help="Turns declared physics into exams with worked solutions.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command("list")(listing.list_command)
app.command("solve")(solving.solve_command)
app.command("build")(building.build_command)
app.command("check")(checking.check_command)
app.command("serve")(serving.serve_command)
app.command("new")(creating.new_command)
app.command("lint")(linting.lint_command)


def main() -> None:
    if sys.getfilesystemencoding() == "ascii":
        # In such a locale (never on Windows) Python can neither read a Cyrillic argument nor open a Cyrillic name.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", "-P", "-m", "derive", *sys.argv[1:]])
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # The matrices here are tiny, and starting a pool of BLAS threads costs more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and sheets make many objects without cycles, and the usual search for cycles takes a quarter of the time.
    gc.set_threshold(100_000, 50, 100)
    try:
        app(prog_name="derive")
    except DeriveError as error:
        print(f"derive: {error}", file=sys.stderr)
        sys.exit(BAD_INPUT)
    finally:
        gc.freeze()  # spares the last collection, which only delays the exit
