"""Solves a block in which properties depend on the result, in the order in which one would iterate by hand."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

import sympy

from derive.model.quantities import Quantity
from derive.model.tables.look_ups import LookUp
from derive.solver.algebra.root_steps import root_step
from derive.solver.algebra.structure import is_tabulated
from derive.solver.algebra.tearing import Tear, next_step, single_step
from derive.solver.facts import Fact
from derive.solver.rules.iterated import Iterated, LastPass, Reproduced
from derive.solver.steps import Derivation, Step


def iterated_steps(facts: Sequence[Fact], unknowns: Sequence[Quantity], derivation: Derivation) -> list[Step]:
    """The steps of an iteration, with its last pass written out.

    Empty unless the block reads a table at one of its own unknowns, and all the others follow from one assumed value.
    """
    if len(facts) < 2 or any(fact.numeric or fact.behind_functions for fact in facts):
        return []
    if not any(is_tabulated(fact.right) and fact.right.has(*unknowns) for fact in facts):
        return []
    loops = sorted(_loops(facts, unknowns), key=lambda loop: _awkwardness(loop[0], derivation))
    if not loops:
        return []
    tear, update = loops[0]
    stated = tuple(fact.stated for fact in facts if fact.stated)
    rule = Iterated(stated, tuple((step.targets[0], step.formula) for _, step in tear.followers), update)
    steps = [replace(root_step(tear, False, stated, derivation), rule=rule)]
    for run, (_, links) in enumerate(groupby(tear.followers, key=lambda link: _read_at(link[1].formula))):
        for (fact,), step in links:
            look_up = step.formula if isinstance(step.formula, LookUp) else None
            steps.append(replace(step, rule=LastPass((fact.stated,) if fact.stated else (), look_up, run)))
    closing = [Step(Reproduced(tear.closing.stated), (tear.unknown, update))] if tear.closing.stated else []
    return steps + closing


def _loops(facts: Sequence[Fact], unknowns: Sequence[Quantity]) -> Iterator[tuple[Tear, sympy.Expr]]:
    for closing in reversed(facts):
        for unknown in (each for each in unknowns if each in closing.involves):
            if (update := single_step(closing, unknown)) is None:
                continue
            rest, unsolved = [each for each in facts if each is not closing], [u for u in unknowns if u != unknown]
            followers = []
            while unsolved and (found := next_step(rest, unsolved)):
                followers.append(found)
                rest.remove(found[0][0])
                unsolved.remove(found[1].targets[0])
            if not unsolved:
                yield Tear(unknown, followers, closing), update.formula


def _awkwardness(tear: Tear, derivation: Derivation) -> tuple[int, ...]:
    """A sort key for the choice of the value to assume.

    It favours reading tables forwards, then assuming what they are read at, then assuming the asked result.
    """
    backwards = sum(is_tabulated(f.right) and not f.gives(step.targets[0]) for (f,), step in tear.followers)
    closing, problem = tear.closing, derivation.problem
    read_at = [step.formula for _, step in tear.followers if is_tabulated(step.formula)]
    is_far = not any(
        each.unit.dimension == tear.unknown.unit.dimension for formula in read_at for each in formula.free_symbols
    )
    return backwards, is_tabulated(closing.right), is_far, tear.unknown not in problem.asked, tear.rearrangements


def _read_at(formula: sympy.Expr) -> object:
    return (formula.by, formula.at) if isinstance(formula, LookUp) else is_tabulated(formula)
