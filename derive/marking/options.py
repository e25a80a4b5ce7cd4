"""Makes the options of a multiple choice: the right value, what real slips give, and plausible fillers.

Nothing but the physics should give the right one away. So its rank among the options is drawn first and the others are
found on either side of it, the fillers copy the slips' distances, and all the options have like digits.
"""

import hashlib
import json
import math
import random
from collections.abc import Callable, Sequence
from decimal import ROUND_HALF_UP, Context, Decimal

from derive.exam.recipe.tasks import numbers_asked
from derive.exam.variants.choices import Choices
from derive.marking.margins import Gap, Gaps
from derive.model.phasors import PhasorPart
from derive.model.units.amounts import decimal
from derive.solver.numeric.evaluation import evaluate

_FIGURES = 4
_APART, _CROWDED = 0.08, 0.05
"""The least distance between two options, as the logarithm of their ratio: usually, and where a bound is near."""
_MARGINS_APART = 4
_FILLER_REACH, _SLIP_REACH = 0.6, 1.5
_OF_TEMPERATURES = 0.5
"""How much closer the options of a temperature lie, lest a boiler be offered at 300 °C."""
_DEGREES = 20.0
_TRIES = 40


def choices_of(gaps: Gaps, count: int, *key: str) -> dict[str, Choices]:
    """The options of each asked number. They depend only on `key` and on the student's own givens."""
    choices = {}
    for gap in (gap for gap in gaps.values() if gap.result in numbers_asked(gap.solution.problem)):
        givens = sorted((name, str(amount)) for name, amount in gap.solution.amounts.items())
        digest = hashlib.sha256(json.dumps([*key, gap.solution.problem.id, gap.result.name, givens]).encode())
        choices[gap.result.name] = _Options(gap, random.Random(int.from_bytes(digest.digest())).random).made(count)
    return choices


