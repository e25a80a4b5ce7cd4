"""Parts of a derived line that are printed but have no number, such as the roots −δ ± jω.

The rule that makes such a line gives equalities between real numbers, which are verified instead of the line.
"""

import sympy


class Shown(sympy.Expr):
    """An expression that is only printed. It fits any dimension, and evaluates to NaN."""

    is_commutative = True


class Letter(Shown):
    """A symbol that is not a quantity, such as the s of a characteristic equation. It may have arguments."""

    @classmethod
    def of(cls, symbol: str, *arguments: sympy.Expr) -> "Letter":
        return cls(sympy.Symbol(symbol), *arguments)

    @property
    def free_symbols(self) -> set[sympy.Basic]:
        return set().union(*(each.free_symbols for each in self.args[1:]))


class PartOf(Shown):
    """One part of a function, marked by a letter: x_h(t) or x_p(t)."""

    @property
    def free_symbols(self) -> set[sympy.Basic]:
        return {self.args[0], self.args[0].coordinate}


class InPowers(Shown):
    """A polynomial. The arguments are its letter, then the coefficients from the highest power down."""


class PlusMinus(Shown):
    """The first argument plus or minus the second."""


class ComplexPair(PlusMinus):
    """The first argument plus or minus j times the second."""


class Listed(Shown):
    """Several values, one after another."""
