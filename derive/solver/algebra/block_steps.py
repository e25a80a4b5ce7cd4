"""The steps that solve one block of equations: a closed form where a teacher would write one, else a number."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import sympy

from derive.model.quantities import Quantity, variables_in
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.structure import polynomial_coefficients, size
from derive.solver.algebra.tearing import Tear, linear_system, single_step, tears_of
from derive.solver.algebra.tidy import tidy
from derive.solver.facts import Fact
from derive.solver.numeric.evaluation import agree, evaluate
from derive.solver.numeric.roots import polynomial_roots, roots_between, system_roots
from derive.solver.steps import Derivation, Kind, Step, Values

LARGEST_FORMULA = 60
_LARGEST_AFTER_SUBSTITUTING = 40
_LARGEST_EQUATION = 90
_HIGHEST_DEGREE = 4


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
    return [_numeric_system(facts, unknowns, stated, derivation)]


def _closed_form(tear: Tear, derivation: Derivation) -> sympy.Expr | None:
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
        steps.append(_root(tear, shown, uses, derivation))
    else:
        gathered = tear.followers or sum(side.count(tear.unknown) for side in tear.equation or ()) > 1
        is_expressed = tear.unknown in derivation.problem.expressed_in
        sides = (tear.unknown, tidy(formula) if gathered and not is_expressed else formula)
        steps.append(Step(Kind.ISOLATED, sides, uses, targets=(tear.unknown,)))
    return steps + [replace(step, uses=origins[step] or step.uses) for _, step in tear.followers]


def _root(tear: Tear, shown: bool, uses: tuple[Step, ...], derivation: Derivation) -> Step:
    unknown = tear.unknown
    left, right = tear.equation or (tear.closing.left, tear.closing.right)
    difference = left - right
    polynomial = (shown and polynomial_coefficients(difference, unknown)) or []
    coefficients = tuple(polynomial) if 1 < len(polynomial) <= _HIGHEST_DEGREE + 1 else ()
    costly = tear.equation is None or difference.has(sympy.Integral, sympy.Sum)

    def compute(values: Values) -> list[Values]:
        def residual(trial: Any) -> Any:
            at = values | {unknown.name: trial}
            try:
                return np.float64(0) + evaluate(difference, at if tear.equation else tear.follow(at))
            except ArithmeticError:
                return np.float64("nan")

        if coefficients:
            found = polynomial_roots([float(evaluate(each, values)) for each in coefficients])
            roots = [root for root in found if agree(left, right, values | {unknown.name: root})]
        else:
            bounds = _bounds(unknown, values, derivation)
            roots = roots_between(residual, *bounds, _typical(unknown, derivation), costly)
        return [{unknown.name: root} for root in roots]

    return Step(
        Kind.ROOT, (left, right) if shown else (), uses, targets=(unknown,), compute=compute, coefficients=coefficients
    )


def _numeric_system(
    facts: Sequence[Fact], unknowns: Sequence[Quantity], stated: tuple[Step, ...], derivation: Derivation
) -> Step:
    numeric = [fact.numeric.compute for fact in facts if fact.numeric and fact.numeric.compute]
    numbers = [each for each in unknowns if not any(fact.numeric and each in fact.numeric.targets for fact in facts)]
    differences = [fact.left - fact.right for fact in facts if not fact.numeric]

    def compute(values: Values) -> list[Values]:
        def named(trial: np.ndarray) -> Values:
            at = dict(zip((each.name for each in numbers), trial.tolist(), strict=True))
            for solve in numeric:
                at |= next(iter(solve(values | at)), {})
            return at

        def residuals(trial: np.ndarray) -> list[float]:
            at = values | named(trial)
            solved = all(each.name in at for each in unknowns)
            return [evaluate(difference, at) if solved else math.nan for difference in differences]

        guess = np.array([_guess(each, values, derivation) for each in numbers]) * (1 + np.arange(len(numbers)) / 97)
        return [named(solution) for solution in system_roots(residuals, guess)]

    return Step(Kind.NUMERIC_SYSTEM, (), stated, targets=tuple(unknowns), compute=compute)


def _bounds(unknown: Quantity, values: Values, derivation: Derivation) -> tuple[float, float]:
    """The tightest of the unknown's own bounds that can be worked out by now, widened so that a root may lie on one."""
    lower, upper = -math.inf, math.inf
    for requirement in derivation.requirements:
        relation = requirement.relation
        if requirement.about == unknown and all(each.name in values for each in variables_in(relation.rhs)):
            bound = float(evaluate(relation.rhs, values))
            slack = 1e-4 * (abs(bound) or 1) if isinstance(relation, sympy.Ge | sympy.Le) else 0
            if isinstance(relation, sympy.Gt | sympy.Ge):
                lower = max(lower, bound - slack)
            else:
                upper = min(upper, bound + slack)
    return lower, upper


def _typical(unknown: Quantity, derivation: Derivation) -> float | None:
    return derivation.samples[0].get(unknown.name) if derivation.samples else None


def _guess(unknown: Quantity, values: Values, derivation: Derivation) -> float:
    if (typical := _typical(unknown, derivation)) is not None:
        return typical
    lower, upper = _bounds(unknown, values, derivation)
    if math.isfinite(lower) and math.isfinite(upper):
        return (lower + upper) / 2
    quantities = derivation.problem.quantities.values()
    alike = [values[q.name] for q in quantities if q.unit == unknown.unit and isinstance(values.get(q.name), float)]
    guess = 1.5 * max(alike) if alike else unknown.unit.factor
    return min(max(guess, lower + abs(lower) / 2), upper - abs(upper) / 2 if math.isfinite(upper) else math.inf)
