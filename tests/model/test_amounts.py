from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from derive import DeriveError, Problem
from derive.model.units.amounts import parse_amount


def quantity(name, declared):
    return Problem("p").given(name, declared)


@pytest.mark.parametrize(
    ("name", "declared", "typed", "reading"),
    [
        ("theta", "40 degC", "59,5 °C", "59.5"),
        ("theta", "40 degC", "59.5degC", "59.5"),
        ("theta", "40 degC", "−5", "-5"),
        ("theta", "40 degC", "300 K", "26.85"),
        ("theta", "40 degC", "273.15 K", "0"),
        ("theta", "40 degC", "212 degF", "100"),
        ("T_a", "300 K", "27 °C", "300.15"),
        ("band", "5 K", "3 °C", "3"),
        ("S", "16 mm^2", "0,25 cm²", "25"),
        ("S", "16 mm^2", "25 mm2", "25"),
        ("sigma", "56e6 S/m", "5,8·10^7 S/m", "58000000"),
        ("sigma", "56e6 S/m", "58 MS/m", "58000000"),
        ("lam", "2 W/(m*K)", "0.2 W/mK", "0.2"),
        ("alpha", "5 W/(m^2*K)", "8 W/(m²·K)", "8"),
        ("KS", "5 kW/K", "4000 W/°C", "4"),
        ("eps", "0.8", "90 %", "0.9"),
        ("share", "30 %", "25", "25"),
        ("beta", "3.9e-3 1/K", "0.004 1/K", "0.004"),
        ("t", "2 h", "90 min", "1.5"),
    ],
)
def test_a_typed_value_is_read_in_the_declared_unit(name, declared, typed, reading):
    declared = quantity(name, declared)
    amount = declared.amount(typed)
    assert (amount.number, amount.unit) == (Decimal(reading), declared.unit)


def test_a_value_with_endless_digits_keeps_its_own_unit():
    time = quantity("t", "2 h")
    assert str(time.amount("100 min")) == "100 min"
    assert time.value_of(time.amount("100 min")) == 6000


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "abc",
        "nan",
        "inf",
        "1e999",
        "1,000.5",
        "1 000",
        "5 kg",
        "5 C",
        "5 m^9^9^9",
        "5 __import__('os')",
        "1/2/3",
        "2+3j",
        "5 (m",
        "3 deg",
    ],
)
def test_anything_else_is_refused_by_name(typed):
    with pytest.raises(DeriveError, match=r"^eps"):
        quantity("eps", "0.8").amount(typed)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.text("0123456789.,e-+ mKW/*^()²°C%·", max_size=14))
def test_reading_never_crashes_and_prints_back_the_same(text):
    try:
        amount = parse_amount(text)
    except DeriveError:
        return
    assert parse_amount(str(amount)).number == amount.number
