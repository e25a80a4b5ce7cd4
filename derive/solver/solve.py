"""The solver's entry points: find a problem's derivation once, then put any numbers through it."""

import cmath
import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial

import sympy

from derive.errors import DeriveError, ModelError, UnphysicalError, VerificationError
from derive.model.kinds.comparisons import KindFault, written_out
from derive.model.kinds.settling import settle_kinds
from derive.model.phasors import PhasorPart
from derive.model.posing import Settings, pose
from derive.model.problem import Problem
from derive.model.script import Turn
from derive.model.units.amounts import Amount, decimal
from derive.solver.algebra.branches import Branch
from derive.solver.bounds import BrokenRequirementError, no_solution
from derive.solver.candidates import branches_at
from derive.solver.claims import check_claims
from derive.solver.forms import solution_in_its_form
from derive.solver.numeric.evaluation import unsupported_function, value_or_limit
from derive.solver.planner import independent, plan
from derive.solver.root_picking import OtherRootError
from derive.solver.scale_check import standing_faults
from derive.solver.solution import Solution, solution_for
from derive.solver.steps import Derivation, Outcomes, Values
from derive.solver.time_limit import OutOfTime, time_limit
from derive.solver.verification import samples_near, verify, verify_at, verify_form

TIME_LIMIT = 120.0


def solve(problem: Problem, settings: Settings | None = None, find: str | None = None) -> Solution:
    """The solution, with every equals sign of its steps checked at these very givens."""
    posed, amounts = pose(problem, settings or {}, find)
    if posed.turned_from and posed.turned_from[1] not in problem.turns:
        _refuse_if_independent(*posed.turned_from, amounts)
    derivation = derivation_of(posed)
    try:
        return _solved(derivation, amounts)
    except (UnphysicalError, VerificationError) as error:
        if not _may_be_the_antiderivative(error, derivation):
            raise
        return _solved(_other_form(derivation, False, {}, ()), amounts)


def solve_unverified(problem: Problem, settings: Settings, find: str | None) -> Solution:
    """Like `solve`, but the steps are not checked at these givens. For callers with verified answers to compare."""
    posed, amounts = pose(problem, settings, find)
    derivation = derivation_of(posed)
    return solution_in_its_form(derivation, amounts, partial(_other_form, derivation, derivation.closed_integrals))


def _solved(derivation: Derivation, amounts: Mapping[str, Amount]) -> Solution:
    solution = solution_in_its_form(derivation, amounts, partial(_other_form, derivation, derivation.closed_integrals))
    if not (taken := solution.derivation).samples:
        verify_form(taken)
        verify_at(taken, solution.values)
        taken.samples.append(solution.values)
        taken.samples += list(samples_near(taken, amounts))
    verify_at(taken, solution.values)
    return solution


def _may_be_the_antiderivative(error: DeriveError, derivation: Derivation) -> bool:
    """Whether the error may come from a closed form, so that solving numerically instead is worth a try.

    An antiderivative may jump or leave the real numbers within a range over which the integral itself is sound.
    """
    unknown = error.unknown if isinstance(error, BrokenRequirementError) else None
    if not derivation.closed_integrals or not _has_integrals(derivation.problem):
        may_overflow = any(form.has(sympy.besseli) for form in derivation.forms.values())
        is_suspect = isinstance(error, VerificationError) or (may_overflow and unknown is not None)
        return bool(derivation.worked_out) and is_suspect
    has_no_value = any(unknown in step.targets and not step.compute for step in derivation.steps)
    return has_no_value or isinstance(error, VerificationError)


def _refuse_if_independent(problem: Problem, turn: Turn, amounts: dict[str, Amount]) -> None:
    """Refuses a turn whose result does not change with the given to be found.

    A given may stand in the equations and still cancel from the result. Any root found for it would be noise.
    """
    declared, results = problem.givens[turn.find.name].amount, []
    others = {name: amount for name, amount in amounts.items() if name != turn.set.name}
    for factor in (1, 0.5, 0.9, 1.1, 2):
        moved = replace(declared, number=decimal(float(declared.number or 1) * factor))
        with suppress(UnphysicalError):
            results.append(solution_for(derivation_of(problem), others | {turn.find.name: moved})[turn.set.name])
    if len(results) > 2 and all(cmath.isclose(each, results[0], rel_tol=1e-6) for each in results):
        raise independent(turn)


def derivation_of(problem: Problem) -> Derivation:
    """The verified steps for the declared givens. They are found again only if more has been declared since."""
    return _derived(settle_kinds(problem), problem.revision)


