"""Differentiates a student's term, so that a slope is as exact as a value."""

import math
from dataclasses import replace

from derive.check.judge.values.terms import ODD_ROOT, Op, Term, added, inverse, multiplied, negative, number

_ZERO, _ONE = number(0), number(1)


def derivative(term: Term, name: str, order: int = 1) -> Term | None:
    """The derivative with respect to the coordinate `name`. None if a part of the term has no rule here."""
    found: Term | None = term
    for _ in range(order):
        if found is None:
            break
        if name not in found.slopes:
            found.slopes[name] = _once(found, name)
        found = found.slopes[name]
    return found


def _once(term: Term, name: str) -> Term | None:
    if name not in term.coordinates:
        return _ZERO
    if term.op is Op.COORDINATE:
        return _ONE
    if term.op is Op.DERIVATIVE:
        inner = derivative(term.parts[0], term.name, int(term.value))
        return inner and derivative(inner, name)
    found = [derivative(part, name) for part in term.parts]
    slopes = [each for each in found if each is not None]
    if len(slopes) < len(found):
        return None
    match term.op:
        case Op.SUM:
            return _sum(slopes)
        case Op.NEGATIVE:
            return negative(slopes[0])
        case Op.PRODUCT:
            changed = ((index, slope) for index, slope in enumerate(slopes) if slope is not _ZERO)
            return _sum([_times(*term.parts[:index], slope, *term.parts[index + 1 :]) for index, slope in changed])
        case Op.INVERSE:
            return negative(_times(slopes[0], term, term))
        case Op.POWER if term.parts[1].name == ODD_ROOT:
            return _times(term.parts[1], term, inverse(term.parts[0]), slopes[0])
        case Op.POWER if slopes[1] is _ZERO:
            base, exponent = term.parts
            return _times(exponent, replace(term, parts=(base, added(exponent, number(-1)))), slopes[0])
        case Op.POWER if slopes[0] is _ZERO:
            return _times(term, Term(Op.FUNCTION, term.parts[:1], name="ln"), slopes[1])
        case Op.CALL if len(slopes) == 1:
            return _times(replace(term, value=term.value + 1), slopes[0])
        case Op.FUNCTION if term.name.startswith("bessel") and len(slopes) == 2:
            return _times(_of_bessel_function(term), slopes[1])
        case Op.FUNCTION if len(slopes) == 1 and (outer := _of_function(term)):
            return _times(outer, slopes[0])
    return None


def _of_function(term: Term) -> Term | None:
    match term.name:
        case "exp":
            return term
        case "ln":
            return inverse(term.parts[0])
        case "log":  # log(e)/x holds in whichever base the line is read
            return multiplied(replace(term, parts=(number(math.e),)), inverse(term.parts[0]))
        case "sin" | "sinh" | "cosh":
            return replace(term, name={"sin": "cos", "sinh": "cosh", "cosh": "sinh"}[term.name])
        case "cos":
            return negative(replace(term, name="sin"))
        case "tanh" | "coth":
            return added(_ONE, negative(multiplied(term, term)))
    return None


def _of_bessel_function(term: Term) -> Term:
    """The derivative, as half the sum or difference of the neighbouring orders. This form is finite at zero too."""
    order, argument = term.parts
    lower, upper = (replace(term, parts=(number(order.value + step), argument)) for step in (-1, 1))
    signs = {"besselI": (0.5, 0.5), "besselK": (-0.5, -0.5)}.get(term.name, (0.5, -0.5))
    return added(multiplied(number(signs[0]), lower), multiplied(number(signs[1]), upper))


def _sum(terms: list[Term]) -> Term:
    terms = [each for each in terms if each is not _ZERO]
    return added(*terms) if terms else _ZERO


def _times(*factors: Term) -> Term:
    kept = [each for each in factors if each is not _ONE]
    return _ZERO if any(each is _ZERO for each in kept) else multiplied(*kept) if kept else _ONE
