"""Grid nodes, against balances written from each cell's conductances by hand."""

import pytest
from course_checks import assert_agrees_with
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq
from sympy import Eq, Rational

from derive import load_problem
from derive.errors import ModelError, UnphysicalError
from derive.heat.grid_cell import Cell, Edge
from derive.render import output
from derive.sheet.problem_sheet import solution_document
from derive.sheet.voice import Voice
from derive.solver.solve import derivation_of, solve


def corner(g):
    """The cell's area, the width over the distance for each neighbour, and the wetted width."""
    return 0.75 * g.dx**2, {"N": 1, "W": 1, "E": 0.5, "S": 0.5}, g.dx


def surface(g):
    return g.dx * g.dy / 2, {"N": g.dx / g.dy, "W": g.dy / 2 / g.dx, "E": g.dy / 2 / g.dx}, g.dx


def channel(g):
    area, links, _ = surface(g)
    return area, links | {"S": (g.dx / 2) / (g.dy / 2)}, g.dx / 2


def interior(g):
    area, links, _ = surface(g)
    return area, links | {"S": g.dx / (g.dy / 2)}, 0


def symmetry(g):
    return g.dx * g.dy / 2, {"N": g.dx / 2 / g.dy, "W": g.dy / g.dx}, g.dy


NODES = {
    "node-inner-corner": (corner, "explicit"),
    "node-surface-explicit": (surface, "explicit"),
    "node-surface-steady": (surface, "steady"),
    "node-channel-edge": (channel, "implicit"),
    "node-channel-edge-generation": (channel, "implicit"),
    "node-interior-half-cell": (interior, "explicit"),
    "node-symmetry-plane": (symmetry, "explicit"),
    "node-symmetry-plane-generation": (symmetry, "explicit"),
}


@pytest.mark.parametrize("problem_id", NODES)
def test_against_a_hand_balance(problem_id):
    shape, scheme = NODES[problem_id]

    def reference(g):
        area, links, wetted = shape(g)

        def gain(theta):
            conducted = sum(g.lam * link * (getattr(g, f"theta_{side}") - theta) for side, link in links.items())
            return conducted + (wetted and g.alpha * wetted * (g.theta_inf - theta)) + getattr(g, "q_v", 0) * area

        if scheme == "steady":
            return {"theta": brentq(gain, -100, 1000)}
        capacity = g.rho * g.c_p * area
        if scheme == "implicit":
            return {"theta": brentq(lambda new: capacity * (new - g.theta_old) - gain(new) * g.dt, -100, 1000)}
        return {"theta": g.theta_old + gain(g.theta_old) * g.dt / capacity, "dt_max": capacity / (gain(0) - gain(1))}

    assert_agrees_with(problem_id, reference)


@pytest.mark.parametrize("problem_id", [each for each in NODES if NODES[each][1] != "steady"])
def test_the_answer_is_written_in_fourier_and_biot_numbers(problem_id):
    problem = load_problem(problem_id)
    (step,) = (step for step in derivation_of(problem).steps if problem["theta"] in step.targets)
    without_source = step.formula.subs(problem.quantities.get("q_v", 0), 0)
    assert {each for each in without_source.free_symbols if not each.is_temperature} == set(problem.groups)


@pytest.mark.parametrize("problem_id", NODES)
def test_the_balance_is_written_out_before_it_is_solved(problem_id):
    problem = load_problem(problem_id)
    (step,) = (step for step in derivation_of(problem).steps if problem["theta"] in step.targets)
    (balance,) = step.uses
    assert {problem["theta_N"], problem["theta_W"], problem["theta"]} <= Eq(*balance.sides).free_symbols


@pytest.mark.parametrize(
    ("problem_id", "grid", "criterion"),
    [
        ("node-inner-corner", {}, lambda fo, bi: fo * (3 + bi) / (3 / 4)),
        ("node-surface-explicit", {"dy": 10}, lambda fo, bi: fo * (2 + bi) / (1 / 2)),
    ],
)
def test_the_textbook_stability_criteria(problem_id, grid, criterion):
    longest = solve(load_problem(problem_id), grid)["dt_max"]
    assert criterion(45 * longest / (7800 * 460 * 0.01**2), 120 * 0.01 / 45) == pytest.approx(1)


@pytest.mark.parametrize(("dt", "verdict"), [(1.9, "is stable at this node."), (2.1, "is unstable at this node")])
def test_the_sheet_says_whether_the_step_is_stable(dt, verdict):
    solution = solve(load_problem("node-inner-corner"), {"dt": dt})
    text = output.text(solution_document(solution, Voice(("en",)), with_numbers=True))
    assert f"= {dt} s, the calculation {verdict}" in text
    assert text.count("With the step") == 1


@settings(derandomize=True, max_examples=25, deadline=None)
@given(dt=st.floats(1e-3, 1e5), dx=st.floats(0.1, 500), alpha=st.integers(0, 10_000))
def test_an_implicit_step_never_overshoots(dt, dx, alpha):
    solution = solve(load_problem("node-channel-edge"), {"dt": dt, "dx": dx, "alpha": alpha})
    assert 25 <= solution["theta"] <= 92


@pytest.mark.parametrize("values", [{"dx": 0}, {"dt": -1}, {"alpha": -5}, {"theta_N": -300}])
def test_refuses_unphysical_givens(values):
    with pytest.raises(UnphysicalError, match=next(iter(values))):
        solve(load_problem("node-surface-explicit"), values)


def test_an_outer_corner_is_a_quarter_cell():
    cell = Cell(Edge(0.5, 0, "fluid"), Edge(0.5, 0.5), Edge(0, 0.5), Edge(0, 0, "fluid"))
    assert cell.share == Rational(1, 4)
    assert [(face.side, face.width(2, 6)) for face in cell.conducting] == [("N", 1), ("E", 3)]


@pytest.mark.parametrize(
    ("corners", "cause"),
    [
        ([(0, 1), (1, 1), (1, 0), (0, 0)], "anticlockwise"),
        ([(1, 0), (0, 1), (0, 0)], "along x and y"),
        ([(1, 0), (2, 0), (2, 1), (0, 1), (0, 0)], "one neighbour"),
    ],
)
def test_refuses_a_bad_outline(corners, cause):
    with pytest.raises(ModelError, match=cause):
        Cell(*(Edge(*corner) for corner in corners))
