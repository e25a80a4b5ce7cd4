"""Reads the statements of one piece of work."""

import re
from dataclasses import dataclass, field, replace

from derive.check.reading.faults import LONGEST_STATEMENT, UnreadableError
from derive.check.reading.grammar import parse
from derive.check.reading.latex_source import JOIN, UPRIGHT, plain
from derive.check.reading.names import NAME_START, known_name, whole_name
from derive.check.reading.prose import RELATION, is_supposed, without_prose
from derive.check.reading.statements import Statement
from derive.check.reading.tree import OWN, Element, symbols_in, walk
from derive.check.reading.vocabulary import FUNCTIONS, TEMPERATURE_LETTERS, Glossary, Vocabulary, key_of, spelled
from derive.model.functions import Function
from derive.model.quantities import Coordinate
from derive.model.spelling import Spelling
from derive.sheet import notation as n

_DEFINED = re.compile(rf"(?:^|[;,:⇒])[ {JOIN}{UPRIGHT}]*(?={NAME_START.pattern})")
_INDEX_RANGE = re.compile(r"(?<=[;,( ])\(?[^\W\d] ?= ?[^=;]{1,20}(?:…|\.\.)[^=;]{1,20}$|[;,][^=;,]{1,8}∈[^=]{1,40}$")
_NAMED_POINT = re.compile(rf"(?<=[\w'}}{JOIN}]\()(?<!_\()[^\W\d] ?=(?=[^=()]{{1,20}}\))")
_TEMPERATURE = re.compile(
    rf"(?<![^\W\d])(?P<d>[dⅆ](?:\^\{{?2\}}?|2)?[ {JOIN}{UPRIGHT}]*)?(?=[ϑθΘT]|(?:var)?theta|teta)"
)
_OVER_DIFFERENTIAL = re.compile(rf"[ }}{JOIN}]*/[ {{({JOIN}{UPRIGHT}]*[dⅆ]")
_ARGUMENT = re.compile(rf"{JOIN}*\([^-+()]{{1,8}}\)")
_QUESTION = re.compile(r"[^;,=]{1,30}= ?\?+")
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
    is_in_sentence: bool = False


def read_all(statements: list[Statement], glossary: Glossary) -> list[Read]:
    vocabulary = Vocabulary(glossary)
    texts = [_plain(statement) for statement in statements]
    for learn in (_learn_profiles, _learn_definitions):
        for text in texts:
            if not isinstance(text, UnreadableError):
                learn(text[0], vocabulary)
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
        if not equals:
            continue
        known = known_name(text, start.end(), vocabulary)
        if known and (equals["parameters"] or "").isalpha() and isinstance(vocabulary.quantity(known[0]), Coordinate):
            vocabulary.own_functions.add(known[0].key)
        is_taken = known or _is_spoken_for(spelling, vocabulary)
        if is_taken and not _is_set_apart(spelling, text[equals.end() :], vocabulary):
            continue
        if not equals["parameters"]:
            vocabulary.introduce(spelling)
        elif re.fullmatch(r"[^-+·/]+", equals["parameters"]):
            vocabulary.own_functions.add(vocabulary.introduce(spelling).key)


def _learn_profiles(text: str, vocabulary: Vocabulary) -> None:
    """A temperature that is differentiated or has an argument is a function, even if no line defines it."""
    on_this_line: list[n.Sym] = []
    for start in _TEMPERATURE.finditer(text) if vocabulary.glossary.temperature_functions else ():
        spelling, end = whole_name(text, start.end())
        is_varied = _OVER_DIFFERENTIAL.match(text, end) if start["d"] else _ARGUMENT.match(text, end)
        spelling = replace(spelling, primes=0)
        known = vocabulary.find(spelling)
        is_ours = known and not known.key.startswith(OWN)
        if (
            known
            and is_ours
            and not vocabulary.is_function(known)
            and key_of(spelling) not in vocabulary.glossary.exact
        ):
            known, is_ours = None, False  # ϑ(x) is not the solution's number θ
        if is_varied and spelling.base in TEMPERATURE_LETTERS and not is_ours:
            # θ and ϑ are one symbol, unless a line has both.
            on_this_line.append(known if known and known not in on_this_line else vocabulary.introduce(spelling))
            vocabulary.own_functions.add(on_this_line[-1].key)


