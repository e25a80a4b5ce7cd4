"""Walks the author's declarations in order, and solves for each unknown as soon as the equations so far allow."""

from collections.abc import Iterator

import sympy

from derive.errors import DeriveError, ModelError, UnphysicalError
from derive.model.functions import Function, functions_in
from derive.model.phasors import Phasor, PhasorPart
from derive.model.problem import Problem
from derive.model.quantities import Coordinate, Quantity, in_order, names, variables_in
from derive.model.script import Confirmation, Declared, Equation, Turn
from derive.solver.algebra.block_steps import solve_block
from derive.solver.algebra.blocks import Block, Unmatched, blocks_of
from derive.solver.algebra.branches import Branch
from derive.solver.calculus.fields import Fields, MixedRegions
from derive.solver.calculus.logarithms import Event, with_logarithms
from derive.solver.cases import Cases, mark_supposed
from derive.solver.facts import Fact, fact_of
from derive.solver.final_forms import FinalForms
from derive.solver.naming import Namer
from derive.solver.pruning import worth_telling
from derive.solver.rules.by_parts import by_parts
from derive.solver.rules.declared import Confirmed, Direct, Stated
from derive.solver.rules.reduced import Reduced
from derive.solver.rules.separated_solution import Reached, ReachedAt
from derive.solver.steps import Derivation, Outcomes, Step


def plan(
    problem: Problem, branches: dict[str, Branch] | None = None, closed_integrals: bool = True, outcomes: Outcomes = ()
) -> Derivation:
    """Finds the steps, not yet verified. `outcomes` fix the first cases; the declared givens decide any others."""
    _refuse_hidden_dependence(problem)
    in_numbers: set[Function] = set()
    while True:
        try:
            return _plan(problem, branches, closed_integrals, outcomes, in_numbers)
        except MixedRegions as error:
            in_numbers |= error.functions


def _plan(
    problem: Problem, branches: dict[str, Branch] | None, closed_integrals: bool, outcomes: Outcomes,
    in_numbers: set[Function],
) -> Derivation:  # fmt: skip
    derivation = Derivation(problem, branches or {}, closed_integrals, groups=list(problem.groups))
    namer = Namer(derivation)
    fields = Fields(derivation, namer, Cases(derivation, outcomes, namer.definitions), in_numbers)
    events = list(_events(derivation, fields))
    facts = [event for event in events if isinstance(event, Fact) and not isinstance(event.source, Confirmation)]
    unknowns = [*problem.unknowns, *(g for g in derivation.groups if g in derivation.introduced), *fields.unknowns]
    complex_rows = [row for row, fact in enumerate(facts) if fact.is_complex]
    try:
        blocks = blocks_of([f.involves for f in facts], unknowns, complex_rows)
    except Unmatched as error:
        raise _mismatch(error, facts, problem) from None
    derivation.balances = [(fact.left, fact.right) for fact in facts if not fact.numeric]
    derivation.places = {(fact.left, fact.right): fact.source.place for fact in facts if fact.source}
    derivation.paths += fields.paths()
    rates = {group: namer.definitions[group] for group in derivation.groups if group in derivation.introduced}
    events = with_logarithms(events, facts, blocks, rates)
    if any(fact.restated for fact in facts):
        blocks = blocks_of([f.involves for f in facts], unknowns, complex_rows)
    blocks = _with_terms_put_in(blocks, facts, derivation)
    _Walk(derivation, facts, blocks, FinalForms(derivation, namer.definitions)).through(events)
    mark_supposed(derivation, [(block.unknowns, [facts[row] for row in block.equations]) for block in blocks])
    derivation.told = worth_telling(derivation)
    for part in (each for each in problem.results if isinstance(each, PhasorPart)):
        # A magnitude or an angle is computed but not told, since the phasor's own line shows both.
        derivation.steps.append(Step(Direct(), (part, part.definition), targets=(part,)))
        derivation.balances.append((part, part.definition))
    return derivation


