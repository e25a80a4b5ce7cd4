"""Series and parallel reduction, the log-mean solved for an end, and a root that is squared away."""

import math

import pytest
from small_problems import declared, solved

from derive import solve
from derive.errors import ModelError
from derive.solver.algebra.tidy import tidy
from derive.solver.solve import derivation_of
from derive.solver.steps import Kind

RESISTORS = "R_1 = 2 ohm; R_2 = 6 ohm; R_3 = 1 ohm; R_4 = 2 ohm; R_5 = 9 ohm; J = 3 A; R in ohm"


@pytest.mark.parametrize(("node", "volts"), [("in", 12), ("a", 6), ("b", 4), ("probe", 4), ("out", 0)])
def test_a_ladder_is_reduced_and_divides_the_flow(node, volts):
    """2 + 6 ∥ (1 + 2) is 4 ohms, and two of the three amperes take the lower branch."""
    branches = '("a", R_1, "in"), ("a", R_2, "out"), ("b", R_3, "a"), ("out", R_4, "b"), ("b", R_5, "probe")'
    solution = solved(
        f"{RESISTORS}; U in V | signed=True",
        f'net = p.network(R, {branches}, between=("in", "out"))',
        f'U, net.potential("{node}", J)',
    )
    assert (solution["R"], solution["U"]) == pytest.approx((4, volts))


@pytest.mark.parametrize(
    ("branches", "cause"),
    [
        ('("in", R_1, "a"), ("in", R_2, "b"), ("a", R_3, "b"), ("a", R_4, "out"), ("b", R_5, "out")', "a bridge"),
        ('("in", R_1, "a"), ("b", R_2, "out")', "do not reduce"),
        ('("in", R_1, "a"), ("a", R_2, "ot")', "no node 'out'"),
        ('("in", R_1 + R_2, "out")', "a branch is two nodes"),
    ],
)
def test_what_cannot_be_reduced_is_refused(branches, cause):
    with pytest.raises(ModelError, match=cause):
        declared(RESISTORS, f'p.network(R, {branches}, between=("in", "out"))')


def test_a_log_mean_is_solved_for_its_ends():
    """An absorber whose driving pressures halve: a − b = 10 Pa and a/b = 2."""
    p = declared(
        f"N = {10 / math.log(2):.12f} Pa; drop = 10 Pa; base = 5 Pa; top in Pa; a in Pa; b in Pa",
        "a, top - base", "b, top - drop - base", "N, (a - b) / log(a / b)",
    )  # fmt: skip
    solution = solve(p, lang="en")
    assert (solution["top"], solution["b"]) == pytest.approx((25, 10))
    assert not any(step.kind is Kind.ROOT for step in derivation_of(p).steps)
    assert "gives the value of the logarithm" in str(solution)


def test_a_root_with_the_unknown_on_both_sides_is_squared():
    p = declared("s = 3 m; k = 0.25; L in m", "sqrt(L**2 + s**2), (1 + k) * L")
    assert solve(p)["L"] == pytest.approx(4)
    assert not any(step.kind is Kind.ROOT for step in derivation_of(p).steps)


def test_tidying_keeps_both_temperatures_of_a_difference():
    p = declared("theta_1 = 20 degC; theta_2 = 50 degC; P = 1 W; C = 2 W/K; k = 3; d in K")
    difference = p["theta_2"] - p["theta_1"] + p["P"] / (p["C"] * p["k"])
    assert (tidy(difference) - difference).expand() == 0
