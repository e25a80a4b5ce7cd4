"""The typical slips, as changes that undo them in a student's own expression."""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from derive.check.judge.values.terms import Op, Term, Variable, added, inverse, multiplied, negative, number
from derive.check.symbols.dimensions import TEMPERATURE, powers_of
from derive.check.symbols.reference import Reference, Scale, scale_of, shift_between
from derive.model.quantities import Quantity
from derive.model.subjects import is_round_size
from derive.model.units.unit import ZERO_CELSIUS
from derive.model.words import NO_WORDS, Words
from derive.sheet.arithmetic.numbers import PI
from derive.sheet.maths import notation as n

_LARGEST = 120
_LEAVES = (Op.NUMBER, Op.COPY, Op.ASIDE, Op.VARIABLE)
_MIXED_UP = {"sin": ("cos", "tan"), "cos": ("sin", "tan"), "tan": ("cot", "sin", "cos"), "sinh": ("cosh",),
             "cosh": ("sinh",),
             "tanh": ("coth", "tan"), "coth": ("tanh",), "arcsin": ("arccos", "arctan"), "arccos": ("arcsin",),
             "arctan": ("arcsin", "arccos")}  # fmt: skip
_TWO, _PI, _KELVINS = number(2, n.Num("2")), number(math.pi, PI), number(ZERO_CELSIUS, n.Num(str(ZERO_CELSIUS)))


@dataclass(frozen=True)
class Slip:
    """A mistake in a student's expression. `kind` is a phrase under `check.slip`."""

    kind: str
    used: n.Node | None = None
    meant: n.Node | Quantity | None = None
    words: Words = NO_WORDS
    """A law's own hint."""
    lacks: frozenset[Quantity] = field(default=frozenset(), compare=False)
    """The quantities of a term that is left out."""

    @property
    def is_structural(self) -> bool:
        """Whether it is a slip of the pen, and cannot be a fair approximation or another way to name things."""
        return self.kind not in ("swap", "miscopied", "extra_term", "extra_factor", "term", "factor")


Edit = tuple[Slip, Term]


def edits_of(root: Term, reference: Reference, variables: Sequence[Variable]) -> Iterator[Edit]:
    """The term with one slip undone, in every place where it may have been made."""
    if len(root.everything) > _LARGEST:
        return
    exponents = {id(each) for term in root.everything if term.op is Op.POWER for each in term.parts[1].everything}
    quoting = (each for each in root.everything if each.op in (Op.COPY, Op.ASIDE))
    inside = {id(part) for term in quoting for part in term.everything[1:]}
    parts = [each for each in root.everything if id(each) not in exponents | inside]
    leaves = [each for each in parts if each.op in _LEAVES]
    yield from _of_temperatures(root, parts, leaves)
    yield from _of_sizes(root, leaves)
    for part in parts:
        yield from ((slip, root.with_part(part, new)) for slip, new in _of_part(part, part is root))
    for leaf in leaves:
        yield from ((slip, root.with_part(leaf, new)) for slip, new in _of_leaf(leaf))
    for group in _alike([each for each in leaves if each.op is Op.NUMBER and each.is_datum and each.given is None]):
        for quantity, value in _miscopied(group[0], reference):
            right = replace(number(value), node=None)
            yield Slip("miscopied", group[0].node, quantity), _with_all(root, group, lambda _, new=right: new)
    for group in _alike(leaves):
        for slip, new in _swaps(group[0], reference, variables):
            yield from ((slip, _with_all(root, chosen, lambda _, new=new: new)) for chosen in _one_or_all(group))


def _with_all(root: Term, leaves: Sequence[Term], change: Callable[..., Term]) -> Term:
    for leaf in leaves:
        root = root.with_part(leaf, change(leaf))
    return root


def _miscopied(leaf: Term, reference: Reference) -> Iterator[tuple[Quantity, float]]:
    """The givens that are near enough to a number for it to be one of them, copied wrongly."""
    for quantity, value in reference.givens.items():
        forms = dict.fromkeys([abs(value), abs(quantity.reading(value))])
        yield from ((quantity, each) for each in forms if each and 0.2 < leaf.value / each < 5)


def _alike(leaves: list[Term]) -> list[list[Term]]:
    groups: dict[object, list[Term]] = {}
    for leaf in leaves:
        groups.setdefault(leaf.variable or leaf.value, []).append(leaf)
    return list(groups.values())


