"""Complex quantities: each way of solving, against Python's own complex arithmetic."""

import cmath
import math

import pytest
from complex_calculator import check_complex_lines
from small_problems import declared, solved

import derive
from derive import DeriveError
from derive.check.judge.confirm.balances import balances_of
from derive.exam.recipe.tolerance import Tolerance
from derive.exam.variants.sampling import draw
from derive.model.units.complex_amounts import parse_complex
from derive.sheet.document import Equation
from derive.sheet.maths import notation as n
from derive.sheet.problem_sheet import solution_document
from derive.sheet.voice import Voice
from derive.solver.solve import solve

PHASOR = "| complex=True"
SERIES = f"R = 10 ohm; L = 20 mH; C = 5 uF; w in rad/s; Z in ohm {PHASOR}"
OHMS_LAW = (f"U = 230∠30° V | vary=(200, 240, 10); Z = 3+4j ohm; J in A {PHASOR}", "U, Z*J")


def polar(size, degrees):
    return cmath.rect(size, math.radians(degrees))


def millman(*branches):
    return sum(emf / impedance for emf, impedance in branches) / sum(1 / impedance for _, impedance in branches)


CASES = {
    "modulus": ("U = 100 V; R = 3 ohm; X = 4 ohm; J in A", ["J, U/Abs(R + I*X)"], {"J": 20}),
    "ohm": (OHMS_LAW[0], OHMS_LAW[1:], {"J": polar(230, 30) / (3 + 4j)}),
    "power": (
        f"U = 6.35 kV; S = 8+6j MVA; J in A {PHASOR}; P in kW",
        ["S, 3*U*conjugate(J)", "P, J*conjugate(J)*constant('1 ohm')"],
        {"J": (8e6 - 6e6j) / 19050, "P": (1e7 / 19050) ** 2 / 1000},
    ),
    "resonance": (SERIES, ["Z, R + I*w*L + 1/(I*w*C)", "im(Z), 0"], {"w": 1e-7**-0.5, "Z": 10}),
    "resonance in one line": (SERIES, ["Z, R", "im(R + I*w*L + 1/(I*w*C)), 0"], {"w": 1e-7**-0.5}),
    "tank": (SERIES, ["1/Z, 1/(R + I*w*L) + I*w*C", "arg(Z), 0"], {"w": (1e7 - 500**2) ** 0.5, "Z": 400}),
    "bridge": (
        "Z = 200-300j ohm; R = 1 kohm; w = 1000 rad/s; R_x in ohm; L_x in H", ["Z*(R_x + I*w*L_x), R**2"],
        {"R_x": 2e8 / 130000, "L_x": 3e5 / 130000},
    ),
    "load angle": (
        "U = 100 V; X = 2 ohm; J = 10∠-30° A; E in V; d in deg | signed=True", ["E*exp(I*d), U + I*X*J"],
        {"E": math.hypot(110, 10 * 3**0.5), "d": math.degrees(math.atan(10 * 3**0.5 / 110))},
    ),
    "coil": (
        f"U = 100 V; J = 5 A; P = 300 W; X in ohm; R in ohm; Z in ohm {PHASOR}",
        ["Z, R + I*X", "U, Abs(Z)*J", "P, re(Z)*J**2"], {"R": 12, "X": 16},
    ),
    "from its parts": (f"P = 8 kW; c = 0.8; S in kVA {PHASOR}", ["re(S), P", "arg(S), acos(c)"], {"S": 8 + 6j}),
    "three nodes": (
        f"J = 2∠30° A; R = 10 ohm; X = 5 ohm; A in V {PHASOR}; B in V {PHASOR}; D in V {PHASOR}",
        ["(A - B)/R + (A - D)/R, J", "(B - A)/R + B/(I*X) + (B - D)/R, 0", "(D - A)/R + (D - B)/R + D/(I*X), 0"],
        {"A": polar(2, 30) * (10 + 5j) / 2, "B": polar(2, 30) * 2.5j},
    ),
    "star": (
        f"U = 230 V; Z_a = 10 ohm; Z_b = 8+6j ohm; Z_c = 12∠-30° ohm; N in V {PHASOR}",
        ["(U - N)/Z_a + (U*exp(-2j*pi/3) - N)/Z_b + (U*constant('1∠120°') - N)/Z_c, 0"],
        {"N": millman((230, 10), (polar(230, -120), 8 + 6j), (polar(230, 120), polar(12, -30)))},
    ),
    "balanced": (f"A = 9∠10° A; B = 9∠130° A; D = 9∠-110° A; N in A {PHASOR}", ["N, A + B + D"], {"N": 0}),
    "constant power": (
        f"E = 10∠0° V; R = 1 ohm; S = 16 W; U in V {PHASOR}; J in A {PHASOR}",
        ["S, U*conjugate(J)", "E, U + R*J", "p.require(Abs(U) > Abs(E)/2)"], {"U": 8, "J": 2},
    ),
    "numerically": (
        "Z = 8-6j ohm; E = 10 V; P = 4.5 W; R in ohm",
        ["P, E**2*Abs(Z/(R + Z))**2/(4*re(R*Z/(R + Z) + constant('j5 ohm')))"],
        {"R": (-12.5 + (12.5**2 + 4 * 312.5 / 4.5) ** 0.5) / 2},
    ),
    "line": (
        f"z = 0.1+0.4j ohm/km; y = j3 uS/km; l = 300 km; U = 127 kV; V in kV {PHASOR}", ["V, U*cosh(sqrt(z*y)*l)"],
        {"V": 127 * cmath.cosh(300 * cmath.sqrt((0.1 + 0.4j) * 3e-6j))},
    ),
}  # fmt: skip


