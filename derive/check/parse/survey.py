"""A first look through the whole work, which tells the reader what is one symbol and what is a function."""

import re
from dataclasses import replace

from derive.check.parse.functions import FUNCTIONS, OF_COMPLEX_NUMBERS, is_bessel
from derive.check.parse.latex import JOIN, UPRIGHT
from derive.check.parse.names import MARKS, NAME_START, factors_of, spellings_at, whole_name
from derive.check.symbols.glossary import Glossary, Source
from derive.check.symbols.spellings import LETTERS, key_of, spelled
from derive.check.symbols.vocabulary import Vocabulary
from derive.model.functions import Formula, Function
from derive.model.quantities import Coordinate
from derive.model.spelling import Spelling

_GAP = f"[ {JOIN}{UPRIGHT}]*"
_NAME = re.compile(rf"(?<![\w'^])(?<![_^][{{(])(?:{NAME_START.pattern})")
_THEN_EQUALS = re.compile(rf"{_GAP}[=≈]")
_SQUARED = re.compile(rf"\^\{{?2\}}?{_GAP}=")
_ARGUMENTS = re.compile(rf"{MARKS}\((?P<inside>(?:[^()]|\([^()]*\)){{1,40}})\)")
_DERIVATIVE = re.compile(
    rf"(?<![^\W\d])[dⅆ](?:{MARKS}\^\{{?[2-4]\}}?|[2-4])?{_GAP}(?P<of>[^\W\d][^/ ·+=()-]{{0,24}}?)?(?:\([^()]{{1,8}}\))?"
    rf"{_GAP}\}}?{_GAP}/{_GAP}[{{(]?{_GAP}[dⅆ]{_GAP}(?P<by>[^\W\d_]+)"
)
_OPERAND_BEFORE = re.compile(r"(?:[-+·/^√=≈∫]|(?<![\w.,])\d+(?:[.,]\d+)?|[)}])$")
_IMAGINARY_TERM = r"\d{0}\b|[-+±(=/{{] ?{0}(?:[\d·(√A-Zα-ωw]| [\d√A-Zα-ω])"
_PLAINLY_COMPLEX = r"[\d)] ?[-+±] ?(?:{0}·?\d|[\d.,]+ ?{0}\b)|± ?\{{?{0}"
USUAL_VARIABLES = frozenset("xyzrt")
_PLAIN_NAME = re.compile(r"[^\W\d]\w{0,7}")


def vocabulary_of(texts: list[str], glossary: Glossary, has_thousands_commas: bool) -> Vocabulary:
    whole = "\n".join(texts)
    vocabulary = Vocabulary(glossary, "θ" in whole and bool(re.search("ϑ|th?eta", whole)), has_thousands_commas)
    vocabulary.imaginary_unit = _imaginary_unit(re.sub(f"[{JOIN}{UPRIGHT}]", "", whole), glossary)
    names = [(text, found.start()) for text in texts for found in _NAME.finditer(text)]
    defined = [spelling for text, start in names if (spelling := _defined_at(text, start, vocabulary))]
    vocabulary.set_apart = _set_apart(names, defined, vocabulary)
    # The short names come first, so that `mL = 0.5` is seen to be a product of two of them.
    for spelling in sorted(dict.fromkeys(defined), key=lambda each: len(each.base + each.sub)):
        is_a_value = len(spelling.base) == 2 and f"{spelling.base[0]}({spelling.base[1]})" in whole  # uL beside u(L)
        if is_a_value or not (_has_other_meaning(spelling, vocabulary) or _is_an_argument(spelling, whole, vocabulary)):
            vocabulary.introduce(spelling)
    for text in texts:
        _learn_derivatives(text, vocabulary)
    for text, start in names:
        _learn_call(text, start, vocabulary)
    for text, start in names:
        _learn_primes(text, start, vocabulary)
    _forget_derivatives(vocabulary)
    return vocabulary


def _imaginary_unit(work: str, glossary: Glossary) -> str:
    """The letter that the work uses for the imaginary unit, j or i. Empty if it has no complex numbers."""
    letters = [each for each in "ji" if not any(entry.source is Source.PAPER for entry in glossary.exact.get(each, ()))]
    used = [each for each in letters if re.search(_IMAGINARY_TERM.format(each), work)]
    is_plain = any(re.search(_PLAINLY_COMPLEX.format(each), work) for each in used)
    return next(iter(used or letters), "") if glossary.is_complex or "∠" in work or is_plain else ""


def _set_apart(names: list[tuple[str, int]], defined: list[Spelling], vocabulary: Vocabulary) -> frozenset[str]:
    """The keys of symbols that look like one of the problem's, but must be kept apart from it.

    Such are θ_b in work that also has ϑ_b, and a T_n that the work defines, or writes in one line with the paper's T_N.
    """
    placed = {(text, key_of(spellings_at(text, start)[-1][0])) for text, start in names}
    keys = {key for _, key in placed}
    exact = vocabulary.glossary.exact
    thetas = {key for key in keys if key[:1] == "θ" and key[1:] and f"ϑ{key[1:]}" in keys}
    thetas = {key for key in thetas if all(each.has_other_letter for each in exact.get(key, ()))}
    known = {(text, _in_small(key)) for text, key in placed if key in exact}
    twins = {key for text, key in placed if (text, _in_small(key)) in known}
    anywhere = {key for _, key in known}
    twins = (twins | {key for key in map(key_of, defined) if _in_small(key) in anywhere}) - exact.keys()
    return frozenset(twins | (thetas if vocabulary.tells_thetas_apart else set()))


