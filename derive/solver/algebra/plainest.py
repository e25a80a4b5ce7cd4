"""Simplifies a solution's coefficients: one fraction bar, and abbreviations written out where that is shorter."""

from collections.abc import Mapping

import sympy

from derive.model.quantities import Quantity
from derive.solver.algebra.structure import is_cheap_to_expand, is_transcendental, masked, size, smallest
from derive.solver.algebra.tidy import tidy

Definitions = Mapping[Quantity, sympy.Expr]

_LARGEST_TO_WRITE_OUT = 70
_FOR_EACH_NESTED_BAR = 4


def plainest(expression: sympy.Expr, definitions: Definitions) -> sympy.Expr:
    """Like `tidy`, but avoids nested fractions and tries writing out the `definitions`.

    `tidy` would prefer c/(k₂/k₁ − 1) to c·k₁/(k₂ − k₁), and cannot see that ω_d² + δ² is ω₀².
    """
    short = tidy(expression)
    if not short.has(sympy.Add):
        return smallest([short, _undone(short, definitions)])
    fraction = sympy.factor_terms(sympy.together(short))
    factors = (each.as_base_exp() if each.is_Pow else (each, 1) for each in sympy.Mul.make_args(fraction))
    undone = sympy.Mul(*(smallest([base, _undone(base, definitions)]) ** power for base, power in factors))
    options = [short, expression, fraction, *([undone, tidy(undone)] if undone != fraction else [])]
    return min(options, key=lambda each: round(size(each) + _FOR_EACH_NESTED_BAR * _nested_bars(each), 6))


def _undone(expression: sympy.Expr, definitions: Definitions) -> sympy.Expr | None:
    written = expression
    for _ in definitions:
        written = written.xreplace(definitions) if size(written) <= _LARGEST_TO_WRITE_OUT else written
    plain, back = masked(written, is_transcendental)
    if written == expression or size(written) > _LARGEST_TO_WRITE_OUT or not is_cheap_to_expand(plain):
        return None
    return sympy.factor(plain).xreplace(back)


def _nested_bars(expression: sympy.Expr) -> int:
    below = (each.base for each in expression.atoms(sympy.Pow) if each.exp.is_negative and each.base.is_Add)
    return sum(bool(sympy.denom(term).free_symbols) for base in below for term in base.args)
