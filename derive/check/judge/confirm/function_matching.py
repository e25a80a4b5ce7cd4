"""Matches each of the student's functions to one of the problem's, by how many claims that makes true."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress

from derive.check.judge.budget import OutOfStepsError
from derive.check.judge.run.identities import SHARES, Identities
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.run.running import Run
from derive.check.judge.values.comparing import Side
from derive.check.judge.values.scope import use_profile
from derive.check.judge.values.terms import Op, Variable
from derive.check.symbols.dimensions import are_alike, powers_of
from derive.check.symbols.glossary import letters_of
from derive.check.symbols.profiles import Profile, profiles_of
from derive.check.symbols.spellings import key_of, letter_of, loosely
from derive.model.functions import Function
from derive.model.quantities import Quantity

_MOST_VOTERS, _MOST_FUNCTIONS = 10, 10
_FOR_AN_IDENTITY = 3
"""A claim that holds along a whole coordinate counts for this many that hold at a point."""
_AXES = frozenset("xyz")


class FunctionMatcher:
    """Chooses the profiles for each function. A claim votes for every profile with which it holds."""

    def __init__(self, run: Run, guesses: Mapping[str, Quantity]) -> None:
        """While the votes are counted, the symbols in `guesses` have the problem's true values."""
        self._run, self._reference = run, run.reference
        self.chosen: dict[str, list[Profile]] = {}
        self.borne_out: set[str] = set()
        sides = (side for outcome in run.outcomes for side in outcome.sides)
        mentions = Counter(v.key for side in sides for v in side.term.variables if v.parameters and not v.formula)
        keys = [key for key, _ in mentions.most_common(_MOST_FUNCTIONS)]
        versions = {
            key: [each for each in run.program.variables if each.parameters and each.key == key] for key in keys
        }
        if not keys or not self._reference.functions:
            return
        before = [(each, dict(vars(each))) for group in versions.values() for each in group]
        run.program.budget.next_task()
        with suppress(OutOfStepsError, RecursionError), run.program.trial():
            self._take_for_true(guesses)
            for key in sorted(keys, key=lambda key: _is_derived(versions[key])):
                run.program.budget.next_task()
                with suppress(OutOfStepsError, RecursionError):
                    self._choose(key, versions[key])
                for variable in versions[key]:
                    variable.profile = None
                    if key in self.chosen:
                        use_profile(variable, self.chosen[key][0])
        for variable, fields in before:
            vars(variable).update(fields)

    def _take_for_true(self, guesses: Mapping[str, Quantity]) -> None:
        run, held = self._run, []
        for key, quantity in guesses.items():
            for variable in (each for each in run.scope.history[key] if not each.repeats):
                if miss := run.context.recogniser.miss(variable, quantity):
                    is_free = run.program.is_free(variable)
                    variable.definition, variable.error = None, 0.0
                    variable.value = self._reference.numbers[quantity] if is_free else miss.aim
                    held.append(variable)
        run.program.settle(held)

    def _choose(self, key: str, variables: list[Variable]) -> None:
        reference, glossary = self._reference, self._reference.glossary
        exact = [
            e.quantity
            for e in glossary.exact.get(key, ())
            if isinstance(e.quantity, Function) and not e.has_other_letter
        ]
        named = [each.quantity for each in glossary.entries(key) if isinstance(each.quantity, Function)]
        letter = loosely(letter_of(key))
        alike = [each for each in reference.functions if {letter, letter.swapcase()} & letters_of(each)]
        dimensions = {each.dimension for each in variables if each.definition} or {None}
        likely = [f for f in dict.fromkeys([*named, *alike]) if f in named or _fits(dimensions, f)]
        others = [each for each in reference.functions if each not in likely and _fits(dimensions, each)]
        if any(len(each.parameters) > 1 for each in variables):
            return
        if exact and len(key) > 1:
            likely, others = exact[:1] if self._is_used_as_printed(variables, exact[0]) else likely, []
        default = [each for each in likely if all(_has_same_variable(v, each) for v in variables)]
        if default and (len(key) == 1 or named) and not _is_derived(variables):
            self.chosen[key] = _layers([next(profiles_of(each, reference)) for each in default])
        voters = [each for each in self._run.outcomes if len(each.sides) > 1 and _calls(each, key)]
        # A claim that defines another function holds whatever this one is, so it has no vote.
        voters = [o for o in voters if not any(v.parameters and v.key != key and not v.profile for v in o.results)][
            :_MOST_VOTERS
        ]
        weights = {o.index: _FOR_AN_IDENTITY if o.points[0] else 1 for o in voters}
        votes: dict[Profile, set[int]] = {}
        for profile in (each for function in (*likely, *others) for each in profiles_of(function, reference)):
            if profile.function in others and not profile.oddness and any(votes.values()):
                break
            for variable in variables:
                use_profile(variable, profile)
            votes[profile] = {each.index for each in voters if self._is_true(each, key, profile)}
            if len(votes[profile]) == len(voters):
                break
        self._count(key, votes, weights, likely)

    def _is_used_as_printed(self, variables: list[Variable], function: Function) -> bool:
        """Whether the work also has the solution's name for another function, and so follows its numbering."""
        keys = (
            key_of(spelling) for each in self._reference.functions if each != function for spelling in each.spellings
        )
        return any(key in self._run.scope.functions for key in keys) or len(self._reference.functions) == 1

    def _count(self, key: str, votes: dict[Profile, set[int]], weights: dict[int, int], likely: list[Function]) -> None:
        """Chooses the profile with the most votes, then for each other layer the one that explains most of the rest."""
        chosen: list[Profile] = []
        explained: set[int] = set()

        def merit(profile: Profile) -> float:
            is_likely = profile.function in likely
            return sum(weights[each] for each in votes[profile] - explained) - profile.oddness - 2 * (not is_likely)

        while others := [each for each in votes if all(each.function.over != one.function.over for one in chosen)]:
            if merit(best := max(others, key=merit)) <= 0:
                break
            chosen, explained = [*chosen, best], explained | votes[best]
        if chosen:
            ways = (each for function in likely for each in profiles_of(function, self._reference))
            self.chosen[key] = _layers([*chosen, *(each for each in ways if _is_same_way(each, chosen[0]))])
            self.borne_out.add(key)

    def _is_true(self, outcome: Outcome, key: str, profile: Profile) -> bool:
        start, end = profile.span
        names = list(outcome.points[0])
        places = [start + share * (end - start) for share in SHARES[: 2 if names else 1]]
        points = [dict.fromkeys(names, float(round(x)) if profile.function.coordinate.whole else x) for x in places]
        call = _calls(outcome, key)[0]
        other = next(side for side in outcome.sides if side is not call)
        return Identities(self._run.context, Outcome(outcome.claim, outcome.index, points=points)).may_hold(call, other)


