"""The conduction problems, against solutions that share nothing with the solver."""

from math import log, pi

import numpy as np
import pytest
from course_checks import assert_agrees_with
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar

from derive import solve
from derive.errors import UnphysicalError


def test_cooled_layer_by_integrating_the_flux():
    def reference(g):
        face = g.theta_f + g.q_v * g.L_B / g.alpha
        return {"theta_2": face, "theta_0": face + quad(lambda x: g.q_v * x / g.lam_B, 0, g.L_B)[0]}

    assert_agrees_with("wall-generation-cooled-layer", reference)


def test_three_layers_by_integrating_the_flux():
    def reference(g):
        def generated(up_to):
            return quad(lambda x: 2 * g.q_v0 * x / g.L_B, 0, up_to)[0]

        to_oil = g.share * generated(g.L_B)
        to_water = generated(g.L_B) - to_oil
        wet = g.theta_v + brentq(lambda rise: g.alpha_v0 * (rise / 20) ** 0.25 * rise - to_water, 0, 1e3)
        joint = wet + to_water * g.L_C / g.lam_C

        def profile(at):
            return joint + quad(lambda x: (generated(x) - to_oil) / g.lam_B, at, g.L_B)[0]

        peak, oily = brentq(lambda x: generated(x) - to_oil, 0, g.L_B), profile(0) - to_oil * g.L_A / g.lam_A
        faces = {"theta_0": oily, "theta_1": profile(0), "theta_2": joint, "theta_3": wet}
        return faces | {"theta_u": oily - to_oil / g.alpha_u, "x_max": peak, "theta_max": profile(peak)}

    assert_agrees_with("wall-three-layers", reference)


def test_cone_as_slices_in_series():
    def reference(g):
        def resistance(up_to):
            return quad(lambda x: 4 / (g.lam * pi * (g.D_0 + g.a * x) ** 2), 0, up_to)[0]

        power = (g.T_1 - g.T_2) / resistance(g.L)
        return {"q": power, "T_mid": g.T_1 - power * resistance(g.L / 2)}

    assert_agrees_with("cone-conduction", reference)


def test_sphere_as_shells_in_series():
    def reference(g):
        return {"R": quad(lambda r: 1 / (4 * pi * r**2 * g.lam), g.D_u / 2, g.D_s / 2)[0]}

    assert_agrees_with("sphere-resistance", reference)


def test_critical_insulation_by_searching_the_loss():
    def reference(g):
        def loss(thickness):
            outer = g.D + 2 * thickness
            return 1 / (log(outer / g.D) / (2 * pi * g.lam) + 1 / (g.alpha * pi * outer))

        worst = minimize_scalar(lambda each: -loss(each), bounds=(0, 0.1), options={"xatol": 1e-12}).x
        return {"delta_kr": worst, "delta": brentq(lambda each: loss(each) / loss(0) - 1 + g.reduction, worst, 10)}

    assert_agrees_with("critical-insulation", reference, tolerance=1e-4)


def transmittance(g, outside):
    return 1 / (1 / g.alpha_p + g.d / g.lam + 1 / outside)


def test_room_by_transmittance():
    def reference(g):
        area = (g.a + 2 * g.b) * g.h
        return {
            "P_1": transmittance(g, g.alpha_p) * area * (g.theta - g.theta_a1),
            "P_2": transmittance(g, g.alpha_v) * area * (g.theta - g.theta_a2),
        }

    assert_agrees_with("room-heating", reference)


def test_corner_room_by_transmittance():
    def reference(g):
        per_height = g.a * transmittance(g, g.alpha_v) + g.b * transmittance(g, g.alpha_p)
        return {"P": per_height * g.h * (g.theta - g.theta_a)}

    assert_agrees_with("room-heating-corner", reference)


def tank_loss(g):
    return quad(lambda x: g.q_v0 * np.exp(-x / g.delta), 0, g.delta_Fe)[0]


def test_tank_wall_by_nodal_analysis():
    def reference(g):
        inner, outer = g.lam_f / g.delta_fu, g.lam_f / g.delta_fs
        conductances = [[inner + g.alpha_u, -inner, 0], [-inner, inner + outer, -outer], [0, -outer, outer + g.alpha_a]]
        oily, iron, _ = np.linalg.solve(conductances, [g.alpha_u * g.theta_u, tank_loss(g), g.alpha_a * g.theta_a])
        return {"p_g": tank_loss(g), "theta": iron, "theta_pu": oily}

    assert_agrees_with("tank-wall", reference)


def test_tank_wall_without_exchange():
    def reference(g):
        return {"theta_u": g.theta_a + tank_loss(g) / g.alpha_a + tank_loss(g) * g.delta_fs / g.lam_f}

    assert_agrees_with("tank-wall-no-exchange", reference)


@settings(derandomize=True, max_examples=20, deadline=None)
@given(st.integers(1000, 500_000), st.integers(10, 500))
def test_oil_at_the_neutral_temperature_takes_no_heat(q_v0, alpha_u):
    neutral = solve("tank-wall-no-exchange", {"q_v0": q_v0})["theta_u"]
    wall = solve("tank-wall", {"q_v0": q_v0, "alpha_u": alpha_u, "theta_u": neutral})
    assert wall["theta_pu"] == pytest.approx(neutral)


def test_a_cone_with_no_taper_is_a_rod():
    rod = solve("cone-conduction", {"a": 0})
    assert (rod["q"], rod["T_mid"]) == pytest.approx((-3.46 * pi * 0.0625**2 / 4 * 200 / 0.2, 500))


def test_a_thin_shell_is_a_plane_wall():
    shell = solve("sphere-resistance", {"D_u": 1000, "D_s": 1000.2})
    assert shell["R"] == pytest.approx(1e-4 / (0.5 * pi), rel=1e-3)


@pytest.mark.parametrize(("share", "x_max"), [(0, 0), (1, 100)])
def test_the_wall_is_hottest_at_a_face_that_passes_no_heat(share, x_max):
    assert solve("wall-three-layers", {"share": share})["x_max"] == pytest.approx(x_max)


def test_a_wall_with_no_second_layer_is_a_heated_slab():
    slab = solve("wall-generation", {"L_B": 0})
    assert slab["theta_0"] == pytest.approx(30 + 1.5e6 * 0.05 / 1000 + 1.5e6 * 0.05**2 / (2 * 75))


def test_a_wide_pipe_has_no_critical_thickness_and_can_still_be_insulated():
    pipe = solve("critical-insulation", {"D": 100})
    assert pipe["delta_kr"] < 0 < pipe["delta"]


@pytest.mark.parametrize(
    ("problem", "values", "reason"),
    [
        ("cone-conduction", {"L": 300}, "diameter must stay above zero"),
        ("sphere-resistance", {"D_s": 90}, "D_s"),
        ("wall-three-layers", {"share": 1.2}, "share"),
        ("critical-insulation", {"reduction": 100}, "reduction"),
        ("room-heating", {"theta_a1": 30}, "theta_a1"),
    ],
)
def test_refuses(problem, values, reason):
    with pytest.raises(UnphysicalError, match=reason):
        solve(problem, values)
