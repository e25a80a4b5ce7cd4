"""Names the slip that reproduces a wrong line, if one does."""

import itertools
from collections.abc import Iterator, Sequence, Set
from contextlib import suppress
from dataclasses import replace

from derive.check.evaluation import World
from derive.check.judging import Judge
from derive.check.literals import figures
from derive.check.reading.faults import UnreadableError
from derive.check.reading.tree import Reading, lone_number, sides_of, symbols_in, walk, with_part
from derive.check.slips import Hint, Kind, are_confusable, slips_of
from derive.check.worlds import balances_of
from derive.model.quantities import Constant, IntegrationConstant
from derive.model.subjects import is_round_size
from derive.model.units import ZERO_CELSIUS
from derive.sheet import notation as n
from derive.sheet.numbers import PI

_CLOSE = 4e-4
"""A slip must reproduce a number more closely than a right answer need be, or chance would name one."""
_LARGEST_SIDE = 120
# The slips in the order in which they are tried, each in the line itself (False) or in the problem's equations (True).
# A quantity left unconverted may simply vanish from a result, so in the equations that is tried after a lost term.
_FOR_A_NUMBER = sorted(
    itertools.product(Kind, (False, True)), key=lambda each: (Kind.TERM, 2) if each == (Kind.PREFIX, True) else each
)
_FOR_A_FORMULA = sorted(_FOR_A_NUMBER, key=lambda each: each[1] and each[0] > Kind.LAW)
_SHIFT, _TWO = n.Num(str(ZERO_CELSIUS)), n.Num("2")


def likely_slip(judge: Judge, chain: n.Chain, link: int, settled: Set[str]) -> Hint | None:
    """`settled` names the unknowns that the student has already got right."""
    sides = sides_of(chain)
    line = n.Chain(chain.first, chain.links[: link + 1])
    number = lone_number(sides[link + 1])
    is_vague = number is not None and figures(number.number if isinstance(number, Reading) else number) < 3
    judge = replace(judge, slack=_CLOSE, roundings=tuple)
    with suppress(UnreadableError):  # out of the line's allowance of work
        for kind, is_in_model in _FOR_A_NUMBER if number else _FOR_A_FORMULA:
            if is_vague and (kind in (Kind.TERM, Kind.SWAP) or (is_in_model and kind > Kind.PREFIX)):
                continue
            if (
                hint := _in_model(kind, judge, line, link, settled)
                if is_in_model
                else _in_line(kind, judge, line, link)
            ):
                return hint
    return None


def _in_line(kind: Kind, judge: Judge, line: n.Chain, link: int) -> Hint | None:
    """A slip that can be undone in the line itself."""
    sides = sides_of(line)
    for index in (link + 1, link):
        is_subject = isinstance(sides[index], n.Sym) and not index
        if is_subject and (kind is not Kind.SWAP or not lone_number(sides[link + 1])):
            continue
        for hint, side in _mended(kind, sides[index], sides[0], judge):
            if _holds(judge, line, index, side, link):
                return replace(hint, used=hint.meant, meant=hint.used) if is_subject else hint
    return None


def _holds(judge: Judge, line: n.Chain, index: int, side: n.Node, link: int) -> bool:
    sides = sides_of(line)
    sides[index] = side
    kept = [sides[link], sides[link + 1]] if symbols_in(sides[link]) or not link else [sides[0], sides[link + 1]]
    return (
        any(each is side for each in kept)
        and judge.failure(n.Chain(kept[0], ((line.links[link][0], kept[1]),))) is None
    )


def _in_model(kind: Kind, judge: Judge, line: n.Chain, link: int, settled: Set[str]) -> Hint | None:
    """A slip in one of the problem's own equations that makes the line true."""
    meanings, world = judge.meanings, judge.worlds[0]
    balances, pair = balances_of(meanings.solution.derivation), sides_of(line)[link:]
    if not symbols_in(*pair):
        return None
    wanted, rows = set(meanings.quantities(*pair)), set[int]()
    for block in reversed(balances.blocks() or ()):
        if any(each in wanted and each.name not in settled for each in block.unknowns):
            wanted, rows = wanted | balances.inputs(block), rows | set(block.equations)
    hints = []
    for slip in reversed(slips_of(meanings.solution.derivation, kind)):
        if rows.issuperset(slip.equations):
            meanings.spend(400)
            values = balances.solved(world.values, {}, mistaken=slip.equations)
            mistaken = replace(judge, worlds=[World(values or {}, world.own)])
            is_emptied = (
                values
                and not lone_number(pair[1])
                and any(abs(values[x]) < 0.02 * abs(world.values[x]) for x in balances.unknowns)
            )
            if values and not is_emptied and mistaken.failure(n.Chain(pair[0], (line.links[link],))) is None:
                hints.append(slip.hint)
    return hints[0] if hints and (kind is not Kind.SWAP or len({hint.used for hint in hints}) == 1) else None


