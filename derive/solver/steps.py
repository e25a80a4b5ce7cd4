"""A derivation as data: steps with no words and no numbers."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

import sympy

from derive.errors import Place
from derive.model.functions import Function
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.script import Declared, Requirement
from derive.solver.algebra.branches import Branch

Values = dict[str, Any]
"""By name: a quantity's number, or for a function a callable of a point and the order of the derivative."""


class Kind(Enum):
    STATED = auto()
    """A declared equation, as declared."""
    DIRECT = auto()
    """A declared equation that gives its left side outright."""
    CONFIRMED = auto()
    """A second route to a known result."""
    REDUCED = auto()
    """A declared equation with its functions put in and its integrals done."""
    REARRANGED = auto()
    """One unknown in terms of another, on the way to a substitution."""
    SUBSTITUTED = auto()
    """Several equations made into one with a single unknown."""
    ISOLATED = auto()
    """A closed form for an unknown."""
    ROOT = auto()
    """An unknown found numerically from one equation."""
    LINEAR_SYSTEM = auto()
    NUMERIC_SYSTEM = auto()
    DIFFERENTIAL_EQUATION = auto()
    SEPARATED = auto()
    INTEGRATED = auto()
    GENERAL_SOLUTION = auto()
    CONDITION = auto()
    """A boundary condition with the general solution put in."""
    BOUNDED = auto()
    """A constant that is zero, since its term is infinite where a condition stands."""
    CONSTANT = auto()
    FUNCTION = auto()
    """A function's final form."""
    NUMERIC_FUNCTION = auto()


@dataclass(frozen=True, eq=False)
class Step:
    """One line of a derivation: `sides` are all equal, or joined by `relation`.

    A step that has `targets` gives them their numbers: by `compute`, which returns every candidate, or else as the
    value of the last side.
    """

    kind: Kind
    sides: tuple[sympy.Expr, ...]
    uses: tuple["Step", ...] = ()
    source: Declared | None = None
    targets: tuple[Quantity, ...] = ()
    compute: Callable[[Values], list[Values]] | None = None
    relation: str = "="
    cancels: bool = False
    """Whether a substitution goes on to cancel a factor of both sides."""
    coefficients: tuple[sympy.Expr, ...] = ()
    """Of a root's equation, highest power first, if it is a polynomial."""
    arc: tuple[sympy.Expr, sympy.Expr, tuple[sympy.Expr, sympy.Expr]] | None = None
    """If solving brought in an inverse sine or its kin: the principal formula, that function, and the equation."""

    @property
    def is_hyperbolic(self) -> bool:
        return self.arc is not None and isinstance(self.arc[1], sympy.acosh)

    @property
    def degree(self) -> int:
        return max(len(self.coefficients) - 1, 0)

    @property
    def formula(self) -> sympy.Expr:
        return self.sides[-1]


@dataclass(eq=False)
class Derivation:
    problem: Problem
    branches: dict[str, Branch] = field(default_factory=dict)
    """The unknowns whose formulas take another value of an inverse function than the principal one."""
    closed_integrals: bool = True
    """False if the integrals are left to be worked out numerically."""
    steps: list[Step] = field(default_factory=list)
    """Every step, in an order in which the numbers can be worked out."""
    told: list[Step | Declared] = field(default_factory=list)
    """What the solution shows, in order: steps, and the author's notes, figures and tables between them."""
    forms: dict[Function, sympy.Expr] = field(default_factory=dict)
    """The functions that have a closed form."""
    constants: dict[Quantity, sympy.Expr] = field(default_factory=dict)
    """The constants of integration that have a closed form."""
    groups: list[Quantity] = field(default_factory=list)
    """The declared groups, and the ones that the solver named."""
    introduced: list[Quantity] = field(default_factory=list)
    """Every quantity that the solver named: groups and constants of integration."""
    balances: list[tuple[sympy.Expr, sympy.Expr]] = field(default_factory=list)
    """The equations between numbers, with closed forms put in and integrals done."""
    paths: list[tuple[Function, sympy.Expr, sympy.Expr, sympy.Expr]] = field(default_factory=list)
    """For closed forms that may break down: the function, a point, and two sides that agree if it lasts to there."""
    places: dict[tuple[sympy.Expr, sympy.Expr], Place | None] = field(default_factory=dict)
    """Where each of the balances was declared."""
    other_forms: dict[object, "Derivation"] = field(default_factory=dict)
    """For the variants that need other branches, or their integrals worked out numerically."""
    original: "Derivation | None" = None
    """That of the problem that this one is a turn of."""
    samples: list[Values] = field(default_factory=list)
    """The solutions at which the steps were verified; the first is for the declared givens."""

    @property
    def requirements(self) -> list[Requirement]:
        """The author's, and that the rates which the solver named are above zero."""
        rates = (group for group in self.groups if group in self.introduced)
        return [*self.problem.requirements, *(Requirement(rate > 0, rate, place=None) for rate in rates)]
