"""Differential equations, integrals and sequences, against textbook solutions."""

import math

import pytest
from scipy.integrate import quad
from scipy.special import i0, i1
from sympy import Derivative, Integral, Limit, Rational, Sum, exp, log, pi, sin

from derive import Problem, constant, solve
from derive.errors import ModelError, VerificationError
from derive.solver.solve import derivation_of
from derive.solver.steps import Kind


def kinds(p):
    return [step.kind for step in derivation_of(p).steps]


def timed(name="y", unit="m"):
    p = Problem("timed")
    end, t = p.given("end", "3 s"), p.coordinate("t", "s")
    f, last = p.function(name, unit, t, (0, end)), p.unknown("last", unit, signed=True)
    p.ask(last)
    return p, t, f, lambda: p.equation(last, f(end))


def test_decay_gets_a_time_constant():
    p, t, u, finish = timed("u", "V")
    R, C, E = p.given("R", "2 kohm"), p.given("C", "1 mF"), p.given("E", "10 V")
    p.equation(R * C * u.slope(t) + u(t), E)
    p.condition(u(0), 0)
    finish()
    assert solve(p)["last"] == pytest.approx(10 * (1 - math.exp(-1.5)))
    assert "τ = R C" in str(solve(p, lang="en"))


def test_oscillation():
    p, t, y, finish = timed()
    m, k, y_0 = p.given("m", "2 kg"), p.given("k", "8 N/m"), p.given("y_0", "0.1 m")
    p.equation(m * y.slope(t, 2), -k * y(t))
    p.condition(y(0), y_0)
    p.condition(y.slope(0), 0)
    finish()
    assert solve(p)["last"] == pytest.approx(0.1 * math.cos(6))


@pytest.mark.parametrize("damping", [1, 20])
def test_damping_is_right_on_both_sides_of_critical(damping):
    p, t, y, finish = timed()
    m, k, y_0, c = p.given("m", "2 kg"), p.given("k", "8 N/m"), p.given("y_0", "0.1 m"), p.given("c", "1 kg/s")
    p.equation(m * y.slope(t, 2) + c * y.slope(t) + k * y(t), 0)
    p.condition(y(0), y_0)
    p.condition(y.slope(0), 0)
    finish()
    a, b = ((-damping + sign * complex(damping**2 - 64) ** 0.5) / 4 for sign in (1, -1))
    expected = 0.1 * (b * math.e ** (3 * a) - a * math.e ** (3 * b)) / (b - a)
    assert solve(p, {"c": damping})["last"] == pytest.approx(expected.real, rel=1e-5)


def test_quadratic_drag_separates():
    p, t, v, finish = timed("v", "m/s")
    k, v_0 = p.given("k", "0.2 1/m"), p.given("v_0", "5 m/s")
    p.equation(v.slope(t), -k * v(t) ** 2)
    p.condition(v(0), v_0)
    finish()
    assert solve(p)["last"] == pytest.approx(5 / (1 + 0.2 * 5 * 3))
    assert Kind.SEPARATED in kinds(p)


def test_growth_with_a_varying_rate():
    p, t, y, finish = timed()
    k, y_0 = p.given("k", "0.2 1/s^2"), p.given("y_0", "5 m")
    p.equation(y.slope(t), k * t * y(t))
    p.condition(y(0), y_0)
    finish()
    assert solve(p)["last"] == pytest.approx(5 * math.exp(0.1 * 9))


def test_forced_first_order():
    p, t, y, finish = timed()
    tau, a, omega = p.given("tau", "2 s"), p.given("a", "1 m"), p.given("omega", "3 1/s")
    p.equation(tau * y.slope(t) + y(t), a * sin(omega * t))
    p.condition(y(0), 0)
    finish()
    assert solve(p)["last"] == pytest.approx((math.sin(9) - 6 * math.cos(9) + 6 * math.exp(-1.5)) / 37)


def test_a_fourth_order_equation():
    p = Problem("beam")
    L, EI, q = p.given("L", "2 m"), p.given("EI", "5e4 N*m^2"), p.given("q", "1 kN/m")
    x = p.coordinate("x", "m")
    w, tip = p.function("w", "mm", x, (0, L)), p.unknown("tip", "mm")
    p.equation(EI * w.slope(x, 4), q)
    for condition in (w(0), w.slope(0), w.slope(L, 2), w.slope(L, 3)):
        p.condition(condition, 0)
    p.equation(tip, w(L))
    assert solve(p)["tip"] == pytest.approx(1000 * 1000 * 2**4 / (8 * 5e4))


