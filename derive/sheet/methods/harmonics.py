"""Shows a root of a·sin θ + b·cos θ = c by joining the two waves into one. The solver's number picks the branch."""

import math
from decimal import Decimal

import sympy

from derive.sheet.arithmetic.calculation import Calculation
from derive.sheet.arithmetic.calculator import typed_in
from derive.sheet.arithmetic.numbers import MOST_DIGITS, PI, number, places_for, rounded
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.arithmetic.substitution import substituted
from derive.sheet.document import Block, Equation, Paragraph
from derive.sheet.maths import notation as n
from derive.sheet.wording import Wording
from derive.solver.algebra.structure import linear_row


def as_one_sine(
    calculation: Calculation, printed_numbers: PrintedNumbers, wording: Wording
) -> tuple[list[Block], n.Node] | None:
    """The lines that follow the equation in numbers, and the root as it is typed in. None for any other equation."""
    target, (left, right) = calculation.target, calculation.sides
    row = linear_row(left - right, [sympy.sin(target), sympy.cos(target)])
    if row is None or any(each.has(target) for each in (*row[0], row[1])):
        return None
    if not (target.unit.is_degree or (target.unit.is_pure and target.unit.factor == 1)):
        return None
    symbol, sides = wording.formulas(target), printed_numbers.with_numbers(calculation)
    at_0, at_90, at_180 = (
        typed_in(sides[0], {symbol: angle}) - typed_in(sides[1], {symbol: angle}) for angle in (0, math.pi / 2, math.pi)
    )
    c = -(at_0 + at_180) / 2
    exact = [math.copysign(1, at_90 + c) * each for each in (at_90 + c, at_0 + c, c)]
    if not all(abs(each) > 1e-9 * max(map(abs, exact)) for each in exact):
        return None
    for figures in range(4, MOST_DIGITS + 1):
        weights = [rounded(each, places_for(each, figures)) for each in exact]
        if found := _worked(weights, figures, calculation, printed_numbers, wording):
            return found
    return None


def _worked(
    weights: list[Decimal], figures: int, calculation: Calculation, printed_numbers: PrintedNumbers, wording: Wording
) -> tuple[list[Block], n.Node] | None:
    """The working with a, b and c rounded to `weights`. None if so few figures do not give the printed root."""
    target, (a, b, c) = calculation.target, map(float, weights)
    scale, root = 180 / math.pi if target.unit.is_degree else 1, float(printed_numbers.solution.values[target.name])
    sine, phase = (rounded(x, places_for(x, figures)) for x in (c / math.hypot(a, b), math.atan(b / a) * scale))
    if abs(sine) > 1:
        return None
    arc, whole = math.asin(sine), root + float(phase) / scale
    half_turns = round(whole / math.pi)
    sign = -1 if half_turns % 2 else 1
    if printed_numbers.miss(target, (half_turns * math.pi + sign * arc) * scale - float(phase)) > 0.6:
        return None

    def angle(size: Decimal) -> n.Node:
        return n.Measure(number(size, 0), "°") if target.unit.is_degree else number(size)

    def call(name: str, argument: n.Node) -> n.Node:
        return n.Call(n.Word(name), (argument,))

    def plus(first: n.Node, size: Decimal | int, term: n.Node) -> n.Node:
        terms = first.terms if isinstance(first, n.Sum) else (("+", first),)
        return n.Sum((*terms, ("+" if size > 0 else "-", term)))

    symbol, say = wording.formulas(target), wording.voice.say
    first, second = number(weights[0]), number(abs(weights[1]))
    waves = (
        n.Product((size, wording.formulas(wave(target))), dotted=True)
        for size, wave in ((first, sympy.sin), (second, sympy.cos))
    )
    gathered = n.equals(plus(next(waves), weights[1], next(waves)), number(weights[2]))
    letters = [n.Sym("a"), n.Sym("b")]
    squares = n.Sum(tuple(("+", n.Power(each, n.Num("2"))) for each in letters))
    amplitude = n.Root(substituted(squares, dict(zip(letters, (first, second), strict=True))))
    shifted = call("sin", plus(symbol, phase, angle(abs(phase))))
    blocks: list[Block] = [
        Paragraph(say("step.waves_gathered"), leads=True),
        Equation(gathered),
        Paragraph(say("step.one_sine"), leads=True),
        Equation(n.equals(call("arctan", n.Frac(second, first)), angle(abs(phase))), illustrates=True),
        Equation(n.equals(shifted, n.Frac(number(weights[2]), amplitude), number(sine))),
    ]
    value = call("arcsin", number(sine))
    if half_turns:
        count = Decimal(abs(half_turns))
        turns = angle(180 * count) if target.unit.is_degree else PI if count == 1 else n.Product((number(count), PI))
        value = plus(n.Sum((("+" if half_turns > 0 else "-", turns),)), sign, value)
    return blocks, plus(value, -phase, angle(abs(phase)))
