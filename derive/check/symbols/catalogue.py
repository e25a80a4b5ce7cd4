"""Every value that the solution knows: its quantities, the parts of its equations, and values derived from them."""

import bisect
import cmath
import itertools
import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import lru_cache

import sympy

from derive.check.symbols.dimensions import LENGTH, PURE, TEMPERATURE, Powers, powers_of, product
from derive.check.symbols.reference import Reference, Scale, scale_of, shift_between
from derive.errors import DeriveError
from derive.model.dimensions import dimension_of
from derive.model.functions import Applied, Differential, Function, FunctionValue, Highest, Peak
from derive.model.phasors import Phasor
from derive.model.quantities import Constant, Coordinate, IntegrationConstant, Quantity, quantities_in
from derive.model.subjects import is_round_size
from derive.solver.numeric.evaluation import compiled
from derive.solver.steps import Derivation

_MOST_PARTS, _MOST_IN_A_GROUP, _MOST_PAIRED = 900, 5, 45
_COSTLY = (sympy.Integral, sympy.Limit, sympy.Sum, sympy.Derivative, Peak, Highest, Differential)


class Rank(IntEnum):
    """How much it proves that a student's value matches a known one."""

    NONE = 0
    COMBINATION = 1
    """A product or a sum of two quantities. There are so many that a match confirms nothing."""
    PART = 2
    QUANTITY = 3


class Extent(IntEnum):
    """How much of a sum or a product a part covers. A forgotten term or factor also leaves a part that is not whole."""

    SOME_TERMS = 0
    SOME_FACTORS = 1
    WHOLE = 2


@dataclass(frozen=True)
class Known:
    """A value that the solution has, and what it is."""

    value: float
    dimension: Powers | None
    rank: Rank
    quantity: Quantity | None = None
    """The quantity that the value is, or is derived from."""
    relation: str = "itself"
    """How the value relates to `quantity`, as a phrase under `check.taken_for`."""
    scale: Scale | None = None
    other: Quantity | None = None
    expression: sympy.Expr | None = None
    extent: Extent = Extent.WHOLE

    @property
    def is_mere_part(self) -> bool:
        """Whether it is only some factors or terms of an equation, with no name of its own."""
        return self.relation in ("part", "times", "per")


class Catalogue:
    def __init__(self, reference: Reference) -> None:
        quantities = list(_quantities(reference))
        parts = list(_parts(reference))
        found = [*quantities, *parts, *_relatives(quantities, parts, reference), *_combinations(quantities)]
        found += _for_a_length(parts, quantities, reference)
        found += [_on_other_scale(each) for each in found if each.scale]
        self._entries = sorted((each for each in found if math.isfinite(each.value)), key=lambda each: abs(each.value))
        self._sizes = [abs(each.value) for each in self._entries]

    def like(self, dimension: Powers) -> list[Known]:
        """The entries of this dimension whose rank is high enough for a match to confirm a value."""
        return [each for each in self._entries if each.dimension == dimension and each.rank >= Rank.PART]

    def near(self, value: float, margin: float) -> list[Known]:
        """The entries whose magnitude is within the margin of the value's."""
        start = bisect.bisect_left(self._sizes, abs(value) - margin)
        return self._entries[start : bisect.bisect_right(self._sizes, abs(value) + margin, start)]


def _on_other_scale(known: Known) -> Known:
    other = Scale.KELVIN if known.scale is Scale.CELSIUS else Scale.CELSIUS
    return replace(known, value=known.value + shift_between(known.scale, other), scale=other, expression=None)


def _quantities(reference: Reference) -> Iterator[Known]:
    for quantity, value in reference.numbers.items():
        rank = Rank.PART if isinstance(quantity, IntegrationConstant) else Rank.QUANTITY
        yield Known(value, powers_of(quantity.unit.dimension), rank, quantity, scale=scale_of(quantity))


def _parts(reference: Reference) -> Iterator[Known]:
    for part in _expressions_of(reference.solution.derivation):
        with suppress(DeriveError, KeyError, TypeError, ArithmeticError):
            value = compiled(part.expression)(reference.values)
            yield from _components(part, value) if isinstance(value, complex) else [replace(part, value=float(value))]
    for phasor in (each for each in reference.glossary.quantities.values() if isinstance(each, Phasor)):
        whole = Known(math.nan, powers_of(phasor.unit.dimension), Rank.PART, phasor, "part")
        yield from _components(whole, complex(reference.values.get(phasor.name, math.nan)))
    for step, choice in reference.solution.choices.items():
        quantity, roots = step.targets[0], (each.value for each in choice.rejected)
        yield from (
            Known(root, powers_of(quantity.unit.dimension), Rank.PART, quantity, "other_root") for root in roots
        )
    for function in reference.functions:
        start, end = reference.span(function)
        for point in (start, end) if function.coordinate.whole else (start, end, (start + end) / 2):
            value, dimension = float(reference.values[function.name](point, 0)), powers_of(function.unit.dimension)
            yield Known(value, dimension, Rank.PART, function, "at_a_point", scale_of(function))


