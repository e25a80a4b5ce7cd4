"""Whether two sides are equal, in whatever consistent units make them so."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from derive.check.judge.values.estimates import GIVING_ANGLES, OF_ANGLES
from derive.check.judge.values.evaluation import WHOLE_KELVINS, shift_for
from derive.check.judge.values.literals import half_unit, scale_in, si_value, zero_of
from derive.check.judge.values.program import Program
from derive.check.judge.values.terms import (
    SI,
    Convention,
    Op,
    Point,
    Rule,
    Term,
    Variable,
    inverse,
    known_dimension,
    summands,
)
from derive.check.parse.tree import InUnit, Reading, lone_number, unfenced, value_of
from derive.check.symbols.dimensions import PURE, RATE, TEMPERATURE, TURNS, Powers, are_alike
from derive.check.symbols.reference import Reference, Scale, shift_between
from derive.model.units.unit import ZERO_CELSIUS
from derive.sheet.maths import notation as n

UNSEEN_ROUNDING = 4e-3
"""The share by which a number may be off through rounding that the work does not show."""
ROUGHLY = 2e-2
"""The share by which the sides of ≈ may differ."""
_WIDEST = 0.12
"""However much rounding may add up to, sides that differ by this share are not equal."""
_MOST_MIXTURES = 64


@dataclass(frozen=True)
class Side:
    node: n.Node
    term: Term
    index: int = 0

    @property
    def number(self) -> n.Num | Reading | None:
        """The number, if the side is only a number."""
        return lone_number(self.node)

    @property
    def is_in_symbols(self) -> bool:
        """Whether each symbol is one of the problem's quantities, and no typed number stands for a quantity."""
        term = self.term
        if has_data(term) or any(each.op in (Op.COPY, Op.ASIDE) or each.given for each in term.everything):
            return False
        return bool(term.variables) and all(each.first.quantity is not None for each in term.variables)

    @property
    def named(self) -> Variable | None:
        """The variable, if the side is only a symbol."""
        return self.term.stand_in or (self.term.variable if self.term.op is Op.VARIABLE else None)

    @property
    def variable(self) -> Variable:
        """The variable of a side that is known to be only a symbol."""
        assert self.named
        return self.named

    @property
    def unit(self) -> Reading | None:
        last = self.node.factors[1] if isinstance(self.node, InUnit) else self.number
        return last if isinstance(last, Reading) else None


@dataclass(frozen=True)
class Amount:
    """The value of a side under one choice of units."""

    value: float
    error: float
    rule: Rule
    is_in_si: bool
    dimension: Powers | None = None
    scale: Scale | None = None
    is_point: bool | None = None
    """Whether it is a temperature rather than a difference, where that can be told."""
    is_exact: bool = True
    """No number in it can have been rounded."""
    size: float = 0.0
    """The magnitude of its largest summand."""
    rounding: float = 0.0
    """Half a unit in the last place, if the side is only a number."""


def conventions_for(terms: Sequence[Term], is_lenient: bool = False) -> Iterator[Convention]:
    """The choices of units to try, likeliest first. The lenient ones let each variable have its own unit."""
    everything = [each for term in terms for each in term.everything]
    variables = list(
        dict.fromkeys(v for each in everything if each.op is not Op.COPY and (v := each.stand_in or each.variable))
    )
    variables = [each for each in variables if not each.parameters]
    numbers = [each for each in everything if each.op in (Op.NUMBER, Op.COPY)]
    names = {each.name for each in everything if each.op is Op.FUNCTION}
    has_units = any(each.factor != 1 for each in variables)
    has_units |= any(each.factor != 1 for each in numbers if each.op is not Op.COPY)
    may_be_written = has_units and (
        _has_data(everything)
        or not all(each.is_in_si or not each.definition for each in variables)
        or _has_logarithm_of_a_unit(everything)
    )
    scales = [to for to in (Scale.KELVIN, Scale.CELSIUS) if any(shift_for(each, to) for each in variables)]
    scales += [Scale.KELVIN] * (Scale.KELVIN not in scales and any(each.scale is Scale.CELSIUS for each in numbers))
    degrees = _angle_conventions(everything) if names & (OF_ANGLES | GIVING_ANGLES) else [False]
    plain = [
        Convention(as_written, scale, in_degrees, is_decimal)
        for in_degrees in degrees
        for is_decimal in ((False, True) if "log" in names else (False,))
        for as_written in (False, True)[: 1 + may_be_written]
        for scale in sorted(
            (None, *scales), key=lambda each: each is not Scale.KELVIN or not _needs_kelvins(everything)
        )
    ]
    plain = [SI if each == SI else each for each in plain]
    if not is_lenient:
        yield from plain
        return
    yield from (replace(each, reread=other) for other in _other_definitions(everything) for each in plain)
    if any(each.op is Op.NUMBER and each.shift for each in numbers):
        yield from (replace(each, counts_rises=True) for each in plain if not each.scale and not each.as_written)
    if any(math.isclose(each.value, ZERO_CELSIUS) for each in numbers):  # the line does its own converting
        variables = [each for each in variables if not each.stays_in_celsius]
    ways = [found for each in variables if len(found := _ways(each, _has_data(everything))) > 1]
    for exceptions in itertools.islice(itertools.product(*ways), 1, _MOST_MIXTURES):
        yield from (replace(each, exceptions=exceptions) for each in plain if not each.scale and not each.as_written)


