"""The calculator rule, judged from printed text alone: type a line's numbers and compare with its result."""

import itertools
import math
import re

import sympy

from derive.errors import DeriveError
from derive.model.functions import Formula
from derive.model.units.unit import parse_unit
from derive.render.text.maths import maths
from derive.sheet.document import Equation
from derive.sheet.maths.notation import Chain, Series

LOWER = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
RESULT = re.compile(r"(−?\d+(?:\.(\d+))?)(?:·10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?( ?°| [^\d·+−(].*| 1/.*)?")
KEYS = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "e", "sqrt", "ceil")},
    "log": math.log10,
    "ln": math.log, "arctan": math.atan, "arcsin": math.asin, "arccos": math.acos, "artanh": math.atanh,
    "arsinh": math.asinh, "arcosh": math.acosh, "coth": lambda x: 1 / math.tanh(x), "π": math.pi, "floor": math.floor,
    "max": max, "min": min, "abs": abs, "cbrt": math.cbrt, "fourth_root": lambda x: x**0.25,
    "raised": lambda function, power: lambda x: function(x) ** power, "__builtins__": {},
}  # fmt: skip


def typed(text, keys):
    """What a calculator shows, or None if the text holds a symbol."""
    text = re.sub(
        r"([a-z]+)([⁰¹²³⁴⁵⁶⁷⁸⁹]+)\(",
        lambda call: f"raised({call[1]},{call[2].translate(LOWER)})(",
        text.replace("log₁₀", "log"),
    )
    text = re.sub(r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(LOWER)})", text)
    text = re.sub(r"([\d.]+)°", r"(\1*π/180)", text)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text)
    for sign, name in (("√", "sqrt"), ("∛", "cbrt"), ("∜", "fourth_root")):
        text = re.sub(sign + r"([\d.]+|π)", rf"{name}(\1)", text).replace(sign, name)
    for printed, python in {"·": "*", "−": "-", "^": "**", "⌈": "ceil(", "⌊": "floor(", "⌉": ")", "⌋": ")"}.items():
        text = text.replace(printed, python)
    if re.search(r"[\w)] +[\w(]", text):
        return None
    try:
        value = eval(text, keys)  # the text is the sheet's own, in a test
    except (NameError, SyntaxError):
        return None
    return value if isinstance(value, int | float) else None


def readings(text):
    """A printed result and its last place, as read and in SI."""
    found = RESULT.fullmatch(text)
    if not found:
        return []
    power = 10.0 ** int((found[3] or "0").translate(LOWER))
    value, place = float(found[1].replace("−", "-")) * power, 10.0 ** -len(found[2] or "") * power
    try:
        factor = parse_unit((found[4] or "").strip()).factor
    except DeriveError:
        return []
    return [(value, place), (value * factor, place * factor)]


def check_lines(blocks, problem):
    """(the number of lines that were typed, the lines that break the rule), for a sheet in English."""
    formulas = [each for each in problem.quantities.values() if isinstance(each, Formula)]
    keys = KEYS | {each.spelling("en").base: sympy.lambdify(each.variables, each.body) for each in formulas}
    nodes = [block.node for block in blocks if isinstance(block, Equation) and not block.illustrates]
    nodes = [_to_be_typed(node) for node in nodes]
    chains = [node for node in nodes if isinstance(node, Chain)]
    lines = [[maths(side, False) for side in (chain.first, *(side for _, side in chain.links))] for chain in chains]
    verdicts = [(line, _chain_holds(line, keys)) for line in lines]
    verdicts += [(line, _root_holds(line, after, keys)) for line, after in itertools.pairwise(lines)]
    judged = [(line, verdict) for line, verdict in verdicts if verdict is not None]
    return len(judged), [" = ".join(line) for line, verdict in judged if not verdict]


def _to_be_typed(node):
    """Of a law ⇒ its solution, the solution. Of a quadratic ⇒ both its roots, the quadratic, which the root follows."""
    if not (isinstance(node, Series) and node.implies):
        return node
    return node.items[0 if "±" in maths(node.items[-1], False) else -1]


def _chain_holds(sides, keys):
    for index, side in enumerate(sides[1:-1], 1):
        if (value := typed(side, keys)) is not None:
            values, later = [value], sides[index + 1 :]
            if len(later) > 1 and not readings(later[0]) and (added := typed(later[0], keys)) is not None:
                values, later = [value, added], later[1:]  # a sum's terms, worked out, must give the result too
            pairs = itertools.product(values, map(readings, later))
            return all(any(abs(got - shown) <= place * 1.000001 for shown, place in each) for got, each in pairs)
    return None


def _root_holds(equation, result, keys):
    """An equation in numbers and one symbol, followed by its root."""
    if len(equation) != 2 or not all(map(readings, result[1:])) or result[0] not in " ".join(equation):
        return None
    symbol = re.compile(rf"(?<![\w]){re.escape(result[0])}(?![^\W⁰¹²³⁴⁵⁶⁷⁸⁹])")

    def residual(value):
        left, right = (typed(symbol.sub(f"({value!r})", side), keys) for side in equation)
        return None if left is None or right is None else left - right

    def crosses(root, place):
        try:
            low, high = residual(root - place), residual(root + place)
        except (ValueError, TypeError, OverflowError, ZeroDivisionError):
            return False
        return None if low is None or high is None else low * high <= 0

    verdicts = [crosses(*reading) for reading in readings(result[1])]
    return any(verdicts) if verdicts != [None, None] else None
