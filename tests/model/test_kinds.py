"""Temperatures and differences, turns and radians, and levels. Every expected value is worked by hand."""

import math

import pytest
from small_problems import declared, solved

from derive import DeriveError, solve

SIGMA = 'constant("5.67e-8 W/(m^2*K^4)", "sigma")'
WALL = "h = 10 W/(m^2*K); q in W/m^2"
GAS = "V = 1 m^3; n = 2 mol; R = 8.314 J/(mol*K)"

RIGHT = {
    "kelvins less celsius": (f"{WALL}; T_s = 400 K; t_a = 25 degC", ["q, h * (T_s - t_a)"], {"q": 1018.5}),
    "celsius less kelvins": (f"{WALL}; Ta = 300 K; t_s = 80 degC", ["q, h * (t_s - Ta)"], {"q": 531.5}),
    "a constant in kelvins": (f"{WALL}; t_s = 80 degC", ['q, h * (t_s - constant("300 K"))'], {"q": 531.5}),
    "a constant in celsius": (f"{WALL}; T = 300 K", ['q, h * (T - constant("20 degC"))'], {"q": 68.5}),
    "a result in kelvins": ("t = 20 degC; dT = 5 K; T in K", ["T, t + dT"], {"T": 298.15}),
    "a result in celsius": ("T = 300 K; dT = 5 K; t in degC: temperature", ["t, T + dT"], {"t": 31.85}),
    "a mean of two scales": ("T = 300 K; t = 20 degC; t_m in degC", ["t_m, (T + t) / 2"], {"t_m": 23.425}),
    "a mixture of two scales": (
        "a = 1 kg; b = 3 kg; T = 300 K; t = 20 degC; t_m in degC",
        ["(a + b) * t_m, a * T + b * t"],
        {"t_m": 21.7125},
    ),
    "the greater of two scales": ("T = 300 K; t = 30 degC; T_m in K", ["T_m, Max(T, t)"], {"T_m": 303.15}),
    "a case by temperature": (
        "T = 280 K; y in",
        ['y, Piecewise((1, T < constant("10 degC")), (2, True))'],
        {"y": 1},
    ),
    "limits on another scale": (
        "c = 2 J/K^2; t_1 = 0 degC; t_2 = 100 degC; T along K; Q in J",
        ["Q, Integral(c * T, (T, t_1, t_2))"],
        {"Q": 373.15**2 - 273.15**2},
    ),
    "a bound on another scale": (
        "t_a = 20 degC; d = 10 K; T in K | above=t_a",
        ['(T - constant("295 K"))**2, d**2'],
        {"T": 305},
    ),
    "fahrenheit throughout": ("t = 50 degF; dT = 18 degF; t_2 in degF", ["t_2, t + dT"], {"t_2": 68}),
    "fahrenheit with SI": (f"{WALL}; t_s = 212 degF; t_a = 20 degC", ["q, h * (t_s - t_a)"], {"q": 800}),
    "a result in fahrenheit": ("t = 20 degC; dT = 80 K; t_2 in degF", ["t_2, t + dT"], {"t_2": 212}),
    "a rise in fahrenheit": ("t = 20 degC; t_2 in degC", ['t_2, t + constant("18 degF")'], {"t_2": 30}),
    "rankines": ("T = 540 degR; t in degC: temperature", ["t, T"], {"t": 26.85}),
    "radiation from fahrenheit": ("t = 80.33 degF; E in W/m^2", [f"E, {SIGMA} * kelvin(t)**4"], {"E": 459.27}),
    "kelvin() of a difference": (f"{WALL}; t_s = 80 degC; t_a = 20 degC", ["q, h * kelvin(t_s - t_a)"], {"q": 600}),
    "a rise named T": ("t_a = 20 degC; T_x = 40 K; t in degC", ["t, t_a + T_x"], {"t": 60}),
    "a rise in celsius": ("t_1 = 20 degC: temperature; x = 10 degC; t_2 in degC", ["t_2, t_1 + x"], {"t_2": 30}),
    "a difference in celsius": ("C = 4 J/K; dT = 20 degC; Q in J", ["Q, C * dT"], {"Q": 80}),
    "a power of one": ("x = 16 degC: temperature difference; y in", ['y, (x / constant("1 K"))**0.25'], {"y": 2}),
    "the author's own 273": ("t = 27 degC; T in K", ['T, t + constant("273 K")'], {"T": 300}),
    "the author's own 273 as a given": ("t = 27 degC; T_0 = 273 K; y in", ["y, (t + T_0) / T_0"], {"y": 300 / 273}),
    "a fit": ("a = 0.004 1/K; b = 1e-5 1/K^2; t = 100 degC; y in", ["y, 1 + a * t + b * t**2"], {"y": 1.5}),
    "a fit turned round": ("a = 0.004 1/K; y = 1.4; t in degC: temperature", ["t, (y - 1) / a"], {"t": 100}),
    "copper's zero": ("t = 65 degC; y in", ['y, (constant("235 K") + t) / constant("300 K")'], {"y": 1}),
    "vapour pressure": (
        "t = 20 degC; y in",
        ['y, exp(17.27 * t / (t + constant("237.3 K")))'],
        {"y": math.exp(345.4 / 257.3)},
    ),
    "melting ice": (
        "c = 4 J/(kg*K); L = 80 J/kg; m = 1 kg; M = 4 kg; t_w = 30 degC; t in degC",
        ["M * c * (t_w - t), m * L + m * c * t"],
        {"t": 20},
    ),
    "a weighted mean": (
        "a = 1 kg; b = 3 kg; t_1 = 20 degC; t_2 = 60 degC; m in kg; t in degC",
        ["m, a + b", "m * t, a * t_1 + b * t_2"],
        {"t": 50},
    ),
    "a step in celsius": (
        "t_1 = 20 degC; t_2 = 50 degC; y in",
        ['y, 2**((t_2 - t_1) / constant("10 degC"))'],
        {"y": 8},
    ),
    "a given step": ("t_1 = 20 degC; t_2 = 50 degC; z = 30 degC; y in", ["y, 10**((t_2 - t_1) / z)"], {"y": 10}),
    "an amplitude": (
        "t = 50 degF; A = 18 degF: amplitude of the temperature; k = 0.5; t_2 in degF",
        ["t_2, t + k * A"],
        {"t_2": 59},
    ),
    "a fit from 0 degF": ("t = 50 degF; a = 0.01 1/degF; y in", ['y, 1 + a * (t - constant("0 degF"))'], {"y": 1.5}),
    "cooling water": (f"{WALL}; x = 20 degC: cooling water temperature; T = 300 K", ["q, h * (T - x)"], {"q": 68.5}),
    "a volume per turn": ("V = 20 cm^3/rev; dp = 100 bar; M in N*m", ["M, V * dp / (2 * pi)"], {"M": 100 / math.pi}),
    "half a diameter": ("n = 60 rpm; D = 1 m; v in m/s", ["v, n * D / 2"], {"v": math.pi}),
    "a declared kind": (f"{WALL}; x = 77 K | kind='temperature'; t = 0 degC", ["q, h * (t - x)"], {"q": 1961.5}),
    "rpm as an angular velocity": ("n = 60 rpm; M = 1 N*m; P in W", ["P, M * n"], {"P": math.tau}),
    "rpm with its own 2 pi": ("n = 60 rpm; M = 1 N*m; P in W", ["P, 2 * pi * n * M"], {"P": math.tau}),
    "rpm round a circumference": ("n = 60 rpm; D = 1 m; v in m/s", ["v, pi * D * n"], {"v": math.pi}),
    "rpm both ways": (
        "f = 50 Hz; M = 1 N*m; n in rpm; P in W",
        ["n, f / 2", "P, M * n"],
        {"n": 1500, "P": 50 * math.pi},
    ),
    "rpm from 2 pi f": ("f = 50 Hz; n in rpm", ["n, 2 * pi * f"], {"n": 3000}),
    "a slip": ("f = 50 Hz; n = 1440 rpm; s in %", ["s, (f / 2 - n) / (f / 2)"], {"s": 4}),
    "hertz from rpm": ("n = 1500 rpm; f in Hz", ["f, 2 * n"], {"f": 50}),
    "a period": ("n = 120 rpm; T in s", ["T, 1 / n"], {"T": 0.5}),
    "a count of turns": ("n = 120 rpm; t = 3 s; N in", ["N, n * t"], {"N": 6}),
    "an angle turned": ("n = 120 rpm; t = 1 s; phi in deg", ["phi, n * t"], {"phi": 720}),
    "radians from hertz": ("f = 50 Hz; w in rad/s", ["w, f"], {"w": 100 * math.pi}),
    "hertz from radians": ("w = 314 rad/s; f in Hz", ["f, w"], {"f": 314 / math.tau}),
    "a typed 6.28": ("f = 50 Hz; w in rad/s", ["w, 6.28 * f"], {"w": 314}),
    "a phase": ("f = 50 Hz; t = 5 ms; y in", ["y, sin(f * t)"], {"y": 1}),
    "a pump": ("n = 60 rpm | kind='cycles'; V = 2 l; Q in l/s", ["Q, V * n"], {"Q": 2}),
    "a level": ("r = 0.01; L in dB", ["L, 10 * log(r, 10)"], {"L": -20}),
    "a link budget": ("P = 10 dBm; a = 2 dB/km; d = 3 km; R in dBm", ["R, P - a * d"], {"R": 4}),
    "a ratio from a level": ("G = 20 dB; P = 1 W; Q in W", ["Q, P * 10**(G / 10)"], {"Q": 100}),
}


