"""What a reader finds on unfolding a line: the working that the sheet left out."""

import itertools
from collections.abc import Iterator, Sequence
from string import ascii_lowercase

from derive.sheet.document import Block, Equation, Paragraph
from derive.sheet.solution.lead_ins import LeadIns
from derive.sheet.solution.outline import Outline
from derive.sheet.solution.substeps import chain, closing_of, openings_of, substep_blocks, substeps_hold
from derive.sheet.wording import Wording
from derive.solver.solution import Solution
from derive.solver.steps import Step


def left_out(
    run: Sequence[Step], is_opened: bool, outline: Outline, lines: dict[Step, int], wording: Wording, solution: Solution
) -> list[Block]:
    """The folded steps that lead to the run, lettered; then the run's own substeps, unless the sheet prints them."""
    folded = list(dict.fromkeys(each for step in run for each in outline.folded_into(step)))
    letters = ("".join(each) for count in (1, 2) for each in itertools.product(ascii_lowercase, repeat=count))
    lettered = dict(zip(folded, letters, strict=False))
    lead_ins = LeadIns(wording, outline, lines, lettered)

    def led(steps: Sequence[Step], previous: Step | None) -> Iterator[Block]:
        opened = openings_of(steps, outline.full_rules)
        opened = opened if substeps_hold(opened, solution) else []
        yield from substep_blocks(opened, lead_ins, wording.formulas)
        source = steps[0].source
        if closing := closing_of(opened, lead_ins):
            yield closing
        elif source and source.words:
            yield Paragraph(lead_ins.authors(steps[0], lambda _: None), leads=True)
        elif lead := lead_ins.lead(steps, outline.full_rules, previous):
            yield Paragraph(lead, leads=True)

    def in_runs(steps: Sequence[Step]) -> list[list[Step]]:
        return [list(group) for _, group in itertools.groupby(steps, lambda step: outline.full_rules[step].company())]

    def lines_of(steps: Sequence[Step]) -> Iterator[Block]:
        for step in steps:
            yield Equation(chain(step.sides, wording.formulas, step.relation), lettered.get(step, ""))

    blocks: list[Block] = []
    previous = None
    for steps in in_runs(folded):
        blocks += [*led(steps, previous), *lines_of(steps)]
        previous = steps[-1]
    runs = [] if is_opened else in_runs(run)
    for steps in runs:
        own = list(led(steps, previous))
        if any(isinstance(each, Equation) for each in own) or (outline.folded_into(steps[0]) and not steps[0].source):
            # A single run leads into the printed line below. Each run of a shared row ends with a copy of its own line.
            blocks += [*own, *lines_of(steps if len(runs) > 1 else ())]
            previous = None
    return blocks
