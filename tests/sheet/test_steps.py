"""What a solution opens, folds, works in numbers and boxes. Expected lines are worked by hand."""

import math
import re
from dataclasses import dataclass

import pytest
import sympy
from small_problems import declared

from derive import DeriveError, load_problem, solve
from derive.render.text.maths import maths
from derive.sheet.document import Equation, Table
from derive.sheet.maths import notation as n
from derive.sheet.problem_sheet import problem_sheet
from derive.sheet.solution.substeps import opening_of
from derive.sheet.voice import Voice
from derive.solver import solve as solver
from derive.solver.steps import Kind, Lead, Opening, Rule, Step, Substep
from derive.solver.verification import opening_holds


def text(problem, values=None, detail="normal"):
    return str(solve(problem, values, lang="en", detail=detail)).partition("Solution")[2]


def blocks(problem, with_numbers=True):
    solution = solver.solve(problem)
    return problem_sheet(solution, Voice(("en",)), 1, with_numbers).worked(solution)


def numbered(printed):
    return len(re.findall(r"    \(1\.\d+\)$", printed, re.MULTILINE))


def in_order(printed, *parts):
    places = [printed.find(part) for part in parts]
    return -1 not in places and places == sorted(places)


def cooling(*more):
    return declared(
        "C = 500 J/K; G = 2 W/K; y_0 = 80 K; y_a = 20 K; y_b = 30 K; end = 100 s; last in K; t along s",
        'y = p.function("y", "K", t, (0, end))', "C * y.slope(t), G * (y_a - y(t))", "p.condition(y(0), y_0)", *more,
    )  # fmt: skip


def fin(*more):
    return declared(
        "a = 50 1/m^2; L = 0.2 m; y_b = 80 K; s in K/m | signed=True; x along m",
        'y = p.function("y", "K", x, (0, L))', "y.slope(x, 2), a * y(x)", "p.condition(y(0), y_b)",
        "p.condition(y.slope(L), 0)", "s, y.slope(0)", *more,
    )  # fmt: skip


def test_a_first_order_equation_is_integrated_between_limits_through_its_logarithm():
    printed = text(cooling("last, y(end)"))
    assert in_order(printed, "τ = C/G", "∫", "ln(", "Exponentiating", "e^(−t/τ)")
    assert "C_1" not in printed and "Dividing" not in printed
    assert "Dividing (1.1) by C" in text(cooling("last, y(end)"), detail="full")


def test_a_substep_that_fails_at_these_numbers_is_not_printed():
    """From y₀ = y_a the logarithm is of 0/0, while the solution itself is sound."""
    printed = text(cooling("last, y(end)"), {"y_0": "20 K"})
    assert "ln(" not in printed and "= 20 K" in printed


def test_a_repeated_case_applies_the_first():
    second = 'z = p.function("z", "K", t, (0, end))', "C * z.slope(t), G * (y_b - z(t))", "p.condition(z(0), y_0)"
    problem = cooling(*second, "last, z(end) - y(end)")
    assert text(problem).count("ln(") == 1
    assert "with y_b in place of y_a" in text(problem)
    assert text(problem, detail="full").count("ln(") == 2


def test_a_repeated_equation_with_another_steady_value_is_worked_through_once():
    second = 'z = p.function("z", "K", t, (0, end))', "C * z.slope(t), -G * z(t)", "p.condition(z(0), y_b)"
    printed = text(cooling(*second, "last, y(end) - z(end)"))
    assert printed.count("ln(") == 1
    assert f"{20 + 60 * math.exp(-0.4) - 30 * math.exp(-0.4):.2f} K" in printed


def test_exponentials_become_cosh_in_steps_and_a_derivative_is_written_before_it_is_read():
    printed = text(fin())
    assert in_order(printed, "m = √a", "roots ±m", "by e^(−m L)", "2 cosh(u)", "cosh(m (L − x))", "sinh(m (L − x))")
    assert f"{-80 * math.sqrt(50) * math.tanh(0.2 * math.sqrt(50)):.1f} K/m".replace("-", "−") in printed


def test_an_unknown_in_a_logarithm_is_freed_one_move_at_a_time():
    printed = text(declared("a = 1 m; b = 5 m; k = 0.5; x in m", "log((b - x) / (x - a)), k"))
    assert in_order(printed, "Exponentiating", "Multiplying both sides by x − a", "Collecting", "2.510 m")


def test_each_detail_has_fewer_equations_than_the_next_and_the_same_answer():
    brief, normal, full = (text("fin-round-or-square", detail=each) for each in ("brief", "normal", "full"))
    assert 1.7 * numbered(brief) < numbered(normal) < numbered(full)
    assert all("0.8900" in each for each in (brief, normal, full))
    with pytest.raises(DeriveError, match=r"there is no detail 'breif'.*brief"):
        solve("fin-round-or-square", detail="breif")


