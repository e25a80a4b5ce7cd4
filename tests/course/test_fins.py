"""Fins and zoned conductors, against marching along them and against Bessel's functions."""

from math import pi, sqrt

import numpy as np
import pytest
from course_checks import assert_agrees_with
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp
from scipy.optimize import brentq
from scipy.special import iv, kv

from derive import solve
from derive.errors import UnphysicalError


def march(state, length, conductance, shed):
    """(temperature, conducted power) a length further on, where `shed` is the net power given off per metre."""
    path = solve_ivp(
        lambda _, y: [-y[1] / conductance, -shed(y[0])], (0, length), state, "DOP853", rtol=1e-12, atol=1e-12
    )
    return path.y[:, -1]


def power_per_kelvin(g, area, perimeter, length):
    """Of a fin with an insulated tip."""
    rise, power = march([1, 0], -length, g.lam * area, lambda rise: g.alpha * perimeter * rise)
    return power / rise


def insulated(g, area, perimeter):
    conductance = power_per_kelvin(g, area, perimeter, g.L)
    return {"q": conductance * (g.theta_b - g.theta_a), "eta": conductance / (g.alpha * (perimeter * g.L + area))}


def test_insulated_tip():
    assert_agrees_with("fin-insulated-tip", lambda g: insulated(g, pi * g.D**2 / 4, pi * g.D))


def test_rectangular_efficiency():
    assert_agrees_with("fin-rectangular-efficiency", lambda g: insulated(g, g.a * g.b, 2 * (g.a + g.b)))


def test_between_walls_without_the_symmetry():
    def reference(g):
        def far_end(power):
            return march(
                [g.theta_b, power], g.L, g.lam * pi * g.D**2 / 4, lambda t: g.alpha * pi * g.D * (t - g.theta_a)
            )

        entering = brentq(lambda power: far_end(power)[0] - g.theta_b, 0, 1000)
        return {"q": entering - far_end(entering)[1]}

    assert_agrees_with("fin-between-walls", reference)


def test_contact_resistance():
    def reference(g):
        resistance = 1 / power_per_kelvin(g, g.a * g.b, 2 * (g.a + g.b), g.L)
        return {"theta_p": g.theta_a + g.P_g * (resistance + g.R_c)}

    assert_agrees_with("fin-contact-resistance", reference)


def test_round_or_square():
    def reference(g):
        area = g.V / g.L
        circle, square = (insulated(g, area, factor * sqrt(area))["q"] for factor in (2 * sqrt(pi), 4))
        return {"P_round": circle, "P_square": square, "k": circle / square}

    assert_agrees_with("fin-round-or-square", reference)


def test_natural_convection_by_shooting():
    def reference(g):
        area = pi * g.D**2 / 4

        def flux(rise):
            return g.alpha_0 * rise**1.25 / 20**0.25

        def base(tip):
            return march([tip, area * flux(tip)], -g.L, g.lam * area, lambda rise: pi * g.D * flux(rise))

        tip = brentq(lambda tip: base(tip)[0] + g.theta_a - g.theta_b, 0, g.theta_b - g.theta_a)
        return {"q": base(tip)[1], "theta_tip": g.theta_a + tip}

    assert_agrees_with("fin-natural-convection", reference, tolerance=1e-5)


def test_cone_by_bessel_functions():
    def reference(g):
        def waves(diameter):
            """The two solutions, and their slopes along x."""
            z = 4 * sqrt(g.alpha * diameter / g.lam) / abs(g.a)
            return np.array([iv(1, z), kv(1, z)]) / z, np.array([iv(2, z), -kv(2, z)]) * g.a / (2 * diameter)

        end, rise = g.D_0 + g.a * g.L, g.theta_b - g.theta_a
        (base, base_slope), (tip, tip_slope) = waves(g.D_0), waves(end)
        constants = np.linalg.solve([base, g.lam * tip_slope + g.alpha * tip], [rise, 0])
        power = -g.lam * pi * g.D_0**2 / 4 * base_slope @ constants
        return {"q": power, "eta": power / (g.alpha * rise * pi * ((g.D_0 + end) / 2 * g.L + end**2 / 4))}

    assert_agrees_with("fin-conical", reference, tolerance=1e-5)


