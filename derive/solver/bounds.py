"""An author's bounds and requirements: when each can be judged, and what is said when one is broken."""

import cmath
import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import sympy

from derive.errors import Place, UnphysicalError
from derive.model.functions import Function, functions_in
from derive.model.problem import Problem
from derive.model.quantities import Constant, Quantity, variables_in
from derive.model.script import Requirement
from derive.solver.numeric.evaluation import evaluate, points_along
from derive.solver.steps import Derivation, Values

_IN_WORDS = {sympy.Gt: "above", sympy.Ge: "at least", sympy.Lt: "below", sympy.Le: "at most"}
_POINTS_ALONG = 401


class BrokenRequirementError(UnphysicalError):
    """Numbers that break these requirements, or leave `unknown` no value that meets them."""

    def __init__(
        self, cause: str, place: Place | None = None, rule: Place | None = None, broken: Sequence[Requirement] = (),
        unknown: Quantity | None = None,
    ) -> None:  # fmt: skip
        super().__init__(cause, place, rule)
        self.broken, self.unknown = tuple(broken), unknown


def known_bounds(unknown: Quantity, values: Values, derivation: Derivation) -> list[Requirement]:
    """The unknown's own bounds that can be evaluated with these values."""
    own = (each for each in derivation.requirements if each.about == unknown)
    return [each for each in own if all(used.name in values for used in variables_in(each.relation.rhs))]


def range_of(unknown: Quantity, values: Values, derivation: Derivation) -> tuple[float, float]:
    """The lowest and highest value that the unknown's known bounds allow.

    An inclusive bound is widened a little, so that a root on it is found. A strict one is narrowed by more than
    rounding error.
    """
    lower, upper = -math.inf, math.inf
    for relation in (each.relation for each in known_bounds(unknown, values, derivation)):
        bound = float(evaluate(relation.rhs, values))
        slack = 1e-4 * (abs(bound) or 1) if isinstance(relation, sympy.Ge | sympy.Le) else -1e-12 * abs(bound)
        if isinstance(relation, sympy.Gt | sympy.Ge):
            lower = max(lower, bound - slack)
        else:
            upper = min(upper, bound + slack)
    return lower, upper


@lru_cache(maxsize=1000)
def due(derivation: Derivation) -> dict[object, list[Requirement]]:
    """The requirements that can first be judged at the start (None), after each step, and at the end (...)."""
    found: dict[object, list[Requirement]] = {None: [], ...: []} | {step: [] for step in derivation.steps}
    order = {target: index for index, step in enumerate(derivation.steps) for target in step.targets}
    for requirement in derivation.requirements:
        last = max((order[each] for each in variables_in(requirement.relation) if each in order), default=None)
        when = ... if functions_in(requirement.relation) else None if last is None else derivation.steps[last]
        found[when].append(requirement)
    wholes = (each.quantity for each in derivation.problem.givens.values() if each.quantity.whole)
    found[None] += [Requirement(sympy.Eq(q, sympy.floor(q), evaluate=False), q, place=q.place) for q in wholes]
    return found


def check(requirements: Sequence[Requirement], values: Values, problem: Problem) -> None:
    if broken := [each for each in requirements if not _is_met(each.relation, values)]:
        # The author's own reason says more than the bound that every quantity has.
        reason = next((each for each in broken if each.words), broken[-1])
        raise BrokenRequirementError(_complaint(broken[0], values, problem), rule=broken[0].place, broken=[reason])


def _is_met(relation: sympy.Basic, values: Values) -> bool:
    """Whether the relation holds. One on a whole function must hold all along the function's span."""
    if not (functions := _along_coordinates(relation)):
        return bool(evaluate(relation, values))
    points = {each.coordinate.name: points_along(each, values, _POINTS_ALONG) for each in functions}
    return bool(np.all(evaluate(relation, values | points)))


@lru_cache(maxsize=5000)
def _along_coordinates(relation: sympy.Basic) -> list[Function]:
    return [each for each in functions_in(relation) if each.coordinate in relation.free_symbols]


def _complaint(requirement: Requirement, values: Values, problem: Problem) -> str:
    relation, about = requirement.relation, requirement.about
    if about is None:
        numbers = [each for each in variables_in(relation) if isinstance(values.get(each.name), float | complex)]
        rule = requirement.words.plain.rstrip(".") or f"{relation} must hold"
        here = f" (here {', '.join(stated(each, values) for each in numbers)})" if numbers else ""
        return no_solution(problem, rule + here)
    bound = relation.rhs
    if isinstance(relation, sympy.Eq):
        rule = "a whole number"
    elif isinstance(bound, Constant) or bound == 0:
        rule = f"{_IN_WORDS[type(relation)]} {bound}"
    else:
        reading = f"{about.reading(float(evaluate(bound, values))):.6g} {about.unit.text}".strip()
        rule = f"{_IN_WORDS[type(relation)]} {bound} = {reading}"
    name = f" ({about.words.plain})" if about.words and "{" not in about.words.plain else ""
    if about.name in problem.givens:
        return f"{problem.id}: {stated(about, values)}{name} must be {rule}"
    return no_solution(problem, f"they give {stated(about, values)}{name}, which must be {rule}")


def no_solution(problem: Problem, reason: str) -> str:
    return f"{problem.id} has no physical solution for these values: {reason}"


def stated(quantity: Quantity, values: Values, figures: int = 6) -> str:
    if isinstance(value := values[quantity.name], complex):
        polar = f"{abs(quantity.reading(value)):.{figures}g}∠{math.degrees(cmath.phase(value)):.{figures}g}°"
        return f"{quantity.name} = {polar} {quantity.unit.text}".strip()
    reading = float(f"{quantity.reading(value):.{figures}g}")
    return f"{quantity.name} = {reading:.{max(figures, 6)}g} {quantity.unit.text}".strip()
