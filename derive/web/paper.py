"""One student's paper: a problem as a request poses it, and what the page shows of it."""

from http import HTTPStatus
from typing import Any

from derive.check.checker import check
from derive.check.symbols.glossary import glossary_of
from derive.errors import DeriveError, UnphysicalError
from derive.exam.variants.sampling import declared, draw, varied_givens
from derive.model.languages.language import default_language, language_of
from derive.model.phasors import wholes_of
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.script import Turn
from derive.model.tables.look_ups import RowName
from derive.model.units.amounts import Amount
from derive.render import output
from derive.render.text import maths as text_maths
from derive.sheet.document import Block, Document, Equation, Heading, Maths, Paragraph, Prose
from derive.sheet.maths import notation as n
from derive.sheet.problem_sheet import problem_sheet, solution_document
from derive.sheet.voice import Voice
from derive.solver.solution import Solution
from derive.web.catalogue import title_of
from derive.web.queries import Query
from derive.web.withholding import require_turned_datum, without_telling_figures

Json = dict[str, Any]
_WORDS = (Heading, Paragraph)


class Paper:
    """A problem solved for one request. Each public method answers the route of its name."""

    def __init__(self, problem: Problem, query: Query) -> None:
        self._problem, self._query = problem, query
        self._turn = _turn_of(problem, query)
        self._solution = _solved(problem, query, self._turn)
        wanted = (language_of(query.lang), default_language(), language_of(problem.languages[0]))
        self._voice = Voice((next(each for each in wanted if each.code in problem.languages),))
        self._with_numbers = bool(query.values) or query.draw is not None
        self._sheet = problem_sheet(self._solution, self._voice, 1, self._with_numbers)

    def statement(self) -> Json:
        problem, posed = self._problem, self._solution.problem
        blocks, names = self._sheet.statement(self._solution), self._names()
        if not self._query.solutions:
            blocks = list(without_telling_figures(blocks, self._solution, self._voice))
        return {
            "title": title_of(problem, self._voice),
            "kind": "question" if not posed.equations else "symbolic" if posed.symbolic else "numeric",
            "html": "".join(self._html(*blocks)),
            "values": {name: self._typed(amount) for name, amount in self._solution.amounts.items()},
            "varies": bool(varied_givens(problem, {}, self._turn)),
            "turns": [{"find": turn.find.name, "set": turn.set.name} for turn in problem.turns],
            "results": [quantity.name for quantity in wholes_of(posed.results) if quantity in names],
            "asked": [quantity.name for quantity in wholes_of(posed.asked)],
            "names": {each.name: self._described(each) for each in names},
            "solutions": self._query.solutions,
        }

    def check(self) -> Json:
        report = check(self._solution, self._query.text, Voice((self._query.lang,)), self._query.reveal)
        answer = report.as_json()
        for entry, line in zip(answer["lines"], report.lines, strict=True):
            entry["read_as_html"] = self._formula(line.read_as) if line.read_as else None
            entry["message_html"] = self._prose(line.message)
            if line.revealed:
                entry["revealed_html"] = self._formula(line.revealed)
        for entry, own in zip(answer["symbols"], report.symbols, strict=True):
            entry["symbol_html"] = self._prose(((Maths(own.symbol),),))
            entry["taken_for_html"] = self._prose(own.taken_for)
        return answer | {"summary_html": self._prose(report.summary)}

    def solution(self) -> Json:
        """The worked solution as HTML, split into steps.

        A step is a sentence with the equations and figures after it.
        """
        _heading, *blocks = self._sheet.worked(self._solution)
        steps: list[str] = []
        for place, (block, html) in enumerate(zip(blocks, self._html(*blocks), strict=True)):
            if place == 0 or (isinstance(block, _WORDS) and not isinstance(blocks[place - 1], _WORDS)):
                steps.append("")
            steps[-1] += html
        return {"steps": steps}

    def pdf(self) -> bytes:
        return output.pdf(solution_document(self._solution, self._voice, self._with_numbers))

    def _typed(self, amount: Amount) -> str:
        """The amount as a student would type it."""
        return amount.words.said_in(self._voice.first) if isinstance(amount, RowName) else str(amount)

    def _names(self) -> list[Quantity]:
        """The quantities to list on the page.

        With `--no-solutions` the solution's own are left out, as they outline it.
        """
        derivation = self._solution.derivation
        glossary = glossary_of(derivation, self._voice.first)
        shown = glossary.on_paper | {each.name for turn in self._problem.turns for each in (turn.find, turn.set)}
        known = (each for each in glossary.quantities.values() if each not in derivation.introduced)
        return [each for each in known if self._query.solutions or each.name in shown]

    def _described(self, quantity: Quantity) -> Json:
        wording = self._sheet.wording
        return {
            "symbol": text_maths.maths(self._sheet.formulas(quantity), self._voice.decimal_comma),
            "symbol_html": self._prose((wording.symbol_of(quantity),)),
            "meaning_html": self._prose(wording.prose(quantity.words, quantity.place)),
            "unit": quantity.unit.text,
            "unit_text": quantity.unit.printed,
        }

    def _formula(self, node: n.Node) -> str:
        return self._html(Equation(node))[0]

    def _prose(self, prose: Prose) -> str:
        return self._html(Paragraph(prose))[0] if any(prose) else ""

    def _html(self, *blocks: Block) -> list[str]:
        return output.html_fragments(Document("", self._voice.languages, blocks))


def _turn_of(problem: Problem, query: Query) -> Turn | None:
    """The turn that the query asks for.

    Only the author's are allowed, which bounds the derivations that can be started.
    """
    turns = {(turn.find.name, turn.set.name): turn for turn in problem.turns}
    if query.turn and query.turn not in turns:
        raise query.refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "no_turn")
    return turns[query.turn] if query.turn else None


def _solved(problem: Problem, query: Query, turn: Turn | None) -> Solution:
    for name, typed in query.values.items():
        if name in problem.quantities:
            _vet(problem[name], typed, query)
    if turn and not query.solutions:
        require_turned_datum(query, turn)
    try:
        if query.draw is None:
            return declared(problem, query.values, turn)
        return draw(problem, query.draw, "", query.values, turn)
    except UnphysicalError as error:
        # The cause quotes the results that break a bound.
        particulars = {"detail": error.cause} if query.solutions else None
        raise query.refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "unphysical", particulars) from None


def _vet(quantity: Quantity, typed: str | float, query: Query) -> None:
    try:
        quantity.amount(typed)
    except DeriveError as error:
        phrase, particulars = (
            "amount" if quantity.unit.text else "number",
            {"name": quantity.name, "detail": error.cause},
        )
        raise query.refusal(HTTPStatus.UNPROCESSABLE_ENTITY, phrase, particulars, name=quantity.name) from None
