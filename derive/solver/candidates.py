"""All the values that one step can give its unknowns."""

import cmath
import math
from dataclasses import dataclass
from functools import cache

import sympy

from derive.model.declaring import exact
from derive.model.functions import Applied, Highest
from derive.model.phasors import Phasor, is_complex
from derive.model.quantities import Constant, Quantity, quantities_in
from derive.solver.algebra.branches import PRINCIPAL, Branch, branches_in_turn, on_branch
from derive.solver.bounds import range_of
from derive.solver.numeric.evaluation import agree, value_or_limit
from derive.solver.numeric.failures import Failure, Outcome, first_of, gave_up, noting_failures
from derive.solver.steps import Derivation, Kind, Step, Values

_TURNS_EACH_WAY = 2
_MOST_TURNS = 12
_MOST_EXACT_DIGITS = 10


@dataclass(frozen=True)
class Candidate:
    values: Values
    branch: Branch | None = None
    """The branch taken, if the formula has an inverse sine or the like."""
    is_outermost: bool = False
    """Whether it stands for all the branches beyond those that were tried."""


def candidates_of(step: Step, values: Values, derivation: Derivation) -> tuple[list[Candidate], Failure | None]:
    """The finite values that the step can give, and any failure that may have hidden others."""
    with noting_failures() as failures:
        if step.compute:
            found = [Candidate(each) for each in step.compute(values)]
        elif step.arc is not None:
            found = _on_every_branch(step, values, derivation)
        else:
            value = value_or_limit(step.formula, values)
            if isinstance(step.targets[0], Phasor):
                value = complex(value)
            elif first_of(failures, Outcome.CANCELLED):
                value = _precisely(step, values, derivation, value)
            found = [Candidate({step.targets[0].name: value})]
    found = [each for each in found if all(callable(v) or cmath.isfinite(v) for v in each.values.values())]
    if step.kind is Kind.ROOT and step.degree:
        found = [each for each in found if not _is_on_a_strict_bound(step, each.values, values, derivation)] or found
    order = (Outcome.GAVE_UP, Outcome.NO_VALUE) if step.compute else (Outcome.NO_VALUE, Outcome.GAVE_UP)
    return found, first_of(failures, *order) if step.compute or step.arc is not None or not found else None


def branches_at(derivation: Derivation, solution: Values) -> dict[str, Branch]:
    """The branches, other than the principal ones, on which a known solution lies."""
    found: dict[str, Branch] = {}
    for step in (each for each in derivation.steps if each.arc is not None):
        name = step.targets[0].name
        options = _on_every_branch(step, solution, derivation)
        nearest = min(options, key=lambda each: abs(each.values[name] - solution[name]), default=None)
        found |= {name: nearest.branch} if nearest and nearest.branch and nearest.branch != PRINCIPAL else {}
    return found


def _is_on_a_strict_bound(step: Step, root: Values, values: Values, derivation: Derivation) -> bool:
    """Whether the root lies on a strict bound. With x₂ > x₁, rounding must not let x₁ itself pass for x₂."""
    value = root[step.targets[0].name]
    lower, upper = range_of(step.targets[0], values, derivation)
    return lower - 1e-12 * abs(lower) < value <= lower or upper <= value < upper + 1e-12 * abs(upper)


def _on_every_branch(step: Step, values: Values, derivation: Derivation) -> list[Candidate]:
    assert step.arc is not None
    target, (principal, arc, sides) = step.targets[0], step.arc

    def value(branch: Branch) -> float:
        return value_or_limit(on_branch(principal, arc, branch), values)

    turns = range(-_TURNS_EACH_WAY, _TURNS_EACH_WAY + 1)
    lower, upper = range_of(target, values, derivation)
    first = value(PRINCIPAL)
    period = value(Branch(1, 2)) - first
    if period and math.isfinite(period):
        ends = sorted((end - first) / period for end in (lower, upper))
        nearest = min(max(0.0, ends[0]), ends[1])
        if target in derivation.problem.roots:
            end = ((lower if derivation.problem.roots[target] == "least" else upper) - first) / period
            nearest = end if math.isfinite(end) else nearest
        width = ends[1] - ends[0] if math.isfinite(ends[1] - ends[0]) else 0
        reach = _TURNS_EACH_WAY + min(math.ceil(width), _MOST_TURNS)
        turns = range(round(nearest) - reach, round(nearest) + reach + 1)
        if width > _MOST_TURNS:
            gave_up(f"only {2 * reach + 1} periods of {target.name} were tried; narrow its bounds")
    found: list[Candidate] = []
    for turn in sorted({0, *turns}, key=abs):
        for branch in branches_in_turn(arc, turn):
            root = {target.name: value(branch)}
            is_new = not any(math.isclose(root[target.name], each.values[target.name], rel_tol=1e-9) for each in found)
            if is_new and math.isfinite(root[target.name]) and agree(*sides, values | root, 1e-6):
                found.append(Candidate(root, branch, turn in (turns[0], turns[-1])))
    return found


def _precisely(step: Step, values: Values, derivation: Derivation, rough: float) -> float:
    """Evaluates a formula whose terms nearly cancel from the givens, with many digits; `rough` if that fails."""
    first, second = (_in_many_digits(step, values, derivation, digits) for digits in (50, 70))
    # A true zero leaves noise, which differs with the number of digits.
    if first is None or second is None or not math.isclose(first, second, rel_tol=1e-12):
        return rough
    return float(second) if abs(second) > 1e-200 else rough


def _in_many_digits(step: Step, values: Values, derivation: Derivation, digits: int) -> sympy.Float | None:
    formulas = {each.targets[0]: each.formula for each in derivation.steps if each.targets and not each.compute}

    @cache
    def number(quantity: Quantity) -> sympy.Float | None:
        if is_complex(quantity):
            return None
        if isinstance(quantity, Constant) or quantity.name in derivation.problem.givens:
            meant = exact(quantity.value if isinstance(quantity, Constant) else values[quantity.name])
            is_noisy = meant.is_Rational and len(str(abs(meant.p)).rstrip("0")) > _MOST_EXACT_DIGITS
            return None if is_noisy else sympy.Float(meant.evalf(digits), digits)
        formula = formulas.get(quantity)
        if formula is None or formula.has(sympy.Integral, sympy.Sum, sympy.Limit, Applied, Highest):
            return None
        numbers = {each: number(each) for each in quantities_in(formula)}
        if any(each is None for each in numbers.values()):
            return None
        try:
            value = formula.xreplace(numbers | {sympy.pi: sympy.pi.evalf(digits)}).evalf(digits)
        except (ArithmeticError, ValueError, TypeError):  # a gap such as 0/0, whose limit has been taken
            return None
        return sympy.Float(value, digits) if value.is_Float or value.is_Rational else None

    return number(step.targets[0])
