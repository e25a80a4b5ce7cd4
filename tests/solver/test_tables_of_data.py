"""Tables of data: looking up, rounding to a size, drawing a row, and reading a CSV file."""

import math
import sys

import pytest
from calculator import check_lines
from small_problems import declared, solved

import derive
from derive import DeriveError, Problem, fluids
from derive.exam.variants.sampling import draw
from derive.model.tables.rows import file_rows
from derive.model.units.unit import parse_unit
from derive.sheet.problem_sheet import solution_document
from derive.sheet.voice import Voice
from derive.solver.solve import solve

COUPLE = "t = p.data('couple', {'T': 'degC', 'E': 'mV'}, [(0, 0), (100, 4), (200, 9), (300, 12)])"
SIZES = "t = p.data('sizes', {'S': 'mm^2', 'I_z': 'A'}, [(1.5, 19.5), (2.5, 27), (4, 36), (6, 46)])"
METALS = "t = p.data('metals', {'metal': str, 'k': 'W/(m*K)'}, [(('бакар', 'copper'), 401), ('lead', 35)])"
HILL = "t = p.data('t', {'x': 'm', 'y': ''}, [(1, 1), (2, 3), (3, 3), (4, 5), (5, 2)])"
TWINS = "t = p.data('t', {'S': 'mm^2', 'I_z': 'A'}, [(1, 10), (2, 20), (3, 20), (4, 30)])"
CASES = {
    "between rows": ("T = 150 degC; E in mV", [COUPLE, "E, t['E'](T)"], 6.5),
    "on the last row": ("T = 300 degC; E in mV", [COUPLE, "E, t['E'](T)"], 12),
    "in kelvins": ("T = 423.15 K; E in mV", [COUPLE, "E, t['E'](T)"], 6.5),
    "in Fahrenheit": ("T = 302 degF; E in mV", [COUPLE, "E, t['E'](T)"], 6.5),
    "in a formula": ("T = 150 degC; T_0 = 25 degC; E in mV", [COUPLE, "E, t['E'](T) - t['E'](T_0)"], 5.5),
    "at a mean": ("T = 250 degC; T_0 = 50 degC; E in mV", [COUPLE, "E, t['E']((T + T_0)/2)"], 6.5),
    "at a number": ("E in mV", [COUPLE, "E, t['E'](50)"], 2),
    "at a text": ("E in mV", [COUPLE, "E, t['E']('122 degF')"], 2),
    "by a name": ("k in W/(m*K)", [METALS, "k, t['k']('lead')"], 35),
    "names with no unit": ("k in W/(m*K)", [METALS.replace("str", "''"), "k, t['k']('copper')"], 401),
    "inverse": ("E = 10.5 mV; T in degC", [COUPLE, "E, t['E'](T)"], 250),
    "by another column": ("E = 10.5 mV; T in K: temperature", [COUPLE, "T, t['T'](E=E)"], 523.15),
    "falling": (
        "x = 2.5; y in m", ["t = p.data('t', {'x': '', 'y': 'm'}, [(3, 1), (2, 5), (1, 6)])", "y, t['y'](x)"], 3,
    ),
    "past a peak": (
        "y = 2; x in m | above=2",
        ["t = p.data('t', {'x': 'm', 'y': ''}, [(1, 1), (2, 5), (3, 1)])", "y, t['y'](x)"], 2.75,
    ),
    "counting turns": (
        "n = 1500 rpm; P in W",
        ["t = p.data('t', {'n': 'rpm', 'M': 'N*m'}, [(1000, 10), (2000, 30)])", "P, 2*pi*n*t['M'](n)"],
        1000 * math.pi,
    ),
    "up": ("A = 2.6 mm^2; S in mm^2", [SIZES, "S, t['S'].round_up(A)"], 4),
    "up from a listed size": ("A = 0.025 cm^2; S in mm^2", [SIZES, "S, t['S'].round_up(A)"], 2.5),
    "up from below the table": ("A = 1 mm^2; S in mm^2", [SIZES, "S, t['S'].round_up(A)"], 1.5),
    "down": ("A = 3.9 mm^2; S in mm^2", [SIZES, "S, t['S'].round_down(A)"], 2.5),
    "the first that suffices": ("J = 28 A; S in mm^2", [SIZES, "S, t['S'].round_up(I_z=J)"], 4),
    "up among many decades": (
        "A = 30 pF; C in pF", ["t = p.data('t', {'C': 'pF'}, [10, 22, 47, 1e6, 1e12])", "C, t['C'].round_up(A)"], 47,
    ),
    "down to equal rows": ("J = 20 A; S in mm^2", [TWINS, "S, t['S'].round_down(I_z=J) + t['S'].round_up(I_z=J)"], 5),
    "at a peak": ("y = 5; x in m", [HILL, "y, t['y'](x)"], 4),
    "at the foot of a hill": ("y = 1; x in m", [HILL, "y, t['y'](x)"], 1),
    "the greater at the last row": ("y = 2; x in m | root='greatest'", [HILL, "y, t['y'](x)"], 5),
}  # fmt: skip