def _one_or_all(leaves: list[Term]) -> list[list[Term]]:
    return [[each] for each in leaves] + [leaves] * (len(leaves) > 1)


def _quantity(leaf: Term) -> Quantity | None:
    return leaf.variable.first.quantity if leaf.variable else leaf.given


def _is_temperature(term: Term) -> bool:
    term = term.parts[0] if term.op is Op.NEGATIVE else term
    return bool(term.variable and term.variable.scale) or (term.given is not None and term.given.is_temperature)


def _is_celsius(leaf: Term) -> bool:
    if leaf.variable:
        return leaf.variable.scale is Scale.CELSIUS and not leaf.shift
    return leaf.given is not None and leaf.given.is_temperature and leaf.value < 1500 and not leaf.drift


def in_kelvins(root: Term) -> Term:
    """The term with 273.15 added to whatever is raised to the fourth power."""
    bases = [each.parts[0] for each in root.everything if each.op is Op.POWER and each.parts[1].value == 4]
    return _with_all(root, bases, lambda each: added(each, _KELVINS))


def _of_temperatures(root: Term, parts: list[Term], leaves: list[Term]) -> Iterator[Edit]:
    bases = [each.parts[0] for each in parts if each.op is Op.POWER and each.parts[1].value == 4]
    celsius = [each for each in leaves if _is_celsius(each)]
    for group in (bases, celsius):
        for chosen in _one_or_all(group):
            yield Slip("kelvin"), _with_all(root, chosen, lambda each: added(each, _KELVINS))
    shifts = [each for each in leaves if each.value == ZERO_CELSIUS]
    for chosen in _one_or_all(shifts):
        yield Slip("scale"), _with_all(root, chosen, lambda _: number(0))
    for leaf in (
        each for each in leaves if each.value > ZERO_CELSIUS or (each.variable and each.variable.scale is Scale.KELVIN)
    ):
        if leaf.dimension in (None, TEMPERATURE):
            yield Slip("scale"), root.with_part(leaf, added(leaf, negative(_KELVINS)))


def _of_sizes(root: Term, leaves: list[Term]) -> Iterator[Edit]:
    sizes = [each for each in leaves if (quantity := _quantity(each)) is not None and is_round_size(quantity)]
    for chosen in (*_alike(sizes), *_one_or_all(sizes)):
        for factor in (_TWO, inverse(_TWO)):
            yield (
                Slip("radius"),
                _with_all(
                    root,
                    chosen,
                    lambda each, factor=factor: (
                        multiplied(factor, each) if factor is _TWO else multiplied(each, factor)
                    ),
                ),
            )
    for group in _alike([each for each in leaves if each.is_datum or each.given is not None]):
        given = group[0].given
        powers = [1 / given.unit.factor] if given is not None and given.unit.power_of_ten is None else []
        for size in (*powers, 1e3, 1e6, 1e2, 10, 1e9, 1e4, 60, 3600):
            for times in (size, 1 / size):
                scale = number(times, n.Num("", round(math.log10(times))) if size not in (60, 3600, *powers) else None)
                slip = (
                    Slip("prefix_of", meant=given) if given is not None and given.unit.factor != 1 else Slip("prefix")
                )
                if size not in (60, 3600) or slip.kind == "prefix_of":
                    yield slip, _with_all(root, group, lambda each, scale=scale: multiplied(each, scale))


