"""Evaluates a term at an array of points, as the integrator needs."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from derive.check.judge.budget import Budget
from derive.check.judge.values.derivatives import derivative
from derive.check.judge.values.terms import ODD_ROOT, Convention, Op, Point, Rule, Term

Scalar = Callable[[Term, Point, Convention], float]
_FOR_ARRAYS: dict[str, Callable[..., Any]] = {
    "exp": np.exp, "ln": np.log, "sin": np.sin, "cos": np.cos, "tan": np.tan, "sinh": np.sinh, "cosh": np.cosh,
    "tanh": np.tanh, "abs": np.abs, "arctan": np.arctan,
}  # fmt: skip


class Integrand:
    def __init__(
        self, scalar: Scalar, budget: Budget, term: Term, at: Point, name: str, convention: Convention
    ) -> None:
        """`scalar` evaluates a term at one point. It is the fallback for whatever has no rule for arrays here."""
        self._scalar, self._budget, self._term, self._at = scalar, budget, term, at
        self._name, self._convention = name, convention

    def __call__(self, points: Any) -> Any:
        return self._along(self._term, self._name, points, self._convention)

    def _along(self, term: Term, name: str, points: Any, convention: Convention) -> Any:
        self._budget.spend(3)
        if name not in term.coordinates:
            return self._scalar(term, self._at, convention)
        if term.op is Op.COORDINATE:
            return points
        is_plain = term.op is Op.FUNCTION and term.name in _FOR_ARRAYS and not convention.in_degrees
        if term.op in (Op.SUM, Op.NEGATIVE, Op.PRODUCT, Op.INVERSE, Op.POWER, Op.CALL) or is_plain:
            parts = [np.asarray(self._along(part, name, points, convention), dtype=float) for part in term.parts]
            if (found := self._combined(term, parts, convention)) is not None:
                return found
        values = [self._scalar(term, self._at | {name: x}, convention) for x in np.ravel(points).tolist()]
        return np.reshape(values, np.shape(points))

    def _combined(self, term: Term, parts: list[Any], convention: Convention) -> Any:
        match term.op:
            case Op.SUM:
                return sum(parts)
            case Op.NEGATIVE:
                return -parts[0]
            case Op.PRODUCT:
                return math.prod(parts)
            case Op.INVERSE:
                return 1 / parts[0]
            case Op.POWER if term.parts[1].name == ODD_ROOT:
                return np.sign(parts[0]) * np.float_power(np.abs(parts[0]), parts[1])
            case Op.POWER:
                return np.float_power(*parts)
            case Op.FUNCTION if len(parts) == 1:
                return _FOR_ARRAYS[term.name](parts[0])
        function, order = term.variable, int(term.value)
        if function is None or len(parts) != 1 or function.formula:
            return None
        if function.profile:
            self._budget.spend(100)
            return function.profile.along(parts[0], order)
        rule = convention.definition_of(function)
        body = derivative(rule.term, function.parameters[0], order) if isinstance(rule, Rule) else None
        if not isinstance(rule, Rule) or body is None:
            return math.nan if rule is None else None
        return self._along(body, function.parameters[0], parts[0], rule.convention)
