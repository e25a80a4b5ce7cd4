"""One problem on a sheet: its heading, statement, worked solution and answers, for any variant's numbers."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cached_property, lru_cache

from derive.model.functions import Function
from derive.model.parts import points_of
from derive.model.phasors import wholes_of
from derive.model.quantities import Quantity
from derive.model.script import Drawing, Plot
from derive.model.units.amounts import decimal
from derive.sheet import illustrations
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.document import Block, Document, Figure, Heading, Paragraph
from derive.sheet.maths import notation as n
from derive.sheet.maths.formulas import Formulas
from derive.sheet.maths.style import Style
from derive.sheet.solution.closing_remarks import closing_remarks
from derive.sheet.solution.conclusion import conclusion_of
from derive.sheet.solution.conversions import conversions_used
from derive.sheet.solution.introductions import unstated, with_introductions
from derive.sheet.solution.narration import Narration
from derive.sheet.solution.pieces import Piece
from derive.sheet.statement import givens_only, statement
from derive.sheet.voice import Voice
from derive.sheet.wording import Shown, Wording
from derive.solver.detail import Detail
from derive.solver.numeric.evaluation import points_along
from derive.solver.pruning import scope_of
from derive.solver.solution import Solution
from derive.solver.steps import Derivation, Kind


class ProblemSheet:
    """Builds one problem's blocks for any variant. Get it from `problem_sheet`, which caches it across variants."""

    def __init__(
        self, derivation: Derivation, voice: Voice, position: int, with_numbers: bool, detail: Detail, units: bool
    ) -> None:
        self._units = units
        self._unstated: dict[str, Quantity] | None = None
        self._derivation, self._with_numbers, self._detail = derivation, with_numbers, detail
        typical = dict(derivation.samples[0])
        for function in (each for each in derivation.problem.quantities.values() if isinstance(each, Function)):
            points = points_along(function, typical, 3)
            typical.setdefault(function.coordinate.name, float(points[len(points) // 2]))
        self.formulas = Formulas(voice.first, typical, Style(derivation.problem))
        self.wording = Wording(derivation.problem, voice, self.formulas, position, scope_of(derivation))
        self._fixed_figures: dict[Drawing | Plot, Figure] = {}

    def heading(self, points: float | Decimal | None = None) -> Heading:
        wording, problem = self.wording, self._derivation.problem
        points = points_of(problem) if points is None else points
        aside = () if points is None else wording.voice.counted("heading.points", decimal(float(points)))
        title = wording.prose(problem.title, problem.place) if problem.title else ((problem.id,),)
        return Heading(title, number=f"{wording.number}.", aside=aside)

    def statement(self, solution: Solution, with_figures: bool = True, points: Decimal | None = None) -> list[Block]:
        """The statement with this variant's givens. `points` are the whole problem's, which its parts share."""
        printed_numbers = PrintedNumbers(solution, self.formulas)
        pieces = statement(self.wording, printed_numbers, self._with_numbers, points)
        pieces = (piece for piece in pieces if with_figures or not isinstance(piece, Drawing))
        return list(self._blocks(pieces, printed_numbers, givens_only(printed_numbers, self._with_numbers)))

    def worked(self, solution: Solution, with_figures: bool = True) -> list[Block]:
        """The solution under its own small heading."""
        narration, voice = self._narration, self.wording.voice
        printed_numbers = PrintedNumbers(solution, self.formulas, narration.calculations, self._units)
        pieces = (piece for piece in narration.pieces if with_figures or not isinstance(piece, Drawing | Plot))
        blocks = list(self._blocks(pieces, printed_numbers, narration.shown(printed_numbers)))
        if self._unstated is None:
            self._unstated = unstated(solution.problem, self.statement(solution, with_figures=False))
        blocks = with_introductions(blocks, self._unstated, self.wording)
        blocks[:0] = conversions_used(printed_numbers, narration.calculations, voice)
        blocks += closing_remarks(self.wording, narration.shown(printed_numbers))
        blocks += conclusion_of(self.wording, solution, narration.shown(printed_numbers), self._with_numbers)
        heading = Heading(voice.say("heading.solution" if self._derivation.steps else "heading.answer"), level=3)
        return [heading, *(blocks or [Paragraph(voice.say("no_model_answer"))])]

    def answers(self, solution: Solution) -> list[tuple[Quantity, n.Node]]:
        """Each result for the key: `symbol = value`, or `symbol = expression` on a sheet without numbers."""
        problem, printed_numbers = self._derivation.problem, PrintedNumbers(solution, self.formulas)
        if self._with_numbers:
            return [(each, n.equals(self.formulas(each), printed_numbers.value(each))) for each in problem.results]
        explicit = [step for step in self._derivation.steps if step.kind in (Kind.DIRECT, Kind.ISOLATED)]
        forms = {step.targets[0]: step.formula for step in explicit}
        return [
            (q, n.equals(self.formulas(q), self.formulas(forms[q]))) for q in wholes_of(problem.results) if q in forms
        ]

    @cached_property
    def _narration(self) -> Narration:
        return Narration(self._derivation, self.wording, self._with_numbers, self._detail)

    def _blocks(self, pieces: Iterable[Piece], printed_numbers: PrintedNumbers, shown: Shown) -> Iterator[Block]:
        for piece in pieces:
            if isinstance(piece, Drawing | Plot):
                yield self._figure(piece, printed_numbers.solution, shown)
            elif callable(piece):
                yield from piece(printed_numbers)
            else:
                yield piece

    def _figure(self, item: Drawing | Plot, solution: Solution, shown: Shown) -> Figure:
        if item in self._fixed_figures:
            return self._fixed_figures[item]
        quoted: list[Quantity] = []

        def watched(quantity: Quantity) -> n.Node | None:
            quoted.append(quantity)
            return shown(quantity)

        figure = illustrations.figure(item, self.wording, solution, watched, self._with_numbers)
        if not quoted and not illustrations.depends_on_numbers(item):
            self._fixed_figures[item] = figure
        return figure


def problem_sheet(
    solution: Solution,
    voice: Voice,
    position: int = 1,
    with_numbers: bool | None = None,
    detail: Detail = Detail.NORMAL,
    units: bool = False,
) -> ProblemSheet:
    """The cached sheet of the solution's derivation. `with_numbers` matters only to a symbolic problem.

    A symbolic problem is printed without numbers unless it is true; any other problem always has them.
    """
    return _kept(
        solution.derivation, voice, position, bool(with_numbers) or not solution.problem.symbolic, detail, units
    )


_kept = lru_cache(maxsize=1000)(ProblemSheet)


def solution_document(
    solution: Solution,
    voice: Voice,
    with_numbers: bool | None = None,
    detail: Detail = Detail.NORMAL,
    units: bool = False,
) -> Document:
    """One problem with its solution, as a document of its own."""
    sheet = problem_sheet(solution, voice, 1, with_numbers, detail, units)
    blocks = (sheet.heading(), *sheet.statement(solution), *sheet.worked(solution))
    return Document(voice.texts(solution.problem.title)[0] or solution.problem.id, voice.languages, blocks)
