"""Checks every equals sign in numbers: at a few samples once, and then for each variant at its own givens."""

import cmath
import itertools
import random
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import sympy

from derive.errors import ModelError, Place, UnphysicalError, VerificationError
from derive.model.dimensions import common_dimension
from derive.model.functions import Differential, Function, Peak, functions_in, with_functions
from derive.model.quantities import Coordinate, Quantity, names, quantities_in
from derive.model.script import Confirmation, Equation, Given
from derive.model.units.amounts import Amount, decimal
from derive.solver.numeric.evaluation import agree, evaluate, points_along, value_or_limit
from derive.solver.numeric.failures import Outcome, first_of, noting_failures
from derive.solver.rules.declared import Stated
from derive.solver.solution import place_of, refusal, solution_for
from derive.solver.steps import Derivation, Kind, Opening, Sides, Step, Values

_SAMPLES = 3
_ATTEMPTS = 12
_ATTEMPTS_WITH_ALL_MOVED = 7


@dataclass(frozen=True)
class _Claim:
    """One equals sign."""

    left: sympy.Expr
    right: sympy.Expr
    step: Step
    place: Place | None
    coordinates: list[Quantity]
    functions: list[Function]

    @cached_property
    def span(self) -> object:
        """A key shared by the claims that are checked at the same points."""
        ends = self.step.source.span if isinstance(self.step.source, Equation) else None
        return (tuple(self.coordinates), tuple(ends or ()), tuple(self.functions)) if self.coordinates else None


class _Points:
    """The points at which one solution's claims are checked.

    Lines share their points and their sides, and a side may hold an integral, so each is worked out once.
    """

    def __init__(self, solution: Values) -> None:
        self._solution = solution
        self._by_span: dict[object, list[tuple[Values, dict[sympy.Expr, Any]]]] = {}

    def apart(self, claim: _Claim, tolerance: float) -> Iterator[Values]:
        """Yields the points at which the claim's two sides are not plainly equal."""
        if claim.span not in self._by_span:
            self._by_span[claim.span] = [(values, {}) for values in _along_coordinates(claim, self._solution)]
        for values, known in self._by_span[claim.span]:
            with noting_failures():
                for side in (claim.left, claim.right):
                    if side not in known:
                        known[side] = value_or_limit(side, values)
            if not abs(known[claim.left] - known[claim.right]) <= tolerance * abs(known[claim.left]):
                yield values


def samples_near(derivation: Derivation, amounts: Mapping[str, Amount]) -> Iterator[Values]:
    """Solutions for random givens near these, at which none is zero, a round count or equal to another by chance."""
    problem, generator, found = derivation.problem, random.Random(0), 1
    data = problem.givens | problem.arbitraries
    every = {name: each.amount for name, each in data.items()} | dict(amounts)
    for attempt in range(_ATTEMPTS):
        spread = 0.08 / 1.6**attempt
        moved = {}
        for name, amount in every.items():
            share = generator.uniform(-spread, spread)
            is_special = problem[name].whole or not amount.number
            if is_special and attempt < _ATTEMPTS_WITH_ALL_MOVED:
                moved[name] = _moved_off(data[name], amount, attempt, abs(share))
            else:
                moved[name] = (
                    amount if is_special else replace(amount, number=decimal(float(amount.number) * (1 + share)))
                )
        try:
            values = solution_for(derivation, moved).values
            verify_at(derivation, values)
        except (UnphysicalError, ModelError):
            continue
        yield values
        if (found := found + 1) == _SAMPLES:
            return


