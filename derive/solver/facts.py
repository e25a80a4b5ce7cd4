"""A declared equation between numbers, ready for algebra: functions put in, integrals and derivatives done."""

from dataclasses import dataclass

import sympy

from derive.model.functions import Between, Function, FunctionValue, functions_in, with_functions
from derive.model.phasors import is_complex
from derive.model.quantities import Quantity, variables_in
from derive.model.script import Confirmation, Equation
from derive.solver.algebra.plainest import plainest
from derive.solver.algebra.structure import linear_parts, size, with_signs
from derive.solver.algebra.tidy import tidy
from derive.solver.calculus.integrals import with_antiderivatives, with_limits_put_in
from derive.solver.calculus.sums import with_closed_sums
from derive.solver.steps import Rule, Step

_LARGEST_WORKING = 45


@dataclass(eq=False)
class Fact:
    """An algebraic equation to be solved, with where it came from and how it is shown."""

    left: sympy.Expr
    right: sympy.Expr
    involves: frozenset[Quantity]
    source: Equation | Confirmation | None = None
    working: tuple[sympy.Expr, ...] = ()
    """The intermediate forms between the declared right side and `right`."""
    uses: tuple[Step, ...] = ()
    numeric: Step | None = None
    """The step that computes a numerically found function, if the fact only stands for that function."""
    behind_functions: frozenset[Quantity] = frozenset()
    """What the numerically found functions in it depend on."""
    stated: Step | None = None
    """The line that shows it, once there is one."""
    rule: Rule | None = None
    """The rule that found it, if it defines an abbreviation that the solver had to work out."""
    restated: Rule | None = None
    """How `left` and `right` come from the declaration, if not by putting its functions in."""

    @property
    def is_limit(self) -> bool:
        return isinstance(self.source, Equation) and self.source.relation != "="

    @property
    def is_complex(self) -> bool:
        """Whether it is a complex equation, which counts as two real ones."""
        return is_complex(self.left, self.right)

    def gives(self, unknown: Quantity) -> bool:
        """Whether it is declared as `unknown = ...`."""
        declared = self.source is not None and self.source.left == self.left == unknown and not self.is_limit
        return declared and unknown not in self.right.free_symbols


def fact_of(
    source: Equation | Confirmation, forms: dict[Function, sympy.Expr], uses: tuple[Step, ...] = (),
    closed_integrals: bool = True, keeps_form: bool = False,
) -> Fact:  # fmt: skip
    left, right = (_reduction(side, forms, closed_integrals, keeps_form) for side in (source.left, source.right))
    between = tuple(side for side in right[1:-1] if size(side) <= _LARGEST_WORKING)
    return Fact(left[-1], right[-1], frozenset(variables_in(left[-1], right[-1])), source, between, uses)


def _reduction(
    side: sympy.Expr, forms: dict[Function, sympy.Expr], closed_integrals: bool, keeps_form: bool
) -> list[sympy.Expr]:
    """The side as declared, then each form that it takes on the way to plain algebra.

    With `keeps_form` the result is not tidied anew, so a function looks as it does in its own line.
    """
    if not (functions_in(side) or side.has(sympy.Integral, sympy.Derivative, sympy.Limit)):
        return list(dict.fromkeys([side, with_closed_sums(side)]))
    put_in = with_functions(side, forms)
    worked = put_in.replace(lambda part: isinstance(part, sympy.Derivative), lambda part: part.doit(deep=False))
    worked = worked.replace(lambda part: isinstance(part, sympy.Limit), _limit)
    worked = with_closed_sums(worked)
    integrated = with_antiderivatives(worked) if closed_integrals else worked
    if integrated == side:
        return [side]
    stages = [side, put_in, integrated] if integrated.has(Between) else [side]
    if all(map(_is_of_straight_line, worked.atoms(sympy.Integral))):
        stages = stages[:2]
    done = with_limits_put_in(integrated)
    if side.is_Add and side.has(sympy.Sum):  # each cash flow keeps its own factor
        done = sympy.Add(*(_reduction(term, forms, closed_integrals, keeps_form)[-1] for term in side.args))
    elif not keeps_form:
        done = tidy(done)
    elif not (isinstance(side, FunctionValue) and side.point.is_Symbol and not side.order):
        done = plainest(done, {})
    return list(dict.fromkeys([*stages, done]))


def _is_of_straight_line(integral: sympy.Integral) -> bool:
    """Whether the integrand is linear. The value is then a trapezium's area, and the antiderivative is not shown."""
    return len(integral.limits) == 1 and linear_parts(integral.function, integral.variables[0]) is not None


def _limit(limit: sympy.Limit) -> sympy.Expr:
    return with_signs(lambda *parts: sympy.limit(*parts, dir=str(limit.args[3])), *limit.args[:3])
