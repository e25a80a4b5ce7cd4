"""A derivation as data: steps with no words and no numbers."""

import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields
from enum import Enum, auto
from functools import cached_property
from typing import Any, ClassVar

import sympy

from derive.errors import Place
from derive.model.functions import Function, FunctionValue
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.script import Declared, Requirement
from derive.solver.algebra.branches import Branch
from derive.solver.detail import Detail

Values = dict[str, Any]
"""By name: a quantity's number, or for a function a callable of a point and the order of the derivative."""


class Kind(Enum):
    """What sort of line a step is, for the code that reads a derivation. Many rules may make lines of one kind."""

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
    WORKING = auto()
    """A line on the way to a general solution, such as the characteristic equation."""


class Lead:
    """The sentence that leads into a line: the key of a phrase in the `step` table, and that phrase's fields.

    A field holds steps to cite or expressions to print. Every phrase also has `{what}`, the name of what the line
    gives.
    """

    def __init__(self, phrase: str, **fields: "Step | sympy.Basic | tuple[Step, ...] | tuple[sympy.Basic, ...]"):
        self.phrase = phrase
        self.fields = {name: each if isinstance(each, tuple) else (each,) for name, each in fields.items()}


@dataclass(frozen=True)
class Setting:
    """Where a step's line stands on the sheet."""

    follows: bool = False
    """Whether it uses only the line just above."""
    cites: int = 1
    """The number of printed lines that it uses."""
    is_one_of_several: bool = False
    """Whether its sentence leads into its neighbours too."""
    folded: tuple["Step", ...] = ()
    """The steps that it uses which have no printed line."""


Sides = tuple[sympy.Expr, ...]
Outcomes = tuple[str, ...]


@dataclass(eq=False)
class Case:
    """A comparison on which the form of the solution depends, and its outcome: one of <, >, == and !=."""

    left: sympy.Expr
    right: sympy.Expr
    options: Outcomes
    outcome: str
    is_supposed: bool = False
    """Whether it can be judged only from the results that it leads to."""
    is_symbolic: bool = False
    """Whether the sheet may have no numbers to judge it by."""

    @property
    def is_worth_telling(self) -> bool:
        """False for a mere "is not zero", which goes without saying."""
        return self.outcome == "==" or len(self.options) > 2 or self.right != 0

    @property
    def relation(self) -> sympy.Basic:
        return sympy.Rel(self.left, self.right, self.outcome, evaluate=False)


@dataclass(frozen=True, eq=False)
class Substep:
    """A line on the way to a step's own. It has no number."""

    lead: Lead
    sides: Sides
    also_claims: tuple[Sides, ...] = ()
    """Further equalities that its sentence asserts, such as that a side was multiplied by a factor."""


@dataclass(frozen=True, eq=False)
class Opening:
    """The substeps that show a step in more detail."""

    substeps: tuple[Substep, ...]
    closing: Lead | None = None
    """Leads from the last substep to the step's own line. With none, the step keeps its usual sentence."""
    opened_from: Detail = Detail.NORMAL
    lesson: str = ""
    """The name of the technique shown, if showing it once on a sheet is enough even for different expressions."""
    follows: bool = False
    """Whether the substeps come after the line, as they must if the line introduces what they work on."""


@dataclass(frozen=True, eq=False)
class Rule:
    """A move. Its fields name the steps that it starts from, and whatever else it needs to explain itself."""

    kind: ClassVar[Kind]

    @cached_property
    def uses(self) -> tuple["Step", ...]:
        held = (getattr(self, each.name) for each in fields(self))
        flat = (each for value in held for each in (value if isinstance(value, tuple) else (value,)))
        return tuple(dict.fromkeys(each for each in flat if isinstance(each, Step)))

    @property
    def is_silent(self) -> bool:
        """Whether it only gives numbers for the verification, and is never told."""
        return False

    def printed_from(self, step: "Step") -> Detail:
        """The least detail at which the step has a line. Below it, the step is folded into the next that uses it."""
        return Detail.BRIEF if step.targets or step.source else Detail.NORMAL

    def lead(self, step: "Step", setting: Setting) -> Lead | None:
        """The sentence that leads into the line. None if it is the author's."""
        return None

    def sequel(self, step: "Step") -> Lead | None:
        """A sentence to follow the author's. None if it is enough to say that the lines in `uses` are put in."""
        return None

    def opening(self, step: "Step") -> Opening | None:
        return None

    def claims(self, step: "Step") -> Iterator[Sides]:
        """The pairs that must be equal for the step to be right."""
        return itertools.pairwise(step.sides)

    def company(self) -> object:
        """A key for grouping: neighbouring steps with equal keys stand under one sentence."""
        return self


@dataclass(frozen=True, eq=False)
class Step:
    """One line of a derivation: `sides` are all equal, or joined by `relation`.

    A step that has `targets` gives them their numbers: by `compute`, which returns every candidate, or else as the
    value of the last side.
    """

    rule: Rule
    sides: Sides
    source: Declared | None = None
    targets: tuple[Quantity, ...] = ()
    compute: Callable[[Values], list[Values]] | None = None
    relation: str = "="
    coefficients: tuple[sympy.Expr, ...] = ()
    """The coefficients of a root's equation, highest power first, if it is a polynomial."""
    arc: tuple[sympy.Expr, sympy.Expr, tuple[sympy.Expr, sympy.Expr]] | None = None
    """If solving brought in an inverse sine or its kin: the principal formula, that function, and the equation."""

    @property
    def kind(self) -> Kind:
        return self.rule.kind

    @property
    def uses(self) -> tuple["Step", ...]:
        return self.rule.uses

    @property
    def subject(self) -> Quantity | None:
        """The quantity or the whole function that stands alone on the left."""
        left = self.sides[0] if self.sides else None
        if isinstance(left, FunctionValue):
            return left.function if left.point == left.function.coordinate else None
        return left if isinstance(left, Quantity) else None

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
    """False if the integrals, and the harder differential equations, are left to be worked out numerically."""
    cases: list[Case] = field(default_factory=list, kw_only=True)
    worked_out: set[Function] = field(default_factory=set, kw_only=True)
    """The functions that have closed forms only while `closed_integrals` is true."""
    check_roots: Callable[[Values], None] | None = field(default=None, kw_only=True)
    """For a turned question: refuses a solution for which the original problem would take another root."""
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
    """Checks that a function exists where it is read: the function, the point, and two sides that agree if it does."""
    places: dict[tuple[sympy.Expr, sympy.Expr], Place | None] = field(default_factory=dict)
    """Where each of the balances was declared."""
    other_forms: dict[object, "Derivation"] = field(default_factory=dict)
    """The derivations for variants that need other branches or cases, or their integrals worked out numerically."""
    original: "Derivation | None" = None
    """For a turned problem, the derivation of the problem that it was turned from."""
    samples: list[Values] = field(default_factory=list)
    """The solutions at which the steps were verified; the first is for the declared givens."""

    @property
    def outcomes(self) -> Outcomes:
        return tuple(each.outcome for each in self.cases)

    @property
    def requirements(self) -> list[Requirement]:
        """The author's requirements, and that each positive rate which the solver named is above zero."""
        rates = (group for group in self.groups if group in self.introduced and group.positive)
        return [*self.problem.requirements, *(Requirement(rate > 0, rate, place=None) for rate in rates)]
