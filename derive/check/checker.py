"""Checks a student's work against a solved problem, line by line."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from derive.check import messages
from derive.check.interpretation import Interpreter
from derive.check.marking import Mark
from derive.check.meanings import Meanings
from derive.check.reading.faults import MOST_CHARACTERS, MOST_LINES
from derive.check.reading.reader import Read, read_all
from derive.check.reading.statements import statements_in
from derive.check.reading.tree import Reading, value_of
from derive.check.reading.vocabulary import glossary_of
from derive.check.report import CheckedLine, Report, Verdict
from derive.errors import DeriveError
from derive.model.amounts import Amount, decimal
from derive.sheet import notation as n
from derive.sheet.document import Maths
from derive.sheet.voice import Voice
from derive.solver.solution import Solution, solution_for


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
        marking = Interpreter(_with_assumptions(solution, chains), glossary).best_marking(chains)
    marks, checked = iter(marking.marks), list[CheckedLine]()
    for read in reads:
        own = [next(marks) for _ in read.chains]
        checked += _lines_of(read, own, lines, marking.meanings, voice, reveal)
    checked.sort(key=lambda line: line.number)
    missing = marking.results.missing
    return Report(tuple(checked), missing, messages.summary(checked, missing, solution, voice), voice)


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


def _lines_of(
    read: Read, marks: list[Mark], texts: list[str], meanings: Meanings, voice: Voice, reveal: bool
) -> Iterator[CheckedLine]:
    """A fault is laid on the line that holds it. Its statement's other lines are right before it, and then follow."""
    statement, numbers = read.statement, read.statement.numbers
    node = (read.chains[0] if len(read.chains) == 1 else n.Series(tuple(read.chains))) if read.chains else None
    verdict, message, place, revealed = Verdict.SKIPPED, messages.SILENT, numbers[0], None
    if read.is_in_sentence and any(mark.fault for mark in marks):
        node = None
    elif marks:
        index, mark = max(enumerate(marks), key=lambda each: list(Verdict).index(each[1].verdict))
        verdict, fault = mark.verdict, mark.fault
        if verdict is Verdict.CORRECT:
            mark = replace(mark, introduces=[symbol for each in marks for symbol in each.introduces])
        if mark.failure and verdict is Verdict.WRONG:
            before = sum(len(each.chain.links) for each in marks[:index])
            place = read.relation_lines[before + mark.failure.link]
            meanings.next_statement()
            revealed = messages.right_line(mark, meanings, voice) if reveal else None
        message = (
            messages.about_fault(fault, statement, voice)
            if fault
            else messages.about_mark(mark, meanings.solution, voice)
        )
        if len(marks) > 1 and verdict is Verdict.WRONG:
            message = voice.say("check.wrong.among", first=Maths(read.chains[index].first), message=message)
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
