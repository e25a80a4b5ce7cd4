"""The problems about cables and busbars, against solutions that share nothing with the solver."""

from math import hypot, log, pi, sqrt

import pytest
from course_checks import assert_agrees_with
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from derive import solve
from derive.errors import UnphysicalError


def flux(alpha, eps, surface, air):
    return alpha * (surface - air) + eps * 5.67e-8 * ((surface + 273.15) ** 4 - (air + 273.15) ** 4)


def current_that_heats_to(limit, ambient, thermal_resistance, electrical_resistance):
    def overshoot(current):
        return ambient + thermal_resistance * electrical_resistance * current**2 - limit

    return brentq(overshoot, 0, 1e5)


def test_conductor_in_oil():
    def reference(g):
        diameter = sqrt(4 * g.S / pi)

        def allowed(delta, alpha):
            thermal = delta / (g.lam * pi * diameter) + 1 / (alpha * pi * (diameter + 2 * delta))
            return current_that_heats_to(
                g.theta_max, g.theta_u, thermal, g.rho_20 * (1 + g.alpha_Cu * (g.theta_max - 20)) / g.S
            )

        return {
            f"I_{case}{flow}": allowed(delta, alpha)
            for case, delta in (("1", g.delta_1), ("2", g.delta_2))
            for flow, alpha in (("n", g.alpha_n), ("f", g.alpha_f))
        }

    assert_agrees_with("conductor-in-oil", reference)


@pytest.mark.parametrize(
    ("problem", "loaded"), [("buried-cables", 4), ("buried-three-phase-cable", 3), ("buried-cables-potted", 4)]
)
def test_buried_cores_as_one_series_path(problem, loaded):
    def reference(g):
        copper = sqrt(4 * g.S / pi)
        core = copper + 2 * g.delta
        potting = getattr(g, "D", 2 * hypot(1.1 * core, 1.1 * core))
        soil = loaded * g.rho_z * log(g.D_ref / potting) / (2 * pi)
        path = soil + log(core / copper) / (2 * pi * g.lam)
        current = current_that_heats_to(
            g.theta_max, g.theta_z, path, (1 + g.alpha_Cu * (g.theta_max - 20)) / (g.sigma_20 * g.S)
        )
        return {"I": current, "theta": g.theta_z + (g.theta_max - g.theta_z) * soil / path}

    assert_agrees_with(problem, reference)


def painted_loss(g, eps, air):
    """Solved for the power, where the solutions solve for the surface temperature."""
    paint, outer = g.delta / (g.lam * 2 * (g.a + g.b)), 2 * (g.a + 2 * g.delta) + 2 * (g.b + 2 * g.delta)
    return brentq(
        lambda loss: outer * flux(g.alpha, eps, g.theta_Cu - loss * paint, air) - loss, 0, (g.theta_Cu - air) / paint
    )


def test_painted_busbar():
    def reference(g):
        bare = 2 * (g.a + g.b) * flux(g.alpha, g.eps_Cu, g.theta_Cu, g.theta_a)
        painted = painted_loss(g, g.eps_f, g.theta_a)
        return {"P_bare": bare, "P_painted": painted, "I": g.I_n * sqrt(painted / bare)}

    assert_agrees_with("busbar-painted", reference)


def test_busbar_at_another_ambient():
    def reference(g):
        rated, allowed = painted_loss(g, g.eps, g.theta_an), painted_loss(g, g.eps, g.theta_a)
        return {"P_n": rated, "P": allowed, "I": g.I_n * sqrt(allowed / rated)}

    assert_agrees_with("busbar-ambient", reference)


def test_three_busbars():
    def reference(g):
        def temperature(loss, eps):
            area = 2 * (g.h + g.a) * g.L
            return brentq(lambda theta: area * flux(g.alpha, eps, theta, g.theta_a) - loss, g.theta_a, 1000)

        return {
            "theta_l": temperature(g.P_ld, g.eps_l * g.F_ld),
            "theta_s": temperature(g.P_s, g.eps_s * (2 * g.F_ld - 1)),
            "theta_d": temperature(g.P_ld, g.eps_d * g.F_ld),
        }

    assert_agrees_with("three-busbars", reference)


@settings(derandomize=True, max_examples=20, deadline=None)
@given(st.integers(-40, 80))
def test_a_busbar_carries_more_only_in_colder_air(ambient):
    current = solve("busbar-ambient", {"theta_a": ambient})["I"]
    assert current == pytest.approx(1760) if ambient == 35 else (current > 1760) == (ambient < 35)


@pytest.mark.parametrize("thickness", [0, 0.001])
def test_a_very_thin_paint_like_copper_changes_nothing(thickness):
    assert solve("busbar-painted", {"delta": thickness, "eps_f": 0.4})["I"] == pytest.approx(1440, rel=1e-4)


def test_a_fully_screened_bar_is_cooled_by_convection_alone():
    assert solve("three-busbars", {"F_ld": 0.5})["theta_s"] == pytest.approx(25 + 70 / (5 * 0.22))


@pytest.mark.parametrize(
    ("problem", "values", "reason"),
    [
        ("buried-cables-potted", {"D": 25}, "must fit"),
        ("cable-in-air", {"alpha": 0, "eps": 0}, "must be cooled"),
        ("buried-cables", {"D_ref": 30}, "must enclose"),
        ("conductor-in-oil", {"theta_u": 120}, "theta_max"),
        ("busbar-painted", {"eps_f": 1.1}, "eps_f"),
        ("busbar-ambient", {"theta_a": 90}, "theta_a"),
        ("three-busbars", {"F_ld": 0.4}, "F_ld"),
    ],
)
def test_refuses(problem, values, reason):
    with pytest.raises(UnphysicalError, match=reason):
        solve(problem, values)


def test_a_bare_wire_is_at_one_temperature():
    wire = solve("cable-in-air", {"delta": 0})
    assert wire["theta_u"] == pytest.approx(wire["theta_s"])
    assert pi * sqrt(4 * 16e-6 / pi) * flux(5, 0.8, wire["theta_u"], 40) == pytest.approx(4.5e6**2 * 16e-6 / 56e6)


def test_a_cable_with_no_convection_only_radiates():
    radiated = 4.5e6**2 * 16e-6 / 56e6 / (pi * (sqrt(4 * 16e-6 / pi) + 0.004))
    assert flux(0, 0.8, solve("cable-in-air", {"alpha": 0})["theta_s"], 40) == pytest.approx(radiated)


def test_cores_with_no_insulation_heat_the_potting_to_the_limit():
    assert solve("buried-cables", {"delta": 0})["theta"] == pytest.approx(70)


def test_an_unloaded_cable_is_at_the_air_temperature():
    assert solve("cable-in-air", {"J": 0})["theta_u"] == pytest.approx(40)
