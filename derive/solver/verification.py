"""Proves a derivation before anything is printed, at the declared givens and at random ones near them."""

import itertools
import random
from collections.abc import Iterator
from dataclasses import replace

import sympy

from derive.errors import ModelError, Place, UnphysicalError, VerificationError
from derive.model.amounts import Amount, decimal
from derive.model.dimensions import common_dimension
from derive.model.functions import functions_in, with_functions
from derive.model.quantities import Coordinate, names, quantities_in
from derive.model.script import Confirmation, Equation
from derive.solver.numeric.evaluation import agree, evaluate, points_along
from derive.solver.solution import solution_for
from derive.solver.steps import Derivation, Kind, Step, Values

_SAMPLES = 3
_ATTEMPTS = 12


def samples_of(derivation: Derivation) -> Iterator[Values]:
    """Solutions for the declared givens, then for random ones, at which no two givens are equal by chance."""
    problem = derivation.problem
    declared = {name: given.amount for name, given in (problem.givens | problem.arbitraries).items()}
    try:
        yield solution_for(derivation, declared).values
    except UnphysicalError as error:
        raise ModelError(error.cause, error.rule or problem.place) from None
    generator, found = random.Random(0), 1
    for attempt in range(_ATTEMPTS):
        spread = 0.08 / 1.6**attempt
        moved = {
            name: amount if problem[name].whole else _moved(amount, generator.uniform(-spread, spread))
            for name, amount in declared.items()
        }
        try:
            yield solution_for(derivation, moved).values
        except UnphysicalError:
            continue
        if (found := found + 1) == _SAMPLES:
            return


def _moved(amount: Amount, share: float) -> Amount:
    return replace(amount, number=decimal(float(amount.number) * (1 + share)))


def verify(derivation: Derivation) -> None:
    """Every declared equation holds at the samples, and so does every equals sign of every step."""
    numeric = any(step.kind is Kind.NUMERIC_FUNCTION for step in derivation.steps)
    tolerance = 1e-4 if numeric else 1e-7
    for step in derivation.steps:
        place = step.source.place if step.source else derivation.problem.place
        try:
            common_dimension(step.sides)
        except ModelError as error:
            raise VerificationError(f"a derived step is wrong: {error.cause}", place) from None
        for left, right in itertools.pairwise(step.sides):
            _verify_sides(left, right, step, derivation, tolerance, place)
    for equation in derivation.problem.equations:
        line = Step(Kind.STATED, (equation.left, equation.right), source=equation)
        _verify_sides(equation.left, equation.right, line, derivation, tolerance, equation.place)
    _verify_arbitraries_cancel(derivation)


def _verify_sides(
    left: sympy.Expr, right: sympy.Expr, step: Step, derivation: Derivation, tolerance: float, place: Place | None
) -> None:
    if left.has(sympy.Limit) or right.has(sympy.Limit):
        left, right = (with_functions(side, derivation.forms) for side in (left, right))
    for sample in derivation.samples:
        for values in _along_coordinates(step, sample):
            if not agree(left, right, values, tolerance):
                what = "this does not follow from the equations" if isinstance(step.source, Confirmation) else (
                    "a derived step failed its verification"
                )  # fmt: skip
                numbers = f"{float(evaluate(left, values)):.6g} against {float(evaluate(right, values)):.6g}"
                raise VerificationError(f"{what}: {left} = {right} gives {numbers}", place)


def _along_coordinates(step: Step, values: Values) -> Iterator[Values]:
    coordinates = [each for each in quantities_in(*step.sides) if isinstance(each, Coordinate)]
    functions = [function for function in functions_in(*step.sides) if function.coordinate in coordinates]
    if not coordinates:
        yield values
        return
    if isinstance(step.source, Equation) and step.source.span:
        start, end = (float(evaluate(each, values)) for each in step.source.span)
    else:
        spans = [sorted(points_along(function, values, 2)[[0, -1]]) for function in functions] or [[0.0, 1.0]]
        start, end = max(span[0] for span in spans), min(span[1] for span in spans)
    for share in (0.13, 0.57, 0.91):
        point = start + share * (end - start)
        yield values | {each.name: float(round(point)) if each.whole else point for each in coordinates}


def _verify_arbitraries_cancel(derivation: Derivation) -> None:
    problem = derivation.problem
    arbitrary = depending_on_arbitraries(derivation)
    if left := [result for result in problem.results if result.name in arbitrary]:
        raise ModelError(f"{names(left)} must not depend on {', '.join(problem.arbitraries)}", problem.place)


def depending_on_arbitraries(derivation: Derivation) -> set[str]:
    """The names whose numbers mean nothing, since they change with a quantity that the problem leaves open."""
    if derivation.original:
        return depending_on_arbitraries(derivation.original)
    found = set(derivation.problem.arbitraries)
    for step in derivation.steps if found else ():
        sides = (step.formula,) if not step.compute and step.sides else [s for used in step.uses for s in used.sides]
        if any(each.name in found for each in quantities_in(*sides)):
            found |= {target.name for target in step.targets}
    return found
