"""A student's expression with its symbols and numbers tied to variables: the form in which it is worked out."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import IntEnum, auto
from functools import cached_property

from derive.check.symbols.dimensions import PURE, Powers, powers_of, product
from derive.check.symbols.profiles import Profile
from derive.check.symbols.reference import Scale
from derive.model.functions import Formula
from derive.model.quantities import Quantity
from derive.model.tables.look_ups import LookUp
from derive.sheet.maths import notation as n

Point = dict[str, float]
"""The values of coordinates, and of the variables that integrals and sums run over."""


class Op(IntEnum):
    NUMBER = auto()
    VARIABLE = auto()
    COPY = auto()
    """A typed number that is an earlier result."""
    ASIDE = auto()
    """A typed number that was worked out from earlier results. Its one part is that unwritten calculation."""
    COORDINATE = auto()
    SUM = auto()
    NEGATIVE = auto()
    PRODUCT = auto()
    INVERSE = auto()
    POWER = auto()
    FUNCTION = auto()
    """A standard function, such as ln."""
    CALL = auto()
    """The value of one of the student's or the problem's functions."""
    LOOK_UP = auto()
    """The value that one of the paper's tables has at the argument."""
    DERIVATIVE = auto()
    AT = auto()
    """The first part, with the coordinate set to the second."""
    INTEGRAL = auto()
    SERIES = auto()
    LIMIT = auto()
    EXTREME = auto()
    CASES = auto()
    """A piecewise value.

    Each part is a row: its value, and then the terms that must not be negative for it to apply.
    """
    UNKNOWN = auto()


@dataclass(frozen=True)
class Convention:
    """The units that the symbols and numbers of an expression are taken to be in."""

    as_written: bool = False
    """In the units in which they were given or found, rather than in SI."""
    scale: Scale | None = None
    """The scale of all the temperatures. With None, each is on the scale on which it was given or found."""
    in_degrees: bool = False
    is_log_decimal: bool = False
    exceptions: tuple[tuple["Variable", float, float], ...] = ()
    """Variables that are in units of their own, each with the factor and the shift to apply to its value."""
    counts_rises: bool = False
    """A number typed in °F is a difference, as the 120 °F of h · 120 °F is."""
    reread: tuple["Variable", "Rule"] | None = None
    """A function of the student's, and its definition with the angles or the logarithms taken another way."""

    def definition_of(self, function: "Variable") -> "Rule | Equation | None":
        return self.reread[1] if self.reread and self.reread[0] is function else function.definition


SI = Convention()


@dataclass(frozen=True, eq=False)
class Rule:
    """An explicit definition of a value: `term * factor + shift`."""

    term: "Term"
    convention: Convention = SI
    factor: float = 1.0
    shift: float = 0.0

    @property
    def terms(self) -> tuple["Term", ...]:
        return self.term.everything


@dataclass(frozen=True, eq=False)
class Equation:
    """An implicit definition: the variable takes the value that makes the two sides equal."""

    left: "Term"
    right: "Term"
    convention: Convention = SI
    point: Point = field(default_factory=dict)

    @property
    def terms(self) -> tuple["Term", ...]:
        return self.left.everything + self.right.everything


