"""Reads one symbol with its primes, subscript and superscript."""

import re
from collections.abc import Callable
from dataclasses import replace

from derive.check.reading.latex_source import JOIN, UPRIGHT
from derive.check.reading.tree import INFINITY, E, Element
from derive.check.reading.vocabulary import Vocabulary, spelled
from derive.model.functions import Function
from derive.model.spelling import Spelling
from derive.sheet import notation as n
from derive.sheet.numbers import PI

MARKS = f"[{JOIN}{UPRIGHT}]*"
_LETTER = r"[^\W\d_ⅆ]"
NAME_START = re.compile(_LETTER)
_BASE = re.compile(rf"(?:(?:Δ|Delta_?)[ {JOIN}{UPRIGHT}]*(?={_LETTER}))?{_LETTER}+")
_FIXED: dict[Spelling, n.Node] = {Spelling("π"): PI, Spelling("e"): E, Spelling("∞"): INFINITY}
_DIGITS = re.compile(r"(\d+)(?![.,]\d)")
_PRIMES = re.compile(rf"{MARKS}(?:('+)|\^\{{('+)\}}|\^('+))")
_SUB = re.compile(
    rf"{MARKS}_(?:\{{([^{{}}]{{1,60}})\}}|\(([\w+-]{{1,20}})\)|{UPRIGHT}([\w,]+){JOIN}"
    rf"|{MARKS}([A-Za-z0-9šđčćž]+|[Ѐ-ӿ0-9]+|[α-ωϑΔ∞]))"
)
_SUP = re.compile(rf"{MARKS}\^(?:\{{([^{{}}]{{1,20}})\}}|\(([\w +-]{{1,20}})\)|([^\W_]+|[·+-]))")


def _cleaned(script: re.Match[str]) -> str:
    return re.sub(f"[ {JOIN}{UPRIGHT}]", "", next(filter(None, script.groups())))


def _spellings(text: str, start: int) -> list[tuple[Spelling, int]]:
    """How the symbol that starts here may be spelt, and where it then ends: first with a superscript, then without."""
    base = _BASE.match(text, start)
    assert base
    letters = re.sub(f"[ _{JOIN}{UPRIGHT}]", "", base[0])
    end, subs, primes, sup = base.end(), [], 0, ""
    plain: list[tuple[Spelling, int]] = []
    if digits := _DIGITS.match(text, end):
        end, subs = digits.end(), [digits[1]]
    while True:
        if script := _PRIMES.match(text, end):
            primes += len(_cleaned(script))
        elif script := _SUB.match(text, end):
            subs.append(_cleaned(script))
        elif not sup and (script := _SUP.match(text, end)):
            plain, sup = [(spelled(letters, ",".join(subs), "", primes), end)], _cleaned(script).replace("·", "*")
        else:
            return [(spelled(letters, ",".join(subs), sup, primes), end), *plain]
        end = script.end()


def whole_name(text: str, start: int) -> tuple[Spelling, int]:
    return _spellings(text, start)[-1]


def known_name(text: str, start: int, vocabulary: Vocabulary) -> tuple[n.Sym, int] | None:
    found = ((vocabulary.find(spelling), end) for spelling, end in _spellings(text, start))
    return next(((symbol, end) for symbol, end in found if symbol), None)


def read_name(text: str, start: int, vocabulary: Vocabulary, parse: Callable[[str], n.Node]) -> tuple[n.Node, int]:
    """The symbol and its end. Of known symbols that are run together, only the first is read."""
    if known := known_name(text, start, vocabulary):
        return replace(known[0]), known[1]
    spelling, end = whole_name(text, start)
    if spelling in _FIXED:
        return _FIXED[spelling], end
    for symbol, index in vocabulary.sequences(spelling):
        if re.fullmatch(r"[\d+-]*([^\W\d]|[\d+/-])*", index) and not re.search(r"[^\W\d]{2}", index):
            sub = ",".join(filter(None, (symbol.sub, index.replace("-", "−"))))
            return Element(symbol.base, sub, symbol.sup, symbol.primes, symbol.key, parse(index)), end
    if (
        spelling.primes
        and (function := vocabulary.find(replace(spelling, primes=0)))
        and vocabulary.is_function(function)
    ):
        return n.Derivative(function, _coordinate_of(function, vocabulary), spelling.primes), end
    letters = re.compile(f"{_LETTER}+").match(text, start)
    assert letters
    if length := vocabulary.first_factor(letters[0], spelling) or _before_greek(letters[0]):
        return read_name(letters[0][:length], 0, vocabulary, parse)[0], start + length
    if len(spelling.sub) > 1 and text[letters.end() : end] == "_" + spelling.sub:
        # In LaTeX, D_sL is D_s times L.
        shorter = vocabulary.find(replace(spelling, sub=spelling.sub[0]))
        if shorter and spelling.sub[1:].isupper() and vocabulary.find(spelled(spelling.sub[1:])):
            return replace(shorter), letters.end() + 2
    return replace(vocabulary.introduce(spelling)), end


def _before_greek(letters: str) -> int:
    """A Greek letter is a symbol of its own."""
    first = re.match("Δ?[α-ωϑ]|[^α-ωϑΔ]+", letters)
    return first.end() % len(letters) if first else 0


def _coordinate_of(function: n.Sym, vocabulary: Vocabulary) -> n.Sym:
    functions = [vocabulary.quantity(function), *vocabulary.glossary.quantities.values()]
    name = next((each.coordinate.name for each in functions if isinstance(each, Function)), "")
    return vocabulary.glossary.printed.get(name) or vocabulary.introduce(Spelling("x"))
