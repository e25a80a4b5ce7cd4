"""Writes out a derivative before it is taken at a point."""

from collections.abc import Sequence

import sympy

from derive.model.functions import FunctionValue
from derive.model.quantities import IntegrationConstant
from derive.solver.algebra.structure import size
from derive.solver.algebra.tidy import tidy
from derive.solver.calculus.waves import gathered_by_waves
from derive.solver.steps import Lead, Opening, Sides, Step, Substep

_LARGEST = 70
_WORTH_GATHERING = 25


def derivatives_first(sides: Sides, functions: Sequence[Step]) -> Opening | None:
    """A substep for each derivative that the sides read, worked out from its function's line among `functions`."""
    read = {(value.function, value.order) for side in sides for value in side.atoms(FunctionValue) if value.order}
    substeps = []
    for line in functions:
        for order in sorted(order for function, order in read if line.sides and line.sides[0] == function.everywhere):
            function, x = line.sides[0].function, line.sides[0].point
            derivative = _unnested(_gathered(sympy.diff(line.formula, x, order), x), x)
            if size(derivative) <= _LARGEST and not derivative.has(sympy.Integral, sympy.Derivative):
                lead = Lead("differentiated" if order == 1 else "differentiated_again", refs=line)
                substeps.append(Substep(lead, (function.slope(x, order), derivative)))
    return Opening(tuple(substeps)) if substeps else None


def _gathered(derivative: sympy.Expr, x: sympy.Symbol) -> sympy.Expr:
    """Collects the like terms that the product rule leaves in a long derivative, if that makes it much shorter."""
    if size(derivative) < _WORTH_GATHERING or size(derivative) > 3 * _LARGEST or derivative.has(sympy.Integral):
        return derivative
    if derivative.is_polynomial(x):
        gathered = sympy.factor_terms(sympy.together(sympy.expand(derivative)))
    elif derivative.has(sympy.sin, sympy.cos) and not derivative.has(IntegrationConstant):
        gathered = gathered_by_waves(derivative, x, {})
    else:
        return derivative
    return gathered if size(gathered) < 0.8 * size(derivative) else derivative


def _unnested(derivative: sympy.Expr, x: sympy.Expr) -> sympy.Expr:
    """Tidies a polynomial in which the product rule has left brackets inside brackets."""
    sums = [each for each in derivative.atoms(sympy.Add) if each.has(x)]
    is_nested = any(outer != inner and outer.has(inner) for outer in sums for inner in sums)
    if derivative.is_polynomial(x) and is_nested and size(derivative) <= 2 * _LARGEST:
        return tidy(derivative)
    return derivative


def reads_only_slopes(sides: Sides) -> bool:
    return {value.order for side in sides for value in side.atoms(FunctionValue)} == {1}