def _other_definitions(everything: Sequence[Term]) -> Iterator[tuple[Variable, Rule]]:
    """The other readings of each function that is called, since f(x) = log x does not say which logarithm it is."""
    for function in dict.fromkeys(each.variable for each in everything if each.op is Op.CALL):
        if function and isinstance(rule := function.definition, Rule):
            own = rule.convention
            for other in conventions_for([rule.term]):
                if other != own and replace(other, in_degrees=own.in_degrees, is_log_decimal=own.is_log_decimal) == own:
                    yield function, replace(rule, convention=other)


def _has_logarithm_of_a_unit(everything: Sequence[Term]) -> bool:
    """Whether a logarithm's argument has a dimension, as in pH = −log c, which holds only in the unit that c is in."""
    arguments = (each.parts[0] for each in everything if each.op is Op.FUNCTION and each.name in ("log", "lg", "ln"))
    return any(known_dimension(each) not in (None, PURE) for each in arguments)


def _needs_kelvins(everything: Sequence[Term]) -> bool:
    """Whether a temperature is raised to a power, or is a factor or a divisor."""
    parts = (part for term in everything if term.op in (Op.POWER, Op.PRODUCT, Op.INVERSE) for part in term.parts)
    return any(part.op is Op.VARIABLE and part.variable and part.variable.scale for part in parts)


def has_data(term: Term) -> bool:
    return _has_data(term.everything)


def _has_data(everything: Sequence[Term]) -> bool:
    """Whether a bare number stands for a quantity, as the 2 of `d + 2` does."""
    sums = (each for each in everything if each.op is Op.SUM)
    is_added = (
        not part.variables and (part.value != 1 or _has_dimension(term)) for term in sums for part in term.parts
    )
    return any(each.is_datum for each in everything) or any(is_added)


def _has_dimension(term: Term) -> bool:
    return any(
        part.op is Op.VARIABLE and part.variable and part.variable.dimension not in (None, PURE) for part in term.parts
    )


def _angle_conventions(everything: list[Term]) -> list[bool]:
    """The order to try degrees (True) and radians in: degrees first for sin 60, radians for sin 60° and sin ωt."""
    arguments = [each.parts[0] for each in everything if each.op is Op.FUNCTION and each.name in OF_ANGLES]
    leaves = [each for argument in arguments for each in argument.everything if not each.parts or each.op is Op.COPY]
    values = [each.variable.value if each.op is Op.VARIABLE and each.variable else each.value for each in leaves]
    is_bare = not any(isinstance(each.node, Reading) or each.value == math.pi for each in leaves)
    is_bare &= not any(each.op is Op.COORDINATE for each in leaves)
    is_bare &= not any(each.op is Op.VARIABLE and each.variable and each.variable.is_in_si for each in leaves)
    return [True, False] if is_bare and any(abs(value) >= 5 for value in values) else [False, True]


def _ways(variable: Variable, is_numeric: bool) -> list[tuple[Variable, float, float]]:
    ways = [(variable, 1.0, 0.0)]
    if variable.zero and not variable.is_point:  # it was typed in °F, and may be a difference
        ways.append((variable, 1.0, -variable.zero))
    if variable.scale:
        return [*ways, (variable, 1.0, ZERO_CELSIUS if variable.scale is Scale.CELSIUS else -ZERO_CELSIUS)]
    return [*ways, (variable, 1 / variable.factor, 0.0)] if variable.factor != 1 and is_numeric else ways