def _in_small(key: str) -> str:
    return key[:1] + key[1:].lower()


def _stands_first(text: str, start: int) -> bool:
    """Whether no operator or factor comes before the name, in its own equation."""
    before = text[max(start - 30, 0) : start]
    stripped = before.rstrip(f" {JOIN}{UPRIGHT}")
    if _OPERAND_BEFORE.search(stripped):
        return before.endswith("   ") and stripped[-1] not in "-+·/^√=≈"
    last = re.search(r"[\w']*$", stripped)
    is_word = last and last[0].isalpha() and len(last[0]) > 1 and last[0] not in LETTERS
    is_differential = text[start] == "d" and "∫" in re.split("[=≈]", text[max(start - 200, 0) : start])[-1]
    return (not last or not last[0] or bool(is_word) or last[0] in "iиуu") and not is_differential


def _defined_at(text: str, start: int, vocabulary: Vocabulary) -> Spelling | None:
    spelling, end = whole_name(text, start, vocabulary)
    is_defined = _THEN_EQUALS.match(text, end) or (_SQUARED.match(text, end) and len(spelling.base) == 1)
    return spelling if is_defined and _stands_first(text, start) else None


def _has_other_meaning(spelling: Spelling, vocabulary: Vocabulary) -> bool:
    """Whether a name left of `=` is no new symbol, but a function (tanh), a term of a sequence or a product (mL)."""
    base = spelling.base
    if base in (*FUNCTIONS.keys() - {"th", "sh", "ch", "tg"}, "π") and not spelling.sub:
        return True
    if vocabulary.glossary.entries(vocabulary.key(spelling)):
        return False
    if base[0] == vocabulary.imaginary_unit and not base[1:].islower() and (len(base) > 1 or not spelling.sub):
        return True
    if applied := re.fullmatch(r"(?:sin|cos|tan|tg|ln)(.+)", base):
        return bool(vocabulary.find(spelled(applied[1], spelling.sub))) or applied[1][0] in "αβγφϑθ"
    if any(re.fullmatch(r"\w?[+-]\d|[ijknN]", index) for _, index in vocabulary.sequences(spelling)):
        return True
    factors = factors_of(base, vocabulary) if not spelling.sub and base[0].islower() and base[-1].isupper() else []
    return bool(factors) and base[0] != "d" and all(vocabulary.is_sure(spelled(each)) for each in factors)


def _is_an_argument(spelling: Spelling, work: str, vocabulary: Vocabulary) -> bool:
    """Whether a two-letter name is a product that the work uses as an argument: the ωt of `ωt = 0.34` beside sin ωt."""
    name = spelling.base + spelling.sub
    is_pair = len(name) == 2 and name.isalpha() and all(vocabulary.is_sure(spelled(each)) for each in name)
    return is_pair and bool(re.search(rf"(?:sin|cos|tan|exp|e\^)h?[ ({{-]*{name}(?!\w)", work))


def _learn(function: Spelling | None, variable: Spelling | None, vocabulary: Vocabulary) -> None:
    symbol = vocabulary.introduce(variable) if variable else None
    if symbol:
        vocabulary.coordinates.add(symbol.key)
    if function:
        key = vocabulary.introduce(function).key
        vocabulary.functions.add(key)
        if symbol:
            vocabulary.variables.setdefault(key, symbol)


def _learn_derivatives(text: str, vocabulary: Vocabulary) -> None:
    """Notes the functions and coordinates of derivatives such as dT/dx, unless dx is a symbol in its own right."""
    for found in _DERIVATIVE.finditer(text):
        below, of = spellings_at(text, found.start("by") - 1)[-1][0], found["of"]
        is_symbol = "ⅆ" not in found[0] and (
            vocabulary.is_sure(below) or vocabulary.is_sure(spelled("d" + found["by"]))
        )
        variable = spelled(found["by"])
        if text.startswith("_", found.end()):
            variable = spellings_at(text, found.start("by"))[-1][0]
        is_ratio = bool(of and of[0] == found["by"][0] and "ⅆ" not in found[0])  # dT_in/dT_out
        if not is_symbol and not is_ratio and len(variable.base) == 1:
            _learn(spellings_at(text, found.start("of"))[-1][0] if of else None, variable, vocabulary)
    for found in re.finditer(rf"∫[^=]*?(?<![^\W\d])[dⅆ]{MARKS}([^\W\d_])(?![\w])", text[:400]):
        vocabulary.introduce(spelled(found[1]))


