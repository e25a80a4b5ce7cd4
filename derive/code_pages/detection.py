"""Chooses the code page of some bytes, by chardet's statistics and by the words that each code page gives.

A reading is taken only if it clearly beats every other reading that is spelt as well. That a code page is rare
is no proof against it. The one exception is Serbian in its Windows code pages, the commonest case by far.
"""

import codecs
import math
import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass

from derive.code_pages.alphabets import RARE_LANGUAGES, could_be_serbian, languages_of, unusual_words

_USUAL = ("windows-1250", "windows-1251", "windows-1252")
_RARE = (
    "iso-8859-2", "windows-1253", "windows-1254", "windows-1257", "mac-roman",
    "iso-8859-5", "koi8-r", "cp866", "cp850", "cp852", "mac-cyrillic", "mac-latin2",
)  # fmt: skip
_NEVER_TAKEN = ("windows-1255", "windows-1256", "cp932", "gb18030", "cp949", "big5")
"""Almost any bytes are words in Hebrew, Arabic and the East Asian scripts, so these readings only raise a doubt."""
_BALTIC = "windows-1257"
"""The one code page in which Estonian is not charged as a rare language."""
_CODE_PAGES = (*_USUAL, *_RARE, *_NEVER_TAKEN)
# Costs and leads are in the natural logarithm of chardet's confidence.
_MISSPELT_WORD = 1.5
_FURTHER_LANGUAGE = 0.3
_RARITY = 0.5
"""What a rare code page or a rare language costs."""
_LEAD, _LEAD_OF_SERBIAN = 0.8, 0.3
"""The leads that a list of one name needs over each rival."""
_LEAST_CONFIDENCE = 0.01
_MOST_MISSPELT = 0.25
_SAMPLE_LINES = 300
_ASSIGNMENT = re.compile(rb'[\w)] ?= ?[\w"(-]')
"""An equals sign between two values. It tells a recipe or a student's work from a list of names."""


@dataclass(frozen=True)
class Reading:
    """What one code page makes of the bytes."""

    code_page: str
    words: tuple[str, ...]
    """The words that are not plain ASCII."""
    misspelt: tuple[str, ...]
    """The words among them that no language could spell."""
    cost: float
    """How badly the text fits the statistics and the alphabets."""
    is_rare: bool
    """Whether it needs a rare code page or a rare language."""
    is_presumed: bool
    """Whether it is Serbian, or plain letters and signs, in a usual code page."""


def readings(data: bytes) -> list[Reading]:
    """Every reading of the bytes, the likeliest first. Code pages that give the same text count once."""
    import chardet

    lines = [line for line in data.splitlines() if not line.isascii()]
    sample = b"\n".join(line[:2000] for line in lines[:: len(lines) // _SAMPLE_LINES + 1])
    found = chardet.detect_all(data, ignore_threshold=True, include_encodings=_CODE_PAGES, compat_names=False)
    confidences = {codecs.lookup(each["encoding"]).name: each["confidence"] for each in found if each["encoding"]}
    alike: dict[str, list[str]] = {}
    for code_page in _CODE_PAGES:
        with suppress(UnicodeDecodeError):
            alike.setdefault(data.decode(code_page), []).append(code_page)
    is_list = not _ASSIGNMENT.search(data)
    ranked = [
        _reading(sample, pages, max(confidences.get(codecs.lookup(page).name, 0) for page in pages), is_list)
        for pages in alike.values()
    ]
    return sorted(ranked, key=lambda reading: reading.cost + _RARITY * (reading.is_rare + (not _capitals(reading))))


def sure_reading(data: bytes, ranked: list[Reading]) -> Reading | None:
    """The reading to take, or None if another may be the right one."""
    # chardet's confidence is an average over the text, so the same lead proves more in a longer list.
    names = max(len(set(re.findall(rb"[A-Z][a-z]{2,}", data))) / 2, 1)
    for each in (each for each in ranked if each.is_presumed):
        rivals = [rival for rival in _rivals(each, ranked) if each.words and not rival.is_rare]
        if all(rival.cost - each.cost >= _LEAD_OF_SERBIAN / names for rival in rivals):
            return each
    best = ranked[0]
    leads = (rival.cost - best.cost - _RARITY * (best.is_rare and not rival.is_rare) for rival in _rivals(best, ranked))
    return best if _makes_sense(best) and all(lead >= _LEAD / names for lead in leads) else None


def doubtful_word(data: bytes, ranked: list[Reading]) -> tuple[int, dict[str, str]]:
    """The line number of a word that leaves the doubt, and that word in each of the likeliest code pages."""
    best = ranked[0]
    doubted = best.misspelt or [word for word in best.words if ranked[1:] and word not in ranked[1].words]
    word = doubted[0].encode(best.code_page, "ignore") if doubted else b""
    if not word or word not in data:
        word = re.findall(rb"[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*", data)[0]
    versions: dict[str, str] = {}
    usual = [each for each in ranked if each.code_page in _USUAL and (len(word) == 1 or not each.misspelt)]
    for reading in (ranked[:2] if len(word) > 1 else []) + sorted(usual, key=lambda each: each.code_page) or ranked[:2]:
        versions.setdefault(word[:40].decode(reading.code_page, "replace"), reading.code_page)
    line = len((data[: data.index(word)] + b".").splitlines())
    return line, {code_page: text for text, code_page in versions.items()}


def _rivals(reading: Reading, ranked: list[Reading]) -> list[Reading]:
    """The other readings that are spelt as well. A rare code page that loses capitals is no rival."""
    others = (each for each in ranked if each is not reading and len(each.misspelt) <= len(reading.misspelt))
    return [each for each in others if each.code_page not in _RARE or _capitals(each) >= _capitals(reading)]


def _capitals(reading: Reading) -> int:
    """How many of the words are not in small letters."""
    return sum(not word.islower() for word in reading.words)


def _makes_sense(reading: Reading) -> bool:
    """Whether a reading is worth taking at all. Initials and words of two letters prove nothing."""
    is_spelt = len(reading.misspelt) <= _MOST_MISSPELT * len(reading.words)
    return is_spelt and reading.code_page not in _NEVER_TAKEN and any(len(word) > 2 for word in reading.words)


def _reading(sample: bytes, pages: list[str], confidence: float, is_list: bool) -> Reading:
    """The reading that all these code pages give. It goes by the name of the first, which is the commonest."""
    code_page = pages[0]
    text = sample.decode(code_page, "ignore")
    words = tuple(dict.fromkeys(unusual_words(text, is_list or code_page not in _USUAL)))
    misspelt = tuple(word for word in words if not languages_of(word))
    choices = [languages_of(word) for word in words if languages_of(word)]
    cost = _MISSPELT_WORD * len(misspelt) - math.log(max(confidence, _LEAST_CONFIDENCE))
    cost += _FURTHER_LANGUAGE * max(_languages_needed(choices) - 1, 0)
    in_a_rare_language = any(choice <= RARE_LANGUAGES for choice in choices)
    cost += _RARITY * (in_a_rare_language and _BALTIC not in pages)
    is_presumed = code_page in _USUAL and could_be_serbian(text, is_list)
    return Reading(code_page, words, misspelt, cost, in_a_rare_language or code_page not in _USUAL, is_presumed)


def _languages_needed(choices: list[frozenset[str]]) -> int:
    """About how few languages spell all the words, given the languages that could spell each."""
    needed = 0
    while choices:
        counts = Counter(language for choice in choices for language in choice)
        commonest = max(sorted(counts), key=counts.__getitem__)
        choices, needed = [choice for choice in choices if commonest not in choice], needed + 1
    return needed
