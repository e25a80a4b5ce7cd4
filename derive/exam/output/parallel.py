"""Typesets many documents on all cores.

Typst releases the GIL and TeX is another process, so threads serve. Unlike processes they need no second derivation,
no fork and no `__main__` guard. Sources are written by the calling thread alone, so no problem's code runs in two.
"""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

MOST_WORKERS = 8
"""One thread cannot write sources fast enough for more."""
_WAITING_FOR_EACH_WORKER = 4
_Result = TypeVar("_Result")


def worker_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_WORKERS)


def run_jobs(jobs: Iterable[Callable[[], _Result]], workers: int | None = None) -> Generator[_Result, None, None]:
    """Yields the jobs' results in order. They are taken only a little ahead, and none runs on after a failure."""
    workers = workers or worker_count()
    pool = ThreadPoolExecutor(workers, "derive-typesetting")
    waiting: deque[Future[_Result]] = deque()
    try:
        for job in jobs:
            waiting.append(pool.submit(job))
            while waiting and (waiting[0].done() or len(waiting) > _WAITING_FOR_EACH_WORKER * workers):
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def in_the_background(jobs: Iterable[Callable[[], object]], workers: int | None = None) -> Iterator[None]:
    """Runs the jobs during the `with` block, and waits for them at its end. None runs on after a failure."""
    pool = ThreadPoolExecutor(workers or worker_count(), "derive-finishing")
    try:
        started = [pool.submit(job) for job in jobs]
        yield
        for each in started:
            each.result()
    finally:
        pool.shutdown(cancel_futures=True)