def _refuse_hidden_dependence(problem: Problem) -> None:
    """Refuses dR/dr or ∫p dV if another equation makes R or p depend on the variable: it would count as a constant."""
    for equation in problem.equations:
        for operation in (equation.left - equation.right).atoms(sympy.Derivative, sympy.Integral):
            for variable in (each for each in operation.variables if not isinstance(each, Coordinate)):
                others = [each for each in problem.equations if each is not equation]
                following = {variable}
                for _ in others:
                    following |= {e.left for e in others if e.left in problem.unknowns and e.right.has(*following)}
                if hidden := in_order((following - {variable}) & operation.args[0].free_symbols):
                    cause = f"{hidden[0]} depends on {variable}, but in {operation} it would count as a constant"
                    raise ModelError(f"{cause}: write its expression in its place", equation.place)


def _with_terms_put_in(blocks: list[Block], facts: list[Fact], derivation: Derivation) -> list[Block]:
    """Merges the block of each unknown that is to be written in groups with the blocks that define its terms.

    Its balance is then written out in full before it is solved.
    """
    kept = {*derivation.groups, *derivation.problem.results}
    for target in derivation.problem.expressed_in:
        own = next((block for block in blocks if target in block.unknowns), None)
        if own is None or any(facts[row].gives(target) for row in own.equations):
            continue
        terms = [block for block in blocks if len(block.unknowns) == 1 and block.unknowns[0] not in kept]
        members = [own]
        for member in members:
            involved = {each for row in member.equations for each in facts[row].involves}
            members += [block for block in terms if block.unknowns[0] in involved and block not in members]
        rows = sorted(row for member in members for row in member.equations)
        joined = Block(tuple(rows), tuple(in_order(each for member in members for each in member.unknowns)))
        blocks = [*(block for block in blocks if block not in members), joined]
    return sorted(blocks, key=lambda block: block.equations[-1])


def _events(derivation: Derivation, fields: Fields) -> Iterator[Event]:
    """The declarations in order, as steps and facts, with the functions solved.

    An equation that uses a function is held back until that function is known.
    """
    waiting: list[Equation | Confirmation] = []
    for item in derivation.problem.script:
        if isinstance(item, Equation) and (item.is_condition or item.coordinate is not None):
            yield from fields.reach(item)
        elif isinstance(item, Equation | Confirmation):
            waiting.append(item)
        else:
            yield item
        for ready in [each for each in waiting if fields.are_settled(functions_in(each.left, each.right))]:
            waiting.remove(ready)
            if reading := fields.reading(ready):
                yield reading
                continue
            closed = [function for function in functions_in(ready.left, ready.right) if function in derivation.forms]
            keeps_form = bool(derivation.worked_out.intersection(closed))
            fact = fact_of(ready, derivation.forms, fields.lines_of(closed), derivation.closed_integrals, keeps_form)
            numeric = functions_in(fact.left, fact.right)
            fact.behind_functions = frozenset(each for function in numeric for each in fields.inputs.get(function, ()))
            fact.involves |= fact.behind_functions
            yield fact
    fields.check_conditions_used()


