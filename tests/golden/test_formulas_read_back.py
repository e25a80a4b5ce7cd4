"""What each writer prints is read back and evaluated, against calculations by hand. No golden file is read."""

import html
import math
import re

import pytest
import sympy
from formula_reader import EITHER_SIGN, latex_marks, mathml_marks, sides_of, typst_marks
from golden_exam import SHEET, folded_html, solutions, value_of, values_on
from small_problems import declared

from derive.render import output
from derive.sheet.document import Document, Equation
from derive.sheet.maths import notation as n
from derive.sheet.problem_sheet import solution_document
from derive.sheet.voice import Voice
from derive.solver.solve import solve

pytestmark = pytest.mark.xdist_group("golden")


def in_latex(document):
    found = re.findall(r"^\\Equation\{\(?([\d.]*)\)?\}(\{.*?\})$(?!\n )", output.latex(document).text, re.M | re.S)
    return [(tag, latex_marks(formula)) for tag, formula in found]


def in_typst(document):
    found = re.findall(r'^#equation\("([\d.]*)".*?\$(.*?)\$', output.typst(document).text, re.M | re.S)
    return [(tag, typst_marks(formula)) for tag, formula in found]


def in_html(document):
    found = re.findall(r'class="formula">(.*?)</div>(?:<span class="tag">\((.*?)\))?', folded_html(document))
    return [(tag, mathml_marks(formula)) for formula, tag in found]


def in_moodle(document):
    page = html.unescape("".join(output.moodle_fragments(document, lambda name, _: name)))
    found = re.findall(r"\\\(\\displaystyle(.*?)(?:\\text\{\(([\d.]+)\)\})?\\\)", page, re.S)
    return [(tag, latex_marks(formula)) for formula, tag in found]


def lines_of(document, reader, decimal_mark):
    """The tag and the sides of each displayed equation."""
    lines = [(tag, sides_of(marks, ["ϑ"], decimal_mark)) for tag, marks in reader(document)]
    assert [tag for tag, _ in lines] == [block.tag for block in document.blocks if isinstance(block, Equation)]
    return lines


def assert_holds(sides, values):
    """To the digits of a sheet. Bare numbers may also be in the unit of the result."""
    first = value_of(sides[0], values)
    size = max(abs(value_of(term, values)) for term in sympy.Add.make_args(sides[0]))
    units = [value_of(each, values) for each in sides[-1].free_symbols if each.name.startswith("[")]
    for side in sides[1:]:
        factors = [1, *units] if side.is_number else [1]
        readings = [value_of(side.subs(EITHER_SIGN, sign), values) * factor for sign in (1, -1) for factor in factors]
        assert any(abs(each - first) <= 1e-3 * size for each in readings), (side, sides)


each_writer = pytest.mark.parametrize("reader", [in_latex, in_typst, in_html, in_moodle])
each_language = pytest.mark.parametrize(("lang", "decimal_mark"), [("en", "."), ("sr", ",")])


@each_writer
@each_language
def test_every_line_of_the_solutions_is_true(reader, lang, decimal_mark):
    problems, number = {}, None
    for tag, sides in lines_of(solutions(lang), reader, decimal_mark):
        number = int(tag.partition(".")[0]) if tag else number
        problems.setdefault(number, []).append(sides)
    assert len(problems) == len(SHEET)
    for number, lines in problems.items():
        values = values_on(number, lines)
        assert any(side.is_number for sides in lines for side in sides), "no line shows its numbers"
        for sides in lines:
            assert_holds(sides, values)


GIVENS = {"a": -3, "b": 1.7, "c": 4.2e-6, "u": 0.35, "w": 2.5e7}
AWKWARD = [
    "a**2 - b * a**3 - a",
    "b - (u - a) / (b + u) ** 2",
    "(b / u) ** 3 * c**2 * w",
    "exp(-b / (u * a)) + b ** (u / (b + 1))",
    "sqrt(a**2 + b) + (b + u) ** (1 / 3)",
    "log(b / u) * sin(u) ** 2 / (2 * pi)",
    # These two are too long for a line.
    "-" + " - ".join(f"b**{power} * u**{8 - power} * (a + {power + 3})" for power in range(1, 8)),
    "u * (" + " - ".join(f"b**{power} / (u + {power})" for power in range(1, 13)) + ") ** 2",
]


@pytest.fixture(scope="module")
def awkward():
    givens = [f"{name} = {value} | signed=True" for name, value in GIVENS.items()]
    results = [f"y_{index} in | signed=True" for index in range(len(AWKWARD))]
    equations = (f"y_{index}, {formula.replace('1 / 3', 'Rational(1, 3)')}" for index, formula in enumerate(AWKWARD))
    return solution_document(solve(declared("; ".join(givens + results), *equations)), Voice(("en",)))


@each_writer
def test_awkward_formulas_keep_their_value(awkward, reader):
    results = {f"y_{index}": eval(formula, vars(math) | GIVENS) for index, formula in enumerate(AWKWARD)}
    lines = [sides for _, sides in lines_of(awkward, reader, ".")]
    assert {str(sides[0]) for sides in lines} == set(results)
    for sides in lines:
        assert_holds(sides, GIVENS | results)


def test_the_awkward_formulas_are_broken_into_lines(awkward):
    assert output.latex(awkward).text.count(r"\hspace{1.5em}") >= 2


@each_writer
def test_a_sum_that_is_broken_keeps_its_first_minus(reader):
    terms = tuple(("+" if number % 2 else "-", n.Num(str(number))) for number in range(1000, 1040))
    document = Document("", ("en",), (Equation(n.equals(n.Sym("y"), n.Sum(terms)), "1.1"),))
    assert lines_of(document, reader, ".") == [("1.1", [sympy.Symbol("y"), 20])]


def test_a_quadratic_in_millimetres_has_its_printed_root():
    p = declared("a = 30 mm; S = 1000 mm^2; x in mm", "x * (x + a), S")
    lines = [sides for _, sides in lines_of(solution_document(solve(p), Voice(("en",))), in_latex, ".")]
    x = sympy.Symbol("x")
    both = lines[-2][1].subs({sympy.Symbol("a"): 30, sympy.Symbol("S"): 1000})
    assert {both.subs(EITHER_SIGN, sign) for sign in (1, -1)} == {20, -50}
    assert [lines[-1][0], *lines[-1][2:]] == [x, 20, 20 * sympy.Symbol("[mm]")]


@pytest.mark.parametrize(
    ("marks", "value"),
    [
        (latex_marks("(-3)^{2}"), 9),
        (latex_marks("{-3}^{2}"), -9),
        (latex_marks(r"\frac{1}{2 + 2} \cdot 2^{4/2 \cdot 2}"), 4),
        (typst_marks('attach((-"3"), t: "2")'), 9),
        (typst_marks('attach(-"3", t: "2")'), -9),
        (mathml_marks("<msup><mrow><mo>−</mo><mn>3</mn></mrow><mn>2</mn></msup>"), -9),
    ],
)
def test_the_reader_sees_only_the_brackets_that_are_printed(marks, value):
    assert sides_of(marks) == [value]