@pytest.mark.parametrize("case", CASES)
def test_each_look_up_is_right_and_its_line_can_be_typed_in(case):
    quantities, lines, expected = CASES[case]
    problem = declared(quantities, *lines, asked=quantities.split(";")[-1].split()[0])
    solution = solve(problem)
    assert solution[problem.asked[0].name] == pytest.approx(expected, rel=1e-9)
    assert check_lines(solution_document(solution, Voice(("en",))).blocks, problem)[1] == []


@pytest.mark.parametrize(
    ("case", "values", "reach"),
    [
        ("between rows", {"T": 301}, "T from 0 to 300 degC"), ("between rows", {"T": -1}, "T from 0 to 300 degC"),
        ("inverse", {"E": 12.1}, "E from 0 to 12 mV"), ("up", {"A": 6.1}, "S from 1.5 to 6 mm"),
        ("down", {"A": 1}, "S from 1.5 to 6 mm"), ("past a peak", {"y": 0.5}, "x from 1 to 3 m"),
    ],
)  # fmt: skip
def test_nothing_is_extrapolated(case, values, reach):
    with pytest.raises(DeriveError, match=f"{reach}.*never extrapolated"):
        solved(CASES[case][0], *CASES[case][1], values=values)


@pytest.mark.parametrize(("value", "roots"), [(2, "x = 1.5 m and x = 5 m"), (3, "x = 2 m and x = 3 m")])
def test_a_value_that_fits_on_a_row_too_has_several_solutions(value, roots):
    with pytest.raises(DeriveError, match=f"several physical solutions.*{roots}"):
        solved("y = 1.5; x in m", HILL, "y, t['y'](x)", values={"y": value})


def test_of_equal_rows_the_one_that_is_printed_is_the_one_that_is_read():
    look_up = declared("J = 20 A; S in mm^2", TWINS, "S, t['S'].round_down(I_z=J)").equations[0].right
    assert look_up.rows(20) == look_up.rows(25) == (2,)


def test_a_shift_of_scale_is_not_said_to_give_other_degrees():
    table = "t = p.data('t', {'T': 'degF', 'k': 'm'}, [(32, 1), (212, 2), (392, 4)])"
    assert "T = 400 K = 260.33 °F lies between" in str(solved("T = 400 K; k in m", table, "k, t['k'](T)"))


def test_cells_are_interpolated_as_they_stand_and_then_converted():
    sheet = str(solved("T = 302 degF; E in V", COUPLE, "E, t['E'](T)"))
    assert "= 4 + ((150 − 100)/(200 − 100)) · (9 − 4) = 6.5 mV = 0.0065 V" in sheet


def test_a_limit_on_a_tabulated_value_keeps_its_direction():
    worked = solved("E = 6.5 mV; T in degC", COUPLE, "p.limit(t['E'](T) <= E)")
    assert worked["T"] == pytest.approx(150)
    assert "E(T) ≤ E" in str(worked) or "E ≥ E(T)" in str(worked)


