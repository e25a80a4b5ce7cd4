"""The transformer problems, against shooting, column weights and the effectiveness method."""

from math import exp, log, pi
from types import SimpleNamespace

import numpy as np
import pytest
from course_checks import assert_agrees_with
from scipy.optimize import brentq

from derive import load_problem, solve
from derive.errors import UnphysicalError
from derive.solver import solve as solver


def shot_through(g, resistivity, inner_flux, outer_flux):
    """Guesses the inner face's temperature and marches outwards, layer by layer."""

    def march(inner):
        temperatures, diameter = [inner], g.D_u
        outwards = -inner_flux(inner) * pi * diameter * g.H
        for turn in range(round(g.N) + 1):
            if turn:
                outwards += g.I**2 * resistivity(temperatures[-1]) * pi * (diameter + g.delta_Al) / (g.delta_Al * g.H)
                diameter += 2 * g.delta_Al
            temperatures.append(temperatures[-1] - outwards * g.delta_i / (g.lam * pi * (diameter + g.delta_i) * g.H))
            diameter += 2 * g.delta_i
        return temperatures, outwards - outer_flux(temperatures[-1]) * pi * diameter * g.H

    found = march(brentq(lambda inner: march(inner)[1], 50, 900))[0]
    return {"theta_inner": found[0], "theta_outer": found[-1], "theta_max": max(found)}


def radiating_winding(g):
    def flux(alpha, cylinder):
        return lambda t: alpha * (t - g.theta_a) + g.eps * 5.67e-8 * ((t + 273.15) ** 4 - (cylinder + 273.15) ** 4)

    return shot_through(
        g, lambda t: g.rho_20 * (225 + t) / 245, flux(g.alpha_u, g.theta_uc), flux(g.alpha_s, g.theta_sc)
    )


def test_foil_winding():
    def reference(g):
        return shot_through(
            g, lambda _: g.rho_Al, lambda t: g.alpha_u * (t - g.theta_a), lambda t: g.alpha_s * (t - g.theta_a)
        )

    assert_agrees_with("foil-winding", reference)


def test_foil_winding_with_radiation():
    assert_agrees_with("foil-winding-radiation", radiating_winding)


def test_an_overloaded_winding_is_hot_and_not_below_absolute_zero():
    problem = load_problem("foil-winding-radiation")
    found = solver.solve(problem, {"I": "600"})
    expected = radiating_winding(SimpleNamespace(**{name: found.values[name] for name in problem.givens}))
    assert found["theta_max"] == pytest.approx(expected["theta_max"])


def test_a_winding_with_no_current_is_at_the_air_temperature():
    assert solve("foil-winding", {"I": "0"})["theta_max"] == pytest.approx(20)


def test_an_uncooled_face_is_the_hottest_place():
    found = solve("foil-winding", {"alpha_u": "0"})
    assert found["theta_inner"] == pytest.approx(found["theta_max"])


def drive(beta, rising, sinking):
    """The sinking column's weight less the rising one's; each is a list of (height, temperature)."""
    weights = [
        np.trapezoid([900 - beta * t for _, t in column], [z for z, _ in column]) for column in (sinking, rising)
    ]
    return weights[0] - weights[1]


def test_thermosiphon():
    def reference(g):
        top = g.h_hn + g.H_h
        start = [(0, g.theta_a), (g.H_n, g.theta_g0), (top, g.theta_g0)], [(0, g.theta_a), (top, g.theta_a)]
        rising = [(0, g.theta_d), (g.H_n, g.theta_g), (top, g.theta_g)]
        sinking = [(0, g.theta_d), (g.h_hn, g.theta_d), (top, g.theta_g)]
        return {"TSS_start": drive(g.beta, *start), "TSS_steady": drive(g.beta, rising, sinking)}

    assert_agrees_with("thermosiphon", reference)


def test_thermosiphon_with_two_windings():
    def loop(g, height, lift, outlet):
        rising = [(0, g.theta_d), (height, outlet), (height, g.theta_gh), (lift + g.H_h, g.theta_gh)]
        return drive(g.beta, rising, [(0, g.theta_d), (lift, g.theta_d), (lift + g.H_h, g.theta_gh)])

    assert_agrees_with(
        "thermosiphon-two-windings",
        lambda g: {"TSS_1": loop(g, g.H_n1, g.h_1, g.theta_g1), "TSS_2": loop(g, g.H_n2, g.h_2, g.theta_g2)},
    )


def test_a_cooler_level_with_the_winding_drives_nothing():
    assert solve("thermosiphon", {"h_hn": "0", "H_n": "2.2"})["TSS_steady"] == pytest.approx(0, abs=1e-9)


def test_transformer_load():
    def reference(g):
        mixing = (g.theta_tun - g.theta_hun + g.theta_tvn - g.theta_hvn) / g.P_n
        clean = -log(1 - g.P_n * mixing / (g.theta_tun - g.theta_hvn)) / mixing
        oil_rise = g.P_n / g.margin * mixing / (1 - exp(-(1 - g.reduction) * clean * mixing))

        def hot_spot(load):
            return g.theta_hv + oil_rise * (1 + g.R * load**2) / (1 + g.R) + g.H * g.g_n * load**2

        return {"KS_n": clean, "beta": brentq(lambda load: hot_spot(load) - g.theta_hs, 0, 5)}

    assert_agrees_with("transformer-load", reference)


def test_without_load_losses_only_the_winding_gradient_limits_the_load():
    oil_rise = 45 / 1.3
    found = solve("transformer-load", {"R": "0", "reduction": "0"})
    assert found["beta"] == pytest.approx(((98 - 20 - oil_rise) / (1.3 * 17)) ** 0.5)


@pytest.mark.parametrize(
    ("problem_id", "values", "culprit"),
    [
        ("foil-winding", {"alpha_u": "0", "alpha_s": "0"}, "must be cooled"),
        ("foil-winding", {"N": "10.5"}, "whole number"),
        ("foil-winding-radiation", {"eps": "1.2"}, "eps"),
        ("foil-winding-radiation", {"I": "700", "eps": "0"}, "found no terms of theta"),
        ("thermosiphon", {"H_n": "3"}, "top of the cooler"),
        ("transformer-load", {"theta_hs": "22"}, "core losses alone"),
    ],
)
def test_refuses(problem_id, values, culprit):
    with pytest.raises(UnphysicalError, match=culprit):
        solve(problem_id, values)
