"""Writes special functions, and the expressions that are only shown and have no value, such as a ± jb."""

from collections.abc import Callable
from typing import Any

import sympy

from derive.model.shown import ComplexPair, InPowers, Letter, Listed, PartOf, PlusMinus
from derive.model.spelling import spell
from derive.sheet.maths import notation as n
from derive.sheet.maths.typed_notation import fenced_sum, raised_node, side_by_side, signed_sum
from derive.solver.numeric.special_functions import SPECIAL_FUNCTIONS

Printer = Callable[[sympy.Basic], n.Node]

_WITH_ORDER = {sympy.besselj: "J", sympy.bessely: "Y", sympy.besseli: "I", sympy.besselk: "K", sympy.expint: "E"}
_NAMES = {
    sympy.gamma: "Γ", sympy.loggamma: "lnΓ", sympy.beta: "B", sympy.polygamma: "ψ", sympy.LambertW: "W",
    sympy.binomial: "C", sympy.elliptic_k: "K", sympy.elliptic_e: "E", sympy.acot: "arccot", sympy.asec: "arcsec",
    sympy.acsc: "arccsc", sympy.acoth: "arcoth", sympy.Heaviside: "H", sympy.Mod: "mod",
    sympy.erfinv: "erf⁻¹", sympy.erfcinv: "erfc⁻¹",
}  # fmt: skip
_BY_NAME = {_NAMES.get(each) or _WITH_ORDER.get(each) or each.__name__: each for each in reversed(SPECIAL_FUNCTIONS)}
_BY_LETTER = {letter: each for each, letter in _WITH_ORDER.items()}
FACTORIAL = n.Word("!")


def special_node(expression: sympy.Basic, of: Printer) -> n.Node | None:
    function, arguments = expression.func, expression.args
    if function in _WITH_ORDER and arguments[0].is_Integer:
        return n.Call(n.Sym(_WITH_ORDER[function], str(arguments[0])), (of(arguments[1]),))
    if function in _WITH_ORDER:
        return n.Call(n.Sym(_WITH_ORDER[function]), tuple(map(of, arguments)))
    if function is sympy.factorial:
        inner = of(arguments[0])
        return n.Row((inner if isinstance(inner, n.Sym | n.Num) else n.Fenced(inner), FACTORIAL))
    if function in _NAMES:
        is_plain_step = function is sympy.Heaviside and arguments[1] == sympy.S.Half
        return n.Call(n.Word(_NAMES[function]), tuple(map(of, arguments[:1] if is_plain_step else arguments)))
    return _shown(expression, of)


def special_value(node: n.Node, of: Callable[[n.Node], float]) -> float | None:
    """The value of a printed call of a special function; None for any other node. `of` evaluates the arguments."""
    function: Any = None
    match node:
        case n.Row((inner, mark)) if mark == FACTORIAL:
            function, numbers = sympy.factorial, [of(inner)]
        case n.Call(n.Sym(letter, order, key=""), arguments) if letter in _BY_LETTER:
            function, numbers = _BY_LETTER[letter], [*([float(order)] if order else []), *map(of, arguments)]
        case n.Call(n.Word(name), arguments) if name in _BY_NAME:
            function = {"K": sympy.elliptic_k, "E": sympy.elliptic_e}.get(name, _BY_NAME[name])
            numbers = [*map(of, arguments), *[0.5] * (function is sympy.Heaviside and len(arguments) == 1)]
    return None if function is None else float(SPECIAL_FUNCTIONS[function](*numbers))


def _shown(expression: sympy.Basic, of: Printer) -> n.Node | None:
    arguments = expression.args
    match expression:
        case Letter():
            spelled = spell(arguments[0].name)
            letter = n.Sym(spelled.base, spelled.sub)
            return n.Call(letter, tuple(map(of, arguments[1:]))) if arguments[1:] else letter
        case PartOf():
            whole = of(arguments[0])
            assert isinstance(whole, n.Sym)
            part = n.Sym(whole.base, ",".join(filter(None, (whole.sub, arguments[1].name))), whole.sup, whole.primes)
            return n.Call(part, (of(arguments[0].coordinate),))
        case InPowers():
            powers = enumerate(reversed(arguments[1:]))
            return signed_sum([_term(each, arguments[0], power, of) for power, each in powers if each != 0][::-1])
        case PlusMinus():
            spread = fenced_sum(of(arguments[1]))
            spread = n.Product((n.Word("j"), spread)) if isinstance(expression, ComplexPair) else spread
            return n.Row((of(arguments[0]), n.Operator("±"), spread) if arguments[0] != 0 else (n.Word("±"), spread))
        case Listed():
            return n.Series(tuple(map(of, arguments))) if len(arguments) > 1 else of(arguments[0])
    return None


def _term(coefficient: sympy.Expr, letter: sympy.Expr, power: int, of: Printer) -> tuple[int, n.Node]:
    sign = -1 if all(term.could_extract_minus_sign() for term in sympy.Add.make_args(coefficient)) else 1
    raised = [raised_node(of(letter), n.Num(str(power))) if power > 1 else of(letter)] * bool(power)
    return sign, side_by_side([*[of(sign * coefficient)] * (sign * coefficient != 1 or not power), *raised])
