"""Ordering, isolating, systems and roots."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components, maximum_bipartite_matching
from sympy import Piecewise, ceiling, cos, exp, log, sqrt

from derive import Problem, load_problem, solve
from derive.errors import ModelError, UnphysicalError, VerificationError
from derive.solver.algebra.blocks import Unmatched, blocks_of
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.tidy import tidy
from derive.solver.planner import plan
from derive.solver.solve import derivation_of
from derive.solver.steps import Kind
from derive.solver.verification import verify


def numbers(givens, unknowns, **options):
    p = Problem("numbers")
    return p, *(p.given(name, value) for name, value in givens.items()), *(p.unknown(n, **options) for n in unknowns)


_, A, B, X = numbers({"a": 2, "b": 3}, "x")
WRAPPERS = [
    lambda e: e + A, lambda e: B * e, lambda e: A / e, lambda e: sqrt(e), lambda e: log(1 + e), lambda e: exp(-e),
    lambda e: e / (e + B), lambda e: A * e + e / B, lambda e: e**2,
]  # fmt: skip
POINT = {A: 1.3, B: 0.7, X: 0.9}


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.lists(st.sampled_from(WRAPPERS), min_size=1, max_size=4))
def test_isolating_undoes_and_tidying_keeps_the_value(wrappers):
    expression = X
    for wrap in wrappers:
        expression = wrap(expression)
    value = float(expression.xreplace(POINT))
    assert float(tidy(expression).xreplace(POINT)) == pytest.approx(value)
    y = sympy.Symbol("y")
    if (formula := isolate(expression, y, X)) is not None:
        assert float(formula.xreplace({A: 1.3, B: 0.7, y: value})) == pytest.approx(0.9, rel=1e-6)


@pytest.mark.parametrize("seed", range(5))
def test_the_order_of_equations_does_not_change_the_answer(seed):
    p, a, x, y, z, w = numbers({"a": 2}, "xyzw")
    equations = [(x + y, 5 * a), (x - y, a), (z**2, x * y + 1), (w * z, exp(a))]
    for left, right in random.Random(seed).sample(equations, 4):
        p.equation(left, right)
    solution = solve(p)
    assert [solution[name] for name in "xyzw"] == pytest.approx([6, 4, 5, math.exp(2) / 5])


def test_a_dense_linear_system():
    p, a, *unknowns = numbers({"a": 2}, "wxyz", signed=True)
    matrix = [[4, 1, 2, 3], [1, 5, 1, 2], [2, 3, 7, 1], [1, 1, 2, 9]]
    for index, row in enumerate(matrix):
        p.equation(sum(weight * unknown for weight, unknown in zip(row, unknowns, strict=True)), a + index)
    solution = solve(p)
    assert [solution[name] for name in "wxyz"] == pytest.approx(np.linalg.solve(matrix, [2, 3, 4, 5]))
    assert "linear system" in str(solution)


def test_a_nonlinear_system_that_cannot_be_torn():
    p, a, b, x, y = numbers({"a": math.e + 1 + 2 + math.log(2), "b": 1 + 8 + 2}, "xy")
    p.equation(x + exp(x) + y + log(y), a)
    p.equation(x**3 + log(x) + y**3 + y, b)
    p.require(y > x)
    assert (solve(p)["x"], solve(p)["y"]) == pytest.approx((1, 2))


def test_a_transcendental_root():
    p, a, x = numbers({"a": 1}, "x", below=2)
    p.equation(x, a * cos(x))
    assert solve(p)["x"] == pytest.approx(0.7390851332151607)


def test_two_physical_roots_are_refused_and_a_later_bound_decides():
    p, a, x = numbers({"a": 5}, "x")
    p.equation(x**2 + 6, a * x)
    with pytest.raises(ModelError, match=r"several physical solutions.*x = 2 and x = 3"):
        solve(p)
    p.equation(p.unknown("y"), x - a / 2)
    assert solve(p)["x"] == pytest.approx(3)
    with pytest.raises(UnphysicalError, match="no physical solution"):
        solve(p, {"a": 4})


def test_a_pole_is_not_a_root():
    p, a, x = numbers({"a": 1}, "x", below=3)
    p.equation(sympy.tan(x), -a * x)
    assert solve(p)["x"] == pytest.approx(2.028757838110434)


def test_a_squared_equation_gains_no_root():
    p, a, b, x = numbers({"a": 3, "b": 1}, "x")
    p.equation(sqrt(x) + b, a)
    with pytest.raises(UnphysicalError):
        solve(p, {"b": 5})


def test_equal_end_differences_give_their_limit():
    p, a, b, mean = numbers({"a": 3, "b": 2}, ["mean"])
    p.equation(mean, (a - b) / log(a / b))
    solution = solve(p, {"a": 2}, lang="en")
    assert solution["mean"] == pytest.approx(2)
    assert "limit" in str(solution)


def test_a_limit_a_ceiling_and_cases():
    p, a, step, x, setting, fee = numbers({"a": 7.3, "step": 0.5}, ["x", "setting", "fee"])
    p.limit(2 * x >= a)
    p.equation(setting, step * ceiling(x / step))
    p.equation(fee, Piecewise((2 * setting, setting < 5), (setting + 5, True)))
    assert (solve(p)["setting"], solve(p)["fee"], solve(p, {"a": 12})["fee"]) == (4, 8, 11)
    assert "limiting case" in str(solve(p, lang="en"))


def test_a_missing_equation_names_the_quantities():
    p, a, x, y, z = numbers({"a": 2}, "xyz")
    p.equation(z, a)
    p.equation(x * y, z)
    with pytest.raises(ModelError, match=r"test_algebra.py:\d+: an equation is missing: nothing determines x, y$"):
        solve(p)


def test_a_surplus_equation_names_its_lines():
    p, a, x = numbers({"a": 2}, "x")
    p.equation(x, a)
    p.equation(2 * x, a)
    with pytest.raises(ModelError, match=r"too many equations for x \(lines \d+, \d+\)"):
        solve(p)


@pytest.mark.parametrize(
    ("problem_id", "find", "result", "value"),
    [
        ("cable-in-air", "lam", "theta_s", 60),
        ("cooler-fouling", "P_n", "reduction", 15),
        ("fin-tip-at-ambient", "theta_b", "eta", 0.45),
    ],
)
def test_a_turn_to_a_given_that_is_absent_or_cancels_is_refused(problem_id, find, result, value):
    with pytest.raises(UnphysicalError, match=f"{find} cannot be found from {result}"):
        solve(problem_id, {result: value}, find=find)


@pytest.mark.parametrize("problem_id", ["cable-in-air", "fin-tip-at-ambient", "wall-generation"])
def test_a_planted_wrong_step_fails_verification(problem_id):
    problem = load_problem(problem_id)
    derivation = plan(problem)
    derivation.samples = derivation_of(problem).samples
    verify(derivation)
    planted = [(index, step) for index, step in enumerate(derivation.steps) if step.sides and step.formula != 0]
    assert any(step.kind not in (Kind.STATED, Kind.DIRECT) for _, step in planted)
    for index, step in planted:
        derivation.steps[index] = replace(step, sides=(*step.sides[:-1], step.formula * sympy.Rational(1001, 1000)))
        with pytest.raises(VerificationError):
            verify(derivation)
        derivation.steps[index] = step


def test_an_endless_derivation_is_stopped(monkeypatch):
    def endless(*arguments):
        while True:
            sympy.expand((A + B) ** 3)

    monkeypatch.setattr("derive.solver.solve.plan", endless)
    monkeypatch.setattr("derive.solver.solve.TIME_LIMIT", 0.05)
    with pytest.raises(ModelError, match="no derivation was found"):
        solve(Problem("endless"))


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(st.sets(st.integers(0, 5), min_size=1, max_size=3), min_size=6, max_size=6))
def test_blocks_agree_with_scipy(held):
    _, *unknowns = numbers({}, "uvwxyz")
    matrix = np.array([[column in row for column in range(6)] for row in held], dtype=int)
    matched = maximum_bipartite_matching(csr_array(matrix), perm_type="column")
    involved = [{unknowns[column] for column in row} for row in held]
    if (matched < 0).any():
        with pytest.raises(Unmatched) as error:
            blocks_of(involved, unknowns)
        assert error.value.missing == (matched < 0).sum()
    else:
        count, labels = connected_components(csr_array(matrix[:, matched]), connection="strong")
        expected = {tuple(np.flatnonzero(labels == label)) for label in range(count)}
        assert {block.equations for block in blocks_of(involved, unknowns)} == expected
