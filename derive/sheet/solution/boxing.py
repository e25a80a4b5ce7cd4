"""Chooses the lines that are boxed as answers."""

from collections.abc import Callable, Container, Iterator

from derive.model.functions import FunctionValue, functions_in
from derive.model.quantities import IntegrationConstant, Quantity
from derive.sheet.solution.lead_ins import is_condition
from derive.sheet.solution.outline import Outline
from derive.solver.rules.implicit import Inverted
from derive.solver.steps import Derivation, Kind, Step


def answer_lines(
    derivation: Derivation, outline: Outline, has_number: Callable[[Quantity], bool], in_numbers: Container[Quantity]
) -> set[Step]:
    """The last line about each asked quantity or function; if that says nothing, the equations that decide it."""
    last: dict[Quantity, Step] = {}
    for step in derivation.steps:
        is_function = step.sides and isinstance(step.sides[0], FunctionValue) and step.subject
        last |= dict.fromkeys([step.subject] if is_function and step.subject else step.targets, step)
    boxed: set[Step] = set()
    for quantity in (each for each in derivation.problem.asked if each in last):
        step = last[quantity]
        if has_number(quantity):
            boxed.add(step)
        elif quantity in in_numbers and (step.kind is Kind.NUMERIC_FUNCTION or _tells_nothing(step)):
            boxed.update(step.rule.equations if isinstance(step.rule, Inverted) else ())
        elif step.kind is Kind.ROOT and step.sides:
            boxed.update(step.uses)
        elif step.kind is Kind.NUMERIC_FUNCTION or (step.sides and _tells_nothing(step)):
            boxed.update(line for each in _setting_up(outline) for line in outline.stand_ins(each))
        else:
            boxed.add(step)
    if not derivation.problem.turned_from:
        asked_for = (
            each for each in _setting_up(outline) if derivation.problem.set_up & set(functions_in(*each.sides))
        )
        boxed.update(line for each in asked_for for line in outline.stand_ins(each))
    return boxed


def _tells_nothing(step: Step) -> bool:
    """Whether the line only points at another unknown, as ϑ_A = C₂ and ϑ_L = ϑ(L) do."""
    return step.formula.has(IntegrationConstant) or (
        isinstance(step.formula, FunctionValue) and not step.formula.function.coordinate.whole
    )


def _setting_up(outline: Outline) -> Iterator[Step]:
    """The steps that set the problem up: the differential equations that get solved, and their conditions."""
    for step, rule in outline.rules.items():
        if step.kind is Kind.NUMERIC_FUNCTION:
            yield from rule.uses
        elif is_condition(step):
            yield step
        elif step.kind in (Kind.GENERAL_SOLUTION, Kind.INTEGRATED, Kind.SEPARATED, Kind.WORKING):
            yield from (used for used in rule.uses if used.kind in (Kind.STATED, Kind.DIFFERENTIAL_EQUATION))
