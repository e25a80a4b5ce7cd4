"""Which claims are wrong, and which depend on a wrong one."""

from derive.check.judge.confirm.evidence import Evidence
from derive.check.judge.findings import Accusation, Finding
from derive.check.report import Verdict


class Spread:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence, self._outcomes = evidence, evidence.run.outcomes
        self.culprits: dict[int, Finding] = {}
        self.tainted: set[int] = set()
        """The wrong claims whose results are used, and all that depend on them."""
        self.unverified: set[int] = set()
        """The tainted claims whose dependence on a wrong one is only presumed."""
        self.line_ups: list[list[Accusation]] = []
        self._children: dict[int, list[int]] = {}
        for outcome in self._outcomes:
            for parent in outcome.parents | outcome.rests_on:
                self._children.setdefault(parent, []).append(outcome.index)

    def ancestors(self, index: int) -> set[int]:
        """The claim and all that it builds on."""
        found, waiting = {index}, [index]
        while waiting:
            outcome = self._outcomes[waiting.pop()]
            new = (outcome.parents | outcome.rests_on) - found
            found |= new
            waiting += new
        return found

    def is_used(self, index: int) -> bool:
        """Whether a later claim computes something new from this one."""
        waiting, seen = [index], {index}
        while waiting:
            children = [each for each in self._children.get(waiting.pop(), ()) if each not in seen]
            if any(self._outcomes[each].sets_new_value for each in children):
                return True
            seen.update(children)
            waiting += children
        return False

    def convict(self, finding: Finding) -> None:
        finding.verdict = Verdict.WRONG
        self.culprits[finding.outcome.index] = finding
        # If the claim's result is right in spite of the slip, later claims are not affected.
        if finding.attempt or not any(each in self._evidence.supported for each in finding.outcome.results):
            self.taint(finding.outcome.index)

    def taint(self, index: int) -> None:
        self.tainted.add(index)
        waiting = [index]
        while waiting:
            parent = waiting.pop()
            for child in (self._outcomes[each] for each in self._children.get(parent, ()) if each not in self.tainted):
                is_right = child.results and all(each in self._evidence.known for each in child.results)
                if parent in child.parents or not is_right:
                    self.tainted.add(child.index)
                    self.unverified |= set() if child.parents & self.tainted else {child.index}
                    waiting.append(child.index)
