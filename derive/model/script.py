"""The things that an author declares about a problem. Their order is the order of the solution, where it can be."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import TYPE_CHECKING, Any

import sympy

from derive.errors import Place
from derive.model.functions import Formula, Function
from derive.model.quantities import Coordinate, Quantity, quantities_in
from derive.model.units.amounts import Amount
from derive.model.words import NO_WORDS, Words, authors_place, words_of

if TYPE_CHECKING:
    from derive.model.tables.table import DataTable


@dataclass(frozen=True)
class Given:
    quantity: Quantity
    amount: Amount
    choices: tuple[Decimal, ...] = ()
    """The readings that a variant draws from, in the declared unit."""
    is_distractor: bool = False

    def option(self, index: int) -> Amount:
        """The amount for one of the choices. It is a decimal even if the declared value is a fraction."""
        return replace(self.amount, number=self.choices[index], fraction=None)


@dataclass(frozen=True)
class Turn:
    """The given that is hidden, and the result that is given in its place."""

    find: Quantity
    set: Quantity
    place: Place | None = field(default_factory=authors_place, compare=False)


@dataclass(frozen=True)
class Slip:
    """What a student might write for a law's right side, and a hint that gives nothing away."""

    expression: sympy.Expr
    hint: Words
    name: Words = NO_WORDS
    """A few words for the marker, as "log₁₀ for ln". Without them the hint is quoted."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "hint", words_of(self.hint))


@dataclass(frozen=True)
class Law:
    """The right side of an equation, with the sentence that introduces it and its typical mistakes."""

    expression: sympy.Expr
    words: Words
    slips: tuple[Slip, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "words", words_of(self.words))


@dataclass(frozen=True, eq=False, kw_only=True)
class Declared:
    words: Words = NO_WORDS
    place: Place | None = field(default_factory=authors_place)
    case: tuple[Quantity, ...] = ()
    """A turned question keeps the item only if its answer needs all of these quantities."""


@dataclass(frozen=True, eq=False)
class Equation(Declared):
    left: sympy.Expr
    right: sympy.Expr
    relation: str = "="
    """`≤` or `≥` for a limit, which is solved where it is just met."""
    is_condition: bool = False
    """Whether it is a boundary or initial condition."""
    span: tuple[sympy.Expr, sympy.Expr] | None = None
    """The first and last index for which an equation of a sequence holds."""
    slips: tuple[Slip, ...] = ()
    shown: bool = True
    """If False, the equation is printed only where another line needs it."""

    @property
    def coordinate(self) -> Coordinate | None:
        """The coordinate along which the equation holds, if it is about whole functions."""
        return next((each for each in quantities_in(self.left, self.right) if isinstance(each, Coordinate)), None)


@dataclass(frozen=True, eq=False)
class Confirmation(Declared):
    """A second route to something already found. It is printed and verified, and determines nothing."""

    left: sympy.Expr
    right: sympy.Expr


@dataclass(frozen=True, eq=False)
class Requirement(Declared):
    """What must hold for the numbers to be physical. A declared bound names the quantity that it is `about`."""

    relation: sympy.Basic
    about: Quantity | None = None
    shown: bool | None = None
    """Whether the solution says that it is met; None leaves that to the sheet."""


@dataclass(frozen=True, eq=False)
class Question(Declared):
    """One call of `ask`. Without words, it is made from the names of what it asks for."""

    asked: tuple[Quantity, ...]
    points: Decimal | None = None


@dataclass(frozen=True, eq=False)
class Scheme(Declared):
    """The author's changes to the usual rule for part marks."""

    worths: tuple[tuple[Quantity, Decimal], ...] = ()
    working: Decimal | None = None
    follow_through: Decimal | None = None


@dataclass(frozen=True, eq=False)
class Definition(Declared):
    formula: Formula


@dataclass(frozen=True, eq=False)
class Note(Declared):
    when: sympy.Basic | None = None


@dataclass(frozen=True, eq=False)
class Display(Note):
    """A sentence that leads into laws in general symbols, which stand on a line of their own and determine nothing."""

    formulas: tuple[Words, ...] = ()


@dataclass(frozen=True, eq=False)
class Conclusion(Note):
    """What the result means. It ends the solution wherever it is declared."""

    is_claim: bool = False
    """Whether `when` is meant to hold for all numbers, so that it is verified and a sheet without numbers says it."""


@dataclass(frozen=True, eq=False)
class Part(Declared):
    """A heading inside the solution."""


@dataclass(frozen=True, eq=False)
class Drawing(Declared):
    name: str
    draw: Callable[..., Any]
    in_statement: bool


@dataclass(frozen=True, eq=False)
class Plot(Declared):
    name: str
    functions: tuple[Function, ...]
    marks: tuple[tuple[sympy.Expr, Quantity], ...]
    levels: tuple[Quantity, ...] = ()


@dataclass(frozen=True, eq=False)
class ResultTable(Declared):
    header: tuple[Words, ...]
    rows: tuple[tuple[Words | Quantity, ...], ...]
    in_statement: bool = False


@dataclass(frozen=True, eq=False)
class Data(Declared):
    """A table that values are looked up in."""

    table: "DataTable"
    in_statement: bool
