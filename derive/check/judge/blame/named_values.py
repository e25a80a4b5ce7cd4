"""Finds wrong values under the solution's own symbols, where the work shows that it means those quantities."""

from collections.abc import Iterator

from derive.check.judge.blame.repair import Repairer
from derive.check.judge.confirm.answers import RIGHT, Attempt
from derive.check.judge.confirm.evidence import Evidence
from derive.check.judge.values.terms import Variable
from derive.check.symbols.catalogue import Rank
from derive.check.symbols.dimensions import are_alike, powers_of

_MOST_TRIED = 12
_UNMISTAKABLE = frozenset({"function", "kelvin", "degrees", "law"})
_OF_UNITS = frozenset({"prefix", "prefix_of", "scale"})
_PLAIN = frozenset({"radius", "two", "pi"})


def wrong_named_values(evidence: Evidence, repairer: Repairer) -> Iterator[Attempt]:
    """The wrong intermediate values whose symbols can be trusted to mean the solution's quantities.

    The work shows that by using the solution's other symbols too, or by a slip that gives just that value.
    """
    answers, tries = evidence.answers, _MOST_TRIED
    taken = {each.variable.first for each in (*answers.right, *answers.near, *answers.wrong)}
    feeding = wrong = 0
    for answer in answers.wrong:
        feeding, wrong = feeding | answer.variable.reach, wrong | answer.variable.first.bit
    for variable in [each for each in evidence.settled if each.key and each.first not in taken][:200]:
        attempt, is_as_printed = _attempt(variable, evidence)
        if attempt is None or variable.reach & wrong or variable.origin in evidence.from_a_first_guess:
            continue
        is_supported = variable in evidence.supported
        if evidence.truth.in_solution_symbols and is_as_printed and variable not in evidence.leads_to_answer:
            yield from [attempt] * (not attempt.has_wrong_unit or not is_supported)
        elif is_as_printed and not is_supported and _is_formula_for(variable, attempt, evidence):
            yield attempt
        elif variable.dimension and len(variable.key) > 1 and (tries := tries - 1) >= 0:
            if is_supported and not variable.bit & feeding:
                continue
            repair = repairer.repairs(variable.first, attempt)[0]
            kinds = {each.kind for each in repair.diagnosis.slips}
            if attempt.has_wrong_unit:
                yield from [attempt] * ("power" in kinds and is_as_printed and not is_supported)
                continue
            if variable.is_bare and not is_supported and not evidence.is_all_answered:
                kinds |= {each.kind for each in repairer.with_laws(repair, attempt).slips}
            is_distinctive = is_as_printed and not variable.key[1:].isdigit()
            is_telling = kinds & _OF_UNITS or (kinds & _PLAIN and is_distinctive)
            is_borne_out = kinds & _UNMISTAKABLE or (repair.other_answers > 0 and not is_supported)
            if is_borne_out or (is_telling and not is_supported and not evidence.is_all_answered):
                yield attempt


def with_wrong_unit(variable: Variable, evidence: Evidence) -> Attempt | None:
    """The wrong attempt, if the variable has the solution's very symbol and not that quantity's dimension."""
    attempt, is_as_printed = _attempt(variable, evidence)
    return attempt if attempt and is_as_printed and attempt.has_wrong_unit else None


def _is_formula_for(variable: Variable, attempt: Attempt, evidence: Evidence) -> bool:
    """Whether a formula has a name as telling as Δt_max and that quantity's dimension, and matches nothing else."""
    is_telling = len(variable.key) > 3 and variable.key[-3:].isalpha() and not attempt.quantity.is_temperature
    is_formula = variable.stated is None and variable.error <= 1e-6 * abs(variable.value)
    is_unknown = evidence.recogniser.rank(variable) < Rank.PART
    return is_telling and is_formula and is_unknown and variable.dimension == powers_of(attempt.quantity.unit.dimension)


def _attempt(variable: Variable, evidence: Evidence) -> tuple[Attempt | None, bool]:
    """The wrong attempt, if the variable misses the quantity that its symbol names.

    The second value says whether the symbol has the solution's own letter.
    """
    reference = evidence.run.reference
    entry = reference.glossary.number(variable.key)
    miss = evidence.recogniser.miss(variable, entry.quantity) if entry else None
    if not entry or not miss or variable.first.is_fitted or reference.is_given(entry.quantity):
        return None, False
    if evidence.run.outcomes[variable.origin or 0].is_tentative or any(each.is_borrowed for each in variable.inputs):
        return None, False
    if variable.value * miss.aim < 0 and not variable.scale:  # the direction of an own quantity is the student's choice
        return None, False
    fits = are_alike(variable.dimension, powers_of(entry.quantity.unit.dimension))
    is_exact = variable.stated is None and variable.error <= 1e-6 * abs(variable.value)
    if fits and miss.share <= (0 if is_exact else RIGHT):
        return None, False
    return Attempt(variable, entry.quantity, miss, has_wrong_unit=not fits), not entry.has_other_letter
