"""Writes the line of a step: its formula, its numbers and its result, in the case that applies."""

from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, replace
from functools import cache

import sympy

from derive.model import script
from derive.model.functions import FunctionValue
from derive.model.phasors import Phasor
from derive.model.quantities import Constant, Quantity, quantities_in, variables_in
from derive.model.tables.look_ups import LookUp
from derive.sheet.arithmetic.calculation import Calculation
from derive.sheet.arithmetic.calculator import verify_printed
from derive.sheet.arithmetic.degrees import in_degrees
from derive.sheet.arithmetic.phasor_numbers import is_same_number
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.data_tables import in_own_units, rows_of
from derive.sheet.document import Block, Equation, Maths, Paragraph, Prose
from derive.sheet.maths import notation as n
from derive.sheet.methods.comparisons import (
    WITH_CASES,
    at_quarter_turns,
    case_taken,
    range_of_case,
    tests_with_numbers,
)
from derive.sheet.methods.special_function_values import with_table_values
from derive.sheet.methods.term_values import with_term_values
from derive.sheet.solution.lead_ins import LeadIns
from derive.sheet.solution.outline import Outline
from derive.sheet.solution.pieces import Piece, filled, result_links
from derive.sheet.solution.substeps import chain
from derive.sheet.wording import Wording
from derive.solver.algebra.structure import is_tabulated, size
from derive.solver.algebra.tidy import tidy
from derive.solver.detail import Detail
from derive.solver.rules.iterated import LastPass
from derive.solver.solution import place_of
from derive.solver.steps import Derivation, Kind, Sides, Step
from derive.solver.verification import depending_on_arbitraries

_SHORT_ANSWER = 20
_WORTH_PRINTING_AGAIN = 15
"""The size above which a formula that its sentence cites is not printed again, but goes straight to its numbers."""


@dataclass(frozen=True)
class _Tests(Paragraph):
    """The sentence after a line that gives the `tests` by which its branch was chosen."""

    tests: Prose = ()


