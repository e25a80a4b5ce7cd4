"""Gives each claim its verdict. A claim that is neither confirmed nor refuted is `unconfirmed`."""

from collections.abc import Iterator

from derive.check.judge.blame.culprits import blame
from derive.check.judge.blame.spread import Spread
from derive.check.judge.budget import Budget
from derive.check.judge.confirm.doubts import doubt_about
from derive.check.judge.confirm.evidence import Evidence
from derive.check.judge.findings import Finding, Identified, Judgement
from derive.check.judge.run.outcomes import Outcome
from derive.check.judge.values.recognition import Recogniser
from derive.check.judge.values.scope import Meanings
from derive.check.judge.values.terms import Equation, Op, Variable
from derive.check.parse.reader import Work
from derive.check.report import Verdict
from derive.model.functions import Function, functions_in
from derive.model.quantities import Quantity
from derive.sheet.maths import notation as n
from derive.solver.steps import Derivation


def judge(work: Work, recogniser: Recogniser, budget: Budget, meanings: Meanings) -> Judgement:
    evidence = Evidence(work, recogniser, budget, meanings)
    spread = blame(evidence)
    findings = [spread.culprits.get(each.index) or _finding(each, evidence, spread) for each in evidence.run.outcomes]
    for finding in findings:
        _share_verdict_of_roots(finding, findings)
        if finding.verdict is Verdict.CORRECT and (doubt := doubt_about(finding.outcome, evidence)):
            finding.verdict, finding.remark = Verdict.UNCONFIRMED, doubt
    found, symbols = set(_found(evidence, findings, spread)), list(_symbols(evidence, findings))
    return Judgement(findings, found, symbols, spread.line_ups)


def _finding(outcome: Outcome, evidence: Evidence, spread: Spread) -> Finding:
    index, claim = outcome.index, outcome.claim
    if index in evidence.true and not (
        outcome.failure
        and outcome.failure.right.number
        and outcome.failure.reason != "earlier"
        and not outcome.failure.left.term.variables
    ):
        return Finding(outcome, Verdict.CORRECT, "empty" * _says_nothing(outcome))
    if index in spread.tainted:
        is_sound = (
            not outcome.failure and (not outcome.is_open or bool(outcome.results)) and index not in spread.unverified
        )
        return Finding(outcome, Verdict.FOLLOWS, "follows") if is_sound else Finding(outcome, remark="after_slip")
    if _says_nothing(outcome):
        return Finding(outcome, Verdict.CORRECT, "empty")
    if near := next((each for each in evidence.answers.near if each.variable in outcome.results), None):
        return Finding(outcome, remark="near", attempt=near)
    if index in evidence.confirmed:
        return Finding(outcome, Verdict.CORRECT)
    if claim.is_supposed or outcome.is_setting or (not claim.chain.links and claim.has_words):
        return Finding(outcome, Verdict.SKIPPED)
    if outcome.is_too_long:
        return Finding(outcome, remark="too_long")
    if outcome.failure:
        return Finding(outcome, remark="not_reproduced", failure=outcome.failure)
    undefined = [each.symbol for each in evidence.undefined_in(outcome) if each.symbol]
    return Finding(outcome, remark="undefined" if undefined else "unknown", undefined=undefined)


def _says_nothing(outcome: Outcome) -> bool:
    return (
        bool(outcome.claim.chain.links)
        and len(set(outcome.claim.sides)) == 1
        and not outcome.failure
        and all(sign == "=" for sign, _ in outcome.claim.chain.links)
    )


def _share_verdict_of_roots(finding: Finding, findings: list[Finding]) -> None:
    """Gives an unconfirmed root of a ± the verdict `follows`, if the other root has it."""
    claim, index = finding.outcome.claim, finding.outcome.index
    if finding.verdict is Verdict.UNCONFIRMED and not finding.failure:
        pair = (
            [findings[index - 1]]
            if claim.is_alternative
            else [f for f in findings[index + 1 : index + 2] if f.outcome.claim.is_alternative]
        )
        if pair and pair[0].verdict is Verdict.FOLLOWS:
            finding.verdict, finding.remark = Verdict.FOLLOWS, "follows"


