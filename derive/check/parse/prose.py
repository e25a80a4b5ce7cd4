"""Finds the formulas in a line that also has words in it."""

import itertools
import re
from dataclasses import dataclass

from derive.check.parse.functions import FUNCTIONS, OF_COMPLEX_NUMBERS
from derive.check.parse.latex import CASES, END_CASES, JOIN, ROW, UPRIGHT
from derive.check.parse.names import factors_of
from derive.check.parse.signals import signal
from derive.check.parse.tokens import RELATION
from derive.check.parse.units import units_at
from derive.check.symbols.spellings import LETTERS, spelled
from derive.check.symbols.vocabulary import Vocabulary

BLANK = f" \n{JOIN}{UPRIGHT}{ROW}"
_WORD = re.compile(
    r"(?<![\w^'°])[^\W\d_α-ωϑΔⅆ]+(?:(?:[-'][^\W\d_α-ωϑ]{3,}|'[stmd]|'re|'ve|'ll)\b)*(?![\w^']|\((?![a-z]{4})|∞)"
)
_OPERATORS = "=≈≠<>≤≥≪≫+-±·/^_√∫|∠"
_SMALL_WORDS = """and so or at in of to is as by if on we it the for but per not no be an eq Eq ie eg vs OK ok
    pa je su sa za na od do iz po da se ne uz tj ili gde kao ako jer kad što sto und mit ist aus bei von zu"""
SMALL_WORDS = frozenset(_SMALL_WORDS.split())
_ONE_LETTER_WORDS = frozenset("aiusAIUаиусАИУ")
_SEPARATOR = re.compile(
    r"[;⇒→]|,(?!\d)|(?<!\d),|(?<![\d)] )(?<!\d):|(?<=\d):(?!\d)|(?<= ):(?! [\d(])|[.!?](?= |$)| {3,}"
)
_ITERATION = re.compile(r"\biteration \d", re.IGNORECASE)
_NEW_CLAIM = re.compile(r"[.;] |, (?:so|hence|therefore|thus|pa|dakle|па|дакле)\b")


@dataclass(frozen=True)
class Fragment:
    """A stretch of a line with no words in it."""

    start: int
    end: int
    follows_word: bool
    """A word stands right before it, so its first number or letter may belong to the sentence."""
    is_supposed: bool
    """The sentence only supposes it, as with "if" or "try", so it need not hold."""
    is_denied: bool
    is_label: bool
    """A colon or an arrow follows it."""
    is_alternative: bool
    """It is joined to the fragment before it by `or`."""


def is_conclusion(text: str) -> bool:
    return bool(signal("concluding").search(text))


def fragments_of(text: str, vocabulary: Vocabulary) -> tuple[list[Fragment], int]:
    """The stretches between words and punctuation, and the number of words."""
    words = _prose_words(text, vocabulary)
    cuts = sorted([*(word.span() for word in words), *_punctuation(text, words)])
    ends_of_words, start, last_end = {word.end() for word in words}, 0, 0
    found: list[Fragment] = []
    for cut, after in [*cuts, (len(text), len(text))]:
        first, end = _trimmed(text, start, cut, start in ends_of_words, cut < len(text) and after in ends_of_words)
        if first < end:
            sentence = _NEW_CLAIM.split(text[:first])[-1]
            is_supposed = bool(signal("supposing").search(sentence) or _ITERATION.search(sentence))
            is_supposed |= bool(re.match(r" *(?:would|bi|би|wäre)\b", text[end:]))
            is_denied = (
                bool(signal("denying").search(sentence[-min(25, first - last_end) :])) and start in ends_of_words
            )
            is_label = text[end:].lstrip(BLANK)[:1] in (":", "⇒", "→")
            is_alternative = bool(found and signal("either").search(text[last_end:first]))
            found.append(Fragment(first, end, start in ends_of_words, is_supposed, is_denied, is_label, is_alternative))
            last_end = end
        start = max(start, after)
    return found, len(words)


def _trimmed(text: str, start: int, end: int, after_word: bool, before_word: bool) -> tuple[int, int]:
    """Narrows a span to leave out the blanks, dashes, stops and references like `(2)` that belong to the sentence."""
    part = text[start:end]
    lead = re.match(rf"[{BLANK}]*(?:(?:-|\(\d\d?\)) +(?=[^\W\d]))?" if after_word else f"[{BLANK}]*", part)
    start, end = start + (lead.end() if lead else 0), start + len(part.rstrip(BLANK + "-<." * before_word))
    return start, end


