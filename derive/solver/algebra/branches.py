"""The other values of an inverse sine, cosine, tangent or hyperbolic cosine."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import sympy

from derive.model.quantities import Quantity

_PRINCIPAL_RANGES = {
    sympy.asin: (-math.pi / 2, math.pi / 2), sympy.atan: (-math.pi / 2, math.pi / 2), sympy.acos: (0.0, math.pi),
    sympy.acosh: (0.0, math.inf),
}  # fmt: skip


@dataclass(frozen=True)
class Branch:
    """`sign` times the principal value, plus `half_turns` times π."""

    sign: int = 1
    half_turns: int = 0


PRINCIPAL = Branch()


def new_arcs(formula: sympy.Expr, sides: Iterable[sympy.Expr]) -> list[sympy.Expr]:
    """The many-valued functions that solving these sides brought into the formula."""
    typed = {arc for side in sides for arc in side.atoms(*_PRINCIPAL_RANGES)}
    return sorted(formula.atoms(*_PRINCIPAL_RANGES) - typed, key=sympy.default_sort_key)


def may_lose_a_root(formula: sympy.Expr, sides: Iterable[sympy.Expr], unknown: Quantity) -> bool:
    """Whether the formula gives only a principal value, while the unknown's bounds may admit other branches."""
    arcs = new_arcs(formula, sides)
    if not arcs or not unknown.is_bounded_above:
        return False
    lowest, highest = _PRINCIPAL_RANGES[arcs[0].func]
    return not (formula == arcs[0] and lowest - 1e-9 <= unknown.span[0] and unknown.span[1] <= highest + 1e-9)


def branches_in_turn(arc: sympy.Expr, turn: int) -> list[Branch]:
    """The branches of the inverse function that lie this many full turns from the principal value and its partner."""
    if isinstance(arc, sympy.acosh):
        return [] if turn else [PRINCIPAL, Branch(-1)]
    second = {sympy.asin: (-1, 1), sympy.acos: (-1, 0), sympy.atan: (1, 1)}[arc.func]
    return [Branch(1, 2 * turn), Branch(second[0], second[1] + 2 * turn)]


def on_branch(formula: sympy.Expr, arc: sympy.Expr, branch: Branch) -> sympy.Expr:
    return formula.xreplace({arc: branch.sign * arc.func(*arc.args) + branch.half_turns * sympy.pi})
