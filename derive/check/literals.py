"""What a typed number is: part of a formula, a given, or something rounded; and how far it may then be off."""

import math
from functools import lru_cache

import sympy

from derive.check.reading.tree import Reading, value_of
from derive.model.quantities import Constant, Quantity
from derive.model.units import ZERO_CELSIUS
from derive.sheet import notation as n
from derive.solver.solution import Solution
from derive.solver.steps import Derivation

UNSEEN_ROUNDING = 2e-3
"""The share by which a result may be off through rounding that the work does not show."""
_COARSEST_RESULT, _COARSEST_OPERAND, _COARSEST_WHOLE = 0.05, 0.02, 0.006
_IN_ANY_FORMULA = {*range(13), 16, 100, 180, 0.5, 0.25, 0.75, ZERO_CELSIUS}


def _rounded(value: float) -> float:
    return float(f"{abs(value):.10g}")


@lru_cache(maxsize=500)
def _formula_numbers(derivation: Derivation) -> frozenset[float]:
    found: set[float] = set(_IN_ANY_FORMULA)
    sides = [side for step in derivation.steps for side in step.sides]
    sides += [each.body for each in derivation.problem.quantities.values() if hasattr(each, "body")]
    for side in sides:
        for number in side.atoms(sympy.Rational):
            found |= {number.p, number.q, number.p / number.q, number.q / (number.p or 1)}
        for constant in side.atoms(Constant):
            found |= {constant.value, float(constant.fixed.number), constant.unit.factor}
    return frozenset(map(_rounded, found))


def figures(number: n.Num) -> int:
    digits = number.digits.replace(".", "").lstrip("0")
    return len(digits if "." in number.digits else digits.rstrip("0"))


def _half_unit(number: n.Num) -> float:
    return float(f"0.5e{number.exponent - len(number.digits.partition('.')[2])}")


class Literals:
    def __init__(self, solution: Solution, quantities: dict[str, Quantity]) -> None:
        self._in_formulas = _formula_numbers(solution.derivation)
        self._exact = {_rounded(each.unit.factor) for each in quantities.values()} | {60.0, 1000.0, 3600.0}
        constants = (each for sides in solution.derivation.balances for side in sides for each in side.atoms(Constant))
        self.unconverted = {float(each.fixed.number) for each in constants if each.unit.factor != 1}
        """The numbers of constants that are not declared in SI."""
        self._worked_out: list[float] = []
        self._margins: dict[n.Num, float] = {}
        for name, quantity in quantities.items():
            if isinstance(value := solution.values.get(name), float):
                forms = [value, quantity.reading(value), *[value + ZERO_CELSIUS] * quantity.unit.is_celsius]
                if name in solution.amounts:
                    self._exact |= set(map(_rounded, [*forms, float(solution.amounts[name].number)]))
                else:
                    self._worked_out += map(abs, forms)

    def is_datum(self, number: n.Num | Reading) -> bool:
        """Whether the number belongs to this variant rather than to a formula."""
        if isinstance(number, Reading):
            value = value_of(number.number) * number.factor
            is_plain = value in _IN_ANY_FORMULA and value not in (0, ZERO_CELSIUS) and number.unit != "%"
            return bool(number.number.digits) and (is_plain or _rounded(value) not in self._in_formulas)
        return _rounded(value_of(number)) not in self._in_formulas

    def margin(self, number: n.Num) -> float:
        """Of a number inside a calculation."""
        if number not in self._margins:
            value, half = value_of(number), _half_unit(number)
            misses = [abs(value - each) for each in self._worked_out] if len(number.digits) > 1 else []
            miss = min((each for each in misses if each <= 2 * half + UNSEEN_ROUNDING * value), default=0.0)
            is_whole = "." not in number.digits and len(number.digits) < 3
            is_exact = is_whole or _rounded(value) in self._exact or not self.is_datum(number)
            if _rounded(value) in _IN_ANY_FORMULA and figures(number) < 3 and "." not in number.digits:
                miss = 0.0
            is_coarse = is_exact or (figures(number) < 3 and miss > 0)
            self._margins[number] = min(max(miss * 1.001, 0 if is_coarse else half), _COARSEST_OPERAND * 2.5 * value)
        return self._margins[number]


def result_margin(number: n.Num, is_temperature: bool) -> float:
    """Of a number that stands alone: what its digits leave open, unless they are too few to say anything."""
    value, half = value_of(number), _half_unit(number) * (1 + 1e-9)
    if is_temperature:
        return min(half, 0.5)
    if "." in number.digits:
        return min(half, _COARSEST_RESULT * value)
    zeros = len(number.digits) - len(number.digits.rstrip("0"))
    coarsest = _COARSEST_WHOLE if math.isclose(value, 1) else _COARSEST_RESULT
    return max(min(half, coarsest * value), min(half * 10.0**zeros, _COARSEST_WHOLE * value))
