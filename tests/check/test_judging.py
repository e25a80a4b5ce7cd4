"""Pieces of work with the verdict of each line written before it. Numbers were worked out on a calculator."""

import math

import pytest
from check.marks import assert_verdicts
from sympy import sin

from derive import DeriveError, Problem, check_work

CABLE, FIN, WALL, BOILER = "cable-in-air", "fin-tip-at-ambient", "wall-generation", "boiler-or-instant-heater"
WORK = {
    "own symbols": (CABLE, """
        -- Najpre geometrija kabla.
        ok 1) S = pi*d^2/4 => d = 4,5mm
        ok r1 = d/2 = 2.26 mm, r2 = r1 + delta = 4.26mm
        ok R = 1/(sigma S) = 1.116e-3 Ω/m
        ok Dakle, P' = R (J S)² = 5.786W/m.
        ok P' = α·2π r2·(Ts − Ta) + εσ_c 2π r2 (Ts^4 - Ta^4)   (3)
        ok 5.786 = 5*3.14*0.0085*(theta_s-40) + 0.8*5.67*10^-8*3.14*0.0085*((theta_s+273)^4-313^4)
        ok θu = θs + P' ln(r2/r1)/2πλ = 59.5 + 0.29 = 59.8 C"""),
    "defined after use": (CABLE, """
        ok P_l = P_conv + P_rad
        ok P_conv = alpha pi D_s (theta_s - theta_a)
        ok P_rad = eps sigma_c pi D_s (T_s^4 - T_a^4)
        ~~ P_l = alpha pi Dd (theta_s - theta_a)"""),
    "temperatures": (CABLE, """
        ok theta_u = 332.91 K
        ok theta_u = 60 °C
        ok theta_u - theta_s = 0.29 °C
        no theta_u = 59.76 K
        !! theta_u = 59.47 °C
        !! theta_u - theta_s = 273.44 K"""),
    "a number that is simply false": ("room-heating", """
        no Q1 = 999 W"""),
    "a function that is simply false": (FIN, """
        no T(x) = T_b + 5 x"""),
    "a hundred times too large is no per cent": ("view-factor-elements", """
        no F_12 = 0.01267"""),
    "a given that is copied wrongly": (CABLE, """
        !! S = 16.05 mm2"""),
    "a small number called zero": ("short-circuit-dc-offset", """
        ~~ e^(-10) ≈ 0"""),
    "a rise whose symbol is the paper's with the other theta": ("fin-between-walls", """
        ok θ(x) = ϑ(x) − ϑ_a
        ok θ(0) = θ_b = ϑ_b − ϑ_a"""),
    "a coefficient that varies, under the letter of a given": ("fin-natural-convection", """
        ok θ(x) = ϑ(x) − ϑ_a, S = πD²/4, O = πD
        ~! λ S θ''(x) dx = α θ O dx
        ok θ(0) = ϑ_b − ϑ_a"""),
    "a ratio of two differences is no derivative": ("cooler-oil-temperatures", """
        ~! dT1'/dT2' = exp(23,35/49,4) = 1,604
        ok dT1' = 23,35*1,604/(1,604 - 1) = 62,01 K"""),
    "a sequence": ("foil-winding", r"""
        ok (theta_{j-1} - theta_j)/R_{\lambda,j} + (theta_{j+1} - theta_j)/R_{\lambda,j+1} + P_{g,j} = 0
        no (theta_{j-1} - theta_j)/R_{\lambda,j} + (theta_{j+1} - theta_j)/R_{\lambda,j+1} = 0"""),
    "units and mixed lines": (CABLE, """
        ok D_s = D_u + 2*2
        ok D_s = 4.514 + 2*2 mm
        ok D_s = 0.8514 cm
        ok R' = ln(D_s/D_u)/(4 pi) = 0.0505 mK/W
        no D_s = 8.514 m
        no D_s = 0.008514 W"""),
    "a coincidence and a small term": (CABLE, """
        no R' = ln(D_s/D_u)/(lam*pi*lam)
        no theta_u = theta_s"""),
    "slips carried forward": (CABLE, """
        no D_u = 2.257 mm
        !! D_s = 6.257 mm
        -> R_l = ln(D_s/D_u)/(2 pi lam) = 0.0811 m K/W
        ok P_l = J^2 S/sigma = 4.5^2*16/56 = 5.786 W/m
        !! P_l = alpha pi D_s (theta_s - theta_a)
        -> theta_s = 40 + 5.786/(5*pi*0.006257) = 98.87 °C
        !! theta_u = 99.34 °C
        !! theta_u = 101 °C"""),
    "nothing follows from a trivial value": (CABLE, """
        no P_l = 0
        !! theta_s = 40 °C
        no theta_u = 40 °C"""),
    "rounding carried on": (CABLE, """
        ok P_l = 6 W/m
        ~~ theta_s = 60.15 °C
        !! theta_s = 61.5 °C"""),
    "a general solution of one's own": (FIN, r"""
        ok Let u = theta - theta_a
        ok u'' = k^2 u
        ok k^2 = 4 alpha/(lam D)
        ok u(x) = A cosh(kx) + B sinh(kx)
        ok A = theta_b - theta_a
        ok B = -A/tanh(kL)
        ok q = \int_0^L \alpha \pi D u(x) dx
        ok q_x(x) - q_x(x + dx) = alpha pi D u dx
        ok theta(x=L) = theta_a
        no theta(x) = C e^(-kx) + theta_a"""),
    "a wrong condition": (FIN, """
        ok theta(x) = C1*e^(-m*x) + C2*e^(m*x) + theta_a
        ok C1 + C2 = theta_b - theta_a
        no theta'(L) = 0
        -> C1 = C2 e^(2mL)
        !! q = alpha pi D (theta_b - theta_a) tanh(mL)/m"""),
    "the student's m wins": (FIN, """
        ok m = 4 alpha/(lam D)
        ok theta'' = m (theta - theta_a)"""),
    "a wrong m is a slip": (FIN, """
        no m = sqrt(2 alpha/(lam D))
        ok eta = tanh(m L/2)/(m (L + D/4))"""),
    "a wrong differential equation": (WALL, """
        no theta_A'' = q_v/lam_A
        -> theta_A(x) = q_v x^2/(2 lam_A) + C1 x + C2"""),
    "another route": (WALL, """
        ok theta_2 = 30 + 75000/1000 = 105 °C
        ok theta_1 = theta_2 + q_v L_A L_B/lam_B
        ok   = 105 + 10
        no   = 116 °C
        !! theta_0 = theta_1 + q_v L_A^2/(2 lam_A) = 141 °C"""),
    "a limit": ("short-circuit-current", """
        ok I <= 15.42 kA
        !! I <= 20 kA"""),
    "a limit the wrong way round": ("short-circuit-current", """
        no I >= 15.42 kA"""),
    "a limit that is then turned round": ("short-circuit-current", """
        ok I <= 15.42 kA
        no I >= 15.42 kA"""),
    "a unit converted wrongly": ("view-factor-elements", """
        no S = 0.1 cm^2 = 1e-3 m^2
        ok R = sqrt(0.03^2 + 0.04^2 + 0.12^2) = 0.13 m"""),
    "a symbol in its own formula": (CABLE, """
        ok T_u = 332.91 K
        !! T_u = T_u + 273.15"""),
    "a wrong answer that an earlier line names": ("tank-wall-no-exchange", """
        ok Tu = Tzida
        no q = 80000*0.005*exp(-8/5) = 80.76 W/m2
        -> Ts = 20 + 80.76/5 = 36.15
        -> dTf = 80.76*0.15e-3/0.2 = 0.061
        -> Tu = 36.15 + 0.061 = 36.21 C"""),
    "a symbol left without a value by a line that is too long": ("view-factor-far-limit", """
        ~~ F_12 = (1/S_1) ∫∫ cos γ_1 cos γ_2/(π r²) dS_1 dS_2
        ~~ r ≈ L
        ok L_min = 4.37 m"""),
    "a rise beside a temperature": (FIN, """
        ok θ(x) = ϑ(x) − ϑ_a
        ok θ'' = m² θ
        ok θ(L) = 0
        no θ(0) = ϑ_b"""),
    "theta for a rise": (FIN, """
        ok theta(x) = T(x) - T_a
        ok theta'' = m^2 theta"""),
    "superscripts": ("node-surface-explicit", """
        ok theta^(p+1) = θ^p (1 − 2 Fo_x − 2 Fo_y (1 + Bi)) + 2 Fo_y (θ_N^p + Bi θ_inf) + Fo_x (θ_W^p + θ_E^p)"""),
    "a limit on a function": ("heated-pipe", """
        ok theta_pipe(x) <= theta_max
        no theta_pipe(L) >= theta_max"""),
    "a flow counted against the balance that uses it": ("node-interior-half-cell", """
        ok P′_N = (λ Δx/Δy) (ϑ^p − ϑ_N^p)
        ~~ P′_W = −(λ Δy/(2 Δx)) (ϑ^p − ϑ_W^p)"""),
    "a formula that holds only because two givens are equal": ("view-factor-offset-rectangles", """
        ok W = Y/X = 1/1 = 1
        ok H = (Z_1 + Z_2)/X = (1 + 1)/1 = 2
        ~~ H_1 = Z_1/Z_2 = 1/1 = 1"""),
    "a paper's symbol with another quantity's number": (BOILER, """
        !! P_loss = ((ϑ_max + ϑ_min)/2 − ϑ_a)/ΔC = ((90 + 50)/2 − 20)/0.5333 = 93.76 W"""),
    "a wrong power of a length of one centimetre": ("node-inner-corner", """
        !! P′_gen = 3 q_v Δx⁴/4 = 2·10⁶ · (3 · 0.01²/4) = 150 W/m"""),
    "per cent and hours": (BOILER, """
        ok E_potr = 15 120 kJ
        ok E_loss = P_loss*24 = 2250 Wh
        ok Δe = E_gub/E_aku*100 = 34,9 %
        ok saving = 0.349
        no saving = 0.349 %"""),
}  # fmt: skip


