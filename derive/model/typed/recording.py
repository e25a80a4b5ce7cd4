"""Watches an author's arithmetic, and notes beside each value the form in which it was typed.

sympy's operators are wrapped, since only that sees `pi * D` and `1 - exp(x)` alike in a problem file, in a module that
it imports and in a notebook. A wrapper returns sympy's own result untouched, and notes nothing for sympy or the engine.
"""

import functools
import itertools
import operator
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from types import FrameType
from typing import Any

import sympy

from derive.model.quantities import Constant, Quantity
from derive.model.subjects import SUBJECT_PACKAGES
from derive.model.typed import forms
from derive.model.typed.forms import Form
from derive.model.typed.literals import form_in_source, form_of_number, meant_by
from derive.model.units.amounts import decimal

_OPERATORS: dict[str, tuple[Callable[..., Any], Callable[..., Form]]] = {
    "add": (operator.add, forms.added), "sub": (operator.sub, forms.subtracted), "neg": (operator.neg, forms.negated),
    "mul": (operator.mul, forms.multiplied), "truediv": (operator.truediv, forms.divided),
    "pow": (operator.pow, forms.raised),
}  # fmt: skip
_PASSING_ON = ("sympy.core.numbers", "sympy.core.decorators")
"""A sympy number hands its operators on to `Expr` through these modules."""
_MOST_KEPT = 5000
_RECENT = 50
_MOST_DIGITS = 7
_LARGEST_PLAIN_RADICAND = 100


@dataclass(frozen=True, eq=False)
class Typed:
    """An expression with its form. `meant` is its value with exact numbers, which is what the solver is given."""

    meant: sympy.Basic
    form: Form
    operands: tuple["Typed", ...] = ()

    def with_parts(self) -> Iterator["Typed"]:
        """This expression and all the operands that it was built from, at any depth."""
        pending, seen = [self], set()
        while pending:
            if (typed := pending.pop()) not in seen:
                seen.add(typed)
                yield typed
                pending += reversed(typed.operands)


_noted: dict[sympy.Basic, Typed] = {}
"""How each value was last typed. A declaration copies what it needs from here, so the oldest can be dropped."""


def as_typed(value: Any) -> Typed:
    """A sympy expression or a plain number, with the form in which it was typed if that was recorded."""
    if isinstance(value, float | sympy.Float) and sympy.Float(value).is_finite:
        meant = meant_by(float(value))
        return Typed(meant, form_of_number(meant, decimal(float(value))))
    value = value if isinstance(value, sympy.Basic) else sympy.S.One * value
    if value.is_Rational:
        return Typed(value, form_of_number(value))
    if typed := _noted.get(value) or _as_root(value):
        return typed
    operands = tuple(map(as_typed, value.args))
    if value.func.__name__ == "log10":
        value = sympy.log(operands[0].meant, 10)
    elif any(operand.meant is not argument for operand, argument in zip(operands, value.args, strict=True)):
        value = value.func(*(operand.meant for operand in operands))
    return Typed(value, _formless(value), operands)


def _formless(value: sympy.Basic) -> Form:
    is_negated = value.is_Mul and value.as_coeff_Mul()[0].is_negative
    return forms.negated(-value) if is_negated else value


def _as_root(value: sympy.Basic) -> Typed | None:
    """Recognises the value as the root of a recently typed product, or returns None.

    `sqrt` and `cbrt` are not operators, so they are not recorded, and sympy splits them: √(2gh) arrives as √2 √(gh).
    """
    powers = [each.exp for each in value.args if each.is_Pow and each.exp.is_Rational] if value.is_Mul else []
    degree = max((power.q for power in powers), default=1)
    for radicand, typed in list(itertools.islice(reversed(_noted.items()), _RECENT)) if degree > 1 else ():
        exponent = sympy.Rational(1, degree)
        if radicand.is_Mul and radicand.free_symbols == value.free_symbols and radicand**exponent == value:
            return Typed(_kept_whole(typed, exponent) ** exponent, forms.Rooted(typed.form, degree), (typed,))
    return None