def _is_set_apart(spelling: Spelling, rest: str, vocabulary: Vocabulary) -> bool:
    """Whether the line tells apart two symbols that are otherwise taken as one, as θ(x) = ϑ(x) − ϑ_a does."""
    exact, meant = vocabulary.glossary.exact, vocabulary.find(spelling)
    if meant is None or key_of(spelling) in exact:
        return False
    names = (whole_name(rest, found.start())[0] for found in re.finditer(r"(?<![\w^])[^\W\d_ⅆ]", rest[:200]))
    return any(exact.get(key_of(name)) == meant.key for name in names)


def _is_spoken_for(spelling: Spelling, vocabulary: Vocabulary) -> bool:
    """Whether it is a function such as tanh, a term ϑ_3, a derivative ϑ′, a differential dϑ or a product mL."""
    base = spelling.base
    stem = replace(spelling, primes=0) if spelling.primes else replace(spelling, base=spelled(base[1:]).base)
    function = vocabulary.find(stem) if spelling.primes or base[0] == "d" else None
    if function and spelling.primes and function.key.startswith(OWN):
        return True
    if function and (vocabulary.is_function(function) or isinstance(vocabulary.quantity(function), Coordinate)):
        return True
    is_product = base[0].islower() and vocabulary.first_factor(base, spelling) > 0
    return is_product or base in (*FUNCTIONS, "π") or any(vocabulary.sequences(spelling))


def _read(statement: Statement, text: str, places: list[int], vocabulary: Vocabulary) -> Read:
    if not RELATION.search(text):
        is_formula = re.search(r"[\d)(][·/^(]", text) and not re.search(r"[^\W\d_]{2,}[ ,:]+[^\W\d_]{2,}|[Ѐ-ӿ]", text)
        return Read(statement, fault=_fault_of(text, places, vocabulary)) if is_formula else Read(statement)
    for remark in (_INDEX_RANGE, _NAMED_POINT, _QUESTION):
        text = remark.sub(lambda found: " " * len(found[0]), text)
    formulas, is_inside_sentence = without_prose(text, vocabulary)
    if (is_inside_sentence and is_supposed(text)) or not re.search(r"[\w(]", formulas):
        return Read(statement)
    try:
        chains, positions = parse(formulas, vocabulary)
    except UnreadableError as fault:
        is_sentence = len(re.findall(r"[^\W\d_]{2,}", text)) - len(re.findall(r"[^\W\d_]{2,}", formulas)) >= 5
        return Read(statement, fault=None if is_sentence or is_inside_sentence else _placed(fault, places))
    chains = [chain for chain in chains if chain.links]
    if all(_is_remark(chain, vocabulary, in_prose=formulas != text) for chain in chains):
        return Read(statement)
    for chain in chains:
        _learn_function(chain, vocabulary)
    lines = [statement.place(places[position])[0] for position in positions]
    return Read(statement, chains, lines, is_in_sentence=is_inside_sentence)


def _is_remark(chain: n.Chain, vocabulary: Vocabulary, in_prose: bool) -> bool:
    """An equation in words, or the `x = L/2` of a sentence such as "at x = L/2 the slope is zero"."""
    nodes = walk(chain)
    if in_prose and isinstance(vocabulary.quantity(chain.first), Coordinate):
        return not any(isinstance(node, n.Measure) for node in nodes)
    are_words = all(each.key.startswith(OWN) and len(each.base) > 3 and not each.sub for each in symbols_in(chain))
    return are_words and not any(isinstance(node, n.Num | n.Measure) for node in nodes) and bool(symbols_in(chain))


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