def stated(side: Side) -> Amount:
    """The amount of a side that is only a number, in SI if it has a unit."""
    typed, unit, node = side.number, side.unit, unfenced(side.node)
    assert typed
    digits = typed.number if isinstance(typed, Reading) else typed
    sign = -1 if isinstance(node, n.Sum) and node.terms[0][0] == "-" else 1
    value, half = sign * value_of(digits), half_unit(digits)
    if unit:
        value, half = si_value(unit) + (sign - 1) * value_of(digits) * unit.factor, half * unit.factor
    dimension, scale = (unit.powers, scale_in(unit)) if unit else (None, None)
    half = 0.0 if not value and "." not in digits.digits and not scale else half
    return Amount(value, 0.0, Rule(side.term), bool(unit), dimension, scale, None, not value, abs(value), half)


class Comparer:
    def __init__(self, program: Program, reference: Reference) -> None:
        self._program, self._reference = program, reference

    def amounts(self, side: Side, point: Point, is_lenient: bool = False) -> list[Amount]:
        """The side's value under each choice of units that gives it a finite one."""
        if side.number:
            return [] if is_lenient else [stated(side)]
        found = (self.amount(side, each, point) for each in conventions_for([side.term], is_lenient))
        return [each for each in found if math.isfinite(each.value) and math.isfinite(each.error)]

    def amount(self, side: Side, convention: Convention, point: Point) -> Amount:
        term, unit = side.term, side.unit
        value, error = self._program.evaluator(convention, with_drift=True)(term, point)
        variables = [each.stand_in or each.variable for each in term.everything if each.op in (Op.VARIABLE, Op.CALL)]
        is_numeric = has_data(term)
        has_quantities = bool(variables) or any(isinstance(each.node, Reading) for each in term.everything)
        is_in_si = has_quantities and not is_numeric and all(each and each.is_in_si for each in variables)
        is_in_si |= isinstance(side.node, InUnit) and not variables
        is_in_si = is_in_si and not convention.as_written and not convention.in_degrees
        dimension = unit.powers if unit else known_dimension(term) if has_quantities else None
        scale, is_point = self._scale_of(term, convention)
        is_exact = (
            not is_numeric
            and error <= 1e-4 * abs(value)
            and not any(isinstance(t.node, Reading) for t in term.everything)
        )
        is_exact = is_exact and has_quantities
        size = self._program.size([term], convention, point) if term.op is Op.SUM else abs(value)
        rule = Rule(term, convention)
        return Amount(
            value, error, rule, is_in_si, dimension, scale_in(unit) if unit else scale, is_point, is_exact, size
        )

    @staticmethod
    def _scale_of(term: Term, convention: Convention) -> tuple[Scale | None, bool | None]:
        """The scale of a sum of temperatures, and whether the sum is a temperature (True) or a difference (False).

        It is a temperature if one is left when the others have cancelled. Either is None where it cannot be told.
        """
        count, scale, is_sure = 0, None, True
        for sign, part in summands(term):
            variable = part.stand_in or part.variable if part.op in (Op.VARIABLE, Op.CALL) and not part.value else None
            if variable and variable.scale:
                is_sure &= variable.first.quantity is not None or variable.is_point
                shift = next(
                    (s for each, _, s in convention.exceptions if each is variable),
                    shift_for(variable, convention.scale),
                )
                count, scale = (
                    count + sign,
                    variable.scale if not shift else Scale.KELVIN if shift > 0 else Scale.CELSIUS,
                )
            elif not part.variables or part.op is Op.COPY:
                return None, None
        if scale is None or count not in (0, 1):
            return None, None
        if term.op is Op.SUM and not is_sure:
            return None, None
        return (scale, is_sure or None) if count else (None, False)

    def match(self, first: Amount, second: Amount, slack: float = UNSEEN_ROUNDING) -> Amount | None:
        """The first amount, in the second's unit if that is better known. None if they cannot be equal."""
        found = self.conversion(first, second, slack)
        return _merged(first, second, *found) if found else None

    def conversion(self, first: Amount, second: Amount, slack: float = UNSEEN_ROUNDING) -> tuple[float, float] | None:
        """The factor and the shift that make the first equal to the second."""
        return next(
            (each for each in self._conversions(first, second) if self._is_near(first, second, *each, slack)), None
        )

    def _is_near(self, first: Amount, second: Amount, factor: float, shift: float, slack: float) -> bool:
        value = first.value * factor + shift
        size = max(first.size * abs(factor), second.size)
        margin = first.error * abs(factor) + second.error + 10 * self._reference.noise * size
        if not first.is_exact or not second.is_exact:
            scale = second.scale or (first.scale if not shift else None)
            is_result = bool(second.rounding or first.rounding) and bool(second.value)
            measure = self._reference.size_of_temperature(value, scale) if scale else abs(value) if is_result else size
            is_difference = first.is_point is False or second.is_point is False
            if is_difference and second.value and not any(_has_rounded_data(each) for each in (first, second)):
                measure = min(measure, abs(value))  # the rounding of the two temperatures is in the error already
            margin += first.rounding * abs(factor) + second.rounding + slack * measure
            margin += WHOLE_KELVINS * bool(shift or (scale is Scale.KELVIN and abs(value) > 150))
            is_cut_short = 0 <= abs(value) - abs(second.value) <= min(2 * second.rounding, 0.015 * measure)
            if is_cut_short and value * second.value > 0:
                return True
        is_zero = not second.value or (abs(value) <= first.error and abs(second.value) <= 1e-6 * second.error)
        return abs(value - second.value) <= (margin if is_zero else min(margin, _WIDEST * size + second.rounding))

    def _conversions(self, first: Amount, second: Amount) -> Iterator[tuple[float, float]]:
        """The factors and shifts that may take the first to the second."""
        differ = first.scale and second.scale and first.scale is not second.scale
        if not (differ and (first.is_point or second.is_point)):
            yield 1.0, 0.0
        if first.is_point is not False and second.is_point is not False and (first.scale or second.scale):
            pairs = (
                [(first.scale, second.scale)]
                if first.scale and second.scale
                else [(a, b) for a in Scale for b in Scale]
            )
            for a, b in pairs:
                if a is not b and first.scale in (a, None) and second.scale in (b, None):
                    yield 1.0, shift_between(a, b)
        if first.scale or second.scale or TEMPERATURE in (first.dimension, second.dimension):
            typed = second.rule.term.everything[-1].node if second.rounding else None
            if isinstance(typed, Reading) and typed.factor != 1 and not first.is_in_si:  # worked out in °F
                yield from ((typed.factor, zero) for zero in (zero_of(typed), 0.0))
            if first.rule.term.op is Op.CALL and not second.is_in_si and self._reference.has_fahrenheit:
                yield 1.8, 32.0 if first.scale is Scale.CELSIUS else 0.0  # as in T(t) = 70 + 130 e^(−t/τ)
            return
        if (
            RATE in (first.dimension, second.dimension)
            and len(self._odd_factors(first, second, with_problems=False)) > 1
        ):
            yield from ((each, 0.0) for each in TURNS)
        is_sure = (
            first.is_in_si and second.is_in_si and (first.dimension == second.dimension or _is_formula(first, second))
        )
        if is_sure or not first.value * second.value > 0:
            return
        ratio = second.value / first.value
        for odd in self._odd_factors(first, second) if 0 < ratio < math.inf else ():
            power = round(math.log10(ratio) - math.log10(odd))
            if abs(power) <= 15 and self._is_prefix(power, first, second):
                yield odd * 10.0**power, 0.0

    def _odd_factors(self, *amounts: Amount, with_problems: bool = True) -> list[float]:
        leaves = [each for amount in amounts for each in amount.rule.term.everything]
        own = {each.node.factor for each in leaves if isinstance(each.node, Reading)}
        own |= {each.variable.factor for each in leaves if each.variable}
        own |= self._reference.odd_factors if with_problems else set()
        odd = sorted(f for f in own if 0 < f < math.inf and abs(math.log10(f) - round(math.log10(f))) > 1e-6)
        return [1.0, *odd, *(1 / each for each in odd)]

    def _is_prefix(self, power: int, first: Amount, second: Amount) -> bool:
        """Whether a unit's prefix can explain this power of ten.

        A bare result may be in any usual unit, but not tenths.
        """
        sure, bare = (first, second) if first.is_in_si else (second, first)
        if bare.is_in_si and (abs(power) == 1 or (power % 3 and not (sure.rounding or bare.rounding))):
            return False
        if not sure.is_in_si or not bare.rounding or bare.is_in_si:
            return True
        if sure.dimension == PURE:
            return not power or (abs(power) == 2 and self._reference.has_per_cents)
        return power % 3 == 0 or (abs(power) in (2, 4) and bool(sure.dimension and sure.dimension[1]))

    def agreeing(self, before: list[Amount], side: Side, point: Point, slack: float = UNSEEN_ROUNDING) -> list[Amount]:
        """The amounts in `before` that the side equals in some units. Those that need no conversion come first."""
        amounts = self.amounts(side, point)
        found = [(a, merged) for a in before for b in amounts if (merged := self.match(a, b, slack))]
        found.sort(
            key=lambda each: each[1].rule.factor != each[0].rule.factor or each[1].rule.shift != each[0].rule.shift
        )
        return list({id(a): merged for a, merged in reversed(found)}.values())[::-1]

    def agreeing_somehow(self, before: list[Amount], side: Side, point: Point) -> list[Amount]:
        """Like `agreeing`, but each variable may be in its own unit, and an earlier `a/b·c` may mean a/(b·c)."""
        mixed = self.amounts(side, point, is_lenient=True)
        found = [merged for a in before for b in mixed if (merged := self.match(a, b))]
        if found or not before or before[0].rounding:
            return found[:1]
        earlier = Side(n.Row(()), before[0].rule.term)
        others = self.amounts(earlier, point, is_lenient=True)
        others += [
            each for term in _with_brackets(earlier.term) for each in self.amounts(replace(earlier, term=term), point)
        ]
        return self.agreeing(others, side, point)[:1]


