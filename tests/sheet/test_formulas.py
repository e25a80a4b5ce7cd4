"""Term order, signs, brackets and numbers, as they are printed."""

from decimal import Decimal

import pytest
from calculator import KEYS, check_lines, typed
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy import Rational, cos, exp, log, pi, sqrt

from derive import Problem, constant, kelvin, solve
from derive.render.text.maths import maths
from derive.sheet.arithmetic.numbers import rounded
from derive.sheet.arithmetic.substitution import substituted
from derive.sheet.document import Equation
from derive.sheet.maths.formulas import Formulas
from derive.sheet.maths.notation import Num, equals
from derive.sheet.voice import in_script

p = Problem("p")
lam, alpha = p.given("lam", "2 W/(m*K)"), p.given("alpha", "5 W/(m^2*K)")
S, L, D = p.given("S", "1 m^2"), p.given("L", "1 m"), p.given("D", "1 m")
cold, hot = p.given("theta_1", "20 degC"), p.given("theta_2", "80 degC")
a, b, c = (p.given(name, 1) for name in "abc")
printed = Formulas("en", {"theta_1": 20.0, "theta_2": 80.0})


@pytest.mark.parametrize(
    ("expression", "text"),
    [
        (lam * S * (hot - cold) / L, "λ S (ϑ_2 − ϑ_1)/L"),
        (-alpha * (cold - hot), "α (ϑ_2 − ϑ_1)"),
        (-alpha * (hot - cold), "−α (ϑ_2 − ϑ_1)"),
        (sqrt(4 * S / pi), "√(4 S/π)"),
        (log(L / D), "ln(L/D)"),
        ((cold + hot) / 2, "(ϑ_1 + ϑ_2)/2"),
        (2 * (L + D) * alpha, "2 α (L + D)"),
        (alpha * pi * D, "α π D"),
        (kelvin(hot) ** 4, "(ϑ_2 + 273.15)⁴"),
        (((hot - cold) / constant("20 K")) ** Rational(1, 4), "((ϑ_2 − ϑ_1)/(20 K))^0.25"),
        (1 - exp(-a / b), "1 − e^(−a/b)"),
        (Rational(11, 10) * D, "1.1 D"),
        (Rational(16, 15) * a * b, "16 a b/15"),
        (a / (Rational(37, 10) * b), "a/(3.7 b)"),
    ],
)
def test_prints_as_a_teacher_writes(expression, text):
    assert maths(printed(expression), False) == text


def combined(parts):
    pairs = st.tuples(parts, parts)
    return st.one_of(
        pairs.map(lambda x: x[0] + x[1]), pairs.map(lambda x: x[0] - x[1]), pairs.map(lambda x: x[0] * x[1]),
        pairs.map(lambda x: x[0] / (1 + x[1] ** 2)), parts.map(lambda x: x**2), parts.map(lambda x: sqrt(2 + x**2)),
        parts.map(lambda x: -x / 2), parts.map(lambda x: 3 * x), parts.map(cos), parts.map(lambda x: exp(cos(x))),
    )  # fmt: skip


@settings(derandomize=True, deadline=None, max_examples=250)
@given(st.recursive(st.sampled_from([a, b, c]), combined, max_leaves=7))
def test_the_printed_formula_is_the_computed_one(expression):
    values = {a: -3.0, b: 0.7, c: 250.0}
    formulas = Formulas("en", {quantity.name: value for quantity, value in values.items()})
    numbers = {formulas(a): Num("-3"), formulas(b): Num("0.7"), formulas(c): Num("0.25", 3)}
    text = maths(substituted(formulas(expression), numbers), False)
    assert typed(text, KEYS) == pytest.approx(float(expression.subs(values)), rel=1e-4, abs=1e-6), text


@pytest.mark.parametrize(
    ("value", "places", "text"),
    [
        (419.5675, 3, "419.568"),
        (2.5, 0, "3"),
        (0.1 + 0.2, 4, "0.3"),
        (2.25014, 3, "2.250"),
        (-1e-5, 2, "0.00"),
        (140.0, 2, "140"),
    ],
)
def test_rounds_half_up_without_noise(value, places, text):
    assert format(rounded(value, places), "f") == text
    assert rounded(value, places) == Decimal(text)


def test_a_difference_of_near_numbers_gets_more_digits():
    q = Problem("near")
    u, x, y = q.given("u", "2"), q.unknown("x"), q.unknown("y")
    q.equation(x, sqrt(u))
    q.equation(y, x - 1.414)
    assert "y = x − 1.414 = 1.4142136 − 1.414 = 2.136·10⁻⁴" in str(solve(q, lang="en"))


def test_the_calculator_catches_a_wrong_line():
    def line(result):
        return [Equation(equals(printed(a), printed(sqrt(2)), Num(result)))]

    assert check_lines(line("1.414"), p) == (1, [])
    assert check_lines(line("1.416"), p) == (1, ["a = √2 = 1.416"])


def test_serbian_in_latin_letters():
    assert (
        in_script("Љуска, ЊИВА, Џулов ђак: {theta_s}, 5 kW", "sr-Latn") == "Ljuska, NJIVA, Džulov đak: {theta_s}, 5 kW"
    )
