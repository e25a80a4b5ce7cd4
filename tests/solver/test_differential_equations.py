"""Second-year differential equations, against scipy's integrators and the formulas of the books."""

import math

import pytest
from scipy.integrate import quad, solve_ivp
from scipy.special import i0, i1
from sheet_checks import faults, found
from small_problems import declared

import derive
from derive.errors import DeriveError
from derive.sheet.document import Equation
from derive.sheet.maths.notation import Boxed
from derive.sheet.problem_sheet import problem_sheet
from derive.sheet.voice import Voice
from derive.solver.solve import solve
from derive.solver.steps import Kind

PURE = "a = 2; b = 3 | signed=True; c = 5 | signed=True; w = 1; x along; z in | signed=True"


def problem(quantities, functions, equations, conditions, *lines, span="0, a", along="x"):
    """Each function is `name unit`, and each condition has its two sides."""
    made = [
        f'{name} = p.function("{name}", "{unit}", {along}, ({span}))'
        for name, _, unit in (each.partition(" ") for each in functions)
    ]
    return declared(quantities, *made, *equations, *(f"p.condition({each})" for each in conditions), *lines)


def stepped(slopes, start, end=2.0):
    return solve_ivp(slopes, (0, end), start, "DOP853", rtol=1e-11, atol=1e-13).y[:, -1]


def closed(p, values=None, find=None):
    """The solution's numbers and its sheet, once it is known to have a closed form and no fault."""
    solution = solve(p, values, find)
    steps = (step for step in solution.derivation.steps if not step.rule.is_silent)
    is_closed = solution.derivation.closed_integrals and all(step.kind is not Kind.NUMERIC_FUNCTION for step in steps)
    assert is_closed
    sheet = problem_sheet(solution, Voice(("en",)))
    flaws = faults(sheet.statement(solution), sheet.worked(solution), solution)
    flaws.pop("used before its definition", None)  # these problems give their symbols no words
    assert not flaws
    return solution, str(derive.solve(p, values, find=find, lang="en"))


@pytest.fixture(scope="module")
def oscillator():
    return problem(
        "m = 0.5 kg; c = 1 N*s/m | at_least=0; k = 8 N/m; x_0 = 1 m; v_0 = 2 m/s; a = 0.4 s; t along s; "
        "z in m | signed=True",
        ["x m"], ["m*x.slope(t, 2) + c*x.slope(t) + k*x(t), 0"], ["x(0), x_0", "x.slope(0), v_0"], "z, x(a)", along="t",
    )  # fmt: skip


def swing(c):
    return stepped(lambda t, y: [y[1], -(c * y[1] + 8 * y[0]) / 0.5], [1, 2], 0.4)[0]


@pytest.mark.parametrize(
    ("c", "words"),
    [
        (1, "Here δ < ω_0, so the roots are complex conjugates (the underdamped case)"),
        (4, "Here δ = ω_0, so there is a double root (critical damping)"),
        (4.000001, "Here δ > ω_0, so the roots are real and distinct (the overdamped case)"),
        (9, "Here δ > ω_0, so the roots are real and distinct (the overdamped case)"),
        (0, "Its roots are imaginary"),
    ],
)
def test_each_variant_is_told_in_its_own_regime(oscillator, c, words):
    solution, sheet = closed(oscillator, {"c": c})
    assert solution["z"] == pytest.approx(swing(c), rel=1e-7)
    assert words in sheet
    assert sheet.count("damp") == (c > 0)


@pytest.mark.parametrize(("c", "case"), [(2, "δ < ω_0"), (7, "δ > ω_0")])
def test_a_turn_to_the_damping_finds_its_regime(oscillator, c, case):
    solution, sheet = closed(oscillator, {"z": swing(c)}, "c")
    assert solution["c"] == pytest.approx(c, rel=1e-6)
    assert f"We take the case {case}" in sheet


@pytest.mark.parametrize(
    ("forcing", "values", "is_resonant"),
    [
        ("sin(w*x)", {"b": 0, "c": 4, "w": 3}, False),
        ("sin(w*x)", {"b": 0, "c": 4, "w": 2}, True),
        ("cos(w*x + 1) + x**2", {}, False),
        ("x*exp(-w*x)", {"b": 3, "c": 2, "w": 1}, True),
        ("exp(-w*x)", {"b": 2, "c": 1, "w": 1}, True),
        ("sin(w*x)**2", {"b": -1, "c": -6}, False),
    ],
)
def test_forcing_by_undetermined_coefficients(forcing, values, is_resonant):
    p = problem(
        PURE, ["y"], [f"y.slope(x, 2) + b*y.slope(x) + c*y(x), {forcing}"], ["y(0), 1", "y.slope(0), 0"], "z, y(a)"
    )
    b, c, w = ({"b": 3, "c": 5, "w": 1} | values).values()
    expected = stepped(lambda x, y: [y[1], eval(forcing, vars(math) | {"x": x, "w": w}) - b * y[1] - c * y[0]], [1, 0])
    solution, sheet = closed(p, values)
    assert solution["z"] == pytest.approx(expected[0], rel=1e-7)
    assert ("multiplied by a power of x" in sheet) == is_resonant


