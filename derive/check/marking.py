"""Goes through the chains of a piece of work in order, and finds a verdict for each."""

import math
from dataclasses import dataclass, field, replace

from derive.check.diagnosis import likely_slip
from derive.check.dimensions import UnlikeTermsError, dimension_of
from derive.check.evaluation import World
from derive.check.follow_through import FollowThrough
from derive.check.judging import Failure, Judge
from derive.check.meanings import Meanings
from derive.check.own_symbols import define, defined_symbol, solve_for, undefined_in
from derive.check.reading.faults import UnreadableError
from derive.check.reading.tree import lone_number, sides_of, symbols_in, walk
from derive.check.report import Verdict
from derive.check.slips import Hint
from derive.check.worlds import neighbours
from derive.model.functions import Function
from derive.model.quantities import Coordinate, IntegrationConstant, Quantity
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
    def __init__(self, meanings: Meanings, chains: list[n.Chain], with_hints: bool = True) -> None:
        self.meanings, self._hints_left = meanings, _MOST_HINTS * with_hints
        solution = meanings.solution
        judge = Judge(meanings, [World(values) for values in (solution.values, *neighbours(solution))])
        self._follow = FollowThrough(judge)
        self._judge = replace(judge, roundings=self._follow.roundings)
        self.marks = [Mark(chain) for chain in chains]
        self.given: set[str] = set()
        """The unknowns and functions for which a correct line gives a result."""
        self._mentions = [{symbol.key for symbol in symbols_in(chain)} for chain in chains]
        self._waiting: list[Mark] = []
        for index, mark in enumerate(self.marks):
            self._adopt_constants(index)
            self._attempt(mark, index)
            while mark.introduces and self._waiting and any([self._attempt(each, index) for each in self._waiting[:]]):  # noqa: C419
                pass
        for mark in self._waiting[:]:
            self._attempt(mark, len(chains))

    def _attempt(self, mark: Mark, reached: int) -> bool:
        """False if the line must wait for a symbol to be defined."""
        self.meanings.next_statement()
        self._waiting = [each for each in self._waiting if each is not mark]
        try:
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

    def _adopt_constants(self, index: int) -> None:
        """A general solution has the student's own constants, even if they bear the solver's names."""
        chain, meanings = self.marks[index].chain, self.meanings
        earlier = (
            set().union(*self._mentions[:index]) if self._mentions[index] & set(meanings.glossary.quantities) else set()
        )
        new = {
            each.key for each in symbols_in(chain) if isinstance(meanings.quantity(each), IntegrationConstant)
        } - earlier
        try:
            if (
                new
                and any(isinstance(each, Function) for each in meanings.quantities(chain))
                and meanings.coordinates(chain)
            ):
                meanings.next_statement()
                if self._judge.failure(chain):
                    meanings.redefined |= new
        except UnreadableError:
            pass  # the line's own turn reports it

    def _give_meaning(self, mark: Mark, reached: int) -> None:
        chain, meanings = mark.chain, self.meanings
        if symbol := define(chain, meanings):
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
            mark.failure = judge.failure(chain)
        if mark.failure is None:
            mark.verdict, mark.is_empty = Verdict.CORRECT, len(set(sides_of(chain))) == 1
            self._note_result(chain, judge)
            self._follow.accept(chain, judge)
            return
        for believed in self._follow.judges():
            believed = replace(believed, fixed=self._bound_as(judge, believed))
            failure = believed.failure(chain)
            if failure is None and mark.failure.reason != "coincidence":
                mark.verdict = Verdict.FOLLOWS
                self._follow.accept(chain, believed)
                return
            if failure and failure.link > mark.failure.link:
                mark.failure, judge = failure, believed
        mark.verdict = Verdict.WRONG
        settled = set(self._follow.settled) - {getattr(chain.first, "key", "")}
        try:
            if self._follow.take_up(chain, mark.failure.link):
                mark.verdict = Verdict.FOLLOWS
        except UnreadableError:
            pass  # too much work to carry forward; the verdict stands
        if self._hints_left and mark.verdict is Verdict.WRONG and mark.failure.reason != "coincidence":
            self._hints_left -= 1
            self.meanings.next_statement()
            mark.hint = likely_slip(judge, chain, mark.failure.link, settled)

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

    def _note_result(self, chain: n.Chain, judge: Judge) -> None:
        meanings, sides = self.meanings, sides_of(chain)
        problem = meanings.solution.problem
        if any(sign not in "=≈" for sign, _ in chain.links) and all(each.relation == "=" for each in problem.equations):
            return
        for index, side in enumerate(sides):
            symbol = side.function if isinstance(side, n.Call) else side
            if type(symbol) is not n.Sym or not symbol.key:
                continue
            quantity, others = meanings.quantity(symbol), sides[:index] + sides[index + 1 :]
            if isinstance(quantity, Function):
                if meanings.coordinates(side) and any(self._is_closed(each) for each in others):
                    self.given.add(quantity.name)
            elif side is symbol and (name := self._result_name(symbol, quantity, judge)):
                is_formula = any(self._is_closed(each) for each in others)
                if any(map(lone_number, others)) or (
                    is_formula
                    and (problem.symbolic or problem[name] not in problem.asked if name in problem.quantities else True)
                ):
                    self.given.add(name)

    def _result_name(self, symbol: n.Sym, quantity: Quantity | None, judge: Judge) -> str | None:
        if isinstance(quantity, Coordinate):
            asked, values = self.meanings.solution.problem.asked, self.meanings.solution.values
            return next((q.name for q in asked if values[q.name] == judge.fixed.get(symbol.key, math.nan)), None)
        return quantity.name if quantity is not None else self._follow.twin(symbol.key)

    def _is_closed(self, side: n.Node) -> bool:
        """Whether it is written in givens and in what the work has already found."""
        derivation, nodes = self.meanings.solution.derivation, self.meanings.expanded(side)
        if any(isinstance(node, n.Integral | n.Derivative | n.Evaluated) for node in nodes):
            return False
        known = self.given | self.meanings.givens | {group.name for group in derivation.groups}
        open_ = [
            q for q in self.meanings.quantities(side) if q.name in self.meanings.solution.values and q.name not in known
        ]
        implicit = {node.key for node in nodes if isinstance(node, n.Sym)} & self.meanings.implicit
        return not open_ and implicit <= self._follow.settled