def test_radial_conduction_keeps_its_logarithm_pure():
    p = Problem("tube")
    a, b = p.given("a", "10 mm"), p.given("b", "40 mm")
    inner, outer = p.given("inner", "100 degC"), p.given("outer", "20 degC")
    r = p.coordinate("r", "mm")
    theta, middle = p.function("theta", "degC", r, (a, b)), p.unknown("middle", "degC")
    p.equation(Derivative(r * theta.slope(r), r), 0)
    p.condition(theta(a), inner)
    p.condition(theta(b), outer)
    p.equation(middle, theta(2 * a))
    assert solve(p)["middle"] == pytest.approx(60)
    assert Kind.GENERAL_SOLUTION in kinds(p)


def annular_fin():
    p = Problem("disc")
    k, a, b = p.given("k", "20 1/m"), p.given("a", "1e-4 m"), p.given("b", "0.1 m")
    rise_b = p.given("rise_b", "50 K")
    r = p.coordinate("r", "m")
    rise, gradient = p.function("rise", "K", r, (a, b)), p.unknown("gradient", "K/m")
    p.equation(rise.slope(r, 2) + rise.slope(r) / r, k**2 * rise(r))
    p.condition(rise.slope(a), 0)
    p.condition(rise(b), rise_b)
    p.equation(gradient, rise.slope(b))
    p.ask(gradient)
    return p


def test_bessels_equation_has_a_closed_form_and_can_be_turned():
    p, expected = annular_fin(), 50 * 20 * i1(2) / i0(2)
    assert solve(p)["gradient"] == pytest.approx(expected, rel=1e-4)
    assert Kind.NUMERIC_FUNCTION not in kinds(p)
    assert solve(p, {"gradient": expected}, find="k")["k"] == pytest.approx(20, rel=1e-4)


def test_a_ladder_is_one_indexed_equation():
    p = Problem("ladder")
    N, R, P = p.given("N", "9", whole=True), p.given("R", "2 K/W"), p.given("P", "3 W")
    j = p.coordinate("j", whole=True)
    rise, peak, total = p.function("rise", "K", j, (0, N + 1)), p.unknown("peak", "K"), p.unknown("total", "K")
    p.equation(P, (rise(j) - rise(j - 1)) / R + (rise(j) - rise(j + 1)) / R, span=(1, N))
    p.condition(rise(0), 0)
    p.condition(rise(N + 1), 0)
    p.equation(peak, rise.maximum())
    p.equation(total, Sum(rise(j), (j, 1, N)))
    p.ask(peak)
    solution = solve(p, lang="en")
    assert (solution["peak"], solution["total"]) == pytest.approx((3 * 25, sum(3 * i * (10 - i) for i in range(11))))
    assert str(solution).count("θ_{j+1}") == 1
    # A long ladder takes the sparse solver.
    assert solve(p, {"N": 299})["peak"] == pytest.approx(3 * 150**2)


def test_an_integral_with_no_closed_form():
    p = Problem("bell")
    a, area, x = p.given("a", "1.5"), p.unknown("area"), p.coordinate("x")
    p.equation(area, Integral(exp(-(x**2)), (x, 0, a)))
    assert solve(p)["area"] == pytest.approx(math.sqrt(math.pi) / 2 * math.erf(1.5))


def test_an_extremum():
    p = Problem("critical")
    lam, alpha, r_0 = p.given("lam", "0.2 W/(m*K)"), p.given("alpha", "8 W/(m^2*K)"), p.given("r_0", "1 mm")
    r = p.coordinate("r", "mm")
    R, best = p.function("R", "m*K/W", r, (r_0, 50 * r_0)), p.unknown("best", "mm")
    p.equation(R(r), log(r / r_0) / (2 * pi * lam) + 1 / (2 * pi * r * alpha))
    p.equation(R.slope(best), 0)
    assert solve(p)["best"] == pytest.approx(25)


def test_an_arbitrary_quantity_cancels_and_shows_no_number():
    p = Problem("shell")
    a, b, lam = p.given("a", "1 m"), p.given("b", "2 m"), p.given("lam", "3 W/(m*K)")
    q, inner = p.arbitrary("q", "777 W"), p.arbitrary("theta_u", "555 degC")
    r = p.coordinate("r", "m")
    theta, R = p.function("theta", "degC", r, (a, b)), p.unknown("R", "K/W")
    p.equation(q, -lam * 4 * pi * r**2 * theta.slope(r))
    p.condition(theta(a), inner)
    p.equation(R, (inner - theta(b)) / q)
    p.ask(R)
    solution = solve(p)
    assert solution["R"] == pytest.approx(0.5 / (12 * math.pi))
    assert "777" not in str(solution) and "555" not in str(solution)


