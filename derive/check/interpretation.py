"""A student cannot know the names that only the solution uses. Finds the meaning under which the work fares best."""

from collections.abc import Iterator

from derive.check.marking import Mark, Marking
from derive.check.meanings import Meanings
from derive.check.own_symbols import defined_symbol
from derive.check.profiles import Profile, profiles_for, unnamed_profiles, with_our_coordinate
from derive.check.reading.tree import OWN, symbols_in
from derive.check.reading.vocabulary import KELVINS, Glossary
from derive.check.report import Verdict
from derive.model.functions import Function
from derive.model.quantities import Coordinate
from derive.sheet import notation as n
from derive.solver.solution import Solution

_MOST_REDEFINITIONS = 4
_MOST_PROFILES = 3
_MOST_CHANGES_OF_PROFILE = 6
_MOST_CHAINS_TO_RETRY = 300
_MOST_RETRIES = 60


class Interpreter:
    def __init__(self, solution: Solution, glossary: Glossary) -> None:
        self._solution, self._glossary, self._retries_left = solution, glossary, _MOST_RETRIES

    def best_marking(self, chains: list[n.Chain]) -> Marking:
        chains = with_our_coordinate(chains, self._glossary)
        marking = self._with_redefinitions(chains)
        if unnamed := list(unnamed_profiles(chains, self._glossary))[:_MOST_PROFILES]:
            redefined = frozenset(marking.meanings.redefined & marking.meanings.definitions.keys())
            self._retries_left = _MOST_RETRIES
            for symbol, is_certain in unnamed:
                chains = self._with_profile(symbol, is_certain, chains, redefined)
            self._retries_left = _MOST_RETRIES
            marking = self._with_redefinitions(chains)
        marking.add_hints()
        return marking

    def _marked(self, chains: list[n.Chain], redefined: frozenset[str]) -> Marking:
        meanings = Meanings(self._solution, self._glossary)
        meanings.redefined = redefined
        marking = Marking(meanings, chains)
        is_costly = meanings.was_laborious or len(chains) > _MOST_CHAINS_TO_RETRY
        self._retries_left -= _MOST_RETRIES if is_costly else 1 + len(chains) // 30
        return marking

    def _with_profile(
        self, symbol: n.Sym, is_certain: bool, chains: list[n.Chain], redefined: frozenset[str]
    ) -> list[n.Chain]:
        """The chains with the problem's functions for the symbol. It may pass from one layer or phase to the next."""
        profiles = list(profiles_for(symbol, self._solution, self._glossary))
        places = [i for i, chain in enumerate(chains) if any(each.key == symbol.key for each in symbols_in(chain))]

        def best_from(
            start: int, options: list[Profile], before: list[n.Chain]
        ) -> tuple[Profile, list[n.Chain], Marking]:
            trials = []
            for profile in options:
                trial = before[:start] + [profile.put_for(symbol.key, chain) for chain in chains[start:]]
                trials.append((profile, trial, marking := self._marked(trial, redefined)))
                if not marking.faults or self._retries_left <= 0:
                    break
            return min(trials, key=lambda each: (-run_of(each[2], start), each[2].faults))

        def run_of(marking: Marking, start: int) -> int:
            """The first line from there on that has the symbol and is not right."""
            failing = (i for i in places if i >= start and marking.marks[i].verdict is not Verdict.CORRECT)
            return next(failing, len(chains))

        profile, best, marking = best_from(0, profiles, chains)
        if not is_certain and run_of(marking, 0) == places[0]:
            return chains
        start = 0
        for _ in range(_MOST_CHANGES_OF_PROFILE):
            start, options = run_of(marking, start), [each for each in profiles if each.continues(profile)]
            if start == len(chains) or not options or self._retries_left <= 0:
                break
            other = best_from(start, options, best)
            if run_of(other[2], start) > start and marking.marks[start].verdict is not Verdict.FOLLOWS:
                profile, best, marking = other
            start += 1
        return best

    def _with_redefinitions(self, chains: list[n.Chain]) -> Marking:
        """A name that only the solution has is given the student's meaning where that leaves fewer lines wrong."""
        best, tried = self._marked(chains, frozenset(self._with_own_variable(chains))), set()
        for _ in range(_MOST_REDEFINITIONS):
            key = next((key for key in _redefinable(best.marks, self._solution) if key not in tried), None)
            if key is None or self._retries_left <= 0:
                break
            tried.add(key)
            other = self._marked(chains, best.meanings.redefined | {key})
            if other.faults >= best.faults and (built := _built_on(key, other)):
                key, other = built, self._marked(chains, other.meanings.redefined | {built})
            if other.faults < best.faults and _is_meant_otherwise(key, best, other):
                best = other
        return best

    def _with_own_variable(self, chains: list[n.Chain]) -> Iterator[str]:
        """R(r) = …r… is the student's own function, if the problem's R depends on something else or is a coordinate."""
        seen: set[str] = set()
        for chain in chains:
            symbol = defined_symbol(chain)
            if symbol and isinstance(chain.first, n.Call) and symbol.key not in seen:
                key = getattr(chain.first.arguments[0], "key", "")
                is_variable = key.startswith(OWN) and key in {each.key for each in symbols_in(chain.links[0][1])} - seen
                ours = self._glossary.quantities.get(symbol.key)
                if isinstance(ours, Coordinate) or (is_variable and isinstance(ours, Function)):
                    yield symbol.key
            seen |= {each.key for each in symbols_in(chain)}


