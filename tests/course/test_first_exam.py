"""The first exam's problems and the generating wall, against solutions that share nothing with the solver."""

from math import log, pi, sqrt

import numpy as np
import pytest
from course_checks import assert_agrees_with
from scipy.integrate import quad, solve_bvp
from scipy.optimize import brentq

from derive import solve


def test_cable_in_air():
    def reference(g):
        inner = sqrt(4 * g.S / pi)
        outer, loss = inner + 2 * g.delta, (g.J * g.S) ** 2 / (g.sigma * g.S)

        def shed(theta):
            return g.alpha * (theta - g.theta_a) + g.eps * 5.67e-8 * ((theta + 273.15) ** 4 - (g.theta_a + 273.15) ** 4)

        surface = brentq(lambda theta: shed(theta) * pi * outer - loss, g.theta_a, 1000)
        return {"P_l": loss, "theta_s": surface, "theta_u": surface + loss * log(outer / inner) / (2 * pi * g.lam)}

    assert_agrees_with("cable-in-air", reference)


def test_boiler():
    def reference(g):
        use = g.rho * g.c * g.V * (g.theta_use - g.theta_mains)
        boiler = use + 86400 * (g.theta_max + g.theta_min - 2 * g.theta_a) / (2 * g.R)
        return {"E_boiler": boiler, "saving": 1 - use / boiler, "extra_cost": (use / 2 * g.k + use / 2) / boiler - 1}

    assert_agrees_with("boiler-or-instant-heater", reference)
    assert round(solve("boiler-or-instant-heater")["E_boiler"], 2) == 6.45


def test_view_factor_by_direct_integration():
    def reference(g):
        nodes, weights = np.polynomial.legendre.leggauss(40)
        u, y, z = np.meshgrid(
            (nodes + 1) / 2 * g.X, (nodes + 1) / 2 * g.Y, g.Z_1 + (nodes + 1) / 2 * g.Z_2, indexing="ij"
        )
        kernel = 2 * (g.X - u) * y * z / (pi * (u**2 + y**2 + z**2) ** 2)
        return {"F": np.einsum("ijk,i,j,k", kernel, weights, weights, weights) * g.Z_2 / 8}

    assert_agrees_with("view-factor-offset-rectangles", reference)


def test_fin_by_collocation():
    def reference(g):
        mesh, rise = np.linspace(0, g.L, 50), g.theta_b - g.theta_a
        profile = solve_bvp(
            lambda x, y: [y[1], 4 * g.alpha / (g.lam * g.D) * y[0]], lambda a, b: [a[0] - rise, b[0]], mesh,
            np.zeros((2, 50)), tol=1e-8,
        ).sol  # fmt: skip
        power = quad(lambda x: g.alpha * pi * g.D * profile(x)[0], 0, g.L)[0]
        return {"q": power, "eta": power / (g.alpha * rise * pi * g.D * (g.L + g.D / 4))}

    assert_agrees_with("fin-tip-at-ambient", reference)


def test_cooler_by_effectiveness():
    def reference(g):
        mixing = (g.theta_tun - g.theta_hun + g.theta_tvn - g.theta_hvn) / g.P_n
        clean, fouled = (
            -log(1 - g.P_n * mixing / gap) / mixing for gap in (g.theta_tun - g.theta_hvn, g.theta_tu - g.theta_hv)
        )
        return {"KS_n": clean, "KS": fouled, "reduction": 1 - fouled / clean}

    assert_agrees_with("cooler-fouling", reference)


def test_wall_by_finite_volumes():
    def reference(g):
        faces = np.linspace(0, g.L_A, 201)
        cooled = g.theta_f + g.q_v * g.L_A / g.alpha
        joint = cooled + g.q_v * g.L_A * g.L_B / g.lam_B
        return {"theta_2": cooled, "theta_1": joint, "theta_0": joint + np.trapezoid(g.q_v * faces / g.lam_A, faces)}

    assert_agrees_with("wall-generation", reference)


def test_a_long_fin_tends_to_the_infinite_one():
    infinite = sqrt(25 * pi * 0.01 * 200 * pi * 0.01**2 / 4) * 95
    assert solve("fin-tip-at-ambient", {"L": "5 m"})["q"] == pytest.approx(infinite)
