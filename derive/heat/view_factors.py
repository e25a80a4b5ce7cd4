"""View factors between diffuse surfaces."""

from sympy import Expr, pi

from derive.model.script import Law, Slip
from derive.model.words import Words


def view_kernel(first_cosine: Expr | int, second_cosine: Expr | int, distance: Expr) -> Expr:
    """The view factor from an element to a unit area of another; each cosine is between a normal and the ray."""
    return first_cosine * second_cosine / (pi * distance**2)


def element_view_factor(first_cosine: Expr | int, second_cosine: Expr | int, distance: Expr, area: Expr) -> Law:
    """The view factor from one small element to another, whose area is `area`."""
    factor = view_kernel(first_cosine, second_cosine, distance) * area
    hint = Words(
        "Збир фактора виђења ка целом полупростору мора бити једнак јединици.",
        "The view factors to the whole half-space must add up to one.",
    )
    return Law(
        factor,
        Words(
            "Површи су елементарне, па је подинтегрална функција у дефиницији фактора виђења константна",
            "The surfaces are small, so the integrand in the definition of the view factor is constant",
        ),
        slips=(Slip(pi * factor, hint, Words("изостављено π у фактору виђења", "π left out of the view factor")),),
    )
