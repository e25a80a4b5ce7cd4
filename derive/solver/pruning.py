"""Leaves out of a solution the steps that lead nowhere."""

import sympy

from derive.model.functions import FunctionValue, functions_in
from derive.model.quantities import Quantity, variables_in
from derive.model.script import Declared, Drawing, Note, Part, Plot, ResultTable
from derive.solver.steps import Derivation, Kind, Step


def worth_telling(derivation: Derivation) -> list[Step | Declared]:
    problem = derivation.problem
    if problem.turned_from:
        return _without_dead_ends(_needed_for_turn(derivation), set(problem.asked), derivation)
    quoted = (each for item in problem.script for each in _quoted(item, derivation))
    return _without_dead_ends(derivation.told, {*problem.results, *quoted}, derivation)


def _without_dead_ends(
    told: list[Step | Declared], wanted: set[Quantity], derivation: Derivation
) -> list[Step | Declared]:
    """An unknown that was eliminated on the way is worked out afterwards only if something needs its number."""
    eliminated = {line for step in derivation.steps if step.kind is Kind.SUBSTITUTED for line in step.uses}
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
    text = item.words.sr + item.words.en
    return [each for each in derivation.problem.unknowns if f"{{{each.name}:" in text or f":{each.name}}}" in text]


def _gives(step: Step) -> tuple[sympy.Basic, ...]:
    """Its targets, or the sequence whose general term it states."""
    left = step.sides[0] if step.sides else None
    is_term = isinstance(left, FunctionValue) and left.function.coordinate.whole and left == left.function.everywhere
    return left.args[:1] if left is not None and is_term else step.targets


def _needed_for_turn(derivation: Derivation) -> list[Step | Declared]:
    """A turned question shows only the way to its own answer, and what is said along that way."""
    wanted = set(derivation.problem.asked)
    needed: set[Step] = set()
    answer = max(index for index, step in enumerate(derivation.steps) if wanted.intersection(step.targets))
    while more := [s for s in derivation.steps[: answer + 1] if s not in needed and wanted.intersection(_gives(s))]:
        for step in more:
            needed.add(step)
            wanted.update(variables_in(*step.sides))
            more += [used for used in step.uses if used not in more]
    last = max(index for index, item in enumerate(derivation.told) if item in needed)
    found = wanted | {given.quantity for given in derivation.problem.givens.values()}
    functions = set(functions_in(*(side for step in needed for side in step.sides)))

    def is_said(index: int, item: Step | Declared) -> bool:
        if isinstance(item, Step):
            return item in needed
        if isinstance(item, Note):
            return index < last if item.when is None else found.issuperset(variables_in(item.when))
        return not isinstance(item, Part | ResultTable)

    told = [(index, item) for index, item in enumerate(derivation.told) if is_said(index, item)]
    sources = (item.source if isinstance(item, Step) else item for _, item in told)
    said = " ".join(each.words.sr + each.words.en for each in sources if each)

    def is_idle_figure(index: int, item: Step | Declared) -> bool:
        if index < last or not isinstance(item, Plot | Drawing) or f"{{figure:{item.name}}}" in said:
            return False
        return not (functions.issuperset(item.functions) if isinstance(item, Plot) else item.in_statement)

    return [item for index, item in told if not is_idle_figure(index, item)]