class _Options:
    """Draws one gap's options. Distances are logarithmic, but linear near zero for a value that may cross it."""

    def __init__(self, gap: Gap, chance: Callable[[], float]) -> None:
        self._gap, self._chance, result = gap, chance, gap.result
        reading = gap.reading if gap.right.middle else 0.0
        is_on_a_scale = result.is_temperature or result.unit.is_degree
        self._knee = _DEGREES if is_on_a_scale else 0.0 if reading else 100 * float(gap.right.margin)
        self._reach = _OF_TEMPERATURES if result.is_temperature else 1.0
        self._is_exact = _is_short(reading)
        self._right = self._printed(reading, _FIGURES)
        margin = max(float(gap.right.margin), gap.floor) / math.hypot(reading, self._knee)
        self._least = 0.0 if gap.takes_any_value else min(_MARGINS_APART * margin, 1.0)
        self._taken = [self._right]
        self._slips = [each for each in self._slip_options() if self._distance(each) <= _SLIP_REACH * self._reach]

    def made(self, count: int) -> Choices:
        """Draws `count` options in random order. If a bound leaves no room on one side, the other takes the rest."""
        below = int(self._chance() * count)
        self._fill(-1, below)
        self._fill(1, count - len(self._taken))
        self._fill(-1, count - len(self._taken))
        step = Decimal(1).scaleb(self._right.adjusted())
        while len(self._taken) < count:  # the bounds leave no room at all
            self._taken.append(max(self._taken) + step)
        options = sorted(self._taken, key=lambda _: self._chance())
        return Choices(tuple(options), options.index(self._right))

    def _fill(self, side: int, count: int) -> None:
        """Adds up to `count` options below (-1) or above (1) the right one: slips first, and then fillers.

        If they do not fit, they are put closer, and then past any bound that is another quantity, such as the air's
        temperature. That is better than a rank that gives the answer away.
        """
        wanted = len(self._taken) + count
        before = list(self._taken)
        for apart, is_strict in ((_APART, True), (_CROWDED, True), (_APART, False), (_CROWDED, False)):
            self._taken = list(before)
            apart = max(apart, self._least)
            fillers = (self._filler(side, apart, 1 - attempt / _TRIES) for attempt in range(_TRIES))
            for candidates in (self._slips, fillers):
                for option in candidates if len(self._taken) < wanted else ():
                    if self._fits(option, side, apart, is_strict):
                        self._taken.append(option)
                    if len(self._taken) == wanted:
                        break
            if len(self._taken) == wanted:
                return

    def _slip_options(self) -> list[Decimal]:
        """The slips' values as options. Beside a round answer, a slip serves only if it is round too, or nearly."""
        options = []
        for each in (each for each in self._gap.slipped if each.is_possible and (each.reading or self._knee)):
            figures = _FIGURES if _is_short(each.reading) or not self._is_exact else _figures(self._right)
            option = self._printed(each.reading, figures)
            if math.isclose(option, each.reading, rel_tol=0.005) and (self._knee or option * self._right > 0):
                options.append(option)
        return options

    def _filler(self, side: int, apart: float, freedom: float) -> Decimal:
        """A made-up option, one step beyond the outermost on that side.

        As `freedom` falls, the step shrinks and may start from any option, so that it fits before a bound.
        """
        on_that_side = [each for each in self._taken if side * (each - self._right) >= 0]
        is_outermost = self._chance() < freedom
        start = max(on_that_side, key=lambda each: side * each) if is_outermost else self._one_of(on_that_side)
        like_slips = [distance for each in self._slips if (distance := self._distance(each)) >= apart]
        if like_slips and self._chance() < freedom / 2:
            step = like_slips[int(self._chance() ** 2 * len(like_slips))]
        else:
            step = apart * max(_FILLER_REACH * self._reach / apart, 2) ** (self._chance() * freedom)
        reading = self._reading_at(self._place(start) + side * step)
        if not self._is_exact:
            return self._printed(reading, _FIGURES)
        # A slip rounder than the answer is balanced by a filler less round, or the longest would be the answer.
        model = self._one_of(self._taken)
        figures = min(max(2 * _figures(self._right) - _figures(model), 1 + (freedom < 0.3)), _FIGURES)
        return _ending_like(model, self._printed(reading, figures), figures)

    def _fits(self, option: Decimal, side: int, apart: float, is_strict: bool) -> bool:
        result, solution = self._gap.result, self._gap.solution
        if side * (option - self._right) <= 0 or (result.whole and option % 1):
            return False
        if any(abs(self._place(option) - self._place(each)) < apart for each in self._taken):
            return False
        # An angle beyond ±180° is plainly wrong, or else the right one plus a full turn.
        is_phase = isinstance(result, PhasorPart) and result.is_angle
        if is_phase and (abs(option) > 180 or any(360 - abs(option - each) < 180 * apart for each in self._taken)):
            return False
        if isinstance(result, PhasorPart) and not is_phase and option < 0:
            return False
        value = result.value_at(float(option))
        bounds = (each.relation for each in solution.problem.requirements if is_strict and each.about == result)
        is_within = all(evaluate(each, solution.values | {result.name: value}) for each in bounds)
        return is_within and result.span[0] <= value <= result.span[1]

    def _one_of(self, options: Sequence[Decimal]) -> Decimal:
        return options[int(self._chance() * len(options))]

    def _printed(self, reading: float, figures: int) -> Decimal:
        """The reading rounded to `figures`. Unless the answer is round, it has four, trailing zeros included."""
        option = Context(figures, ROUND_HALF_UP).normalize(decimal(reading))
        return option if self._is_exact else option.quantize(Decimal(1).scaleb(option.adjusted() + 1 - _FIGURES))

    def _distance(self, option: Decimal) -> float:
        return abs(self._place(option) - self._place(self._right))

    def _place(self, option: Decimal) -> float:
        if self._knee:
            return math.asinh(float(option) / self._knee)
        return math.copysign(1, self._right) * math.log(abs(option))

    def _reading_at(self, place: float) -> float:
        sign = math.copysign(1, self._right)
        return self._knee * math.sinh(place) if self._knee else sign * math.exp(sign * place)


def _figures(number: Decimal) -> int:
    return len(number.normalize().as_tuple().digits)


def _is_short(reading: float) -> bool:
    return _figures(Decimal(f"{reading:.9g}")) <= _FIGURES


def _ending_like(model: Decimal, option: Decimal, figures: int) -> Decimal:
    """The option with a last digit that is not zero, and is 5 if the model's is, as exact answers often end so."""
    if figures < 2:
        return option
    sign, digits, exponent = option.quantize(Decimal(1).scaleb(option.adjusted() + 1 - figures)).as_tuple()
    last = model.as_tuple().digits[-1] or 1
    return Decimal((sign, (*digits[:-1], last if last == 5 or not digits[-1] else digits[-1]), int(exponent)))
