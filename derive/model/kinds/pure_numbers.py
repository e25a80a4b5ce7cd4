"""Finds misuses of decibels, degrees and per cent, which have no dimension and yet are not plain numbers."""

from collections.abc import Iterable, Iterator

import sympy

from derive.model.kinds.comparisons import Sides, comparisons_in, terms_of
from derive.model.kinds.monomials import Monomial, monomial_of, ratios_in
from derive.model.kinds.naming import Kind
from derive.model.quantities import Constant, Quantity, quantities_in

_MORE_THAN_A_TURN = 7
_LEVEL_REMEDY = "levels are added; the ratio of powers that a level L stands for is 10**(L / 10)"


def pure_number_faults(statement: sympy.Basic) -> Iterator[str]:
    for sides in comparisons_in(statement):
        yield from _reference_faults(sides)
        for first, term, ratio in ratios_in(sides):
            yield from filter(
                None, (_level_fault(first, term, ratio), _degree_fault(first, term), _per_cent_fault(ratio))
            )
    for call in statement.atoms(sympy.log):
        if level := _level_among(terms_of(call.args)):
            yield f"{level} is a level in {level.unit.text}, and so a logarithm already: {_LEVEL_REMEDY}"
    for exponent in (each.as_base_exp()[1] for each in statement.atoms(sympy.exp, sympy.Pow)):
        bare = (term for term in terms_of([exponent]) if monomial_of(term).number == 1 and not term.has(sympy.log))
        if level := _level_among(bare):
            yield f"{level} is in {level.unit.text}, and stands in an exponent as if it were not: {_LEVEL_REMEDY}"
    for term in statement.atoms(sympy.Mul):
        own = monomial_of(term)
        angles = [each for each, power in own.powers.items() if each.unit.is_degree and power == own.pi]
        if angles and own.number.is_Rational and own.number.q % 90 == 0 and len(own.powers) == 1:
            yield f"{angles[0]} is calculated with in radians already: leave out pi/180"


def _is_level(quantity: Quantity) -> bool:
    return quantity.quantity_kind is Kind.LEVEL


def _level_among(terms: Iterable[sympy.Expr]) -> Quantity | None:
    levels = (own for own in map(monomial_of, terms) if own.count(_is_level))
    return next((each for own in levels for each in own.powers if _is_level(each)), None)


def _level_fault(first: sympy.Expr, term: sympy.Expr, ratio: Monomial) -> str | None:
    if not ratio.count(_is_level) or any(each.has(sympy.log) or each.is_number for each in (first, term)):
        return None
    level = next(filter(_is_level, ratio.powers))
    return f"{level} is a level in {level.unit.text}, and stands here for a plain number: {_LEVEL_REMEDY}"


def _reference_faults(sides: Sides) -> Iterator[str]:
    """A message if levels with a reference do not balance.

    Like temperatures, two in dBm have a difference but no sum.
    """
    if len(sides) != 2 or any(term.has(sympy.log) or term.is_number for term in terms_of(sides)) or 0 in sides:
        return
    counts: dict[str, sympy.Expr] = {}
    for number, rest in (term.as_coeff_Mul() for term in terms_of([sides[0] - sides[1]])):
        if isinstance(rest, Quantity) and rest.unit.reference:
            counts[rest.unit.text] = counts.get(rest.unit.text, 0) + number
    if any(counts.values()):
        levels = ", ".join(f"{each} in {each.unit.text}" for each in quantities_in(*sides) if _is_level(each))
        yield f"the levels do not fit ({levels}): give them one reference, a gain in dB, and add powers in watts"


def _degree_fault(*terms: sympy.Expr) -> str | None:
    """A message for 90 − α, in which the bare 90 would be radians, or for a needless factor 180/π."""
    numbers = [abs(term) for term in terms if term.is_Rational and abs(term) > _MORE_THAN_A_TURN]
    angles = [rest for term in terms if isinstance(rest := term.as_coeff_Mul()[1], Quantity) and rest.unit.is_degree]
    if numbers and angles:
        return f'beside {angles[0]}, the bare {numbers[0]} is in radians: write constant("{float(numbers[0]):g} deg")'
    if len(terms) == 2 and angles and (own := monomial_of(terms[1] / terms[0]) ** (1 if terms[0].has(*angles) else -1)):
        is_converted = own.pi == -1 and own.number.is_Rational and own.number.p % 180 == 0
        if is_converted and own.count(lambda each: each.unit.is_degree) == -1:
            return f"{angles[0]} is turned into degrees when it is printed: leave out 180/pi"
    return None


def _per_cent_fault(ratio: Monomial) -> str | None:
    shares = [each for each in ratio.powers if each.unit.text in ("%", "percent") and not isinstance(each, Constant)]
    power = sum(ratio.powers[each] for each in shares)
    if abs(power) == 1 and ratio.number == sympy.Integer(100) ** -power:
        return f"{shares[0]} is calculated with as a fraction, and printed in per cent: leave out the 100"
    return None
