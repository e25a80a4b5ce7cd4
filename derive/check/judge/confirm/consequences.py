"""Carries a wrong value or a slip through the problem's own equations, for work that gives results without steps."""

import math
from collections.abc import Iterator

from derive.check.hints.edits import Slip
from derive.check.hints.problem_slips import Kind, slips_of
from derive.check.judge.confirm.answers import RIGHT, Attempt
from derive.check.judge.confirm.balances import balances_of
from derive.check.judge.run.running import Run
from derive.check.judge.values.terms import Variable
from derive.check.symbols.reference import scale_of, shift_between
from derive.errors import DeriveError
from derive.model.quantities import Quantity
from derive.solver.steps import Values

_COST = 3000
"""What solving the problem again costs, in steps of the budget."""


def follows_from(run: Run, cause: Variable, quantity: Quantity, attempt: Attempt) -> bool:
    """Whether the problem's equations give the attempt's value when `quantity` has the value of `cause`."""
    reference, balances = run.reference, balances_of(run.reference.solution.derivation)
    miss = run.context.recogniser.miss(cause, quantity)
    if miss is None or quantity == attempt.quantity or not cause.value:
        return False
    truth = reference.numbers[quantity]
    value = truth + cause.value - miss.aim if quantity.is_temperature else truth * cause.value / (miss.aim or 1)
    is_given = reference.is_given(quantity)
    for dropped in [[]] if is_given else [[row] for row in balances.rows_for(quantity.name)[:3]]:
        run.program.budget.spend(_COST)
        try:
            values = balances.solved(reference.values, {quantity.name: value}, dropped)
        except (DeriveError, ArithmeticError, ValueError):
            continue
        if values and _gives(run, values, attempt.variable, attempt.quantity, RIGHT):
            return True
    return False


def slips_in_the_laws(run: Run, variable: Variable, quantity: Quantity) -> Iterator[Slip]:
    """The typical slips in the problem's equations that would give the quantity the variable's value."""
    derivation = run.reference.solution.derivation
    balances = balances_of(derivation)
    for kind in (Kind.LAW, Kind.KELVIN, Kind.DEGREES):
        for slip in slips_of(derivation, kind)[:16]:
            run.program.budget.spend(_COST)
            try:
                values = balances.solved(run.reference.values, {}, mistaken=slip.equations)
            except (DeriveError, ArithmeticError, ValueError):
                continue
            if values and _gives(run, values, variable, quantity, 1e-3):
                yield Slip("law", words=slip.hint.words) if kind is Kind.LAW else Slip(kind.name.lower())


def _gives(run: Run, values: Values, variable: Variable, quantity: Quantity, share: float) -> bool:
    miss, truth, mistaken = (
        run.context.recogniser.miss(variable, quantity),
        run.reference.numbers[quantity],
        values.get(quantity.name),
    )
    if miss is None or not isinstance(mistaken, float) or not math.isfinite(mistaken) or not truth:
        return False
    if quantity.is_temperature:
        aim = (
            mistaken + shift_between(scale_of(quantity), variable.scale)
            if variable.scale
            else mistaken + miss.aim - truth
        )
    else:
        aim = mistaken * miss.aim / truth
    margin = variable.error + share * max(miss.size, abs(aim - miss.aim))
    return abs(variable.value - aim) <= margin < 0.2 * abs(aim - miss.aim)