def test_html_unfolds_what_was_left_out_without_a_script(tmp_path):
    pages = {}
    for detail in ("brief", "full"):
        solve(fin(), lang="en", detail=detail).save(tmp_path / "fin.html")
        pages[detail] = (tmp_path / "fin.html").read_text(encoding="utf-8")
    hidden = "".join(re.findall(r"<details.*?</details>", pages["brief"], re.DOTALL))
    assert hidden.count("characteristic equation") == pages["brief"].count("characteristic equation") == 1
    assert "(a)" in hidden and "<script" not in pages["brief"] and "<details" not in pages["full"]


MESHES = (
    "E = 4 V; F = 5 V; a = 3 ohm; b = 5 ohm; c = 4 ohm; d = 1 ohm; e = 6 ohm; f = 8 ohm;"
    "I in {0} | signed=True; J in {0} | signed=True; K in {0} | signed=True"
)
LOOPS = "a * I + b * (I - J), E", "b * (J - I) + (c + e) * J + d * (J - K), 0", "d * (K - J) + f * K, -F"


def test_a_linear_system_is_eliminated_in_numbers():
    printed = text(declared(MESHES.format("A"), *LOOPS))
    assert in_order(printed, "8 · I − 5 · J = 4", "Eliminating I", "· J − K = 2.5", "Eliminating J", "−0.5386 A")
    assert "0.008 · I − 0.005 · J = 4" in text(declared(MESHES.format("mA"), *LOOPS))


def test_a_larger_system_is_set_as_its_matrix():
    ring = [f"{k} * {u} - {v} - {w}, g" for k, (u, v, w) in enumerate(("wxz", "xwy", "yxz", "zyw"), 3)]
    (matrix,) = (
        each for each in blocks(declared("g = 6 V; w in V; x in V; y in V; z in V", *ring)) if isinstance(each, Table)
    )
    rows = [" ".join(cell[0][0].node.digits for cell in row[1:]) for row in matrix.rows]
    assert rows == ["3 -1 0 -1 6", "-1 4 -1 0 6", "0 -1 5 -1 6", "-1 0 -1 6 6"]


def test_an_iteration_can_be_repeated_on_a_calculator():
    (table,) = (each for each in blocks(declared("a = 3; x in", "x * exp(x), a")) if isinstance(each, Table))
    xs, ys = (
        [float(f"{cell[0][0].node.digits}e{cell[0][0].node.exponent}") for cell in row[1:]]
        for row in (table.header, table.rows[0])
    )
    assert 2 < len(xs) <= 6 and xs[-1] == 1.05  # W(3) = 1.0499
    assert ys == pytest.approx([x * math.exp(x) - 3 for x in xs], rel=0.05)
    for i in range(2, len(xs)):
        assert xs[i] == pytest.approx(
            xs[i - 1] - ys[i - 1] * (xs[i - 1] - xs[i - 2]) / (ys[i - 1] - ys[i - 2]), abs=1e-3
        )


@pytest.mark.parametrize(
    ("formula", "value", "test", "branch"),
    [
        ("Piecewise((2 * a, a < b), (3 * a, True))", "1 m", "a = 1 m < b = 2 m", "y = 2 a ="),
        ("Piecewise((2 * a, a < b), (3 * a, True))", "4 m", "a = 4 m ≥ b = 2 m", "y = 3 a ="),
        ("b + Max(0, a - b)", "1 m", "a = 1 m < b = 2 m", "y = b ="),
        ("3 * Min(a, b)", "4 m", "b = 2 m < a = 4 m", "y = 3 b ="),
    ],
)
def test_the_test_and_the_branch_are_printed(formula, value, test, branch):
    problem = declared("a = 1 m; b = 2 m; y in m", f"y, {formula}")
    assert in_order(text(problem, {"a": value}, "full"), f"Since {test}", branch)
    usual = text(problem, {"a": value})
    assert in_order(usual, test, branch)
    assert "max(" not in usual and "min(" not in usual


def test_a_law_that_is_solved_at_a_glance_shares_its_line():
    problem = declared("S = 12 m^2; a = 3 m; b in m; y in m", "S, a * b", "y, 2 * b", asked="y")
    assert "S = a b  ⇒  b = S/a = 12/3 = 4 m    (1.1)" in text(problem)
    assert numbered(text(problem)) == 2 and numbered(text(problem, detail="full")) == 3


