"""The answer key: a document to mark from, and a table for a spreadsheet."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from derive.exam.output.final_expressions import final_expressions
from derive.exam.output.papers import document, sheets, title_of
from derive.exam.output.spreadsheet import csv_bytes
from derive.exam.recipe import Recipe
from derive.exam.variants import Variant
from derive.exam.variants.choices import Choices
from derive.exam.variants.sampling import Seed
from derive.model.functions import Function
from derive.model.parts import parts_of
from derive.model.phasors import numbers_of
from derive.model.quantities import Quantity, in_order
from derive.render.text import maths as text_maths
from derive.sheet.arithmetic.numbers import number, rounded, usual_places
from derive.sheet.document import Block, Document, Maths, Paragraph, Prose, Strong, Table
from derive.sheet.maths import notation as n
from derive.sheet.problem_sheet import ProblemSheet
from derive.sheet.voice import capitalised, joined
from derive.solver.solution import Solution

STUDENTS_IN_A_PART = 250
"""Typst holds a whole table in memory, so a longer key is typeset in parts."""
_RESULTS_IN_A_TABLE = 6
_DIGITS_IN_THE_SPREADSHEET = 7


def has_one_part(variants: Sequence[Variant]) -> bool:
    return len(variants) <= STUDENTS_IN_A_PART


def key_documents(recipe: Recipe, variants: Sequence[Variant], seed: Seed | None) -> Iterator[Document]:
    """The key in parts, each of which is the whole key for its own students."""
    voice = recipe.voice
    title = voice.say("key.title", title=title_of(recipe))
    notes = [] if variants[0].student is None else [Paragraph(voice.say("key.legend", seed=str(seed)))]
    for start in range(0, len(variants), STUDENTS_IN_A_PART):
        part = variants[start : start + STUDENTS_IN_A_PART]
        blocks = [block for index in range(len(recipe.tasks)) for block in _problem(recipe, part, index)]
        footer = f"{part[0].id} – {part[-1].id}" if len(part) < len(variants) else ""
        yield document(recipe, title, [*notes, *blocks], footer=footer)


def key_csv(recipe: Recipe, variants: Sequence[Variant]) -> bytes:
    return csv_bytes(_key_rows(recipe, variants), recipe.voice.decimal_comma)


def answers_csv(recipe: Recipe, variants: Sequence[Variant]) -> bytes:
    """The key's table with its results left empty, for the students' answers."""
    header, *rows = _key_rows(recipe, variants)
    return csv_bytes([header, *([*row[:2], *[None] * len(row[2:])] for row in rows)], recipe.voice.decimal_comma)


def _key_rows(recipe: Recipe, variants: Sequence[Variant]) -> list[list[str | float | None]]:
    """A row for each student and a column for each result. A result that a student is given stays empty."""
    comma = recipe.voice.decimal_comma
    header: list[str | float | None] = [recipe.voice.said(key)[0] for key in ("key.id", "key.name")]
    rows: list[list[str | float | None]] = [
        [each.student.id, each.student.name] if each.student else [each.id, ""] for each in variants
    ]
    for index, (task, sheet) in enumerate(zip(recipe.tasks, sheets(recipe, variants[0]), strict=True)):
        solutions, label = [variant.solutions[index] for variant in variants], f"{index + 1}. {task.problem.id}"
        if task.with_numbers:
            results = _results(solutions)
            header += [f"{label}: {each.name}{_in_brackets(each.unit.text)}" for each in results]
            for row, solution in zip(rows, solutions, strict=True):
                row += [_reading(solution, result) for result in results]
        elif expressions := final_expressions(sheet, solutions[0]):
            header.append(label)
            written = " | ".join(text_maths.maths(each.node, comma) for each in expressions)
            for row in rows:
                row.append(written)
    return [header, *rows]


def _problem(recipe: Recipe, variants: Sequence[Variant], index: int) -> Iterator[Block]:
    task, voice = recipe.tasks[index], recipe.voice
    sheet, solutions = sheets(recipe, variants[0])[index], [variant.solutions[index] for variant in variants]
    results = _results(solutions)
    parts = {each: part for part in parts_of(solutions[0].problem, task.points) for each in numbers_of(part.asked)}
    labels = {result: f"{part.label}\N{NO-BREAK SPACE}" for result, part in parts.items()}
    choices = [variant.choices_in(index) for variant in variants]
    yield sheet.heading(task.points)
    if with_points := [each for each in parts_of(solutions[0].problem, task.points) if each.points]:
        said = (joined([((each.label,),), voice.counted("heading.points", each.points or 0)]) for each in with_points)
        yield Paragraph(joined(list(said), "; "), leads=True)
    if not task.with_numbers and (expressions := final_expressions(sheet, solutions[0])):
        yield Paragraph(voice.say("key.expressions"), leads=True)
        yield from expressions
    elif not task.with_numbers or not results:
        yield Paragraph(voice.say("key.see_solution"))
    elif variants[0].student is None:
        yield _named_results(sheet, solutions[0], labels, choices[0])
    else:
        for start in range(0, len(results), _RESULTS_IN_A_TABLE):
            some = {each: labels.get(each, "") for each in results[start : start + _RESULTS_IN_A_TABLE]}
            yield _students_results(sheet, variants, solutions, some, choices)
    functions = [each for each in solutions[0].problem.asked if isinstance(each, Function)]
    if task.with_numbers and functions and results:
        symbols: list[Prose] = [((Maths(sheet.formulas(each(each.coordinate))),),) for each in functions]
        yield Paragraph(voice.say("key.functions", what=voice.listed(symbols)))


def _named_results(
    sheet: ProblemSheet, solution: Solution, labels: Mapping[Quantity, str], choices: Mapping[str, Choices]
) -> Table:
    voice = sheet.wording.voice
    rows: list[tuple[Prose, Prose]] = []
    for result, answer in sheet.answers(solution):
        name = tuple(map(capitalised, sheet.wording.prose(result.words, result.place))) if result.words else ()
        if result in labels:
            name = tuple((labels[result], *line) for line in name or ((),))
        letter = [Strong(_letter(result, choices))] if result.name in choices else []
        rows.append((name, ((*letter, Maths(n.Boxed(answer) if result in solution.problem.asked else answer)),)))
    return Table((voice.say("key.quantity"), voice.say("key.result")), tuple(rows), ("left", "center"))


def _letter(result: Quantity, choices: Mapping[str, Choices]) -> str:
    return f"{choices[result.name].letter}:\N{NO-BREAK SPACE}" if result.name in choices else ""


def _students_results(
    sheet: ProblemSheet,
    variants: Sequence[Variant],
    solutions: Sequence[Solution],
    results: Mapping[Quantity, str],
    choices: Sequence[Mapping[str, Choices]],
) -> Table:
    """A table with a row for each student. `results` maps each column's result to the label of its part."""
    voice = sheet.wording.voice
    students = [variant.student for variant in variants if variant.student]
    labels = {"key.id" if students[0].is_listed else "key.variant": [student.id for student in students]}
    if any(student.name not in ("", student.id) for student in students):
        labels["key.name"] = [student.name for student in students]
    symbols: list[Prose] = [
        ((part, Maths(sheet.formulas(each)), _in_brackets(each.unit.printed))[not part :],)
        for each, part in results.items()
    ]
    columns = [_column(solutions, result, choices, voice.decimal_comma) for result in results]
    who: list[list[Prose]] = [[((text,),) for text in texts] for texts in labels.values()]
    rows = tuple(zip(*who, *columns, strict=True))
    first, *others = map(voice.say, labels)
    # The header is all that is repeated where a table runs on to another page.
    header = (voice.say("key.of_problem", number=str(sheet.wording.number), column=first), *others, *symbols)
    return Table(header, rows, tuple("left" if column < len(labels) else "right" for column in range(len(header))))


