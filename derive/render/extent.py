"""Estimates of a formula's size in em, from the metrics of Computer Modern, which both engines use for maths."""

from functools import lru_cache

from derive.memo import by_identity
from derive.render.shapes import Bracket, Gap, Stack, as_fraction, slashed
from derive.sheet.maths.notation import (
    Boxed,
    Call,
    Cases,
    Chain,
    Derivative,
    Evaluated,
    Fenced,
    Frac,
    Integral,
    Limits,
    Measure,
    Node,
    Num,
    Operator,
    Power,
    Product,
    Root,
    Row,
    Series,
    Sum,
    Sym,
    Word,
)  # fmt: skip

SCRIPT = 0.78
THIN, DOT, SIGN, RELATION = 0.17, 0.73, 1.23, 1.34
_OPERATORS = {"·": DOT, "/": 0.5, ",": 0.45, ";": 0.45} | dict.fromkeys("()[]", 0.4) | dict.fromkeys("+−±×", SIGN)
_LETTERS = dict.fromkeys(" .,:;'!ijlI()/·ј", 0.32) | dict.fromkeys("mwM%жмшщљњМ", 0.92)
_LETTERS |= dict.fromkeys("W∞→ЖШЩЉЊЮ", 1.03)


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum(_LETTERS.get(letter) or (0.76 if letter.isupper() else 0.53) for letter in text.replace("\u0332", ""))


def _width(node: Node) -> float:
    match node:
        case Num():
            digits = node.digits
            plain = 0.5 * len(digits) - 0.22 * ("." in digits) + 0.28 * ("-" in digits)
            return plain + (DOT + 1.1 + 0.5 * len(str(node.exponent)) if node.exponent else 0)
        case Product():
            return sum(map(_width, node.factors)) + (DOT if node.dotted else THIN) * (len(node.factors) - 1)
        case Sym():
            scripts = max(text_width(node.sub), text_width(node.sup) + 0.4 * node.primes)
            return text_width(node.base) + 0.06 + SCRIPT * scripts
        case Sum():
            return sum([_width(term) + SIGN for _, term in node.terms]) - (SIGN if node.terms[0][0] == "+" else 0.45)
        case Fenced():
            return _width(node.inner) + 1.0
        case Frac():
            return max(_width(node.top), _width(node.bottom)) + 0.25
        case Power():
            return _width(node.base) + SCRIPT * _width(slashed(node.exponent))
        case Measure():
            return _width(node.number) + THIN + text_width(node.unit)
        case Boxed():
            return _width(node.inner) + 0.9
        case Root():
            return _width(node.radicand) + 1.1
        case Call():
            return _width(node.function) + sum(_width(a) + 0.45 for a in node.arguments) + (0 if node.bare else 0.9)
        case Word():
            return text_width(node.text)
        case Gap():
            return node.width
        case Bracket():
            return 0.7
        case Operator():
            return _OPERATORS.get(node.text, RELATION)
        case Stack():
            return max(map(_width, node.items)) + (_width(node.head) if node.head else 0)
        case Row():
            return sum(map(_width, node.items))
        case Series():
            between = RELATION + 1.5 if node.implies else 1.45
            return sum(_width(item) + between for item in node.items) - between
        case Chain():
            return width(node.first) + sum([RELATION + width(side) for _, side in node.links])
        case Derivative():
            return _width(as_fraction(node))
        case Evaluated():
            return _width(node.inner) + 0.5 + _limits(node)
        case Integral():
            return 1.9 + _limits(node) + _width(node.integrand) + _width(node.by)
        case Limits():
            return max(1.9, _limits(node)) + THIN + _width(node.operand)
        case Cases():
            return 2.3 + sum(max(map(_width, column)) for column in zip(*node.rows, strict=True))


width = by_identity(_width)


def _limits(node: Evaluated | Integral | Limits) -> float:
    return SCRIPT * max((_width(slashed(limit)) for limit in (node.lower, node.upper) if limit), default=0)


def height(node: Node) -> float:
    """A rough height in em, good enough to choose the size of a bracket."""
    match node:
        case Frac():
            return height(node.top) + height(node.bottom) + 0.2
        case Derivative() | Integral() | Limits() | Cases():
            return 2.4
        case Fenced() | Boxed() | Evaluated():
            return height(node.inner)
        case Root():
            return height(node.radicand) + 0.1
        case Power():
            return height(node.base)
        case Sum():
            return max(height(term) for _, term in node.terms)
        case Product():
            return max(map(height, node.factors))
        case Call():
            return max(map(height, node.arguments), default=1.1)
        case Row() | Series():
            return max(map(height, node.items), default=1.1)
    return 1.1
