"""A law looks as its author typed it, in its own line and in those derived from it."""

import math
import operator

import pytest
import sympy
from calculator import KEYS, typed
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy import Integral, Rational, cbrt, exp, log, pi, sqrt

from derive import Problem, constant, solve
from derive.render.text.maths import maths
from derive.sheet.arithmetic.substitution import substituted
from derive.sheet.maths.formulas import Formulas
from derive.sheet.maths.notation import Num
from derive.sheet.maths.style import Style
from derive.solver.numeric.evaluation import evaluate

VALUES = {"a": -3.0, "b": 0.7, "c": 250.0, "m": 2.0, "g": 9.0}


def declared(law):
    """A problem that declares the law over pure numbers, and the law as the solver has it."""
    p = Problem("typed")
    quantities = {name: p.given(name, value) for name, value in sorted(VALUES.items())}
    p.maths("law", law(**quantities))
    return p, p.snippets["law"][0]


@pytest.mark.parametrize(
    ("law", "text"),
    [
        (lambda m, g, c, **_: m * g * c, "m g c"),
        (lambda m, g, c, **_: c * g * m, "c g m"),
        (lambda c, **_: (c / 282000) ** (5 / 8), "(c/282000)^(5/8)"),
        (lambda c, **_: c**0.625, "c^0.625"),
        (lambda b, **_: (1 + (0.559 / b) ** Rational(9, 16)) ** Rational(8, 27), "(1 + (0.559/b)^(9/16))^(8/27)"),
        (lambda b, c, **_: 0.023 * c**0.8 * b ** (1 / 3), "0.023 c^0.8 b^(1/3)"),
        (lambda m, b, **_: 1 / 2 * m * b**2, "(1/2) m b²"),
        (lambda m, b, **_: Rational(1, 2) * m * b**2, "(1/2) m b²"),
        (lambda m, b, **_: 0.5 * m * b**2, "0.5 m b²"),
        (lambda b, **_: 4 / 3 * pi * b**3, "(4/3) π b³"),
        (lambda b, **_: math.pi * b**2 / 4, "π b²/4"),
        (lambda b, c, m, **_: 1 / b + m / c + 1 / b, "1/b + m/c + 1/b"),
        (lambda a, b, c, **_: c - (b - a), "c − (b − a)"),
        (lambda a, b, **_: 3 * (b + 2 * a), "3 (b + 2 a)"),
        (lambda b, c, m, **_: b * c / m * b**2, "b³ c/m"),
        (lambda a, b, c, m, g: b * c / m * a**2 / (2 * g), "(b c/m) (a²/(2 g))"),
        (lambda g, c, **_: sqrt(0.7 * g * c), "√(0.7 g c)"),
        (lambda c, **_: cbrt(c / 9.81), "∛(c/9.81)"),
        (lambda b, **_: -exp(-b) + 5e5 * b, "−e^(−b) + 5·10⁵ b"),
        (lambda b, c, **_: sum([c * 1, 0, -(-b)]) / 1, "c + b"),  # noqa: B002
        (lambda b, c, **_: 20 * log(c / b, 10), "20 log₁₀(c/b)"),
    ],
)
def test_a_law_is_printed_as_typed(law, text):
    p, expression = declared(law)
    assert maths(Formulas("en", VALUES, Style(p))(expression), False) == text


def test_sympy_still_gives_its_own_values():
    p = Problem("plain")
    a, b = p.given("a", 1), p.given("b", 2)
    assert type(b * a) is sympy.Mul and b * a == a * b == sympy.Mul(a, b)
    assert 2 * (a + b) - 2 * b == 2 * a


def operations(parts):
    def applied(operation):
        return st.tuples(parts, parts).map(lambda pair: lambda x: operation(pair[0](x), pair[1](x)))

    return st.one_of(
        *map(applied, (operator.add, operator.sub, operator.mul)), applied(lambda u, v: u / (1.5 + v**2)),
        applied(lambda u, v: u / (2 / (1 + v**2))), applied(lambda u, v: -u * (Rational(1, 2) * v)),
        applied(lambda u, v: u - sqrt(0.7 * (1 + v**2))), applied(lambda u, v: ((1 + u**2) / 3) ** (3 / 8) * v),
    )  # fmt: skip


LEAVES = st.sampled_from([*map(operator.itemgetter, "abc"), lambda _: 1, lambda _: -2, lambda _: 0.3])


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.recursive(LEAVES, operations, max_leaves=6))
def test_the_printed_form_has_the_value_that_python_gives(law):
    p, expression = declared(lambda **quantities: law(quantities))
    formulas = Formulas("en", VALUES, Style(p))
    numbers = {formulas(p[name]): Num(str(value)) for name, value in VALUES.items()}
    expected = pytest.approx(float(law(VALUES)), rel=1e-5, abs=1e-6)
    assert float(evaluate(expression, VALUES)) == expected
    assert typed(maths(substituted(formulas(expression), numbers), False), KEYS) == expected


def test_a_correlation_keeps_its_numbers_when_it_is_turned_round():
    p = Problem("correlation")
    Re, Pr, y = p.given("Re", "42194"), p.given("Pr", "0.72"), p.unknown("y")
    p.equation(y, (Re / 282000) ** (5 / 8) + (1 + (0.559 / Pr) ** Rational(9, 16)) ** Rational(8, 27))
    p.ask(y)
    assert solve(p)["y"] == pytest.approx((42194 / 282000) ** 0.625 + (1 + (0.559 / 0.72) ** 0.5625) ** (8 / 27), 1e-13)
    turned = str(solve(p, {"y": 1.5}, find="Re", lang="en"))
    assert "Re = 282000 (y − (1 + (0.559/Pr)^(9/16))^(8/27))^(8/5) = " in turned


def test_a_derived_line_keeps_the_order_and_the_brackets():
    p = Problem("derived")
    g, m, h = p.given("g", "9.81 m/s^2"), p.given("m", "2 kg"), p.given("h", "3 m")
    alpha, theta = p.given("alpha", "0.004 1/K"), p.given("theta", "10 degC")
    F = p.unknown("F", "N")
    p.equation(F * h * (1 + alpha * (theta - constant("20 degC"))), m * g * p.given("H", "1 m"))
    p.ask(F)
    assert "F = m g H/(h (1 + α (ϑ − 20 °C))) = " in str(solve(p, lang="en"))


def test_a_root_of_a_reciprocal_is_integrated_to_a_plain_root():
    p = Problem("local")
    x, y = p.coordinate("x"), p.unknown("y")
    p.equation(y, Integral(sqrt(p.given("u", 2) / x), (x, 0, p.given("L", 9))))
    p.ask(y)
    assert "(√x)|" in str(solve(p, lang="en"))
