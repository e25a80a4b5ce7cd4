"""`derive mark`"""

import sys
from collections import Counter
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from derive.cli import options
from derive.errors import DeriveError, Place


def mark_command(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="The folder that derive build wrote.")],
    answers: Annotated[Path, typer.Argument(metavar="ANSWERS", help="The class's final answers, as CSV or XLSX.")],
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="DIR", help="The folder to write.  [default: FOLDER/marks]")
    ] = None,
    recipe: Annotated[
        str | None,
        typer.Option("--recipe", metavar="RECIPE", help="The exam's recipe: for other points, or for an old folder."),
    ] = None,
    lang: Annotated[
        str | None, typer.Option("--lang", metavar="L", help="Of the feedback and the report.  [default: the exam's]")
    ] = None,
    encoding: options.EncodingOption = "auto",
    force: Annotated[bool, typer.Option("--force", help="Set aside earlier marks that you have edited.")] = False,
    trust: Annotated[
        bool, typer.Option("--trust", help="Run the problem files that the manifest holds, without notice or question.")
    ] = False,
    as_json: options.JsonOption = False,
) -> None:
    """Mark a class's final answers, and write the marks, a page of feedback for each student, and a report."""
    from derive.marking.class_marking import mark
    from derive.marking.grading.marks import Status

    ask = partial(_ask_before_running, folder, trust)
    marks = mark(folder, answers, output, recipe=recipe, lang=lang, encoding=encoding, force=force, before_running=ask)
    for warning in marks.warnings:
        print(f"derive: warning: {warning}", file=sys.stderr)
    if as_json:
        options.print_json(marks.as_json())
        return
    counts = Counter(each.status for each in marks.students)
    print(f"Wrote {', '.join(marks.files)} in {marks.folder}")
    print(
        f"Students: {counts[Status.MARKED]} marked in full, {counts[Status.OPEN]} with points that wait for you, "
        f"{counts[Status.ABSENT]} without answers."
    )


def _ask_before_running(folder: Path, trust: bool, names: Sequence[str]) -> None:
    """Warns that the manifest's code will be run, and asks for consent on a terminal. A script is only warned."""
    if trust:
        return
    print(
        f"derive: note: marking runs Python code that the manifest of {folder} holds: {', '.join(names)}",
        file=sys.stderr,
    )
    if sys.stdin and sys.stdin.isatty() and sys.stderr.isatty():
        print(
            "Run it? Agree only if you, or somebody you trust, built this folder. [y/N] ",
            end="",
            file=sys.stderr,
            flush=True,
        )
        if sys.stdin.readline().strip().lower() not in ("y", "yes"):
            cause = "nothing was run; use --trust, or name your own recipe and problem files with --recipe"
            raise DeriveError(cause, Place(str(folder)))
