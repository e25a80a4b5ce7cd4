"""A recipe: the TOML file that says what goes on a sheet."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from derive.bundled_files import RECIPES
from derive.errors import DeriveError, Place, suggestion
from derive.exam.recipe.credit import SHARES, Credit, shares_in
from derive.exam.recipe.tasks import Task, read_tasks
from derive.exam.recipe.tolerance import tolerance_of_all
from derive.exam.recipe.toml_table import TomlTable
from derive.model.languages.language import known_languages
from derive.model.words import Words
from derive.render.logo import logo_svg
from derive.sheet.voice import Voice
from derive.solver.detail import DETAILS, Detail, detail_named
from derive.text_files import read_bytes

FORMAT = 1
KINDS = ("exam", "handout", "book")
MAX_PROBLEMS = 500
_MAX_LOGO_BYTES = 10 * 2**20
_MOST_MINUTES = 100_000
_LETTERHEAD_KEYS = ("title", "institution", "course", "teacher", "date", "minutes", "logo")
_KEYS = (
    "format",
    "kind",
    "lang",
    "detail",
    "units",
    *_LETTERHEAD_KEYS,
    "letterhead",
    "folders",
    "templates",
    "topics",
    "problem",
)


@dataclass(frozen=True)
class Masthead:
    """What a recipe says for the top of the first page."""

    title: Words
    institution: Words
    course: Words
    teacher: Words
    date: datetime.date | Words
    minutes: Decimal | None
    logo: bytes


@dataclass(frozen=True)
class Recipe:
    kind: str
    masthead: Masthead
    tasks: tuple[Task, ...]
    topics: dict[str, Words]
    """The titles of a book's chapters."""
    voice: Voice
    file: str
    detail: Detail = Detail.NORMAL
    units: bool = False
    """Whether the numbers that are put into formulas have their units."""
    written: Mapping[str, Any] = field(default_factory=dict, compare=False)
    """The keys and values as they stand in its file."""


def bundled_recipes() -> list[str]:
    return sorted(path.stem for path in RECIPES.glob("*.toml"))


def load_recipe(
    reference: str | Path, lang: str | None = None, detail: str | None = None, units: bool | None = None,
    encoding: str | None = None,
) -> Recipe:  # fmt: skip
    """The recipe in a file, or the bundled one of this name. The other arguments override the recipe's own keys."""
    path = _located(reference)
    return recipe_in(TomlTable.read(path, encoding), path.parent, lang, detail, units)


def recipe_in(
    table: TomlTable, beside: Path, lang: str | None = None, detail: str | None = None, units: bool | None = None
) -> Recipe:
    """The recipe in a TOML table. Its paths are relative to `beside`."""
    _check_keys(table)
    kind, overrides = table.choice("kind", KINDS), _overrides(table, beside)
    known_languages(overrides)  # so that the problems may be written in the teacher's own
    tasks = _tasks(table, beside)
    topics = table.table("topics")
    if kind == "book":
        order = list(dict.fromkeys([*topics.values, *(task.problem.topic for task in tasks)]))
        tasks.sort(key=lambda task: order.index(task.problem.topic))
    problems = [task.problem for task in tasks]
    if lang is None:
        with table.blamed("lang"):
            voice = Voice.chosen(table.text("lang") or None, problems, overrides)
    else:
        voice = Voice.chosen(lang, problems, overrides)
    titles = {topic: topics.words(topic) for topic in topics.values}
    own_detail = table.choice("detail", tuple(DETAILS))
    level = detail_named(own_detail if detail is None else detail)
    own_units, masthead = bool(table.flag("units")), _masthead(table, beside, overrides)
    units = own_units if units is None else units
    return Recipe(kind, masthead, tuple(tasks), titles, voice, table.file, level, units, table.values)


def _located(reference: str | Path) -> Path:
    path, bundled = Path(reference), bundled_recipes()
    if isinstance(reference, str) and reference in bundled and not path.is_file():
        return RECIPES / f"{reference}.toml"
    if path.exists() or isinstance(reference, Path):
        return path
    beside = [str(each) for each in sorted(path.parent.glob("*.toml"))]
    hint = suggestion(reference, [*beside, *bundled] if path.name == reference else beside)
    raise DeriveError(f"there is no recipe '{reference}'{hint}")