@pytest.mark.parametrize("name", WORK)
def test_verdicts(name):
    assert_verdicts(*WORK[name])


@pytest.mark.parametrize(
    ("problem", "right", "false"),
    [
        ("power_factor.py", "S_1 = 4232 + j3174 VA", "S_1 = 4232 - j3174 VA"),
        ("power_factor.py", "S = 5290∠36.87° VA", "S = 5290∠-36.87° VA"),
        ("power_factor.py", "Y = 1/Z = 0.08 - j0.06 S", "Y = 1/Z = 0.08 + j0.06 S"),
        ("power_factor.py", "omega = 314.2 rad/s", "omega = 50 rad/s"),
        ("rl_circuit.py", "i(t_1) = 2.096 A", "i(0) = U/R"),
        ("series_rlc.py", "L C u'' + R C u' + u = E", "L C u'' + R C u' + u = 0"),
    ],
)
def test_a_false_line_is_not_green_for_having_one_of_the_solutions_values(problem, right, false):
    assert_verdicts(problem, f"ok {right}")
    assert_verdicts(problem, f"!! {false}")


def test_the_summary_says_where_the_checking_of_long_work_stopped():
    prose = ["words " * 166 + "more"] * 36  # 1,000 characters each
    report = check_work(CABLE, "\n".join([*prose, "theta_u = 59.76 °C"]), lang="en").as_json()
    assert (report["lines"][-1]["verdict"], report["found"]) == ("unconfirmed", [])
    assert "stopped before line 37, as only the first 36000 characters" in report["summary"]


