"""Names the slip that reproduces a wrong line, if one does."""

import math
from collections.abc import Iterator, Set
from dataclasses import replace

from derive.check.evaluation import World
from derive.check.judging import Judge
from derive.check.literals import figures
from derive.check.reading.faults import UnreadableError
from derive.check.reading.tree import Reading, lone_number, sides_of, symbols_in, walk, with_part
from derive.check.slips import Hint, Kind, are_confusable, is_round_size, slips_of
from derive.check.worlds import balances_of
from derive.model.quantities import Coordinate
from derive.model.units import ZERO_CELSIUS
from derive.sheet import notation as n
from derive.sheet.numbers import PI

_CLOSE = 4e-4
"""A slip must reproduce a number more closely than a right answer need be, or chance would name one."""
_LARGEST_SIDE = 120
_SHIFT, _TWO = n.Num(str(ZERO_CELSIUS)), n.Num("2")


def likely_slip(judge: Judge, chain: n.Chain, link: int, settled: Set[str]) -> Hint | None:
    """`settled` names the unknowns that the student has already got right."""
    sides = sides_of(chain)
    line = n.Chain(chain.first, chain.links[: link + 1])
    number = lone_number(sides[link + 1])
    is_vague = number is not None and figures(number.number if isinstance(number, Reading) else number) < 3
    judge = replace(judge, slack=_CLOSE, roundings=tuple)
    try:
        for kind in Kind:
            if is_vague and kind in (Kind.TERM, Kind.SWAP):
                continue
            for index in (link + 1, link):
                is_subject = isinstance(sides[index], n.Sym) and not index
                if is_subject and (kind is not Kind.SWAP or number is None):
                    continue
                for hint, side in _mended(kind, sides[index], sides[0], judge):
                    if _holds(judge, line, index, side, link):
                        return replace(hint, used=hint.meant, meant=hint.used) if is_subject else hint
            if (not is_vague or kind <= Kind.PREFIX) and (found := _in_model(kind, judge, line, link, settled)):
                return found
    except UnreadableError:
        pass  # out of the line's allowance of work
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
    wanted, rows = set(meanings.quantities(*pair)), set()
    for block in reversed(balances.blocks() or ()):
        if any(each in wanted and each.name not in settled for each in block.unknowns):
            wanted, rows = wanted | balances.inputs(block), rows | set(block.equations)
    hints = []
    for slip in reversed(slips_of(meanings.solution.derivation, kind)):
        if rows.issuperset(slip.equations):
            meanings.spend(400)
            values = balances.solved(world.values, {}, mistaken=slip.equations)
            mistaken = replace(judge, worlds=[World(values or {}, world.own)])
            if values and mistaken.failure(n.Chain(pair[0], (line.links[link],))) is None:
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

    def scaled(parts: list[n.Node], factor: n.Node) -> Iterator[tuple[Hint, n.Node]]:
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
                if isinstance(node, n.Num) and len(node.digits) > 1 or node in _typed(side, judge)
            ]
            for power in (3, 6):
                yield from scaled(data[:12], n.Num("1", power))
        case Kind.RADIUS:
            sizes = {quantity.name: node for node, quantity in named if is_round_size(quantity)}
            for name, symbol in sizes.items():
                for new in (n.Product((_TWO, symbol)), n.Frac(symbol, _TWO)):
                    mended = side
                    for node in (node for node, quantity in named if quantity.name == name):
                        mended = with_part(mended, node, n.Fenced(new))
                    yield hint, mended
        case Kind.SIGN:
            exponents = [node.exponent for node in nodes if isinstance(node, n.Power) and node.base == n.Word("e")]
            yield from ((hint, with_part(side, part, n.Sum((("-", part),)))) for part in (side, *terms, *exponents))
        case Kind.SWAP:
            values = judge.worlds[0].values
            others = [
                each for each in meanings.glossary.quantities.values() if isinstance(values.get(each.name), float)
            ]
            for node, used in named:
                for meant in (
                    each for each in others if are_confusable(used, each) and not isinstance(used, Coordinate)
                ):
                    if meant.name != getattr(subject, "key", "") and not math.isclose(
                        values[meant.name],
                        values.get(used.name, 0) if isinstance(values.get(used.name), float) else math.inf,
                    ):
                        yield (
                            Hint(kind, used=used, meant=meant),
                            with_part(side, node, meanings.glossary.printed[meant.name]),
                        )
        case Kind.TWO | Kind.PI:
            inner = [
                getattr(node, "radicand", None) or node.arguments[0]
                for node in nodes
                if isinstance(node, n.Root | n.Call)
            ]  # type: ignore[union-attr]
            yield from scaled([side, *terms, *inner], _TWO if kind is Kind.TWO else PI)


def _typed(side: n.Node, judge: Judge) -> list[n.Num]:
    return [number for number, _, factor in judge.meanings.typed_givens(side) if factor != 1]
