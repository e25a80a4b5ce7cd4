"""Which of the lines that an author or the solver has set aside a sheet needs after all."""

from collections.abc import Collection, Mapping, Sequence

from derive.model.quantities import Quantity, variables_in
from derive.model.script import Equation, ResultTable
from derive.solver.rules.function import FunctionForm
from derive.solver.rules.likewise import Likewise
from derive.solver.rules.separated_solution import Exponentiated, Logarithm
from derive.solver.steps import Derivation, Rule, Step


def set_aside(rules: Mapping[Step, Rule], derivation: Derivation) -> set[Step]:
    """The steps printed only if needed: those with `shown=False`, what follows from them alone, and auxiliary ones."""
    declared: set[Step] = set()
    for step in rules:
        if isinstance(step.source, Equation):
            declared |= set() if step.source.shown else {step}
        elif step.uses and all(each in declared or _is_abbreviation(each, derivation) for each in step.uses):
            declared.add(step)
    return declared | {step for step in rules if _is_abbreviation(step, derivation) or _is_auxiliary(step, rules[step])}


def left_unsaid(
    steps: Sequence[Step], aside: Collection[Step], rules: Mapping[Step, Rule], asked: Collection[Quantity]
) -> set[Step]:
    """The steps set aside that no other line needs. A repeated case needs only the line that it repeats."""
    needed = [step for step in steps if step not in aside or set(asked) & {*step.targets, _function_of(step)}]
    for step in needed:
        held = set(variables_in(*step.sides))
        uses = (_model_of(each, aside, rules) for each in rules[step].uses)
        giving = (each for each in aside if held.intersection(each.targets))
        needed += [each for each in (*uses, *giving) if each in aside and each not in needed]
    return set(aside) - set(needed)


def tabulated(derivation: Derivation) -> set[Quantity]:
    tables = (item for item in derivation.told if isinstance(item, ResultTable))
    return {cell for table in tables for row in table.rows for cell in row if isinstance(cell, Quantity)}


def _model_of(step: Step, aside: Collection[Step], rules: Mapping[Step, Rule]) -> Step:
    rule = rules.get(step)
    is_applied = isinstance(rule, Likewise) and rule.renamed and step in aside and rule.is_set_aside
    return rule.model if is_applied and isinstance(rule, Likewise) else step


def _function_of(step: Step) -> Quantity | None:
    return None if step.targets else step.subject


def _is_abbreviation(step: Step, derivation: Derivation) -> bool:
    return step.source is not None and step.subject in derivation.introduced


def _is_auxiliary(step: Step, rule: Rule) -> bool:
    """Whether the step is only a means to another line.

    Such are a definition with others substituted into it, a logarithmic form, and the explicit form that follows a
    logarithm, unless that function settles to a steady value.
    """
    if isinstance(rule, FunctionForm) and rule.into.source and rule.put_in:
        return all(each.source for each in rule.put_in)
    if isinstance(rule, Exponentiated) and isinstance(logarithm := rule.logarithm.rule, Logarithm):
        return not logarithm.limits.settles
    return isinstance(step.rule, Logarithm)
