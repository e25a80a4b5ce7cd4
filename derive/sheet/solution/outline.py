"""Decides which steps a sheet prints at a given detail, in what order, and by which rule each is worded."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import sympy

from derive.model.quantities import IntegrationConstant, Quantity, variables_in
from derive.model.script import Declared, Drawing, Note, Part
from derive.sheet.solution.asides import left_unsaid, set_aside, tabulated
from derive.solver.detail import Detail
from derive.solver.rules.between_limits import BetweenLimits
from derive.solver.rules.isolated import Isolated
from derive.solver.rules.likewise import Likewise, renaming
from derive.solver.rules.reduced import Reduced
from derive.solver.rules.separated_solution import Exponentiated, Logarithm
from derive.solver.steps import Derivation, Kind, Rule, Step
from derive.solver.verification import depending_on_arbitraries

Told = list[Step | Declared]
_EXPLAINING = (Kind.GENERAL_SOLUTION, Kind.CONSTANT, Kind.CONDITION, Kind.BOUNDED, Kind.SUBSTITUTED, Kind.REDUCED)


class Outline:
    """The steps of a derivation at one detail. A folded step has no line, and is cited by the lines it comes from."""

    def __init__(self, derivation: Derivation, detail: Detail) -> None:
        steps = [item for item in derivation.told if isinstance(item, Step)]
        self.full_rules = {step: BetweenLimits.of(step) or step.rule for step in steps}
        for step in steps:
            if isinstance(step.rule, Logarithm) and step.rule.function in steps:
                self.full_rules[step.rule.function] = Exponentiated(step)
        self._steps = steps = _still_needed(steps, self.full_rules)
        self.rules, self._detail = dict(self.full_rules), detail
        self._general = depending_on_arbitraries(derivation)
        self.repeats: dict[Step, Step] = {}
        """Maps a law that is stated in the same words as an earlier one to that earlier line."""
        if detail < Detail.FULL:
            self.rules |= {s: rule for i, s in enumerate(steps) if (rule := Likewise.of(s, steps[:i]))}
            self.repeats = dict(_repeats(steps))
        steps, in_tables = _still_needed(steps, self.rules), tabulated(derivation) if detail < Detail.FULL else set()
        asked = [each for each in derivation.problem.asked if each not in in_tables]
        self.unsaid = left_unsaid(steps, set_aside(self.full_rules, derivation).intersection(steps), self.rules, asked)
        """The steps that were set aside and that no line needs."""
        shown = [step for step in steps if self.rules[step].printed_from(step) <= detail and step not in self.unsaid]
        self.printed = set(shown)
        if detail < Detail.FULL:
            self.printed -= {line for step in shown for line in self._solved_as_before(step, shown)}
        self._keep_what_explains()
        told = [item for item in derivation.told if not isinstance(item, Step) or item in self.printed]
        told = _defined_first(told, derivation.groups)
        told = _named_when_needed(told, [*derivation.introduced, *_only_for_a_result(derivation, told)])
        self.told = _words_before_figures(told)

    def stand_ins(self, step: Step) -> list[Step]:
        """The printed lines to cite for a step: itself, or those that it comes from if it is folded."""
        if step in self.printed or step not in self.rules:
            return [step]
        uses = [applied.model] if (applied := self.applied_in_place_of(step)) else self.rules[step].uses
        return list(dict.fromkeys(line for used in uses for line in self.stand_ins(used)))

    def applied_in_place_of(self, step: Step) -> Likewise | None:
        """For a repeated case's unprinted solution: its rule, which has its model and the changed symbols."""
        rule = self.rules.get(step)
        return rule if isinstance(rule, Likewise) and rule.renamed and step in self.unsaid else None

    def result_repeated_by(self, step: Step) -> tuple[Step, dict[sympy.Expr, sympy.Expr]] | None:
        """The earlier case's line that has this step's formula in other symbols, and the renaming. Else None."""
        models = {applied.model for used in step.uses if (applied := self.applied_in_place_of(used))}
        if not step.targets or len(step.sides) < 3:
            return None
        lines = (each for each in self.told if isinstance(each, Step) and models & set(each.uses))
        earlier = (each for each in lines if each.targets or isinstance(each.sides[0], Quantity))
        return next(((each, new) for each in earlier if (new := renaming(each.formula, step.formula))), None)

    def is_general(self, symbols: Iterable[sympy.Expr]) -> bool:
        """Whether the symbols are all arbitrary, so that a case need not say that it puts its own in their place."""
        return all(getattr(each, "name", "") in self._general for each in symbols)

    def applies_the_general(self, step: Step) -> bool:
        """Whether the step only applies the general solution to one case, whose own function then needs no symbol."""
        cases = [applied for used in step.uses if (applied := self.applied_in_place_of(used))]
        return bool(cases) and all(self.is_general(each.renamed or ()) for each in cases)

    def works_as_before(self, step: Step) -> bool:
        """Whether an earlier line went through the same working, in other symbols, to the same formula."""
        if self.result_repeated_by(step):
            return True
        earlier = (each for each in self._steps[: self._steps.index(step)] if each in self.printed)
        alike = (each for each in earlier if len(each.sides) == len(step.sides) > 3 and each.uses == step.uses)
        return self._detail < Detail.FULL and any(renaming(each.formula, step.formula) for each in alike)

    def folded_into(self, step: Step) -> list[Step]:
        """The folded steps that lead to this one, in order, except those that a printed line which it uses has used."""
        found = [step]
        for each in found:
            unseen = (used for used in self.full_rules[each].uses if used in self.rules and used not in self.printed)
            found += [used for used in unseen if used not in found]
        above = [used for used in self.full_rules[step].uses if used in self.printed]
        shown_there = {each for line in above for each in self.full_rules[line].uses}
        return [each for each in self._steps if each in found[1:] and each not in shown_there]

    def _solved_as_before(self, step: Step, shown: Sequence[Step]) -> Iterator[Step]:
        """Yields the equation that the step solves if it repeats an earlier case, and so needs no line of its own."""
        if not isinstance(step.rule, Isolated) or len(step.uses) != 1 or step.uses[0].relation != "=":
            return
        (line,) = step.uses
        if any(line in self.rules[other].uses for other in shown if other is not step):
            return
        functions = line.rule.functions if isinstance(line.rule, Reduced) else ()
        if functions and all(isinstance(self.rules.get(each), Likewise) for each in functions):
            yield line
        elif (first := self.repeats.get(line)) and not line.uses and _shape_of(first) == _shape_of(line):
            models = [each for each in shown if each.uses == (first,) and _shape_of(each) == _shape_of(step)]
            if models:
                self.repeats[step] = models[0]
                yield line

    def _keep_what_explains(self) -> None:
        """Unfolds the steps that a reader needs: equations solved in numbers, and the origins of printed constants."""
        for step in reversed(self._steps):
            if step in self.printed and (step.compute or any(side.has(IntegrationConstant) for side in step.sides)):
                uses = (used for used in self.rules[step].uses if used in self.rules and used not in self.unsaid)
                self.printed |= {used for used in uses if used.kind in _EXPLAINING}


