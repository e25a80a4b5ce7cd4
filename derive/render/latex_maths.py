"""The notation tree in LaTeX's maths, with amsmath's commands only, so that MathJax reads it too."""

import re
from collections.abc import Iterable
from functools import lru_cache

from derive.render.latex_text import SYMBOLS, escaped, with_scripts
from derive.render.memo import by_identity
from derive.render.shapes import BRACKETS, Bracket, Gap, Stack, as_fraction, base_runs, script_runs, slashed, unit_gap
from derive.sheet.notation import (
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

_FUNCTIONS = {"ln", "log", "exp", "sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "coth", "arctan", "min", "max"}
_TALL = re.compile(r"\\(?:frac|begin|int|sum|left|boxed)")
_IN_MATHS = str.maketrans(
    {character: command + " " for character, command in SYMBOLS.items()}
    | {character: "\\" + character for character in "%&#$_{} "}
    | {"°": r"{}^{\circ}", "\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim "}
)


def _written(node: Node, comma: bool) -> str:
    match node:
        case Num():
            return _number(node.digits, node.exponent, comma)
        case Product():
            return (r" \cdot " if node.dotted else r"\,").join([_written(f, comma) for f in node.factors])
        case Sym():
            return _symbol(node.base, node.sub, node.sup, node.primes)
        case Sum():
            text = " ".join([f"{sign} {_written(term, comma)}" for sign, term in node.terms])
            return text[2:] if text[0] == "+" else "-" + text[2:]
        case Fenced():
            return _fenced(_written(node.inner, comma), node.kind)
        case Frac():
            return rf"\frac{{{_written(node.top, comma)}}}{{{_written(node.bottom, comma)}}}"
        case Power():
            return f"{_base(node.base, comma)}^{{{_written(slashed(node.exponent), comma)}}}"
        case Measure():
            return _written(node.number, comma) + (r"\," if unit_gap(node.unit) else "") + _upright(node.unit)
        case Chain():
            links = [f" {SYMBOLS.get(sign, sign)} {maths(side, comma)}" for sign, side in node.links]
            return maths(node.first, comma) + "".join(links)
        case Boxed():
            return rf"\boxed{{{_written(node.inner, comma)}}}"
        case Root():
            return rf"\sqrt{'' if node.degree == 2 else [node.degree]}{{{_written(node.radicand, comma)}}}"
        case Call():
            name, arguments = _function(node.function, comma), _listed(node.arguments, comma, " ")
            return f"{name} {arguments}" if node.bare else name + _fenced(arguments, "round")
        case Word():
            return _upright(node.text)
        case Gap():
            return r"\," if 0 < node.width < 0.2 else rf"\hspace{{{node.width}em}}{{}}"
        case Bracket():
            size = "big" if node.height < 1.4 else "bigg" if node.height < 2.7 else "Bigg"
            return rf"\{size}{'l' if node.opens else 'r'}{SYMBOLS.get(node.text, node.text)}"
        case Operator():
            return SYMBOLS.get(node.text, node.text)
        case Stack():
            rows = " \\\\\n  ".join(f"& {_written(row, comma)}" for row in node.items)
            return rf"\begin{{aligned}}{{}}{maths(node.head, comma) if node.head else ''} {rows} \end{{aligned}}"
        case Row():
            return " ".join([maths(item, comma) for item in node.items])
        case Series():
            return _listed(node.items, comma, r" \quad ")
        case Derivative():
            return _written(as_fraction(node), comma)
        case Evaluated():
            return rf"\left. {_written(node.inner, comma)} \right|{_limits(node, comma)}"
        case Integral():
            return (
                rf"\int{_limits(node, comma)} {_written(node.integrand, comma)}\,\mathrm{{d}}{_written(node.by, comma)}"
            )
        case Limits():
            return rf"\{node.operator}{_limits(node, comma)} {_written(node.operand, comma)}"
        case Cases():
            rows = r" \\ ".join(f"{{{_written(value, comma)}}} & {_written(when, comma)}" for value, when in node.rows)
            return rf"\begin{{cases}} {rows} \end{{cases}}"


@by_identity
def maths(node: Node, decimal_comma: bool) -> str:
    """What goes between dollar signs."""
    return _written(node, decimal_comma)


def _fenced(inner: str, kind: str) -> str:
    if kind == "round" and not _TALL.search(inner):
        return f"({inner})"
    left, right = (SYMBOLS.get(mark, mark) for mark in BRACKETS[kind])
    return rf"\left{left} {inner} \right{right} "


def _base(node: Node, comma: bool) -> str:
    text = _written(node, comma)
    if isinstance(node, Sym):
        return f"{{{text}}}" if node.sup or node.primes else text
    if isinstance(node, Fenced | Word | Bracket) or (isinstance(node, Num) and not node.exponent):
        return text
    return f"{{{text}}}"


def _function(name: Node, comma: bool) -> str:
    if isinstance(name, Power) and isinstance(name.base, Word):
        return f"{_function(name.base, comma)}^{{{_written(slashed(name.exponent), comma)}}}"
    if isinstance(name, Word):
        return "\\" + name.text if name.text in _FUNCTIONS else rf"\operatorname{{{_characters(name.text)}}}"
    return _written(name, comma)


def _listed(items: Iterable[Node], comma: bool, gap: str) -> str:
    return ((";" if comma else ",") + gap).join([_written(item, comma) for item in items])


def _limits(node: Evaluated | Integral | Limits, comma: bool) -> str:
    places = (("_", node.lower), ("^", node.upper))
    return "".join(f"{mark}{{{_written(slashed(limit), comma)}}}" for mark, limit in places if limit)


def _number(digits: str, exponent: int, comma: bool) -> str:
    text = digits.replace(".", "{,}") if comma else digits
    if not exponent:
        return text
    return rf"{text} \cdot 10^{{{exponent}}}" if digits.strip("-") else f"{digits}10^{{{exponent}}}"


@lru_cache(maxsize=4096)
def _symbol(base: str, sub: str, sup: str, primes: int) -> str:
    text = _runs(base_runs(base)) + "'" * primes
    for mark, script in (("^", sup), ("_", sub)):
        if script:
            text += f"{mark}{{{_runs(script_runs(script))}}}"
    return text


def _runs(runs: list[tuple[str, bool]]) -> str:
    return "".join(_italic(text) if italic else _upright(text) for text, italic in runs).strip()


def _italic(text: str) -> str:
    if _needs_text_font(text):
        return rf"\textit{{{escaped(text)}}}"
    return text.translate(_IN_MATHS) if len(text) == 1 else rf"\mathit{{{text.translate(_IN_MATHS)}}}"


@lru_cache(maxsize=1024)
def _upright(text: str) -> str:
    if text.startswith("°"):
        return "°".translate(_IN_MATHS) + _upright(text[1:])
    written = _characters(text)
    return rf"\mathrm{{{written}}}" if re.search("[A-Za-z]", text) and not _needs_text_font(text) else written


def _characters(text: str) -> str:
    if _needs_text_font(text):
        return rf"\text{{{escaped(text)}}}"
    return with_scripts(text.translate(_IN_MATHS)).replace(r"\cdot ", r"{\cdot}")


def _needs_text_font(text: str) -> bool:
    return any(not (letter.isascii() or letter in SYMBOLS or letter in "°⁰¹²³⁴⁵⁶⁷⁸⁹⁻") for letter in text)
