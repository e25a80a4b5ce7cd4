"""Other ways in which a teacher may write the same thing."""

import math

import pytest

from derive import DeriveError, solve
from derive.model.units.unit import parse_unit

HEAD = """
import math
from sympy import Derivative, Eq, Function, diff, log
from sympy.codegen.cfunctions import log10
from derive import Problem
p = Problem("coil", en="Coil")
U, R, L, t1 = p.given("U", "24 V"), p.given("R", "8 Ω"), p.given("L", "400 mH"), p.given("t1", "60 ms")
I, t = p.unknown("I", "A"), p.coordinate("t", "s")
p.ask(I)
"""
COIL = 'i = p.function("i", "A", t, (0, t1)); p.equation(U, R*i(t) + L*{}); p.condition(Eq(i(0), 0)); p.equation(I, {})'
RISEN = 3 * (1 - math.exp(-1.2))


def solved(tmp_path, line):
    (tmp_path / "coil.py").write_text(HEAD + line, "utf-8")
    return solve(tmp_path / "coil.py")


@pytest.mark.parametrize(
    ("line", "current", "printed"),
    [
        ("p.equation(Eq(U, R*I))", 3, "U = R I"),
        ("p.equation(I, 5/384*U/R)", 15 / 384, "(5/384) (U/R)"),
        ("p.equation(I, 3/8*U/R)", 9 / 8, "(3/8) (U/R)"),
        ("p.equation(I, U/(3.7*R))", 3 / 3.7, "U/(3.7 R)"),
        ("p.equation(I, math.pi/4*U/R)", 0.75 * math.pi, "(π/4) (U/R)"),
        ("p.equation(I, math.sqrt(3)*U/R)", 3**1.5, "√3 U/R"),
        ("p.equation(I, U/R*log10(R*t1/L))", 3 * math.log10(1.2), "log₁₀(R t_1/L)"),
        ("p.equation(log(I*R/U, 10), R*t1/L)", 3 * 10**1.2, "10^(R t_1/L)"),
        ('n = p.given("n", "60 rpm"); p.equation(I, U/(n*L))', 30 / math.pi, "60 · 2 · π/60"),
        (COIL.format("diff(i(t), t)", "i(t1)"), RISEN, "L (di/dt)"),
        (COIL.format("Derivative(i(t), t)", "i(t).subs(t, t1)"), RISEN, "e^(−t/τ)"),
        (COIL.format("diff(i, t)", "i(t1)"), RISEN, "L (di/dt)"),
        (COIL.format("i.slope(t)", "i.maximum()"), RISEN, "max"),
    ],
)
def test_what_is_understood(tmp_path, line, current, printed):
    solution = solved(tmp_path, line)
    assert solution["I"] == pytest.approx(current)
    assert printed in str(solution)


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("p.equation(U == R*I)", "comma"),
        ("p.equation(I^2, U/R)", r"x\*\*2"),
        ("p.equation(I, U/math.sqrt(R))", "from sympy"),
        ('p.equation(I, Function("i")(t1))', r"function\(\)"),
        ("p.require(0 < I < U/R)", "two relations"),
    ],
)
def test_what_is_explained(tmp_path, line, advice):
    with pytest.raises(DeriveError, match=rf"coil.py:10: .*{advice}"):
        solved(tmp_path, line)


@pytest.mark.parametrize(
    ("typed", "factor", "like"),
    [("Nm", 1, "J"), ("kNm", 1e3, "J"), ("Nmm", 1e-3, "J"), ("mPas", 1e-3, "kg/(m*s)"), ("Pa.s", 1, "kg/(m*s)"),
     ("kvar", 1e3, "W"), ("cm4", 1e-8, "m^4"), ("l/s", 1e-3, "m^3/s"), ("bar", 1e5, "Pa"), ("nm", 1e-9, "m"),
     ("1", 1, ""), ("-", 1, "")],
)  # fmt: skip
def test_engineers_units(typed, factor, like):
    assert (parse_unit(typed).factor, parse_unit(typed).dimension) == (
        pytest.approx(factor),
        parse_unit(like).dimension,
    )
