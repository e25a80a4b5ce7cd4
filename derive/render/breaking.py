"""Breaks a long formula into lines: before relations, then at + and −, then between factors.

Widths are estimates in em. Each engine measures the result, and scales down what is still too wide.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import accumulate

from derive.memo import by_identity
from derive.render.extent import RELATION, THIN, height, text_width, width
from derive.render.shapes import BRACKETS, IMPLIES, Bracket, Gap, Stack
from derive.sheet.maths.notation import (
    Boxed,
    Call,
    Chain,
    Derivative,
    Evaluated,
    Fenced,
    Frac,
    Integral,
    Joined,
    Limits,
    Node,
    Operator,
    Power,
    Product,
    Root,
    Row,
    Series,
    Sum,
    WithUnit,
    Word,
)  # fmt: skip

TEXT_WIDTH = 45.9
"""170 mm at 10.5 pt."""
INLINE_WIDTH = 13.0
"""A wider formula in a sentence may be wrapped."""
COLUMN_WIDTH = 20.5
"""The width to which a piece of an inline formula is scaled down, if it is wider."""
INDENT = Gap("", 1.5)
ROWS_KEPT_TOGETHER = 10

# The cost of one more line, and the extra costs of breaking at a sign, at a factor and inside a bracket.
_LINE, _AT_SIGN, _AT_FACTOR, _IN_BRACKET = 10.0, 1.0, 7.0, 3.0


@dataclass(frozen=True)
class Piece:
    """An unbreakable part of a formula. `joint` precedes it within a line, and `opener` if it starts one."""

    node: Node
    joint: tuple[Node, ...] = ()
    opener: tuple[Node, ...] = ()
    cost: float = 0.0


@by_identity
def displayed(node: Node, tag: str, decimal_comma: bool) -> tuple[Node, ...]:
    """The equation broken into lines that fit beside its tag, in parts between which a page may end."""
    broken = _Breaker(decimal_comma).fitted(node, TEXT_WIDTH - (text_width(tag) + 2 if tag else 0))
    if not isinstance(broken, Stack) or len(broken.items) <= ROWS_KEPT_TOGETHER:
        return (broken,)
    rows, step = broken.items, ROWS_KEPT_TOGETHER
    return tuple(Stack(rows[at : at + step], None if at else broken.head) for at in range(0, len(rows), step))


def flowing(node: Node, decimal_comma: bool) -> list[Node]:
    """The formula in parts that running text may wrap between."""
    if width(node) <= INLINE_WIDTH:
        return [node]
    pieces = _Breaker(decimal_comma, stacks_from=1.5 * COLUMN_WIDTH).apart(node, COLUMN_WIDTH - 2)
    return [pieces[0].node, *(Row((Gap("", 0), *(piece.opener or piece.joint), piece.node)) for piece in pieces[1:])]


@dataclass(frozen=True)
class _Breaker:
    decimal_comma: bool
    stacks_from: float = 0.0
    """The width up to which a fraction or a root stays whole, whatever the room."""

    def fitted(self, node: Node, room: float) -> Node:
        if width(node) <= room:
            return node
        if isinstance(node, Chain) and node.links:
            return self._chain(node, room)
        if isinstance(node, Series) and node.implies:
            law, *following = node.items
            arrow = IMPLIES[1:]
            lines = (
                replace(each, first=Row((*arrow, each.first))) if isinstance(each, Chain) else Row((*arrow, each))
                for each in following
            )
            return Stack(tuple(self.fitted(each, room) for each in (law, *lines)))
        rows = self._rows(node, room)
        return Stack(tuple(rows)) if len(rows) > 1 else rows[0]

    def _chain(self, chain: Chain, room: float) -> Stack:
        head_width = width(chain.first)
        widest = max(width(side) for _, side in chain.links) + RELATION
        hangs = head_width <= room / 6 or head_width + widest <= room
        if hangs:
            room -= head_width
            rows, start = [], []
        else:
            rows, start = self._rows(chain.first, room), [Gap("", 1)]
        for number, (relation, side) in enumerate(chain.links, 1):
            link = (Operator(relation), side)
            # A short result stays on the line of its numbers.
            may_join = rows and (number == len(chain.links) or (number == 1 and not hangs))
            if may_join and width(side) < room / 3 and width(rows[-1]) + RELATION + width(side) <= room:
                rows[-1] = Row((rows[-1], *link))
                continue
            first, *rest = self._rows(side, room - len(start) - RELATION)
            rows += [Row((*start, Operator(relation), first)), *(Row((*start, row)) for row in rest)]
        return Stack(tuple(rows), chain.first if hangs else None)

    def _rows(self, node: Node, room: float) -> list[Node]:
        if width(node) <= room:
            return [node]
        return _filled(self.pieces(node, room - INDENT.width - RELATION), room)

    def pieces(self, node: Node, room: float) -> list[Piece]:
        """Splits the node into pieces if it is wider than `room`, and likewise each of its parts."""
        return [Piece(node)] if width(node) <= room else self.apart(node, room)

    def apart(self, node: Node, room: float) -> list[Piece]:
        match node:
            case Chain():
                return self._joined([("", node.first), *node.links], room, 0)
            case Sum():
                (sign, first), *others = node.terms
                pieces = self._joined([("", first), *(("−" if s == "-" else s, t) for s, t in others)], room, _AT_SIGN)
                return _wrapped(pieces, before=(Operator("−"),) if sign == "-" else ())
            case Product() if not isinstance(node, Joined | WithUnit):
                joint = Operator("·") if node.dotted else Gap("", THIN)
                return list(self._parted(node.factors, room, (joint,), (Operator("·"),), _AT_FACTOR))
            case Series(implies=True):
                return self._joined([("", node.items[0]), *(("⇒", each) for each in node.items[1:])], room, 0)
            case Series():
                return self._listed(node.items, room, 1)
            case Row():
                return list(self._parted(node.items, room, (), (), _AT_FACTOR))
            case Fenced():
                return _bracketed(self.pieces(node.inner, room - 1.4), node)
            case Call(bare=False):
                inside = self._listed(node.arguments, room - width(node.function) - 1.4, 0)
                return _wrapped(_bracketed(inside, Fenced(Row(node.arguments))), before=(node.function,))
            case Call():
                inside = self._listed(node.arguments, room - width(node.function), 0)
                return _wrapped(inside, before=(node.function, Gap("", THIN)))
            case Power(base=Fenced() as base):
                inside = self.pieces(base.inner, room - (width(node) - width(base.inner)))
                return _bracketed(inside, base, node.exponent)
        return [Piece(self._stacked_within(node, max(room, self.stacks_from)))]

    def _stacked_within(self, node: Node, room: float) -> Node:
        """Breaks the inside of a fraction, a root or a box into stacked lines, since it cannot run on to the next."""
        match node:
            case Frac():
                return Frac(self.fitted(node.top, room - 0.3), self.fitted(node.bottom, room - 0.3))
            case Root():
                return replace(node, radicand=self.fitted(node.radicand, room - 1.2))
            case Boxed() | Evaluated():
                return replace(node, inner=self.fitted(node.inner, room - width(node) + width(node.inner)))
            case Integral():
                return replace(node, integrand=self.fitted(node.integrand, room - width(node) + width(node.integrand)))
            case Limits():
                return replace(node, operand=self.fitted(node.operand, room - width(node) + width(node.operand)))
            case Derivative():
                return replace(node, of=self.fitted(node.of, room - 1.5))
            case Power(base=Word("e")) if width(node) > room:
                return Call(Word("exp"), (self.fitted(node.exponent, room - 3.2),))
        return node

    def _joined(self, parts: list[tuple[str, Node]], room: float, cost: float) -> list[Piece]:
        pieces = []
        for operator, part in parts:
            first, *rest = self.pieces(part, room)
            joint = (Operator(operator),) if operator else ()
            pieces += [Piece(first.node, joint, joint, cost), *rest]
        return pieces

    def _parted(
        self, parts: Iterable[Node], room: float, joint: tuple[Node, ...], opener: tuple[Node, ...], cost: float
    ) -> Iterator[Piece]:
        before = 0.0
        for part in parts:
            # A short coefficient is not left alone at the end of a line.
            first, *rest = self.pieces(part, room - before if before < 5 and isinstance(part, Fenced) else room)
            yield Piece(first.node, joint, opener, cost + (2 * _LINE if before < 5 else 0))
            yield from rest
            before += width(part)

    def _listed(self, items: tuple[Node, ...], room: float, gap: float) -> list[Piece]:
        comma = Operator(";" if self.decimal_comma else ",")
        pieces = []
        for number, item in enumerate(items, 1):
            first, *rest = _wrapped(self.pieces(item, room), after=(comma,) if number < len(items) else ())
            pieces += [Piece(first.node, (Gap("", gap),)), *(replace(p, cost=p.cost + _LINE) for p in rest)]
        return pieces


def _wrapped(pieces: list[Piece], before: tuple[Node, ...] = (), after: tuple[Node, ...] = ()) -> list[Piece]:
    if before:
        pieces = [replace(pieces[0], node=Row((*before, pieces[0].node))), *pieces[1:]]
    if after:
        pieces = [*pieces[:-1], replace(pieces[-1], node=Row((pieces[-1].node, *after)))]
    return pieces


def _bracketed(inside: list[Piece], pair: Fenced, exponent: Node | None = None) -> list[Piece]:
    if len(inside) == 1:
        whole = Fenced(inside[0].node, pair.kind)
        return [Piece(Power(whole, exponent) if exponent else whole)]
    (left, right), tall = tuple(BRACKETS[pair.kind]), max(height(pair), 1.2)
    closing = Bracket(right, tall, opens=False)
    deeper = [replace(piece, cost=piece.cost + _IN_BRACKET) for piece in inside]
    return _wrapped(deeper, (Bracket(left, tall, opens=True),), (Power(closing, exponent) if exponent else closing,))


def _filled(pieces: list[Piece], room: float) -> list[Node]:
    """Fills lines with the pieces at the least cost: few lines, broken at the weakest joints, and of like length."""
    joints = [sum(map(width, piece.joint)) for piece in pieces]
    ends = [0.0, *accumulate(joint + width(piece.node) for joint, piece in zip(joints, pieces, strict=True))]
    openers = [0.0, *(INDENT.width + sum(map(width, piece.opener)) for piece in pieces[1:])]
    best = [(0.0, 0)]
    for stop in range(1, len(pieces) + 1):
        choices: list[tuple[float, int]] = []
        for start in reversed(range(stop)):
            used = ends[stop] - ends[start] - joints[start] + openers[start]
            if used > room and choices:
                break
            cost = _LINE + (pieces[start].cost if start else 0) + 3 * (1 - used / room) ** 2
            choices.append((best[start][0] + cost, start))
        best.append(min(choices))
    rows: list[Node] = []
    stop = len(pieces)
    while stop:
        start = best[stop][1]
        items = [INDENT, *pieces[start].opener, pieces[start].node] if start else [pieces[0].node]
        for piece in pieces[start + 1 : stop]:
            items += [*piece.joint, piece.node]
        rows.insert(0, Row(tuple(items)))
        stop = start
    return rows
