"""The places in an expression where things are added or compared, and must therefore be of one kind."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import sympy

from derive.errors import Place
from derive.model.functions import Applied, FunctionValue, Peak
from derive.model.tables.look_ups import LookUp

Sides = tuple[sympy.Expr, ...]


@dataclass(frozen=True)
class KindFault:
    """A use that contradicts a quantity's kind. The solver refuses the problem for it."""

    cause: str
    place: Place | None
    in_kelvins: Sides | None = None
    """The equation's sides with absolute temperatures. If they are equal too, the scale does not matter: no fault."""


def with_comparisons(expression: sympy.Basic, change: Callable[[Sides], Sides]) -> sympy.Basic:
    """The expression with `change` applied, innermost first, to each group of sides that must be of one kind.

    Such groups are the sides of a relation, the cases of a Max, Min or Piecewise, and a coordinate with a value of it.
    Any other sum is passed as a single side. If the first side is a coordinate, `change` must leave it as it is.
    """

    def inside(part: sympy.Basic, is_side: bool = False) -> sympy.Basic:
        if part.is_Atom or isinstance(part, Peak):
            return part
        if isinstance(part, FunctionValue):
            return FunctionValue(part.function, compared(part.function.coordinate, part.point)[1], part.order)
        if isinstance(part, LookUp):
            return type(part)(part.wanted, part.by, compared(part.by, part.at)[1])
        if isinstance(part, Applied):
            formula, *arguments = part.args
            return Applied(formula, *(compared(*pair)[1] for pair in zip(formula.variables, arguments, strict=True)))
        if isinstance(part, sympy.Integral):
            limits = [(variable, *(compared(variable, end)[1] for end in ends)) for variable, *ends in part.limits]
            return sympy.Integral(inside(part.function), *limits)
        if isinstance(part, sympy.Piecewise):
            cases = compared(*(row.expr for row in part.args))
            rows = [(case, inside(row.cond)) for case, row in zip(cases, part.args, strict=True)]
            return part if rows == [row.args for row in part.args] else sympy.Piecewise(*rows)
        is_comparison = isinstance(part, sympy.Rel | sympy.Max | sympy.Min)
        arguments = list(compared(*part.args)) if is_comparison else [inside(each) for each in part.args]
        if tuple(arguments) != part.args:
            part = part.func(*arguments, evaluate=False) if isinstance(part, sympy.Rel) else part.func(*arguments)
        return change((part,))[0] if part.is_Add and not is_side else part

    def compared(*sides: sympy.Expr) -> Sides:
        return change(tuple(inside(side, is_side=True) for side in sides))

    return sympy.Tuple(*compared(*expression)) if isinstance(expression, sympy.Tuple) else inside(expression)


def comparisons_in(expression: sympy.Basic) -> list[Sides]:
    """The groups of sides that `with_comparisons` visits. Pass an equation as the `Tuple` of its sides."""
    found: list[Sides] = []

    def note(sides: Sides) -> Sides:
        found.append(sides)
        return sides

    with_comparisons(expression, note)
    return found


def terms_of(sides: Sequence[sympy.Expr]) -> Iterator[sympy.Expr]:
    """The terms of all the sides, except zero and infinity, which fit any kind."""
    every = (term for side in sides for term in sympy.Add.make_args(side))
    return (term for term in every if term not in (0, sympy.oo, -sympy.oo))


def written_out(expression: sympy.Basic) -> sympy.Basic:
    """The expression with each named formula replaced by its body."""
    while expression.has(Applied):
        expression = expression.replace(Applied, lambda *arguments: Applied(*arguments).written_out())
    return expression
