"""The substeps of an integration by parts."""

from collections.abc import Iterator

import sympy

from derive.model.functions import Between, Differential, FunctionValue
from derive.solver.algebra.structure import linear_parts, split
from derive.solver.calculus.integrals import antiderivative
from derive.solver.steps import Lead, Opening, Sides, Substep

_WAVES = (sympy.sin, sympy.cos)
_U, _V = sympy.symbols("u v")


def by_parts(sides: Sides) -> Opening | None:
    """The substeps, if the line integrates a wave times an exponential, or the variable times either; else None."""
    integrals = [each for side in sides for each in side.atoms(sympy.Integral) if not each.has(FunctionValue)]
    if not integrals or sides[-1].has(sympy.Integral) or [len(each) for each in integrals[0].limits] != [3]:
        return None
    limits = integrals[0].limits[0]
    follows = len(sides) == 2  # the line only states the integral, and a later one uses its value
    factors = split(integrals[0].function, limits[0])[1] if integrals[0].function.is_Mul else ()
    for u, dv in (factors, factors[::-1]) if len(factors) == 2 else ():
        if not isinstance(dv, (sympy.exp, *_WAVES)) or not linear_parts(dv.args[0], limits[0]):
            continue
        if linear_parts(u, limits[0]):
            return Opening((_parts("by_parts", u, dv, limits)[0],), follows=follows)
        if isinstance(u, sympy.exp) and isinstance(dv, _WAVES) and linear_parts(u.args[0], limits[0]):
            return Opening(tuple(_by_parts_twice(u, dv, limits)), follows=follows)
    return None


def _parts(phrase: str, u: sympy.Expr, dv: sympy.Expr, limits: sympy.Tuple) -> tuple[Substep, Sides]:
    """One integration by parts: its substep, and (u·v, the remaining integral's factor, that integral's integrand)."""
    x = limits[0]
    v = antiderivative(dv, x)
    assert v is not None  # dv is a wave or an exponential with a linear argument
    factor, rest = (-v * u.diff(x)).as_independent(x, as_Add=False)
    sides = (sympy.Integral(u * dv, limits), Between(u * v, *limits) + factor * sympy.Integral(rest, limits))
    named = (sympy.Eq(*each, evaluate=False) for each in ((_U, u), (Differential(_V), dv * Differential(x))))
    return Substep(Lead(phrase, **dict(zip(("u", "dv"), named, strict=True))), sides), (u * v, factor, rest)


def _by_parts_twice(u: sympy.Expr, wave: sympy.Expr, limits: sympy.Tuple) -> Iterator[Substep]:
    """Integrates by parts twice, which brings back the first integral, and then solves for it."""
    first, (ends, factor, rest) = _parts("by_parts", u, wave, limits)
    second, (more_ends, back, _) = _parts("by_parts_again", u, sympy.powsimp(rest / u), limits)
    gathered = u * sympy.expand((ends + factor * more_ends) / u)
    yield from (first, second)
    yield Substep(Lead("integral_returns"), ((1 - factor * back) * first.sides[0], Between(gathered, *limits)))