def _mended(kind: Kind, side: n.Node, subject: n.Node, judge: Judge) -> Iterator[tuple[Hint, n.Node]]:
    """The side with a slip of this kind undone, in every place where it may have been made."""
    meanings, nodes, hint = judge.meanings, walk(side), Hint(kind)
    if len(nodes) > _LARGEST_SIDE:
        return
    terms = [term for node in nodes if isinstance(node, n.Sum) and len(node.terms) > 1 for _, term in node.terms]
    named = [
        (node, quantity) for node in nodes if type(node) is n.Sym and (quantity := meanings.quantity(node)) is not None
    ]
    number = lone_number(side)

    def scaled(parts: Sequence[n.Node], factor: n.Node) -> Iterator[tuple[Hint, n.Node]]:
        for part in parts:
            yield from ((hint, with_part(side, part, new)) for new in (n.Product((factor, part)), n.Frac(part, factor)))

    match kind:
        case Kind.KELVIN:
            bases = [node.base for node in nodes if isinstance(node, n.Power) and node.exponent == n.Num("4")]
            mended = side
            for base in bases:
                mended = with_part(mended, base, n.Fenced(n.Sum((("+", base), ("+", _SHIFT)))))
                yield hint, mended
        case Kind.SCALE if isinstance(number, Reading) and number.unit in ("K", "°C"):
            yield hint, with_part(side, number, replace(number, offset=ZERO_CELSIUS - number.offset))
        case Kind.DEGREES:
            calls = [
                node
                for node in nodes
                if isinstance(node, n.Call) and getattr(node.function, "text", "") in ("sin", "cos", "tan")
            ]
            yield from scaled([call.arguments[0] for call in calls], n.Frac(PI, n.Num("180")))
        case Kind.PREFIX if number:
            digits = number.number if isinstance(number, Reading) else number
            for power in (3, -3, 6, -6, 9, -9, 2, -2):
                moved = replace(digits, exponent=digits.exponent + power)
                yield (
                    hint,
                    with_part(side, number, replace(number, number=moved) if isinstance(number, Reading) else moved),
                )
        case Kind.PREFIX:
            data = [
                node
                for node in nodes
                if isinstance(node, n.Num) and (len(node.digits) > 1 or meanings.has_unconverted(node))
            ]
            for power in (3, 6):
                yield from scaled(data[:12], n.Num("1", power))
        case Kind.RADIUS:
            sizes = dict.fromkeys(quantity.name for _, quantity in named if is_round_size(quantity))
            groups = [[name] for name in sizes] + [list(sizes)] * (len(sizes) > 1)
            for names, is_doubled in itertools.product(groups, (True, False)):
                mended = side
                for node in (node for node, quantity in named if quantity.name in names):
                    new = n.Product((_TWO, replace(node))) if is_doubled else n.Frac(replace(node), _TWO)
                    mended = with_part(mended, node, n.Fenced(new))
                yield hint, mended
        case Kind.SIGN:
            exponents = [node.exponent for node in nodes if isinstance(node, n.Power) and node.base == n.Word("e")]
            yield from ((hint, with_part(side, part, n.Sum((("-", part),)))) for part in (side, *terms, *exponents))
        case Kind.SWAP:
            values = judge.worlds[0].values
            others = [q for q in meanings.glossary.quantities.values() if not callable(values.get(q.name))]
            others = [each for each in others if not isinstance(each, IntegrationConstant)]
            for (node, used), meant in itertools.product(named, others):
                is_namesake = isinstance(meant, Constant) and meant.spelling("en").base == used.spelling("en").base
                is_apart = meant.name != getattr(subject, "key", "") and values.get(meant.name) != values.get(used.name)
                if is_apart and (is_namesake or (are_confusable(used, meant) and used.name in values)):
                    mended = with_part(side, node, meanings.glossary.printed[meant.name])
                    yield Hint(kind, used=used, meant=meant), mended
        case Kind.TWO | Kind.PI:
            inner = [node.radicand for node in nodes if isinstance(node, n.Root)]
            inner += [node.arguments[0] for node in nodes if isinstance(node, n.Call)]
            yield from scaled([side, *terms, *inner], _TWO if kind is Kind.TWO else PI)
