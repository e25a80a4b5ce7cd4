"""Solves a log-mean (a − b)/ln(a/b) whose ends a and b are both unknown, when linear equations give a − b."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy

from derive.model.quantities import Quantity, variables_in
from derive.model.script import Equation
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.structure import linear_row
from derive.solver.algebra.tidy import tidy
from derive.solver.facts import Fact
from derive.solver.rules.log_mean import EndFound, EndsSubtracted, LogMeanUndone
from derive.solver.steps import Step


@dataclass(frozen=True)
class SolvedMean:
    law: Fact
    steps: tuple[Step, Step]
    end: Fact
    """The formula for one end, which replaces the law among the block's equations."""


def solved_mean(facts: Sequence[Fact], unknowns: Sequence[Quantity]) -> SolvedMean | None:
    for law in (fact for fact in facts if fact.stated and not fact.numeric and not fact.is_limit):
        for ends in _ends_in(law, unknowns):
            if found := _solved(law, ends, [fact for fact in facts if fact is not law], unknowns):
                return found
    return None


def _ends_in(law: Fact, unknowns: Sequence[Quantity]) -> list[tuple[Quantity, Quantity]]:
    ratios = (sympy.fraction(each.args[0]) for each in (law.left - law.right).atoms(sympy.log))
    return sorted(((a, b) for a, b in ratios if a in unknowns and b in unknowns), key=str)


def _solved(
    law: Fact, ends: tuple[Quantity, Quantity], others: list[Fact], unknowns: Sequence[Quantity]
) -> SolvedMean | None:
    first, second = ends
    logarithm = isolate(law.left, law.right, sympy.log(first / second))
    factor = None if logarithm is None else sympy.cancel(logarithm / (first - second))
    if factor is None or factor.has(first, second):
        return None
    driving = [each for each in variables_in(factor) if each in unknowns]
    found = _second_end(second, [first, *driving], others, unknowns)
    if found is None or (gap := tidy(sympy.expand(first - found[0]))).has(first) or gap == 0:
        return None
    exponent = factor * gap if not driving else tidy(sympy.expand(factor * gap))
    if exponent.has(*unknowns) or law.stated is None:
        return None
    subtracted = Step(EndsSubtracted(tuple(fact.stated for fact in found[1] if fact.stated)), (first - second, gap))
    formula = gap / (1 - sympy.exp(-exponent))
    rule, targets = (LogMeanUndone, ()) if gap.has(*unknowns) else (EndFound, (first,))
    undone = Step(rule(law.stated, subtracted, ends, exponent), (first, formula), targets=targets)
    source = Equation(first, formula, place=law.source.place if law.source else None)
    end = Fact(first, formula, frozenset(variables_in(first, formula)), source, stated=undone)
    return SolvedMean(law, (subtracted, undone), end)


def _second_end(
    second: Quantity, taken_as_known: list[Quantity], facts: list[Fact], unknowns: Sequence[Quantity]
) -> tuple[sympy.Expr, list[Fact]] | None:
    """The formula for the second end, found from the linear equations one at a time, and the equations used."""
    linear = [f for f in facts if not f.numeric and not f.is_limit and linear_row(f.left - f.right, unknowns)]
    known: dict[Quantity, tuple[sympy.Expr, list[Fact]]] = {each: (each, []) for each in taken_as_known}
    while second not in known:
        open_in = ((fact, [u for u in unknowns if u in fact.involves and u not in known]) for fact in linear)
        fact, unknown = next(((fact, left[0]) for fact, left in open_in if len(left) == 1), (None, None))
        if fact is None or unknown is None or (formula := isolate(fact.left, fact.right, unknown)) is None:
            return None
        behind = [earlier for each in variables_in(formula) if each in known for earlier in known[each][1]]
        known[unknown] = formula.xreplace({each: form for each, (form, _) in known.items()}), [*behind, fact]
    return known[second]