def _of_part(part: Term, is_root: bool) -> Iterator[Edit]:
    for index, factor in enumerate(part.parts if part.op is Op.PRODUCT else ()):
        value = (factor.parts[0] if factor.op is Op.INVERSE else factor).value
        if value in (2, math.pi):
            yield Slip("two" if value == 2 else "pi"), multiplied(*part.parts[:index], *part.parts[index + 1 :])
    operands = part.parts if part.op is Op.SUM else part.parts[:1] if part.op in (Op.POWER, Op.FUNCTION) else ()
    for operand in (*operands, *[part] * is_root):
        if part.op is not Op.POWER or operand is part:
            root = operand.parts[0] if operand.op is Op.NEGATIVE else operand
            is_root_term = part.op is Op.SUM and root.op is Op.POWER and root.parts[1].value == 0.5
            yield Slip("root" if is_root_term else "sign"), part.with_part(operand, negative(operand))
        for kind, factor in (
            (("two", _TWO), ("pi", _PI), ("two_pi", multiplied(_TWO, _PI))) if not _is_temperature(operand) else ()
        ):
            yield Slip(kind), part.with_part(operand, multiplied(factor, operand))
            yield Slip(kind), part.with_part(operand, multiplied(operand, inverse(factor)))
    if is_root:
        yield Slip("inverse"), inverse(part)
        yield Slip("power"), Term(Op.POWER, (part, number(0.5)))
        yield from (
            (Slip("prefix"), multiplied(part, number(10.0**p, n.Num("", p))))
            for p in (3, -3, 6, -6, 2, -2, 1, -1, 9, -9, 4, -4)
        )
    if part.op in (Op.SUM, Op.PRODUCT):
        for index, operand in enumerate(part.parts):
            rest = [*part.parts[:index], *part.parts[index + 1 :]]
            if part.op is Op.SUM:
                yield Slip("extra_term"), added(*rest)
            elif (leaf := operand.parts[0] if operand.op is Op.INVERSE else operand).value not in (2, math.pi):
                yield Slip("extra_factor", used=leaf.node if leaf.op in _LEAVES else None), multiplied(*rest)
                yield Slip("inverse"), part.with_part(operand, inverse(operand))
    if part.op is Op.PRODUCT and 2 < len(part.parts) < 6:  # a result is scaled by a ratio, or by its root or square
        for top, bottom in itertools.permutations(part.parts, 2):
            if bottom.op is Op.INVERSE and top.op in _LEAVES and (top.variable or top.is_datum):
                rest = [each for each in part.parts if each is not top and each is not bottom]
                ratios = (Term(Op.POWER, (multiplied(top, bottom), number(power))) for power in (0.5, 2))
                yield from ((Slip("power"), multiplied(*rest, each)) for each in ratios)
    if part.op is Op.POWER:
        base, exponent = part.parts
        yield Slip("power"), base
        yield from (
            (Slip("power"), replace(part, parts=(base, number(new))))
            for new in (2, 3, 4, 0.5, 0.25)
            if new != exponent.value
        )
    if part.op is Op.FUNCTION:
        yield from (
            (Slip("function", n.Word(part.name), n.Word(new)), replace(part, name=new))
            for new in _MIXED_UP.get(part.name, ())
        )
        if part.name in ("ln", "log", "lg"):
            yield from ((Slip("logarithm"), replace(part, name=new)) for new in ("ln", "lg") if new != part.name)
        if part.name in ("sin", "cos", "tan"):
            degree = multiplied(_PI, inverse(number(180)))
            yield from (
                (Slip("degrees"), replace(part, parts=(multiplied(part.parts[0], f),)))
                for f in (degree, inverse(degree))
            )


def _of_leaf(leaf: Term) -> Iterator[Edit]:
    if leaf.variable or leaf.is_datum or leaf.given is not None:
        yield Slip("power"), Term(Op.POWER, (leaf, _TWO))


def _swaps(leaf: Term, reference: Reference, variables: Sequence[Variable]) -> Iterator[Edit]:
    """The edits that put another given or result of the same dimension in the place of a symbol or a number."""
    quantity = _quantity(leaf)
    if quantity is None and not leaf.variable:
        return
    dimension = leaf.variable.dimension if leaf.variable else powers_of(quantity.unit.dimension)  # type: ignore[union-attr]
    own = leaf.variable.value if leaf.variable else reference.number(quantity) or 0.0  # type: ignore[arg-type]
    scale = leaf.variable.scale if leaf.variable else scale_of(quantity)  # type: ignore[arg-type]
    givens = [(q, q, value, powers_of(q.unit.dimension), scale_of(q)) for q, value in reference.givens.items()]
    results = [
        (v, v.symbol, v.value, v.dimension, v.scale)
        for v in variables
        if v.symbol and v.quantity is None and not (v.repeats and v.first.quantity in (None, *reference.givens))
    ]
    for source, name, value, theirs, their_scale in (*givens, *results[-12:]) if dimension and own else ():
        value += shift_between(their_scale, scale)
        if theirs == dimension and source is not leaf.variable and value != own and bool(scale) == bool(their_scale):
            # As a ratio or a difference, so that it is in whatever unit the leaf is in.
            change = added(leaf, number(value - own)) if scale else multiplied(leaf, number(value / own))
            yield (
                Slip("swap", leaf.node, name),
                replace(
                    change,
                    node=name if not isinstance(name, Quantity) else None,
                    given=name if isinstance(name, Quantity) else None,
                ),
            )