def _found(evidence: Evidence, findings: list[Finding], spread: Spread) -> Iterator[Quantity]:
    """The quantities that the work gives rightly.

    A numeric problem needs numbers. A symbolic one accepts a formula, or an equation where there is no closed form.
    """
    run, problem = evidence.run, evidence.run.reference.solution.problem
    numeric = _without_formula(run.reference.solution.derivation)
    for attempt in (*evidence.answers.right, *evidence.answers.near):
        variable = attempt.variable
        finding = findings[variable.origin or 0]
        is_explicit = not isinstance(variable.definition, Equation) or attempt.quantity in numeric
        is_sound = finding.verdict not in (Verdict.WRONG, Verdict.FOLLOWS) and not (
            problem.symbolic and variable.origin in spread.tainted
        )
        if is_sound and (
            variable.stated is not None
            or (problem.symbolic and is_explicit and not _is_circular(variable, finding.outcome))
        ):
            yield attempt.quantity
    for index in evidence.true:
        outcome = evidence.truth.run.outcomes[index]
        first, last = outcome.sides[0], outcome.sides[-1]
        subject = first.term.variable.first if first.term.variable and first.term.op in (Op.CALL, Op.VARIABLE) else None
        quantity = subject.quantity if subject else None
        is_given_whole = isinstance(quantity, Function) and bool(first.term.coordinates) and not first.term.value
        is_given_whole &= not last.term.has(Op.CALL) and not evidence.undefined_in(run.outcomes[index])
        is_valued = quantity in problem.asked and not isinstance(quantity, Function) and last.number
        if quantity is not None and (is_given_whole or (is_valued and _is_equality(outcome))):
            yield quantity
        if problem.symbolic:
            yield from (each.quantity for each in outcome.compared if each.quantity in numeric)


def _without_formula(derivation: Derivation) -> set[Quantity]:
    """The quantities that have no closed form: those found numerically, or read off a numerical function."""
    found = {each for step in derivation.steps if step.compute for each in step.targets}
    has_numeric_function = any(isinstance(each, Function) for each in found)
    for step in derivation.steps:
        if (
            step.targets
            and step.sides
            and has_numeric_function
            and (functions_in(step.formula) or found & step.formula.free_symbols)
        ):
            found.update(step.targets)
    return found


def _is_equality(outcome: Outcome) -> bool:
    return all(sign in "=≈" for sign, _ in outcome.claim.chain.links)


def _is_circular(variable: Variable, outcome: Outcome) -> bool:
    """Whether the formula for a result has the result itself in it."""
    formulas = [
        side
        for side in outcome.sides
        if not (side.term.op is Op.VARIABLE and side.term.variable and side.term.variable.key == variable.key)
    ]
    return bool(variable.key) and all(
        any(each.key == variable.key for each in side.term.variables) for side in formulas
    )


def _symbols(evidence: Evidence, findings: list[Finding]) -> Iterator[Identified]:
    """The student's own symbols, each at its first value, with what it was taken for."""
    run, seen = evidence.run, set()
    for finding in findings:
        outcome = finding.outcome
        for variable in sorted({*outcome.results, *outcome.uses}, key=lambda each: each.bit):
            is_here = variable.origin == outcome.index or variable.origin is None
            name = (variable.key, None if variable.parameters else variable.first)
            if (
                not isinstance(variable.symbol, n.Sym)
                or not is_here
                or name in seen
                or finding.verdict is Verdict.SKIPPED
            ):
                continue
            seen.add(name)
            known = finding.meant if variable is finding.variable else evidence.identity_of(variable)
            entry = run.reference.glossary.entries(variable.key)[:1]
            is_papers = run.scope.is_printed(variable.key) and (
                known is None or any(each.quantity == known.quantity for each in entry)
            )
            if not is_papers and (known or variable.origin is not None):
                yield Identified(variable, outcome.index, known)
