"""Mathematics that is true is never called wrong, whatever the problem. The values come from `math` or a textbook."""

import math

import pytest
from check.marks import assert_verdicts
from small_problems import declared

STEP = r"f(x) = \begin{cases} 1 & x > 0 \\ 5 & x ≤ 0 \end{cases}"
SPIKE = r"f(x) = \begin{cases} 1 & x ≠ 0 \\ 5 & x = 0 \end{cases}"


@pytest.fixture(scope="module")
def problem():
    return declared("a = 2 m; b = 3 m; S in m^2", "S, a * b")


@pytest.mark.parametrize(
    ("definition", "expression", "value"),
    [
        ("u(t) = 10*sin(314*t)", "u(0.002)", 10 * math.sin(0.628)),
        ("f(x) = sin(x)", "f(30)", 0.5),
        ("f(x) = x*sin(30)", "f(4)", 2),
        ("f(x) = 20*log(x)", "f(100)", 40),
        ("f(x) = 20*log(x)", "∫_1^2 f(x) dx", 20 * (2 * math.log(2) - 1) / math.log(10)),
        ("f(x) = x*log(x)", "f'(2)", math.log10(2) + 1 / math.log(10)),
        ("f(x) = x*log(x)", "f'(2)", math.log(2) + 1),
        ("f(x) = cbrt(x)", "f'(-8)", 1 / 12),
        ("f(x) = tan(x)", "f'(1.55)", 1 / math.cos(1.55) ** 2),
        ("f(x) = arctan(x - 1000)", "f'(1000)", 1),
        (STEP, "f(0)", 5),
        (SPIKE, "f(0)", 5),
        ("", "∫_{-8}^{-1} cbrt(x) dx", -11.25),
        ("", "lim_{x→0} (2 + e^(-1000000*x))", 3),
        ("", "lim_{x→∞} 1000000/(1000000 + x)", 0),
        ("", "lim_{x→0} (1 - cos(x))/x^2", 0.5),
        ("", "Re(10*cos(60) + j*10*sin(60))", 5),
    ],
)
def test_the_true_value_passes_and_another_is_wrong(problem, definition, expression, value):
    before = f"~! {definition}\n" if definition else ""
    assert_verdicts(problem, f"{before}~! {expression} = {value:.4f}")
    assert_verdicts(problem, f"{before}no {expression} = {1.37 * value + 0.21:.4f}")


@pytest.mark.parametrize(
    "line",
    [
        "(-8)^(1/3) = -2", "(-8)^(2/3) = 4", "(-32)^0.2 = -2",
        "cot^{-1}(2) = 0.4636", "log^{-1}(2) = 100", "min(4180,2090) = 2090", "atan2(1,2) = 0.4636",
        "cos(90°) = 0", "cot(90°) = 0", "sin(π) = 0", "∫_0^{2π} sin(x) dx = 0",
        "lim_{x→∞} (5 + 1/ln(x)) = 5", "lim_{x→∞} x^2 = ∞", "∫_1^∞ 1/x dx = ∞", "L = ∞", "5 < ∞",
        "arctan(5/0) = π/2", "1/cosh(800) = 0", "arcsin(1.5*0.667) = 90°", "sqrt(0.3 - 0.1 - 0.2) = 0",
        "sqrt(-36) = 6i", "r = (-2 ± sqrt(4 - 40))/2 = -1 ± 3j", "Z = 10*(cos(60) + j*sin(60)) = 5 + 8.66j",
    ],
)  # fmt: skip
def test_a_true_line_is_not_wrong(problem, line):
    assert_verdicts(problem, f"~! {line}")


def test_a_root_of_a_negative_number_may_be_found_complex_in_a_later_line(problem):
    assert_verdicts(problem, "~! r = (-2 + sqrt(-36))/2\n~! r = -1 + 3j")


@pytest.mark.parametrize(
    "line",
    ["1/0 = 5", "ln(-2) = 0.69", "(-16)^(1/4) = 2", "arcsin(1.2) = 90°", "r = (-2 ± sqrt(4 - 40))/2 = -1 ± 4j"],
)
def test_a_false_line_beside_those_is_still_wrong(problem, line):
    assert_verdicts(problem, f"no {line}")
