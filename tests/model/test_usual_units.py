"""The kept sizes of the usual units are pint's, and spare a command from starting it."""

import subprocess
import sys

import pytest

from derive.model.units.sizes import size_by_pint, usual_units


def test_each_kept_size_is_pints():
    assert len(usual_units()) > 50
    for text, (readings, *rest) in usual_units().items():
        in_base_units, *others = size_by_pint(text)
        assert readings == pytest.approx(in_base_units, rel=1e-14, abs=0) and rest == others, text


def test_a_problem_in_usual_units_is_solved_without_pint(own_problem):
    script = "import sys, derive; derive.solve(sys.argv[1]).as_json(); sys.exit('pint' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script, own_problem()]).returncode == 0
