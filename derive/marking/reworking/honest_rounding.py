"""How far from a result an honest student may end: one who keeps three figures, and may take 273 for 273.15.

In °F that is 460 for 459.67. The problem is worked as the unluckiest such student would, who rounds a value just when
that moves the result the wrong way. A temperature has its three figures on the scale that it is declared in: 59.47 °C
is 59.5 °C, not 333 K.
"""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from derive.check.hints.problem_slips import Mistaken
from derive.marking.reworking.batch import Batch, Lanes, Way
from derive.marking.reworking.routes import Route, routes_of
from derive.model.phasors import PhasorPart
from derive.model.quantities import KELVIN_SHIFT, Quantity
from derive.sheet.arithmetic.customary_units import counts_in_fahrenheit

_FIGURES = 3
_NUDGE = 1e-5
_TIE = 1e-10
_SHIFT_OF_460 = (460 + 32) / 1.8
"""The ice point in kelvins, for one who adds 460 to °F."""


def honest_errors(batch: Batch, results: Sequence[Quantity]) -> dict[Quantity, np.ndarray]:
    """Each student's largest honest error in each result, in its declared unit, with the answer rounded or not.

    What the steps can add on one side is allowed on both, for a student who takes them in another order.
    """
    ends = [_worked_unluckily(batch, route, results) for route in routes_of(batch.derivation)]
    errors = {}
    for result in results:
        right = batch.true[result.name]
        misses = np.concatenate([np.abs(each[result.name] - right) for each in ends])
        if isinstance(result, PhasorPart) and result.is_angle:
            misses = np.minimum(misses, 2 * np.pi - misses)
        error = np.nan_to_num(misses, posinf=0).max(axis=0)
        answers = _roundings(result, np.array([right - error, right + error]))
        errors[result] = np.abs(result.reading(answers) - result.reading(right)).max(axis=(0, 1))
    return errors


def _worked_unluckily(batch: Batch, route: Route, results: Sequence[Quantity]) -> dict[str, Lanes]:
    """Works the route with rounding. For each result, one way pushes it up and one down; a last way always rounds."""
    numbers = {each: index for index, each in enumerate(each for move in route for each in move.targets)}
    count = max(numbers.values(), default=0) + 1

    def nudging(quantity: Quantity, lanes: Lanes) -> Lanes:
        return np.asarray(lanes + _NUDGE * np.abs(lanes) * (np.arange(count) == numbers[quantity])[:, None])

    nudged = batch.worked(route, [Way()] * count, nudging)
    effects = np.array([nudged[each.name] - batch.true[each.name] for each in results])
    pulls = np.nan_to_num(np.concatenate([effects, -effects]))
    is_in_fahrenheit = counts_in_fahrenheit(batch.derivation.problem.quantities.values())
    rough = _with_shift(route, _SHIFT_OF_460 if is_in_fahrenheit else round(KELVIN_SHIFT.value))
    habits = [Way(), *([Way(rough)] if rough else [])]

    def unlucky(quantity: Quantity, lanes: Lanes) -> Lanes:
        if np.iscomplexobj(lanes):
            return _three_figures(lanes.real) + 1j * _three_figures(lanes.imag)
        by_habit = lanes.reshape(len(habits), len(pulls) + 1, -1)
        ways, pull = _roundings(quantity, by_habit[:, :-1]), pulls[:, numbers[quantity]]
        chosen = np.where(pull > 0, ways.max(axis=0), np.where(pull < 0, ways.min(axis=0), by_habit[:, :-1]))
        return np.concatenate([chosen, _as_declared(quantity, by_habit[:, -1:])], axis=1).reshape(lanes.shape)

    return batch.worked(route, [habit for habit in habits for _ in range(len(pulls) + 1)], unlucky)


def _with_shift(route: Route, shift: float) -> dict[int, Mistaken]:
    rough = {row: _rough(equation, shift) for move in route for row, equation in move.equations.items()}
    return {row: equation for row, equation in rough.items() if equation}


@lru_cache(maxsize=10_000)
def _rough(equation: Mistaken, shift: float) -> Mistaken | None:
    sides, whole = (equation.left, equation.right), {KELVIN_SHIFT: shift}
    return Mistaken(*(side.xreplace(whole) for side in sides)) if any(s.has(KELVIN_SHIFT) for s in sides) else None


def _roundings(quantity: Quantity, values: np.ndarray) -> np.ndarray:
    """The values, and their three figures in the declared unit and in SI. A final 5 may go either way."""
    ties = np.array([values * (1 + _TIE), values * (1 - _TIE)])
    in_si = [] if quantity.is_temperature else list(_three_figures(ties))
    return np.array([values, *_as_declared(quantity, ties), *in_si])


def _as_declared(quantity: Quantity, values: np.ndarray) -> np.ndarray:
    return np.asarray((_three_figures(quantity.reading(values)) - quantity.reading(0.0)) * quantity.unit.factor)


def _three_figures(numbers: np.ndarray) -> np.ndarray:
    last = 10.0 ** (np.floor(np.log10(np.abs(numbers) + (numbers == 0))) + 1 - _FIGURES)
    return np.asarray(np.round(numbers / last) * last)
