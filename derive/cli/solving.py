"""`derive solve`"""

from pathlib import Path
from typing import Annotated

import typer

from derive.cli import options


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
) -> None:
    """Derive one problem's solution, and print it or write it to a file."""
    from derive.worked import solve

    solution = solve(
        problem, options.settings_of(assignments), find=find, lang=lang, numbers=numbers, detail=detail or "normal",
        units=units,
    )  # fmt: skip
    if output is not None:
        solution.save(output, engine.value)
    if as_json:
        options.print_json(solution.as_json())
    else:
        print(solution if output is None else f"Wrote {output}")
