"""The worked solution. It is worded once; a variant only fills in its numbers."""

import itertools
from collections.abc import Callable, Iterator, Sequence

import sympy

from derive.model import script
from derive.model.functions import FunctionValue
from derive.model.quantities import Constant, Quantity, quantities_in
from derive.model.script import Declared, Definition, Drawing, Note, Part, Plot, ResultTable
from derive.sheet import illustrations
from derive.sheet import notation as n
from derive.sheet.calculator import verify_printed
from derive.sheet.document import Block, Equation, Heading, Maths, Paragraph, Prose
from derive.sheet.figuring import Calculation, Figuring
from derive.sheet.leads import Leads
from derive.sheet.repeats import without_repeats
from derive.sheet.root_choice import branch_choice, root_choice
from derive.sheet.statement import definition, leading
from derive.sheet.voice import joined
from derive.sheet.wording import Shown, Wording
from derive.solver.algebra.structure import size
from derive.solver.solution import place_of
from derive.solver.steps import Derivation, Kind, Step
from derive.solver.verification import depending_on_arbitraries

Piece = Block | Drawing | Plot | Callable[[Figuring], Sequence[Block]]
"""A block that is the same in every variant, a figure, or the way to make blocks from a variant's numbers."""

_SYSTEMS = {Kind.LINEAR_SYSTEM: "linear_system", Kind.NUMERIC_SYSTEM: "numeric_system"}
_VALUES_ON_A_LINE = 3


