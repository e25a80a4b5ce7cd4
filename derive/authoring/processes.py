"""Runs a function over many files on all cores. Deriving holds the GIL, so threads would not serve."""

import gc
import multiprocessing
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from pathlib import Path
from typing import TypeVar

from derive.errors import DeriveError
from derive.exam.output.parallel import worker_count

_Result = TypeVar("_Result")


def in_processes(function: Callable[[Path], _Result], paths: Sequence[Path]) -> Iterator[_Result]:
    """Yields the function's result for each path, in the order of the paths."""
    if (workers := min(worker_count(), len(paths))) < 2:
        yield from map(function, paths)
        return
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _prepare, (gc.get_threshold(),))
    try:
        yield from pool.map(function, paths)
    except BrokenExecutor:
        raise DeriveError("a process ended without a word; lint the files one at a time to find which") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare(thresholds: tuple[int, int, int]) -> None:
    """Sets up a worker: it takes the parent's garbage collection thresholds, and Ctrl-C ends it with no traceback."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    gc.set_threshold(*thresholds)
