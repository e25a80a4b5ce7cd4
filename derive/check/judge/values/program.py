"""The student's variables and what each depends on, so that the work can be run again with one of them changed."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from graphlib import TopologicalSorter

import numpy as np

from derive.check.judge.budget import Budget
from derive.check.judge.values.estimates import Estimate
from derive.check.judge.values.evaluation import Evaluator
from derive.check.judge.values.terms import SI, Convention, Equation, Point, Rule, Term, Variable, summands, term_for
from derive.solver.numeric.roots import root_near, system_root_near

_LARGEST_SYSTEM = 12
State = list[tuple[Variable, float, float, float, int, int, Rule | Equation | None]]


class Program:
    """The variables of one run. Each is set by a rule, or is the unknown of an equation, or has a trial value."""

    def __init__(self, budget: Budget, noise: float) -> None:
        self.budget, self.noise = budget, noise
        self.variables: list[Variable] = []
        self._free = 0
        self._steady: dict[tuple[Term, float], bool] = {}

    def add(self, variable: Variable) -> Variable:
        variable.bit = 1 << len(self.variables)
        variable.reach = variable.bit | self._reach_of(variable.inputs)
        variable.live_reach = variable.bit | self._live_reach_of(variable.inputs)
        self.variables.append(variable)
        if variable.definition is None and variable.quantity is None and not variable.parameters:
            self._free |= variable.bit
        elif isinstance(variable.definition, Rule):
            self._apply(variable)
            self._note_if_steady(variable)
        return variable

    def is_steady(self, term: Term) -> bool:
        """Whether the term has the same value whatever the trial values are, as when an undefined symbol cancels."""
        free = self.free_inputs(term.variables)
        if not free or len(free) > _LARGEST_SYSTEM or self.budget.is_low:
            return not free
        before = self.evaluator()(term, {})[0]
        if (term, before) not in self._steady:
            with self.trial():
                self.move_trial_values(free, 1.03, term.variables)
                after = self.evaluator()(term, {})[0]
            self._steady[term, before] = bool(before) and math.isclose(after, before, rel_tol=1e-9)
        return self._steady[term, before]

    def move_trial_values(self, free: Sequence[Variable], factor: float, only_for: Sequence[Variable] = ()) -> None:
        """Multiplies each free variable by about this factor, no two by the same. Call it inside a `trial`."""
        for turn, variable in enumerate(free):
            variable.value = variable.value * (factor + 0.011 * turn) or 0.1
        self.settle(free, only_for)

    def note_steady_after(self, defined: Variable) -> None:
        """Checks whether a new definition has made the trial values cancel from the variables that depend on it."""
        for each in self.dependents([defined])[:20]:
            self._note_if_steady(each)

    def _note_if_steady(self, variable: Variable) -> None:
        if not variable.parameters and self.is_loose([variable]) and self.is_steady(term_for(variable)):
            variable.live_reach &= ~self._free

    def evaluator(self, convention: Convention = SI, with_drift: bool = False) -> Evaluator:
        return Evaluator(self.budget, convention, with_drift, self.noise)

    def is_free(self, variable: Variable) -> bool:
        return bool(variable.bit & self._free)

    def is_loose(self, variables: Iterable[Variable]) -> bool:
        """Whether any of the variables still depends on a trial value."""
        return bool(self._live_reach_of(variables) & self._free)

    def free_inputs(self, variables: Iterable[Variable]) -> list[Variable]:
        return self.among(self._live_reach_of(variables) & self._free)

    def among(self, bits: int) -> list[Variable]:
        """The variables whose bits are set in the mask."""
        found = []
        while bits:
            found.append(self.variables[(bits & -bits).bit_length() - 1])
            bits &= bits - 1
        self.budget.charge(len(found) // 4)
        return found

    def dependents(self, variables: Iterable[Variable]) -> list[Variable]:
        bits = sum({each.bit for each in variables})
        self.budget.charge(len(self.variables) // 16)
        return [each for each in self.variables if each.reach & bits]

    def define(self, definitions: dict[Variable, Rule | Equation]) -> bool:
        """Gives free variables their definitions, and works out all that follows. False if that has no solution."""
        for variable, definition in definitions.items():
            variable.definition, self._free = definition, self._free & ~variable.bit
            reach, live_reach = self._reach_of(variable.inputs), self._live_reach_of(variable.inputs)
            for each in self.dependents([variable]):
                each.reach |= reach
                each.live_reach |= live_reach if each.live_reach & variable.bit else 0
        self.settle(definitions)
        return all(each.parameters or math.isfinite(each.value) for each in definitions)

    def state(self) -> tuple[State, int]:
        self.budget.spend(len(self.variables) // 8)
        return [(v, v.value, v.error, v.drift, v.reach, v.live_reach, v.definition) for v in self.variables], self._free

    def restore(self, state: tuple[State, int]) -> None:
        for variable, *saved in state[0]:
            variable.value, variable.error, variable.drift, variable.reach, variable.live_reach, variable.definition = (
                saved  # type: ignore[assignment]
            )
        self._free = state[1] | (self._free >> len(state[0]) << len(state[0]))

    @contextmanager
    def trial(self) -> Iterator[None]:
        """A context that restores the variables' values and definitions when it ends."""
        state = self.state()
        try:
            yield
        finally:
            self.restore(state)

    def hold(self, variable: Variable, value: float, only_for: Sequence[Variable] = (), error: float = 0.0) -> None:
        """Fixes a variable at a value in place of its definition, and recomputes the rest. Call it inside a `trial`."""
        variable.definition, variable.value, variable.error = None, value, error
        self.settle([variable], only_for)

    def settle(self, changed: Iterable[Variable], only_for: Sequence[Variable] = ()) -> None:
        """Recomputes all that depends on the changed variables, or only as much as `only_for` needs.

        Variables that depend on one another have the same `reach`, and are solved as one block. Blocks with a smaller
        reach come first.
        """
        blocks: dict[int, list[Variable]] = {}
        needed = self._reach_of(only_for)
        for each in self.dependents(changed):
            if each.definition and (not needed or needed & each.bit):
                blocks.setdefault(each.reach, []).append(each)
        for reach in sorted(blocks, key=int.bit_count):
            self._solve(blocks[reach], not needed)

    def gap(self, equation: Equation, with_drift: bool = False) -> Estimate:
        value = self.evaluator(equation.convention, with_drift)
        (left, first), (right, second) = value(equation.left, equation.point), value(equation.right, equation.point)
        return left - right, first + second

    def size(self, terms: Sequence[Term], convention: Convention, point: Point) -> float:
        """The magnitude of the largest summand, against which a gap is measured."""
        sizes = (abs(self.evaluator(convention)(part, point)[0]) for term in terms for _, part in summands(term))
        return max((size for size in sizes if math.isfinite(size)), default=0.0)

    @staticmethod
    def _reach_of(variables: Iterable[Variable]) -> int:
        reach = 0
        for each in variables:
            reach |= each.reach
        return reach

    @staticmethod
    def _live_reach_of(variables: Iterable[Variable]) -> int:
        live_reach = 0
        for each in variables:
            live_reach |= each.live_reach
        return live_reach

    def _apply(self, variable: Variable, with_drift: bool = True) -> None:
        if not variable.parameters and isinstance(rule := variable.definition, Rule):
            variable.value, variable.error = self.evaluator().of_rule(rule, {})
            if with_drift and variable.stated is None:
                variable.drift = self.evaluator(with_drift=True).of_rule(rule, {})[1] - variable.error

    def _solve(self, block: list[Variable], with_errors: bool) -> None:
        unknowns = [each for each in block if isinstance(each.definition, Equation)]
        ruled = {each for each in block if each not in unknowns}
        graph = {each: [other for other in each.inputs if other in ruled] for each in block if each in ruled}
        rules = list(TopologicalSorter(graph).static_order()) if len(graph) > 1 else list(graph)
        equations: list[Equation] = [each.definition for each in unknowns]  # type: ignore[misc]

        def gaps(values: Iterable[float]) -> list[float]:
            self.budget.spend(10)
            for unknown, value in zip(unknowns, values, strict=True):
                unknown.value, unknown.error = float(value), 0.0
            for each in rules:
                self._apply(each, with_drift=False)
            return [self.gap(each)[0] for each in equations]

        start = [each.value if 1e-12 * each.size < abs(each.value) < math.inf else each.size for each in unknowns]
        if len(unknowns) == 1:
            roots = [root_near(lambda x: gaps([x])[0], start[0])]
        elif 1 < len(unknowns) <= _LARGEST_SYSTEM:
            gaps(start)
            weights = np.array([self.size([e.left, e.right], e.convention, e.point) or 1.0 for e in equations])
            found = system_root_near(gaps, start, weights, 1e-8, 30 * len(start) + 40)
            roots = [math.nan] * len(start) if found is None else found.tolist()
        else:
            roots = [math.nan] * len(unknowns)
        here = np.array(gaps(roots))
        if unknowns and with_errors and np.all(np.isfinite(here)):
            steps = np.diag(
                [1e-6 * max(abs(root), 1e-2 * each.size) for root, each in zip(roots, unknowns, strict=True)]
            )
            slopes = np.array([(gaps(roots + step) - here) / step.sum() for step in steps]).T
            gaps(roots)
            self._spread_errors(unknowns, equations, slopes)
        for each in rules:
            self._apply(each, with_errors)

    def _spread_errors(self, unknowns: list[Variable], equations: list[Equation], slopes: np.ndarray) -> None:
        for unknown in unknowns:
            unknown.drift = 0.0
        exact, rounded = (np.array([self.gap(each, drift)[1] for each in equations]) for drift in (False, True))
        try:
            weights = np.abs(np.linalg.inv(slopes))
        except np.linalg.LinAlgError:  # the equations say the same thing, so they fix nothing
            weights = np.full_like(slopes, math.nan)
        for unknown, error, drift in zip(unknowns, weights @ exact, weights @ (rounded - exact), strict=True):
            unknown.error, unknown.drift = (
                float(error) + 1e-10 * abs(unknown.value) + 1e-13 * unknown.size,
                float(drift),
            )
            unknown.value = unknown.value if math.isfinite(unknown.error) else math.nan
