"""Checks a student's work against a solved problem, line by line."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from derive.check import messages
from derive.check.marking import Mark, Marking
from derive.check.meanings import Meanings
from derive.check.own_symbols import defined_symbol
from derive.check.reading.faults import MOST_CHARACTERS, MOST_LINES
from derive.check.reading.reader import Read, read_all
from derive.check.reading.statements import statements_in
from derive.check.reading.tree import Reading, symbols_in, value_of
from derive.check.reading.vocabulary import KELVINS, Glossary, glossary_of
from derive.check.report import CheckedLine, Report, Verdict
from derive.errors import DeriveError
from derive.model.amounts import Amount, decimal
from derive.model.functions import Function
from derive.model.quantities import Coordinate
from derive.sheet import notation as n
from derive.sheet.document import Maths
from derive.sheet.voice import Voice
from derive.solver.solution import Solution, solution_for

_MOST_REDEFINITIONS = 4
_MOST_CHAINS_TO_RETRY = 300


def check(solution: Solution, text: str, voice: Voice, reveal: bool = False) -> Report:
    """Raises a `DeriveError` for work that is too long, or a problem that is answered in words. Thread-safe."""
    if not solution.problem.equations:
        raise DeriveError(f"{solution.problem.id} is answered in words, so it has no derivation to check")
    lines = re.split(r"\r\n?|\n", text[: MOST_CHARACTERS + 1].rstrip())
    if len(text) > MOST_CHARACTERS or len(lines) > MOST_LINES:
        raise DeriveError(f"the work is too long: up to {MOST_LINES} lines and {MOST_CHARACTERS} characters are read")
    glossary = glossary_of(solution.derivation, voice.first)
    reads = read_all(statements_in(lines), glossary)
    chains = [chain for read in reads for chain in read.chains]
    with np.errstate(all="ignore"):
        marking = _best_marking(_with_assumptions(solution, chains), glossary, chains)
    marks, checked = iter(marking.marks), list[CheckedLine]()
    for read in reads:
        own = [next(marks) for _ in read.chains]
        checked += _lines_of(read, own, lines, marking.meanings, voice, reveal)
    checked.sort(key=lambda line: line.number)
    missing = marking.results.missing
    return Report(tuple(checked), missing, messages.summary(checked, missing, solution, voice), voice)


def _best_marking(solution: Solution, glossary: Glossary, chains: list[n.Chain]) -> Marking:
    """A student cannot know the names that only the solution uses, and may mean something else by one.

    That is assumed where it leaves fewer lines wrong.
    """

    def marked(redefined: frozenset[str]) -> Marking:
        meanings = Meanings(solution, glossary)
        meanings.redefined = redefined
        return Marking(meanings, chains)

    def faults(marking: Marking) -> int:
        return sum(mark.verdict in (Verdict.WRONG, Verdict.UNREADABLE) for mark in marking.marks)

    chosen: frozenset[str] = frozenset()
    best, tried = marked(chosen), set()
    for _ in range(_MOST_REDEFINITIONS):
        key = next((key for key in _redefinable(best.marks, solution) if key not in tried), None)
        if key is None or best.meanings.was_laborious or len(chains) > _MOST_CHAINS_TO_RETRY:
            break
        tried.add(key)
        other = marked(chosen | {key})
        if faults(other) < faults(best) and _is_meant_otherwise(key, best, other):
            best, chosen = other, chosen | {key}
    return best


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
        and unknowns & {each.key for each in symbols_in(new.chain)}
        for old, new in pairs
    ):  # fmt: skip
        return True
    first = pairs[0][0]
    is_another_kind = first.failure is not None and first.failure.reason == "dimension"
    if key in meanings.solution.problem.quantities:
        return is_another_kind and not meanings.glossary.printed[key].sub and first.failure.link == 0  # type: ignore[union-attr]
    return is_another_kind or bool(symbols_in(first.chain.links[0][1]))


def _with_assumptions(solution: Solution, chains: list[n.Chain]) -> Solution:
    """A quantity that cancels from the answers takes whatever value the student picks for it."""
    amounts = {}
    for chain in reversed(chains):
        name, side = getattr(chain.first, "key", ""), chain.links[-1][1]
        if name in solution.problem.arbitraries and isinstance(side, n.Num | Reading):
            quantity = solution.problem[name]
            value = (
                quantity.reading(value_of(side.number) * side.factor) if isinstance(side, Reading) else value_of(side)
            )
            amounts[name] = Amount(decimal(value), quantity.unit)
    with suppress(DeriveError, ArithmeticError):
        return solution_for(solution.derivation, {**solution.amounts, **amounts}) if amounts else solution
    return solution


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


def _lines_of(
    read: Read, marks: list[Mark], texts: list[str], meanings: Meanings, voice: Voice, reveal: bool
) -> Iterator[CheckedLine]:
    """A fault is laid on the line that holds it. Its statement's other lines are right before it, and then follow."""
    statement, numbers = read.statement, read.statement.numbers
    node = (read.chains[0] if len(read.chains) == 1 else n.Series(tuple(read.chains))) if read.chains else None
    verdict, message, place, revealed = Verdict.SKIPPED, messages.SILENT, numbers[0], None
    if marks:
        mark = max(marks, key=lambda each: list(Verdict).index(each.verdict))
        verdict, fault = mark.verdict, mark.fault
        if verdict is Verdict.CORRECT:
            mark = replace(mark, introduces=[symbol for each in marks for symbol in each.introduces])
        if mark.failure and verdict is Verdict.WRONG:
            before = sum(len(each.chain.links) for each in marks[: next(i for i, m in enumerate(marks) if m is mark)])
            place = read.relation_lines[before + mark.failure.link]
            meanings.next_statement()
            revealed = messages.right_line(mark, meanings, voice) if reveal else None
        message = (
            messages.about_fault(fault, statement, voice)
            if fault
            else messages.about_mark(mark, meanings.solution, voice)
        )
        if len(marks) > 1 and verdict is Verdict.WRONG:
            message = voice.say("check.wrong.among", first=Maths(mark.chain.first), message=message)
    elif read.fault:
        verdict, message = Verdict.UNREADABLE, messages.about_fault(read.fault, statement, voice)
        place = statement.place(read.fault.position or 0)[0]
    for number in numbers:
        shown = node if number == numbers[0] else None
        if number == place:
            yield CheckedLine(number, texts[number - 1], verdict, message, shown, revealed)
        else:
            other = verdict if verdict is not Verdict.WRONG else Verdict.CORRECT if number < place else Verdict.FOLLOWS
            yield CheckedLine(number, texts[number - 1], other, voice.say("check.part_of", line=str(place)), shown)
