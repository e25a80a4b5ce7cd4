"""What `derive list` says of each problem.

Running the course's files takes seconds, so `problems/index.json` caches their entries. An entry is used only while its
problem file and the shared files (helpers, `derive/heat`, the languages' settings) are unchanged.
"""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from derive.bundled_files import PROBLEMS, TEMPLATES

if TYPE_CHECKING:
    from derive.model.problem import Problem

NAME = "index.json"
Entry = dict[str, Any]


def list_problems(folders: Iterable[str | Path] = ()) -> list[Entry]:
    """What `derive list --json` prints: the problems in these folders, or else the bundled course."""
    if not folders:
        return indexed_entries(PROBLEMS)
    from derive.model.library import load_folder

    return [_entry(problem) for folder in folders for problem in load_folder(Path(folder))]


def indexed_entries(folder: Path) -> list[Entry]:
    try:
        index = dict(json.loads((folder / NAME).read_bytes()))
    except (OSError, ValueError, TypeError):
        index = {}
    entries = [index.get(key) or _loaded_entry(path) for path, key in _keys(folder).items()]
    # If an id repeats, a full load raises the error that names both files.
    return entries if len({entry["id"] for entry in entries}) == len(entries) else list_problems([folder])


def index_text(folder: Path = PROBLEMS) -> str:
    """The text of `index.json`, with one problem on each line."""
    lines = [f'"{key}": {json.dumps(_loaded_entry(path), ensure_ascii=False)}' for path, key in _keys(folder).items()]
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _keys(folder: Path) -> dict[Path, str]:
    """For each problem file, a digest of its path, its text and the shared files."""
    files = sorted(folder.rglob("*.py"))
    problems = [path for path in files if not any(part[0] in "_." for part in path.relative_to(folder).parts)]
    subject = Path(__file__).with_name("heat").glob("*.py")
    shared = [*sorted({*files} - {*problems}), *sorted(subject), *sorted(TEMPLATES.glob("phrases/*/language.toml"))]
    common = b"".join(_digest(path.read_bytes()) for path in shared)
    return {
        path: _digest(common + path.relative_to(folder).as_posix().encode() + path.read_bytes()).decode()
        for path in problems
    }


def _digest(content: bytes) -> bytes:
    """A short hash that ignores line ends, which Git on Windows changes."""
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()[:20].encode()


def _loaded_entry(path: Path) -> Entry:
    from derive.model.library import load_problem

    return _entry(load_problem(path))


def _entry(problem: "Problem") -> Entry:
    return {
        "id": problem.id,
        "topic": problem.topic,
        "title": {language: problem.title.said_in(language) for language in problem.languages},
        "kind": "question" if not problem.equations else "symbolic" if problem.symbolic else "numeric",
        "turns": [{"find": turn.find.name, "set": turn.set.name} for turn in problem.turns],
    }
