"""Heating and cooling in time, against stepping the balances numerically."""

from math import ceil, cos, exp, log, pi, sqrt
from types import SimpleNamespace

import pytest
from course_checks import assert_agrees_with
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq, fsolve

from derive import load_problem
from derive.errors import UnphysicalError
from derive.render import output
from derive.sheet.problem_sheet import solution_document
from derive.sheet.voice import Voice
from derive.solver.solve import solve


def solved(problem_id, values):
    return solve(load_problem(problem_id), values)


def time_between(start, end, power, capacity, resistance):
    return quad(lambda rise: capacity / (power - rise / resistance), start, end)[0]


def thermostat(g):
    """Follows the switchings one by one until the period is over."""
    capacity = g.rho * g.V * g.c_v + g.m_k * g.c_k
    resistance = 2 * g.delta / (g.lam * (g.S_u + g.S_s)) + 1 / (g.alpha * g.S_s)
    low, high = g.theta_set - g.band - g.theta_a, g.theta_set + g.band - g.theta_a
    left, rise, power, energy = g.period, 0, g.P, 0
    while left > 0:
        target = high if power else low
        lasts = min(left, time_between(rise, target, power, capacity, resistance))
        left, rise, power, energy = left - lasts, target, g.P - power, energy + power * lasts
    return {
        "W": energy,
        "t_first": time_between(0, high, g.P, capacity, resistance),
        "t_cool": time_between(high, low, 0, capacity, resistance),
        "t_heat": time_between(low, high, g.P, capacity, resistance),
    }


def test_thermostat():
    assert_agrees_with("boiler-thermostat", thermostat)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(minutes=st.integers(1, 3000), band=st.integers(1, 30), watts=st.integers(200, 3000))
def test_thermostat_wherever_the_period_ends(minutes, band, watts):
    solution = solved("boiler-thermostat", {"period": f"{minutes} min", "band": band, "P": f"{watts} W"})
    assert solution.values["W"] == pytest.approx(thermostat(SimpleNamespace(**solution.values))["W"])


@pytest.mark.parametrize(
    ("hours", "energy", "ending"),
    [
        (1, 2, "during the first heating"),
        (5, 2 * 2.316848, "while the water cools"),
        (7, 2 * (7 - 4.54749), "during a reheating"),
        (12, 2 * (12 - 2 * 4.54749), "during a reheating"),
    ],
)
def test_thermostat_says_where_the_period_ends(hours, energy, ending):
    solution = solved("boiler-thermostat", {"period": hours})
    sheet = output.text(solution_document(solution, Voice(("en",))))
    assert solution["W"] == pytest.approx(energy, rel=1e-5)
    assert sheet.count("period ends") == sheet.count(f"period ends {ending}") == 1


def test_furnace():
    def reference(g):
        resistance, charge = g.rise_inf / g.P_0, g.m * g.c
        furnace = g.t_test / time_between(0, g.rise_test, g.P_0, 1, resistance)
        starts = (0, g.rise_hot * furnace / (furnace + charge))
        cold, hot = (time_between(start, g.rise_end, g.P_n, furnace + charge, resistance) for start in starts)
        lossless = charge * g.rise_end / g.P_n
        return {"t_1": cold, "t_2": hot, "eta_1": lossless / cold, "eta_2": lossless / hot}

    assert_agrees_with("furnace-charge", reference)


def test_a_hot_furnace_at_ambient_is_a_cold_one():
    solution = solved("furnace-charge", {"rise_hot": 0})
    assert solution["t_2"] == pytest.approx(solution["t_1"])


def test_storage_heater_by_charging_and_discharging():
    def reference(g):
        def balances(trial):
            rise, hours = trial
            stored, drawn = g.C * (g.rise_max - rise) / 3600, g.P_z + (g.rise_max + rise) / (2 * g.R)
            return stored - (g.P_n - drawn) * hours, stored - drawn * (24 - hours)

        rise, hours = fsolve(balances, [200, 6], xtol=1e-11)
        return {"rise_min": rise, "t_on": 3600 * hours}

    assert_agrees_with("storage-heater", reference)


def pot(g, volume):
    """Its heat capacity and its cooled area, from two discs and a tube."""
    outer, inner = pi * g.D**2 / 4, pi * (g.D / 2 - g.delta) ** 2
    height = volume / inner
    metal = 2 * outer * g.delta + (outer - inner) * height
    return g.rho_v * g.c_v * volume + g.rho_s * g.c_s * metal + g.C_g, outer + pi * g.D * (height + 2 * g.delta)


def time_to_boil(g, volume, alpha):
    capacity, area = pot(g, volume)
    return time_between(0, g.theta_boil - g.theta_a, g.P, capacity, 1 / (alpha * area))


def coefficient(g):
    return brentq(lambda alpha: time_to_boil(g, g.V, alpha) - g.t_boil, 1e-6, 100)