def _built_on(key: str, marking: Marking) -> str | None:
    """Another of the solution's names that the student defines by this one."""
    users = [mark for mark in marking.marks if any(each.key == key for each in symbols_in(mark.chain))]
    defined = {symbol.key for mark in users if (symbol := defined_symbol(mark.chain))} - {key}
    return next((each for each in _redefinable(marking.marks, marking.meanings.solution) if each in defined), None)


def _is_meant_otherwise(key: str, before: Marking, after: Marking) -> bool:
    """Whether the student's meaning makes a later line true of the problem, or plainly is not a slip."""
    meanings = before.meanings
    meanings.next_statement()
    pairs = [
        (a, b) for a, b in zip(before.marks, after.marks, strict=True) if key in {s.key for s in symbols_in(a.chain)}
    ]
    unknowns = {*meanings.solution.values} - meanings.givens - {key}
    if any(
        old.verdict is not Verdict.CORRECT and new.verdict is Verdict.CORRECT and not new.introduces
        and unknowns & {each.key.removeprefix(KELVINS) for each in symbols_in(new.chain)}
        for old, new in pairs
    ):  # fmt: skip
        return True
    first, printed = pairs[0][0], meanings.glossary.printed
    after.meanings.next_statement()
    twin = after.twin(key) if key in after.meanings.definitions and not printed[key].sub else None
    if twin and printed[twin].base == printed[key].base:  # C for what the solution calls C_p
        return True
    is_another_kind = first.failure is not None and first.failure.reason == "dimension"
    if key in meanings.solution.problem.quantities:
        return is_another_kind and not meanings.glossary.printed[key].sub and first.failure.link == 0  # type: ignore[union-attr]
    return is_another_kind or bool(symbols_in(first.chain.links[0][1]))


def _redefinable(marks: list[Mark], solution: Solution) -> Iterator[str]:
    problem = solution.problem
    hidden = {each.name for each in (*problem.unknowns, *solution.derivation.introduced) if each not in problem.results}
    hidden |= {name for name, each in problem.quantities.items() if isinstance(each, Function)}
    defined = {symbol.key for mark in marks if (symbol := defined_symbol(mark.chain))}
    has_faults = any(mark.verdict is Verdict.WRONG for mark in marks)
    seen: set[str] = set()
    for mark in marks:
        new = [each.key for each in symbols_in(mark.chain) if each.key not in seen]
        seen.update(new)
        symbol = defined_symbol(mark.chain)
        if has_faults and symbol and symbol.key in new and isinstance(problem.quantities.get(symbol.key), Coordinate):
            yield symbol.key
        if mark.verdict is Verdict.WRONG:
            yield from (key for key in new if key in defined and (key in hidden or key.startswith(KELVINS)))
