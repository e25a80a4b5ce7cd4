"""The folder that a build writes: it gets the whole new output, or keeps the whole earlier one."""

import os
import secrets
import shutil
import sys
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from derive.errors import DeriveError, Place
from derive.exam.output.folder_swap import RECORD, WORK, swap_in, undo_swap
from derive.text_files import explain

LOCK = ".derive-lock"


@contextmanager
def staged_output(
    folder: Path, force: bool = False, record: str = RECORD, to_fill_in: Collection[str] = ()
) -> Iterator[Path]:
    """Yield an empty folder, whose files replace the earlier build's when the block ends without an error.

    Inside the block `folder` is locked and holds the whole earlier output, so that is the place to read its manifest.
    A file of the user's that is in the way stops the build; with `force` it is kept under another name.
    A file `to_fill_in` that the user has changed stays as it is. `record` names the list of the files that are written.
    """
    try:
        with _created(folder), _locked(folder):
            _clear_work(folder)
            # The name is new each time, because the workers of a killed build may still be writing to theirs.
            staging = folder.absolute() / WORK / secrets.token_hex(3)
            try:
                staging.mkdir(parents=True)
                yield staging
                swap_in(staging, folder, force, record, to_fill_in)
            finally:
                _clear_work(folder)
    except OSError as error:
        paths = [str(path) for path in (error.filename, error.filename2) if path and WORK not in str(path)]
        raise DeriveError(
            f"cannot write the output: {explain(error)}", Place(next(iter(paths), str(folder)))
        ) from error


def _clear_work(folder: Path) -> None:
    if (folder / WORK).is_symlink():
        raise DeriveError("this is a link, but the build needs the name; remove it", Place(str(folder / WORK)))
    undo_swap(folder)
    shutil.rmtree(folder / WORK, ignore_errors=True)


@contextmanager
def _created(folder: Path) -> Iterator[None]:
    """Makes the folder, and afterwards removes what it made if that is still empty."""
    if folder.is_symlink() and not folder.exists():
        raise DeriveError("this is a link to a folder that does not exist", Place(str(folder)))
    if folder.exists() and not folder.is_dir():
        raise DeriveError("this is a file, and the output needs a folder", Place(str(folder)))
    missing = [path for path in (folder, *folder.parents) if not path.exists()]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        yield
    finally:
        for path in missing:
            with suppress(OSError):
                path.rmdir()


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Holds a lock of the operating system, which is released however the process ends."""
    path = folder / LOCK
    if path.is_symlink():
        raise DeriveError("this is a link, but the build needs the name; remove it", Place(str(path)))
    try:
        file = path.open("ab")
    except PermissionError:
        raise DeriveError("this folder is read-only; choose another", Place(str(folder))) from None
    with file:
        # A build that has just ended may have removed the file after it was opened here.
        if not (_try_lock(file.fileno()) and path.exists() and os.path.samestat(os.fstat(file.fileno()), path.stat())):
            raise DeriveError("another build is writing to this folder; wait for it to end", Place(str(folder)))
        try:
            yield
        finally:
            if sys.platform == "win32":
                file.close()  # Windows removes no open file, which also protects the next holder's lock
            with suppress(OSError):
                path.unlink()


def _try_lock(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True
