"""Variants in which a part of the problem vanishes are remarked on, and the remedy removes them."""

import re

import pytest

from derive import lint

SOURCE = """\
from sympy import Ne, Piecewise, Rational, cos, exp, log
from derive import Problem, constant
p = Problem("own", en="Own")
a = p.given("a", "5 m", choose=[2, 5], en="first")
b = p.given("b", "2 m", en="second")
c = p.given("c", "7 m", en="third")
x = p.unknown("x", "m", signed=True, en="rest")
p.statement(en="Take {{a}}, {{b}} and {{c}}.")
p.equation(x, {right}, en="It is")
p.ask(x)
"""


def degenerate(path, source):
    path.write_text(source, "utf-8")
    (report,) = lint(path, draws=60)
    assert not report.faults
    return [each for each in report.remarks if "p.prefer" in each.message]


@pytest.mark.parametrize(
    ("right", "line", "message"),
    [
        ("c * log(a / b) + 3 * b", 9, "log(a/b) is the logarithm of 1"),
        ("(a - b) * c / a + 3 * b", 9, "a - b is zero"),
        ("(a - b) / log(a / b) + c", 9, "is 0/0, and is taken as a limit"),
        ("2 * c * (a / b) ** Rational(1, 4)", 9, "is a power of 1"),
        ("3 * c * 2 ** ((a - b) / c)", 9, "has the exponent 0"),
        ("3 * c * exp((a - b) / c)", 9, "a - b is zero"),
        ('(a - constant("2 m")) * c / b + 3 * b', 9, "is zero"),
        ("c * a / b - c", 7, "the answer x is zero"),
        ("c * a / b", 7, "the answer x equals the given c"),
    ],
)
def test_one_remark_names_the_line_the_share_and_a_remedy_that_works(tmp_path, right, line, message):
    source = SOURCE.format(right=right)
    (found,) = degenerate(tmp_path / "own.py", source)
    assert (found.place.line, message in found.message) == (line, True)
    count, share = re.match(r"in (\d+) of 60 accepted draws \(([\d.]+)%\)", found.message).groups()
    assert 18 < int(count) < 42, "one of a's two values"
    assert float(share) == pytest.approx(int(count) / 0.6, abs=0.05)
    remedy = re.search(r"p\.prefer\(.*\)", found.message)[0]
    assert degenerate(tmp_path / "mended.py", source + remedy) == []


@pytest.mark.parametrize(
    "right",
    [
        'a + c * log(b / constant("2 m")) + 3 * b',
        "Piecewise((c * log(a / b), a > b), (a + b, True))",
        "a * c / b + a",
    ],
)
def test_nothing_is_said_of_what_is_so_by_design_or_is_not_used(tmp_path, right):
    assert degenerate(tmp_path / "own.py", SOURCE.format(right=right)) == []