@pytest.mark.parametrize(
    ("slope", "values", "words"),
    [
        ("x - 2*x*y(x)", {}, "integrating factor"),
        ("b - c*y(x)/(w + (b - c + 4)*x)", {}, "integrating factor"),
        ("b - c*y(x)/(w + (b - c + 4)*x)", {"b": 1}, "characteristic equation"),
        ("a - w*y(x)**2", {}, "tanh"),
        ("w*y(x)*(1 - y(x)/a)", {}, "separate the variables"),
        ("(b - y(x))*(c - y(x))", {"c": 3}, "Here b = c"),
        ("a - w*sqrt(y(x))", {}, "separate the variables"),
        ("w*(a**4 - y(x)**4)/50", {}, "arctan"),
        ("-y(x)/(a + y(x))", {}, "separate the variables"),
    ],
)
def test_first_order_equations(slope, values, words):
    numbers = vars(math) | {"a": 2, "b": 3, "c": 5, "w": 1} | values
    expected = stepped(lambda x, y: [eval(slope, numbers | {"x": x, "y": lambda _: y[0]})], [1])
    solution, sheet = closed(problem(PURE, ["y"], [f"y.slope(x), {slope}"], ["y(0), 1"], "z, y(a)"), values)
    assert solution["z"] == pytest.approx(expected[0], rel=1e-7)
    assert words in sheet


@pytest.mark.parametrize(
    ("first", "second"),
    [("-a*y(x) + w*u(x)", "y(x) - c*u(x) + b"), ("u(x)", "-a*y(x) - w*u(x)"), ("-a*y(x)", "a*y(x) - a*u(x)")],
)
def test_pairs_and_chains(first, second):
    p = problem(PURE, ["y", "u"], [f"y.slope(x), {first}", f"u.slope(x), {second}"], ["y(0), 1", "u(0), 0"], "z, u(a)")
    numbers = {"a": 2, "b": 3, "c": 5, "w": 1, "x": 0}
    expected = stepped(
        lambda x, s: [eval(e, numbers | {"y": lambda _: s[0], "u": lambda _: s[1]}) for e in (first, second)], [1, 0]
    )
    assert closed(p)[0]["z"] == pytest.approx(expected[1], rel=1e-7)


@pytest.mark.parametrize(("area", "expected"), [("1", 2), ("h(x)**2", 0.4), ("h(x)*(1 - h(x))", 4 / 15)])
def test_the_time_to_empty_a_vessel(area, expected):
    p = problem(
        "k = 1; H = 1; x along; z in", ["h"], [f"{area}*h.slope(x), -k*sqrt(h(x))"], ["h(0), H"], "h(z), 0", span="0, z"
    )
    solution, sheet = closed(p)
    assert solution["z"] == pytest.approx(expected)
    assert "numerically" not in sheet


def test_a_full_sphere_drains_downwards():
    p = problem("a = 0.1; x along; z in", ["h"], ["h(x)*(1 - h(x))*h.slope(x), -sqrt(h(x))"], ["h(0), 1"], "z, h(a)")
    level = closed(p)[0]["z"]
    assert level < 1
    assert quad(lambda h: math.sqrt(h) * (1 - h), level, 1)[0] == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("equation", "conditions", "reading", "expected"),
    [
        ("Derivative(x*y.slope(x), x), w**2*x*y(x)", ["y.slope(0), 0"], "y(0)", 1 / i0(2)),
        ("Derivative(x*y.slope(x), x), w**2*a*y(x)", [], "y.slope(a)", i1(4) / i0(4)),
        ("Derivative(x**2*y.slope(x), x), w**2*x**2*y(x)", ["y.slope(0), 0"], "y(0)", 2 / math.sinh(2)),
        ("Derivative(x**2*y.slope(x), x), a*w*y(x)", [], "y(a/2)", 0.5),
        ("Derivative(x*y.slope(x), x), -w*x", [], "y(0)", 2),
    ],
)
def test_a_singular_end(equation, conditions, reading, expected):
    assert closed(problem(PURE, ["y"], [equation], [*conditions, "y(a), 1"], f"z, {reading}"))[0]["z"] == pytest.approx(
        expected
    )


