"""Puts the numbers of one variant through a derivation, and refuses those that are not physical."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import sympy

from derive.errors import GaveUpError, Place, UnphysicalError
from derive.model.phasors import Phasor
from derive.model.problem import Problem
from derive.model.quantities import Quantity, names
from derive.model.script import Requirement
from derive.model.units.amounts import Amount
from derive.model.units.complex_amounts import ComplexAmount
from derive.solver.algebra.branches import PRINCIPAL, Branch
from derive.solver.bounds import BrokenRequirementError, check, due, known_bounds, no_solution, stated
from derive.solver.candidates import Candidate, candidates_of
from derive.solver.cases import check_cases
from derive.solver.numeric.evaluation import agree, closed_function, evaluate, value_or_limit
from derive.solver.numeric.failures import Failure, Outcome, first_of, noting_failures
from derive.solver.root_picking import OtherRootError, picked, wanted_roots
from derive.solver.steps import Derivation, Kind, Step, Values

_MOST_NAMED = 3
_NEARLY_WHOLE = 0.05
_MANY_ROOTS = 38


@dataclass(frozen=True)
class Rejected:
    """A root that is not physical: it breaks these requirements, or leaves `unknown` no value that meets them."""

    value: float
    broken: tuple[Requirement, ...] = ()
    unknown: Quantity | None = None
    branch: Branch | None = None


@dataclass(frozen=True)
class Choice:
    """How a step's root was chosen."""

    rejected: tuple[Rejected, ...] = ()
    bounds: tuple[Requirement, ...] = ()
    """The bounds within which roots were sought."""
    is_complete: bool = True
    """Whether the search would have found every root within them."""
    branch: Branch | None = None
    has_equals: bool = False
    """Whether other branches are physical too, and the principal one was taken since no bound rules them out."""
    picked: Quantity | None = None
    """The unknown whose `root=` decided among several physical roots."""


@dataclass(eq=False)
class Solution:
    derivation: Derivation
    amounts: Mapping[str, Amount]
    """The givens, exactly as they are printed and used."""
    values: Values
    choices: dict[Step, Choice] = field(default_factory=dict)

    @property
    def problem(self) -> Problem:
        return self.derivation.problem

    def __getitem__(self, name: str) -> Any:
        """A given or an unknown, in its declared unit: a float, or a complex number for a phasor."""
        quantity, amount = self.problem[name], self.amounts.get(name)
        if isinstance(quantity, Phasor):
            return complex(amount) if isinstance(amount, ComplexAmount) else quantity.reading(self.values[name])
        if amount is not None and amount.unit == quantity.unit:
            return float(amount.number)
        reading = quantity.reading(float(self.values[name]))
        return float(round(reading)) if quantity.whole else reading

    def holds(self, relation: sympy.Basic) -> bool:
        return bool(evaluate(relation, self.values))


class OtherBranchError(UnphysicalError):
    """These givens take other branches of an inverse function than the derivation's formulas do."""

    def __init__(self, branches: dict[str, Branch]) -> None:
        super().__init__("these values need another branch of an inverse function")
        self.branches = branches


class SeveralError(UnphysicalError):
    """More than one solution is physical."""


@dataclass(frozen=True)
class _Way:
    values: Values
    choices: dict[Step, Choice]


def solution_for(derivation: Derivation, amounts: Mapping[str, Amount]) -> Solution:
    """Raises an `UnphysicalError` unless exactly one solution meets every bound and requirement."""
    problem = derivation.problem
    every = {name: given.amount for name, given in problem.arbitraries.items()} | dict(amounts)
    values = {name: problem[name].value_of(amount) for name, amount in every.items()}
    check(due(derivation)[None], values, problem)
    check_cases(derivation, values)
    first, *others = _ways(derivation, [step for step in derivation.steps if step.targets], values)
    if others:
        raise several(derivation, [way.values for way in (first, *others)])
    taken = {
        step.targets[0].name: each.branch
        for step, each in first.choices.items()
        if each.branch not in (None, PRINCIPAL)
    }
    if taken != derivation.branches:
        raise OtherBranchError({name: branch for name, branch in taken.items() if branch})
    return Solution(derivation, amounts, first.values, first.choices)


