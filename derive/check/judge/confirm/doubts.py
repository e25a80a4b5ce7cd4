"""What keeps a claim from being called correct, though its numbers come out right."""

from contextlib import suppress
from itertools import combinations

from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.confirm.answers import NEARLY
from derive.check.judge.confirm.coincidences import coincidence_in
from derive.check.judge.confirm.evidence import Evidence
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.run.running import Run
from derive.check.judge.values.program import Program
from derive.check.judge.values.terms import (
    Equation,
    Op,
    Term,
    UnlikeTermsError,
    Variable,
    dimension_of,
    known_dimension,
)
from derive.check.symbols.catalogue import Rank
from derive.check.symbols.dimensions import are_alike, powers_of
from derive.check.symbols.reference import Scale
from derive.model.quantities import IntegrationConstant
from derive.sheet.maths import notation as n


def doubt_about(outcome: Outcome, evidence: Evidence) -> str:
    """The key of the phrase under `check.remark` that says what the doubt is. Empty if there is none."""
    if any(_is_rebound(each, evidence) for each in outcome.results):
        return "rebound"
    if any(_stands_for_another(each, outcome, evidence) for side in outcome.sides for each in side.term.variables):
        return "rebound"
    if _equates_scales(outcome):
        return "dimensions"
    if _has_celsius_for_kelvins(outcome):
        return "celsius"
    if _has_unlike_dimensions(outcome) or _needs_a_power_of_ten(outcome, evidence.run.program):
        return "dimensions"
    if evidence.has_true_run and _has_unlike_true_dimensions(outcome, evidence):
        return "dimensions"
    runs = [evidence.run, evidence.truth.run] if evidence.has_true_run else [evidence.run]
    if any(_has_integral_without_value(run.outcomes[outcome.index], run) for run in runs):
        return "not_reproduced"
    ways_to_force = (_is_made_to_fit, _is_only_solved, _fits_a_symbol_wrongly)
    if evidence.has_true_run and any(is_forced(outcome, evidence) for is_forced in ways_to_force):
        return "not_reproduced"
    is_stray = not outcome.is_tentative and any(_is_stray(each, evidence) for each in outcome.results)
    is_stray = is_stray or (evidence.has_true_run and _overwrites_a_constant(outcome, evidence))
    return "unknown" if is_stray or _is_circular(outcome) else coincidence_in(outcome, evidence)


def _is_stray(variable: Variable, evidence: Evidence) -> bool:
    """Whether the variable overwrites a right value with one that is no quantity, as when a term is left out."""
    old, rank = variable.replaces, evidence.recogniser.rank
    if old is None or variable in evidence.leads_to_answer or variable.origin in evidence.true:
        return False
    return rank(variable) < Rank.QUANTITY and rank(old) >= Rank.PART and are_alike(old.dimension, variable.dimension)


def _overwrites_a_constant(outcome: Outcome, evidence: Evidence) -> bool:
    """Whether the claim changes a constant of a general solution from the value that makes that solution true."""
    if outcome.is_tentative or any(each in evidence.leads_to_answer for each in outcome.results):
        return False
    results = evidence.truth.run.outcomes[outcome.index].results
    return any(each.replaces and each.replaces.first.is_fitted and _is_stray(each, evidence) for each in results)


def _is_rebound(variable: Variable, evidence: Evidence) -> bool:
    """Whether a symbol of the paper is given the value of something else."""
    run, key = evidence.run, variable.key
    entry = run.reference.glossary.number(key) if key and run.scope.is_printed(key) else None
    if not entry or variable.parameters or variable.first.quantity is not None or variable not in evidence.settled:
        return False
    meant = evidence.identity_of(variable)
    if meant and meant.relation == "itself" and meant.quantity == entry.quantity:
        return False
    if run.outcomes[variable.first.origin or 0].is_tentative:
        return False
    miss = evidence.recogniser.miss(variable, entry.quantity)
    fits = are_alike(variable.dimension, powers_of(entry.quantity.unit.dimension))
    return bool(miss and (not fits or (meant is not None and miss.share > NEARLY)))


def _stands_for_another(variable: Variable, outcome: Outcome, evidence: Evidence) -> bool:
    """Whether the number that is put in for a symbol of the paper is not that quantity's."""
    run = evidence.run
    is_put_in = variable.is_borrowed and variable.origin == outcome.index and run.scope.is_printed(variable.key)
    entry = run.reference.glossary.number(variable.key) if is_put_in else None
    miss = evidence.recogniser.miss(variable, entry.quantity) if entry else None
    return bool(miss and miss.share > NEARLY)


def _has_unlike_true_dimensions(outcome: Outcome, evidence: Evidence) -> bool:
    """Whether the sides differ in dimension in the run with true values, and all their symbols are sure."""
    truth = evidence.truth
    tried = truth.run.outcomes[outcome.index]
    variables = (each for side in tried.sides for each in side.term.variables)
    is_unlike = _has_unlike_dimensions(tried) or _needs_a_power_of_ten(tried, truth.run.program)
    return is_unlike and all(truth.is_sure(each.key) for each in variables)


def _needs_a_power_of_ten(outcome: Outcome, program: Program) -> bool:
    """Whether a formula differs from its stated result in dimension, and in value by a factor of about ten or more.

    A length of 1 cm hides a wrong power of it: the formula's value then looks like the right one in another unit.
    """
    sides = outcome.sides
    if (
        len(sides) < 3
        or not sides[1].is_in_symbols
        or sides[1].term.coordinates
        or not sides[-1].unit
        or outcome.limits
    ):
        return False
    terms = [sides[1].term, sides[-1].term]
    if len(set(map(known_dimension, terms)) - {None}) < 2:
        return False
    program.budget.next_task()
    with suppress(OutOfStepsError, RecursionError):
        smaller, larger = sorted(abs(program.evaluator()(each, {})[0]) for each in terms)
        return larger > 9 * smaller
    return False


