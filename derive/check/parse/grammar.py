"""The grammar of a line, which builds the notation tree from the scanner's tokens."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import cache
from typing import Any, Literal

from lark import Lark, Token, Transformer
from lark.exceptions import UnexpectedToken
from lark.lexer import Lexer

from derive.check.parse.limits import DEEPEST_NESTING, LARGEST_EXPONENT, TALLEST_TOWER, UnreadableError
from derive.check.parse.tokens import Lexeme, Scanner
from derive.check.parse.tree import (
    D,
    Differential,
    EitherSign,
    InUnit,
    Parallel,
    Reading,
    children,
    lone_number,
    rewritten,
    symbols_in,
    unfenced,
    value_of,
    walk,
)
from derive.check.symbols.vocabulary import Vocabulary
from derive.sheet.maths import notation as n
from derive.sheet.maths.typed_notation import fenced_sum

_GRAMMAR = """
start: chain (COMMA chain)*
chain: side (RELATION side)*
side: sum UNIT?
sum: SIGN? branches (SIGN signed_term)*
?signed_term: branches | SIGN branches -> signed
?branches: term | branches PARALLEL term -> parallel
term: run ((TIMES | SLASH) signed_run | SPACE run)*
?signed_run: run | SIGN run -> signed
run: factor (GLUE factor)*
?factor: primary
    | primary POWER exponent -> power
    | primary ANGLE exponent -> polar
    | FUNCTION run -> bare_call
    | OPERATOR term -> operator
    | ROOT factor -> root
?exponent: factor | SIGN factor -> signed
?primary: ATOM -> atom
    | OPEN sum CLOSE -> fenced
    | OPEN sum (COMMA sum)+ CLOSE -> vector
    | CALLEE OPEN sum (COMMA sum)* CLOSE -> call
    | primary BAR -> evaluated
    | CASES case (NEXT_CASE case)* END_CASES -> cases
