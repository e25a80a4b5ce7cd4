"""Which of the asked results the correct lines have given."""

from collections.abc import Callable

from derive.check.evaluation import Bound
from derive.check.meanings import Meanings
from derive.check.reading.tree import lone_number, sides_of
from derive.model.functions import Function
from derive.model.quantities import Coordinate, Quantity
from derive.sheet import notation as n


class Results:
    """A numeric problem wants numbers. A symbolic one also takes formulas in the givens and in earlier results."""

    def __init__(self, meanings: Meanings, twin: Callable[[str], str | None]) -> None:
        self._meanings, self._twin, self._solution = meanings, twin, meanings.solution
        self._found = meanings.givens | {group.name for group in self._solution.derivation.groups}
        self._answered: set[str] = set()

    @property
    def missing(self) -> tuple[Quantity, ...]:
        return tuple(each for each in self._solution.problem.asked if each.name not in self._answered)

    def note(self, chain: n.Chain, fixed: Bound) -> None:
        """Takes in a correct line. `fixed` has the value that a lone coordinate stands for."""
        problem, sides = self._solution.problem, sides_of(chain)
        has_limits = any(each.relation != "=" for each in problem.equations)
        if len(set(sides)) == 1 or any(sign not in ("=≈≤≥" if has_limits else "=≈") for sign, _ in chain.links):
            return
        for index, side in enumerate(sides):
            others = sides[:index] + sides[index + 1 :]
            if (name := self._name_of(side, fixed)) and any(not self._open_in(other) for other in others):
                self._found.add(name)
                is_function = callable(self._solution.values.get(name))
                if problem.symbolic or is_function or any(map(lone_number, others)):
                    self._answered.add(name)
        if len(open_ := self._open_in(chain)) == 1:
            self._found |= open_ & self._meanings.implicit
        if problem.symbolic:
            # What can only be found in numbers is answered, in symbols, by an equation that holds it.
            numeric = {each.name for step in self._solution.derivation.steps if step.compute for each in step.targets}
            self._answered |= open_ & numeric

    def _name_of(self, side: n.Node, fixed: Bound) -> str | None:
        symbol = side.function if isinstance(side, n.Call) else side
        if type(symbol) is not n.Sym or not symbol.key:
            return None
        quantity, values = self._meanings.quantity(symbol), self._solution.values
        if isinstance(quantity, Function):
            return quantity.name if self._meanings.coordinates(side) else None
        if isinstance(quantity, Coordinate):
            return next((q.name for q in self._solution.problem.asked if values[q.name] == fixed.get(symbol.key)), None)
        return None if side is not symbol else quantity.name if quantity is not None else self._twin(symbol.key)

    def _open_in(self, root: n.Node) -> set[str]:
        """What in it is still to be worked out."""
        nodes = self._meanings.expanded(root)
        names = {each.name for each in self._meanings.quantities(root) if each.name in self._solution.values}
        names |= {node.key for node in nodes if isinstance(node, n.Sym)} & self._meanings.implicit
        operators = {type(node).__name__ for node in nodes if isinstance(node, n.Integral | n.Derivative)}
        return (names - self._found) | operators
