"""Works a problem again for many students in many ways at once: with a slip, with rounding, from a wrong value.

Each way for each student is one lane of a numpy array, so an equation is evaluated once for the whole class.
No lane depends on another, and so a late student changes nobody's numbers.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import sympy

from derive.check.hints.problem_slips import Mistaken
from derive.errors import DeriveError
from derive.marking.reworking.routes import Move, Route
from derive.model.quantities import Quantity
from derive.solver.numeric.evaluation import evaluate
from derive.solver.numeric.failures import noting_failures
from derive.solver.numeric.many_roots import roots_near
from derive.solver.solution import Solution
from derive.solver.steps import Derivation, Values

LARGEST_BATCH = 250
_PAST_A_GAP = 1e-7

Lanes = np.ndarray
"""A row for each way of working, and a column for each student."""
Pen = Callable[[Quantity, Lanes], Lanes]
"""Turns a value that the students have found into what they write down and go on with."""


@dataclass(frozen=True)
class Way:
    """How a student departs from the solution."""

    equations: Mapping[int, Mistaken] = field(default_factory=dict)
    misread: Mapping[str, float] = field(default_factory=dict)
    """The factor by which each misread given is multiplied, wherever it is used."""


class Batch:
    """Solutions that share one derivation. `positions` are their places in the list that they were taken from."""

    def __init__(self, solutions: Sequence[Solution], positions: Sequence[int]) -> None:
        self.solutions, self.positions, self.derivation = solutions, positions, solutions[0].derivation

    @cached_property
    def true(self) -> dict[str, np.ndarray]:
        names = [name for name, value in self.solutions[0].values.items() if not callable(value)]
        return {name: np.array([each.values[name] for each in self.solutions]) + 0.0 for name in names}

    def worked(self, route: Route, ways: Sequence[Way], pen: Pen | None = None) -> dict[str, Lanes]:
        """Works the route in each way. Returns every value as found, before `pen` changes it, and NaN where none is."""
        written = {name: np.tile(value, (len(ways), 1)) for name, value in self.true.items()}
        for index, way in enumerate(ways):
            for name, factor in way.misread.items():
                written[name][index] *= factor
        found = dict(written)
        with np.errstate(all="ignore"), noting_failures():
            for move in route:
                for quantity, lanes in self._made(move, ways, written).items():
                    found[quantity.name] = lanes
                    written[quantity.name] = pen(quantity, lanes) if pen else lanes
        return found

    def _made(self, move: Move, ways: Sequence[Way], written: dict[str, Lanes]) -> dict[Quantity, Lanes]:
        """The move's targets in all lanes. Only the lanes in which an input or an equation has changed are solved."""
        made = {each: np.tile(self.true[each.name], (len(ways), 1)) for each in move.unknowns}
        changed, lost = np.zeros((2, len(ways), len(self.solutions)), bool)
        changed[[not way.equations.keys().isdisjoint(move.equations) for way in ways]] = True
        for name in move.inputs:
            changed |= written[name] != self.true[name]
            lost |= ~np.isfinite(written[name])
        for name in move.behind_functions:  # a function that was found numerically is not found again
            lost |= written[name] != self.true[name]
        lanes = np.nonzero(changed & ~lost)
        if len(lanes[0]):
            mistaken = (way.equations[row] for way in ways for row in move.equations if row in way.equations)
            names = {*move.inputs, *(name for each in mistaken for name in each.names if name in written)}
            solved = _Solving(self, move, ways, lanes, {name: written[name][lanes] for name in names}).roots()
            for each, values in zip(move.unknowns, solved, strict=True):
                made[each][lanes] = values
        return {each: np.where(lost, np.nan, made[each]) for each in move.targets}


def batches_of(solutions: Sequence[Solution]) -> Iterator[Batch]:
    alike: dict[Derivation, list[int]] = {}
    for position, solution in enumerate(solutions):
        alike.setdefault(solution.derivation, []).append(position)
    for positions in alike.values():
        for start in range(0, len(positions), LARGEST_BATCH):
            part = positions[start : start + LARGEST_BATCH]
            yield Batch([solutions[each] for each in part], part)


