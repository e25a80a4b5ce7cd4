"""Whether each relation of a chain holds."""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from derive.check.dimensions import UnlikeTermsError, dimension_of
from derive.check.estimates import Estimate, related
from derive.check.evaluation import Bound, Evaluator, World
from derive.check.literals import UNSEEN_ROUNDING
from derive.check.meanings import Meanings
from derive.check.reading.tree import (
    Element,
    Reading,
    lone_number,
    rewritten,
    sides_of,
    symbols_in,
    value_of,
    walk,
)
from derive.check.readings import Readings
from derive.check.worlds import with_room_to_spare
from derive.model.functions import Function
from derive.model.units import Dimension
from derive.sheet import notation as n
from derive.solver.numeric.evaluation import evaluate

_SHARES = (0.13, 0.57, 0.91)
_MOST_TRIALS = 150


@dataclass(frozen=True)
class Failure:
    link: int
    reason: Literal["false", "undefined", "coincidence", "dimension", "unlike_terms"] = "false"
    dimensions: tuple[Dimension, ...] = ()


@dataclass(frozen=True)
class Judge:
    """Numbers are judged in the first world, and formulas in all of them."""

    meanings: Meanings
    worlds: Sequence[World]
    roundings: Callable[[], Sequence[World]] = tuple
    """The first world again, with each of the student's rounded results taken as it was written."""
    slack: float = UNSEEN_ROUNDING
    fixed: Bound = field(default_factory=dict)

    def failure(self, chain: n.Chain) -> Failure | None:
        sides, spans = sides_of(chain), self._spans(chain)
        found = [self._failure(chain, sides, span) for span in spans[:1]]
        if found[0] and any(self._failure(chain, sides, span) is None for span in spans[1:]):
            return None
        return found[0]

    def points(self, roots: Sequence[n.Node], world: World, shares: Sequence[float] = _SHARES) -> list[Bound]:
        """Where along their free coordinates the trees are compared."""
        columns = {}
        for turn, name in enumerate(each for each in self.meanings.coordinates(*roots) if each not in self.fixed):
            start, end = self.meanings.span(roots, name, world.values) or (0.3, 1.7 + turn)
            if self.meanings.glossary.quantities[name].whole:
                terms = [node for node in walk(*roots) if isinstance(node, Element)]
                offsets = [
                    Evaluator(self.meanings, world)(each.index, {name: 0})[0]
                    for each in terms
                    if symbols_in(each.index)
                ]
                near = [offset for offset in offsets if abs(offset) <= 2] or [0]
                start, end = start - min(*near, 0), end - max(*near, 0)
                columns[name] = [float(round(start + share * (end - start))) for share in shares]
            else:
                columns[name] = [start + share * (end - start) for share in (*shares[turn:], *shares[:turn])]
        return [self.fixed | dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)] or [
            self.fixed
        ]

    def _spans(self, chain: n.Chain) -> list[Bound | None]:
        """An indexed equation may hold only for a declared part of its sequence, and is then tried in its middle."""
        along = self.meanings.coordinates(chain) if any(isinstance(node, Element) for node in walk(chain)) else []
        equations = self.meanings.solution.problem.equations if along else []
        parts = [(each.coordinate.name, each.span) for each in equations if each.span and each.coordinate is not None]
        middles = [
            {name: float(round(sum(evaluate(end, self.worlds[0].values) for end in span) / 2))} for name, span in parts
        ]
        return [None, *middles]

    def _failure(self, chain: n.Chain, sides: list[n.Node], span: Bound | None) -> Failure | None:
        if span:
            return replace(self, fixed=self.fixed | span)._failure(chain, sides, None)
        points = self.points(sides, self.worlds[0])
        numbers: Readings | None = None
        held: list[list[Estimate]] | None = None
        for link, (left, (written, right)) in enumerate(zip(sides, chain.links, strict=False)):
            relation, is_formula = self._meant(written, left, right), self._is_formula(left, right) and written != "≈"
            if relation != written and self._is_reversed(written, left, right, points[0]):
                return Failure(link)
            if is_formula:
                outcome = self._as_formulas(relation, left, right)
                if outcome is None:
                    held = None
                    continue
                if outcome == "coincidence" or relation != "=" or not self._may_be_in_declared_units(left, right):
                    return self._explained(Failure(link, outcome), sides)  # type: ignore[arg-type]
            numbers = numbers or Readings(
                Evaluator(self.meanings, self.worlds[0], True), sides, points[0], self.slack, self.roundings
            )
            if numbers.has_wrong_unit(link + 1) or (not link and numbers.has_wrong_unit(0)):
                return self._explained(Failure(link), sides)
            before = held or [numbers.readings(left, point) for point in points]
            held = [
                numbers.agreeing(relation, a, left, right, point, is_formula)
                for a, point in zip(before, points, strict=True)
            ]
            if not all(held):
                is_defined = all(math.isfinite(numbers.readings(side, points[0])[0][0]) for side in (left, right))
                return self._explained(Failure(link, "false" if is_defined else "undefined"), sides)
        return None

    def _meant(self, relation: str, left: n.Node, right: n.Node) -> str:
        """Where a limit determines an unknown, an inequality on the way to it must be just met."""
        problem = self.meanings.solution.problem
        if relation not in "≤≥" or all(each.relation == "=" for each in problem.equations):
            return relation
        is_remark = n.Num("0") in (left, right) or (isinstance(left, n.Sym) and isinstance(right, n.Sym))
        has_unknown = any(
            each in problem.unknowns or isinstance(each, Function) for each in self.meanings.quantities(left, right)
        )
        return "=" if has_unknown and not is_remark and not self.meanings.coordinates(left, right) else relation

    def _is_reversed(self, relation: str, left: n.Node, right: n.Node, point: Bound) -> bool:
        """Whether an inequality that is just met would fail if the problem's limits were met with a little to spare."""
        world = self.worlds[0]
        spare = World(with_room_to_spare(self.meanings.solution.derivation, world.values), world.own)
        (a, _), (b, _), (c, first), (d, second) = (
            Evaluator(self.meanings, at)(side, point) for at in (world, spare) for side in (left, right)
        )
        return ((c - d) - (a - b)) * (1 if relation == "≤" else -1) > 10 * (first + second) + 1e-9 * abs(a)

    def _is_formula(self, left: n.Node, right: n.Node) -> bool:
        with_symbols = [bool(symbols_in(side)) or side == n.Num("0") for side in (left, right)]
        return all(with_symbols) and not self.meanings.has_data(left, right)

    def _holds(self, relation: str, left: n.Node, right: n.Node, world: World) -> bool | None:
        """None where a side has no value."""
        value = Evaluator(self.meanings, world)
        pairs = [(value(left, point), value(right, point)) for point in self.points((left, right), world)]
        if not all(math.isfinite(a[0] - b[0]) for a, b in pairs):
            return None
        return all(related(relation, a, b) for a, b in pairs)

    def _as_formulas(self, relation: str, left: n.Node, right: n.Node) -> str | None:
        here = self._holds(relation, left, right, self.worlds[0])
        if here is False or (here and relation != "="):
            return None if here else "false"
        elsewhere = [self._holds(relation, left, right, world) for world in self.worlds[1:]]
        if here is None:  # a gap such as 0/0 at these very numbers
            return None if elsewhere and all(elsewhere) else "undefined"
        if all(elsewhere) or (right == n.Num("0") and isinstance(left, n.Sym)) or self._has_typed_givens(left, right):
            return None
        return "coincidence"

    def _has_typed_givens(self, left: n.Node, right: n.Node) -> bool:
        """Whether the line is a true formula once some of its numbers are taken for the givens that they equal."""
        typed = [(number, name) for number, name, factor in self.meanings.typed_givens(left, right) if factor == 1]
        choices = (each for count in (1, 2, 3) for each in itertools.combinations(typed, count))
        world, definitions = self.worlds[-1], self.meanings.definitions
        for choice in itertools.islice(choices, _MOST_TRIALS):
            scales = {id(number): world.values[name] / self.worlds[0].values[name] for number, name in choice}

            def moved(node: n.Node, scales: dict[int, float] = scales) -> n.Node | None:
                if isinstance(node, n.Sym) and node.key in definitions and not definitions[node.key].variables:
                    self.meanings.spend(20)
                    return n.Fenced(rewritten(definitions[node.key].body, moved))
                return n.Num(f"{value_of(node) * scales[id(node)]:.20f}") if id(node) in scales else None  # type: ignore[arg-type]

            if self._holds("=", rewritten(left, moved), rewritten(right, moved), world):
                return True
        return False

    def _may_be_in_declared_units(self, *sides: n.Node) -> bool:
        is_per_cent = any(node == n.Num("100") for node in walk(*sides))
        return is_per_cent or self.meanings.has_unconverted(*sides)

    def _explained(self, failure: Failure, sides: list[n.Node]) -> Failure:
        """The failure, put down to dimensions if those can be told and disagree."""
        if failure.reason == "coincidence":
            return failure
        pair = sides[failure.link : failure.link + 2]
        if isinstance(lone_number(pair[1]), Reading) and isinstance(sides[0], n.Sym):
            pair[0] = sides[0]
        try:
            found = [
                None if isinstance(lone_number(side), n.Num) else dimension_of(side, self.meanings) for side in pair
            ]
        except UnlikeTermsError:
            return replace(failure, reason="unlike_terms")
        is_sure = all(symbols_in(side) or lone_number(side) for side in pair)
        if is_sure and found[0] and found[1] and found[0] != found[1]:
            return Failure(failure.link, "dimension", (found[0], found[1]))
        return failure
