"""Degenerate variants: numbers with which a part of the problem vanishes, as a logarithm of 1 does."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto

import sympy

from derive.authoring.findings import Finding, remark
from derive.errors import DeriveError, Place
from derive.exam.recipe.tasks import numbers_asked
from derive.model.dimensions import dimension_of
from derive.model.functions import Applied
from derive.model.phasors import is_complex
from derive.model.quantities import Constant, Quantity, variables_in
from derive.model.units.unit import PURE_NUMBER
from derive.solver.numeric.evaluation import evaluate, value_or_limit
from derive.solver.solution import Solution, place_of
from derive.solver.steps import Derivation, Values


class _Effect(IntEnum):
    """What a coincidence does. If several occur in the same draws, only the earliest in this list is reported."""

    LIMIT = auto()
    LOGARITHM = auto()
    POWER = auto()
    ZERO = auto()
    ANSWER = auto()


@dataclass(frozen=True)
class _Coincidence:
    """A variant is degenerate if `left` equals `right` in it, and the condition `when` holds."""

    effect: _Effect
    place: Place | None
    left: sympy.Expr
    right: sympy.Expr
    message: str
    when: sympy.Basic = sympy.true
    quotient: sympy.Expr | None = None
    """If set, the variant is degenerate only where this quotient still has a finite limit, as 0/0 may."""

    def occurs(self, values: Values) -> bool:
        left, right = (float(evaluate(side, values)) for side in (self.left, self.right))
        if not math.isclose(left, right, rel_tol=1e-9) or not evaluate(self.when, values):
            return False
        return self.quotient is None or math.isfinite(value_or_limit(self.quotient, values))


def check_degenerate(variants: Sequence[Solution]) -> Iterator[Finding]:
    """One remark for each cause of degenerate variants. What occurs in every variant is by design, and gets none."""
    if not variants:
        return
    told: list[set[int]] = []
    for each in sorted(dict.fromkeys(_coincidences(variants[0])), key=lambda each: each.effect):
        draws = {number for number, variant in enumerate(variants) if _has(variant, each, variants[0])}
        if 0 < len(draws) < len(variants) and not draws <= set().union(*told):
            told.append(draws)
            share = f"{len(draws)} of {len(variants)} accepted draws ({len(draws) / len(variants):.1%})"
            remedy = f"p.prefer(Ne({_as_code(each.left)}, {_as_code(each.right)}))"
            yield remark(
                each.place, f"in {share}, {each.message}; to draw those again, add {remedy}, with Ne from sympy"
            )


def _has(variant: Solution, coincidence: _Coincidence, first: Solution) -> bool:
    """Whether the coincidence occurs in the variant. One in another case, such as resonance, has other formulas."""
    return variant.derivation.outcomes == first.derivation.outcomes and coincidence.occurs(variant.values)


def _coincidences(solution: Solution) -> Iterator[_Coincidence]:
    problem = solution.problem
    # A remedy can name only what the author has declared.
    known = {each for each in problem.quantities.values() if each.name in solution.values}
    for side, place in _sides(solution.derivation):
        for each in _within(side, place, sympy.true):
            used = variables_in(each.left, each.right, each.when, each.quotient or sympy.S.One)
            if used and known.issuperset(used) and not is_complex(each.left, each.right, each.quotient or sympy.S.One):
                yield each
    for result in (each for each in numbers_asked(problem) if each in known):
        zero = Constant(f"0 {result.unit.text}") if result.is_temperature else sympy.S.Zero
        yield _Coincidence(_Effect.ANSWER, result.place, result, zero, f"the answer {result} is zero")
        for given in (each.quantity for each in problem.givens.values() if not is_complex(each.quantity)):
            if (given.unit.dimension, given.is_temperature) == (result.unit.dimension, result.is_temperature):
                message = f"the answer {result} equals the given {given}"
                yield _Coincidence(_Effect.ANSWER, result.place, result, given, message)


def _sides(derivation: Derivation) -> Iterator[tuple[sympy.Expr, Place | None]]:
    """The author's equations, and then the formulas that the solver made of them."""
    for equation in derivation.problem.equations:
        yield from ((side, equation.place) for side in (equation.left, equation.right))
    for step in derivation.steps:
        if step.targets and not step.compute:
            yield step.formula, place_of(step)


def _within(part: sympy.Basic, place: Place | None, when: sympy.Basic) -> Iterator[_Coincidence]:
    """The ways in which an expression, or anything in it, can degenerate."""
    if isinstance(part, sympy.Piecewise):
        for row in part.args:
            yield from _within(row.expr, place, when & row.cond)
            when &= ~row.cond
        return
    if isinstance(part, Applied):
        yield from _within(part.written_out(), place, when)
        return
    if isinstance(part, sympy.log) and _is_pure(part.args[0]):
        yield _Coincidence(_Effect.LOGARITHM, place, part.args[0], sympy.S.One, f"{part} is the logarithm of 1", when)
    if isinstance(part, sympy.Pow) and part.exp != -1:
        if _is_pure(part.base):
            yield _Coincidence(_Effect.POWER, place, part.base, sympy.S.One, f"{part} is a power of 1", when)
        for number in (sympy.S.Zero, sympy.S.One):
            yield _Coincidence(_Effect.POWER, place, part.exp, number, f"{part} has the exponent {number}", when)
    if isinstance(part, sympy.Mul):
        for divisor in (each.base for each in part.args if each.is_Pow and each.exp.is_negative):
            message = f"{part} is 0/0, and is taken as a limit"
            yield _Coincidence(_Effect.LIMIT, place, *_zero(divisor), message, when, part)
    for inner in part.args:
        if _can_vanish(inner) and isinstance(part, sympy.Add | sympy.Mul | sympy.Pow):
            message = f"{inner} is zero, so a term or a given drops out"
            yield _Coincidence(_Effect.ZERO, place, *_zero(inner), message, when)
        yield from _within(inner, place, when)


def _is_pure(part: sympy.Expr) -> bool:
    """Whether the expression is dimensionless, so that its being 1 does not depend on units, as that of 1 m does.

    An antiderivative such as ln r has no valid dimension at all.
    """
    try:
        return dimension_of(part) == PURE_NUMBER
    except DeriveError:
        return False


def _can_vanish(part: sympy.Basic) -> bool:
    """Whether a zero of this part is worth a remark. A product is left to its factors, and 0 °C is nothing special."""
    if isinstance(part, Quantity):
        return not part.is_temperature
    return isinstance(part, sympy.Add | sympy.sin | sympy.cos | sympy.tan)


def _zero(part: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
    """Two sides that are equal when the expression is zero: a and b for a − b."""
    if isinstance(part, sympy.log):
        return part.args[0], sympy.S.One
    taken = sympy.Add(*(-term for term in part.args if part.is_Add and term.could_extract_minus_sign()))
    return part + taken, taken


def _as_code(expression: sympy.Expr) -> str:
    literals = (each for each in expression.atoms(Constant) if each.is_literal)
    return str(expression.xreplace({each: sympy.Symbol(f'constant("{each}")') for each in literals}))
