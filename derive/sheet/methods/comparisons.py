"""Shows comparisons with their numbers: those that choose a branch, and those that justify a method."""

import math
from collections.abc import Iterator

import sympy

from derive.model.dimensions import dimension_of
from derive.model.functions import FunctionValue, Peak
from derive.model.phasors import is_complex
from derive.model.quantities import Constant, Coordinate, Quantity, quantities_in, variables_in
from derive.model.script import Requirement
from derive.model.units.unit import PURE_NUMBER, TEMPERATURE
from derive.sheet.arithmetic.numbers import number, places_for, rounded
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.document import Maths, Prose
from derive.sheet.maths import notation as n
from derive.sheet.maths.formulas import Formulas
from derive.sheet.maths.terms import as_decimal
from derive.sheet.wording import Wording
from derive.solver.numeric.evaluation import evaluate
from derive.solver.solution import Solution

WITH_CASES = (sympy.Piecewise, sympy.Max, sympy.Min)


def case_taken(expression: sympy.Basic, solution: Solution) -> tuple[sympy.Expr, list[sympy.Rel]]:
    """The expression with only the branches that apply, and the tests that choose them."""
    tests: list[sympy.Rel] = []

    def taken(part: sympy.Basic) -> sympy.Expr:
        if not part.has(*WITH_CASES):
            return part
        if isinstance(part, sympy.Piecewise):
            row = next(index for index, each in enumerate(part.args) if solution.holds(each.cond))
            for condition in (*(sympy.Not(each.cond) for each in part.args[:row]), part.args[row].cond):
                tests.extend(_met(condition, solution))
            return taken(part.args[row].expr)
        arguments = [taken(each) for each in part.args]
        if not isinstance(part, sympy.Max | sympy.Min):
            return part.func(*arguments)
        is_max = isinstance(part, sympy.Max)
        chosen = (max if is_max else min)(arguments, key=lambda each: float(evaluate(each, solution.values)))
        others = (each for each in arguments if each != chosen)
        tests.extend(_ordered(*((each, chosen) if is_max else (chosen, each)), solution) for each in others)
        return chosen

    return taken(expression), list(dict.fromkeys(tests))


def at_quarter_turns(expression: sympy.Expr, solution: Solution) -> dict[sympy.Expr, sympy.Integer]:
    """The exact values, 0 or ±1, of the sines and cosines whose angle, such as ωt, is a multiple of 90° from 180° up.

    A rounded ω would not give them.
    """
    waves = (each for each in expression.atoms(sympy.sin, sympy.cos) if len(variables_in(each)) > 1)
    quarters = {each: float(evaluate(each.args[0], solution.values)) / (math.pi / 2) for each in sorted(waves, key=str)}
    whole = {each: round(count) for each, count in quarters.items() if count >= 2 and abs(count - round(count)) < 1e-9}
    return {each: each.func(count * sympy.pi / 2) for each, count in whole.items()}


def range_of_case(tests: list[sympy.Rel], formulas: Formulas) -> n.Node:
    """The range in which one of many cases applies, as 60 °C < T ≤ 80 °C. The last two tests are its ends."""
    rising = [each.reversed if isinstance(each, sympy.Gt | sympy.Ge) else each for each in tests[-2:]]
    rising.sort(key=lambda each: bool(variables_in(each.lhs)))
    chains = [each for each in map(formulas, rising) if isinstance(each, n.Chain)]
    if len(chains) == 2 and rising[0].rhs == rising[1].lhs:
        return n.Chain(chains[0].first, chains[0].links + chains[1].links)
    return n.Series(tuple(chains))


def _met(condition: sympy.Basic, solution: Solution) -> Iterator[sympy.Rel]:
    """The comparisons within a condition that are true for this variant, and so make it hold."""
    if isinstance(condition, sympy.Rel):
        yield from [condition] * solution.holds(condition)
    elif isinstance(condition, sympy.And | sympy.Or):
        for part in filter(solution.holds, condition.args):
            yield from _met(part, solution)
    elif condition.args and (plain := sympy.to_nnf(condition, simplify=False)) != condition:
        yield from _met(plain, solution)


