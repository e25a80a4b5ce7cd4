"""A few steps of the secant method, worked from a printed equation as a student's calculator would."""

import math
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal

from derive.model.dimensions import common_dimension
from derive.model.quantities import Quantity
from derive.model.script import Requirement
from derive.model.units.unit import Unit, parse_unit
from derive.sheet.arithmetic.calculation import Calculation
from derive.sheet.arithmetic.calculator import read_off, typed_in
from derive.sheet.arithmetic.numbers import measure, number, places_for, rounded
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.arithmetic.substitution import Replacements, substituted
from derive.sheet.document import Block, Equation, Maths, Paragraph, Prose, Table
from derive.sheet.maths import notation as n
from derive.sheet.maths.terms import has_dimension
from derive.sheet.methods.simplified_equation import with_constants_worked_out
from derive.sheet.voice import joined
from derive.sheet.wording import Wording
from derive.solver.numeric.evaluation import evaluate
from derive.solver.rules.numeric import Root
from derive.solver.steps import Step

_MOST_TRIALS = 6
_FEW_TRIALS = 4
_SPACINGS = ("1", "0.5", "0.2", "0.1", "0.05", "0.01")
"""The gaps to try between the first two trials, in units of the root's leading digit."""

Trial = tuple[Decimal, Decimal]
"""A value of the unknown, and the left side minus the right at that value."""


def secant_trials(
    calculation: Calculation, bounds: Sequence[Requirement], printed_numbers: PrintedNumbers, wording: Wording,
    kind: Prose, is_first: bool,
) -> list[Block] | None:  # fmt: skip
    """The equation in numbers, the sentence `kind` that classifies it, and a table of trials.

    None if no short iteration ends at the root.
    """
    target, say = calculation.target, wording.voice.say
    symbol, result = wording.formulas(target), printed_numbers.value(target)
    left, right = with_constants_worked_out(calculation, printed_numbers, symbol) or printed_numbers.with_numbers(
        calculation
    )
    root, place = read_off(result)
    exact = target.reading(printed_numbers.solution.values[target.name])
    scale = printed_numbers.root_as_typed(calculation) / exact if exact else 0.0
    if not root or not scale or (target.value_at(0) and not math.isclose(scale, 1)):
        return None

    def difference(trial: Decimal) -> float:
        at = {symbol: float(trial) * scale}
        return typed_in(left, at) - typed_in(right, at)

    end = Decimal(repr(root)).quantize(Decimal(f"{place:.0e}"))
    found = ((start, _secant(difference, start, end)) for start in _starts(end))
    ranked = [
        (_is_out_of_bounds(start, target, bounds, printed_numbers), max(len(trials), _FEW_TRIALS), trials)
        for start, trials in found
        if trials
    ]
    if not ranked:
        return None
    trials = min(ranked, key=lambda each: each[:2])[2]
    name = Maths(n.Call(n.Sym(_free_letter(wording)), (symbol,)))
    unit = _unit_of_sides(calculation, typed_in(left, {symbol: root * scale}), printed_numbers)
    method = [kind, say("step.secant_named" if is_first else "step.secant_again", difference=name)]
    if not math.isclose(scale, 1):
        typed = float(trials[0][0]) * scale
        entered = Maths(number(rounded(typed, places_for(typed, 6))))
        key = "step.entered_as_number" if target.unit.is_pure else "step.entered_as"
        method.insert(1, say(key, value=Maths(_like(result, trials[0][0])), number=entered))
    blocks: list[Block] = [Equation(n.equals(left, right))]
    blocks += [Paragraph(joined(method), leads=True), _table(trials, symbol, result, name, unit)]
    if is_first:
        blocks += [Paragraph(say("step.secant_step"), leads=True), Equation(_first_step(trials), illustrates=True)]
    return blocks


def solvers_trials(step: Step, printed_numbers: PrintedNumbers, wording: Wording, kind: Prose) -> list[Block] | None:
    """A table of trials that the solver evaluates, where no printed equation can be typed into a calculator.

    That is so when the equation holds an integral, say, or stands for several.
    """
    rule, target, solution = step.rule, step.targets[0], printed_numbers.solution
    if not isinstance(rule, Root) or rule.closing is None or (worked_out := rule.difference) is None:
        return None
    symbol, result = wording.formulas(target), printed_numbers.value(target)
    root, place = read_off(result)

    def difference(trial: Decimal) -> float:
        return worked_out(solution.values | {target.name: target.value_at(float(trial))})

    end, bounds = Decimal(repr(root)).quantize(Decimal(f"{place:.0e}")), solution.choices[step].bounds
    starts = (
        (each for each in _starts(end) if not _is_out_of_bounds(each, target, bounds, printed_numbers)) if root else ()
    )
    if (trials := next(filter(None, (_secant(difference, start, end) for start in starts)), None)) is None:
        return None
    name = Maths(n.Call(n.Sym(_free_letter(wording)), (symbol,)))
    key = "step.secant_in_base_units" if step.sides else "step.secant_through_others"
    if not any(map(has_dimension, rule.closing.args)):
        key = "step.secant_of_numbers" if step.sides else "step.secant_of_numbers_through_others"
    method = wording.voice.say(key, difference=name, equation=Maths(wording.formulas(rule.closing)))
    return [Paragraph(joined([kind, method]), leads=True), _table(trials, symbol, result, name, None)]


