"""The notation tree: mathematics as it is printed, in no dialect.

Every bracket is a `Fenced` node and the order is final, so a writer has nothing to decide but spelling.
Nodes are immutable and compare by value. The parts of a formula that hold no numbers are the same objects
in every variant.
"""

from dataclasses import dataclass, field
from typing import Any, Literal

from derive.model.words import Words


@dataclass(frozen=True)
class Sym:
    """A symbol. The parts are Unicode text: Latin, Greek or Cyrillic letters, digits, and `∞ , + − → *`.

    The base is italic, except Δ and ∞; a base of several letters (KS, Fo) is one word. A script of one letter is
    italic and a longer one upright, except in an index such as `j+1`. `key` names the quantity and is not printed.
    """

    base: str
    sub: str = ""
    sup: str = ""
    primes: int = 0
    key: str = ""


@dataclass(frozen=True)
class Num:
    """`digits` · 10^`exponent`. The digits have a decimal point and may start with `-`; "" leaves the bare power."""

    digits: str
    exponent: int = 0
    unrounded: float | None = field(default=None, compare=False, repr=False)
    """Set if the digits stand for a longer exact number, such as a conversion factor."""


@dataclass(frozen=True)
class Measure:
    """A number and its unit, which is upright Unicode text such as `W/(m²·K)`, `°C`, `Ω·m`, `°` or `%`."""

    number: "Num | Frac"
    unit: str


@dataclass(frozen=True)
class Word:
    """Upright text: the `e` of an exponential, the `d` of a differential, `const`."""

    text: str


@dataclass(frozen=True)
class Name(Word):
    """The name of a table's row. In a sentence it is plain text, in that sentence's language."""

    words: Words


@dataclass(frozen=True)
class Operator:
    """One of `= ≈ ≠ < > ≤ ≥ + − ± · × / , ; … → ⇒ ∈ ( ) [ ]`, standing in a `Row`."""

    text: str


@dataclass(frozen=True)
class Row:
    """Items side by side."""

    items: tuple["Node", ...]


@dataclass(frozen=True)
class Series:
    """Formulas on one line, with a comma (a semicolon beside decimal commas) and a wide space between them."""

    items: tuple["Node", ...]
    implies: bool = False
    """Whether each follows from the one before. Then ⇒ stands in place of the comma."""


@dataclass(frozen=True)
class Sum:
    """Terms with their signs. The first term's plus is not printed."""

    terms: tuple[tuple[Literal["+", "-"], "Node"], ...]


@dataclass(frozen=True)
class Product:
    """Factors with a thin space between them, or with a dot if `dotted`."""

    factors: tuple["Node", ...]
    dotted: bool = False


@dataclass(frozen=True)
class Joined(Product):
    """Factors with no space between them: j4."""


@dataclass(frozen=True)
class Polar(Joined):
    """A magnitude, the sign ∠ and an angle in degrees."""


@dataclass(frozen=True)
class Rectangular(Sum):
    """A complex number as a + jb."""


@dataclass(frozen=True)
class WithUnit(Product):
    """A complex number, and its unit as a `Word`."""


@dataclass(frozen=True)
class Frac:
    """A stacked fraction; a writer sets it with a slash in an exponent."""

    top: "Node"
    bottom: "Node"


@dataclass(frozen=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True)
class Root:
    radicand: "Node"
    degree: int = 2


@dataclass(frozen=True)
class Fenced:
    """Brackets that grow with what they hold."""

    inner: "Node"
    kind: Literal["round", "square", "abs", "ceil", "floor"] = "round"


@dataclass(frozen=True)
class Call:
    """`ln(x)` or `ϑ(x)`. Arguments are separated as in a `Series`; a `bare` call prints no brackets."""

    function: "Word | Sym | Power"
    arguments: tuple["Node", ...]
    bare: bool = False


@dataclass(frozen=True)
class Derivative:
    """dⁿ`of`/d`by`ⁿ as a stacked fraction, with an upright d."""

    of: "Node"
    by: "Node"
    order: int = 1


@dataclass(frozen=True)
class Evaluated:
    """`inner`, then a tall bar with a lower and perhaps an upper limit."""

    inner: "Node"
    lower: "Node"
    upper: "Node | None" = None


@dataclass(frozen=True)
class Integral:
    """∫ `integrand` d`by`, with or without limits."""

    integrand: "Node"
    by: "Node"
    lower: "Node | None" = None
    upper: "Node | None" = None


@dataclass(frozen=True)
class Limits:
    """An operator with limits under and over it, then its operand."""

    operator: Literal["sum", "lim", "max", "min"]
    operand: "Node"
    lower: "Node"
    upper: "Node | None" = None


@dataclass(frozen=True)
class Cases:
    """A brace before rows of a value and its condition."""

    rows: tuple[tuple["Node", "Node"], ...]


@dataclass(frozen=True)
class Boxed:
    inner: "Node"


@dataclass(frozen=True)
class Chain:
    """`first`, then each relation (`= ≈ < > ≤ ≥`) with its side. A long chain breaks before a relation."""

    first: "Node"
    links: tuple[tuple[str, "Node"], ...]


Node = (
    Sym | Num | Measure | Word | Operator | Row | Series | Sum | Product | Frac | Power | Root | Fenced | Call
    | Derivative | Evaluated | Integral | Limits | Cases | Boxed | Chain
)  # fmt: skip

J = Word("j")
CONJUGATED = Word("*")
"""The exponent that stands for a complex conjugate."""


def equals(first: Node, *sides: Node) -> Chain:
    return Chain(first, tuple(("=", side) for side in sides))


def nodes_in(tree: Node) -> list[Node]:
    """Every node of the tree, itself included."""
    nodes: list[Any] = []
    pending: list[Any] = [tree]
    while pending:
        kind = type(part := pending.pop())
        if kind is tuple:
            pending += part
        elif kind is Num or kind is Sym:
            nodes.append(part)
        elif kind is not str and hasattr(part, "__dataclass_fields__"):
            nodes.append(part)
            pending += vars(part).values()
    return nodes