def _components(part: Known, value: complex) -> Iterator[Known]:
    """The modulus, the real and imaginary parts and the angle of a complex value, as entries of their own."""
    part = replace(part, expression=None)
    yield from (replace(part, value=float(each)) for each in (abs(value), value.real, value.imag))
    yield replace(part, value=cmath.phase(value), dimension=PURE)


@lru_cache(maxsize=500)
def _expressions_of(derivation: Derivation) -> list[Known]:
    """The subexpressions of the equations, with no values yet. Each has the unknown that its equation is about."""
    found: dict[sympy.Expr, tuple[Rank, Extent, Quantity | None]] = {}
    problem = derivation.problem
    sources = [((each.left, each.right), ()) for each in problem.equations]
    for sides, targets in (*sources, *((step.sides, step.targets) for step in derivation.steps)):
        unknowns = [each for each in quantities_in(*sides) if each in problem.unknowns or isinstance(each, Function)]
        owner = sides[0] if sides and sides[0] in unknowns else next(iter((*targets, *unknowns[::-1])), None)
        for part, rank, extent in itertools.chain.from_iterable(map(_parts_of, sides)):
            is_better = (rank, extent) > found.get(part, (Rank.NONE, extent))[:2]
            if len(found) < _MOST_PARTS and not part.is_Atom and is_better:
                found[part] = rank, extent, owner
    return [
        Known(math.nan, _dimension(part), rank, owner, "part", expression=part, extent=extent)
        for part, (rank, extent, owner) in found.items()
        if _has_a_value(part)
    ]


def _has_a_value(part: sympy.Expr) -> bool:
    symbols = part.free_symbols
    is_costly = part.has(*_COSTLY) or any(each.args[0].body.has(*_COSTLY) for each in part.atoms(Applied))
    return bool(symbols) and not any(isinstance(each, Coordinate) for each in symbols) and not is_costly


def _parts_of(expression: sympy.Basic) -> Iterator[tuple[sympy.Expr, Rank, Extent]]:
    if not isinstance(expression, sympy.Expr) or expression.is_Atom:
        return
    yield expression, Rank.PART, Extent.WHOLE
    if isinstance(expression, FunctionValue):
        return
    if expression.is_Add or expression.is_Mul:
        arguments = expression.args
        sizes = range(2, len(arguments)) if len(arguments) <= _MOST_IN_A_GROUP else (2, len(arguments) - 1)
        groups = (group for size in sizes for group in itertools.combinations(arguments, size))
        for group in itertools.islice(groups, 40):
            is_whole = (
                expression.is_Add or not expression.as_coeff_Mul()[0].is_Rational or _drops_a_symbol(expression, group)
            )
            extent = Extent.SOME_TERMS if expression.is_Add else Extent.SOME_FACTORS
            yield expression.func(*group), Rank.PART if is_whole else Rank.COMBINATION, extent
        if expression.is_Mul:
            yield from ((each, Rank.PART, Extent.SOME_FACTORS) for each in sympy.fraction(expression))
            yield (
                expression.as_independent(*expression.atoms(Coordinate), as_Add=False)[0],
                Rank.PART,
                Extent.SOME_FACTORS,
            )
            yield from ((each, Rank.PART, Extent.SOME_FACTORS) for each in _multiplied_out(expression))
    for argument in expression.args[isinstance(expression, Applied) :]:
        yield from _parts_of(argument)


def _multiplied_out(expression: sympy.Expr) -> Iterator[sympy.Expr]:
    """The terms of a product with a bracket: c·A·(x − y) gives c·A·x and c·A·y, and for a constant c also c·x, c·y."""
    constants = sympy.Mul(*(each for each in expression.args if isinstance(each, Constant)))
    for bracket in (each for each in expression.args if each.is_Add and len(each.args) == 2):
        for factor in dict.fromkeys([expression / bracket, constants]):
            yield from (factor * term for term in bracket.args if not term.is_Atom and factor != 1)


def _drops_a_symbol(whole: sympy.Expr, group: tuple[sympy.Expr, ...]) -> bool:
    """Whether the group leaves out a factor with a symbol in it, and not just the product's 2 or π."""
    return any(each.free_symbols for each in whole.args if each not in group)


