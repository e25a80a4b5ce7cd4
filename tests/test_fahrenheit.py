"""°F has a zero and a degree of its own, and each layer must tell its temperatures from its differences."""

import pytest
from check.marks import assert_verdicts
from small_problems import declared, solved

from derive.exam.recipe.tolerance import Tolerance
from derive.marking.answers.cells import number_in
from derive.marking.grading.verdicts import _is_right_in_another_unit
from derive.marking.margins import gaps_of
from derive.marking.options import choices_of
from derive.sheet import illustrations
from derive.solver.solve import solve


@pytest.fixture(scope="module")
def plate():
    return declared(
        "T_s = 260 degF; T_a = 50 degF; s = 0.1714e-8 Btu/(h*ft^2*degR^4); h = 2 Btu/(h*ft^2*degF); "
        "q in Btu/(h*ft^2); T_m in degF; T_R in degR; dT in degF | kind='difference', above=20, below=400",
        "dT, T_s - T_a",
        "q, h * dT + s * (kelvin(T_s)**4 - kelvin(T_a)**4)",
        "T_m, (T_s + T_a) / 2",
        "T_R, T_m",
    )


@pytest.fixture(scope="module")
def gaps(plate):
    return {result.name: gap for result, gap in gaps_of([solve(plate)], Tolerance())[0].items()}


@pytest.mark.parametrize(
    ("result", "slip", "value"),
    [
        ("dT", "leaving out -T_a", 260),
        ("dT", "changing the sign of -T_a", 260 + 50),
        ("T_m", "changing the sign of T_a/2", (260 - 50) / 2),
        ("q", "taking °C for kelvins", 2 * 210 + 0.1714e-8 * (260**4 - 50**4)),
    ],
)
def test_a_slip_gives_what_a_student_who_works_in_fahrenheit_gets(gaps, result, slip, value):
    assert pytest.approx(value) in [each.reading for each in gaps[result].slipped if each.slip.name == slip]


def test_an_honest_student_may_take_460_for_459_67():
    problem = declared("T_s = 40 degF; T_w = 498 degR; G = 1 Btu/(h*degF); P in Btu/h", "P, G * (kelvin(T_s) - T_w)")
    (gap,) = gaps_of([solve(problem)], Tolerance())[0].values()
    assert gap.floor == pytest.approx(460 - 459.67, abs=0.006)


@pytest.mark.parametrize(
    ("result", "typed", "is_right"),
    [("T_m", 68.33, True), ("T_m", 341.5, True), ("T_m", 614.7, True), ("T_m", 155 + 273.15, False),
     ("T_R", 155, True), ("T_R", 614.67 - 273.15 - 10, False), ("dT", 116.7, True)],
)  # fmt: skip
def test_a_bare_answer_on_another_scale_is_pointed_out(gaps, result, typed, is_right):
    assert _is_right_in_another_unit(typed, gaps[result]) is is_right


@pytest.mark.parametrize(
    ("result", "typed", "reading"),
    [("T_m", "155 deg F", 155), ("T_m", "614.67 R", 155), ("T_R", "155 F", 614.67), ("dT", "210 oR", 210)],
)
def test_an_answer_may_spell_its_scale_loosely(plate, result, typed, reading):
    read = number_in(typed, plate[result], None, False)
    assert (read.reading, read.has_wrong_unit) == (pytest.approx(reading), False)


def test_the_bounds_of_a_difference_are_differences(plate, gaps):
    assert plate["dT"].span == pytest.approx((20 / 1.8, 400 / 1.8))
    for seed in "abcde":
        options = choices_of({plate["dT"]: gaps["dT"]}, 5, seed)["dT"].options
        assert all(20 <= each <= 400 for each in options)


@pytest.mark.parametrize(
    "marked",
    [
        "~! x = h * 21 °F = 42 Btu/(h ft^2)",
        "~! rise = 21 °F\n~! x = h*rise = 42 Btu/(h ft^2)",
        "ok dT = 210 °F = 116.67 °C",
        "ok dT = T_s - 50 °F = 210 °F",
        "ok T_m = 155 °F = 68.33 °C",
        "no dT = 210 °F = 98.89 °C",
        "no T_m = 155 °F = 86.11 °C",
        "no q_c = h * 210 °F = 500 Btu/(h ft^2)",
    ],
)
def test_the_checker_reads_a_number_in_fahrenheit_as_a_difference_where_it_is_one(plate, marked):
    assert_verdicts(plate, marked)


