"""Grey surfaces as a network whose potentials are σT⁴. Pass a perimeter for the area to get values per metre."""

from sympy import Expr

from derive.heat.surfaces import STEFAN_BOLTZMANN
from derive.model.quantities import kelvin
from derive.model.script import Law, Slip
from derive.model.words import NO_WORDS, Words

_CELSIUS = Words("°C уместо келвина", "°C for kelvins")
_ABSOLUTE = Words(
    "У законима зрачења стоје апсолутне температуре.", "The laws of radiation take absolute temperatures."
)


def black_body_flux(temperature: Expr) -> Expr:
    return STEFAN_BOLTZMANN * kelvin(temperature) ** 4


def emitted_flux(emissivity: Expr, temperature: Expr) -> Law:
    """What one square metre of a grey body emits, whatever falls on it."""
    in_celsius = Slip(emissivity * STEFAN_BOLTZMANN * temperature**4, _ABSOLUTE, _CELSIUS)
    as_black = Slip(
        black_body_flux(temperature),
        Words("Сиво тело зрачи мање од црног.", "A grey body emits less than a black one."),
        Words("сиво тело узето као црно", "grey body taken as black"),
    )
    return Law(
        emissivity * black_body_flux(temperature),
        Words(
            "По Штефан–Болцмановом закону, површинска густина снаге зрачења сивог тела износи",
            "By the Stefan–Boltzmann law, the flux that a grey body emits is",
        ),
        slips=(as_black,) if kelvin(temperature) == temperature else (in_celsius, as_black),
    )


def surface_resistance(emissivity: Expr, area: Expr | int = 1) -> Law:
    """The resistance between a surface's black-body flux and its radiosity."""
    hint = Words(
        "Отпор површи црног тела мора бити једнак нули.", "The surface resistance of a black body must be zero."
    )
    return Law(
        (1 - emissivity) / (emissivity * area),
        NO_WORDS,
        slips=(
            Slip(
                1 / (emissivity * area),
                hint,
                Words("1 уместо 1 − ε у отпору површи", "1 for 1 − ε in a surface resistance"),
            ),
        ),
    )


def space_resistance(view_factor: Expr | int, area: Expr) -> Expr:
    """The resistance between two surfaces' radiosities. `area` is that of the surface that the view factor is from."""
    return 1 / (view_factor * area)


def radiated_power(first: Expr, second: Expr, resistance: Expr) -> Law:
    """The power radiated from the surface at the first temperature to the second, through the network's resistance."""
    power = STEFAN_BOLTZMANN * (kelvin(first) ** 4 - kelvin(second) ** 4) / resistance
    as_typed = STEFAN_BOLTZMANN * (first**4 - second**4) / resistance
    of_difference = Slip(
        STEFAN_BOLTZMANN * (kelvin(first) - kelvin(second)) ** 4 / resistance,
        Words(
            "Разлика четвртих степена није исто што и четврти степен разлике.",
            "A difference of fourth powers is not the fourth power of the difference.",
        ),
        Words("четврти степен разлике", "fourth power of the difference"),
    )
    return Law(
        power,
        Words(
            "Снага је једнака количнику разлике потенцијала и отпора радијационе шеме",
            "The power is the network's potential difference divided by its resistance",
        ),
        slips=(of_difference,) if as_typed == power else (Slip(as_typed, _ABSOLUTE, _CELSIUS), of_difference),
    )
