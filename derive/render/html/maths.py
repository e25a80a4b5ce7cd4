"""The notation tree in MathML Core."""

from collections.abc import Iterable
from html import escape

from derive.render.extent import THIN, height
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

_THIN = f'<mspace width="{THIN}em"></mspace>'
_TIGHT = ' lspace="0" rspace="0"'
_ACCENTS = {"dot": "˙", "ddot": "¨", "bar": "¯", "hat": "^", "tilde": "~", "vec": "→"}
_SCRIPTS = ("msub", "msup", "msubsup")


def maths(node: Node, decimal_comma: bool) -> str:
    """The node as one MathML element, to go inside `<math>`."""

    def of(child: Node) -> str:
        return maths(child, decimal_comma)

    def listed(items: Iterable[Node], gap: str = "") -> str:
        return _row((_operator(";" if decimal_comma else ",") + gap).join(map(of, items)))

    def limits(base: str, limited: Evaluated | Integral | Limits, tags: tuple[str, str, str] = _SCRIPTS) -> str:
        lower, upper = (of(slashed(limit)) if limit else "" for limit in (limited.lower, limited.upper))
        return _scripted(base, lower, upper, tags)

    match node:
        case Num():
            return _number(node, decimal_comma)
        case Sym():
            return _symbol(node)
        case Joined():
            return _row("".join(map(of, node.factors)))
        case Product():
            return _row((_operator("·") if node.dotted else _THIN).join(map(of, node.factors)))
        case Sum():
            text = "".join(_operator("−" if sign == "-" else sign) + of(term) for sign, term in node.terms)
            return _row(text.removeprefix(_operator("+")))
        case Fenced():
            return _fenced(of(node.inner), node)
        case Frac():
            return f"<mfrac>{of(node.top)}{of(node.bottom)}</mfrac>"
        case Power(base=Sym(sup="", primes=0) as base):
            return _symbol(base, of(slashed(node.exponent)))
        case Power():
            return _scripted(of(node.base), "", of(slashed(node.exponent)))
        case Measure():
            texts = ((f"<mtext>{escape(text)}</mtext>", power) for text, power in unit_runs(node.unit, decimal_comma))
            unit = "".join(f"<msup>{text}<mn>{power}</mn></msup>" if power else text for text, power in texts)
            return _row(of(node.number) + (_THIN if unit_gap(node.unit) else "") + unit)
        case Chain():
            return _row(of(node.first) + "".join(_operator(sign) + of(side) for sign, side in node.links))
        case Boxed():
            return f'<mrow class="boxed">{of(node.inner)}</mrow>'
        case Root(degree=2):
            return f"<msqrt>{of(node.radicand)}</msqrt>"
        case Root():
            return f"<mroot>{of(node.radicand)}<mn>{node.degree}</mn></mroot>"
        case Call():
            arguments = listed(node.arguments)
            rest = _THIN + arguments if node.bare else _fenced(arguments, Fenced(Row(node.arguments)))
            return _row(of(node.function) + rest)
        case Word():
            return _run(node.text, italic=False)
        case Gap():
            return f'<mspace width="{node.width}em"></mspace>' + ("" if node.width == THIN else "<mi></mi>")
        case Bracket():
            size = f"{node.height:.1f}em"
            return _row(
                f'<mo stretchy="true" symmetric="true" minsize="{size}" maxsize="{size}"{_TIGHT}>{node.text}</mo>'
            )
        case Operator():
            return _operator(node.text)
        case Stack():
            heads = [of(node.head) if node.head else "", *[""] * (len(node.items) - 1)]
            return _table((head, _row("<mi></mi>" + of(row))) for head, row in zip(heads, node.items, strict=True))
        case Row():
            return _row("".join(map(of, node.items)))
        case Series(implies=True):
            return of(as_implication(node))
        case Series():
            return listed(node.items, '<mspace width="1em"></mspace>')
        case Derivative():
            return of(as_fraction(node))
        case Evaluated():
            return limits(_row(f'{of(node.inner)}<mo stretchy="true" symmetric="true" minsize="1.6em">|</mo>'), node)
        case Integral():
            return _row(limits("<mo>∫</mo>", node) + of(node.integrand) + _THIN + _run("d", italic=False) + of(node.by))
        case Limits():
            sign = "<mo>∑</mo>" if node.operator == "sum" else f"<mi>{node.operator}</mi>"
            return _row(limits(sign, node, ("munder", "mover", "munderover")) + _THIN + of(node.operand))
        case Cases():
            return _row("<mo>{</mo>" + _table((of(value), of(Row((Gap("", 1), when)))) for value, when in node.rows))


def _row(content: str) -> str:
    return f"<mrow>{content}</mrow>"


def _operator(text: str) -> str:
    if text in "/()[]":
        return f'<mo stretchy="false"{_TIGHT}>{text}</mo>'
    return f"<mo>{escape(text.replace('·', '⋅'))}</mo>"


def _fenced(content: str, pair: Fenced) -> str:
    grows = "true" if height(pair) > 1.5 else "false"
    left, right = (f'<mo stretchy="{grows}" symmetric="true"{_TIGHT}>{mark}</mo>' for mark in BRACKETS[pair.kind])
    return _row(left + content + right)


def _table(rows: Iterable[tuple[str, str]]) -> str:
    return "<mtable>" + "".join(f"<mtr><mtd>{left}</mtd><mtd>{right}</mtd></mtr>" for left, right in rows) + "</mtable>"


def _scripted(base: str, lower: str, upper: str, tags: tuple[str, str, str] = _SCRIPTS) -> str:
    if not (lower or upper):
        return base
    tag = tags[2 if lower and upper else 1 if upper else 0]
    return f"<{tag}>{base}{lower}{upper}</{tag}>"


def _number(number: Num, comma: bool) -> str:
    digits = number.digits.removeprefix("-")
    parts = [f"<mn>{escape(digits.replace('.', ',') if comma else digits)}</mn>"] if digits else []
    if number.exponent:
        parts.append(_scripted("<mn>10</mn>", "", _number(Num(str(number.exponent)), comma)))
    return _row((_operator("−") if digits != number.digits else "") + _operator("·").join(parts))


def _symbol(symbol: Sym, exponent: str = "") -> str:
    def runs(parts: list[tuple[str, bool]]) -> str:
        return _row("".join(_run(*part) for part in parts)) if parts else ""

    before, letter, accent = accented(symbol.base) or (symbol.base, "", "")
    base = runs(base_runs(before))
    if accent == "underline":
        base += f'<munder accentunder="true">{_run(letter, italic=True)}<mo>_</mo></munder>'
    elif accent:
        base += f'<mover accent="true">{_run(letter, italic=True)}<mo>{_ACCENTS[accent]}</mo></mover>'
    base += f"<mo{_TIGHT}>{'′' * symbol.primes}</mo>" if symbol.primes else ""
    return _scripted(_row(base), runs(script_runs(symbol.sub)), exponent or runs(script_runs(symbol.sup)))


def _run(text: str, italic: bool) -> str:
    if not italic:
        return f'<mi mathvariant="normal">{escape(text)}</mi>'
    # A browser slants by itself only a lone Latin or Greek letter.
    return f"<mi>{text}</mi>" if len(text) == 1 and text < "Ѐ" else f'<mi class="slanted">{text}</mi>'
