"""Finds the one unknown of a block from which all the others follow, leaving a single equation to solve."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import sympy

from derive.model.phasors import is_complex
from derive.model.quantities import Quantity
from derive.model.units.complex_amounts import without_noise
from derive.solver.algebra.blocks import Unmatched, blocks_of
from derive.solver.algebra.branches import may_lose_a_root, new_arcs
from derive.solver.algebra.isolate import isolate
from derive.solver.algebra.structure import linear_row, sign_of
from derive.solver.algebra.tidy import tidy
from derive.solver.facts import Fact
from derive.solver.numeric.evaluation import evaluate
from derive.solver.numeric.failures import no_value
from derive.solver.rules.isolated import Isolated
from derive.solver.rules.linear_system import LinearSystem
from derive.solver.steps import Step, Values

_WORST_CONDITION = 1e13


@dataclass
class Tear:
    """One way to solve a block: the other unknowns follow from `unknown`, and the `closing` equation then fixes it."""

    unknown: Quantity
    followers: list[tuple[tuple[Fact, ...], Step]]
    """How each of the other unknowns follows, and from which equations."""
    closing: Fact

    @cached_property
    def equation(self) -> tuple[sympy.Expr, sympy.Expr] | None:
        """The substituted equation, with a factor cancelled if its sides share one."""
        sides = self.substituted
        return _cancelled(*sides, self.unknown) if sides and self.followers and sign_of(self.closing.left) else sides

    @cached_property
    def substituted(self) -> tuple[sympy.Expr, sympy.Expr] | None:
        """The closing equation in the torn unknown alone. None if a follower is found only numerically."""
        sides = self.closing.left, self.closing.right
        for _, step in reversed(self.followers):
            if step.compute is not None:
                return None
            sides = tuple(side.xreplace({step.targets[0]: step.formula}) for side in sides)
        return sides

    @property
    def rearrangements(self) -> int:
        return sum(not facts[0].gives(step.targets[0]) for facts, step in self.followers)

    @cached_property
    def has_principal_values(self) -> bool:
        """Whether an unbounded angle follows as the principal value of an inverse function."""
        closed = ((facts[0], step) for facts, step in self.followers if not step.compute)
        return any(
            new_arcs(step.formula, (fact.left, fact.right)) and not step.targets[0].is_bounded_above
            for fact, step in closed
        )

    def follow(self, values: Values) -> Values:
        """The values with the other unknowns worked out from the torn one."""
        values = dict(values)
        for _, step in self.followers:
            if step.compute is None:
                values[step.targets[0].name] = evaluate(step.formula, values)
            elif candidates := step.compute(values):
                values |= candidates[0]
            else:
                raise ArithmeticError
        return values


def _cancelled(left: sympy.Expr, right: sympy.Expr, unknown: Quantity) -> tuple[sympy.Expr, sympy.Expr]:
    """Rewrites P = a·P/ln(…) as ln(…) = a. The caller must know that the left side is not zero."""
    top, bottom = sympy.fraction(right)
    if left.has(unknown) and top.has(unknown) and isinstance(bottom, sympy.log):
        ratio = sympy.cancel(top / left)
        if not ratio.has(unknown):
            return bottom, tidy(sympy.expand(ratio))
    return left, right


def tears_of(facts: Sequence[Fact], unknowns: Sequence[Quantity], with_systems: bool) -> Iterator[Tear]:
    computed = {target for fact in facts if fact.numeric for target in fact.numeric.targets}
    for unknown in (each for each in unknowns if each not in computed):
        open_facts, unsolved = list(facts), [each for each in unknowns if each != unknown]
        followers = []
        while unsolved and (
            found := next_step(open_facts, unsolved) or (with_systems and _system(open_facts, unsolved))
        ):
            followers.append(found)
            open_facts = [fact for fact in open_facts if fact not in found[0]]
            unsolved = [each for each in unsolved if each not in found[1].targets]
        if not unsolved and open_facts[0].numeric is None:
            yield Tear(unknown, followers, open_facts[0])


def single_step(fact: Fact, unknown: Quantity) -> Step | None:
    """The step that gets the unknown from this equation alone, with no root to choose."""
    if fact.numeric:
        return fact.numeric if unknown in fact.numeric.targets else None
    if unknown in fact.behind_functions:
        return None
    formula = isolate(fact.left, fact.right, unknown)
    if formula is None:
        return None
    if not (unknown.positive or unknown.is_temperature or fact.gives(unknown)):
        formula = _without_leading_minus(formula)
    return Step(Isolated(()), (unknown, formula), targets=(unknown,))


def _without_leading_minus(formula: sympy.Expr) -> sympy.Expr:
    """Writes −(U − E)/R as (E − U)/R.

    For a quantity of either sign, neither order of the difference is the natural one.
    """
    sums = [each for each in sympy.Mul.make_args(formula) if each.is_Add]
    if len(sums) == 1 and formula.as_coeff_Mul()[0] < 0 and any(term.as_coeff_Mul()[0] < 0 for term in sums[0].args):
        return sympy.Mul(-formula / sums[0], -sums[0])
    return formula


def linear_system(facts: Sequence[Fact], unknowns: Sequence[Quantity]) -> Step | None:
    rows = [row for fact in facts if not fact.numeric and (row := linear_row(fact.left - fact.right, unknowns))]
    if len(rows) < len(facts):
        return None
    kind = complex if is_complex(*unknowns) else float

    def compute(values: Values) -> list[Values]:
        matrix = np.array([[evaluate(each, values) for each in row] for row, _ in rows], dtype=kind)
        free = np.array([-evaluate(rest, values) for _, rest in rows], dtype=kind)
        try:
            with np.errstate(all="ignore"):
                # Constants beside e^(mL) and e^(−mL) differ by many orders, so columns and rows are scaled.
                columns = np.abs(matrix).max(axis=0)
                lines = np.abs(matrix / columns).max(axis=1)
                scaled = matrix / columns / lines[:, None]
                is_singular = not np.linalg.cond(scaled) < _WORST_CONDITION
                solved = np.linalg.solve(scaled, free / lines) / columns
        except np.linalg.LinAlgError:
            is_singular = True
        if is_singular:
            if np.all(np.isfinite(matrix)):
                no_value("the linear equations are not independent, so they have no solution or many; replace one")
            return []
        numbers = solved.tolist() if kind is float else _without_noise(solved * columns, columns)
        return [{unknown.name: value for unknown, value in zip(unknowns, numbers, strict=True)}]

    stated = tuple(fact.stated for fact in facts if fact.stated)
    return Step(LinearSystem(stated, rows), (), targets=tuple(unknowns), compute=compute)


def _without_noise(scaled: np.ndarray, scales: np.ndarray) -> list[complex]:
    """Unscales a complex solution and zeroes what is only rounding, such as a balanced system's neutral current."""
    least = 1e-13 * np.abs(scaled).max()
    return [
        without_noise(complex(x / scale)) if abs(x) > least else 0j for x, scale in zip(scaled, scales, strict=True)
    ]


def next_step(facts: list[Fact], unsolved: list[Quantity]) -> tuple[tuple[Fact, ...], Step] | None:
    """An equation with only one unsolved unknown, and the step that solves it. None if there is no such equation."""
    ready = [(fact, left[0]) for fact in facts if len(left := [u for u in unsolved if u in fact.involves]) == 1]
    for fact, unknown in sorted(ready, key=lambda pair: not pair[0].gives(pair[1])):
        step = single_step(fact, unknown)
        if step and (step.compute or not may_lose_a_root(step.formula, (fact.left, fact.right), unknown)):
            return (fact,), step
    return None


def _system(facts: list[Fact], unsolved: list[Quantity]) -> tuple[tuple[Fact, ...], Step] | None:
    """A linear block that can be solved next, once some equation is set aside to close the loop."""
    for closing in reversed(facts):
        rest = [fact for fact in facts if fact is not closing]
        try:
            blocks = blocks_of([fact.involves for fact in rest], unsolved)
        except Unmatched:
            continue
        for block in blocks:
            members = tuple(rest[index] for index in block.equations)
            waits = any(u in fact.involves for fact in members for u in unsolved if u not in block.unknowns)
            if not waits and (step := linear_system(members, block.unknowns)):
                return members, step
    return None
