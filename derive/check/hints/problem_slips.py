"""The typical slips, as changes to a problem's equations. Marking, the exports and the checker all take them from here.

`edits.py` goes the other way: it undoes a slip in a student's own expression, which is no sympy equation.
"""

import itertools
import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum, auto
from functools import cached_property, lru_cache

import sympy

from derive.check.judge.confirm.balances import Balances, balances_of
from derive.model.languages.language import default_language
from derive.model.problem import Problem
from derive.model.quantities import KELVIN_SHIFT, Quantity, quantities_in, variables_in
from derive.model.subjects import is_round_size
from derive.model.tables.look_ups import LookUp
from derive.model.words import NO_WORDS, Words
from derive.sheet.arithmetic.customary_units import counts_in_fahrenheit
from derive.sheet.document import Maths, Prose
from derive.sheet.wording import Wording
from derive.solver.numeric.evaluation import value_or_limit
from derive.solver.steps import Derivation, Values

_OF_ANGLES = (sympy.sin, sympy.cos, sympy.tan)
_MOST_TERMS = 12
_HALF_OR_TWICE = (0.5, 2.0)
_ICE_POINT = sympy.Rational(160, 9)
"""How far 0 °C is above 0 °F, in kelvins."""


class Kind(IntEnum):
    """The kinds of slip, the likeliest first."""

    KELVIN = auto()
    LAW = auto()
    DEGREES = auto()
    SINE = auto()
    RADIUS = auto()
    TERM = auto()
    POWER = auto()
    PREFIX = auto()
    TWO = auto()
    SIGN = auto()


@dataclass(frozen=True)
class Mistaken:
    """An equation as a student has it. `taken` has what the student puts in for some of its quantities."""

    left: sympy.Expr
    right: sympy.Expr
    taken: tuple[tuple[Quantity, sympy.Expr], ...] = ()

    def __call__(self, values: Values) -> tuple[float, float]:
        values = values | {quantity.name: value_or_limit(taken, values) for quantity, taken in self.taken}
        return value_or_limit(self.left, values), value_or_limit(self.right, values)

    @cached_property
    def names(self) -> list[str]:
        return [each.name for each in variables_in(self.left, self.right, *(taken for _, taken in self.taken))]

    def gives(self, unknown: Quantity) -> bool:
        """Whether its right side is the unknown's value."""
        is_misread = any(unknown == quantity or taken.has(unknown) for quantity, taken in self.taken)
        return self.left == unknown and not is_misread and not self.right.has(unknown)


@dataclass(frozen=True)
class Hint:
    """What a student is told. It gives nothing away."""

    kind: Kind
    words: Words = NO_WORDS
    used: Quantity | None = None
    name: Words = NO_WORDS
    """What a law calls its slip, for the marker."""

    def key(self, problem: Problem) -> str:
        """The last part of its phrases' keys."""
        return "rankine" if self.kind is Kind.KELVIN and _is_set_in_fahrenheit(problem) else self.kind.name.lower()

    def said(self, wording: Wording) -> Prose:
        if self.kind is Kind.LAW:
            return wording.prose(self.words, None)
        if self.used is not None:
            return wording.voice.say("check.slip.prefix_of", meant=Maths(wording.formulas.symbol(self.used)))
        return wording.voice.say(f"check.slip.{self.key(wording.problem)}")


@dataclass(frozen=True, eq=False)
class Slip:
    hint: Hint
    equations: Mapping[int, Mistaken]
    """The mistaken equations, by their indices in `Balances.equations`."""
    name: str
    """What the teacher is told, in the problem file's names: "leaving out 2*delta"."""
    about: sympy.Expr | None = None
    """The size that is misread, or the term that is lost."""
    factor: float = 1
    """The factor by which that size is misread."""
    misread: Mapping[str, float] = field(default_factory=dict)
    """A given that is misread wherever it is used, with the factor. Such a slip changes no equation."""


@lru_cache(maxsize=500)
def slips_of(derivation: Derivation, kind: Kind) -> list[Slip]:
    balances = balances_of(derivation)
    if kind is Kind.LAW:
        return _on_the_papers_scale(_of_laws(balances), balances)
    found = [slip for row in range(len(balances.equations)) for slip in _in_one_equation(kind, row, balances)]
    found = _on_the_papers_scale(found, balances)
    if kind is Kind.KELVIN and len(found) > 1:
        everywhere = {row: sides for slip in found for row, sides in slip.equations.items()}
        found.insert(0, Slip(Hint(kind), everywhere, found[0].name))
    return found


