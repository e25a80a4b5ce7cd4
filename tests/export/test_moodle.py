"""The export for Moodle, read back and marked."""

import re
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from moodle_reader import formulas, read_quiz, shown, take_gaps
from typer.testing import CliRunner

import derive
from derive.cli.commands import app
from derive.errors import DeriveError
from derive.exam.recipe import load_recipe
from derive.exam.recipe.tolerance import Band, Tolerance
from derive.exam.roster import numbered_students
from derive.exam.variants.dealing import deal, for_moodle, own_variant
from derive.export import moodle_xml
from derive.export.moodle import whole_marks, write_quiz
from derive.marking.margins import gaps_of
from derive.render.html.moodle_writer import inert

OHM = '[[problem]]\nid = "ohm.py"\n'
AWKWARD = r"]]> <b>&amp; {1:NUMERICAL:=5} {#1} \} \# ~ \(x\) $$y$$ @@PLUGINFILE@@/a // /"
DIFFERENCE = """\
from derive import Problem

p = Problem("difference", en="Difference")
a = p.given("a", "0.3 {unit}", en="first")
b = p.given("b", "0.1 {step}", en="second")
x = p.unknown("x", "{unit}", symbol="{symbol}", signed=True, en="rest")
p.statement(en="Take three times {{b}} from {{a}}.")
p.equation(x, a - 3 * b, en="The rest is")
p.ask(x)
"""
KNOWN_TO_MATHJAX = """
alpha beta gamma delta varepsilon zeta eta theta vartheta kappa lambda mu nu xi pi rho sigma tau varphi chi psi omega
Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega ell infty partial nabla int sum prod lim approx neq leq geq pm cdot
ldots to Rightarrow ll gg lceil rceil lfloor rfloor circ frac sqrt boxed left right bigl bigr biggl biggr Biggl Biggr
begin end mathrm mathit text textit operatorname displaystyle quad qquad hspace ln log exp sin cos tan cot sinh cosh
tanh times coth arctan min max vec
"""


def exported(recipe, tmp_path, seed=None, count=1):
    """Without the PDFs."""
    variants = deal(recipe, numbered_students(count), seed) if seed else [own_variant(recipe)]
    variants = [for_moodle(recipe, variant, seed) for variant in variants]
    write_quiz(recipe, variants, tmp_path / "moodle.xml", lambda done, total: None)
    return variants, read_quiz(tmp_path / "moodle.xml")


def only_gap(recipe_path):
    _, (question,) = exported(load_recipe(recipe_path), recipe_path.parent)
    (gap,) = question.gaps
    return gap


def test_over_the_whole_course_the_key_scores_in_full_and_the_slips_do_not(tmp_path):
    recipe = load_recipe("course")
    (variant,), questions = exported(recipe, tmp_path, seed=5)
    hinted = 0
    for solution, question in zip(variant.solutions, questions, strict=True):
        problem = solution.problem
        asked = [each for each in problem.asked if each in problem.results]
        assert question.kind == ("cloze" if problem.equations else "essay")
        assert question.mark == questions[0].mark
        assert len(shown(question.feedback)) > 100
        wrong = gaps_of([solution], Tolerance())[0]
        for result, gap in zip(asked, question.gaps, strict=True):
            right = solution[result.name]
            assert gap.score(right) == gap.score(f"{right:.4g}") == 1, problem.id
            assert gap.score(right + 0.02 * abs(right) + 0.3) == 0, problem.id
            for value, *_ in wrong[result].typical_wrong_answers():
                assert gap.score(value) == 0 or (result.is_temperature and abs(value - right) <= 0.2), problem.id
            for slip in gap.choices[1:]:
                assert gap.matched(slip.value) is slip
                assert abs(slip.value - right) > slip.tolerance + gap.choices[0].tolerance
                hinted += bool(slip.feedback)
    assert hinted > 300
    assert len({tuple(each.category) for each in questions}) == len(questions)
    pictures = [content for each in questions for content in each.files.values()]
    assert len(pictures) > 50
    assert all(content.startswith(b"\x89PNG") for content in pictures)
    maths = " ".join(formula for each in questions for formula in formulas(each.text + each.feedback))
    assert set(re.findall(r"\\([A-Za-z]+)", maths)) <= set(KNOWN_TO_MATHJAX.split())


