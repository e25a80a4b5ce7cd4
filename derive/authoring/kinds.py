"""Checks of temperatures and revolutions: faults for uses that the model refuses, remarks for those it interprets."""

from collections.abc import Iterator

import sympy

from derive.authoring.findings import Finding, fault, remark
from derive.model.kinds.naming import Kind
from derive.model.problem import Problem
from derive.solver.solve import kind_faults_of

_TAKEN_FOR = {
    Kind.TEMPERATURE: "a temperature", Kind.DIFFERENCE: "a difference of temperatures", Kind.CYCLES: "a count of turns",
    Kind.RADIANS: "an angular velocity",
}  # fmt: skip


def check_kinds(problem: Problem) -> Iterator[Finding]:
    faults = kind_faults_of(problem)
    yield from (fault(each.place, each.cause) for each in faults)
    for quantity in problem.quantities.values():
        kind = quantity.quantity_kind
        if kind is not quantity.kind_by_rule and quantity.kind_by_rule is not Kind.PLAIN:
            yield remark(quantity.place, f'{quantity} is taken for {_TAKEN_FOR[kind]}; kind="{kind}" would say so')
    converted = set(problem.converted.values())
    for equation in problem.equations:
        if sympy.Tuple(equation.left, equation.right) in converted and all(
            each.place != equation.place for each in faults
        ):
            yield remark(equation.place, f"with its conversion this reads {equation.left} = {equation.right}")
