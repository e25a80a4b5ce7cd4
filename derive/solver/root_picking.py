"""Takes the least or the greatest of several physical roots, where the author has said which is meant."""

import math
from collections.abc import Sequence

from derive.errors import UnphysicalError
from derive.model.quantities import Quantity
from derive.solver.steps import Derivation, Step, Values


class OtherRootError(UnphysicalError):
    """A turned question's solution is not the least (or greatest) root that the original problem asks for."""

    def __init__(self, cause: str, unknown: Quantity) -> None:
        super().__init__(cause, rule=unknown.place)
        self.picked = unknown


def wanted_roots(step: Step, derivation: Derivation) -> dict[Quantity, int]:
    """The unknowns with `root=`, each with 1 for the least or -1 for the greatest.

    In a turned question it is empty, unless the original has the same step.
    """
    problem, original = derivation.problem, derivation.original
    if problem.turned_from and not (original and any(_is_like(each, step) for each in original.steps)):
        return {}
    return {each: 1 if root == "least" else -1 for each, root in problem.roots.items() if each in problem.unknowns}


def _is_like(first: Step, second: Step) -> bool:
    return bool(first.sides) and str((first.targets, first.sides)) == str((second.targets, second.sides))


def picked(solutions: Sequence[Values], wanted: dict[Quantity, int]) -> tuple[Quantity | None, list[int]]:
    """The first unknown whose `root=` narrows down the solutions, or None, and the indices of the solutions kept."""
    for unknown, sign in wanted.items():
        numbers = [sign * each[unknown.name] for each in solutions]
        kept = [index for index, each in enumerate(numbers) if math.isclose(each, min(numbers), rel_tol=1e-9)]
        if len(kept) < len(solutions):
            return unknown, kept
    return None, list(range(len(solutions)))
