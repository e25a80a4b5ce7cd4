"""Lines up the claims that may have put an answer wrong, and weighs the clues against each."""

import math
from contextlib import suppress
from dataclasses import dataclass, field

from derive.check.judge.blame.clues import ClueFinder, Clues
from derive.check.judge.blame.implied_links import ImpliedLinks
from derive.check.judge.blame.refutation import Refuter
from derive.check.judge.blame.repair import Repair, Repairer
from derive.check.judge.blame.spread import Spread
from derive.check.judge.blame.weights import WEIGHTS
from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.confirm.answers import Attempt
from derive.check.judge.confirm.evidence import Evidence
from derive.check.judge.findings import Finding
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.values.terms import Equation, Variable
from derive.check.symbols.catalogue import Rank

_MOST_REPAIRED, _MOST_UNUSED = 30, 4


@dataclass(eq=False)
class Suspect:
    outcome: Outcome
    clues: Clues
    repair: Repair | None = None
    refutation: Finding | None = None
    stands_for: Attempt | None = None
    """Its value as an attempt at a quantity, if the wrong answer follows from that by steps that are not shown."""
    chance: float = field(default=0.0, init=False)
    """The probability that the slip is on this suspect's line, by the weights of all the suspects."""

    @property
    def weight(self) -> float:
        return sum(WEIGHTS.get(name, 0.0) * size for name, size in self.clues.items())