def _punctuation(text: str, words: list[re.Match[str]]) -> list[tuple[int, int]]:
    """The spans at which punctuation cuts the line.

    These are the separators outside brackets, and the brackets round a remark, with the separators inside them.
    """
    opened: list[int] = []
    groups, cuts = [], []
    for found in re.finditer(rf"[(\[{{{CASES}]|[)\]}}{END_CASES}]", text):
        if found[0] in f"([{{{CASES}":
            opened.append(found.start())
        elif opened:
            groups.append((opened.pop(), found.start()))
        elif words:
            cuts.append(found.span())
    closed = bytearray(len(text))
    for start, end in groups:
        is_apart = (
            text[start] in "(["
            and not text[start - 1 : start].isalnum()
            and not text[:start].rstrip(BLANK).endswith(tuple(_OPERATORS))
        )
        has_relation = RELATION.search(text, start, end) and text[start - 1 : start] in ("", " ")
        if is_apart and (has_relation or any(start < word.start() < end for word in words)):
            cuts += [(start, start + 1), (end, end + 1)]
        else:
            closed[start:end] = b"\1" * (end - start)
    return cuts + [
        found.span() for found in _SEPARATOR.finditer(text) if not closed[found.start()] and _separates(found)
    ]


def _separates(separator: re.Match[str]) -> bool:
    """Whether a separator really separates two formulas.

    A wide gap does so between two equations, but not inside a formula that is spread out. `59, 47` is one number.
    """
    text, start, end = separator.string, separator.start(), separator.end()
    if separator[0] == ",":
        if re.search(r"_\w+$", text[max(start - 20, 0) : start]) and re.compile(r"[^\W_]+\b(?![_'])").match(text, end):
            return False  # as in T_c,out
        is_whole = re.search(r"[=≈] ?-?\d+$", text[:start])
        return not (is_whole and re.compile(r" \d+(?![.,]\d)[^=≈<>≤≥,()]*$").match(text, end))
    if separator[0].strip():
        return True
    before, after = text[:start].rstrip(BLANK), text[end:].lstrip(BLANK)
    is_joined = before.endswith(tuple(_OPERATORS)) or after.startswith(tuple(_OPERATORS))
    return bool(not is_joined and RELATION.search(before) and RELATION.search(after))


def _prose_words(text: str, vocabulary: Vocabulary) -> list[re.Match[str]]:
    in_units = _unit_spans(text, vocabulary)
    words = [word for word in _WORD.finditer(text) if not in_units[word.start()] and not _is_script(word)]
    prose = {word for word in words if _is_plainly_prose(word, vocabulary)}
    for ordered in (words, words[::-1]):  # a word that could be a symbol is prose if it stands among prose
        for neighbour, word in itertools.pairwise(ordered):
            left, right = sorted((neighbour, word), key=lambda each: each.start())
            between = text[left.end() : right.start()].strip(BLANK + "/-" * (len(word[0]) > 3))
            if neighbour in prose and not between and _may_join_prose(word, word is right, vocabulary):
                prose.add(word)
    return [word for word in words if word in prose]


def _unit_spans(text: str, vocabulary: Vocabulary) -> bytearray:
    marked = bytearray(len(text) + 1)
    for number in re.finditer(r"(?<![^\W\d])(?<!_)\d+(?![\d.,]\d)|[)}]|\d", text):
        start = number.end() + 2 * text.startswith(" [", number.end())
        if not marked[number.start()] and not text[start : start + 1].isdigit():
            end = max((unit.end for unit in units_at(text, start, vocabulary.unit_names)), default=start)
            marked[start:end] = b"\1" * (end - start)
    return marked


def _is_script(word: re.Match[str]) -> bool:
    before = word.string[max(word.start() - 60, 0) : word.start()]
    return bool(re.search(rf"[_^](?:\{{[^{{}}]*|\([^() ]*|{UPRIGHT}|\w+,)$", before))


def _neighbours(word: re.Match[str]) -> tuple[str, str]:
    text = word.string
    return text[max(word.start() - 40, 0) : word.start()].rstrip(BLANK), text[word.end() :][:40].lstrip(BLANK)


