"""A function that is asked for, in a variant's numbers: as a formula, or as a table if it has no closed form."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal

import numpy as np
import sympy

from derive.model.functions import Function
from derive.model.quantities import Constant, IntegrationConstant, variables_in
from derive.sheet.arithmetic.numbers import MOST_DIGITS, measure, number, places_for, rounded
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.arithmetic.substitution import substituted
from derive.sheet.document import Block, Equation, Maths, Paragraph, Prose, Table
from derive.sheet.maths import notation as n
from derive.sheet.maths.formulas import Formulas
from derive.sheet.maths.typed_notation import signed_sum
from derive.sheet.wording import Wording
from derive.solver.calculus.waves import waves_of
from derive.solver.numeric.evaluation import evaluate, points_along
from derive.solver.solution import Solution
from derive.solver.steps import Derivation, Kind, Step

_COLUMNS = 6
_ROUND_STEPS = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)


def functions_in_numbers(derivation: Derivation, items: Sequence[object]) -> dict[Function, Step]:
    """The asked functions to print in numbers, each with the step after which its numbers are known.

    A rational function with no constants of integration is left out, since it reads best in symbols.
    """
    found: dict[Function, Step] = {}
    told = [step for step in items if isinstance(step, Step)]
    for function in derivation.problem.asked:
        if not isinstance(function, Function) or function.coordinate.whole:
            continue
        form = derivation.forms.get(function)
        x = function.coordinate
        is_settled = form is not None and not form.has(IntegrationConstant)
        if form is not None and is_settled and form.is_rational_function(x) and not form.is_polynomial(x):
            continue
        needs = {function, *variables_in(*([] if form is None else [form]))}
        steps = [step for step in told if step.subject == function or needs.intersection(step.targets)]
        found |= (
            {function: steps[-1]} if steps and (form is not None or steps[-1].kind is Kind.NUMERIC_FUNCTION) else {}
        )
    return found


def function_blocks(function: Function, wording: Wording, printed_numbers: PrintedNumbers) -> list[Block]:
    solution = printed_numbers.solution
    x, form = function.coordinate, solution.derivation.forms.get(function)
    if form is None or form.has(sympy.Integral, sympy.Sum, sympy.Piecewise) or form.atoms(Function):
        return list(_table(function, solution, wording))
    points = points_along(function, solution.values, 25)
    exact = function.reading(solution.values[function.name](points, 0))
    shift = x.value_at(0)  # not zero for a temperature in °F
    in_own_units = function.reading(form.xreplace({x: x * sympy.Float(x.unit.factor) + (shift or 0)}))
    for figures in range(4, MOST_DIGITS + 1):
        numbers = _Numbers(solution, x, figures)
        written = numbers.put_into(in_own_units)
        miss = evaluate(written, {x.name: x.reading(points)}) - exact
        if not np.nanmax(np.abs(miss), initial=0.0) > 1e-3 * np.nanmax(np.abs(exact), initial=0.0):
            break
    formulas = Formulas(wording.voice.first, {})
    units = [
        wording.voice.say("step.in_unit", symbol=Maths(formulas(each)), unit=Maths(n.Word(each.unit.printed)))
        for each in (x, function)
        if each.unit.text
    ]
    phrase = "step.function_in_units" if units else "step.function_in_numbers"
    lead = wording.voice.say(phrase, units=wording.voice.listed(units) if units else ((),))
    line = n.equals(formulas(function.everywhere), n.Boxed(substituted(_in_order(written, x, formulas), {})))
    return [Paragraph(lead, leads=True), Equation(line)]


def _in_order(written: sympy.Expr, x: sympy.Symbol, formulas: Formulas) -> n.Node:
    """The sum with the powers of the coordinate first, from the constant up, and then the other terms."""

    def rank(term: sympy.Expr) -> tuple[float, bool, str]:
        return sympy.degree(term, x) if term.is_polynomial(x) else math.inf, term.could_extract_minus_sign(), str(term)

    terms = sorted(sympy.Add.make_args(written), key=rank)
    return signed_sum([(-1, formulas(-t)) if t.as_coeff_Mul()[0] < 0 else (1, formulas(t)) for t in terms])


class _Numbers:
    """Writes a form with one rounded number for each part that is free of the coordinate."""

    def __init__(self, solution: Solution, x: sympy.Symbol, figures: int) -> None:
        self._values, self._x, self._figures = solution.values, x, figures

    def put_into(self, form: sympy.Expr) -> sympy.Expr:
        weights = {
            wave: float(evaluate(each, self._values)) for wave, each in waves_of(self._opened(form), self._x).items()
        }
        envelopes: dict[sympy.Expr, sympy.Expr] = {}
        for wave, weight in weights.items():
            rest, envelope = self._inside(wave).as_independent(sympy.exp, as_Add=False)
            envelopes[envelope] = envelopes.get(envelope, sympy.S.Zero) + self._number(weight) * rest
        return sympy.Add(*(envelope * each for envelope, each in envelopes.items()))

    def _opened(self, form: sympy.Expr) -> sympy.Expr:
        return sympy.expand(form) if form.is_polynomial(self._x) else form

    def _inside(self, wave: sympy.Expr) -> sympy.Expr:
        if wave.is_Mul or not wave.args:
            return sympy.Mul(*map(self._inside, wave.args)) if wave.args else wave
        arguments = (each if each.is_Rational else self.put_into(each) for each in wave.args)
        # Evaluating would let sympy rewrite cosh(L − x) as cosh(x − L).
        return wave.func(*arguments, evaluate=not isinstance(wave, sympy.cosh | sympy.sinh | sympy.tan))

    def _number(self, value: float) -> sympy.Expr:
        shown = rounded(abs(value), places_for(value, self._figures)) if math.isfinite(value) else Decimal(0)
        size = sympy.Integer(int(shown)) if shown in (0, 1) else Constant(format(shown, "f"))
        return -size if value < 0 else size


def _table(function: Function, solution: Solution, wording: Wording) -> Iterator[Block]:
    x = function.coordinate
    start, end = (x.reading(each) for each in points_along(function, solution.values, 2))
    widest = abs(end - start) / (_COLUMNS - 1) * (1 + 1e-9)
    decade = math.floor(math.log10(widest or 1))
    step = math.copysign(max(each for each in _ROUND_STEPS if each * 10.0**decade <= (widest or 1)), end - start)
    points = [rounded(start + index * step * 10.0**decade, 3 - decade) for index in range(_COLUMNS)]
    values = function.reading(solution.values[function.name](np.array([x.value_at(float(p)) for p in points]), 0))
    decimals = places_for(float(np.nanmax(np.abs(values), initial=0.0)), 4)
    known = [(point, float(value)) for point, value in zip(points, values, strict=True) if math.isfinite(value)]

    def cell(node: n.Node) -> Prose:
        return ((Maths(node),),)

    header = (cell(wording.formulas(x)), *(cell(measure(number(point), x.unit)) for point, _ in known))
    row = (cell(measure(number(rounded(value, decimals)), function.unit)) for _, value in known)
    yield Paragraph(wording.voice.say("step.function_table", what=wording.name_of(function)), leads=True)
    yield Table(header, ((cell(wording.formulas(function.everywhere)), *row),), tuple("center" for _ in header))
