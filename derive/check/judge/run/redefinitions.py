"""Handles a line that gives a value to a symbol which already has one.

The new value may be the same, another root, that of the next case, or wrong.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from derive.check.judge.run.context import RunContext
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.run.recording import Recorder
from derive.check.judge.run.trial_values import EqualityTester
from derive.check.judge.values.comparing import (
    ROUGHLY,
    UNSEEN_ROUNDING,
    Amount,
    Side,
    have_unlike_units,
    stated,
)
from derive.check.judge.values.scope import Statement
from derive.check.judge.values.terms import (
    Equation,
    Op,
    Rule,
    Variable,
    term_for,
)
from derive.check.symbols.catalogue import Rank
from derive.check.symbols.dimensions import are_alike
from derive.sheet.maths import notation as n

_SOON = 4
"""An equation's unknown is expected to be stated within this many claims."""


class Redefinitions:
    """Runs a claim's redefinition. `earlier` are the last few outcomes, and `rebind` binds a side's symbols again."""

    def __init__(
        self, context: RunContext, outcome: Outcome, rebind: Callable[[Side], Side], earlier: Sequence[Outcome]
    ) -> None:
        self._program, self._scope, self._comparer, self._context = (
            context.program,
            context.scope,
            context.comparer,
            context,
        )
        self._outcome, self._rebind, self._earlier = outcome, rebind, earlier
        self._tester, self._recorder = EqualityTester(context, outcome), Recorder(context, outcome)

    def redefine(self, subject: Side, old: Variable, result: Variable, amount: Amount, run: list[Side]) -> Variable:
        """Records the symbol's new value as a repetition, another root or a replacement, and returns its variable."""
        outcome, scope = self._outcome, self._scope
        is_solved = isinstance(old.first.definition, Equation)
        for earlier in [old, *reversed(scope.history[old.key][-4:])]:
            before, slack = self._recorder.amount_of(earlier), max(self._tester.slack, ROUGHLY / 2 * is_solved)
            is_copied = earlier.quantity in self._context.recogniser.reference.givens and len(outcome.sides) == 2
            slack, ways = 0.0 if is_copied and run[0].number and slack < ROUGHLY else slack, [before]
            if earlier.stated is not None and run[0].number:  # it is the exact value again, or the rounded one
                ways = [
                    replace(before, error=earlier.error + earlier.first.drift),
                    replace(before, value=earlier.stated, error=0.0),
                ]
            way = any(self._comparer.conversion(each, amount, slack) for each in ways)
            last = stated(run[-1]) if run[-1].number else amount
            if way and not self._program.is_loose([earlier]) and not have_unlike_units(before, last):
                return self._repeat(
                    subject, earlier, result, self._comparer.match(before, amount, ROUGHLY) or before, run
                )
        is_apart = not math.isclose(old.value, amount.value, rel_tol=UNSEEN_ROUNDING)
        if is_solved and is_apart and not old.first.is_fitted and self._is_another_root(old.first, amount):
            result.repeats = None
            outcome.uses.add(old)
            outcome.is_another_root = True
            self._recorder.add(result)
            if self._preference(old) >= self._preference(result):
                scope.name(old)
            return result
        if len(outcome.sides) == 2 and not run[0].number and self.solves_anew(subject, run[0]):
            return old
        return self._replace(subject, old, result, amount, run)

    def _repeat(self, subject: Side, old: Variable, result: Variable, merged: Amount, run: list[Side]) -> Variable:
        outcome = self._outcome
        outcome.uses.add(old)
        if run[0].number:
            outcome.uses -= set(run[0].term.variables) - {old}
        if old.quantity is not None or not run[0].number:
            self._recorder.note_equal(Side(subject.node, term_for(old)), run[0])
        if old.error > result.error and not run[0].number and isinstance(old.definition, Rule) and old.is_bare:
            return self._recorder.add(result)  # the formula comes after the number, and says more
        again = self._recorder.variable(merged, run, subject)
        again.quantity, again.is_in_si = None, merged.is_in_si
        if merged.rule.factor == 1 or old.quantity is not None:
            again.repeats = old.first
        if again.stated is None:
            again.factor, again.unit = old.factor, old.unit
        current = self._scope.numbers.get(old.key, old)
        self._recorder.add(again)
        is_aside = (
            outcome.claim.is_alternative or outcome.claim.is_supposed or (outcome.claim.has_words and again.value < 0)
        )
        if is_aside and current.first is not old.first and self._preference(current) >= self._preference(again):
            self._scope.name(current)
        return again

    def _is_another_root(self, unknown: Variable, amount: Amount) -> bool:
        """Whether one of the last equations in the unknown holds for this value too."""
        equations = [
            each.sides for each in self._earlier if len(each.sides) == 2 and not any(side.named for side in each.sides)
        ]
        equations = [sides for sides in equations if _is_only_about(unknown, sides)]
        if isinstance(own := unknown.definition, Equation):
            equations.insert(0, [Side(n.Row(()), own.left), Side(n.Row(()), own.right)])
        for value in dict.fromkeys([amount.value, amount.value * (1.0 if amount.is_in_si else unknown.factor)]):
            with self._program.trial():
                unknown.drift = amount.rounding + amount.error
                self._program.hold(unknown, value, error=unknown.drift)
                if any(self._tester.holds(*sides) for sides in equations[-2:]):
                    return True
        return False

    def _preference(self, variable: Variable) -> tuple[bool, bool]:
        """Ranks roots by which one the work presumably goes on with: one of the solution's, else a positive one."""
        return self._context.recogniser.rank(variable) is Rank.QUANTITY, variable.value > 0

    def _replace(self, subject: Side, old: Variable, result: Variable, amount: Amount, run: list[Side]) -> Variable:
        outcome, scope, before = self._outcome, self._scope, self._recorder.amount_of(old)
        is_fixed = old.first.quantity is not None and old.key in scope.meanings.numbers
        is_other_thing = not are_alike(before.dimension, amount.dimension)
        if is_fixed and not (is_other_thing and not scope.is_printed(old.key)):
            self._recorder.fail(subject, run[0], "false", before, amount)
            outcome.uses.add(old)
            return old
        previous, claim = next(reversed(self._earlier), None), outcome.claim
        is_next = previous and old in previous.results and previous.claim.part == claim.part and not is_other_thing
        is_next = (
            is_next and not claim.has_words and not claim.is_alternative and previous and not previous.claim.is_supposed
        )
        is_next = is_next and previous and claim.lines[0] - previous.claim.lines[-1] <= 1
        if is_next and (run[0].number or old.stated is None):
            self._recorder.fail(subject, run[0], "earlier", before, amount)
        if old.origin is not None and (is_next or (run[0].number and old.stated is None)):
            outcome.rests_on.add(old.origin)
        result.replaces = old if old.quantity is None or scope.is_printed(old.key) else None
        self._recorder.add(result)
        if claim.is_alternative and self._preference(old) >= self._preference(result):
            scope.name(old)
        return result

    def solves_anew(self, left: Side, right: Side) -> bool:
        """Solves a false equation for a symbol that soon gets a new value. Returns whether that succeeded.

        Such an equation may start the next case, or hold a slip.
        """
        scope, outcome = self._scope, self._outcome
        variables = [
            t.variable for side in (left, right) for t in side.term.everything if t.op is Op.VARIABLE and t.variable
        ]
        coming = [(scope.coming(each.key), each) for each in variables if each.first.quantity is None]
        soon = [(later[0].index, each) for later, each in coming if later and self._differs(each, later)]
        if not soon:
            return False
        index, old = min(soon, key=lambda each: each[0])
        if index > outcome.index + _SOON and not isinstance(old.first.definition, Equation):
            return False
        unknown = scope.free(old.symbol, old.key)  # type: ignore[arg-type]
        scope.name(unknown)
        sides = self._rebind(left), self._rebind(right)
        if not self._context.unknowns.solve(*sides, [unknown]):
            scope.name(old)
            return False
        unknown.origin, unknown.replaces = outcome.index, old
        outcome.uses = outcome.uses - {old} | {each for side in sides for each in side.term.variables}
        outcome.results.append(unknown)
        self._context.literals.results.append(unknown)
        return True

    def _differs(self, variable: Variable, later: list[Statement]) -> bool:
        amounts = [amount for each in later if (amount := each.amount)]
        is_solved = isinstance(variable.first.definition, Equation)
        if not amounts or not (later[0].is_bare or is_solved):
            return False
        return not self._comparer.conversion(self._recorder.amount_of(variable), amounts[0], ROUGHLY / 2)


def _is_only_about(unknown: Variable, sides: list[Side]) -> bool:
    """Whether the sides have the unknown in them, and no other unknown that is solved from it.

    A second one would adjust itself, and the equation would hold for any value of the first.
    """
    variables = {each.first for side in sides for each in side.term.variables}
    others = (each for each in variables - {unknown} if isinstance(each.definition, Equation))
    return unknown in variables and not any(each.reach & unknown.bit for each in others)
