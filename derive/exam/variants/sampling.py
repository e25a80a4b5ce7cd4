"""Draws one student's numbers for one problem.

Each given has a hash of its own in place of a random stream, so that its value depends on the seed, the student, the
problem and nothing else: not on the other students, the order of anything, or the version of a library.
"""

import cmath
import hashlib
import json
import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import TypeVar

from derive.errors import UnphysicalError
from derive.model.kinds.naming import Kind
from derive.model.phasors import Phasor
from derive.model.posing import Settings
from derive.model.problem import Problem
from derive.model.quantities import Quantity, variables_in
from derive.model.script import Given, Turn
from derive.model.units.amounts import Amount, decimal
from derive.model.units.complex_amounts import ComplexAmount
from derive.sheet.arithmetic.numbers import rounded
from derive.solver.solution import Solution
from derive.solver.solve import solve

MOST_TRIES = 400
_HIDDEN_STEPS = 1000
_NEAR = 0.1
_NEAR_IN_KELVINS = 5

Seed = int | str
_Choice = TypeVar("_Choice")


def draw(
    problem: Problem, seed: Seed, student_id: str, pinned: Settings | None = None, turn: Turn | None = None,
    attempt: int = 0,
) -> Solution:  # fmt: skip
    """A physical variant that the author would set. Another `attempt` gives an independent one.

    `pinned` values stay as they are; with a turn, its result may be among them.
    """
    pinned = pinned or {}
    if not (varied := varied_givens(problem, pinned, turn)):
        return declared(problem, pinned, turn)
    rejections: Counter[str] = Counter()
    for number in range(MOST_TRIES):
        try:
            return draw_once(problem, (str(seed), student_id, attempt, number), pinned, turn)
        except UnphysicalError as error:
            rejections[error.cause] += 1
    example = rejections.most_common(1)[0][0].removeprefix(f"{problem.id}: ").replace(f"{problem.id} has", "one has")
    pins = f" with {', '.join(pinned)} pinned" if pinned else ""
    raise UnphysicalError(
        f"{problem.id}: none of {MOST_TRIES} draws of {', '.join(given.quantity.name for given in varied)} is fit to "
        f"set{pins}; for example, {example}"
    )


def draw_once(problem: Problem, key: Sequence[str | int], pinned: Settings, turn: Turn | None = None) -> Solution:
    """One try of `draw`. An `UnphysicalError` says why its numbers are rejected."""
    drawn = {
        given.quantity.name: given.option(pick(range(len(given.choices)), *key, problem.id, given.quantity.name))
        for given in varied_givens(problem, pinned, turn)
    }
    solution = declared(problem, {**drawn, **pinned}, turn)
    for preference, place in problem.preferences.items():
        if not solution.holds(preference) and any(each.name not in pinned for each in variables_in(preference)):
            raise UnphysicalError(f"{problem.id}: the condition {preference} does not hold", rule=place)
    return solution


def declared(problem: Problem, settings: Settings, turn: Turn | None = None) -> Solution:
    """Solves the problem with its declared numbers, except for `settings`.

    A turn's new given, unless it is set, is worked out from them and rounded.
    """
    if turn is None or turn.set.name in settings:
        return solve(problem, settings, turn.find.name if turn else None)
    forwards = solve(problem, settings)
    others = {name: amount for name, amount in forwards.amounts.items() if name != turn.find.name}
    low, high = _range_of(problem.givens[turn.find.name])
    failure = UnphysicalError(f"{problem.id}: {turn.set.name} depends too little on {turn.find.name} to find it")
    for amount in _roundings(turn.set, forwards[turn.set.name]):
        try:
            backwards = solve(problem, others | {turn.set.name: amount}, turn.find.name)
        except UnphysicalError as error:
            failure = error
            continue
        if abs(backwards[turn.find.name] - forwards[turn.find.name]) <= _NEAR * (high - low) + 1e-12 * abs(high):
            return backwards
    raise failure


def varied_givens(problem: Problem, pinned: Settings, turn: Turn | None = None) -> list[Given]:
    """The givens that are drawn, each with the choices that it is drawn from."""
    givens = dict(problem.givens)
    if turn and turn.set.name in pinned:
        del givens[turn.find.name]
    elif turn:
        givens[turn.find.name] = _hidden(givens[turn.find.name])
    return [given for name, given in givens.items() if given.choices and name not in pinned]


def count_draws(problem: Problem, pinned: Settings, turn: Turn | None = None) -> int:
    """How many sets of numbers there are to draw from, the unphysical ones included."""
    return math.prod(len(given.choices) for given in varied_givens(problem, pinned, turn))


def pick(choices: Sequence[_Choice], *key: str | int) -> _Choice:
    digest = hashlib.sha256(json.dumps(key).encode()).digest()
    return choices[int.from_bytes(digest) % len(choices)]


@lru_cache(maxsize=1000)
def _hidden(given: Given) -> Given:
    """The given that a turn asks for, drawn from all over its range, so that answers do not gather at a few choices."""
    if isinstance(given.quantity, Phasor) or given.quantity.whole:
        return given
    low, high = _range_of(given)
    steps = range(_HIDDEN_STEPS + 1)
    return replace(given, choices=tuple(decimal(low + (high - low) * step / _HIDDEN_STEPS) for step in steps))


def _range_of(given: Given) -> tuple[float, float]:
    if isinstance(given.amount, ComplexAmount):
        return (1 - _NEAR) * abs(complex(given.amount)), (1 + _NEAR) * abs(complex(given.amount))
    if len(given.choices) > 1:
        return float(min(given.choices)), float(max(given.choices))
    value = float(given.amount.number)
    margin = _NEAR_IN_KELVINS if _is_drawn_as_temperature(given.quantity) else _NEAR * abs(value) or _NEAR
    return value - margin, value + margin


def _is_drawn_as_temperature(quantity: Quantity) -> bool:
    """Whether it is declared as a temperature. The equations are not consulted, lest a later release draw otherwise."""
    return quantity.kind_by_rule is Kind.TEMPERATURE and (quantity.unit.text == "K" or bool(quantity.unit.offset))


def _roundings(quantity: Quantity, reading: float) -> list[Amount]:
    """The values that a teacher might give for a result, coarsest first, from whole degrees or three figures."""
    if isinstance(reading, complex):
        angles = (rounded(math.degrees(cmath.phase(reading)), places).normalize() + 0 for places in range(1, 4))
        polar = zip(_roundings(quantity, abs(reading)), angles, strict=False)
        return [ComplexAmount(size.number, quantity.unit, second=angle, is_polar=True) for size, angle in polar]
    coarsest = 0 if _is_drawn_as_temperature(quantity) else 2 - decimal(reading).adjusted()
    numbers = dict.fromkeys(rounded(reading, places).normalize() + 0 for places in range(coarsest, coarsest + 3))
    return [Amount(number, quantity.unit) for number in numbers]
