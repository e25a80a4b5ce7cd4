"""What the methods for one differential equation share: its lines so far, the names, and the cases."""

from dataclasses import dataclass, field, replace

import sympy

from derive.model.functions import Function
from derive.model.quantities import Quantity
from derive.model.units.unit import Dimension
from derive.solver.algebra.plainest import plainest
from derive.solver.algebra.structure import size
from derive.solver.cases import Cases
from derive.solver.facts import Fact, fact_of
from derive.solver.naming import Namer
from derive.solver.rules.standard_form import StandardForm
from derive.solver.steps import Case, Rule, Step


@dataclass
class Working:
    """The lines written so far for one equation. A method adds to it only once it is sure to succeed."""

    function: Function
    equation: Step
    namer: Namer
    cases: Cases
    events: list[Step | Fact] = field(default_factory=list)
    constants: list[Quantity] = field(default_factory=list)
    form: sympy.Expr = sympy.S.Zero
    """The general solution, once it is found."""
    can_oscillate: bool = True
    """If False, the solution is not described as a damped motion."""
    _cases_told: int = 0

    def __post_init__(self) -> None:
        self._cases_told = len(self.cases.derivation.cases)

    @property
    def last_line(self) -> Step:
        return next(each for each in reversed(self.events) if isinstance(each, Step))

    def line(self, rule: Rule, *sides: sympy.Expr) -> Step:
        self.events.append(step := Step(rule, sides))
        return step

    def standard_form(self, left: sympy.Expr, right: sympy.Expr) -> Step:
        return self.line(StandardForm(self.equation, self.new_cases(only_equalities=True)), left, right)

    def solved(self, rule: Rule, form: sympy.Expr) -> bool:
        self.form = form
        self.line(rule, self.function.everywhere, form)
        return True

    def constant(self, dimension: Dimension, celsius: bool = False) -> Quantity:
        self.constants.append(self.namer.constant(dimension, celsius))
        return self.constants[-1]

    def named(
        self, expression: sympy.Expr, *letters: str, signed: bool = False, largest_unnamed: float = 2.3
    ) -> sympy.Expr:
        """An abbreviation for the expression: a known group, or a new one with its own line.

        A short one stays as it is.
        """
        if (known := self.namer.declared_group(expression, signed)) is not None:
            return known
        if size(expression) <= largest_unnamed and not sympy.denom(expression).free_symbols:
            return expression
        return self.defined(self.namer.symbol(expression, letters, self.function, signed), expression)

    def defined(self, group: Quantity, expression: sympy.Expr, rule: Rule | None = None) -> Quantity:
        self.events.append(replace(fact_of(self.namer.define(group, expression, self.function), {}), rule=rule))
        return group

    def plainest(self, expression: sympy.Expr) -> sympy.Expr:
        return plainest(expression, self.namer.known)

    def new_cases(self, only_equalities: bool = False) -> tuple[Case, ...]:
        """The cases decided since the last call that are worth telling, or only the equalities among them."""
        new = self.cases.since(self._cases_told)
        self._cases_told += len(new)
        return tuple(each for each in new if (each.outcome == "==" if only_equalities else each.is_worth_telling))
