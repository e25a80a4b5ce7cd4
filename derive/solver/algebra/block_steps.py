"""The steps that solve one block of equations: a closed form where a teacher would write one, else a number."""

from collections.abc import Sequence
from dataclasses import replace

import sympy

from derive.model.quantities import Quantity
from derive.solver.algebra.branches import PRINCIPAL, new_arcs, on_branch
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.root_steps import root_step, system_step
from derive.solver.algebra.structure import size
from derive.solver.algebra.tearing import Tear, linear_system, single_step, tears_of
from derive.solver.algebra.tidy import tidy
from derive.solver.facts import Fact
from derive.solver.steps import Derivation, Kind, Step

LARGEST_FORMULA = 60
_LARGEST_AFTER_SUBSTITUTING = 40
_LARGEST_EQUATION = 90


def solve_block(facts: Sequence[Fact], unknowns: Sequence[Quantity], derivation: Derivation) -> list[Step]:
    """Every fact has been stated by now."""
    stated = tuple(fact.stated for fact in facts if fact.stated)
    if len(facts) == 1 and facts[0].numeric:
        return [facts[0].numeric]
    options = [(tear, _closed_form(tear, derivation)) for tear in tears_of(facts, unknowns, with_systems=False)]
    ranked = sorted(options, key=lambda option: _awkwardness(option[0], option[1], derivation))
    if not (ranked and ranked[0][1] is not None) and len(facts) > 1 and (system := linear_system(facts, unknowns)):
        return [replace(system, uses=stated)]
    if ranked:
        return _torn(*ranked[0], stated, derivation)
    if tear := next(tears_of(facts, unknowns, with_systems=True), None):
        return _torn(tear, None, stated, derivation)
    return [system_step(facts, unknowns, stated, derivation)]


def _closed_form(tear: Tear, derivation: Derivation) -> sympy.Expr | None:
    """One many-valued function can be followed through its branches. With more, the roots are sought in numbers."""
    formula = _isolated(tear, derivation)
    return None if formula is None or len(new_arcs(formula, tear.equation or ())) > 1 else formula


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
    return formula is None, tear.equation is None, tear.rearrangements, is_roundabout, length


def _torn(tear: Tear, formula: sympy.Expr | None, stated: tuple[Step, ...], derivation: Derivation) -> list[Step]:
    steps: list[Step] = []
    origins = {step: tuple(fact.stated for fact in facts if fact.stated) for facts, step in tear.followers}
    last = tear.closing.stated
    shown = tear.equation is not None and (not tear.followers or sum(map(size, tear.equation)) <= _LARGEST_EQUATION)
    if shown and tear.followers and tear.equation and last:
        for facts, step in tear.followers:
            if not facts[0].gives(step.targets[0]):
                steps.append(Step(Kind.REARRANGED, step.sides, origins[step]))
                origins[step] = (steps[-1],)
        put_in = (line for lines in origins.values() for line in lines)
        last = Step(Kind.SUBSTITUTED, tear.equation, (last, *put_in), cancels=tear.equation != tear.substituted)
        steps.append(last)
    behind_functions = (used for _, step in tear.followers for used in step.uses)
    uses = (last,) if shown and last else (*behind_functions, *stated)
    if formula is None:
        steps.append(root_step(tear, shown, uses, derivation))
    else:
        gathered = tear.followers or sum(side.count(tear.unknown) for side in tear.equation or ()) > 1
        is_expressed = tear.unknown in derivation.problem.expressed_in
        formula = tidy(formula) if gathered and not is_expressed else formula
        step = Step(Kind.ISOLATED, (tear.unknown, formula), uses, targets=(tear.unknown,))
        if tear.equation and (arcs := new_arcs(formula, tear.equation)):
            taken = on_branch(formula, arcs[0], derivation.branches.get(tear.unknown.name, PRINCIPAL))
            step = replace(step, sides=(tear.unknown, taken), arc=(formula, arcs[0], tear.equation))
        steps.append(step)
    return steps + [replace(step, uses=origins[step] or step.uses) for _, step in tear.followers]
