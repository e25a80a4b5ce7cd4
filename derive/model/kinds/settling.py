"""Once a problem is declared: infers the kinds, converts what can be converted, and notes what cannot."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import sympy

from derive.errors import ModelError, Place
from derive.model.functions import Formula, Function
from derive.model.kinds import rotation
from derive.model.kinds.celsius import celsius_faults, typed_conversions, unsure_kelvins, without_mixed_scales
from derive.model.kinds.comparisons import KindFault, Sides, with_comparisons, written_out
from derive.model.kinds.naming import Kind
from derive.model.kinds.pure_numbers import pure_number_faults
from derive.model.kinds.scales import in_kelvins, on_one_scale
from derive.model.kinds.temperatures import infer_temperatures, with_constants_settled, with_steps_settled
from derive.model.problem import Problem
from derive.model.quantities import ABSOLUTE_ZERO, Constant, quantities_in
from derive.model.script import Confirmation, Data, Equation, Note, Plot, Requirement
from derive.model.units.unit import TEMPERATURE

Change = Callable[[sympy.Basic], sympy.Basic]


def settle_kinds(problem: Problem) -> Problem:
    """Infers the kinds and puts in the conversions, in place. Uses that must be refused are left in `kind_faults`."""
    if problem.settled_revision == problem.revision:
        return problem
    typed = {new: old for old, new in problem.converted.items()}
    _rewrite(problem, lambda statement: typed.get(statement, statement))
    for quantity in problem.quantities.values():
        quantity.forget_inferred_kind()
    places = dict(_statements(problem))
    problem.kind_faults = []
    converted = _for_rotation(problem, places)
    if any(each.unit.dimension == TEMPERATURE for each in quantities_in(*places)):
        infer_temperatures(list(places), problem.unknowns)
        converted = {old: _for_temperatures(new) for old, new in converted.items()}
    problem.converted = {old: new for old, new in converted.items() if old != new}
    _rewrite(problem, lambda statement: converted.get(statement, statement))
    _apply_kinds_to_values(problem)
    problem.kind_faults += _faults(problem)
    problem.settled_revision = problem.revision
    return problem


def _for_rotation(problem: Problem, places: dict[sympy.Basic, Place | None]) -> dict[sympy.Basic, sympy.Basic]:
    def guarded(work: Callable[[sympy.Basic], Any], statement: sympy.Basic, place: Place | None) -> Any:
        try:
            return work(statement)
        except ModelError as error:
            problem.kind_faults.append(KindFault(error.cause, place))
            return None

    if not any(each.quantity_kind in (Kind.CYCLES, Kind.RADIANS) for each in quantities_in(*places)):
        return {statement: statement for statement in places}
    written = [written_out(each) for each in places]
    rotation.infer_rates(written)
    meanings = {
        statement: guarded(lambda each: rotation.meaning_of_turns(written_out(each), written), statement, place)
        for statement, place in places.items()
    }
    counts_turns = set(meanings.values()) - {None} == {Kind.CYCLES}
    columns = (column for each in problem.script if isinstance(each, Data) for column in each.table.columns)
    for quantity in filter(rotation.is_open, (*problem.quantities.values(), *columns) if counts_turns else ()):
        quantity.count_turns()

    def converted(statement: sympy.Basic) -> sympy.Basic:
        if counts_turns:
            constants = filter(rotation.is_open, statement.atoms(Constant))
            statement = statement.xreplace({each: each.of_kind(Kind.CYCLES) for each in constants})
        elif meanings[statement] is Kind.CYCLES:
            return rotation.counted_in_turns(statement)
        return rotation.with_phases_converted(with_comparisons(statement, rotation.with_turns_converted))

    results = {each: guarded(converted, each, place) for each, place in places.items()}
    return {old: old if new is None else new for old, new in results.items()}


def _for_temperatures(statement: sympy.Basic) -> sympy.Basic:
    def converted(sides: Sides) -> Sides:
        return on_one_scale(with_constants_settled(sides))

    statement = with_comparisons(with_steps_settled(statement), converted)
    return without_mixed_scales(statement) if isinstance(statement, sympy.Tuple) else statement


def _faults(problem: Problem) -> Iterator[KindFault]:
    for statement, place in _statements(problem):
        written = written_out(statement)
        causes = (*pure_number_faults(written), *unsure_kelvins(written), *typed_conversions(statement))
        yield from (KindFault(cause, place) for cause in causes[:1])
    equations = {each: written_out(sympy.Tuple(each.left, each.right)) for each in problem.equations}
    for equation, sides in equations.items():
        has_celsius = any(each.in_celsius for each in quantities_in(sides)) and not any(unsure_kelvins(sides))
        if has_celsius and (cause := next(celsius_faults(sides, list(equations.values())), None)):
            yield KindFault(cause, equation.place, tuple(map(in_kelvins, sides)))


def _is_own_bound(requirement: Requirement) -> bool:
    """Whether the requirement bounds one quantity by zero, absolute zero or a number in that quantity's own unit."""
    about, bound = requirement.about, requirement.relation.args[-1]
    if about is None:
        return False
    return bound in (0, ABSOLUTE_ZERO) or (isinstance(bound, Constant) and bound.unit.text == about.unit.text)


