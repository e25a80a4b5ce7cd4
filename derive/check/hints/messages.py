"""Puts the judge's findings into words, in the student's own symbols."""

from collections.abc import Sequence
from functools import cached_property

from derive.check.hints.edits import Slip
from derive.check.judge.findings import Finding, Judgement
from derive.check.judge.run.outcomes import Failure
from derive.check.judge.values.terms import Equation
from derive.check.parse.limits import MOST_JUDGED_CHARACTERS, UnreadableError
from derive.check.parse.statements import Statement
from derive.check.report import CheckedLine, Verdict
from derive.check.symbols.catalogue import Known
from derive.check.symbols.dimensions import PURE, Powers, as_dimension, powers_of
from derive.check.symbols.glossary import ANGLE
from derive.check.symbols.reference import Reference
from derive.model.phasors import PhasorPart
from derive.model.quantities import Quantity
from derive.model.units.unit import parse_unit
from derive.sheet.document import Maths, Prose
from derive.sheet.maths import notation as n
from derive.sheet.problem_sheet import problem_sheet
from derive.sheet.voice import Voice, joined
from derive.sheet.wording import Wording

SILENT: Prose = ((),)
_MOST_LISTED = 4


class Messages:
    def __init__(self, reference: Reference, voice: Voice, judgement: Judgement) -> None:
        self.reference, self.voice, self.judgement = reference, voice, judgement
        self._introduced: dict[int, list[tuple[n.Node, Known]]] = {}
        for each in judgement.symbols:
            if each.known and each.variable.symbol and each.known.relation != "part" and ANGLE not in each.variable.key:
                self._introduced.setdefault(each.claim, []).append((each.variable.symbol, each.known))

    @cached_property
    def wording(self) -> Wording:
        return problem_sheet(self.reference.solution, self.voice).wording

    def _say(self, key: str, **fields: Prose | Maths | str) -> Prose:
        return self.voice.say(f"check.{key}", 0, **fields)

    def part_of(self, line: int) -> Prose:
        return self._say("part_of", line=str(line))

    def about_fault(self, fault: UnreadableError, statement: Statement) -> Prose:
        fields = dict(fault.fields)
        if fault.position is None:
            return self.voice.say(f"check.unreadable.{fault.reason}", 0, **fields)
        fields.setdefault("text", _printable(statement.text[fault.position :].partition("\n")[0][:12]))
        place = self._say("column", column=str(statement.place(fault.position)[1]))
        return joined([self.voice.say(f"check.unreadable.{fault.reason}", 0, **fields), place])

    def about_unread(self, text: str) -> Prose:
        return self._say("remark.unread", text=_printable(text[:60]))

    def _name(self, quantity: Quantity) -> Prose:
        """The quantity's name in words. Its symbol is added only if the paper prints it."""
        if isinstance(quantity, PhasorPart):
            return self._say(
                "taken_for." + ("angle" if quantity.is_angle else "magnitude"), what=self._name(quantity.phasor)
            )
        is_on_paper = quantity.name in self.reference.glossary.on_paper
        if is_on_paper or quantity.words:
            return self.wording.name_and_symbol(quantity) if is_on_paper else self.wording.name_of(quantity)
        return self._say("taken_for.unnamed", unit=self._in_words(powers_of(quantity.unit.dimension)))

    def taken_for(self, known: Known | None) -> Prose:
        if known is None:
            return self._say("taken_for.nothing")
        quantity = known.quantity
        is_nameless = quantity is None or not (quantity.words or quantity.name in self.reference.glossary.on_paper)
        if quantity is None or is_nameless:
            return (
                self._say("taken_for.unnamed", unit=self._in_words(known.dimension))
                if known.dimension
                else self._say("taken_for.step")
            )
        return self._say(f"taken_for.{known.relation}", what=self._name(quantity))

    def about(self, finding: Finding, neighbours: Sequence[Finding]) -> Prose:
        """The message for a finding. `neighbours` are the findings of the whole line."""
        if finding.verdict is Verdict.CORRECT and not finding.remark:
            named = [pair for each in neighbours for pair in self._introduced.get(each.outcome.index, ())]
            named = [pair for pair in named if pair[1].quantity is not None and pair[1].quantity.words][:_MOST_LISTED]
            parts = [
                self._say("remark.taken", symbol=Maths(symbol), what=self.taken_for(known)) for symbol, known in named
            ]
            return joined(parts) if parts else SILENT
        message = joined(self._wrong(finding)) if finding.verdict is Verdict.WRONG else self._remark(finding)
        typed = {id(each.outcome.claim.as_typed or each) for each in neighbours}
        is_one_of_several = len(typed) > 1 and finding.verdict is not Verdict.FOLLOWS
        if is_one_of_several and len({each.verdict for each in neighbours}) > 1:
            claim = finding.outcome.claim
            return self._say("wrong.among", first=Maths((claim.as_typed or claim.chain).first), message=message)
        return message

    def _remark(self, finding: Finding) -> Prose:
        if finding.remark == "near" and finding.attempt:
            return self._say("remark.near", what=self._name(finding.attempt.quantity))
        if finding.remark == "undefined":
            symbols = [((Maths(each),),) for each in finding.undefined[:_MOST_LISTED]]
            return self._say("remark.undefined", symbols=self.voice.listed(symbols))
        return self._say(f"remark.{finding.remark}")

    def _wrong(self, finding: Finding) -> list[Prose]:
        parts = self._failure(finding, finding.failure) if finding.failure else self._value(finding)
        if (slip := finding.diagnosis.slip) and not (finding.failure and finding.failure.reason == "undefined"):
            parts.append(self._slip(slip))
        return parts

    def _failure(self, finding: Finding, failure: Failure) -> list[Prose]:
        links = finding.outcome.claim.chain.links
        if failure.reason == "earlier":
            return [self._say("wrong.earlier")]
        is_equality = failure.reason not in ("inequality", "direction")
        if finding.outcome.claim.as_typed and is_equality:
            parts = [self._say("wrong.complex")]
        elif len(links) > 1:
            ordinal = self._say(f"ordinal.n{failure.link + 1}") if failure.link < 6 else f"{failure.link + 1}."
            parts = [self._say("wrong.link" if is_equality else "wrong.relation", ordinal=ordinal)]
        else:
            is_value = failure.right.number and isinstance(failure.left.node, n.Sym | n.Call)
            parts = [self._say("wrong." + ("inequality" if not is_equality else "value" if is_value else "line"))]
        if failure.reason == "dimension":
            left, right = (self._in_words(each.dimension) for each in failure.amounts)
            parts.append(self._say("wrong.dimension", left=left, right=right))
        elif failure.reason in ("undefined", "unlike_terms", "direction"):
            parts.append(self._say(f"wrong.{failure.reason}"))
        return parts

    def _value(self, finding: Finding) -> list[Prose]:
        variable, attempt = finding.variable, finding.attempt
        if attempt is None:
            return [self._seems_to_be(finding)]
        answer = self._name(attempt.quantity)
        if finding.is_suspicion or variable is None:
            return [self._say("wrong.suspected", what=answer)]
        symbol = Maths(variable.symbol) if variable.symbol else self._say("this_value")
        is_equation = isinstance(variable.definition, Equation) and variable in finding.outcome.results
        is_answer = variable.first is attempt.variable.first
        if is_answer and attempt.has_wrong_unit:
            found, wanted = (
                self._in_words(variable.dimension),
                self._in_words(powers_of(attempt.quantity.unit.dimension)),
            )
            return [self._say("wrong.unit", symbol=symbol, found=found, wanted=wanted)]
        if is_answer and attempt.is_by_symbol and attempt.quantity.name in self.reference.glossary.on_paper:
            key = "equation" if is_equation else "value" if variable.stated is not None else "formula"
            return [self._say(f"wrong.{key}", symbol=symbol)]
        if finding.meant is None:
            return [self._say("wrong.leads", what=answer)]
        return [self._seems_to_be(finding)]

    def _seems_to_be(self, finding: Finding) -> Prose:
        variable = finding.variable
        assert variable
        symbol = Maths(variable.symbol) if variable.symbol else self._say("this_value")
        is_equation = isinstance(variable.definition, Equation) and variable in finding.outcome.results
        is_larger = finding.needed is not None and abs(variable.value) > abs(finding.needed)
        is_opposite = finding.needed is not None and variable.value * finding.needed < 0
        how = self._say("off.sign" if is_opposite else "off.large" if is_larger else "off.small")
        key = "wrong.solved" if is_equation else "wrong.meant"
        return self._say(key, symbol=symbol, what=self.taken_for(finding.meant), how=how)

    def _slip(self, slip: Slip) -> Prose:
        if slip.kind == "law":
            return self.wording.prose(slip.words, None)
        fields: dict[str, Prose | Maths] = {"used": Maths(slip.used)} if slip.used else {}
        if slip.meant is not None:
            fields["meant"] = self._name(slip.meant) if isinstance(slip.meant, Quantity) else Maths(slip.meant)
        is_unnamed = slip.kind in ("factor", "extra_factor") and not fields
        return self._say(f"slip.{slip.kind}{'_unnamed' * is_unnamed}", **fields)

    def _in_words(self, powers: Powers | None) -> Prose:
        if powers is None or powers == PURE:
            return self._say("pure_number")
        dimension = as_dimension(powers) if all(abs(power) < 1e6 for power in powers) else None
        unit = dimension.si_unit() if dimension else "?"
        is_named = dimension and all(abs(power) < 10 and power.denominator == 1 for power in dimension.powers)
        return self._say("in_unit", unit=parse_unit(unit).printed if is_named else unit)

    def summary(self, lines: Sequence[CheckedLine], missing: Sequence[Quantity], first_unjudged: int | None) -> Prose:
        wrong, unreadable, unconfirmed = (
            [line.number for line in lines if line.verdict is each]
            for each in (Verdict.WRONG, Verdict.UNREADABLE, Verdict.UNCONFIRMED)
        )
        first = next((each for each in self.judgement.findings if each.verdict is Verdict.WRONG), None)
        key = "summary.first_suspect" if first and first.is_suspicion else "summary.first_wrong"
        parts = [self._say(key, line=str(wrong[0]))] if wrong else []
        parts += [self._say("summary.unreadable", line=str(unreadable[0]))] if unreadable else []
        if unconfirmed and not wrong:
            key = "summary.unconfirmed" + "_many" * (len(unconfirmed) > 1)
            parts.append(self._say(key, line=str(unconfirmed[0]), count=str(len(unconfirmed))))
            parts += [] if missing else [self._say("summary.results")]
        if not parts:
            is_blank = all(line.verdict is Verdict.SKIPPED for line in lines)
            parts = [self._say(f"summary.{'nothing' if is_blank else 'right' if missing else 'complete'}")]
        if first_unjudged:
            parts.append(self._say("summary.stopped", line=str(first_unjudged), characters=str(MOST_JUDGED_CHARACTERS)))
        if missing:
            parts.append(self._say("summary.missing", what=self.voice.listed([self._name(each) for each in missing])))
        return joined(parts)


def _printable(text: str) -> str:
    return "".join(each if each.isprintable() else "?" for each in text).strip()
