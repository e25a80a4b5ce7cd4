"""The steps that solve one block of equations: a closed form where a teacher would write one, else a number."""

from collections.abc import Sequence
from dataclasses import replace

import sympy

from derive.model.quantities import Quantity
from derive.solver.algebra.blocks import blocks_of
from derive.solver.algebra.branches import PRINCIPAL, new_arcs, on_branch
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.iterating import iterated_steps
from derive.solver.algebra.log_mean import SolvedMean, solved_mean
from derive.solver.algebra.phasor_steps import needs_phasors, phasor_steps
from derive.solver.algebra.root_steps import root_step, system_step
from derive.solver.algebra.structure import size
from derive.solver.algebra.tearing import Tear, linear_system, single_step, tears_of
from derive.solver.algebra.tidy import tidy, with_common_factor
from derive.solver.facts import Fact
from derive.solver.rules.isolated import Isolated
from derive.solver.rules.rearranged import Rearranged
from derive.solver.rules.substituted import Substituted
from derive.solver.steps import Derivation, Step

LARGEST_FORMULA = 60
_LARGEST_AFTER_SUBSTITUTING = 40
_LARGEST_EQUATION = 90
_ARCS = {sympy.sin: sympy.asin, sympy.cos: sympy.acos, sympy.tan: sympy.atan}


def solve_block(facts: Sequence[Fact], unknowns: Sequence[Quantity], derivation: Derivation) -> list[Step]:
    """The steps that find the block's unknowns. Every fact must already have its `stated` line."""
    if needs_phasors(facts, unknowns):
        return phasor_steps(facts, unknowns, derivation, _real_steps)
    return iterated_steps(facts, unknowns, derivation) or _real_steps(facts, unknowns, derivation)


def _real_steps(facts: Sequence[Fact], unknowns: Sequence[Quantity], derivation: Derivation) -> list[Step]:
    stated = tuple(fact.stated for fact in facts if fact.stated)
    if len(facts) == 1 and facts[0].numeric:
        return [facts[0].numeric]
    options = [(tear, _closed_form(tear, derivation)) for tear in tears_of(facts, unknowns, with_systems=False)]
    ranked = sorted(options, key=lambda option: _awkwardness(option[0], option[1], derivation))
    cancels = bool(ranked) and ranked[0][1] is not None and ranked[0][0].equation != ranked[0][0].substituted
    if (
        not cancels
        and not derivation.problem.kept_numeric.intersection(unknowns)
        and (mean := solved_mean(facts, unknowns))
    ):
        return _steps_with_log_mean(mean, facts, unknowns, derivation)
    if not (ranked and ranked[0][1] is not None) and len(facts) > 1 and (system := linear_system(facts, unknowns)):
        return [system]
    if ranked:
        return _steps_of_tear(*ranked[0], stated, derivation)
    if tear := next(tears_of(facts, unknowns, with_systems=True), None):
        return _steps_of_tear(tear, None, stated, derivation)
    return [system_step(facts, unknowns, stated, derivation)]


def _steps_with_log_mean(
    mean: SolvedMean, facts: Sequence[Fact], unknowns: Sequence[Quantity], derivation: Derivation
) -> list[Step]:
    """The steps that undo a log-mean, then those for the rest of the block, which may now split into smaller ones."""
    steps, is_found = list(mean.steps), bool(mean.steps[-1].targets)
    rest = [fact for fact in facts if fact is not mean.law] + ([] if is_found else [mean.end])
    unsolved = [each for each in unknowns if each not in mean.steps[-1].targets]
    pending = [
        ([rest[row] for row in b.equations], b.unknowns) for b in blocks_of([f.involves for f in rest], unsolved)
    ]
    while pending:
        waited_for = {each for _, own in pending for each in own}
        ready = next(b for b in pending if all(f.involves & waited_for <= set(b[1]) for f in b[0]))
        pending.remove(ready)
        steps += solve_block(*ready, derivation)
    return steps


def _closed_form(tear: Tear, derivation: Derivation) -> sympy.Expr | None:
    """The formula for the torn unknown, or None if it must be found numerically.

    It may bring in one many-valued function such as arcsin, whose branches can be tried, but not more.
    """
    formula = _isolated(tear, derivation)
    if formula is not None and tear.equation and not new_arcs(formula, tear.equation):
        formula = _with_its_arc(tear.equation, tear.unknown) or formula
    return None if formula is None or len(new_arcs(formula, tear.equation or ())) > 1 else formula


