"""Reads the statements of one piece of work into claims."""

import re
from dataclasses import dataclass, field, replace
from functools import cached_property

from derive.check.parse.grammar import parse
from derive.check.parse.latex import JOIN, plain
from derive.check.parse.limits import LONGEST_STATEMENT, UnreadableError
from derive.check.parse.numbers import comma_conventions
from derive.check.parse.phasors import Splitter
from derive.check.parse.prose import BLANK, SMALL_WORDS, Fragment, fragments_of, is_conclusion
from derive.check.parse.statements import Statement
from derive.check.parse.survey import vocabulary_of
from derive.check.parse.tokens import RELATION
from derive.check.parse.tree import EitherSign, Reading, lone_number, rewritten, sides_of, symbols_in, walk
from derive.check.parse.units import units_at
from derive.check.symbols.dimensions import TEMPERATURE
from derive.check.symbols.glossary import Glossary
from derive.check.symbols.vocabulary import Vocabulary
from derive.sheet.maths import notation as n

_INDEX_RANGE = re.compile(r"(?<=[;,( ])\(?[^\W\d] ?= ?[^=;]{1,20}(?:…|\.\.)[^=;]{1,20}$|[;,][^=;,]{1,8}∈[^=]{1,40}$")
_NAMED_POINT = re.compile(rf"(?:[\w'}}{JOIN}]|[dⅆ]\w\}}* +)(?<!_)\((?P<name> ?[^\W\d] ?=)(?=[^=()]{{1,20}}\))")
_QUESTION = re.compile(r"[^;,=]{1,30}= ?\?+|\((?:[a-hа-ђ]|[iv]{1,3})\)(?= +[^-+·/= ])(?<![^ ]\(.\))")
_ARITHMETIC = re.compile(r"[\w)] ?[+·/^] ?[\d(]|[\d)] ?[+·/^] ?[\w(]")
_IN_OTHER_UNITS = re.compile(
    r"(?<=\d)(?P<unit> ?[^\d\s()=][^\s()=]{0,10})"
    r" \((?:[=≈] ?)?(?P<value>-?\d[\d.,]*)(?P<other> ?[^\s()=]{1,12})\)(?= *(?:$|[,;.]))"
)
_OPERATION = re.compile(r"[\w)] ?[-+·/^] ?[\w(]")
_REACTION = re.compile("^[^=]*[⇌⇄↔][^=]*$")
_SENTENCE = 3
"""A line with this many words is prose, so a formula in it that cannot be parsed does not make it unreadable."""
Plain = tuple[str, list[int]]


@dataclass(eq=False)
class Claim:
    """One chain of relations, or a value that a sentence only mentions."""

    chain: n.Chain
    lines: list[int]
    """The line on which each side stands."""
    is_supposed: bool = False
    is_alternative: bool = False
    """It gives another root of the equation that the claim before it solves, as in "x = 2 or x = −3"."""
    is_conclusion: bool = False
    has_words: bool = False
    is_explained: bool = False
    """Words follow it, on its line or on the next."""
    part: str = ""
    """The part of the question that it stands under, such as the b of `(b)`."""
    neighbours: list["Claim"] = field(default_factory=list)
    """The claims of its statement, itself among them."""
    as_typed: n.Chain | None = None
    """If this is one of the real equations made from a complex one, that complex equation."""

    @property
    def sides(self) -> list[n.Node]:
        return sides_of(self.chain)

    @cached_property
    def nodes(self) -> list[n.Node]:
        return walk(self.chain)

    @cached_property
    def symbols(self) -> list[n.Sym]:
        return symbols_in(self.chain)


@dataclass
class Read:
    """A statement as it was read. With no claims, no fault and nothing unread it is prose."""

    statement: Statement
    claims: list[Claim] = field(default_factory=list)
    fault: UnreadableError | None = None
    """Why the statement cannot be parsed. The error's position is an index into the statement's text."""
    unread: list[str] = field(default_factory=list)
    """Formulas inside a sentence that could not be read."""


@dataclass
class Work:
    reads: list[Read]
    vocabulary: Vocabulary

    @cached_property
    def claims(self) -> list[Claim]:
        return [claim for read in self.reads for claim in read.claims]


def readings_of(statements: list[Statement], glossary: Glossary) -> list[Work]:
    """Parses the work. There are two readings if it does not show whether the comma of 14,715 marks thousands."""
    texts = [_plain(statement) for statement in statements]
    legible = [text[0] for text in texts if not isinstance(text, UnreadableError)]
    return [_read_all(statements, texts, vocabulary_of(legible, glossary, each)) for each in comma_conventions(legible)]