def _has_rounded_data(amount: Amount) -> bool:
    """Whether the amount has a bare number that may have been rounded. The 273.15 of a formula is exact."""
    everything = amount.rule.term.everything
    data = [each for each in everything if each.is_datum]
    return _has_data(everything) and not (data and all(each.value == ZERO_CELSIUS for each in data))


def _with_brackets(root: Term) -> Iterator[Term]:
    """Each other reading of the term, in case `a/b·c` was typed for a/(b·c)."""
    for term in (each for each in root.everything[:60] if each.op is Op.PRODUCT):
        below = next((index for index, part in enumerate(term.parts) if part.op is Op.INVERSE), len(term.parts))
        for end in range(below + 2, len(term.parts) + 1):
            if term.parts[end - 1].op is not Op.INVERSE:
                moved = (each if each.op is Op.INVERSE else inverse(each) for each in term.parts[below:end])
                yield root.with_part(term, replace(term, parts=(*term.parts[:below], *moved, *term.parts[end:])))


def _is_formula(*amounts: Amount) -> bool:
    """Whether the amounts have no typed number without a unit, which might stand for a quantity."""
    numbers = (
        each
        for amount in amounts
        if not amount.rounding
        for each in amount.rule.term.everything
        if each.op is Op.NUMBER
    )
    return all(isinstance(each.node, Reading | n.Sym) or each.node is None for each in numbers)


def _merged(first: Amount, second: Amount, factor: float, shift: float) -> Amount:
    dimension = second.dimension if second.rounding and second.dimension else first.dimension or second.dimension
    is_converted = not first.is_in_si or (second.is_in_si and factor not in (1, *TURNS)) or bool(shift and second.scale)
    if not is_converted:
        return replace(first, dimension=dimension, scale=first.scale or (None if shift else second.scale))
    rule = replace(first.rule, factor=first.rule.factor * factor, shift=first.rule.shift * factor + shift)
    error = first.error * abs(factor) + WHOLE_KELVINS * bool(shift)
    merged = replace(first, value=first.value * factor + shift, error=error, rule=rule, size=first.size * abs(factor))
    scale = second.scale or (None if shift else first.scale)
    return replace(
        merged, is_in_si=second.is_in_si, dimension=dimension, scale=scale, rounding=first.rounding * abs(factor)
    )


def have_unlike_units(first: Amount, second: Amount) -> bool:
    """Whether both dimensions are certain, and differ."""
    return (
        first.is_in_si
        and second.is_in_si
        and _is_formula(first, second)
        and not are_alike(first.dimension, second.dimension)
    )