@pytest.mark.parametrize("case", CASES)
def test_each_kind_is_solved_and_its_lines_can_be_typed_in(case):
    quantities, lines, expected = CASES[case]
    solution = solve(declared(quantities, *lines))
    assert {name: solution[name] for name in expected} == pytest.approx(expected, rel=1e-8)
    assert check_complex_lines(solution_document(solution, Voice(("en",))).blocks)[1] == []


def test_the_test_calculator_finds_a_wrong_angle():
    line = n.equals(n.Sym("Z"), n.Word("1/(3 + j4)"), n.Word("0.2∠−53.15°"))
    assert check_complex_lines([Equation(line)]) == (1, ["Z = 1/(3 + j4) = 0.2∠−53.15°"])


def test_a_result_is_underlined_and_given_in_both_forms():
    worked = solved(*OHMS_LAW)
    assert "J̲ = U̲/Z̲ = (230∠30°)/(3 + j4) = (42.30 − j18.07) A = 46∠−23.13° A" in str(worked)
    whole, size, angle = (worked.answers[name] for name in ("J", "|J|", "arg(J)"))
    assert (whole["value"], whole["angle"], whole["re"], whole["im"]) == pytest.approx(
        (46, -23.13, 42.30, -18.07), abs=0.005
    )
    assert (size["value"], size["unit"], angle["value"], angle["unit"]) == (
        pytest.approx(46),
        "A",
        pytest.approx(-23.1301),
        "deg",
    )


def test_a_system_is_shown_with_its_determinants():
    quantities = f"E = 100 V; F = j50 V; Z = 13+4j ohm; W = 10-5j ohm; R = 10 ohm; A in A {PHASOR}; B in A {PHASOR}"
    sheet = str(solved(quantities, "Z*A - R*B, E", "W*B - R*A, -F"))
    assert "(13 + j4) A̲ − 10 B̲ = 100" in sheet
    assert "Δ = (13 + j4) · (10 − j5) − (−10) · (−10) = 50 − j25" in sheet
    assert "A̲ = Δ_1/Δ = (24 − j8) A = 25.30∠−18.43° A" in sheet


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("3+4j ohm", 3 + 4j, "ohm"), ("(3 − j4) Ω", 3 - 4j, "Ω"), ("-j5 ohm", -5j, "ohm"),
        ("2,5 + 1e3i", 2.5 + 1000j, ""),
        ("230∠30° V", polar(230, 30), "V"), ("230 V ∠ -30°", polar(230, -30), "V"), ("2<90 kA", 2j, "kA"),
        ("5∠(-90°) A", -5j, "A"),
    ],
)  # fmt: skip
def test_both_forms_are_read_and_written_back(text, value, unit):
    amount = parse_complex(text)
    assert (complex(amount), amount.unit.text, parse_complex(str(amount))) == (pytest.approx(value), unit, amount)


def test_real_amounts_are_not_taken_for_complex():
    assert [parse_complex(each) for each in ("5 J", "5 in", "5 joule", "3e-4 m", "12 inch")] == [None] * 5


