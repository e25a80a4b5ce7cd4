"""Steady conduction in one dimension."""

from sympy import Expr, log, pi

from derive.model.script import Law, Slip
from derive.model.words import Words


def plane_resistance(thickness: Expr, conductivity: Expr, area: Expr | int = 1) -> Expr:
    """Without an area, that of one square metre."""
    return thickness / (conductivity * area)


def cylinder_resistance(inner: Expr, outer: Expr, conductivity: Expr) -> Law:
    """That of one metre of a layer between two diameters."""
    return Law(
        log(outer / inner) / (2 * pi * conductivity),
        Words(
            "Подужни топлотни отпор цилиндричног слоја износи",
            "The thermal resistance of one metre of a cylindrical layer is",
        ),
        slips=(
            Slip(
                log(outer / inner, 10) / (2 * pi * conductivity),
                Words(
                    "У изразу за отпор цилиндричног слоја стоји природни логаритам.",
                    "A cylindrical layer's resistance has a natural logarithm in it.",
                ),
            ),
        ),
    )