def shape(expression: sympy.Basic) -> object:
    """A key that is equal for two expressions that differ only in their symbols and numbers."""
    return type(expression).__name__ if expression.args else "", tuple(sorted(map(shape, expression.args), key=repr))


def _shape_of(step: Step) -> object:
    return tuple(map(shape, step.sides))


def _repeats(steps: Sequence[Step]) -> Iterator[tuple[Step, Step]]:
    first: dict[object, Step] = {}
    for step in steps:
        if step.source and step.source.words and first.setdefault(step.source.words, step) is not step:
            yield step, first[step.source.words]


def _still_needed(steps: Sequence[Step], rules: dict[Step, Rule]) -> list[Step]:
    """The steps without the working that nothing uses any more, now that `rules` take a shorter way."""
    led_somewhere = {used for step in steps for used in step.uses}
    needed: set[Step] = set()
    kept = []
    for step in reversed(steps):
        if step in needed or step not in led_somewhere or step.source or step.targets or step.kind is Kind.FUNCTION:
            kept.append(step)
            needed.update(rules[step].uses)
    return kept[::-1]


def _defined_first(told: Told, groups: Sequence[Quantity]) -> Told:
    """Moves the definition of a group such as m or τ before the first derived line that holds it."""
    steps = [item for item in told if isinstance(item, Step)]
    definitions = {s.sides[0]: s for s in reversed(steps) if s.source and s.sides and not s.uses}
    sources = {target: step for step in steps for target in step.targets}
    ordered: Told = []

    def with_its_inputs(step: Step, depth: int = 0) -> list[Step] | None:
        """The step, after the definitions that it still needs. None if it needs anything but definitions."""
        found: list[Step] = []
        for each in variables_in(step.formula) if step.targets else ():
            if each in sources and sources[each] not in ordered:
                is_plain = definitions.get(each) is sources[each] and depth < len(steps)
                if not is_plain or (more := with_its_inputs(sources[each], depth + 1)) is None:
                    return None
                found += more
        return [*found, step]

    for item in told:
        if isinstance(item, Step) and item.source is None:
            for group in (each for each in variables_in(*item.sides) if each in groups and each in definitions):
                ordered += [
                    each for each in dict.fromkeys(with_its_inputs(definitions[group]) or ()) if each not in ordered
                ]
        if item not in ordered:
            ordered.append(item)
    return ordered


def _words_before_figures(told: Told) -> Told:
    """Moves a drawing that would open the solution, or a part of it, after the first words. Drops the statement's."""
    told = [item for item in told if not (isinstance(item, Drawing) and item.in_statement)]
    for index in range(len(told) - 1):
        opens = index == 0 or isinstance(told[index - 1], Part)
        if opens and isinstance(told[index], Drawing) and isinstance(told[index + 1], Note | Step):
            is_step = isinstance(told[index + 1], Step)
            ends = (at for at in range(index + 2, len(told)) if not (is_step and _continues(told[at])))
            told.insert(next(ends, len(told)) - 1, told.pop(index))
    return told


def _continues(item: Step | Declared) -> bool:
    """Whether it may stand under the sentence of the line above it."""
    return isinstance(item, Step) and not (item.source and item.source.words)


def _only_for_a_result(derivation: Derivation, told: Told) -> list[Quantity]:
    """The groups that a result is to be expressed in. Empty unless each is defined straight after another step.

    A definition that a note leads up to must stay where it is.
    """
    groups = {group for each in derivation.problem.expressed_in.values() for group in each}
    after_a_step = (item for before, item in pairwise(told) if isinstance(before, Step) and isinstance(item, Step))
    found = [item.subject for item in after_a_step if item.source and item.subject in groups]
    return found if groups <= set(found) else []


def _named_when_needed(told: Told, introduced: Sequence[Quantity]) -> Told:
    """Moves each abbreviation to just before the first line that holds it or is derived from it."""
    told = list(told)
    steps = [item for item in told if isinstance(item, Step)]
    for name in (step for step in steps if step.source and step.subject in introduced):
        later = steps[steps.index(name) + 1 :]
        users = (step for step in later if name in step.uses or any(side.has(name.subject) for side in step.sides))
        if user := next(users, None):
            told.remove(name)
            told.insert(told.index(user), name)
    return told
