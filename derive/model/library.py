"""Finds and runs problem files. The bundled course is loaded exactly as a teacher's own folder is."""

import hashlib
import importlib.util
import sys
from collections.abc import Iterable
from importlib.machinery import ModuleSpec
from pathlib import Path
from weakref import WeakKeyDictionary

from derive.bundled_files import PROBLEMS
from derive.errors import DeriveError, ModelError, Place, suggestion
from derive.model.kinds.settling import settle_kinds
from derive.model.problem import Problem
from derive.model.python_errors import authors_error
from derive.model.shared_code import forget_edited_modules, watching_imports

_loaded: dict[tuple[Path, bytes], Problem] = {}
_files: WeakKeyDictionary[Problem, Path] = WeakKeyDictionary()
_SAVE_AS_UTF8 = "the file must be saved as UTF-8"


def load_problem(reference: Problem | str | Path, folders: Iterable[Path] = ()) -> Problem:
    """The problem in a file, or the one with this id: in `folders` first, then in the bundled course."""
    if isinstance(reference, Problem):
        return settle_kinds(reference)
    own = [problem for folder in folders for problem in load_folder(folder)] if not _is_path(reference) else []
    found = next((problem for problem in own if problem.id == reference), None)
    return found or _load_file(problem_path(reference, [problem.id for problem in own]))


def problem_path(reference: str | Path, other_ids: Iterable[str] = ()) -> Path:
    """The path itself, or that of the bundled problem with this id."""
    if _is_path(reference):
        return Path(reference)
    text, bundled = str(reference), {path.stem.replace("_", "-"): path for path in problem_files(PROBLEMS)}
    if text not in bundled:
        hint = suggestion(text, [*other_ids, *bundled]) or "; see derive list"
        raise DeriveError(f"there is no problem '{text}'{hint}")
    return bundled[text]


def _is_path(reference: str | Path) -> bool:
    return isinstance(reference, Path) or reference.endswith(".py") or "/" in reference or "\\" in reference


def load_folder(folder: Path = PROBLEMS) -> list[Problem]:
    problems: dict[str, Problem] = {}
    for path in problem_files(folder):
        problem = _load_file(path)
        if (first := problems.setdefault(problem.id, problem)) is not problem:
            raise ModelError(f"the id '{problem.id}' is already used in {first.place}", problem.place)
    return list(problems.values())


def file_of(problem: Problem) -> Path:
    """The file that was run for a loaded problem. Its `place` may be in shared code instead."""
    return _files[problem]


def problem_files(folder: Path) -> list[Path]:
    """The problem files under a folder. Names that start with `_` or `.` hold shared code, and are skipped."""
    if not folder.is_dir():
        raise DeriveError("there is no such folder", Place(str(folder)))
    files = sorted(folder.rglob("*.py"))
    return [path for path in files if not any(part[0] in "_." for part in path.relative_to(folder).parts)]


def _load_file(path: Path) -> Problem:
    try:
        source = path.read_bytes()
    except OSError as error:
        cause = (
            "this is a folder; name one problem file in it" if path.is_dir() else f"cannot be read: {error.strerror}"
        )
        raise DeriveError(cause, Place(str(path))) from None
    key = (path.resolve(), source)
    if forget_edited_modules():
        _loaded.clear()
    if key not in _loaded:
        problems = {id(value): value for value in _run(path, source).values() if isinstance(value, Problem)}
        if len(problems) != 1:
            raise ModelError(f"a problem file makes one Problem, and this makes {len(problems)}", Place(str(path)))
        problem = next(iter(problems.values()))
        problem.topic = problem.topic or key[0].parent.name
        _loaded[key], _files[problem] = settle_kinds(problem), key[0]
    return _loaded[key]


def namespace_for(path: Path) -> dict[str, object]:
    """The globals in which a problem file runs.

    They make it a module of its folder, so `from ._shared import` works.
    """
    folder = path.resolve().parent
    package = "_derive_problems_" + hashlib.sha256(bytes(folder)).hexdigest()[:12]
    if package not in sys.modules:
        spec = ModuleSpec(package, None, is_package=True)
        spec.submodule_search_locations = [str(folder)]
        sys.modules[package] = importlib.util.module_from_spec(spec)
    return {"__name__": f"{package}.problem", "__package__": package, "__file__": str(path)}


def _run(path: Path, source: bytes) -> dict[str, object]:
    namespace = namespace_for(path)
    if b"\0" in source[:4] or source.startswith((b"\xff\xfe", b"\xfe\xff")):
        raise ModelError(f"this file is saved as UTF-16 ('Unicode' in Notepad); {_SAVE_AS_UTF8}", Place(str(path), 1))
    if (null := source.find(b"\0")) >= 0:
        raise ModelError(
            "this line holds a null character; retype it", Place(str(path), source.count(b"\n", 0, null) + 1)
        )
    try:
        with watching_imports():
            exec(compile(source, str(path), "exec"), namespace)
    except SyntaxError as error:
        cause = _SAVE_AS_UTF8 if "unicode error" in error.msg or "utf-8" in error.msg else error.msg
        if "null bytes" in cause and not error.filename:
            cause = "a file that is imported here is saved as UTF-16, or is damaged; save it as UTF-8"
            raise ModelError(cause, authors_error(error, path).place) from None
        raise ModelError(cause, Place(error.filename or str(path), error.lineno or None)) from None
    except (Exception, SystemExit) as error:
        raise authors_error(error, path) from None
    return namespace
