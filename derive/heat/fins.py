"""Fins and other long bodies whose temperature changes along one coordinate."""

from sympy import Expr

from derive.model.script import Law, Slip
from derive.model.words import Words


def fin_efficiency(power: Expr, flux_at_base: Expr, mantle: Expr, tip: Expr) -> Law:
    """Referred to the areas of the mantle and the tip together."""
    return Law(
        power / (flux_at_base * (mantle + tip)),
        Words(
            "Ефикасност је однос те снаге и снаге коју би ребро предавало када би цело било на температури тела",
            "The efficiency is the ratio of that power to what the fin would give off "
            "if all of it were at the body's temperature",
        ),
        slips=(
            Slip(
                power / (flux_at_base * mantle),
                Words(
                    "У површ ребра улази и његов слободни базис.",
                    "The fin's area includes its free tip.",
                ),
            ),
        ),
    )
