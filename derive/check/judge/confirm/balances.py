"""Solves a problem's equations again, with a slip in them or with a value pinned."""

import cmath
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import sympy

from derive.errors import DeriveError, Place
from derive.model.functions import FunctionValue, with_functions
from derive.model.phasors import Phasor, is_complex
from derive.model.quantities import Coordinate, Quantity, variables_in
from derive.solver.algebra.blocks import Block, Unmatched, blocks_of
from derive.solver.numeric.evaluation import closed_function, evaluate, magnitude, value_or_limit
from derive.solver.numeric.roots import root_near, system_root_near
from derive.solver.steps import Derivation, Values

Sides = Callable[[Values], tuple[float, float]]
"""A function that evaluates the two sides of an equation."""


def sides_of_equation(left: sympy.Expr, right: sympy.Expr) -> Sides:
    return lambda values: (value_or_limit(left, values), value_or_limit(right, values))


class Balances:
    """A problem's equations between numbers, to be solved again when something in them has changed."""

    def __init__(self, derivation: Derivation, equations: list[tuple[sympy.Expr, sympy.Expr]]) -> None:
        self.derivation, self.equations = derivation, equations
        self.involved = [set(variables_in(*sides)) for sides in equations]
        fixed = {*derivation.problem.givens, *derivation.problem.arbitraries}
        numbers = {
            each
            for each in set().union(*self.involved)
            if isinstance(derivation.samples[0].get(each.name), float | complex)
        }
        self.unknowns = {
            each.name: each for each in numbers if each.name not in fixed and not isinstance(each, Coordinate)
        }
        self._blocks: dict[tuple[frozenset[str], frozenset[int]], list[Block] | None] = {}

    def blocks(self, pinned: Iterable[str] = (), dropped: Iterable[int] = ()) -> list[Block] | None:
        """The groups of equations, in solving order. None if those not dropped do not fix the unknowns not pinned."""
        key = frozenset(pinned) & frozenset(self.unknowns), frozenset(dropped)
        if key not in self._blocks:
            rows = [row for row in range(len(self.equations)) if row not in key[1]]
            unknowns = [each for name, each in sorted(self.unknowns.items()) if name not in key[0]]
            doubled = [index for index, row in enumerate(rows) if is_complex(*self.equations[row])]
            try:
                blocks = blocks_of([self.involved[row] for row in rows], unknowns, doubled) if rows or unknowns else []
            except (Unmatched, ValueError):
                return None
            waiting = [Block(tuple(rows[row] for row in block.equations), block.unknowns) for block in blocks]
            ordered: list[Block] = []
            while waiting:
                open_ = {each for block in waiting for each in block.unknowns}
                ordered.append(next(b for b in waiting if self.inputs(b) & open_ <= set(b.unknowns)))
                waiting.remove(ordered[-1])
            if len(self._blocks) > 2000:
                return ordered
            self._blocks[key] = ordered
        return self._blocks[key]

    def inputs(self, block: Block) -> set[Quantity]:
        return set().union(*(self.involved[row] for row in block.equations))

    def rows_for(self, name: str) -> list[int]:
        """The indices of the equations that have this unknown in them. Those that determine it come first."""
        own = [
            row for block in self.blocks() or () if self.unknowns.get(name) in block.unknowns for row in block.equations
        ]
        rows = [row for row, involved in enumerate(self.involved) if self.unknowns.get(name) in involved]
        return sorted(rows, key=lambda row: (row not in own, -row))

    def found_by(self, row: int) -> tuple[Quantity, ...]:
        """The unknown that this equation determines by itself, if there is one."""
        return next((tuple(block.unknowns) for block in self.blocks() or () if tuple(block.equations) == (row,)), ())

    def rows_using(self, quantity: Quantity) -> list[int]:
        """The indices of the equations that have the quantity in them, except one that determines it by itself."""
        rows = (row for row, involved in enumerate(self.involved) if quantity in involved)
        return [row for row in rows if quantity not in self.found_by(row)]

    def place_of(self, row: int) -> Place | None:
        """Where the author wrote an equation. One that the solver has reworked is known by a side that it kept."""
        problem, sides = self.derivation.problem, self.equations[row]
        alike = [each for each in problem.equations if (each.left, each.right) == sides]
        alike += [each for each in problem.equations if each.left == sides[0] or each.right == sides[1] != 0]
        places = [each.place for each in alike] + [each.place for each in self.found_by(row)]
        return next(filter(None, places), problem.place)

    def solved(
        self, values: Values, pins: Values, dropped: Iterable[int] = (), mistaken: Mapping[int, Sides] | None = None
    ) -> Values | None:
        """Solves the equations again, starting from `values`. None if they cannot be solved so.

        `pins` fixes quantities in place of the `dropped` equations, and `mistaken` replaces equations by their indices.
        """
        blocks, mistaken = self.blocks(pins, dropped), mistaken or {}
        if blocks is None:
            return None
        values, changed = values | pins, set(pins)
        for block in blocks:
            if any(row in mistaken for row in block.equations) or any(q.name in changed for q in self.inputs(block)):
                try:
                    found = self._solve(block, values, mistaken)
                except DeriveError:  # an index has left its sequence
                    return None
                values |= dict(zip((each.name for each in block.unknowns), found, strict=True))
                changed |= {each.name for each in block.unknowns}
        constants = {c.name: float(evaluate(form, values)) for c, form in self.derivation.constants.items()}
        values |= constants | pins
        return values | {f.name: closed_function(f, form, values) for f, form in self.derivation.forms.items()} | pins

    def _solve(self, block: Block, values: Values, mistaken: Mapping[int, Sides]) -> list[Any]:
        equations = [mistaken.get(row) or sides_of_equation(*self.equations[row]) for row in block.equations]
        names = [each.name for each in block.unknowns]
        start = [values[name] for name in names]
        inputs = (values.get(each.name) for each in self.inputs(block))
        if not all(cmath.isfinite(each) for each in inputs if isinstance(each, float | complex)):
            return [math.nan] * len(names)

        def misses(point: Iterable[float]) -> list[float]:
            at = values | dict(zip(names, point, strict=True))
            return [left - right for left, right in (equation(at) for equation in equations)]

        if len(names) == len(equations) == 1:
            left, right = self.equations[block.equations[0]]
            if left == block.unknowns[0] and not right.has(left):
                found, given = equations[0](values)
                if found == start[0]:
                    return [given]
        doubled = [is_complex(*self.equations[row]) for row in block.equations]
        if any(doubled) or is_complex(*block.unknowns):
            return _complex_root(block.unknowns, equations, doubled, values)
        if len(names) == 1:
            return [root_near(lambda x: misses([x])[0], start[0], 16)]
        weights = [max(map(abs, equation(values))) or 1.0 for equation in equations]
        root = system_root_near(lambda x: misses(x.tolist()), start, weights, 1e-6, 20 * len(names) + 40)
        return [math.nan] * len(names) if root is None else root.tolist()


