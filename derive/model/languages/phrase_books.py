"""A language's phrases: its own, then a teacher's changes, with the default language's for any that it lacks."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from derive.errors import DeriveError, suggestion
from derive.model.languages.files import phrase_files, place_of
from derive.model.languages.language import Language, codes, default_language, language_of
from derive.model.words import Words
from derive.toml_files import read_toml

Book = dict[str, list[list[str]]]
"""Each phrase's wordings, split so that the odd pieces are the names of fields."""

_FIELD = re.compile(r"\{(\w+)\}")
_FORMER_KEYS = {"heading.point": "heading.points_1"}
_MONTHS = "exam.months"


def book(language: Language, overrides: Path | None = None) -> Book:
    return _book(language, language.folder, overrides)


def untranslated(language: Language) -> list[str]:
    """The keys for which the default language stands in."""
    own = {key for _, key, _ in _phrases(language.folder, language)}
    return [key for key in _reference() if key not in own and not _is_form_of_another(key, default_language())]


def phrased(key: str, **fields: Words | str) -> Words:
    """A phrase in every language, as if an author had written it."""
    texts = {}
    for code in codes():
        filled = {name: each if isinstance(each, str) else each.said_in(code) for name, each in fields.items()}
        try:
            pieces = book(language_of(code))[key][0]
        except DeriveError:  # a teacher's faulty folder is reported when that language is asked for
            continue
        texts[code] = "".join(filled[piece] if position % 2 else piece for position, piece in enumerate(pieces))
    return Words(**texts)


@cache
def _reference() -> Book:
    return {key: wordings for _, key, wordings in _phrases(default_language().folder, default_language())}


@cache
def _book(language: Language, folder: Path, overrides: Path | None) -> Book:
    reference = _reference()
    phrases = {key: wordings for key, wordings in reference.items() if not _is_form_of_another(key, default_language())}
    for each in dict.fromkeys([folder, *([overrides / "phrases" / language.code] if overrides else [])]):
        for path, key, wordings in _phrases(each, language):
            model = key if key in reference else key.rpartition("_")[0] if _is_plural(key, language) else ""
            if model not in reference:
                raise DeriveError(f"there is no phrase '{key}'{suggestion(key, reference)}", place_of(key, path))
            allowed = _fields(reference[model]) | _fields(phrases.get(key, []))
            if not language.folder.is_relative_to(default_language().folder.parent) or each != folder:
                _check(key, wordings, allowed, path)
            phrases[key] = wordings
    return phrases


def _check(key: str, wordings: list[list[str]], allowed: set[str], path: Path) -> None:
    if unknown := _fields(wordings) - allowed:
        cause = f"the phrase '{key}' has no field {{{min(unknown)}}}{suggestion(min(unknown), allowed)}"
        raise DeriveError(cause, place_of(key, path))
    if key == _MONTHS and len(wordings) != len(_reference()[key]):
        raise DeriveError(f"'{key}' must list the twelve months", place_of(key, path))


def _fields(wordings: list[list[str]]) -> set[str]:
    return {name.lower() for wording in wordings for name in wording[1::2]}


def _is_plural(key: str, language: Language) -> bool:
    form = key.rpartition("_")[2]
    return form.isdigit() or form in language.settings.get("plurals", {})


def _is_form_of_another(key: str, language: Language) -> bool:
    """Whether the key is a plural form of another phrase. Other languages do not inherit such forms."""
    return _is_plural(key, language) and key.rpartition("_")[0] in _reference()


def _phrases(folder: Path, language: Language) -> Iterator[tuple[Path, str, list[list[str]]]]:
    for path in phrase_files(folder):
        for key, value in _flattened(read_toml(path)[0]):
            wordings = value if isinstance(value, list) else [value]
            if not wordings or not all(isinstance(wording, str) for wording in wordings):
                raise DeriveError(f"the phrase '{key}' must be a text or a list of texts", place_of(key, path))
            yield path, _FORMER_KEYS.get(key, key), [_FIELD.split(language.in_script(each)) for each in wordings]


def _flattened(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        yield from _flattened(value, f"{prefix}{key}.") if isinstance(value, dict) else [(prefix + key, value)]
