"""What a surface gives off. Pass a perimeter for the area to get a power per metre."""

from sympy import Expr

from derive.model.quantities import constant, kelvin
from derive.model.script import Law, Slip
from derive.model.words import Words

STEFAN_BOLTZMANN = constant(
    "5.67e-8 W/(m^2*K^4)", "sigma_c", sr="Штефан–Болцманова константа", en="Stefan–Boltzmann constant"
)
_REFERENCE_RISE = constant("20 K")


def convection(alpha: Expr, area: Expr, surface: Expr, fluid: Expr) -> Expr:
    """Newton's law of cooling."""
    return alpha * area * (surface - fluid)


def radiation(emissivity: Expr, area: Expr, surface: Expr, surroundings: Expr) -> Expr:
    """The power that a grey body radiates to surroundings far larger than itself."""
    return emissivity * STEFAN_BOLTZMANN * area * (kelvin(surface) ** 4 - kelvin(surroundings) ** 4)


def natural_convection_coefficient(alpha_0: Expr, rise: Expr) -> Expr:
    """The coefficient of laminar natural convection, where `alpha_0` is its value for a rise of 20 K."""
    return alpha_0 * (rise / _REFERENCE_RISE) ** 0.25


def convection_resistance(alpha: Expr, area: Expr | int = 1) -> Expr:
    """The thermal resistance of convection; of one square metre if no area is given."""
    return 1 / (alpha * area)


def convection_and_radiation(
    alpha: Expr, emissivity: Expr, area: Expr, surface: Expr, air: Expr, view: Expr | int = 1
) -> Law:
    """The power that a surface gives off to air and surroundings at one temperature.

    `view` is the view factor from the surface to the surroundings.
    """
    convected = convection(alpha, area, surface, air)
    in_celsius = Slip(
        convected + emissivity * view * STEFAN_BOLTZMANN * area * (surface**4 - air**4),
        Words("У закон зрачења улазе апсолутне температуре.", "The law of radiation takes absolute temperatures."),
        Words("°C уместо келвина", "°C for kelvins"),
    )
    unradiated = Slip(
        convected,
        Words("Површ се хлади и зрачењем.", "The surface is cooled by radiation too."),
        Words("изостављено зрачење", "radiation left out"),
    )
    words = Words(
        "У устаљеном стању површ предаје околини све губитке, струјањем и зрачењем",
        "In the steady state the surface gives off all the losses by convection and radiation",
    )
    return Law(convected + radiation(emissivity * view, area, surface, air), words, (in_celsius, unradiated))