class _Walk:
    """Goes through the events in order, and solves each block as soon as all that it needs is known."""

    def __init__(self, derivation: Derivation, facts: list[Fact], blocks: list[Block], final: FinalForms) -> None:
        self._derivation, self._final = derivation, final
        self._pending = [([facts[row] for row in block.equations], block.unknowns) for block in blocks]
        self._unsolved = {unknown for block in blocks for unknown in block.unknowns}
        self._reached: set[Fact] = set()
        self._confirmations: list[Fact] = []

    def through(self, events: list[Event]) -> None:
        for event in events:
            if not isinstance(event, Fact):
                self._add(event)
            elif isinstance(event.source, Confirmation):
                self._confirmations.append(event)
            else:
                self._reached.add(event)
                if not self._solve_outright(event):
                    self._state(event)
            self._solve_what_is_ready(patient=True)
        self._solve_what_is_ready(patient=False)

    def _add(self, item: Step | Declared) -> None:
        if isinstance(item, Step):
            item = self._final.polished(item, self._unsolved)
            self._derivation.steps.append(item)
            self._unsolved -= set(item.targets)
        if not (isinstance(item, Step) and item.rule.is_silent):
            self._derivation.told.append(item)
        if isinstance(item, Step):
            for profile in self._final.completed_functions(item):
                self._add(profile)

    def _is_ready(self, facts: list[Fact], unknowns: tuple[Quantity, ...], patient: bool) -> bool:
        """While `patient`, a block also waits for the groups in which its result is to be written."""
        needs = {each for fact in facts for each in fact.involves}
        if patient:
            needs |= {g for each in unknowns for g in self._derivation.problem.expressed_in.get(each, ())}
        return self._reached.issuperset(facts) and not (needs & self._unsolved) - set(unknowns)

    def _solve_outright(self, fact: Fact) -> bool:
        block = next(each for each in self._pending if fact in each[0])
        facts, unknowns = block
        rule, gives = fact.restated, fact.left == unknowns[0] and not fact.right.has(unknowns[0])
        if (
            len(facts) + len(unknowns) > 2
            or not (gives if rule else fact.gives(unknowns[0]))
            or not self._is_ready(*block, True)
        ):
            return False
        self._pending.remove(block)
        if isinstance(rule, Reached):
            at = ReachedAt(rule.logarithm, rule.reading, rule.balance)
            self._add(Step(at, (fact.left, fact.right), fact.source, unknowns))
        else:
            self._add(Step(fact.rule or Direct(fact.uses), _chain(fact), fact.source, unknowns))
        return True

    def _state(self, fact: Fact) -> None:
        source = fact.source
        if not isinstance(source, Equation):
            return
        is_summed = source.right.has(sympy.Sum) and not fact.right.has(sympy.Sum)
        if fact.restated:
            fact.stated = Step(fact.restated, (fact.left, fact.right), source)
        elif source.left == fact.left and not fact.is_limit and not is_summed:
            fact.stated = Step(fact.rule or Stated(fact.uses), _chain(fact), source)
        else:
            fact.stated = Step(Stated(), (source.left, source.right), source=source, relation=source.relation)
            if fact.stated.sides != (fact.left, fact.right):
                self._add(fact.stated)
                fact.stated = Step(Reduced(fact.stated, fact.uses), (fact.left, fact.right), relation=source.relation)
        self._add(fact.stated)

    def _solve_what_is_ready(self, patient: bool) -> None:
        while block := next((each for each in self._pending if self._is_ready(*each, patient)), None):
            self._pending.remove(block)
            for step in solve_block(*block, self._derivation):
                self._add(step)
        for fact in [each for each in self._confirmations if not each.involves & self._unsolved]:
            self._confirmations.remove(fact)
            self._add(Step(Confirmed(fact.uses), _chain(fact), fact.source))


def _chain(fact: Fact) -> tuple[sympy.Expr, ...]:
    declared = (fact.source.left, fact.left, fact.source.right) if fact.source else ()
    working = () if by_parts((*declared, fact.right)) else fact.working  # its substeps have the antiderivative
    return tuple(dict.fromkeys((*declared, *working, fact.right)))


def independent(turn: Turn) -> UnphysicalError:
    return UnphysicalError(f"{turn.find.name} cannot be found from {turn.set.name}, which does not depend on it")


def _mismatch(error: Unmatched, facts: list[Fact], problem: Problem) -> DeriveError:
    if problem.turned_from:
        return independent(problem.turned_from[1])
    if error.loose:
        count = "an equation is" if error.missing == 1 else f"{error.missing} equations are"
        numbers = [each for each in error.loose if not isinstance(each, Function)] or error.loose
        twice = "; a phasor needs one complex equation or two real ones" * any(isinstance(q, Phasor) for q in numbers)
        cause = f"{count} missing: nothing determines {names(numbers)}{twice}"
        return ModelError(cause, numbers[0].place or problem.place)
    sources = [source for row in error.surplus if (source := facts[row].source)]
    involved = variables_in(*(side for source in sources for side in (source.left, source.right)))
    unknowns = names(each for each in involved if each in problem.unknowns)
    lines = ", ".join(str(source.place.line) for source in sources if source.place)
    cause = f"too many equations for {unknowns} (lines {lines})" if unknowns else "this equation holds no unknown"
    if unknowns and (doubled := next((facts[row].source for row in error.surplus if facts[row].is_complex), None)):
        remedy = "declare its unknown with complex=True, or take Abs, arg, re or im of the complex side"
        return ModelError(f"{cause}, since a complex equation counts as two: {remedy}", doubled.place)
    return ModelError(cause, sources[-1].place if sources else problem.place)
