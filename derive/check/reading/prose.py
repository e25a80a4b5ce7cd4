"""Finds the formulas in a line that also has words in it."""

import re

from derive.check.reading.latex_source import JOIN, ROW, UPRIGHT
from derive.check.reading.units import units_at
from derive.check.reading.vocabulary import FUNCTIONS, Vocabulary, spelled
from derive.model.spelling import GREEK

RELATION = re.compile("[=≈≠<>≤≥]")
_BLANK = f" {JOIN}{UPRIGHT}{ROW}"
_WORD = re.compile(r"(?<![\w^'°])[^\W\d_α-ωϑΔⅆ]+(?:[-'][a-z]{2,}(?= ))?(?![\w'^(])")
_OPERATORS = "=≈≠<>≤≥+-·/^_√"
_LINKING = {
    "and",
    "so",
    "then",
    "thus",
    "hence",
    "or",
    "pa",
    "tj",
    "odnosno",
    "where",
    "gde",
    "with",
    "for",
    "za",
    "at",
}
_SENTENCE = 5
_SUPPOSING = re.compile(
    r"\b(?:if|unless|would|were|suppos\w+|assum\w+|guess\w*|try"
    r"|ako|ukoliko|bi|pretpostav\w+|ако|уколико|би|претпостав\w+)\b",
    re.IGNORECASE,
)
_DENYING = re.compile(r"\b(?:not|cannot|instead|nije|ne|umesto|није|не|уместо)\b", re.IGNORECASE)


def is_supposed(sentence: str) -> bool:
    """Whether it need not claim that its equation holds."""
    return bool(_SUPPOSING.search(sentence) or _DENYING.search(RELATION.split(sentence)[0]))


def without_prose(text: str, vocabulary: Vocabulary) -> tuple[str, bool]:
    """The text with only its formulas left in their places, and whether they stood in the middle of a sentence."""
    words = _prose_words(text, vocabulary)
    if not words:
        return text, False
    cuts = [0, *(end for word in words for end in word.span()), len(text)]
    kept, last = [" "] * len(text), None
    for start, end in zip(cuts[::2], cuts[1::2], strict=True):
        part = text[start:end]
        if RELATION.search(part):
            start += RELATION.split(part)[0].rfind(":") + 1
            start += len(text[start:end]) - len(text[start:end].lstrip(_BLANK + ",.;:)!?"))
            end = start + len(text[start:end].rstrip(_BLANK + ",.;:(!?-"))
            kept[start:end] = text[start:end]
            if last is not None:
                kept[last] = ";"
            last = end
    is_inside = last is not None and len(words) >= _SENTENCE and words[0].start() < last <= words[-1].start()
    return "".join(kept), is_inside


def _prose_words(text: str, vocabulary: Vocabulary) -> list[re.Match[str]]:
    def is_foreign(word: re.Match[str]) -> bool:
        letters, before, after = word[0], text[: word.start()].rstrip(_BLANK), text[word.end() :].lstrip(_BLANK)
        if re.search(r"[_^]\{[^{}]*$", before[-40:]) or letters in FUNCTIONS or letters in GREEK:
            return False
        if (before and before[-1] in _OPERATORS and not _is_dash(before)) or (after and after[0] in _OPERATORS + "}"):
            return after[:2] == "- " and not letters.isascii() and len(letters) > 2
        if re.search(r"[\d)]$", before) and any(units_at(letters, 0, frozenset())):
            return False
        if len(letters) == 1 and not letters.isascii():
            return True
        return not vocabulary.find(spelled(letters)) and not vocabulary.first_factor(letters, spelled(""))

    def is_plainly_prose(word: re.Match[str]) -> bool:
        before = text[: word.start()].rstrip(_BLANK)
        stands_apart = not before or before[-1] in ",;:." or text.startswith(":", word.end())
        is_aside = before.endswith(" (") and text.startswith(")", word.end()) and len(word[0]) > 3
        is_long = len(word[0]) > 2 or word[0].istitle()
        return (
            not word[0].isascii() or word[0] in _LINKING or is_aside or (stands_apart and is_long and len(word[0]) > 1)
        )

    foreign = [word for word in _WORD.finditer(text) if is_foreign(word)]
    paired = {
        word
        for first, second in zip(foreign, foreign[1:], strict=False)  # noqa: RUF007
        if not text[first.end() : second.start()].strip(" ,") and len(first[0] + second[0]) > 3
        for word in (first, second)
    }
    return [word for word in foreign if word in paired or is_plainly_prose(word) or _joins_formulas(word, text)]


def _is_dash(before: str) -> bool:
    return before.endswith("-") and not RELATION.search(before)


def _joins_formulas(word: re.Match[str], text: str) -> bool:
    """The Serbian `i` between two equations."""
    return word[0] == "i" and bool(RELATION.search(text[: word.start()]) and RELATION.search(text, word.end()))
