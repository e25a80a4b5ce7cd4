"""Finds the one form of a derivation that suits a variant: its branches, and its cases."""

from collections.abc import Callable, Mapping
from contextlib import suppress

from derive.errors import DeriveError, UnphysicalError
from derive.model.units.amounts import Amount
from derive.solver.algebra.branches import Branch
from derive.solver.cases import OtherCaseError, rivals
from derive.solver.root_picking import picked
from derive.solver.solution import OtherBranchError, SeveralError, Solution, several, solution_for
from derive.solver.steps import Derivation, Outcomes

Planner = Callable[[dict[str, Branch], Outcomes], Derivation]


def solution_in_its_form(first: Derivation, amounts: Mapping[str, Amount], planned: Planner) -> Solution:
    """Solves for these givens, planning other derivations if they need other branches or cases than the first.

    Where a case depends on the answer, every outcome is tried. Exactly one solution must remain.
    """
    tried, found, refusals = [first], [], []
    for derivation in tried:
        following: list[Derivation] = []
        try:
            found.append(solution_for(derivation, amounts))
        except OtherBranchError as error:
            following.append(planned(error.branches, derivation.outcomes))
        except OtherCaseError as error:
            following.append(planned({}, error.outcomes))
        except SeveralError:
            raise
        except UnphysicalError as error:
            refusals.append(error)
        for outcomes in rivals(derivation):
            with suppress(DeriveError):  # in that case the equations may not hold the unknown at all
                following.append(planned({}, outcomes))
        for each in following:
            if not any((each.branches, each.outcomes) == (old.branches, old.outcomes) for old in tried):
                tried.append(each)
    if not found:
        raise refusals[0] if refusals else UnphysicalError(f"{first.problem.id}: no form of the solution fits")
    problem = first.problem
    wanted = {each: 1 if root == "least" else -1 for each, root in problem.roots.items() if not problem.turned_from}
    kept = [found[index] for index in picked([each.values for each in found], wanted)[1]]
    if len(kept) > 1:
        raise several(kept[0].derivation, [each.values for each in kept])
    return kept[0]