def through(g, state, zones):
    for length, alpha, oil in zones:
        state = march(state, length, g.lam * g.S, lambda t, a=alpha, u=oil: a * g.O * (t - u) - g.q_v * g.S)
    return state


def test_rod_from_its_measured_end():
    def reference(g):
        joint = through(g, [g.theta_m, 0], [(-g.L_2, g.alpha, g.theta_f)])
        return {"theta_1": joint[0], "theta_0": through(g, joint, [(-g.L_1, 0, 0)])[0]}

    assert_agrees_with("rod-two-zones", reference)


def half_turn(g, *oils):
    """`oils` are for the upper bend, the side and the bottom."""
    lengths = g.L_1 / 2, pi * g.R / 2, g.L_2, pi * g.R / 2 + g.L_1 / 2
    backwards = [(-length, *oil) for length, oil in zip(lengths, [(0, 0), *oils], strict=True)][::-1]
    end = brentq(lambda end: through(g, [end, 0], backwards)[1], 0, 300, xtol=1e-14)
    return {"theta_end": end, "theta_hot": through(g, [end, 0], backwards)[0]}


def test_turn_in_three_zones():
    def reference(g):
        return half_turn(g, (g.alpha_2, g.theta_u), (g.alpha_3, g.theta_u), (g.alpha_3, g.theta_u))

    assert_agrees_with("winding-turn-three-zones", reference, count=3, tolerance=1e-5)


def test_turn_in_four_zones():
    def reference(g):
        return half_turn(g, (g.alpha_2, g.theta_u1), (g.alpha_3, g.theta_u2), (g.alpha_4, g.theta_u3))

    assert_agrees_with("winding-turn-four-zones", reference, count=3, tolerance=1e-5)


def test_a_rod_with_no_cooled_zone_is_a_parabola():
    found = solve("rod-two-zones", {"L_2": 0})["theta_0"]
    assert found == pytest.approx(82 - 2.5e5 * 0.08**2 / (2 * 390))


def test_an_evenly_cooled_ring_has_one_temperature():
    ring = solve("winding-turn-three-zones", {"L_1": 0, "L_2": 0, "alpha_2": 150})
    assert [ring["theta_hot"], ring["theta_end"]] == pytest.approx([65 + 2.5e5 * 60e-6 / (150 * 0.014)] * 2)


def test_a_long_fin_gives_the_power_of_an_infinite_one():
    infinite = 95 * sqrt(25 * pi * 0.01 * 200 * pi * 0.01**2 / 4)
    assert solve("fin-insulated-tip", {"L": "5 m"})["q"] == pytest.approx(infinite)
    assert solve("fin-between-walls", {"L": "10 m"})["q"] == pytest.approx(2 * infinite)
    assert solve("fin-conical", {"L": "5 m", "a": 0, "D_0": 10, "lam": 200})["q"] == pytest.approx(infinite, rel=1e-5)


def test_a_long_naturally_cooled_fin_follows_the_first_integral():
    infinite = sqrt(2 * 15 * pi * 0.003**2 / 4 * pi * 0.003 * 8 / 20**0.25 * 95**2.25 / 2.25)
    found = solve("fin-natural-convection", {"L": "2 m", "D": 3, "lam": 15})["q"]
    assert found == pytest.approx(infinite, rel=1e-5)


@settings(derandomize=True, max_examples=25, deadline=None)
@given(alpha=st.floats(0.1, 5000), length=st.floats(5, 1000))
def test_better_cooling_gives_more_power_at_a_lower_efficiency(alpha, length):
    weak, strong = (solve("fin-insulated-tip", {"alpha": each, "L": length}) for each in (alpha, 2 * alpha))
    assert strong["q"] > weak["q"]
    assert strong["eta"] < weak["eta"]


@pytest.mark.parametrize(
    ("problem_id", "values", "cause"),
    [
        ("fin-conical", {"a": -0.2}, "diameter must stay above zero"),
        ("fin-between-walls", {"theta_b": 10}, "theta_b"),
        ("fin-contact-resistance", {"R_c": -1}, "R_c"),
        ("winding-turn-three-zones", {"L_2": 0, "R": 0}, "must have a height"),
        ("winding-turn-four-zones", {"S": 0}, "S = 0"),
    ],
)
def test_refuses_unphysical_givens(problem_id, values, cause):
    with pytest.raises(UnphysicalError, match=cause):
        solve(problem_id, values)
