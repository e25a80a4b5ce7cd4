"""The substeps of solving for an unknown: leaving a function alone, undoing it, clearing fractions, collecting."""

from collections.abc import Iterator
from dataclasses import replace

import sympy

from derive.solver.algebra.ratios import in_ratios
from derive.solver.algebra.structure import linear_parts, sign_of, size, smallest, split
from derive.solver.algebra.zeros import waves_below, without_shared_waves
from derive.solver.detail import Detail
from derive.solver.steps import Lead, Opening, Sides, Step, Substep

_LARGEST_LINE = 90
_COLLECTED_AT_SIGHT = 25
_LN_10 = sympy.log(10)
_UNDOINGS = ("exponentiated", "logarithm_taken", "root_taken")
_HARD = ("exponentiated", "logarithm_taken", "multiplied", "collected", "waves_divided")


def undoing(line: Step, unknown: sympy.Expr) -> Opening | None:
    """The substeps that solve the line for the unknown. None if it is solved at a glance."""
    equation = (line.sides[0], line.formula)
    if (ratios := in_ratios(*equation, unknown)) and line.relation == "=" and ratios[0] != unknown:
        phrase = "in_logarithms" if ratios[1].has(sympy.log) else "in_ratios"
        return Opening((Substep(Lead(phrase, refs=line), ratios),), Lead("hence"))
    moves = list(_moves(equation, unknown))
    if not moves or any(sum(map(size, each.sides)) > _LARGEST_LINE for each in moves):
        return None
    phrases = [each.lead.phrase for each in moves]
    closing = Lead("hence")
    if phrases[-1] in _UNDOINGS and not moves[-1].sides[0].has(sympy.Add):
        moves, closing = moves[:-1], Lead(f"{phrases[-1]}_to_result")
    if line.relation != "=":
        moves.insert(0, Substep(Lead("limit_is_met", refs=line), equation))
    elif not moves:
        closing = Lead(f"{phrases[-1]}_at_once", refs=line)
    else:
        moves[0] = replace(moves[0], lead=Lead(f"{moves[0].lead.phrase}_in", refs=line, **moves[0].lead.fields))
    hard = " ".join(each for each in phrases if each in _HARD)
    if hard == "collected" and (line.relation != "=" or sum(map(size, equation)) <= _COLLECTED_AT_SIGHT):
        hard = ""
    return Opening(tuple(moves), closing, Detail.NORMAL if hard else Detail.FULL, lesson=hard)


def _moves(equation: Sides, unknown: sympy.Expr) -> Iterator[Substep]:
    left, right = equation if equation[0].has(unknown) else equation[::-1]
    if not left.has(unknown):
        return
    if divided := without_shared_waves(left, right, unknown):
        if (below := waves_below(left, right, unknown)) != 1:
            yield Substep(Lead("multiplied", factor=below), (left * below, right * below))
        yield Substep(Lead("waves_divided"), divided)
        yield from _moves(divided, unknown)
        return
    if not right.has(unknown):
        part, other = _alone(_one_exponential(left, unknown), right, unknown)
        if undone := _undone(part, other, unknown):
            if part != left:
                is_decimal = isinstance(part, sympy.log) and _LN_10 in sympy.Mul.make_args(other)
                alone = (part / _LN_10, other / _LN_10) if is_decimal else (part, other)
                yield Substep(Lead("left_alone", symbol=unknown), alone)
            yield undone
            yield from _moves(undone.sides, unknown)
            return
    if left.count(unknown) + right.count(unknown) > 1:
        yield from _gathered(left, right, unknown)


def _one_exponential(side: sympy.Expr, unknown: sympy.Expr) -> sympy.Expr:
    rising = [each for each in sympy.Mul.make_args(side) if isinstance(each, sympy.exp) and each.has(unknown)]
    if len(rising) < 2:
        return side
    return side / sympy.Mul(*rising) * sympy.exp(sympy.factor_terms(sympy.Add(*(each.args[0] for each in rising))))


def _alone(side: sympy.Expr, other: sympy.Expr, unknown: sympy.Expr) -> Sides:
    """The two sides, with the terms and factors that are free of the unknown moved to the other side."""
    while (side.is_Add or side.is_Mul) and len((parts := split(side, unknown))[1]) == 1:
        side, other = parts[1][0], other - parts[0] if side.is_Add else other / parts[0]
    return side, other


def _undone(part: sympy.Expr, other: sympy.Expr, unknown: sympy.Expr) -> Substep | None:
    if isinstance(part, sympy.log):
        return Substep(Lead("exponentiated"), (part.args[0], sympy.exp(other)))
    if isinstance(part, sympy.exp):
        return Substep(Lead("logarithm_taken"), (part.args[0], sympy.log(other)))
    if part.is_Pow and not part.base.has(unknown):
        return Substep(Lead("logarithm_taken"), (part.exp * sympy.log(part.base), sympy.log(other)))
    if part.is_Pow and part.exp.is_Integer and part.exp > 1 and sign_of(part.base) == 1:
        return Substep(Lead("root_taken"), (part.base, other ** (1 / part.exp)))
    return None


def _gathered(left: sympy.Expr, right: sympy.Expr, unknown: sympy.Expr) -> Iterator[Substep]:
    factors = (factor for side in (left, right) for factor in sympy.Mul.make_args(side))
    below = dict.fromkeys(1 / each for each in factors if each.is_Pow and each.exp == -1 and each.has(unknown))
    factor = sympy.Mul(*below)
    cleared = (left * factor, right * factor)
    parts = linear_parts(cleared[0] - cleared[1], unknown)
    if parts is None or parts[0] == 0:
        return
    if below:
        yield Substep(Lead("multiplied", factor=factor), cleared)
    sign = -1 if sign_of(parts[0]) < 0 else 1
    coefficient, rest = (smallest([each, sympy.factor_terms(each)]) for each in (sign * parts[0], -sign * parts[1]))
    if coefficient * unknown not in cleared:
        yield Substep(Lead("collected", symbol=unknown), (coefficient * unknown, rest))
