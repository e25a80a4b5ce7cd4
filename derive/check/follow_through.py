"""The worlds that a student's own numbers lead to: rounded results, and slips carried forward."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from derive.check.evaluation import Evaluator, World
from derive.check.judging import Judge
from derive.check.literals import UNSEEN_ROUNDING
from derive.check.own_symbols import defined_symbol, fitted, misses_of
from derive.check.reading.tree import Reading, lone_number, rewritten, sides_of, symbols_in, value_of
from derive.check.readings import Readings
from derive.check.worlds import balances_of, declared_balances_of
from derive.model.functions import Function, functions_in
from derive.model.quantities import IntegrationConstant, Quantity
from derive.sheet import notation as n
from derive.solver.numeric.evaluation import evaluate
from derive.solver.numeric.roots import root_near
from derive.solver.steps import Values

_MOST_BELIEFS = 6
_MOST_ROUNDINGS = 30


@dataclass(frozen=True)
class Belief:
    """One account of what the student now takes to be true."""

    world: World
    pins: Values = field(default_factory=dict)
    dropped: frozenset[int] = frozenset()


class FollowThrough:
    def __init__(self, judge: Judge) -> None:
        self._judge, self._meanings, self._truth = judge, judge.meanings, judge.worlds[0]
        self._derivation = judge.meanings.solution.derivation
        self._balances = balances_of(self._derivation)
        self._beliefs: list[Belief] = []
        self._stated: dict[str, float] = {}
        self._rounded: dict[tuple[int, str, float], World | None] = {}
        self._forms: dict[Function, n.Node] = {}
        self._wrong_laws: list[n.Chain] = []
        self._formulas: dict[str, n.Node] = {}
        self.settled: set[str] = set()
        """The unknowns for which the student has written a result."""

    def judges(self) -> Iterator[Judge]:
        """One for each account of the slips so far, the latest first."""
        for belief in self._beliefs:
            world = World(belief.world.values, self._truth.own | belief.world.own)
            yield replace(self._judge, worlds=[world], roundings=lambda b=belief: self.roundings(b))  # type: ignore[misc]

    def roundings(self, belief: Belief | None = None) -> list[World]:
        base, found = belief or Belief(self._truth), []
        for key, value in list(self._stated.items())[-_MOST_ROUNDINGS:]:
            memo = (id(base.world), key, value)
            if memo not in self._rounded:
                now = Evaluator(self._meanings, base.world)(n.Sym("", key=key), {})[0]
                is_rounding = (
                    abs(value - now) <= 0.06 * abs(now) + 0.5 * self._is_temperature(key) and key not in base.pins
                )
                self._rounded[memo] = (
                    next((b.world for b in self._pinned(base, key, value)), None) if is_rounding else None
                )
            found += [World(world.values, self._truth.own | world.own)] if (world := self._rounded[memo]) else []
        return found

    def accept(self, chain: n.Chain, judge: Judge) -> None:
        """Notes a line that is right, or that follows."""
        symbol, last = defined_symbol(chain), sides_of(chain)[-1]
        if symbol is None or chain.links[-1][0] not in "=≈≤≥":
            return
        if isinstance(function := self._meanings.quantity(symbol), Function):
            if self._constants(last) and self._is_explicit(chain, function):
                self._forms[function] = last
        elif self._constants(last) and (shifted := self._shifted_function(symbol)):
            self._forms[shifted[0]] = n.Sum((("+", n.Fenced(last)), ("+", shifted[1])))
        elif symbol is chain.first:
            self.settled |= {symbol.key, *filter(None, [self.twin(symbol.key)])}
            if formulas := [side for side in sides_of(chain)[1:] if symbols_in(side)]:
                self._formulas[symbol.key] = formulas[-1]
            if lone_number(last) and math.isfinite(value := self._written(chain, judge)):
                self._stated[symbol.key] = value

    def _shifted_function(self, symbol: n.Sym) -> tuple[Function, n.Node] | None:
        """ϑ and ϑ_a, for an own function that was defined as ϑ(x) − ϑ_a."""
        match getattr(self._meanings.definitions.get(symbol.key), "body", None):
            case n.Sum((("+", n.Call(first) | (n.Sym() as first)), ("-", zero))):
                function = self._meanings.quantity(first)
                return (function, zero) if isinstance(function, Function) else None
        return None

    def twin(self, key: str) -> str | None:
        """The unknown that a symbol is, or that an own symbol equals whatever the givens."""
        symbol = n.Sym("", key=key)
        if (quantity := self._meanings.quantity(symbol)) is not None:
            return quantity.name if quantity.name == key else None
        values = [Evaluator(self._meanings, world)(symbol, {})[0] for world in self._judge.worlds]
        for name in self._balances.unknowns:
            if all(
                math.isclose(v, w.values[name], rel_tol=1e-7) for v, w in zip(values, self._judge.worlds, strict=True)
            ):
                return name
        return None

    def follows_by_own_route(self, chain: n.Chain, link: int) -> bool:
        """Whether a number comes from putting an earlier wrong one into a true relation that is not the solution's."""
        sides, relations = sides_of(chain), [sign for sign, _ in chain.links]
        if not self._beliefs or symbols_in(*sides[link + 1 :]):
            return False

        def joined(first: n.Node, start: int) -> n.Chain:
            return n.Chain(first, tuple(zip(relations[start:], sides[start + 1 :], strict=True)))

        formula = sides[link] if link else self._formulas.get(getattr(sides[0], "key", ""))
        if (
            formula
            and symbols_in(formula)
            and any(judge.failure(joined(formula, link)) is None for judge in self.judges())
        ):
            return True
        mended = rewritten(sides[link + 1], self._put_right)
        if lone_number(mended) or mended == sides[link + 1]:
            return False
        chains = (n.Chain(sides[0], (("=", mended),)), joined(sides[link + 1], link + 1))
        return all(self._judge.failure(each) is None for each in chains)

    def _put_right(self, node: n.Node) -> n.Node | None:
        """For a number that an earlier slip gave, the true one."""
        if not isinstance(node, n.Num) or not self._meanings.literals.is_datum(node):
            return None
        for name, quantity in self._balances.unknowns.items():
            wrong, right = self._beliefs[0].world.values[name], self._truth.values[name]
            for factor in (1.0, quantity.unit.factor) if name in self.settled and wrong != right else ():
                if math.isclose(value_of(node) * factor, abs(wrong), rel_tol=UNSEEN_ROUNDING):
                    return n.Fenced(n.Num(f"{right / factor * math.copysign(1, wrong):.15f}"))
        return None

    def take_up(self, chain: n.Chain) -> bool:
        """Carries a wrong line forward. True if it is a function that solves an earlier wrong equation."""
        base, before = self._beliefs[0] if self._beliefs else Belief(self._truth), self._beliefs
        judge = next(self.judges(), self._judge)
        sides = sides_of(chain)
        functions = [each for each in self._meanings.quantities(chain) if isinstance(each, Function)]
        if functions and self._meanings.coordinates(chain) and not self._is_explicit(chain, functions[0]):
            self._wrong_laws.append(chain)
            return False
        found = list(self._with_numbers(chain, base, judge)) + list(self._with_functions(chain, base, judge))
        self._beliefs = [*found[: _MOST_BELIEFS - 2], *before][:_MOST_BELIEFS]
        if isinstance(sides[0], n.Sym):
            self.settled.add(sides[0].key)
            self._stated.pop(sides[0].key, None)
        is_function = bool(found and functions and self._meanings.coordinates(chain))
        return is_function and any(next(self.judges()).failure(law) is None for law in self._wrong_laws)

    def _with_numbers(self, chain: n.Chain, base: Belief, judge: Judge) -> Iterator[Belief]:
        sides = sides_of(chain)
        if self._meanings.coordinates(chain):
            return
        order = [each.name for block in self._balances.blocks() or () for each in block.unknowns]
        named = {each.name for each in self._meanings.quantities(sides[0], sides[-1])}
        keys = [name for name in order if name in named and name not in self.settled][-1:]
        keys += [each.key for each in symbols_in(chain) if each.key in self._meanings.implicit - self.settled][:1]
        if isinstance(sides[0], n.Sym) and sides[0].key not in keys:
            keys.insert(0 if lone_number(sides[-1]) else len(keys), sides[0].key)
        for key in keys:
            if key == getattr(sides[0], "key", ""):
                value = self._written(chain, judge)
            else:
                value = self._solved_for(key, sides[0], sides[-1], judge)
            if math.isfinite(value) and value:
                yield from (each for each in self._pinned(base, key, value) if not self._is_trivial(each))

    def _solved_for(self, key: str, left: n.Node, right: n.Node, judge: Judge) -> float:
        misses = misses_of([(left, right)], [key], judge, judge.worlds[0])
        start = Evaluator(self._meanings, judge.worlds[0])(n.Sym("", key=key), {})[0]
        return root_near(lambda x: float(misses([x])[0]), start) if math.isfinite(start) else start

    def _written(self, chain: n.Chain, judge: Judge) -> float:
        """The value of the last side, in whichever unit brings it nearest to the first."""
        sides, value = sides_of(chain), Evaluator(self._meanings, judge.worlds[0])
        aim = value(sides[0], {})[0]
        options = [each for each, _ in Readings(value, sides, {}, 0.0, tuple).readings(sides[-1], {})]
        is_definite = isinstance(lone_number(sides[-1]), Reading) and self._meanings.quantity(sides[0]) is not None
        if is_definite or (symbols_in(sides[-1]) and not self._meanings.has_data(sides[-1])):
            return options[0]
        return min(options, key=lambda each: abs(each - aim) / (abs(each) + abs(aim) or 1))

    def _pinned(self, base: Belief, key: str, value: float) -> Iterator[Belief]:
        """With that value in the place of each equation that could have given it."""
        name = self.twin(key)
        own = base.world.own | ({} if name == key else {key: (value, 0.0)})
        if name is None:
            yield replace(base, world=World(base.world.values, own))
            return
        pins = base.pins | {name: value}
        rows = (
            [row for row in self._balances.rows_for(name) if row not in base.dropped] if name not in base.pins else []
        )
        for index, dropped in enumerate([base.dropped | {row} for row in rows[:4]] or [base.dropped]):
            self._meanings.spend(500)
            if values := self._balances.solved(base.world.values, pins, dropped):
                kept = (values[each] == base.world.values[each] for each in self.settled & set(values) - {name})
                if not index or all(kept):
                    yield Belief(World(values, own), pins, dropped)

    def _is_trivial(self, belief: Belief) -> bool:
        """A value such as ϑ_s = ϑ_a empties the rest of the problem, so nothing is said to follow from it."""
        relations = (each.relation for each in self._meanings.solution.problem.requirements if each.about is not None)
        margins = (each.lhs - each.rhs for each in relations)
        return any(evaluate(each, belief.world.values) == 0 != evaluate(each, self._truth.values) for each in margins)

    def _is_temperature(self, key: str) -> bool:
        return getattr(self._meanings.quantity(n.Sym("", key=key)), "is_temperature", False)

    def _is_explicit(self, chain: n.Chain, function: Quantity) -> bool:
        symbol, last = defined_symbol(chain), sides_of(chain)[-1]
        is_alone = symbol is not None and symbol.key == function.name and bool(self._meanings.coordinates(chain.first))
        return is_alone and not any(isinstance(each, Function) for each in self._meanings.quantities(last))

    def _constants(self, *roots: n.Node) -> list[str]:
        symbols = (node for node in self._meanings.expanded(*roots) if isinstance(node, n.Sym))
        found = (
            s.key
            for s in symbols
            if s.key in self._meanings.constants or isinstance(self._meanings.quantity(s), IntegrationConstant)
        )
        return list(dict.fromkeys(found))

    def _with_functions(self, chain: n.Chain, base: Belief, judge: Judge) -> Iterator[Belief]:
        """A wrong form of a function meets the true conditions; a wrong condition takes the place of a true one."""
        sides, forms = sides_of(chain), dict(self._forms)
        functions = [each for each in self._meanings.quantities(chain) if isinstance(each, Function)]
        is_form = bool(functions) and self._is_explicit(chain, functions[0])
        if is_form:
            forms[functions[0]] = sides[-1]
            self._forms |= {functions[0]: sides[-1]} if self._constants(sides[-1]) else {}
        elif self._meanings.coordinates(chain) or not (self._constants(chain) or set(functions) & set(forms)):
            return
        keys = self._constants(*(forms.values() if not is_form or self._constants(sides[-1]) else ()))
        forms = forms if keys else {functions[0]: sides[-1]} if is_form else {}
        conditions = [each for each in self._meanings.solution.problem.equations if each.is_condition]
        conditions = [each for each in conditions if set(functions_in(each.left, each.right)) & set(forms)]

        def world_for(numbers: Any) -> World:
            own = judge.worlds[0].own | {key: (float(x), 1e-6 * abs(x)) for key, x in zip(keys, numbers, strict=True)}
            world = World(dict(base.world.values), own)
            world.values |= {function.name: self._callable(function, form, world) for function, form in forms.items()}
            return world

        for left_out in [None] if is_form else reversed(conditions):

            def misses(numbers: Any, left_out: Any = left_out) -> np.ndarray:
                world = world_for(numbers)
                found = [evaluate(each.left - each.right, world.values) for each in conditions if each is not left_out]
                value = Evaluator(self._meanings, world)
                return np.array(
                    found + ([] if is_form else [value(sides[0], {})[0] - value(sides[-1], {})[0]]), dtype=float
                )

            if (
                forms
                and (constants := fitted(misses, len(keys)) if keys and conditions else []) is not None
                and len(constants) == len(keys)
            ):
                world = world_for([value for value, _ in constants])
                pins = {function.name: world.values[function.name] for function in forms}
                values = declared_balances_of(self._derivation).solved(world.values, pins)
                values = values or self._read_off(world.values)
                yield Belief(World(values, world.own), base.pins | pins, base.dropped)

    def _read_off(self, values: Values) -> Values:
        """With each unknown that is declared as a function's value taken from the student's form."""
        equations = (each for each in self._derivation.problem.equations if each.coordinate is None)
        direct = (each for each in equations if each.left in self._derivation.problem.unknowns)
        return values | {
            each.left.name: float(evaluate(each.right, values)) for each in direct if functions_in(each.right)
        }

    def _callable(self, function: Function, form: n.Node, world: World) -> Callable[[Any, int], Any]:
        value, x = Evaluator(self._meanings, world), self._meanings.glossary.printed[function.coordinate.name]

        def at(point: float, order: int) -> float:
            return value(n.Derivative(n.Fenced(form), x, order) if order else form, {x.key: float(point)})[0]

        return lambda points, order: np.vectorize(at, otypes=[float])(points, order)[()]
