"""A table of a TOML file that knows the line of each of its keys, which `tomllib` does not tell."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from derive.errors import DeriveError, Place, suggestion
from derive.exam.recipe.key_hints import key_hint
from derive.model.languages.language import codes
from derive.model.words import NO_WORDS, Words
from derive.toml_files import read_toml

MAX_TEXT_LENGTH = 300
_HEADER = re.compile(r"""\s*\[\[?\s*["']?(\w+)["']?\s*(\.[^\]]*)?\]\]?\s*(?:#.*)?$""")


@dataclass(frozen=True)
class TomlTable:
    values: dict[str, Any]
    file: str
    lines: list[tuple[int, str]] = field(repr=False)
    """The numbered lines on which the table is written."""

    @classmethod
    def read(cls, path: Path, encoding: str | None = None) -> "TomlTable":
        values, lines = read_toml(path, encoding)
        return cls(values, str(path), list(enumerate(lines, 1)))

    def place(self, key: str | None = None) -> Place:
        """The key's line, or failing that the table's first."""
        written = re.compile(rf"""(?:^|[{{,.\[])\s*["']?{re.escape(key or "")}["']?\s*[=.\]]""")
        found = (number for number, line in self.lines if key and written.search(line.partition("#")[0]))
        return Place(self.file, next(found, self.lines[0][0] if self.lines else None))

    def error(self, key: str | None, cause: str) -> DeriveError:
        return DeriveError(cause, self.place(key))

    @contextmanager
    def blamed(self, key: str) -> Iterator[None]:
        """Gives this key's line to any error in the block that names no line of its own."""
        try:
            yield
        except DeriveError as error:
            if error.place and error.place.line:
                raise
            raise type(error)(str(error), self.place(key)) from None

    def allow(self, keys: Collection[str], what: str) -> None:
        for key in self.values:
            if key not in keys:
                raise self.error(key, f"{what} has no key '{key}'{key_hint(key, keys)}")

    def table(self, key: str) -> "TomlTable":
        values = self.values.get(key, {})
        if not isinstance(values, dict):
            raise self.error(key, f"{key} must be a table, written as {key} = {{ name = value }}")
        start = self.place(key).line or 0
        return TomlTable(values, self.file, [line for line in self.lines if line[0] >= start])

    def tables(self, key: str) -> list["TomlTable"]:
        """The tables that are each headed `[[key]]`."""
        values = self.values.get(key, [])
        if not isinstance(values, list) or not all(isinstance(each, dict) for each in values):
            raise self.error(key, f"each {key} must be a table under a line [[{key}]], with two brackets")
        headers = [(index, found) for index, (_, line) in enumerate(self.lines) if (found := _HEADER.match(line))]
        starts = [index for index, found in headers if found[1] == key and not found[2]]
        if len(starts) != len(values):
            starts = [index for index, (number, _) in enumerate(self.lines) if number == self.place(key).line]
            return [TomlTable(each, self.file, self.lines[starts[0] :]) for each in values]
        ends = [*starts[1:], len(self.lines)]
        return [TomlTable(v, self.file, self.lines[a:b]) for v, a, b in zip(values, starts, ends, strict=False)]

    def text(self, key: str) -> str:
        value = self.values.get(key, "")
        if not isinstance(value, str):
            raise self.error(key, f"{key} must be a text in quotes")
        if len(value) > MAX_TEXT_LENGTH:
            raise self.error(key, f"{key} is too long: the limit is {MAX_TEXT_LENGTH} characters")
        if "\0" in value:
            raise self.error(key, f"{key} holds a null character")
        return value.strip()

    def words(self, key: str) -> Words:
        """One text for all languages, or a table of texts by their languages' codes."""
        if not isinstance(self.values.get(key), dict):
            return Words.anywhere(text) if (text := self.text(key)) else NO_WORDS
        versions = self.table(key)
        versions.allow(codes(), key)
        return Words(**{code: versions.text(code) for code in versions.values})

    def choice(self, key: str, choices: tuple[str, ...]) -> str:
        """The key's value, which must be one of the choices. The first is the default."""
        chosen = self.text(key).lower() or choices[0]
        if chosen not in choices:
            raise self.error(key, f"there is no {key} '{self.text(key)}'{suggestion(chosen, choices)}")
        return chosen

    def flag(self, key: str) -> bool | None:
        value = self.values.get(key)
        if value is not None and not isinstance(value, bool):
            raise self.error(key, f"{key} must be true or false, without quotes")
        return value

    def number(self, key: str, most: int) -> Decimal | None:
        """The key's number, from zero to `most`. It may be in quotes, and there it may have a decimal comma."""
        if key not in self.values:
            return None
        typed = str(self.values[key]).strip().replace(",", ".")
        if not re.fullmatch(r"\d{1,9}(\.\d{1,9})?", typed, re.ASCII) or Decimal(typed) > most:
            raise self.error(key, f"{key} must be a number from 0 to {most}, and not {self.values[key]!r:.40}")
        return Decimal(typed)
