"""Checks of the declarations: each given is used, symbols and figure names are unique, and something is asked."""

from collections.abc import Iterator

from derive.authoring.draft import Draft
from derive.authoring.findings import Finding, fault, remark
from derive.model.functions import Formula, Function
from derive.model.phasors import Phasor
from derive.model.problem import Problem
from derive.model.quantities import Constant, Quantity, in_order, quantities_in
from derive.model.script import Confirmation, Drawing, Note, Plot
from derive.model.spelling import Spelling

_IF_MEANT = "if that is meant, add distractor=True"


def check_declarations(problem: Problem, draft: Draft) -> Iterator[Finding]:
    yield from _unused_givens(problem, draft.doubtful)
    yield from _shared_symbols(problem)
    yield from _shared_figure_names(problem)
    if draft.faults:
        return
    if problem.equations and not problem.asked:
        yield fault(problem.place, "nothing is asked: name the results with ask()")
    if not problem.paragraphs and not problem.question:
        yield fault(problem.place, "the problem has no statement: write one with statement()")


def _unused_givens(problem: Problem, doubtful: set[str]) -> Iterator[Finding]:
    ends = [end for each in problem.quantities.values() if isinstance(each, Function) for end in each.over]
    sides = [side for each in problem.equations for side in (each.left, each.right, *(each.span or ()))]
    used = quantities_in(*ends, *sides)
    checks = [side for each in problem.script if isinstance(each, Confirmation) for side in (each.left, each.right)]
    verdicts = [each.when for each in problem.script if isinstance(each, Note) and each.when is not None]
    compared = quantities_in(*checks, *verdicts)
    for name, given in problem.givens.items():
        if given.is_distractor and given.quantity in used:
            yield fault(
                given.quantity.place, f"an equation holds {name}, so it is no distractor: leave that option out"
            )
        if given.quantity in used or name in doubtful or given.is_distractor:
            continue
        if given.quantity in compared:
            yield remark(given.quantity.place, f"the given {name} is only compared with: no result depends on it")
        else:
            yield fault(given.quantity.place, f"the given {name} is unused: no equation holds it; {_IF_MEANT}")


def _shared_symbols(problem: Problem) -> Iterator[Finding]:
    sides = (side for each in problem.equations for side in (each.left, each.right))
    constants = [each for each in quantities_in(*sides) if isinstance(each, Constant) and not each.is_literal]
    for language in problem.languages:
        owners: dict[tuple[Spelling, bool, bool], Quantity] = {}
        for quantity in in_order([*problem.quantities.values(), *constants]):
            # ϑ(x) and a number ϑ can be told apart, and so can an underlined phasor and its magnitude.
            looks = quantity.spelling(language), isinstance(quantity, Function | Formula), isinstance(quantity, Phasor)
            first = owners.setdefault(looks, quantity)
            if first is not quantity:
                yield fault(quantity.place, f"{quantity.name} prints as the same symbol as {first.name}")


def _shared_figure_names(problem: Problem) -> Iterator[Finding]:
    seen = set()
    for item in (each for each in problem.script if isinstance(each, Drawing | Plot)):
        if item.name in seen:
            yield fault(item.place, f"there is already a figure named '{item.name}'; give each its own name")
        seen.add(item.name)