def _touches_operator(word: re.Match[str]) -> tuple[bool, bool]:
    """Whether an operator stands on the word's left, and whether one stands on its right. A dash in prose is none."""
    before, after = _neighbours(word)
    is_dash_before = before.endswith((" -", "<-")) or before == "-"
    is_dash_before = is_dash_before and (len(word[0]) > 4 or bool(re.match(r"[^\W\d_α-ωϑ]{2,}\b", after)))
    is_dash_before = is_dash_before and not (word[0][0].isupper() and after.startswith(")"))  # as in (T - Told)
    is_dash_after = len(word[0]) > 3 and after[:1] == "-" and not RELATION.search(before)
    left = before.endswith(tuple(_OPERATORS)) and not is_dash_before
    return left, after.startswith((*_OPERATORS, "}")) and not is_dash_after


def _is_mathematical(letters: str, vocabulary: Vocabulary) -> bool:
    if vocabulary.imaginary_unit and (letters in OF_COMPLEX_NUMBERS or _is_imaginary(letters, vocabulary)):
        return True
    is_function = letters.lower() in FUNCTIONS or letters in ("lim", "int", "sum") or letters[:3] in ("sin", "cos")
    is_function = is_function and (letters.lower() in FUNCTIONS or bool(vocabulary.find(spelled(letters[3:]))))
    is_differential = letters[0] == "d" and bool(vocabulary.find(spelled(letters[1:])))
    if is_function or is_differential or letters in (*LETTERS, "lim", "int") or vocabulary.find(spelled(letters)):
        return True
    is_wordlike = len(letters) > 3 and letters[1:].islower()
    return not is_wordlike and bool(factors_of(letters, vocabulary))


def _is_imaginary(letters: str, vocabulary: Vocabulary) -> bool:
    """Whether the letters are the imaginary unit times symbols, as jX and jwL are."""
    return letters[0] == vocabulary.imaginary_unit and not letters[1:].islower()


def _is_plainly_prose(word: re.Match[str], vocabulary: Vocabulary) -> bool:
    letters, (before, after), (left, right) = word[0], _neighbours(word), _touches_operator(word)
    if letters.lower() in SMALL_WORDS and (letters.islower() or not vocabulary.is_sure(spelled(letters))):
        is_before_formula = after[:1] == "-" and not left and not vocabulary.is_sure(spelled(letters))
        begins_side = left and not right and bool(RELATION.match(before[-1])) and after[:1].isalnum()
        return not (left or right) or is_before_formula or (begins_side and not factors_of(letters, vocabulary))
    if len(letters) == 1:
        if left or right or letters not in _ONE_LETTER_WORDS:
            return not letters.isascii() and not (left or right) and not re.match("[хΑ-Ω]", letters)
        is_between = RELATION.search(word.string[: word.start()]) and RELATION.search(after)
        is_word = letters in "iи" and is_between and bool(re.match(r"[^-+·/ ]+ ?[=≈]", after))
        return is_word or not letters.isascii()
    if right and not left and len(letters) > 3 and after[:1] in "/-" and not letters.isascii():
        return True
    if (
        left
        and not right
        and len(letters) > 3
        and RELATION.match(before[-1])
        and re.match(r"[^\W\d_α-ωϑ]{2,} ", after + " ")
    ):
        return not _is_mathematical(letters, vocabulary)  # as in T = node temperature
    if left or right or _is_mathematical(letters, vocabulary):
        return False
    return len(letters) > 3 or not letters.isascii() or not before or before[-1] in ",;:.(" or letters.islower()


def _may_join_prose(word: re.Match[str], is_after_prose: bool, vocabulary: Vocabulary) -> bool:
    (left, right), (before, after) = _touches_operator(word), _neighbours(word)
    if len(word[0]) > 3 and not _is_mathematical(word[0], vocabulary) and not RELATION.match(after):
        return not left or not RELATION.search(before)
    if left or right:
        return False
    if is_after_prose:  # it may be the first factor of a formula
        rest = re.match(r"[\w(]", after) and not re.match(r"[^\W\d_α-ωϑ]{2,}(?: |$)", after)
        is_article = word[0] in _ONE_LETTER_WORDS and not vocabulary.is_sure(spelled(word[0]))
        return not rest or is_article or (word[0] in ("max", "min") and after[:1] != "(")
    return not before or before[-1] in ",;:.(⇒→" or not RELATION.search(word.string[: word.start()])
