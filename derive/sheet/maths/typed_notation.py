"""Turns the form in which an expression was typed into the notation tree, with nothing moved."""

from collections.abc import Callable, Sequence

import sympy

from derive.model.typed.forms import Factors, Form, Numeral, Raised, Ratio, Rooted, Terms
from derive.sheet.arithmetic.numbers import bare_number, number
from derive.sheet.maths import notation as n


def typed_node(form: Form, leaf: Callable[[sympy.Basic], n.Node]) -> n.Node:
    """`leaf` prints the quantities and the calls of functions."""
    match form:
        case Numeral(exponent=None):
            return bare_number(form.value)
        case Numeral():
            written = number(form.value.normalize(), form.exponent)
            return n.Num("", written.exponent) if written.exponent and written.digits == "1" else written
        case Terms():
            return signed_sum([each for sign, term in form.terms for each in _opened(sign, typed_node(term, leaf))])
        case Factors():
            return side_by_side([typed_node(factor, leaf) for factor in form.factors])
        case Ratio():
            return n.Frac(typed_node(form.top, leaf), typed_node(form.bottom, leaf))
        case Raised():
            return raised_node(typed_node(form.base, leaf), typed_node(form.exponent, leaf))
        case Rooted():
            return n.Root(typed_node(form.radicand, leaf), form.degree)
    return leaf(form)


def _opened(sign: int, term: n.Node) -> list[tuple[int, n.Node]]:
    """The signed terms that one typed term contributes. A sum that is added loses its brackets."""
    if sign > 0 and isinstance(term, n.Sum):
        return [(1 if inner == "+" else -1, each) for inner, each in term.terms]
    return [(sign, term)]


def signed_sum(terms: Sequence[tuple[int, n.Node]]) -> n.Node:
    if len(terms) == 1 and terms[0][0] > 0:
        return terms[0][1]
    return n.Sum(tuple(("+" if sign > 0 else "-", fenced_sum(term)) for sign, term in terms))


def side_by_side(factors: Sequence[n.Node]) -> n.Node:
    """A product, with a dot wherever a number would run into what stands before it: α · 2π r."""
    flat = [each for f in factors for each in (f.factors if type(f) is n.Product and not f.dotted else (f,))]
    flat = [n.Fenced(each) if isinstance(each, n.Limits) else each for each in flat[:-1]] + flat[-1:]
    flat = with_j_joined(flat)
    runs: list[list[n.Node]] = []
    for factor in map(fenced_sum, flat):
        if not runs or _starts_with_digit(factor) or _needs_a_dot(runs[-1][-1], factor):
            runs.append([])
        runs[-1].append(factor)
    nodes = [n.Product(tuple(run)) if len(run) > 1 else run[0] for run in runs]
    return n.Product(tuple(nodes), dotted=True) if len(nodes) > 1 else nodes[0]


def _needs_a_dot(left: n.Node, right: n.Node) -> bool:
    """Whether two factors need a dot: after a unit, and where two symbols would read as one word, as Nu · k."""
    right = right.base if isinstance(right, n.Power) else right
    if isinstance(left, n.Sym) and isinstance(right, n.Sym) and not (left.sub or left.sup or left.primes):
        is_word = any(sum(map(str.isalpha, each.base.lstrip("Δd"))) > 1 for each in (left, right))
        return is_word and (left.base[-1:] + right.base[:1]).isascii()
    return isinstance(left, n.Measure)


def with_j_joined(factors: Sequence[n.Node]) -> list[n.Node]:
    """Joins j to the number beside it: j4, and not j · 4 or 4 j."""
    joined = list(factors)
    for index in (each for each in reversed(range(len(factors) - 1)) if n.J in factors[each : each + 2]):
        pair = joined[index : index + 2]
        if n.J in pair and isinstance(other := pair[pair[0] == n.J], n.Num | n.Measure):
            joined[index : index + 2] = [n.Joined((n.J, other))]
    return joined


def raised_node(base: n.Node, exponent: n.Node) -> n.Node:
    is_whole = isinstance(exponent, n.Num) and exponent.digits.isdigit()
    if isinstance(base, n.Call) and isinstance(base.function, n.Word) and is_whole:
        return n.Call(n.Power(base.function, exponent), base.arguments)
    is_plain = (
        isinstance(base, n.Fenced | n.Word)
        or (isinstance(base, n.Num) and not base.exponent)
        or (isinstance(base, n.Call) and isinstance(base.function, n.Sym))
        or (isinstance(base, n.Sym) and not base.sup and not base.primes)
    )
    return n.Power(base if is_plain else n.Fenced(base), exponent)


def fenced_sum(node: n.Node) -> n.Node:
    return n.Fenced(node) if isinstance(node, n.Sum) else node


def _starts_with_digit(node: n.Node) -> bool:
    match node:
        case n.Power():
            return isinstance(node.base, n.Num)
        case n.Product():
            return _starts_with_digit(node.factors[0])
        case n.Frac():
            return isinstance(node.top, n.Num) and isinstance(node.bottom, n.Num)
    return isinstance(node, n.Num | n.Measure)