def test_a_build_has_a_question_for_each_student_and_no_name(recipe_file, tmp_path):
    (tmp_path / "roster.csv").write_text("name\nQuirinus Example\nXanthe Sample\n", "utf-8")
    command = ["build", str(recipe_file()), "--roster", str(tmp_path / "roster.csv"), "--seed", "3", "--moodle", "-o"]
    assert "moodle.xml" in CliRunner().invoke(app, [*command, str(tmp_path / "a")]).stdout
    built = derive.build(recipe_file(), tmp_path / "b", roster=tmp_path / "roster.csv", seed=3, moodle=True)
    written = (tmp_path / "a" / "moodle.xml").read_bytes()
    assert written == (tmp_path / "b" / "moodle.xml").read_bytes()
    assert not re.search(rb"(?i)quirinus|xanthe", written)
    questions = read_quiz(tmp_path / "a" / "moodle.xml")
    assert [each.name for each in questions] == ["ohm 001", "ohm 002"]
    for question, variant in zip(questions, built.manifest["variants"], strict=True):
        voltage, resistance = (variant["problems"][0]["given"][name]["value"] for name in "UR")
        assert question.gaps[0].score(voltage**2 / resistance) == 1
        assert f"{voltage:g}" in shown(question.text)
        assert "{#1} W" in question.text
        assert "decimal point" in question.text
    assert "moodle.xml" not in derive.build(recipe_file(), tmp_path / "b", roster=tmp_path / "roster.csv").files
    assert not (tmp_path / "b" / "moodle.xml").exists()


def test_a_symbolic_problem_gets_numbers_in_moodle_and_the_manifest_but_not_on_paper(recipe_file, tmp_path):
    recipe, out = recipe_file(OHM + '[[problem]]\nid = "sphere-resistance"\n'), tmp_path / "out"
    derive.build(recipe, out, variants=3, seed=1)
    papers = [(out / name).read_bytes() for name in ("exams.pdf", "key.csv", "variants/002/solution.tex")]
    built = derive.build(recipe, out, variants=3, moodle=True)
    assert papers == [(out / name).read_bytes() for name in ("exams.pdf", "key.csv", "variants/002/solution.tex")]
    entries = [variant["problems"][1] for variant in built.manifest["variants"]]
    answers = [entry["answers"]["R"]["value"] for entry in entries]
    assert len(set(answers)) == 3
    assert [entry["on_paper"] for entry in entries] == [False] * 3
    assert [each.gaps[0].score(a) for each, a in zip(read_quiz(out / "moodle.xml")[3:], answers, strict=True)] == [
        1
    ] * 3


def test_a_recipe_without_numbers_on_paper_still_has_variants_and_one_essay(recipe_file, tmp_path):
    recipe = recipe_file('[[problem]]\nid = "sphere-resistance"\n[[problem]]\nid = "biot-number"\npoints = 0\n')
    built = derive.build(recipe, tmp_path / "out", variants=2, seed=1, lang="en", moodle=True)
    first, second, essay = read_quiz(tmp_path / "out" / "moodle.xml")
    assert first.text != second.text
    assert (essay.kind, essay.mark) == ("essay", 1)
    assert "Biot" in essay.for_grader
    assert any("biot-number has 0 points" in warning for warning in built.warnings)


def test_a_turned_question_asks_for_the_given(recipe_file):
    gap = only_gap(recipe_file(OHM + 'turn = "U"\nset = { P = "28 W" }\ntolerance = { U = "100 mV" }'))
    assert [gap.score(typed) for typed in (13.89, 13.91, 14, 14.09, 14.11)] == [0, 1, 1, 1, 0]


@pytest.mark.parametrize(
    ("above", "below", "margin"),
    [
        ("", "", 0.2057),
        ('tolerance = "5 %"\n', "", 1.029),
        ('tolerance = "5 %"\n', 'tolerance = "0,5%"', 0.1029),
        ('tolerance = "5 %"\n', 'tolerance = { P = "2 %" }', 0.4114),
        ("", 'tolerance = { P = "0.003 kW" }', 3),
        ("", "tolerance = { P = 2 }", 2),
        ('tolerance = "0 %"\n', "", 0.005),
    ],
)
def test_the_recipe_sets_the_tolerance(recipe_file, above, below, margin):
    gap, right = only_gap(recipe_file(above + OHM + below)), 12**2 / 7
    assert [gap.score(right + share * margin) for share in (-1.02, -0.98, 0.98, 1.02)] == [0, 1, 1, 0]
    assert gap.score("20.57") == 1


@pytest.mark.parametrize(
    ("tolerance", "cause"),
    [
        ("0.02", "with the sign"),
        ('"-1 %"', "with the sign"),
        ('"80 %"', "50 %"),
        ("true", "with the sign"),
        ('{ I = "1 %" }', "does not ask for 'I'"),
        ('{ P = "1 m" }', '"0.5 W"'),
        ("{ P = -1 }", '"0.5 W"'),
        ("{ P = [] }", "number"),
    ],
)
def test_a_bad_tolerance_is_refused_at_its_line(recipe_file, tolerance, cause):
    with pytest.raises(DeriveError, match=cause) as refusal:
        load_recipe(recipe_file(f"{OHM}tolerance = {tolerance}"))
    assert refusal.value.place.line == 4


