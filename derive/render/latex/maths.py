"""The notation tree in LaTeX's maths, with amsmath's commands only, so that MathJax reads it too."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple

from derive.memo import by_identity
from derive.render.latex.text import SYMBOLS, escaped, escaped_for_mathjax, with_scripts
from derive.render.shapes import (
    BRACKETS,
    Bracket,
    Gap,
    Stack,
    accented,
    as_fraction,
    as_implication,
    base_runs,
    script_runs,
    slashed,
    unit_gap,
    unit_runs,
)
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
    Joined,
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


class Dialect(NamedTuple):
    decimal_comma: bool
    text: Callable[[str], str]
    """Spells the words inside `\\text`, where TeX and MathJax differ."""


_DIALECTS = {
    (comma, mathjax): Dialect(comma, escaped_for_mathjax if mathjax else escaped)
    for comma in (False, True)
    for mathjax in (False, True)
}


def _written(node: Node, dialect: Dialect) -> str:
    match node:
        case Num():
            return _number(node.digits, node.exponent, dialect)
        case Joined():
            return "".join([f"{{{_written(f, dialect)}}}" for f in node.factors])
        case Product():
            return (r" \cdot " if node.dotted else r"\,").join([_written(f, dialect) for f in node.factors])
        case Sym():
            return _symbol(node.base, node.sub, node.sup, node.primes, dialect)
        case Sum():
            text = " ".join([f"{sign} {_written(term, dialect)}" for sign, term in node.terms])
            return text[2:] if text[0] == "+" else "-" + text[2:]
        case Fenced():
            return _fenced(_written(node.inner, dialect), node.kind)
        case Frac():
            return rf"\frac{{{_written(node.top, dialect)}}}{{{_written(node.bottom, dialect)}}}"
        case Power():
            return f"{_base(node.base, dialect)}^{{{_written(slashed(node.exponent), dialect)}}}"
        case Measure():
            unit = "".join(
                _upright(text, dialect) + (f"^{{{power.replace(',', '{,}')}}}" if power else "")
                for text, power in unit_runs(node.unit, dialect.decimal_comma)
            )
            return _written(node.number, dialect) + (r"\," if unit_gap(node.unit) else "") + unit
        case Chain():
            links = [f" {SYMBOLS.get(sign, sign)} {_remembered(side, dialect)}" for sign, side in node.links]
            return _remembered(node.first, dialect) + "".join(links)
        case Boxed():
            return rf"\boxed{{{_written(node.inner, dialect)}}}"
        case Root():
            return rf"\sqrt{'' if node.degree == 2 else [node.degree]}{{{_written(node.radicand, dialect)}}}"
        case Call():
            name, arguments = _function(node.function, dialect), _listed(node.arguments, dialect, " ")
            return f"{name} {arguments}" if node.bare else name + _fenced(arguments, "round")
        case Word():
            return _upright(node.text, dialect)
        case Gap():
            return r"\," if 0 < node.width < 0.2 else rf"\hspace{{{node.width}em}}{{}}"
        case Bracket():
            size = "big" if node.height < 1.4 else "bigg" if node.height < 2.7 else "Bigg"
            return rf"\{size}{'l' if node.opens else 'r'}{SYMBOLS.get(node.text, node.text)}"
        case Operator():
            return SYMBOLS.get(node.text, node.text)
        case Stack():
            rows = " \\\\\n  ".join(f"& {_written(row, dialect)}" for row in node.items)
            return (
                rf"\begin{{aligned}}{{}}{_remembered(node.head, dialect) if node.head else ''} {rows} \end{{aligned}}"
            )
        case Row():
            return " ".join([_remembered(item, dialect) for item in node.items])
        case Series(implies=True):
            return _written(as_implication(node), dialect)
        case Series():
            return _listed(node.items, dialect, r" \quad ")
        case Derivative():
            return _written(as_fraction(node), dialect)
        case Evaluated():
            return rf"\left. {_written(node.inner, dialect)} \right|{_limits(node, dialect)}"
        case Integral():
            integrand, by = _written(node.integrand, dialect), _written(node.by, dialect)
            return rf"\int{_limits(node, dialect)} {integrand}\,\mathrm{{d}}{by}"
        case Limits():
            return rf"\{node.operator}{_limits(node, dialect)} {_written(node.operand, dialect)}"
        case Cases():
            rows = r" \\ ".join(
                f"{{{_written(value, dialect)}}} & {_written(when, dialect)}" for value, when in node.rows
            )
            return rf"\begin{{cases}} {rows} \end{{cases}}"


_remembered = by_identity(_written)


def maths(node: Node, decimal_comma: bool, mathjax: bool = False) -> str:
    """The node as LaTeX, without the dollar signs round it."""
    return _remembered(node, _DIALECTS[decimal_comma, mathjax])


def _fenced(inner: str, kind: str) -> str:
    if kind == "round" and not _TALL.search(inner):
        return f"({inner})"
    left, right = (SYMBOLS.get(mark, mark) for mark in BRACKETS[kind])
    return rf"\left{left} {inner} \right{right} "


def _base(node: Node, dialect: Dialect) -> str:
    text = _written(node, dialect)
    if isinstance(node, Sym):
        return f"{{{text}}}" if node.sup or node.primes else text
    if isinstance(node, Fenced | Word | Bracket) or (isinstance(node, Num) and not node.exponent):
        return text
    return f"{{{text}}}"


def _function(name: Node, dialect: Dialect) -> str:
    if isinstance(name, Power) and isinstance(name.base, Word):
        return f"{_function(name.base, dialect)}^{{{_written(slashed(name.exponent), dialect)}}}"
    if isinstance(name, Word):
        return "\\" + name.text if name.text in _FUNCTIONS else rf"\operatorname{{{_characters(name.text, dialect)}}}"
    return _written(name, dialect)


def _listed(items: Iterable[Node], dialect: Dialect, gap: str) -> str:
    return ((";" if dialect.decimal_comma else ",") + gap).join([_written(item, dialect) for item in items])


def _limits(node: Evaluated | Integral | Limits, dialect: Dialect) -> str:
    places = (("_", node.lower), ("^", node.upper))
    return "".join(f"{mark}{{{_written(slashed(limit), dialect)}}}" for mark, limit in places if limit)


def _number(digits: str, exponent: int, dialect: Dialect) -> str:
    text = digits.replace(".", "{,}") if dialect.decimal_comma else digits
    if not exponent:
        return text
    return rf"{text} \cdot 10^{{{exponent}}}" if digits.strip("-") else f"{digits}10^{{{exponent}}}"


@lru_cache(maxsize=4096)
def _symbol(base: str, sub: str, sup: str, primes: int, dialect: Dialect) -> str:
    before, letter, accent = accented(base) or (base, "", "")
    text = _runs(base_runs(before), dialect) + (rf"\{accent}{{{_italic(letter, dialect)}}}" if accent else "")
    text += "'" * primes
    for mark, script in (("^", sup), ("_", sub)):
        if script:
            text += f"{mark}{{{_runs(script_runs(script), dialect)}}}"
    return text


def _runs(runs: list[tuple[str, bool]], dialect: Dialect) -> str:
    return "".join(_italic(text, dialect) if italic else _upright(text, dialect) for text, italic in runs).strip()


def _italic(text: str, dialect: Dialect) -> str:
    if _needs_text_font(text):
        return rf"\textit{{{dialect.text(text)}}}"
    return text.translate(_IN_MATHS) if len(text) == 1 else rf"\mathit{{{text.translate(_IN_MATHS)}}}"


@lru_cache(maxsize=1024)
def _upright(text: str, dialect: Dialect) -> str:
    if text.startswith("°"):
        return "°".translate(_IN_MATHS) + _upright(text[1:], dialect)
    written = _characters(text, dialect)
    return rf"\mathrm{{{written}}}" if re.search("[A-Za-z]", text) and not _needs_text_font(text) else written


def _characters(text: str, dialect: Dialect) -> str:
    if _needs_text_font(text):
        return rf"\text{{{dialect.text(text)}}}"
    return with_scripts(text.translate(_IN_MATHS)).replace(r"\cdot ", r"{\cdot}")


def _needs_text_font(text: str) -> bool:
    return any(not (letter.isascii() or letter in SYMBOLS or letter in "°⁰¹²³⁴⁵⁶⁷⁸⁹⁻") for letter in text)