def _calls(outcome: Outcome, key: str) -> list[Side]:
    """The sides that have this function in them."""
    return [
        s
        for s in outcome.sides
        if any(t.op is Op.CALL and t.variable and t.variable.key == key for t in s.term.everything)
    ]


def _is_derived(variables: list[Variable]) -> bool:
    """Whether the work defines this function in terms of another of its functions."""
    return any(each.parameters and each.key != variable.key for variable in variables for each in variable.inputs)


def _fits(dimensions: set[tuple[float, ...] | None], function: Function) -> bool:
    return any(are_alike(each, powers_of(function.unit.dimension)) for each in dimensions)


def _has_same_variable(variable: Variable, function: Function) -> bool:
    """Whether the two functions have the same kind of argument. R of the radius is not R of the thickness."""
    own, theirs = variable.parameters[0], function.coordinate
    return loosely(letter_of(own)) in letters_of(theirs) or (own in _AXES and bool(letters_of(theirs) & _AXES))


def _layers(profiles: list[Profile]) -> list[Profile]:
    """The first profile for each layer, since one name may serve for several layers but not for two bodies.

    If all are on one layer and in the solution's own frame, one for each function is kept.
    """
    if len({each.function.over for each in profiles}) == 1 and not any(each.oddness for each in profiles):
        return profiles[:1] if len({each.function for each in profiles}) == 1 else list(dict.fromkeys(profiles))
    first: dict[object, Profile] = {}
    for profile in profiles:
        first.setdefault(profile.function.over, profile)
    return list(first.values())


def _is_same_way(first: Profile, second: Profile) -> bool:
    is_other_layer = first.function.over != second.function.over
    return is_other_layer and (first.origin, first.direction, first.offset) == (
        second.origin,
        second.direction,
        second.offset,
    )