@lru_cache(maxsize=500)
def omissions_of(derivation: Derivation) -> list[Slip]:
    """The ways to leave out a layer or a resistance other than by dropping one term of one sum."""
    balances = balances_of(derivation)
    found = [*_sides_left_out(balances), *_left_out_everywhere(balances), *_left_out_in_one_use(balances)]
    return _on_the_papers_scale(found, balances)


@lru_cache(maxsize=500)
def misreadings_of(derivation: Derivation) -> list[Slip]:
    """The slips in which a given is taken wrongly from the paper, and so is wrong in every equation."""
    problem, slips = derivation.problem, []
    for each in (problem[name] for name in problem.givens):
        for kind in (Kind.RADIUS, Kind.PREFIX):
            slips += [
                Slip(hint, {}, name, each, factor, {each.name: factor}) for hint, factor, name in _misread(kind, each)
            ]
    return slips


def _is_set_in_fahrenheit(problem: Problem) -> bool:
    return counts_in_fahrenheit(problem[name] for name in problem.givens)


def _on_the_papers_scale(slips: Iterable[Slip], balances: Balances) -> list[Slip]:
    """The slips as they come out in °F, if the paper is in °F. A lost temperature is then taken as 0 °F, not 0 °C."""
    if not _is_set_in_fahrenheit(balances.derivation.problem):
        return list(slips)
    rows = {row for row, sides in enumerate(balances.equations) if _holds_in_fahrenheit(sides, balances)}
    return [
        replace(slip, equations={row: _in_fahrenheit(e) if row in rows else e for row, e in slip.equations.items()})
        for slip in slips
    ]


def _holds_in_fahrenheit(sides: tuple[sympy.Expr, sympy.Expr], balances: Balances) -> bool:
    """Whether the equation is as true with its temperatures counted from 0 °F. One that reads a table is not."""
    if any(side.has(LookUp) for side in sides):
        return False
    true, values = Mistaken(*sides), balances.derivation.samples[0]
    (left, right), (moved_left, moved_right) = true(values), _in_fahrenheit(true)(values)
    return math.isclose(left - right, moved_left - moved_right, abs_tol=1e-9 * (abs(left) + abs(moved_left)))


def _in_fahrenheit(equation: Mistaken) -> Mistaken:
    def moved(expression: sympy.Expr) -> sympy.Expr:
        shifts = {each: each + _ICE_POINT for each in quantities_in(expression) if each.in_celsius}
        return expression.xreplace(shifts | {KELVIN_SHIFT: KELVIN_SHIFT - _ICE_POINT})

    left, right = moved(equation.left), moved(equation.right)
    if left == equation.left + _ICE_POINT:  # so that the equation still gives its left side outright
        left, right = equation.left, right - _ICE_POINT
    taken = ((each, moved(value) - _ICE_POINT * int(each.in_celsius)) for each, value in equation.taken)
    return Mistaken(left, right, tuple(taken))


def _misread(kind: Kind, size: Quantity) -> Iterator[tuple[Hint, float, str]]:
    if kind is Kind.RADIUS and is_round_size(size):
        yield from ((Hint(kind), factor, f"mixing up radius and diameter in {size}") for factor in _HALF_OR_TWICE)
    elif kind is Kind.PREFIX and size.unit.factor != 1 and not size.unit.is_degree and not size.unit.offset:
        yield Hint(kind, used=size), 1 / size.unit.factor, f"not converting {size} to SI"


def _lost(term: sympy.Expr, equations: Mapping[int, Mistaken], name: str = "") -> Slip:
    return Slip(Hint(Kind.TERM), equations, name or f"leaving out {term}", term)


def _sides_left_out(balances: Balances) -> Iterator[Slip]:
    """The slips that drop a whole side opposite a sum. In a − b = P·R the product is a term too."""
    for row, equation in enumerate(balances.equations):
        for kept, lost in (equation, equation[::-1]):
            if _terms(kept) and not lost.is_Add and lost != 0 and lost not in balances.found_by(row):
                yield _lost(lost, {row: Mistaken(kept, sympy.S.Zero)})


def _left_out_everywhere(balances: Balances) -> Iterator[Slip]:
    """The slips that take a factor of a sum's term, such as a thickness, as zero in all the equations that use it."""
    sums = {each for equation in balances.equations for side in equation for each in side.atoms(sympy.Add)}
    factors = {factor for each in sums for term in _terms(each) for factor in sympy.Mul.make_args(term)}
    for quantity in variables_in(*(each for each in factors if isinstance(each, Quantity))):
        if not quantity.is_temperature and len(rows := balances.rows_using(quantity)) > 1:
            taken = ((quantity, sympy.S.Zero),)
            yield _lost(quantity, {row: Mistaken(*balances.equations[row], taken) for row in rows})


