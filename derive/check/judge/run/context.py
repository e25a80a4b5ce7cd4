"""What the parts of one run share."""

from dataclasses import dataclass

from derive.check.judge.run.unknowns import Unknowns
from derive.check.judge.values.comparing import Comparer
from derive.check.judge.values.literals import Literals
from derive.check.judge.values.program import Program
from derive.check.judge.values.recognition import Recogniser
from derive.check.judge.values.scope import Scope


@dataclass(frozen=True)
class RunContext:
    program: Program
    scope: Scope
    comparer: Comparer
    recogniser: Recogniser
    literals: Literals
    unknowns: Unknowns
