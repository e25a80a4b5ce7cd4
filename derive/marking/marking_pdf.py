"""`marking.pdf`: problem by problem, the scheme and then a block for each student."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing
from decimal import Decimal
from pathlib import Path

from derive.exam.output.final_expressions import final_expressions
from derive.exam.output.papers import document, sheets, texts, title_of
from derive.exam.output.parallel import run_jobs
from derive.exam.output.print_file import write_print_file
from derive.exam.recipe import Recipe
from derive.exam.recipe.tasks import Task
from derive.exam.variants import Variant
from derive.marking.margins import Gaps
from derive.marking.scheme import SchemeLine, scheme_of
from derive.marking.student_blocks import StudentBlocks
from derive.model.quantities import Quantity
from derive.model.script import Equation
from derive.render import output
from derive.render.typst.engine import forget_layouts
from derive.sheet.arithmetic.numbers import number
from derive.sheet.document import Block, Document, Heading, Maths, Paragraph, Prose, Table
from derive.sheet.problem_sheet import ProblemSheet
from derive.sheet.solution.substeps import chain
from derive.sheet.voice import capitalised, joined
from derive.solver.solution import Solution
from derive.solver.steps import Derivation

NAME = "marking.pdf"
_BLOCKS_IN_A_PART = 125
"""Typst holds a whole document in memory, and typesets it on one core."""
_FEW_STUDENTS = 10

GapsIn = Callable[[int, Sequence[Variant]], list[Gaps]]
"""Gives the gaps of one problem for some variants."""


def write_marking_pdf(recipe: Recipe, variants: Sequence[Variant], gaps: GapsIn, engine: str, folder: Path) -> None:
    jobs = (
        output.typesetter(each, engine, recipe.voice.overrides) for each in marking_documents(recipe, variants, gaps)
    )
    is_large = engine == "typst" and len(variants) > _BLOCKS_IN_A_PART
    parts = []
    with closing(run_jobs(map(_then_forgotten, jobs) if is_large else jobs)) as typeset:
        for index, pdf in enumerate(typeset):
            parts.append(folder / f"marking-{index}.pdf")
            parts[-1].write_bytes(pdf)
    if len(parts) == 1:
        parts[0].rename(folder / NAME)
        return
    write_print_file(parts, folder / NAME)
    for part in parts:
        part.unlink()


def _then_forgotten(typeset: Callable[[], bytes]) -> Callable[[], bytes]:
    """Typst would keep the layouts of the last ten parts, which share almost nothing."""

    def job() -> bytes:
        pdf = typeset()
        forget_layouts()
        return pdf

    return job


def marking_documents(recipe: Recipe, variants: Sequence[Variant], gaps: GapsIn) -> Iterator[Document]:
    """One for a few students. For a class, each problem starts a new leaf, so that several markers can share it."""
    voice = recipe.voice
    title = voice.say("marking.title", title=title_of(recipe))
    legend = [Paragraph(voice.say("marking.legend"))] * any(task.with_numbers for task in recipe.tasks)
    blocks: list[Block] = [*document(recipe, title, [*legend]).blocks]
    for index, task in enumerate(recipe.tasks):
        firsts = {each.solutions[index].derivation: each for each in reversed(variants)}
        own_sheets = {derivation: sheets(recipe, each)[index] for derivation, each in firsts.items()}
        blocks += _schemes(task, own_sheets, {each: variant.solutions[index] for each, variant in firsts.items()})
        has_blocks = task.with_numbers and any(derivation.problem.results for derivation in firsts)
        makers = {each: StudentBlocks(task, each, sheet) for each, sheet in own_sheets.items() if has_blocks}
        for start in range(0, len(variants) if makers else 1, _BLOCKS_IN_A_PART):
            some = variants[start : start + _BLOCKS_IN_A_PART]
            for variant, own in zip(some, gaps(index, some), strict=True) if makers else ():
                blocks.append(makers[variant.solutions[index].derivation].block(variant, index, own))
            if len(variants) > _FEW_STUDENTS:
                footer = f"{index + 1}. {voice.texts(task.problem.title)[0] or task.problem.id}"
                yield Document(texts(title)[0], voice.languages, tuple(blocks), footer)
                blocks = []
    if blocks:
        yield Document(texts(title)[0], voice.languages, tuple(blocks))


def _schemes(
    task: Task, own_sheets: Mapping[Derivation, ProblemSheet], solutions: Mapping[Derivation, Solution]
) -> Iterator[Block]:
    """One for each turn that was dealt."""
    yield next(iter(own_sheets.values())).heading(task.points)
    questions = {derivation.problem: derivation for derivation in own_sheets}
    for problem in sorted(questions, key=lambda each: _turn_number(task, each.turned_from)):
        sheet = own_sheets[questions[problem]]
        if problem.turned_from:
            find, given = (Maths(sheet.formulas(q)) for q in (problem.turned_from[1].find, problem.turned_from[1].set))
            yield Heading(sheet.wording.voice.say("marking.turn", find=find, given=given), level=3)
        yield from _scheme(task, sheet, solutions[questions[problem]])


def _turn_number(task: Task, turned_from: tuple[object, object] | None) -> int:
    return next((index for index, turn in enumerate(task.turns) if turned_from and turn == turned_from[1]), 0)


def _scheme(task: Task, sheet: ProblemSheet, solution: Solution) -> Iterator[Block]:
    voice = sheet.wording.voice
    parts = list(scheme_of(task, solution.derivation))
    if not any(lines for _, lines in parts):
        yield Paragraph(voice.say("marking.in_words"))
        return
    rows: list[tuple[Prose, ...]] = []
    for part, lines in parts:
        cells = [(_what(line, sheet), _written(line, sheet), _points(line.points)) for line in lines]
        cells = cells or [(voice.say("marking.role.words"), (), _points(Decimal(f"{float(part.points):.2f}")))]
        label = [((f"({part.letter})",),)] * bool(part.letter)
        rows += [(joined([*label, what]), *others) for what, *others in cells]
    header = tuple(voice.say(f"marking.column.{key}") for key in ("what", "expected", "points"))
    yield Table(header, tuple(rows), ("left", "left", "right"))
    if not task.with_numbers and (expressions := final_expressions(sheet, solution)):
        yield Paragraph(voice.say("marking.expressions"), leads=True)
        yield from expressions


def _what(line: SchemeLine, sheet: ProblemSheet) -> Prose:
    wording, subject = sheet.wording, line.subject
    named = subject if isinstance(subject, Quantity) else subject.subject if line.role == "formula" else None
    if named is None or not named.words:
        return wording.voice.say(f"marking.role.{line.role}")
    name = wording.prose(named.words, named.place)
    said = wording.voice.say("marking.role.named_result", name=name) if line.role == "result" else name
    return tuple(map(capitalised, said))


def _written(line: SchemeLine, sheet: ProblemSheet) -> Prose:
    if isinstance(step := line.subject, Quantity):
        return (sheet.wording.symbol_of(step),)
    sides = (
        (step.source.left, step.source.right) if isinstance(step.source, Equation) else (step.sides[0], step.formula)
    )
    return ((Maths(chain(sides, sheet.formulas, step.relation)),),)


def _points(points: Decimal) -> Prose:
    return ((Maths(number(points.normalize() + 0)),),)