def _left_out_in_one_use(balances: Balances) -> Iterator[Slip]:
    """The slips that drop a term from one use of a sum: with D = d + 2δ, one equation has d for D."""
    for own, (total, parts) in enumerate(balances.equations):
        if total in balances.found_by(own) and not total.is_temperature and len(rows := balances.rows_using(total)) > 1:
            for row, term in itertools.product(rows, _terms(parts)):
                left, right = balances.equations[row]
                changes = {row: Mistaken(left, right, ((total, parts - term),))}
                yield _lost(term, changes, f"taking {parts - term} for {total}")


def _terms(expression: sympy.Expr) -> tuple[sympy.Expr, ...]:
    """The terms of a sum. There are none if it is no sum, or only converts a temperature to kelvins."""
    return expression.args if expression.is_Add and KELVIN_SHIFT not in expression.args else ()


def _of_laws(balances: Balances) -> Iterator[Slip]:
    """The slips that laws declare. Each is made in all the equations that have it, in two neighbours, or in one."""
    by_hint: dict[Hint, list[tuple[int, Mistaken]]] = {}
    for equation in balances.derivation.problem.equations:
        if (equation.left, equation.right) in balances.equations:
            row = balances.equations.index((equation.left, equation.right))
            for slip in equation.slips:
                by_hint.setdefault(Hint(Kind.LAW, slip.hint, name=slip.name), []).append(
                    (row, Mistaken(equation.left, slip.expression))
                )
    for hint, changes in by_hint.items():
        pairs = [pair for pair in itertools.pairwise(changes) if pair[1][0] == pair[0][0] + 1]
        for group in dict.fromkeys([tuple(changes), *pairs, *((change,) for change in changes)]):
            yield Slip(hint, dict(group), f'the slip with the hint "{hint.words.said_in(default_language())}"')


def _parts(equation: tuple[sympy.Expr, sympy.Expr], *types: type) -> list[sympy.Expr]:
    return sorted({each for side in equation for each in side.atoms(*types)}, key=sympy.default_sort_key)


def _in_one_equation(kind: Kind, row: int, balances: Balances) -> Iterator[Slip]:
    equation, hint = balances.equations[row], Hint(kind)

    def rewritten(changes: dict[sympy.Basic, sympy.Basic]) -> dict[int, Mistaken]:
        return {row: Mistaken(equation[0].xreplace(changes), equation[1].xreplace(changes))}

    match kind:
        case Kind.KELVIN if any(power.base.has(KELVIN_SHIFT) for side in equation for power in side.atoms(sympy.Pow)):
            yield Slip(hint, rewritten({KELVIN_SHIFT: sympy.S.Zero}), "taking °C for kelvins")
        case Kind.DEGREES if calls := {call for side in equation for call in side.atoms(*_OF_ANGLES)}:
            for factor in (180 / sympy.pi, sympy.pi / 180):
                changes = {call: call.func(call.args[0] * factor) for call in calls}
                yield Slip(hint, rewritten(changes), "mixing up degrees and radians")
        case Kind.SINE:
            for call in _parts(equation, sympy.sin, sympy.cos):
                other = sympy.cos if isinstance(call, sympy.sin) else sympy.sin
                yield Slip(hint, rewritten({call: other(*call.args)}), f"mixing up sine and cosine in {call}")
        case Kind.POWER:
            for power in _parts(equation, sympy.Pow):
                if power.exp in (2, -2) and isinstance(power.base, Quantity):
                    changes = {power: power.base ** (power.exp / 2)}
                    yield Slip(hint, rewritten(changes), f"not squaring {power.base}", power.base)
        case Kind.TWO:
            for side in equation:
                if (factor := abs(side.as_coeff_Mul()[0])) in (2, sympy.S.Half):
                    yield Slip(hint, rewritten({side: side / factor}), f"leaving out the factor {factor}")
        case Kind.PREFIX | Kind.RADIUS:
            numbers = balances.derivation.samples[0]
            held = [each for each in quantities_in(*equation) if isinstance(numbers.get(each.name), float)]
            for each in (each for each in held if kind is Kind.RADIUS or each != equation[0] or len(held) == 1):
                for hint, times, name in _misread(kind, each):
                    taken = ((each, sympy.Mul(sympy.Float(times), each, evaluate=False)),)
                    yield Slip(hint, {row: Mistaken(*equation, taken)}, name, each, times)
        case Kind.SIGN | Kind.TERM:
            terms = [(each, term) for each in _parts(equation, sympy.Add) for term in _terms(each)]
            times, verb = (2, "changing the sign of") if kind is Kind.SIGN else (1, "leaving out")
            for each, term in terms[:_MOST_TERMS]:
                yield Slip(hint, rewritten({each: each - times * term}), f"{verb} {term}", term)