def test_a_false_condition_at_a_sharp_tip_is_refused_with_its_remedy():
    p = problem(PURE, ["y"], ["Derivative(x*y.slope(x), x), w*y(x)"], ["y.slope(0), 0", "y(a), 1"], "z, y(0)")
    with pytest.raises(DeriveError, match="leave it out, and staying finite serves"):
        solve(p)


def test_a_rail_on_an_elastic_bed():
    p = problem(
        PURE, ["y"], ["a*y.slope(x, 4) + w*y(x), 0"], ["y.slope(0), 0", "a*y.slope(0, 3), b/2"], "z, y(0)", span="0, oo"
    )
    assert closed(p)[0]["z"] == pytest.approx(3 * (1 / 8) ** 0.25 / 2)


@pytest.mark.parametrize(
    ("conditions", "factor"),
    [(["y.slope(0, 2), 0", "y.slope(a, 2), 0"], math.pi), (["y.slope(0), 0", "y.slope(a, 2), 0"], 4.493409458)],
)
def test_a_critical_load(conditions, factor):
    quantities = "a = 2; EI = 3; x along; P in | root='least'"
    p = problem(quantities, ["y"], ["EI*y.slope(x, 4) + P*y.slope(x, 2), 0"], ["y(0), 0", "y(a), 0", *conditions])
    assert closed(p)[0]["P"] == pytest.approx(3 * (factor / 2) ** 2)


def test_a_nonlinear_system_is_stepped_and_its_equations_are_no_answer():
    equations = ["y.slope(x), y(x) - y(x)*u(x)", "u.slope(x), y(x)*u(x) - w*u(x)"]
    p = problem(PURE, ["y", "u"], equations, ["y(0), 2", "u(0), 1"], "z, u(a)", "p.ask(y)")
    solution, expected = solve(p), stepped(lambda x, s: [s[0] - s[0] * s[1], s[0] * s[1] - s[1]], [2, 1])
    assert solution["z"] == pytest.approx(expected[1], rel=1e-7)
    worked = problem_sheet(solution, Voice(("en",))).worked(solution)
    assert len(list(found(Boxed, [each for each in worked if isinstance(each, Equation)]))) == 1
    sheet = str(derive.solve(p, lang="en"))
    assert "Runge–Kutta" in sheet
    assert f"{expected[0]:.3f}" in sheet


def test_rates_that_earlier_lines_give_are_not_named_again():
    quantities = "m = 2 kg; k = 8 N/m; c = 1 kg/s; a = 2 s; x along s; omega_n in rad/s; zeta in; z in | signed=True"
    rates = ["omega_n, sqrt(k/m)", "zeta, c/(2*m*omega_n)", "m*y.slope(x, 2) + c*y.slope(x) + k*y(x), 0"]
    solution, sheet = closed(problem(quantities, ["y"], rates, ["y(0), 1", "y.slope(0), 0"], "z, y(a)"))
    assert solution["z"] == pytest.approx(stepped(lambda x, y: [y[1], -(y[1] + 8 * y[0]) / 2], [1, 0])[0])
    assert "s² + 2 ζ ω_n s + ω_n² = 0" in sheet


def test_a_time_is_read_from_the_partial_fractions_and_not_from_their_inverse():
    solution, sheet = closed(problem(PURE, ["y"], ["y.slope(x), (b - y(x))*(c - y(x))"], ["y(0), 0"], "y(z), a"))
    assert solution["z"] == pytest.approx(quad(lambda y: 1 / (3 - y) / (5 - y), 0, 2)[0])
    assert "partial fractions" in sheet
    assert "e^" not in sheet


def test_the_formula_of_critical_damping_is_not_asked_what_more_damping_does():
    """(1 + δt) e^(−δt) falls with δ, but more damping than that slows the return."""
    oscillator = problem(
        "m = 1 kg; c = 2 N*s/m; k = 1 N/m; x_0 = 1 m; t_1 = 1 s; x_1 in m; t along s",
        ["x m"],
        ["m*x.slope(t, 2) + c*x.slope(t) + k*x(t), 0"],
        ["x(0), x_0", "x.slope(0), 0"],
        "x_1, x(t_1)",
        span="0, t_1",
        along="t",
    )
    critical, over = (derive.solve(oscillator, {"c": each}, lang="en") for each in (2, 2.1))
    assert over["x_1"] > critical["x_1"] == pytest.approx(2 / math.e)
    assert "Near these values" not in str(critical)
    assert "Near these values" in str(over)