def _check_keys(table: TomlTable) -> None:
    if "format" not in table.values:
        raise DeriveError(f"a recipe must begin with format = {FORMAT}", Place(table.file, 1))
    if str(table.values["format"]).strip() != str(FORMAT):
        raise table.error("format", f"this version reads format = {FORMAT}, and not {table.values['format']!r:.40}")
    table.allow((*_KEYS, "tolerance", *SHARES), "a recipe")
    letterhead = table.table("letterhead")
    if stray := next((key for key in letterhead.values if key in _KEYS and key not in _LETTERHEAD_KEYS), None):
        raise letterhead.error(stray, f"{stray} belongs above [letterhead]")
    letterhead.allow(_LETTERHEAD_KEYS, "the letterhead")
    if twice := next((key for key in letterhead.values if key in table.values), None):
        raise letterhead.error(twice, f"{twice} is given both here and above [letterhead]")


def _tasks(table: TomlTable, beside: Path) -> list[Task]:
    names = table.values.get("folders", [])
    names = [names] if isinstance(names, str) else names
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise table.error("folders", 'folders must be a list of paths, as folders = ["problems"]')
    folders = [_folder(table, "folders", beside, name) for name in names]
    tolerance, credit = tolerance_of_all(table), shares_in(table, Credit())
    tasks: list[Task] = []
    for entry in table.tables("problem"):
        if stray := next((key for key in entry.values if key in _KEYS), None):
            raise entry.error(stray, f"{stray} belongs above the first [[problem]]")
        tasks += read_tasks(entry, beside, folders, tasks, tolerance, credit)
        if len(tasks) > MAX_PROBLEMS:
            raise entry.error(None, f"too many problems: the limit is {MAX_PROBLEMS}")
    if not tasks:
        raise DeriveError("the recipe has no problems; add a [[problem]] table with an id", Place(table.file))
    return tasks


def _folder(table: TomlTable, key: str, beside: Path, name: str) -> Path:
    folder = beside / name.replace("\\", "/")
    if not folder.is_dir():
        others = [path.name for path in beside.iterdir() if path.is_dir()]
        raise table.error(key, f"there is no folder '{name}' beside the recipe{suggestion(name, others)}")
    return folder


def _overrides(table: TomlTable, beside: Path) -> Path | None:
    if name := table.text("templates"):
        return _folder(table, "templates", beside, name).absolute()
    return (beside / "templates").absolute() if (beside / "templates").is_dir() else None


def _masthead(top: TomlTable, beside: Path, overrides: Path | None) -> Masthead:
    table = replace(top, values=top.values | top.table("letterhead").values)
    return Masthead(
        title=table.words("title"),
        institution=table.words("institution"),
        course=table.words("course"),
        teacher=table.words("teacher"),
        date=_date(table),
        minutes=table.number("minutes", _MOST_MINUTES),
        logo=_logo(table, beside, overrides),
    )


def _date(table: TomlTable) -> datetime.date | Words:
    """The recipe's date. "2027-02-03" in quotes is a date too; any other text is printed as it is."""
    date = table.values.get("date")
    if isinstance(date, str) and re.fullmatch(r"\d{4}-\d\d-\d\d", date.strip()):
        try:
            return datetime.date.fromisoformat(date.strip())
        except ValueError:
            raise table.error("date", f"there is no day {date}; write the year, the month and the day") from None
    return date if isinstance(date, datetime.date) else table.words("date")


def _logo(table: TomlTable, beside: Path, overrides: Path | None) -> bytes:
    found = sorted(overrides.iterdir()) if overrides else []
    paths = [path for path in found if path.name.lower() in ("logo.svg", "logo.png", "logo.jpg", "logo.jpeg")]
    if name := table.text("logo"):
        paths = [beside / name.replace("\\", "/")]
    if not paths:
        return b""
    try:
        logo = read_bytes(paths[0], _MAX_LOGO_BYTES)
        logo_svg(logo)
    except DeriveError as error:
        raise DeriveError(f"{paths[0]}: {error.cause}", table.place("logo") if name else None) from None
    return logo