case: sum WHEN chain (COMMA chain)*
%declare ATOM UNIT SIGN TIMES SLASH SPACE GLUE POWER RELATION COMMA OPEN CLOSE CALLEE FUNCTION OPERATOR ROOT BAR
%declare ANGLE PARALLEL CASES END_CASES WHEN NEXT_CASE
"""
_FENCES: dict[str, Any] = {"(": "round", "[": "square", "|": "abs", "⌈": "ceil", "⌊": "floor"}
_DEEPEST_TREE = 3 * DEEPEST_NESTING
_ONE = n.Num("1")


def parse(text: str, vocabulary: Vocabulary, depth: int = 0) -> tuple[list[n.Chain], list[int]]:
    """The chains of a line, and the position of each relation that joins their sides."""
    if depth > 4:
        raise UnreadableError("too_deep", 0, limit=str(DEEPEST_NESTING))

    def part(inner: str) -> n.Node:
        chain = parse(inner, vocabulary, depth + 1)[0][0]
        return chain if chain.links else chain.first

    lexemes = Scanner(text, vocabulary, part).lexemes()
    try:
        chains = _parser().parse(lexemes)
    except UnexpectedToken as error:
        if error.token.type == "$END":
            raise UnreadableError("unfinished", len(text.rstrip()) - 1) from None
        raise UnreadableError("unexpected", error.token.start_pos) from None
    _check_size(chains)
    return chains, list(_relations(lexemes))  # type: ignore[return-value]


def _relations(lexemes: list[Lexeme]) -> Iterator[int]:
    depth = 0
    for lexeme in lexemes:
        depth += (lexeme.kind == "CASES") - (lexeme.kind == "END_CASES")
        if lexeme.kind == "RELATION" and not depth:
            yield lexeme.start


def _check_size(chains: Any) -> None:
    level = [(chain, 0) for chain in chains]
    for _ in range(_DEEPEST_TREE):
        for node, height in level:
            if height > TALLEST_TOWER:
                raise UnreadableError("tower", limit=str(TALLEST_TOWER))
            exponent = node.exponent if isinstance(node, n.Power) else None
            if isinstance(exponent, n.Num) and value_of(exponent) > LARGEST_EXPONENT:
                raise UnreadableError("too_large", limit=str(LARGEST_EXPONENT))
        level = [
            (child, height + (isinstance(node, n.Power) and child is node.exponent))
            for node, height in level
            for child in children(node)
        ]
        if not level:
            return
    raise UnreadableError("too_deep", limit=str(DEEPEST_NESTING))


class _Scanned(Lexer):
    def __init__(self, configuration: Any) -> None:
        pass

    def lex(self, lexemes: list[Lexeme]) -> Iterator[Token]:  # type: ignore[override]
        for lexeme in lexemes:
            token = Token(lexeme.kind, "", lexeme.start)
            token.value = lexeme.payload
            yield token


def _signed(sign: str, term: n.Node) -> tuple[Literal["+", "-"], n.Node]:
    return "+" if sign in "+±" else "-", EitherSign(term) if sign in "±∓" else fenced_sum(term)


def _product(factors: list[n.Node], dotted: bool = False) -> n.Node:
    match factors:
        case [Reading(unit="h") as larger, Reading(unit="min") as smaller] | [
            Reading(unit="min") as larger,
            Reading(unit="s") as smaller,
        ]:
            total = Decimal(f"{value_of(larger.number) * 60:.12g}") + Decimal(smaller.number.digits or 0)
            return replace(smaller, number=n.Num(format(total, "f")))
    if len(factors) == 2 and factors[0] == n.J and isinstance(factors[1], n.Num | n.Measure):
        return n.Joined(tuple(factors))
    dotted = dotted or any(isinstance(each, n.Num | n.Measure) for each in factors[1:])
    return factors[0] if len(factors) == 1 else n.Product(tuple(map(fenced_sum, factors)), dotted)


def _with_unit_last(side: n.Node) -> n.Node:
    """Applies a trailing unit to the whole side, not only to its last number, as in `30/4 m/s` or `4.5 + 2·2 mm`."""
    nodes = walk(side)
    readings = [node for node in nodes if isinstance(node, Reading)]
    last = side
    while isinstance(last, n.Sum | n.Product | n.Frac) and not isinstance(last, n.Polar):
        last = children(last)[-1]
    if len(readings) != 1 or last is not readings[0] or lone_number(side) or symbols_in(side):
        return side
    if readings[0].unit in "%°" or isinstance(side, n.Product):
        return side
    bare = rewritten(side, lambda node: readings[0].number if node is last else None)
    return InUnit((fenced_sum(bare), replace(readings[0], number=n.Num(""))))


def _nodes(items: list[Any]) -> list[Any]:
    return [item for item in items if not isinstance(item, Token)]


def _applied(function: Any, arguments: list[n.Node], is_bare: bool = False) -> n.Node:
    match function:
        case n.Derivative(n.Row(())):
            return n.Product((function, n.Fenced(unfenced(arguments[0]))))
        case n.Derivative() if unfenced(arguments[0]) == function.by:
            return function
        case n.Derivative():
            return n.Evaluated(function, n.equals(function.by, arguments[0]))
        case n.Word("sqrt" | "cbrt") if len(arguments) == 1:
            return n.Root(arguments[0], 2 if function.text == "sqrt" else 3)
        case n.Word("abs" | "ceil" | "floor") if len(arguments) == 1:
            return n.Fenced(arguments[0], function.text)  # type: ignore[arg-type]
    return n.Call(function, tuple(map(unfenced, arguments) if is_bare else arguments))


class _Builder(Transformer):
    start = staticmethod(_nodes)

    def chain(self, items: list[Any]) -> n.Chain:
        return n.Chain(items[0], tuple((sign.value, side) for sign, side in zip(items[1::2], items[2::2], strict=True)))

    def side(self, items: list[Any]) -> n.Node:
        return InUnit((fenced_sum(items[0]), items[1].value)) if len(items) > 1 else _with_unit_last(items[0])

    def sum(self, items: list[Any]) -> n.Node:
        signs: list[Any] = ["+"] * (len(items) % 2) + [item.value for item in items if isinstance(item, Token)]
        terms = _nodes(items)
        return terms[0] if signs == ["+"] else n.Sum(tuple(map(_signed, signs, terms)))

    def signed(self, items: list[Any]) -> n.Node:
        return self.sum(items)

    def term(self, items: list[Any]) -> n.Node:
        factors, dotted = [items[0]], False
        for sign, factor in zip(items[1::2], items[2::2], strict=True):
            if sign.type == "SLASH":
                factors, dotted = [n.Frac(unfenced(_product(factors, dotted)), unfenced(factor))], False
            else:
                factors, dotted = [*factors, factor], dotted or sign.type == "TIMES"
        return _product(factors, dotted)

    def run(self, items: list[Any]) -> n.Node:
        return _product(_nodes(items))

    def power(self, items: list[Any]) -> n.Node:
        base, _, exponent = items
        if isinstance(base, n.Measure | n.Sum | n.Product | n.Frac | n.Power) or (
            isinstance(base, n.Num) and base.exponent
        ):
            base = n.Fenced(base)
        return n.Power(base, unfenced(exponent))

    def polar(self, items: list[Any]) -> n.Node:
        return n.Polar((items[0], n.Word("∠"), fenced_sum(items[2]) if not lone_number(items[2]) else items[2]))

    def bare_call(self, items: list[Any]) -> n.Node:
        return _applied(items[0].value, items[1:], is_bare=True)

    def call(self, items: list[Any]) -> n.Node:
        return _applied(items[0].value, _nodes(items))

    def operator(self, items: list[Any]) -> n.Node:
        (name, lower, upper), body = items[0].value, items[1]
        if name != "int" and lower is None:
            raise UnreadableError("limits", items[0].start_pos)
        if name != "int":
            return n.Limits(name, fenced_sum(body), lower, upper)
        differential = next((node for node in walk(body) if isinstance(node, Differential)), None)
        if differential is None:
            region: list[n.Node] = [n.Word("_"), n.Fenced(lower)] if lower else []
            return n.Row((n.Word("∫"), *region, body))
        factors, dotted = (body.factors, body.dotted) if isinstance(body, n.Product) else ((), False)
        if place := next((index for index, factor in enumerate(factors) if factor is differential), 0):
            integral = n.Integral(_product(list(factors[:place]), dotted), differential.of, lower, upper)
            return _product([integral, *factors[place + 1 :]])

        def without(node: n.Node) -> n.Node | None:
            if isinstance(node, n.Product) and any(factor is differential for factor in node.factors):
                return _product([factor for factor in node.factors if factor is not differential], node.dotted)
            return _ONE if node is differential else None

        return n.Integral(rewritten(body, without), differential.of, lower, upper)

    def root(self, items: list[Any]) -> n.Node:
        degree, inner = items[0].value, items[1]
        if degree == D:
            return Differential((D, fenced_sum(inner)))
        if isinstance(inner, n.Power) and isinstance(inner.base, n.Fenced):
            return n.Power(n.Fenced(n.Root(unfenced(inner.base), degree)), inner.exponent)
        return n.Root(unfenced(inner), degree)

    def atom(self, items: list[Any]) -> n.Node:
        return items[0].value

    def fenced(self, items: list[Any]) -> n.Node:
        return n.Fenced(items[1], _FENCES[items[0].value]) if items[0].value in _FENCES else items[1]

    def parallel(self, items: list[Any]) -> n.Node:
        return Parallel((items[0], n.Word(" || "), items[2]))

    def vector(self, items: list[Any]) -> n.Node:
        return n.Fenced(n.Series(tuple(_nodes(items))))

    def evaluated(self, items: list[Any]) -> n.Node:
        if items[1].value[0] is None:
            raise UnreadableError("limits", items[1].start_pos)
        return n.Evaluated(fenced_sum(items[0]), *items[1].value)

    def cases(self, items: list[Any]) -> n.Node:
        return n.Cases(tuple(_nodes(items)))

    def case(self, items: list[Any]) -> tuple[n.Node, n.Node]:
        value, *conditions = _nodes(items)
        return value, n.Series(tuple(conditions))


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", lexer=_Scanned, transformer=_Builder())
