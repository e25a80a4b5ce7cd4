"""Reads the statements of one piece of work."""

import re
from dataclasses import dataclass, field

from derive.check.reading.faults import LONGEST_STATEMENT, UnreadableError
from derive.check.reading.grammar import parse
from derive.check.reading.latex_source import JOIN, UPRIGHT, plain
from derive.check.reading.names import NAME_START, known_name, whole_name
from derive.check.reading.prose import RELATION, without_prose
from derive.check.reading.statements import Statement
from derive.check.reading.tree import Element, symbols_in, walk
from derive.check.reading.vocabulary import FUNCTIONS, Glossary, Vocabulary
from derive.model.functions import Function
from derive.model.quantities import Coordinate
from derive.sheet import notation as n

_DEFINED = re.compile(rf"(?:^|[;,:⇒])[ {JOIN}{UPRIGHT}]*(?={NAME_START.pattern})")
_THEN_EQUALS = re.compile(rf"{JOIN}*(?:\((?P<parameters>[^()=]{{1,30}})\))?[ {JOIN}]*[=≈]")


@dataclass
class Read:
    """A statement as it was read. With neither chains nor a fault it is prose."""

    statement: Statement
    chains: list[n.Chain] = field(default_factory=list)
    relation_lines: list[int] = field(default_factory=list)
    """The line on which each relation stands."""
    fault: UnreadableError | None = None
    """Its position is in the statement's text."""


def read_all(statements: list[Statement], glossary: Glossary) -> list[Read]:
    vocabulary = Vocabulary(glossary)
    texts = [_plain(statement) for statement in statements]
    for text in texts:
        if not isinstance(text, UnreadableError):
            _learn_definitions(text[0], vocabulary)
    return [
        Read(statement, fault=text) if isinstance(text, UnreadableError) else _read(statement, *text, vocabulary)
        for statement, text in zip(statements, texts, strict=True)
    ]


def _plain(statement: Statement) -> tuple[str, list[int]] | UnreadableError:
    if len(statement.text) > LONGEST_STATEMENT:
        return UnreadableError("too_long", limit=str(LONGEST_STATEMENT))
    try:
        return plain("" if statement.is_markup else statement.text)
    except UnreadableError as fault:
        return fault if RELATION.search(statement.text) or fault.reason != "command" else ("", [])


def _learn_definitions(text: str, vocabulary: Vocabulary) -> None:
    """A name that stands alone before `=` is one symbol on every line, even if its letters spell a product."""
    for start in _DEFINED.finditer(text):
        spelling, end = whole_name(text, start.end())
        equals = _THEN_EQUALS.match(text, end)
        if not equals or known_name(text, start.end(), vocabulary) or any(vocabulary.sequences(spelling)):
            continue
        is_derived = spelling.primes and vocabulary.find(type(spelling)(spelling.base, spelling.sub))
        if spelling.base[0] == "d" and len(spelling.base) > 1 and spelling.base[1] in "ϑθq":
            continue
        if equals["parameters"] and not is_derived:
            if re.fullmatch(r"[^-+·/]+", equals["parameters"]) and not _is_reserved(
                text[start.end() : end], vocabulary
            ):
                vocabulary.own_functions.add(vocabulary.introduce(spelling).key)
        elif not is_derived and not _is_reserved(text[start.end() : end], vocabulary) and spelling.base.isascii():
            vocabulary.introduce(spelling)


def _is_reserved(name: str, vocabulary: Vocabulary) -> bool:
    """Whether the name is a function such as `tanh`, or `mL` where m and L are symbols."""
    spelling = whole_name(name, 0)[0]
    return (
        name in FUNCTIONS
        or name == "pi"
        or (name[0].islower() and bool(vocabulary.first_factor(spelling.base, spelling)))
    )


def _read(statement: Statement, text: str, places: list[int], vocabulary: Vocabulary) -> Read:
    if not RELATION.search(text):
        is_formula = re.search(r"[\d)(][·/^(]", text) and not re.search(r"[^\W\d_]{2,}[ ,:]+[^\W\d_]{2,}|[Ѐ-ӿ]", text)
        return Read(statement, fault=_fault_of(text, places, vocabulary)) if is_formula else Read(statement)
    formulas, is_inside_sentence = without_prose(text, vocabulary)
    if is_inside_sentence or not re.search(r"[\w(]", formulas):
        return Read(statement)
    try:
        chains, positions = parse(formulas, vocabulary)
    except UnreadableError as fault:
        is_sentence = len(re.findall(r"[^\W\d_]{2,}", text)) - len(re.findall(r"[^\W\d_]{2,}", formulas)) >= 5
        return Read(statement, fault=None if is_sentence else _placed(fault, places))
    chains = [chain for chain in chains if chain.links]
    for chain in chains:
        _learn_function(chain, vocabulary)
    return Read(statement, chains, [statement.place(places[position])[0] for position in positions])


def _fault_of(text: str, places: list[int], vocabulary: Vocabulary) -> UnreadableError:
    try:
        parse(text, vocabulary)
    except UnreadableError as fault:
        return _placed(fault, places)
    return UnreadableError("no_relation")


def _placed(fault: UnreadableError, places: list[int]) -> UnreadableError:
    fault.position = None if fault.position is None else places[min(fault.position, len(places) - 1)]
    return fault


def _learn_function(chain: n.Chain, vocabulary: Vocabulary) -> None:
    """After `u = ϑ(x) − ϑ_a`, u is a function too."""
    first, side = chain.first, chain.links[0][1]
    if isinstance(first, n.Sym) and first.key and vocabulary.quantity(first) is None:
        called = [node.function for node in walk(side) if isinstance(node, n.Call)]
        loose = [each for each in symbols_in(side) if not any(each is function for function in called)]
        is_closed = any(isinstance(node, n.Integral | n.Evaluated | n.Limits | Element) for node in walk(side))
        if not is_closed and any(isinstance(vocabulary.quantity(each), Coordinate | Function) for each in loose):
            vocabulary.own_functions.add(first.key)
