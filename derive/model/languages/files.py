"""Reads and checks the TOML files of a language's folder."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from derive.errors import DeriveError, Place, suggestion
from derive.toml_files import SUFFIX_PATTERN, read_toml

_SETTINGS_STEM = "language"
_SETTINGS: dict[str, type] = {
    "name": str, "own_name": str, "decimal_mark": str, "place": int, "is_default": bool, "typst": str,
    "typst_hyphenation": str, "babel": str, "browsers": list, "loses_capital": str, "articles": list, "plurals": dict,
    "meanings": dict, "scripts": dict, "letters": dict,
}  # fmt: skip
_TYPES = {str: "a text in quotes", int: "a whole number", bool: "true or false", list: "a list", dict: "a table"}
_FORMS = {
    "decimal_mark": (r"[.,]", '"." or ","'),
    "typst": (r"[a-z]{2,3}", 'a language\'s code of two or three letters, as "fr"'),
    "typst_hyphenation": (r"[a-z]{2,3}", 'a language\'s code of two or three letters, as "fr"'),
    "babel": (r"[A-Za-z]+", 'a name that LaTeX\'s babel knows, as "french"'),
}


def settings_files(templates: Path, code: str = "*") -> list[Path]:
    """The `language.toml` of each language in a templates folder, or of the one with this code."""
    return sorted((templates / "phrases").glob(f"{code}/{_SETTINGS_STEM}{SUFFIX_PATTERN}"))


def phrase_files(folder: Path) -> list[Path]:
    """The other TOML files of a language's folder."""
    return sorted(path for path in folder.glob(f"*{SUFFIX_PATTERN}") if path.stem != _SETTINGS_STEM)


def place_of(key: str, path: Path) -> Place:
    """The first line of the file that sets the last part of a dotted key."""
    start = re.compile(rf"\s*\[?[\w.]*\b{re.escape(key.rpartition('.')[2])}\s*[=\]]")
    _, lines = read_toml(path)
    return Place(str(path), next((number for number, line in enumerate(lines, 1) if start.match(line)), None))


def read_settings(path: Path, defaults: Mapping[str, Any]) -> dict[str, Any]:
    """The checked settings of a `language.toml`, with `defaults` for those that it leaves out."""
    if not re.fullmatch(r"[a-z]{2,3}", path.parent.name):
        cause = "a language's folder is named by its code of two or three small letters, as fr"
        raise DeriveError(cause, Place(str(path.parent)))
    settings = {**defaults, **read_toml(path)[0]}
    for key, cause in _faults(settings):
        raise DeriveError(cause, place_of(key, path))
    if "decimal_mark" not in settings:
        raise DeriveError('a language needs its decimal mark, as decimal_mark = ","', Place(str(path), 1))
    return settings


def _faults(settings: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """Each wrong setting's key, with what is wrong about it."""
    for key, value in settings.items():
        if key not in _SETTINGS:
            yield key, f"a language has no setting '{key}'{suggestion(key, _SETTINGS)}"
        elif not isinstance(value, _SETTINGS[key]):
            yield key, f"{key} must be {_TYPES[_SETTINGS[key]]}"
        elif key in _FORMS and not re.fullmatch(_FORMS[key][0], settings[key]):
            yield key, f"{key} must be {_FORMS[key][1]}"
    for form, pattern in (*settings.get("plurals", {}).items(), *settings.get("meanings", {}).items()):
        yield from _pattern_faults(form, pattern)
    yield from _pattern_faults("loses_capital", settings.get("loses_capital", ""))
    for rule in settings.get("articles", ()):
        if not (isinstance(rule, list) and len(rule) == 2):
            yield "articles", "each rule of articles is a pattern and its replacement, as ['(?=[aeiou])', 'an ']"
        yield from _pattern_faults("articles", *rule)
    if not all(len(old) == 1 and isinstance(new, str) for old, new in settings.get("letters", {}).items()):
        yield "letters", "letters takes single letters, each with the text that replaces it"
    for script, changes in settings.get("scripts", {}).items():
        if not (re.fullmatch(r"[A-Za-z]+", script) and isinstance(changes, dict)):
            yield "scripts", "a script is a table named by its tag, as [scripts.Latn]"
        yield from _faults(changes)


def _pattern_faults(key: str, pattern: Any, replacement: Any = "") -> Iterator[tuple[str, str]]:
    try:
        re.sub(pattern, replacement, "")
    except (re.error, TypeError, IndexError) as error:
        yield key, f"{key} must be a regular expression in quotes: {error}"
