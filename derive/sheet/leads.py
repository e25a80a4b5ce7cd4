"""The sentence that leads into each step."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from derive.model.functions import FunctionValue
from derive.model.quantities import Quantity
from derive.model.script import Equation
from derive.sheet.document import Cite, Inline, Prose
from derive.sheet.statement import leading
from derive.sheet.wording import Shown, Wording
from derive.solver.steps import Kind, Step

_ONLY_CITES = {
    Kind.SEPARATED: "separated", Kind.INTEGRATED: "integrated", Kind.GENERAL_SOLUTION: "general_solution",
    Kind.REARRANGED: "rearranged",
}  # fmt: skip


class Leads:
    """`lines` has the number of each printed step; steps that print as one line share it."""

    def __init__(
        self, wording: Wording, lines: dict[Step, int], in_short: dict[Step, tuple[Step, ...]], with_numbers: bool
    ) -> None:
        self._wording, self._voice, self._lines, self._with_numbers = wording, wording.voice, lines, with_numbers
        self._in_short = in_short
        self._said: Counter[str] = Counter()

    def tag(self, step: Step) -> str:
        return f"{self._wording.number}.{self._lines[step]}"

    def say(self, key: str, **fields: Prose | Inline) -> Prose:
        """A phrase, worded differently from the last time."""
        self._said[key] += 1
        return self._voice.say(f"step.{key}", self._said[key] - 1, **fields)

    def cited(self, steps: Sequence[Step]) -> Prose:
        numbers = sorted({self._lines[step] for step in steps if step in self._lines})
        items: list[Prose] = []
        for _, run in groupby(numbers, key=lambda number: number - numbers.index(number)):
            cites = [Cite(f"{self._wording.number}.{number}") for number in run]
            items += [((cites[0], "–", cites[-1]),)] if len(cites) > 2 else [((cite,),) for cite in cites]
        return self._voice.listed(items) if items else ((),)

    def cite_of(self, quantity: Quantity) -> Inline:
        """The last line that gives the quantity or the function; its symbol if none is printed."""
        giving = [
            step for step in self._lines if quantity in step.targets or (step.sides and _subject(step) == quantity)
        ]
        return Cite(self.tag(giving[-1])) if giving else self._wording.symbol_of(quantity)[0]

    def authors(self, step: Step, shown: Shown) -> Prose:
        assert step.source is not None
        sentence = self._wording.prose(step.source.words, step.source.place, shown, self.cite_of)
        if any(used in self._lines for used in step.uses) and not step.source.words.said_in("en").endswith((".", ":")):
            return self._voice.say("step.using", sentence=sentence, refs=self.cited(step.uses))
        return leading(sentence)

    def lead(self, run: Sequence[Step], previous: Step | None) -> Prose:
        """For steps that stand under one sentence, and have none from the author. Empty if they continue a list."""
        step = run[0]
        what = self._wording.name_of(subject) if step.sides and (subject := _subject(step)) else ((),)
        uses = [used for each in run for used in each.uses if used not in run]
        follows = previous is not None and {self._lines.get(used) for used in uses} == {self._lines.get(previous)}
        match step.kind:
            case Kind.FUNCTION if step in self._in_short:
                balance, condition, model = (self.cited([line]) for line in self._in_short[step])
                return self.say("function_likewise", refs=balance, condition=condition, model=model, what=what)
            case Kind.STATED | Kind.DIRECT | Kind.CONFIRMED:
                return self._wordless(step, what, previous)
            case Kind.ISOLATED if any(used.relation != "=" for used in uses):
                return self.say("at_limit", refs=self.cited(uses), what=what)
            case Kind.ISOLATED if len(uses) == 1 and uses[0].sides[0] == step.sides[0] and not follows:
                return self.say("evaluated", refs=self.cited(uses), what=what)
            case Kind.ISOLATED | Kind.FUNCTION if len(uses) == 1:
                return self.say("hence" if follows else "isolated", refs=self.cited(uses), what=what)
            case Kind.ISOLATED:
                return self.say("combined", refs=self.cited(uses), what=what)
            case Kind.SUBSTITUTED | Kind.REDUCED | Kind.FUNCTION if len(uses) > 1:
                key = "function" if step.kind is Kind.FUNCTION else "cancelled" if step.cancels else "substituted"
                return self.say(key, refs=self.cited(uses[1:]), into=self.cited(uses[:1]), what=what)
            case Kind.DIFFERENTIAL_EQUATION:
                return self.say("equation_from_many" if len(uses) > 1 else "equation_from_one", refs=self.cited(uses))
            case Kind.CONDITION:
                general = [used for used in uses if used.kind is not Kind.STATED]
                stated = [used for used in uses if used.kind is Kind.STATED]
                key = "conditions" if len(run) > 1 else "condition"
                return self.say(key, refs=self.cited(general), into=self.cited(stated))
            case Kind.BOUNDED:
                return self.say("bounded", refs=self.cited(uses[1:]), into=self.cited(uses[:1]), what=what)
            case Kind.CONSTANT if uses[0].kind is Kind.STATED:
                return self.say("constant_at_sight", refs=self.cited(uses[1:]), into=self.cited(uses[:1]))
            case Kind.CONSTANT:
                own = [used for used in uses if used.kind in (Kind.CONDITION, Kind.BOUNDED)]
                earlier = [used for used in uses if used.kind is Kind.CONSTANT]
                key = ("constants" if len(run) > 1 else "constant") + ("_using" if earlier else "")
                return self.say(key, refs=self.cited(own), using=self.cited(earlier))
            case Kind.GENERAL_SOLUTION if previous and previous.kind in (Kind.SEPARATED, Kind.INTEGRATED):
                return self.say("integrated_again" if previous.kind is Kind.INTEGRATED else "integrated_to_solution")
        return self.say(_ONLY_CITES.get(step.kind, "reduced"), refs=self.cited(uses))

    def _wordless(self, step: Step, what: Prose, previous: Step | None) -> Prose:
        subject = _subject(step)
        is_derivative = isinstance(step.sides[0], FunctionValue) and step.sides[0].order > 0
        is_condition = isinstance(step.source, Equation) and step.source.is_condition
        if subject and subject.words and not is_derivative and not is_condition and step.relation == "=":
            if any(used in self._lines for used in step.uses):
                return self.say("named_using", what=what, refs=self.cited(step.uses))
            return self.say("named", what=what)
        if subject and subject.name not in self._wording.problem.quantities:
            return self.say("abbreviation")
        if previous is None or previous.source is None:
            is_first = self._lines[step] == 1
            return self.say("first_condition" if is_condition else "start" if is_first else "also")
        return ()


def _subject(step: Step) -> Quantity | None:
    left = step.sides[0]
    if isinstance(left, FunctionValue):
        return left.function if left.point == left.function.coordinate else None
    return left if isinstance(left, Quantity) else None
