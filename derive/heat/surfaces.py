"""What a surface gives off. Pass a perimeter for the area to get a power per metre."""

from sympy import Expr, Rational

from derive.model.quantities import constant, kelvin

STEFAN_BOLTZMANN = constant(
    "5.67e-8 W/(m^2*K^4)", "sigma_c", sr="Штефан–Болцманова константа", en="Stefan–Boltzmann constant"
)
_REFERENCE_RISE = constant("20 K")


def convection(alpha: Expr, area: Expr, surface: Expr, fluid: Expr) -> Expr:
    """Newton's law of cooling."""
    return alpha * area * (surface - fluid)


def radiation(emissivity: Expr, area: Expr, surface: Expr, surroundings: Expr) -> Expr:
    """From a grey body to surroundings that are far larger than it."""
    return emissivity * STEFAN_BOLTZMANN * area * (kelvin(surface) ** 4 - kelvin(surroundings) ** 4)


def natural_convection_coefficient(alpha_0: Expr, rise: Expr) -> Expr:
    """Laminar natural convection, where `alpha_0` holds for a rise of 20 K."""
    return alpha_0 * (rise / _REFERENCE_RISE) ** Rational(1, 4)
