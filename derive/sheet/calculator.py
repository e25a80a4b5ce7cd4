"""Works a printed line as a student's calculator would, to make sure that it says what the solver calculated."""

import math
from collections.abc import Callable, Mapping, Sequence

from derive.errors import Place, VerificationError
from derive.sheet import notation as n
from derive.sheet.numbers import PI

_KEYS: dict[str, Callable[..., float]] = {
    "ln": math.log, "log₁₀": math.log10, "exp": math.exp, "sin": math.sin, "cos": math.cos, "tan": math.tan,
    "cot": lambda x: 1 / math.tan(x), "sinh": math.sinh, "cosh": math.cosh, "tanh": math.tanh,
    "coth": lambda x: 1 / math.tanh(x), "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan,
    "arsinh": math.asinh, "arcosh": math.acosh, "artanh": math.atanh, "atan2": math.atan2, "erf": math.erf,
    "erfc": math.erfc, "max": max, "min": min, "sgn": lambda x: (x > 0) - (x < 0), "abs": abs,
    "ceil": lambda x: math.ceil(round(x, 9)), "floor": lambda x: math.floor(round(x, 9)),
}  # fmt: skip


class _NoKeyError(Exception):
    """The line holds something that a calculator lacks, such as a named formula."""


def verify_printed(
    sides: Sequence[n.Node | None], expected: Sequence[float], place: Place | None,
    symbols: Mapping[n.Node, float] | None = None,
) -> None:  # fmt: skip
    """Each side, typed in as it is printed, must give the number that the solver's own formula gives."""
    for side, value in zip(sides, expected, strict=True):
        calculator = _Calculator(symbols or {})
        try:
            typed = calculator.value(side) if side is not None else value
        except (_NoKeyError, ArithmeticError, ValueError):
            continue
        if abs(typed - value) > 1e-6 * abs(value) and calculator.cancellation < 1e6:
            cause = f"a printed line would give {typed:.6g} where the solution has {value:.6g}"
            raise VerificationError(f"{cause}; give each quantity and constant in it a name of its own", place)


class _Calculator:
    def __init__(self, symbols: Mapping[n.Node, float]) -> None:
        self._symbols = symbols
        self.cancellation = 1.0
        """By how much rounding errors have been magnified, at worst."""

    def value(self, node: n.Node) -> float:
        match node:
            case n.Num():
                return float(f"{node.digits or 1}e{node.exponent}")
            case n.Sum():
                terms = [self.value(term) * (1 if sign == "+" else -1) for sign, term in node.terms]
                return self._noted(math.fsum(terms), max(map(abs, terms)))
            case n.Product():
                return math.prod(map(self.value, node.factors))
            case n.Frac():
                return self.value(node.top) / self.value(node.bottom)
            case n.Power():
                return math.pow(self.value(node.base), self.value(node.exponent))
            case n.Root():
                radicand = self.value(node.radicand)
                return math.copysign(
                    math.pow(abs(radicand) if node.degree % 2 else radicand, 1 / node.degree), radicand
                )
            case n.Fenced():
                return _KEYS.get(node.kind, float)(self.value(node.inner))
            case n.Measure(unit="°"):
                return math.radians(self.value(node.number))
            case n.Call(n.Word(name), arguments) if name in _KEYS:
                values = [self.value(each) for each in arguments]
                result = _KEYS[name](*values)
                self._noted(
                    1 / result if name in ("tan", "cot") and abs(result) > 1 else result, min(abs(values[0]), 1)
                )
                return result
            case n.Call(n.Power(n.Word() as name, power), arguments):
                return self.value(n.Power(n.Call(name, arguments), power))
            case n.Word("e"):
                return math.e
            case n.Sym() if node == PI or node in self._symbols:
                return self._symbols.get(node, math.pi)
        raise _NoKeyError

    def _noted(self, result: float, size: float) -> float:
        self.cancellation = max(self.cancellation, size / abs(result) if result else math.inf if size else 1.0)
        return result
