"""Tells temperatures from differences by how a problem's equations use them.

Each quantity starts as it was declared or is named. Where a sum then makes no sense, as when two temperatures are
added, the least surprising change of kinds that mends it is made.
"""

import heapq
import itertools
from collections.abc import Iterator, Sequence

import sympy

from derive.model.functions import Function
from derive.model.kinds.celsius import is_absolute_term, lone_temperatures
from derive.model.kinds.comparisons import Sides, comparisons_in, written_out
from derive.model.kinds.naming import LIKELY_ABSOLUTE, Kind, signs_of_a_temperature
from derive.model.kinds.scales import KindOf, difference_of, other_terms, own_kind, plain_terms, zeros_of
from derive.model.quantities import KELVIN_SHIFT, Constant, Coordinate, Quantity, in_order, quantities_in, variables_in

_OTHER = {Kind.TEMPERATURE: Kind.DIFFERENCE, Kind.DIFFERENCE: Kind.TEMPERATURE}
_GREATEST_SURPRISE = 2.5
_CONVERTING = 0.4
_MOST_TRIALS = 300


def infer_temperatures(statements: Sequence[sympy.Basic], unknowns: Sequence[Quantity]) -> None:
    """Sets the kind of each quantity in the statements, and whether that is sure."""
    comparisons = [sides for statement in statements for sides in comparisons_in(written_out(statement))]
    for quantity in _used_as_absolute(statements, comparisons):
        quantity.quantity_kind, quantity.kind_is_sure = Kind.TEMPERATURE, True
    rules = [sides for sides in dict.fromkeys(comparisons) if _constrains_kinds(sides)]
    in_sums = {each for rule in rules for side in rule for _, each in plain_terms(side)}
    for quantity in {each for statement in statements for each in variables_in(statement) if each.in_celsius} - in_sums:
        is_nameless = not quantity.signs or (bool(quantity.words) and not signs_of_a_temperature("", quantity.words))
        if is_nameless and not quantity.kind_is_declared and not isinstance(quantity, Function | Coordinate):
            if any(quantity in _steps_in(statement) for statement in statements):
                quantity.quantity_kind = Kind.DIFFERENCE
            elif any(_stands_alone(quantity, sides) for sides in comparisons):
                quantity.kind_is_sure = False
    for rule in rules:
        if _can_hold(rule, own_kind):
            continue
        changed, *as_good = _repairs(rule, rules, unknowns) or [frozenset()]
        is_in_kelvins = not any(zeros_of(each).celsius for each in difference_of(rule))
        for quantity in changed:
            quantity.quantity_kind = _OTHER[quantity.quantity_kind]
            is_shown = quantity.quantity_kind is Kind.DIFFERENCE or is_in_kelvins
            quantity.kind_is_sure = is_shown and not as_good
        for quantity in itertools.chain(*as_good):
            quantity.kind_is_sure = False
    for rule in rules:
        _confirm_differences(rule)


def with_constants_settled(sides: Sides) -> Sides:
    """The sides with each constant given the kind that makes them agree.

    `constant("10 degC")` becomes a rise where it is added to a temperature, and `constant("300 K")` may become a
    temperature.
    """
    changed = next(_constants_to_change(sides, own_kind), ()) if _constrains_kinds(sides) else ()
    others = {constant: constant.of_kind(_OTHER[constant.quantity_kind]) for constant in changed}

    def settled(term: sympy.Expr) -> sympy.Expr:
        return term.xreplace(others) if any(plain_terms(term)) else term

    return tuple(sympy.Add(*map(settled, sympy.Add.make_args(side))) for side in sides) if others else sides


def with_steps_settled(statement: sympy.Basic) -> sympy.Basic:
    """Makes a difference of each Celsius constant that divides a difference, as in (ϑ₂ − ϑ₁)/(10 °C)."""
    for product in statement.atoms(sympy.Mul):
        steps = [each for each in _steps_in(product) if isinstance(each, Constant) and not each.kind_is_declared]
        settled = {1 / each: 1 / each.of_kind(Kind.DIFFERENCE) for each in steps}
        statement = statement.xreplace({product: product.xreplace(settled)}) if settled else statement
    return statement


def _steps_in(statement: sympy.Basic) -> Iterator[Quantity]:
    """The Celsius quantities by which a difference of temperatures is divided."""
    for product in statement.atoms(sympy.Mul):
        if any(any(plain_terms(each)) and not zeros_of(each).total for each in product.args):
            divisors = (each.base for each in product.args if each.is_Pow and each.exp == -1)
            yield from (each for each in divisors if isinstance(each, Quantity) and each.in_celsius)


def _stands_alone(quantity: Quantity, sides: Sides) -> bool:
    lone = (each for side in sides for term in other_terms(side) for each in lone_temperatures(term))
    return any(each.temperature == quantity for each in lone)


def _used_as_absolute(statements: Sequence[sympy.Basic], comparisons: Sequence[Sides]) -> Iterator[Quantity]:
    """The quantities in kelvins, so far taken for differences, that are the T of a law like σT⁴ or equal its term."""
    terms = [term for sides in comparisons for side in sides for term in other_terms(side) if is_absolute_term(term)]
    bases = [power.base for term in terms for power in term.atoms(sympy.Pow) if power.exp in (3, 4)]
    equal = [sides[0] for sides in comparisons if len(sides) == 2 and sides[1] in terms]
    for each in (*bases, *equal):
        if isinstance(each, Quantity) and each.quantity_kind is Kind.DIFFERENCE and not each.kind_is_sure:
            yield from [] if isinstance(each, Constant) or each.unit.offset else [each]