def test_a_result_in_another_unit_than_its_numbers_is_given_in_both():
    assert "= 0.125 m = 12.5 cm" in text(declared("V = 0.5 m^3; S = 4 m^2; h in cm", "h, V / S"))


def test_an_input_gets_a_digit_more_where_that_makes_the_last_digit_come_out():
    """10/3 + 10/3 is 6.667, while 3.333 + 3.333 is not."""
    printed = text(declared("a = 10 m; b in m; c in m; y in m", "b, a / 3", "c, a / 3", "y, b + c", asked="y"))
    assert "3.3333 + 3.3333 = 6.667 m" in printed


def test_a_straight_line_is_integrated_at_sight():
    line = declared("k = 2 K/m; L = 3 m; m in K; x along m", "m, Integral(k * x, (x, 0, L)) / L")
    curve = declared("k = 2 K/m^2; L = 3 m; m in K; x along m", "m, Integral(k * x**2, (x, 0, L)) / L")
    assert "|_0" not in text(line) and "= 3 K" in text(line) and "|_0" in text(curve)


def test_an_iteration_shows_its_first_step_and_speaks_of_no_root_that_it_cannot_find():
    printed = text(declared("a = 20; x in", "x**4 + x, a", "p.require(x > 0)"))
    assert "2.2 − 5.63 · (2.2 − 2)/(5.63 − (−2)) ≈ 2.052" in printed
    assert "x = 2.058" in printed and "ruled out" not in printed and "complex" not in printed


def test_a_requirement_that_justifies_a_method_is_shown_to_hold():
    quantities, biot = "h = 20 W/(m^2*K); L = 0.1 m; k = 40 W/(m*K); Bi in", "Bi, h * L / k"
    printed = text(declared(quantities, biot, "p.require(Bi < 0.1, en='the body is lumped')", "p.require(h * L < k)"))
    assert in_order(printed, "(1.1)", "Bi = 0.05 < 0.1 is met (the body is lumped)") and printed.count("is met") == 1
    assert "is met" in text(declared(quantities, biot, "p.require(h * L < k, shown=True)"))
    assert "is met" not in text(declared(quantities, biot, "p.require(Bi < 0.1, shown=False)"))


def test_where_the_result_has_no_formula_the_equation_and_its_conditions_are_boxed():
    solution = solver.solve(load_problem("fin-natural-convection"))
    worked = problem_sheet(solution, Voice(("en",))).worked(solution, with_figures=False)
    equations = [each.node for each in worked if isinstance(each, Equation)]
    (tip,) = (each for each in equations if maths(each, False) == "ϑ_L = ϑ(L)")
    assert not isinstance(tip.links[-1][1], n.Boxed)
    boxed = [maths(each.inner.first, False) for each in equations if isinstance(each, n.Boxed)]
    assert boxed[:2] == ["d²ϑ/dx²", "ϑ(0)"] and len(boxed) == 3


def test_a_wrong_substep_does_not_hold():
    @dataclass(frozen=True, eq=False)
    class Doubled(Rule):
        kind = Kind.REARRANGED
        equation: Step
        factor: sympy.Expr

        def opening(self, step):
            return Opening((Substep(Lead("hence"), (2 * step.sides[0], self.factor * step.formula)),))

    problem = declared("a = 3 m; y in m", "y, 5 * a")
    solution = solver.solve(problem)
    (step,) = solution.derivation.steps
    openings = [opening_of(step, Doubled(step, factor)) for factor in (2, 3, 2 * problem["a"] / 3)]
    assert [opening_holds(each, step, solution.derivation, solution.values) for each in openings] == [
        True,
        False,
        False,
    ]


def test_the_terms_of_a_sum_are_worked_out_and_add_up():
    wall = declared("d = 0.2 m; k = 0.3 W/(m*K); h = 8 W/(m^2*K); R in m^2*K/W", "R, d / k + 1 / h")
    assert "= 0.6667 + 0.125 = 0.7917 " in text(wall)
    assert "0.6667" not in text(wall, detail="brief")


def test_a_folded_line_unfolds_under_the_first_integration_only(tmp_path):
    slab = declared(
        "k = 2 W/(m*K); q = 8 W/m^3; L = 1 m; y_0 = 3 K; top in K; x along m", 'y = p.function("y", "K", x, (0, L))',
        "k * y.slope(x, 2), -q", "p.condition(y(L), y_0)", "p.condition(y.slope(0), 0)", "top, y(0)",
    )  # fmt: skip
    solve(slab, lang="en").save(tmp_path / "slab.html")
    hidden = re.findall(r"<details.*?</details>", (tmp_path / "slab.html").read_text(encoding="utf-8"), re.DOTALL)
    assert sum("gives the differential equation" in each for each in hidden) == 1