@dataclass(eq=False)
class Variable:
    """A quantity of the student's, as it stands between one line that sets it and the next."""

    key: str = ""
    symbol: n.Node | None = None
    value: float = float("nan")
    """The value with nothing rounded. It is in SI if `is_in_si`, and a temperature is on its `scale`."""
    error: float = 0.0
    """How far the value may be off through numbers that are known only as the student rounded them."""
    drift: float = 0.0
    """How far the number that the student goes on with may be from the value."""
    dimension: Powers | None = None
    unit: n.Measure | None = None
    factor: float = 1.0
    """The factor to SI of the unit in which it was given or found."""
    zero: float = 0.0
    """The zero of that unit in °C, if the unit is °F."""
    scale: Scale | None = None
    is_in_si: bool = False
    is_point: bool = False
    """It is known to be a temperature, and not a difference of two."""
    stays_in_celsius: bool = False
    """Its letter is the one that the paper keeps for °C."""
    stated: float | None = None
    """The number that the student wrote for it, on the same footing as `value`."""
    rounding: float = 0.0
    """Half a unit in the last place of that number."""
    definition: Rule | Equation | None = None
    origin: int | None = None
    """The index of the claim that sets it."""
    quantity: Quantity | None = None
    """The problem's quantity, if the value was taken from the problem and not from the student's lines."""
    repeats: "Variable | None" = None
    """The earlier variable whose value this one only states again."""
    replaces: "Variable | None" = None
    """The earlier variable that had the same symbol and another value."""
    is_borrowed: bool = False
    """No line defines it: its value is the number that was put in for it."""
    is_fitted: bool = False
    """It is a constant of a general solution."""
    parameters: tuple[str, ...] = ()
    """The keys of its arguments, if it is a function."""
    profile: Profile | None = None
    formula: Formula | None = None
    size: float = 1.0
    """Its expected magnitude, which serves as a scale when the value comes out as zero."""
    bit: int = 0
    """Its own bit in the masks below."""
    reach: int = 0
    """A bit mask of all the variables that it depends on, itself among them."""
    live_reach: int = 0
    """Like `reach`, but without the free variables if they cancel."""

    @property
    def first(self) -> "Variable":
        """The variable in which this value was first found: the one that it repeats, or itself."""
        return self.repeats or self

    @property
    def is_bare(self) -> bool:
        """Whether it was set to a number, with no calculation."""
        rule = self.definition
        return isinstance(rule, Rule) and all(each.op in (Op.NUMBER, Op.NEGATIVE) for each in rule.term.everything)

    @property
    def terms(self) -> tuple["Term", ...]:
        """Every subterm of its definition."""
        return self.definition.terms if self.definition else ()

    @property
    def inputs(self) -> tuple["Variable", ...]:
        if isinstance(self.definition, Equation):
            return (*self.definition.left.variables, *self.definition.right.variables)
        return self.definition.term.variables if self.definition else ()


@dataclass(frozen=True, eq=False)
class Term:
    op: Op
    parts: tuple["Term", ...] = ()
    value: float = 0.0
    """A number's value in SI, or the order of a derivative."""
    name: str = ""
    """The name of a function, or the key of a coordinate."""
    variable: Variable | None = None
    node: n.Node | None = None
    """What was typed, for a number or a symbol."""
    error: float = 0.0
    drift: float = 0.0
    factor: float = 1.0
    """The factor to SI of a number's unit. For a copy, what the variable is multiplied by."""
    shift: float = 0.0
    scale: Scale | None = None
    dimension: Powers | None = None
    is_datum: bool = False
    """It is a bare number that stands for a quantity, in some unit."""
    given: Quantity | None = None
    """The given quantity whose value this number is."""
    stand_in: Variable | None = None
    """The variable that stands for a call such as T(0), where no line defines the function."""
    look_ups: tuple[LookUp, ...] = ()
    """The ways in which the problem reads the column."""

    @cached_property
    def everything(self) -> tuple["Term", ...]:
        found = [self]
        for term in found:
            found += term.parts
        return tuple(found)

    @cached_property
    def variables(self) -> tuple[Variable, ...]:
        return tuple(dict.fromkeys(found for term in self.everything if (found := term.stand_in or term.variable)))

    @cached_property
    def slopes(self) -> dict[str, "Term | None"]:
        """A cache of its derivatives, by coordinate."""
        return {}

    def has(self, *ops: Op) -> bool:
        return any(term.op in ops for term in self.everything)

    @cached_property
    def coordinates(self) -> tuple[str, ...]:
        """The coordinates that it varies with. One that an integral, a sum or a limit runs over is not among them."""
        if self.op is Op.COORDINATE:
            return (self.name,)
        inner = [part.coordinates for part in self.parts]
        is_bound = self.op in (Op.AT, Op.SERIES, Op.LIMIT, Op.EXTREME) or (self.op is Op.INTEGRAL and len(inner) > 1)
        if is_bound:
            inner[0] = tuple(name for name in inner[0] if name != self.name)
        elif self.op in (Op.DERIVATIVE, Op.INTEGRAL):
            inner.append((self.name,))
        return tuple(dict.fromkeys(name for names in inner for name in names))

    def with_part(self, old: "Term", new: "Term") -> "Term":
        if self is old:
            return new
        if not any(term is old for term in self.everything):
            return self
        return replace(self, parts=tuple(part.with_part(old, new) for part in self.parts))


