"""Lines of calculus that hold for any value of a variable, or only up to a constant."""

from derive.check.meanings import Meanings
from derive.check.reading.faults import UnreadableError
from derive.check.reading.tree import rewritten, sides_of, symbols_in, unfenced, walk
from derive.model.functions import Function
from derive.model.quantities import Coordinate, IntegrationConstant
from derive.sheet import notation as n

_ANYWHERE = n.Num("0.75")
"""Where an identity in a variable that the problem does not have is tried."""


def differentiated(chain: n.Chain, meanings: Meanings) -> n.Chain:
    """A chain with indefinite integrals is judged by its derivative."""
    integrals = _indefinite_in(chain)
    if not integrals:
        return chain
    variables = {each.key: each for each in (_variable(integral.by, meanings) for integral in integrals)}
    if len(variables) > 1:
        raise UnreadableError("limits")
    (variable,) = variables.values()

    def varies(node: n.Node) -> bool:
        return any(each.key == variable.key for each in meanings.free_symbols(node))

    def integrand(node: n.Node) -> n.Node | None:
        if not isinstance(node, n.Integral) or node.lower is not None:
            return None
        if _indefinite_in(node.integrand):
            raise UnreadableError("limits")
        slope = [n.Derivative(node.by, variable)] * (getattr(node.by, "key", "") != variable.key)
        return n.Product((n.Fenced(node.integrand), *slope))

    def slope_of(part: n.Node) -> n.Node:
        match part := unfenced(part):
            case n.Sum():
                return n.Sum(tuple((sign, slope_of(term)) for sign, term in part.terms if not is_constant(term)))
            case _ if not _indefinite_in(part):
                return n.Derivative(part if isinstance(part, n.Sym) else n.Fenced(part), variable)
            case n.Integral(lower=None):
                return rewritten(part, integrand)
            case n.Product(factors) if sum(bool(_indefinite_in(each)) or varies(each) for each in factors) == 1:
                return n.Product(tuple(n.Fenced(slope_of(x)) if _indefinite_in(x) else x for x in factors))
            case n.Frac(top, bottom) if not _indefinite_in(bottom) and not varies(bottom):
                return n.Frac(slope_of(top), bottom)
        raise UnreadableError("limits")

    def is_constant(term: n.Node) -> bool:
        return not _indefinite_in(term) and not varies(term) and all(
            meanings.is_undefined(each) or isinstance(meanings.quantity(each), IntegrationConstant)
            for each in symbols_in(term)
        )  # fmt: skip

    sides = [slope_of(side) for side in sides_of(chain)]
    if meanings.is_undefined(variable):
        sides = [_anywhere(side, variable) for side in sides]
    elif not isinstance(meanings.quantity(variable), Coordinate):
        raise UnreadableError("limits")
    return n.Chain(sides[0], tuple((sign, side) for (sign, _), side in zip(chain.links, sides[1:], strict=True)))


def as_identity(chain: n.Chain, meanings: Meanings) -> n.Chain:
    """dR/dr = …r… holds for every r of the student's own, and is no equation for it."""
    first, (sign, second) = chain.first, chain.links[0]
    if len(chain.links) > 1 or not isinstance(first, n.Derivative) or not isinstance(variable := first.by, n.Sym):
        return chain
    if not meanings.is_undefined(variable) or variable.key not in {each.key for each in symbols_in(second)}:
        return chain
    return n.Chain(_anywhere(first, variable), ((sign, _anywhere(second, variable)),))


def _anywhere(side: n.Node, variable: n.Sym) -> n.Node:
    return n.Evaluated(n.Fenced(side), n.equals(variable, _ANYWHERE))


def _indefinite_in(root: n.Node) -> list[n.Integral]:
    return [node for node in walk(root) if isinstance(node, n.Integral) and node.lower is None]


def _variable(by: n.Node, meanings: Meanings) -> n.Sym:
    """For dϑ, the coordinate that ϑ depends on."""
    if along := meanings.coordinates(by):
        return meanings.glossary.printed[along[0]]
    if not isinstance(by, n.Sym) or isinstance(meanings.quantity(by), Function):
        raise UnreadableError("differential")
    return by
