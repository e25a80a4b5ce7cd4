"""Guesses what the symbols mean that the paper does not print. A guess counts only where the work bears it out."""

import itertools
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.identities import SHARES, Identities
from derive.check.judge.outcomes import Outcome
from derive.check.judge.running import Run
from derive.check.judge.scope import use_profile
from derive.check.judge.terms import Op, Variable
from derive.check.parse.reader import Work
from derive.check.parse.tree import symbols_in
from derive.check.symbols.dimensions import are_alike, powers_of
from derive.check.symbols.glossary import Source, letters_of
from derive.check.symbols.profiles import Profile, profiles_of
from derive.check.symbols.reference import Reference
from derive.check.symbols.spellings import letter_of, loosely
from derive.model.functions import Function
from derive.model.quantities import Quantity
from derive.sheet import notation as n
from derive.sheet.voice import in_script

_MOST_READINGS, _MOST_VOTERS, _MOST_FUNCTIONS = 6, 12, 10


def givens_by_letter(work: Work, reference: Reference) -> list[dict[str, Quantity]]:
    """Ways to take the symbols that no line defines for the givens that no line names: `k_ins` for λ.

    The likeliest way comes first.
    """
    glossary, vocabulary = reference.glossary, work.vocabulary
    symbols = {each.key: each for claim in work.claims for each in symbols_in(claim.chain) if type(each) is n.Sym}
    entries = {key: glossary.number(key) for key in symbols}
    named = {entry.quantity for entry in entries.values() if entry and entry.source is not Source.SOLUTION}
    defined = {side.key for claim in work.claims for side in claim.sides[:1] if isinstance(side, n.Sym)}
    choices: dict[str, list[Quantity | None]] = {}
    for key, symbol in symbols.items():
        entry = entries[key]
        if key in defined or vocabulary.is_function(symbol) or vocabulary.is_coordinate(symbol):
            continue
        if entry and entry.quantity in reference.solution.derivation.groups and not entry.has_other_letter:
            choices[key] = [entry.quantity]
        elif not entry or (entry.source is Source.SOLUTION and entry.has_other_letter):
            alike = [q for q in glossary.with_letter(key) if q in reference.givens and q not in named]
            alike = [q for q in alike if q.spelling("en").sup.replace("−", "-") == symbol.sup or not symbol.sup]
            alike.sort(key=lambda quantity, key=key: -_likeness(key, quantity))  # type: ignore[misc]
            is_unknown_too = any(
                q not in reference.givens and q in reference.numbers for q in glossary.with_letter(key)
            )
            if alike and len(choices) < 8:
                is_likely = _likeness(key, alike[0]) > 0 or not is_unknown_too
                choices[key] = [*alike[:3], None] if is_likely else [None, *alike[:3]]
    ways = (dict(zip(choices, way, strict=True)) for way in _cheapest_first(list(choices.values())))
    found = ({key: quantity for key, quantity in way.items() if quantity is not None} for way in ways)
    return list(itertools.islice((way for way in found if len(set(way.values())) == len(way)), _MOST_READINGS)) or [{}]


def _cheapest_first(choices: list[list[Quantity | None]]) -> Iterator[tuple[Quantity | None, ...]]:
    places = itertools.islice(itertools.product(*(range(len(each)) for each in choices)), 5000)
    for chosen in sorted(places, key=sum):
        yield tuple(options[place] for options, place in zip(choices, chosen, strict=True))


def _likeness(key: str, quantity: Quantity) -> int:
    """Whether the subscript is a word of the quantity's name, or begins as the quantity's own does."""
    index = loosely(key)[len(letter_of(key)) :].partition("^")[0].strip("'")
    own = [each.sub.lower() for each in map(quantity.spelling, ("sr", "en")) if each.sub]
    words = in_script(f"{quantity.words.en} {quantity.words.sr}", "sr-Latn").lower().split()
    if not index:
        return 0
    is_word = len(index) > 1 and any(word.startswith(index) for word in words)
    return 2 * is_word + any(index.startswith(each) or each.startswith(index) for each in own)


