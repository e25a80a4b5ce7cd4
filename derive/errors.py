"""The errors that reach a user as one message, without a traceback."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Place:
    """A file and, where known, a line in it."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class DeriveError(Exception):
    """Bad input. The message names the cause, and the place if there is one."""

    def __init__(self, cause: str, place: Place | None = None) -> None:
        super().__init__(cause, place)
        self.cause = cause
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" if self.place else self.cause


class ModelError(DeriveError):
    """A problem is declared wrongly: a bad unit, unequal dimensions, a missing equation."""


class UnphysicalError(DeriveError):
    """These givens have no physical solution, or more than one."""

    def __init__(self, cause: str, place: Place | None = None, rule: Place | None = None) -> None:
        super().__init__(cause, place)
        self.rule = rule
        """Where the author declared what these givens break."""

    def __str__(self) -> str:
        place = self.place or self.rule
        also = f" (see {self.rule})" if self.place and self.rule and self.rule != self.place else ""
        return f"{place}: {self.cause}{also}" if place else self.cause


class GaveUpError(UnphysicalError):
    """A numerical method found no solution for these givens, though there may be one."""


class VerificationError(DeriveError):
    """A derived step does not follow from the declared equations."""


def suggestion(name: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name: the nearest match, or else a short list of the choices."""
    choices = list(known)
    by_lower_case = {choice.lower(): choice for choice in choices}
    if nearest := get_close_matches(name.lower(), by_lower_case, n=1, cutoff=0.55):
        return f"; did you mean '{by_lower_case[nearest[0]]}'?"
    return f"; choose from {', '.join(choices)}" if 0 < len(choices) <= 20 else ""
