"""Steady conduction in one dimension."""

from sympy import Expr, log, pi

from derive.model.script import Law, Slip
from derive.model.words import Words


def plane_resistance(thickness: Expr, conductivity: Expr, area: Expr | int = 1) -> Expr:
    """The thermal resistance of a plane layer; of one square metre if no area is given."""
    return thickness / (conductivity * area)


def cylinder_resistance(inner: Expr, outer: Expr, conductivity: Expr) -> Law:
    """The thermal resistance of one metre of a cylindrical layer between two diameters."""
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
                Words("log₁₀ уместо ln", "log₁₀ for ln"),
            ),
        ),
    )


def soil_resistance(inner: Expr, outer: Expr, resistivity: Expr) -> Law:
    """The thermal resistance of the soil round one metre of a buried cylinder, out to where it is undisturbed.

    `inner` and `outer` are diameters.
    """
    layer = cylinder_resistance(inner, outer, 1 / resistivity)
    inverted = Slip(
        cylinder_resistance(inner, outer, resistivity).expression,
        Words(
            "За тло је дата специфична топлотна отпорност, а не топлотна проводност.",
            "The soil is described by its thermal resistivity, not by its conductivity.",
        ),
        Words("отпорност тла узета као проводност", "resistivity taken as conductivity"),
    )
    words = Words(
        "Тло је цилиндрични слој, па његов подужни топлотни отпор износи",
        "The soil is a cylindrical layer, so its thermal resistance per metre is",
    )
    return Law(layer.expression, words, (*layer.slips, inverted))


def conducted_power(conductivity: Expr, area: Expr | int, gradient: Expr) -> Expr:
    """The power conducted in the direction in which the coordinate grows, by Fourier's law."""
    return -conductivity * area * gradient
