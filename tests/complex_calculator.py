"""The calculator rule for lines with phasors, judged from their printed text alone."""

import cmath
import math
import re

from calculator import KEYS, LOWER

from derive.model.units.unit import parse_unit
from derive.render.text.maths import maths
from derive.sheet.document import Equation
from derive.sheet.maths.notation import Chain, Series

NUMBER = r"\d+(?:\.\d+)?(?:·10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
RESULT = re.compile(
    rf"(?:(?P<size>{NUMBER})∠(?P<angle>−?{NUMBER})°|\(?(?P<re>−?{NUMBER})?(?: ?(?P<sign>[+−])? ?j(?P<im>{NUMBER}))?\)?)"
    r"(?P<unit>°| [^\d·+−(].*)?"
)
COMPLEX_KEYS = KEYS | {"Re": lambda z: z.real, "Im": lambda z: z.imag, "arg": cmath.phase, "rect": cmath.rect}
COMPLEX_KEYS |= {"j": 1j, "cosh": cmath.cosh, "sinh": cmath.sinh, "sqrt": lambda z: z**0.5}


def read(text):
    """A printed number and its last place."""
    digits, _, power = text.replace("−", "-").partition("·10")
    scale = 10.0 ** int(power.translate(LOWER) or 0)
    return float(digits) * scale, 10.0 ** -len(digits.partition(".")[2]) * scale


def typed(text):
    """What a calculator in complex mode shows, or None if the text holds a symbol."""
    text = re.sub(r"\*", ".conjugate()", re.sub(rf"(?<![\d.])({NUMBER})\*", r"(\1)*", text))
    text = re.sub(rf"({NUMBER})∠(−?{NUMBER})°", r"rect(\1, \2°)", text)
    text = re.sub(rf"j({NUMBER}°?)", r"(j·\1)", text)
    text = re.sub(r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(LOWER)})", text)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", re.sub(r"([\d.]+)°", r"(\1*π/180)", text))
    text = re.sub(r"√([\d.]+)", r"sqrt(\1)", text).replace("√", "sqrt")
    try:
        return eval(text.replace("·", "*").replace("−", "-").replace("^", "**"), COMPLEX_KEYS)  # the sheet's own text
    except (NameError, SyntaxError):
        return None


def agrees(value, result):
    """In the result's own unit or in SI, to one unit in the last place of each of its numbers."""
    unit = parse_unit((result["unit"] or "").strip())

    def near(got, text, sign=1):
        shown, place = read(text or "0")
        return abs(got - sign * shown) <= (place if text else 1e-3 * abs(value / unit.factor)) * 1.000001 + 1e-12

    def holds(z):
        if result["size"]:
            return near(abs(z), result["size"]) and near(math.degrees(cmath.phase(z)), result["angle"])
        return near(z.real, result["re"]) and near(z.imag, result["im"], -1 if result["sign"] == "−" else 1)

    return holds(complex(value)) or holds(complex(value) / unit.factor)


def check_complex_lines(blocks):
    """(the number of lines that were typed, the lines that break the rule), for a sheet in English."""
    nodes = [block.node for block in blocks if isinstance(block, Equation)]
    chains = (node.items[-1] if isinstance(node, Series) else node for node in nodes)
    judged = {}
    for line in (maths(chain, False) for chain in chains if isinstance(chain, Chain)):
        sides = re.split(" [=≈] ", line)[1:]
        index = next(
            (i for i, side in enumerate(sides[:-1]) if not RESULT.fullmatch(side) and typed(side) is not None), None
        )
        results = [] if index is None else list(filter(None, map(RESULT.fullmatch, sides[index + 1 :])))
        if results:
            judged[line] = all(agrees(typed(sides[index]), each) for each in results)
    return len(judged), [line for line, is_right in judged.items() if not is_right]
