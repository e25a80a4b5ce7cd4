"""What a worked solution is made of before a variant fills in its numbers."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from derive.model.phasors import Phasor
from derive.model.quantities import Quantity
from derive.model.script import Drawing, Plot
from derive.sheet.arithmetic.printed_numbers import PrintedNumbers
from derive.sheet.document import Block, Equation
from derive.sheet.maths import notation as n

Piece = Block | Drawing | Plot | Callable[[PrintedNumbers], Sequence[Block]]
"""A block that is the same in every variant, a figure, or a function that makes blocks from a variant's numbers."""


def in_a_row(lines: Sequence[Piece], printed_numbers: PrintedNumbers) -> list[Block]:
    equations = [each for each in filled(lines, printed_numbers) if isinstance(each, Equation)]
    return [replace(equations[0], node=_row_of([each.node for each in equations]))]


def _row_of(nodes: Sequence[n.Node]) -> n.Node:
    """The formulas in a row. If all are boxed they share one box, so that no comma stands against a frame."""
    inner = tuple(each.inner for each in nodes if isinstance(each, n.Boxed))
    return n.Boxed(n.Series(inner)) if len(inner) == len(nodes) else n.Series(tuple(nodes))


def implying(law: Piece, solved: Piece, printed_numbers: PrintedNumbers) -> list[Block]:
    """law ⇒ unknown = …, as one equation."""
    (first,), (second, *remarks) = filled([law], printed_numbers), filled([solved], printed_numbers)
    assert isinstance(first, Equation) and isinstance(second, Equation)
    return [replace(first, node=n.Series((first.node, second.node), implies=True)), *remarks]


def filled(pieces: Iterable[Piece], printed_numbers: PrintedNumbers) -> list[Block]:
    """The blocks that the pieces give for one variant. Figures are left out."""
    blocks = (block for piece in pieces for block in (piece(printed_numbers) if callable(piece) else [piece]))
    return [block for block in blocks if not isinstance(block, Drawing | Plot)]


def result_links(target: Quantity, printed_numbers: PrintedNumbers, is_boxed: bool) -> list[tuple[str, n.Node]]:
    """The links that end a result's line. An answer with extra digits ends in ≈ and its usual ones, as in the key."""
    value, usual = printed_numbers.value(target), printed_numbers.usual_value(target)
    if isinstance(target, Phasor):
        first, *rest = forms = printed_numbers.forms(target)
        if is_boxed and value == usual:
            return [("=", n.Boxed(n.equals(first, *rest) if rest else first))]
        return [*(("=", form) for form in forms), *[("≈", n.Boxed(usual))] * is_boxed]
    if value != usual and (is_boxed or (target.is_temperature and target in printed_numbers.solution.problem.results)):
        return [("=", value), ("≈", n.Boxed(usual) if is_boxed else usual)]
    return [("=", n.Boxed(value) if is_boxed else value)]
