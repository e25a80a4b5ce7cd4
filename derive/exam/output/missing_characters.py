"""Finds where a character that the fonts lack was typed."""

import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from derive.errors import DeriveError, Place
from derive.exam.recipe import Recipe
from derive.exam.variants import Variant
from derive.text_files import read_text

_MAX_BYTES = 2**20


def place_of(character: str, recipe: Recipe, variants: Sequence[Variant], roster: str | Path | None) -> Place | None:
    """The line of the roster, the recipe, a problem or a template that holds the character. Comments are skipped."""
    for student in filter(None, (variant.student for variant in variants)):
        if character in student.name + student.id:
            return Place(str(roster), student.row)
    spellings = (character, f"\\u{ord(character):04x}", f"\\u{ord(character):04X}", f"\\U{ord(character):08X}")
    for file in _sources(recipe):
        with suppress(DeriveError):
            for number, line in enumerate(read_text(file, _MAX_BYTES).split("\n"), 1):
                forms = line + unicodedata.normalize("NFD", line)
                if any(each in forms for each in spellings) and not line.lstrip().startswith("# "):
                    return Place(file, number)
    return None


def _sources(recipe: Recipe) -> Iterator[str]:
    yield recipe.file
    yield from dict.fromkeys(task.problem.place.file for task in recipe.tasks if task.problem.place)
    if recipe.voice.overrides:
        yield from map(str, sorted(recipe.voice.overrides.rglob("*.*")))
