"""Each way in which a false line could reach a sheet."""

import pytest
from small_problems import declared, solved

from derive import constant, solve
from derive.errors import VerificationError
from derive.sheet.arithmetic.calculator import verify_printed
from derive.sheet.maths import notation as n


@pytest.mark.parametrize(
    ("quantities", "confirmation"),
    [
        ("a = 2; b = 2", "2 * a"),
        ("a = 2; b = 0 | at_least=0", "a"),
        ("a = 2; b = 0 | signed=True", "a"),
        ("a = 2; b = 1 | whole=True", "a + 1"),
        ("a = 2; b = 2 | whole=True, choose=[2, 4]", "a + 2"),
    ],
)
def test_what_holds_only_at_the_declared_givens_is_refused(quantities, confirmation):
    with pytest.raises(VerificationError, match="does not follow"):
        solved(f"{quantities}; y in", "y, a + b", f"p.confirm(y, {confirmation})")


def test_a_confirmation_is_checked_at_each_variants_own_givens():
    p = declared("a = 2; b = 9; y in", "y, Max(a, b)", "p.confirm(y, b)")
    assert solve(p, {"a": 8})["y"] == 9
    with pytest.raises(VerificationError, match="at a = 10"):
        solve(p, {"a": 10})


def test_a_printed_line_that_gives_another_number_is_refused():
    square = n.Power(n.Fenced(n.Num("-3")), n.Num("2"))
    verify_printed([square], [9.0], None)
    with pytest.raises(VerificationError, match="would give -9"):
        verify_printed([n.Sum((("-", n.Power(n.Num("3"), n.Num("2"))),))], [9.0], None)


def test_two_constants_of_one_name_do_not_print_as_one_number():
    p = declared("a = 2; y in")
    p.equation(p["y"], p["a"] * constant("3", "k") + constant("5", "k"))
    with pytest.raises(VerificationError, match="name of its own"):
        str(solve(p))


def test_units_that_suit_one_case_are_not_used_for_the_other():
    sheet = str(solved("a = 500 mm; b = 0.1 m; y in mm", "y, a + Max(a, b)", values={"b": 0.7}))
    assert "0.5 + 0.7 = 1.2 m = 1200 mm" in sheet