UNKNOWN = Term(Op.UNKNOWN)
ODD_ROOT = "odd_root"
"""The `name` of an exponent that was typed as a root sign of odd degree, whose radicand may be negative: ∛−8 is −2."""
STRICT = "strict"
"""The `name` of a case's condition that does not hold at zero, as that of x > 0."""


def number(value: float, node: n.Node | None = None) -> Term:
    return Term(Op.NUMBER, value=value, node=node, dimension=PURE)


def term_for(variable: Variable) -> Term:
    return Term(Op.VARIABLE, variable=variable, node=variable.symbol)


def negative(term: Term) -> Term:
    return term.parts[0] if term.op is Op.NEGATIVE else Term(Op.NEGATIVE, (term,))


def inverse(term: Term) -> Term:
    if term.op is Op.PRODUCT:
        return Term(Op.PRODUCT, tuple(map(inverse, term.parts)))
    return term.parts[0] if term.op is Op.INVERSE else Term(Op.INVERSE, (term,))


def multiplied(*factors: Term) -> Term:
    flat = tuple(part for each in factors for part in (each.parts if each.op is Op.PRODUCT else (each,)))
    return flat[0] if len(flat) == 1 else Term(Op.PRODUCT, flat)


def added(*terms: Term) -> Term:
    return terms[0] if len(terms) == 1 else Term(Op.SUM, terms)


def summands(term: Term) -> Iterator[tuple[int, Term]]:
    """The terms of a sum with their signs, through all its brackets."""
    if term.op is Op.NEGATIVE:
        yield from ((-sign, each) for sign, each in summands(term.parts[0]))
    elif term.op is Op.SUM:
        yield from (each for part in term.parts for each in summands(part))
    else:
        yield 1, term


class UnlikeTermsError(Exception):
    """Things of different dimensions are added."""


def dimension_of(term: Term) -> Powers | None:
    """The term's dimension, or None if it cannot be told, as when a bare number may stand for a quantity.

    Raises `UnlikeTermsError` for a sum of different dimensions.
    """
    match term.op:
        case Op.NUMBER | Op.COORDINATE:
            return term.dimension
        case Op.VARIABLE | Op.CALL if term.variable and not term.value:
            return term.variable.dimension
        case Op.NEGATIVE | Op.AT | Op.SERIES | Op.LIMIT | Op.EXTREME:
            return dimension_of(term.parts[0])
        case Op.LOOK_UP:
            return powers_of(term.look_ups[0].wanted.unit.dimension)
        case Op.INVERSE:
            return product(PURE, dimension_of(term.parts[0]), -1)
        case Op.PRODUCT:
            total: Powers | None = PURE
            for part in term.parts:
                total = product(total, dimension_of(part))
            return total
        case Op.POWER:
            base, exponent = dimension_of(term.parts[0]), _constant(term.parts[1])
            return PURE if base == PURE else None if exponent is None else product(PURE, base, exponent)
        case Op.FUNCTION if term.name in ("polar", "conj", "modulus", "Re", "Im"):
            return dimension_of(term.parts[0])
        case Op.FUNCTION if term.name not in ("abs", "max", "min", "ceil", "floor"):
            return PURE
        case Op.SUM | Op.FUNCTION:
            found = {dimension_of(part) for part in term.parts if part.variables} - {None}
            if len(found) > 1:
                raise UnlikeTermsError
            return next(iter(found or {dimension_of(part) for part in term.parts} - {None, PURE}), None)
    return None


def _constant(term: Term) -> float | None:
    if term.op is Op.NUMBER:
        return term.value
    values = [_constant(part) for part in term.parts]
    if not values or None in values or term.op not in (Op.NEGATIVE, Op.INVERSE, Op.PRODUCT):
        return None
    total = 1.0
    for value in values:
        total *= value or 0.0
    return -total if term.op is Op.NEGATIVE else total if term.op is Op.PRODUCT else 1 / total if total else None


def known_dimension(term: Term) -> Powers | None:
    """Like `dimension_of`, but None in place of an `UnlikeTermsError`."""
    try:
        return dimension_of(term)
    except UnlikeTermsError:
        return None
