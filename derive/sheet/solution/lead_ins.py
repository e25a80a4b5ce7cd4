"""The sentence that leads into each step, and the numbers by which steps are cited."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise

import sympy

from derive.model.functions import FunctionValue
from derive.model.languages.phrase_books import phrased
from derive.model.quantities import Quantity
from derive.model.script import Equation
from derive.model.tables.look_ups import LookUp
from derive.model.words import Words
from derive.sheet.document import Cite, Inline, Maths, Prose
from derive.sheet.solution.outline import Outline, Told
from derive.sheet.solution.unfinished_sentences import may_be_unfinished
from derive.sheet.statement import leading
from derive.sheet.wording import Shown, Wording
from derive.solver.rules.likewise import renaming
from derive.solver.rules.separated_solution import Logarithm, Reached
from derive.solver.steps import Lead, Rule, Setting, Step

_WORTH_SAYING_AGAIN = 60
"""The length in characters up to which a repeated sentence is printed again, being as short as a reference to it."""


class LeadIns:
    """Words the lead-ins of one solution, and cites its lines.

    `lines` has the number of each printed step; steps that print as one line share it. `lettered` has the tags of
    folded steps, for a page that unfolds them.
    """

    def __init__(
        self, wording: Wording, outline: Outline, lines: dict[Step, int], lettered: Mapping[Step, str] | None = None
    ) -> None:
        self._wording, self._voice, self._outline, self._lines = wording, wording.voice, outline, lines
        self._lettered = lettered or {}
        self._said: Counter[str] = Counter()
        self._led_by_name: set[Step] = set()

    def tag(self, step: Step) -> str:
        return self._lettered.get(step) or f"{self._wording.number}.{self._lines[step]}"

    def say(self, key: str, **fields: Prose | Inline) -> Prose:
        """A `step` phrase, in the next of its wordings, so that a sheet does not repeat itself."""
        self._said[key] += 1
        return self._voice.say(f"step.{key}", self._said[key] - 1, **fields)

    def cited(self, steps: Sequence[Step]) -> Prose:
        numbers = self._numbers(steps)
        items: list[Prose] = []
        for _, run in groupby(numbers, key=lambda number: number - numbers.index(number)):
            cites = [Cite(f"{self._wording.number}.{number}") for number in run]
            items += [((cites[0], "–", cites[-1]),)] if len(cites) > 2 else [((cite,),) for cite in cites]
        items += [((Cite(tag),),) for step, tag in self._lettered.items() if step in steps]
        return self._voice.listed(items) if items else ((),)

    def cite_of(self, quantity: Quantity) -> Inline:
        """A citation of the last line that gives the quantity or function; its symbol if no such line is printed."""
        giving = [step for step in self._lines if quantity in step.targets or step.subject == quantity]
        return Cite(self.tag(giving[-1])) if giving else self._wording.symbol_of(quantity)[0]

    def authors(self, step: Step, shown: Shown) -> Prose:
        assert step.source is not None
        english, refs = step.source.words.plain, self.cited(step.uses)
        model = self._outline.repeats.get(step)
        form = "_continued" if step.uses and may_be_unfinished(step.source.words) else ""
        sequel = self._sequel(step, form)
        if model in self._lines and len(english) > _WORTH_SAYING_AGAIN and not sequel:
            key = "as_before_using" if any(refs) else "as_before_named" if is_named(step) else "as_before"
            return self.say(key, model=self.cited([model]), refs=refs, what=self._what(step))
        sentence = self._wording.prose(step.source.words, step.source.place, shown, self.cite_of)
        if sequel:
            key = "step.continued" if form else "step.followed_by"
            return self._voice.say(key, sentence=_without_stop(sentence), sequel=sequel)
        if any(refs) and not english.endswith((".", ":")):
            return self._voice.say(f"step.using{form}", sentence=_without_stop(sentence), refs=refs)
        return leading(sentence)

    def named_together(self, steps: Sequence[Step]) -> Prose:
        return self.say("named_several", what=self._voice.listed([self._what(step) for step in steps]))

    def in_passing(self, lead: Prose, tests: Prose) -> Prose:
        """The sentence that leads into a line, with the tests that chose its branch."""
        return self._voice.say("step.case_in_passing", sentence=_without_stop(lead), tests=tests)

    def _sequel(self, step: Step, form: str = "") -> Prose | None:
        """The words that say how a declared line comes from earlier ones; None where citing them is enough.

        `form` is a suffix for the phrase's key.
        """
        lead, unlettered = step.rule.sequel(step), [used for used in step.uses if used not in self._lettered]
        applied = next(filter(None, map(self._outline.applied_in_place_of, unlettered)), None)
        if applied is None or not applied.renamed:
            return self.worded(Lead(lead.phrase + form, **lead.fields), step) if lead else None
        model, renamed = self._outline.result_repeated_by(step) or (applied.model, applied.renamed)
        if self._outline.is_general(applied.renamed):
            return self.say(f"general_applied{form}", model=self.cited([model]))
        if isinstance(step.rule, Reached) and isinstance(model.rule, Logarithm):
            renamed = renamed | {model.rule.function.sides[0]: step.rule.reading.rhs}
        return self.say(f"applied{form}", model=self.cited([model]), changes=self._changes(renamed))

    def _changes(self, renamed: Mapping[sympy.Expr, sympy.Expr]) -> Prose:
        pairs = ((self._field([old]), self._field([new])) for old, new in renamed.items())
        return self._voice.listed([self.say("instead", old=old, new=new) for old, new in pairs])

    def lead(self, run: Sequence[Step], rules: Mapping[Step, Rule], previous: Step | None) -> Prose:
        """The sentence for a run of steps that the author gave no words. Empty if they continue a list."""
        step = run[0]
        uses = [used for each in run for used in rules[each].uses if used not in run]
        places = [*self._numbers(uses), *(self._lettered[used] for used in uses if used in self._lettered)]
        follows = previous is not None and places == [self._lettered.get(previous) or self._lines.get(previous)]
        folded = tuple(used for used in uses if used not in self._lines and used not in self._lettered)
        setting = Setting(follows, len(places), len(run) > 1, folded)
        lead_ins = [lead for each in run if (lead := rules[each].lead(each, setting))]
        if not lead_ins:
            return self._wordless(step, previous)
        if not places and (model := self._outline.repeats.get(step)):
            return self.say("as_before_named", model=self.cited([model]), what=self._what(step))
        if step.subject and any(self._stands_for_several(used) for used in uses):
            return self.worded(Lead("from_several", refs=tuple(uses)), step)
        return self.worded(merged(lead_ins), step)

    def place_of(self, lead: Lead) -> list[int]:
        """The numbers of the lines that the lead-in cites."""
        return self._numbers([each for values in lead.fields.values() for each in values if isinstance(each, Step)])

    def worded(self, lead: Lead, step: Step) -> Prose:
        fields = {name: self._field(values) for name, values in lead.fields.items()}
        return self.say(lead.phrase, what=self._what(step), **fields)

    def _field(self, values: Sequence[Step | sympy.Basic]) -> Prose:
        maths = [((Maths(self._wording.formulas(each)),),) for each in values if isinstance(each, sympy.Basic)]
        if maths:
            return self._voice.listed(maths)
        steps = [each for each in values if isinstance(each, Step)]
        cases = (self._outline.applied_in_place_of(each) for each in steps if each not in self._lettered)
        renamed = {old: new for case in cases if case and case.renamed for old, new in case.renamed.items()}
        refs = self.cited(steps)
        return self.say("with_changes", refs=refs, changes=self._changes(renamed)) if renamed else refs

    def _what(self, step: Step) -> Prose:
        return self._wording.name_of(step.subject) if step.subject else ((),)

    def _numbers(self, steps: Sequence[Step]) -> list[int]:
        lines = (line for step in steps if step not in self._lettered for line in self._outline.stand_ins(step))
        return sorted({self._lines[line] for line in lines if line in self._lines})

    def _stands_for_several(self, step: Step) -> bool:
        """Whether a folded step is cited as several lines, so that "put this into that" would be false of it."""
        return len(self._numbers([step])) > 1

    def _wordless(self, step: Step, previous: Step | None) -> Prose:
        subject, what = step.subject, self._what(step)
        is_read_alike = previous is not None and read_at(step) and read_at(step) == read_at(previous)
        if (is_read_alike and previous not in self._led_by_name) or step in announced(self._outline.told):
            return ()
        if any(map(self._outline.applied_in_place_of, step.uses)) and (sequel := self._sequel(step)):
            return sequel
        if is_named(step):
            self._led_by_name.add(step)
            if any(refs := self.cited(step.uses)):
                return self.say("named_using", what=what, refs=refs)
            return self.say("named_from_table" if read_at(step) else "named", what=what)
        if read_at(step):
            return self.say("from_table")
        if subject and subject.name not in self._wording.problem.quantities:
            earlier = (each for each in self._lines if each.source and self._lines[each] < self._lines.get(step, 0))
            alike = [each for each in earlier if each.subject and renaming(each.formula, step.formula)]
            if alike:
                return self.say("abbreviation_again", model=self.cited(alike[:1]))
            return self.say(_abbreviation(subject))
        if previous is None or previous.source is None or self._changes_the_subject(step, previous):
            is_first = self._lines.get(step) == 1
            return self.say("first_condition" if is_condition(step) else "start" if is_first else "also")
        return ()

    def _changes_the_subject(self, step: Step, previous: Step) -> bool:
        """Whether the sentence above has led to a result of its own, so that this law needs a new one."""
        is_done = previous in self._led_by_name or (bool(previous.targets) and not step.targets)
        return is_done and not is_condition(step) and not read_at(step)


def _abbreviation(group: Quantity) -> str:
    """The phrase key that introduces a group. The solver keeps τ for time constants and ∞ for steady values."""
    if group.name.partition("_")[0] == "tau" and group.unit.dimension.is_only("s"):
        return "time_constant"
    return "steady_value" if group.name.endswith("_inf") else "abbreviation"


def _without_stop(prose: Prose) -> Prose:
    lines = ((*line[:-1], line[-1].rstrip(".:,")) if line and isinstance(line[-1], str) else line for line in prose)
    return tuple(tuple(inline for inline in line if inline != "") for line in lines)


def merged(lead_ins: Sequence[Lead]) -> Lead:
    """One sentence for several lines: the first's phrase, with the fields of all."""
    fields = {name: [each for lead in lead_ins for each in lead.fields[name]] for name in lead_ins[0].fields}
    return Lead(lead_ins[0].phrase, **{name: tuple(dict.fromkeys(values)) for name, values in fields.items()})


