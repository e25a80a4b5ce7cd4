"""Brings an equation down to a quadratic, or less, by the moves of a school textbook."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import sympy

from derive.model.quantities import Quantity
from derive.solver.algebra.isolate import whole_root
from derive.solver.algebra.structure import (
    is_cheap_to_expand,
    is_transcendental,
    masked,
    polynomial_coefficients,
    size,
    smallest,
)
from derive.solver.algebra.tidy import tidy
from derive.solver.steps import Lead, Sides, Substep

_LARGEST_EQUATION = 90
_LARGEST_TO_FACTOR = 45
_LARGEST_CLOSED_FORM = 19.5
_LARGEST_NUMBER = 32
_MOST_MOVES = 3


@dataclass(frozen=True)
class TwoRoots:
    """weight · (middle ± spread)"""

    weight: sympy.Expr
    middle: sympy.Expr
    spread: sympy.Expr

    def with_sign(self, sign: int) -> sympy.Expr:
        return self.weight * (self.middle + sign * self.spread)


@dataclass(frozen=True)
class Reduction:
    """After `moves`, the equation is linear or quadratic in a power of the unknown."""

    coefficients: tuple[sympy.Expr, ...]
    power: int = 1
    moves: tuple[Substep, ...] = ()
    drops_roots: bool = False

    @cached_property
    def plain_coefficients(self) -> tuple[sympy.Expr, ...]:
        """The coefficients cleared of fractions and of their common factor."""
        if sum(map(size, self.coefficients)) > _LARGEST_EQUATION:
            return self.coefficients
        letters = [sympy.Dummy() for _ in self.coefficients]
        whole, back = masked(
            sympy.Add(*(tidy(each) * letter for each, letter in zip(self.coefficients, letters, strict=True))),
            is_transcendental,
        )
        rest = sympy.factor_terms(sympy.together(whole)).as_independent(*letters, as_Add=False)[1]
        short = (tidy(rest.diff(letter).xreplace(back)) for letter in letters)
        return tuple(sympy.expand_mul(each) if each.is_Add else each for each in short)

    @cached_property
    def two_roots(self) -> TwoRoots | None:
        """The roots by the quadratic formula, if they are short enough to print in symbols."""
        if len(self.coefficients) != 3 or self.power != 1:
            return None
        a, b, c = self.plain_coefficients
        is_from_decimals = any(abs(each) > _LARGEST_NUMBER for each in sympy.Tuple(a, b, c).atoms(sympy.Integer))
        if is_from_decimals or size(a) + size(b) + size(c) > _LARGEST_CLOSED_FORM:
            return None
        outside, inside = _squares_taken_out(b**2 - 4 * a * c)
        root = sympy.Dummy()
        weight, bracket = sympy.factor_terms((outside * root - b) / (2 * a)).as_independent(root, as_Add=False)
        if weight.could_extract_minus_sign():
            weight, bracket = -weight, -bracket
        spread = bracket.diff(root)
        spread = -spread if spread.could_extract_minus_sign() else spread
        roots = TwoRoots(weight, bracket.xreplace({root: 0}), spread * sympy.sqrt(inside))
        return roots if inside != 1 and size(roots.with_sign(1)) <= _LARGEST_CLOSED_FORM else None

    @cached_property
    def closed_forms(self) -> tuple[sympy.Expr, ...]:
        """A formula for each root, where there are short ones."""
        if len(self.coefficients) == 3:
            return tuple(self.two_roots.with_sign(sign) for sign in (1, -1)) if self.two_roots else ()
        a, b = self.plain_coefficients
        root = tidy(-b / a) if self.power == 1 else whole_root(-b / a, sympy.Integer(self.power))
        return (root, -root) if self.power % 2 == 0 else (root,)


@lru_cache(maxsize=1000)
def reductions(left: sympy.Expr, right: sympy.Expr, unknown: Quantity) -> tuple[Reduction, ...]:
    """The ways to reduce the equation, the neatest first. Only a variant's numbers tell which has the physical root."""
    if size(left) + size(right) > _LARGEST_EQUATION:
        return ()
    return tuple(_reductions((left, right), unknown, _MOST_MOVES))


def _reductions(sides: Sides, unknown: Quantity, moves_left: int) -> Iterator[Reduction]:
    def after(move: Substep, drops_roots: bool) -> Iterator[Reduction]:
        for each in _reductions(move.sides, unknown, moves_left - 1) if moves_left else ():
            yield replace(each, moves=(move, *each.moves), drops_roots=each.drops_roots or drops_roots)

    coefficients = polynomial_coefficients(sides[0] - sides[1], unknown)
    if coefficients is None:
        if squared := _squared(sides, unknown):
            yield from after(squared, drops_roots=False)
        return
    for move in _roots_taken(sides, unknown):
        yield from after(move, drops_roots=True)
    whole = _in_a_power(coefficients)
    if whole is None or len(coefficients) == 3:
        yield from _factored(coefficients, unknown)
    if whole:
        yield whole


