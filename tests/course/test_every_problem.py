"""Every bundled problem goes through its whole life here. A new one joins by being added."""

import re
import tomllib
from functools import lru_cache
from pathlib import Path

import pytest
from calculator import check_lines
from course_checks import IDS, attempts, variants
from page_checks import missing_glyphs, overflows
from sheet_checks import faults

from derive import load_problem
from derive.model.dimensions import common_dimension
from derive.model.script import Equation as Declared
from derive.model.units.amounts import parse_amount
from derive.render import output
from derive.render.latex.engine import run_tex
from derive.render.templating import Templates
from derive.sheet.document import Cite, Document, Equation, Figure, Paragraph
from derive.sheet.problem_sheet import problem_sheet, solution_document
from derive.sheet.voice import Voice
from derive.sheet.wording import PLACEHOLDER
from derive.solver.detail import Detail
from derive.solver.report import report
from derive.solver.solve import derivation_of, solve
from derive.solver.steps import Kind
from derive.solver.verification import verify

KNOWN = tomllib.loads(Path(__file__).with_name("known_answers.toml").read_text(encoding="utf-8"))
CYRILLIC = re.compile("[Ѐ-ӿ]")
ENGLISH, BOTH = Voice(("en",)), Voice(("sr", "en"))

pytestmark = pytest.mark.parametrize("problem_id", [pytest.param(i, marks=pytest.mark.xdist_group(i)) for i in IDS])


def turned_solutions(problem):
    """Each listed turn, set with a variant's own result, beside that variant."""
    for turn, variant in zip(problem.turns, variants(problem, len(problem.turns)), strict=True):
        values = {name: amount for name, amount in variant.amounts.items() if name != turn.find.name}
        yield turn, variant, solve(problem, values | {turn.set.name: f"{variant[turn.set.name]:.12g}"}, turn.find.name)


@lru_cache(maxsize=4)
def whole_sheet(problem):
    """Without numbers if it is symbolic, then with them, then turned."""
    solutions = [(solve(problem), False)] + [(solve(problem), True)] * problem.symbolic
    solutions += [(solution, True) for _, _, solution in list(turned_solutions(problem))[:1]]
    blocks = []
    for position, (solution, with_numbers) in enumerate(solutions, 1):
        sheet = problem_sheet(solution, BOTH, position, with_numbers)
        blocks += [sheet.heading(2), *sheet.statement(solution), *sheet.worked(solution)]
    return Document(problem.id, BOTH.languages, tuple(blocks))


def test_gives_the_known_answers(problem_id):
    problem = load_problem(problem_id)
    assert problem.id == problem_id
    if not problem.equations:
        assert problem_id not in KNOWN
        return
    known, found = KNOWN[problem_id], report(solve(problem))
    assert (problem.topic, problem.symbolic) == (known["topic"], known.get("symbolic", False))
    amounts = {name: parse_amount(text) for name, text in known["given"].items()}
    assert found["given"] == {name: {"value": float(a.number), "unit": a.unit.text} for name, a in amounts.items()}
    for name, (value, unit) in known["answers"].items():
        assert found["answers"][name] == {"value": pytest.approx(value, rel=1e-5), "unit": unit}, name


def test_dimensions_agree_and_steps_verify(problem_id):
    problem = load_problem(problem_id)
    derivation = derivation_of(problem)
    for equation in problem.equations:
        common_dimension([equation.left, equation.right])
    verify(derivation)
    assert len(derivation.samples) > 1
    assert {step.source for step in derivation.steps if isinstance(step.source, Declared)} >= set(problem.equations)


def test_variants_are_physical_and_differ(problem_id):
    problem = load_problem(problem_id)
    if not problem.equations:
        assert not problem.givens
        return
    drawn = [solution for solution in attempts(problem, 40) if solution]
    assert len(drawn) >= 12, "the ranges give too few exams that are worth setting"
    assert len({tuple(f"{each[result.name]:.3g}" for result in problem.results) for each in drawn}) >= 0.6 * len(drawn)