class LineUp:
    def __init__(
        self, evidence: Evidence, spread: Spread, repairer: Repairer, refuter: Refuter, links: ImpliedLinks
    ) -> None:
        self._evidence, self._spread, self._outcomes = evidence, spread, evidence.run.outcomes
        self._repairer, self._refuter, self._links = repairer, refuter, links
        self._finder = ClueFinder(evidence)

    def suspects(self, attempt: Attempt) -> list[Suspect]:
        """The suspects, likeliest first. A true claim is never one, though the choice among its roots may be."""
        attempt = self._links.same_value_before(attempt)
        seen = [each for variable in self._inputs_of(attempt) for each in self._by_repair(variable, attempt)]
        if not seen:
            return []
        leading = max(seen, key=lambda each: each.weight)
        suspects = seen + self._unseen(attempt, seen, leading)
        for suspect in suspects:
            suspect.refutation = None if suspect.outcome.failure else self._refuter.refutation(suspect.outcome)
            suspect.clues["refuted"] = bool(suspect.refutation)
        self._note_implied_links(attempt, suspects, leading)
        return _ranked(suspects)

    def _inputs_of(self, attempt: Attempt) -> list[Variable]:
        inputs = self._evidence.run.program.among(attempt.variable.reach)
        inputs = [each for each in inputs if each.origin is not None and each.definition and not each.parameters]
        inputs = [each for each in inputs if not each.repeats and not each.is_borrowed]
        inputs = [v for v in inputs if v.origin not in self._evidence.true or isinstance(v.definition, Equation)]
        return sorted(inputs, key=lambda each: each.origin or 0)[-_MOST_REPAIRED:]

    def _by_repair(self, variable: Variable, attempt: Attempt) -> list[Suspect]:
        found = []
        for repair in self._repairer.repairs(variable, attempt):
            outcome = self._outcomes[variable.origin or 0]
            if isinstance(variable.definition, Equation) and any(s.kind == "root" for s in repair.diagnosis.slips):
                outcome = self._links.choice_of_root(repair)
            elif outcome.index in self._evidence.true:
                continue
            clues = self._finder.about_claim(outcome) | self._finder.about_repair(repair, attempt)
            found.append(Suspect(outcome, clues, repair))
        return found

    def _unseen(self, attempt: Attempt, seen: list[Suspect], leading: Suspect) -> list[Suspect]:
        """Suspects among the claims that the answer is not seen to depend on. The student may still have used them."""
        last, taken = max(each.outcome.index for each in seen), dict.fromkeys(each.outcome for each in seen)
        limit = self._links.limit_behind(attempt)
        doubtful = [*self._links.doubtful_before(last), *self._links.unused_though_sound(last)]
        doubtful = [each for each in doubtful if each not in taken]
        doubtful += [limit] if limit and limit not in (*doubtful, *taken) else []
        is_explained = bool(leading.repair and leading.repair.diagnosis.is_structural)
        has_gap = any(each.clues["has_a_stray_number"] or each.clues["is_a_bare_number"] for each in seen)
        found = []
        for place, outcome in enumerate(doubtful):
            clues = self._finder.about_claim(outcome) | {
                "unseen": 1,
                "unseen_and_first": not place,
                "unseen_and_unused": not self._spread.is_used(outcome.index),
                "unseen_after_the_leading": outcome.index > leading.outcome.index,
                "unseen_just_before_the_leading": outcome.index == leading.outcome.index - 1,
                "unseen_with_numbers_unexplained": has_gap,
                "unseen_with_a_slip_elsewhere": is_explained,
                "unseen_beside_a_strong_case": max(leading.weight, 0.0) / 4,
                "unseen_but_echoed": self._links.is_echoed(outcome, [o for o in taken if o.index > outcome.index]),
                "unseen_before_a_right_number": self._has_right_number(outcome.index + 1, leading.outcome.index),
                "just_met_by_the_answer": outcome is limit,
            }
            found.append(Suspect(outcome, clues))
        for suspect in found[-_MOST_UNUSED:]:
            results = (v for v in suspect.outcome.results if not v.repeats and v in self._evidence.settled)
            repairs = [each for v in results for each in self._repairer.repairs(v, attempt) if each.needed is not None]
            suspect.repair = next(iter(repairs), None)
            suspect.clues["unseen_but_replaceable"] = bool(repairs)
        return found

    def _is_read_off(self, attempt: Attempt, suspect: Suspect) -> bool:
        if suspect.repair or not any(each.parameters for each in suspect.outcome.results):
            return False
        self._evidence.run.program.budget.next_task()
        with suppress(OutOfStepsError, RecursionError):
            return self._links.is_read_off(attempt.variable, [suspect.outcome.index])
        return False

    def _has_right_number(self, start: int, end: int) -> bool:
        """Whether one of these claims states an unknown rightly with no working, which explains the lines before."""
        known, givens = self._evidence.known, self._evidence.run.reference.givens
        found = (known[v] for each in self._outcomes[start:end] for v in each.results if v.is_bare and v in known)
        return any(each.rank is Rank.QUANTITY and each.quantity not in givens for each in found)

    def _note_implied_links(self, attempt: Attempt, suspects: list[Suspect], leading: Suspect) -> None:
        links, outcome = self._links, leading.outcome
        has_slip = bool(leading.repair and leading.repair.diagnosis.is_structural)
        formula, unused = links.formula_behind(outcome, has_slip), links.unused_before(outcome)[:1]
        is_plain = has_slip and leading.repair and not leading.repair.variable.is_bare
        value = None if is_plain else links.value_behind(attempt, outcome.index)
        refuted = min((each.outcome.index for each in suspects if each.refutation), default=math.inf)
        blamed = min(self._spread.culprits, default=-1)
        for suspect in suspects:
            index = suspect.outcome.index
            is_source = bool(value and value.variable.origin == suspect.outcome.index)
            suspect.stands_for = value if is_source else None
            suspect.clues |= {
                "formula_behind_the_leading": suspect.outcome is formula,
                "left_unused_before_the_leading": suspect.outcome in unused,
                "gives_the_answer_unseen": is_source or self._is_read_off(attempt, suspect),
                "gives_the_answer_by_name": bool(is_source and value and value.is_by_symbol),
                "refuted_first": index == refuted,
                "unseen_just_before_the_refuted": index == refuted - 1 and "unseen" in suspect.clues,
                "before_a_line_already_blamed": index < blamed,
            }


def _ranked(suspects: list[Suspect]) -> list[Suspect]:
    """Sets each suspect's chance, and sorts the likeliest first.

    The odds of several suspects on one line add up. Of equals, the earlier comes first.
    """
    top = max(each.weight for each in suspects)
    odds: dict[int, float] = {}
    for suspect in suspects:
        line = suspect.outcome.claim.lines[0]
        odds[line] = odds.get(line, 0.0) + math.exp(suspect.weight - top)
    for suspect in suspects:
        suspect.chance = odds[suspect.outcome.claim.lines[0]] / sum(odds.values())
    return sorted(suspects, key=lambda each: (-round(each.chance, 9), -round(each.weight, 9), each.outcome.index))
