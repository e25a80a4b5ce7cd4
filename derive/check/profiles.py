"""Finds which of the problem's temperature functions a student means by a name such as ϑ(x) or T(t)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from derive.check.own_symbols import defined_symbol
from derive.check.reading.tree import OWN, rewritten, sides_of, symbols_in, varied_in, walk
from derive.check.reading.vocabulary import KELVINS, TEMPERATURE_LETTERS, Glossary
from derive.model.functions import Function
from derive.model.quantities import Quantity
from derive.model.units import ZERO_CELSIUS
from derive.sheet import notation as n
from derive.solver.solution import Solution

_PARTS_OF_A_SOLUTION = ("h", "p", "hom", "part")


@dataclass(frozen=True)
class Profile:
    """A function of the problem under `key`, with `zero` added if the student counts from another temperature."""

    function: Function
    key: str
    zero: n.Node | None = None

    def continues(self, other: "Profile") -> bool:
        """Whether it is the same temperature in another layer or phase, so that one name may serve for both."""
        is_alike = self.zero == other.zero and self.key.startswith(KELVINS) == other.key.startswith(KELVINS)
        return is_alike and self.function.over != other.function.over

    def put_for(self, name: str, chain: n.Chain) -> n.Chain:
        def is_named(node: n.Node) -> bool:
            return isinstance(node, n.Sym) and node.key == name

        def renamed(node: n.Node) -> n.Node | None:
            return replace(node, key=self.key) if isinstance(node, n.Sym) and is_named(node) else None

        def raised(node: n.Node) -> n.Node | None:
            if isinstance(node, n.Derivative) and is_named(node.of):
                return rewritten(node, renamed)
            if self.zero and is_named(node.function if isinstance(node, n.Call) else node):
                return n.Fenced(n.Sum((("+", rewritten(node, renamed)), ("+", self.zero))))
            return None

        if self.zero is None:
            return rewritten(chain, renamed)
        symbol, last = defined_symbol(chain), chain.links[0][1]
        if symbol and is_named(symbol) and len(chain.links) == 1 and symbols_in(last) and chain.links[0][0] == "=":
            # Solved for the problem's function, so that a slip in it can be carried forward.
            rise = n.Sum((("+", n.Fenced(rewritten(last, raised))), ("-", self.zero)))
            return n.equals(rewritten(chain.first, renamed), rise)
        return rewritten(chain, raised)


def profiles_for(symbol: n.Sym, solution: Solution, glossary: Glossary) -> Iterator[Profile]:
    """All that the symbol may stand for, the likeliest first."""
    zero = _zero_of_rises(solution)
    for function in glossary.temperature_functions:
        in_kelvins = KELVINS + function.name in glossary.printed and symbol.base == "T"
        yield from [Profile(function, KELVINS + function.name)] * in_kelvins
        if zero is not None and not function.is_temperature:
            keys = [KELVINS + zero.name] * (symbol.base == "T") + [zero.name]
            yield from (Profile(function, function.name, glossary.printed[k]) for k in keys if k in glossary.printed)
        if function.is_temperature and not function.unit.is_celsius and symbol.base != "T":
            yield Profile(function, function.name, n.Fenced(n.Sum((("-", n.Num(str(ZERO_CELSIUS))),))))
        yield Profile(function, function.name)


def _zero_of_rises(solution: Solution) -> Quantity | None:
    """The given temperature that the problem's equations subtract most often."""
    sides = [side.expand() for each in solution.problem.equations for side in (each.left, each.right) if side.is_Add]
    givens = [each for each in solution.problem.quantities.values() if each.name in solution.amounts]
    return max(
        (each for each in givens if each.unit.is_celsius),
        key=lambda each: (sum(side.coeff(each) == -1 for side in sides), -solution.values[each.name]),
        default=None,
    )


def unnamed_profiles(chains: list[n.Chain], glossary: Glossary) -> Iterator[tuple[n.Sym, bool]]:
    """Own temperature functions that no line defines by another function, and whether each has to be a profile."""
    names = {each.name for each in glossary.temperature_functions}
    varying = {each.key: each for node in walk(*chains) if (each := varied_in(node)) is not None}
    uses_ours = any(each.key.removeprefix(KELVINS) in names for each in symbols_in(*chains))
    known = names | {key for key, each in varying.items() if each.base in TEMPERATURE_LETTERS}
    for key in dict.fromkeys(each.key for each in symbols_in(*chains) if names and each.key in varying):
        symbol = varying[key]
        if key.startswith(OWN) and symbol.base in TEMPERATURE_LETTERS:
            first = next(chain for chain in chains if any(each.key == key for each in symbols_in(chain)))
            others = {each.key.removeprefix(KELVINS) for each in symbols_in(*sides_of(first)[1:])}
            if getattr(defined_symbol(first), "key", "") != key or not others & known - {key}:
                yield symbol, not symbol.sub or not (uses_ours or symbol.sub in _PARTS_OF_A_SOLUTION)


def with_our_coordinate(chains: list[n.Chain], glossary: Glossary) -> list[n.Chain]:
    """In ϑ(z) = …z…, a letter that no line gives a value is the problem's coordinate."""
    functions, keys = glossary.temperature_functions, {}
    defined = {chain.first.key for chain in chains if isinstance(chain.first, n.Sym) and symbols_in(chain.links[0][1])}
    for chain in chains if functions else ():
        symbol = defined_symbol(chain)
        if isinstance(chain.first, n.Call) and symbol and symbol.base in TEMPERATURE_LETTERS:
            key = getattr(chain.first.arguments[0], "key", "")
            if key.startswith(OWN) and key not in defined and key in {s.key for s in symbols_in(chain.links[0][1])}:
                keys[key] = functions[0].coordinate.name

    def renamed(node: n.Node) -> n.Node | None:
        return replace(node, key=keys[node.key]) if isinstance(node, n.Sym) and node.key in keys else None

    return [rewritten(chain, renamed) for chain in chains] if keys else chains
