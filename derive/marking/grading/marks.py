"""The marks of a class."""

from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from pathlib import Path
from typing import Any

from derive.check.hints.problem_slips import Slip
from derive.marking.answers.cells import Typed
from derive.marking.margins import Gap


class Verdict(StrEnum):
    CORRECT = "correct"
    FOLLOWS = "follows"
    """Wrong, but rightly worked out from the student's own earlier result."""
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"
    UNMARKED = "unmarked"
    """The table has no column for this result, or no row of this student that can be trusted."""


class Status(StrEnum):
    MARKED = "marked"
    OPEN = "open"
    """Some points wait for the teacher."""
    ABSENT = "absent"


@dataclass
class ResultMark:
    gap: Gap = field(repr=False)
    verdict: Verdict
    text: str = ""
    """The answer as it was typed."""
    typed: Typed | None = field(default=None, repr=False)
    row: int | None = None
    is_choice: bool = False
    points: Fraction = Fraction(0)
    out_of: Fraction = Fraction(0)
    slips: tuple[Slip, ...] = ()
    """Each typical slip that gives the typed value."""
    follows_from: tuple[str, ...] = ()

    @property
    def is_open(self) -> bool:
        return self.verdict in (Verdict.UNREADABLE, Verdict.UNMARKED)

    def as_json(self) -> dict[str, Any]:
        found: dict[str, Any] = {
            "verdict": self.verdict.value,
            "points": float(self.points),
            "out_of": float(self.out_of),
        }
        found |= {"answer": self.text} if self.text else {}
        found |= {"slips": [each.name for each in self.slips]} if self.slips else {}
        return found | ({"follows_from": list(self.follows_from)} if self.follows_from else {})


@dataclass(frozen=True)
class ProblemMark:
    problem: str
    points: Fraction
    out_of: Fraction
    undecided: Fraction
    """The points that wait for the teacher. They are not in `points`."""
    by_teacher: bool
    results: dict[str, ResultMark]

    def as_json(self) -> dict[str, Any]:
        numbers = {name: float(getattr(self, name)) for name in ("points", "out_of", "undecided")}
        results = {name: each.as_json() for name, each in self.results.items()}
        return {"problem": self.problem, **numbers, "by_teacher": self.by_teacher, "results": results}


@dataclass(frozen=True)
class StudentMarks:
    id: str
    """The id in the manifest, which is the name of the student's folder."""
    student_id: str
    name: str
    problems: tuple[ProblemMark, ...]
    is_absent: bool
    own_total: Fraction | None = None
    """A total that the teacher entered, which replaces the sum."""
    has_unread_total: bool = False

    @property
    def total(self) -> Fraction:
        return sum((each.points for each in self.problems), Fraction(0)) if self.own_total is None else self.own_total

    @property
    def status(self) -> Status:
        is_open = self.has_unread_total or (self.own_total is None and any(each.undecided for each in self.problems))
        return Status.ABSENT if self.is_absent else Status.OPEN if is_open else Status.MARKED

    def as_json(self) -> dict[str, Any]:
        who = {"id": self.id, "student_id": self.student_id, "student": self.name or None, "status": self.status.value}
        return who | {"total": float(self.total), "problems": [each.as_json() for each in self.problems]}


@dataclass(frozen=True)
class Match:
    """A student's wrong answers that are the right ones for other students' numbers."""

    student: StudentMarks = field(repr=False)
    others: tuple[StudentMarks, ...] = field(repr=False)
    answers: tuple[tuple[int, ResultMark], ...]
    """The matching answers, each with the index of its problem."""
    chance: float
    """The rough probability that wrong answers would fit somebody in this class so well by accident."""

    def as_json(self) -> dict[str, Any]:
        answers = [{"problem": self.student.problems[k].problem, "result": m.gap.result.name} for k, m in self.answers]
        return {
            "id": self.student.id,
            "fits": [each.id for each in self.others],
            "answers": answers,
            "chance": self.chance,
        }


@dataclass(frozen=True)
class Marks:
    """What `mark` found and wrote. Points are exact fractions."""

    students: tuple[StudentMarks, ...] = field(repr=False)
    """All who had a paper, in the manifest's order."""
    matches: tuple[Match, ...] = field(repr=False)
    warnings: tuple[str, ...]
    folder: Path
    files: tuple[str, ...]

    def as_json(self) -> dict[str, Any]:
        students, matches = ([each.as_json() for each in items] for items in (self.students, self.matches))
        return {"students": students, "matches": matches, "warnings": list(self.warnings)}


def unmarked_problems(students: tuple[StudentMarks, ...]) -> list[int]:
    """The indices of the problems that are wholly left to the teacher, for everyone who sat the exam."""
    present = [each for each in students if not each.is_absent]
    problems = enumerate(zip(*(each.problems for each in present), strict=True))
    return [index for index, marks in problems if all(each.undecided == each.out_of > 0 for each in marks)]