def _has_unlike_dimensions(outcome: Outcome) -> bool:
    """Whether the sides in symbols differ in dimension. The numbers miss a wrong power of a length that is 1 m."""
    try:
        found = [(side, dimension_of(side.term)) for side in outcome.sides if side.is_in_symbols]
    except UnlikeTermsError:
        return True
    dimensions = [dimension for side, dimension in found if not _has_factor(side.term)]
    return not all(are_alike(*pair) for pair in combinations(dimensions, 2))


def _has_factor(term: Term) -> bool:
    """Whether it has a typed number, into which a given may have been multiplied."""
    parts = term.parts[:1] if term.op is Op.POWER else term.parts
    return isinstance(term.node, n.Num) or any(map(_has_factor, parts))


def _equates_scales(outcome: Outcome) -> bool:
    """Whether it equates °C with kelvins, as ϑ = T does."""
    is_celsius = any(each.stays_in_celsius and each.scale is Scale.CELSIUS for each in outcome.results)
    others = (side.term.variable for side in outcome.sides[1:] if side.term.op is Op.VARIABLE)
    return is_celsius and any(each and each.scale is Scale.KELVIN for each in others)


def _has_celsius_for_kelvins(outcome: Outcome) -> bool:
    """Whether a symbol for °C is raised to the fourth power, as in σ ϑ⁴, even if kelvins are then put in for it."""
    powers = (each for side in outcome.sides for each in side.term.everything if each.op is Op.POWER)
    bases = (each.parts[0].variable for each in powers if each.parts[1].value == 4 and each.parts[0].op is Op.VARIABLE)
    return any(each and each.stays_in_celsius and each.scale is Scale.CELSIUS for each in bases)


def _is_made_to_fit(outcome: Outcome, evidence: Evidence) -> bool:
    """Whether its formula gives its numbers only if a symbol has another value than in the rest of the work."""
    truth = evidence.truth
    failure = truth.run.outcomes[outcome.index].failure
    if not failure or not failure.left.index or not failure.left.term.has(Op.VARIABLE) or outcome.is_tentative:
        return False
    variables = outcome.sides[failure.left.index].term.variables if failure.left.index < len(outcome.sides) else ()
    is_fitted = outcome.is_open or any(each.origin == outcome.index for each in variables)
    return is_fitted and all(truth.is_sure(each.key) for each in failure.left.term.variables)


def _is_only_solved(outcome: Outcome, evidence: Evidence) -> bool:
    """Whether a formula is false in symbols that are all sure, and held only because one of them had no value yet."""
    truth = evidence.truth
    tried = truth.run.outcomes[outcome.index]
    if not tried.failure or tried.failure.reason != "false" or outcome.is_tentative or not outcome.results:
        return False
    if any(side.number or side.term.has(Op.COPY, Op.ASIDE) for side in outcome.sides):
        return False
    if not all(v.first.quantity is not None and truth.is_sure(v.key) for s in tried.sides for v in s.term.variables):
        return False
    inputs = (each for side in outcome.sides[1:] for each in side.term.variables)
    is_solved_later = any(isinstance(v.definition, Equation) and (v.origin or 0) > outcome.index for v in inputs)
    return is_solved_later or all(isinstance(each.definition, Equation) for each in outcome.results)


def _fits_a_symbol_wrongly(outcome: Outcome, evidence: Evidence) -> bool:
    """Whether it is true only if a symbol of the solution has the value of another of its quantities."""
    results = () if outcome.is_tentative else evidence.truth.run.outcomes[outcome.index].results
    for variable in (each for each in results if isinstance(each.definition, Equation)):
        entry = evidence.run.reference.glossary.number(variable.key)
        if not entry or entry.has_other_letter or isinstance(entry.quantity, IntegrationConstant):
            continue  # a student numbers the constants in any order
        miss = evidence.recogniser.miss(variable, entry.quantity)
        if miss and miss.share > NEARLY and evidence.recogniser.rank(variable) is Rank.QUANTITY:
            return True
    return False


def _has_integral_without_value(outcome: Outcome, run: Run) -> bool:
    """Whether a definite integral of known quantities has no value, as when it diverges."""
    sides = (each for each in outcome.sides if outcome.is_open and each.is_in_symbols and not each.term.coordinates)
    for side in (each for each in sides if each.term.has(Op.INTEGRAL) and not each.term.has(Op.UNKNOWN)):
        run.program.budget.next_task()
        with suppress(OutOfStepsError, RecursionError):
            return not run.comparer.amounts(side, {})
    return False


def _is_circular(outcome: Outcome) -> bool:
    """Whether the symbol stands in its own formula, which could not be verified or only adds a number to it."""
    subject = outcome.sides[0].term if outcome.results and outcome.sides else None
    if not subject or subject.op is not Op.VARIABLE or not subject.variable:
        return False
    formulas = [side.term for side in outcome.sides[1:] if subject.variable in side.term.variables]
    shifts = (each for each in formulas if each.op is Op.SUM and not each.has(Op.COPY))
    return bool(formulas and outcome.is_open) or any(sum(bool(p.variables) for p in each.parts) == 1 for each in shifts)