@pytest.mark.parametrize("case", RIGHT)
def test_it_is_right(case):
    quantities, lines, expected = RIGHT[case]
    solution = solved(quantities, *lines)
    assert {name: solution[name] for name in expected} == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("quantities", "line", "message"),
    [
        (f"{GAS}; T = 20 degC; P in Pa", "P * V, n * R * T", r"kelvin\(T\)"),
        (f"{GAS}; P = 1 bar; T in degC: temperature", "T, P * V / (n * R)", r"kelvin\(T\)"),
        ("E = 500 W/m^2; t in degC", f"t, (E / {SIGMA})**0.25", r"kelvin\(t\)"),
        ("T_1 = 300 K; r = 2; t in degC: temperature", "t, T_1 * r**0.4", r"kelvin\(t\)"),
        ("T_h = 300 degC; T_c = 20 degC; eta in", "eta, 1 - T_c / T_h", "kelvin"),
        ("T_1 = 20 degC; T_2 = 80 degC; P_1 = 1 bar; P_2 in bar", "P_1 * T_2, P_2 * T_1", "kelvin"),
        ("T = 20 degC; E = 500 J/mol; R = 8.314 J/(mol*K); k in", "k, exp(-E / (R * T))", "kelvin"),
        ("T = 1000 degC; b = 2898 um*K; lam in um", "lam * T, b", "kelvin"),
        ("T = 0 degC; E in W/m^2 | at_least=0", f"E, {SIGMA} * T**4", "kelvin"),
        ("t = 80 degC; a = 1e-9 1/K^4; y in", "y, 1 + a * t**4", r"kelvin\(t\)"),
        ("T = 25 degC; dS = 2 J/K: entropy gained; Q in J", "Q, T * dS", "kelvin"),
        ("T_1 = 5 degC: temperature; T_2 = 9 degC: temperature; T in degC: temperature", "T, T_1 + T_2", "no mean"),
        (f"{WALL}; x = 77 K; t = 100 degC", "q, h * (t - x)", 'kind="temperature"'),
        ("c = 4 J/K; T = 300 K; t = 20 degC; Q in J; H in J", "H, c * T); p.equation(Q, H - c * t", "kelvin"),
        ("t = 68 degF; a = 0.01 1/degF; y in", "y, 1 + a * t", "0 degF"),
        ("a = 0.01 1/degF; y = 2; t in degF: temperature", "t, (y - 1) / a", "0 degF"),
        ("t = 80 degF; T in degR", 'T, t + constant("459.67 degR")', "converted from °F already"),
        ("t = 212 degF; t_C in degC", 't_C, (t - constant("32 degF")) * 5 / 9', "converted from °F already"),
        ("n = 300 rpm; h = 5 mm: lead; v in mm/s", "v, n * h", 'kind="cycles"'),
        ("n = 300 rpm; d = 1 m; nu = 1 m^2/s; Re in", "Re, n * d**2 / nu", 'kind="cycles"'),
        ("n = 300 rpm; F = 20 mWb; U in V", "U, 400 * F * n", 'kind="cycles"'),
        ("n = 3000 1/min; r = 1 m; a in m/s^2", "a, n**2 * r", r"2 \* pi \* n"),
        ("k = 9 N/m; m = 1 kg; n in 1/min", "n, sqrt(k / m)", r"2 \* pi \* n"),
        ("S = 30 dB; y in", "y, log(1 + S, 2)", "level"),
        ("a = 2 dB/m; d = 3 m; y in", "y, exp(-a * d)", "level"),
        ("f = 50 Hz; n in rpm", "n, 60 * f / 2", "leave out the factor"),
        ("n = 1500 1/min; M = 1 N*m; P in W", "P, 2 * pi * n * M / 60", "leave out the factor"),
        ("n = 60 rpm; V = 2 l; Q in l/s", "Q, V * n", 'kind="cycles"'),
        ("f = 25 Hz; M = 1 N*m; P in W", "P, M * f", r"2 \* pi \* f"),
        ("G = 20 dB; P = 1 W; Q in W", "Q, G * P", "level"),
        ("P = 2 W; Q = 1 W; G in dB", "G, P / Q", "level"),
        ("P = 10 dBm; Q = 10 dBm; R in dBm", "R, P + Q", "add powers in watts"),
        ("P = 10 dBm; G = 3 dB; R in dBW", "R, P + G", "one reference"),
        ("a = 30 deg; b in deg", "b, 90 - a", r'constant\("90 deg"\)'),
        ("a = 30 deg; y in", "y, sin(a * pi / 180)", "leave out pi/180"),
        ("y = 0.5; a in deg", "a, asin(y) * 180 / pi", "leave out 180/pi"),
        ("P = 1 W; Q = 2 W; eta in %", "eta, 100 * P / Q", "leave out the 100"),
        ("x = 1 m | kind='temperature'; y in m", "y, x", "cannot be of the kind"),
        ("x = 1 Np; y in", "y, x", "logarithmic"),
    ],
)
def test_it_is_refused_with_a_place_and_a_remedy(quantities, line, message):
    with pytest.raises(DeriveError, match=message) as caught:
        solved(quantities, line)
    assert caught.value.place.line


