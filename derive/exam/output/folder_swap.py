"""Replaces the earlier build's files with the new ones, keeping a journal by which that can always be undone."""

import hashlib
import json
import os
import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path, PurePosixPath

from derive.errors import DeriveError, Place
from derive.text_files import write_whole

RECORD = ".derive-files.json"
WORK = ".derive-work"
JOURNAL = f"{WORK}/journal.json"
NOTICE = "UNFINISHED-BUILD.txt"
_NOTICE_TEXT = f"""\
A build was stopped while it replaced the files of this folder, so some are old, some new and some missing.
Do not print or mark from it. Run the same derive build command again: it first puts the earlier files back.
Until then keep the hidden folder {WORK}, which holds them.
"""


def swap_in(staging: Path, folder: Path, force: bool, record: str, to_fill_in: Collection[str]) -> None:
    """Move the staged files in. If this fails, the journal is left for `undo_swap`."""
    old = _recorded(folder, record)
    for name in () if force else to_fill_in:
        if (folder / name).is_file() and _digest(folder / name) != old.get(name):
            (staging / name).unlink(missing_ok=True)
            old.pop(name, None)
    new = {name: _digest(staging / name) for name in sorted(_files(staging))}
    (staging / record).write_bytes(json.dumps({"files": new}, indent=0).encode())
    new[record] = _digest(staging / record)
    aside, incoming = _plan(folder, old, new, force)
    (folder / WORK / "old").mkdir(exist_ok=True)
    write_whole(folder / JOURNAL, json.dumps({"aside": aside, "incoming": incoming}).encode())
    (folder / NOTICE).write_text(_NOTICE_TEXT, encoding="ascii")
    for name, shelter in aside.items():
        (folder / name).rename(folder / shelter)
    _remove_empty_folders(folder, aside)
    for parent in _parents(incoming):
        (folder / parent).mkdir(exist_ok=True)
    for name in incoming:
        (staging / name).rename(folder / name)
    (folder / NOTICE).unlink()
    (folder / JOURNAL).unlink()


def undo_swap(folder: Path) -> None:
    """Bring back the output from before an unfinished swap, if there is one. This may itself be cut off and rerun."""
    journal = folder / JOURNAL
    if not journal.exists():
        return
    aside, incoming = _read_names(journal, "aside"), _read_names(journal, "incoming")
    if not all(map(_stays_inside, aside.values())):
        raise _damaged(journal)
    _refuse_links(folder, [*aside, *aside.values(), *incoming])
    sheltered = {name: shelter for name, shelter in aside.items() if (folder / shelter).exists()}
    still_in_place = {name.casefold() for name in aside.keys() - sheltered.keys()}
    for name, digest in incoming.items():
        path = folder / name
        if name.casefold() not in still_in_place and path.is_file() and _digest(path) == digest:
            path.unlink()
    _remove_empty_folders(folder, incoming)
    for name, shelter in sheltered.items():
        path = folder / name
        if path.exists():  # the user put it there after the crash
            path.rename(folder / _spare_name(folder, name))
        path.parent.mkdir(parents=True, exist_ok=True)
        (folder / shelter).rename(path)
    (folder / NOTICE).unlink(missing_ok=True)
    journal.unlink()


def _recorded(folder: Path, record: str) -> dict[str, str]:
    """The digest of each file that was written last time."""
    _refuse_links(folder, [record])
    path = folder / record
    return _read_names(path, "files") | {record: _digest(path)} if path.is_file() else {}


def _plan(folder: Path, old: dict[str, str], new: dict[str, str], force: bool) -> tuple[dict[str, str], dict[str, str]]:
    """Where each outgoing file goes, and the digest of each incoming file. Files that stay the same are in neither."""
    _refuse_links(folder, old | new)
    renamed = {name.casefold(): folder / name for name in old.keys() - new.keys()}
    aside: dict[str, str] = {}
    incoming = dict(new)
    for name in old | new:
        path = folder / name
        if not path.is_file():
            if name in new and path.exists():
                raise DeriveError("a folder stands where the build writes a file; move it away", Place(str(path)))
            continue
        twin = renamed.get(name.casefold())
        if name not in old and twin and twin.exists() and twin.samefile(path):
            continue  # the file system ignores case, and this is the outgoing file
        digest = _digest(path)
        if digest == new.get(name):
            del incoming[name]
        elif digest == old.get(name):
            aside[name] = f"{WORK}/old/{len(aside)}"
        elif force:
            aside[name] = _spare_name(folder, name)
        else:
            origin = "this file was changed after the last build" if name in old else "no build wrote this file"
            fix = "move it, choose another folder, or use --force to keep it as"
            spare = PurePosixPath(_spare_name(folder, name)).name
            raise DeriveError(f"{origin}, and it would be lost; {fix} '{spare}'", Place(str(path)))
    return aside, incoming


def _files(folder: Path, prefix: str = "") -> Iterator[str]:
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.is_dir():
                yield from _files(Path(entry), f"{prefix}{entry.name}/")
            else:
                yield prefix + entry.name


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:32]


def _spare_name(folder: Path, name: str) -> str:
    path = PurePosixPath(name)
    names = (str(path.with_stem(f"{path.stem}.kept-{number}")) for number in count(1))
    return next(spare for spare in names if not os.path.lexists(folder / spare))


def _read_names(path: Path, key: str) -> dict[str, str]:
    try:
        names = json.loads(path.read_bytes())[key]
    except (ValueError, KeyError, TypeError):
        raise _damaged(path) from None
    if not isinstance(names, dict) or not all(_stays_inside(name) and isinstance(names[name], str) for name in names):
        raise _damaged(path)
    return names


def _damaged(path: Path) -> DeriveError:
    return DeriveError(
        "this list of the build's files is damaged; delete it, or choose another folder", Place(str(path))
    )


def _stays_inside(name: str) -> bool:
    return not re.search(r"[\\:\0]", name) and all(part.strip(". ") for part in name.split("/"))


def _parents(names: Iterable[str]) -> list[str]:
    """The folders above these files, each before its own subfolders."""
    return sorted({name[: slash.start()] for name in names for slash in re.finditer("/", name)})


def _refuse_links(folder: Path, names: list[str] | dict[str, str]) -> None:
    root = folder.resolve()
    # Resolving also finds the junctions of Windows, which are not symbolic links.
    links = [name for name in _parents(names) if (root / name).is_symlink() or (root / name).resolve() != root / name]
    if links := links or [name for name in names if (root / name).is_symlink()]:
        raise DeriveError(
            "this is a link, and a build never writes through one; remove it", Place(str(folder / links[0]))
        )


def _remove_empty_folders(folder: Path, names: Iterable[str]) -> None:
    for parent in reversed(_parents(names)):
        with suppress(OSError):
            (folder / parent).rmdir()
