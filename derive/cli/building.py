"""`derive build`"""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from derive.cli import options
from derive.cli.progress_bar import progress_bar


def build_command(
    recipe: Annotated[
        str, typer.Argument(metavar="RECIPE", help="A recipe's path, or a bundled sheet such as 2022-05-26.")
    ],
    variants: Annotated[int | None, typer.Option(metavar="N", help="Make N different exams without names.")] = None,
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Make an exam for each student in a CSV or XLSX file.")
    ] = None,
    id_column: Annotated[
        str | None, typer.Option(metavar="COLUMN", help="The roster's ids: a heading, a letter, or none.")
    ] = None,
    name_column: Annotated[
        list[str] | None, typer.Option(metavar="COLUMN", help="The roster's names; give it twice for two parts.")
    ] = None,
    encoding: options.EncodingOption = "auto",
    seed: Annotated[str | None, typer.Option(metavar="S", help="The same seed gives the same numbers.")] = None,
    lang: options.LanguageOption = None,
    engine: options.EngineOption = options.Engine.TYPST,
    detail: options.DetailOption = None,
    units: options.UnitsOption = False,
    moodle: Annotated[bool, typer.Option("--moodle", help="Also write moodle.xml, for a question bank.")] = False,
    canvas: Annotated[bool, typer.Option("--canvas", help="Also write canvas.zip, a quiz in QTI.")] = False,
    no_solutions: Annotated[
        bool, typer.Option("--no-solutions", help="Leave the worked solutions for a later run into the same folder.")
    ] = False,
    force: Annotated[bool, typer.Option("--force", help="Replace the key of an exam with other numbers.")] = False,
    output: Annotated[Path, typer.Option("-o", "--output", metavar="DIR", help="The folder to write.")] = Path("out"),
) -> None:
    """Write an exam or a handout with its solutions and key, or a different one for each student."""
    from derive.building import build

    with _tidy_on_termination(), progress_bar("Deriving") as progress:
        built = build(
            recipe, output, variants=variants, roster=roster, seed=seed, lang=lang, engine=engine.value, force=force,
            moodle=moodle, detail=detail, units=units or None, progress=progress, solutions=not no_solutions,
            id_column=id_column, name_columns=name_column or (), encoding=encoding, canvas=canvas,
        )  # fmt: skip
    for line in built.roster_summary:
        print(line)
    for warning in built.warnings:
        print(f"derive: warning: {warning}", file=sys.stderr)
    names = ", ".join(name for name in built.files if not name.startswith(("figure-", "logo-")))
    print(f"Wrote {names} in {built.folder}")
    if "variants" in built.files:
        count = len(built.manifest["variants"])
        print(f"{count} variant{'s' * (count != 1)}, seed {built.seed}. Print exams.pdf on both sides.")
    if no_solutions:
        print("To add the solutions, run the same command without --no-solutions.")


@contextmanager
def _tidy_on_termination() -> Iterator[None]:
    """Treats SIGTERM and SIGHUP as Ctrl-C, so that they clear away the unfinished files too."""
    endings = [each for each in signal.Signals if each.name in ("SIGTERM", "SIGHUP")]
    endings = [each for each in endings if signal.getsignal(each) == signal.SIG_DFL]  # nohup ignores one
    for ending in endings:
        signal.signal(ending, signal.default_int_handler)
    try:
        yield
    finally:
        for ending in endings:
            signal.signal(ending, signal.SIG_DFL)