class StepLines:
    """Makes the equation of each step, and collects the `calculations` that decide the printed digits.

    `numbered` are the steps that have a line, and `boxed` the answers. `tested_in_words` are those that follow a
    conditional note, which has said already which case applies.
    """

    def __init__(
        self, derivation: Derivation, wording: Wording, outline: Outline, lead_ins: LeadIns, detail: Detail,
        has_number: Callable[[Quantity], bool], numbered: Container[Step], boxed: Container[Step],
        tested_in_words: Container[object],
    ) -> None:  # fmt: skip
        self._derivation, self._wording, self._formulas = derivation, wording, wording.formulas
        self._outline, self._lead_ins, self._detail, self._has_number = outline, lead_ins, detail, has_number
        self._numbered, self._boxed, self._tested_in_words = numbered, boxed, tested_in_words
        self._arbitrary = depending_on_arbitraries(derivation)
        self.calculations: list[Calculation] = []

    def line(self, step: Step, printed: Sides, sets_digits: bool = True) -> Piece:
        """The line `symbol = formula = numbers = result`, or the sides alone if the target has no number."""
        target = step.targets[0] if step.targets else step.sides[0] if step.kind is Kind.CONFIRMED else None
        tag, is_answer, sides = self._lead_ins.tag(step), step in self._boxed, list(printed)
        has_number = isinstance(target, Quantity) and self._has_number(target)
        if len(sides) == 3 and (self._is_needless_expansion(step) if has_number else self._only_grows(step)):
            sides.pop()
        if len(sides) > 2 and sides[1].has(FunctionValue) and self._outline.applies_the_general(step):
            del sides[1]
        first, *rest = map(self._formulas, sides)
        if not (has_number and isinstance(target, Quantity)):
            gives_result = bool(step.targets) or step.kind is Kind.FUNCTION or len(rest) > 1
            rest[-1] = n.Boxed(rest[-1]) if is_answer and gives_result else rest[-1]
            whole = n.Chain(first, tuple((step.relation, side) for side in rest))
            return Equation(self._with_span(n.Boxed(whole) if is_answer and not gives_result else whole, step), tag)
        formula = sides[-1]
        is_bare = isinstance(formula, Quantity) and not (isinstance(formula, Constant) and formula.is_literal)
        is_plain = formula.is_Atom or not quantities_in(formula)
        calculation = None if is_plain else self.calculation(target, [formula], sets_digits)
        is_cited = self._detail is Detail.NORMAL and size(formula) > _WORTH_PRINTING_AGAIN
        is_copy = any(used in self._numbered and used.sides == tuple(sides) for used in step.uses)
        is_cited &= is_copy or self._outline.result_repeated_by(step) is not None
        is_cited |= isinstance(step.rule, LastPass) and is_tabulated(step.formula)

        def line(printed_numbers: PrintedNumbers) -> list[Block]:
            result, links = printed_numbers.value(target), [("=", side) for side in rest]
            if isinstance(formula, LookUp) and len(rows_of(formula, printed_numbers)) == 1:
                return [Equation(n.Chain(first, tuple(result_links(target, printed_numbers, is_answer))), tag)]
            if isinstance(formula, LookUp) and (read := in_own_units(formula, target, printed_numbers)):
                links = [*([] if is_cited else links), *(("=", side) for side in read)]
            elif calculation and not printed_numbers.is_limit(calculation):
                links = [] if is_cited else [("=", printed_numbers.on_its_scale(side, calculation)) for side in rest]
                (numbers,) = printed_numbers.with_numbers(calculation)
                calculated = printed_numbers.in_calculated_unit(calculation)
                if angle := target.unit.is_degree and in_degrees(numbers):
                    numbers, calculated = angle, None
                verify_printed([numbers], printed_numbers.worked(calculation), place_of(step))
                shows_terms = (
                    self._detail > Detail.BRIEF and not printed_numbers.has_units and not isinstance(target, Phasor)
                )
                terms = with_term_values(numbers, calculated or result) if shows_terms and not angle else None
                terms = (shows_terms and with_table_values(numbers, calculated or result)) or terms
                links += [("=", side) for side in (numbers, terms, calculated) if side is not None]
            if isinstance(target, Phasor):
                if calculation and is_same_number(links[-1][1], printed_numbers.forms(target)):
                    links.pop()
            elif links[-1][1] == result or (
                isinstance(result, n.Measure) and links[-1][1] == result.number and not is_bare
            ):
                links.pop()
            equation = Equation(n.Chain(first, (*links, *result_links(target, printed_numbers, is_answer))), tag)
            if calculation and printed_numbers.is_limit(calculation):
                return [equation, Paragraph(self._wording.voice.say("step.limit_taken"))]
            return [equation]

        return line

    def with_cases(self, step: Step) -> Piece:
        """The line of a step. A formula with cases is printed whole, then the test, and then the branch that applies.

        Short of full detail, a maximum or minimum is printed as only the argument that applies.
        """
        is_long = isinstance(step.formula, sympy.Piecewise) and is_tabulated(step.formula)
        if is_long and all(map(self._has_number, variables_in(*step.sides))):
            return self._line_of_one_case(step)
        known = len(self.calculations)
        is_repeated = self._outline.works_as_before(step)
        whole = self.line(step, (step.sides[0], step.formula) if is_repeated else step.sides)
        sides = self.calculations[-1].sides if len(self.calculations) > known else ()
        if not sides or not sides[0].has(*WITH_CASES, sympy.sin, sympy.cos):
            return whole
        general = Equation(chain(step.sides[: step.sides.index(sides[0]) + 1], self._formulas))
        line_for = cache(lambda branch: self.line(step, (step.sides[0], branch), sets_digits=False))

        def blocks(printed_numbers: PrintedNumbers) -> list[Block]:
            branch, tests = case_taken(sides[0], printed_numbers.solution)
            if not tests and (exact := at_quarter_turns(branch, printed_numbers.solution)):
                values = [((Maths(chain(each, self._formulas)),),) for each in exact.items()]
                since = self._wording.voice.say("step.case", tests=self._wording.voice.listed(values))
                line = line_for(tidy(branch.xreplace(exact)))
                return [general, Paragraph(since, leads=True), *filled([line], printed_numbers)]
            if not tests or any(each.name in self._arbitrary for each in variables_in(*tests)):
                return filled([whole], printed_numbers)
            if self._detail < Detail.FULL and not sides[0].has(sympy.Piecewise):
                if step in self._tested_in_words:
                    return filled([line_for(branch)], printed_numbers)
                met = tests_with_numbers(tests, printed_numbers, self._wording)
                after = _Tests(self._wording.voice.say("step.case_after", tests=met), tests=met)
                return [*filled([line_for(branch)], printed_numbers), after]
            since = self._wording.voice.say(
                "step.case", tests=tests_with_numbers(tests, printed_numbers, self._wording)
            )
            return [general, Paragraph(since, leads=True), *filled([line_for(branch)], printed_numbers)]

        return blocks

    def _line_of_one_case(self, step: Step) -> Piece:
        """The line of a formula with too many cases to print: only the case that applies, and its range."""
        self.line(step, step.sides)  # registers its calculation, for the digits
        line_for = cache(lambda branch: self.line(step, (step.sides[0], branch), sets_digits=False))

        def blocks(printed_numbers: PrintedNumbers) -> list[Block]:
            branch, tests = case_taken(step.formula, printed_numbers.solution)
            line, *rest = filled([line_for(branch)], printed_numbers)
            if isinstance(step.rule, LastPass) or not isinstance(line, Equation):
                return [line, *rest]
            return [replace(line, node=n.Series((line.node, range_of_case(tests, self._formulas)))), *rest]

        return blocks

    def with_tests_first(self, step: Step, pieces: Sequence[Piece], printed_numbers: PrintedNumbers) -> list[Block]:
        """The line's blocks, with the tests that choose a maximum or minimum moved into the sentence before it."""
        blocks = filled(pieces, printed_numbers)
        if len(blocks) == 3 and isinstance(lead := blocks[0], Paragraph) and isinstance(blocks[2], _Tests):
            return [replace(lead, prose=self._lead_ins.in_passing(lead.prose, blocks[2].tests)), blocks[1]]
        return blocks

    def row(self, row: Sequence[Step], printed_numbers: PrintedNumbers) -> list[Block]:
        """Several short steps on one line, each with its value but without its numbers put in."""
        formulas = []
        for step in row:
            line = chain((step.sides[0], step.formula), self._formulas, step.relation)
            if step.targets and self._has_number(step.targets[0]):
                value = printed_numbers.value(step.targets[0])
                line = n.equals(line.first, *[line.links[0][1]] * bool(variables_in(step.formula)), value)
            formulas.append(line)
        return [Equation(n.Series(tuple(formulas)) if len(formulas) > 1 else formulas[0], self._lead_ins.tag(row[0]))]

    def calculation(
        self, target: Quantity, sides: Sequence[sympy.Expr], sets_digits: bool = True
    ) -> Calculation | None:
        """The line's calculation, if a calculator can work it. One that `sets_digits` is added to `calculations`."""
        calculation = Calculation.of(target, sides, self._derivation.samples[-1])
        if calculation is None or any(each.name in self._arbitrary for each in calculation.inputs):
            return None
        self.calculations += [calculation] * sets_digits
        return calculation

    def _with_span(self, line: n.Node, step: Step) -> n.Node:
        """Adds to an indexed equation the range of its index, as j = 1, …, n."""
        source = step.source
        if not isinstance(source, script.Equation) or not source.span:
            return line
        first, last = map(self._formulas, source.span)
        indices = n.Row((first, n.Operator(","), n.Operator("…"), n.Operator(","), last))
        return n.Series((line, n.equals(self._formulas(source.coordinate), indices)))

    def _is_needless_expansion(self, step: Step) -> bool:
        """Whether to drop an answer's form in the givens, since it is longer and the shorter form has numbers."""
        _, formula, final = step.sides
        has_numbers = all(isinstance(each, Constant) or self._has_number(each) for each in quantities_in(formula))
        plain = has_numbers and not formula.has(sympy.Integral, sympy.Derivative, sympy.Limit, sympy.Sum)
        return plain and step.sides[0] not in self._derivation.problem.expressed_in and size(final) > size(formula)

    def _only_grows(self, step: Step) -> bool:
        """Whether to drop a symbolic answer's form in the givens, since that is only much longer."""
        _, formula, final = step.sides
        is_plain = not formula.has(FunctionValue, sympy.Integral, sympy.Derivative, sympy.Limit, sympy.Sum)
        is_plain &= any(
            each not in self._derivation.problem.expressed_in and each.name not in self._arbitrary
            for each in step.targets
        )
        is_longer = size(final) > max(size(formula) + 4, _SHORT_ANSWER) or final.has(FunctionValue)
        return is_plain and is_longer and self._detail < Detail.FULL
