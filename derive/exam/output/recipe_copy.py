"""The recipe as the manifest keeps it, so that an exam can be marked after its files have moved or changed."""

import datetime
import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path, PurePosixPath
from typing import Any

from derive.bundled_files import PROBLEMS
from derive.errors import DeriveError, ModelError, Place
from derive.exam.recipe import Recipe
from derive.exam.recipe.loading import recipe_in
from derive.exam.recipe.toml_table import TomlTable
from derive.model.library import file_of
from derive.toml_files import SUFFIX_PATTERN

_OF_OTHER_FILES = ("logo", "folders", "templates", "letterhead", "topics", "problem")
_OF_DATA = (".csv", ".tsv", ".txt", ".toml")
_NAMED_FILE = re.compile(r"""["']([^"'\n]{1,200}\.(?:csv|tsv|txt))["']""", re.IGNORECASE)
_IMPORT = re.compile(r"^[ \t]*from[ \t]+\.([\w.]*)[ \t]+import[ \t]+(\([^)]*\)|.*)", re.MULTILINE)

BeforeRunning = Callable[[Sequence[str]], None]
"""A callback that takes the names of a manifest's code files before any runs, and may raise to stop them."""


def recipe_copy(recipe: Recipe) -> dict[str, Any]:
    """The recipe's keys with a table for each problem, and the text of the teacher's own files that it needs."""
    own = {
        task: path for task in recipe.tasks if not (path := file_of(task.problem)).is_relative_to(PROBLEMS.resolve())
    }
    paths = {each for path in own.values() for each in _with_what_it_uses(path)}
    if recipe.voice.overrides:
        paths |= set(recipe.voice.overrides.resolve().glob(f"phrases/*/*{SUFFIX_PATTERN}"))
    root = Path(os.path.commonpath([each.parent for each in paths])) if paths else Path()
    keys = recipe.written | recipe.written.get("letterhead", {})
    keys = {key: _plain(value) for key, value in keys.items() if key not in _OF_OTHER_FILES}
    if any(each.suffix.lower() == ".toml" for each in paths) and recipe.voice.overrides:
        templates = recipe.voice.overrides.resolve()
        root = Path(os.path.commonpath([root, templates.parent]))
        keys["templates"] = templates.relative_to(root).as_posix()
    problems = [
        {
            **{key: value for key, value in task.written.items() if key != "choices" or task.choices},
            "id": own[task].relative_to(root).as_posix() if task in own else task.problem.id,
        }
        for task in recipe.tasks
    ]
    files = {each.relative_to(root).as_posix(): each.read_bytes().decode(errors="surrogateescape") for each in paths}
    keys |= {"lang": "+".join(recipe.voice.languages), "problem": problems}
    return {"recipe": keys, "files": dict(sorted(files.items()))}


def copied_recipe(
    manifest: Mapping[str, Any], file: Path, scratch: Path, lang: str | None, before_running: BeforeRunning
) -> Recipe:
    """Loads the manifest's recipe. Its files are written to `scratch`, which must last while the recipe is used."""
    _refuse_outside_files(manifest["recipe"], manifest["files"], Place(str(file)))
    if code := [name for name in manifest["files"] if not name.lower().endswith(_OF_DATA)]:
        before_running(code)
    for name, text in manifest["files"].items():
        (scratch / name).parent.mkdir(parents=True, exist_ok=True)
        (scratch / name).write_bytes(text.encode(errors="surrogateescape"))
    try:
        return recipe_in(TomlTable(manifest["recipe"], str(file), [(1, "problem =")]), scratch, lang)
    except ModelError as error:
        cause = f"its copy of a problem does not load ({error.cause}); name the recipe with --recipe"
        raise DeriveError(cause, Place(str(file))) from None


def _refuse_outside_files(keys: Mapping[str, Any], files: Mapping[str, str], place: Place) -> None:
    """Raises if the manifest names anything but bundled problems and its own files, since it may be a stranger's."""
    paths = [*files, keys.get("templates", "")]
    strangers = [name for name in paths if not _stays_inside(name)]
    strangers += [key for key in keys if key in _OF_OTHER_FILES and key not in ("templates", "problem")]
    for id_ in (each["id"] for each in keys["problem"]):
        if not (id_ in files if id_.endswith(".py") else re.fullmatch(r"\w[\w.-]*", id_)):
            strangers.append(id_)
    if strangers:
        raise DeriveError(f"{strangers[0][:60]!r} is no name that a build puts into a manifest", place)


def _stays_inside(name: str) -> bool:
    return name.isprintable() and not re.search(r"^\s*/|[\\:]", name) and ".." not in PurePosixPath(name.strip()).parts


def _with_what_it_uses(problem_file: Path) -> list[Path]:
    found = [problem_file]
    for path in found:
        if path.suffix == ".py":
            found += {each for each in _named_in(path) if each.is_file()} - set(found)
    return found


def _named_in(path: Path) -> Iterator[Path]:
    """The modules that a file may import from its own folder, and the tables of data that it may read."""
    text = path.read_bytes().decode(errors="replace")
    yield from ((path.parent / name).resolve() for name in _NAMED_FILE.findall(text))
    for module, names in _IMPORT.findall(text):
        base = (path.parent / ("../" * (len(module) - len(module.lstrip("."))))).resolve()
        for name in ("", *re.findall(r"\w+", names)):
            parts = [each for each in (*module.split("."), name) if each]
            for depth in range(1, len(parts) + 1):
                yield from (
                    base.joinpath(*parts[:depth]).with_suffix(".py"),
                    base.joinpath(*parts[:depth], "__init__.py"),
                )


def _plain(value: object) -> object:
    return value.isoformat()[:10] if isinstance(value, datetime.date) else value
