"""Runs the work again with the problem's true values for the symbols that stand for them, and notes what holds."""

from collections.abc import Collection
from functools import cached_property

from derive.check.judge.confirm.answers import RIGHT
from derive.check.judge.confirm.function_matching import FunctionMatcher
from derive.check.judge.confirm.limits import reversed_limit
from derive.check.judge.run.outcomes import Failure, Outcome
from derive.check.judge.run.running import Run
from derive.check.judge.values.scope import Meanings
from derive.check.judge.values.terms import Equation, Variable
from derive.check.parse.reader import Work
from derive.check.symbols.catalogue import Rank
from derive.check.symbols.dimensions import are_alike, powers_of
from derive.check.symbols.glossary import Source
from derive.model.quantities import IntegrationConstant, Quantity

_MOST_TRIED = 300
"""Later claims are judged by the student's own run alone, which halves the time that a very long file takes."""
_ENOUGH_SYMBOLS = 3
"""A student who uses this many of the solution's own symbols as it does is taken to use the others so too."""


class Truth:
    """The second run of the work, with true values, and the claims that hold in it."""

    def __init__(self, work: Work, own: Run, supported: Collection[Variable]) -> None:
        """`supported` are the variables of the student's own run that are, or lead to, something right."""
        self._own, self._reference, self._recogniser = own, own.reference, own.context.recogniser
        self.borne_out: set[str] = set()
        """The symbols that some line shows to mean what they are taken for."""
        self._otherwise: set[str] = set()
        self.guesses = {key: q for key in own.scope.history if (q := self._guess(key, supported)) is not None}
        """The unknown of the problem that each of the work's symbols is taken for."""
        matcher = FunctionMatcher(own, self.guesses)
        self.borne_out |= matcher.borne_out
        meanings = Meanings({**self.guesses, **own.scope.meanings.numbers}, matcher.chosen)
        self.run = Run(work, self._recogniser, own.program.budget, meanings, _MOST_TRIED)
        self.true: set[int] = set()
        for outcome in self.run.outcomes:
            if outcome.limits and not outcome.failure:
                outcome.failure = reversed_limit(self.run, outcome)
            outcome.failure = outcome.failure or self._overwritten_given(outcome)
            if self._is_true(outcome):
                self.true.add(outcome.index)
                self.borne_out |= {each.key for each in self.ancestors(outcome) if each.quantity is not None}
        for outcome in self.run.outcomes if self.in_solution_symbols else ():
            if self._changes_a_quantity(outcome) and not outcome.failure:  # here a symbol has one meaning throughout
                outcome.failure = Failure(outcome.sides[0], outcome.sides[1])
                self.true.discard(outcome.index)

    def _changes_a_quantity(self, tried: Outcome) -> bool:
        """Whether the claim gives one of the solution's own symbols a value of another dimension."""
        for result in tried.results if len(tried.sides) > 1 and not tried.is_tentative else ():
            entries = self._reference.glossary.exact.get(result.key, [])[:1]
            quantity = self.guesses.get(result.key)
            if quantity is not None and result.origin == tried.index and not any(e.has_other_letter for e in entries):
                return not result.repeats and result.dimension not in (None, powers_of(quantity.unit.dimension))
        return False

    def _overwritten_given(self, tried: Outcome) -> Failure | None:
        """A failure, if the claim changes a given in this run though it did not in the student's own.

        Such a claim is a balance for the given, which held there only because it fixed an unknown.
        """
        given = next((each.replaces for each in tried.results if each.replaces), None)
        if not given or given.first.quantity is None or len(tried.sides) < 2 or tried.is_tentative:
            return None
        is_redefined = any(each.key == given.key for each in self._own.outcomes[tried.index].results)
        return None if is_redefined else Failure(tried.sides[0], tried.sides[1])

    def _guess(self, key: str, supported: Collection[Variable]) -> Quantity | None:
        entry = self._reference.glossary.number(key)
        if not entry or entry.quantity not in self._reference.numbers or self._reference.is_given(entry.quantity):
            return None
        quantity, program = entry.quantity, self._own.program
        if isinstance(quantity, IntegrationConstant):
            return None
        versions = [
            each for each in self._own.scope.history[key] if each.origin is not None and not program.is_loose([each])
        ]
        fitting = [each for each in versions if are_alike(each.dimension, powers_of(quantity.unit.dimension))]
        if any((miss := self._recogniser.miss(each, quantity)) and miss.share <= RIGHT for each in fitting):
            self.borne_out.add(key)
            return quantity
        if entry.source is Source.PAPER:
            return quantity if fitting or not versions else None
        if len(fitting) < len(versions) or any(each in supported for each in versions):
            self._otherwise.add(key)
            return None
        return quantity

    @cached_property
    def in_solution_symbols(self) -> bool:
        """Whether the work is written in the solution's own symbols."""
        unexplained = {key for key in self.guesses if len(key) > 1 and not self._own.scope.is_stated(key)}
        entries = (
            each for key in self.borne_out | unexplained for each in self._reference.glossary.exact.get(key, ())[:1]
        )
        count = sum(each.source is Source.SOLUTION and not each.has_other_letter for each in entries)
        own = [key for key in self._own.scope.history if not self._own.scope.is_printed(key)]
        foreign = sum(all(each.has_other_letter for each in self._reference.glossary.entries(key)) for key in own)
        return count >= _ENOUGH_SYMBOLS and count >= 4 * len(self._otherwise) + 2 * foreign

    def is_sure(self, key: str) -> bool:
        """Whether the symbol can be relied on to mean what it is taken for."""
        is_solutions = any(not each.has_other_letter for each in self._reference.glossary.entries(key))
        return key in self.borne_out or self._own.scope.is_printed(key) or (is_solutions and self.in_solution_symbols)

    def ancestors(self, outcome: Outcome) -> list[Variable]:
        reach = 0
        for variable in outcome.uses | outcome.compared:
            reach |= variable.reach
        self.run.program.budget.next_task()
        return self.run.program.among(reach) if reach.bit_count() < 300 else []

    def _is_true(self, outcome: Outcome) -> bool:
        """Whether the claim holds, is about an unknown of the problem, and was not made to hold by a free choice."""
        if outcome.failure or outcome.is_open or not outcome.compared:
            return False
        if any(
            not (each.repeats or each.is_fitted) and isinstance(each.definition, Equation) for each in outcome.results
        ):
            return False
        reach = 0
        for variable in outcome.compared:
            reach |= variable.reach
        ancestors = [each for each in self.ancestors(outcome) if each.bit & reach]
        chosen = (each for each in ancestors if isinstance(each.definition, Equation) and not each.is_fitted)
        if any(self._recogniser.rank(each) < Rank.PART for each in chosen):
            return False
        first = outcome.sides[0].term
        subject, is_whole = first.variable, bool(first.coordinates) and not first.value
        is_own = False
        if subject and subject.origin is not None and subject.first.quantity is None and not subject.first.is_fitted:
            is_own = not subject.parameters or is_whole
        is_own = is_own or any(each.key and not each.repeats and not each.is_fitted for each in outcome.results)
        return any(map(self.is_unknown, ancestors)) and not is_own

    def is_unknown(self, variable: Variable) -> bool:
        """Whether the variable has the true value of a quantity that the student is not given."""
        return variable.quantity is not None and not self._reference.is_given(variable.quantity)
