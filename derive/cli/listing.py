"""`derive list`"""

from pathlib import Path
from typing import Annotated

import typer

from derive.cli.options import JsonOption, print_json


def list_command(
    folders: Annotated[
        list[Path] | None, typer.Argument(metavar="[DIR]...", help="Folders of your own problems.")
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """List the problems, by topic."""
    from derive.model.languages.language import default_language
    from derive.problem_index import list_problems

    problems = list_problems(folders or ())
    if as_json:
        print_json(problems)
        return
    width = max((len(problem["id"]) for problem in problems), default=0)
    for topic in dict.fromkeys(problem["topic"] for problem in problems):
        print(topic)
        for problem in (each for each in problems if each["topic"] == topic):
            title = problem["title"].get(default_language()) or next(iter(problem["title"].values()), "")
            print(f"  {problem['id']:<{width}}  {title}")
