"""The names of units that pint lacks, or takes for something that no engineer means."""

import re

CURRENCIES = frozenset(
    re.findall(
        "[A-Z]+",
        """AED ALL ARS AUD BAM BGN BRL CAD CHF CLP CNY COP CZK DKK EGP EUR GBP HKD HUF IDR ILS INR ISK JPY KES KRW MKD
        MXN MYR NGN NOK NZD PHP PKR PLN RON RSD RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR""",
    )
)
"""Each currency is a dimension of its own, since exchange rates are not fixed."""
CURRENCY_SIGNS = {"€": "EUR", "US$": "USD", "$": "USD", "£": "GBP", "₹": "INR"}

# Left alone, pint reads pu as a pico-dalton, cfm as a centifermi, dpt as a decipint and mil as an angle.
_MEANT = {
    "pu": "dimensionless", "permille": "(percent/10)", "dpt": "(1/m)", "dioptre": "(1/m)", "diopter": "(1/m)",
    "dioptres": "(1/m)", "diopters": "(1/m)", "mil": "thou", "mils": "thou", "lbm": "lb", "lbmol": "(lb*mol/g)",
    "psia": "psi", "bara": "bar", "psf": "(lbf/ft^2)", "ksf": "(kip/ft^2)", "pcf": "(lb/ft^3)", "gpm": "(gal/min)",
    "cfm": "(ft^3/min)", "cfs": "(ft^3/s)", "fpm": "(ft/min)", "mpg": "(mi/gal)", "MMBtu": "MBtu",
    "TR": "refrigeration_ton", "inH2O": "inch_H2O_4C", "mmH2O": "(kgf/m^2)", "mH2O": "(1000*kgf/m^2)",
    "Torr": "torr", "kp": "kgf", "PS": "metric_horsepower", "KS": "metric_horsepower", "Ohm": "ohm", "kOhm": "kohm",
    "mOhm": "mohm", "MOhm": "Mohm", "VAr": "var", "kVAr": "kvar", "MVAr": "Mvar", "VAR": "var", "kVAR": "kvar",
    "MVAR": "Mvar", "euro": "EUR", "euros": "EUR", "din": "RSD", "дин": "RSD",
}  # fmt: skip
NAME = re.compile(r"[^\W\d]+(?:2O)?")
_GAUGE = re.compile(r"\b(psi|bar|kPa)g\b")
_TURNS = re.compile(r"\b(?:r|U|o|ob|obr|tr|обр|об|о)(?=/(?:min|мин)\b)")
_HYPHENATED = re.compile(r"(?P<slash>/ ?)?(?P<product>[A-Za-z]+(?:\^\d)?(?:-[A-Za-z]+(?:\^\d)?)+)")
_US_HEAT = re.compile(r"Btu|BTU|\blb[fm]?\b|^[^F].*\bft\b|^ft\b")
"""Matches US units, beside which F and R mean degrees. It spares F/ft, which is a capacitance per length."""


def with_usual_names(text: str) -> str:
    """Respells a unit in the standard way, which is also how it is printed: € as EUR, ft2 as ft^2, U/min as rev/min."""
    for sign, code in CURRENCY_SIGNS.items():
        text = text.replace(sign, code)
    text = _TURNS.sub("rev", text.replace("p.u.", "pu").replace("‰", "permille")).replace("/мин", "/min")
    text = re.sub(r"\b(in|ft|yd)([234])\b", r"\1^\2", re.sub(r"\bin\.", "in", text))
    text = _HYPHENATED.sub(_as_a_product, text)
    # Alone, R is the gas constant and F the farad.
    return re.sub(r"\b[FR]\b", r"deg\g<0>", text) if _US_HEAT.search(text) else text


def _as_a_product(found: re.Match[str]) -> str:
    """Turns hyphens into a product, which binds more tightly than a slash: kJ/kg-K is kJ/(kg·K)."""
    product = found["product"].replace("-", "*")
    return f"/({product})" if found["slash"] else product


def for_pint(text: str) -> str:
    """Replaces each name that pint would misread by the one that `definitions` gives it."""
    return NAME.sub(lambda name: _DEFINED_AS.get(name[0], name[0]), text)


_DEFINED_AS = {name: f"derive_unit_{number}" for number, name in enumerate(_MEANT)} | {"pu": "dimensionless"}


def definitions() -> list[str]:
    """The lines that define our own units in pint's registry."""
    own = [f"{_DEFINED_AS[name]} = {meant}" for name, meant in _MEANT.items() if name != "pu"]
    return [*(f"{code} = [{code}]" for code in sorted(CURRENCIES)), "var = volt * ampere", "@alias turn = rev", *own]


def advice(typed: str) -> str:
    """The end of the message about a text that is not a unit."""
    if gauge := _GAUGE.search(typed):
        return f"; declare a gauge pressure in {gauge[1]}, and add that of the atmosphere in an equation"
    return ""