def _ordered(less: sympy.Expr, more: sympy.Expr, solution: Solution) -> sympy.Rel:
    """The comparison less < more, arranged for reading: a − b < 0 becomes a < b, and a fixed number goes right."""
    if 0 in (less, more) and len(terms := sympy.Add.make_args(more - less)) == 2:
        first, second = sorted(terms, key=lambda term: not term.could_extract_minus_sign())
        if first.could_extract_minus_sign() and not second.could_extract_minus_sign():
            less, more = -first, second
    is_strict = evaluate(less, solution.values) < evaluate(more, solution.values)
    if variables_in(less):
        return (sympy.Lt if is_strict else sympy.Le)(less, more, evaluate=False)
    return (sympy.Gt if is_strict else sympy.Ge)(more, less, evaluate=False)


def justifies_a_method(requirement: Requirement) -> bool:
    """Whether the solution says that this requirement is met.

    Unless the author decides, it does for those that keep a pure number within fixed limits, as Bi < 0.1 does.
    """
    relation = requirement.relation
    if relation.has(Coordinate, FunctionValue, Peak) or requirement.about is not None:
        return False
    if requirement.shown is not None:
        return requirement.shown
    comparisons = relation.args if isinstance(relation, sympy.And) else (relation,)
    return all(
        isinstance(each, sympy.Rel)
        and any(side.is_number and side != 0 for side in each.args)
        and all(dimension_of(side) == PURE_NUMBER for side in each.args)
        for each in comparisons
    )


def met_with_numbers(condition: sympy.Basic, printed_numbers: PrintedNumbers, wording: Wording) -> Prose:
    return tests_with_numbers(list(_met(condition, printed_numbers.solution)), printed_numbers, wording)


def tests_with_numbers(tests: list[sympy.Rel], printed_numbers: PrintedNumbers, wording: Wording) -> Prose:
    """Lists the tests with their values, each as `Bi = 0.021 < 0.1`."""
    return wording.voice.listed([((Maths(_compared(each, printed_numbers, wording)),),) for each in tests])


def _compared(test: sympy.Rel, printed_numbers: PrintedNumbers, wording: Wording) -> n.Node:
    plain = wording.formulas(test)
    assert isinstance(plain, n.Chain)
    if test.rhs.is_Rational and not test.rhs.is_Integer and (limit := as_decimal(test.rhs)) is not None:
        plain = n.Chain(plain.first, ((plain.links[0][0], number(limit)),))  # 0.1 beside 0.05, and not 1/10
    left, right = _value(test.lhs, test.rhs, printed_numbers), _value(test.rhs, test.lhs, printed_numbers)
    if (left or plain.first) == (right or plain.links[0][1]):
        return plain  # rounded, the two would seem equal
    links = [("=", left), plain.links[0], ("=", right)]
    return n.Chain(plain.first, tuple((sign, side) for sign, side in links if side is not None))


def _value(side: sympy.Expr, other: sympy.Expr, printed_numbers: PrintedNumbers) -> n.Node | None:
    """The value of one side of a test. None if the side is a number already, or if its unit is uncertain."""
    if not variables_in(side):
        return None
    if isinstance(side, Quantity):
        return printed_numbers.value(side)
    if is_complex(side):
        return None
    value, dimension = float(evaluate(side, printed_numbers.solution.values)), dimension_of(side)
    if isinstance(other, Quantity) and not isinstance(other, Constant):
        return printed_numbers.other_value(other, value)
    if dimension == PURE_NUMBER:
        return number(rounded(value, places_for(value, 4)))
    alike = [each for each in quantities_in(other, side) if each.unit.dimension == dimension != TEMPERATURE]
    return printed_numbers.other_value(alike[0], value) if alike else None