@pytest.mark.parametrize(
    ("typed", "voltage"), [("0.1∠90° kV", 100j), ("50", 50), ("30+40j", 30 + 40j), (3 - 4j, 3 - 4j)]
)
def test_a_phasor_is_set_in_either_form(typed, voltage):
    assert solved(*OHMS_LAW, values={"U": typed})["J"] == pytest.approx(voltage / (3 + 4j))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("2∠90° V | vary=(1, 2, 1)", {1j, 2j}), ("2∠90° V | vary=(None, (0, 90, 90))", {2, 2j}),
        ("1+2j V | vary=((1, 2, 1), (3, 4, 1))", {1 + 3j, 1 + 4j, 2 + 3j, 2 + 4j}), ("j2 V | vary=(1, 2, 1)", {1j, 2j}),
        ("2∠90° V | choose=[3, '1+1j', 2j]", {3j, 1 + 1j, 2j}),
    ],
)  # fmt: skip
def test_variants_draw_what_the_manual_says(given, expected):
    problem = declared(f"U = {given}; V in V {PHASOR}", "V, 2*U")
    assert {draw(problem, 1, str(student))["U"] for student in range(30)} == expected


@pytest.mark.parametrize(("case", "pin"), [("three nodes", "X"), ("bridge", "R"), ("resonance", "C"), ("coil", "P")])
def test_the_balances_are_solved_again_for_a_students_wrong_value(case, pin):
    problem = declared(CASES[case][0], *CASES[case][1])
    first = solve(problem)
    moved = solve(problem, {pin: first[pin] * 1.25})
    again = balances_of(first.derivation).solved(first.values, {pin: moved.values[pin]})
    assert again == pytest.approx(moved.values, rel=1e-6, abs=1e-4)


def test_a_network_of_impedances_is_reduced():
    network = "p.network(Z, ('a', A, 'b'), ('b', B, 'c'), ('b', R, 'c'), between=('a', 'c'))"
    worked = solved(f"A = 3+4j ohm; B = -j5 ohm; R = 10 ohm; Z in ohm {PHASOR}", network)
    assert worked["Z"] == pytest.approx(3 + 4j + 1 / (1 / -5j + 1 / 10))
    assert "The impedances B̲ and R join the same two nodes" in str(worked)


def test_a_turn_exchanges_one_phasor_for_another():
    worked = derive.solve(declared(*OHMS_LAW), {"J": "10∠-30° A"}, find="Z", lang="en")
    assert worked["Z"] == pytest.approx(polar(23, 60))
    assert "Z̲ = 23∠60° Ω" in str(worked)


@pytest.mark.parametrize(
    ("quantities", "lines", "message"),
    [
        ("U = 1 V; Z = 3+4j ohm; J in A", ["J, U/Z"], "declare its unknown with complex=True"),
        (f"U = 1 V; V in V {PHASOR}", ["Abs(V), U"], "one complex equation or two real ones"),
        (OHMS_LAW[0], [OHMS_LAW[1], "p.require(J > 0)"], r"has no order: compare Abs\(J\)"),
        (f"R = 1 ohm; U = j1 V; J in A {PHASOR}", ["U, R*J", "p.turn(R, set=J)"], r"equal to Abs\(J\)"),
        (f"U = 1 V; V in V {PHASOR}, below=3", ["V, U"], "takes no below="),
        (f"U = 1∠0.5 rad V; V in V {PHASOR}", ["V, U"], "angle in degrees"),
        (f"U = 5 V; P = 3 V; V in V {PHASOR}", ["Abs(V), U", "re(V), P"], "several physical solutions.*5∠53.13° V"),
    ],
)
def test_a_mistake_is_refused_with_its_remedy(quantities, lines, message):
    with pytest.raises(DeriveError, match=message):
        solved(quantities, *lines)


@pytest.mark.parametrize(("function", "expected"), [("log", complex(math.log(4), math.pi)), ("sqrt", 2j)])
def test_a_negative_real_number_has_its_principal_value(function, expected):
    assert solved(f"z = -4+0j; w in {PHASOR}", f"w, {function}(conjugate(z))")["w"] == pytest.approx(expected)


@pytest.mark.parametrize(("third", "is_any_right"), [("10∠120° A", True), ("11∠120° A", False)])
def test_every_angle_is_right_for_a_phasor_that_is_zero(third, is_any_right):
    problem = declared(f"A = 10∠0° A; B = 10∠-120° A; C = {third}; J in A {PHASOR}", "J, A + B + C")
    solution = solve(problem)
    band = Tolerance().band(problem["J"].angle, solution["arg(J)"], solution)
    assert [band.holds(each) for each in (-179, 37, 180)] == [is_any_right] * 3
