"""The dimension of a student's expression. A typed number may stand for a quantity, and then nothing is known."""

from fractions import Fraction

from derive.check.meanings import Meanings
from derive.check.reading.tree import Differential, Reading, lone_number, value_of
from derive.model.units import PURE_NUMBER, Dimension
from derive.sheet import notation as n


class UnlikeTermsError(Exception):
    """Things of different dimensions are added, or a function is applied to a dimension."""


def dimension_of(node: n.Node, meanings: Meanings) -> Dimension | None:
    def of(part: n.Node) -> Dimension | None:
        return dimension_of(part, meanings)

    def product(*parts: tuple[n.Node, Fraction | int]) -> Dimension | None:
        result: Dimension | None = PURE_NUMBER
        for part, power in parts:
            found = of(part)
            result = None if found is None or result is None else result * found**power
        return result

    def common(parts: list[n.Node]) -> Dimension | None:
        found = {of(part) for part in parts if not isinstance(part, n.Num)} - {None}
        if len(found) > 1:
            raise UnlikeTermsError
        return next(iter(found), None)

    meanings.spend(5)
    match node:
        case n.Sym() if node.key in meanings.definitions:
            body = meanings.definitions[node.key].body
            return None if isinstance(lone_number(body), n.Num) else of(body)
        case n.Sym():
            quantity = meanings.quantity(node)
            return quantity.unit.dimension if quantity is not None else PURE_NUMBER if node.base == "π" else None
        case Reading():
            return Dimension(tuple(Fraction(power).limit_denominator(100) for power in node.powers))
        case n.Num():
            is_factor = value_of(node) in (0.25, 0.5, 1, 2, 3, 4, 6, 8, 12)
            return PURE_NUMBER if is_factor else None
        case n.Word():
            return PURE_NUMBER
        case n.Sum():
            return common([term for _, term in node.terms])
        case n.Product((n.Derivative(n.Row(()), by, order), operand)):
            return product((operand, 1), (by, -order))
        case n.Product():
            return product(*((factor, 1) for factor in node.factors))
        case n.Frac():
            return product((node.top, 1), (node.bottom, -1))
        case n.Root():
            return product((node.radicand, Fraction(1, node.degree)))
        case n.Power(base, n.Num() as exponent):
            return product((base, Fraction(value_of(exponent)).limit_denominator(100)))
        case n.Power():
            return PURE_NUMBER if of(node.base) == PURE_NUMBER else None
        case n.Fenced(inner) | n.Evaluated(inner) | n.Limits(_, inner) | n.Call(n.Sym() as inner):
            return of(inner)
        case n.Call(n.Word("max" | "min")):
            return common(list(node.arguments))
        case n.Call():
            return PURE_NUMBER
        case Differential():
            return of(node.of)
        case n.Derivative():
            return product((node.of, 1), (node.by, -node.order))
        case n.Integral():
            return product((node.integrand, 1), (node.by, 1))
    return None