def _in_a_power(coefficients: Sequence[sympy.Expr]) -> Reduction | None:
    power = math.gcd(*(degree for degree, each in enumerate(reversed(coefficients)) if each != 0))
    if not power or len(coefficients) > 2 * power + 1 or (coefficients[-1] == 0 and len(coefficients) != 3):
        return None
    return Reduction(tuple(coefficients[::power]), power)


def _squared(sides: Sides, unknown: Quantity) -> Substep | None:
    """The move that squares both sides, with a square root first left alone on one. None if there is no such root."""

    def has_root(term: sympy.Expr) -> bool:
        powers = (each for each in sympy.Mul.make_args(term) if each.is_Pow and each.has(unknown))
        return any(each.exp.is_Rational and each.exp.q == 2 for each in powers)

    if any(map(has_root, sides)) and 0 not in sides:
        return Substep(Lead("squared"), (sides[0] ** 2, sides[1] ** 2))
    difference = sides[0] - sides[1]
    term = next(filter(has_root, sympy.Add.make_args(difference)), None)
    if term is None or term == difference:
        return None
    return Substep(Lead("alone_and_squared"), (term**2, (term - difference) ** 2))


def _roots_taken(sides: Sides, unknown: Quantity) -> Iterator[Substep]:
    """The moves that take a root of both sides, if the unknown stands only in one power. An even root gives two."""
    side, other = sides if sides[0].has(unknown) else sides[::-1]
    added, side = side.as_independent(unknown, as_Add=True)
    if other.has(unknown) or other == added or side.is_Add:
        return
    free, holding = side.as_independent(unknown, as_Add=False)
    if _shared_power(holding) == 1 and holding.is_rational_function():
        number, holding = sympy.factor(holding).as_independent(unknown, as_Add=False)
        free *= number
    if (degree := _shared_power(holding)) > 1 and holding.has(sympy.Add):
        root = sympy.Mul(*(base ** (sympy.S(power) / degree) for base, power in holding.as_powers_dict().items()))
        value = whole_root(sympy.factor_terms((other - added) / free), sympy.Integer(degree))
        if degree % 2:
            yield Substep(Lead("root_taken"), (root, value))
        else:
            yield from (Substep(Lead("even_root_taken"), (sign * root, value)) for sign in (1, -1))


def _shared_power(product: sympy.Expr) -> int:
    return math.gcd(*(int(power) if sympy.S(power).is_Integer else 1 for power in product.as_powers_dict().values()))


def _factored(coefficients: Sequence[sympy.Expr], unknown: Quantity) -> Iterator[Reduction]:
    """A reduction for each factor of the polynomial that is linear or quadratic in a power of the unknown."""
    whole = sympy.Add(*(each * unknown**degree for degree, each in enumerate(reversed(coefficients))))
    plain, back = masked(whole, is_transcendental)
    if sum(map(size, coefficients)) > _LARGEST_TO_FACTOR or not is_cheap_to_expand(plain):
        return
    product = sympy.factor(plain).as_independent(unknown, as_Add=False)[1].xreplace(back)
    factors = [each.as_base_exp()[0] for each in sympy.Mul.make_args(product)]
    for factor in factors if len(factors) > 1 else ():
        if factor != unknown and (kept := _in_a_power(polynomial_coefficients(factor, unknown) or [])):
            others = tuple(each for each in factors if each != factor)
            phrase = "unknown_divided_out" if others == (unknown,) else "factor_kept"
            moves = (
                Substep(Lead("factored"), (product, sympy.S.Zero)),
                Substep(Lead(phrase, symbol=unknown), (factor, sympy.S.Zero)),
            )
            is_quadratic = len(coefficients) == 3  # the factored form shows both roots, so neither is dropped
            yield replace(kept, moves=moves[: 2 - is_quadratic], drops_roots=not is_quadratic)


def _squares_taken_out(discriminant: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
    """(a, b) with √discriminant = a√b. The sign of a does not matter, since it follows ±."""
    plain, back = masked(discriminant, is_transcendental)
    outside = inside = sympy.S.One
    number, factors = sympy.factor_list(sympy.expand(plain)) if plain.is_polynomial() else (inside, [(plain, 1)])
    whole, rest = sympy.sqrt(abs(number)).as_coeff_Mul()
    for base, power in factors:
        outside, inside = outside * base ** (power // 2), inside * base ** (power % 2)
    inside *= sympy.sign(number) * rest**2
    terms = sympy.Add.make_args(sympy.expand(inside))
    parted = (
        sum(_as_a_square(sympy.Add(*(term for term in terms if term.has(symbol) == side))) for side in (True, False))
        for symbol in sorted(inside.free_symbols, key=sympy.default_sort_key)
    )
    return (whole * outside).xreplace(back), smallest([sympy.Add(*terms), *parted]).xreplace(back)


def _as_a_square(terms: sympy.Expr) -> sympy.Expr:
    factored = sympy.factor(terms)
    return factored if factored.as_coeff_Mul()[1].is_Pow else terms
