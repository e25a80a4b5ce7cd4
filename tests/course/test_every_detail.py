"""Every bundled problem's substeps hold, and its solution reads at each level of detail."""

import pytest
from course_checks import IDS

from derive import load_problem
from derive.sheet.document import Cite, Equation, Paragraph
from derive.sheet.problem_sheet import problem_sheet
from derive.sheet.solution.outline import Outline
from derive.sheet.solution.substeps import openings_of, substeps_hold
from derive.sheet.voice import Voice
from derive.solver.detail import Detail
from derive.solver.solve import solve

VOICE = Voice(("sr", "en"))
pytestmark = pytest.mark.parametrize("problem_id", [pytest.param(i, marks=pytest.mark.xdist_group(i)) for i in IDS])


def test_substeps_hold(problem_id):
    """The sheet keeps a step closed if its substeps fail, so a wrong rule would otherwise go unseen."""
    solution = solve(load_problem(problem_id))
    rules = Outline(solution.derivation, Detail.FULL).full_rules
    assert not [step.sides for step in rules if not substeps_hold(openings_of([step], rules), solution)]


def test_each_detail_cites_only_lines_above(problem_id):
    solution, counts = solve(load_problem(problem_id)), []
    for detail in Detail:
        blocks = problem_sheet(solution, VOICE, 1, None, detail).worked(solution, with_figures=False)
        tags = []
        for block in blocks:
            unfolded = block.working.blocks() if isinstance(block, Equation) and block.working else ()
            seen = [*tags, block.tag] if unfolded else list(tags)  # a marker's row holds a law and what follows
            for each in (*unfolded, block):
                if isinstance(each, Paragraph):
                    assert all(cite.tag in seen for line in each.prose for cite in line if isinstance(cite, Cite))
                seen += [each.tag] if isinstance(each, Equation) else []
            tags += [block.tag] if isinstance(block, Equation) and block.tag else []
        assert tags == [f"1.{number + 1}" for number in range(len(tags))]
        counts.append(len(tags))
    assert counts == sorted(counts)