def _complex_root(
    unknowns: Sequence[Quantity], equations: list[Sides], doubled: list[bool], values: Values
) -> list[Any]:
    """Solves a block that has complex equations or unknowns. The values are NaN if no root is found.

    Each phasor is sought as a complex multiple of its present value, so that a part that is zero has a scale too.
    """
    sizes = [values[each.name] or 1.0 for each in unknowns]

    def trial(point: Iterable[float]) -> list[Any]:
        parts = iter(point)
        return [
            size * (complex(next(parts), next(parts) - 1) if isinstance(each, Phasor) else next(parts))
            for each, size in zip(unknowns, sizes, strict=True)
        ]

    def misses(point: Any) -> list[float]:
        at = values | {each.name: value for each, value in zip(unknowns, trial(point.tolist()), strict=True)}
        gaps = (complex(left - right) for left, right in (equation(at) for equation in equations))
        return [x for gap, is_two in zip(gaps, doubled, strict=True) for x in (gap.real, gap.imag)[: 1 + is_two]]

    root = system_root_near(misses, [1.0] * (len(equations) + sum(doubled)), None, 1e-7, 200)
    return [math.nan] * len(unknowns) if root is None else trial(root.tolist())


@lru_cache(maxsize=500)
def balances_of(derivation: Derivation) -> Balances:
    return Balances(derivation, derivation.balances)


def with_room_to_spare(derivation: Derivation, values: Values) -> Values:
    """The problem's values when each declared inequality holds with a tiny margin, and not as an equality."""
    balances, eased = balances_of(derivation), {}
    for limit in (each for each in derivation.problem.equations if each.relation != "="):
        written = [with_functions(side, derivation.forms) for side in (limit.left, limit.right)]
        for row, (left, right) in enumerate(balances.equations):
            if right == written[1] and (left == written[0] or limit.left.has(FunctionValue)):
                room = 1e-4 * magnitude(left - right, values) * (1 if limit.relation == "≤" else -1)
                eased[row] = sides_of_equation(left + room, right)
    return balances.solved(values, {}, mistaken=eased) or values
