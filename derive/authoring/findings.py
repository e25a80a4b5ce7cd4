"""What the proofreader has to say."""

from dataclasses import dataclass
from pathlib import Path

from derive.errors import DeriveError, Place, UnphysicalError


@dataclass(frozen=True)
class Finding:
    """A fault, which would spoil an exam, or a remark, which is for the author to weigh."""

    place: Place | None
    message: str
    is_fault: bool

    def __str__(self) -> str:
        return f"{self.place}: {'fault' if self.is_fault else 'remark'}: {self.message}"


@dataclass(frozen=True)
class Report:
    """One file's findings: its faults, then its remarks, each in the order of their lines."""

    file: Path
    findings: tuple[Finding, ...]

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.is_fault]

    @property
    def remarks(self) -> list[Finding]:
        return [finding for finding in self.findings if not finding.is_fault]


def fault(place: Place | None, message: str) -> Finding:
    return Finding(place, message, True)


def remark(place: Place | None, message: str) -> Finding:
    return Finding(place, message, False)


def cause_of(error: Exception) -> str:
    return error.cause if isinstance(error, DeriveError) else f"derive fails here ({type(error).__name__}: {error})"


def place_of(error: Exception) -> Place | None:
    if isinstance(error, UnphysicalError) and error.rule:
        return error.rule
    return error.place if isinstance(error, DeriveError) else None
