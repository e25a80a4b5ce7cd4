"""The number that a student's expression has, worked out on its tree in floats."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache

import numpy as np
import sympy

from derive.check.estimates import FUNCTIONS, UNDEFINED, Estimate, applied, over, related, times
from derive.check.meanings import Meanings
from derive.check.reading.faults import UnreadableError
from derive.check.reading.tree import Differential, Element, Reading, sides_of, value_of, walk
from derive.check.reading.vocabulary import KELVINS
from derive.errors import DeriveError
from derive.model.functions import Formula, Function
from derive.model.quantities import Constant
from derive.model.units import PURE_NUMBER, ZERO_CELSIUS
from derive.sheet import notation as n
from derive.sheet.document import Maths
from derive.sheet.formulas import Formulas
from derive.solver.numeric.evaluation import evaluate, points_along
from derive.solver.steps import Values

Bound = dict[str, float]
"""The values of coordinates and of other variables that an operator runs over."""
_ELEMENT = 0.37
"""The size of dx. Any number but 1 will do, so that a lost differential shows."""
_STENCILS = {
    1: (1 / 12, -2 / 3, 0, 2 / 3, -1 / 12), 2: (-1 / 12, 4 / 3, -5 / 2, 4 / 3, -1 / 12), 3: (-0.5, 1, 0, -1, 0.5),
    4: (1, -4, 6, -4, 1),
}  # fmt: skip
Rule = list[tuple[float, float]]
_LONGEST_SUM = 2000


@cache
def _gauss(count: int) -> Rule:
    return list(zip(*(part.tolist() for part in np.polynomial.legendre.leggauss(count)), strict=True))


@lru_cache(maxsize=500)
def _written_out(formula: Formula) -> n.Node:
    """The solver's own integration is too thorough for a multiple integral that is tried at many points."""
    return Formulas("en", {})(formula.body)


@dataclass
class World:
    """A value for every quantity. `own` holds the symbols that the student's lines fix, and overrides the rest."""

    values: Values
    own: dict[str, Estimate] = field(default_factory=dict)
    integrals: dict[object, Estimate] = field(default_factory=dict)


