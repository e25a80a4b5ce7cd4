"""The notation tree in Typst's maths."""

from collections.abc import Iterable
from functools import lru_cache

from derive.memo import by_identity
from derive.render.shapes import (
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

_FENCES = {"round": "({})", "square": "[{}]", "abs": "abs({})", "ceil": "ceil({})", "floor": "floor({})"}
_OPERATORS = {"·": "dot.op", "−": "-"} | {mark: "\\" + mark for mark in "/,;()[]"}
_ACCENTS = {"ddot": "dot.double", "bar": "macron", "vec": "arrow"}
_NO_SPACE = "/**/"
"""Parts two tokens, where a space would be printed if one of them is text."""
_TIGHT = {Operator(mark) for mark in "/()[]"}


def quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def _written(node: Node, comma: bool) -> str:
    match node:
        case Num():
            return _number(node.digits, node.exponent, comma)
        case Joined():
            return _NO_SPACE.join([_unspaced(_written(f, comma)) for f in node.factors])
        case Product():
            return (" dot.op " if node.dotted else " thin ").join([_written(f, comma) for f in node.factors])
        case Sym():
            return _symbol(node.base, node.sub, node.sup, node.primes)
        case Sum():
            text = " ".join([f"{sign} {_written(term, comma)}" for sign, term in node.terms])
            return text[2:] if text[0] == "+" else "-" + text[2:]
        case Fenced():
            return _FENCES[node.kind].format(_written(node.inner, comma))
        case Frac():
            return f"frac({_written(node.top, comma)}, {_written(node.bottom, comma)})"
        case Power():
            return f"attach({_written(node.base, comma)}, t: {_written(slashed(node.exponent), comma)})"
        case Measure():
            gap = " thin " if unit_gap(node.unit) else ""
            runs = (
                quoted(text) + (f"^{quoted(power)}" if power else "") for text, power in unit_runs(node.unit, comma)
            )
            return _written(node.number, comma) + gap + "".join(runs)
        case Chain():
            return maths(node.first, comma) + "".join([f" {sign} {maths(side, comma)}" for sign, side in node.links])
        case Boxed():
            return f"boxed({_written(node.inner, comma)})"
        case Root():
            radicand = _written(node.radicand, comma)
            return f"sqrt({radicand})" if node.degree == 2 else f"root({node.degree}, {radicand})"
        case Call():
            arguments = _listed(node.arguments, comma, "")
            return _function(node.function, comma) + (f" thin {arguments}" if node.bare else f" ({arguments})")
        case Word():
            return _run(node.text, italic=False)
        case Gap():
            return "thin" if 0 < node.width < 0.2 else f"#box(width: {node.width}em)"
        case Bracket():
            side = "opening" if node.opens else "closing"
            return f'class("{side}", stretch(\\{node.text}, size: #{node.height:.1f}em))'
        case Operator():
            return _OPERATORS.get(node.text, node.text)
        case Stack():
            return f"lines({aligned(node, comma)})"
        case Row():
            return _row(node, comma)
        case Series(implies=True):
            return _written(as_implication(node), comma)
        case Series():
            return _listed(node.items, comma, "quad ")
        case Derivative():
            return _written(as_fraction(node), comma)
        case Evaluated():
            return f"attach(lr({_written(node.inner, comma)} \\|, size: #(100% + 0.4em)){_limits(node, comma)})"
        case Integral():
            sign = f"attach(integral{_limits(node, comma)})"
            return f"{sign} {_written(node.integrand, comma)} thin upright(d) {_written(node.by, comma)}"
        case Limits():
            return f"attach({node.operator}{_limits(node, comma)}) {_written(node.operand, comma)}"
        case Cases():
            rows = (f"display({_written(value, comma)}) & quad {_written(when, comma)}" for value, when in node.rows)
            return f"cases({', '.join(rows)})"


@by_identity
def maths(node: Node, decimal_comma: bool) -> str:
    """What goes between dollar signs. `boxed` and `lines` are defined by the template `typst/blocks.typ`."""
    return _written(node, decimal_comma)


def aligned(stack: Stack, decimal_comma: bool) -> str:
    head = maths(stack.head, decimal_comma) if stack.head else ""
    return head + " \\\n  ".join(f" & {_written(row, decimal_comma)}" for row in stack.items)


def _row(row: Row, comma: bool) -> str:
    # Typst keeps a space that stands beside quoted text.
    text, tight = "", True
    for item in row.items:
        was_tight, tight = tight, type(item) is Operator and item in _TIGHT
        text += ("" if tight or was_tight else " ") + maths(item, comma)
    return text


def _unspaced(text: str) -> str:
    """The minus of 5∠−30° subtracts nothing."""
    return f'class("normal", -){_NO_SPACE}{text[1:]}' if text.startswith("-") else text


def _function(name: Node, comma: bool) -> str:
    return f"op({quoted(name.text)})" if isinstance(name, Word) else _written(name, comma)


def _listed(items: Iterable[Node], comma: bool, gap: str) -> str:
    return (("\\; " if comma else "\\, ") + gap).join([_written(item, comma) for item in items])


def _limits(node: Evaluated | Integral | Limits, comma: bool) -> str:
    places = (("b", node.lower), ("t", node.upper))
    return "".join(f", {place}: {_written(slashed(limit), comma)}" for place, limit in places if limit)


def _number(digits: str, exponent: int, comma: bool) -> str:
    sign, digits = ("-", digits[1:]) if digits[:1] == "-" else ("", digits)
    text = f'"{digits.replace(".", ",") if comma else digits}"' if digits else ""
    if exponent:
        text += f"{' dot.op ' if digits else ''}10^({exponent})"
    return sign + text


@lru_cache(maxsize=4096)
def _symbol(base: str, sub: str, sup: str, primes: int) -> str:
    before, letter, accent = accented(base) or (base, "", "")
    runs = [_run(*run) for run in base_runs(before)]
    runs += [f"{_ACCENTS.get(accent, accent)}({_run(letter, italic=True)})"] if accent else []
    text = _NO_SPACE.join(runs) + "'" * primes
    for mark, script in (("_", sub), ("^", sup)):
        if script:
            text += f"{mark}({_NO_SPACE.join(_run(*run) for run in script_runs(script))})"
    return text


def _run(text: str, italic: bool) -> str:
    if text.isascii() and text.isdigit():
        return text
    if len(text) > 1 or "Ѐ" <= text <= "ӿ":
        return f"slanted({quoted(text)})" if italic else f'class("normal", {quoted(text)})'
    if not text.isalpha():
        return f'class("normal", \\{text})' if text.strip() else "thin"
    if italic:
        return text if text.isascii() or text.islower() else f"italic({text})"
    return f"upright({text})"
