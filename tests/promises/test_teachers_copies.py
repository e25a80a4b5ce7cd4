"""A teacher's copy of a problem file of release 4b0e698 still gives its answers.

Between them, the files in `released/` call every helper that the bundled problems no longer use.
"""

import tomllib
from pathlib import Path

import pytest

from derive import load_problem, solve

KNOWN = tomllib.loads((Path(__file__).parents[1] / "course" / "known_answers.toml").read_text(encoding="utf-8"))
COPIES = sorted(Path(__file__).with_name("released").glob("[a-z]*.py"))


@pytest.mark.parametrize("path", COPIES, ids=lambda path: path.stem)
def test_a_released_file_gives_its_answers(path):
    problem = load_problem(str(path))
    assert Path(problem.place.file).samefile(path)
    solution = solve(problem, lang="en")
    for name, (value, _) in KNOWN[problem.id]["answers"].items():
        assert solution[name] == pytest.approx(value, rel=1e-5), name
    assert "Conclusion." in str(solution)
