"""Notices when code or data that problem files use has been edited, so that the next load runs them again."""

import importlib
import sys
import sysconfig
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
_sources: dict[str, tuple[Path, bytes | None]] = {}
"""For each watched module (by name) or data file (by path): its path, and its content when it was read."""


@contextmanager
def watching_imports() -> Iterator[None]:
    """Watches the author's own modules that are first imported inside the `with` block."""
    before = set(sys.modules)
    try:
        yield
    except BaseException as error:
        # Python drops a module that fails to import. Watch its file anyway, so that mending it counts as an edit.
        files = [frame.filename for frame in traceback.extract_tb(error.__traceback__)]
        for file in [*files, getattr(error, "filename", None) or ""]:
            if str(file).endswith(".py") and _is_authors(Path(file).resolve()):
                watch_data(Path(file))
        raise
    finally:
        for name in set(sys.modules) - before:
            file = getattr(sys.modules[name], "__file__", None)
            if file and file.endswith(".py") and _is_authors(path := Path(file).resolve()):
                _sources[name] = (path, content_of(path))


def watch_data(path: Path) -> None:
    """Watches a file that a problem reads, such as a CSV table."""
    _sources[str(path.resolve())] = (path.resolve(), content_of(path))


def watched_files() -> list[Path]:
    return [path for path, _ in list(_sources.values())]


def forget_edited_modules() -> bool:
    """True if any watched file was edited. All watched modules are then unloaded, as they may import each other."""
    if all(content_of(path) == content for path, content in list(_sources.values())):
        return False
    for name in list(_sources):
        module = sys.modules.pop(name, None)
        parent, _, child = name.rpartition(".")
        if parent in sys.modules:
            vars(sys.modules[parent]).pop(child, None)
        # Python trusts its bytecode after an edit within the same second that keeps the file's size.
        with suppress(OSError, TypeError):
            Path(getattr(module, "__cached__", None)).unlink()  # type: ignore[arg-type]
    _sources.clear()
    importlib.invalidate_caches()
    return True


def _is_authors(path: Path) -> bool:
    installed = (Path(sysconfig.get_path(each)).resolve() for each in ("stdlib", "purelib", "platlib"))
    is_library = {"site-packages", "dist-packages"} & set(path.parts)
    return not is_library and not any(path.is_relative_to(folder) for folder in (_PACKAGE, *installed))


def content_of(path: Path) -> bytes | None:
    """The file's bytes, or None if it is missing, as it is for a moment while some editors save it."""
    try:
        return path.read_bytes()
    except OSError:
        return None
