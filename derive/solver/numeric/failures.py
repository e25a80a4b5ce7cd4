"""Why a numerical method gave no number.

A method that fails returns NaN, so that a scan can go on past it. It also notes the reason in the list of the innermost
`noting_failures` block.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from enum import Enum, auto


class Outcome(Enum):
    NO_VALUE = auto()
    """There truly is no value: the integral diverges, or the equations do not determine one."""
    GAVE_UP = auto()
    """There may be a value that the method did not find."""
    CANCELLED = auto()
    """There is a value, but a sum has lost most of its digits."""


@dataclass(frozen=True)
class Failure:
    outcome: Outcome
    reason: str = ""
    """What happened and what the author can do, as part of a message."""


_noted: ContextVar[list[Failure] | None] = ContextVar("failures", default=None)
_scanning: ContextVar[bool] = ContextVar("scanning", default=False)


@contextmanager
def scanning() -> Iterator[None]:
    """Marks a block that tries many trial values, most of them absurd, so that methods give up early inside it."""
    token = _scanning.set(True)
    try:
        yield
    finally:
        _scanning.reset(token)


def is_thorough() -> bool:
    return not _scanning.get()


@contextmanager
def noting_failures() -> Iterator[list[Failure]]:
    failures: list[Failure] = []
    token = _noted.set(failures)
    try:
        yield failures
    finally:
        _noted.reset(token)


def failed(outcome: Outcome, reason: str = "") -> float:
    """Notes the failure, and returns NaN."""
    failures = _noted.get()
    if failures is not None and Failure(outcome, reason) not in failures:
        failures.append(Failure(outcome, reason))
    return math.nan


def gave_up(reason: str) -> float:
    return failed(Outcome.GAVE_UP, reason)


def no_value(reason: str) -> float:
    return failed(Outcome.NO_VALUE, reason)


def first_of(failures: list[Failure], *outcomes: Outcome) -> Failure | None:
    """The earliest failure with the first of these outcomes; if there is none, with the second, and so on."""
    return next((each for outcome in outcomes for each in failures if each.outcome is outcome), None)