def _ways(derivation: Derivation, steps: list[Step], values: Values) -> list[_Way]:
    """Every physical solution of the steps. A root is dropped even if only a later step shows it to be unphysical."""
    problem = derivation.problem
    for index, step in enumerate(steps):
        candidates, failure = candidates_of(step, values, derivation)
        if not candidates:
            raise _none_fits(step, failure, values, derivation)
        if step.arc is None and step.kind not in (Kind.ROOT, Kind.NUMERIC_SYSTEM):
            values = values | candidates[0].values
            check(due(derivation)[step], values, problem)
            check_cases(derivation, values)
            continue
        return _ways_from_candidates(derivation, steps[index:], values, candidates, failure)
    return [_Way(_finished(derivation, values), {})]


def _ways_from_candidates(
    derivation: Derivation, steps: list[Step], values: Values, candidates: list[Candidate], failure: Failure | None
) -> list[_Way]:
    """The solutions that follow from each candidate of the first step, with a record of how its root was chosen."""
    step, target = steps[0], steps[0].targets[0]
    physical: list[tuple[Candidate, _Way]] = []
    refused: list[tuple[Candidate, UnphysicalError]] = []
    wanted = wanted_roots(step, derivation) if derivation.problem.roots else {}
    if target in wanted:
        candidates = sorted(candidates, key=lambda each: wanted[target] * each.values[target.name])
    for candidate in candidates:
        if target in wanted and len({each.values[target.name] for each, _ in physical}) > 1:
            break  # the first is taken, and the second shows that there was a choice
        try:
            check(due(derivation)[step], values | candidate.values, derivation.problem)
            check_cases(derivation, values | candidate.values)
            physical += [(candidate, way) for way in _ways(derivation, steps[1:], values | candidate.values)]
        except UnphysicalError as error:
            refused.append((candidate, error))
    unsure = next((error for _, error in refused if isinstance(error, GaveUpError)), None)
    is_complete = unsure is None and (failure is None or failure.outcome is not Outcome.GAVE_UP)
    if not physical:
        cause = unsure or refused[0 if step.arc is not None else -1][1]
        raise cause if is_complete or unsure or not failure else _gave_up(derivation.problem, failure, cause)
    decider, kept = picked([way.values for _, way in physical], wanted)
    physical = [physical[index] for index in kept]
    if decider is not None:
        _refuse_if_endless(physical[0][0], candidates, step, decider, derivation.problem)
    decider = decider or next((error.picked for _, error in refused if isinstance(error, OtherRootError)), None)
    is_open = not target.is_bounded_above and any(each.is_outermost or step.is_hyperbolic for each, _ in physical)
    principal = [(each, way) for each, way in physical if each.branch == PRINCIPAL]
    has_equals = bool(is_open and principal) and len(principal) < len(physical)
    rejected = tuple(
        Rejected(each.values[target.name], getattr(error, "broken", ()), getattr(error, "unknown", None), each.branch)
        for each, error in refused
        if not isinstance(error, GaveUpError | OtherRootError) and not callable(each.values[target.name])
    )
    choice = Choice(
        rejected, tuple(known_bounds(target, values, derivation)), is_complete, has_equals=has_equals, picked=decider
    )
    return [
        _Way(way.values, way.choices | {step: replace(choice, branch=each.branch)})
        for each, way in (principal if has_equals else physical)
    ]


