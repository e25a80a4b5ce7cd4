"""Leaves out of a solution the steps that lead nowhere, and out of a turned question what its answer does not need."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

import sympy

from derive.model.functions import Formula, FunctionValue
from derive.model.phasors import wholes_of
from derive.model.quantities import Quantity, variables_in
from derive.model.scope import Scope
from derive.model.script import Conclusion, Data, Declared, Definition, Drawing, Note, Part, Plot, ResultTable
from derive.model.tables.look_ups import Column
from derive.solver.rules.iterated import Iterated, LastPass, Reproduced
from derive.solver.rules.log_mean import EndsSubtracted
from derive.solver.steps import Derivation, Kind, Step


def worth_telling(derivation: Derivation) -> list[Step | Declared]:
    problem = derivation.problem
    if problem.turned_from:
        return _without_dead_ends(_needed_for_turn(derivation), set(problem.asked), derivation)
    quoted = (each for item in problem.script for each in _quoted(item, derivation))
    told = [item for item in derivation.told if not isinstance(item, Conclusion)]
    return _without_dead_ends(told, {*wholes_of(problem.results), *quoted}, derivation)


def scope_of(derivation: Derivation) -> Scope:
    """What the question is about, once the solution has been pruned."""
    problem = derivation.problem
    if not problem.turned_from:
        return Scope(problem)
    scope = Scope(problem, _used_by([item for item in derivation.told if isinstance(item, Step)], derivation))
    restated = f"{{{problem.turned_from[1].set.name}:"

    def is_left_out(item: Declared) -> bool:
        if not isinstance(item, Conclusion):
            return item not in derivation.told
        relation = () if item.when is None else variables_in(item.when)
        # A conclusion that quotes the old answer, which is now a given, is left out.
        text = scope.reading(item.words).plain
        is_old_answer = f"{restated}value}}" in text or f"{restated}number}}" in text
        return is_old_answer or scope.is_idle(item) or not scope.has(*scope.named_in(item.words), *relation)

    said = (item for item in problem.script if isinstance(item, Note | Drawing | Plot | Data))
    return replace(scope, left_out=frozenset(filter(is_left_out, said)))


def _without_dead_ends(
    told: list[Step | Declared], wanted: set[Quantity], derivation: Derivation
) -> list[Step | Declared]:
    """Drops the steps that work out an eliminated unknown afterwards, unless something needs its number."""
    joining = (s for s in derivation.steps if s.kind is Kind.SUBSTITUTED or isinstance(s.rule, EndsSubtracted))
    eliminated = {line for step in joining for line in step.uses}
    kept: list[Step | Declared] = []
    for item in reversed(told):
        if isinstance(item, Step):
            if item.kind is Kind.ISOLATED and eliminated.issuperset(item.uses) and item.targets[0] not in wanted:
                continue
            if item.targets or item.kind is Kind.CONFIRMED:
                wanted.update(variables_in(*(item.sides or [side for used in item.uses for side in used.sides])))
        kept.append(item)
    return kept[::-1]


def _quoted(item: Declared, derivation: Derivation) -> list[Quantity]:
    """The quantities whose numbers or equations the author's texts, tables and plots refer to."""
    if isinstance(item, ResultTable):
        return [cell for row in item.rows for cell in row if isinstance(cell, Quantity)]
    if isinstance(item, Plot):
        return [result for _, result in item.marks]
    text = item.words.together
    return [each for each in derivation.problem.unknowns if f"{{{each.name}:" in text or f":{each.name}}}" in text]


def _gives(step: Step) -> tuple[sympy.Basic, ...]:
    """The step's targets, or the sequence whose general term it states."""
    left = step.sides[0] if step.sides else None
    is_term = isinstance(left, FunctionValue) and left.function.coordinate.whole and left == left.function.everywhere
    return left.args[:1] if left is not None and is_term else step.targets


