"""A margin that a recipe sets is a difference, on whatever scale the result is declared."""

import pytest
from small_problems import declared

from derive.exam.recipe.tolerance import Tolerance, tolerance_of_problem
from derive.exam.recipe.toml_table import TomlTable
from derive.solver.solve import solve


@pytest.mark.parametrize(
    ("unit", "typed", "margin"),
    [("degC", "0.5 K", 0.5), ("K", "0.5 degC", 0.5), ("degF", "0.5 degF", 0.5), ("degF", "0.5 K", 0.9),
     ("degC", "0.9 degF", 0.5)],
)  # fmt: skip
def test_a_margin_of_a_temperature_has_no_offset(unit, typed, margin):
    problem = declared(f"theta_0 = 300 {unit}; theta_1 = 340 {unit}; theta in {unit}", "theta, (theta_0 + theta_1) / 2")
    result, solution = problem["theta"], solve(problem)
    table = TomlTable({"tolerance": {"theta": typed}}, "exam.toml", [(1, "")])
    band = tolerance_of_problem(table, {"theta": result}, Tolerance()).band(result, 320, solution)
    assert float(band.margin) == pytest.approx(margin)
