"""The steps that find unknowns in numbers: the roots of one equation, or the solutions of a nonlinear system."""

import math
import random
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import sympy

from derive.model.functions import FunctionValue
from derive.model.quantities import Quantity
from derive.model.tables.look_ups import LookUp
from derive.solver.algebra.structure import polynomial_coefficients
from derive.solver.algebra.tearing import Tear
from derive.solver.bounds import range_of
from derive.solver.facts import Fact
from derive.solver.numeric.evaluation import agree, evaluate, landmarks_of, points_along
from derive.solver.numeric.failures import Outcome, failed, first_of, gave_up, noting_failures, scanning
from derive.solver.numeric.grids import Search, following_phases
from derive.solver.numeric.landmarks import line_of, phases_in
from derive.solver.numeric.roots import (
    MOST_ROOTS,
    Residual,
    clusters_of,
    distinct,
    polynomial_roots,
    roots_on,
    system_roots,
)
from derive.solver.rules.numeric import NumericSystem, Root
from derive.solver.steps import Derivation, Kind, Step, Values

_HIGHEST_DEGREE = 4
_MULTIPLES = (1, 1.3, 0.7, 3, 0.3, 10, 0.1)
_MOST_STRETCHES = 50
_TOO_MANY_PERIODS = "the roots lie too many periods away to be put in order; narrow the bounds of {}"
_SCATTERED_STARTS = 60
_LARGEST_TO_SCATTER = 6


def root_step(tear: Tear, shown: bool, uses: tuple[Step, ...], derivation: Derivation) -> Step:
    """The step that finds every root for the torn unknown: a polynomial's from its coefficients, others by a scan."""
    unknown = tear.unknown
    left, right = tear.equation or (tear.closing.left, tear.closing.right)
    polynomial = (shown and polynomial_coefficients(left - right, unknown)) or []
    coefficients = tuple(polynomial) if 1 < len(polynomial) <= _HIGHEST_DEGREE + 1 else ()

    def compute(values: Values) -> list[Values]:
        if not coefficients:
            return [{unknown.name: root} for root in _scanned_roots(tear, left - right, values, derivation)]
        numbers = [float(evaluate(each, values)) for each in coefficients]
        if not any(numbers):
            failed(Outcome.NO_VALUE, f"every value of {unknown.name} fits the equation, so it determines none")
        found = [root for root in polynomial_roots(numbers) if agree(left, right, values | {unknown.name: root})]
        for middle in clusters_of(numbers):
            # Near a cluster of roots, the equation as written is more exact than its multiplied-out form.
            near = Search(middle - 2e-3 * abs(middle), middle + 2e-3 * abs(middle), landmarks=[middle])
            close = roots_on(lambda trial: evaluate(left - right, values | {unknown.name: trial}), near.fine_grid())
            others = [root for root in found if not near.lower < root < near.upper]
            found = sorted([*others, *close]) if len(close) > 1 or others == found else found
        return [{unknown.name: root} for root in found]

    def difference(values: Values) -> float:
        try:
            with noting_failures(), scanning():
                return float(evaluate(left - right, values if tear.equation else tear.follow(values)))
        except (ArithmeticError, TypeError):
            return math.nan

    rule = Root(uses, closing=sympy.Eq(tear.closing.left, tear.closing.right, evaluate=False), difference=difference)
    return Step(rule, (left, right) if shown else (), targets=(unknown,), compute=compute, coefficients=coefficients)


def _scanned_roots(tear: Tear, difference: sympy.Expr, values: Values, derivation: Derivation) -> list[float]:
    unknown = tear.unknown

    def residual(trial: Any) -> Any:
        at = values | {unknown.name: trial}
        try:
            return np.float64(0) + evaluate(difference, at if tear.equation else tear.follow(at))
        except ArithmeticError:
            return np.float64("nan")

    search = Search(
        *range_of(unknown, values, derivation), _typical(unknown, derivation), _sizes(unknown, values, derivation)
    )
    if tear.has_principal_values:
        gave_up(f"only principal values of angles were tried for {unknown.name}; bound each angle with below=")
    if tear.equation is None or difference.has(sympy.Integral, sympy.Sum):
        is_dear = any(step.kind is Kind.NUMERIC_FUNCTION for _, step in tear.followers)
        return _roots_of_costly(residual, search, is_dear, unknown)
    phases = (line for phase in phases_in(difference, unknown) if (line := line_of(phase, unknown)))
    waves = [(slope, float(evaluate(at, values))) for by, at in phases if (slope := float(evaluate(by, values)))]
    search = replace(search, landmarks=landmarks_of(difference, unknown, values), waves=waves)
    is_irregular = len(waves) < len(phases_in(difference, unknown)) and not unknown.is_bounded_above
    grids = (window.fine_grid() for window in _windows(difference, unknown, search, values))
    roots = next(filter(None, (roots_on(residual, grid) for grid in grids)), [])
    roots = distinct(sorted([*roots, *_roots_on_rows(tear, difference, search, values)]))
    if derivation.problem.roots and any(abs(each - search.origin) > search.reach for each in roots):
        roots = _in_every_period(residual, search, roots, unknown)
    if roots and (root := derivation.problem.roots.get(unknown)) and len(waves) < len(phases_in(difference, unknown)):
        bent = [partial(_phase_at, each, unknown, values) for each in phases_in(difference, unknown)]
        roots = _with_every_phase_followed(residual, bent, search, roots, root == "least", unknown)
    is_first_enough = roots and search.lower >= 0 and derivation.problem.roots.get(unknown) == "least"
    if is_irregular or not (search.covers_its_waves() or is_first_enough):
        gave_up(f"the equation oscillates in {unknown.name}, and not every period was searched; narrow its bounds")
    return roots


