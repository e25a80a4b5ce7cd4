"""Builds the pieces of a worked solution. It is worded once; a variant only fills in its numbers."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

import sympy

from derive.model import script
from derive.model.functions import FunctionValue
from derive.model.phasors import Phasor
from derive.model.quantities import Constant, Quantity, quantities_in, variables_in
from derive.model.script import Data, Declared, Definition, Display, Drawing, Note, Part, Plot, Requirement, ResultTable
from derive.model.tables.look_ups import LookUp
from derive.sheet import illustrations
from derive.sheet.arithmetic.calculation import Calculation
from derive.sheet.arithmetic.calculator import verify_printed
from derive.sheet.arithmetic.degrees import in_degrees
from derive.sheet.arithmetic.phasor_numbers import is_same_number
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.data_tables import in_own_units, named_row_giving, rows_before, rows_of, whole_table
from derive.sheet.document import Block, Equation, Heading, Maths, Paragraph, Prose, Working
from derive.sheet.maths import notation as n
from derive.sheet.methods.comparisons import (
    WITH_CASES,
    at_quarter_turns,
    case_taken,
    justifies_a_method,
    met_with_numbers,
    range_of_case,
    tests_with_numbers,
)
from derive.sheet.methods.function_values import function_blocks, functions_in_numbers
from derive.sheet.methods.numerical_steps import NumericalSteps
from derive.sheet.methods.root_choice import branch_choice, with_reason
from derive.sheet.methods.special_function_values import with_table_values
from derive.sheet.methods.term_values import shares
from derive.sheet.solution.boxing import answer_lines
from derive.sheet.solution.implications import solved_in_line
from derive.sheet.solution.lead_ins import LeadIns, is_condition, is_named, read_at
from derive.sheet.solution.lists import named_together, side_by_side
from derive.sheet.solution.marking_rows import Gathering, gathered
from derive.sheet.solution.outline import Outline, Told
from derive.sheet.solution.part_headings import with_part_headings
from derive.sheet.solution.pieces import Piece, filled, implying, in_a_row, result_links
from derive.sheet.solution.substeps import Opened, chain, closing_of, hold, lesson, openings_of, substep_blocks
from derive.sheet.solution.unfolding import left_out
from derive.sheet.statement import definition, leading
from derive.sheet.wording import WITH_A_NUMBER, Shown, Wording
from derive.solver.algebra.structure import is_tabulated, size
from derive.solver.algebra.tidy import tidy
from derive.solver.detail import Detail
from derive.solver.rules.iterated import Iterated, LastPass, Reproduced
from derive.solver.solution import place_of
from derive.solver.steps import Derivation, Kind, Sides, Step
from derive.solver.verification import depending_on_arbitraries

_SHORT_ANSWER = 20
_WORTH_PRINTING_AGAIN = 15
"""The size above which a formula that its sentence cites is not printed again, but goes straight to its numbers."""


@dataclass(frozen=True)
class _Tests(Paragraph):
    tests: Prose = ()


class Narration:
    def __init__(self, derivation: Derivation, wording: Wording, with_numbers: bool, detail: Detail) -> None:
        self._derivation, self._wording, self._with_numbers, self._detail = derivation, wording, with_numbers, detail
        self._formulas, self._problem = wording.formulas, derivation.problem
        self._open = depending_on_arbitraries(derivation)
        self._outline = outline = Outline(derivation, detail)
        self._in_numbers = functions_in_numbers(derivation, outline.told) if with_numbers and not self._open else {}
        self._boxed = answer_lines(derivation, outline, self._has_number, self._in_numbers)
        self._lines: dict[Step, int] = {}
        self._taught: set[object] = set()
        self._solved_in_line = solved_in_line(outline, self._boxed) if detail is Detail.NORMAL else {}
        apart = {*self._solved_in_line.values(), *(each for each in self._boxed if not is_condition(each))}
        listed = outline.told if detail is Detail.NORMAL else []
        self._lists = named_together(listed, apart)
        self._rows = side_by_side(listed, apart, self._lists, self._gives_numbers)
        told = [item for item in outline.told if not isinstance(item, Step) or self._number_line(item)]
        told = with_part_headings(self._with_requirements(told), self._problem, self._lines)
        items = self._in_rows(told) if detail is Detail.BRIEF else told
        self._lead_ins = LeadIns(wording, outline, self._lines)
        self._tested_in_words = {b for a, b in itertools.pairwise(told) if isinstance(a, Note) and a.when is not None}
        self.calculations: list[Calculation] = []
        with_values = (each for each in self._lines if not each.compute and any(map(self._has_number, each.targets)))
        self._rows_read = rows_before(with_values, wording)
        self._numerical = NumericalSteps(
            derivation, wording, self._lead_ins, self._lines, detail, self._has_number, self._calculation
        )
        self.pieces = list(self._pieces(items))

    def shown(self, printed_numbers: PrintedNumbers) -> Shown:
        return lambda quantity: printed_numbers.usual_value(quantity) if self._has_number(quantity) else None

    def _has_number(self, quantity: Quantity) -> bool:
        is_number = isinstance(self._derivation.samples[0].get(quantity.name), float | complex)
        return self._with_numbers and is_number and quantity.name not in self._open

    def _gives_numbers(self, step: Step) -> bool:
        return any(map(self._has_number, step.targets)) and bool(quantities_in(step.formula))

    def _number_line(self, step: Step) -> bool:
        """Gives the step its line number. False if the step needs no line, since it joins or repeats another."""
        has_numbers = any(map(self._has_number, step.targets))
        if step.kind is Kind.NUMERIC_FUNCTION or (step.compute and not has_numbers):
            return True
        if (host := self._solved_in_line.get(step) or self._rows.get(step)) in self._lines:
            self._lines[step] = self._lines[host]
            return False
        has_numbers &= bool(step.compute) or step.formula != 0
        has_numbers |= isinstance(step.rule, Reproduced) and self._has_number(step.sides[0])
        same = (old for old in self._lines if old.sides and _says_the_same(step, old))
        if not has_numbers and step.source is None and (twin := next(same, None)):
            self._lines[step] = self._lines[twin]
            self._boxed |= {twin} if step in self._boxed else set()
            return False
        self._lines[step] = max(self._lines.values(), default=0) + 1
        return True

    def _in_rows(self, told: Told) -> list[Step | Declared | Gathering]:
        """Gathers lines into rows and renumbers them, since a row has one number."""
        items = gathered(told, self._boxed)
        rows = (row for item in items if isinstance(item, Gathering) for row in item.rows)
        first = {self._lines[step]: self._lines[row[0]] for row in rows for step in row}
        left = sorted({first.get(line, line) for line in self._lines.values()})
        self._lines = {step: left.index(first.get(line, line)) + 1 for step, line in self._lines.items()}
        return items

    def _with_requirements(self, told: Told) -> Told:
        """Inserts each requirement that justifies a method after the last line whose value it needs."""
        solved = {law: step for step, law in self._solved_in_line.items()}
        known = {given.quantity for given in self._problem.givens.values()}
        waiting = [each for each in self._problem.requirements if justifies_a_method(each)]
        waiting += [
            Requirement(each.relation) for each in self._derivation.cases if each.is_supposed and each.is_worth_telling
        ]
        waiting = [each for each in waiting if all(map(self._has_number, variables_in(each.relation)))]
        items: Told = []
        for item in (None, *told):
            items += [item] if item else []
            known.update(solved.get(item, item).targets if isinstance(item, Step) else ())
            ready = [each for each in waiting if known.issuperset(variables_in(each.relation))]
            items, waiting = [*items, *ready], [each for each in waiting if each not in ready]
        return items

    def _pieces(self, told: Sequence[Step | Declared | Gathering]) -> Iterator[Piece]:
        previous: Step | None = None
        rules = self._outline.rules
        for _, group in itertools.groupby(told, key=lambda item: rules[item].company() if item in rules else item):
            run = list(group)
            if isinstance(first := run[0], Step):
                yield from self._run_of_steps([step for step in run if isinstance(step, Step)], previous)
            elif isinstance(first, Gathering):
                yield from self._gathering(first)
            else:
                yield from self._declared(first)
            for function in (each for each, step in self._in_numbers.items() if step in getattr(first, "steps", run)):
                yield partial(function_blocks, function, self._wording)
            previous = run[-1] if isinstance(run[-1], Step) and run[-1] in self._lines else None

    def _declared(self, item: Declared) -> Iterator[Piece]:
        def prose(shown: Shown = lambda _: None) -> Prose:
            return self._wording.prose(item.words, item.place, shown, self._lead_ins.cite_of)

        if isinstance(item, Part):
            yield Heading(prose(), level=3)
        elif isinstance(item, Definition):
            yield Paragraph(leading(prose()), leads=True)
            yield Equation(definition(item.formula, self._wording))
        elif isinstance(item, Requirement):
            yield partial(self._requirement, item)
        elif isinstance(item, Display):
            yield from [Paragraph(leading(prose()), leads=True)] * bool(item.words)
            row = tuple(self._wording.displayed(each, item.place) for each in item.formulas)
            yield Equation(n.Series(row) if len(row) > 1 else row[0], illustrates=True)
        elif isinstance(item, Note) and item.when is not None:
            if self._with_numbers:
                yield (
                    lambda printed_numbers: (
                        [Paragraph(prose(self.shown(printed_numbers)))] * printed_numbers.solution.holds(item.when)
                    )
                )
        elif isinstance(item, Note):
            yield self._worded(item, lambda shown: Paragraph(prose(shown)))
        elif isinstance(item, Data) and not item.in_statement:
            yield whole_table(item, self._wording)
        elif isinstance(item, ResultTable) and not item.in_statement:
            boxed = {target for step in self._boxed & self._outline.unsaid for target in step.targets}
            boxed = {target for step in self._boxed for target in step.targets} if boxed else boxed
            yield lambda printed_numbers: [illustrations.table(item, self._wording, self.shown(printed_numbers), boxed)]
        elif isinstance(item, Plot) or (isinstance(item, Drawing) and not item.in_statement):
            yield item

    def _requirement(self, requirement: Requirement, printed_numbers: PrintedNumbers) -> list[Block]:
        test = met_with_numbers(requirement.relation, printed_numbers, self._wording)
        if requirement.words:
            return [Paragraph(with_reason("requirement_met_because", test, requirement, self._wording))]
        return [Paragraph(self._wording.voice.say("step.requirement_met", condition=test))]

    def _worded(self, item: Declared, block: Callable[[Shown], Block]) -> Piece:
        """The block, made at once; or a function that makes it for each variant, if its words quote a value."""
        if any(f":{style}}}" in item.words.together for style in WITH_A_NUMBER):
            return lambda printed_numbers: [block(self.shown(printed_numbers))]
        return block(lambda _: None)

    def _run_of_steps(self, run: list[Step], previous: Step | None) -> Iterator[Piece]:
        step = run[0]
        if isinstance(step.rule, Iterated) and self._has_number(step.targets[0]):
            yield partial(self._numerical.iterated, step, step.rule)
        elif step.kind is Kind.ROOT:
            yield from self._numerical.root(step)
        elif step.kind is Kind.NUMERIC_FUNCTION:
            yield Paragraph(self._lead_ins.lead(run, self._outline.rules, None))
        elif step.compute:
            yield from self._numerical.system(step)
        else:
            opened = self._to_open(run)
            led = list(self._led_into(run, [each for each in opened if not each[1].follows], previous))
            line = self._line_with_cases(step)
            if beside := [self._line(each, each.sides) for each, first in self._rows.items() if first is step]:
                line = partial(in_a_row, [line, *beside])
            line = self._unfolding(line, run, bool(opened))
            solved = next((each for each, law in self._solved_in_line.items() if law is run[-1]), None)
            lines = [line, *map(self._line_with_cases, run[1:])]
            if solved:
                lines[-1] = partial(implying, lines[-1], self._line(solved, solved.sides))
            rows: list[Piece] = [self._rows_read[each] for each in (*run, solved) if each in self._rows_read]
            if len(rows) == len(led) == len(run) == 1 and (sentence := self._row_with_its_name(step)):
                rows, led = [], [sentence]
            yield from rows
            has_cases = any(side.has(sympy.Max, sympy.Min) for side in step.sides)
            yield from [partial(self._with_tests_first, step, [*led, *lines])] if has_cases else (*led, *lines)
            if after := [each for each in opened if each[1].follows]:
                substeps = list(substep_blocks(after, self._lead_ins, self._formulas))
                yield lambda printed_numbers: substeps if hold(after, printed_numbers.solution) else []
            if step.arc is not None and self._has_number(step.targets[0]):
                yield lambda printed_numbers: [
                    Paragraph(said) for said in branch_choice(step, printed_numbers, self._wording)
                ]

    def _row_with_its_name(self, step: Step) -> Piece | None:
        """For an unworded line that only copies a named row's cell: a sentence that names the row and the quantity."""
        is_plain = step in self._rows_read and step not in self._lists and step.source and not step.source.words
        if not (is_plain and read_at(step) and step.formula.by.has_names and step.subject and is_named(step)):
            return None
        return partial(named_row_giving, step.formula, self._wording.name_of(step.subject), self._wording)

    def _with_tests_first(self, step: Step, pieces: Sequence[Piece], printed_numbers: PrintedNumbers) -> list[Block]:
        """The line's blocks, with the tests that choose a maximum or minimum moved into the sentence before it."""
        blocks = filled(pieces, printed_numbers)
        if len(blocks) == 3 and isinstance(lead := blocks[0], Paragraph) and isinstance(blocks[2], _Tests):
            return [replace(lead, prose=self._lead_ins.in_passing(lead.prose, blocks[2].tests)), blocks[1]]
        return blocks

    def _to_open(self, run: list[Step]) -> Opened:
        """The openings whose substeps are printed. At normal detail, a hard move is opened only the first time."""
        if self._detail is Detail.BRIEF or self._outline.result_repeated_by(run[0]):
            return []
        opened = [each for each in openings_of(run, self._outline.rules) if each[1].opened_from <= self._detail]
        if self._detail is Detail.FULL:
            return opened
        uses = (used for step, _ in opened for used in self._outline.rules[step].uses)
        lessons = {lesson(*each) for each in opened}
        if lessons <= self._taught or any(len(self._outline.stand_ins(used)) != 1 for used in uses):
            return []
        self._taught |= lessons
        return opened

    def _led_into(self, run: list[Step], opened: Opened, previous: Step | None) -> Iterator[Piece]:
        step, lead_ins = run[0], self._lead_ins
        substeps, closing = list(substep_blocks(opened, lead_ins, self._formulas)), closing_of(opened, lead_ins)
        usual: list[Piece] = []
        if step.source and step.source.words:
            usual = [self._worded(step.source, lambda shown: Paragraph(lead_ins.authors(step, shown), leads=True))]
        elif step in self._lists:
            listed = [each for each, first in self._lists.items() if first is step]
            usual = [Paragraph(lead_ins.named_together(listed), leads=True)] if listed else []
        elif lead := lead_ins.lead(run, self._outline.rules, None if opened else previous):
            usual = [Paragraph(lead, leads=True)]
        if not opened:
            yield from usual
            return

        def blocks(printed_numbers: PrintedNumbers) -> list[Block]:
            if not hold(opened, printed_numbers.solution):
                return filled(usual, printed_numbers)
            return [*substeps, *([closing] if closing else filled(usual, printed_numbers))]

        yield blocks

    def _unfolding(self, line: Piece, run: Sequence[Step], is_opened: bool) -> Piece:
        """Attaches to the line the working that the sheet leaves out. It is built only if a page unfolds it."""
        if self._detail is Detail.FULL or not any(self._outline.rules[step].uses for step in run):
            return line
        label = self._wording.voice.say("step.unfold")

        def blocks(printed_numbers: PrintedNumbers) -> list[Block]:
            first, *rest = filled([line], printed_numbers)
            hidden = partial(
                left_out, run, is_opened, self._outline, self._lines, self._wording, printed_numbers.solution
            )
            return [replace(first, working=Working(label, hidden)) if isinstance(first, Equation) else first, *rest]

        return blocks

    def _gathering(self, gathering: Gathering) -> Iterator[Piece]:
        yield Paragraph(self._lead_ins.say(f"gathered_{gathering.topic.name.lower()}"), leads=True)
        for step in gathering.steps:
            self._line(step, step.sides)  # registers its calculation, to get the same digits as at more detail
        for row in gathering.rows:
            yield self._unfolding(partial(self._row, row), row, is_opened=False)

    def _row(self, row: Sequence[Step], printed_numbers: PrintedNumbers) -> list[Block]:
        formulas = []
        for step in row:
            line = chain((step.sides[0], step.formula), self._formulas, step.relation)
            if step.targets and self._has_number(step.targets[0]):
                value = printed_numbers.value(step.targets[0])
                line = n.equals(line.first, *[line.links[0][1]] * bool(variables_in(step.formula)), value)
            formulas.append(line)
        return [Equation(n.Series(tuple(formulas)) if len(formulas) > 1 else formulas[0], self._lead_ins.tag(row[0]))]

    def _line_with_cases(self, step: Step) -> Piece:
        """The line of a step. A formula with cases is printed whole, then the test, and then the branch that applies.

        Short of full detail, a maximum or minimum is printed as only the argument that applies.
        """
        is_long = isinstance(step.formula, sympy.Piecewise) and is_tabulated(step.formula)
        if is_long and all(map(self._has_number, variables_in(*step.sides))):
            return self._line_of_one_case(step)
        known = len(self.calculations)
        is_repeated = self._outline.works_as_before(step)
        whole = self._line(step, (step.sides[0], step.formula) if is_repeated else step.sides)
        sides = self.calculations[-1].sides if len(self.calculations) > known else ()
        if not sides or not sides[0].has(*WITH_CASES, sympy.sin, sympy.cos):
            return whole
        general = Equation(chain(step.sides[: step.sides.index(sides[0]) + 1], self._formulas))
        line_for = cache(lambda branch: self._line(step, (step.sides[0], branch), sets_digits=False))

        def blocks(printed_numbers: PrintedNumbers) -> list[Block]:
            branch, tests = case_taken(sides[0], printed_numbers.solution)
            if not tests and (exact := at_quarter_turns(branch, printed_numbers.solution)):
                values = [((Maths(chain(each, self._formulas)),),) for each in exact.items()]
                since = self._wording.voice.say("step.case", tests=self._wording.voice.listed(values))
                line = line_for(tidy(branch.xreplace(exact)))
                return [general, Paragraph(since, leads=True), *filled([line], printed_numbers)]
            if not tests or any(each.name in self._open for each in variables_in(*tests)):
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
        self._line(step, step.sides)  # registers its calculation, for the digits
        line_for = cache(lambda branch: self._line(step, (step.sides[0], branch), sets_digits=False))

        def blocks(printed_numbers: PrintedNumbers) -> list[Block]:
            branch, tests = case_taken(step.formula, printed_numbers.solution)
            line, *rest = filled([line_for(branch)], printed_numbers)
            if isinstance(step.rule, LastPass) or not isinstance(line, Equation):
                return [line, *rest]
            return [replace(line, node=n.Series((line.node, range_of_case(tests, self._formulas)))), *rest]

        return blocks

    def _line(self, step: Step, printed: Sides, sets_digits: bool = True) -> Piece:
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
        calculation = None if is_plain else self._calculation(target, [formula], sets_digits)
        is_cited = self._detail is Detail.NORMAL and size(formula) > _WORTH_PRINTING_AGAIN
        is_copy = any(used in self._lines and used.sides == tuple(sides) for used in step.uses)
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
                (numbers,), calculated = (
                    printed_numbers.with_numbers(calculation),
                    printed_numbers.in_calculated_unit(calculation),
                )
                if angle := target.unit.is_degree and in_degrees(numbers):
                    numbers, calculated = angle, None
                verify_printed([numbers], printed_numbers.worked(calculation), place_of(step))
                has_shares = (
                    self._detail > Detail.BRIEF and not printed_numbers.has_units and not isinstance(target, Phasor)
                )
                terms = shares(numbers, calculated or result) if has_shares and not angle else None
                terms = (has_shares and with_table_values(numbers, calculated or result)) or terms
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
        return plain and step.sides[0] not in self._problem.expressed_in and size(final) > size(formula)

    def _only_grows(self, step: Step) -> bool:
        """Whether to drop a symbolic answer's form in the givens, since that is only much longer."""
        _, formula, final = step.sides
        is_plain = not formula.has(FunctionValue, sympy.Integral, sympy.Derivative, sympy.Limit, sympy.Sum)
        is_plain &= any(each not in self._problem.expressed_in and each.name not in self._open for each in step.targets)
        is_longer = size(final) > max(size(formula) + 4, _SHORT_ANSWER) or final.has(FunctionValue)
        return is_plain and is_longer and self._detail < Detail.FULL

    def _calculation(
        self, target: Quantity, sides: Sequence[sympy.Expr], sets_digits: bool = True
    ) -> Calculation | None:
        calculation = Calculation.of(target, sides, self._derivation.samples[-1])
        if calculation is None or any(each.name in self._open for each in calculation.inputs):
            return None
        self.calculations += [calculation] * sets_digits
        return calculation


def _says_the_same(step: Step, old: Step) -> bool:
    """Whether the step only repeats an old line: as it is, reversed, or as K = 1/(a + b) after 1/K = a + b."""
    is_inverse = step.uses == (old,) and old.sides[0].is_Pow and old.sides[0] == 1 / step.sides[0]
    return is_inverse or (old.sides[0], old.formula) in (step.sides, step.sides[::-1])
