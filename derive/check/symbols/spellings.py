"""The many ways to type one symbol: `theta_f`, `tetaf`, `ϑf` and `\\vartheta_{f}` all have the same key."""

import re
import unicodedata
from functools import lru_cache

from derive.model.languages.language import bundled_languages
from derive.model.spelling import GREEK, Spelling

LETTERS = {name: letter for name, letter in GREEK.items() if name != "rise"} | {
    "vartheta": "ϑ", "varepsilon": "ε", "varphi": "φ", "teta": "ϑ", "alfa": "α", "ro": "ρ", "Pi": "π", "PI": "π",
    "gama": "γ", "fi": "φ", "Fi": "Φ", "lamda": "λ", "lambd": "λ", "Teta": "Θ", "mi": "μ", "infty": "∞", "ksi": "ξ",
}  # fmt: skip
_NAMES = "|".join(sorted(LETTERS, key=len, reverse=True))
_NAMED_LETTER = re.compile(rf"(?P<name>{_NAMES})(?P<rest>.*)")
_CHANGE = re.compile(rf"Δ(?=.)|Delta(?=.)|delta(?=T|teta|theta)|(?P<d>d)(?=(?:{_NAMES})$|teta|theta)")
_LOOK_ALIKE = str.maketrans("АВЕКМНОРСТХаеорсух", "ABEKMHOPCTXaeopcyx")
_DOT = "\N{COMBINING DOT ABOVE}"


@lru_cache(maxsize=5000)
def spelled(letters: str, sub: str = "", sup: str = "", primes: int = 0) -> Spelling:
    """The spelling for typed letters.

    Greek names become letters, and what is joined to one its subscript: `tetaf` is ϑ_f.
    """
    if letters in ("Delta", "delta") and re.match(r"T|teta|theta|[ϑθ]" if letters == "delta" else r"[^\W\d]", sub):
        letters, _, sub = f"Delta{sub}".partition(",")
    subs = [part for part in re.split("[_,]", sub) if part]
    is_dotted = subs[:1] == ["dot"] or "dot" in letters[1:]
    if is_dotted:
        letters, _, joined = letters.partition("dot")
        subs = [part for part in (joined, *subs) if part and part != "dot"]
    head = _CHANGE.match(letters)
    base, joined = _first_letter(letters[head.end() :] if head else letters)
    base = unicodedata.normalize("NFC", base + _DOT * is_dotted)
    parts = (LETTERS.get(part, part) if len(part) > 2 else part for part in (joined, *subs) if part)
    return Spelling((head["d"] or "Δ" if head else "") + base, ",".join(parts), sup, primes)


def _first_letter(letters: str) -> tuple[str, str]:
    named = _NAMED_LETTER.fullmatch(letters)
    if named and (len(named["name"]) > 2 or not named["rest"][:1].islower()) and named["name"] != "inf":
        return LETTERS[named["name"]], named["rest"]
    if re.match("[α-ωϑ].", letters):
        return letters[0], letters[1:]
    return letters, ""


def in_latin_letters(text: str) -> str:
    """Transliterates the text by the rules of each bundled language that has a second script."""
    for language in () if text.isascii() else bundled_languages().values():
        text = language.in_script(text)
    return text


@lru_cache(maxsize=5000)
def key_of(spelling: Spelling) -> str:
    """The key by which a symbol is looked up. It ignores underscores, commas and the choice of alphabet."""
    text = spelling.base[:1].translate(_LOOK_ALIKE) + in_latin_letters(spelling.base[1:] + spelling.sub)
    text = re.sub("[,_ ]", "", text).replace("inf", "∞")
    return (text + "'" * spelling.primes + ("^" + spelling.sup if spelling.sup else "")).replace("−", "-")


@lru_cache(maxsize=5000)
def loosely(key: str) -> str:
    """A coarser key, which also ignores capitals in a subscript, θ against ϑ, a dot on top, and d or D for Δ."""
    key = unicodedata.normalize("NFD", key).replace(_DOT, "").replace("θ", "ϑ").replace("Θ", "ϑ")
    key = re.sub("^Δ(?=.)|^D(?=[xyztTϑ])", "d", key)
    return key[:1] + key[1:].lower()


@lru_cache(maxsize=5000)
def letter_of(key: str) -> str:
    """The letter that says what sort of quantity it is: T for `Tmax`, ΔT for `ΔT1`."""
    key = unicodedata.normalize("NFD", key)
    return key[:2] if key[:1] == "Δ" else key[:1]
