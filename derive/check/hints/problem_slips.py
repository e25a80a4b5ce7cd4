"""The typical slips, as changes to a problem's equations."""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import IntEnum, auto
from functools import lru_cache
from operator import itemgetter

import sympy

from derive.check.judge.balances import Balances, Sides, balances_of, sides_of_equation
from derive.model.quantities import KELVIN_SHIFT, Constant, Quantity, in_order, quantities_in, variables_in
from derive.model.subjects import is_round_size
from derive.model.words import NO_WORDS, Words
from derive.sheet import notation as n
from derive.sheet.document import Maths, Prose
from derive.sheet.formulas import Formulas
from derive.sheet.voice import Voice
from derive.sheet.wording import Wording
from derive.solver.numeric.evaluation import value_or_limit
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
    name: str = field(default="", compare=False)
    """For the teacher, in the problem file's names: "leaving out 2*delta"."""


def are_confusable(first: Quantity, second: Quantity) -> bool:
    is_alike = first.unit.dimension == second.unit.dimension and first.is_temperature == second.is_temperature
    return is_alike and first != second and not isinstance(first, Constant) and not isinstance(second, Constant)


@lru_cache(maxsize=500)
def slips_of(derivation: Derivation, kind: Kind) -> list[Slip]:
    balances = balances_of(derivation)
    if kind is Kind.LAW:
        return list(_of_laws(balances))
    found = [
        Slip(hint, {row: sides}, name)
        for row, equation in enumerate(balances.equations)
        for hint, sides, name in _changed(kind, equation, balances)
    ]
    if kind is Kind.KELVIN and len(found) > 1:
        everywhere = {row: sides for slip in found for row, sides in slip.equations.items()}
        found.insert(0, Slip(Hint(kind), everywhere, found[0].name))
    return found


@lru_cache(maxsize=500)
def omissions_of(derivation: Derivation) -> list[Slip]:
    """The ways to leave out a layer or a resistance other than by dropping one term of one sum."""
    balances = balances_of(derivation)
    return [*_sides_left_out(balances), *_left_out_everywhere(balances), *_left_out_in_one_use(balances)]


def _sides_left_out(balances: Balances) -> Iterator[Slip]:
    """In a − b = P·R the product is a term too, though it stands alone."""
    for row, equation in enumerate(balances.equations):
        for kept, lost in (equation, equation[::-1]):
            if _terms(kept) and not lost.is_Add and lost != 0 and lost not in balances.found_by(row):
                yield Slip(Hint(Kind.TERM), {row: sides_of_equation(kept, sympy.S.Zero)}, f"leaving out {lost}")


def _left_out_everywhere(balances: Balances) -> Iterator[Slip]:
    """A thickness or a resistance that is in a term of a sum is taken as zero in all the equations that use it."""
    sums = {each for equation in balances.equations for side in equation for each in side.atoms(sympy.Add)}
    factors = {factor for each in sums for term in _terms(each) for factor in sympy.Mul.make_args(term)}
    for quantity in variables_in(*(each for each in factors if isinstance(each, Quantity))):
        if not quantity.is_temperature and len(rows := balances.rows_using(quantity)) > 1:
            changes = {row: _read_as(balances.equations[row], quantity, sympy.S.Zero) for row in rows}
            yield Slip(Hint(Kind.TERM), changes, f"leaving out {quantity}")


def _left_out_in_one_use(balances: Balances) -> Iterator[Slip]:
    """With D = d + 2δ, one equation has d for D, while the others are right."""
    for own, (total, parts) in enumerate(balances.equations):
        if total in balances.found_by(own) and not total.is_temperature and len(rows := balances.rows_using(total)) > 1:
            for row, term in itertools.product(rows, _terms(parts)):
                changes = {row: _read_as(balances.equations[row], total, parts - term)}
                yield Slip(Hint(Kind.TERM), changes, f"taking {parts - term} for {total}")


def _terms(expression: sympy.Expr) -> tuple[sympy.Expr, ...]:
    """There are none if it is no sum, or only a temperature on its way to kelvins."""
    return expression.args if expression.is_Add and KELVIN_SHIFT not in expression.args else ()


def _read_as(equation: tuple[sympy.Expr, sympy.Expr], quantity: Quantity, taken: sympy.Expr) -> Sides:
    sides = sides_of_equation(*equation)
    return lambda values: sides(values | {quantity.name: value_or_limit(taken, values)})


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
            yield Slip(Hint(Kind.LAW, words), dict(group), f'the slip with the hint "{words.said_in("en")}"')


def _changed(
    kind: Kind, equation: tuple[sympy.Expr, sympy.Expr], balances: Balances
) -> Iterator[tuple[Hint, Sides, str]]:
    """Each slip of a kind in one equation, with its name."""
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
            yield hint, rewritten({KELVIN_SHIFT: sympy.S.Zero}), "taking °C for kelvins"
        case Kind.DEGREES if calls := {call for side in equation for call in side.atoms(*_OF_ANGLES)}:
            for factor in (180 / sympy.pi, sympy.pi / 180):
                changes = {call: call.func(call.args[0] * factor) for call in calls}
                yield hint, rewritten(changes), "mixing up degrees and radians"
        case Kind.PREFIX:
            for each in (each for each in inputs if each.unit.factor != 1 and not each.unit.is_degree):
                yield Hint(kind, used=each), scaled(each, 1 / each.unit.factor), f"not converting {each} to SI"
        case Kind.RADIUS:
            for each, factor in itertools.product(filter(is_round_size, quantities), (0.5, 2)):
                yield hint, scaled(each, factor), f"mixing up radius and diameter in {each}"
        case Kind.SIGN | Kind.TERM:
            sums = sorted({each for side in equation for each in side.atoms(sympy.Add)}, key=sympy.default_sort_key)
            terms = [(each, term) for each in sums for term in _terms(each)]
            times, verb = (2, "changing the sign of") if kind is Kind.SIGN else (1, "leaving out")
            for each, term in terms[:_MOST_TERMS]:
                yield hint, rewritten({each: each - times * term}), f"{verb} {term}"
        case Kind.SWAP:
            every = [
                each
                for each in in_order(balances.derivation.problem.quantities.values())
                if isinstance(numbers.get(each.name), float)
            ]
            for meant, used in itertools.product(quantities, every):
                if are_confusable(meant, used) and used.spelling("en").base == meant.spelling("en").base:
                    swapped = read_as(meant, itemgetter(used.name))
                    yield Hint(kind, used=used, meant=meant), swapped, f"taking {used} for {meant}"
        case Kind.TWO | Kind.PI:
            factor = 2 if kind is Kind.TWO else math.pi
            name = f"a wrong factor of {kind.name.lower()}"
            if (
                not any(each.is_temperature for each in quantities[:1] if each == equation[0])
                and equation[0] != sympy.S.Zero
            ):
                yield from ((hint, right_scaled(each), name) for each in (factor, 1 / factor))
            for term in (term for term in equation[1].args if equation[1].is_Add and kind is Kind.TWO):
                if abs(term.as_coeff_Mul()[0]) in (2, sympy.S.Half):
                    yield hint, rewritten({term: term / abs(term.as_coeff_Mul()[0])}), name