def _needed_for_turn(derivation: Derivation) -> list[Step | Declared]:
    """The steps that lead to a turned question's answer, with the notes and figures that go with them."""
    wanted = set(derivation.problem.asked)
    needed: set[Step] = set()
    answer = max(index for index, step in enumerate(derivation.steps) if wanted.intersection(step.targets))
    while more := [s for s in derivation.steps[: answer + 1] if s not in needed and wanted.intersection(_gives(s))]:
        for step in more:
            needed.add(step)
            wanted.update(variables_in(*step.sides))
            more += [used for used in step.uses if used not in more]
    for before, step in pairwise(derivation.steps):  # an iteration is shown with its whole last pass
        if (
            before in needed
            and isinstance(before.rule, Iterated | LastPass)
            and isinstance(step.rule, LastPass | Reproduced)
        ):
            needed.add(step)
    # Conditions are listed under the first one's sentence, which would be false if only some were kept.
    conditions = (step for step in derivation.steps if getattr(step.source, "is_condition", False))
    needed.update(step for step in conditions if wanted.issuperset(variables_in(*step.sides)))
    return _with_notes_and_figures(needed, derivation)


def _used_by(steps: Iterable[Step], derivation: Derivation) -> frozenset[Quantity]:
    """The quantities in these steps and all that they cite, with bounds that choose a root and a span's ends."""
    assert derivation.problem.turned_from
    turn, reached = derivation.problem.turned_from[1], list(steps)
    used = {turn.find, turn.set}
    for step in reached:
        reached += [each for each in step.uses if each not in reached]
        declared = [getattr(step.source, side) for side in ("left", "right") if hasattr(step.source, side)]
        used.update(step.targets, variables_in(*step.sides, *declared))
        used.update(formula for side in step.sides for formula in side.atoms(Formula, Column))
        if step.kind is Kind.NUMERIC_FUNCTION:
            used.update(variables_in(*(end for target in step.targets for end in getattr(target, "over", ()))))
        elif step.compute or step.arc:
            bounds = (each.relation for each in derivation.problem.requirements if each.about in step.targets)
            used.update(each for each in variables_in(*bounds) if each.name in derivation.problem.givens)
    return frozenset(used)


def _with_notes_and_figures(needed: set[Step], derivation: Derivation) -> list[Step | Declared]:
    """The needed steps, with the notes and figures that are about them."""
    told, scope = derivation.told, Scope(derivation.problem, _used_by(needed, derivation))
    last = max(index for index, item in enumerate(told) if item in needed)
    in_use = _parts_in_use(told, needed)

    def is_said(index: int, item: Step | Declared) -> bool:
        if isinstance(item, Step):
            return item in needed
        if isinstance(item, Data):
            is_cited = any(
                f"{{table:{item.table.name}}}" in each.words.together for each in derivation.problem.paragraphs
            )
            return is_cited or any(map(scope.has, item.table.columns))
        if isinstance(item, Definition):
            following = next((each for each in told[index:] if isinstance(each, Step)), None)
            return scope.has(item.formula) if scope.is_applied(item.formula) else following in needed
        if isinstance(item, Note) and not isinstance(item, Conclusion) and not scope.is_idle(item):
            return index < last and item in in_use if item.when is None else scope.has(*variables_in(item.when))
        return False

    said = {item for index, item in enumerate(told) if is_said(index, item)}
    sources = [item.source if isinstance(item, Step) else item for item in said]
    sources += [each for each in derivation.problem.paragraphs if scope.has(*each.case)]
    now = " ".join(words.together for words in (scope.reading(each.words) for each in sources if each))
    before = " ".join(each.words.together for each in derivation.problem.script)

    def is_shown(index: int, item: Drawing | Plot) -> bool:
        if (citation := f"{{figure:{item.name}}}") in now:
            return True
        if not scope.has(*item.case):
            return False
        if isinstance(item, Plot):
            return scope.has(*item.functions, *(result for _, result in item.marks))
        return item.in_statement or (index < last and item in in_use and citation not in before)

    figures = {item for index, item in enumerate(told) if isinstance(item, Drawing | Plot) and is_shown(index, item)}
    return [item for item in told if item in said or item in figures]


def _parts_in_use(told: list[Step | Declared], needed: set[Step]) -> set[Step | Declared]:
    """The items before the first heading, and those under any heading that has a needed step."""
    parts: list[list[Step | Declared]] = [[]]
    for item in told:
        parts += [[]] if isinstance(item, Part) else []
        parts[-1].append(item)
    return {item for part in parts if part is parts[0] or needed.intersection(part) for item in part}