def test_a_nonlinear_condition():
    p = Problem("cooled")
    L, lam, q_v = p.given("L", "0.1 m"), p.given("lam", "2 W/(m*K)"), p.given("q_v", "1e4 W/m^3")
    alpha, x = p.given("alpha", "10 W/(m^2*K)"), p.coordinate("x", "m")
    rise, face = p.function("rise", "K", x, (0, L)), p.unknown("face", "K")
    p.equation(lam * rise.slope(x, 2), -q_v)
    p.condition(rise.slope(0), 0)
    p.condition(-lam * rise.slope(L), alpha * (rise(L) / constant("20 K")) ** Rational(1, 4) * rise(L))
    p.equation(face, rise(L))
    assert solve(p)["face"] == pytest.approx(20 * 5**0.8)


@pytest.mark.parametrize(("factor", "holds"), [(1, True), (2, False)])
def test_a_limit_is_verified(factor, holds):
    p = Problem("thin")
    D, thickness, y = p.given("D", "1 m"), p.given("d", "0.1 m"), p.unknown("y")
    p.equation(y, thickness / D)
    p.confirm(Limit(log(1 + thickness / D) / thickness, thickness, 0), factor / D)
    if holds:
        assert "lim" in str(solve(p))
    else:
        with pytest.raises(VerificationError, match="does not follow"):
            solve(p)


def test_a_missing_condition_is_named():
    p, t, y, finish = timed()
    p.equation(y.slope(t, 2), p.given("g", "9.81 m/s^2"))
    p.condition(y(0), 0)
    finish()
    with pytest.raises(ModelError, match="y: 2 conditions are needed, and there are 1"):
        solve(p)


@pytest.mark.parametrize(("power", "divisor"), [(1, 4), (2, 6)])
def test_a_solid_cylinder_and_sphere_stay_finite_at_the_centre(power, divisor):
    p = Problem("solid")
    q_v, R, lam = p.given("q_v", "1e6 W/m^3"), p.given("R", "0.1 m"), p.given("lam", "20 W/(m*K)")
    r = p.coordinate("r", "m")
    rise, centre = p.function("rise", "K", r, (0, R)), p.unknown("centre", "K")
    p.equation(lam * Derivative(r**power * rise.slope(r), r) / r**power, -q_v)
    p.condition(rise.slope(0), 0)
    p.condition(rise(R), 0)
    p.equation(centre, rise(0))
    assert solve(p)["centre"] == pytest.approx(1e6 * 0.01 / (divisor * 20))
    assert "without bound" in str(solve(p, lang="en"))


def time_to_fall(name, unit, first, last, rate):
    p = Problem("falling")
    start, end = p.given("start", f"{first} {unit}"), p.given("end", f"{last} {unit}")
    t, time = p.coordinate("t", "s"), p.unknown("time", "s")
    f = p.function(name, unit, t, (0, time))
    p.equation(f.slope(t), -rate(f(t)))
    p.condition(f(0), start)
    p.equation(f(time), end)
    return solve(p)["time"]


def test_a_draining_tank_does_not_fill_again():
    found = time_to_fall("h", "m", 4, 1, lambda h: (constant("0.01 m/s^2") * h) ** Rational(1, 2))
    assert found == pytest.approx(2 * (2 - 1) / 0.1)


@pytest.mark.parametrize("surroundings", [0, 300])
def test_cooling_by_radiation(surroundings):
    ambient = constant(f"{surroundings} K") if surroundings else 0
    found = time_to_fall("T", "K", 1000, 600, lambda T: constant("1e-12 1/(s*K^3)") * (T**4 - ambient**4))
    assert found == pytest.approx(quad(lambda T: 1e12 / (T**4 - surroundings**4), 600, 1000)[0], rel=1e-5)


def test_a_conductivity_that_rises_with_temperature():
    p = Problem("kirchhoff")
    lam, b, L = p.given("lam", "1 W/(m*K)"), p.given("b", "0.002 1/K"), p.given("L", "0.2 m")
    hot, cold, x = p.given("hot", "500 degC"), p.given("cold", "50 degC"), p.coordinate("x", "m")
    theta, q = p.function("theta", "degC", x, (0, L)), p.unknown("q", "W/m^2")
    p.equation(q, -lam * (1 + b * theta(x)) * theta.slope(x))
    p.condition(theta(0), hot)
    p.equation(theta(L), cold)
    assert solve(p)["q"] == pytest.approx((1 + 0.002 * 275) * 450 / 0.2, rel=1e-5)
