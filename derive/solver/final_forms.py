"""The last side of an answer's line: in the givens for a symbolic problem, or in the author's groups."""

from collections.abc import Iterator
from dataclasses import replace

import sympy

from derive.model.phasors import wholes_of, with_reals_known
from derive.model.quantities import IntegrationConstant, Quantity, variables_in
from derive.solver.algebra.block_steps import LARGEST_FORMULA
from derive.solver.algebra.grouping import term_by_term
from derive.solver.algebra.structure import size, smallest
from derive.solver.algebra.tidy import by_temperatures, in_groups, tidy
from derive.solver.rules.function import FunctionForm
from derive.solver.rules.in_groups import InGroups
from derive.solver.steps import Derivation, Kind, Step


class FinalForms:
    """Takes every step in order, and remembers each unknown's formula in the givens."""

    def __init__(self, derivation: Derivation, definitions: dict[Quantity, sympy.Expr]) -> None:
        self._problem, self._definitions = derivation.problem, definitions
        self._in_givens: dict[Quantity, sympy.Expr] = {}
        self._functions: dict[sympy.Expr, Step] = {}

    def polished(self, step: Step, unsolved: set[Quantity]) -> Step:
        """The step with its result also written in the givens or in the author's groups, where that is wanted."""
        if not step.targets or step.compute or step.targets[0] in self._definitions:
            return step
        problem, target = self._problem, step.targets[0]
        if problem.turned_from and problem.turned_from[1].find not in unsolved:
            return step  # a turned sheet ends at its answer
        written_out = self._in_givens[target] = with_reals_known(step.formula.xreplace(self._in_givens))
        groups = problem.expressed_in.get(target, ())
        if groups and not unsolved.intersection(groups):
            definitions = {group: self._written_out(group) for group in groups}
            final = by_temperatures(term_by_term(written_out, definitions) or in_groups(written_out, definitions))
            if step.kind is Kind.ISOLATED:
                return replace(step, rule=InGroups(step.uses, definitions), sides=(target, final))
            return replace(step, sides=(*step.sides, final))
        # sympy may cancel an arbitrary quantity during the substitution. The sheet must still show that it cancels.
        behind = (self._in_givens.get(each, each) for each in variables_in(step.formula))
        must_cancel = any(each.name in problem.arbitraries for each in variables_in(written_out, *behind))
        is_result = target in wholes_of(problem.results)
        if not is_result or not (must_cancel or (problem.symbolic and written_out != step.formula)):
            return step
        if written_out.atoms(IntegrationConstant) and not must_cancel:
            return step  # constants that are found in numbers leave no formula in the givens
        final = self._in_givens[target] = self._shortest(tidy(written_out))
        if final == step.formula or (size(final) > LARGEST_FORMULA * 2 / 3 and not must_cancel):
            return step
        return replace(step, sides=(*step.sides, final))

    def completed_functions(self, step: Step) -> Iterator[Step]:
        """New lines for the asked functions whose formulas hold the unknown that this step has just found."""
        if step.kind is Kind.FUNCTION and step.sides[0].function in self._problem.asked:
            self._functions[step.sides[0]] = step
        elif step.kind is Kind.ISOLATED and step.targets[0] not in self._definitions:
            for function, line in list(self._functions.items()):
                if line.formula.has(step.targets[0]):
                    form = tidy(line.formula.xreplace({step.targets[0]: step.formula}))
                    if size(form) <= LARGEST_FORMULA / 2:
                        yield Step(FunctionForm(line, (step,)), (function, form))

    def _written_out(self, group: Quantity) -> sympy.Expr:
        return self._definitions[group].xreplace(self._in_givens)

    def _shortest(self, expression: sympy.Expr) -> sympy.Expr:
        """The expression rewritten by the one group that it holds, if that is shorter: 4α/D may become λ·m²."""
        used = {group: self._written_out(group) for group in self._definitions if expression.has(group)}
        if len(used) != 1 or size(expression) > LARGEST_FORMULA:
            return expression
        return smallest([expression, tidy(in_groups(expression, used))])
