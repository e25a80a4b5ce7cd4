"""Checks and conversions of what an author passes to a `Problem`."""

import functools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import Any, ParamSpec, TypeAlias, TypeVar

import sympy

from derive.errors import DeriveError, ModelError
from derive.model.calls import check_call, misshapen_argument
from derive.model.dimensions import dimension_of
from derive.model.kinds.naming import Kind
from derive.model.phasors import refuse_complex_order, with_reals_known
from derive.model.python_errors import explained
from derive.model.quantities import ABSOLUTE_ZERO, Constant, Quantity
from derive.model.script import Law, Requirement
from derive.model.typed.recording import as_typed
from derive.model.units.amounts import Amount, decimal
from derive.model.words import authors_place

Value: TypeAlias = sympy.Expr | float
"""A sympy expression or a plain number."""

_OFTEN_MISTAKEN = ("unit", "value", "over", "set", "find", "unknowns")
_MOST_POINTS = 1000
_MOST_CHOICES = 100_000
_RELATIONS = {"above": sympy.Gt, "at_least": sympy.Ge, "below": sympy.Lt, "at_most": sympy.Le}
_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def declaration(method: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """Decorates a method of `Problem` that authors call.

    It checks the arguments, gives any error the author's file and line, raises the problem's `revision`, and records
    how the expressions among the arguments were typed.
    """

    @functools.wraps(method)
    def located(*arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> _Result:
        try:
            check_call(method, arguments, keywords, _RELATIONS)
            result = method(*arguments, **keywords)
        except DeriveError as error:
            cause = misshapen_argument(method, arguments, keywords, _OFTEN_MISTAKEN) or error.cause
            raise ModelError(cause, error.place or authors_place()) from None
        except (TypeError, ValueError, AttributeError, LookupError) as error:
            cause = misshapen_argument(method, arguments, keywords) or explained(error)
            raise ModelError(cause, authors_place()) from None
        problem: Any = arguments[0]
        problem.revision += 1
        problem.typed += map(as_typed, _expressions_among((*arguments[1:], *keywords.values())))
        return result

    return located


def _expressions_among(arguments: Iterable[Any]) -> Iterator[sympy.Basic]:
    for argument in arguments:
        if isinstance(argument, Law):
            yield from _expressions_among([argument.expression])
        elif isinstance(argument, list | tuple):
            yield from _expressions_among(argument)
        elif isinstance(argument, sympy.Basic) and not argument.is_Atom:
            yield argument


def exact(value: Any) -> Any:
    """A sympy expression with its floats made rational, since x**0.25 has spurious complex roots."""
    if isinstance(value, complex):
        value = exact(value.real) + sympy.I * exact(value.imag)
    if isinstance(value, bool) or not isinstance(value, sympy.Basic | int | float):
        raise ModelError(f"{value!r} is not an expression: write it with the quantities themselves, not as text or ==")
    expression = with_reals_known(as_typed(value).meant)
    if isinstance(expression, sympy.Rel) and isinstance(expression.lhs, Constant):
        return expression.reversed  # Python turns `x < constant` round, as Constant is a subclass
    return expression


def checked_relation(relation: Any) -> sympy.Basic:
    if not isinstance(relation, sympy.Rel | sympy.And | sympy.Or):
        raise ModelError(f"{relation!r} is not an inequality between quantities, such as theta_s > theta_a")
    relation = exact(relation)
    dimension_of(relation)
    refuse_complex_order(relation)
    return relation


def words_and_bounds_in(keywords: dict[str, Any]) -> tuple[dict[str, str], dict[str, Value | str]]:
    words = {key: value for key, value in keywords.items() if key not in _RELATIONS}
    return words, {key: value for key, value in keywords.items() if key in _RELATIONS}


def checked_points(points: float | None) -> Decimal | None:
    if points is None:
        return None
    if isinstance(points, bool) or not isinstance(points, int | float | Decimal) or not 0 < points <= _MOST_POINTS:
        raise ModelError(f"points= takes a number above 0 and up to {_MOST_POINTS}, as points=2.5, and not {points!r}")
    return decimal(float(points)).normalize() + 0


def checked_share(name: str, share: float | None) -> Decimal | None:
    if share is None:
        return None
    if isinstance(share, bool) or not isinstance(share, int | float | Decimal) or not 0 <= share <= 1:
        raise ModelError(f"{name}= takes a share from 0 to 1, as {name}=0.7, and not {share!r}")
    return decimal(float(share))


def bounds_of(quantity: Quantity, signed: bool, limits: dict[str, Value | str]) -> list[Requirement]:
    """The requirements that bound a quantity: the implied one (above zero or absolute zero), then the declared ones.

    Also sets the quantity's `positive`, `span` and `is_bounded_above`.
    """
    bounds = {kind: _bound(quantity, limit) for kind, limit in limits.items()}
    relations = [_RELATIONS[kind](quantity, bound, evaluate=False) for kind, bound in bounds.items()]
    may_be_zero = any(_is_not_above_zero(bounds[kind]) for kind in ("above", "at_least") if kind in bounds)
    if quantity.unit.offset:
        relations[:0] = [sympy.Gt(quantity, ABSOLUTE_ZERO)] if quantity.is_temperature else []
    elif not (signed or may_be_zero or quantity.unit.is_level):
        relations.insert(0, quantity > 0)
    quantity.positive = not (quantity.unit.offset or quantity.unit.is_level or signed) and not any(
        isinstance(bound, Constant) and bound.value < 0 for bound in bounds.values()
    )
    numbers = {kind: bound.value for kind, bound in bounds.items() if isinstance(bound, Constant)}
    lowest = max(numbers.get("above", -math.inf), numbers.get("at_least", 0.0 if quantity.positive else -math.inf))
    quantity.span = (lowest, min(numbers.get("below", math.inf), numbers.get("at_most", math.inf)))
    quantity.is_bounded_above = "below" in bounds or "at_most" in bounds
    return [Requirement(checked_relation(relation), quantity) for relation in relations]


def _bound(quantity: Quantity, limit: Value | str) -> sympy.Expr:
    if isinstance(limit, sympy.Basic):
        return exact(limit)
    amount = quantity.amount(limit)
    if amount.unit != quantity.unit and quantity.quantity_kind is not Kind.PLAIN:
        amount = Amount(decimal(quantity.reading(quantity.value_of(amount))), quantity.unit)
    return Constant(str(amount))


def _is_not_above_zero(bound: sympy.Expr) -> bool:
    return isinstance(bound, Constant) and bound.value <= 0


def choices_of(vary: Sequence[float] | None, choose: Iterable[float] | None) -> tuple[Decimal, ...]:
    if vary is None:
        return tuple(dict.fromkeys(decimal(choice) for choice in (() if choose is None else choose)))
    if choose is not None or len(vary) != 3 or vary[2] <= 0 or vary[1] < vary[0]:
        raise ModelError("give either choose=[values] or vary=(lowest, highest, step), with a step above zero")
    lowest, highest, step = map(decimal, vary)
    count = int((highest - lowest) / step) + 1
    if count > _MOST_CHOICES:
        raise ModelError(f"vary={tuple(vary)} makes {count} values; the limit is {_MOST_CHOICES}")
    return tuple(lowest + step * index for index in range(count))