def _read_all(statements: list[Statement], texts: list[Plain | UnreadableError], vocabulary: Vocabulary) -> Work:
    reads: list[Read] = []
    part = ""
    for statement, text in zip(statements, texts, strict=True):
        read = Read(statement, fault=text) if isinstance(text, UnreadableError) else _read(statement, *text, vocabulary)
        part = statement.part or part
        for claim in read.claims:
            claim.part, claim.neighbours = part, read.claims
        if reads and not read.claims and not statement.is_markup and not statement.text.rstrip().endswith(":"):
            for claim in reads[-1].claims[-1:]:
                claim.is_explained = True
        reads.append(read)
    if vocabulary.imaginary_unit:
        _make_real(reads, vocabulary)
    return Work(reads, vocabulary)


def _make_real(reads: list[Read], vocabulary: Vocabulary) -> None:
    splitter = Splitter([claim.chain for read in reads for claim in read.claims], vocabulary)
    for read in reads:
        parts = [
            (claim, each) for claim in read.claims for each in splitter.real_chains(claim.chain, claim.is_alternative)
        ]
        read.claims[:] = [
            claim
            if chain is claim.chain
            else replace(
                claim,
                chain=chain,
                as_typed=claim.chain,
                lines=(claim.lines + claim.lines[-1:] * 2)[: len(chain.links) + 1],
            )
            for claim, chain in parts
        ]


def _plain(statement: Statement) -> Plain | UnreadableError:
    if len(statement.text) > LONGEST_STATEMENT:
        return UnreadableError("too_long", limit=str(LONGEST_STATEMENT))
    try:
        return plain("" if statement.is_markup else statement.text)
    except UnreadableError as fault:
        return fault if RELATION.search(statement.text) or fault.reason != "command" else ("", [])


def _read(statement: Statement, text: str, places: list[int], vocabulary: Vocabulary) -> Read:
    text = _NAMED_POINT.sub(lambda found: found[0].removesuffix(found["name"]) + " " * len(found["name"]), text)
    for remark in (_INDEX_RANGE, _QUESTION):
        text = remark.sub(lambda found: " " * len(found[0]), text)
    read = Read(statement)
    if (not re.search(r"\d", text) and not RELATION.search(text)) or _REACTION.search(text):
        return read
    text = _IN_OTHER_UNITS.sub(lambda found: _restated(found, vocabulary), text)
    fragments, words = fragments_of(text, vocabulary)
    left_out: list[Fragment] = []
    for fragment in fragments:
        formula = text[fragment.start : fragment.end]
        has_relation = RELATION.search(formula)
        if fragment.is_denied or (not has_relation and not re.search(r"\d", formula)):
            left_out += [fragment] * bool(not fragment.is_denied and _OPERATION.search(formula))
            continue
        try:
            start, chains, positions = _parsed(formula, fragment, words > 0, vocabulary)
        except UnreadableError as fault:
            if fault.position is not None:
                fault.position = places[min(fragment.start + fault.position, len(places) - 1)]
            if has_relation and _is_in_words(formula, words):
                continue
            if words < _SENTENCE and (has_relation or (not words and _ARITHMETIC.search(formula))):
                read.fault = read.fault or fault
            elif has_relation:
                read.unread.append(statement.text[places[fragment.start] : places[fragment.end - 1] + 1])
            continue
        marks = iter(statement.place(places[fragment.start + start + each])[0] for each in positions)
        for chain in chains:
            lines = [next(marks) for _ in chain.links]
            lines = [lines[0] if lines else statement.place(places[fragment.start])[0], *lines]
            claim = Claim(chain, lines, fragment.is_supposed, fragment.is_alternative, is_conclusion(text), words > 0)
            claim.is_explained = words > 0 and bool(re.compile(r"[^\W\d]{3}").search(text, fragment.end))
            claims = _claims_in(claim, fragment, read.claims, vocabulary)
            left_out += [fragment] * bool(not claims and not chain.links and _OPERATION.search(formula))
            read.claims += claims
    if RELATION.search(text) and not read.fault:
        # Report an expression that words have cut off from its equation, so that it does not pass unchecked.
        cut_off = (each for each in left_out if words < _SENTENCE and not each.is_label)
        read.unread += [statement.text[places[each.start] : places[each.end - 1] + 1] for each in cut_off]
    return read


