"""Each citation against the mathematics of the printed lines. Neither a golden file nor a step's record is read.

A line follows from others if, at the solution, its gradient in the unknowns is a combination of theirs.
"""

import re
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import pytest
import sympy
from formula_reader import latex_marks, sides_of
from golden_exam import SHEET, folded_html, solutions, value_of, values_on
from sympy.core.function import AppliedUndef

from derive.render import output
from derive.render.latex import maths as latex_maths
from derive.render.text.writer import plain_line
from derive.sheet.document import Equation, Paragraph

X = sympy.Symbol("x")
CITATION = re.compile(r"\((\d+)\.(\d+)\)(?:–\(\d+\.(\d+)\))?")
BEFORE_THE_RECEIVER = re.compile(r" (?:into|у) (?:[^\W\d]+ )?(?=\()|(?<=\),) equation (?=\()")

pytestmark = pytest.mark.xdist_group("golden")
each_language = pytest.mark.parametrize("lang", ["en", "sr"])


@dataclass
class Passage:
    sentence: str
    lines: list = field(default_factory=list)


def tags_in(text):
    return [
        f"{problem}.{line}"
        for problem, first, last in CITATION.findall(text)
        for line in range(int(first), int(last or first) + 1)
    ]


def read(lang):
    """The sentences that cite, each with the lines under it, and every line by its tag."""
    passages, tagged = [], {}
    for block in solutions(lang).blocks:
        if isinstance(block, Paragraph):
            passages.append(Passage(plain_line(block.prose[0], comma=True)))
            assert set(tags_in(passages[-1].sentence)) <= set(tagged), passages[-1].sentence
        elif isinstance(block, Equation):
            passages[-1].lines.append(sides_of(latex_marks(latex_maths.maths(block.node, False)), ["ϑ"]))
            tagged[block.tag] = passages[-1].lines[-1]
    return [each for each in passages if tags_in(each.sentence)], {tag: each for tag, each in tagged.items() if tag}


def equalities(sides):
    """Each as its left side less its right. The numbers that follow a formula say nothing new."""
    formulas = [side for side in sides[2:] if any(each.name[0] != "[" for each in side.free_symbols)]
    return [left - right for left, right in pairwise([*sides[:2], *formulas])]


def slope(expression):
    return expression.diff(X).replace(sympy.Derivative, lambda call, _: sympy.Function(call.name + "′")(X))


def follows(claim, premises, values, givens):
    """A premise about a whole function holds at every point that is named."""
    points = {call.args[0] for each in (claim, *premises) for call in each.atoms(AppliedUndef)} | {X}
    rows = [claim, *{each.xreplace({X: point}) for each in premises for point in points}]
    atoms = {atom for row in rows for atom in row.atoms(sympy.Symbol, AppliedUndef)}
    unknowns = [each for each in atoms if each.name not in (*givens, "x") and each.name[0] != "["]
    sizes = [abs(value_of(each, values)) or 1 for each in unknowns]
    gradients = np.array([[value_of(row.diff(each), values) for each in unknowns] for row in rows]) * sizes
    wanted, *known = (row / (np.linalg.norm(row) or 1) for row in gradients)
    if not known or not wanted.any():
        return False
    basis = np.transpose(known)
    return np.linalg.norm(basis @ np.linalg.lstsq(basis, wanted)[0] - wanted) < 1e-6


def all_follow(lines, cited, values, givens):
    """A line may open with an author's own equation, as in ϑ_m = ϑ(L/2) = …, or be the integral of a cited one."""
    premises = [each for sides in cited for each in equalities(sides)]
    for sides in lines:
        claims = equalities(sides)[:2]
        if not any(follows(each, premises, values, givens) for claim in claims for each in (claim, slope(claim))):
            return False
        premises += claims
    return True


def problem_of(tags, tagged):
    (number,) = {tag.partition(".")[0] for tag in tags}
    lines = [sides for tag, sides in tagged.items() if tag.startswith(f"{number}.")]
    return values_on(int(number), lines), SHEET[int(number) - 1][1]


@each_language
def test_a_step_follows_from_the_lines_it_cites_and_needs_each(lang):
    passages, tagged = read(lang)
    steps = [each for each in passages if each.lines]
    assert len(steps) >= 6
    for step in steps:
        tags = set(tags_in(step.sentence))
        problem = problem_of(tags, tagged)
        assert all_follow(step.lines, [tagged[tag] for tag in tags], *problem), step
        for spared in tags:
            assert not all_follow(step.lines, [tagged[tag] for tag in tags - {spared}], *problem), (spared, step)


@each_language
def test_what_is_put_in_stands_in_the_receiving_line_and_is_gone_after(lang):
    def names(*lines):
        return {atom.name for sides in lines for side in sides for atom in side.atoms(sympy.Symbol, AppliedUndef)}

    passages, tagged = read(lang)
    parted = [(each, BEFORE_THE_RECEIVER.split(each.sentence)) for each in passages]
    substitutions = [(each, *map(tags_in, parts)) for each, parts in parted if len(parts) == 2 and tags_in(parts[0])]
    assert len(substitutions) >= 2, "substitutions are worded anew: teach BEFORE_THE_RECEIVER the words"
    for step, put_in, receivers in substitutions:
        for subject, *_ in map(tagged.get, put_in):
            assert subject.name in names(*map(tagged.get, receivers)) - names(*step.lines), step


@each_language
def test_an_authors_citation_of_a_function_is_its_final_form(lang):
    passages, tagged = read(lang)
    (note,) = (each for each in passages if re.search("parabola|парабола", each.sentence))
    ((left, *_, right),) = map(tagged.get, tags_in(note.sentence))
    assert str(left) == "ϑ(x)"
    assert {each.name for each in right.free_symbols} == {"x", *SHEET[1][1]}


def test_every_writer_prints_the_same_citations():
    document = solutions("sr")
    expected = CITATION.findall(output.text(document))
    typst = re.sub(r'#equation\("([\d.]+)"', r"(\1)", output.typst(document).text)
    moodle = "".join(output.moodle_fragments(document, lambda name, _: name))
    for source in (typst, output.latex(document).text, folded_html(document), moodle):
        assert CITATION.findall(source) == expected