def test_a_symbol_of_the_paper_is_not_rebound():
    p = Problem("heater", en="Heater")
    voltage, resistance = p.given("U", "12 V", en="voltage"), p.given("R", "6.4 ohm", en="resistance")
    current, power = p.unknown("I", "A", en="current"), p.unknown("P", "W", en="power")
    p.equation(current, voltage / resistance)
    p.equation(power, voltage * current)
    p.ask(power)
    assert_verdicts(p, "no P = U/R")
    assert_verdicts(p, "!! P = U/R\nok Q = P U = 22.5 W")


def test_a_polynomial_in_t_is_not_in_tonnes():
    p = Problem("throw", en="A throw")
    speed, time = p.given("v", "20 m/s", en="speed"), p.unknown("t_1", "s", en="time")
    p.equation(speed * time, p.given("s", "40 m", en="distance"))
    p.ask(time)
    assert_verdicts(p, "ok s = v t\nok 4,5t² − 20t + 22 = 0")


def test_revolutions_per_minute_in_serbian():
    p = Problem("shaft", en="A shaft")
    speed = p.unknown("n", "rpm", en="speed")
    p.equation(speed, p.given("n_s", "1500 rpm", en="synchronous speed") * (1 - p.given("s", "0.04", en="slip")))
    p.ask(speed)
    assert not assert_verdicts(p, "ok n = (1 − 0,04)·1500 = 1440 o/min").missing