def _restated(found: re.Match[str], vocabulary: Vocabulary) -> str:
    """Rewrites `0.009 rad (0.52°)` as `0.009 rad ≈ 0.52°`. Every character keeps its position."""
    spans = (found.span(name) for name in ("unit", "other"))
    units = [[u for u in units_at(found.string, start, vocabulary.unit_names) if u.end == end] for start, end in spans]
    powers = [each[0].after(n.Num("")).powers for each in units if each]
    if len(powers) < 2 or powers[1] not in (powers[0], TEMPERATURE):
        return found[0]
    sign = " ≈" if powers[0] == powers[1] else " ;"  # in "0.012 1/s (323 K)" the temperature is a remark
    return (found["unit"] + sign).ljust(found.start("value") - found.start()) + found["value"] + found["other"] + " "


def _parsed(
    formula: str, fragment: Fragment, has_words: bool, vocabulary: Vocabulary
) -> tuple[int, list[n.Chain], list[int]]:
    """Where in the fragment the formula starts, its chains, and the positions of their relations."""
    start = 0
    if has_words and (opening := re.match(rf"(?:[-\d.,]+[{BLANK}]*[^\s=≈]{{0,3}}[{BLANK}]*)?[=≈]", formula)):
        # In "the power at 20 °C = 5 W" the left side is in words.
        is_label = fragment.follows_word and not _ARITHMETIC.search(opening[0]) and len(RELATION.findall(formula)) > 0
        is_equation = opening[0][0] not in "=≈" and re.search(
            r"[^\W\d]", re.sub(r"\d\s*\S+\s*$", "", formula[opening.end() :])
        )
        start = opening.end() if opening[0][0] in "=≈" or (is_label and not is_equation) else 0
    try:
        return start, *parse(formula[start:], vocabulary)
    except UnreadableError as fault:
        fault.position = None if fault.position is None else fault.position + start
        raise


def _is_in_words(formula: str, words: int) -> bool:
    """Whether the formula is only what is left of an equation in words, like the `=` of "heat in = heat out"."""
    bare = formula.strip(BLANK)
    is_cut = RELATION.match(bare) or RELATION.match(bare[-1]) or bare[-1] in "+-·/" or bare[0] in "+·/"
    return bool(words and is_cut and not _ARITHMETIC.search(formula))


def _claims_in(claim: Claim, fragment: Fragment, before: list[Claim], vocabulary: Vocabulary) -> list[Claim]:
    chain = claim.chain
    if not chain.links:
        number = lone_number(chain.first)
        if number and fragment.is_alternative and before and before[-1].chain.links:  # x = 2 or −3
            return [replace(claim, chain=n.equals(before[-1].chain.first, chain.first), lines=claim.lines * 2)]
        is_calculation = not number and not claim.has_words and not symbols_in(chain)
        return [replace(claim, is_alternative=False)] if isinstance(number, Reading) or is_calculation else []
    if _is_about_words(chain, vocabulary):
        return []
    claim.is_alternative &= bool(before) and before[-1].chain.first == chain.first
    if not any(isinstance(node, EitherSign) for node in walk(chain)):
        return [claim]
    return [replace(claim, chain=_with_sign(chain, flip), is_alternative=flip) for flip in (False, True)]


def _is_about_words(chain: n.Chain, vocabulary: Vocabulary) -> bool:
    """Whether the chain relates words rather than symbols, as `losses = convection + radiation` does."""
    symbols = symbols_in(chain)
    are_words = all(
        (len(each.base) > 3 or each.base in SMALL_WORDS) and not each.sub and each.base.islower() for each in symbols
    )
    is_known = all(each.key in vocabulary.own for each in symbols)
    is_legend = len(chain.links) == 1 and isinstance(last := chain.links[0][1], n.Sym) and _is_word(last, vocabulary)
    return is_legend or (bool(symbols) and are_words and not is_known and not any(map(lone_number, walk(chain))))


def _is_word(symbol: n.Sym, vocabulary: Vocabulary) -> bool:
    """Whether a parsed symbol is really a word, like the right side of `1 = heater`."""
    is_long = len(symbol.base) > 3 or symbol.base in SMALL_WORDS
    is_known = symbol.key in vocabulary.own or vocabulary.glossary.entries(symbol.key)
    return is_long and symbol.base.islower() and not symbol.sub and not is_known


def _with_sign(chain: n.Chain, is_flipped: bool) -> n.Chain:
    def chosen(node: n.Node) -> n.Node | None:
        if not isinstance(node, n.Sum):
            return None
        terms = []
        for sign, term in node.terms:
            if isinstance(term, EitherSign):
                sign, term = "-" if (sign == "+") == is_flipped else "+", term.inner
            terms.append((sign, rewritten(term, chosen)))
        return terms[0][1] if len(terms) == 1 and terms[0][0] == "+" else n.Sum(tuple(terms))

    return rewritten(chain, chosen)