def _kept_whole(base: Typed, exponent: sympy.Expr) -> sympy.Expr:
    """The base of a power, with its numeric factor made a `Constant` if sympy would otherwise raise it separately.

    So (Re/282000)^(5/8) keeps its 282000.
    """
    number, rest = base.meant.as_coeff_Mul()
    if not (number.is_Rational and number > 0 and rest.free_symbols and exponent.is_Rational):
        return base.meant
    power = number**exponent
    if power.is_Rational and len(str(power.p * power.q).rstrip("0")) <= _MOST_DIGITS:
        return base.meant
    if exponent.q == 2 and number.p * number.q <= _LARGEST_PLAIN_RADICAND and number.q % 5:
        return base.meant
    typed = {each.meant: each.form.value for each in base.with_parts() if isinstance(each.form, forms.Numeral)}
    top, bottom = Decimal(number.p), Decimal(number.q)
    if number in typed or 1 / number in typed:
        top, bottom = (typed[number], Decimal(1)) if number in typed else (Decimal(1), typed[1 / number])
    if any(
        len(each.normalize().as_tuple().digits) > _MOST_DIGITS or abs(each.adjusted()) > 20 for each in (top, bottom)
    ):
        return base.meant
    above, below = (1 if each == 1 else Constant(format(each, "f")) for each in (top, bottom))
    return above * rest / below


def _note(name: str, operands: tuple[Any, ...], value: Any, frame: FrameType) -> None:
    if not isinstance(value, sympy.Expr) or value.is_Atom:
        return
    if not all(isinstance(each, sympy.Expr | int | float) for each in operands):
        return
    symbols = value.free_symbols
    held = {symbol for each in operands if isinstance(each, sympy.Expr) for symbol in each.free_symbols}
    if symbols != held or not all(isinstance(symbol, Quantity) for symbol in symbols):
        return  # the typed form would show a quantity that has cancelled, and that may have no value
    typed = tuple(_operand(each, frame, index == 0) for index, each in enumerate(operands))
    of_values, of_forms = _OPERATORS[name]
    meant = [each.meant for each in typed]
    if name == "pow":
        meant[0] = _kept_whole(typed[0], meant[1])
    is_exact = all(new is old or (type(old) is int and new == old) for new, old in zip(meant, operands, strict=True))
    exact, form = value if is_exact else of_values(*meant), of_forms(*(each.form for each in typed))
    _noted.pop(value, None)
    _noted[value] = Typed(exact, _formless(exact) if forms.is_unfinished(form) else form, typed)
    if len(_noted) > _MOST_KEPT:
        del _noted[next(iter(_noted))]


def _operand(value: Any, frame: FrameType, is_left: bool) -> Typed:
    typed = as_typed(value)
    is_plain = isinstance(value, sympy.Basic) or (isinstance(value, int) and abs(value) < 1000)
    form = None if is_plain else form_in_source(value, frame, is_left)
    return typed if form is None else Typed(typed.meant, form)


@functools.cache
def _is_authors(module: str) -> bool:
    return module.partition(".")[0] not in ("sympy", "derive") or module.startswith(SUBJECT_PACKAGES)


def _watched(method: Callable[..., Any], name: str, is_reflected: bool) -> Callable[..., Any]:
    @functools.wraps(method)
    def watching(*operands: Any) -> Any:
        value = method(*operands)
        frame = sys._getframe(1)
        while (module := frame.f_globals.get("__name__", "")) in _PASSING_ON and frame.f_back:
            frame = frame.f_back
        if _is_authors(module):
            _note(name, operands[::-1] if is_reflected else operands, value, frame)
        return value

    return watching


def _watch(classes: Iterable[type]) -> None:
    for owner, name, is_reflected in itertools.product(classes, _OPERATORS, (False, True)):
        special = f"__{'r' * is_reflected}{name}__"
        if special in vars(owner):
            setattr(owner, special, _watched(vars(owner)[special], name, is_reflected))


_watch((sympy.Expr, sympy.Add, sympy.Mul))
