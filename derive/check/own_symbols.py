"""Gives the student's own symbols their meaning: by a definition, by solving a line, or by fitting constants."""

import math
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from derive.check.evaluation import Evaluator, World
from derive.check.judging import Judge
from derive.check.meanings import Definition, Meanings
from derive.check.reading.tree import Element, Reading, lone_number, sides_of, symbols_in, walk
from derive.check.readings import Readings
from derive.model.quantities import Coordinate
from derive.sheet import notation as n
from derive.solver.numeric.roots import root_near

_SHARES = (0.03, 0.21, 0.38, 0.52, 0.66, 0.79, 0.88, 0.97)
Misses = Callable[[Iterable[float]], np.ndarray]


def undefined_in(meanings: Meanings, *roots: n.Node) -> list[n.Sym]:
    free = (symbol for root in roots for symbol in meanings.free_symbols(root))
    return list({each.key: each for each in free if meanings.is_undefined(each)}.values())


def defined_symbol(chain: n.Chain) -> n.Sym | None:
    """The symbol that stands alone on the left, or the function that does."""
    first = chain.first.function if isinstance(chain.first, n.Call) else chain.first
    return first if isinstance(first, n.Sym) and first.key and not isinstance(first, Element) else None


def define(chain: n.Chain, meanings: Meanings, world: World) -> n.Sym | None:
    """Takes the chain as the definition of its left side, if that is new and the rest is not."""
    symbol = defined_symbol(chain)
    if symbol is None or not meanings.is_undefined(symbol) or chain.links[0][0] not in "=≈":
        return None
    arguments = chain.first.arguments if isinstance(chain.first, n.Call) else ()
    variables = tuple(getattr(each, "key", "") for each in arguments)
    is_variable = [
        isinstance(meanings.quantity(each), Coordinate) or meanings.quantity(each) is None for each in arguments
    ]
    sides = [
        side for side in sides_of(chain)[1:] if all(each.key in variables for each in undefined_in(meanings, side))
    ]
    if not sides or "" in variables or not all(is_variable):
        return None
    body = sides[0]
    definition = Definition(body, variables or tuple(meanings.coordinates(body)))
    measured = next((side for side in sides if isinstance(lone_number(side), Reading)), body)
    is_formula = symbols_in(body) and not any(
        isinstance(x, n.Num) and meanings.literals.is_datum(x) for x in walk(body)
    )
    if measured is not body and not is_formula and not definition.variables:
        value = Evaluator(meanings, world, rounded=True)
        aim, options = value(measured, {})[0], Readings(value, [body, measured], {}, 0.0, tuple).readings(body, {})
        nearest = min(options, key=lambda option: abs(option[0] - aim))
        definition = definition if symbols_in(body) and nearest is options[0] else Definition(measured, (), nearest)
    meanings.definitions[symbol.key] = definition
    return symbol


def solve_for(symbols: list[n.Sym], links: list[tuple[n.Node, n.Node]], judge: Judge) -> bool:
    """Finds, in every world, the values that make the links hold as well as any can. False if they stay open."""
    keys, meanings, start = [symbol.key for symbol in symbols], judge.meanings, None
    meanings.implicit |= set(keys)
    for world in judge.worlds:
        misses = misses_of(links, keys, judge, world)
        found = fitted(misses, len(keys), start)
        if found is None:
            meanings.implicit -= set(keys)
            return False
        start = [value for value, _ in found]
        world.own |= {
            key: (value, error + 20 * meanings.noise * abs(value))
            for key, (value, error) in zip(keys, found, strict=True)
        }
    return True


def misses_of(links: Sequence[tuple[n.Node, n.Node]], keys: Sequence[str], judge: Judge, world: World) -> Misses:
    """By how much each link fails at each point, for trial values of the symbols."""
    value = Evaluator(judge.meanings, world)
    trials = [(left, right, point) for left, right in links for point in judge.points((left, right), world, _SHARES)]

    def misses(numbers: Iterable[float]) -> np.ndarray:
        bound = dict(zip(keys, map(float, numbers), strict=True))
        return np.array(
            [value(left, point | bound)[0] - value(right, point | bound)[0] for left, right, point in trials]
        )

    return misses


def fitted(misses: Misses, count: int, start: Sequence[float] | None = None) -> list[tuple[float, float]] | None:
    """Each value with its error: by least squares where the misses are linear in them, else by search for one."""
    with np.errstate(all="ignore"):
        offset = misses([0.0] * count)
        size = float(np.max(np.abs(offset))) or 1.0
        matrix = np.array([misses(row * size) - offset for row in np.eye(count)]).T / size
        probe = np.linspace(0.7, -1.9, count) * size
        if np.all(np.isfinite(matrix)) and np.allclose(
            misses(probe), offset + matrix @ probe, rtol=1e-7, atol=1e-9 * size
        ):
            norms = np.linalg.norm(matrix, axis=0)
            if len(offset) < count or not np.all(norms):
                return None
            scaled, _, rank, singular = np.linalg.lstsq(matrix / norms, -offset, rcond=1e-11)
            errors = 1e-9 * size / singular[-1] / norms
            return list(zip((scaled / norms).tolist(), errors.tolist(), strict=True)) if rank == count else None
    if count > 1:
        return None
    root = root_near(lambda x: float(misses([x])[len(offset) // 2]), start[0] if start else 1.0)
    return [(root, 0.0)] if math.isfinite(root) or not start else [(math.nan, 0.0)]
