"""Words the steps that have no formula for their result: roots, iterations and systems."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from derive.model.phasors import Phasor
from derive.model.quantities import Quantity
from derive.sheet.arithmetic.calculation import Calculation
from derive.sheet.arithmetic.calculator import verify_printed
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.document import Block, Equation, Maths, Paragraph, Prose
from derive.sheet.maths import notation as n
from derive.sheet.methods.comparisons import (
    WITH_CASES,
    case_taken,
    tests_with_numbers,
)
from derive.sheet.methods.determinants import worked_phasor_system
from derive.sheet.methods.elimination import worked_system
from derive.sheet.methods.harmonics import as_one_sine
from derive.sheet.methods.quadratics import by_formula, in_symbols
from derive.sheet.methods.root_choice import root_choice
from derive.sheet.methods.secant_method import secant_trials, solvers_trials
from derive.sheet.methods.table_iteration import table_of_passes
from derive.sheet.solution.lead_ins import LeadIns
from derive.sheet.solution.pieces import Piece, result_links
from derive.sheet.voice import joined
from derive.sheet.wording import Wording
from derive.solver.algebra.quadratics import reductions
from derive.solver.detail import Detail
from derive.solver.rules.iterated import Iterated
from derive.solver.rules.linear_system import LinearSystem
from derive.solver.solution import place_of
from derive.solver.steps import Derivation, Kind, Sides, Step

_VALUES_ON_A_LINE = 3


class NumericalSteps:
    """Makes the pieces of such steps. `calculation` builds a line's `Calculation` and registers it for its digits."""

    def __init__(
        self, derivation: Derivation, wording: Wording, lead_ins: LeadIns, lines: Mapping[Step, int], detail: Detail,
        has_number: Callable[[Quantity], bool], calculation: Callable[[Quantity, Sides], Calculation | None],
    ) -> None:  # fmt: skip
        self._derivation, self._wording, self._lead_ins, self._lines = derivation, wording, lead_ins, lines
        self._detail, self._has_number, self._calculation = detail, has_number, calculation
        self._formulas, self._problem = wording.formulas, derivation.problem

    def root(self, step: Step) -> Iterator[Piece]:
        target, lead_ins = step.targets[0], self._lead_ins
        symbol, refs = Maths(self._formulas(target)), lead_ins.cited(step.uses)
        if not self._has_number(target):
            roots = in_symbols(step, self._derivation.samples[0], self._wording, refs)
            yield from roots or [Paragraph(lead_ins.say("root_later", refs=refs, symbol=symbol))]
            return
        calculation = self._calculation(target, step.sides) if step.sides else None
        is_limit = any(used.relation != "=" for used in step.uses)
        key = "limit_with_numbers" if is_limit else "with_numbers"
        put_in = Paragraph(lead_ins.say(key, refs=refs), leads=True) if calculation else None
        key = f"degree_{step.degree}" if step.degree else "root" if calculation else "root_of_many"
        kind = lead_ins.say(key, refs=refs, symbol=symbol)
        is_iterated = step.degree not in (1, 2) and self._detail > Detail.BRIEF
        earlier = (each for each in self._lines if each.kind is Kind.ROOT and self._lines[each] < self._lines[step])
        is_first = not any(
            each.sides and each.degree != 1 and not reductions(*each.sides, *each.targets) for each in earlier
        )
        is_answer = target in self._problem.asked

        def chosen(printed_numbers: PrintedNumbers) -> list[Block]:
            result = Equation(next(self._values([target], printed_numbers)), lead_ins.tag(step))
            choice = Paragraph(root_choice(step, printed_numbers, self._wording), leads=True)
            settled = Paragraph(root_choice(step, printed_numbers, self._wording, is_iterated=True), leads=True)
            numbers: list[Block] = []

            def found_by_the_solver() -> list[Block]:
                if is_iterated and (trials := solvers_trials(step, printed_numbers, self._wording, kind)):
                    return [*numbers, *trials, settled, result]
                return [*numbers, replace(choice, prose=joined([kind, choice.prose])), result]

            if not (calculation and put_in):
                return found_by_the_solver()
            numbers += [put_in, self._equation_in_numbers(step, calculation, printed_numbers)]
            if worked := by_formula(step, calculation, printed_numbers, self._wording, refs):
                links = (*(("=", each) for each in worked.links), *result_links(target, printed_numbers, is_answer))
                return [*worked.blocks, Equation(n.Chain(self._formulas(target), links), lead_ins.tag(step))]
            if is_iterated and (sine := as_one_sine(calculation, printed_numbers, self._wording)):
                line = n.Chain(
                    self._formulas(target), (("=", sine[1]), *result_links(target, printed_numbers, is_answer))
                )
                return [*numbers, *sine[0], choice, Equation(line, lead_ins.tag(step))]
            bounds = printed_numbers.solution.choices[step].bounds
            if is_iterated and (
                trials := secant_trials(calculation, bounds, printed_numbers, self._wording, kind, is_first)
            ):
                return [put_in, *trials, settled, result]
            return found_by_the_solver()

        yield chosen
        if calculation and any(side.has(*WITH_CASES) for side in step.sides):
            yield partial(self._case_at_root, step)

    def iterated(self, step: Step, rule: Iterated, printed_numbers: PrintedNumbers) -> list[Block]:
        target, say = step.targets[0], self._wording.voice.say
        why = say("table.iterated", symbol=Maths(self._formulas(target)), refs=self._lead_ins.cited(step.uses))
        has_others = bool(printed_numbers.solution.choices[step].rejected)
        settled = root_choice(step, printed_numbers, self._wording) if has_others else say("table.settled")
        result = Equation(next(self._values([target], printed_numbers)), self._lead_ins.tag(step))
        if self._detail > Detail.BRIEF and (worked := table_of_passes(rule, target, printed_numbers, self._wording)):
            return [
                Paragraph(joined([why, worked[0]]), leads=True),
                worked[1],
                Paragraph(settled, leads=True),
                result,
            ]
        return [Paragraph(joined([why, settled]), leads=True), result]

    def _case_at_root(self, step: Step, printed_numbers: PrintedNumbers) -> list[Block]:
        tests = list(
            dict.fromkeys(test for side in step.sides for test in case_taken(side, printed_numbers.solution)[1])
        )
        said = partial(self._wording.voice.say, "step.case_at_root")
        return [Paragraph(said(tests=tests_with_numbers(tests, printed_numbers, self._wording)))] if tests else []

    def _equation_in_numbers(self, step: Step, calculation: Calculation, printed_numbers: PrintedNumbers) -> Equation:
        sides = printed_numbers.with_numbers(calculation)
        root = {self._formulas(calculation.target): printed_numbers.root_as_typed(calculation)}
        verify_printed(sides, printed_numbers.worked(calculation), place_of(step), root)
        return Equation(n.equals(*sides))

    def system(self, step: Step) -> Iterator[Piece]:
        lead_ins, rule = self._lead_ins, step.rule
        symbols = self._wording.voice.listed([(self._wording.symbol_of(target),) for target in step.targets])
        fields = {"refs": lead_ins.cited(step.uses), "symbols": symbols}
        targets = [target for target in step.targets if self._has_number(target)]
        key = ("linear_system" if isinstance(rule, LinearSystem) else "numeric_system") + ("" if targets else "_later")
        plain = Paragraph(lead_ins.say(key, **fields), leads=bool(targets))
        if any(isinstance(each, Phasor) for each in targets):
            yield partial(self._phasor_system, step, targets, lead_ins.say("system", **fields), plain)
            return
        if isinstance(rule, LinearSystem) and len(targets) == len(step.targets) and self._detail > Detail.BRIEF:
            opening = lead_ins.say("system", **fields)
            tags = [lead_ins.tag(each) for each in rule.equations if each in self._lines]
            yield (
                lambda printed_numbers: (
                    worked_system(rule, targets, tags, printed_numbers, self._wording, opening) or [plain]
                )
            )
        else:
            yield plain
        rows = [targets[start : start + _VALUES_ON_A_LINE] for start in range(0, len(targets), _VALUES_ON_A_LINE)]
        yield lambda printed_numbers: [
            Equation(n.Series(tuple(self._values(row, printed_numbers))), lead_ins.tag(step) if row is rows[-1] else "")
            for row in rows
        ]

    def _phasor_system(
        self, step: Step, targets: Sequence[Quantity], opening: Prose, plain: Paragraph, printed_numbers: PrintedNumbers
    ) -> list[Block]:
        """The system's working, and then each result on a line of its own, since a phasor is given in both forms."""
        blocks: list[Block] = []
        ratios: list[n.Node] = []
        if isinstance(step.rule, LinearSystem) and len(targets) == len(step.targets) and self._detail > Detail.BRIEF:
            blocks, ratios = worked_phasor_system(step.rule, targets, printed_numbers, self._wording, opening)
        blocks = blocks or [plain]
        for index, target in enumerate(targets):
            result = result_links(target, printed_numbers, target in self._problem.asked)
            line = n.Chain(self._formulas(target), (*(("=", each) for each in ratios[index : index + 1]), *result))
            blocks.append(Equation(line, self._lead_ins.tag(step) if target is targets[-1] else ""))
        return blocks

    def _values(self, targets: Sequence[Quantity], printed_numbers: PrintedNumbers) -> Iterator[n.Node]:
        for target in targets:
            links = [("=", value) for value in [printed_numbers.root_in_its_equation(target)] if value]
            yield n.Chain(
                self._formulas(target), (*links, *result_links(target, printed_numbers, target in self._problem.asked))
            )
