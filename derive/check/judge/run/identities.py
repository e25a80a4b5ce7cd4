"""Runs a chain of sides that vary along a coordinate: it defines a function, or must hold at every point."""

import math
from dataclasses import replace

from derive.check.judge.run.context import RunContext
from derive.check.judge.run.outcomes import Failure, Outcome
from derive.check.judge.values.comparing import Side, conventions_for, has_data
from derive.check.judge.values.evaluation import ANTIDERIVATIVE_FROM
from derive.check.judge.values.terms import (
    Equation,
    Op,
    Point,
    Rule,
    Term,
    Variable,
    added,
    known_dimension,
    negative,
    number,
)
from derive.model.units.unit import ZERO_CELSIUS
from derive.sheet.maths import notation as n

SHARES = (0.13, 0.57, 0.91, 0.34, 0.72, 0.24, 0.83)
"""The fractions of its span at which a function is tried. The first are for checking, and the last for fitting."""
_CHECKED = 3
_USUAL_UNITS = (1e-3, 60.0, 3600.0)


class Identities:
    def __init__(self, context: RunContext, outcome: Outcome) -> None:
        self._context, self._program, self._outcome = context, context.program, outcome

    def run(self, sides: list[Side]) -> None:
        outcome = self._outcome
        if any(each.op is Op.INTEGRAL and len(each.parts) == 1 for side in sides for each in side.term.everything):
            sides = self._from_first_point(sides)
        sides = [each for each in sides if not self._has_trial_coordinate(each)]
        if len(sides) < 2:
            outcome.is_open = True
            return
        rest = sides[1:] if self._defines(sides[0], sides[1]) else sides
        outcome.uses |= {each for side in rest for each in side.term.variables}
        known = [side for side in rest if self.has_value(side)]
        outcome.is_open |= len(known) < len(rest) and len(rest) > 1
        for left, right in zip(known, known[1:], strict=False):  # noqa: RUF007
            if self.holds(left, right) or self._fit(left, right):
                outcome.compared |= {*left.term.variables, *right.term.variables}
            elif self._has_symbols_to_come(left, right):
                outcome.is_open = True
            else:
                outcome.failure = outcome.failure or Failure(left, right, points=tuple(outcome.points[:_CHECKED]))

    def _has_symbols_to_come(self, left: Side, right: Side) -> bool:
        """Whether the sides have a symbol that is still undefined, and so might vary too.

        In a function's formula, `T(x) = …`, such a symbol is a constant, and does not count.
        """
        is_form = left.term.op is Op.CALL and not right.term.has(Op.CALL)
        direct = (each for side in (left, right) for each in side.term.variables)
        return not is_form and any(map(self._program.is_free, direct))

    def _has_trial_coordinate(self, side: Side) -> bool:
        """Whether the side uses an earlier result that was computed at just one trial value of the coordinate."""
        return any(each.key in self._outcome.points[0] for each in self._program.free_inputs(side.term.variables))

    def _from_first_point(self, sides: list[Side]) -> list[Side]:
        """Subtracts from each side its value at one point, since indefinite integrals agree only up to a constant."""
        outcome = self._outcome
        name, start = next(iter(outcome.points[-1].items()), ("", math.nan))
        outcome.points = [point | {ANTIDERIVATIVE_FROM: start} for point in outcome.points[:-1]]
        moved = (added(side.term, negative(Term(Op.AT, (side.term, number(start)), name=name))) for side in sides)
        return [Side(n.Row(()), term, side.index) for side, term in zip(sides, moved, strict=True)]

    def has_value(self, side: Side) -> bool:
        return math.isfinite(self._program.evaluator()(side.term, self._outcome.points[0])[0])

    def may_hold(self, left: Side, right: Side) -> bool:
        """Like `holds`, but it gives up early if sides in symbols are far apart at the first point."""
        terms, point = (left.term, right.term), self._outcome.points[0]
        if not any(map(has_data, terms)):
            for convention in conventions_for(terms):
                gap, error = self._program.gap(Equation(*terms, convention, point), with_drift=True)
                if (
                    abs(gap) <= 3 * error + 0.02 * self._program.size(terms, convention, point)
                    or abs(abs(gap) - ZERO_CELSIUS) < 1
                ):
                    break
            else:
                return False
        return self.holds(left, right)

    def holds(self, left: Side, right: Side) -> bool:
        points = self._outcome.points[:_CHECKED]
        if self._holds_at(left, right, points, points):
            return True
        if left.term.op is not Op.CALL or not has_data(right.term) or right.term.has(Op.CALL):
            return False
        # With numbers put in, the coordinate may be in millimetres or in hours.
        scaled = ([{name: x / unit for name, x in point.items()} for point in points] for unit in _USUAL_UNITS)
        return any(self._holds_at(left, right, points, each) for each in scaled)

    def _holds_at(self, left: Side, right: Side, points: list[Point], theirs: list[Point]) -> bool:
        comparer = self._context.comparer
        left, right = (
            replace(side, node=n.Row(())) if side.number and not side.unit else side for side in (left, right)
        )
        for convention in conventions_for([left.term, right.term]):
            ways = set()
            for here, there in zip(points, theirs, strict=True):
                first, second = comparer.amount(left, convention, here), comparer.amount(right, convention, there)
                is_exact = not has_data(left.term) and not has_data(right.term)
                first, second = (replace(each, is_exact=is_exact) for each in (first, second))
                ways.add(comparer.conversion(first, second))
                if None in ways or len(ways) > 1:
                    break
            else:
                return True
        return False

    def _fit(self, left: Side, right: Side) -> bool:
        """Gives the constants of a general solution, or another unknown, the values that make the sides equal."""
        program, outcome = self._program, self._outcome
        for definitions in self._context.unknowns.fits(left, right, outcome.points[: _CHECKED - 1 : -1]):
            state = program.state()
            is_fixed = program.define(definitions) and all(
                v.error < 0.05 * max(abs(v.value), v.size) for v in definitions
            )
            if is_fixed and self.holds(left, right) and not self._is_zero_throughout(left, right):
                for variable in definitions:
                    variable.origin, variable.is_in_si, variable.is_fitted = outcome.index, True, True
                outcome.results += definitions
                return True
            program.restore(state)
        return False

    def _is_zero_throughout(self, left: Side, right: Side) -> bool:
        """Whether every term of both sides has become zero, so that they are equal only as 0 = 0."""
        return (
            not self._program.size([left.term, right.term], next(conventions_for([left.term])), self._outcome.points[0])
            > 1e-200
        )

    def _defines(self, subject: Side, body: Side) -> bool:
        """Defines the first side by the second, if the chain is a definition such as `T(x) = …`.

        Returns whether it is.
        """
        scope, program, outcome, term = self._context.scope, self._program, self._outcome, subject.term
        old = term.variable
        if old is None or old.quantity is not None or old in body.term.variables:
            return False
        if term.op is Op.VARIABLE and program.is_free(old) and not self._context.unknowns.is_sought(old):
            return self._defines_abbreviation(subject, old, body)
        if (
            term.op is not Op.CALL
            or term.value
            or not body.term.coordinates
            or not all(part.op is Op.COORDINATE for part in term.parts)
        ):
            return False
        if old.definition and self.has_value(subject) and self.holds(subject, body):
            return False
        function = Variable(
            old.key, old.symbol, parameters=tuple(part.name for part in term.parts), origin=outcome.index
        )
        function.definition = Rule(body.term, next(conventions_for([body.term])))
        self._describe(function, body)
        scope.functions[old.key] = program.add(function)
        if old.definition and old.origin is not None:
            function.replaces = old
            outcome.rests_on.add(old.origin)
        else:
            old.parameters, old.origin = function.parameters, outcome.index
            program.define({old: Rule(replace(term, variable=function))})
        outcome.results.append(function)
        return True

    def _describe(self, variable: Variable, body: Side) -> None:
        assert variable.definition
        amount = self._context.comparer.amount(body, variable.definition.convention, self._outcome.points[0])
        fixed = (each for each in body.term.variables if not self._program.is_loose([each]))
        variable.is_in_si = not has_data(body.term) and all(each.is_in_si for each in fixed)
        variable.dimension = known_dimension(body.term) if variable.is_in_si else None
        variable.scale = amount.scale

    def _defines_abbreviation(self, subject: Side, old: Variable, body: Side) -> bool:
        """Defines a new symbol by a side with a coordinate in it. False if that side has no value.

        `u = T(x) − T_a` makes u a function, and `Q = −λ A dT/dx` makes Q a number if it does not vary.
        """
        program, outcome = self._program, self._outcome
        if not self.has_value(body):
            return False
        rule = Rule(body.term, next(conventions_for([body.term])))
        (first, error), (second, _) = (program.evaluator().of_rule(rule, point) for point in outcome.points[:2])
        variable = Variable(old.key, old.symbol, definition=rule, origin=outcome.index)
        self._describe(variable, body)
        if abs(first - second) <= 3 * error + 1e-9 * abs(first):
            term = body.term
            for name, x in outcome.points[0].items():
                term = Term(Op.AT, (term, number(x)), name=name)
            variable.definition = replace(rule, term=term)
            self._context.scope.name(program.add(variable))
        else:
            variable.parameters = body.term.coordinates[:1]
            self._context.scope.functions[old.key] = program.add(variable)
        outcome.results.append(variable)
        return True
