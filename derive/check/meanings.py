"""What the symbols of one piece of work stand for."""

import itertools
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from derive.check.estimates import Estimate
from derive.check.literals import Literals
from derive.check.reading.faults import UnreadableError
from derive.check.reading.tree import Element, Reading, children, symbols_in, value_of
from derive.check.reading.vocabulary import KELVINS, Glossary
from derive.model.functions import Function
from derive.model.quantities import Coordinate, Quantity
from derive.sheet import notation as n
from derive.solver.numeric.evaluation import evaluate
from derive.solver.solution import Solution
from derive.solver.steps import Kind, Values

_STEPS_FOR_A_STATEMENT, _STEPS_FOR_THE_WORK = 200_000, 700_000
_STEPS_FOR_A_SHORT_LINE = 1000


@dataclass(frozen=True)
class Definition:
    """A student's own symbol, or with `variables` a function."""

    body: n.Node
    variables: tuple[str, ...] = ()
    value: Estimate | None = None
    """In SI, for a symbol that was worked out in bare numbers and then given a unit."""


class Meanings:
    def __init__(self, solution: Solution, glossary: Glossary) -> None:
        self.solution, self.glossary = solution, glossary
        self.givens = {*solution.amounts, *solution.problem.arbitraries}
        self.literals = Literals(solution, glossary.quantities)
        numeric_steps = (step for step in solution.derivation.steps if step.kind is Kind.NUMERIC_FUNCTION)
        is_numeric = any(not each.coordinate.whole for step in numeric_steps for each in step.targets)
        self.noise = 2e-5 if is_numeric else 2e-9
        """The relative error of the solver's numbers."""
        self.sizes: dict[tuple[str, int], float] = {}
        """The largest value of each function and derivative met so far."""
        self.definitions: dict[str, Definition] = {}
        self.implicit: set[str] = set()
        """Own symbols whose values were solved for."""
        self.constants: set[str] = set()
        """Those of them that are constants of a general solution."""
        self.redefined: frozenset[str] = frozenset()
        """Names of the problem that this student uses for something else."""
        self._left, self._left_in_all = _STEPS_FOR_A_STATEMENT, _STEPS_FOR_THE_WORK

    def spend(self, steps: int = 1) -> None:
        self._left -= steps
        self._left_in_all -= steps
        if self._left < 0 or self._left_in_all < 0:
            raise UnreadableError("too_much_work")

    def next_statement(self) -> None:
        self._left = _STEPS_FOR_A_STATEMENT
        self._left_in_all = max(self._left_in_all, 0) + _STEPS_FOR_A_SHORT_LINE

    @property
    def was_laborious(self) -> bool:
        return self._left_in_all < _STEPS_FOR_THE_WORK / 2

    def quantity(self, symbol: n.Node) -> Quantity | None:
        key = symbol.key if isinstance(symbol, n.Sym) else ""
        return None if key in self.redefined else self.glossary.quantities.get(key.removeprefix(KELVINS))

    def is_undefined(self, symbol: n.Sym) -> bool:
        return self.quantity(symbol) is None and symbol.key not in self.definitions and symbol.key not in self.implicit

    def expanded(self, *roots: n.Node) -> list[n.Node]:
        """Every node of the trees, and of the definitions that they use."""
        found, seen = list(roots), set()
        for node in found:
            found.extend(children(node))
            if isinstance(node, n.Sym) and node.key in self.definitions and node.key not in seen:
                seen.add(node.key)
                found.append(self.definitions[node.key].body)
        self.spend(len(found) // 4)
        return found

    def quantities(self, *roots: n.Node) -> list[Quantity]:
        return list(dict.fromkeys(filter(lambda each: each is not None, map(self.quantity, self.expanded(*roots)))))  # type: ignore[arg-type]

    def has_data(self, *roots: n.Node) -> bool:
        return any(isinstance(node, n.Num | Reading) and self.literals.is_datum(node) for node in self.expanded(*roots))

    def typed_givens(self, *sides: n.Node) -> Iterator[tuple[n.Num, str, float]]:
        """Each number that may be a quantity typed in, or a multiple of one: the quantity, and the unit's factor."""
        nodes, values = self.expanded(*sides), self.solution.values
        exponents = [node.exponent for node in nodes if isinstance(node, n.Power)]
        numbers = [node for node in nodes if isinstance(node, n.Num) and not any(node is each for each in exponents)]
        for name, quantity in self.glossary.quantities.items() if numbers else ():
            if isinstance(value := values.get(name), float) and value:
                for number, factor in itertools.product(numbers, {1.0, quantity.unit.factor}):
                    multiple = round(value_of(number) * factor / abs(value), 9)
                    if multiple == 1 or (multiple in (2, 4, 0.5) and value != 1 and name in self.givens):
                        yield number, name, factor

    def has_unconverted(self, *sides: n.Node) -> bool:
        """Whether a number may be a quantity in its declared unit, such as the 2 of 2 mm or the 24 of 24 h."""
        numbers = {value_of(node) for node in self.expanded(*sides) if isinstance(node, n.Num)}
        return bool(numbers & self.literals.unconverted) or any(each != 1 for _, _, each in self.typed_givens(*sides))

    def free_symbols(self, node: n.Node) -> Iterator[n.Sym]:
        """The symbols that no operator binds, with a function's coordinate where it stands without an argument."""
        self.spend()
        variable, inside, outside = "", [], list(children(node))
        match node:
            case Element():
                pass
            case n.Sym() if node.key in self.definitions:
                yield from (n.Sym("", key=each) for each in self.definitions[node.key].variables)
            case n.Sym() if isinstance(function := self.quantity(node), Function):
                yield self.glossary.printed[function.coordinate.name]
            case n.Sym() if node.key:
                yield node
            case n.Call(n.Sym() as function):
                outside = [*node.arguments, *[function] * self.is_undefined(function)]
            case n.Integral(integrand, n.Sym(key=variable), lower, upper):
                inside = [integrand]
                outside = [self.limit(each, integrand)[1] for each in (lower, upper) if each]
                if isinstance(function := self.quantity(node.by), Function):
                    variable = function.coordinate.name
            case n.Evaluated(inner, lower, upper) | n.Limits(_, inner, lower, upper):
                (variable, start), inside = self.limit(lower, inner), [inner]
                outside = [] if getattr(start, "key", None) == variable else [start]
                outside += [self.limit(upper, inner)[1]] if upper else []
        for part in outside:
            yield from self.free_symbols(part)
        for part in inside:
            yield from (each for each in self.free_symbols(part) if each.key != variable)

    def coordinates(self, *roots: n.Node) -> list[str]:
        free = (symbol for root in roots for symbol in self.free_symbols(root))
        return list(dict.fromkeys(each.key for each in free if isinstance(self.quantity(each), Coordinate)))

    def limit(self, limit: n.Node, operand: n.Node) -> tuple[str, n.Node]:
        """The variable and its value in `x = 0`, or in a bare `0`."""
        if isinstance(limit, n.Chain):
            return getattr(limit.first, "key", ""), limit.links[0][1]
        coordinates = [each.key for each in symbols_in(operand) if isinstance(self.quantity(each), Coordinate)]
        return next(iter(coordinates or self.coordinates(operand)), ""), limit

    def span(self, roots: Iterable[n.Node], coordinate: str, values: Values) -> tuple[float, float] | None:
        """Where all of these trees' functions of the coordinate are defined."""
        nodes = self.expanded(*roots)
        fixed = [node.function for node in nodes if isinstance(node, n.Call) and not self.coordinates(*node.arguments)]
        varying = [self.quantity(node) for node in nodes if not any(node is each for each in fixed)]
        for quantities in (varying, self.glossary.quantities.values()):
            functions = [
                each for each in quantities if isinstance(each, Function) and each.coordinate.name == coordinate
            ]
            if spans := [sorted(float(evaluate(end, values)) for end in each.over) for each in functions]:
                start, end = max(span[0] for span in spans), min(span[1] for span in spans)
                start, end = (start, end) if start < end else spans[0]
                return start, end if math.isfinite(end) else start + self._reach(coordinate, values)
        return None

    def _reach(self, coordinate: str, values: Values) -> float:
        """How far along an endless coordinate something still happens: the problem's own lengths or times."""
        quantities = self.glossary.quantities
        dimension, sizes = quantities[coordinate].unit.dimension, []
        for group in (self.solution.derivation.groups, quantities.values()):
            for quantity in group:
                if isinstance(value := values.get(quantity.name), float) and value > 0:
                    sizes += [value**power for power in (1, -1) if quantity.unit.dimension**power == dimension]
            if sizes:
                return 2 * max(sizes)
        return 1.0
