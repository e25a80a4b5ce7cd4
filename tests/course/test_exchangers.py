"""The exchangers, against the effectiveness method and against integration along the tubes."""

from math import exp, log

import pytest
from course_checks import assert_agrees_with
from scipy.integrate import quad, solve_bvp

from derive import solve
from derive.errors import UnphysicalError


def capacity_rates(g):
    return g.P_n / (g.theta_tun - g.theta_hun), g.P_n / (g.theta_tvn - g.theta_hvn)


def parallel_conductance(power, inlet_gap, oil, air):
    mixing = 1 / oil + 1 / air
    return -log(1 - power * mixing / inlet_gap) / mixing


def clean_conductance(g):
    return parallel_conductance(g.P_n, g.theta_tun - g.theta_hvn, *capacity_rates(g))


def fouling(g, power):
    oil, air = capacity_rates(g)
    fouled = parallel_conductance(power, g.theta_tu - g.theta_hv, g.oil_flow * oil, air)
    return {
        "P": power,
        "theta_tv": g.theta_hv + power / air,
        "KS": fouled,
        "reduction": 1 - fouled / clean_conductance(g),
    }


def test_fouling_with_a_low_flow():
    assert_agrees_with(
        "cooler-fouling-low-flow", lambda g: fouling(g, g.oil_flow * capacity_rates(g)[0] * (g.theta_tu - g.theta_hu))
    )


def test_fouling_of_an_oversized_cooler():
    assert_agrees_with("cooler-fouling-oversized", lambda g: fouling(g, g.P_n / g.margin))


@pytest.mark.parametrize("problem_id", ["cooler-oil-temperatures", "cooler-oil-temperatures-low-flow"])
def test_oil_temperatures(problem_id):
    def reference(g):
        (oil, air), power = capacity_rates(g), g.P_n / g.margin
        mixing = 1 / (g.oil_flow * oil) + 1 / air
        hot = g.theta_hv + power * mixing / (1 - exp(-(1 - g.reduction) * clean_conductance(g) * mixing))
        return {"theta_tu": hot, "theta_hu": hot - power / (g.oil_flow * oil)}

    assert_agrees_with(problem_id, reference)


def test_counterflow_by_integration_along_the_tubes():
    def reference(g):
        oil, air = capacity_rates(g)
        hot_end, cold_end = g.theta_tun - g.theta_tvn, g.theta_hun - g.theta_hvn
        clean = quad(lambda share: g.P_n / (hot_end + share * (cold_end - hot_end)), 0, 1)[0]
        fouled = (1 - g.reduction) * clean
        along = solve_bvp(
            lambda x, y: [-fouled * (y[0] - y[1]) / oil, -fouled * (y[0] - y[1]) / air],
            lambda start, end: [start[0] - g.theta_tun, end[1] - g.theta_hvn],
            [0, 1], [[90, 90], [50, 50]], tol=1e-8,
        ).sol  # fmt: skip
        cooled = along(1)[0]
        return {"KS_n": clean, "P": oil * (g.theta_tun - cooled), "theta_hu": cooled, "theta_tv": along(0)[1]}

    assert_agrees_with("cooler-counterflow-power", reference)


def test_correction_factor():
    def reference(g):
        clean = 1 / (g.alpha_u * g.S_u) + 2 * g.delta / (g.lam * (g.S_u + g.S_v)) + 1 / (g.alpha_v * g.S_v)
        fouled = clean + g.f_u / g.S_u + g.f_v / g.S_v
        mean = quad(lambda share: g.dT_in * (g.dT_out / g.dT_in) ** share, 0, 1)[0]
        return {"K_clean": 1 / (clean * g.S_v), "K": 1 / (fouled * g.S_v), "P": g.F * mean / fouled}

    assert_agrees_with("exchanger-correction-factor", reference)


def test_a_clean_cooler_gives_its_rated_power():
    assert solve("cooler-counterflow-power", {"reduction": "0"})["P"] == pytest.approx(210)


@pytest.mark.parametrize(("cooled", "warmed"), [(92, 50), (95.9, 46.1)])
def test_balanced_counterflow_has_the_effectiveness_ntu_over_one_plus_ntu(cooled, warmed):
    ntu = 0.7 * (102 - cooled) / (cooled - 40)
    found = solve("cooler-counterflow-power", {"theta_hun": str(cooled), "theta_tvn": str(warmed)})
    assert found["theta_tv"] == pytest.approx(40 + 62 * ntu / (1 + ntu))


def test_equal_end_differences_are_their_own_mean():
    found = solve("exchanger-correction-factor", {"dT_in": "30", "f_u": "0", "f_v": "0"})
    assert found["P"] == pytest.approx(0.95 * found["K_clean"] * 11 * 30 / 1000)


@pytest.mark.parametrize(
    ("problem_id", "values", "culprit"),
    [
        ("cooler-fouling", {"theta_tvn": "97"}, "theta_tvn"),
        ("cooler-fouling", {"theta_tu": "45"}, "theta_hu"),
        ("cooler-fouling-low-flow", {"theta_hu": "91"}, "theta_hu"),
        ("cooler-oil-temperatures", {"reduction": "100"}, "reduction"),
        ("exchanger-correction-factor", {"F": "1.1"}, "F = 1.1"),
    ],
)
def test_refuses(problem_id, values, culprit):
    with pytest.raises(UnphysicalError, match=culprit):
        solve(problem_id, values)