def test_an_integral_between_limits_that_nearly_meet_gets_a_verdict():
    assert_verdicts(CABLE, "~~ a = ∫_1^{1.000000000001} x^2 dx")


@pytest.mark.parametrize(
    "marked",
    [
        "~! lim_{x→-∞} arctan(x) = -1.571",
        "no lim_{x→-∞} arctan(x) = 1.571",
        "no lim_{x→∞} arctan(x) = -1.571",
        "~! cbrt(-8) = -2",
        r"no \sqrt[3]{-27} = 3",
        "no sqrt(-4) = -2",
    ],
)
def test_limits_and_odd_roots_keep_their_sign(marked):
    assert_verdicts(CABLE, marked)


def slope():
    p = Problem("slope", en="A block on a slope")
    weight, angle = p.given("G", "200 N", en="weight"), p.given("phi", "25 deg", en="angle")
    force = p.unknown("F", "N", en="force")
    p.equation(force, weight * sin(angle))
    p.ask(force)
    return p


@pytest.mark.parametrize(
    ("problem", "line", "words"),
    [
        ("sphere-resistance", "R = (1/D_u - 1/D_s)/(4 pi lam)", "radius"),
        (CABLE, "P_l = pi D_s (alpha (theta_s - theta_a) + eps sigma_c (theta_s^4 - theta_a^4))", "kelvins"),
        (CABLE, "theta_s = 82.86 °C", "absolute temperatures"),
        (CABLE, "S = pi D_u^2", "radius"),
        (CABLE, "R_l = ln(D_s/D_u)/(pi lam)", "factor of 2"),
        (CABLE, "R_l = ln(D_s/D_u)/(2 lam)", "factor of π"),
        (CABLE, "theta_s = 59.47 °C\ntheta_u = theta_a + P_l R_l", "ϑ_a was used"),
        (CABLE, "P_l = J S/sigma", "units disagree"),
        (BOILER, "E_boiler = 4.2 + 2.25 = 9.1 kWh", "second equals sign"),
        ("cooler-fouling", "KS_n = 4.559 kW/K", "counterflow"),
        (CABLE, "P_l = 5.786 kW/m", "prefix"),
        (CABLE, "theta_u = theta_s - P_l R_l", "sign"),
        ("sphere-resistance", "R = (1/D_u - 1/D_s)/(2 lam)", "factor of π"),
        (slope(), f"F = {200 * math.sin(25):.2f} N", "radians"),
    ],
)
def test_the_slip_is_named(problem, line, words):
    report = check_work(problem, line, lang="en")
    assert words in report.as_json()["lines"][report.first_wrong - 1]["message"]


@pytest.mark.parametrize("value", ["71.31", "64.02", "55.55", "123.4"])
def test_no_slip_is_guessed_and_no_answer_given_away(value):
    report = check_work(CABLE, f"theta_u = {value} °C", lang="en")
    assert report.as_json()["lines"][0]["message"] == "This value is not right."
    assert "59.76" not in str(report)
    assert "59.76" in str(check_work(CABLE, f"theta_u = {value} °C", lang="en", reveal=True))


@pytest.mark.parametrize(
    ("problem", "text", "missing"),
    [
        (CABLE, "theta_u = theta_u", ["theta_u"]),
        (CABLE, "theta_u = theta_s + P_l R_l", ["theta_u"]),
        (CABLE, "theta_u > 50 °C", ["theta_u"]),
        (CABLE, "theta_u = 70 °C", ["theta_u"]),
        (CABLE, "T_u = 332.9 K", []),
        (FIN, "q = 2 q/2", ["q", "eta"]),
        (FIN, "y = q\nq = y", ["q", "eta"]),
        (FIN, "q = alpha pi D (theta_b - theta_a) tanh(m L/2)/m", ["eta"]),
    ],
)
def test_missing_results(problem, text, missing):
    assert check_work(problem, text).as_json()["missing"] == missing


def test_a_question_in_words_is_refused():
    with pytest.raises(DeriveError, match="answered in words"):
        check_work("biot-number", "Bi = 1")
