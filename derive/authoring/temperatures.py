"""Finds Celsius temperatures where only an absolute one or a difference makes sense. Dimensions cannot tell."""

from collections.abc import Iterator

import sympy

from derive.authoring.findings import Finding, fault, remark
from derive.model.functions import Applied, FunctionValue
from derive.model.problem import Problem
from derive.model.quantities import KELVIN_SHIFT, Constant, Quantity


def check_temperatures(problem: Problem) -> Iterator[Finding]:
    for equation in problem.equations:
        left, right = (side.replace(Applied, _written_out) for side in (equation.left, equation.right))
        for power in sorted(left.atoms(sympy.Pow) | right.atoms(sympy.Pow), key=str):
            if message := _about_power(power):
                yield fault(equation.place, message)
        sums = [total for side in (left, right) for total in _sums_of_several(side)]
        if sums and _depends_on_the_zero(left - right):
            yield fault(equation.place, f"{sums[0]} adds Celsius temperatures and is no mean; a rise is declared in K")
        elif _weight(left - right) and all(map(_is_plain, sympy.Add.make_args(left - right))):
            message = "one side is a Celsius temperature and the other is not; is a kelvin() or a term missing?"
            yield remark(equation.place, message)


def _written_out(*arguments: sympy.Expr) -> sympy.Expr:
    return Applied(*arguments).written_out()


def _about_power(power: sympy.Pow) -> str | None:
    weight = _weight(power.base)
    # Another zero may be meant, as in copper's 235 K + ϑ.
    zeros = [each for each in power.base.args if isinstance(each, Constant) and not _weight(each)]
    if not weight or (power.base.is_Add and zeros):
        return None
    if power.base.has(KELVIN_SHIFT):
        return f"kelvin() is applied to a difference of temperatures in {power}" if weight < 0 else None
    misuse = "is divided by" if power.exp == -1 else "is raised to a power"
    return f'the Celsius temperature {power.base} {misuse}: use kelvin(), or in a fit subtract constant("0 degC")'


def _is_celsius(part: sympy.Basic) -> bool:
    if isinstance(part, FunctionValue):
        return part.order == 0 and part.function.unit.is_celsius
    return isinstance(part, Quantity) and part.unit.is_celsius


def _weight(expression: sympy.Expr) -> sympy.Rational:
    """How many times a sum counts the zero of the scale: 1 for a temperature or a mean, 0 for a difference."""
    terms = (term.as_coeff_Mul() for term in sympy.Add.make_args(expression))
    return sum(number * (-1 if rest == KELVIN_SHIFT else int(_is_celsius(rest))) for number, rest in terms)


def _is_plain(term: sympy.Expr) -> bool:
    """Whether `_weight` knows all about the term."""
    rest = term.as_coeff_Mul()[1]
    return _is_celsius(rest) or not any(map(_is_celsius, sympy.preorder_traversal(rest)))


def _sums_of_several(expression: sympy.Basic, factor: sympy.Rational = sympy.S.One) -> Iterator[sympy.Expr]:
    if expression.is_Add:
        count = sum(_is_celsius(term.as_coeff_Mul()[1]) for term in expression.args)
        if count > 1 and abs(_weight(expression)) > 1 and abs(factor * _weight(expression)) != 1:
            yield expression
    for part in expression.args:
        yield from _sums_of_several(part, expression.as_coeff_Mul()[0] if expression.is_Mul else sympy.S.One)


def _depends_on_the_zero(residual: sympy.Expr) -> bool:
    """True physics reads the same on any scale, as 2 ϑ_m = ϑ_1 + ϑ_2 does."""
    shift = sympy.Dummy()
    moved = {part: part + shift for part in residual.atoms(Quantity, FunctionValue) if _is_celsius(part)}
    moved |= {part: part for part in residual.atoms(FunctionValue) if part not in moved}
    return sympy.expand(residual.xreplace(moved | {KELVIN_SHIFT: KELVIN_SHIFT - shift})).has(shift)
