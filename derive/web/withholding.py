"""What `--no-solutions` keeps back: everything that the student's own paper does not print, except the verdicts."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from http import HTTPStatus

from derive.model.script import Drawing, Turn
from derive.sheet.document import Block, Figure, Paragraph
from derive.sheet.illustrations import depends_on_numbers
from derive.sheet.voice import Voice
from derive.solver.solution import Solution
from derive.web.queries import Query

_OPEN_ROUTES = ("statement", "check")


def without_solutions(route: str, query: Query) -> Query:
    """The query with solutions and `reveal` turned off, so work is still checked. A route to a solution is refused."""
    if route not in _OPEN_ROUTES:
        raise query.refusal(HTTPStatus.FORBIDDEN, "no_solutions")
    return replace(query, reveal=False, solutions=False)


def require_turned_datum(query: Query, turn: Turn) -> None:
    """Refuses a turned question unless the student supplies its new given, which is the answer to the original one."""
    if (name := turn.set.name) not in query.values:
        raise query.refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "turned_datum", {"name": name}, name=name)


def without_telling_figures(statement: Iterable[Block], solution: Solution, voice: Voice) -> Iterator[Block]:
    """Replaces each figure that is drawn to the scale of an unknown by a note, as its coordinates give that away."""
    drawings = (each for each in solution.problem.script if isinstance(each, Drawing) and each.in_statement)
    for block in statement:
        is_telling = isinstance(block, Figure) and _needs_an_unknown(next(drawings), solution)
        yield Paragraph(voice.say("web.statement.figure_withheld")) if is_telling else block


def _needs_an_unknown(drawing: Drawing, solution: Solution) -> bool:
    if not depends_on_numbers(drawing):
        return False
    try:
        drawing.draw(replace(solution, values={name: solution.values[name] for name in solution.amounts}, choices={}))
    except Exception:  # the author's own code, which has just run with all the values
        return True
    return False
