"""Comparisons on which the form of a solution depends, as damping does on δ < ω₀.

A derivation is made for one outcome of each. A variant with another outcome gets a derivation of its own.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import sympy

from derive.errors import UnphysicalError
from derive.model.functions import functions_in
from derive.model.quantities import Quantity, variables_in
from derive.model.script import Requirement
from derive.solver.algebra.structure import sign_of
from derive.solver.bounds import BrokenRequirementError, no_solution
from derive.solver.facts import Fact
from derive.solver.numeric.evaluation import evaluate
from derive.solver.steps import Case, Derivation, Outcomes, Values

_EQUAL_WITHIN = 1e-9


class OtherCaseError(UnphysicalError):
    """These givens fall in another case than the derivation's formulas hold for."""

    def __init__(self, outcomes: Outcomes) -> None:
        super().__init__("these values need another form of the solution")
        self.outcomes = outcomes


@dataclass
class Cases:
    """Decides the comparisons that a method asks about, and records each as a `Case`.

    It follows the `outcomes` that it was given, and beyond those the declared givens.
    """

    derivation: Derivation
    outcomes: Outcomes
    definitions: dict[Quantity, sympy.Expr]

    def sign(self, left: sympy.Expr, right: sympy.Expr = sympy.S.Zero) -> int:
        """The sign of left − right: 1, -1 or 0."""
        known = sign_of(left - right)
        if left == right or (known and not self._may_vanish(left - right)):
            return known
        options = {1: (">", "=="), -1: ("<", "=="), 0: ("<", ">", "==")}[known]
        return {">": 1, "<": -1, "==": 0}[self._outcome(left, right, options)]

    def are_equal(self, left: sympy.Expr, right: sympy.Expr) -> bool:
        gap = sympy.expand(left - right)
        if gap == 0 or (sign_of(gap) and not self._may_vanish(gap)):
            return bool(gap == 0)
        return self._outcome(left, right, ("!=", "==")) == "=="

    def since(self, count: int) -> tuple[Case, ...]:
        """The cases that were decided after the first `count`."""
        return tuple(self.derivation.cases[count:])

    def _outcome(self, left: sympy.Expr, right: sympy.Expr, options: tuple[str, ...]) -> str:
        left, right = _plainest(left, right)
        cases = self.derivation.cases
        same = next((each for each in cases if (each.left, each.right, each.options) == (left, right, options)), None)
        case = Case(left, right, options, options[0], is_symbolic=self.derivation.problem.symbolic)
        if same is not None:
            case.outcome = same.outcome
        elif len(cases) < len(self.outcomes) and self.outcomes[len(cases)] in options:
            case.outcome = self.outcomes[len(cases)]
        else:
            case.outcome = self._as_declared(case) or case.outcome
        cases.append(case)
        return case.outcome

    def _as_declared(self, case: Case) -> str | None:
        givens = self.derivation.problem.givens
        sides = sympy.Tuple(case.left, case.right)
        for _ in self.definitions:
            sides = sides.xreplace(self.definitions)
        values = {name: each.quantity.value_of(each.amount) for name, each in givens.items()}
        return outcome_at(Case(sides[0], sides[1], case.options, ""), values)

    def _may_vanish(self, expression: sympy.Expr) -> bool:
        """Whether bounds let it be zero.

        `sign_of` cannot tell, as it takes a quantity with `at_least=0` for positive.
        """
        bounds = self.derivation.problem.requirements
        strict = {each.about for each in bounds if isinstance(each.relation, sympy.Gt)}
        loose = {each.about for each in bounds if each.about is not None} - strict
        return bool(expression.xreplace(dict.fromkeys(loose, sympy.S.Zero)) == 0)


def _plainest(left: sympy.Expr, right: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
    """Simplifies a comparison: a − b against 0 becomes a against b, and ζω against ω becomes ζ against 1."""
    if right == 0:
        kept = sympy.Mul(*(each for each in sympy.Mul.make_args(sympy.factor_terms(left)) if sign_of(each) != 1))
        if kept.is_Mul and len(kept.args) == 2 and kept.args[0] == -1:
            kept = -kept.args[1]
        if kept.is_Add:
            taken = sympy.Add(*(-term for term in kept.args if term.could_extract_minus_sign()))
            return kept + taken, taken
        return (sympy.numer(left), right) if sign_of(sympy.denom(left)) == 1 else (left, right)
    if sign_of(right) == 1 and isinstance(left / right, Quantity):
        return left / right, sympy.S.One
    return left, right


def outcome_at(case: Case, values: Values) -> str | None:
    """The comparison's outcome for these values. None if a value is missing or not finite."""
    if any(each.name not in values for each in variables_in(case.left, case.right)):
        return None
    left, right = (float(evaluate(side, values)) for side in (case.left, case.right))
    if not math.isfinite(left - right):
        return None
    outcome = "==" if math.isclose(left, right, rel_tol=_EQUAL_WITHIN) else "<" if left < right else ">"
    return outcome if outcome in case.options else case.options[0]


def mark_supposed(derivation: Derivation, blocks: Sequence[tuple[Sequence[Quantity], Sequence[Fact]]]) -> None:
    """Marks the cases that must be assumed first and checked later.

    They are those about a quantity that is found from a function, by a numerical step or by a choice among roots.
    """
    late = {each for step in derivation.steps if step.compute or step.arc for each in step.targets}
    for unknowns, facts in list(blocks) * len(blocks) if derivation.cases else ():
        of_functions = any(not each.source or functions_in(each.source.left, each.source.right) for each in facts)
        if of_functions or any(each.involves & late for each in facts):
            late.update(unknowns)
    for case in derivation.cases:
        case.is_supposed = bool(late.intersection(variables_in(case.left, case.right)))


def check_cases(derivation: Derivation, values: Values) -> None:
    """Raises if these values contradict one of the derivation's cases. Cases that lack a value are skipped."""
    for index, case in enumerate(derivation.cases):
        if (outcome := outcome_at(case, values)) not in (None, case.outcome):
            if not case.is_supposed:
                raise OtherCaseError((*derivation.outcomes[:index], str(outcome)))
            cause = no_solution(derivation.problem, f"they do not give {case.relation}, as was supposed")
            raise BrokenRequirementError(cause, broken=[Requirement(case.relation)])


def rivals(derivation: Derivation) -> Iterator[Outcomes]:
    """The other outcomes of each supposed case. They must be tried too, since any of them may have a solution."""
    for index, case in enumerate(derivation.cases):
        for other in (each for each in case.options if case.is_supposed and each != case.outcome):
            yield (*derivation.outcomes[:index], other)
