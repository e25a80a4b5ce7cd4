"""Runs a piece of work, claim by claim, as a small program."""

import math
from dataclasses import replace
from functools import partial

from derive.check.judge.budget import Budget, OutOfStepsError
from derive.check.judge.run.context import RunContext
from derive.check.judge.run.equalities import Equalities
from derive.check.judge.run.identities import Identities
from derive.check.judge.run.inequalities import Inequalities
from derive.check.judge.run.ordering import Agenda
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.run.points import Points
from derive.check.judge.run.unknowns import Unknowns
from derive.check.judge.values.binding import Binder
from derive.check.judge.values.comparing import Comparer, Side
from derive.check.judge.values.fahrenheit import as_a_difference, is_difference_of_temperatures
from derive.check.judge.values.literals import Literals
from derive.check.judge.values.program import Program
from derive.check.judge.values.recognition import Recogniser
from derive.check.judge.values.scope import Meanings, Scope, use_profile
from derive.check.judge.values.terms import UNKNOWN, Op, Term
from derive.check.parse.reader import Claim, Work
from derive.check.parse.tree import rewritten
from derive.check.symbols.profiles import Profile
from derive.sheet.maths import notation as n


class Run:
    """One run of the work, which is carried out when the object is made.

    With empty `meanings` only the givens are known, and the run shows what follows from the student's own lines. With
    the problem's unknowns among the `meanings`, it shows which lines are true of the problem.
    """

    def __init__(
        self, work: Work, recogniser: Recogniser, budget: Budget, meanings: Meanings, most: float = math.inf
    ) -> None:
        """Only the first `most` claims are run."""
        self.claims, self.vocabulary, self.reference = work.claims, work.vocabulary, recogniser.reference
        self.program = program = Program(budget, self.reference.noise)
        self.scope = scope = Scope(program, self.reference, work.vocabulary, meanings, self.claims)
        self.comparer = comparer = Comparer(program, self.reference)
        unknowns = Unknowns(program, scope, comparer, recogniser)
        self.context = RunContext(
            program, scope, comparer, recogniser, Literals(self.reference, recogniser.catalogue, budget), unknowns
        )
        self.outcomes = [Outcome(claim, index) for index, claim in enumerate(self.claims)]
        self._budget = budget
        self._recent: list[Outcome] = []
        self._agenda = Agenda(self.outcomes, work.vocabulary, self.context)
        self._points, self._inequalities = Points(program, self.reference), Inequalities(self.context, self.reference)
        for outcome, postponed_to in self._agenda.in_order():
            if outcome.index >= most:
                outcome.is_open = True
                continue
            self._run_within_budget(outcome)
            if postponed_to is not None and not outcome.failure and not outcome.is_open and not outcome.results:
                self.outcomes[postponed_to].satisfies.add(outcome.index)
            elif postponed_to is not None and not outcome.results:
                self.outcomes[postponed_to].rests_on.add(outcome.index)

    def _run_within_budget(self, outcome: Outcome) -> None:
        self._budget.next_task()
        self.scope.now = outcome.index
        try:
            self._run_with_each_profile(outcome)
        except (OutOfStepsError, RecursionError):
            outcome.is_too_long = outcome.is_open = True
            outcome.failure = None
            # What it would have fixed is not known, and must not be fixed by a later line instead.
            for variable in (each for side in outcome.sides for each in side.term.variables):
                if variable.origin is None and variable.quantity is None and not variable.parameters:
                    variable.value, variable.definition = math.nan, None
        self._recent = [*self._recent[-5:], outcome]
        if outcome.claim.is_supposed and outcome.claim.is_explained and outcome.claim is outcome.claim.neighbours[-1]:
            for given in (each.replaces for each in outcome.results if each.replaces):
                if given.first.quantity is not None:  # "if F = 0, it would go faster" holds for that sentence alone
                    self.scope.name(given)

    def _run_with_each_profile(self, outcome: Outcome) -> None:
        """Tries each meaning of the claim's function until one holds, as one name may serve for several layers."""
        meanings, symbols = self.scope.meanings, outcome.claim.symbols
        symbol = next((each for each in symbols if len(meanings.functions.get(each.key, ())) > 1), None)
        function = self.scope.function(symbol) if symbol else None
        if function and (current := function.profile):
            failing: list[Profile] = []
            for profile in sorted(meanings.functions[function.key], key=lambda each: each is not current):
                state, names = self.program.state(), dict(self.scope.numbers)
                use_profile(function, profile)
                trial = Outcome(outcome.claim, outcome.index)
                self._run(trial)
                if not trial.failure and not trial.is_open:
                    vars(outcome).update(vars(trial))
                    return
                failing += [profile] * bool(trial.failure)
                self.program.restore(state)
                self.scope.numbers = names
            use_profile(function, failing[0] if failing else current)
        self._run(outcome)

    def _run(self, outcome: Outcome) -> None:
        claim = outcome.claim
        if self._agenda.is_range(claim):
            outcome.is_setting = True
            return
        if self._agenda.is_place(claim):
            outcome.is_setting = True
            self.scope.numbers.pop(getattr(claim.chain.first, "key", ""), None)
        is_placed = any(self._agenda.is_place(each) for each in claim.neighbours[:9] if each is not claim)
        is_about_functions = self._agenda.is_about_functions(claim) or is_placed
        plain = frozenset() if is_about_functions else self._agenda.plain
        running = (
            self._agenda.running_in(claim)
            if is_about_functions and (not is_placed or outcome.index in self._agenda.forms)
            else frozenset()
        )
        outcome.sides = self._bound(claim, running, plain)
        if is_difference_of_temperatures(outcome.sides):
            claim.chain = rewritten(claim.chain, as_a_difference)
            outcome.sides = self._bound(claim, running, plain)
        if len(outcome.sides) > 2 and outcome.sides[-1].number and not self._agenda.names_a_coordinate(claim):
            # In W = L i²/2 = 0.88 J the function stands for its value at some point.
            outcome.sides = [replace(s, term=UNKNOWN) if s.term.coordinates else s for s in outcome.sides]
            running = frozenset()
        if not any(side.term.coordinates for side in outcome.sides) or len(outcome.sides) < 2:
            outcome.sides = self._bound(claim, frozenset(), plain) if running else outcome.sides
            self._at_one_point(outcome, plain)
            return
        outcome.points = self._points.along(outcome.sides)
        self._along(outcome)
        if outcome.failure and outcome.failure.reason == "false":
            self._retry_failed_identity(outcome, running)

    def _bound(self, claim: Claim, running: frozenset[str], plain: frozenset[str]) -> list[Side]:
        return [
            self._bind(Side(node, Term(Op.UNKNOWN), index), claim, running, plain)
            for index, node in enumerate(claim.sides)
        ]

    def _bind(self, side: Side, claim: Claim, running: frozenset[str], plain: frozenset[str]) -> Side:
        is_subject = side.index == 0 and type(side.node) is n.Sym
        binder = Binder(
            self.vocabulary,
            partial(self.scope.number, is_subject=is_subject),
            self.scope.function,
            lambda function: function.key not in self._agenda.defined and function.quantity is None,
            self.context.literals.term,
            running,
            plain,
        )
        return replace(side, term=binder(side.node))

    def _along(self, outcome: Outcome) -> None:
        identities = Identities(self.context, outcome)
        groups, signs = _groups(outcome.sides, [sign in "=≈" for sign, _ in outcome.claim.chain.links], outcome.claim)
        for group in (each for each in groups if len(each) > 1):
            identities.run(group)
        for sign, before, after in zip(signs, groups, groups[1:], strict=False):
            self._inequalities.compare(outcome, sign, before[-1], after[0], outcome.points)

    def _retry_failed_identity(self, outcome: Outcome, running: frozenset[str]) -> None:
        """Tries other readings of a failed identity: it has new constants, or holds at one index or one point only."""
        claim, failure = outcome.claim, outcome.failure
        assert failure
        fitted = [each for each in outcome.uses if each.is_fitted and each.key in self.scope.numbers]
        if fitted and outcome.index in self._agenda.forms:
            names = dict(self.scope.numbers)
            for variable in fitted:
                self.scope.name(self.scope.free(variable.symbol, variable.key))  # type: ignore[arg-type]
            again = Outcome(claim, outcome.index, self._bound(claim, running, frozenset()), outcome.points)
            self._along(again)
            if not again.failure:
                vars(outcome).update(vars(again))
                return
            self.scope.numbers = names
        is_level = not failure.left.term.coordinates or not failure.right.term.coordinates
        with_ends = is_level and outcome.index not in self._agenda.forms
        for points in self._points.single_points(outcome, with_ends, self._agenda.names_a_coordinate(claim)):
            if Identities(self.context, replace(outcome, points=points)).holds(failure.left, failure.right):
                outcome.failure, outcome.compared = None, {*failure.left.term.variables, *failure.right.term.variables}
                return
        is_sought = any(
            self.scope.coming(key) or key in self.scope.numbers or self.reference.glossary.number(key)
            for key in running
        )
        if is_level and outcome.index not in self._agenda.forms and (is_sought or not outcome.compared):
            state, names = self.program.state(), dict(self.scope.numbers)
            again = Outcome(claim, outcome.index, self._bound(claim, frozenset(), frozenset()))
            self._at_one_point(again, frozenset())
            is_found = all(self.context.recogniser.known(each) for each in again.results) or is_sought
            if not again.failure and not again.is_open and is_found:
                vars(outcome).update(vars(again))
            else:
                self.program.restore(state)
                self.scope.numbers = names

    def _at_one_point(self, outcome: Outcome, plain: frozenset[str]) -> None:
        claim, sides = outcome.claim, outcome.sides
        links = zip(claim.chain.links, sides, sides[1:], strict=False)
        groups, signs = _groups(
            sides, [self._inequalities.is_just_met(sign, a, b, sides) for (sign, _), a, b in links], claim
        )
        outcome.limits = [
            (sign, a, b) for (sign, _), a, b in zip(claim.chain.links, sides, sides[1:], strict=False) if sign in "<≤>≥"
        ]
        rebind = partial(self._bind, claim=claim, running=frozenset(), plain=plain)
        for group in groups:
            is_trivial = len(group) == 1 and (group[0].term.op is Op.VARIABLE or (group[0].number and signs))
            if not is_trivial:
                Equalities(self.context, outcome, rebind, self._recent).run(group)
        for sign, before, after in zip(signs, groups, groups[1:], strict=False):
            self._inequalities.compare(outcome, sign, rebind(before[-1]), after[0], [{}])


def _groups(sides: list[Side], are_equal: list[bool], claim: Claim) -> tuple[list[list[Side]], list[str]]:
    """Splits a chain into groups of equal sides, and returns them with the signs between the groups."""
    groups, signs = [[sides[0]]], []
    for is_equal, (sign, _), side in zip(are_equal, claim.chain.links, sides[1:], strict=True):
        if is_equal:
            groups[-1].append(side)
        else:
            groups.append([side])
            signs.append(sign)
    return groups, signs
