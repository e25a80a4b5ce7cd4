"""The heated pipes, against marching along the pipe and root finding."""

from math import log, pi

import numpy as np
import pytest
from course_checks import assert_agrees_with
from scipy.optimize import brentq

from derive import solve
from derive.errors import UnphysicalError


def mass_flow(g):
    return g.rho * g.v * pi * (g.d / 2) ** 2


def wall_above_inlet(g, alpha):
    x = np.linspace(0, g.L, 201)
    return g.P_l * x / (mass_flow(g) * g.c_p) + g.P_l / (alpha(x) * pi * g.d)


def outlet(g):
    """With a linear specific heat, its value at the mean temperature gives the exact enthalpy."""

    def enthalpy(theta):
        return g.c_0 * theta + g.c_1 * theta**2 / 2

    return brentq(lambda theta: mass_flow(g) * (enthalpy(theta) - enthalpy(g.theta_in)) - g.P_l * g.L, g.theta_in, 1e3)


def test_limit_on_the_hottest_point():
    assert_agrees_with(
        "heated-pipe", lambda g: {"theta_in": g.theta_max - wall_above_inlet(g, lambda x: g.alpha).max()}
    )


def test_limit_on_the_mean():
    assert_agrees_with(
        "heated-pipe-mean", lambda g: {"theta_in": g.theta_mean - wall_above_inlet(g, lambda x: g.alpha).mean()}
    )


def test_local_coefficient_from_the_correlation():
    def reference(g):
        def correlation(x):
            return 0.332 * (g.v * (x + g.x_0) / 3e-5) ** 0.5 * 250 ** (1 / 3) / (x + g.x_0)

        return {
            "theta_in": g.theta_max - wall_above_inlet(g, lambda x: g.alpha_0 * correlation(x) / correlation(0)).max()
        }

    assert_agrees_with("heated-pipe-local-alpha", reference)


def test_outlet_by_enthalpy():
    assert_agrees_with("heated-pipe-outlet", lambda g: {"theta_out": outlet(g)})


def test_isothermal_pipe_by_log_mean():
    def reference(g):
        out = outlet(g)

        def convected(wall):
            return g.alpha * pi * g.d * (out - g.theta_in) / log((wall - g.theta_in) / (wall - out))

        return {"theta_out": out, "theta_pipe": brentq(lambda wall: convected(wall) - g.P_l, out + 1e-6, 2e3)}

    assert_agrees_with("heated-pipe-isothermal", reference)


def test_a_long_lead_in_makes_the_coefficient_uniform():
    local = solve("heated-pipe-local-alpha", {"x_0": "1e7 m", "alpha_0": 80})
    assert local["theta_in"] == pytest.approx(solve("heated-pipe")["theta_in"], rel=1e-6)


@pytest.mark.parametrize("c_1", [0, -2])
def test_the_specific_heat_need_not_grow(c_1):
    rise = solve("heated-pipe-outlet", {"c_1": c_1})["theta_out"] - 20
    assert 980 * 0.25 * pi * 0.005**2 * (2200 + c_1 * (20 + rise / 2)) * rise == pytest.approx(2000)


@pytest.mark.parametrize("problem_id", ["heated-pipe", "heated-pipe-outlet", "heated-pipe-isothermal"])
def test_an_unheated_pipe_leaves_the_oil_as_it_is(problem_id):
    found = solve(problem_id, {"P_l": 0})
    assert found["theta_out"] == pytest.approx(found["theta_in"])


def test_refuses_a_heater_too_strong_for_any_inlet_temperature():
    with pytest.raises(UnphysicalError, match="theta_in"):
        solve("heated-pipe", {"P_l": "10 kW/m"})
