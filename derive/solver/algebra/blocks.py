"""Matches equations to unknowns and splits them into the smallest blocks that must be solved together."""

from collections.abc import Collection, Mapping, Sequence, Set
from dataclasses import dataclass

from sympy.utilities.iterables import strongly_connected_components

from derive.model.phasors import Phasor
from derive.model.quantities import Quantity, in_order


@dataclass(frozen=True)
class Block:
    equations: tuple[int, ...]
    unknowns: tuple[Quantity, ...]


class Unmatched(Exception):
    """The `loose` unknowns share too few equations, and the `surplus` equations share too few unknowns."""

    def __init__(self, loose: list[Quantity], missing: int, surplus: list[int]) -> None:
        self.loose, self.missing, self.surplus = loose, missing, surplus


def blocks_of(
    involved: Sequence[Set[Quantity]], unknowns: Sequence[Quantity], complex_rows: Collection[int] = ()
) -> list[Block]:
    """Splits the equations into blocks, ordered by their last equations. Raises `Unmatched` if the counts do not fit.

    `involved` has the quantities of each equation. A complex equation counts twice, and so does a phasor.
    """
    rows = [*range(len(involved)), *complex_rows]
    try:
        blocks = _real_blocks(
            [involved[row] for row in rows], [*unknowns, *(u for u in unknowns if isinstance(u, Phasor))]
        )
    except Unmatched as error:
        surplus = sorted({rows[each] for each in error.surplus})
        raise Unmatched(list(dict.fromkeys(error.loose)), error.missing, surplus) from None
    whole = (
        Block(tuple(sorted({rows[each] for each in b.equations})), tuple(dict.fromkeys(b.unknowns))) for b in blocks
    )
    return sorted(whole, key=lambda block: block.equations[-1])


def _real_blocks(involved: Sequence[Set[Quantity]], unknowns: Sequence[Quantity]) -> list[Block]:
    columns = [[column for column, unknown in enumerate(unknowns) if unknown in each] for each in involved]
    row_of = _matching(columns)
    column_of = {row: column for column, row in row_of.items()}
    if not len(row_of) == len(involved) == len(unknowns):
        rows = [[row for row, held in enumerate(columns) if column in held] for column in range(len(unknowns))]
        loose, surplus = _left_over(rows, row_of, column_of), _left_over(columns, column_of, row_of)
        raise Unmatched([unknowns[column] for column in loose], len(unknowns) - len(row_of), surplus)
    needs = [(row, row_of[column]) for row, held in enumerate(columns) for column in held]
    components = map(sorted, strongly_connected_components((range(len(involved)), needs)))
    return [Block(tuple(rows), tuple(in_order(unknowns[column_of[row]] for row in rows))) for rows in components]


def _matching(columns: list[list[int]]) -> dict[int, int]:
    """A maximum matching of columns to rows, by augmenting paths. Importing scipy's would add 0.2 s to every start."""
    row_of: dict[int, int] = {}

    def seated(row: int, tried: set[int]) -> bool:
        for column in sorted(columns[row], key=row_of.__contains__):
            if column not in tried:
                tried.add(column)
                if column not in row_of or seated(row_of[column], tried):
                    row_of[column] = row
                    return True
        return False

    for row in range(len(columns)):
        seated(row, set())
    return row_of


def _left_over(neighbours: list[list[int]], partner: Mapping[int, int], back: Mapping[int, int]) -> list[int]:
    """The unmatched rows (or columns), and all that another maximum matching could leave unmatched instead."""
    reached = [each for each in range(len(neighbours)) if each not in partner]
    for each in reached:
        reached += {back[other] for other in neighbours[each]} - set(reached)
    return sorted(reached)