def _table(trials: Sequence[Trial], symbol: n.Node, result: n.Node, name: Maths, unit: Unit | None) -> Table:
    header = (((Maths(symbol),),), *(((Maths(_like(result, x)),),) for x, _ in trials))
    row = (((name,),), *(((Maths(measure(number(y), unit) if unit else number(y)),),) for _, y in trials))
    return Table(header, (row,), tuple("center" for _ in header))


def _like(result: n.Node, trial: Decimal) -> n.Node:
    return n.Measure(number(trial), result.unit) if isinstance(result, n.Measure) else number(trial)


def _is_out_of_bounds(
    start: tuple[Decimal, Decimal], target: Quantity, bounds: Sequence[Requirement], printed_numbers: PrintedNumbers
) -> bool:
    """Whether either starting trial breaks a bound. A trial exactly on a bound is allowed."""
    root = target.reading(printed_numbers.solution.values[target.name])
    nearly = (target.value_at(float(each) + 1e-6 * (root - float(each))) for each in start)
    at = [printed_numbers.solution.values | {target.name: each} for each in nearly]
    return not all(evaluate(bound.relation, values) for bound in bounds for values in at)


def _free_letter(wording: Wording) -> str:
    taken = {each.spelling(wording.voice.first).base for each in wording.problem.quantities.values()}
    return next((letter for letter in "fgφ" if letter not in taken), "f")


def _unit_of_sides(calculation: Calculation, printed: float, printed_numbers: PrintedNumbers) -> Unit | None:
    """The unit for the table's differences: an SI unit of the problem, or K. None if the sides are not in SI."""
    dimension = common_dimension(calculation.sides)
    if not math.isclose(printed, float(evaluate(calculation.sides[0], printed_numbers.solution.values)), rel_tol=0.01):
        return None
    units = (each.unit for each in printed_numbers.solution.problem.quantities.values() if not each.in_celsius)
    return next((each for each in (*units, parse_unit("K")) if each.dimension == dimension and each.factor == 1), None)


def _first_step(trials: Sequence[Trial]) -> n.Node:
    """x₁ − y₁ (x₁ − x₀)/(y₁ − y₀) ≈ x₂, in numbers."""
    symbols = x_0, y_0, x_1, y_1 = [n.Sym(name) for name in "abcd"]
    run, rise = n.Sum((("+", x_1), ("-", x_0))), n.Sum((("+", y_1), ("-", y_0)))
    formula = n.Sum((("+", x_1), ("-", n.Frac(n.Product((y_1, n.Fenced(run))), rise))))
    numbers: Replacements = dict(zip(symbols, map(number, (*trials[0], *trials[1])), strict=True))
    return n.Chain(substituted(formula, numbers), (("≈", number(trials[2][0])),))


def _starts(root: Decimal) -> Iterator[tuple[Decimal, Decimal]]:
    for spacing in (Decimal(each).scaleb(root.adjusted()) for each in _SPACINGS):
        lower, upper = (math.ceil(root / spacing) - 1) * spacing, (math.floor(root / spacing) + 1) * spacing
        if lower * upper > 0:
            yield lower.normalize() + 0, upper.normalize() + 0


def _secant(
    difference: Callable[[Decimal], float], start: tuple[Decimal, Decimal], root: Decimal
) -> list[Trial] | None:
    """The trials from `start` to the printed root, or None if a few do not reach it.

    Each follows from the printed digits of the two before it, to one unit in its last place.
    """
    place = Decimal(1).scaleb(int(root.as_tuple().exponent))
    trials: list[Trial] = []
    while len(trials) < _MOST_TRIALS:
        if len(trials) < 2:
            x = start[len(trials)]
        else:
            (x_0, y_0), (x_1, y_1) = trials[-2:]
            if y_0 == y_1 or trials[0][1] * trials[1][1] > 0:
                return None
            x = x_1 - y_1 * (x_1 - x_0) / (y_1 - y_0)
            if not start[0] < x < start[1]:
                return None
            x = root if abs(x - root) <= place else x.quantize(place)
        y = difference(x)
        if not math.isfinite(y):
            return None
        trials.append((x, rounded(y, places_for(y, 2 if x == root else 3)) if y else Decimal(0)))
        if x == root and len(trials) > 2:
            return trials
    return None