class _Solving:
    """Solves one move in the lanes that have changed, which it holds as a flat list sorted by way."""

    def __init__(
        self, batch: Batch, move: Move, ways: Sequence[Way], lanes: tuple[np.ndarray, ...], inputs: Values
    ) -> None:
        self._batch, self._move, self._inputs = batch, move, inputs
        self._ways, self._students = lanes
        self._mistaken = {
            row: [(index, way.equations[row]) for index, way in enumerate(ways) if row in way.equations]
            for row in move.equations
        }
        self._starts = [batch.true[each.name][self._students] for each in move.unknowns]

    def roots(self) -> list[np.ndarray]:
        every, unknown = np.arange(len(self._ways)), self._move.unknowns[0]
        (row, stated), *others = self._move.equations.items()
        if not others and all(each.gives(unknown) for each in (stated, *(each for _, each in self._mistaken[row]))):
            return [self._sides(row, every, {unknown.name: self._starts[0]})[1]]
        start = np.array([part for each in self._starts for part in _real_parts(each)])
        return list(self._unknowns(roots_near(self._misses, start)).values())

    def _unknowns(self, point: np.ndarray) -> Values:
        parts = iter(point)
        return {
            each.name: next(parts) + 1j * next(parts) if np.iscomplexobj(start) else next(parts)
            for each, start in zip(self._move.unknowns, self._starts, strict=True)
        }

    def _misses(self, point: np.ndarray, lanes: np.ndarray) -> np.ndarray:
        unknowns = self._unknowns(point)
        misses = (np.subtract(*self._sides(row, lanes, unknowns)) for row in self._move.equations)
        return np.array([part for each in misses for part in _real_parts(each)])

    def _sides(self, row: int, lanes: np.ndarray, unknowns: Values) -> list[np.ndarray]:
        values = {name: each[lanes] for name, each in self._inputs.items()} | unknowns
        shape, students = np.shape(next(iter(unknowns.values()))), self._students[lanes]
        sides = [each + np.zeros(shape) for each in self._evaluated(self._move.equations[row], values, students)]
        ways = self._ways[lanes]
        for way, equation in self._mistaken[row]:
            if (own := slice(*ways.searchsorted((way, way + 1)))).start < own.stop:
                part = {name: each[..., own] for name, each in values.items()}
                for side, mistaken in zip(sides, self._evaluated(equation, part, students[own]), strict=True):
                    side[..., own] = mistaken if np.iscomplexobj(side) else np.real(mistaken)
        return sides

    def _evaluated(self, equation: Mistaken, values: Values, students: np.ndarray) -> list[Any]:
        values = values | {name: self._function(name, students) for name in self._move.functions}
        try:
            values |= {each.name: evaluate(taken, values) for each, taken in equation.taken}
            return [_value(equation.left, values), _value(equation.right, values)]
        except (DeriveError, TypeError, ValueError):  # an index has left its sequence, or a method takes no arrays
            return [np.nan, np.nan]

    def _function(self, name: str, students: np.ndarray) -> Callable[[Any, int], np.ndarray]:
        """A function that evaluates, in each lane, that student's own solution for `name`."""

        def at(point: Any, order: int = 0) -> np.ndarray:
            points, whose = np.broadcast_arrays(point, students)
            values = np.full(points.shape, np.nan)
            for student in np.unique(students):
                own = (whose == student) & np.isfinite(points)
                if own.any():
                    values[own] = self._batch.solutions[student].values[name](points[own], order)
            return values

        return at


def _real_parts(values: np.ndarray) -> list[np.ndarray]:
    return [values.real, values.imag] if np.iscomplexobj(values) else [values]


def _value(side: sympy.Expr, values: Values) -> Any:
    """Evaluates a side. Where a logarithmic mean of equal differences gives 0/0, the values are nudged apart."""
    value = evaluate(side, values)
    if not _has_logarithm(side) or not np.any(is_gap := np.isnan(value)):
        return value
    numbers = sorted(name for name, each in values.items() if not callable(each))
    moved = {name: values[name] * (1 + _PAST_A_GAP * np.sqrt(index)) for index, name in enumerate(numbers, 1)}
    return np.where(is_gap, evaluate(side, values | moved), value)


@lru_cache(maxsize=10_000)
def _has_logarithm(side: sympy.Expr) -> bool:
    return bool(side.has(sympy.log))