class Narration:
    def __init__(self, derivation: Derivation, wording: Wording, with_numbers: bool) -> None:
        self._derivation, self._wording, self._with_numbers = derivation, wording, with_numbers
        self._formulas, self._problem = wording.formulas, derivation.problem
        self._open = depending_on_arbitraries(derivation)
        self._boxed = self._answer_lines()
        self._lines: dict[Step, int] = {}
        told, in_short = without_repeats(derivation.told)
        told = [item for item in told if not isinstance(item, Step) or self._number_line(item)]
        self._leads = Leads(wording, self._lines, in_short, with_numbers)
        self.calculations: list[Calculation] = []
        self.pieces = list(self._pieces(told))

    def shown(self, figuring: Figuring) -> Shown:
        return lambda quantity: figuring.value(quantity) if self._has_number(quantity) else None

    def _has_number(self, quantity: Quantity) -> bool:
        is_number = isinstance(self._derivation.samples[0].get(quantity.name), float)
        return self._with_numbers and is_number and quantity.name not in self._open

    def _answer_lines(self) -> set[Step]:
        """The last line about each asked quantity or function."""
        last: dict[Quantity, Step] = {}
        for step in self._derivation.steps:
            if (
                step.sides
                and isinstance(left := step.sides[0], FunctionValue)
                and left.point == left.function.coordinate
            ):
                last[left.function] = step
            elif step.kind is not Kind.NUMERIC_FUNCTION:
                last |= dict.fromkeys(step.targets, step)
        answers = [step for quantity, step in last.items() if quantity in self._problem.asked]
        # With no numbers, the answer for a numeric root is its equation.
        return {s.uses[0] if s.kind is Kind.ROOT and s.sides and not self._with_numbers else s for s in answers}

    def _number_line(self, step: Step) -> bool:
        """Gives the step its number. False if it would only repeat a line."""
        has_numbers = any(map(self._has_number, step.targets))
        if step.kind is Kind.NUMERIC_FUNCTION or (step.compute and not has_numbers):
            return True
        has_numbers &= bool(step.compute) or step.formula != 0
        same = (
            old for old in self._lines if old.sides and (old.sides[0], old.formula) in (step.sides, step.sides[::-1])
        )
        if not has_numbers and step.source is None and (twin := next(same, None)):
            self._lines[step] = self._lines[twin]
            self._boxed |= {twin} if step in self._boxed else set()
            return False
        self._lines[step] = max(self._lines.values(), default=0) + 1
        return True

    def _pieces(self, told: list[Step | Declared]) -> Iterator[Piece]:
        previous: Step | None = None
        for _, group in itertools.groupby(told, key=_run):
            run = list(group)
            if isinstance(first := run[0], Step):
                yield from self._run_of_steps([step for step in run if isinstance(step, Step)], previous)
            else:
                yield from self._declared(first)
            previous = run[-1] if isinstance(run[-1], Step) and run[-1] in self._lines else None

    def _declared(self, item: Declared) -> Iterator[Piece]:
        def prose(shown: Shown = lambda _: None) -> Prose:
            return self._wording.prose(item.words, item.place, shown, self._leads.cite_of)

        if isinstance(item, Part):
            yield Heading(prose(), level=3)
        elif isinstance(item, Definition):
            yield Paragraph(leading(prose()), leads=True)
            yield Equation(definition(item.formula, self._wording))
        elif isinstance(item, Note) and item.when is not None:
            if self._with_numbers:
                yield lambda figuring: [Paragraph(prose(self.shown(figuring)))] * figuring.solution.holds(item.when)
        elif isinstance(item, Note):
            yield self._worded(item, lambda shown: Paragraph(prose(shown)))
        elif isinstance(item, ResultTable):
            yield lambda figuring: [illustrations.table(item, self._wording, self.shown(figuring))]
        elif isinstance(item, Plot) or (isinstance(item, Drawing) and not item.in_statement):
            yield item

    def _worded(self, item: Declared, block: Callable[[Shown], Block]) -> Piece:
        """The block itself, unless its words quote a value."""
        if any(f":{style}}}" in item.words.sr + item.words.en for style in ("value", "number")):
            return lambda figuring: [block(self.shown(figuring))]
        return block(lambda _: None)

    def _run_of_steps(self, run: list[Step], previous: Step | None) -> Iterator[Piece]:
        step = run[0]
        if step.kind is Kind.ROOT:
            yield from self._root(step)
        elif step.compute:
            yield from self._numeric(step)
        else:
            if step.source and step.source.words:
                yield self._worded(step.source, lambda shown: Paragraph(self._leads.authors(step, shown), leads=True))
            elif lead := self._leads.lead(run, previous):
                yield Paragraph(lead, leads=True)
            yield from map(self._line, run)
            if step.arc is not None and self._has_number(step.targets[0]):
                yield lambda figuring: [Paragraph(said) for said in branch_choice(step, figuring, self._wording)]

    def _line(self, step: Step) -> Piece:
        """formula = numbers = result."""
        target = step.targets[0] if step.targets else step.sides[0] if step.kind is Kind.CONFIRMED else None
        tag, is_answer, sides = self._leads.tag(step), step in self._boxed, list(step.sides)
        has_number = isinstance(target, Quantity) and self._has_number(target)
        if has_number and len(sides) == 3 and self._is_needless_expansion(step):
            sides.pop()
        first, *rest = map(self._formulas, sides)
        if not (has_number and isinstance(target, Quantity)):
            gives_result = bool(step.targets) or step.kind is Kind.FUNCTION or len(rest) > 1
            rest[-1] = n.Boxed(rest[-1]) if is_answer and gives_result else rest[-1]
            chain = n.Chain(first, tuple((step.relation, side) for side in rest))
            return Equation(self._with_span(n.Boxed(chain) if is_answer and not gives_result else chain, step), tag)
        formula = sides[-1]
        is_bare = isinstance(formula, Quantity) and not (isinstance(formula, Constant) and formula.is_literal)
        calculation = None if formula.is_Atom or not quantities_in(formula) else self._calculation(target, [formula])

        def line(figuring: Figuring) -> list[Block]:
            result, links = figuring.value(target), [("=", side) for side in rest]
            if calculation and not figuring.is_limit(calculation):
                numbers = (figuring.with_numbers(calculation)[0], figuring.in_calculated_unit(calculation))
                links += [("=", side) for side in numbers if side is not None]
                verify_printed(numbers[:1], figuring.worked(calculation), place_of(step))
            if links[-1][1] == result or (
                isinstance(result, n.Measure) and links[-1][1] == result.number and not is_bare
            ):
                links.pop()
            equation = Equation(n.Chain(first, (*links, ("=", n.Boxed(result) if is_answer else result))), tag)
            if calculation and figuring.is_limit(calculation):
                return [equation, Paragraph(self._wording.voice.say("step.limit_taken"))]
            return [equation]

        return line

    def _with_span(self, line: n.Node, step: Step) -> n.Node:
        """An indexed equation says for which indices it holds."""
        source = step.source
        if not isinstance(source, script.Equation) or not source.span:
            return line
        first, last = map(self._formulas, source.span)
        indices = n.Row((first, n.Operator(","), n.Operator("…"), n.Operator(","), last))
        return n.Series((line, n.equals(self._formulas(source.coordinate), indices)))

    def _is_needless_expansion(self, step: Step) -> bool:
        """With numbers at hand, an answer is not written out in the givens unless that shortens it."""
        _, formula, final = step.sides
        has_numbers = all(isinstance(each, Constant) or self._has_number(each) for each in quantities_in(formula))
        plain = has_numbers and not formula.has(sympy.Integral, sympy.Derivative, sympy.Limit)
        return plain and step.sides[0] not in self._problem.expressed_in and size(final) > size(formula)

    def _calculation(self, target: Quantity, sides: Sequence[sympy.Expr]) -> Calculation | None:
        calculation = Calculation.of(target, sides, self._derivation.samples[-1])
        if calculation is None or any(each.name in self._open for each in calculation.inputs):
            return None
        self.calculations.append(calculation)
        return calculation

    def _values(self, targets: Sequence[Quantity], figuring: Figuring) -> Iterator[n.Node]:
        for target in targets:
            value = figuring.value(target)
            yield n.equals(self._formulas(target), n.Boxed(value) if target in self._problem.asked else value)

    def _root(self, step: Step) -> Iterator[Piece]:
        target, leads = step.targets[0], self._leads
        symbol, refs = Maths(self._formulas(target)), leads.cited(step.uses)
        if not self._has_number(target):
            yield Paragraph(leads.say("root_later", refs=refs, symbol=symbol))
            return
        calculation = self._calculation(target, step.sides) if step.sides else None
        if calculation:
            is_limit = any(used.relation != "=" for used in step.uses)
            yield Paragraph(leads.say("limit_with_numbers" if is_limit else "with_numbers", refs=refs), leads=True)
            yield lambda figuring: [self._equation_in_numbers(step, calculation, figuring)]
        key = f"degree_{step.degree}" if step.degree else "root" if calculation else "root_of_many"
        kind = leads.say(key, refs=refs, symbol=symbol)

        def chosen(figuring: Figuring) -> list[Block]:
            result = Equation(next(self._values([target], figuring)), leads.tag(step))
            choice = root_choice(step, figuring, self._wording)
            if calculation and step.degree == 2 and (quadratic := figuring.quadratic(calculation, step.coefficients)):
                collected = Paragraph(self._wording.voice.say("step.quadratic"), leads=True)
                return [collected, Equation(quadratic), Paragraph(choice, leads=True), result]
            return [Paragraph(joined([kind, choice]), leads=True), result]

        yield chosen

    def _equation_in_numbers(self, step: Step, calculation: Calculation, figuring: Figuring) -> Equation:
        sides = figuring.with_numbers(calculation)
        root = {self._formulas(calculation.target): figuring.root_as_typed(calculation)}
        verify_printed(sides, figuring.worked(calculation), place_of(step), root)
        return Equation(n.equals(*sides))

    def _numeric(self, step: Step) -> Iterator[Piece]:
        leads = self._leads
        symbols = self._wording.voice.listed([(self._wording.symbol_of(target),) for target in step.targets])
        if step.kind is Kind.NUMERIC_FUNCTION:
            key = "numeric_sequence" if step.targets[0].coordinate.whole else "numeric_function"
            yield Paragraph(leads.say(key, refs=leads.cited(step.uses), symbols=symbols))
            return
        targets = [target for target in step.targets if self._has_number(target)]
        key = _SYSTEMS[step.kind] + ("" if targets else "_later")
        yield Paragraph(leads.say(key, refs=leads.cited(step.uses), symbols=symbols), leads=bool(targets))
        rows = [targets[start : start + _VALUES_ON_A_LINE] for start in range(0, len(targets), _VALUES_ON_A_LINE)]
        yield lambda figuring: [
            Equation(n.Series(tuple(self._values(row, figuring))), leads.tag(step) if row is rows[-1] else "")
            for row in rows
        ]


def _run(item: Step | Declared) -> object:
    """Neighbours with the same key stand under one sentence."""
    if isinstance(item, Step) and item.kind is Kind.CONDITION:
        return item.kind
    return (item.kind, item.uses) if isinstance(item, Step) and item.kind is Kind.CONSTANT else item