def _in_every_period(residual: Residual, search: Search, chanced_on: list[float], unknown: Quantity) -> list[float]:
    """Searches every period outwards from the origin, so that `root=` chooses among roots with none skipped."""
    farthest, found = max(abs(each - search.origin) for each in chanced_on), list[float]()
    for count in range(math.ceil(2 * farthest / search.reach)):
        if count == _MOST_STRETCHES:
            gave_up(_TOO_MANY_PERIODS.format(unknown.name))
            return []
        found += (root for each in search.stretches(count) for root in roots_on(residual, each.fine_grid()))
        found = distinct(sorted(found))
        if len(found) >= MOST_ROOTS:
            break
    return sorted(sorted(found, key=abs)[:MOST_ROOTS])


def _phase_at(phase: sympy.Expr, unknown: Quantity, values: Values, points: np.ndarray) -> Any:
    return evaluate(phase, values | {unknown.name: points})


def _with_every_phase_followed(
    residual: Residual,
    phases: Sequence[Residual],
    search: Search,
    roots: list[float],
    is_least: bool,
    unknown: Quantity,
) -> list[float]:
    """The roots, with any found by refining the grid on the side where a lesser (or greater) one would lie.

    The usual grid may step over whole periods of a wave such as sin x².
    """
    grid = search.fine_grid()
    side = grid[grid <= roots[0]] if is_least else grid[(grid >= roots[-1]) & (grid <= roots[-1] + abs(roots[-1]))]
    if (points := following_phases(side, phases)) is None:
        gave_up(_TOO_MANY_PERIODS.format(unknown.name))
        return []
    if len(points) == len(side):
        return roots
    more = roots_on(residual, np.union1d(grid, points))
    return distinct(sorted([*roots, *more]))


def _roots_on_rows(tear: Tear, difference: sympy.Expr, search: Search, values: Values) -> Iterator[float]:
    """The roots that lie exactly on a table's row.

    A scan misses them at the first or last row, at a peak and along a level part, where the sign does not change.
    """
    assert tear.equation
    for look_up in (each for each in difference.atoms(LookUp) if not each.side):
        line = line_of(look_up.at, tear.unknown) if look_up.at.has(tear.unknown) else None
        if line and (slope := float(evaluate(line[0], values))):
            with noting_failures():
                rows = ((number - float(evaluate(line[1], values))) / slope for number in look_up.by.numbers)
                within = (each for each in rows if search.lower < each < search.upper)
                found = [each for each in within if agree(*tear.equation, values | {tear.unknown.name: each}, 1e-12)]
            yield from found


def _windows(difference: sympy.Expr, unknown: Quantity, search: Search, values: Values) -> Iterator[Search]:
    """The ranges to search, each wider than the last. A numerically found function is first read within its span."""
    readings = [each for each in difference.atoms(FunctionValue) if each.point.has(unknown)]
    lines = [(each.function, line) for each in readings if (line := line_of(each.point, unknown))]
    if not lines:
        yield from (search, search.widest())
        return
    function, (slope, offset) = min(lines, key=str)
    gave_up(f"{unknown.name} was sought only in and near the span of {function.name}; widen that span")
    start, end = (points_along(function, values, 2) - evaluate(offset, values)) / evaluate(slope, values)
    is_endless = any(each.is_infinite for each in function.over)
    for factor in (4**power for power in range(16 if is_endless else 3)):
        ends = (start - 1e-9 * (end - start), start + (factor + 1e-9) * (end - start))
        if (lower := max(min(ends), search.lower)) < (upper := min(max(ends), search.upper)):
            yield replace(search, lower=lower, upper=upper, landmarks=np.linspace(lower, upper, 30).tolist())