def test_an_iteration_that_would_run_away_takes_secant_steps():
    pump = "t = p.data('pump', {'Q': 'l/s', 'H': 'm'}, [(0, 40), (20, 33), (30, 25), (40, 13)])"
    worked = solved("H_0 = 15 m; k = 20000 s^2/m^5; Q in l/s; H in m", pump, "H, t['H'](Q)", "H, H_0 + k*Q**2")
    assert worked["Q"] == pytest.approx(-20 + 2100**0.5)  # 49 − 0.8 Q = 15 + 0.02 Q²
    assert "the last two differences" in str(worked)


def test_a_long_piecewise_law_shows_only_the_case_that_applies():
    cases = [f"(constant('{k} m') + constant('{k + 1} m')*(y - {k})/constant('3'), y <= {k + 1})" for k in range(4)]
    sheet = str(solved("a = 1 m; y in ; z in m", f"z, Piecewise({', '.join(cases)})", "y, 2 + z/(10*a)"))
    assert "2 < y ≤ 3" in sheet
    assert "y − 3" not in sheet


def test_a_row_is_drawn_set_and_printed_by_its_name():
    lines = (METALS, "p.equation(k, t['k'](t.row('m', 'copper')))", "p.statement(sr='Од: {m}.', en='Of {m}.')")
    problem = declared("k in W/(m*K)", *lines)
    drawn = {(str(each.amounts["m"]), each["k"]) for each in (draw(problem, 1, str(student)) for student in range(12))}
    assert drawn == {("copper", 401), ("lead", 35)}
    worked = derive.solve(problem, {"m": "Бакар"}, lang="sr-Latn+en")
    assert (worked["k"], worked.given["m"]["name"]) == (401, "copper")
    assert "Od: bakar." in str(worked) and "Of copper." in str(worked)
    with pytest.raises(DeriveError, match="no row 'coper'; did you mean 'copper'"):
        derive.solve(problem, {"m": "coper"})


@pytest.mark.parametrize("on_paper", [True, False])
def test_a_table_stands_on_the_paper_or_in_the_solution(on_paper):
    data, shown = (
        COUPLE[:-1] + f", in_statement={on_paper})",
        f"p.table(['a', 'b'], [T, E], ['x', '77'], in_statement={on_paper})",
    )
    paper, solution = str(solved("T = 50 degC; E in mV", data, shown, "E, t['E'](T)")).split("Solution")
    assert ("300" in paper, "77" in paper, "300" in solution, "77" in solution) == (
        on_paper,
        on_paper,
        not on_paper,
        not on_paper,
    )
    assert "2 mV" not in paper


def from_file(tmp_path, content, encoding="utf-8"):
    (tmp_path / "air.csv").write_bytes(content.encode(encoding))
    table = Problem("csv").data("air", {"T": "degC", "c_p": "J/(kg*K)"}, tmp_path / "air.csv")
    return [column.numbers for column in table.columns]