def _constrains_kinds(sides: Sides) -> bool:
    """Whether the comparison is evidence of kinds: its plain terms must balance, as no other term can offset them."""
    plain = [term for side in sides for term in plain_terms(side)]
    others = [term for side in sides for term in other_terms(side)]
    if len(plain) < (1 if others and len(sides) > 1 else 2) or any(side.is_infinite for side in sides):
        return False
    return not any(is_absolute_term(term) or any(lone_temperatures(term)) for term in others)


def _holds(sides: Sides, kind_of: KindOf) -> bool:
    if len(sides) > 1:
        return not any(zeros_of(each, kind_of).total for each in difference_of(sides))
    zeros = zeros_of(sides[0], kind_of)
    if not zeros.celsius or not zeros.total:
        return True
    # ϑ + Δϑ is a temperature, but ϑ − x in a product is more likely a difference of two.
    terms = plain_terms(sides[0])
    opposed = [each for number, each in terms if number * zeros.total < 0 and kind_of(each) is Kind.DIFFERENCE]
    return abs(zeros.total) == 1 and not any(map(_may_be_absolute, opposed))


def _may_be_absolute(quantity: Quantity) -> bool:
    if isinstance(quantity, Constant):
        return quantity.value >= LIKELY_ABSOLUTE and not quantity.unit.offset
    return not quantity.kind_is_sure and quantity.signs > 0


def _constants_to_change(sides: Sides, kind_of: KindOf) -> Iterator[tuple[Constant, ...]]:
    """Each choice of constants that, taken for the other kind, makes the comparison hold; the fewest first."""
    held = {each for side in sides for _, each in plain_terms(side) if isinstance(each, Constant)}
    has_celsius = any(each.unit.offset for each in quantities_in(*sides))
    free = [
        each
        for each in sorted(held, key=str)
        if not (each.kind_is_declared or each.is_ice_point or each == KELVIN_SHIFT)
        and (each.is_temperature or _may_be_absolute(each) or not has_celsius)
    ]
    for count in range(min(len(free), 3) + 1):
        for chosen in itertools.combinations(free, count):
            if _holds(sides, _with_changed(kind_of, frozenset(chosen))):
                yield chosen


def _can_hold(sides: Sides, kind_of: KindOf) -> bool:
    return next(_constants_to_change(sides, kind_of), None) is not None


def _with_changed(kind_of: KindOf, changed: frozenset[Quantity]) -> KindOf:
    return lambda quantity: _OTHER[kind_of(quantity)] if quantity in changed else kind_of(quantity)


def _repairs(broken: Sides, rules: Sequence[Sides], unknowns: Sequence[Quantity]) -> list[frozenset[Quantity]]:
    """The least surprising sets of quantities whose change mends this rule and breaks no other."""
    kept = [broken, *(rule for rule in rules if _can_hold(rule, own_kind))]
    waiting: list[tuple[float, list[int], frozenset[Quantity]]] = [(0.0, [], frozenset())]
    seen: set[frozenset[Quantity]] = set()
    found: dict[frozenset[Quantity], int] = {}
    while waiting and len(seen) < _MOST_TRIALS:
        surprise, _, changed = heapq.heappop(waiting)
        kind_of = _with_changed(own_kind, changed)
        failing = next((rule for rule in kept if not _can_hold(rule, kind_of)), None)
        if failing is None:
            converts = any(zeros_of(each, kind_of).celsius for each in difference_of(broken))
            found[changed] = round(100 * (surprise + _CONVERTING * converts))
            continue
        for quantity in in_order({each for side in failing for _, each in plain_terms(side)} - changed):
            more, total = changed | {quantity}, surprise + _surprise(quantity, quantity in unknowns)
            if total < _GREATEST_SURPRISE and more not in seen:
                seen.add(more)
                heapq.heappush(waiting, (total, sorted(each.serial for each in more), more))
    return [changed for changed, surprise in found.items() if surprise == min(found.values())]


def _surprise(quantity: Quantity, is_unknown: bool) -> float:
    """The cost of changing the quantity to the other kind: the less likely the change, the higher."""
    if isinstance(quantity, Constant) or quantity.kind_is_declared:
        return _GREATEST_SURPRISE
    if quantity.quantity_kind is not quantity.kind_by_rule:
        return 0.5 if quantity.is_temperature else 2.0
    if quantity.quantity_kind is Kind.DIFFERENCE:
        return _GREATEST_SURPRISE if quantity.kind_is_sure else 0.6 if quantity.signs else 1.0
    if quantity.signs and quantity.unit.offset and quantity.unit.factor != 1:
        return _GREATEST_SURPRISE  # in °C the number is the same either way, but not in °F
    return (0.5, 1.5, 1.6 if is_unknown else _GREATEST_SURPRISE)[min(quantity.signs, 2)] - 0.05 * is_unknown


def _confirm_differences(sides: Sides) -> None:
    """Marks the only doubtful quantity of a balanced comparison as sure, unless that would convert it to or from °C."""
    doubtful = {each for side in sides for _, each in plain_terms(side) if not each.kind_is_sure}
    doubtful = {each for each in doubtful if not isinstance(each, Constant)}
    if len(sides) > 1 and len(doubtful) == 1 and _can_hold(sides, own_kind):
        (quantity,) = doubtful
        quantity.kind_is_sure = quantity.quantity_kind is Kind.DIFFERENCE or not any(
            zeros_of(each).celsius for each in difference_of(sides)
        )
