"""Units of other subjects and countries. The factors are those of NIST SP 811."""

import pytest
from small_problems import declared, solved

import derive
from derive import DeriveError
from derive.exam.variants.sampling import draw_once
from derive.model.units.amounts import parse_amount
from derive.model.units.unit import parse_unit
from derive.sheet.voice import Voice
from derive.worked import WorkedSolution


@pytest.mark.parametrize(
    ("typed", "factor", "like"),
    [
        ("lbm", 0.4535924, "kg"), ("lbmol", 453.5924, "mol"), ("psia", 6894.757, "Pa"), ("psf", 47.88026, "Pa"),
        ("gpm", 6.309020e-5, "m^3/s"), ("cfm", 4.719474e-4, "m^3/s"), ("cfs", 2.831685e-2, "m^3/s"),
        ("mil", 2.54e-5, "m"), ("ft2", 9.290304e-2, "m^2"), ("ft-lbf", 1.355818, "J"), ("kN-m", 1000, "J"),
        ("Btu/(lbm*R)", 4186.8, "J/(kg*K)"), ("Btu/(h*ft^2*F)", 5.678263, "W/(m^2*K)"), ("R", 8.314463, "J/(mol*K)"),
        ("inH2O", 249.082, "Pa"), ("mmH2O", 9.80665, "Pa"), ("MMBtu", 1.055056e9, "J"), ("TR", 3516.853, "W"),
        ("PS", 735.4988, "W"), ("dpt", 1, "1/m"), ("dioptre", 1, "1/m"), ("pu", 1, ""), ("‰", 0.001, ""),
        ("rev/min", 0.1047198, "rad/s"), ("U/min", 0.1047198, "rad/s"), ("kVAr", 1000, "W"), ("kOhm", 1000, "ohm"),
        ("kJ/kg-K", 1000, "J/(kg*K)"), ("W/m2-K", 1, "W/(m^2*K)"), ("Btu/h-ft^2-F", 5.678263, "W/(m^2*K)"),
        ("ft-lbf/lbm-R", 5.380320, "J/(kg*K)"), ("N-m/s", 1, "W"), ("F*ft^2*h/Btu", 0.1761102, "m^2*K/W"),
        ("F/ft", 3.28084, "F/m"), ("ft/F", 0.54864, "m/K"),
        ("€/kWh", 1 / 3.6e6, "EUR/J"), ("kEUR", 1000, "EUR"), ("F/m", 1, "F/m"), ("s/m^(1/3)", 1, "s*m^(-1/3)"),
    ],
)  # fmt: skip
def test_a_unit_has_its_standard_size(typed, factor, like):
    unit = parse_unit(typed)
    assert unit.factor == pytest.approx(factor, rel=5e-5)
    assert unit.dimension == parse_unit(like).dimension


def test_currencies_mix_only_through_a_rate():
    with pytest.raises(DeriveError, match="dimensions disagree"):
        declared("a = 5 EUR; b = 3 USD; c in EUR", "c, a + b")
    with pytest.raises(DeriveError, match="wrong unit"):
        solved("a = 5 EUR; c in EUR", "c, 2 * a", values={"a": "5 USD"})
    assert solved("a = 5 EUR; b = $3; r = 0.9 EUR/USD; c in EUR", "c, a + r * b")["c"] == pytest.approx(7.7)


def test_money_is_printed_in_full():
    text = str(solved("E = 1250 kWh; c = 0.2873 EUR/kWh; P = 1000000 EUR; K in EUR; S in EUR", "K, E * c", "S, P / 7"))
    assert "359.13 EUR" in text
    assert "142857 EUR" in text


@pytest.mark.parametrize(
    ("typed", "cause"), [("30 psig", "add that of the atmosphere"), ("$5,000", "thousands"), ("1/0 H", "not a number")]
)
def test_what_could_be_misread_is_refused(typed, cause):
    with pytest.raises(DeriveError, match=cause):
        parse_amount(typed)


@pytest.mark.parametrize(
    ("typed", "number", "unit"),
    [("5/3 H", 5 / 3, "H"), ("1 1/2 in", 1.5, "in"), ("-¾ in", -0.75, "in"), ("20 1/m", 20, "1/m"), ("1/3", 1 / 3, "")],
)
def test_fractions(typed, number, unit):
    amount = parse_amount(typed)
    assert (float(amount.number), amount.unit.text) == (pytest.approx(number), unit)
    assert parse_amount(str(amount)) == amount


def test_a_fraction_is_printed_as_typed_by_every_writer(tmp_path):
    solution = solved("L = 5/3 H; C = 1/25 mF; w in rad/s", "w**2, 1 / (L * C)")
    assert solution["w"] == pytest.approx(122.4745)
    assert "5/3 H" in str(solution)
    assert "1.666" not in str(solution)
    for kind in ("pdf", "html", "tex"):
        solution.save(tmp_path / f"sheet.{kind}")
    assert r"\frac{5}{3}" in (tmp_path / "sheet.tex").read_text(encoding="utf-8")


@pytest.mark.parametrize("options", ["choose=[2.5, 4.5]", "vary=(2.5, 4.5, 2)"])
def test_a_variant_of_a_fraction_prints_the_number_that_it_is_solved_with(options):
    problem = declared(f"L = 5/3 m | {options}; P in m", "P, 4 * L")
    solution = draw_once(problem, ["seed"], {})
    text = str(WorkedSolution(solution, Voice.chosen("en", [problem]), True))
    assert {10: "2.5 m", 18: "4.5 m"}[solution["P"]] in text
    assert "5/3" not in text


def test_a_fractional_power_of_a_unit_is_raised(tmp_path):
    solution = solved("k = 0.02 m^2.5/s; h = 4 m; Q in m^3/s", "Q, k * sqrt(h)")
    for kind in ("pdf", "html", "tex"):
        solution.save(tmp_path / f"sheet.{kind}")
    assert r"\mathrm{m}^{2.5}\mathrm{/s}" in (tmp_path / "sheet.tex").read_text(encoding="utf-8")
    assert "<msup><mtext>m</mtext><mn>2.5</mn></msup>" in (tmp_path / "sheet.html").read_text(encoding="utf-8")


def test_sizes_of_atomic_physics():
    quantities = "h = 6.626e-34 J*s; m = 9.109e-31 kg; U = 100 eV; p_e in kg*m/s; lam in nm"
    assert solved(quantities, "U, p_e**2 / (2 * m)", "lam * p_e, h")["lam"] == pytest.approx(0.12264, rel=1e-4)
    tiny = declared("a = 9.109e-31 kg; m in kg", "m * exp(m / a), a")
    assert derive.solve(tiny)["m"] == pytest.approx(0.567143 * 9.109e-31, rel=1e-5, abs=0)
