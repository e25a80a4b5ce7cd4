"""Runs a chain of equal sides that have one value each: checks its arithmetic, and sets what it defines."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from derive.check.judge.run.context import RunContext
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.run.recording import Recorder
from derive.check.judge.run.redefinitions import Redefinitions
from derive.check.judge.run.trial_values import EqualityTester
from derive.check.judge.values.comparing import (
    ROUGHLY,
    Amount,
    Side,
    has_data,
    have_unlike_units,
    stated,
)
from derive.check.judge.values.domains import may_have_a_value
from derive.check.judge.values.terms import (
    SI,
    Equation,
    Op,
    Rule,
    Term,
    Variable,
    term_for,
)
from derive.check.parse.tree import INFINITY
from derive.check.symbols.catalogue import Rank
from derive.sheet.maths import notation as n

_IMAGINARY = re.compile(r"[ij]_?\d*")


class Equalities:
    """Runs the equalities of one claim. `rebind` binds a side again, after one of its symbols gets a new variable."""

    def __init__(
        self, context: RunContext, outcome: Outcome, rebind: Callable[[Side], Side], earlier: Sequence[Outcome]
    ) -> None:
        self._program, self._scope, self._comparer, self._context = (
            context.program,
            context.scope,
            context.comparer,
            context,
        )
        self._outcome, self._rebind = outcome, rebind
        self._tester, self._recorder = EqualityTester(context, outcome), Recorder(context, outcome)
        self._redefinitions = Redefinitions(context, outcome, rebind, earlier)

    def run(self, sides: list[Side]) -> Variable | None:
        """Returns the variable that has the chain's value, if there is one."""
        subject = self._subject_of(sides)
        others = [side for side in sides if side is not subject and self._has_value(side)]
        if subject and len(others) == 1 and others[0].named and self._is_newer(others[0], subject):
            subject, others = others[0], [subject] * self._has_value(subject)
        closed = [side for side in others if not self._tester.is_loose(side)]
        loose = [side for side in others if side not in closed]
        calculated = [side for side in others if not side.number or side is next(iter(closed), None)]
        self._outcome.uses |= {each for side in calculated for each in side.term.variables}
        is_calculation = len(closed) == 2 and _is_worked_out(*closed)
        is_calculation = is_calculation and (
            not closed[0].term.has(Op.VARIABLE) or self._tester.holds(*closed) or not self._is_unsettled(closed[0])
        )
        if subject is None and len(others) == 2 and not is_calculation:
            self._equate(*others)
            return None
        if subject is None and len(closed) > 2 and self._is_next_case(*closed[:2]):
            result = self._with_value(None, closed[1:], loose)
            self._equate(closed[0], Side(closed[-1].node, term_for(result), closed[-1].index))
            return result
        if closed:
            return self._with_value(subject, closed, loose)
        if subject and loose:
            return self._with_formula(subject, loose)
        for pair in zip(loose, loose[1:], strict=False):  # noqa: RUF007
            self._equate(*pair)
        return None

    def _subject_of(self, sides: list[Side]) -> Side | None:
        """The symbol that the chain is about: the first side, or the last if that has no value yet."""
        if len(sides) > 1 and sides[0].named:
            return sides[0]
        return sides[-1] if len(sides) > 1 and sides[-1].named and self._tester.is_loose(sides[-1]) else None

    def _is_unsettled(self, side: Side) -> bool:
        """Whether a later line gives a value to one of the side's symbols."""
        return any(self._scope.coming(each.key) for each in side.term.variables if each.first.quantity is None)

    def _is_next_case(self, first: Side, second: Side) -> bool:
        """Whether a false equation starts a new case, as `T⁴ = … = 7.6e11` does if T is about to get a new value."""
        return first.term.has(Op.VARIABLE) and self._is_unsettled(first) and not self._tester.holds(first, second)

    def _is_newer(self, first: Side, second: Side) -> bool:
        """In `a = b`, whether it is b that gets its value."""
        return self._program.is_free(first.variable) and not self._program.is_free(second.variable)

    def _has_value(self, side: Side) -> bool:
        if side.number or self._comparer.amounts(side, {}):
            return True
        is_unknown = side.term.has(Op.UNKNOWN, Op.CALL, Op.COORDINATE, Op.LIMIT, Op.CASES, Op.EXTREME, Op.LOOK_UP)
        is_unknown |= any(math.isnan(each.value) for each in side.term.variables)
        if self._tester.is_loose(side) and not is_unknown:
            return True
        is_unknown |= any(each.is_borrowed for each in side.term.variables)
        if is_unknown or any(each.name == "grad" for each in side.term.everything) or self._may_have_a_value(side):
            self._outcome.is_open = True
            self._outcome.rests_on |= {each.origin for each in side.term.variables if each.origin is not None}
        else:
            self._recorder.fail(side, side, "undefined")
        return False

    def _may_have_a_value(self, side: Side) -> bool:
        """Whether a side with no finite real value may be meant so: its line has ∞, or the work has √−1."""
        claim = self._outcome.claim
        is_complex = self._scope.has_complex_numbers or any(_IMAGINARY.fullmatch(each.key) for each in claim.symbols)
        if INFINITY in claim.nodes or (is_complex and side.term.has(Op.POWER)):
            return True
        return may_have_a_value(side.term, partial(self._program.evaluator(with_drift=True), at={}))

    # Sides that have values

    def _calculate(self, closed: list[Side]) -> tuple[Amount, list[Side]]:
        """Checks each side against those before it. Returns the value and the sides after the last break."""
        comparer, run = self._comparer, closed[:1]
        amounts = comparer.amounts(closed[0], {})
        for side in closed[1:]:
            agreed = comparer.agreeing(amounts, side, {}, self._tester.slack) or comparer.agreeing_somehow(
                amounts, side, {}
            )
            fresh = comparer.amounts(side, {})
            if agreed and have_unlike_units(amounts[0], fresh[0]) and side.unit and not run[0].number:
                self._recorder.fail(run[-1], side, "dimension", amounts[0], fresh[0])
            if agreed:
                self._recorder.note_equal(*([] if side.number or run[-1].number else [run[-1], side]))
                amounts, run = agreed, [*run, side]
                continue
            if any(each.is_borrowed for each in run[-1].term.variables):
                self._outcome.uses -= set(run[-1].term.variables) - set(side.term.variables)
            elif len(run) < 2 or not _goes_on_from(run[-1], side):
                self._recorder.fail(run[-1], side, "false", amounts[0], fresh[0])
            amounts, run = fresh, [side]
        return self._likeliest(amounts, self._outcome.sides[0].named), run

    def _likeliest(self, amounts: list[Amount], subject: Variable | None) -> Amount:
        """Chooses among a side's values in different units: the one that a later line or the solution confirms."""
        if len(amounts) == 1:
            return amounts[0]
        later = [amount for each in self._scope.coming(subject.key) if (amount := each.amount)] if subject else []
        if subject and not self._program.is_free(subject):
            later.insert(0, self._recorder.amount_of(subject))

        def merit(amount: Amount) -> tuple[bool, bool, int]:
            way = self._comparer.conversion(amount, later[0]) if later else None
            trial = Variable(
                value=amount.value, dimension=amount.dimension, scale=amount.scale, is_in_si=amount.is_in_si
            )
            trial.error = self._program.evaluator().of_rule(amount.rule, {})[1]
            return bool(way), way == (1, 0), self._context.recogniser.rank(trial) // Rank.PART

        return max(amounts, key=merit)

    def _with_value(self, subject: Side | None, closed: list[Side], loose: list[Side]) -> Variable:
        amount, run = self._calculate(closed)
        if run[0].number:
            amount = self._as_number(amount, run[0])
        result = self._recorder.variable(amount, run, subject)
        old = subject.variable if subject else None
        if subject and old and not self._tester.is_loose(subject):
            result = self._redefinitions.redefine(subject, old, result, amount, run)
        else:
            self._recorder.add(result)
            if run[0].number:
                _note_if_quoted(result)
            if subject and old:
                self._settle(old, result, run[0])
        for side in loose:
            self._explain(side, result, run[0], has_subject=subject is not None)
        return result

    def _as_number(self, amount: Amount, side: Side) -> Amount:
        """Gives a number with no calculation before it its rounding error, unless the solution has it exactly."""
        leaf = next(each for each in side.term.everything if each.op in (Op.NUMBER, Op.COPY, Op.ASIDE))
        if leaf.op is not Op.NUMBER or leaf.given or not leaf.value:
            return amount
        catalogue, value = self._context.recogniser.catalogue, abs(stated(side).value)
        is_exact = any(each.rank >= Rank.PART for each in catalogue.near(value, 1e-9 * abs(value)))
        # 21 °F is negative in °C, with no minus sign before it.
        value = stated(side).value if leaf.shift else value
        rough = replace(leaf, value=value, error=0.0 if is_exact else stated(side).rounding, drift=0.0)
        return replace(amount, rule=replace(amount.rule, term=side.term.with_part(leaf, rough)))

    def _settle(self, old: Variable, result: Variable, numbers: Side) -> None:
        """Ties the result to the symbol's old variable, which had no value yet but may have been used already."""
        program, outcome = self._program, self._outcome
        if program.is_free(old):
            old.repeats, old.origin, old.scale, old.factor = result.first, outcome.index, result.scale, result.factor
            old.is_in_si, old.dimension = result.is_in_si, result.dimension
            program.define({old: Rule(term_for(result))})
            program.note_steady_after(old)
            return
        formula = old.definition.term if isinstance(old.definition, Rule) else None
        side = Side(n.Row(()), term_for(old))
        if formula and not numbers.number:
            self._borrow(formula, numbers, result)
        if self._explain(side, result, numbers, has_subject=True):
            outcome.uses.add(old)
            if not program.is_loose([old]) and not old.reach & result.bit:
                result.repeats = old.first
        elif old.origin is not None:
            outcome.rests_on.add(old.origin)

    def _borrow(self, formula: Term, numbers: Side, result: Variable) -> None:
        convention = result.definition.convention if result.definition else SI
        for variable in self._context.unknowns.borrow(formula, numbers.term, convention):
            variable.origin = self._outcome.index

    def _explain(self, side: Side, result: Variable, numbers: Side, has_subject: bool) -> bool:
        """Makes a side with unknowns in it equal to the result, if the work shows how."""
        program, unknowns = self._program, self._context.unknowns
        if (other := side.named) and program.is_free(other) and not result.reach & other.bit:  # as b is in a = b = 5
            self._settle(
                other,
                self._recorder.add(
                    replace(
                        result, key=other.key, symbol=side.node, repeats=result.first, definition=Rule(term_for(result))
                    )
                ),
                numbers,
            )
            return True
        if not numbers.number:
            self._borrow(side.term, numbers, result)
        value = Side(numbers.node, term_for(result), numbers.index)
        if self._tester.holds(side, value):
            return True
        candidates = unknowns.candidates(side)
        sought = [each for each in candidates if unknowns.is_sought(each) or not has_subject]
        state = program.state()
        if found := unknowns.solve(side, value, sought or candidates[: len(candidates) == 1]):
            if sought or self._context.recogniser.rank(found) >= Rank.PART:
                found.origin, found.is_borrowed = self._outcome.index, not sought
                self._outcome.results += [found] * bool(sought)
                return True
            program.restore(state)
        self._outcome.uses -= set(side.term.variables) - set(numbers.term.variables)
        self._outcome.is_open = True
        return False

    # Sides with unknowns in them

    def _with_formula(self, subject: Side, loose: list[Side]) -> Variable | None:
        old, first = subject.variable, loose[0]
        result = None
        if self._program.is_free(old) and not any(each.reach & old.bit for each in first.term.variables):
            convention = self._tester.convention_of(first, loose[1:])
            amount = self._comparer.amount(first, convention, {})
            others = (each for each in first.term.variables if not self._program.is_loose([each]))
            is_in_si = not has_data(first.term) and all(each.is_in_si for each in others)
            result = self._recorder.variable(replace(amount, is_in_si=is_in_si), [], subject)
            result.factor = old.factor if is_in_si else 1.0
            self._recorder.add(result)
            self._settle(old, result, first)
        else:
            self._outcome.uses.add(old)
            if not self._equate(subject, first) and old.quantity is None:
                self._scope.name(self._scope.free(subject.node, old.key))
                self._outcome.uses.discard(old)
                self._outcome.is_open = False
                if old in first.term.variables or self._program.is_free(old):
                    return None
                return self._with_formula(self._rebind(subject), [self._rebind(each) for each in loose])
            if (
                not self._program.is_loose([old])
                or not isinstance(old.definition, Equation)
                or old.origin != self._outcome.index
            ):
                result = self._stated_again(subject, old, first)
        for side in loose[1:]:
            self._equate(first, side)
        return result

    def _stated_again(self, subject: Side, old: Variable, formula: Side) -> Variable | None:
        """Records that a formula only repeats a value that is known already, or that the line was just solved for."""
        if old.quantity is not None or any(each.reach & old.bit for each in formula.term.variables):
            return None
        again = self._recorder.variable(self._recorder.amount_of(old), [], subject)
        again.repeats, again.factor = old.first, old.factor
        return self._recorder.add(again)

    def _equate(self, left: Side, right: Side) -> bool:
        outcome, unknowns = self._outcome, self._context.unknowns
        if self._tester.holds(left, right):
            self._recorder.note_equal(left, right)
            return True
        candidates = unknowns.candidates(left, right)
        if candidates and self._tester.slack == ROUGHLY and not any(map(unknowns.is_sought, candidates)):
            outcome.is_open = True  # an approximation that is offered for any small value
            return False
        if (
            self._tester.slack == ROUGHLY
            and not candidates
            and any(s.number and not stated(s).value for s in (left, right))
        ):
            outcome.is_open = True  # whether it is small enough depends on what it is added to
            return False
        if candidates:
            if found := unknowns.solve(left, right, candidates):
                found.origin = outcome.index
                outcome.results.append(found)
                self._context.literals.results += [] if self._program.is_loose([found]) else [found]
                return True
            if any(self._program.is_free(each) for side in (left, right) for each in side.term.variables):
                outcome.is_open = True
                return False
        elif self._redefinitions.solves_anew(left, right):
            return True
        amounts = [each for side in (left, right) for each in self._comparer.amounts(side, {})[:1]]
        self._recorder.fail(left, right, "false", *amounts)
        return False


def _note_if_quoted(result: Variable) -> None:
    """Marks the result as a repetition, if its number is a copy of an earlier result."""
    term = result.definition.term if isinstance(result.definition, Rule) else None
    copied = next((each.variable for each in term.everything if each.op is Op.COPY), None) if term else None
    if copied and math.isclose(result.value, copied.value):
        result.repeats = copied.first


def _is_worked_out(first: Side, second: Side) -> bool:
    """Whether the second side is the value of the first, rather than the other side of a balance."""
    is_zero = second.number is not None and not stated(second).value
    is_read_off = (
        first.term.op is Op.CALL and not (first.term.variable and first.term.variable.profile) and not second.named
    )
    return (bool(second.number) and not is_zero) or is_read_off


def _goes_on_from(before: Side, side: Side) -> bool:
    """Whether the side continues from the number before it, as on a calculator: `5·3 = 15 + 2 = 17`."""
    leaves = [each for each in side.term.everything if each.op in (Op.NUMBER, Op.COPY)]
    is_first = side.term.op in (Op.SUM, Op.PRODUCT) and side.term.parts[0] in leaves
    return bool(
        before.number and is_first and math.isclose(side.term.parts[0].value, stated(before).value, rel_tol=1e-3)
    )
