"""Unknown functions such as ϑ(x), sequences such as ϑ_j, and named formulas, as sympy expressions."""

from functools import lru_cache
from typing import Any

import sympy

from derive.errors import ModelError
from derive.model.limiting_values import value_at
from derive.model.quantities import Coordinate, Quantity, quantities_in
from derive.model.words import authors_place


class Function(Quantity):
    """An unknown function of one coordinate between two ends; a sequence if the coordinate is an index."""

    coordinate: Coordinate
    over: tuple[sympy.Expr, sympy.Expr]

    def __call__(self, point: sympy.Expr | int) -> "FunctionValue":
        return FunctionValue(self, point, 0)

    def slope(self, point: sympy.Expr | int, order: int = 1) -> "FunctionValue":
        """The derivative at a point, or everywhere if the point is the coordinate."""
        return FunctionValue(self, point, order)

    def diff(self, *variables: Any, **options: Any) -> sympy.Expr:
        """Differentiates f(x). sympy would take the bare name f for a constant, and silently give 0."""
        return self.everywhere.diff(*variables, **options)

    def maximum(self) -> "Peak":
        """The largest value between the ends, found numerically."""
        return Peak(self)

    @property
    def everywhere(self) -> "FunctionValue":
        return self(self.coordinate)


class _Opaque(sympy.Function):
    """A sympy function whose first argument says which function it is."""

    is_commutative = True

    def _eval_evalf(self, precision: int) -> None:
        return None


class FunctionValue(_Opaque):
    """A function, or its derivative of some order, at a point."""

    @property
    def function(self) -> Function:
        return self.args[0]

    @property
    def point(self) -> sympy.Expr:
        return self.args[1]

    @property
    def order(self) -> int:
        return int(self.args[2])

    def _sympystr(self, printer: Any) -> str:
        return f"{self.function.name}{chr(39) * self.order}({printer.doprint(self.point)})"

    def _eval_derivative(self, symbol: sympy.Symbol) -> sympy.Expr:
        return FunctionValue(self.function, self.point, self.order + 1) * self.point.diff(symbol)


class Peak(_Opaque):
    """The largest value of a function."""


class Highest(sympy.Expr):
    """The largest value of a closed form. The arguments are the form, its coordinate and the two ends."""

    is_commutative = True

    @property
    def free_symbols(self) -> set[sympy.Basic]:
        return super().free_symbols - {self.args[1]}


class Differential(_Opaque):
    """dϑ or dx, in an equation with its variables separated."""

    def _sympystr(self, printer: Any) -> str:
        return f"d{printer.doprint(self.args[0])}"


class Between(sympy.Expr):
    """An antiderivative between limits, before they are put in. The arguments are it, its variable and the limits."""

    is_commutative = True

    @property
    def free_symbols(self) -> set[sympy.Basic]:
        antiderivative, variable, *limits = self.args
        return (antiderivative.free_symbols - {variable}).union(*(each.free_symbols for each in limits))

    def difference(self) -> sympy.Expr:
        """F(upper) − F(lower).

        ln b − ln a is written ln(b/a), whose argument is a pure number and is positive even if a and b are negative.
        """
        antiderivative, variable, lower, upper = self.args
        total, rest = sympy.S.Zero, sympy.S.Zero
        for term in sympy.Add.make_args(antiderivative):
            factor, varying = term.as_independent(variable, as_Add=False)
            if isinstance(varying, sympy.log):
                total += factor * sympy.log(
                    varying.args[0].subs(variable, upper) / varying.args[0].subs(variable, lower)
                )
            else:
                rest += term
        return total + _at_end(rest, variable, upper, "-") - _at_end(rest, variable, lower, "+")


@lru_cache(maxsize=2000)
def _at_end(antiderivative: sympy.Expr, variable: sympy.Symbol, end: sympy.Expr, side: str) -> sympy.Expr:
    """The antiderivative's value at one end. At infinity, or where it is like x ln x at 0, the limit from `side`."""
    value = sympy.nan if end.is_infinite and antiderivative.has(variable) else antiderivative.subs(variable, end)
    if not value.has(sympy.nan, sympy.zoo):
        return value
    signed = {
        each: sympy.Dummy(real=True, positive=each.positive or None) for each in quantities_in(antiderivative, end)
    }
    try:
        limit = sympy.limit(*(each.xreplace(signed) for each in (antiderivative, variable, end)), side)
    except (NotImplementedError, ValueError, TypeError, sympy.PoleError):
        return value
    return limit.xreplace({dummy: each for each, dummy in signed.items()})


class Formula(Quantity):
    """A formula that is printed once and then applied by name."""

    variables: tuple[Coordinate, ...]
    body: sympy.Expr

    def __call__(self, *arguments: sympy.Expr) -> "Applied":
        if len(arguments) != len(self.variables):
            raise ModelError(f"{self.name} takes {len(self.variables)} arguments", authors_place())
        return Applied(self, *arguments)


class Applied(_Opaque):
    """A named formula with its arguments."""

    @property
    def free_symbols(self) -> set[sympy.Basic]:
        return self.written_out().free_symbols

    def written_out(self) -> sympy.Expr:
        formula, *arguments = self.args
        return formula.body.xreplace(dict(zip(formula.variables, arguments, strict=True)))

    def _eval_derivative(self, symbol: sympy.Symbol) -> sympy.Expr:
        return self.written_out().diff(symbol)


def with_functions(expression: Any, forms: dict[Function, sympy.Expr]) -> Any:
    """Replaces each value, slope and maximum of a function in `forms` by the same of its closed form."""

    def is_known(part: sympy.Basic) -> bool:
        return isinstance(part, FunctionValue | Peak) and part.args[0] in forms

    def written_out(value: FunctionValue | Peak) -> sympy.Expr:
        function = value.args[0]
        if isinstance(value, Peak):
            return Highest(forms[function], function.coordinate, *function.over)
        return value_at(sympy.diff(forms[function], function.coordinate, value.order), function.coordinate, value.point)

    return expression.replace(is_known, written_out) if forms else expression


def functions_in(*expressions: sympy.Basic) -> list[Function]:
    found = {function for each in expressions for function in _functions_of(each)}
    return sorted(found, key=lambda function: function.serial)


@lru_cache(maxsize=20_000)
def _functions_of(expression: sympy.Basic) -> frozenset[Function]:
    return frozenset(expression.atoms(Function))
