"""How a build reports its progress."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

Progress = Callable[[str, int, int], None]
"""A callback that takes a stage's name, the number of its items done, and their total."""

_Item = TypeVar("_Item")


def counted(items: Iterable[_Item], stage: str, total: int, report: Progress) -> Iterator[_Item]:
    report(stage, 0, total)
    for done, item in enumerate(items, 1):
        report(stage, done, total)
        yield item
