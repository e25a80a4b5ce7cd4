"""Looks for an earlier value of the student's that is the real reason why a line fails with the true values."""

import math
from contextlib import suppress
from dataclasses import replace

from derive.check.judge.blame.repair import is_plain_factor, worth_of
from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.confirm.evidence import Evidence
from derive.check.judge.findings import Finding
from derive.check.judge.run.outcomes import Failure
from derive.check.judge.values.comparing import conventions_for
from derive.check.judge.values.terms import Equation, Rule, Variable
from derive.solver.numeric.roots import root_near

_MOST_TRIED = 6


def cause_upstream(refuted: Finding, evidence: Evidence) -> Finding | None:
    """The finding for an earlier value that makes the line true when it is changed to one that the solution has."""
    truth, index = evidence.truth, refuted.outcome.index
    tried = truth.run.outcomes[index]
    own = [v for v in truth.ancestors(tried) if v.origin is not None and v.origin < index and v.quantity is None]
    for variable in [v for v in own if isinstance(v.definition, Rule) and not (v.repeats or v.parameters)][
        :_MOST_TRIED
    ]:
        outcome = evidence.run.outcomes[variable.origin or 0]
        twin = next((each for each in outcome.results if each.key == variable.key), None)
        if not twin or not tried.failure or twin in evidence.leads_to_answer or outcome.index in evidence.true:
            continue
        needed = _needed(variable, tried.failure, evidence)
        before, after = (evidence.recogniser.known(replace(variable, value=x)) for x in (variable.value, needed))
        is_better = worth_of(after) > worth_of(before)
        is_as_good = worth_of(after) == worth_of(before) and not is_plain_factor(needed / (variable.value or math.nan))
        if worth_of(after) >= 1 and needed * variable.value > 0 and (is_better or is_as_good):
            return Finding(outcome, variable=twin, needed=needed, meant=after)
    return None


def _needed(variable: Variable, failure: Failure, evidence: Evidence) -> float:
    """The value with which the two sides are equal at the first and the last point. NaN if there is none."""
    program, terms = evidence.truth.run.program, (failure.left.term, failure.right.term)
    convention, roots = next(conventions_for(terms)), []
    program.budget.next_task()
    with suppress(OutOfStepsError, RecursionError):
        for point in (failure.points[0], failure.points[-1]):
            equation = Equation(*terms, convention, point)

            def gap(value: float, equation: Equation = equation) -> float:
                program.hold(variable, value)
                return program.gap(equation)[0]

            with program.trial():
                roots.append(root_near(gap, variable.value, 6))
    return roots[0] if len(roots) == 2 and math.isclose(*roots, rel_tol=1e-3) else math.nan
