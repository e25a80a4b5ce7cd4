"""Finds claims whose value matches one of the solution's by coincidence, as with the opposite sign.

Values are recognised by their size, so these would pass. They are left unconfirmed, and are never called wrong.
"""

import math
from contextlib import suppress
from dataclasses import replace

from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.confirm.answers import NEARLY
from derive.check.judge.confirm.evidence import Evidence
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.values.comparing import UNSEEN_ROUNDING
from derive.check.judge.values.terms import Variable
from derive.check.parse.tree import value_of
from derive.check.symbols.glossary import ANGLE
from derive.check.symbols.profiles import profiles_of
from derive.check.symbols.reference import Reference
from derive.model.functions import Function
from derive.model.phasors import PhasorPart
from derive.model.quantities import Quantity
from derive.sheet.maths import notation as n


def coincidence_in(outcome: Outcome, evidence: Evidence) -> str:
    """The key of the phrase under `check.remark` that says what the coincidence is. Empty if there is none."""
    if outcome.is_tentative:
        return ""
    results = [each for each in outcome.results if each.key and each.first.quantity is None]
    if any(_has_other_sign(each, evidence) or _is_angle_of_conjugate(each, evidence) for each in results):
        return "other_sign"
    if any(_mixes_hertz_and_radians(each, evidence) for each in results):
        return "dimensions"
    if any(_misses_its_function(each, evidence) for each in results):
        return "unknown"
    variables = (each for side in outcome.sides for each in side.term.variables)
    if evidence.has_true_run and any(_is_another_function(each, evidence) for each in variables):
        return "unknown"
    return "by_chance" if _holds_only_for_these_givens(outcome, evidence) else ""


def _is_minus(variable: Variable, quantity: Quantity, evidence: Evidence) -> bool:
    same, opposite = (evidence.recogniser.miss(variable, quantity, sign) for sign in (1, -1))
    return bool(same and opposite and opposite.share <= NEARLY < same.share)


def _has_other_sign(variable: Variable, evidence: Evidence) -> bool:
    """Whether a symbol of the solution gets minus its value, and no right answer shows that this was meant."""
    entry = evidence.run.reference.glossary.number(variable.key)
    if not entry or entry.has_other_letter or variable.first in evidence.leads_to_answer:
        return False
    return _is_minus(variable, entry.quantity, evidence) and not evidence.run.program.is_loose([variable])


def _is_angle_of_conjugate(variable: Variable, evidence: Evidence) -> bool:
    """Whether a phasor has the magnitude of one of the solution's, and minus its angle."""
    if not variable.key.startswith(ANGLE):
        return False
    before = evidence.run.outcomes[max((variable.origin or 0) - 1, 0)]  # a phasor's magnitude is the claim before
    known = next((evidence.known.get(each) for each in before.results if ANGLE + each.key == variable.key), None)
    magnitude = known.quantity if known and known.relation == "itself" else None
    return isinstance(magnitude, PhasorPart) and _is_minus(variable, magnitude.phasor.angle, evidence)


def _mixes_hertz_and_radians(variable: Variable, evidence: Evidence) -> bool:
    """Whether it has rad/s for a quantity in Hz or the reverse, as ω = 50 rad/s for f = 50 Hz.

    Dimensions cannot tell.
    """
    known = evidence.known.get(variable)
    if not variable.unit or not known or known.quantity is None or known.relation != "itself":
        return False
    units = variable.unit.unit, known.quantity.unit.text
    return any("rad" in first and "Hz" in second for first, second in (units, units[::-1]))


def _misses_its_function(variable: Variable, evidence: Evidence) -> bool:
    """Whether a line such as i(0) = U/R gives a value that the solution has, but no function called i has there."""
    call, reference = variable.symbol, evidence.run.reference
    if not isinstance(call, n.Call) or variable.first in evidence.leads_to_answer or variable not in evidence.known:
        return False
    key = getattr(call.function, "key", "")
    point = _point_of(call, reference)
    if point is None or not reference.glossary.of_kind(key, Function):
        return False
    functions = (each for each in reference.glossary.with_letter(key) if isinstance(each, Function))
    values = [profile(point, 0) for each in functions for profile in profiles_of(each, reference)]
    factors = evidence.recogniser.factors_to_si(variable)
    return not any(math.isclose(variable.value * k, each, rel_tol=NEARLY) for k in factors for each in values)


def _point_of(call: n.Call, reference: Reference) -> float | None:
    """The argument in SI, if it is zero or a symbol of the problem."""
    argument = call.arguments[0] if len(call.arguments) == 1 else None
    if isinstance(argument, n.Num):
        return None if value_of(argument) else 0.0
    entry = reference.glossary.number(getattr(argument, "key", ""))
    return reference.number(entry.quantity) if entry else None


def _is_another_function(variable: Variable, evidence: Evidence) -> bool:
    """Whether a function has the letter of one of the problem's, like u, but fits only one of another dimension."""
    glossary = evidence.run.reference.glossary
    entry = glossary.of_kind(variable.key, Function) if variable.parameters else None
    taken = evidence.identity_of(variable) if entry and not entry.has_other_letter else None
    if not entry or not taken or taken.quantity is None or taken.quantity in glossary.with_letter(variable.key):
        return False
    return taken.quantity.unit.dimension != entry.quantity.unit.dimension


def _holds_only_for_these_givens(outcome: Outcome, evidence: Evidence) -> bool:
    """Whether a formula gives the solution's quantity of that name only because two values are equal on this paper."""
    reference, program, sides = evidence.run.reference, evidence.run.program, outcome.sides
    if len(sides) < 2 or not sides[0].named or sides[1].named or not sides[1].is_in_symbols:
        return False
    entry, formula = reference.glossary.number(sides[0].variable.key), sides[1].term
    givens = {v: q for v in formula.variables if (q := v.first.quantity) is not None}
    if not entry or entry.has_other_letter or reference.is_given(entry.quantity):
        return False
    is_plain = all(variable.value == reference.givens.get(given) for variable, given in givens.items())
    if not is_plain or not any(_has_twin(each, reference) for each in givens.values()):
        return False

    def holds(at: Reference) -> bool:
        for variable, given in givens.items():
            variable.value = at.givens.get(given, math.nan)
        return math.isclose(program.evaluator()(formula, {})[0], at.numbers.get(entry.quantity, math.nan), rel_tol=1e-4)

    program.budget.next_task()
    with suppress(OutOfStepsError, RecursionError), program.trial():
        return holds(reference) and not holds(replace(reference, values=reference.solution.derivation.samples[-1]))
    return False


def _has_twin(quantity: Quantity, reference: Reference) -> bool:
    """Whether another quantity has the same dimension and the same value."""
    value, dimension = reference.numbers[quantity], quantity.unit.dimension
    others = (x for each, x in reference.numbers.items() if each != quantity and each.unit.dimension == dimension)
    return any(math.isclose(each, value, rel_tol=UNSEEN_ROUNDING) for each in others)
