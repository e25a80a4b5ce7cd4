"""Puts the numbers of one variant through a derivation, and refuses those that are not physical."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

import sympy

from derive.errors import UnphysicalError
from derive.model.amounts import Amount
from derive.model.functions import functions_in
from derive.model.problem import Problem
from derive.model.quantities import Constant, Quantity, names, variables_in
from derive.model.script import Requirement
from derive.solver.numeric.evaluation import agree, closed_function, evaluate, value_or_limit
from derive.solver.steps import Derivation, Kind, Step, Values

_IN_WORDS = {sympy.Gt: "above", sympy.Ge: "at least", sympy.Lt: "below", sympy.Le: "at most"}


@dataclass(eq=False)
class Solution:
    derivation: Derivation
    amounts: Mapping[str, Amount]
    """The givens, exactly as they are printed and used."""
    values: Values
    other_roots: dict[Step, list[float]] = field(default_factory=dict)
    """The real roots that a step found and that were not physical."""

    @property
    def problem(self) -> Problem:
        return self.derivation.problem

    def __getitem__(self, name: str) -> float:
        """A given or an unknown, in its declared unit."""
        quantity, amount = self.problem[name], self.amounts.get(name)
        if amount is not None and amount.unit == quantity.unit:
            return float(amount.number)
        return quantity.reading(float(self.values[name]))

    def holds(self, relation: sympy.Basic) -> bool:
        return bool(evaluate(relation, self.values))


def solution_for(derivation: Derivation, amounts: Mapping[str, Amount]) -> Solution:
    """Raises an `UnphysicalError` unless exactly one solution meets every bound and requirement."""
    problem = derivation.problem
    every = {name: given.amount for name, given in problem.arbitraries.items()} | dict(amounts)
    values = {name: problem[name].value_of(amount) for name, amount in every.items()}
    _check(_due(derivation)[None], values, problem)
    first, *others = _branches(derivation, [step for step in derivation.steps if step.targets], values)
    if others:
        differing = [q for q in problem.unknowns if not math.isclose(first[0][q.name], others[0][0][q.name])]
        quantity = next((each for each in problem.asked if each in differing), differing[0])
        found = " and ".join(_stated(quantity, branch[0]) for branch in (first, *others))
        raise UnphysicalError(f"{problem.id} has several physical solutions for these values: {found}")
    return Solution(derivation, amounts, *first)


def _branches(
    derivation: Derivation, steps: list[Step], values: Values
) -> list[tuple[Values, dict[Step, list[float]]]]:
    """Every way through the steps that stays physical; a root is dropped even for what it leads to later."""
    problem, due = derivation.problem, _due(derivation)
    for index, step in enumerate(steps):
        target = step.targets[0]
        candidates = step.compute(values) if step.compute else [{target.name: value_or_limit(step.formula, values)}]
        candidates = [each for each in candidates if all(callable(v) or math.isfinite(v) for v in each.values())]
        if not candidates:
            raise UnphysicalError(
                _no_solution(problem, f"no {_range_of(step)} of {names(step.targets)} fits the equations"),
                rule=target.place,
            )
        if len(candidates) == 1:
            values = values | candidates[0]
            _check(due[step], values, problem)
            continue
        branches, errors = [], []
        for candidate in candidates:
            try:
                _check(due[step], values | candidate, problem)
                rejected = {step: [each[target.name] for each in candidates if each is not candidate]}
                rest = _branches(derivation, steps[index + 1 :], values | candidate)
                branches += [(found, roots | rejected) for found, roots in rest]
            except UnphysicalError as error:
                errors.append(error)
        if not branches:
            raise errors[-1]
        return branches
    return [(_finished(derivation, values), {})]


def _range_of(step: Step) -> str:
    return "value within the bounds" if step.kind is Kind.ROOT else "real, finite value"


def _finished(derivation: Derivation, values: Values) -> Values:
    values = dict(values)
    values |= {constant.name: value_or_limit(form, values) for constant, form in derivation.constants.items()}
    values |= {function.name: closed_function(function, form, values) for function, form in derivation.forms.items()}
    _check(_due(derivation)[...], values, derivation.problem)
    for left, right in (*derivation.balances, *derivation.at_ends):
        # Undoing a root or a square can yield a number that the equation itself does not accept.
        if not agree(left, right, values, 1e-6):
            raise UnphysicalError(_no_solution(derivation.problem, f"the equation {left} = {right} cannot be met"))
    return values


@lru_cache(maxsize=1000)
def _due(derivation: Derivation) -> dict[object, list[Requirement]]:
    """The requirements that can first be judged at the start (None), after each step, and at the end (...)."""
    due: dict[object, list[Requirement]] = {None: [], ...: []} | {step: [] for step in derivation.steps}
    order = {target: index for index, step in enumerate(derivation.steps) for target in step.targets}
    for requirement in derivation.requirements:
        last = max((order[each] for each in variables_in(requirement.relation) if each in order), default=None)
        when = ... if functions_in(requirement.relation) else None if last is None else derivation.steps[last]
        due[when].append(requirement)
    given = [derivation.problem[name] for name in derivation.problem.givens]
    due[None] += [Requirement(sympy.Eq(each, sympy.floor(each), evaluate=False), each) for each in given if each.whole]
    return due


def _check(requirements: list[Requirement], values: Values, problem: Problem) -> None:
    for requirement in requirements:
        if not evaluate(requirement.relation, values):
            raise UnphysicalError(_complaint(requirement, values, problem), rule=requirement.place)


def _complaint(requirement: Requirement, values: Values, problem: Problem) -> str:
    relation, about = requirement.relation, requirement.about
    if about is None:
        numbers = [each for each in variables_in(relation) if not callable(values[each.name])]
        rule = requirement.words.said_in("en").rstrip(".") or f"{relation} must hold"
        return _no_solution(problem, f"{rule} (here {', '.join(_stated(each, values) for each in numbers)})")
    bound = relation.rhs
    if isinstance(relation, sympy.Eq):
        rule = "a whole number"
    elif isinstance(bound, Constant) or bound == 0:
        rule = f"{_IN_WORDS[type(relation)]} {bound}"
    else:
        reading = f"{about.reading(float(evaluate(bound, values))):.6g} {about.unit.text}".strip()
        rule = f"{_IN_WORDS[type(relation)]} {bound} = {reading}"
    name = f" ({about.words.said_in('en')})" if about.words and "{" not in about.words.said_in("en") else ""
    if about.name in problem.givens:
        return f"{problem.id}: {_stated(about, values)}{name} must be {rule}"
    return _no_solution(problem, f"they give {_stated(about, values)}{name}, which must be {rule}")


def _no_solution(problem: Problem, reason: str) -> str:
    return f"{problem.id} has no physical solution for these values: {reason}"


def _stated(quantity: Quantity, values: Values) -> str:
    return f"{quantity.name} = {quantity.reading(values[quantity.name]):.6g} {quantity.unit.text}".strip()