def _learn_call(text: str, start: int, vocabulary: Vocabulary) -> None:
    """Notes the name here as a function if it is applied like one. T(x) and T(0) are, but h(T − 20) is a product."""
    spelling, end = whole_name(text, start, vocabulary)
    call = _ARGUMENTS.match(text, end)
    if not call or spelling.base in ("π", "d", "ⅆ"):
        return
    is_alone = bool(_THEN_EQUALS.match(text, call.end())) and _stands_first(text, start)
    is_tabulated = vocabulary.key(spelling) in vocabulary.glossary.look_ups
    if is_tabulated or (vocabulary.glossary.has_bessel_functions and is_bessel(spelling)):
        return
    if vocabulary.imaginary_unit and spelling.base in (*OF_COMPLEX_NUMBERS, vocabulary.imaginary_unit):
        return
    is_theta = spelling.base == "th" and is_alone and call["inside"] in (*USUAL_VARIABLES, "0")  # and not tanh
    if spelling.base.lower() in FUNCTIONS and not is_theta:
        return
    glossary, key = vocabulary.glossary, vocabulary.key(spelling)
    if spelling.primes and not glossary.entries(key):
        spelling = replace(spelling, primes=0)
        key = vocabulary.key(spelling)
    arguments = [
        each.strip(f" {JOIN}{UPRIGHT}") for each in re.split(", |;|,(?!\\d)", call["inside"].partition("=")[0])
    ]
    is_simple = not re.search(r"[\w)'] *[-+·/^]", re.sub(r"^\w+/\d$|_\{.*?\}", "", call["inside"]))
    like_ours = any(isinstance(each, Function) for each in glossary.with_letter(key))
    number = glossary.number(key)
    is_number = key in vocabulary.own or bool(number and number.source is Source.PAPER)
    is_ours = glossary.of_kind(key, Function) or glossary.of_kind(key, Formula)
    if not ((is_simple and is_alone) or (is_simple and like_ours and not is_number) or (is_ours and not is_number)):
        names = [spelled(each) for each in arguments if _PLAIN_NAME.fullmatch(each)]
        is_variable = names and (
            call["inside"] in USUAL_VARIABLES or vocabulary.is_coordinate(vocabulary.symbol(names[0]))
        )
        if not (is_simple and is_variable and not is_number):
            return
    if factors_of(text[start:end], vocabulary) and not is_ours and not like_ours:
        return
    _learn(spelling, None, vocabulary)
    for argument in filter(_PLAIN_NAME.fullmatch, arguments):
        if _is_variable(argument, text[call.end() :], is_alone, vocabulary):
            _learn(spelling, spellings_at(argument, 0)[-1][0], vocabulary)


def _is_variable(argument: str, rest: str, is_defined: bool, vocabulary: Vocabulary) -> bool:
    """Whether a function's argument is its variable, as x is, rather than a point, as L is."""
    spelling = spellings_at(argument, 0)[-1][0]
    key = vocabulary.key(spelling)
    if vocabulary.glossary.of_kind(key, Coordinate):
        return True
    number = vocabulary.glossary.number(key)
    if number and number.source is not Source.SOLUTION and spelling.base not in USUAL_VARIABLES:
        return False
    is_used = re.search(rf"(?<!_){re.escape(argument)}(?![\w])", rest)
    is_letter = len(spelling.base) == 1 and not spelling.sub
    return is_letter and (
        bool(is_used and is_defined) or (spelling.base in USUAL_VARIABLES and key not in vocabulary.own)
    )


def _learn_primes(text: str, start: int, vocabulary: Vocabulary) -> None:
    """Notes a primed name as a function if the primes mean derivatives: in `u'' = k² u`, but not `q'' = 75 kW/m²`."""
    spelling, _ = whole_name(text, start, vocabulary)
    if not spelling.primes or vocabulary.glossary.entries(vocabulary.key(spelling)):
        return
    stem = replace(spelling, primes=0)
    key = vocabulary.key(stem)
    entry = vocabulary.glossary.of_kind(key, Function)
    has_stem = any(whole_name(text, each.start(), vocabulary)[0] == stem for each in _NAME.finditer(text[:300]))
    has_functions = any(isinstance(each, Function) for each in vocabulary.glossary.quantities.values())
    is_bare = key not in vocabulary.own and not vocabulary.is_sure(stem)
    if (entry and is_bare and (spelling.primes > 1 or has_stem)) or (
        spelling.primes > 1 and has_stem and has_functions
    ):
        _learn(stem, None, vocabulary)


def _forget_derivatives(vocabulary: Vocabulary) -> None:
    """Removes T' and dT from the work's own symbols if T is a function: `T' = …` and `dT = … dx` define nothing new."""
    for key in list(vocabulary.own):
        is_derivative = key.endswith("'") and key.rstrip("'") in vocabulary.functions - {key}
        is_differential = key[0] == "d" and key[1:] in vocabulary.functions
        if (is_derivative and key not in vocabulary.functions) or is_differential:
            del vocabulary.own[key]