def _column(
    solutions: Sequence[Solution], result: Quantity, choices: Sequence[Mapping[str, Choices]], comma: bool
) -> list[Prose]:
    """One result's cells, padded to like places: 3.500 beside 6.429. A column that is all exact is not padded."""
    values: dict[int, tuple[Decimal, int]] = {}
    for row, solution in enumerate(solutions):
        if result in solution.problem.results:
            places = usual_places(result, solution[result.name])
            values[row] = rounded(solution[result.name], places), max(places, 0)
    pads = any(value.as_tuple().exponent == -places < 0 for value, places in values.values())
    cells: list[Prose] = [(("–",),)] * len(solutions)
    for row, (value, places) in values.items():
        printed = number(Decimal(f"{value:.{places}f}") if pads and places and value else value)
        is_asked = result in solutions[row].problem.asked
        cells[row] = (
            (Strong(_letter(result, choices[row]) + text_maths.maths(printed, comma)) if is_asked else Maths(printed),),
        )
    return cells


def _reading(solution: Solution, result: Quantity) -> float | None:
    is_result = result in solution.problem.results
    return float(f"{solution[result.name]:.{_DIGITS_IN_THE_SPREADSHEET}g}") if is_result else None


def _results(solutions: Sequence[Solution]) -> list[Quantity]:
    return in_order({result for problem in {each.problem for each in solutions} for result in problem.results})


def _in_brackets(unit: str) -> str:
    return f" [{unit}]" if unit else ""