@pytest.mark.parametrize(
    ("first", "marked"),
    [
        (47, "ok T_m = 21 °F"),
        (47, "no T_m = 43 °F"),
        (47, "ok T_a = -5 °F\nok T_m = (T_s + T_a)/2 = 21 °F"),
        (47, "ok T_m = (47 °F + (-5 °F))/2 = 21 °F"),
        (47, "ok T_m = (-5 °F + 47 °F)/2 = -6.11 °C"),
        (47, "~! dT = -5 °F - 47 °F = -28.89 K"),
        (-19, "ok T_m = -12 °F"),
        (-19, "ok T_m = (-19 - 5)/2 = -12 °F"),
        (-19, "no T_m = 12 °F"),
    ],
)
def test_the_checker_keeps_the_sign_of_a_temperature_below_freezing(first, marked):
    problem = declared(f"T_s = {first} degF; T_a = -5 degF; T_m in degF", "T_m, (T_s + T_a) / 2")
    assert_verdicts(problem, marked)


@pytest.fixture(scope="module")
def cooling():
    return declared(
        "T_0 = 200 degF; T_a = 70 degF; tau = 5 min; t_1 = 4 min; t along min; T_1 in degF",
        "T = p.function('T', 'degF', of=t, over=(0, t_1))",
        "T(t).diff(t), -(T(t) - T_a) / tau",
        "p.condition(T(0), T_0)",
        "T_1, T(t_1)",
        "p.ask(T)",
    )


@pytest.mark.parametrize(
    "marked",
    [
        "ok T(t) = 70 + 130*exp(-0.2*t)",
        "ok T(t) = 70 + 130*exp(-t/tau)",
        "ok T(t) = T_a + 130*exp(-t/tau)",
        "ok T(t) = 70 °F + 130 °F*exp(-t/tau)",
        "ok T(t) = 21.11 + 72.22*exp(-t/tau)",
        "no T(t) = 70 + 200*exp(-t/tau)",
        "no T(t) = 38 + 130*exp(-t/tau)",
    ],
)
def test_the_checker_takes_a_function_in_fahrenheit(cooling, marked):
    assert_verdicts(cooling, marked)


def test_a_table_in_fahrenheit_is_not_said_to_be_read_at_rankines_less_273():
    solution = solved(
        "T_1 = 581.67 degR; k in W/(m*K)",
        "air = p.data('air', {'T': 'degF', 'k': 'W/(m*K)'}, [(32, 1), (212, 2)])",
        "k, air['k'](T_1)",
    )
    assert "T_1 = 581.67 °R = 122 °F lies between" in str(solution)


@pytest.mark.parametrize(("unit", "ambient"), [("degF", "527.67 degR"), ("degF", "293.15 K"), ("degR", "20 degC")])
def test_a_plot_draws_a_level_on_the_scale_of_its_axis(monkeypatch, unit, ambient):
    drawn, plot = [], illustrations.plot
    monkeypatch.setattr(illustrations, "plot", lambda *a, **k: drawn.extend(k["levels"]) or plot(*a, **k))
    solved(
        f"T_0 = 600 {unit}; T_a = {ambient}; r = 2 K/s; t_1 = 5 s; t along s",
        f"T = p.function('T', '{unit}', of=t, over=(0, t_1))",
        "T(t), T_0 - r * t",
        "p.plot('cooling', T, levels=[T_a], en='Cooling')",
        "p.ask(T)",
    )
    assert drawn[0].value == pytest.approx({"degF": 68, "degR": 527.67}[unit])


@pytest.mark.parametrize(("unit", "typed"), [("degF", "20 °C"), ("degR", "68 °F"), ("degC", "293.15 K")])
def test_a_temperature_that_a_student_picks_is_put_on_the_problems_scale(unit, typed):
    problem = declared(
        "r = 2 K/s; t_1 = 5 s; dT in K",
        f"T_0 = p.arbitrary('T_0', '600 {unit}', en='starting temperature')",
        f"T_1 = p.unknown('T_1', '{unit}', en='final temperature')",
        "T_1, T_0 + r * t_1",
        "dT, T_1 - T_0",
        asked="dT",
    )
    assert_verdicts(problem, f"~! T_0 = {typed}\nok T_1 = 30 °C\nok dT = 10 K")
