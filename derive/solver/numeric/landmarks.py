"""The parts of an expression near whose zeros it may have a pole, a kink, a jump or a narrow peak."""

import itertools
from collections.abc import Iterator
from functools import lru_cache

import sympy

from derive.model.functions import Applied, FunctionValue
from derive.model.tables.look_ups import LookUp

_WAVES = (sympy.sin, sympy.cos, sympy.tan, sympy.cot)


@lru_cache(maxsize=5000)
def critical_parts(expression: sympy.Basic, variable: sympy.Symbol) -> tuple[sympy.Expr, ...]:
    found = (part for part in _critical(expression, variable, False) if not part.has(sympy.Integral, sympy.Sum))
    bound = {each for part in expression.atoms(sympy.Integral, sympy.Sum) for each in part.variables} - {variable}
    return tuple(dict.fromkeys(part for part in found if not part.free_symbols & bound))


def _critical(part: sympy.Basic, variable: sympy.Symbol, is_sensitive: bool) -> Iterator[sympy.Expr]:
    """Yields the parts whose zeros matter.

    A part `is_sensitive` inside a denominator, a root, a high power, or any function other than a wave.
    """
    if not part.has(variable):
        return
    if isinstance(part, Applied):
        yield from _critical(part.written_out(), variable, is_sensitive)
        return
    if isinstance(part, LookUp):
        yield from (part.at - sympy.Float(number) for number in part.by.numbers[:: len(part.by.numbers) // 30 + 1])
        yield part.at - sympy.Float(part.by.numbers[-1])
        yield from _critical(part.at, variable, False)
        return
    if is_sensitive and (part == variable or isinstance(part, sympy.Add | sympy.log | sympy.sin | sympy.cos)):
        yield part
    if isinstance(part, sympy.Rel | sympy.Max | sympy.Min):
        yield from (first - second for first, second in itertools.combinations(part.args, 2))
    if isinstance(part, sympy.tan | sympy.cot):
        yield sympy.sin(2 * part.args[0])
    if isinstance(part, sympy.floor | sympy.ceiling):
        yield sympy.sin(sympy.pi * part.args[0])
    if isinstance(part, sympy.Pow):
        is_sensitive |= not (part.exp.is_Integer and 0 < part.exp < 10)
    elif isinstance(part, sympy.Function):
        is_sensitive = not isinstance(part, (*_WAVES, FunctionValue, sympy.Piecewise))
    for argument in part.args:
        yield from _critical(argument, variable, is_sensitive)


@lru_cache(maxsize=5000)
def phases_in(expression: sympy.Basic, variable: sympy.Symbol) -> tuple[sympy.Expr, ...]:
    """The arguments of the sines, cosines and tangents that hold the variable."""
    phases = {wave.args[-1] for wave in expression.atoms(*_WAVES, sympy.besselj, sympy.bessely) if wave.has(variable)}
    return tuple(sorted(phases, key=sympy.default_sort_key))


@lru_cache(maxsize=20_000)
def line_of(expression: sympy.Expr, variable: sympy.Symbol) -> tuple[sympy.Expr, sympy.Expr] | None:
    """The slope and the value at zero, if the expression is linear in the variable."""
    if not expression.is_polynomial(variable):
        return None
    slope = expression.diff(variable)
    return None if slope.has(variable) else (slope, expression.xreplace({variable: sympy.S.Zero}))