def _refuse_if_endless(
    taken: Candidate, candidates: list[Candidate], step: Step, unknown: Quantity, problem: Problem
) -> None:
    """Refuses a least or greatest root that is merely the farthest one tried, when the roots go on without end."""
    name = step.targets[0].name
    farthest = sorted(candidates, key=lambda each: abs(each.values[name]))[len(candidates) // 2 :]
    if (taken.is_outermost and not step.is_hyperbolic) or (len(candidates) >= _MANY_ROOTS and taken in farthest):
        cause = f"{problem.id}: the roots go on beyond those that were tried, so none is the {problem.roots[unknown]}"
        raise SeveralError(f"{cause}; bound {unknown.name} with above= and below=", rule=unknown.place)


def _none_fits(step: Step, failure: Failure | None, values: Values, derivation: Derivation) -> UnphysicalError:
    problem, target = derivation.problem, step.targets[0]
    if failure is not None:
        return refusal(problem, failure, place_of(step), f"{names(step.targets)}: ")
    is_scanned = step.kind is Kind.ROOT and not step.degree
    kind = "value within the bounds" if step.kind is Kind.ROOT else "real, finite value"
    return BrokenRequirementError(
        no_solution(problem, f"no {kind} of {names(step.targets)} fits the equations"),
        rule=target.place,
        broken=known_bounds(target, values, derivation) if is_scanned else (),
        unknown=target,
    )


def refusal(problem: Problem, failure: Failure, place: Place | None, subject: str = "") -> UnphysicalError:
    """The error to raise for a numerical method that gave no number."""
    if failure.outcome is Outcome.GAVE_UP:
        return GaveUpError(f"{problem.id}: the numerical method gave up for these values: {failure.reason}", rule=place)
    return UnphysicalError(f"{problem.id} has no value here: {subject}{failure.reason}", rule=place)


def _gave_up(problem: Problem, failure: Failure, last: UnphysicalError) -> GaveUpError:
    found = last.cause.removeprefix(no_solution(problem, ""))
    cause = f"{problem.id}: the numerical method found no physical solution, though there may be one ({found})"
    return GaveUpError(f"{cause}: {failure.reason}", rule=last.rule)


def place_of(step: Step) -> Place | None:
    """The author's line that a step comes from."""
    steps = [step]
    for each in steps:
        if each.source is not None and each.source.place is not None:
            return each.source.place
        steps += each.uses
    return step.targets[0].place if step.targets else None


def several(derivation: Derivation, solutions: list[Values]) -> UnphysicalError:
    problem = derivation.problem
    unknowns = [*problem.unknowns, *derivation.introduced]
    numbers = [each for each in unknowns if all(isinstance(s.get(each.name), float | complex) for s in solutions)]
    differing = [q for q in numbers if not cmath.isclose(solutions[0][q.name], solutions[1][q.name])] or numbers
    quantity = next((each for each in problem.asked if each in differing), differing[0])
    nearest = sorted(solutions, key=lambda values: abs(values[quantity.name]))[:_MOST_NAMED]
    nearest.sort(key=lambda values: values[quantity.name].real)
    for figures in range(4, 8):  # as few as tell them apart
        found = [stated(quantity, values, figures) for values in nearest]
        if len(set(found)) == len(found):
            break
    found += ["others"] * (len(solutions) > _MOST_NAMED)
    cause = f"{problem.id} has several physical solutions for these values: {' and '.join(found)}"
    if isinstance(quantity, Phasor):
        return SeveralError(f"{cause}; choose one with p.require(Abs({quantity.name}) > ...)", rule=quantity.place)
    roots = "" if problem.turned_from else 'root="least" or root="greatest", or with '
    return SeveralError(f"{cause}; choose one with {roots}above= or below= on {quantity.name}", rule=quantity.place)


def _finished(derivation: Derivation, values: Values) -> Values:
    """The values with the constants and functions added, once they pass the final checks against the equations."""
    problem, values = derivation.problem, dict(values)
    values |= {constant.name: value_or_limit(form, values) for constant, form in derivation.constants.items()}
    values |= {function.name: closed_function(function, form, values) for function, form in derivation.forms.items()}
    check(due(derivation)[...], values, problem)
    for count in (each for each in problem.unknowns if each.whole):
        # A count is found from a rounded result, so it is only nearly whole.
        if abs(math.remainder(values[count.name], 1)) > _NEARLY_WHOLE:
            cause = f"they give {stated(count, values, 4)}, which must be a whole number"
            raise UnphysicalError(no_solution(problem, cause), rule=count.place)
    # Undoing a root or a square can yield a number that the equation itself does not accept.
    for sides in derivation.balances:
        with noting_failures() as failures:
            if agree(*sides, values, 1e-6):
                continue
        place = derivation.places.get(sides, problem.place)
        if failure := first_of(failures, Outcome.NO_VALUE, Outcome.GAVE_UP):
            raise refusal(problem, failure, place)
        raise UnphysicalError(no_solution(problem, f"the equation {sides[0]} = {sides[1]} cannot be met"), rule=place)
    for function, point, left, right in derivation.paths:
        if not agree(left, right, values, 1e-6):
            cause = f"{function.name} ends or grows without bound before {function.coordinate} = {point}"
            raise UnphysicalError(
                f"{problem.id}: {cause}; keep its span and its readings short of that", rule=function.place
            )
    if derivation.check_roots:
        derivation.check_roots(values)
    return values