def _moved_off(given: Given, amount: Amount, attempt: int, share: float) -> Amount:
    """Another value for a count or a zero: a neighbouring count, or a small number of either sign."""
    others = sorted(
        (each for each in given.choices if each != amount.number), key=lambda each: abs(each - amount.number)
    )
    if given.quantity.whole:
        number = others[attempt % 2 % len(others)] if others else amount.number + (1, -1, 2)[attempt % 3]
        return replace(amount, number=number)
    size = float(others[0]) if others else (1, -1)[attempt % 2] * (10 if given.quantity.in_celsius else 1)
    return replace(amount, number=decimal(size * (0.02 + 5 * share) / 10 ** (attempt // 2)))


def verify(derivation: Derivation) -> None:
    """Checks that every step has the right dimensions, and holds at every sample."""
    verify_form(derivation)
    for sample in derivation.samples:
        verify_at(derivation, sample)


def verify_form(derivation: Derivation) -> None:
    """The checks that need no numbers: each step's dimensions, and that no result depends on an arbitrary quantity."""
    problem = derivation.problem
    for step in derivation.steps:
        try:
            common_dimension(step.sides)
        except ModelError as error:
            raise VerificationError(
                f"a derived step is wrong: {error.cause}", place_of(step) or problem.place
            ) from None
    arbitrary = depending_on_arbitraries(derivation)
    if left := [result for result in problem.results if result.name in arbitrary]:
        raise ModelError(f"{names(left)} must not depend on {', '.join(problem.arbitraries)}", problem.place)


def verify_at(derivation: Derivation, solution: Values) -> None:
    """Checks that every declared equation holds for these numbers, and every equals sign of every step."""
    tolerance, points = _tolerance(derivation), _Points(solution)
    for claim in _claims(derivation, tuple(derivation.steps)):
        for values in points.apart(claim, tolerance):
            with noting_failures() as failures:
                if agree(claim.left, claim.right, values, tolerance):
                    continue
                left, right = (value_or_limit(side, values) for side in (claim.left, claim.right))
            is_confirmation = isinstance(claim.step.source, Confirmation)
            failure = first_of(failures, Outcome.NO_VALUE, Outcome.GAVE_UP)
            if not cmath.isfinite(left - right) and not is_confirmation and (claim.coordinates or not failure):
                continue  # a line in symbols alone may overflow, or run past where the function ends
            if failure and not cmath.isfinite(left - right):
                raise refusal(derivation.problem, failure, claim.place)
            if any(step.kind is Kind.BOUNDED and claim.step in step.uses[:1] for step in derivation.steps):
                cause = f"the solution that stays finite here gives {left:.4g} against {right:.4g} in this condition"
                raise ModelError(f"{cause}: leave it out, and staying finite serves in its place", claim.place)
            raise VerificationError(_mismatch(claim, left, right, solution, derivation), claim.place)


def opening_holds(opening: Opening, step: Step, derivation: Derivation, solution: Values) -> bool:
    """Whether the substeps may be printed for these numbers.

    They can fail where their step does not, as ln((ϑ − ϑ∞)/(ϑ₀ − ϑ∞)) does for a body that starts at ϑ∞.
    """
    claims = _claims_of_opening(opening, step, derivation)
    if claims is None:
        return False
    tolerance, points = 10 * _tolerance(derivation), _Points(solution)
    with noting_failures():
        doubtful = ((claim, values) for claim in claims for values in points.apart(claim, tolerance))
        return all(agree(claim.left, claim.right, values, tolerance) for claim, values in doubtful)


@lru_cache(maxsize=5000)
def _claims_of_opening(opening: Opening, step: Step, derivation: Derivation) -> list[_Claim] | None:
    """The equals signs of the substeps. None if their dimensions disagree."""
    chains = [chain for substep in opening.substeps for chain in (substep.sides, *substep.also_claims)]
    try:
        for chain in chains:
            common_dimension(chain)
    except ModelError:
        return None
    return [claim for chain in chains for claim in _claims_of(itertools.pairwise(chain), chain, step, derivation)]


def _tolerance(derivation: Derivation) -> float:
    return 1e-4 if any(step.kind is Kind.NUMERIC_FUNCTION for step in derivation.steps) else 1e-7


def _mismatch(claim: _Claim, left: float, right: float, values: Values, derivation: Derivation) -> str:
    givens = (each.quantity for each in derivation.problem.givens.values())
    at = ", ".join(f"{each.name} = {each.reading(values[each.name]):.4g}" for each in itertools.islice(givens, 8))
    found = f"{claim.left} = {claim.right} gives {left:.6g} against {right:.6g}" + (f" at {at}" if at else "")
    if isinstance(claim.step.source, Confirmation):
        return f"this does not follow from the equations: {found}; a confirmation must hold for any givens"
    return f"a derived step failed its verification: {found}; try keep_numeric() for its unknown"


@lru_cache(maxsize=1000)
def _claims(derivation: Derivation, steps: tuple[Step, ...]) -> list[_Claim]:
    stated = (Step(Stated(), (each.left, each.right), source=each) for each in derivation.problem.equations)
    found: dict[tuple[sympy.Expr, sympy.Expr], _Claim] = {}
    for step in (*steps, *stated):
        for claim in _claims_of(step.rule.claims(step), step.sides, step, derivation):
            found.setdefault((claim.left, claim.right), claim)
    return list(found.values())


def _claims_of(pairs: Iterable[Sides], line: Sides, step: Step, derivation: Derivation) -> Iterator[_Claim]:
    coordinates = [each for each in quantities_in(*line) if isinstance(each, Coordinate)]
    functions = [function for function in functions_in(*line) if function.coordinate in coordinates]
    place = place_of(step) or derivation.problem.place
    for left, right in pairs:
        if any(side.has(sympy.Limit, Peak) for side in (left, right)):
            left, right = (with_functions(side, derivation.forms) for side in (left, right))
        if left.has(Differential):
            # dϑ/(ϑ − ϑ∞) is 0/0 for a body that starts at ϑ∞, so the line is checked multiplied through.
            left, below = sympy.fraction(left)
            right *= below
        yield _Claim(left, right, step, place, coordinates, functions)


def _along_coordinates(claim: _Claim, values: Values) -> Iterator[Values]:
    if not claim.coordinates:
        yield values
        return
    source = claim.step.source
    if isinstance(source, Equation) and source.span:
        start, end = (float(evaluate(each, values)) for each in source.span)
    else:
        spans = [sorted(points_along(function, values, 2)[[0, -1]]) for function in claim.functions] or [[0.0, 1.0]]
        start, end = max(span[0] for span in spans), min(span[1] for span in spans)
    for share in (0.13, 0.57, 0.91) if start <= end or not claim.coordinates[0].whole else ():
        point = start + share * (end - start)
        yield values | {each.name: float(round(point)) if each.whole else point for each in claim.coordinates}


def depending_on_arbitraries(derivation: Derivation) -> set[str]:
    """The names of the arbitrary quantities and of all that depend on them, whose numbers therefore mean nothing."""
    if derivation.original:
        return depending_on_arbitraries(derivation.original)
    found = set(derivation.problem.arbitraries)
    for step in derivation.steps if found else ():
        sides = (step.formula,) if not step.compute and step.sides else [s for used in step.uses for s in used.sides]
        if any(each.name in found for each in quantities_in(*sides)):
            found |= {target.name for target in step.targets}
    return found
