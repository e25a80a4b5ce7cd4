"""The orders in which a student may work a problem: equation by equation, or along the printed solution."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from derive.check.hints.problem_slips import Mistaken
from derive.check.judge.confirm.balances import balances_of
from derive.model.functions import Function
from derive.model.quantities import Quantity, variables_in
from derive.solver.steps import Derivation, Kind, Step


@dataclass(frozen=True)
class Move:
    """Solves `equations` for `unknowns`, and keeps the `targets` among them."""

    equations: Mapping[int, Mistaken]
    unknowns: tuple[Quantity, ...]
    targets: tuple[Quantity, ...]
    inputs: tuple[str, ...]
    functions: tuple[str, ...]
    """The functions in its equations that have no closed form."""
    behind_functions: tuple[str, ...]
    """The names of the numbers from which those functions were found."""


Route = tuple[Move, ...]


@lru_cache(maxsize=500)
def by_equations(derivation: Derivation) -> Route:
    """The route that solves the equations block by block. They are numbered as the balances and the slips are."""
    balances = balances_of(derivation)
    return tuple(
        _move(derivation, {row: Mistaken(*balances.equations[row]) for row in block.equations}, block.unknowns)
        for block in balances.blocks() or ()
    )


@lru_cache(maxsize=500)
def by_steps(derivation: Derivation) -> Route:
    moves = []
    for row, step in enumerate(derivation.steps, len(derivation.balances)):
        if not (targets := _numbers(derivation, step.targets)):
            continue
        if not step.compute:
            moves.append(_move(derivation, {row: Mistaken(targets[0], step.formula)}, targets))
        elif step.kind is Kind.ROOT and step.sides:
            moves.append(_move(derivation, {row: Mistaken(step.sides[0], step.formula)}, targets))
        else:
            solving = (each for each in by_equations(derivation) if set(each.unknowns) & set(targets))
            moves += [_move(derivation, each.equations, each.unknowns, targets) for each in solving]
    return tuple(moves)


def routes_of(derivation: Derivation) -> tuple[Route, Route]:
    return by_equations(derivation), by_steps(derivation)


def leading_to(route: Route, result: Quantity) -> set[str]:
    """The names of what the result is found from, however indirectly."""
    needed: set[str] = set()
    for move in reversed(route):
        if any(each == result or each.name in needed for each in move.targets):
            needed.update(move.inputs, move.behind_functions)
    return needed - {result.name}


def steps_behind(derivation: Derivation, wanted: Iterable[Quantity]) -> list[Step]:
    """The steps that these quantities or functions need, in the derivation's order."""
    wanted, needed = set(wanted), set[Step]()
    while more := [each for each in derivation.steps if each not in needed and wanted & _gives(each)]:
        for step in more:
            needed.add(step)
            wanted.update(variables_in(*step.sides))
            more += [used for used in step.uses if used not in more and used not in needed]
    return [each for each in derivation.steps if each in needed]


def _gives(step: Step) -> set[Quantity | None]:
    return {*step.targets, step.subject if step.kind in (Kind.FUNCTION, Kind.CONSTANT) else None}


def _move(
    derivation: Derivation, equations: Mapping[int, Mistaken], unknowns: Iterable[Quantity],
    kept: Iterable[Quantity] | None = None,
) -> Move:  # fmt: skip
    unknowns = tuple(unknowns)
    held = variables_in(*(side for each in equations.values() for side in (each.left, each.right)))
    functions = [each for each in held if isinstance(each, Function)]
    steps = steps_behind(derivation, functions) if functions else []
    ends = (end for each in functions for end in each.over)
    behind = _numbers(derivation, variables_in(*ends, *(side for step in steps for side in step.sides)))
    return Move(
        equations,
        unknowns,
        unknowns if kept is None else tuple(each for each in kept if each in unknowns),
        tuple(each.name for each in _numbers(derivation, held) if each not in unknowns),
        tuple(each.name for each in functions),
        tuple(each.name for each in behind),
    )


def _numbers(derivation: Derivation, quantities: Iterable[Quantity]) -> list[Quantity]:
    return [each for each in quantities if isinstance(derivation.samples[0].get(each.name), float | complex)]
