"""The regenerators, against the textbook's closed forms and the effectiveness method."""

from math import log, pi

import pytest
from course_checks import assert_agrees_with

from derive import load_problem, solve
from derive.errors import UnphysicalError
from derive.render import output
from derive.sheet.document import Document
from derive.sheet.problem_sheet import problem_sheet
from derive.sheet.voice import Voice
from derive.solver import solve as solver


def test_brick_packing():
    def reference(g):
        cell, brick = (g.d + g.b) ** 2, g.b * (2 * g.d + g.b)
        return {"s_v": 4 * g.d / cell, "porosity": 1 - brick / cell, "d_e": g.d, "delta_e": brick / (2 * g.d)}

    assert_agrees_with("regenerator-brick-packing", reference)


def test_wire_packing():
    def reference(g):
        porosity = 1 - pi * g.d / (4 * (g.d + g.t))
        return {"s_v": pi / (g.d + g.t), "porosity": porosity, "d_e": g.d * porosity / (1 - porosity)}

    assert_agrees_with("regenerator-wire-packing", reference)


def test_accumulation():
    def reference(g):
        fourier = g.lam * g.tau_c / (g.rho * g.c * g.delta**2)
        return {"Fo": fourier, "eta": 1 / (1 + 1 / (3 * fourier))}

    assert_agrees_with("regenerator-accumulation", reference)


@pytest.mark.parametrize(("minutes", "warns"), [("10", True), ("11", False)])
def test_accumulation_warns_of_a_short_cycle(minutes, warns):
    solution = solver.solve(load_problem("regenerator-accumulation"), {"tau_c": minutes})
    blocks = problem_sheet(solution, Voice(("en",)), 1, True).worked(solution)
    assert ("Warning" in output.text(Document("", ("en",), tuple(blocks)))) == warns


def test_sizing():
    def reference(g):
        k_c = 0.5 / (1 / g.alpha_g + g.delta / g.lam + g.tau_c / (g.delta * g.rho * g.c * g.xi) + 1 / g.alpha_h)
        hot, ratio = g.m_1 * g.c_1, g.m_1 * g.c_1 / (g.m_2 * g.c_2)
        drop = g.theta_1p - g.theta_1k
        effectiveness = drop / (g.theta_1p - g.theta_2p)
        ntu = log((1 - ratio * effectiveness) / (1 - effectiveness)) / (1 - ratio)
        return {
            "k_c": k_c,
            "Q": hot * drop * g.tau_c / 2,
            "theta_2k": g.theta_2p + ratio * drop,
            "S": ntu * hot / k_c / 2,
        }

    assert_agrees_with("regenerator-sizing", reference)


def test_balanced_streams_keep_a_constant_difference():
    found = solve("regenerator-sizing", {"m_2": "10", "c_2": "1200"})
    assert found["S"] == pytest.approx(21600e6 / (found["k_c"] * 220 * 3600))


@pytest.mark.parametrize(("values", "culprit"), [({"m_2": "8"}, "theta_2k"), ({"theta_1k": "70"}, "theta_1k")])
def test_refuses_crossing_temperatures(values, culprit):
    with pytest.raises(UnphysicalError, match=culprit):
        solve("regenerator-sizing", values)
