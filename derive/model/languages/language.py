"""A language is a folder of phrases with a `language.toml`. It is bundled, or stands beside a teacher's files."""

import re
from collections.abc import Mapping
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Self

from derive.bundled_files import TEMPLATES
from derive.errors import DeriveError, Place, suggestion
from derive.model.languages.files import read_settings, settings_files

_teachers: dict[str, "Language"] = {}
"""The languages that have been found beside teachers' files."""


class Language(str):
    """A language's tag, such as `sr-Latn`, that knows the language's settings."""

    code: str
    """The tag without its script, as `sr`. It is the keyword for texts and the name of the language's folder."""
    folder: Path
    settings: Mapping[str, Any]
    _letters: dict[int, str]

    @classmethod
    def described(cls, tag: str, folder: Path, settings: Mapping[str, Any]) -> Self:
        self = cls(tag)
        self.code, self.folder, self.settings = tag.partition("-")[0], folder, settings
        small = settings.get("letters", {})
        self._letters = str.maketrans(small | {old.upper(): new.capitalize() for old, new in small.items()})
        return self

    @property
    def name(self) -> str:
        """The language's name in messages."""
        return str(self.settings.get("name", self.code))

    @property
    def own_name(self) -> str:
        return str(self.settings.get("own_name", self.name))

    @property
    def decimal_comma(self) -> bool:
        return self.settings.get("decimal_mark") == ","

    def typesetting(self, role: str) -> str:
        """The name by which Typst (`typst`, `typst_hyphenation`) or LaTeX (`babel`) knows it."""
        return str(self.settings.get(role) or self.settings.get("typst") or self.code)

    def plural_form(self, count: Decimal | int) -> str:
        """The suffix of the phrase that goes with this count; empty for the ordinary plural."""
        digits = format(Decimal(count).normalize(), "f")
        return next((form for form, rule in self.settings.get("plurals", {}).items() if re.fullmatch(rule, digits)), "")

    def in_script(self, text: str) -> str:
        if not self._letters:
            return text
        letters = []
        for index, letter in enumerate(text):
            written = letter.translate(self._letters)
            neighbours = text[max(index - 1, 0) : index] + text[index + 1 : index + 2]
            is_shouted = len(written) > 1 and letter.isupper() and any(map(str.isupper, neighbours))
            letters.append(written.upper() if is_shouted else written)
        return "".join(letters)

    def with_article(self, name: str) -> str:
        """A quantity's name with the article that a sentence needs, by the first of the `articles` rules that fits."""
        for pattern, replacement in self.settings.get("articles", ()):
            if found := re.match(pattern, name):
                return found.expand(replacement) + name[found.end() :]
        return name

    def inside_a_sentence(self, sentence: str) -> str:
        """The text with a small first letter, unless its first word always has a capital."""
        is_plain = re.fullmatch(self.settings.get("loses_capital", ""), sentence.partition(" ")[0])
        return sentence[:1].lower() + sentence[1:] if is_plain else sentence

    def suggests(self, meaning: str, name: str) -> bool:
        """Whether a quantity's name in this language has a meaning, such as `difference` or `radius`."""
        pattern = self.settings.get("meanings", {}).get(meaning)
        return bool(pattern and re.search(pattern, name.lower()))


@cache
def bundled_languages() -> dict[str, Language]:
    """The languages that come with derive, by tag, in the order of their `place` setting."""
    return _languages_in(TEMPLATES, {})


@cache
def default_language() -> Language:
    """The language of messages, which also stands in for a missing text."""
    return next(each for each in bundled_languages().values() if each.settings.get("is_default"))


def known_languages(folder: Path | None = None) -> dict[str, Language]:
    """By tag: the bundled languages, those found so far beside teachers' files, and those in this templates folder."""
    bundled = bundled_languages()
    own = _own_languages(folder) if folder else {}
    _teachers.update({tag: language for tag, language in own.items() if tag not in bundled})
    return bundled | _teachers | own


def language_of(tag: str) -> Language:
    if isinstance(tag, Language):
        return tag
    if found := bundled_languages().get(tag) or _teachers.get(tag):
        return found
    raise DeriveError(f"'{tag}' is not a language{suggestion(tag, known_languages())}")


def codes() -> list[str]:
    """The codes of the known languages, which are the keywords that a text may be passed under."""
    return [tag for tag, language in known_languages().items() if tag == language.code]


def is_language(code: str, near: Place | None = None) -> bool:
    """Whether the code is a known language, or has a folder under a `templates` beside or above the file `near`."""
    if code in bundled_languages():
        return True
    for folder in Path(near.file).resolve().parents if near else ():
        if code.isalpha() and settings_files(folder / "templates", code):
            known_languages(folder / "templates")
            break
    return code in _teachers


def _own_languages(folder: Path) -> dict[str, Language]:
    files = settings_files(folder)
    return _read_own(folder, tuple((path, path.stat().st_mtime_ns) for path in files))


@lru_cache(maxsize=16)
def _read_own(folder: Path, _versions: tuple[tuple[Path, int], ...]) -> dict[str, Language]:
    return _languages_in(folder, bundled_languages())


def _languages_in(templates: Path, bundled: Mapping[str, Language]) -> dict[str, Language]:
    """Reads the languages of a templates folder. A file for a bundled language changes only the settings it names."""
    found = []
    for path in settings_files(templates):
        code, like = path.parent.name, bundled.get(path.parent.name)
        settings, folder = read_settings(path, like.settings if like else {}), like.folder if like else path.parent
        found.append(Language.described(code, folder, settings))
        for script, changes in settings.get("scripts", {}).items():
            found.append(Language.described(f"{code}-{script}", folder, {**settings, **changes}))
    return {str(each): each for each in sorted(found, key=lambda each: each.settings.get("place", len(found)))}