@lru_cache(maxsize=50_000)
def _dimension(expression: sympy.Expr) -> Powers | None:
    if expression.is_Add:
        return _dimension(max(expression.args, key=lambda term: bool(term.free_symbols)))
    if expression.is_Mul:
        total: Powers | None = PURE
        for factor in expression.args:
            total = product(total, _dimension(factor))
        return total
    if expression.is_Pow and expression.exp.is_Rational:
        return product(PURE, _dimension(expression.base), float(expression.exp))
    try:
        return powers_of(dimension_of(expression))
    except DeriveError:
        return None


def _relatives(quantities: list[Known], parts: list[Known], reference: Reference) -> Iterator[Known]:
    """Values derived from the solution's: reciprocals, radii and diameters, circles, and values per metre or area."""
    plain = [each for each in quantities if each.value and not each.scale and not isinstance(each.quantity, Constant)]
    sizes = [each for each in plain if each.dimension in (LENGTH, product(LENGTH, LENGTH))]
    for known in (*plain, *(each for each in parts if each.value and each.relation == "part")):
        relation = "reciprocal" if known.relation == "itself" else "part"
        inverse = Known(1 / known.value, product(PURE, known.dimension, -1), min(known.rank, Rank.PART))
        yield replace(inverse, quantity=known.quantity, relation=relation, extent=known.extent)
    for known in plain:
        quantity, value = known.quantity, known.value
        assert quantity is not None
        if is_round_size(quantity):
            is_radius = quantity.spelling().base in "rR"
            radius = value if is_radius else value / 2
            yield Known(
                2 * value if is_radius else radius, LENGTH, Rank.PART, quantity, "diameter" if is_radius else "radius"
            )
            yield Known(2 * math.pi * radius, LENGTH, Rank.PART, quantity, "circumference")
            yield Known(math.pi * radius**2, product(LENGTH, LENGTH), Rank.PART, quantity, "circle")
            lengths = (each for each in sizes if each.dimension == LENGTH)
            for length in (each for each in lengths if each.quantity is None or not is_round_size(each.quantity)):
                yield Known(
                    2 * math.pi * radius * length.value, product(LENGTH, LENGTH), Rank.PART, quantity, "cylinder"
                )
        if known.dimension and any((known.dimension[0], *known.dimension[2:])) and not reference.is_given(quantity):
            for size, power in itertools.product(sizes, (1, -1)):
                dimension = product(known.dimension, size.dimension, power)
                rank = Rank.PART if _is_usual(dimension, quantities, parts) else Rank.COMBINATION
                relation = "times" if power > 0 else "per"
                yield Known(value * size.value**power, dimension, rank, quantity, relation, None, size.quantity)


def _for_a_length(parts: list[Known], quantities: list[Known], reference: Reference) -> Iterator[Known]:
    """The parts multiplied and divided by the longest given length.

    Where the solution works per metre, the student may take the whole length, or the other way round.
    """
    givens = (each for each in quantities if each.quantity in reference.givens and each.dimension == LENGTH)
    lengths = [each.value for each in givens if each.quantity is not None and not is_round_size(each.quantity)]
    length = max(lengths, default=0.0)
    for part, power in itertools.product(parts if length > 0 and length != 1 else (), (1, -1)):
        if part.relation == "part" and part.extent is Extent.WHOLE:
            yield Known(part.value * length**power, product(part.dimension, LENGTH, power), Rank.COMBINATION)


def _is_usual(dimension: Powers | None, *groups: list[Known]) -> bool:
    """Whether the solution has anything of this dimension, or of its reciprocal."""
    inverse = product(PURE, dimension, -1)
    return any(each.dimension in (dimension, inverse) for group in groups for each in group)


def _combinations(quantities: list[Known]) -> Iterator[Known]:
    chosen = [each for each in quantities if each.value][-_MOST_PAIRED:]
    for first, second in itertools.combinations(chosen, 2):
        a, b = first.value, second.value + shift_between(second.scale, first.scale)
        if first.scale and second.scale:
            yield Known(a - b, TEMPERATURE, Rank.COMBINATION, first.quantity, "difference", None, second.quantity)
            yield Known((a + b) / 2, TEMPERATURE, Rank.COMBINATION, scale=first.scale)
        elif not first.scale and not second.scale:
            if first.dimension == second.dimension:
                yield from (Known(each, first.dimension, Rank.COMBINATION) for each in (a + b, a - b))
            yield Known(a * b, product(first.dimension, second.dimension), Rank.COMBINATION)
            yield Known(1 / a / b, product(PURE, product(first.dimension, second.dimension), -1), Rank.COMBINATION)
            yield Known(a / b, product(first.dimension, second.dimension, -1), Rank.COMBINATION)
            yield Known(b / a, product(second.dimension, first.dimension, -1), Rank.COMBINATION)
