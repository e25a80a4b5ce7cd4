"""Splits a function into "waves", the factors that vary along the coordinate, each with its constant weight."""

import itertools
from collections import defaultdict

import sympy

from derive.solver.algebra.plainest import Definitions, plainest
from derive.solver.algebra.structure import smallest


def waves_of(form: sympy.Expr, x: sympy.Symbol) -> dict[sympy.Expr, sympy.Expr]:
    """The form as {varying factor: constant weight}. Only the brackets that hold the coordinate are opened."""
    weights: dict[sympy.Expr, sympy.Expr] = defaultdict(lambda: sympy.S.Zero)
    if form.is_Add and form.has(x):
        for wave, weight in (each for term in form.args for each in waves_of(term, x).items()):
            weights[wave] += weight
    elif form.is_Mul and form.has(x):
        for choice in itertools.product(*(waves_of(factor, x).items() for factor in form.args)):
            weights[sympy.Mul(*(wave for wave, _ in choice))] += sympy.Mul(*(weight for _, weight in choice))
    elif form.has(x):
        weights[form] = sympy.S.One
    else:
        weights[sympy.S.One] = form
    return {wave: weight for wave, weight in weights.items() if weight != 0}


def gathered_by_waves(form: sympy.Expr, x: sympy.Symbol, definitions: Definitions) -> sympy.Expr:
    """The form with each weight tidied, and the terms that share an exponential in one bracket."""
    by_envelope: dict[sympy.Expr, sympy.Expr] = defaultdict(lambda: sympy.S.Zero)
    for wave, weight in waves_of(form, x).items():
        rest, envelope = wave.as_independent(sympy.exp, as_Add=False)
        by_envelope[envelope] += plainest(weight, definitions) * rest
    whole = sympy.Add(*(envelope * smallest([each, _factored(each, x)]) for envelope, each in by_envelope.items()))
    level, varying = whole.as_independent(x, as_Add=True)
    return smallest([whole, _factored(whole, x), level + _factored(varying, x)])


def _factored(terms: sympy.Expr, x: sympy.Symbol) -> sympy.Expr:
    """The sum with the constant factors that all its terms share taken out."""
    terms = sympy.Add(*map(_with_differences_alike, sympy.Add.make_args(terms)))
    weights = [set(sympy.Mul.make_args(term.as_independent(x, as_Add=False)[0])) for term in sympy.Add.make_args(terms)]
    shared = sympy.Mul(*set.intersection(*weights))
    return shared * sympy.Add(*(term / shared for term in sympy.Add.make_args(terms)))


def _with_differences_alike(term: sympy.Expr) -> sympy.Expr:
    """Gives each difference in the term a standard sign, so that k₁ − k₂ and k₂ − k₁ are seen to be one factor."""
    factors: list[sympy.Expr] = []
    for base, power in (each.as_base_exp() for each in sympy.Mul.make_args(term)):
        is_turned = base.is_Add and abs(power) == 1 and base.could_extract_minus_sign()
        factors += [sympy.S.NegativeOne, (-base) ** power] if is_turned else [base**power]
    return sympy.Mul(*factors)
