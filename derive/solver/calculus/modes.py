"""The roots of a characteristic equation, in real numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import sympy

from derive.solver.algebra.structure import is_transcendental, masked
from derive.solver.cases import Cases
from derive.solver.steps import Sides


@dataclass(frozen=True)
class Mode:
    """The root `rate` ± j·`frequency`, with the multiplicity `count`."""

    rate: sympy.Expr
    frequency: sympy.Expr = sympy.S.Zero
    count: int = 1

    def is_like(self, other: "Mode", cases: Cases) -> bool:
        if (self.frequency == 0) != (other.frequency == 0):
            return False
        sign = -1 if self.rate.could_extract_minus_sign() else 1
        return cases.are_equal(sign * other.rate, sign * self.rate) and cases.are_equal(other.frequency, self.frequency)

    def factor(self, s: sympy.Symbol) -> sympy.Expr:
        return (s - self.rate if self.frequency == 0 else (s - self.rate) ** 2 + self.frequency**2) ** self.count

    def as_root_of(self, coefficients: Sequence[sympy.Expr]) -> Iterator[Sides]:
        """Real equalities that verify the root: the polynomial and its first `count` − 1 derivatives vanish there."""
        a, b = sympy.Dummy(real=True), sympy.Dummy(real=True)
        for times in range(self.count):
            terms = [
                (each * sympy.ff(power, times), sympy.expand((a + sympy.I * b) ** (power - times)).as_real_imag())
                for power, each in enumerate(reversed(coefficients))
                if power >= times
            ]
            for part in (0, 1):
                *rest, first = (w * each[part].xreplace({a: self.rate, b: self.frequency}) for w, each in terms)
                yield first, -sympy.Add(*rest)


def polynomial_of(product: sympy.Expr, s: sympy.Symbol) -> list[sympy.Expr]:
    """The product's coefficients as a polynomial in s, highest power first."""
    plain, back = masked(product, is_transcendental)
    return [sympy.expand(each).xreplace(back) for each in sympy.Poly(plain, s).all_coeffs()]