def announced(told: Told) -> set[Step]:
    """The unworded lines that continue an author's plural sentence, such as "The end differences are"."""
    found: set[Step] = set()
    for above, step in pairwise(told):
        if not (isinstance(above, Step) and isinstance(step, Step) and above.source and step.source):
            continue
        is_alike = step.subject and above.subject and step.subject.unit.dimension == above.subject.unit.dimension
        if is_alike and not step.source.words and not step.uses and (above in found or _is_plural(above.source.words)):
            found.add(step)
    return found


def _is_plural(sentence: Words) -> bool:
    verbs = phrased("step.plural_verb")
    return any(text.rstrip(": ").endswith(f" {verbs.said_in(code)}") for code, text in sentence.texts.items())


def read_at(step: Step) -> tuple[sympy.Basic, ...]:
    """The column and the value at which a line reads a table. Empty unless the line is only a look-up."""
    return step.formula.args[1:] if step.sides and isinstance(step.formula, LookUp) else ()


def is_condition(step: Step) -> bool:
    return isinstance(step.source, Equation) and step.source.is_condition


def is_named(step: Step) -> bool:
    """Whether the line can be introduced by the name of the quantity that it gives."""
    is_derivative = isinstance(step.sides[0], FunctionValue) and step.sides[0].order > 0
    has_name = step.subject is not None and bool(step.subject.words)
    return has_name and not is_derivative and not is_condition(step) and step.relation == "="
