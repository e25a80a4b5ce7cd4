"""Checks that a student's inequality points the same way as the problem's, where one determines the answer."""

from contextlib import suppress
from dataclasses import replace

from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.confirm.balances import with_room_to_spare
from derive.check.judge.run.outcomes import Failure, Outcome
from derive.check.judge.run.running import Run
from derive.check.judge.values.terms import SI, Equation, number


def reversed_limit(run: Run, outcome: Outcome) -> Failure | None:
    """The failure of an inequality that points the wrong way, if the claim has one.

    Its sides are equal at the solution, and it becomes false when the problem's limits are met with a little to spare.
    """
    reference, program = run.reference, run.program
    if all(each.relation == "=" for each in reference.solution.problem.equations):
        return None
    spare = replace(reference, values=with_room_to_spare(reference.solution.derivation, reference.values))
    program.budget.next_task()
    for sign, left, right in outcome.limits:
        if not run.comparer.agreeing(run.comparer.amounts(left, {}), right, {}):
            continue
        # A number that quotes an earlier line must not move with it.
        terms = [number(program.evaluator()(s.term, {})[0]) if s.number else s.term for s in (left, right)]
        equation = Equation(terms[0], terms[1], SI)
        variables = [
            each for term in (left.term, right.term) for v in term.variables for each in program.among(v.reach)
        ]
        true = [each for each in dict.fromkeys(variables) if each.quantity is not None and not each.definition]
        profiles = {each: each.profile for each in true if each.profile}
        with suppress(OutOfStepsError, RecursionError), program.trial():
            before, size = program.gap(equation)[0], program.size([left.term], SI, {})
            for variable in true:
                if variable.profile:
                    variable.profile = replace(variable.profile, reference=spare)
                elif not variable.parameters:
                    variable.value = spare.numbers.get(variable.quantity, variable.value)  # type: ignore[arg-type]
            program.settle(true)
            change = (program.gap(equation)[0] - before) * (1 if sign in "<≤" else -1)
            for variable, profile in profiles.items():
                variable.profile = profile
            if change > 1e-6 * size:
                return Failure(left, right, "direction")
    return None
