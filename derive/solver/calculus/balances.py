"""The equations along a coordinate, in the groups that must be solved together."""

from dataclasses import dataclass, field

from derive.errors import ModelError
from derive.model.functions import Function, FunctionValue, functions_in
from derive.model.quantities import Coordinate, Quantity, names
from derive.model.script import Equation
from derive.solver.algebra.blocks import Unmatched, blocks_of
from derive.solver.calculus.separation import Separable
from derive.solver.numeric.boundary_values import NormalForm
from derive.solver.steps import Derivation, Step


@dataclass(eq=False)
class Balance:
    """Equations that hold along a coordinate and must be solved together."""

    equations: list[Equation]
    functions: list[Function]
    line: Step | None = None
    """Its latest line so far; None until it has been worked on."""
    normals: list[NormalForm] = field(default_factory=list)
    """Its equation solved for the highest derivative; several for a system that is solved numerically."""
    constants: list[Quantity] = field(default_factory=list)
    is_open: bool = False
    """Whether it still waits for its conditions."""
    separable: Separable | None = None
    """Set if it is to be integrated from its initial condition."""
    followers: list[tuple[Function, Step]] = field(default_factory=list)
    """The eliminated functions whose formulas are printed, each with the line that gives it from the kept function."""


def balances_of(equations: list[Equation], derivation: Derivation) -> list[Balance]:
    functions = [each for each in derivation.problem.quantities.values() if isinstance(each, Function)]
    varying = [
        {value.function for value in (each.left - each.right).atoms(FunctionValue) if value.point.has(Coordinate)}
        for each in equations
    ]
    try:
        blocks = blocks_of(varying, functions)
    except Unmatched as error:
        if error.loose:
            raise ModelError(f"an equation is missing for {names(error.loose)}", error.loose[0].place) from None
        cause = "one equation too many holds along a coordinate; a function is declared with function()"
        raise ModelError(cause, equations[error.surplus[-1]].place) from None
    return [
        Balance([equations[row] for row in block.equations], [f for f in functions if f in block.unknowns])
        for block in blocks
    ]


def is_differential(balance: Balance) -> bool:
    values = (
        value
        for each in balance.equations
        for value in (each.left - each.right).doit(integrals=False).atoms(FunctionValue)
    )
    return any(value.order and value.function in balance.functions for value in values)


def is_start(condition: Equation, function: Function) -> bool:
    """Whether the condition gives the function's value at a finite point outright, as y(0) = y₀ does."""
    value, start = sorted((condition.left, condition.right), key=lambda side: not isinstance(side, FunctionValue))
    is_value = isinstance(value, FunctionValue) and value.function == function and not value.order
    return is_value and not functions_in(start) and not value.point.is_infinite
