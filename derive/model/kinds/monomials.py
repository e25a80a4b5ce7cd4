"""Reduces a term to a number, a power of π and powers of quantities.

The rules for rotation and for levels look at the ratio of two terms in this form, to see a 2π, a 60 or a 100.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import sympy

from derive.model.kinds.comparisons import Sides, terms_of
from derive.model.quantities import Quantity
from derive.model.tables.look_ups import LookUp

_TYPED_PI = 1e-3


@dataclass(frozen=True)
class Monomial:
    number: sympy.Expr = sympy.S.One
    pi: sympy.Expr = sympy.S.Zero
    """The power of π, which may have been typed as 3.14 or 6.28."""
    powers: dict[Quantity, sympy.Expr] = field(default_factory=dict)

    def __mul__(self, other: "Monomial") -> "Monomial":
        powers = {each: self.powers.get(each, 0) + other.powers.get(each, 0) for each in self.powers | other.powers}
        return Monomial(self.number * other.number, self.pi + other.pi, {q: n for q, n in powers.items() if n})

    def __pow__(self, exponent: sympy.Expr | int) -> "Monomial":
        return Monomial(self.number**exponent, self.pi * exponent, {q: n * exponent for q, n in self.powers.items()})

    def count(self, weight: Callable[[Quantity], float]) -> float:
        return sum(weight(quantity) * float(power) for quantity, power in self.powers.items())


def monomial_of(term: sympy.Expr) -> Monomial:
    """The term as a `Monomial`, without its sign. A sum counts as its first term, and a call such as sin(x) as 1."""
    match term:
        case Quantity():
            return Monomial(powers={term: sympy.S.One})
        case sympy.Rational():
            for multiple in (1, 2) if term.q > 1 else ():
                if math.isclose(abs(term), multiple * math.pi, rel_tol=_TYPED_PI):
                    return Monomial(sympy.Integer(multiple), sympy.S.One)
            return Monomial(abs(term) or sympy.S.One)
        case sympy.Mul():
            return math.prod(map(monomial_of, term.args), start=Monomial())
        case sympy.Pow() if term.exp.is_Rational:
            return monomial_of(term.base) ** term.exp
        case sympy.Add() | sympy.Abs() | sympy.Max() | sympy.Min() | LookUp():
            return monomial_of(term.args[0])
        case sympy.Integral():
            return monomial_of(term.function * sympy.Mul(*term.variables))
    if (function := getattr(term, "function", None)) is not None and isinstance(function, Quantity):
        return monomial_of(function / function.coordinate**term.order)
    return Monomial(pi=sympy.S.One) if term == sympy.pi else Monomial()


def ratios_in(sides: Sides) -> Iterator[tuple[sympy.Expr, sympy.Expr, Monomial]]:
    """For each term after the first: the first term, that term, and that term divided by the first."""
    terms = list(terms_of(sides))
    for term in terms[1:]:
        yield terms[0], term, monomial_of(term) * monomial_of(terms[0]) ** -1