@pytest.mark.parametrize(
    ("given", "typed", "reading"),
    [
        ("Th = 600 K: temperature of the source", "27 degC", 300.15),
        ("T_rise = 40 K", "50 degC", 50),
        ("dT = 20 degC", "30 K", 30),
        ("dT = 20 K", "18 degF", 10),
        ("t = 70 degF", "100 degC", 212),
        ("x = 300 K | kind='difference'", "27 degC", 27),
        ("n = 1000 1/min", "1500 rpm", 1500),
        ("n = 1000 rpm", "25 Hz", 1500),
        ("n = 1000 rpm", "1500 1/min", 1500),
        ("f = 60 Hz", "3000 rpm", 50),
        ("f = 60 Hz", "314 rad/s", 314 / math.tau),
        ("w = 100 rad/s", "50 Hz", 100 * math.pi),
        ("omega = 100 1/s", "60 rpm", math.tau),
        ("P = 2 W", "30 dBm", 1),
        ("P = 0 dBm", "1 W", 30),
        ("P = 0 dBm", "-10 dBW", 20),
    ],
)
def test_a_set_value_is_converted_by_its_kind(given, typed, reading):
    name, _, _, unit = given.partition(":")[0].partition("|")[0].split()
    quantity = declared(given)[name]
    assert quantity.reading(quantity.value_of(quantity.amount(typed))) == pytest.approx(reading)
    assert quantity.unit.text == unit


