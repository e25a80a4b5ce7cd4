from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from derive import lint, load_problem, solve
from derive.authoring.new_problem import new_problem


@pytest.mark.parametrize(
    ("name", "written", "problem_id"),
    [
        ("my_problem.py", "my_problem.py", "my-problem"),
        ("нови испит/Мој зид 2.py", "нови испит/Мој зид 2.py", "мој-зид-2"),
        ("wall", "wall.py", "wall"),
        ("+.py", "+.py", "my-problem"),
    ],
)
def test_the_id_comes_from_the_name(derive_command, name, written, problem_id):
    status, out, _ = derive_command("new", name)
    assert status == 0
    assert "derive lint" in out
    assert load_problem(written).id == problem_id


def test_the_example_works_and_has_no_fault(tmp_path):
    path = new_problem(tmp_path / "wall.py")
    assert solve(path)["P"] == pytest.approx(0.8 * 12 * 23 / 0.25)
    assert lint(path, draws=20)[0].faults == []


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("mine.py", "already exists"),
        ("mine", "already exists"),
        ("a.txt", ".py"),
        (".", ".py"),
        ("mine.py/a.py", "written"),
    ],
)
def test_nothing_is_overwritten(derive_command, name, message):
    Path("mine.py").write_bytes(b"my work")
    status, _, err = derive_command("new", name)
    assert (status, message in err) == (2, True)
    assert [path.read_bytes() for path in Path().iterdir()] == [b"my work"]


@settings(derandomize=True, deadline=None, max_examples=25)
@given(st.text("aЖč3 _-'{}#$()²é\u0301", min_size=1, max_size=12))
def test_any_name_makes_a_file_that_runs(tmp_path_factory, stem):
    assert load_problem(new_problem(tmp_path_factory.mktemp("new") / f"{stem}.py")).asked
