"""What the judge has found about each claim, before it is put into words."""

from dataclasses import dataclass, field
from typing import NamedTuple

from derive.check.hints.diagnosis import Diagnosis
from derive.check.judge.confirm.answers import Attempt
from derive.check.judge.run.outcomes import Failure, Outcome
from derive.check.judge.values.terms import Variable
from derive.check.report import Verdict
from derive.check.symbols.catalogue import Known
from derive.model.quantities import Quantity
from derive.sheet.maths import notation as n


@dataclass
class Finding:
    outcome: Outcome
    verdict: Verdict = Verdict.UNCONFIRMED
    remark: str = ""
    """A phrase under `check.remark`."""
    failure: Failure | None = None
    variable: Variable | None = None
    """The variable whose value is wrong."""
    needed: float | None = None
    """The value that it should have."""
    meant: Known | None = None
    """What the student seems to mean by that variable."""
    diagnosis: Diagnosis = field(default_factory=Diagnosis)
    attempt: Attempt | None = None
    """The wrong or nearly right answer that the claim leads to."""
    is_suspicion: bool = False
    undefined: list[n.Node] = field(default_factory=list)


@dataclass(frozen=True)
class Identified:
    """One of the student's own symbols, and what it was taken for."""

    variable: Variable
    claim: int
    known: Known | None


class Accusation(NamedTuple):
    """The lines of a suspected claim, and the clues that were weighed against it."""

    lines: frozenset[int]
    clues: dict[str, float]


@dataclass
class Judgement:
    findings: list[Finding]
    found: set[Quantity]
    symbols: list[Identified]
    line_ups: list[list[Accusation]]
    """The suspects for each wrong answer. The weights of the clues are fitted to these."""

    @property
    def merit(self) -> tuple[int, float]:
        """Ranks the readings of one piece of work: by the results found, and then by the verdicts."""
        verdicts = [each.verdict for each in self.findings]
        return len(self.found), verdicts.count(Verdict.CORRECT) + 0.5 * verdicts.count(
            Verdict.FOLLOWS
        ) - 0.6 * verdicts.count(Verdict.WRONG)

    @property
    def is_flawless(self) -> bool:
        return all(each.verdict in (Verdict.CORRECT, Verdict.SKIPPED) for each in self.findings)
