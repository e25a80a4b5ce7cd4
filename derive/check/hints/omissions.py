"""Finds what an expression lacks: a term that the solution has, or a given as a factor."""

import math
from collections.abc import Iterator

from derive.check.hints.edits import Slip
from derive.check.judge.run.running import Run
from derive.check.judge.values.estimates import Estimate
from derive.check.judge.values.evaluation import Evaluator
from derive.check.judge.values.terms import Op, Point, Term, Variable, summands
from derive.check.symbols.catalogue import Rank
from derive.model.quantities import quantities_in

_SHARP, _SHARP_INSIDE = 3e-4, 5e-5
"""How well a gap must be known for a match not to be chance. Inside brackets there are more places to try."""
_WHOLE_FACTORS = (3, 4, 6, 8, math.sqrt(2), math.sqrt(3))
_LARGEST = 60


def omissions(
    term: Term, evaluator: Evaluator, point: Point, needed: Estimate, run: Run, variables: list[Variable]
) -> Iterator[Slip]:
    """The slips that say which missing term or factor would give the term its `needed` value.

    `variables` are the work's earlier results, one of which may be the missing term.
    """
    value, (aim, margin) = evaluator(term, point)[0], needed
    if aim == value or not math.isfinite(aim - value) or not value:
        return
    margin += 1e-7 * abs(aim)
    yield from _terms_worth(aim - value, margin, _SHARP, run, variables)
    if len(term.everything) <= _LARGEST:
        for gap, error in _gaps_inside(term, evaluator, point, aim, margin):
            yield from _terms_worth(gap, error, _SHARP_INSIDE, run, [])
    if margin < _SHARP * abs(aim) and all(part.op is not Op.SUM for _, part in summands(term)):
        ratio, share = abs(aim / value), margin / abs(aim)
        for quantity, given in run.reference.givens.items():
            if not quantity.is_temperature and given not in (0, 1, 2) and _is_factor(given, ratio, share):
                yield Slip("factor", meant=quantity)
        if any(_is_factor(whole, ratio, share) for whole in _WHOLE_FACTORS):
            yield Slip("factor")


def _is_factor(factor: float, ratio: float, share: float) -> bool:
    return any(abs(ratio * factor**power - 1) <= share for power in (1, -1))


def _terms_worth(gap: float, margin: float, sharp: float, run: Run, variables: list[Variable]) -> Iterator[Slip]:
    if not margin < sharp * abs(gap):
        return
    near = (each for each in run.context.recogniser.catalogue.near(gap, margin) if each.rank >= Rank.PART)
    for known in near:
        if not known.scale and known.relation in ("part", "itself", "reciprocal"):
            inside = [known.quantity] if known.expression is None else quantities_in(known.expression)
            yield Slip("term", lacks=frozenset(each for each in inside if each is not None))
    if any(abs(abs(each.value) - abs(gap)) <= margin for each in variables):
        yield Slip("term")


def _gaps_inside(term: Term, evaluator: Evaluator, point: Point, aim: float, margin: float) -> Iterator[Estimate]:
    """For each sum in brackets, what would have to be added to it for the whole to have the value aimed at."""
    values = [evaluator(part, point)[0] for part in term.parts]
    for index, part in enumerate(term.parts):
        if not part.has(Op.SUM):
            continue
        try:
            needed, moved = (_operand_for(term, values, index, each) for each in (aim, aim + margin))
        except (ArithmeticError, ValueError):
            continue
        if math.isfinite(needed - moved):
            if part.op is Op.SUM:
                yield needed - values[index], abs(moved - needed)
            yield from _gaps_inside(part, evaluator, point, needed, abs(moved - needed))


def _operand_for(term: Term, values: list[float], index: int, aim: float) -> float:
    """The value that one operand needs, with the others as they are."""
    others = [*values[:index], *values[index + 1 :]]
    match term.op:
        case Op.SUM:
            return aim - sum(others)
        case Op.NEGATIVE:
            return -aim
        case Op.PRODUCT:
            return aim / math.prod(others)
        case Op.INVERSE:
            return 1 / aim
        case Op.POWER if not index:
            return math.pow(aim, 1 / values[1])
        case Op.FUNCTION if term.name in ("ln", "exp"):
            return math.exp(aim) if term.name == "ln" else math.log(aim)
    return math.nan
