"""At brief detail, groups the lines that only lead to the answers: under one sentence, and short ones into rows."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

from derive.model.script import Declared, Equation
from derive.sheet.methods.comparisons import WITH_CASES
from derive.sheet.solution.lead_ins import is_condition
from derive.solver.algebra.structure import size
from derive.solver.rules.characteristic import CharacteristicRoots
from derive.solver.steps import Kind, Step

_MOST_ON_A_ROW = 4
_LARGEST_ROW = 50


class Topic(Enum):
    VALUES = auto()
    CONDITIONS = auto()
    LAW = auto()
    """Equations, with whatever values stand among them."""


@dataclass(eq=False)
class Gathering:
    topic: Topic
    rows: list[list[Step]] = field(default_factory=lambda: [[]])

    @property
    def steps(self) -> list[Step]:
        return [step for row in self.rows for step in row]

    def add(self, step: Step) -> None:
        row = [*self.rows[-1], step]
        if len(row) > 1 and (len(row) > _MOST_ON_A_ROW or sum(map(_length, row)) > _LARGEST_ROW):
            self.rows.append([])
        self.rows[-1].append(step)


def gathered(told: Sequence[Step | Declared], answers: Collection[Step]) -> list[Step | Declared | Gathering]:
    items: list[Step | Declared | Gathering] = []
    for item in told:
        topic = _topic(item) if isinstance(item, Step) and item not in answers else None
        if topic is None or not isinstance(item, Step):
            items.append(item)
            continue
        last = items[-1] if items else None
        if not isinstance(last, Gathering) or (last.topic is Topic.CONDITIONS) != (topic is Topic.CONDITIONS):
            items.append(last := Gathering(topic))
        last.topic = topic if topic is Topic.LAW else last.topic
        last.add(item)
    return [each.steps[0] if isinstance(each, Gathering) and len(each.steps) == 1 else each for each in items]


def _topic(step: Step) -> Topic | None:
    is_indexed = isinstance(step.source, Equation) and step.source.span is not None
    if step.compute or step.arc or is_indexed or any(side.has(*WITH_CASES) for side in step.sides):
        return None
    if isinstance(step.rule, CharacteristicRoots):
        return None  # its sentence names the case
    if is_condition(step) or step.kind is Kind.CONDITION:
        return Topic.CONDITIONS
    if step.targets or step.kind is Kind.FUNCTION:
        return Topic.VALUES
    return Topic.LAW


def _length(step: Step) -> float:
    return size(step.sides[0]) + size(step.formula) + 5 * len(step.targets)
