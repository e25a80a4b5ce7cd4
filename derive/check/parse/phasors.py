"""Turns an equation between complex numbers into equations between real ones, which are all that is judged.

A complex symbol is two real ones: its magnitude, under the same key, and its angle.
"""

from dataclasses import replace

from derive.check.parse.complex_numbers import typed_complex
from derive.check.parse.tree import InUnit, children, lone_number, rewritten, sides_of, unfenced
from derive.check.symbols.glossary import ANGLE
from derive.check.symbols.vocabulary import Vocabulary
from derive.model.phasors import PhasorPart
from derive.sheet.maths import notation as n

MODULUS, ARGUMENT, REAL, IMAGINARY = map(n.Word, ("modulus", "arg", "Re", "Im"))


class Splitter:
    """Splits the complex equations of one piece of work. It looks at all of them to learn which symbols are complex."""

    def __init__(self, chains: list[n.Chain], vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._own: set[str] = set()
        """The keys to which the work gives complex values."""
        self._real = {
            each.first.key
            for each in chains
            if type(each.first) is n.Sym and each.links and lone_number(sides_of(each)[-1])
        }
        for chain in (*chains, *chains):
            if type(chain.first) is n.Sym and self._has_complex_value(chain):
                self._own.add(chain.first.key)

    def real_chains(self, chain: n.Chain, is_alternative: bool = False) -> list[n.Chain]:
        """The real chains that say what this chain says. One with nothing complex in it is returned unchanged.

        A second root gets no chains for its real and imaginary parts, since its symbol may still mean the first root.
        """
        sides = [rewritten(side, self._conjugated) for side in sides_of(chain)]
        is_equation = all(sign in "=≈" for sign, _ in chain.links)
        sign = "≈" if any(each == "≈" for each, _ in chain.links) else "="
        if not is_equation or not self._has_complex_value(chain):
            real = [self._real_side(side, sides) for side in sides]
            links = tuple((each, side) for (each, _), side in zip(chain.links, real[1:], strict=True))
            return [chain if real == sides_of(chain) else n.Chain(real[0], links)]
        if type(sides[0]) is not n.Sym and not typed_complex(sides[-1]):
            rows = [[self._component(part, side) for side in sides] for part in (REAL, IMAGINARY)]
        else:
            rows = self._by_magnitude_and_angle(sides)
            rows = rows[:2] if is_alternative and type(sides[0]) is n.Sym else rows
        return [n.Chain(row[0], tuple((sign, side) for side in row[1:])) for row in rows]

    def _by_magnitude_and_angle(self, sides: list[n.Node]) -> list[list[n.Node]]:
        """The sides of the chain of magnitudes, and those of the chain of angles.

        A result typed as a + jb also gets a chain for each of its parts, as a later line may quote them.
        """
        sizes: list[n.Node] = []
        angles: list[n.Node] = []
        parts: list[list[n.Node]] = []
        for index, side in enumerate(sides):
            typed = typed_complex(side)
            is_source = typed and typed.real and not any(type(each) is not n.Sym for each in sides[:index])
            if not typed or is_source:
                sizes.append(self._component(MODULUS, side))
                angles.append(self._component(ARGUMENT, side))
            if typed:
                sizes.append(typed.magnitude)
                angles.append(typed.angle)
            if typed and typed.real and typed.imaginary and not is_source:
                whole = sides[0]
                parts = [
                    [self._component(REAL, whole), typed.real],
                    [self._component(IMAGINARY, whole), typed.imaginary],
                ]
        return [sizes, angles, *parts]

    def _has_complex_value(self, chain: n.Chain) -> bool:
        """Whether the chain equates complex numbers.

        One that ends in a plain number is about magnitudes, and so is one that gives a real quantity of the problem.
        """
        sides = sides_of(chain)
        if any(self._is_complex(side, by_symbols=False) for side in sides):
            return not (chain.links and lone_number(sides[-1]) and type(chain.first) is n.Sym)
        if type(chain.first) is not n.Sym:
            is_calculation = bool(lone_number(sides[-1])) and sides[-1] != n.Num("0")
            is_real = any(isinstance(side, n.Fenced | n.Call) and not self._is_complex(side) for side in sides[:1])
            return not is_calculation and not is_real and any(map(self._is_complex, sides))
        quantity = self._vocabulary.quantity(chain.first)
        is_real = not isinstance(quantity, PhasorPart) and (quantity is not None or chain.first.key in self._real)
        is_real &= chain.first.key not in self._own
        return not is_real and not lone_number(sides[-1]) and any(map(self._is_complex, sides[1:]))

    def _is_complex(self, node: n.Node, by_symbols: bool = True) -> bool:
        if node == n.J or node == n.CONJUGATED or isinstance(node, n.Polar):
            return True
        if type(node) is n.Sym:
            return (by_symbols and self._is_phasor(node)) or node.sup == "*"
        return not _takes_a_component(node) and any(self._is_complex(each, by_symbols) for each in children(node))

    def _is_phasor(self, symbol: n.Sym) -> bool:
        is_papers = isinstance(self._vocabulary.quantity(symbol), PhasorPart)
        return symbol.key in self._own or (is_papers and not symbol.key.startswith(ANGLE))

    def _conjugated(self, node: n.Node) -> n.Node | None:
        if type(node) is not n.Sym or node.sup != "*":
            return None
        return n.Power(replace(node, sup="", key=node.key.removesuffix("^*")), n.CONJUGATED)

    def _real_side(self, side: n.Node, sides: list[n.Node]) -> n.Node:
        """Rewrites one side of a chain between real numbers.

        A complex symbol stands for its magnitude. But a side with j or ∠ in it stands for its modulus as a whole, and
        so does a sum of phasors that is equated to a number, unless another side is a real calculation.
        """
        is_shown = any(
            type(each) is not n.Sym and not lone_number(each) and not self._is_complex(each) for each in sides
        )
        is_whole = self._is_complex(side, by_symbols=False) or (
            isinstance(side, n.Sum) and self._is_complex(side) and not is_shown and bool(lone_number(sides[-1]))
        )
        return self._component(MODULUS, side) if is_whole else rewritten(side, self._with_components)

    def _with_components(self, node: n.Node) -> n.Node | None:
        if isinstance(node, n.Fenced) and node.kind == "abs" and self._is_complex(node.inner):
            return self._component(MODULUS, node.inner)
        if isinstance(node, n.Call) and isinstance(node.function, n.Word) and _takes_a_component(node):
            return self._component(node.function, node.arguments[0])
        return None

    def _component(self, part: n.Word, node: n.Node) -> n.Node:
        inner = unfenced(node)
        if type(inner) is n.Sym and part in (MODULUS, ARGUMENT) and (part == ARGUMENT or self._is_phasor(inner)):
            return inner if part == MODULUS else _angle_of(inner)
        if isinstance(inner, InUnit):
            bare = self._component(part, inner.factors[0])
            return bare if part == ARGUMENT else InUnit((bare, inner.factors[1]))
        return n.Call(part, (rewritten(inner, self._in_polar_form),))

    def _in_polar_form(self, node: n.Node) -> n.Node | None:
        if type(node) is n.Sym and self._is_phasor(node):
            return n.Polar((node, n.Word(ANGLE), _angle_of(node)))
        if isinstance(node, n.Polar):  # in U∠φ, U is a magnitude already
            return rewritten(node, self._with_components)
        return self._with_components(node)


def _takes_a_component(node: n.Node) -> bool:
    is_call = isinstance(node, n.Call) and node.function in (ARGUMENT, REAL, IMAGINARY)
    return is_call or (isinstance(node, n.Fenced) and node.kind == "abs")


def _angle_of(symbol: n.Sym) -> n.Sym:
    return replace(symbol, base=ANGLE + symbol.base, key=ANGLE + symbol.key)
