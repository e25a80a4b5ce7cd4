"""The names that students give to units: any SI prefix, Cyrillic, whole words, and units run together."""

import threading
from functools import lru_cache

from derive.errors import DeriveError
from derive.model.units.unit import Unit, parse_unit

_COMMON_PREFIXES = ("G", "M", "k", "m", "μ", "u", "n")
_RARE_PREFIXES = ("Y", "Z", "E", "P", "T", "h", "da", "d", "c", "p", "f", "a", "z", "y")
_TAKE_PREFIXES = "m g s A mol Hz N Pa J W C V F ohm Ω S Wb T H l L Wh VA var bar cal eV M Ah rad"
_OTHERS = """K h min day year t sr deg degC degF percent atm rpm rev ft lb lbf psi hp Btu mph mmHg dB dBm
    degR lbm inch cm dm cl dl dL hl hPa pF"""
_ENGLISH_WORDS = {
    "m": "metre meter", "mm": "millimetre millimeter", "cm": "centimetre centimeter", "km": "kilometre kilometer",
    "s": "second sec", "min": "minute min", "h": "hour hr", "day": "day", "year": "year yr", "W": "watt",
    "kW": "kilowatt", "J": "joule", "N": "newton", "V": "volt", "A": "ampere amp", "ohm": "ohm Ohm", "l": "litre liter",
    "K": "kelvin Kelvin", "deg": "degree", "rad": "radian", "kg": "kilogram", "g": "gram", "rev": "rev revolution",
}  # fmt: skip
_SERBIAN_WORDS = {
    "m": "metar metra metara", "mm": "milimetar milimetra milimetara", "cm": "centimetar centimetra centimetara",
    "s": "sek sekunda sekunde sekundi", "min": "minut minuta", "h": "sat sata sati čas časa časova", "day": "dan dana",
    "W": "vat vata vati", "A": "amper ampera", "V": "volt volta volti", "ohm": "om Om oma", "l": "litar litra litara",
    "K": "kelvina", "deg": "stepen stepena stepeni", "rev": "obr ob", "percent": "posto odsto",
}  # fmt: skip
_SPELLINGS = (
    {word + plural: name for name, words in _ENGLISH_WORDS.items() for word in words.split() for plural in ("", "s")}
    | {word: name for name, words in _SERBIAN_WORDS.items() for word in words.split()}
    | {"°C": "degC", "oC": "degC", "°K": "K", "°F": "degF", "°": "deg", "%": "percent", "KW": "kW", "kw": "kW"}
    | {"kwh": "kWh", "KWh": "kWh", "KJ": "kJ", "kj": "kJ", "Kg": "kg", "KN": "kN", "KPa": "kPa", "kpa": "kPa"}
    | {"Mpa": "MPa", "hz": "Hz", "VAr": "var", "VAR": "var", "kVAr": "kvar", "kVAR": "kvar", "RPM": "rpm"}
    | {"°R": "degR"}
    | {"BTU": "Btu", "btu": "Btu", "euro": "EUR", "euros": "EUR", "Euro": "EUR", "evra": "EUR", "din": "RSD"}
)
_CYRILLIC_NAMES = {"Вт": "W", "Дж": "J", "Џ": "J", "Гц": "Hz", "Хз": "Hz", "Ом": "ohm", "Вб": "Wb", "Тл": "T",
                   "°С": "°C", "°Ц": "°C", "мк": "μ"}  # fmt: skip
_CYRILLIC_LETTERS = str.maketrans("абвгдеиклмнопрстухчАВГКМНПСФЈ", "abvgdeiklmnoprstuhčAVGKMNPCFJ")
_RUN_TOGETHER = {"K", "m", "s", "degC", "mm", "kg", "h"}
_LONGEST_WORD = 14
_registry_lock = threading.Lock()


def _prefixed(prefixes: tuple[str, ...]) -> frozenset[str]:
    return frozenset(prefix + name for prefix in prefixes for name in _TAKE_PREFIXES.split())


_COMMON = _prefixed(("", *_COMMON_PREFIXES)) | set(_OTHERS.split())
_RARE = _prefixed(_RARE_PREFIXES) - _COMMON - {"as", "am", "at", "al", "ag", "dam"} | {"dam"}


def is_rare(name: str) -> bool:
    """Whether the letters are likelier to be a symbol than this unit: `Ts` is seldom a terasecond."""
    return name in _RARE


@lru_cache(maxsize=5000)
def names_in(word: str, declared: frozenset[str] = frozenset()) -> tuple[str, ...]:
    """The units that a word stands for: `кВт` is kW and `kgK` is kg·K. Nothing if it is no unit.

    `declared` has the names that the problem uses. Unless the coulomb is among them, `C` is a degree Celsius.
    """
    if len(word) > _LONGEST_WORD:
        return ()
    for cyrillic, latin in _CYRILLIC_NAMES.items():
        word = word.replace(cyrillic, latin)
    word = word.translate(_CYRILLIC_LETTERS)
    if name := _name_of(word, declared):
        return (name,)
    for cut in range(len(word) - 1, 0, -1):
        first, second = _name_of(word[:cut], declared), _name_of(word[cut:], declared)
        if first and second and {first, second} & _RUN_TOGETHER and not {first, second} & (_RARE | {"t", "l", "g"}):
            return first, second
    return ()


def _name_of(word: str, declared: frozenset[str]) -> str:
    if word == "C" and not any(name.endswith("C") and name != "degC" for name in declared):
        return "degC"
    if word in ("F", "R") and "degF" in declared and not any(name.endswith("F") for name in declared - {"degF"}):
        return f"deg{word}"
    name = _SPELLINGS.get(word, word)
    return name if (name in _COMMON or name in _RARE or name in declared) and _is_known(name) else ""


def _is_known(name: str) -> bool:
    try:
        unit_named(name)
    except DeriveError:
        return False
    return True


@lru_cache(maxsize=5000)
def unit_named(name: str) -> Unit:
    """The unit for one of the names that `names_in` gives. Thread-safe."""
    with _registry_lock:
        return parse_unit(name)
