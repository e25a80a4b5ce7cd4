"""Checks of the printed page: it can be typeset, and the exam paper shows no answer."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import product
from pathlib import Path

from derive.authoring.findings import Finding, fault, remark
from derive.authoring.texts import Passage, passages_of, typed_numbers
from derive.errors import Place
from derive.model.languages.language import default_language
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.script import Drawing
from derive.render import output
from derive.render.typst.engine import MissingCharacterError
from derive.sheet.arithmetic.numbers import rounded
from derive.sheet.document import Document, Figure, Paragraph
from derive.sheet.problem_sheet import problem_sheet, solution_document
from derive.sheet.solution.introductions import never_explained
from derive.sheet.voice import Voice
from derive.solver.solution import Solution

_TELLING_DIGITS = 3


def check_characters(problem: Problem) -> Iterator[Finding]:
    symbols = [Passage(each.symbol, each.place) for each in problem.quantities.values()]
    texts = [(each.words.together, each.place) for each in (*passages_of(problem), *symbols)]
    untried = {character for text, _ in texts for character in text if not character.isascii()}
    while untried:
        try:
            output.pdf(Document(problem.id, (default_language(),), (Paragraph(((" ".join(sorted(untried)),),)),)))
        except MissingCharacterError as error:
            yield from (fault(place, error.cause) for text, place in texts if error.character in text)
            if error.character in untried:
                untried.remove(error.character)
                continue
        return


def check_sheet(solution: Solution) -> Iterator[Finding]:
    """Typesets the solution in each language, and looks for leaked answers and unnamed unknowns.

    A missing character is a finding. Any other error that stops the sheet is raised.
    """
    problem = solution.problem
    for voice, with_numbers in product(Voice.all_of(problem), {True, not problem.symbolic}):
        document = solution_document(solution, voice, with_numbers)
        try:
            output.latex_without_figures(document)
            output.pdf(document)
        except MissingCharacterError as error:
            yield fault(_first_line_with(error.character, problem.place), error.cause)
    yield from _leaked_answers(solution)
    yield from _unknowns_without_names(solution)


def _unknowns_without_names(solution: Solution) -> Iterator[Finding]:
    """Remarks on unknowns that have no words. One that its own line defines needs none, unless it is a result."""
    problem = solution.problem
    unnamed = {each.name for each in problem.unknowns if not each.words}
    sheet = problem_sheet(solution, Voice.all_of(problem)[0], 1, True)
    bare = never_explained([*sheet.statement(solution, False), *sheet.worked(solution, False)], unnamed)
    for name in dict.fromkeys([*(each.name for each in problem.results if each.name in unnamed), *bare]):
        cause = f"the unknown {name} has no name, so the sheet cannot say what it is: give it words"
        yield remark(problem[name].place, cause)


def _first_line_with(character: str, start: Place | None) -> Place | None:
    if start is None:
        return None
    lines = Path(start.file).read_text("utf-8", "replace").split("\n")
    return next((Place(start.file, number) for number, line in enumerate(lines, 1) if character in line), start)


def _leaked_answers(solution: Solution) -> Iterator[Finding]:
    problem = solution.problem
    voice = Voice.all_of(problem)[0]
    texts = [(each.words.together, each.place) for each in passages_of(problem) if each.on_paper]
    drawings = [each for each in problem.script if isinstance(each, Drawing) and each.in_statement]
    figures = [each for each in problem_sheet(solution, voice, 1, True).statement(solution) if isinstance(each, Figure)]
    for drawing, figure in zip(drawings, figures, strict=True):
        labels = tuple(Paragraph(label.prose) for label in figure.labels)
        texts.append((output.text(Document("", voice.languages, labels)), drawing.place))
    data = {abs(amount.number) for amount in solution.amounts.values()}
    for text, place in texts:
        for number in (each for each in typed_numbers(text) if each not in data):
            for result in (each for each in problem.results if _reads_as(number, each, solution)):
                yield fault(place, f"{number} on the exam paper gives away the answer {result.name}")


def _reads_as(number: Decimal, result: Quantity, solution: Solution) -> bool:
    """Whether the number is the result, rounded. It needs three digits, as the 20 of 20 °C may agree by chance."""
    places = -int(number.as_tuple().exponent)
    is_telling = len(number.normalize().as_tuple().digits) >= _TELLING_DIGITS
    return is_telling and rounded(abs(solution[result.name]), places) == number
