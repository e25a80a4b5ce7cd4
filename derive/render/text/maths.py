"""The notation tree as one line of Unicode text."""

from collections.abc import Iterable

from derive.render.shapes import BRACKETS, as_fraction, slashed, unit_gap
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

_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")


def maths(node: Node, decimal_comma: bool) -> str:
    def of(child: Node) -> str:
        return maths(child, decimal_comma)

    def listed(items: Iterable[Node]) -> str:
        return ("; " if decimal_comma else ", ").join(map(of, items))

    def whole(child: Node) -> str:
        """The child's text, in brackets unless it reads as one item."""
        plain = isinstance(child, Sym | Word | Fenced)
        plain = plain or (isinstance(child, Num) and not child.exponent and child.digits[:1] != "-")
        return of(child) if plain else f"({of(child)})"

    def factor(child: Node) -> str:
        return f"({of(child)})" if isinstance(child, Frac | Derivative) else of(child)

    def limits(limited: Evaluated | Integral | Limits) -> str:
        return "".join(mark + whole(at) for mark, at in (("_", limited.lower), ("^", limited.upper)) if at)

    match node:
        case Num():
            digits = node.digits.replace("-", "−").replace(".", "," if decimal_comma else ".")
            power = f"10{str(node.exponent).translate(_RAISED)}" if node.exponent else ""
            return digits + ("·" if power and digits.strip("−") else "") + power
        case Sym():
            return node.base + "′" * node.primes + _script("_", node.sub) + _script("^", node.sup)
        case Joined():
            return "".join(map(of, node.factors))
        case Product():
            return (" · " if node.dotted else " ").join(map(factor, node.factors))
        case Sum():
            text = " ".join(f"{'−' if sign == '-' else sign} {of(term)}" for sign, term in node.terms)
            return text[2:] if text[0] == "+" else "−" + text[2:]
        case Fenced():
            return of(node.inner).join(BRACKETS[node.kind])
        case Frac():
            return of(slashed(node))
        case Power():
            base = of(node.base) if isinstance(node.base, Call) and not node.base.bare else whole(node.base)
            exponent = of(node.exponent)
            if exponent == "*":
                return base + exponent
            if exponent.removeprefix("−").isdecimal():
                return base + exponent.translate(_RAISED)
            return f"{base}^{whole(node.exponent)}"
        case Measure():
            return of(node.number) + (" " if unit_gap(node.unit) else "") + node.unit
        case Chain():
            return of(node.first) + "".join(f" {sign} {of(side)}" for sign, side in node.links)
        case Boxed():
            return of(node.inner)
        case Root():
            sign = {2: "√", 3: "∛", 4: "∜"}.get(node.degree) or str(node.degree).translate(_RAISED) + "√"
            return sign + whole(node.radicand)
        case Call():
            return f"{of(node.function)}({listed(node.arguments)})"
        case Word() | Operator():
            spaced = isinstance(node, Operator) and node.text not in "/()[],;…"
            return f" {node.text} " if spaced else node.text + " " * (node.text in (",", ";"))
        case Row():
            return "".join(map(factor, node.items))
        case Series(implies=True):
            return "  ⇒  ".join(listed((item,)) for item in node.items)
        case Series():
            return listed(node.items)
        case Derivative():
            fraction = as_fraction(node)
            return f"{of(fraction.top)}/{of(fraction.bottom)}"
        case Evaluated():
            return f"{whole(node.inner)}|{limits(node)}"
        case Integral():
            return f"∫{limits(node)} {factor(node.integrand)} d{of(node.by)}"
        case Limits():
            return f"{'Σ' if node.operator == 'sum' else node.operator}{limits(node)} {factor(node.operand)}"
        case Cases():
            return "{" + " | ".join(f"{of(value)}: {of(when)}" for value, when in node.rows) + "}"


def _script(mark: str, script: str) -> str:
    if not script:
        return ""
    return mark + (script if script.isalnum() or len(script) == 1 else f"{{{script}}}")