class ProfileVote:
    """Finds which of the problem's functions each of the student's is, by how many of the claims that makes true."""

    def __init__(self, run: Run) -> None:
        self._run, self._reference = run, run.reference
        self.chosen: dict[str, list[Profile]] = {}
        self.borne_out: set[str] = set()
        mentions = Counter(
            v.key for o in run.outcomes for s in o.sides for v in s.term.variables if v.parameters and not v.formula
        )
        versions = {
            key: [v for v in run.program.variables if v.parameters and v.key == key]
            for key, _ in mentions.most_common(_MOST_FUNCTIONS)
        }
        before = [(each, dict(vars(each))) for group in versions.values() for each in group]
        for key, variables in versions.items():
            run.program.budget.next_task()
            with suppress(OutOfStepsError, RecursionError):
                self._choose(key, variables)
            for variable in variables:
                variable.profile = None
                if key in self.chosen:
                    use_profile(variable, self.chosen[key][0])
        for variable, fields in before:
            vars(variable).update(fields)

    def _choose(self, key: str, variables: list[Variable]) -> None:
        reference, glossary = self._reference, self._reference.glossary
        named = [each.quantity for each in glossary.entries(key) if isinstance(each.quantity, Function)]
        letter = loosely(letter_of(key))
        alike = [
            each for each in reference.functions if letter in {*letters_of(each), *map(str.swapcase, letters_of(each))}
        ]
        is_derived = any(each.parameters and each.key != key for variable in variables for each in variable.inputs)
        dimensions = {each.dimension for each in variables if each.definition} or {None}
        functions = [
            each
            for each in dict.fromkeys([*named, *alike, *([] if is_derived else reference.functions)])
            if any(are_alike(dimension, powers_of(each.unit.dimension)) for dimension in dimensions) or each in named
        ]
        if not functions or any(len(each.parameters) > 1 for each in variables):
            return
        is_exact = any(each.quantity in named and not each.has_other_letter for each in glossary.exact.get(key, ()))
        default = named[:1] if is_exact and len(key) > 1 else [each for each in functions if each in (*named, *alike)]
        if default and (len(key) == 1 or named) and not is_derived:
            self.chosen[key] = [next(profiles_of(each, reference)) for each in default]
        if (
            is_exact
            and len(key) > 1
            and self._run.scope.is_stated(key) is False
            and not any(each.definition for each in variables)
        ):
            functions = named[:1]
        voters = [
            o
            for o in self._run.outcomes
            if any(v.key == key and v.parameters for s in o.sides for v in s.term.variables)
        ]
        voters = [each for each in voters if len(each.sides) > 1][:_MOST_VOTERS]
        votes: dict[Profile, set[int]] = {}
        for profile in (each for function in functions for each in profiles_of(function, reference)):
            for variable in variables:
                use_profile(variable, profile)
            votes[profile] = {each.index for each in voters if self._is_true(each, key, profile)}
            if len(votes[profile]) == len(voters):
                break
        self._count(key, votes, [each for each in functions if each in (*named, *alike)])

    def _count(self, key: str, votes: dict[Profile, set[int]], alike: list[Function]) -> None:
        """The profile with the most votes, then for each other layer the one that explains most of the rest."""
        chosen: list[Profile] = []
        explained: set[int] = set()
        while others := [each for each in votes if each.function not in {one.function for one in chosen}]:
            best = max(others, key=lambda each: len(votes[each] - explained))
            if not votes[best] - explained:
                break
            chosen, explained = [*chosen, best], explained | votes[best]
        if chosen:
            rest = [each for each in alike if each not in {one.function for one in chosen}]
            same_way = [p for each in rest for p in profiles_of(each, self._reference) if _is_same_way(p, chosen[0])]
            self.chosen[key] = chosen + same_way
            self.borne_out.add(key)

    def _is_true(self, outcome: Outcome, key: str, profile: Profile) -> bool:
        start, end = profile.span
        names = [name for side in outcome.sides for name in side.term.coordinates]
        points = [dict.fromkeys(names, start + share * (end - start)) for share in SHARES[: 2 if names else 1]]
        points = (
            [{name: float(round(x)) for name, x in p.items()} for p in points]
            if profile.function.coordinate.whole
            else points
        )
        identities = Identities(self._run.tools, Outcome(outcome.claim, outcome.index, points=points))
        calls = [
            s
            for s in outcome.sides
            if any(t.op is Op.CALL and t.variable and t.variable.key == key for t in s.term.everything)
        ]
        other = next(side for side in outcome.sides if side is not calls[0]) if calls else None
        return bool(other and identities.holds(calls[0], other))


def _is_same_way(first: Profile, second: Profile) -> bool:
    return (first.origin, first.direction, first.offset) == (second.origin, second.direction, second.offset)
