"""What a typed number is: part of a formula, a given, an earlier result, or something rounded."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import sympy

from derive.check.judge.budget import Budget
from derive.check.judge.values.evaluation import WHOLE_KELVINS
from derive.check.judge.values.terms import Op, Term, Variable, added, inverse, multiplied, negative
from derive.check.parse.tree import Reading, value_of
from derive.check.symbols.catalogue import Catalogue, Rank
from derive.check.symbols.dimensions import PURE, TEMPERATURE, are_alike
from derive.check.symbols.reference import Reference, Scale, scale_of, shift_between
from derive.model.quantities import Constant, Quantity
from derive.model.units.unit import ZERO_CELSIUS
from derive.sheet.maths import notation as n
from derive.solver.steps import Derivation

IN_ANY_FORMULA = frozenset({*range(13), 16, 0.5, 0.25, 0.75})
_CONVERSIONS = frozenset({24, 60, 100, 180, 360, 1000, 3600})
_PREFIXES = (0, 3, -3, 6, -6, 2, -2, 4, -4, 9, -9)
_MULTIPLES = (2, 3, 4, 1 / 2, 1 / 3, 1 / 4)
_COARSEST = 0.05
_REMEMBERED, _RECENT = 60, 7


def figures(number: n.Num) -> int:
    digits = number.digits.replace(".", "").lstrip("0")
    return len(digits if "." in number.digits else digits.rstrip("0"))


def half_unit(number: n.Num) -> float:
    """How far a typed number may be off through rounding: half a unit in its last place, but at most 5%.

    The zeros that end a whole number may be rounding too, up to 1% of it.
    """
    value, half = value_of(number), float(f"0.5e{number.exponent - len(number.digits.partition('.')[2])}")
    zeros = 0 if "." in number.digits else len(number.digits) - len(number.digits.rstrip("0"))
    return max(min(half, _COARSEST * value or half / 100), min(half * 10.0 ** min(zeros, 40), 0.01 * value)) * (
        1 + 1e-9
    )


def scale_in(reading: Reading) -> Scale | None:
    if reading.powers != TEMPERATURE:
        return None
    return Scale.CELSIUS if reading.offset else Scale.KELVIN


def zero_of(reading: Reading) -> float:
    """The zero of a temperature scale, in °C, if it is not absolute zero."""
    return round(reading.offset - ZERO_CELSIUS, 9) if reading.offset else 0.0


def si_value(reading: Reading) -> float:
    """The reading in SI, except that a temperature in °C stays so, and one in °F is converted to °C."""
    return value_of(reading.number) * reading.factor + zero_of(reading)


def _rounded(value: float) -> float:
    return float(f"{abs(value):.10g}")


@lru_cache(maxsize=500)
def _formula_numbers(derivation: Derivation) -> frozenset[float]:
    found: set[float] = set()
    sides = [side for step in derivation.steps for side in step.sides]
    sides += [each.body for each in derivation.problem.quantities.values() if hasattr(each, "body")]
    for side in sides:
        for number in side.atoms(sympy.Rational):
            found |= {number.p, number.q, number.p / number.q, number.q / (number.p or 1)}
        for constant in side.atoms(Constant):
            found |= {constant.value, float(constant.fixed.number)}
    return frozenset(map(_rounded, found))


class Literals:
    def __init__(self, reference: Reference, catalogue: Catalogue, budget: Budget) -> None:
        self._catalogue, self._budget = catalogue, budget
        self._in_formulas = _formula_numbers(reference.solution.derivation)
        self._givens: dict[float, Quantity] = {}
        self._in_other_units: dict[float, Quantity] = {}
        self._in_whole_kelvins: dict[float, Quantity] = {_rounded(ZERO_CELSIUS - WHOLE_KELVINS): None}  # type: ignore[dict-item]
        self._constants = [(q, value) for q, value in reference.givens.items() if isinstance(q, Constant)]
        for quantity, value in reference.givens.items():
            scale = scale_of(quantity)
            for form in (value, quantity.reading(value), *(value + shift_between(scale, to) for to in Scale)):
                self._givens.setdefault(_rounded(form), quantity)
            if scale is Scale.CELSIUS:
                self._in_whole_kelvins[_rounded(value + ZERO_CELSIUS - WHOLE_KELVINS)] = quantity
            for power in _PREFIXES[1:] if not scale else ():
                self._in_other_units.setdefault(_rounded(value * 10.0**power), quantity)
        self._printed = {_rounded(each) for each in reference.printed_numbers}
        self._complements = {_rounded(1 - value) for each, value in reference.givens.items() if each.unit.is_pure}
        self.results: list[Variable] = []
        """The variables whose values a later line may quote."""

    def is_datum(self, number: n.Num) -> bool:
        """Whether the number belongs to this variant's data, rather than to a formula or a conversion of units."""
        value = _rounded(value_of(number))
        return value not in IN_ANY_FORMULA and value not in self._in_formulas and value not in _CONVERSIONS

    def term(self, typed: n.Num | Reading) -> Term:
        number = typed.number if isinstance(typed, Reading) else typed
        term = self._bare(number, typed)
        if isinstance(typed, Reading):
            factor, value = typed.factor, si_value(typed) + (term.value - value_of(number)) * typed.factor
            term = replace(term, value=value, error=term.error * factor, drift=term.drift * factor, factor=factor)
            term = replace(term, scale=scale_in(typed), dimension=typed.powers, is_datum=False, shift=zero_of(typed))
        is_given = (
            term.given is not None and _rounded(value_of(number)) not in self._in_other_units.keys() - self._givens
        )
        known = self._worked_out_aside(term, number) if term.error or term.drift else term
        is_plain = is_given or (figures(number) < 2 and _rounded(term.value) in self._complements)
        copies = (each for each in self._copies(term, number) if not is_plain or _is_renamed_given(each))
        return next(copies, None) or (known if known is not term else self._worked_out_in_the_head(term, number))

    def _worked_out_in_the_head(self, term: Term, number: n.Num) -> Term:
        """Ties a number to recent results, if it is the sum, difference, product or quotient of two, or a multiple.

        The term is returned unchanged unless exactly one such way fits.
        """
        is_datum = term.given is None and (term.is_datum or isinstance(term.node, Reading))
        if not is_datum or figures(number) < 3 or self._budget.is_low:
            return term
        self._budget.charge(_RECENT**2)
        recent = [each for each in dict.fromkeys(v.first for v in self.results[-_RECENT:]) if each.value]
        found = []
        for first, second in itertools.permutations(recent, 2):
            a, b = (Term(Op.COPY, variable=each, value=each.value) for each in (first, second))
            ways = [(first.value / second.value, multiplied(a, inverse(b)))]
            ways += [(first.value * second.value, multiplied(a, b))] * (first.bit < second.bit)
            if are_alike(first.dimension, second.dimension):
                ways += [(first.value - second.value, added(a, negative(b)))]
                ways += [(first.value + second.value, added(a, b))] * (first.bit < second.bit)
            share = first.drift / abs(first.value) + second.drift / abs(second.value)
            margin = term.error + term.drift + min(share, 1e-3) * term.value
            found += [(way, abs(value - term.value)) for value, way in ways if abs(value - term.value) <= margin]
        found = found or self._multiples(term, recent)
        if len(found) != 1 or term.scale:
            return term
        way, drift = found[0]
        return replace(term, op=Op.ASIDE, parts=(way,), error=0.0, drift=drift)

    @staticmethod
    def _multiples(term: Term, recent: list[Variable]) -> list[tuple[Term, float]]:
        """The ways in which the number is 2, 3 or 4 times one of the last two results, or that fraction of it."""
        found = []
        for variable, times in itertools.product(recent[-2:], _MULTIPLES):
            gap = abs(variable.value * times - term.value)
            is_near = gap <= term.error + term.drift + min(variable.drift * times, 1e-3 * term.value)
            if is_near and term.error < 1e-3 * term.value and are_alike(variable.dimension, term.dimension):
                found.append(
                    (
                        multiplied(
                            Term(Op.NUMBER, value=times, dimension=PURE),
                            Term(Op.COPY, variable=variable, value=variable.value),
                        ),
                        gap,
                    )
                )
        return found

    def _worked_out_aside(self, term: Term, number: n.Num) -> Term:
        """Makes a number exact if it is plainly one of the solution's values, such as a radius or a difference."""
        value, count = term.value, figures(number)
        if term.given is not None or term.dimension == PURE or not math.isfinite(value):
            return term
        if any(each.rank >= Rank.PART or count > 2 for each in self._catalogue.near(value, 1e-9 * value)):
            return replace(term, error=0.0, drift=0.0)
        near = [
            each
            for each in self._catalogue.near(value, term.error)
            if each.rank >= (Rank.PART if count > 3 else Rank.QUANTITY)
        ]
        if term.error and len({_rounded(each.value) for each in near}) == 1:
            return replace(term, value=abs(near[0].value), error=0.0, drift=term.error)
        return term

    def _bare(self, number: n.Num, typed: n.Node) -> Term:
        value, half = value_of(number), half_unit(number)
        key, count = _rounded(value), figures(number)
        is_plain = key in IN_ANY_FORMULA and not (number.digits.endswith("0") and "." in number.digits)
        term = Term(Op.NUMBER, value=value, node=typed, dimension=PURE if is_plain else None, is_datum=not is_plain)
        if given := self._givens.get(key):
            return replace(term, given=given)
        if key in self._in_whole_kelvins:
            return replace(term, value=value + WHOLE_KELVINS, drift=WHOLE_KELVINS, given=self._in_whole_kelvins[key])
        if is_plain or key in self._printed or key in self._in_formulas or key in _CONVERSIONS or key == ZERO_CELSIUS:
            return term
        if count >= 3 and abs(value - math.pi) <= 2 * half:
            return replace(term, value=math.pi, drift=abs(value - math.pi), dimension=PURE, is_datum=False)
        for constant, exact in self._constants:
            if count >= 2 and abs(value - exact) <= 2e-3 * value:
                return replace(term, value=exact, drift=abs(value - exact), given=constant)
        if given := self._in_other_units.get(key):
            return replace(term, given=given)
        # A short number is likelier to be exact than rounded, but a line that uses it may still be off by that much.
        is_whole = "." not in number.digits and not number.exponent
        if count <= 2 or (is_whole and value < 1000):
            return replace(term, drift=0.0 if is_whole and value < 100 else min(half, 0.02 * value))
        return replace(term, error=half)

    def _copies(self, term: Term, number: n.Num) -> Iterator[Term]:
        """The earlier results that the number may be quoting, as `COPY` terms, the latest first."""
        typed, count = value_of(number), figures(number)
        has_unit = isinstance(term.node, Reading)
        if not typed or (not has_unit and not term.is_datum and typed < 5) or _rounded(typed) == ZERO_CELSIUS:
            return
        value, half = typed, half_unit(number)
        if isinstance(term.node, Reading):
            value, half = si_value(term.node), half * term.factor
        is_short = count < 3 and ("." in number.digits or len(number.digits) < 4)
        recent = self.results[-(_RECENT if self._budget.is_low else _REMEMBERED) :]
        self._budget.charge(2 * len(recent))
        for variable in reversed(recent):
            if has_unit and not are_alike(variable.dimension, term.dimension):
                continue
            for factor, shift in _forms(variable, value, has_unit, is_short):
                exact = variable.value * factor + shift
                stated = exact if variable.stated is None else variable.stated * factor + shift
                slack = WHOLE_KELVINS * 1.001 * bool(shift)
                is_same = abs(value - stated) <= 1e-9 * value + slack
                is_rounded = min(abs(value - stated), abs(value - exact)) <= half + slack
                if is_same or (is_rounded and (count > 2 or (count == 2 and term.drift and not term.given))):
                    drift = abs(value - exact) + variable.drift * abs(factor) * (variable.stated is None)
                    copy = replace(term, op=Op.COPY, parts=(term,) * has_unit, variable=variable, given=None)
                    yield replace(copy, factor=factor, shift=shift, drift=drift)


def _is_renamed_given(copy: Term) -> bool:
    """Whether the copy quotes a line that only gives the same number a name of the student's own."""
    variable = copy.variable
    return bool(
        variable and variable.is_bare and variable.key and not copy.drift and copy.factor in (1, -1) and copy.value > 4
    )


def _forms(variable: Variable, typed: float, has_unit: bool, is_short: bool) -> Iterator[tuple[float, float]]:
    """The factors and shifts by which the variable's value may have become the number typed."""
    if not variable.value or not math.isfinite(variable.value):
        return
    sign = math.copysign(1.0, variable.value)
    yield sign, 0.0
    if variable.scale or variable.dimension is None:
        yield from ((1.0, shift_between(variable.scale or to, other)) for to in Scale for other in Scale if to != other)
    if not (has_unit and variable.is_in_si) and not variable.scale:
        yield sign / variable.factor, 0.0
        power = round(math.log10(typed) - math.log10(abs(variable.value))) if 0 < typed < math.inf else 0
        if power in (_PREFIXES[1:3] if is_short else _PREFIXES[1:]):
            yield sign * 10.0**power, 0.0
