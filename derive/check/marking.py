"""Goes through the chains of a piece of work in order, and finds a verdict for each."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from derive.check.antiderivatives import as_identity, differentiated
from derive.check.diagnosis import likely_slip
from derive.check.dimensions import UnlikeTermsError, dimension_of
from derive.check.evaluation import World
from derive.check.follow_through import FollowThrough
from derive.check.judging import Failure, Judge
from derive.check.meanings import Meanings
from derive.check.own_symbols import define, defined_symbol, solve_for, undefined_in
from derive.check.reading.faults import UnreadableError
from derive.check.reading.tree import rewritten, sides_of, symbols_in, varied_in, walk
from derive.check.report import Verdict
from derive.check.results import Results
from derive.check.slips import Hint
from derive.check.worlds import neighbours
from derive.model.functions import Function
from derive.model.quantities import Coordinate, IntegrationConstant
from derive.sheet import notation as n
from derive.sheet.document import Maths

_MOST_WAITING = 12
_MOST_HINTS = 10


@dataclass
class Mark:
    chain: n.Chain
    verdict: Verdict = Verdict.UNREADABLE
    failure: Failure | None = None
    hint: Hint | None = None
    fault: UnreadableError | None = None
    introduces: list[n.Sym] = field(default_factory=list)
    is_empty: bool = False
    """True, but only as `x = x` is."""


class Marking:
    def __init__(self, meanings: Meanings, chains: list[n.Chain]) -> None:
        self.meanings = meanings
        self._diagnoses: list[tuple[Mark, Callable[[], Hint | None]]] = []
        solution = meanings.solution
        judge = Judge(meanings, [World(values) for values in (solution.values, *neighbours(solution))])
        self._follow = FollowThrough(judge)
        self._judge = replace(judge, roundings=self._follow.roundings)
        self.marks = [Mark(chain) for chain in chains]
        self.twin = self._follow.twin
        self.results = Results(meanings, self.twin)
        self._mentions = [{symbol.key for symbol in symbols_in(chain)} for chain in chains]
        self._waiting: list[Mark] = []
        self._met: set[str] = set()
        for index, mark in enumerate(self.marks):
            self._attempt(mark, index)
            while mark.introduces and self._waiting and any([self._attempt(each, index) for each in self._waiting[:]]):  # noqa: C419
                pass
        for mark in self._waiting[:]:
            self._attempt(mark, len(chains))
        self._note_functions_again()

    def _note_functions_again(self) -> None:
        """ϑ(x) may be written in terms of something that is found only later."""
        for mark in self.marks if self.results.missing else ():
            if mark.verdict is Verdict.CORRECT and isinstance(mark.chain.first, n.Call):
                self.meanings.next_statement()
                with suppress(UnreadableError):
                    self.results.note(mark.chain, {})

    @property
    def faults(self) -> int:
        return sum(mark.verdict in (Verdict.WRONG, Verdict.UNREADABLE) for mark in self.marks)

    def _attempt(self, mark: Mark, reached: int) -> bool:
        """False if the line must wait for a symbol to be defined."""
        self.meanings.next_statement()
        self._waiting = [each for each in self._waiting if each is not mark]
        try:
            mark.chain = self._with_public_names(as_identity(differentiated(mark.chain, self.meanings), self.meanings))
            self._adopt_constants(mark.chain)
            self._give_meaning(mark, reached)
            if undefined := undefined_in(
                self.meanings, *sides_of(mark.chain)[isinstance(mark.chain.first, n.Call) and bool(mark.introduces) :]
            ):
                if not (mark.introduces and isinstance(mark.chain.first, n.Call)):
                    self._waiting = [*self._waiting, mark][-_MOST_WAITING:]
                    mark.fault = UnreadableError("undefined", symbol=Maths(self._least_known(undefined, mark)))
                    return False
                mark.verdict, mark.fault = Verdict.CORRECT, None
                return True
            mark.fault = None
            self._mark(mark)
        except UnreadableError as fault:
            mark.verdict, mark.fault = Verdict.UNREADABLE, fault
        except RecursionError:  # definitions piled on definitions
            mark.verdict, mark.fault = Verdict.UNREADABLE, UnreadableError("too_much_work")
        return True

    @staticmethod
    def _least_known(undefined: list[n.Sym], mark: Mark) -> n.Sym:
        return next((each for each in undefined if each != defined_symbol(mark.chain)), undefined[0])

    def _adopt_constants(self, chain: n.Chain) -> None:
        """A general solution has the student's own constants, even if they bear the solver's names."""
        meanings = self.meanings
        symbols = (each for each in symbols_in(chain) if each.key not in self._met)
        new = {each.key for each in symbols if isinstance(meanings.quantity(each), IntegrationConstant)}
        self._met |= new
        is_form = new and any(isinstance(each, Function) for each in meanings.quantities(chain))
        is_form = is_form or (new and isinstance(chain.first, n.Call))
        if is_form and meanings.coordinates(chain) and self._judge.failure(chain):
            meanings.redefined |= new

    def _give_meaning(self, mark: Mark, reached: int) -> None:
        chain, meanings = mark.chain, self.meanings
        if symbol := define(chain, meanings, self._judge.worlds[0]):
            mark.introduces.append(symbol)
            if isinstance(chain.first, n.Call):
                return
        undefined = undefined_in(meanings, chain)
        if not undefined or any(isinstance(node, n.Call) and node.function in undefined for node in walk(chain)):
            return
        keys = {each.key for each in undefined}
        later = {symbol.key for each in self.marks[reached + 1 :] if (symbol := defined_symbol(each.chain))}
        is_varying = bool(meanings.coordinates(chain))
        is_used = all(sum(key in mentions for mentions in self._mentions) > 1 for key in keys)
        if not is_varying and (keys <= later or not is_used):
            return
        others = [each for each in self._waiting if {s.key for s in undefined_in(meanings, each.chain)} <= keys]
        links = [pair for each in (mark, *others) for pair in self._links_with(each.chain, keys)]
        if len(keys) <= 8 and links and solve_for(undefined, links, self._judge):
            mark.introduces += undefined
            meanings.constants |= keys if is_varying else set()

    @staticmethod
    def _links_with(chain: n.Chain, keys: set[str]) -> list[tuple[n.Node, n.Node]]:
        pairs = (
            (left, right) for left, (sign, right) in zip(sides_of(chain), chain.links, strict=False) if sign in "=≈≤≥"
        )
        return [pair for pair in pairs if keys & {each.key for each in symbols_in(*pair)}][:1]

    def _mark(self, mark: Mark) -> None:
        chain, judge = mark.chain, self._judge_for(mark.chain)
        if mark.introduces and mark.introduces[0] is chain.first and len(chain.links) == 1:
            mark.failure = self._faulty_definition(chain)
        else:
            mark.failure = None if self._is_domain(chain) else judge.failure(chain)
        if mark.failure is None:
            mark.verdict, mark.is_empty = Verdict.CORRECT, len(set(sides_of(chain))) == 1
            self.results.note(chain, judge.fixed)
            self._follow.accept(chain, judge)
            return
        first_failure = mark.failure
        for believed in self._follow.judges() if mark.failure.reason != "coincidence" else ():
            believed = replace(believed, fixed=self._bound_as(judge, believed))
            failure = believed.failure(chain)
            if failure is None:
                mark.verdict = Verdict.FOLLOWS
                self._follow.accept(chain, believed)
                return
            if failure.link > mark.failure.link:
                mark.failure, judge = failure, believed
        mark.verdict = Verdict.WRONG
        settled = set(self._follow.settled) - {getattr(chain.first, "key", "")}
        with suppress(UnreadableError):  # too much work to carry forward; the verdict stands
            by_another_route = first_failure.reason == "false" and self._follow.follows_by_own_route(
                chain, first_failure.link
            )
            if self._follow.take_up(chain) or by_another_route:
                mark.verdict = Verdict.FOLLOWS
        if mark.verdict is Verdict.WRONG and mark.failure.reason != "coincidence":
            self._diagnoses.append((mark, partial(likely_slip, judge, chain, mark.failure.link, settled)))

    def add_hints(self) -> None:
        """The costly part, which is left until this marking has been chosen."""
        for mark, diagnosis in self._diagnoses[:_MOST_HINTS]:
            self.meanings.next_statement()
            mark.hint = diagnosis()

    def _with_public_names(self, chain: n.Chain) -> n.Chain:
        """`theta_1` is the result of that name, unless the line is about the function that is printed as ϑ_1."""
        glossary = self.meanings.glossary
        if not any(each.key in glossary.shadowed for each in symbols_in(chain)):
            return chain
        varied = [varied_in(node) for node in walk(chain)]

        def renamed(node: n.Node) -> n.Node | None:
            if type(node) is n.Sym and node.key in glossary.shadowed and not any(node is each for each in varied):
                return glossary.printed[glossary.shadowed[node.key]]
            return None

        public = rewritten(chain, renamed)
        if any(varied):
            is_meant = not undefined_in(self.meanings, chain) and self._judge.failure(chain)
            return public if is_meant and not self._judge.failure(public) else chain
        if self.meanings.coordinates(public):
            return chain
        return chain if self._judge.failure(public) and not self._judge.failure(chain) else public

    def _is_domain(self, chain: n.Chain) -> bool:
        """Whether it only says where a formula holds, as 0 ≤ x ≤ L does, or names a point that is no result."""
        first, problem = self.meanings.quantity(chain.first), self.meanings.solution.problem
        if isinstance(first, Coordinate) and len(chain.links) == 1 and not self.meanings.coordinates(chain.links[0][1]):
            return (
                all(each.unit.dimension != first.unit.dimension for each in problem.results)
                or chain.links[0][0] in "<≤>≥"
            )
        is_bounded = any(isinstance(self.meanings.quantity(side), Coordinate) for side in sides_of(chain))
        return is_bounded and all(sign in "<≤>≥" for sign, _ in chain.links)

    def _faulty_definition(self, chain: n.Chain) -> Failure | None:
        try:
            dimension_of(chain.links[0][1], self.meanings)
        except UnlikeTermsError:
            if not any(self.meanings.typed_givens(chain.links[0][1])):
                return Failure(0, "unlike_terms")
        return self._judge.failure(n.Chain(chain.first, (("=", chain.first),)))

    def _judge_for(self, chain: n.Chain) -> Judge:
        """In `t = 35 min` the coordinate stands for one of the problem's times: the first for which the line holds."""
        meanings = self.meanings
        along = meanings.coordinates(chain)
        if (
            len(along) != 1
            or type(chain.first) is not n.Sym
            or chain.first.key != along[0]
            or meanings.coordinates(*sides_of(chain)[1:])
        ):
            return self._judge
        problem, values = meanings.solution.problem, meanings.solution.values
        dimension = meanings.glossary.quantities[along[0]].unit.dimension
        alike = [q for q in (*problem.asked, *problem.quantities.values()) if q.unit.dimension == dimension]
        points = [values[q.name] for q in alike if isinstance(values.get(q.name), float)]
        judges = [replace(self._judge, worlds=self._judge.worlds[:1], fixed={along[0]: x}) for x in (*points, 0.0)]
        return next((judge for judge in judges if judge.failure(chain) is None), judges[0])

    def _bound_as(self, judge: Judge, believed: Judge) -> dict[str, float]:
        names = {value: name for name, value in judge.worlds[0].values.items() if isinstance(value, float)}
        return {key: believed.worlds[0].values.get(names.get(value, ""), value) for key, value in judge.fixed.items()}
