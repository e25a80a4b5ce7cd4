"""Complex quantities, and which expressions are complex."""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import sympy

from derive.errors import DeriveError, ModelError
from derive.model.quantities import Quantity
from derive.model.script import Given
from derive.model.units.amounts import Amount, parse_amount
from derive.model.units.complex_amounts import ComplexAmount, parse_complex

REAL_FUNCTIONS = (sympy.Abs, sympy.arg, sympy.re, sympy.im)
"""The functions that take a complex number to a real one."""


class Phasor(Quantity):
    """A complex quantity. Its value is a Python `complex`; as a result, it is two real numbers."""

    @cached_property
    def magnitude(self) -> "PhasorPart":
        return self._part(f"|{self.name}|", self.unit.text, sympy.Abs(self))

    @cached_property
    def angle(self) -> "PhasorPart":
        return self._part(f"arg({self.name})", "deg", sympy.arg(self))

    def _part(self, name: str, unit: str, definition: sympy.Expr) -> "PhasorPart":
        part = PhasorPart(name, unit, name, self.words)
        part.phasor, part.definition, part.place = self, definition, self.place
        part.serial = self.serial + (0.2 if part.is_angle else 0.1)  # type: ignore[assignment]
        return part

    def value_of(self, amount: Amount) -> Any:
        return complex(amount if isinstance(amount, ComplexAmount) else float(amount.number)) * amount.unit.factor

    def amount(self, typed: str | float | complex | Amount) -> ComplexAmount:
        try:
            amount = typed if isinstance(typed, Amount) else parse_value(str(typed), self.unit)
        except DeriveError as error:
            raise DeriveError(f"{self.name}: {error.cause}") from None
        if amount.unit.dimension != self.unit.dimension or amount.unit.offset or amount.unit.is_level:
            wanted = f"a unit like {self.unit.text}" if self.unit.text else "no unit"
            raise DeriveError(f"{self.name} = {amount} has the wrong unit: {self.name} takes {wanted}")
        whole = amount if isinstance(amount, ComplexAmount) else ComplexAmount(amount.number, amount.unit)
        return whole if whole.unit == self.unit else whole.converted_to(self.unit)


class PhasorPart(Quantity):
    """The magnitude or the angle of a phasor, as a key lists it and a quiz asks for it."""

    phasor: Phasor
    definition: sympy.Expr

    @property
    def is_angle(self) -> bool:
        """Whether it is the angle, whose value lies above −180° and up to 180°."""
        return isinstance(self.definition, sympy.arg)


@dataclass(frozen=True)
class PhasorGiven(Given):
    """A complex given. Variants draw from `options`; the inherited `choices` holds the first number of each."""

    options: tuple[ComplexAmount, ...] = ()

    def option(self, index: int) -> Amount:
        return self.options[index]


def parse_value(text: str, default_unit: Any = None) -> Amount:
    """A real or a complex amount."""
    return parse_complex(text, default_unit) or parse_amount(text, default_unit)


def with_numbers_from(amount: ComplexAmount, firsts: Sequence[Any], seconds: Sequence[Any]) -> list[ComplexAmount]:
    """Copies of the amount for every pair of a first and a second number. An empty list keeps the amount's own."""
    pairs = itertools.product(firsts or [amount.number], seconds or [amount.second]) if firsts or seconds else ()
    return [replace(amount, number=first, second=second) for first, second in pairs]


def numbers_of(quantities: Iterable[Quantity]) -> list[Quantity]:
    """The quantities, with each phasor replaced by its magnitude and angle."""
    parts = ((each.magnitude, each.angle) if isinstance(each, Phasor) else (each,) for each in quantities)
    return list(dict.fromkeys(itertools.chain(*parts)))


def wholes_of(quantities: Iterable[Quantity]) -> list[Quantity]:
    """The quantities, with each magnitude or angle replaced by its phasor."""
    return list(dict.fromkeys(each.phasor if isinstance(each, PhasorPart) else each for each in quantities))


def with_parts(quantities: Iterable[Quantity]) -> list[Quantity]:
    """The quantities, with each phasor followed by its magnitude and angle."""
    return list(dict.fromkeys(part for each in quantities for part in (each, *numbers_of([each]))))


def is_complex(*expressions: sympy.Basic) -> bool:
    """Whether any of the expressions may have an imaginary part, judged by its form and not by numbers."""
    return any(map(_is_complex, expressions))


@lru_cache(maxsize=50_000)
def _is_complex(expression: sympy.Basic) -> bool:
    if isinstance(expression, Phasor) or expression is sympy.I:
        return True
    return not isinstance(expression, REAL_FUNCTIONS) and any(map(_is_complex, expression.args))


def with_reals_known(expression: sympy.Basic) -> Any:
    """Simplifies re, im and conjugate of real quantities, and writes I·I* as |I|².

    sympy takes every symbol for complex, and so turns re(R + jX) into re(R) − im(X).
    """
    if not expression.has(sympy.re, sympy.im, sympy.conjugate):
        return expression

    def mended(part: sympy.Basic) -> sympy.Basic:
        if isinstance(part, sympy.Mul):
            for each in (each for each in part.args if isinstance(each, sympy.conjugate) and each.args[0] in part.args):
                part = part / each / each.args[0] * sympy.Abs(each.args[0]) ** 2
            return part
        return part if is_complex(part.args[0]) else sympy.S.Zero if isinstance(part, sympy.im) else part.args[0]

    return expression.replace(lambda part: isinstance(part, sympy.re | sympy.im | sympy.conjugate | sympy.Mul), mended)


def refuse_complex_order(relation: sympy.Basic) -> None:
    """Refuses an inequality with a complex side."""
    for each in relation.atoms(sympy.Gt, sympy.Ge, sympy.Lt, sympy.Le):
        if side := next(filter(is_complex, each.args), None):
            raise ModelError(f"{side} is complex, and so has no order: compare Abs({side}), or its arg, re or im")


def refuse_unlike(found: Quantity, given: Quantity) -> None:
    """Refuses a turn that exchanges a phasor, which is two real numbers, with a real quantity."""
    if isinstance(found, Phasor) and not isinstance(given, Phasor):
        raise ModelError(f"{found} is complex, and cannot be found from the one real number {given}")
    if isinstance(given, Phasor) and not isinstance(found, Phasor):
        cause = f"{given} is complex, which is one number too many for finding the real {found}"
        raise ModelError(f"{cause}: declare a real unknown equal to Abs({given}), and set that")
