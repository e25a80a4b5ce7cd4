"""Works a printed line as a student's calculator would, to make sure that it says what the solver calculated."""

import cmath
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from derive.errors import Place, VerificationError
from derive.model.units.complex_amounts import without_noise
from derive.sheet.arithmetic.numbers import PI
from derive.sheet.arithmetic.substitution import without_unit
from derive.sheet.maths import notation as n
from derive.sheet.maths.special_notation import special_value

_KEYS: dict[str, Callable[..., float]] = {
    "ln": math.log, "log₁₀": math.log10, "exp": math.exp, "sin": math.sin, "cos": math.cos, "tan": math.tan,
    "cot": lambda x: 1 / math.tan(x), "sinh": math.sinh, "cosh": math.cosh, "tanh": math.tanh,
    "coth": lambda x: 1 / math.tanh(x), "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan,
    "arsinh": math.asinh, "arcosh": math.acosh, "artanh": math.atanh, "atan2": math.atan2, "erf": math.erf,
    "erfc": math.erfc, "max": max, "min": min, "sgn": lambda x: (x > 0) - (x < 0), "abs": abs,
    "ceil": lambda x: math.ceil(round(x, 9)), "floor": lambda x: math.floor(round(x, 9)),
    "Re": lambda z: z.real, "Im": lambda z: z.imag, "arg": cmath.phase,
}  # fmt: skip
_COMPLEX_KEYS: dict[str, Callable[[complex], complex]] = {
    "ln": cmath.log, "exp": cmath.exp, "sin": cmath.sin, "cos": cmath.cos, "tan": cmath.tan, "sinh": cmath.sinh,
    "cosh": cmath.cosh, "tanh": cmath.tanh, "Re": _KEYS["Re"], "Im": _KEYS["Im"], "arg": _KEYS["arg"],
}  # fmt: skip


class _NoKeyError(Exception):
    """The line holds something that a calculator lacks, such as a named formula."""


def verify_printed(
    sides: Sequence[n.Node | None], expected: Sequence[complex], place: Place | None,
    symbols: Mapping[n.Node, float] | None = None,
) -> None:  # fmt: skip
    """Raises `VerificationError` unless each side, typed in as printed, gives the solver's own value.

    A side that a calculator cannot work, or that loses its digits to cancellation, is not checked.
    """
    for side, value in zip(sides, expected, strict=True):
        calculator = _Calculator(symbols or {})
        try:
            typed = calculator.value(side) if side is not None else value
        except (_NoKeyError, ArithmeticError, ValueError):
            continue
        if abs(typed - value) > 1e-6 * abs(value) and calculator.cancellation < 1e6:
            cause = f"a printed line would give {typed:.6g} where the solution has {value:.6g}"
            raise VerificationError(f"{cause}; give each quantity and constant in it a name of its own", place)


def typed_in(side: n.Node, symbols: Mapping[n.Node, float]) -> float:
    """What a calculator gives for the printed side. NaN for an error, a complex number or a key that it lacks."""
    try:
        value = _Calculator(symbols).value(side)
    except (_NoKeyError, ArithmeticError, ValueError):
        return math.nan
    return math.nan if isinstance(value, complex) else value


def read_off(value: n.Node) -> tuple[float, float]:
    """A printed result's number, and one unit in its last place."""
    printed = value.number if isinstance(value, n.Measure) else value
    assert isinstance(printed, n.Num)
    return typed_in(printed, {}), 10.0 ** (printed.exponent - len(printed.digits.partition(".")[2]))


class _Calculator:
    def __init__(self, symbols: Mapping[n.Node, float]) -> None:
        self._symbols = symbols
        self.cancellation = 1.0
        """The largest factor by which cancellation has magnified rounding errors so far."""

    def value(self, node: n.Node) -> Any:
        """A float, or a complex number once j or ∠ has been typed."""
        value = self._value(without_unit(node))
        # A calculator has no −0, which would turn an angle of 180° into −180°.
        return without_noise(value) if isinstance(value, complex) else value + 0.0

    def _value(self, node: n.Node) -> Any:
        match node:
            case n.Num():
                return node.unrounded or float(f"{node.digits or 1}e{node.exponent}")
            case n.Sum():
                terms = [self.value(term) * (1 if sign == "+" else -1) for sign, term in node.terms]
                is_complex = any(isinstance(term, complex) for term in terms)
                return self._note_cancellation(sum(terms) if is_complex else math.fsum(terms), max(map(abs, terms)))
            case n.Polar((size, _, angle)):
                return cmath.rect(self.value(size), self.value(angle))
            case n.Power(base, n.CONJUGATED):
                return self.value(base).conjugate()
            case n.Product():
                return math.prod(map(self.value, node.factors))
            case n.Frac():
                return self.value(node.top) / self.value(node.bottom)
            case n.Power():
                base, exponent = self.value(node.base), self.value(node.exponent)
                return base**exponent if isinstance(base + exponent, complex) else math.pow(base, exponent)
            case n.Root():
                radicand = self.value(node.radicand)
                if isinstance(radicand, complex):
                    return radicand ** (1 / node.degree)
                return math.copysign(
                    math.pow(abs(radicand) if node.degree % 2 else radicand, 1 / node.degree), radicand
                )
            case n.Fenced():
                return _KEYS.get(node.kind, lambda x: x)(self.value(node.inner))
            case n.Measure(unit="°"):
                return math.radians(self.value(node.number))
            case n.Call(n.Word(name), arguments) if name in _KEYS:
                values = [self.value(each) for each in arguments]
                if isinstance(values[0], complex):
                    if name not in _COMPLEX_KEYS:
                        raise _NoKeyError
                    return self._note_cancellation(_COMPLEX_KEYS[name](values[0]), min(abs(values[0]), 1))
                result = _KEYS[name](*values)
                self._note_cancellation(
                    1 / result if name in ("tan", "cot") and abs(result) > 1 else result, min(abs(values[0]), 1)
                )
                return result
            case n.Call(n.Power(n.Word() as name, power), arguments):
                return self.value(n.Power(n.Call(name, arguments), power))
            case n.Word("e" | "j" as name):
                return math.e if name == "e" else 1j
            case n.Sym() if node == PI or node in self._symbols:
                return self._symbols.get(node, math.pi)
        if (tabulated := special_value(node, self.value)) is None:
            raise _NoKeyError
        return tabulated

    def _note_cancellation(self, result: Any, size: float) -> Any:
        self.cancellation = max(self.cancellation, size / abs(result) if result else math.inf if size else 1.0)
        return result