def _with_its_arc(equation: tuple[sympy.Expr, sympy.Expr], unknown: Quantity) -> sympy.Expr | None:
    """The formula with an unevaluated arcsin, arccos or arctan of a number, if the equation calls for one.

    sympy writes arcsin 0 as 0, which would lose the roots π, 2π, … of sin(kL) = 0.
    """
    waves = [each for each in sympy.Tuple(*equation).atoms(*_ARCS) if each.has(unknown)]
    value = isolate(*equation, waves[0]) if len(waves) == 1 else None
    if value is None or not value.is_number:
        return None
    angle = sympy.Dummy()
    formula = isolate(waves[0].args[0], angle, unknown)
    return None if formula is None else formula.xreplace({angle: _ARCS[waves[0].func](value, evaluate=False)})


def _isolated(tear: Tear, derivation: Derivation) -> sympy.Expr | None:
    problem = derivation.problem
    if tear.equation is None or any(each in problem.kept_numeric for each in _unknowns(tear)):
        return None
    if not tear.followers:
        step = single_step(tear.closing, tear.unknown)
        return step.formula if step else None
    if tear.unknown in problem.expressed_in:
        return isolate(*tear.equation, tear.unknown)
    formula = isolate(*tear.equation, tear.unknown) if sum(map(size, tear.equation)) <= _LARGEST_EQUATION else None
    return formula if formula is not None and size(formula) <= _LARGEST_AFTER_SUBSTITUTING else None


def _unknowns(tear: Tear) -> set[Quantity]:
    return {tear.unknown, *(target for _, step in tear.followers for target in step.targets)}


def _awkwardness(tear: Tear, formula: sympy.Expr | None, derivation: Derivation) -> tuple[float, ...]:
    problem = derivation.problem
    is_roundabout = tear.unknown not in problem.asked and tear.unknown not in problem.expressed_in
    length = sum(map(size, tear.equation or ()))
    cancels_itself = tear.equation != tear.substituted and tear.closing.left == tear.unknown
    return formula is None, tear.equation is None, not cancels_itself, tear.rearrangements, is_roundabout, length


def _substituted_followers(tear: Tear) -> set[Step]:
    """The follower steps that are substituted into the closing equation. The others are worked out only afterwards."""
    held, found = tear.closing.left.free_symbols | tear.closing.right.free_symbols, set()
    for _, step in reversed(tear.followers):
        if held.intersection(step.targets):
            found.add(step)
            held |= step.formula.free_symbols
    return found


def _steps_of_tear(
    tear: Tear, formula: sympy.Expr | None, stated: tuple[Step, ...], derivation: Derivation
) -> list[Step]:
    """The steps for one tear: rearrange, substitute, solve for the torn unknown, then find the others from it."""
    steps: list[Step] = []
    origins = {step: tuple(fact.stated for fact in facts if fact.stated) for facts, step in tear.followers}
    last = tear.closing.stated
    shown = tear.equation is not None and (not tear.followers or sum(map(size, tear.equation)) <= _LARGEST_EQUATION)
    if shown and tear.followers and tear.equation and last:
        entering = _substituted_followers(tear)
        for facts, step in tear.followers:
            if step in entering and not facts[0].gives(step.targets[0]):
                steps.append(Step(Rearranged(origins[step]), step.sides))
                origins[step] = (steps[-1],)
        put_in = tuple(line for step, lines in origins.items() if step in entering for line in lines)
        uncancelled = tear.substituted if tear.equation != tear.substituted else None
        last = Step(Substituted(last, put_in, uncancelled), tear.equation)
        steps.append(last)
    behind_functions = (used for _, step in tear.followers for used in step.uses)
    uses = (last,) if shown and last else (*behind_functions, *stated)
    if formula is None:
        steps.append(root_step(tear, shown, uses, derivation))
    else:
        gathered = tear.followers or sum(side.count(tear.unknown) for side in tear.equation or ()) > 1
        is_expressed = tear.unknown in derivation.problem.expressed_in
        if not is_expressed:
            formula = tidy(formula) if gathered else with_common_factor(formula)
        step = Step(Isolated(uses), (tear.unknown, formula), targets=(tear.unknown,))
        if tear.equation and (arcs := new_arcs(formula, tear.equation)):
            taken = on_branch(formula, arcs[0], derivation.branches.get(tear.unknown.name, PRINCIPAL))
            step = replace(step, sides=(tear.unknown, taken), arc=(formula, arcs[0], tear.equation))
        steps.append(step)
    return steps + [step if step.compute else replace(step, rule=Isolated(origins[step])) for _, step in tear.followers]
