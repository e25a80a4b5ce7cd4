"""The script that fits the weights of the clues."""

import runpy
from pathlib import Path

import pytest

from derive.check.judge.blame import weights
from derive.check.judge.findings import Accusation


@pytest.fixture(scope="module")
def script():
    return runpy.run_path(str(Path(__file__).parents[2] / "benchmarks" / "blame_weights.py"))


def test_a_clue_that_is_right_three_times_in_four_triples_the_odds(script):
    suspects = [Accusation(frozenset({1}), {"new": 1}), Accusation(frozenset({2}), {})]
    line_ups = [script["LineUp"](suspects, line) for line in (1, 1, 1, 2)] * 100
    fitted = script["fitted"](line_ups)
    assert fitted["new"] == 1.1  # ln 3
    assert fitted["slip_of_root"] == script["GUESSES"]["slip_of_root"]
    assert sum(script["comes_first"](each, fitted) for each in line_ups) == 300


def test_labelled_work_gives_its_suspects(script, tmp_path):
    text = "P = 4.5^2*16/56 = 5.786 W/m\nTs = 59.47 °C\ndT = P*0.101 = 0.584 K\ntheta_u = Ts + 10*dT = 65.31 °C"
    cases = tmp_path / "cases.toml"
    cases.write_text(f"[[work]]\nproblem = 'cable-in-air'\nfirst_wrong = 3\ntext = '''{text}'''", encoding="utf-8")
    (line_up,) = script["line_ups_in"](cases, [])
    assert line_up.labelled == 3
    assert {3, 4} <= {min(each.lines) for each in line_up.suspects}


def test_the_weights_in_use_are_written_back_unchanged(script, tmp_path):
    source, copy = Path(weights.__file__).read_text(encoding="utf-8"), tmp_path / "weights.py"
    copy.write_text(source.replace(": 1.0,", ": 9.0,"), encoding="utf-8")
    script["write"](weights.WEIGHTS, copy)
    assert copy.read_text(encoding="utf-8") == source