def _apply_kinds_to_values(problem: Problem) -> None:
    """Gives each quantity's declared value and bounds the kind that was inferred for the quantity."""
    for data in (problem.givens, problem.arbitraries):
        data |= {
            name: replace(each, amount=replace(each.amount, unit=each.quantity.unit)) for name, each in data.items()
        }
    for index, requirement in enumerate(problem.requirements):
        relation, about = requirement.relation, requirement.about
        if about is not None and _is_own_bound(requirement) and relation.rhs not in (0, ABSOLUTE_ZERO):
            bound = relation.rhs.of_kind(about.quantity_kind)
            problem.requirements[index] = replace(requirement, relation=relation.func(about, bound, evaluate=False))
            if about.unit.offset and about.unit.factor != 1:  # below a rise of 50 °F is not below 10 °C
                is_lower = relation.rel_op in (">", ">=")
                about.span = (bound.value, about.span[1]) if is_lower else (about.span[0], bound.value)


def _statements(problem: Problem) -> list[tuple[sympy.Basic, Place | None]]:
    found: list[tuple[sympy.Basic, Place | None]] = []
    _rewrite(problem, lambda statement: statement, found)
    return found


def _rewrite(problem: Problem, change: Change, seen: list[tuple[sympy.Basic, Place | None]] | None = None) -> None:
    """Replaces all the mathematics of a problem by `change` of it.

    An equation is passed as the `Tuple` of its sides.
    """

    def changed(statement: sympy.Basic, place: Place | None) -> sympy.Basic:
        if seen is not None:
            seen.append((statement, place))
        return change(statement)

    def with_fields(item: Any, **fields: Any) -> Any:
        return item if all(getattr(item, name) == value for name, value in fields.items()) else replace(item, **fields)

    for index, item in enumerate(problem.script):
        if isinstance(item, Equation | Confirmation):
            left, right = changed(sympy.Tuple(item.left, item.right), item.place)
            problem.script[index] = with_fields(item, left=left, right=right)
        elif isinstance(item, Note) and item.when is not None:
            problem.script[index] = with_fields(item, when=changed(item.when, item.place))
        elif isinstance(item, Plot):
            x = item.functions[0].coordinate
            marks = tuple((changed(sympy.Tuple(x, at), item.place)[1], result) for at, result in item.marks)
            problem.script[index] = with_fields(item, marks=marks)
    for index, each in enumerate(problem.requirements):
        if not _is_own_bound(each):
            problem.requirements[index] = with_fields(each, relation=changed(each.relation, each.place))
    problem.preferences = {changed(relation, place): place for relation, place in problem.preferences.items()}
    for quantity in problem.quantities.values():
        if isinstance(quantity, Function):
            start, end = (changed(sympy.Tuple(quantity.coordinate, at), quantity.place)[1] for at in quantity.over)
            quantity.over = (start, end)
        elif isinstance(quantity, Formula):
            quantity.body = changed(quantity.body, quantity.place)