@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        ("T,c_p\n-20,1006.5\n40,1007\n", "utf-8-sig"),
        ("Ваздух\r\n\r\nT [°C];c_p\r\n−20;1006,5\r\n40;1007;\r\n", "utf-16"),
        ("-20\t1006.5\n40\t1007", "ascii"), ("# air\nC_P , note , t\n1006.5,cold,-20\n1007,,40\n", "ascii"),
        ('T,c_p\n°C,J/(kg*K)\n-20,"1,006.5"\n40,"1,007.0"\n', "utf-8"), ("T   c_p\n-20  1006.5\n 40  1007\n", "ascii"),
    ],
)  # fmt: skip
def test_a_csv_file_is_read_as_people_save_it(tmp_path, content, encoding):
    assert from_file(tmp_path, content, encoding) == [(-20, 40), (1006.5, 1007)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("T,c_p\n20,1006\n40,1OO7\n", r"air.csv:3: '1OO7' in the column c_p is not a number"),
        ("T,c_p\n20,\n40,1007\n", "air.csv:2: the cell of c_p is empty"),
        ("T,c_p\n20,1006\n60,1007\n40,1008\n", "air.csv:4: T = 40 degC is out of order"),
        ("T,c_p\n20,1006\n20,1007\n", "air.csv:3: T = 20 degC has a row already"),
        ("T [K],c_p\n293,1006\n313,1007\n", "air.csv:1: the column T is in K here"),
        ("T,c_v\n20,718\n40,719\n", "air.csv:1: no column is headed c_p"),
        ("T [°C],c_v [J/(kg K)]\n20,718\n40,719\n", "air.csv:1: no column is headed c_p; .*c_v[^ ]*$"),
        ('T,c_p\n20,"1006\n40,1007\n', "air.csv:2: a quotation mark"),
        ("T;c_p\n20;1,006\n40;1,007\n", "air.csv:2: '1,006' may be a decimal or have thousands"),
        ("T,c_p\n20,1006,5\n40,1007,5\n", "air.csv:2: this row has 3 cells"),
    ],
)
def test_a_bad_cell_is_named_by_file_and_line(tmp_path, content, message):
    with pytest.raises(DeriveError, match=message):
        from_file(tmp_path, content)


def test_a_unit_in_capitals_is_the_declared_one_unless_it_is_another_of_that_kind(tmp_path):
    (tmp_path / "k.csv").write_text("X,K [W/(M*K)],P [MW]\n1,0.5,7\n2,0.25,8\n")
    rows = file_rows(tmp_path / "k.csv", {"x": parse_unit(""), "k": parse_unit("W/(m*K)")})
    assert [float(row.cells[1].number) for row in rows] == [0.5, 0.25]
    with pytest.raises(DeriveError, match="the column P is in MW here"):
        file_rows(tmp_path / "k.csv", {"x": parse_unit(""), "P": parse_unit("mW")})


def test_a_spreadsheets_row_of_totals_is_no_material(tmp_path):
    (tmp_path / "m.csv").write_text("m,a,b\niron,1,2\ntin,3,4.5\nlead,5,6\nTotal,9,12.5\n")
    with pytest.raises(DeriveError, match=r"m\.csv:5: this row is the sum"):
        Problem("csv").data("m", {"m": str, "a": "", "b": ""}, tmp_path / "m.csv")


def test_an_edit_of_the_csv_file_is_noticed(tmp_path):
    (tmp_path / "a.py").write_text(
        "from derive import Problem\np = Problem('a', en='A')\nt = p.data('t', {'x': '', 'y': ''}, 't.csv')\n"
        "y = p.unknown('y')\np.equation(y, t['y'](p.given('x', 1.5)))\np.ask(y)\n"
    )
    for last, expected in ((4, 3), (8, 5)):
        (tmp_path / "t.csv").write_text(f"1,2\n2,{last}\n")
        assert derive.solve(tmp_path / "a.py")["y"] == expected


def test_fluids_agree_with_printed_tables():
    """Air at 300 K and 1 atm, water at 20 °C, and saturation at 100 °C."""
    assert [float(each) for each in fluids.air([26.85]).rows[0][1:]] == pytest.approx(
        [1.177, 1007, 0.0263, 1.57e-5, 0.707], rel=0.01
    )
    assert [float(each) for each in fluids.water([0, 20]).rows[1][1:]] == pytest.approx(
        [998.2, 4182, 0.598, 1.004e-6, 7.01], rel=0.002
    )
    (row,) = fluids.saturated_steam(temperatures=[100]).rows
    assert [float(each) for each in row] == pytest.approx(
        [100, 1.0142, 0.001043, 419.17, 2675.6, 1.3072, 7.3542], rel=3e-4
    )
    with pytest.raises(DeriveError, match=r"at 120 °C and 1\.01325 bar water is steam"):
        fluids.water([80, 120])


def test_without_coolprop_the_message_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "CoolProp", None)
    with pytest.raises(DeriveError, match=r'pip install "derive-exams\[fluids\]"'):
        fluids.air([20, 40])
