"""A root that the quadratic formula gives: in symbols where that is short, and otherwise in numbers."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import sympy

from derive.model.shown import InPowers
from derive.sheet.arithmetic.calculation import Calculation
from derive.sheet.arithmetic.calculator import typed_in
from derive.sheet.arithmetic.numbers import MOST_DIGITS, number, places_for, rounded
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.document import Block, Equation, Maths, Paragraph, Prose
from derive.sheet.maths import notation as n
from derive.sheet.maths.typed_notation import fenced_sum, side_by_side, signed_sum
from derive.sheet.methods.root_choice import choice_among, root_choice
from derive.sheet.voice import joined
from derive.sheet.wording import Wording
from derive.solver.algebra.quadratics import Reduction, TwoRoots, reductions
from derive.solver.algebra.structure import size
from derive.solver.numeric.evaluation import agree, evaluate
from derive.solver.numeric.roots import polynomial_roots
from derive.solver.steps import Step, Values

_LARGEST_IN_SYMBOLS = 30
_LARGEST_FORMULA = 40
_MOST_FIGURES = MOST_DIGITS + 3
_ZERO = n.Num("0")


@dataclass(frozen=True)
class Worked:
    """The blocks before the result's line, and what stands in that line between the symbol and the value."""

    blocks: list[Block]
    links: list[n.Node]


def by_formula(
    step: Step, calculation: Calculation, printed_numbers: PrintedNumbers, wording: Wording, refs: Prose
) -> Worked | None:
    """The root worked by the quadratic formula. None if the equation does not reduce to a quadratic."""
    solution = printed_numbers.solution
    choice = solution.choices[step]
    own = (Reduction(step.coefficients),) if step.degree == 2 else ()
    for reduction in (*reductions(*step.sides, calculation.target), *own) if step.degree != 1 else ():
        if reduction.drops_roots and (choice.picked is not None or not choice.is_complete):
            continue
        if worked := _Working(step, reduction, calculation, printed_numbers, wording, refs).worked():
            return worked
    return None


def in_symbols(step: Step, sample: Values, wording: Wording, refs: Prose) -> list[Block] | None:
    """Both roots of a short quadratic, on a sheet that has no numbers to choose by."""
    target, say = step.targets[0], wording.voice.say
    is_plain = step.degree == 2 and step.sides and all(each.relation == "=" for each in step.uses)
    if not is_plain or (roots := Reduction(step.coefficients).two_roots) is None:
        return None
    if not any(agree(target, roots.with_sign(sign), sample) for sign in (1, -1)):
        return None
    symbol, both = wording.formulas(target), _plus_minus(roots, wording)
    return [
        Paragraph(say("step.roots_in_symbols", refs=refs, symbol=Maths(symbol)), leads=True),
        Equation(n.equals(symbol, n.Boxed(both) if target in wording.problem.asked else both)),
        Paragraph(say("step.sign_later")),
    ]


