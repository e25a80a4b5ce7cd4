"""Loads the Jinja templates and a teacher's overrides of them, and traces an error to its line in one."""

import traceback
from difflib import SequenceMatcher
from functools import lru_cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, TemplateSyntaxError

from derive.bundled_files import TEMPLATES
from derive.errors import DeriveError, Place
from derive.model.languages.language import language_of


class Templates:
    """The templates of one format. Values reach them already written in that format."""

    def __init__(self, folder: str, overrides: Path | None) -> None:
        if overrides is not None and not overrides.is_dir():
            raise DeriveError("there is no such folder of templates", Place(str(overrides)))
        self._folder = folder
        found = (overrides / folder).glob("*") if overrides else ()
        self._overridden = tuple(sorted(path for path in found if (TEMPLATES / folder / path.name).is_file()))
        self._environment = _environment(overrides, self._overridden)

    @property
    def has_overrides(self) -> bool:
        return bool(self._overridden)

    def render(self, name: str, **values: object) -> str:
        try:
            return self._environment.get_template(f"{self._folder}/{name}").render(values)
        except TemplateSyntaxError as error:
            raise DeriveError(
                f"broken template: {error.message}", Place(error.filename or name, error.lineno)
            ) from None
        except Exception as error:
            if place := self._place_of(error):
                cause = "it is not saved as UTF-8" if isinstance(error, UnicodeError) else error
                raise DeriveError(f"broken template: {cause}", place) from None
            raise

    def _place_of(self, error: Exception) -> Place | None:
        if isinstance(error, UnicodeDecodeError):
            before = error.object[: error.start]
            culprits = (path for path in self._overridden if error.object in path.read_bytes())
            return next((Place(str(path), before.count(b"\n") + 1) for path in culprits), None)
        for frame in reversed(traceback.extract_tb(error.__traceback__)):
            if any(Path(frame.filename) == path for path in self._overridden):
                return Place(frame.filename, frame.lineno)
        return None

    def origin(self, source: str, line_number: int | None) -> Place | None:
        """The line of an override that most resembles this line of the output; failing that, the only override."""
        lines = source.split("\n")
        written = lines[line_number - 1].strip() if line_number and line_number <= len(lines) else ""
        best, place = 0.5, Place(str(self._overridden[0])) if len(self._overridden) == 1 else None
        for path in self._overridden if written else ():
            for number, line in enumerate(path.read_text("utf-8-sig").split("\n"), 1):
                if (likeness := SequenceMatcher(None, line.strip(), written[:500]).ratio()) > best:
                    best, place = likeness, Place(str(path), number)
        return place


@lru_cache(maxsize=16)
def _environment(overrides: Path | None, _overridden: tuple[Path, ...]) -> Environment:
    """The Jinja environment. `_overridden` is only a cache key, so that a notebook notices a new override."""
    # Jinja's usual braces mean something in all three formats.
    environment = Environment(
        loader=FileSystemLoader([overrides, TEMPLATES] if overrides else TEMPLATES, encoding="utf-8-sig"),
        block_start_string="<%",
        block_end_string="%>",
        variable_start_string="<<",
        variable_end_string=">>",
        comment_start_string="<#",
        comment_end_string="#>",
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        undefined=StrictUndefined,
    )
    environment.filters["typesetting"] = lambda tag, role: language_of(tag).typesetting(role)
    return environment
