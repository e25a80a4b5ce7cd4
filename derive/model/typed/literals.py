"""The number that an author meant by a float, and how it was typed: Python makes 0.625 of 5/8 before sympy sees it."""

import ast
import itertools
import linecache
import math
import operator
from collections.abc import Callable
from decimal import Decimal
from types import FrameType
from typing import Any

import sympy

from derive.model.typed import forms
from derive.model.typed.forms import Form, Numeral
from derive.model.units.amounts import decimal

_MOST_DIGITS_TYPED = 9
_LARGEST_DENOMINATOR = 100_000
_OPERATIONS: dict[type, tuple[Callable[[Any, Any], Any], Callable[[Form, Form], Form]]] = {
    ast.Add: (operator.add, forms.added), ast.Sub: (operator.sub, forms.subtracted),
    ast.Mult: (operator.mul, forms.multiplied), ast.Div: (operator.truediv, forms.divided),
    ast.Pow: (math.pow, forms.raised),
}  # fmt: skip


def meant_by(number: float) -> sympy.Expr:
    """The exact number that a float stands for.

    A short decimal is taken as it is. A long one is recognised, if possible, as what Python made of 5/384, math.pi/4 or
    math.sqrt(3).
    """
    written = decimal(number).normalize()
    if len(written.as_tuple().digits) > _MOST_DIGITS_TYPED:
        for factor in (sympy.S.One, sympy.pi, 1 / sympy.pi, sympy.sqrt(2), sympy.sqrt(3)):
            simple = sympy.Rational(number / float(factor)).limit_denominator(_LARGEST_DENOMINATOR)
            if math.isclose(simple * factor, number, rel_tol=1e-13):
                return simple * factor
    return sympy.Rational(*written.as_integer_ratio())


def form_of_number(meant: sympy.Expr, as_decimal: Decimal | None = None) -> Form:
    """The form of a number without its source text: a decimal for a short float, a fraction for a `Rational`."""
    if meant.is_negative:
        return forms.negated(form_of_number(-meant, as_decimal and -as_decimal))
    if not meant.is_Rational:
        top, bottom = (form_of_number(each) if each.is_Rational else each for each in meant.as_numer_denom())
        return forms.divided(top, bottom)
    if as_decimal is None or meant != sympy.Rational(*as_decimal.as_integer_ratio()):
        return forms.divided(Numeral(Decimal(meant.p)), Numeral(Decimal(meant.q)))
    return Numeral(as_decimal) if len(as_decimal.normalize().as_tuple().digits) <= _MOST_DIGITS_TYPED else meant


def form_in_source(number: float, frame: FrameType, is_left: bool) -> Form | None:
    """The form of one operand of the operator that the frame is running, if that operand is made of numerals alone."""
    source = _running_source(frame)
    try:
        operation = ast.parse(source, mode="eval").body
        if not isinstance(operation, ast.BinOp):
            return None
        value, form = _read(operation.left if is_left else operation.right, source)
    except (SyntaxError, ValueError, ArithmeticError):
        return None
    return form if math.isclose(value, number, rel_tol=1e-14) else None


def _running_source(frame: FrameType) -> str:
    """The source text of the operation that the frame is running, in brackets since it may span several lines."""
    first, last, start, end = next(itertools.islice(frame.f_code.co_positions(), frame.f_lasti // 2, None))
    if first is None or last is None or start is None or end is None:
        return ""
    linecache.checkcache(frame.f_code.co_filename)
    lines = [line.encode() for line in linecache.getlines(frame.f_code.co_filename)[first - 1 : last]]
    if not lines:
        return ""
    lines[-1] = lines[-1][:end]
    return f"({b''.join(lines)[start:].decode(errors='replace')})"


def _read(node: ast.expr, source: str) -> tuple[float, Form]:
    match node:
        case ast.Constant(value=int() | float() as number):
            text = (ast.get_source_segment(source, node) or "").lower()
            return float(number), Numeral(Decimal(text), int(text.partition("e")[2] or 0))
        case ast.UnaryOp(op=ast.USub()):
            value, form = _read(node.operand, source)
            return -value, forms.negated(form)
        case ast.BinOp() if type(node.op) in _OPERATIONS:
            of_values, of_forms = _OPERATIONS[type(node.op)]
            (left, left_form), (right, right_form) = _read(node.left, source), _read(node.right, source)
            return of_values(left, right), of_forms(left_form, right_form)
    raise ValueError("not a literal")
