"""Which words some language could spell.

Statistics say little about a list of five names. But a wrong code page mostly gives words that no language has,
such as 'Sřren' or 'Petroviæ', and these count against it.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

_VOWEL = "[aeiouyáàâäãåăąæéèêëěęėíìîïįóòôöõőøúùûüůűųūýāēīı]"
_CONSONANT = "[b-df-hj-np-tv-xzčćđðďľłňřšťžþ]"
_AT_A_VOWEL = f"(?:(?<={_VOWEL})X|(?<={_CONSONANT}[rl])X|X(?=[rljvmntk]?{_VOWEL})|^X(?=[rltv]))"
"""Where the consonant X can be pronounced. In Slavic words r and l serve as vowels."""


def _consonant(letters: str, never_before: str) -> str:
    """A pattern for these consonants where they can be pronounced, and not before the letters of `never_before`."""
    return _AT_A_VOWEL.replace("X", f"[{letters}](?![{never_before}])")


# What each language adds to the plain letters, and where in a word. Only letters that code pages confuse have a place.
_SH = f"(?<![cdfghjtz])(?<!^[blrs])š(?![sfghzd]|[mn]$|r(?!{_VOWEL})|l(?![jaeiouáéíý]))|š(?={_VOWEL}|[čćk]|$)"
_CH = f"^č|{_consonant('č', 'sdgrzfxq')}|(?<={_VOWEL}[nš])č"
_LETTERS = {
    "South Slavic": f"ž|{_SH}|{_CH}|{_consonant('ć', 'sdgrzfxqtl')}|(?:^|(?<=[aeiournžz]))đ(?!ur$)(?=[aeioužv]|$)",
    "Czech and Slovak": f"[áäéíóôúž]|ľ(?![eií])|(?<=[^aeiouy])ý|{_SH}|{_CH}|{_consonant('ř', 'rlgf')}"
    f"|ť(?={_VOWEL})|(?<={_VOWEL}|[sš])ť(?=k|$)"
    f"|(?<=[bdfmnptv])ě|(?<=.)ů|(?<={_VOWEL})[ňď]|[ňď](?={_VOWEL})|(?<=[vhtdkm])[ĺŕ](?=[bčšžň])",
    "Polish": f"[łó]|(?<![cfhknpst])ż|ż(?={_VOWEL})|(?<=[^aeou])[ąę](?!{_VOWEL}|[nmr])|(?<={_VOWEL})ń(?!{_VOWEL})"
    f"|ć(?=[wm])|(?<=.)ć(?!{_VOWEL})|ś(?!{_VOWEL})|(?:^|(?<={_VOWEL}|[dr]))ź(?!{_VOWEL})",
    "Hungarian": "[áéíóöúü]|(?<![aeiou])[őű](?!e)",
    "Romanian": "ş|(?<=.)ţ(?![dk])|^ţ(?!o[rl])|ă(?![oe])|(?<=.)â(?=.)|^î|î(?=n|r[^r])",
    "Albanian": f"ë|ç(?={_VOWEL}|k)|(?<=.)ç$",
    "German": "[äöüé]|(?<=[aeiouäöü])ß",
    "French": f"[éô]|œ(?=u|il)|(?<=.)œ(?=[il])|ç(?={_VOWEL})|(?<={_VOWEL})[ëïüÿ]"
    f"|(?:â|û(?=[lnt])|ê(?![bd])|(?<=[ao])î)(?={_CONSONANT})"
    f"|(?<![aeo])è(?={_CONSONANT}+(?:e|é|$))|(?<![aeou])[àù]$",
    "Italian": "é|[àò]$|(?<![aeio])[èìù]$",
    "Catalan": f"[éíóúü]|(?<=.)[çï]|(?<![aeo])[àèò](?={_CONSONANT})",
    "Spanish": f"[áéíóúü]|ñ(?={_VOWEL})",
    "Portuguese": "[áéíóúôâ]|(?<=.)ç|ê(?=[nmsl]|$)|ã(?=[oe])|(?<!c)ã(?=s?$)|õ(?=e)|^à$",
    "Nordic": "[äöéü]|(?<![aeiou])(?:æ(?![aeiou])|å(?![aiou])|ø(?![ao]))",
    "Icelandic": "[áéíóúýö]|(?<![aeiou])æ(?![aeiou])|(?<=[aeiouyáéíóúýöærfg])ð|þ(?=[aeiouyáéíóúýöærjv])",
    "Estonian": f"[äöüž]|{_SH}|õ(?=[a-z])",
    "Turkish": f"[öüşâ]|(?<=.)ç|ç(?={_VOWEL})|(?<![aeiouöü])ı(?![aeiouöü])|(?<=[aeıioöuü])ğ|^i̇",
    "Lithuanian": f"[žūė]|(?<=[žš])[ąęįų]|{_SH}|{_CH}",
    "Latvian": f"[āēīūžģļņ]|ķ(?={_VOWEL}|$)|(?<=ņ)š|{_SH}|{_CH}",
}
RARE_LANGUAGES = frozenset({"Icelandic", "Estonian", "Catalan"})
"""Languages that count against a reading: in a Western code page, Central European names look like theirs."""
_PATTERNS = {language: re.compile(letters) for language, letters in _LETTERS.items()}
# Typists mix in the Latin letters that look the same, and put Cyrillic subscripts on Latin symbols.
_SCRIPTS = {
    "Cyrillic": re.compile("[а-џґ]+|[a-z][а-я]+|[а-џaejkmoptcxy]*[а-џ]{3}[а-џaejkmoptcxy]*"),
    "Greek": re.compile("[ΐά-ρσ-ώ]+ς?"),
    "Hebrew": re.compile("[א-ת]+"),
    "Arabic": re.compile("[ء-ۿ]+"),
    "Han and kana": re.compile("[々-鿿]+"),
    "Hangul": re.compile("[가-힣]+"),
}
_IN_NO_LANGUAGE = re.compile(
    "^[A-Z].{2,}[ąęěĄĘĚů]$"  # only a declined name ends so
    "|[eio][lnrv]+ı$"  # against Turkish vowel harmony
    "|[ěřů].*ľ|ľ.*[ěřů]"  # Czech and Slovak in one word
    f"|(?i:(?:[bcdfghmtz]|^[lr])ć(?!{_VOWEL})|[oy]ú|aö|^ëe)|cć"
)
_SIGN = re.compile(
    r"[\xa0°·±µ€§№–—…«»“”„]|(?<!\w)(?:[‘•]|[½¼¾](?![a-z]{3}))"
    r"|(?<=\w)’(?![a-z])|(?<=\b[DdLlNO])’|’(?=[st]\b)|(?<=[\w)]) ?[×÷] ?(?=[\w(])"
    r"|(?<![^\W\d]{4})(?<=[A-Za-z\d)])[²³](?![a-z])"
)
_WORD = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f])+")
_SIGN_IN_A_WORD = re.compile(
    r"(?<=[^\W\d])[±€§№…«»“”„]+(?=[^\W\d])|(?<=[a-z]{3})[±µ]|(?<=[a-z])[§№]|(?<!\S)[…»”№](?=[^\W\d])"
)
_SIGN_IN_A_NAME = re.compile(
    r"(?<=[^\W\d])(?:[°·×÷–—\xa0]|(?<!\b[DdLlNO])’(?!s [a-z]))(?=[a-z])"  # inside it
    r"|(?<=[a-z]{2})[°·×÷–—’](?![^\W\d])"  # at its end
    r"|(?<!\w)[•µ°·…—](?=[a-zа-я]{3})"  # in place of its capital
)
_FOREIGN = re.compile(r"(?i)[qwxyйщ-яёѓє-їќўґ]|([b-df-hk-np-tv-z])\1|[cpt]h|ck|ou|đ[aiu]s$")
"""Spellings that Serbian names do not have. 'Naruđis' is the Lithuanian 'Narušis'."""
_TOO_LONG_FOR_CHANCE = re.compile(r"[Ђ-Я](?:[а-џ]{2}|[Ђ-Я]{4})|[A-ZČĆĐŠŽ]\w")


def unusual_words(text: str, of_names: bool) -> Iterator[str]:
    """The words that are not plain ASCII. A sign that stands where signs do is not part of a word.

    Among names fewer signs are at home: 'Sol’s' there is a misspelt word, and was 'Solís' on a Mac.
    """
    text = _SIGN_IN_A_WORD.sub("\ufffd", _SIGN_IN_A_NAME.sub("\ufffd", text) if of_names else text)
    return (word for word in _WORD.findall(_SIGN.sub(" ", text)) if not word.isascii())


def could_be_serbian(text: str, of_names: bool) -> bool:
    """Whether the unusual words look Serbian, and one of them is too long to do so by chance.

    A text that has signs but no unusual words passes too. Among names the long word must have a capital, since
    Hebrew read as Cyrillic is all small letters.
    """
    words = set(unusual_words(text, of_names))
    if not all(languages_of(word) & {"South Slavic", "Cyrillic"} and not _FOREIGN.search(word) for word in words):
        return False
    in_prose = not of_names and any(word.islower() and len(word) > 1 for word in words)
    return not words or in_prose or any(map(_TOO_LONG_FOR_CHANCE.match, words))


@lru_cache(maxsize=4096)
def languages_of(word: str) -> frozenset[str]:
    """The languages, or scripts, in which the word could be spelt. Empty for a word such as 'Sřren'."""
    lower = word.lower()
    if not word.isalpha() or _has_a_stray_capital(word) or _IN_NO_LANGUAGE.search(word):
        return frozenset()
    if scripts := {script for script, pattern in _SCRIPTS.items() if pattern.fullmatch(lower)}:
        return frozenset(scripts)
    if len(word) == 1:
        return frozenset(language for language, letters in _LETTERS.items() if lower in letters.replace(_VOWEL, ""))
    if not re.search(f"{_VOWEL}|.[rlŕĺ].", lower) or (len(word) > 3 and not re.search("[A-Za-z]", word)):
        return frozenset()
    return frozenset(language for language, pattern in _PATTERNS.items() if pattern.sub("", lower).isascii())


def _has_a_stray_capital(word: str) -> bool:
    """Whether the word mixes small and capital letters as no language does. 'McDonald' and the unit 'кВт' pass."""
    if re.fullmatch("[кмМ][А-Я][а-я]?", word):
        return False
    if any(first.islower() and second.isupper() and not (first + second).isascii() for first, second in pairwise(word)):
        return word.replace("ß", "") != word.replace("ß", "").upper()
    return word[:2].isupper() and not word[1:2].isascii() and not word.replace("ß", "").isupper()