@pytest.mark.parametrize(("unit", "step", "near", "far"), [("degC", "K", 0.15, 0.3), ("m", "m", 0.0009, 0.002)])
def test_an_answer_of_zero_has_a_tolerance(recipe_file, tmp_path, unit, step, near, far):
    (tmp_path / "d.py").write_text(DIFFERENCE.format(unit=unit, step=step, symbol="x"), "utf-8")
    gap = only_gap(recipe_file('[[problem]]\nid = "d.py"'))
    assert gap.choices[0].value == 0
    assert [gap.score(typed) for typed in (-far, -near, 0, near, far)] == [0, 1, 1, 1, 0]


def test_a_slip_inside_a_wide_tolerance_is_left_out(recipe_file):
    narrow, wide = (only_gap(recipe_file(f'tolerance = "{n} %"\n[[problem]]\nid = "cable-in-air"')) for n in (1, 30))
    right, *slips = wide.choices
    assert any(abs(slip.value - right.value) < right.tolerance for slip in narrow.choices[1:])
    assert all(abs(slip.value - right.value) > slip.tolerance + right.tolerance for slip in slips)


@pytest.mark.parametrize(("symbol", "written"), [("x_čvor", r"x_{\text{čvor}}"), ("x_улα", r"x_{\text{ул$\alpha$}}")])
def test_a_subscript_holds_no_command_that_only_tex_has(recipe_file, tmp_path, symbol, written):
    (tmp_path / "d.py").write_text(DIFFERENCE.format(unit="m", step="m", symbol=symbol), "utf-8")
    _, (question,) = exported(load_recipe(recipe_file('[[problem]]\nid = "d.py"')), tmp_path)
    assert formulas(question.text)[-1] == written


def test_marks_are_the_least_whole_multiple_of_the_points():
    assert whole_marks([Decimal("2.5"), Decimal(3), None], [{2}, {3}, {1}]) == [10, 12, 4]
    assert whole_marks([Decimal("0.333333333"), Decimal(1)], [{2}, {1}]) == [3333, 10_000]


@settings(derandomize=True)
@given(st.lists(st.tuples(st.integers(1, 40), st.integers(1, 6)), min_size=1))
def test_problems_keep_their_ratio_and_gaps_weigh_the_same(problems):
    marks = whole_marks([Decimal(quarters) / 4 for quarters, _ in problems], [{gaps} for _, gaps in problems])
    assert len({Fraction(mark, quarters) for mark, (quarters, _) in zip(marks, problems, strict=True)}) == 1
    assert all(mark % gaps == 0 for mark, (_, gaps) in zip(marks, problems, strict=True))


def test_gaps_that_cannot_weigh_the_same_still_add_up_to_the_mark(recipe_file, own_problem, tmp_path):
    """Moodle's highest mark leaves ten marks to a point, and so three for two gaps."""
    own_problem("two.py", "two", more="p.ask(I)")
    recipe = recipe_file('[[problem]]\nid = "ohm.py"\npoints = 1000\n[[problem]]\nid = "two.py"\npoints = 0.3\n')
    _, questions = exported(load_recipe(recipe, "en"), tmp_path)
    assert [[gap.weight for gap in each.gaps] for each in questions] == [[10_000], [1, 2]]


def test_the_users_text_stays_text(recipe_file, tmp_path):
    recipe = recipe_file(f"title = '{AWKWARD}'\n{OHM}")
    words = r"]]> <b>&amp; {{1:NUMERICAL:=5}} {{#1}} ~ \(x\) \[y\] @@PLUGINFILE@@/a"
    problem = tmp_path / "ohm.py"
    problem.write_text(problem.read_text("utf-8").replace('"power"', repr(words + "\x0b\uffff")), "utf-8")
    _, (question,) = exported(load_recipe(recipe, "en"), tmp_path)
    assert question.category == ["$course$", "top", f"{AWKWARD} (рецепт 1)", "1. Ohm's law"]
    assert len(question.gaps) == 1
    assert words.replace("{{", "{").replace("}}", "}") in shown(question.text)
    assert "x" not in formulas(question.text)


@settings(derandomize=True)
@given(st.lists(st.sampled_from([*AWKWARD.split(), *"\\{}#~$&;@(["])).map("".join))
def test_a_hint_comes_back_as_it_was_written(hint):
    right, slip = Band(Decimal("1e-9"), Decimal("1e-11")), Band(Decimal(-2), Decimal("0.02"))
    text, (gap,) = take_gaps(inert(hint) + moodle_xml.gap(2, right, [(slip, inert(hint))] * 2))
    assert shown(text) == hint + "{#1}"
    assert [shown(choice.feedback) for choice in gap.choices] == ["", hint, hint]
    assert not re.search(r"\\[(\[]|\$\$", text + gap.matched(-2).feedback)
    assert gap.score("1e-9") == 1