def kind_faults_of(problem: Problem) -> list[KindFault]:
    """Every use of a quantity that contradicts its kind. `solve` refuses the problem for the first."""
    if any(fault.in_kelvins for fault in settle_kinds(problem).kind_faults):
        with suppress(DeriveError):
            return standing_faults(_sampled(problem))
    return problem.kind_faults


@lru_cache(maxsize=1000)
def _derived(problem: Problem, revision: int) -> Derivation:
    if problem.turned_from:
        return _turned(problem, derivation_of(problem.turned_from[0]))
    derivation = None
    try:
        if all(fault.in_kelvins for fault in problem.kind_faults):
            derivation = _sampled(problem)
    except DeriveError:
        if not problem.kind_faults:
            raise
    if (faults := standing_faults(derivation) if derivation else problem.kind_faults) or derivation is None:
        raise ModelError(faults[0].cause, faults[0].place)
    check_claims(derivation)
    return derivation


def _sampled(problem: Problem) -> Derivation:
    declared = {name: given.amount for name, given in problem.givens.items()}
    for equation in problem.equations:
        if name := unsupported_function(written_out(equation.left - equation.right)):
            cause = f"the function {name} is not supported: write it with those that the reference lists"
            raise ModelError(cause, equation.place)
    derivation = _planned(problem, {}, closed_integrals=True)
    try:
        try:
            return _verified(derivation, declared)
        except (UnphysicalError, VerificationError) as error:
            if not _may_be_the_antiderivative(error, derivation):
                raise
            return _verified(_planned(problem, {}, closed_integrals=False), declared)
    except UnphysicalError as error:
        raise ModelError(f"at the declared givens, {error.cause}", error.rule or problem.place) from None


def _verified(derivation: Derivation, amounts: Mapping[str, Amount]) -> Derivation:
    """The derivation in the branches and cases that these givens take, verified at them and at others near them."""
    return _solved(derivation, amounts).derivation


def _turned(problem: Problem, original: Derivation) -> Derivation:
    """The derivation of a turned problem, verified at the original's samples, which solve both."""
    derivation = _planned(problem, {}, original.closed_integrals, original.outcomes)
    if branches := branches_at(derivation, original.samples[0]):
        derivation = _planned(problem, branches, original.closed_integrals, original.outcomes)
    derivation.original = original
    derivation.check_roots = partial(_check_roots, original) if problem.roots else None
    samples = (each for each in original.samples if branches_at(derivation, each) == branches)
    parts = [each for each in problem.results if isinstance(each, PhasorPart)]
    derivation.samples += [each | {q.name: value_or_limit(q.definition, each) for q in parts} for each in samples]
    verify(derivation)
    return derivation


def _check_roots(original: Derivation, values: Values) -> None:
    """Refuses a turned solution for which the original problem's `root=` would pick another root.

    If the time of the first crossing is given, it must still be the first with the value that is found from it.
    """
    problem = original.problem
    amounts = {
        name: Amount(decimal(problem[name].reading(values[name])), problem[name].unit) for name in problem.givens
    }
    forwards = solution_in_its_form(original, amounts, partial(_other_form, original, original.closed_integrals))
    for unknown, root in problem.roots.items():
        if not math.isclose(forwards.values[unknown.name], values[unknown.name], rel_tol=1e-4):
            raise OtherRootError(no_solution(problem, f"{unknown.name} would not be the {root} root"), unknown)


def _other_form(
    first: Derivation, closed_integrals: bool, branches: dict[str, Branch], outcomes: Outcomes
) -> Derivation:
    """The cached derivation for other branches, cases or numerical integrals. It is verified on its first use."""
    key = frozenset(branches.items()), closed_integrals, outcomes
    if key not in first.other_forms:
        other = first.other_forms[key] = _planned(first.problem, branches, closed_integrals, outcomes)
        other.original, other.check_roots = first.original, first.check_roots
    return first.other_forms[key]


def _planned(
    problem: Problem, branches: dict[str, Branch], closed_integrals: bool, outcomes: Outcomes = ()
) -> Derivation:
    may_fall_back = closed_integrals and (
        _has_integrals(problem) or any(each.is_condition for each in problem.equations)
    )
    try:
        with time_limit(TIME_LIMIT / 4 if may_fall_back else TIME_LIMIT):
            return plan(problem, branches, closed_integrals, outcomes)
    except OutOfTime:
        if may_fall_back:
            return _planned(problem, branches, closed_integrals=False)
        cause = (
            f"no derivation was found in {TIME_LIMIT:g} s; name a long expression with group(), or use keep_numeric()"
        )
        raise ModelError(cause, problem.place) from None


def _has_integrals(problem: Problem) -> bool:
    return any(side.has(sympy.Integral) for each in problem.equations for side in (each.left, each.right))
