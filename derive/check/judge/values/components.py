"""The real and imaginary parts, the modulus and the argument of a term that has complex numbers in it."""

import cmath
import math
from collections.abc import Callable

from derive.check.judge.values.estimates import OF_ANGLES, UNDEFINED, Estimate
from derive.check.judge.values.terms import ODD_ROOT, Op, Term

COMPONENTS = frozenset({"modulus", "arg", "Re", "Im"})
Real = Callable[[Term], Estimate]
_UNSEEN = 2e-3
"""The share of the modulus by which a part may be off through rounding that is not shown."""
_FUNCTIONS: dict[str, Callable[[complex], complex]] = {
    "exp": cmath.exp, "ln": cmath.log, "sin": cmath.sin, "cos": cmath.cos, "tan": cmath.tan, "sinh": cmath.sinh,
    "cosh": cmath.cosh, "tanh": cmath.tanh, "conj": complex.conjugate,
}  # fmt: skip


def component(term: Term, real: Real, angle: Real, with_drift: bool) -> Estimate:
    """Evaluates Re, Im, arg or the modulus. `real` evaluates the real subterms, and `angle` those in radians."""
    try:
        value, radius = _complex(term.parts[0], real, angle)
        size = abs(value)
    except (ArithmeticError, ValueError):
        return UNDEFINED
    if term.name == "modulus":
        return size, radius
    radius += _UNSEEN * size * with_drift
    if term.name == "arg":
        return (cmath.phase(value), radius / size) if size else UNDEFINED
    part = value.real if term.name == "Re" else value.imag
    return 0.0 if abs(part) < 1e-14 * size else part, radius


def _complex(term: Term, real: Real, angle: Real) -> tuple[complex, float]:
    """The complex value of a term, and the radius of its error."""
    if term.name == "polar":
        (size, error), (turn, margin) = real(term.parts[0]), angle(term.parts[1])
        return cmath.rect(size, turn), error + abs(size) * margin
    is_arithmetic = term.op in (Op.SUM, Op.NEGATIVE, Op.PRODUCT, Op.INVERSE, Op.POWER)
    if not is_arithmetic and not (term.op is Op.FUNCTION and term.name in _FUNCTIONS):
        return real(term)
    # Only the real evaluation knows that cos 60 may be in degrees, and that ∛−8 is −2.
    has_real_rule = term.name in OF_ANGLES or (term.op is Op.POWER and term.parts[1].name == ODD_ROOT)
    if has_real_rule and math.isfinite((found := real(term))[0]):
        return found
    parts = [_complex(each, angle if term.name == "exp" else real, angle) for each in term.parts]
    values = [complex(value) for value, _ in parts]
    result = _combined(term, values)
    moved = ([*values[:k], values[k] + radius, *values[k + 1 :]] for k, (_, radius) in enumerate(parts) if radius)
    return result, sum(abs(_combined(term, each) - result) for each in moved)


def _combined(term: Term, values: list[complex]) -> complex:
    match term.op:
        case Op.SUM:
            return sum(values, 0j)
        case Op.NEGATIVE:
            return 0 - values[0]
        case Op.PRODUCT:
            return math.prod(values, start=1 + 0j)
        case Op.INVERSE:
            return 1 / values[0]
        case Op.POWER:
            return values[0] ** values[1]
    return _FUNCTIONS[term.name](values[0])
