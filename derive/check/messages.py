"""Puts verdicts into words, and finds the right line to reveal."""

from collections.abc import Sequence

from derive.check.marking import Mark
from derive.check.meanings import Meanings
from derive.check.reading.faults import UnreadableError
from derive.check.reading.statements import Statement
from derive.check.reading.tree import lone_number, sides_of
from derive.check.report import CheckedLine, Verdict
from derive.model.functions import FunctionValue
from derive.model.quantities import Quantity, quantities_in
from derive.model.units import PURE_NUMBER, Dimension, parse_unit
from derive.sheet import notation as n
from derive.sheet.document import Maths, Prose
from derive.sheet.figuring import Figuring
from derive.sheet.problem_sheet import problem_sheet
from derive.sheet.voice import Voice, joined
from derive.solver.solution import Solution
from derive.solver.steps import Kind, Step
from derive.solver.verification import depending_on_arbitraries

SILENT: Prose = ((),)


def about_fault(fault: UnreadableError, statement: Statement, voice: Voice) -> Prose:
    fields = dict(fault.fields)
    if fault.position is None:
        return voice.say(f"check.unreadable.{fault.reason}", 0, **fields)
    rest = statement.text[fault.position :].partition("\n")[0]
    fields.setdefault("text", "".join(each if each.isprintable() else "?" for each in rest[:12]).strip())
    place = voice.say("check.column", column=str(statement.place(fault.position)[1]))
    return joined([voice.say(f"check.unreadable.{fault.reason}", 0, **fields), place])


def about_mark(mark: Mark, solution: Solution, voice: Voice) -> Prose:
    if mark.verdict is Verdict.FOLLOWS:
        return voice.say("check.follows")
    if mark.failure is None:
        if mark.introduces:
            return voice.say("check.introduces", symbols=voice.listed([((Maths(each),),) for each in mark.introduces]))
        return voice.say("check.empty") if mark.is_empty else SILENT
    failure, links = mark.failure, mark.chain.links
    is_equality = links[failure.link][0] in "=≈"
    if len(links) > 1:
        ordinal = voice.say(f"check.ordinal.n{failure.link + 1}") if failure.link < 6 else f"{failure.link + 1}."
        parts = [voice.say("check.wrong.link" if is_equality else "check.wrong.relation", ordinal=ordinal)]
    else:
        is_value = lone_number(links[0][1]) and isinstance(mark.chain.first, n.Sym | n.Call)
        key = "value" if is_value and is_equality else "line" if is_equality else "inequality"
        parts = [voice.say(f"check.wrong.{key}")]
    if failure.reason == "dimension":
        left, right = (_in_words(each, voice) for each in failure.dimensions)
        parts.append(voice.say("check.wrong.dimension", left=left, right=right))
    elif failure.reason != "false":
        parts.append(voice.say(f"check.wrong.{failure.reason}"))
    return joined([*parts, mark.hint.said(solution, voice)] if mark.hint else parts)


def _in_words(dimension: Dimension, voice: Voice) -> Prose:
    if dimension == PURE_NUMBER:
        return voice.say("check.pure_number")
    unit = dimension.si_unit()
    is_named = all(abs(power) < 10 and power.denominator == 1 for power in dimension.powers)
    return voice.say("check.in_unit", unit=parse_unit(unit).printed if is_named else unit)


def summary(lines: Sequence[CheckedLine], missing: Sequence[Quantity], solution: Solution, voice: Voice) -> Prose:
    wrong, unreadable = (
        [line.number for line in lines if line.verdict is each] for each in (Verdict.WRONG, Verdict.UNREADABLE)
    )
    parts = [voice.say("check.summary.first_wrong", line=str(wrong[0]))] if wrong else []
    parts += [voice.say("check.summary.unreadable", line=str(unreadable[0]))] if unreadable else []
    if not parts:
        is_blank = all(line.verdict is Verdict.SKIPPED for line in lines)
        parts = [voice.say(f"check.summary.{'nothing' if is_blank else 'right' if missing else 'complete'}")]
    if missing:
        wording = problem_sheet(solution, voice).wording
        parts.append(
            voice.say("check.summary.missing", what=voice.listed([wording.name_and_symbol(q) for q in missing]))
        )
    return joined(parts)


def right_line(mark: Mark, meanings: Meanings, voice: Voice) -> n.Node | None:
    """The sheet's line that is most like the wrong one, with the value if it gives one."""
    solution, first = meanings.solution, mark.chain.first
    formulas, written = problem_sheet(solution, voice).formulas, set(meanings.quantities(mark.chain))
    subject = meanings.quantity(first.function if isinstance(first, n.Call) else first)

    def likeness(step: Step) -> tuple[float, bool]:
        quantities, left = set(quantities_in(*step.sides[:2])), step.sides[0]
        is_alike = subject == (left.function if isinstance(left, FunctionValue) else left)
        return len(written & quantities) / len(written | quantities) + is_alike, step.kind is Kind.FUNCTION

    steps = [step for step in solution.derivation.steps if step.sides and written & set(quantities_in(*step.sides))]
    is_known = subject is not None and isinstance(solution.values.get(subject.name), float)
    has_number = is_known and subject.name not in depending_on_arbitraries(solution.derivation)  # type: ignore[union-attr]
    value = [Figuring(solution, formulas).value(subject)] if subject is not None and has_number else []
    if value and len(sides_of(mark.chain)) == 2 and lone_number(mark.chain.links[0][1]):
        return n.equals(formulas(subject), *value)
    if not steps:
        return None
    step = max(steps, key=likeness)
    sides = [formulas(step.formula), *value[: step.sides[0] == subject and not solution.problem.symbolic]]
    return n.Chain(formulas(step.sides[0]), tuple((step.relation, side) for side in sides))
