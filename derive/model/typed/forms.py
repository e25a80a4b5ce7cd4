"""The shape of a typed expression, and how each operator builds it. A form is only ever printed, never solved.

What a helper function leaves behind, such as a factor 1, a term 0 or a doubled minus, is dropped on the way.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeAlias

import sympy


@dataclass(frozen=True)
class Numeral:
    """A decimal that is not below zero. `exponent` is the power of ten that was typed apart, as in 5e5."""

    value: Decimal
    exponent: int | None = None


@dataclass(frozen=True)
class Terms:
    """A sum. Each term comes with its sign, 1 or -1. A negation is a sum of one term."""

    terms: tuple[tuple[int, "Form"], ...]


@dataclass(frozen=True)
class Factors:
    factors: tuple["Form", ...]


@dataclass(frozen=True)
class Ratio:
    top: "Form"
    bottom: "Form"


@dataclass(frozen=True)
class Raised:
    base: "Form"
    exponent: "Form"


@dataclass(frozen=True)
class Rooted:
    radicand: "Form"
    degree: int


Form: TypeAlias = Numeral | Terms | Factors | Ratio | Raised | Rooted | sympy.Basic
"""A sympy expression stands for what no operator made: a quantity, or a call of a function."""

ONE = Numeral(Decimal(1))


def added(left: Form, right: Form) -> Form:
    terms = [(sign, term) for sign, term in (*_terms(left), *_terms(right)) if not _is_numeral(term, 0)]
    return _sum(terms) if terms else left


def subtracted(left: Form, right: Form) -> Form:
    return added(left, negated(right))


def negated(form: Form) -> Form:
    sign, bare = unsigned(form)
    return _sum([(-sign, bare)])


def multiplied(left: Form, right: Form) -> Form:
    (left_sign, left), (right_sign, right) = unsigned(left), unsigned(right)
    match factors_of(right):
        case (Ratio(Numeral(value=1), Numeral() as parts), *rest) if rest and factors_of(left):
            right = divided(_product(rest), parts)  # α Δx/2, and no ½ in the middle of a product
    return _sum([(left_sign * right_sign, _product([*factors_of(left), *factors_of(right)]))])


def divided(left: Form, right: Form) -> Form:
    """The form of left / right. The bar goes under what was typed since the last fraction: f*L/D*v**2/2 has two."""
    (left_sign, left), (right_sign, right) = unsigned(left), unsigned(right)
    reciprocals = [each for each in factors_of(right) if isinstance(each, Ratio) and _is_numeral(each.top, 1)]
    above = [*(factor for each in reciprocals for factor in factors_of(each.bottom)), *factors_of(left)]
    below = [each for each in factors_of(right) if each not in reciprocals]
    start = max((index + 1 for index, each in enumerate(above) if isinstance(each, Ratio)), default=0)
    if not below:
        factors = above
    elif any(isinstance(each, Ratio) for each in below):
        factors = [Ratio(_product(above), _product(below))]
    elif above and isinstance(last := above[-1], Ratio):
        factors = [*above[:-1], Ratio(last.top, _product([*factors_of(last.bottom), *below]))]
    else:
        factors = [*above[:start], Ratio(_product(above[start:]), _product(below))]
    return _sum([(left_sign * right_sign, _product(factors))])


def raised(base: Form, exponent: Form) -> Form:
    return base if _is_numeral(exponent, 1) else Raised(base, exponent)


def is_unfinished(form: Form) -> bool:
    """Whether a product repeats a factor or holds a fraction that sympy made, and so should not print as typed.

    Nobody writes Δx Δy/Δy² by hand.
    """
    factors = list(_all_factors(unsigned(form)[1]))
    bases = [
        each.base if isinstance(each, Raised | sympy.Pow) else each
        for each in factors
        if not isinstance(each, Numeral) and not getattr(each, "is_number", False)
    ]
    has_bar = any(isinstance(each, sympy.Pow) and each.exp.is_negative and not each.is_number for each in factors)
    return has_bar or len(set(bases)) < len(bases)


def _all_factors(form: Form) -> Iterator[Form]:
    if isinstance(form, Factors | Ratio | sympy.Mul):
        for part in form.args if isinstance(form, sympy.Mul) else parts_of(form):
            yield from _all_factors(part)
    else:
        yield form


def unsigned(form: Form) -> tuple[int, Form]:
    return form.terms[0] if isinstance(form, Terms) and len(form.terms) == 1 else (1, form)


def factors_of(form: Form) -> tuple[Form, ...]:
    return form.factors if isinstance(form, Factors) else () if _is_numeral(form, 1) else (form,)


def parts_of(form: Form) -> tuple[Form, ...]:
    match form:
        case Terms():
            return tuple(term for _, term in form.terms)
        case Factors():
            return form.factors
        case Ratio():
            return form.top, form.bottom
        case Raised():
            return form.base, form.exponent
        case Rooted():
            return (form.radicand,)
    return ()


def _terms(form: Form) -> tuple[tuple[int, Form], ...]:
    return form.terms if isinstance(form, Terms) else ((1, form),)


def _sum(terms: list[tuple[int, Form]]) -> Form:
    return terms[0][1] if len(terms) == 1 and terms[0][0] > 0 else Terms(tuple(terms))


def _product(factors: list[Form]) -> Form:
    return Factors(tuple(factors)) if len(factors) > 1 else factors[0] if factors else ONE


def _is_numeral(form: Form, value: int) -> bool:
    return isinstance(form, Numeral) and form.value == value
