"""Solves an equation that does not hold yet for one of the free variables in it."""

import math
from collections.abc import Iterator, Sequence

from derive.check.judge.values.comparing import ROUGHLY, Comparer, Side, conventions_for, has_data
from derive.check.judge.values.program import Program
from derive.check.judge.values.recognition import Recogniser
from derive.check.judge.values.scope import Scope
from derive.check.judge.values.terms import (
    SI,
    Convention,
    Equation,
    Op,
    Point,
    Rule,
    Term,
    Variable,
    negative,
    term_for,
)
from derive.check.symbols.catalogue import Rank

_MOST_TRIED, _MOST_FITTED = 4, 4


class Unknowns:
    def __init__(self, program: Program, scope: Scope, comparer: Comparer, recogniser: Recogniser) -> None:
        self._program, self._scope, self._comparer, self._recogniser = program, scope, comparer, recogniser

    def is_sought(self, variable: Variable) -> bool:
        return bool(self._scope.coming(variable.key)) or self._scope.is_asked(variable.key)

    def candidates(self, *sides: Side) -> list[Variable]:
        """The free variables that the sides depend on. The one whose value is stated next comes first."""
        direct = [each for side in sides for each in side.term.variables]

        def order(variable: Variable) -> tuple[int, bool, int, int]:
            coming = self._scope.coming(variable.key)
            urgency = 0 if coming and coming[0].is_bare else 1 if self.is_sought(variable) else 2
            return urgency, variable not in direct, coming[0].index if coming else 0, -variable.bit.bit_length()

        return sorted(self._program.free_inputs(direct), key=order)

    def solve(self, left: Side, right: Side, candidates: Sequence[Variable]) -> Variable | None:
        """Makes the equation the definition of the first of the candidates that it can be solved for."""
        for unknown in candidates[:_MOST_TRIED]:
            best: tuple[float, Equation, float] | None = None
            for score, equation, root in self._roots(unknown, left, right):
                best = (score, equation, root) if best is None or score > best[0] else best
                if score >= 3 or (score >= 2 and len(self._scope.starts(unknown)) < 2):
                    break
            if best:
                score, equation, unknown.value = best
                self._program.define({unknown: equation})
                self._program.note_steady_after(unknown)
                is_numeric = has_data(left.term) or has_data(right.term)
                others = [
                    each for each in (*left.term.variables, *right.term.variables) if each.definition is not equation
                ]
                is_formula = not is_numeric and all(each.is_in_si or self._program.is_loose([each]) for each in others)
                unknown.is_in_si = (unknown.is_in_si and (score >= 2 or not self._scope.starts(unknown))) or is_formula
                return unknown
        return None

    def _roots(self, unknown: Variable, left: Side, right: Side) -> Iterator[tuple[float, Equation, float]]:
        """The equation's roots in each choice of units, each with a score.

        A root scores 2 if a later line states it, and more for being something that the solution knows.
        """
        starts = self._scope.starts(unknown)
        has_functions = left.term.has(Op.CALL) or right.term.has(Op.CALL)
        for convention in conventions_for([left.term, right.term]):
            equation = Equation(left.term, right.term, convention)
            for start in starts[:3] or [unknown.value]:
                with self._program.trial():
                    size, unknown.value = abs(unknown.value), start
                    is_solved = self._program.define({unknown: equation})
                    # If the unknown is a factor of both sides, zero is a root that says nothing.
                    is_degenerate = abs(unknown.value) < 1e-9 * size and 0 not in starts and not has_functions
                    found = (
                        (self._score(unknown, bool(starts)), unknown.value) if is_solved and not is_degenerate else None
                    )
                if found:
                    yield found[0], equation, found[1]

    def _score(self, unknown: Variable, is_stated: bool) -> float:
        if not self._program.is_steady(term_for(unknown)):
            return 3
        known = self._recogniser.known(unknown)
        is_given = known and known.rank is Rank.QUANTITY and known.quantity in self._recogniser.reference.givens
        rank = known.rank / Rank.QUANTITY if known and not is_given else 0.0
        if not is_stated:
            return 3 * rank if rank == 1 else rank
        own = self._comparer.amount(Side(unknown.symbol, term_for(unknown)), SI, {})  # type: ignore[arg-type]
        later = (amount for each in self._scope.coming(unknown.key) if (amount := each.amount))
        ways = [found[0] for each in later if (found := self._comparer.conversion(own, each, ROUGHLY / 2))]
        is_plain = any(math.isclose(way, 1) or math.isclose(way * unknown.factor, 1) for way in ways)
        # Where the work names two roots, the one that is a result is the one that it is about.
        return rank * (2.5 if rank == 1 and len(self._scope.starts(unknown)) > 1 else 1) + (
            2 if is_plain else 1.1 if ways else 0
        )

    def fits(self, left: Side, right: Side, points: Sequence[Point]) -> Iterator[dict[Variable, Rule | Equation]]:
        """Sets of definitions that may make two sides equal along a coordinate: of one free variable, or of all."""
        free = self.candidates(left, right)
        groups = [[each] for each in free[:_MOST_TRIED]] + [free] * (1 < len(free) <= _MOST_FITTED)
        for group in groups:
            for convention in conventions_for([left.term, right.term]):
                yield {
                    each: Equation(left.term, right.term, convention, at)
                    for each, at in zip(group, points, strict=False)
                }

    def borrow(self, formula: Term, numbers: Term, convention: Convention) -> list[Variable]:
        """Gives each free symbol of a formula the number that stands in its place on the next side."""
        pairs = dict(same_shape(formula, numbers) or ()) if not numbers.has(Op.VARIABLE) else {}
        free = {
            each: part
            for each, part in pairs.items()
            if self._program.is_free(each) and not self._scope.coming(each.key)
        }
        for variable in free:
            variable.is_borrowed, variable.is_in_si = True, False
        if free:
            self._program.define({each: Rule(part, convention) for each, part in free.items()})
        return list(free)


def same_shape(formula: Term, numbers: Term) -> list[tuple[Variable, Term]] | None:
    """Pairs each symbol of the formula with what stands in its place in `numbers`. None if their shapes differ."""
    if formula.op is Op.COORDINATE:
        return []
    if formula.op is Op.VARIABLE and formula.variable:
        return [(formula.variable, numbers)]
    if formula.op in (Op.NUMBER, Op.COPY):
        return (
            []
            if numbers.op in (Op.NUMBER, Op.COPY) and math.isclose(formula.value, numbers.value, rel_tol=2e-3)
            else None
        )
    if formula.op is Op.NEGATIVE and formula.parts[0].op is Op.VARIABLE:
        return same_shape(formula.parts[0], negative(numbers))
    if (formula.op, formula.name, len(formula.parts)) != (numbers.op, numbers.name, len(numbers.parts)):
        return None
    found = [same_shape(*pair) for pair in zip(formula.parts, numbers.parts, strict=True)]
    return None if None in found else [pair for pairs in found for pair in pairs or ()]
