"""The options of a multiple choice, as the paper and the solution print them."""

from collections.abc import Iterator, Mapping
from typing import Literal

from derive.exam.variants.choices import LETTERS, Choices
from derive.sheet.arithmetic.numbers import number
from derive.sheet.document import Block, Maths, Paragraph, Prose, Strong, Table
from derive.sheet.problem_sheet import ProblemSheet
from derive.solver.solution import Solution


def options(sheet: ProblemSheet, solution: Solution, choices: Mapping[str, Choices]) -> Iterator[Block]:
    """The instruction and the table of options, with a row for each result and a column for each letter."""
    if not choices:
        return
    rows: list[tuple[Prose, ...]] = []
    for name, each in choices.items():
        result = solution.problem[name]
        label = (
            Maths(sheet.formulas(result)),
            f"\N{NO-BREAK SPACE}[{result.unit.printed}]" if result.unit.text else "",
        )
        cells = zip(LETTERS, each.options, strict=False)
        rows.append(
            (
                (label,),
                *(((Strong(letter), "\N{NO-BREAK SPACE}" * 2, Maths(number(value))),) for letter, value in cells),
            )
        )
    yield Paragraph(sheet.wording.voice.say("choice.instruction"), leads=True)
    align: list[Literal["left"]] = ["left"] * len(rows[0])
    yield Table((), tuple(rows), tuple(align))


def right_options(sheet: ProblemSheet, solution: Solution, choices: Mapping[str, Choices]) -> Iterator[Block]:
    voice = sheet.wording.voice
    letters: list[Prose] = [
        ((Strong(each.letter), "\N{NO-BREAK SPACE}(", Maths(sheet.formulas(solution.problem[name])), ")"),)
        for name, each in choices.items()
    ]
    if letters:
        yield Paragraph(voice.say("choice.right", letters=voice.listed(letters)))