@dataclass
class _Working:
    step: Step
    reduction: Reduction
    calculation: Calculation
    printed_numbers: PrintedNumbers
    wording: Wording
    refs: Prose

    def __post_init__(self) -> None:
        self.target, self.values = self.calculation.target, self.printed_numbers.solution.values
        self.root, self.symbol = float(self.values[self.target.name]), self.wording.formulas(self.target)
        self.raised = self.target**self.reduction.power
        self.amounts = [float(evaluate(each, self.values)) for each in self.reduction.coefficients]
        self.is_limit = any(used.relation != "=" for used in self.step.uses)

    def worked(self) -> Worked | None:
        if not self._holds() or (choice := self._choice()) is None:
            return None
        worked = self._closed() or self._in_numbers()
        return worked and Worked([*worked.blocks, Paragraph(choice, leads=True)], worked.links)

    def _holds(self) -> bool:
        """Whether every line is true of this variant's root."""
        powers = (self.root ** (self.reduction.power * degree) for degree in range(len(self.amounts)))
        terms = [amount * power for amount, power in zip(reversed(self.amounts), powers, strict=True)]
        is_root = self.amounts[0] != 0 and abs(sum(terms)) <= 1e-7 * max(map(abs, terms))
        moves = (move.sides for move in self.reduction.moves if move.sides[1] != 0)
        return is_root and all(agree(sides[0], sides[1], self.values, 1e-6) for sides in moves)

    def _say(self, phrase: str, symbol: n.Node | None = None) -> Paragraph:
        named = Maths(symbol or self.wording.formulas(self.raised))
        return Paragraph(self.wording.voice.say(f"step.{phrase}", refs=self.refs, symbol=named), leads=True)

    def _choice(self) -> Prose | None:
        reduction, power = self.reduction, self.reduction.power
        has_both_roots = self.step.degree == 2 and not reduction.drops_roots and power == 1
        if has_both_roots or self.printed_numbers.solution.choices[self.step].picked is not None:
            return root_choice(self.step, self.printed_numbers, self.wording)
        raised = polynomial_roots(self.amounts)
        others = [math.copysign(abs(each) ** (1 / power), each) for each in raised if each >= 0 or power % 2]
        others += [-each for each in others if power % 2 == 0 and not self.target.positive]
        others = [each for each in others if not math.isclose(each, self.root, rel_tol=1e-6)]
        said = choice_among(self.step, others, self.printed_numbers, self.wording)
        if said is not None and power % 2 == 0 and min(raised, default=0) < 0:
            return joined([self._say("power_not_negative").prose, said])
        return said

    def _moves(self, is_symbolic: bool) -> Iterator[Block]:
        formulas = self.wording.formulas
        if self.is_limit and (is_symbolic or self.reduction.moves):
            yield from (self._say("limit_is_met"), Equation(n.equals(*map(formulas, self.step.sides))))
        for index, move in enumerate(self.reduction.moves):
            named = n.equals(self.symbol, _ZERO) if move.lead.phrase == "unknown_divided_out" else self.symbol
            yield self._say(move.lead.phrase + "_in" * (index == 0), named)
            is_last_factor = move.sides[1] == 0 and move.lead.phrase != "factored"
            yield Equation(self._by_powers() if is_last_factor else n.equals(*map(formulas, move.sides)))

    def _by_powers(self, coefficients: Sequence[sympy.Expr] = ()) -> n.Node:
        coefficients = coefficients or self.reduction.plain_coefficients
        sign = 1 if evaluate(coefficients[0], self.values) > 0 else -1
        spaced = [term for each in coefficients for term in (*[0] * (self.reduction.power - 1), sign * each)]
        return n.equals(self.wording.formulas(InPowers(self.target, *spaced)), _ZERO)

    def _arranged(self, coefficients: Sequence[sympy.Expr] = ()) -> list[Block]:
        """The moves, and then the equation arranged by powers unless the line above already has that form."""
        blocks = list(self._moves(is_symbolic=True))
        line = Equation(self._by_powers(coefficients))
        above = blocks[-1] if blocks else Equation(n.equals(*map(self.wording.formulas, self.step.sides)))
        if above == line:
            return blocks
        if len(self.amounts) == 2:
            return [*blocks, self._say("gathered_powers"), line] if self.reduction.power > 1 else blocks
        return [*blocks, self._say("arranged" if self.reduction.moves else "by_powers"), line]

    def _comes_out(self, typed: float, calculation: Calculation) -> bool:
        """Whether a calculator's result, in the units of this line, is the printed root."""
        exact = self.printed_numbers.root_as_typed(calculation)
        return (
            bool(exact) and self.printed_numbers.miss(self.target, self.target.reading(self.root * typed / exact)) < 0.9
        )

    def _closed(self) -> Worked | None:
        forms = (each for each in self.reduction.closed_forms if size(each) <= _LARGEST_FORMULA)
        formula = next((each for each in forms if agree(self.target, each, self.values, 1e-7)), None)
        calculation = None if formula is None else Calculation.of(self.target, [formula], self.calculation.sample)
        if calculation is None:
            return None
        (numbers,) = self.printed_numbers.with_numbers(calculation)
        if not self._comes_out(typed_in(numbers, {}), calculation):
            return None
        blocks = self._arranged()
        if roots := self.reduction.two_roots:
            blocks += [self._say("by_formula"), Equation(n.equals(self.symbol, _plus_minus(roots, self.wording)))]
        links = [self.wording.formulas(formula), numbers, self.printed_numbers.in_calculated_unit(calculation)]
        return Worked(blocks, [each for each in dict.fromkeys(links) if each is not None])

    def _in_numbers(self) -> Worked | None:
        moves, printed_numbers, power = self.reduction.moves, self.printed_numbers, self.reduction.power
        typed = printed_numbers.root_as_typed(self.calculation)
        if len(self.amounts) != 3 or not typed or (self.target.value_at(0) and typed != self.root):
            return None
        if coefficients := self._short_coefficients():
            amounts = [float(evaluate(each, self.values)) for each in coefficients]
            amounts = [each * math.copysign(1, amounts[0]) for each in amounts]
            blocks = [*self._arranged(coefficients), self._say("coefficients_worked_out")]
        else:
            last = Calculation.of(self.target, moves[-1].sides, self.calculation.sample) if moves else self.calculation
            if last is None or printed_numbers.root_as_typed(last) != typed:
                return None
            amounts = [
                each / self.amounts[0] * (typed / self.root) ** (power * i) for i, each in enumerate(self.amounts)
            ]
            put_in = "coefficients_worked_out" if moves else "limit_with_numbers" if self.is_limit else "with_numbers"
            blocks = [*self._moves(is_symbolic=False), self._say(put_in)]
            blocks += [Equation(n.equals(*printed_numbers.with_numbers(last)))]
            blocks += [self._say("quadratic" if power == 1 else "quadratic_in")]
        for figures in range(4, _MOST_FIGURES):
            shown = [float(rounded(each, places_for(each, figures))) if each else 0.0 for each in amounts]
            raised = min(polynomial_roots(shown), key=lambda each: abs(each - typed**power), default=math.nan)
            raised = float(rounded(raised, places_for(raised, figures))) if power > 1 and raised > 0 else raised
            if self._comes_out(math.copysign(abs(raised) ** (1 / power), typed), self.calculation):
                links: list[n.Node | None] = [printed_numbers.root_in_its_equation(self.target)]
                if power > 1 and typed > 0:
                    links.insert(0, n.Root(_number(raised, figures), power))
                line = Equation(self._solved(amounts, figures))
                return Worked([*blocks, line], [each for each in links if each is not None])
        return None

    def _short_coefficients(self) -> list[sympy.Expr] | None:
        """The coefficients in symbols, if they are short and in SI units, and there are no fractions to clear."""
        difference = self.step.sides[1] - self.step.sides[0]
        is_plain = not (self.reduction.moves or self.is_limit or self.printed_numbers.has_units)
        if not is_plain or not difference.is_polynomial(self.target):
            return None
        coefficients = sympy.Poly(sympy.expand(difference), self.target).all_coeffs()[:: self.reduction.power]
        is_short = sum(map(size, coefficients)) <= _LARGEST_IN_SYMBOLS and not any(c.is_number for c in coefficients)
        is_coherent = all(each.unit.factor == 1 for each in (self.target, *self.calculation.inputs))
        return coefficients if is_short and is_coherent and all(self.amounts) else None

    def _solved(self, amounts: Sequence[float], figures: int) -> n.Node:
        """a x² + b x + c = 0 ⇒ x = (−b ± √(b² − 4ac))/(2a), in numbers."""
        a, b, c = (_number(abs(each), figures) for each in amounts)
        leading, (_, of_b, of_c) = [a] * (amounts[0] != 1), ((each > 0) - (each < 0) for each in amounts)
        square, plain = (self.wording.formulas(self.raised**degree) for degree in (2, 1))
        terms = [(1, _dotted(*leading, square)), (of_b, _dotted(b, plain)), (of_c, c)]
        equation = n.equals(signed_sum([each for each in terms if each[0]]), _ZERO)
        if not of_b or not of_c:
            return equation
        b_squared = n.Power(n.Fenced(b) if b.exponent else b, n.Num("2"))
        root = n.Root(signed_sum([(1, b_squared), (-of_c, _dotted(n.Num("4"), *leading, c))]))
        top = n.Row((signed_sum([(-of_b, b)]), n.Operator("±"), root))
        return n.Series((equation, n.equals(plain, n.Frac(top, _dotted(n.Num("2"), *leading)))), implies=True)


def _plus_minus(roots: TwoRoots, wording: Wording) -> n.Node:
    formulas = wording.formulas
    above, below = sympy.fraction(roots.weight)
    top: n.Node = n.Row((formulas(roots.middle), n.Operator("±"), fenced_sum(formulas(roots.spread))))
    top = top if above == 1 else side_by_side([formulas(above), n.Fenced(top)])
    return top if below == 1 else n.Frac(top, formulas(below))


def _number(value: float, figures: int) -> n.Num:
    """A rounded number, without trailing zeros if it is exact."""
    shown = rounded(value, places_for(value, figures))
    return number(shown.normalize() if math.isclose(shown, value, rel_tol=1e-12) else shown)


def _dotted(*factors: n.Node) -> n.Node:
    return n.Product(factors, dotted=True) if len(factors) > 1 else factors[0]