@dataclass(frozen=True)
class Evaluator:
    meanings: Meanings
    world: World
    rounded: bool = False
    """Whether typed numbers may have been rounded."""
    as_declared: bool = False
    """Whether symbols stand for their numbers in the declared units rather than in SI."""
    celsius_shift: float = 0.0
    element: float = _ELEMENT

    def __call__(self, node: n.Node, bound: Bound) -> Estimate:
        self.meanings.spend()
        match node:
            case Element():
                return self._function(node, self(node.index, bound)[0], 0, bound)
            case n.Sym():
                return self._symbol(node, bound)
            case n.Num():
                return value_of(node), self.meanings.literals.margin(node) if self.rounded else 0.0
            case n.Product():
                return self._product(node.factors, bound)
            case n.Sum():
                terms = [(-1 if sign == "-" else 1, *self(term, bound)) for sign, term in node.terms]
                return sum(s * v for s, v, _ in terms), sum(error + 1e-14 * abs(v) for _, v, error in terms)
            case n.Frac():
                return over(self(node.top, bound), self(node.bottom, bound))
            case n.Fenced():
                inner = self(node.inner, bound)
                return applied(FUNCTIONS[node.kind], [inner]) if node.kind in FUNCTIONS else inner
            case n.Power():
                exponent = (value_of(node.exponent), 0.0) if isinstance(node.exponent, n.Num) else None
                return applied(math.pow, [self(node.base, bound), exponent or self(node.exponent, bound)])
            case n.Root():
                return applied(math.pow, [self(node.radicand, bound), (1 / node.degree, 0.0)])
            case Reading():
                number = self(node.number, bound) if node.number.digits or node.number.exponent else (1.0, 0.0)
                return number if self.as_declared and any(node.powers) else times(number, (node.factor, 0.0))
            case n.Word():
                return math.e, 0.0
            case n.Call():
                return self._call(node, bound)
        return self._calculus(node, bound)

    def _symbol(self, symbol: n.Sym, bound: Bound) -> Estimate:
        key, meanings = symbol.key, self.meanings
        if not key:
            return math.pi if symbol.base == "π" else math.inf, 0.0
        if key in bound:
            return bound[key], 0.0
        if key in self.world.own:
            return self.world.own[key]
        if key in meanings.definitions:
            return meanings.definitions[key].value or self(meanings.definitions[key].body, bound)
        quantity = meanings.quantity(symbol)
        if isinstance(quantity, Function):
            return self._function(symbol, bound.get(quantity.coordinate.name, math.nan), 0, bound)
        if quantity is None or not (isinstance(quantity, Constant) or quantity.name in self.world.values):
            return UNDEFINED
        value = quantity.value if isinstance(quantity, Constant) else float(self.world.values[quantity.name])
        error = 0.0 if quantity.name in meanings.givens else meanings.noise * abs(value)
        if quantity.unit.is_celsius:
            value += ZERO_CELSIUS if key.startswith(KELVINS) else self.celsius_shift
        factor = quantity.unit.factor if self.as_declared and quantity.unit.dimension != PURE_NUMBER else 1.0
        return value / factor, error / factor

    def _function(self, symbol: n.Sym, point: float, order: int, bound: Bound) -> Estimate:
        function, values = self.meanings.quantity(symbol), self.world.values
        if not isinstance(function, Function) or not math.isfinite(point):
            is_far = isinstance(function, Function) and point == math.inf
            return self._far_out(lambda far: self._function(symbol, far, order, bound), 1.0) if is_far else UNDEFINED
        self.meanings.spend(10)
        try:
            value = float(values[function.name](point, order))
        except (DeriveError, IndexError, OverflowError):
            return UNDEFINED
        size = (function.name, order)
        if size not in self.meanings.sizes:
            along = values[function.name](points_along(function, values, 5), order)
            self.meanings.sizes[size] = float(np.nanmax(np.abs(along)))
        if function.unit.is_celsius and not order:
            value += ZERO_CELSIUS if symbol.key.startswith(KELVINS) else self.celsius_shift
        return value, self.meanings.noise * self.meanings.sizes[size] * (1 + 9 * (order > 1))

    def _product(self, factors: tuple[n.Node, ...], bound: Bound) -> Estimate:
        if isinstance(first := factors[0], n.Derivative) and first.of == n.Row(()):
            return self._derivative(factors[1], first.by, first.order, bound)
        result = self(first, bound)
        for factor in factors[1:]:
            result = times(result, self(factor, bound))
        return result

    def _call(self, call: n.Call, bound: Bound) -> Estimate:
        function, arguments = call.function, [self(argument, bound) for argument in call.arguments]
        if isinstance(function, n.Power):
            if function.exponent == n.Sum((("-", n.Num("1")),)):
                raise UnreadableError("inverse")
            inner = self._call(replace(call, function=function.base), bound)  # type: ignore[arg-type]
            return applied(math.pow, [inner, self(function.exponent, bound)])
        if isinstance(function, n.Word):
            return applied(FUNCTIONS.get(function.text, lambda: math.nan), arguments)
        quantity, definition = self.meanings.quantity(function), self.meanings.definitions.get(function.key)
        variables = (
            definition.variables if definition else [v.name for v in getattr(quantity, "variables", [quantity]) if v]
        )
        if len(variables) != len(arguments):
            raise UnreadableError("arguments", symbol=Maths(function), count=str(len(variables)))
        if definition:
            at = bound | {name: value for name, (value, _) in zip(variables, arguments, strict=True)}
            return self(definition.body, at)
        if isinstance(quantity, Formula) and quantity.body.has(sympy.Integral):
            return self(_written_out(quantity), {name: x for name, (x, _) in zip(variables, arguments, strict=True)})
        if isinstance(quantity, Formula):
            self.meanings.spend(50)
            value, error = applied(
                lambda *xs: evaluate(quantity.body, dict(zip(variables, xs, strict=True))), arguments
            )
            return value, error + 1e-12 * abs(value)
        if function.key in bound:
            return bound[function.key], 0.0
        if any(isinstance(node, Differential) for node in walk(*call.arguments)):  # f(x + dx), to the first order
            point = replace(self, element=0.0)(call.arguments[0], bound)[0]
            (value, error), slope = (self._function(function, point, order, bound) for order in (0, 1))
            change, margin = times(slope, (arguments[0][0] - point, 0.0))
            return value + change, error + margin
        (point, margin), (value, error) = arguments[0], self._function(function, arguments[0][0], 0, bound)
        return value, error + (margin and margin * abs(self._function(function, point, 1, bound)[0]))

    def _calculus(self, node: n.Node, bound: Bound) -> Estimate:
        match node:
            case Differential():
                along = self.meanings.coordinates(node.of)
                if not along:
                    raise UnreadableError("differential")
                return times(self._derivative(node.of, n.Sym("", key=along[0]), 1, bound), (self.element, 0.0))
            case n.Derivative():
                return self._derivative(node.of, node.by, node.order, bound)
            case n.Evaluated():
                variable, lower = self.meanings.limit(node.lower, node.inner)
                at_lower = self._at(node.inner, variable, lower, bound)
                if node.upper is None:
                    return at_lower
                at_upper = self._at(node.inner, variable, self.meanings.limit(node.upper, node.inner)[1], bound)
                return at_upper[0] - at_lower[0], at_upper[1] + at_lower[1] + 1e-14 * abs(at_lower[0])
            case n.Integral(n.Integral(n.Integral())):
                (rough, _), (fine, error) = (self._by_one_rule(node, _gauss(count), bound) for count in (2, 3))
                return fine, error + min(abs(fine - rough), 0.01 * abs(fine))
            case n.Integral(integrand, n.Sym(key=variable), lower, upper) if lower and upper:
                key = (node, *bound.items(), self.rounded, self.as_declared, self.celsius_shift)
                if key not in self.world.integrals:
                    ends = [self(self.meanings.limit(each, integrand)[1], bound) for each in (lower, upper)]
                    self.world.integrals[key] = self._integral(lambda x: self(integrand, bound | {variable: x}), *ends)
                return self.world.integrals[key]
            case n.Limits():
                return self._operator(node, bound)
            case n.Cases():
                holding = (value for value, when in node.rows if self._holds(when, bound))
                return self(row, bound) if (row := next(holding, None)) else UNDEFINED
        return UNDEFINED

    def _at(self, inner: n.Node, variable: str, point: n.Node, bound: Bound) -> Estimate:
        value, margin = self(point, bound)
        here = self(inner, bound | {variable: value})
        moved = self(inner, bound | {variable: value + margin})[0] if margin else here[0]
        return here[0], here[1] + abs(moved - here[0])

    def _holds(self, conditions: n.Node, bound: Bound) -> bool:
        chains = [each for each in getattr(conditions, "items", ()) if isinstance(each, n.Chain)]
        return all(
            related(relation, self(left, bound), self(right, bound))
            for chain in chains
            for left, (relation, right) in zip(sides_of(chain), chain.links, strict=False)
        )

    def _derivative(self, of: n.Node, by: n.Node, order: int, bound: Bound) -> Estimate:
        variable = getattr(by, "key", "")
        function = self.meanings.quantity(of)
        here = self(by, bound)[0]
        if isinstance(of, n.Sym) and isinstance(function, Function) and function.coordinate.name == variable:
            return self._function(of, here, order, bound)
        if order not in _STENCILS:
            return UNDEFINED
        start, end = self.meanings.span([of], variable, self.world.values) or (0.0, abs(here) or 1.0)

        def differenced(step: float) -> Estimate:
            values = [self(of, bound | {variable: here + k * step})[0] for k in range(-2, 3)]
            total = sum(weight * value for weight, value in zip(_STENCILS[order], values, strict=True))
            return over((total, 1e-13 * max(map(abs, values))), (step**order, 0.0))

        (coarse, _), (fine, noise) = (differenced((end - start) * share) for share in (2e-3, 1e-3))
        return fine, noise + 2 * abs(fine - coarse) + 10 * self.meanings.noise * abs(fine)

    def _integral(self, integrand: Callable[[float], Estimate], lower: Estimate, upper: Estimate) -> Estimate:
        """Gauss's rule of two orders on each panel; a panel on which they differ is halved."""
        if upper[0] == math.inf:
            stretched = lambda s: times(integrand(lower[0] + s / (1 - s)), ((1 - s) ** -2, 0.0))  # noqa: E731
            return self._integral(stretched, (0.0, 0.0), (1.0, 0.0))
        panels, total, error = [(lower[0], upper[0], 0)], 0.0, 0.0
        for start, end, depth in panels:
            middle, half = (start + end) / 2, (end - start) / 2
            rough, fine = (
                [times(integrand(middle + half * x), (half * w, 0.0)) for x, w in rule] for rule in map(_gauss, (8, 12))
            )
            value, noise = sum(v for v, _ in fine), sum(e + 1e-9 * abs(v) for v, e in fine)
            miss = abs(value - sum(v for v, _ in rough))
            if miss > noise + 1e-9 * abs(total) and depth < 20 and len(panels) < 60:
                panels += [(start, middle, depth + 1), (middle, end, depth + 1)]
            else:
                total, error = total + value, error + noise + miss
        return total, error + sum(margin * abs(integrand(end)[0]) for end, margin in (lower, upper) if margin)

    def _by_one_rule(self, node: n.Node, rule: Rule, bound: Bound) -> Estimate:
        if not isinstance(node, n.Integral) or node.lower is None or node.upper is None:
            return self(node, bound)
        start, end = self(node.lower, bound)[0], self(node.upper, bound)[0]
        middle, half, variable = (start + end) / 2, (end - start) / 2, getattr(node.by, "key", "")
        parts = [
            (w * half, *self._by_one_rule(node.integrand, rule, bound | {variable: middle + half * x})) for x, w in rule
        ]
        return sum(w * value for w, value, _ in parts), sum(abs(w) * error for w, _, error in parts)

    def _operator(self, node: n.Limits, bound: Bound) -> Estimate:
        variable, lower = self.meanings.limit(node.lower, node.operand)

        def at(point: float) -> Estimate:
            return self(node.operand, bound | {variable: point})

        if node.operator in ("max", "min"):
            start, end = self.meanings.span([node.operand], variable, self.world.values) or (math.nan, math.nan)
            for _ in range(5):
                points = np.linspace(start, end, 21).tolist()
                best = (max if node.operator == "max" else min)(range(21), key=lambda i, xs=points: at(xs[i])[0])  # type: ignore[misc]
                start, end = points[max(best - 1, 0)], points[min(best + 1, 20)]
            value, error = at(points[best])
            return value, error + 1e-6 * abs(value)
        first = self(lower, bound)[0]
        if node.operator == "lim":
            size = abs(self.world.values.get(variable, 1.0)) if not callable(self.world.values.get(variable)) else 1.0
            return self._far_out(lambda far: at(far * size if math.isinf(first) else first + size / far), 1.0)
        last = self(node.upper, bound)[0] if node.upper else math.nan
        if not abs(last - first) <= _LONGEST_SUM:
            raise UnreadableError("too_much_work")
        terms = [at(float(index)) for index in range(round(first), round(last) + 1)]
        return sum(value for value, _ in terms), sum(error for _, error in terms)

    @staticmethod
    def _far_out(function: Callable[[float], Estimate], start: float) -> Estimate:
        """The limit for a large argument: where the values have settled best before rounding takes over."""
        values = [function(start * 8.0**power)[0] for power in range(13)]
        changes = [(abs(b - a) + abs(c - b), c) for a, b, c in zip(values, values[1:], values[2:], strict=False)]
        settling = [each for each in changes if math.isfinite(each[0])]
        for index, (change, value) in enumerate(settling):
            if change <= 1e-4 * abs(value) or index == len(settling) - 1:
                largest = max(abs(each) for each in (*values[:3], value) if math.isfinite(each))
                return (value, 2 * change + 1e-9 * largest) if change <= 1e-2 * largest else UNDEFINED
        return UNDEFINED
