"""The typical slips, as changes to a problem's equations."""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import IntEnum, auto
from functools import lru_cache
from operator import itemgetter

import sympy

from derive.check.worlds import Balances, Sides, balances_of, sides_of_equation
from derive.model.quantities import KELVIN_SHIFT, Constant, Quantity, in_order, quantities_in
from derive.model.subjects import is_round_size
from derive.model.words import NO_WORDS, Words
from derive.sheet import notation as n
from derive.sheet.document import Maths, Prose
from derive.sheet.formulas import Formulas
from derive.sheet.voice import Voice
from derive.sheet.wording import Wording
from derive.solver.solution import Solution
from derive.solver.steps import Derivation, Values

_OF_ANGLES = (sympy.sin, sympy.cos, sympy.tan)
_MOST_TERMS = 12


class Kind(IntEnum):
    """Where several slips would explain a line, the first is named."""

    KELVIN = auto()
    LAW = auto()
    SCALE = auto()
    DEGREES = auto()
    PREFIX = auto()
    RADIUS = auto()
    TERM = auto()
    SIGN = auto()
    SWAP = auto()
    TWO = auto()
    PI = auto()


@dataclass(frozen=True)
class Hint:
    kind: Kind
    words: Words = NO_WORDS
    used: Quantity | None = None
    meant: Quantity | None = None

    def said(self, solution: Solution, voice: Voice) -> Prose:
        wording = Wording(solution.problem, voice, Formulas(voice.first, {}), 1)
        if self.kind is Kind.LAW:
            return wording.prose(self.words, None)
        if self.used is not None and self.meant is not None:
            return voice.say(
                "check.slip.swap", used=wording.name_and_symbol(self.used), meant=wording.name_and_symbol(self.meant)
            )
        if self.used is not None:
            symbol: n.Node = wording.formulas.symbol(self.used)
            return voice.say("check.slip.prefix_of", symbol=Maths(symbol))
        return voice.say(f"check.slip.{self.kind.name.lower()}")


@dataclass(frozen=True)
class Slip:
    hint: Hint
    equations: Mapping[int, Sides] = field(compare=False)
    """The balances that it changes."""


def are_confusable(first: Quantity, second: Quantity) -> bool:
    is_alike = first.unit.dimension == second.unit.dimension and first.is_temperature == second.is_temperature
    return is_alike and first != second and not isinstance(first, Constant) and not isinstance(second, Constant)


@lru_cache(maxsize=500)
def slips_of(derivation: Derivation, kind: Kind) -> list[Slip]:
    balances = balances_of(derivation)
    if kind is Kind.LAW:
        return list(_of_laws(balances))
    found = [
        Slip(hint, {row: sides})
        for row, equation in enumerate(balances.equations)
        for hint, sides in _changed(kind, equation, balances)
    ]
    if kind is Kind.KELVIN and len(found) > 1:
        found.insert(0, Slip(Hint(kind), {row: sides for slip in found for row, sides in slip.equations.items()}))
    return found


def _of_laws(balances: Balances) -> Iterator[Slip]:
    """A law's slip is made in every equation that has it, in two neighbours, or in one."""
    by_hint: dict[Words, list[tuple[int, Sides]]] = {}
    for equation in balances.derivation.problem.equations:
        if (equation.left, equation.right) in balances.equations:
            row = balances.equations.index((equation.left, equation.right))
            for slip in equation.slips:
                by_hint.setdefault(slip.hint, []).append((row, sides_of_equation(equation.left, slip.expression)))
    for words, changes in by_hint.items():
        pairs = [pair for pair in itertools.pairwise(changes) if pair[1][0] == pair[0][0] + 1]
        for group in dict.fromkeys([tuple(changes), *pairs, *((change,) for change in changes)]):
            yield Slip(Hint(Kind.LAW, words), dict(group))


def _changed(kind: Kind, equation: tuple[sympy.Expr, sympy.Expr], balances: Balances) -> Iterator[tuple[Hint, Sides]]:
    sides, hint = sides_of_equation(*equation), Hint(kind)
    numbers = balances.derivation.samples[0]
    quantities = [each for each in quantities_in(*equation) if isinstance(numbers.get(each.name), float)]
    inputs = [each for each in quantities if each != equation[0] or len(quantities) == 1]

    def rewritten(changes: dict[sympy.Basic, sympy.Basic]) -> Sides:
        return sides_of_equation(*(side.xreplace(changes) for side in equation))

    def read_as(quantity: Quantity, value: Callable[[Values], float]) -> Sides:
        return lambda values: sides(values | {quantity.name: value(values)})

    def scaled(quantity: Quantity, factor: float) -> Sides:
        return read_as(quantity, lambda values: values[quantity.name] * factor)

    def right_scaled(factor: float) -> Sides:
        def changed(values: Values) -> tuple[float, float]:
            left, right = sides(values)
            return left, right * factor

        return changed

    match kind:
        case Kind.KELVIN if any(power.base.has(KELVIN_SHIFT) for side in equation for power in side.atoms(sympy.Pow)):
            yield hint, rewritten({KELVIN_SHIFT: sympy.S.Zero})
        case Kind.DEGREES if calls := {call for side in equation for call in side.atoms(*_OF_ANGLES)}:
            for factor in (180 / sympy.pi, sympy.pi / 180):
                yield hint, rewritten({call: call.func(call.args[0] * factor) for call in calls})
        case Kind.PREFIX:
            for each in (each for each in inputs if each.unit.factor != 1 and not each.unit.is_degree):
                yield Hint(kind, used=each), scaled(each, 1 / each.unit.factor)
        case Kind.RADIUS:
            yield from (
                (hint, scaled(each, factor)) for each in filter(is_round_size, quantities) for factor in (0.5, 2)
            )
        case Kind.SIGN | Kind.TERM:
            sums = sorted({each for side in equation for each in side.atoms(sympy.Add)}, key=sympy.default_sort_key)
            terms = [(each, term) for each in sums for term in each.args if not each.args.count(KELVIN_SHIFT)]
            for each, term in terms[:_MOST_TERMS]:
                yield hint, rewritten({each: each - (2 if kind is Kind.SIGN else 1) * term})
        case Kind.SWAP:
            every = [
                each
                for each in in_order(balances.derivation.problem.quantities.values())
                if isinstance(numbers.get(each.name), float)
            ]
            for meant, used in itertools.product(quantities, every):
                if are_confusable(meant, used) and used.spelling("en").base == meant.spelling("en").base:
                    yield Hint(kind, used=used, meant=meant), read_as(meant, itemgetter(used.name))
        case Kind.TWO | Kind.PI:
            factor = 2 if kind is Kind.TWO else math.pi
            if (
                not any(each.is_temperature for each in quantities[:1] if each == equation[0])
                and equation[0] != sympy.S.Zero
            ):
                yield from ((hint, right_scaled(each)) for each in (factor, 1 / factor))
            for term in (term for term in equation[1].args if equation[1].is_Add and kind is Kind.TWO):
                if abs(term.as_coeff_Mul()[0]) in (2, sympy.S.Half):
                    yield hint, rewritten({term: term / abs(term.as_coeff_Mul()[0])})