@pytest.mark.parametrize(
    ("quantities", "line", "values"),
    [
        ("x = 600 K; z = 300 K; y in", "y, z / x", {"z": "27 degC"}),
        ("C = 4 J/K; x = 30 degC; Q in J", "Q, C * x", {"x": "30 K"}),
        ("k = 5 1/s; t = 1 s; y in", "y, k * t", {"k": "60 rpm"}),
        ("n = 60 rpm; M = 1 N*m; P in W", "P, M * n", {"n": "25 1/s"}),
        ("a = 20 degC; b = 10 degC; c in degC", "c, a + b", {"b": "283 K"}),
    ],
)
def test_a_set_value_of_doubtful_kind_is_refused(quantities, line, values):
    with pytest.raises(DeriveError, match="kind="):
        solved(quantities, line, values=values)


def test_a_set_speed_is_counted_as_the_equations_count():
    values = {"n": "157.08 rad/s"}
    assert solved("n = 60 rpm; D = 1 m; v in m/s", "v, pi * D * n", values=values)["v"] == pytest.approx(78.54)


def test_a_later_declaration_may_change_how_turns_count():
    p = declared("f = 50 Hz; n in rpm", "n, f / 2")
    assert solve(p)["n"] == pytest.approx(1500)
    power = p.unknown("P", "W")
    p.equation(power, p.given("M", "1 N*m") * p["n"])
    p.ask(power)
    assert (solve(p)["n"], solve(p)["P"]) == pytest.approx((1500, 50 * math.pi))


def test_a_plain_bound_keeps_the_unit_in_which_it_was_typed():
    with pytest.raises(DeriveError, match="must be below 2 m"):
        solved("a = 3 m; x in inch | below='2 m'", "x, a")
