"""What speaks for and against a line as the place of a slip. Each clue has a weight in `weights.py`."""

import math
from collections.abc import Iterator

from derive.check.hints.edits import Slip
from derive.check.judge.blame.repair import Repair, is_plain_factor, rank_of, worth_of
from derive.check.judge.confirm.answers import RIGHT, Attempt
from derive.check.judge.confirm.evidence import Evidence
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.values.terms import Equation, Op, Term, Variable
from derive.check.parse.tree import Reading
from derive.check.symbols.catalogue import Extent, Known, Rank
from derive.check.symbols.dimensions import powers_of
from derive.model.quantities import Constant, Quantity

Clues = dict[str, float]
_FAMILIES = {
    "kelvin": "units", "scale": "units", "degrees": "units", "prefix_of": "units", "logarithm": "units",
    "prefix": "prefix", "radius": "radius", "root": "root", "sign": "sign", "function": "form", "power": "form",
    "inverse": "form", "two": "number", "pi": "number", "two_pi": "number", "swap": "swap", "miscopied": "swap",
    "term": "term", "factor": "factor", "extra_term": "extra", "extra_factor": "extra",
}  # fmt: skip


class ClueFinder:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence, self._run = evidence, evidence.run
        terms = [term for each in self._run.outcomes for side in each.sides for term in side.term.everything]
        used = {term.variable.first.quantity if term.variable else term.given for term in terms}
        self._unused = {q for q in self._run.reference.givens if q not in used and not isinstance(q, Constant)}
        false = (each for each in evidence.truth.run.outcomes if each.failure and not each.is_tentative)
        self._first_false = next((each.index for each in false if each.index not in evidence.confirmed), math.inf)

    def about_claim(self, outcome: Outcome) -> Clues:
        evidence, failure = self._evidence, outcome.failure
        terms = [term for side in outcome.sides for term in side.term.everything]
        tried = evidence.truth.run.outcomes[outcome.index]
        is_supported = any(each in evidence.leads_to_answer for each in outcome.results)
        return {
            "does_not_hold": bool(failure) and not is_supported,
            "arithmetic_fails": bool(failure and failure.right.number and not failure.left.term.has(Op.VARIABLE)),
            "false_with_true_values": bool(tried.failure) and not failure,
            "confirmed": outcome.index in evidence.confirmed,
            "leads_to_a_right_answer": is_supported,
            "cannot_be_worked_out": outcome.is_open,
            "has_undefined_symbols": bool(evidence.undefined_in(outcome)),
            "about_functions": any(term.op is Op.CALL for term in terms),
            "has_a_sum": any(term.op is Op.SUM for term in terms),
            "in_a_sentence": outcome.claim.has_words,
            "first_to_be_false": outcome.index == self._first_false,
            "after_a_false_line": outcome.index > self._first_false,
            "place": outcome.index / len(self._run.outcomes),
            "size": math.log(max(sum(not t.parts for t in side.term.everything) for side in outcome.sides)),
        }

    def about_repair(self, repair: Repair, attempt: Attempt) -> Clues:
        variable = repair.variable
        is_answer = variable is attempt.variable.first
        clues: Clues = {
            "is_the_answer": is_answer,
            "is_an_equation": isinstance(variable.definition, Equation),
            "is_a_bare_number": variable.is_bare,
            "names_nothing": self._is_mere_arithmetic(variable),
            "has_a_stray_number": any(map(self._is_stray, variable.terms)) and not variable.is_bare,
            "only_renames": len(variable.terms) == 1 and not variable.is_bare,
            "is_a_worked_out_quantity": rank_of(repair.before) is Rank.QUANTITY and len(variable.terms) > 2,
            "like_an_earlier_unknown": self._is_like_an_earlier_unknown(variable),
            "changes_a_givens_unit": any(map(_changes_its_unit, variable.terms)),
            "first_unknown": rank_of(repair.before) < Rank.PART and self._has_known_inputs(variable),
            "mends_nothing": not repair.mends,
            "is_only_replaced": repair.is_replacement,
            "makes_known": min(repair.gained, 3),
            "makes_unknown": min(repair.lost, 3),
            "mends_other_answers": repair.other_answers > 0,
            "spoils_other_answers": repair.other_answers < 0,
        }
        if not is_answer:
            clues |= dict.fromkeys(self._of_values(repair), 1.0)
        if repair.ratio is not None and not repair.diagnosis.slips:
            clues["changes_sign"] = repair.ratio < 0
            clues["change"] = min(abs(math.log(abs(repair.ratio) or 1e-9)), 3)
        return clues | self.about_slips(repair.diagnosis.slips)

    def about_slips(self, slips: tuple[Slip, ...]) -> Clues:
        clues: Clues = {f"slip_of_{_FAMILIES[each.kind]}": 1 for each in slips if each.kind in _FAMILIES}
        needed = {q for each in slips for q in (each.meant, *each.lacks) if isinstance(q, Quantity)}
        givens = self._run.reference.givens
        clues["lacks_a_term_of_givens"] = any(each.lacks and each.lacks <= givens.keys() for each in slips)
        return clues | {"has_a_slip": bool(slips), "needs_an_unused_given": bool(needed & self._unused)}

    def _of_values(self, repair: Repair) -> Iterator[str]:
        """The clues from what the variable is recognised as, before the repair and after it."""
        variable, before, after = repair.variable, repair.before, repair.known
        if before:
            yield f"is_{self._sort_of(before)}"
            entries = self._run.reference.glossary.entries(variable.key)
            if before.relation == "itself" and any(each.quantity == before.quantity for each in entries):
                yield "is_what_it_is_called"
            if before.rank >= Rank.PART and variable.dimension == before.dimension:
                yield "is_known_with_its_unit"
        is_renamed_given = variable.is_bare and before and before.quantity in self._run.reference.givens
        if is_renamed_given and rank_of(after) >= Rank.PART and not self._run.scope.is_printed(variable.key):
            yield "takes_a_given_for_something_else"
        if after:
            yield f"becomes_{self._sort_of(after)}"
            if after.quantity in self._run.reference.glossary.with_letter(variable.key) and after.relation == "itself":
                yield "becomes_what_it_is_called"
        replaced, needed = variable.replaces, repair.needed
        if replaced and needed is not None and math.isclose(replaced.value, needed, rel_tol=RIGHT):
            yield "gets_its_old_value_back"
        if min(rank_of(before), rank_of(after)) >= Rank.PART:
            is_plain = is_plain_factor(repair.ratio or 0.0)
            yield "stays_known_by_a_plain_factor" if is_plain else "stays_known"
            if worth_of(before) != worth_of(after) and not is_renamed_given:
                yield "becomes_better_known" if worth_of(after) > worth_of(before) else "becomes_less_well_known"

    def _is_mere_arithmetic(self, variable: Variable) -> bool:
        """Whether the line holds and names nothing, like `(γ − 1)/γ = 0.2857`.

        It is true whatever use is made of it.
        """
        outcome = self._run.outcomes[variable.origin or 0]
        is_closed = not (outcome.failure or outcome.is_open or outcome.claim.has_words) and len(outcome.results) == 1
        return is_closed and not variable.key and variable.symbol is None

    def _has_known_inputs(self, variable: Variable) -> bool:
        inputs = (each.first for each in variable.inputs if each.origin is not None and not each.reach & variable.bit)
        return all(self._evidence.recogniser.rank(each) >= Rank.PART for each in inputs)

    def _is_like_an_earlier_unknown(self, variable: Variable) -> bool:
        """Whether an earlier unrecognised value has a formula of the same shape. The slip is then in that first use."""
        evidence, shape = self._evidence, _shape_of(variable)
        earlier = (each for each in evidence.settled[:100] if (each.origin or 0) < (variable.origin or 0))
        earlier = (each for each in earlier if each.key[:1] == variable.key[:1])
        unknown = (each for each in earlier if each not in evidence.known and each not in evidence.supported)
        return len(shape) > 4 and variable not in evidence.known and any(_shape_of(each) == shape for each in unknown)

    def _sort_of(self, known: Known) -> str:
        if known.relation == "other_root":
            return "a_rejected_root"
        if known.relation == "itself" and known.quantity in self._run.reference.givens:
            return "a_given"
        if known.rank is not Rank.PART:
            return "a_quantity" if known.rank is Rank.QUANTITY else "a_combination"
        if known.extent is not Extent.WHOLE:
            return known.extent.name.lower()
        return "a_part" if known.is_mere_part else "a_relative"

    def _is_stray(self, term: Term) -> bool:
        """Whether the term is a number that is no given, no earlier result and nothing that the solution has."""
        return term.op is Op.NUMBER and term.is_datum and term.given is None and bool(term.error or term.drift)


def _shape_of(variable: Variable) -> list[tuple[Op, int] | None]:
    return [(term.op, len(term.parts)) if term.parts and term.op is not Op.COPY else None for term in variable.terms]


def _changes_its_unit(term: Term) -> bool:
    """Whether a given is copied with a unit of another dimension, such as 1000 W where the paper has 1000 W/m."""
    is_measured = term.given is not None and isinstance(term.node, Reading)
    return is_measured and term.given is not None and term.dimension != powers_of(term.given.unit.dimension)
