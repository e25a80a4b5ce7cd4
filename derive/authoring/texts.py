"""Checks of the author's words: translations, placeholders, and what the statement says of the numbers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from derive.authoring.draft import Draft
from derive.authoring.findings import Finding, fault, remark
from derive.errors import Place, suggestion
from derive.model.languages.language import language_of
from derive.model.problem import Problem
from derive.model.script import Data, Drawing, Given, Plot, ResultTable
from derive.model.words import Words, languages_of
from derive.sheet.wording import PLACEHOLDER, WITH_A_NUMBER

_MIXED_WORD = re.compile(r"[^\W\d_]*(?:[Ѐ-џ][A-Za-z]|[A-Za-z][Ѐ-џ])[^\W\d_]*")
_NUMBER = r"(?<![\w.,])\d+(?:[.,]\d+)?"


@dataclass(frozen=True)
class Passage:
    words: Words
    place: Place | None
    on_paper: bool = False
    """Part of the statement, which the student sees."""


def passages_of(problem: Problem) -> list[Passage]:
    found = [Passage(problem.title, problem.place), *_statement(problem)]
    found += [Passage(each.words, each.place) for each in problem.quantities.values()]
    found += [Passage(each.words, each.place) for each in problem.script]
    for table in (each for each in problem.script if isinstance(each, ResultTable)):
        cells = (cell for row in (table.header, *table.rows) for cell in row)
        found += [Passage(cell, table.place, table.in_statement) for cell in cells if isinstance(cell, Words)]
    return [passage for passage in found if passage.words]


def typed_numbers(text: str, followed_by: str = "") -> list[Decimal]:
    return [Decimal(found.replace(",", ".")) for found in re.findall(_NUMBER + followed_by, text)]


def check_texts(problem: Problem, draft: Draft) -> Iterator[Finding]:
    # Laws and shared code bring languages of their own, so only the author's own paper says which ones are meant.
    own = [problem.title, *(passage.words for passage in _statement(problem))]
    languages = languages_of(own)
    for passage in passages_of(problem):
        yield from _translation(passage, languages)
        for text in passage.words.texts.values():
            yield from (fault(passage.place, each) for each in _bad_placeholders(text, passage, problem, draft))
            for word in _MIXED_WORD.findall(PLACEHOLDER.sub(" ", text)):
                yield remark(passage.place, f"the word '{word}' mixes Cyrillic and Latin letters")
    if problem.paragraphs:
        yield from _omitted_givens(problem)


def _statement(problem: Problem) -> list[Passage]:
    paragraphs = [Passage(each.words, each.place, True) for each in problem.paragraphs]
    return [*paragraphs, *(Passage(each.words, each.place, True) for each in problem.questions)]


def _placeholders(text: str) -> set[str]:
    found = (each for each in PLACEHOLDER.finditer(text) if each["name"])
    return {f"{each['name']}:{each['detail']}" if _is_reference(each) else each["name"] for each in found}


def _is_reference(placeholder: re.Match[str]) -> bool:
    return placeholder["name"] in ("figure", "equation", "table") and bool(placeholder["detail"])


def _translation(passage: Passage, languages: tuple[str, ...]) -> Iterator[Finding]:
    words = passage.words
    for language in map(language_of, languages):
        if not words.written_in(language):
            start = " ".join(words.plain.split()[:6])
            yield fault(passage.place, f"the {language.name} translation ({language}=) of '{start}' is missing")
    for code, text in words.texts.items():
        for name in sorted(_placeholders(words.together) - _placeholders(text)):
            message = f"the placeholder {{{name}}} is missing from the {language_of(code).name} text"
            yield Finding(passage.place, message, is_fault=passage.on_paper)


def _bad_placeholders(text: str, passage: Passage, problem: Problem, draft: Draft) -> Iterator[str]:
    figures = [each.name for each in problem.script if isinstance(each, Drawing | Plot)]
    tables = [each.table.name for each in problem.script if isinstance(each, Data)]
    names = [*problem.quantities, *problem.snippets]
    hidden = {each.name for each in problem.unknowns} - {turn.set.name for turn in problem.turns}
    for found in PLACEHOLDER.finditer(text):
        name = found["detail"] if _is_reference(found) else found["name"]
        known = {"figure": figures, "table": tables}.get(found["name"], names) if _is_reference(found) else names
        if name and name not in known and name not in draft.doubtful:
            yield f"the placeholder {found[0]} names nothing in this problem{suggestion(name, known)}"
        elif passage.on_paper and name in hidden and found["detail"] in WITH_A_NUMBER:
            yield f"{found[0]} would give an answer away, so the statement prints only the symbol"
        elif re.search(r"[\\{}]", found["maths"] or ""):
            yield f"{found[0]} is not simple maths: write names as in $theta_s$, with no LaTeX or braces"
    if stray := re.search(r"\S*([{}$])\S*", PLACEHOLDER.sub(" ", text)):
        yield f"'{stray[0]}' is no placeholder; to print the sign itself, write {stray[1] * 2}"


def _omitted_givens(problem: Problem) -> Iterator[Finding]:
    texts = [(text, each.place) for each in _statement(problem) for text in each.words.texts.values()]
    named = {name for text, _ in texts for name in _placeholders(text)}
    tables = (each for each in problem.script if isinstance(each, ResultTable) and each.in_statement)
    named |= {cell.name for table in tables for row in table.rows for cell in row if not isinstance(cell, Words)}
    for name, given in problem.givens.items():
        if name in named:
            continue
        if typed := [place for text, place in texts if _is_typed(given, text)]:
            yield fault(
                typed[0], f"the statement has {given.amount} typed in, which no variant changes: write {{{name}}}"
            )
        elif problem.symbolic:
            yield remark(given.quantity.place, f"the statement omits {{{name}}}, so its symbol comes unexplained")
        else:
            yield remark(given.quantity.place, f"the statement omits {{{name}}}, so it is listed at the end")


def _is_typed(given: Given, text: str) -> bool:
    unit = given.amount.unit
    spellings = f"{re.escape(unit.printed)}|{re.escape(unit.text)}"
    return bool(unit.text) and given.amount.number in typed_numbers(text, rf"(?=\s*(?:{spellings})(?![\w/]))")
