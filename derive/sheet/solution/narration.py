"""Numbers the lines of a worked solution and joins them to their sentences, once for all variants."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import sympy

from derive.model.quantities import Quantity, quantities_in, variables_in
from derive.model.script import Data, Declared, Definition, Display, Drawing, Note, Part, Plot, Requirement, ResultTable
from derive.sheet import illustrations
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.data_tables import named_row_giving, rows_before, whole_table
from derive.sheet.document import Block, Equation, Heading, Paragraph, Prose, Working
from derive.sheet.maths import notation as n
from derive.sheet.methods.comparisons import (
    justifies_a_method,
    met_with_numbers,
)
from derive.sheet.methods.function_values import function_blocks, functions_in_numbers
from derive.sheet.methods.numerical_steps import NumericalSteps
from derive.sheet.methods.root_choice import branch_choice, with_reason
from derive.sheet.solution.boxing import answer_lines
from derive.sheet.solution.implications import solved_in_line
from derive.sheet.solution.lead_ins import LeadIns, is_condition, is_named, read_at
from derive.sheet.solution.lists import named_together, side_by_side
from derive.sheet.solution.marking_rows import Gathering, gathered
from derive.sheet.solution.outline import Outline, Told
from derive.sheet.solution.part_headings import with_part_headings
from derive.sheet.solution.pieces import Piece, filled, implying, in_a_row
from derive.sheet.solution.step_lines import StepLines
from derive.sheet.solution.substeps import Opened, closing_of, lesson, openings_of, substep_blocks, substeps_hold
from derive.sheet.solution.unfolding import left_out
from derive.sheet.statement import definition, leading
from derive.sheet.wording import WITH_A_NUMBER, Shown, Wording
from derive.solver.detail import Detail
from derive.solver.rules.iterated import Iterated, Reproduced
from derive.solver.steps import Derivation, Kind, Step
from derive.solver.verification import depending_on_arbitraries


class Narration:
    def __init__(self, derivation: Derivation, wording: Wording, with_numbers: bool, detail: Detail) -> None:
        self._derivation, self._wording, self._with_numbers, self._detail = derivation, wording, with_numbers, detail
        self._formulas, self._problem = wording.formulas, derivation.problem
        self._arbitrary = depending_on_arbitraries(derivation)
        self._outline = outline = Outline(derivation, detail)
        has_all_numbers = with_numbers and not self._arbitrary
        self._in_numbers = functions_in_numbers(derivation, outline.told) if has_all_numbers else {}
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
        tested_in_words = {b for a, b in itertools.pairwise(told) if isinstance(a, Note) and a.when is not None}
        self._step_lines = StepLines(
            derivation, wording, outline, self._lead_ins, detail, self._has_number, self._lines, self._boxed,
            tested_in_words,
        )  # fmt: skip
        self.calculations = self._step_lines.calculations
        with_values = (each for each in self._lines if not each.compute and any(map(self._has_number, each.targets)))
        self._rows_read = rows_before(with_values, wording)
        self._numerical = NumericalSteps(
            derivation, wording, self._lead_ins, self._lines, detail, self._has_number, self._step_lines.calculation
        )
        self.pieces = list(self._pieces(items))

    def shown(self, printed_numbers: PrintedNumbers) -> Shown:
        return lambda quantity: printed_numbers.usual_value(quantity) if self._has_number(quantity) else None

    def _has_number(self, quantity: Quantity) -> bool:
        is_number = isinstance(self._derivation.samples[0].get(quantity.name), float | complex)
        return self._with_numbers and is_number and quantity.name not in self._arbitrary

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
            line = self._step_lines.with_cases(step)
            if beside := [each for each, first in self._rows.items() if first is step]:
                line = partial(in_a_row, [line, *(self._step_lines.line(each, each.sides) for each in beside)])
            line = self._unfolding(line, run, bool(opened))
            solved = next((each for each, law in self._solved_in_line.items() if law is run[-1]), None)
            lines = [line, *map(self._step_lines.with_cases, run[1:])]
            if solved:
                lines[-1] = partial(implying, lines[-1], self._step_lines.line(solved, solved.sides))
            rows: list[Piece] = [self._rows_read[each] for each in (*run, solved) if each in self._rows_read]
            if len(rows) == len(led) == len(run) == 1 and (sentence := self._row_with_its_name(step)):
                rows, led = [], [sentence]
            yield from rows
            if any(side.has(sympy.Max, sympy.Min) for side in step.sides):
                yield partial(self._step_lines.with_tests_first, step, [*led, *lines])
            else:
                yield from (*led, *lines)
            if after := [each for each in opened if each[1].follows]:
                substeps = list(substep_blocks(after, self._lead_ins, self._formulas))
                yield lambda printed_numbers: substeps if substeps_hold(after, printed_numbers.solution) else []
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
            if not substeps_hold(opened, printed_numbers.solution):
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
            self._step_lines.line(step, step.sides)  # registers its calculation, so the digits match fuller sheets
        for row in gathering.rows:
            yield self._unfolding(partial(self._step_lines.row, row), row, is_opened=False)


def _says_the_same(step: Step, old: Step) -> bool:
    """Whether the step only repeats an old line: as it is, reversed, or as K = 1/(a + b) after 1/K = a + b."""
    is_inverse = step.uses == (old,) and old.sides[0].is_Pow and old.sides[0] == 1 / step.sides[0]
    return is_inverse or (old.sides[0], old.formula) in (step.sides, step.sides[::-1])
