"""Finds a time or a rate straight from the logarithm that separating the variables gives.

Otherwise the solution would exponentiate that logarithm, only to take the logarithm again.
"""

from collections.abc import Mapping, Sequence

import sympy

from derive.model.functions import FunctionValue
from derive.model.quantities import Quantity, variables_in
from derive.model.script import Declared, Equation
from derive.solver.algebra.blocks import Block
from derive.solver.facts import Fact
from derive.solver.rules.between_limits import BetweenLimits
from derive.solver.rules.likewise import other_data
from derive.solver.rules.separated_solution import Logarithm, Reached
from derive.solver.steps import Step

Event = Step | Fact | Declared


def with_logarithms(
    events: Sequence[Event], facts: Sequence[Fact], blocks: Sequence[Block], rates: Mapping[Quantity, sympy.Expr]
) -> list[Event]:
    """The events, with the logarithmic form inserted before each function's line where it is useful.

    The facts that read such a function are restated in place. `rates` are the groups that the solver named.
    """
    sought = {facts[row]: block.unknowns for block in blocks for row in block.equations}
    lines = {event: line for event in events if isinstance(event, Step) and (line := _logarithm_of(event))}
    useful: dict[Event, Step] = {}
    for function, line in reversed(lines.items()):
        read = [fact for fact in facts if fact.uses == (function,) and _restate(fact, line, sought[fact])]
        is_named_too_soon = function.formula.has(*rates) and not any(side.has(*rates) for side in line.sides)
        if read or is_named_too_soon or any(other_data(line, later) for later in useful.values()):
            useful[function] = line
    return [each for event in events for each in ((useful[event], event) if event in useful else (event,))]


def _logarithm_of(function: Step) -> Step | None:
    limits = BetweenLimits.of(function)
    if limits is None or (sides := limits.logarithm(function.sides[0])) is None:
        return None
    return Step(Logarithm(limits.equation, limits.condition, function, limits), sides)


def _restate(fact: Fact, line: Step, unknowns: Sequence[Quantity]) -> bool:
    """Rewrites the fact with the logarithmic form, in place, and returns whether it did.

    It does so only if the fact gives a value of the function and no unknown ends up inside the logarithm.
    """
    source, rule = fact.source, line.rule
    assert isinstance(rule, Logarithm)
    everywhere = rule.function.sides[0]
    for value, level in ((source.left, source.right), (source.right, source.left)) if source else ():
        if not isinstance(value, FunctionValue) or value.order or level.has(FunctionValue):
            continue
        left, right = (side.xreplace({everywhere: level, everywhere.point: value.point}) for side in line.sides)
        logarithms = (left - right).atoms(sympy.log)
        if not isinstance(source, Equation) or not logarithms or any(each.has(*unknowns) for each in logarithms):
            return False
        if (left - right).has(sympy.zoo, sympy.nan, sympy.oo, -sympy.oo) or value.point.is_infinite:
            return False
        fact.restated = Reached(line, sympy.Eq(value, level, evaluate=False), (fact.left, fact.right))
        fact.left, fact.right, fact.involves = left, right, frozenset(variables_in(left, right))
        return True
    return False
