"""Applies the solution of a differential equation that the sheet has already worked through."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import sympy

from derive.model.quantities import variables_in
from derive.solver.detail import Detail
from derive.solver.rules.between_limits import BetweenLimits
from derive.solver.rules.function import FunctionForm
from derive.solver.rules.general_solution import GeneralSolution
from derive.solver.rules.separated_solution import Logarithm
from derive.solver.steps import Kind, Lead, Rule, Setting, Step

_MOST_RENAMED = 4


@dataclass(frozen=True, eq=False)
class Likewise(Rule):
    kind = Kind.FUNCTION
    model: Step
    equation: Step
    conditions: tuple[Step, ...]
    renamed: dict[sympy.Expr, sympy.Expr] | None = None
    """The symbols to replace in the model's formula to get this one, if the two differ in nothing else."""
    course: tuple[sympy.Expr, sympy.Expr] | None = None
    """The initial and the steady value, if both this function and the model settle exponentially."""

    @classmethod
    def of(cls, step: Step, earlier: Sequence[Step]) -> "Likewise | None":
        if isinstance(rule := step.rule, Logarithm):
            others = ((each, other_data(each, step)) for each in earlier if isinstance(each.rule, Logarithm))
            return next((cls(each, rule.equation, (rule.condition,), data) for each, data in others if data), None)
        if (own := _solution_and_conditions(step)) is None:
            return None
        general, conditions = own
        models = [
            (each, found)
            for each in earlier
            if (found := _solution_and_conditions(each)) and _are_alike(found[0], general)
        ]
        for model, (_, its_conditions) in models:
            renamed = renaming(model.formula, step.formula)
            function = {model.sides[0].function: step.sides[0].function}
            if renamed and _same_conditions(its_conditions, conditions, renamed | function):
                return cls(model, general.equation, conditions, renamed)
        limits, waves = BetweenLimits.of(step), general.exponentials
        for model, _ in models:
            if limits and waves and BetweenLimits.of(model):
                course = (limits.start, waves.steady) if waves.sign < 0 else None
                return cls(model, general.equation, conditions, course=course)
        return None

    @property
    def is_set_aside(self) -> bool:
        """Whether the author declared all its conditions with `shown=False`."""
        return not any(getattr(each.source, "shown", True) for each in self.conditions)

    def printed_from(self, step: Step) -> Detail:
        return Detail.BRIEF

    def lead(self, step: Step, setting: Setting) -> Lead:
        cited = {"model": self.model, "refs": self.equation, "condition": self.conditions}
        if self.renamed:
            return Lead("function_renamed", old=tuple(self.renamed), new=tuple(self.renamed.values()), **cited)
        if self.course:
            return Lead("function_settles", start=self.course[0], steady=self.course[1], **cited)
        return Lead("function_likewise", **cited)


def other_data(model: Step, step: Step) -> dict[sympy.Expr, sympy.Expr] | None:
    """The replacements that turn the model's logarithmic form into this step's, or None.

    The initial value, the steady value and the time constant may each be replaced by any expression.
    """
    assert isinstance(model.rule, Logarithm) and isinstance(step.rule, Logarithm)
    old, new = model.rule.limits, step.rule.limits
    if not (old.exponentials and new.exponentials and old.settles and new.settles and old.point == new.point):
        return None
    pairs = [(old.exponentials.steady, new.exponentials.steady), (old.start, new.start)]
    pairs.append((-1 / old.exponentials.rate, -1 / new.exponentials.rate))
    data = {before: after for before, after in pairs if before != after}
    is_each_replaced = all(before.is_Symbol for before in data) and len({before for before, _ in pairs}) == len(pairs)
    if is_each_replaced:
        return data
    return renaming(model.formula.xreplace({model.rule.function.sides[0]: step.rule.function.sides[0]}), step.formula)


def _solution_and_conditions(step: Step) -> tuple[GeneralSolution, tuple[Step, ...]] | None:
    """The rule of a function's general solution and its conditions. None if they involve another function."""
    if not isinstance(step.rule, FunctionForm) or not isinstance(general := step.rule.into.rule, GeneralSolution):
        return None
    behind, conditions = list(step.rule.put_in), []
    for each in behind:
        if each.source is not None:
            conditions.append(each)
        elif each.kind is Kind.GENERAL_SOLUTION and each is not step.rule.into:
            return None
        elif each is not step.rule.into:
            behind += [used for used in each.uses if used not in behind]
    return (general, tuple(conditions)) if conditions else None


def _are_alike(first: GeneralSolution, second: GeneralSolution) -> bool:
    if first.exponentials and second.exponentials:
        return len({(each.order, each.sign) for each in (first.exponentials, second.exponentials)}) == 1
    old, new = first.equation.sides[0], second.equation.sides[0]
    is_same_order = getattr(old, "order", None) == getattr(new, "order", 0)
    return is_same_order and not first.exponentials and not second.exponentials


def renaming(old: sympy.Expr, new: sympy.Expr) -> dict[sympy.Expr, sympy.Expr] | None:
    """The exchange of symbols that turns `old` into exactly `new`, found by trying every pairing; else None."""
    gone = [each for each in variables_in(old) if not new.has(each)]
    come = [each for each in variables_in(new) if not old.has(each)]
    if len(gone) != len(come) or len(gone) > _MOST_RENAMED:
        return None
    options = (dict(zip(gone, order, strict=True)) for order in itertools.permutations(come))
    return next((each for each in options if old.xreplace(each) == new), None)


def _same_conditions(old: Sequence[Step], new: Sequence[Step], renamed: dict[sympy.Expr, sympy.Expr]) -> bool:
    return {tuple(side.xreplace(renamed) for side in each.sides) for each in old} == {each.sides for each in new}
