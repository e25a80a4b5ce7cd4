"""Matches equations to unknowns and splits them into the smallest blocks that must be solved together."""

from collections.abc import Sequence, Set
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components, maximum_bipartite_matching

from derive.model.quantities import Quantity, in_order


@dataclass(frozen=True)
class Block:
    equations: tuple[int, ...]
    unknowns: tuple[Quantity, ...]


class Unmatched(Exception):
    """The `loose` unknowns share too few equations, and the `surplus` equations share too few unknowns."""

    def __init__(self, loose: list[Quantity], missing: int, surplus: list[int]) -> None:
        self.loose, self.missing, self.surplus = loose, missing, surplus


def blocks_of(involved: Sequence[Set[Quantity]], unknowns: Sequence[Quantity]) -> list[Block]:
    """`involved` has the quantities of each equation. The blocks come in the order of their last equations."""
    incidence = np.array([[unknown in each for unknown in unknowns] for each in involved], dtype=np.int8)
    incidence = incidence.reshape(len(involved), len(unknowns))
    matched = maximum_bipartite_matching(csr_array(incidence), perm_type="column")
    if len(involved) != len(unknowns) or (matched < 0).any():
        raise _unmatched(incidence, matched, unknowns)
    _, labels = connected_components(csr_array(incidence[:, matched]), connection="strong")
    members: dict[int, list[int]] = {}
    for equation, label in enumerate(labels):
        members.setdefault(label, []).append(equation)
    blocks = [Block(tuple(rows), tuple(in_order(unknowns[matched[row]] for row in rows))) for rows in members.values()]
    return sorted(blocks, key=lambda block: block.equations[-1])


def _unmatched(incidence: np.ndarray, matched: np.ndarray, unknowns: Sequence[Quantity]) -> Unmatched:
    column_of = {row: int(column) for row, column in enumerate(matched) if column >= 0}
    row_of = {column: row for row, column in column_of.items()}
    spare = [column for column in range(len(unknowns)) if column not in row_of]
    loose = _alternating(spare, incidence.T, column_of)
    surplus = _alternating([row for row in range(len(incidence)) if row not in column_of], incidence, row_of)
    return Unmatched([unknowns[column] for column in loose], len(spare), surplus)


def _alternating(start: list[int], incidence: np.ndarray, partner: dict[int, int]) -> list[int]:
    """Everything that could be the one left over in some other matching."""
    reached = list(start)
    for each in reached:
        reached += {partner[int(other)] for other in np.flatnonzero(incidence[each])} - set(reached)
    return sorted(reached)