def test_simmering():
    def reference(g):
        loss = coefficient(g) * pot(g, g.V)[1] * (g.theta_boil - g.theta_a)
        return {"alpha": coefficient(g), "P_loss": loss, "P_min": g.step * ceil(loss / g.step)}

    assert_agrees_with("hotplate-simmer", reference)


def test_second_pot():
    assert_agrees_with("hotplate-larger-pot", lambda g: {"t_2": time_to_boil(g, g.V_2, coefficient(g))})
    assert solved("hotplate-larger-pot", {"V_2": 2})["t_2"] == pytest.approx(11)
    assert solved("hotplate-larger-pot", {"V_2": 1})["t_2"] < 11


def test_a_pot_that_loses_almost_nothing():
    solution = solved("hotplate-larger-pot", {"rho_s": 12180})
    givens = SimpleNamespace(**solution.values)
    assert solution.values["t_2"] == pytest.approx(time_to_boil(givens, givens.V_2, coefficient(givens)))


def test_a_turned_sheet_has_no_plot_of_what_it_never_found():
    solution = solve(load_problem("furnace-charge"), {"t_1": 9.39}, "m")
    sheet = output.text(solution_document(solution, Voice(("en",))))
    assert "The thermal network" in sheet
    assert "Heating of the charge" not in sheet


def after_fault(g, current, duration):
    def warming(_, theta):
        return (current / g.S) ** 2 * (1 + g.alpha_Cu * (theta - 20)) / (g.sigma_20 * g.rho * g.c)

    return solve_ivp(warming, (0, duration), [g.theta_0], rtol=1e-10).y[0, -1]


def test_short_circuit_temperature():
    assert_agrees_with(
        "short-circuit-temperature",
        lambda g: {"theta_1": after_fault(g, g.I_1, g.t_1), "theta_2": after_fault(g, g.I_2, g.t_2)},
    )


def test_short_circuit_current_by_the_adiabatic_formula():
    def reference(g):
        beta = 1 / g.alpha_Cu - 20
        factor = sqrt(g.rho * g.c * (beta + 20) * g.sigma_20 * log((g.theta_max + beta) / (g.theta_0 + beta)))
        return {"I": factor * g.S / sqrt(g.t)}

    assert_agrees_with("short-circuit-current", reference)


def with_offset(g):
    def squared(time):
        return (g.I * (sqrt(2) * cos(2 * pi * g.f * time) + exp(-time / g.tau))) ** 2

    joule = sum(quad(squared, g.t * part / 100, g.t * (part + 1) / 100)[0] for part in range(100))
    resistivity = (1 + g.alpha_Cu * ((g.theta_0 + g.theta_max) / 2 - 20)) / g.sigma_20
    return {"J": joule, "theta": g.theta_0 + resistivity * joule / (g.rho * g.c * g.S**2)}


def test_offset_by_quadrature():
    assert_agrees_with("short-circuit-dc-offset", with_offset)


def test_an_offset_that_dies_out_at_once():
    solution = solved("short-circuit-dc-offset", {"tau": "1 ms", "t": "1.003 s"})
    assert solution["theta"] == pytest.approx(with_offset(SimpleNamespace(**solution.values))["theta"])


def test_a_room_warmer_than_the_tank_at_its_coolest():
    solution = solved("boiler-or-instant-heater", {"theta_min": 30, "theta_a": 35, "R": 0.5})
    assert solution["E_loss"] == pytest.approx((60 - 35) / 0.5 * 24 / 1000)


def test_tap():
    def reference(g):
        shares = [(g.theta_tap - g.theta_mains) / (boiler - g.theta_mains) for boiler in (g.theta_max, g.theta_min)]
        return dict(zip(("ratio_hot", "ratio_cool"), (share / (1 - share) for share in shares), strict=True))

    assert_agrees_with("tap-mixing", reference)


@pytest.mark.parametrize(
    ("problem_id", "values", "reason"),
    [
        ("boiler-thermostat", {"P": "100 W"}, "switch-off temperature"),
        ("boiler-thermostat", {"band": 70}, "band"),
        ("furnace-charge", {"rise_end": 2000}, "rated power"),
        ("furnace-charge", {"rise_test": 1600}, "rise_test"),
        ("storage-heater", {"C": 1e5}, "last until midnight"),
        ("storage-heater", {"R": 0.05}, "element must supply"),
        ("hotplate-simmer", {"t_boil": 10}, "no losses"),
        ("hotplate-larger-pot", {"V_2": 80}, "second pot"),
        ("short-circuit-current", {"theta_max": 70}, "theta_max"),
        ("tap-mixing", {"theta_min": 45}, "theta_min"),
    ],
)
def test_refuses(problem_id, values, reason):
    with pytest.raises(UnphysicalError, match=reason):
        solved(problem_id, values)