def test_turns_recover_the_hidden_given(problem_id):
    for turn, variant, solution in turned_solutions(load_problem(problem_id)):
        numeric = any(step.kind is Kind.NUMERIC_FUNCTION for step in solution.derivation.steps)
        name = turn.find.name
        assert solution[name] == pytest.approx(variant[name], rel=1e-3 if numeric else 1e-6, abs=1e-7), turn
        statement = output.text(Document("", ("en",), tuple(problem_sheet(solution, ENGLISH).statement(solution))))
        symbol = output.text(Document("", ("en",), (Equation(problem_sheet(solution, ENGLISH).formulas(turn.find)),)))
        assert not re.search(
            rf"(?<![\w′]){re.escape(symbol.strip())} = [−\d]+(?![\d.]* ?[·/(a-zα-ω]\w* [+−=])", statement
        )


def test_printed_lines_obey_the_calculator_rule(problem_id):
    problem = load_problem(problem_id)
    solutions = [solve(problem), *variants(problem, 6), *(solution for _, _, solution in turned_solutions(problem))]
    for solution in solutions:
        count, broken = check_lines(problem_sheet(solution, ENGLISH, 1, True).worked(solution, False), problem)
        assert not broken
        is_all_numeric = any(step.kind is Kind.NUMERIC_FUNCTION for step in solution.derivation.steps)
        assert count or is_all_numeric or not problem.equations


def test_both_languages_are_complete(problem_id):
    problem = load_problem(problem_id)
    declared = [*problem.script, *problem.paragraphs, *problem.requirements, *problem.quantities.values()]
    for words in filter(None, [problem.title, problem.question, *(each.words for each in declared)]):
        assert words.sr and words.en and not CYRILLIC.search(words.en), words
        assert CYRILLIC.search(words.sr) or words.sr == words.en, words
        assert not re.search("[A-Za-z][Ѐ-ӿ]|[Ѐ-ӿ][A-Za-z]", words.sr), words
        serbian, english = ({found["name"] for found in PLACEHOLDER.finditer(text)} for text in (words.sr, words.en))
        assert serbian - {None} == english - {None}, words
    assert all(quantity.words for quantity in [*map(problem.__getitem__, problem.givens), *problem.results])
    assert not CYRILLIC.search(output.text(solution_document(solve(problem), Voice(("sr-Latn",)))))


def test_the_sheet_is_well_formed(problem_id):
    document = whole_sheet(load_problem(problem_id))
    tags = []
    for block in document.blocks:
        if isinstance(block, Equation) and block.tag:
            tags.append(block.tag)
        elif isinstance(block, Paragraph):
            assert len(block.prose) == 2
            assert all(cite.tag in tags for line in block.prose for cite in line if isinstance(cite, Cite))
        elif isinstance(block, Figure):
            assert block.caption
    assert len(tags) == len(set(tags))
    assert not re.findall(r"\b(?:nan|zoo|None|Dummy)\b|log\(|~\d|\d[.,]\d{15}|[+−] −|\(\)", output.text(document))


def test_no_sheet_has_a_fault_of_form(problem_id):
    problem = load_problem(problem_id)
    sheets = [(solve(problem), False, detail) for detail in Detail]
    numbered = [*variants(problem, 2), *(solution for _, _, solution in turned_solutions(problem))]
    for solution, with_numbers, detail in (*sheets, *((each, True, Detail.NORMAL) for each in numbered)):
        sheet = problem_sheet(solution, ENGLISH, 1, with_numbers, detail)
        assert not faults(sheet.statement(solution, False), sheet.worked(solution, False), solution), solution.amounts


def test_typst_sets_it_cleanly(problem_id):
    pdf = output.pdf(whole_sheet(load_problem(problem_id)))
    assert not overflows(pdf)
    assert not missing_glyphs(pdf)


@pytest.mark.needs_tex
def test_latex_sets_it_cleanly(problem_id):
    run = run_tex(output.latex(whole_sheet(load_problem(problem_id))), Templates("latex", None))
    assert not run.overfull_boxes
    assert "Missing character" not in run.log