def _roots_of_costly(residual: Residual, search: Search, is_dear: bool, unknown: Quantity) -> list[float]:
    points = search.coarse_grid(is_dear)
    with noting_failures() as failures, scanning():
        roots = roots_on(residual, points, is_costly=True)
    low, high = (unknown.reading(each) for each in (points[[0, -1]] if len(points) else (search.lower, search.upper)))
    reason = f"{unknown.name} was sought at {len(points)} values from {low:.3g} to {high:.3g} {unknown.unit.text}"
    trouble = first_of(failures, Outcome.NO_VALUE, Outcome.GAVE_UP)
    gave_up(f"{reason.strip()}{f', and at some {trouble.reason}' if trouble else '; bound it with above= and below='}")
    return roots


def system_step(
    facts: Sequence[Fact], unknowns: Sequence[Quantity], stated: tuple[Step, ...], derivation: Derivation
) -> Step:
    numeric = [fact.numeric.compute for fact in facts if fact.numeric and fact.numeric.compute]
    numbers = [each for each in unknowns if not any(fact.numeric and each in fact.numeric.targets for fact in facts)]
    equations = [(fact.left, fact.right) for fact in facts if not fact.numeric]
    is_cheap = not numeric and not any(side.has(sympy.Integral, sympy.Sum) for sides in equations for side in sides)

    def compute(values: Values) -> list[Values]:
        def named(trial: np.ndarray) -> Values:
            at = dict(zip((each.name for each in numbers), trial.tolist(), strict=True))
            for solve in numeric:
                at |= next(iter(solve(values | at)), {})
            return at

        def residuals(trial: np.ndarray) -> list[float]:
            at = values | named(trial)
            solved = all(each.name in at for each in unknowns)
            return [evaluate(left, at) - evaluate(right, at) if solved else math.nan for left, right in equations]

        guess = np.array([_guess(each, values, derivation) for each in numbers]) * (1 + np.arange(len(numbers)) / 97)
        starts = [factor * guess for factor in _MULTIPLES]
        if is_cheap and len(numbers) <= _LARGEST_TO_SCATTER:
            starts += _scattered(guess, [range_of(each, values, derivation) for each in numbers])
        with noting_failures(), scanning():
            found = [named(solution) for solution in system_roots(residuals, starts)]
        names = ", ".join(each.name for each in numbers)
        gave_up(f"{names} were sought from {len(starts)} starting points; bound each with above= and below=")
        return [each for each in found if all(agree(*sides, values | each, 1e-6) for sides in equations)]

    return Step(NumericSystem(stated), (), targets=tuple(unknowns), compute=compute)


def _scattered(guess: np.ndarray, ranges: Sequence[tuple[float, float]]) -> list[np.ndarray]:
    """Repeatable random starting points, spread over the bounds and of either sign where the bounds allow."""
    generator = random.Random(0)

    def start(typical: float, lower: float, upper: float, decades: float) -> float:
        if math.isfinite(upper - lower):
            return generator.uniform(lower, upper)
        distance = (abs(typical) or 1) * 10 ** generator.uniform(-decades, decades)
        options = [each for each in (distance, -distance) if lower < each < upper]
        return generator.choice(options or [lower + distance if math.isfinite(lower) else upper - distance])

    return [
        np.array([start(typical, *ends, 1 + 2 * (count % 2)) for typical, ends in zip(guess, ranges, strict=True)])
        for count in range(_SCATTERED_STARTS)
    ]


def _typical(unknown: Quantity, derivation: Derivation) -> float | None:
    return derivation.samples[0].get(unknown.name) if derivation.samples else None


def _sizes(unknown: Quantity, values: Values, derivation: Derivation) -> list[float]:
    alike = (each for each in derivation.problem.quantities.values() if each.unit.dimension == unknown.unit.dimension)
    sizes = {abs(size) for each in alike if isinstance(size := values.get(each.name), float) and size}
    return sorted({unknown.unit.factor, *sizes})


def _guess(unknown: Quantity, values: Values, derivation: Derivation) -> float:
    if (typical := _typical(unknown, derivation)) is not None:
        return typical
    lower, upper = range_of(unknown, values, derivation)
    if math.isfinite(lower) and math.isfinite(upper):
        return (lower + upper) / 2
    quantities = derivation.problem.quantities.values()
    alike = [values[q.name] for q in quantities if q.unit == unknown.unit and isinstance(values.get(q.name), float)]
    guess = 1.5 * max(alike) if alike else unknown.unit.factor
    return min(max(guess, lower + abs(lower) / 2), upper - abs(upper) / 2 if math.isfinite(upper) else math.inf)
