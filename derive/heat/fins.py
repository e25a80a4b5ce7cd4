"""Fins and other long bodies whose temperature changes along one coordinate."""

from sympy import Expr

from derive.model.script import Law, Slip
from derive.model.words import Words


def fin_efficiency(power: Expr, flux_at_base: Expr, side: Expr, tip: Expr) -> Law:
    """The fin's power over what its side and tip together would give off at the base's temperature."""
    return Law(
        power / (flux_at_base * (side + tip)),
        Words(
            "Ефикасност пореди стварну снагу са оном коју би ребро предавало када би цело било на температури тела",
            "The efficiency compares the actual power with what the fin would give off "
            "if all of it were at the body's temperature",
        ),
        slips=(
            Slip(
                power / (flux_at_base * side),
                Words(
                    "У површину ребра рачуна се и његов слободни базис.",
                    "The fin's area includes its tip.",
                ),
                Words("изостављен базис ребра", "the tip's area left out"),
            ),
        ),
    )
