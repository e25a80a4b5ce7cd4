"""`derive solve`"""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from derive.cli import options
from derive.cli.thousands import warn_of_thousands
from derive.errors import DeriveError


def solve_command(
    problem: options.ProblemArgument,
    assignments: options.SetOption = None,
    find: options.FindOption = None,
    lang: options.LanguageOption = None,
    engine: options.EngineOption = options.Engine.TYPST,
    detail: options.DetailOption = None,
    units: options.UnitsOption = False,
    as_json: options.JsonOption = False,
    numbers: Annotated[bool, typer.Option("--numbers", help="Work a symbolic problem with its numbers.")] = False,
    output: Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help=".pdf, .tex or .html")] = None,
    watch: Annotated[bool, typer.Option("--watch", help="Solve again after each edit, until Ctrl-C.")] = False,
) -> None:
    """Derive one problem's solution, and print it or write it to a file."""
    from derive.worked import solve

    settings = options.settings_of(assignments)

    def solve_once() -> None:
        solution = solve(
            problem, settings, find=find, lang=lang, numbers=numbers, detail=detail or "normal", units=units
        )
        warn_of_thousands(problem, settings, lang)
        if output is not None:
            solution.save(output, engine.value)
        if as_json:
            options.print_json(solution.as_json())
        else:
            print(solution if output is None else f"Wrote {output}")

    if watch:
        _after_each_edit(problem, solve_once)
    else:
        solve_once()


def _after_each_edit(problem: str, solve_once: Callable[[], None]) -> None:
    """Solves now and after each edit. A mistake is reported, and leaves the last good output as it is."""
    from derive.authoring.watching import edits

    for _ in edits(problem):
        try:
            solve_once()
        except DeriveError as error:
            print(f"derive: {error}", file=sys.stderr)
        sys.stdout.flush()
        print("Waiting for an edit; Ctrl-C stops.", file=sys.stderr, flush=True)
