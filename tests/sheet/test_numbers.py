"""The numbers that are put into a line: their units and digits. Also the checks that every sheet must pass."""

import pytest
from sheet_checks import boxed_constants, long_numbers, negative_zeros, symbols_before_their_definition
from sympy import log

from derive import Problem, kelvin, load_problem, solve
from derive.render.html import maths as mathml_maths
from derive.render.latex import maths as latex_maths
from derive.render.typst import maths as typst_maths
from derive.sheet.document import Equation
from derive.sheet.maths.notation import Boxed, Num, Sum, Sym, equals
from derive.solver import solve as solver


def one_law(unit, law, **givens):
    p = Problem("law")
    y = p.unknown("y", unit, signed=True)
    p.equation(y, law(*(p.given(name, value) for name, value in givens.items())))
    p.ask(y)
    return p


WALL = one_law("h*ft^2*degF/Btu", lambda L, k: L / k, L="9 in", k="0.72 Btu/(h*ft*degF)")
WATER = one_law("kJ", lambda m, c, dT: m * c * dT, m="500 g", c="4.2 kJ/(kg*K)", dT="10 K")
GLOW = one_law("W", lambda k, theta: k * kelvin(theta) ** 4, k="1e-8 W/K^4", theta="-10 degC")


@pytest.mark.parametrize(
    ("problem", "units", "line"),
    [
        (WALL, False, "L/k = (9/12)/0.72 = 1.042 h·ft²·°F/Btu"),
        (WALL, True, "L/k = (9/12) ft/(0.72 Btu/(h·ft·°F)) = 1.042 h·ft²·°F/Btu"),
        (WATER, True, "m c dT = 0.5 kg · 4200 J/(kg·K) · 10 K = 21000 J = 21 kJ"),
        (GLOW, True, "= 1·10⁻⁸ W/K⁴ · ((−10 + 273.15) K)⁴ = 47.95 W"),
        (one_law("1/year", lambda T: log(2) / T, T="5730 year"), False, "= ln(2)/5730 = 1.210·10⁻⁴ year⁻¹"),
        (one_law("kW*h", lambda P, t: P * t, P="2 kW", t="45 min"), False, "P t = 2 · (45/60) = 1.5 kW·h"),
        (one_law("m", lambda v, t: v * t, v="36 miles per hour", t="2 s"), False, "= 36 · 0.44704 · 2 = 32.19 m"),
    ],
)
def test_a_line_is_worked_in_its_own_units(problem, units, line):
    assert line in str(solve(problem, lang="en", units=units))


def test_a_zero_that_is_taken_away_has_no_sign():
    p = Problem("zero")
    a, b, y = p.given("a", "0", signed=True), p.given("b", "2"), p.unknown("y", signed=True)
    p.equation(y, -a - b)
    p.ask(y)
    assert "y = −a − b = 0 − 2 = −2" in str(solve(p, lang="en"))


def test_roots_are_named_in_the_unit_of_their_equation():
    p = Problem("quadratic")
    d = p.unknown("d", "cm")
    p.equation(d**2 + p.given("b", "0.1 m") * d, p.given("S", "0.01 m^2"))
    p.ask(d)
    text = str(solve(p, lang="en"))
    assert "The root −0.162 m is" in text and "/2 = 0.06180 m = 6.180 cm" in text


def test_an_answer_ends_with_the_digits_of_the_key():
    p = Problem("near")
    x, y = p.unknown("x"), p.unknown("y")
    p.equation(x, p.given("u", "2") ** 0.5)
    p.equation(y, x - 1.4)
    p.ask(x, y)
    assert "= 1.41421 ≈ 1.414 " in str(solve(p, lang="en"))


def test_a_symbol_is_introduced_before_its_first_line():
    p = Problem("introduced")
    S, D = p.given("S", "1 m^2"), p.unknown("D", "m", sr="пречник", en="diameter")
    p.equation(S, D**2, sr="Површина је", en="The area is")
    p.ask(p.group("r", "m", D / 2))
    assert "Let D be the diameter.\n\nThe area is:" in str(solve(p, lang="en"))
    assert "У наставку је D пречник" in str(solve(p, lang="sr"))


@pytest.mark.parametrize("symbol", ["ṁ", "m\N{COMBINING DOT ABOVE}"])
def test_an_accent_stands_over_an_italic_letter(symbol):
    assert typst_maths.maths(Sym(symbol), False) == "dot(m)"
    assert latex_maths.maths(Sym(symbol), False) == r"\dot{m}"
    assert '<mover accent="true"><mi>m</mi><mo>˙</mo></mover>' in mathml_maths.maths(Sym(symbol), False)


def test_the_checks_of_a_sheet_catch_their_faults():
    solution = solver.solve(load_problem("fin-insulated-tip"))
    line = [Equation(equals(Sym("q", key="q"), Sym("m", key="m"), Boxed(Sym("C", "1", key="C_1"))))]
    assert symbols_before_their_definition([], line, solution.derivation) == ["m in q = m = C_1"]
    assert boxed_constants(line, solution.derivation) == ["C_1"]
    assert negative_zeros([Num("-0.00"), Sum((("-", Num("0")),)), Num("-0.01")]) == ["−0.00", "−0"]
    assert long_numbers([Num("1.7307349"), Num("0.001730735")], solution) == ["1.7307349"]
