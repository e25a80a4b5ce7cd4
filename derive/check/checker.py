"""Checks a student's work against a solved problem, line by line."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

import numpy as np

from derive.check.hints.messages import SILENT, Messages
from derive.check.hints.reveal import right_line
from derive.check.judge.budget import Budget, OutOfStepsError
from derive.check.judge.findings import Finding, Judgement
from derive.check.judge.run.symbol_guesses import givens_by_letter
from derive.check.judge.values.literals import Literals
from derive.check.judge.values.recognition import Recogniser
from derive.check.judge.values.scope import Meanings
from derive.check.judge.verdicts import judge
from derive.check.parse.limits import (
    LONGEST_STATEMENT,
    MOST_CHARACTERS,
    MOST_JUDGED_CHARACTERS,
    MOST_LINES,
)
from derive.check.parse.reader import Read, Work, readings_of
from derive.check.parse.statements import Statement, statements_in
from derive.check.parse.tree import Reading, value_of, walk
from derive.check.report import CheckedLine, OwnSymbol, Report, Verdict
from derive.check.symbols.catalogue import Catalogue
from derive.check.symbols.dimensions import powers_of
from derive.check.symbols.glossary import ANGLE, glossary_of
from derive.check.symbols.reference import Reference
from derive.errors import DeriveError
from derive.model.phasors import numbers_of, wholes_of
from derive.model.units.amounts import Amount, decimal
from derive.sheet.maths import notation as n
from derive.sheet.voice import Voice, joined
from derive.solver.solution import Solution, solution_for
from derive.solver.steps import Derivation
from derive.solver.verification import samples_near

Amounts = tuple[tuple[str, Amount], ...]


def check(solution: Solution, text: str, voice: Voice, reveal: bool = False) -> Report:
    """Checks each line of `text` against the solution, and returns the report. It is thread-safe.

    Raises a `DeriveError` for work that is too long, or for a problem that is answered in words.
    """
    if not solution.problem.equations:
        raise DeriveError(f"{solution.problem.id} is answered in words, so it has no derivation to check")
    lines = re.split(r"\r\n?|\n", text[: MOST_CHARACTERS + 1].rstrip())
    if len(text) > MOST_CHARACTERS or len(lines) > MOST_LINES:
        raise DeriveError(f"the work is too long: up to {MOST_LINES} lines and {MOST_CHARACTERS} characters are read")
    statements, surplus = _within_allowance(statements_in(lines))
    with np.errstate(all="ignore"):
        try:
            work, reference, judgement = best_reading(solution, statements, voice.first)
        except OutOfStepsError:
            raise DeriveError("this work takes too much arithmetic to be checked; try a part of it") from None
        messages, findings = Messages(reference, voice, judgement), iter(judgement.findings)
        checked = [
            line
            for read in work.reads
            for line in _lines_of(read, [next(findings) for _ in read.claims], lines, messages, reveal)
        ]
    note = voice.say("check.remark.beyond_allowance")
    checked += [CheckedLine(k, lines[k - 1], Verdict.UNCONFIRMED, note, None) for each in surplus for k in each.numbers]
    checked.sort(key=lambda line: line.number)
    asked = wholes_of(solution.problem.asked)
    found = tuple(each for each in asked if judgement.found.issuperset(numbers_of([each])))
    missing = tuple(each for each in asked if each not in found)
    symbols = tuple(
        OwnSymbol(each.variable.symbol, work.claims[each.claim].lines[0], messages.taken_for(each.known))
        for each in judgement.symbols
        if each.variable.symbol and not each.variable.key.startswith(ANGLE)
    )
    summary = messages.summary(checked, missing, surplus[0].numbers[0] if surplus else None)
    return Report(tuple(checked), missing, summary, voice, found, symbols)


def _within_allowance(statements: list[Statement]) -> tuple[list[Statement], list[Statement]]:
    """Splits the statements into those that are judged and the rest. Markup and overlong lines are not counted."""
    characters = 0
    for index, statement in enumerate(statements):
        if not statement.is_markup and len(statement.text) <= LONGEST_STATEMENT:
            characters += len(statement.text)
        if characters > MOST_JUDGED_CHARACTERS:
            return statements[:index], statements[index:]
    return statements, []


def best_reading(solution: Solution, statements: list[Statement], language: str) -> tuple[Work, Reference, Judgement]:
    """Judges each way to read the work, and returns the one in which most of it is right."""
    budget, best = Budget(), None
    for work in readings_of(statements, glossary_of(solution.derivation, language)):
        recogniser = _recogniser_for(work, solution, language)
        for givens in givens_by_letter(work, recogniser.reference):
            judgement = judge(work, recogniser, budget, Meanings(givens))
            if best is None or judgement.merit > best[2].merit:
                best = work, recogniser.reference, judgement
            if judgement.is_flawless or budget.is_low:
                return best
    assert best
    return best


def _recogniser_for(work: Work, solution: Solution, language: str) -> Recogniser:
    amounts = dict(solution.amounts) | _assumptions(work, solution)
    with suppress(DeriveError, ArithmeticError):
        recogniser = _recogniser(solution.derivation, tuple(amounts.items()), language, False)
        solution = recogniser.reference.solution
    recogniser = _recogniser(solution.derivation, tuple(solution.amounts.items()), language, False)
    if solution.problem.symbolic and _is_all_in_symbols(work, recogniser):
        return _recogniser(solution.derivation, tuple(solution.amounts.items()), language, True)
    return recogniser


@lru_cache(maxsize=200)
def _recogniser(derivation: Derivation, amounts: Amounts, language: str, at_other_givens: bool) -> Recogniser:
    solution = solution_for(derivation, dict(amounts))
    values = next(samples_near(derivation, dict(amounts)), solution.values) if at_other_givens else solution.values
    reference = Reference(solution, glossary_of(derivation, language), values)
    return Recogniser(reference, Catalogue(reference))


def _is_all_in_symbols(work: Work, recogniser: Recogniser) -> bool:
    """Whether the work has no number with a unit, and no bare number but those that a formula may have."""
    literals, nodes = (
        Literals(recogniser.reference, recogniser.catalogue, Budget()),
        walk(*(claim.chain for claim in work.claims)),
    )
    return not any(isinstance(node, Reading) or (isinstance(node, n.Num) and literals.is_datum(node)) for node in nodes)


def _assumptions(work: Work, solution: Solution) -> dict[str, Amount]:
    """The values that the student picks for arbitrary quantities, which cancel from the answers, so any will do."""
    amounts = {}
    for claim in reversed(work.claims):
        quantity, side = work.vocabulary.quantity(claim.chain.first), claim.sides[-1]
        if quantity is not None and quantity.name in solution.problem.arbitraries:
            if isinstance(side, n.Num):
                amounts[quantity.name] = Amount(decimal(value_of(side)), quantity.unit)
            elif isinstance(side, Reading) and side.powers == powers_of(quantity.unit.dimension):
                zero = side.offset - quantity.unit.offset if quantity.is_temperature else 0.0
                reading = (value_of(side.number) * side.factor + zero) / quantity.unit.factor
                amounts[quantity.name] = Amount(decimal(reading), quantity.unit)
    return amounts


def _lines_of(
    read: Read, findings: list[Finding], texts: list[str], messages: Messages, reveal: bool
) -> Iterator[CheckedLine]:
    """The report's rows for one statement.

    If a wrong statement spans several lines, those before the mistake are `correct`, and those after it `follows`.
    """
    statement, numbers = read.statement, read.statement.numbers
    judged = [each for each in findings if each.verdict is not Verdict.SKIPPED]
    claims = (each.outcome.claim for each in findings if each in judged or (judged and each.outcome.is_setting))
    shown = list({id(chain): chain for chain in (each.as_typed or each.chain for each in claims)}.values())
    shown_nodes = [each if each.links else each.first for each in shown]
    node = (shown_nodes[0] if len(shown) == 1 else n.Series(tuple(shown_nodes))) if shown else None
    verdict, message, place, revealed = Verdict.SKIPPED, SILENT, numbers[0], None
    if judged:
        gravest = max(judged, key=lambda each: list(Verdict).index(each.verdict))
        verdict, message = gravest.verdict, messages.about(gravest, judged)
        if verdict is Verdict.WRONG:
            lines = gravest.outcome.claim.lines
            place = lines[min(gravest.failure.link + 1, len(lines) - 1)] if gravest.failure else lines[0]
            revealed = right_line(gravest, messages) if reveal else None
    if read.fault and verdict is not Verdict.WRONG:
        verdict, message = Verdict.UNREADABLE, messages.about_fault(read.fault, statement)
        place = statement.place(read.fault.position or 0)[0]
    elif read.fault or read.unread:
        note = messages.about_fault(read.fault, statement) if read.fault else messages.about_unread(read.unread[0])
        verdict = max(verdict, Verdict.UNCONFIRMED, key=list(Verdict).index)
        message = joined([message, note]) if message != SILENT else note
    for number in numbers:
        first = node if number == numbers[0] else None
        if number == place:
            yield CheckedLine(number, texts[number - 1], verdict, message, first, revealed)
        else:
            other = verdict if verdict is not Verdict.WRONG else Verdict.CORRECT if number < place else Verdict.FOLLOWS
            yield CheckedLine(number, texts[number - 1], other, messages.part_of(place), first)
