"""Checking from Python: what `derive check` does."""

from pathlib import Path

from derive.check.checker import check
from derive.check.report import Report
from derive.model.library import load_problem
from derive.model.posing import Settings
from derive.model.problem import Problem
from derive.sheet.voice import Voice
from derive.solver.solve import solve


def check_work(
    problem: Problem | str | Path, text: str, values: Settings | None = None, *, find: str | None = None,
    lang: str | None = None, reveal: bool = False,
) -> Report:  # fmt: skip
    """Checks the lines of `text`. The problem, `values`, `find` and `lang` are as in `solve`."""
    loaded = load_problem(problem)
    voice = Voice.chosen(lang, [loaded])
    return check(solve(loaded, values, find), text, voice, reveal)
