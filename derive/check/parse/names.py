"""Reads one symbol with its primes, subscript and superscript, and splits symbols that are run together."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from derive.check.parse.functions import FUNCTIONS
from derive.check.parse.latex import JOIN, UPRIGHT
from derive.check.parse.tree import INFINITY, E, Element
from derive.check.symbols.spellings import spelled
from derive.check.symbols.vocabulary import Vocabulary
from derive.model.spelling import Spelling
from derive.sheet.arithmetic.numbers import PI
from derive.sheet.maths import notation as n

MARKS = f"[{JOIN}{UPRIGHT}]*"
_LETTER = r"[^\W\d_ⅆ]"
_BRACKETED = r"\[[A-Z](?:[A-Za-z0-9_^{}]|[+-](?=\}?\])){0,20}\](?:eq\b)?"
NAME_START = re.compile(f"{_LETTER}|(?={_BRACKETED})")
_BASE = re.compile(rf"(?:(?:Δ|Delta_?)[ {JOIN}{UPRIGHT}]*(?={_LETTER}))?{_LETTER}+∞?|{_BRACKETED}")
_FIXED: dict[Spelling, n.Node] = {Spelling("π"): PI, Spelling("e"): E, Spelling("inf"): INFINITY}
_DIGITS = re.compile(rf"\d+(?![.,]?\d)(?:{_LETTER}+\d*(?![.,]?\d))?")
_PRIMES = re.compile(rf"{MARKS}(?:('+)|(\")|\^\{{('+)\}}|\^('+))")
_SUB = re.compile(
    rf"{MARKS}_(?:\{{((?:[^{{}}]|\{{[^{{}}]*\}}){{1,60}})\}}|\(([\w+,-]{{1,20}})\)|{UPRIGHT}([\w,]+){JOIN}"
    rf"|{MARKS}([A-Za-z0-9šđčćž]+(?:(?<=[^\W\d]),[A-Za-z0-9]+\b(?![_'])|,[a-z]+\b(?![_']))?|[Ѐ-ӿ0-9]+|[α-ωϑΔ∞Σ]\d*))"
)
_SUP = re.compile(rf"{MARKS}\^(?:\{{([^{{}}]{{1,20}})\}}|\(([\w +-]{{1,20}})\)|([^\W_]+|[·+-](?![\w(])))")
_LONGEST_PRODUCT = 24


def _cleaned(script: re.Match[str]) -> str:
    return re.sub(f"[ {{}}{JOIN}{UPRIGHT}]", "", next(filter(None, script.groups())))


@lru_cache(maxsize=2000)
def spellings_at(text: str, start: int) -> list[tuple[Spelling, int]]:
    """The possible spellings of the symbol that starts here, each with the position of its end.

    A superscript may be an exponent, so the spelling with it comes first, and then the one without it.
    """
    base = _BASE.match(text, start)
    if not base:
        return [(Spelling(text[start : start + 1]), start + 1)]
    letters = re.sub(f"[ _^{{}}{JOIN}{UPRIGHT}]", "", base[0])
    end, subs, primes, sup = base.end(), [], 0, ""
    plain: list[tuple[Spelling, int]] = []
    if digits := _DIGITS.match(text, end):
        end, subs = digits.end(), [digits[0]]
    while True:
        if script := _PRIMES.match(text, end):
            primes += len(_cleaned(script).replace('"', "''"))
        elif script := _SUB.match(text, end):
            subs.append(_cleaned(script))
        elif not sup and (script := _SUP.match(text, end)):
            plain, sup = [(spelled(letters, ",".join(subs), "", primes), end)], _cleaned(script).replace("·", "*")
        else:
            return [(spelled(letters, ",".join(subs), sup, primes), end), *plain]
        end = script.end()


def whole_name(text: str, start: int, vocabulary: Vocabulary) -> tuple[Spelling, int]:
    """The spelling of the symbol that starts here, and its end. A superscript is included unless it is an exponent."""
    first, *plain = spellings_at(text, start)
    return first if not plain or _is_label(first[0], vocabulary) else plain[0]


def _is_label(spelling: Spelling, vocabulary: Vocabulary) -> bool:
    """Whether the superscript is part of the name, as in T^(p+1), R^T and E^{total}, rather than an exponent."""
    sup = spelling.sup
    if spelling.base == "e" or sup[:1].isdigit():
        return False
    on_paper = (each.spelling().sup for each in vocabulary.glossary.quantities.values())
    if sup == "*" or vocabulary.find(spelling) or any(each.replace("−", "-") == sup for each in on_paper):
        return True
    stem = re.fullmatch(rf"({_LETTER}+)(?:[+-]1)?", sup)
    return bool(stem and not vocabulary.is_sure(spelled(stem[1])) and not factors_of(stem[1], vocabulary))


def known_name(text: str, start: int, vocabulary: Vocabulary) -> tuple[n.Sym, int] | None:
    found = ((vocabulary.find(spelling), end) for spelling, end in spellings_at(text, start))
    return next(((symbol, end) for symbol, end in found if symbol), None)


def read_name(text: str, start: int, vocabulary: Vocabulary, parse: Callable[[str], n.Node]) -> tuple[n.Node, int]:
    """Reads the symbol that starts here, and returns it with its end. Of a product such as `mL`, only m is read."""
    spelling, end = whole_name(text, start, vocabulary)
    is_power = text.startswith("^", end)
    if spelling in _FIXED and (spelling.base == "π" or is_power or not vocabulary.is_sure(spelling)):
        return _FIXED[spelling], end
    if spelling.primes and not vocabulary.is_sure(spelling):
        function = vocabulary.find(replace(spelling, primes=0))
        if function and function.key in vocabulary.functions and not _is_own_function(spelling, vocabulary):
            return n.Derivative(function, vocabulary.variable_of(function.key), spelling.primes), end
    if symbol := vocabulary.find(spelling):
        return symbol, end
    for symbol, index in vocabulary.sequences(spelling):
        if re.fullmatch(r"[\d+-]*([^\W\d]|[\d+/-])*", index) and not re.search(r"[^\W\d]{2}", index):
            sub = ",".join(filter(None, (symbol.sub, index.replace("-", "−"))))
            return Element(symbol.base, sub, symbol.sup, symbol.primes, symbol.key, parse(index)), end
    if factors := factors_of(text[start:end], vocabulary):
        return read_name(factors[0], 0, vocabulary, parse)[0], start + len(factors[0])
    return vocabulary.symbol(spelling), end


def _is_own_function(spelling: Spelling, vocabulary: Vocabulary) -> bool:
    return vocabulary.key(spelling) in vocabulary.functions


def factors_of(name: str, vocabulary: Vocabulary) -> list[str]:
    """Splits a name into known symbols that stand side by side, as in `mL` or `m_1v_1`. Empty if it is one symbol."""
    if not 1 < len(name) <= _LONGEST_PRODUCT:
        return []
    tails: dict[int, list[str]] = {len(name): []}
    for start in reversed(range(len(name))):
        if NAME_START.match(name, start):
            ends = (end for end in tails if (start, end) != (0, len(name)) and _is_factor(name, start, end, vocabulary))
            if (end := next(ends, None)) is not None:
                tails[start] = [name[start:end], *tails[end]]
    factors = tails.get(0, [])
    if not factors:
        return _split_at_known_part(name, vocabulary)
    # A capital with small letters after it is a symbol with its subscript, unless every part is certain.
    is_subscripted = name[0].isupper() and name[1:].islower() and name[1].isascii()
    symbols = [spellings_at(each, 0)[0][0] for each in factors]
    is_doubtful = not all(
        vocabulary.is_sure(each) or vocabulary.is_coordinate(vocabulary.symbol(each)) for each in symbols
    )
    is_doubtful |= vocabulary.is_function(vocabulary.symbol(symbols[0])) or (len(name) > 3 and name[1:].islower())
    return [] if (is_subscripted and is_doubtful) or len(set(factors)) < len(factors) else factors


def _is_factor(name: str, start: int, end: int, vocabulary: Vocabulary) -> bool:
    part = name[start:end]
    spelling, length = spellings_at(part, 0)[0]
    if length < len(part):
        return False
    if end == len(name) and (part == "e" or re.sub(r"\d+$", "", part) in FUNCTIONS):
        return True
    stem = vocabulary.find(replace(spelling, primes=0)) if spelling.primes and start else None
    return spelling == Spelling("π") or bool(vocabulary.find(spelling) or (stem and vocabulary.is_function(stem)))


def _split_at_known_part(name: str, vocabulary: Vocabulary) -> list[str]:
    """Splits a name in two where only one half is known. Empty if there is no such split.

    The known half is a Greek letter, as in `πr`, a coordinate, as in `C1x`, or a function, as in `C1sin`.
    """
    if cut := re.fullmatch(r"(π|[^α-ωϑΔ_]*[^α-ωϑΔ_d](?=[α-ωϑΔ]))(\D.*)", name):
        return [cut[1], cut[2]]
    if cut := re.fullmatch(r"([A-DK]_?\d?)(\w)", name):
        is_product = cut[2] == "e" and cut[1][-1].isdigit()
        if is_product or (cut[1][-1] != "_" and vocabulary.key(spelled(cut[2])) in vocabulary.coordinates):
            return [cut[1], cut[2]]
    if cut := re.fullmatch(rf"({_LETTER}_?\d)({_LETTER}{{3,}}\d*)", name):
        return [cut[1], cut[2]] if cut[2].rstrip("0123456789") in FUNCTIONS.keys() - {"max", "min"} else []
    return []
