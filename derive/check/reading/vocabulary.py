"""The symbols that a student may write: names, printed symbols in either language, and the student's own."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from derive.check.reading.tree import OWN
from derive.model.functions import Formula, Function
from derive.model.quantities import Constant, Quantity
from derive.model.spelling import GREEK, Spelling, spell
from derive.model.subjects import aliases_of
from derive.sheet import notation as n
from derive.sheet.formulas import Formulas
from derive.sheet.voice import in_script
from derive.solver.steps import Derivation

_AS_PRINTED = (
    "ln log lg exp sin cos tan cot sinh cosh tanh coth arcsin arccos arctan atan2 arsinh arcosh artanh max min erf "
    "erfc sgn sqrt cbrt abs ceil floor"
)
FUNCTIONS = {name: name for name in _AS_PRINTED.split()} | {
    "tg": "tan", "ctg": "cot", "sh": "sinh", "ch": "cosh", "th": "tanh", "tgh": "tanh", "cth": "coth", "ctgh": "coth",
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "arctg": "arctan", "asinh": "arsinh", "acosh": "arcosh",
    "atanh": "artanh", "arctanh": "artanh", "arcsinh": "arsinh", "arccosh": "arcosh", "log10": "lg", "sign": "sgn",
    "ceiling": "ceil",
}  # fmt: skip
KELVINS = "K" + OWN
"""Starts the key of T_s, where the problem has only ϑ_s."""
TEMPERATURE_LETTERS = ("ϑ", "θ", "Θ", "T")
_LETTERS = GREEK | {"vartheta": "ϑ", "varepsilon": "ε", "varphi": "φ", "teta": "ϑ", "alfa": "α", "ro": "ρ", "Pi": "π"}
_LOOK_ALIKE = str.maketrans("АВЕКМНОРСТХаеорсух", "ABEKMHOPCTXaeopcyx")
_LONGEST_PRODUCT = 24
Key = tuple[str, str, str, int]


def key_of(spelling: Spelling) -> Key:
    sub = in_script(re.sub("[,_ ]", "", spelling.sub), "sr-Latn").replace("−", "-")
    return spelling.base.translate(_LOOK_ALIKE), sub, spelling.sup.replace("−", "-"), spelling.primes


def spelled(base: str, sub: str = "", sup: str = "", primes: int = 0) -> Spelling:
    head = re.match("Δ|Delta(?=.)", base)
    rest = base[head.end() :] if head else base
    parts = (_LETTERS.get(part, part) for part in re.split("[_,]", sub))
    return Spelling(("Δ" if head else "") + _LETTERS.get(rest, rest), ",".join(parts), sup, primes)


def _loosely(key: Key) -> str:
    """Without what students leave out or confuse: the underscore, capitals in a subscript, θ for ϑ."""
    return (
        (key[0] + key[1].lower()).replace("θ", "ϑ").replace("Θ", "ϑ") + "'" * key[3] + ("^" + key[2] if key[2] else "")
    )


@dataclass(frozen=True)
class Glossary:
    """A problem's symbols."""

    quantities: dict[str, Quantity]
    printed: dict[str, n.Sym]
    exact: dict[Key, str]
    loose: dict[str, str]
    shadowed: dict[str, str]
    """For a quantity that is printed as a given or a result is named, the name of that one."""

    @property
    def temperature_functions(self) -> list[Function]:
        """Temperatures and rises along a continuous coordinate."""
        functions = (each for each in self.quantities.values() if isinstance(each, Function))
        return [f for f in functions if self.printed[f.name].base in TEMPERATURE_LETTERS and not f.coordinate.whole]


@lru_cache(maxsize=500)
def glossary_of(derivation: Derivation, language: str) -> Glossary:
    problem = derivation.problem
    sides = [side for step in derivation.steps for side in step.sides]
    sides += [side for equation in problem.equations for side in (equation.left, equation.right)]
    constants = sorted({each for side in sides for each in side.atoms(Constant) if not each.is_literal}, key=str)
    every = [*problem.quantities.values(), *constants, *derivation.introduced]
    printed = {each.name: Formulas(language, {}).symbol(each) for each in every}
    exact: dict[Key, str] = {}
    for spelling in (lambda q: q.spelling(language), lambda q: spell(q.name), *(
        lambda q, other=other: q.spelling(other) for other in ("sr", "en")
    )):  # fmt: skip
        for quantity in every:
            exact.setdefault(key_of(spelling(quantity)), quantity.name)
    for (base, *scripts), name in list(exact.items()):
        if base == "ϑ" and any(each.name == name and each.unit.is_celsius for each in every):
            absolute = exact.setdefault(("T", *scripts), KELVINS + name)  # type: ignore[arg-type]
            printed.setdefault(absolute, replace(printed[name], base="T", key=absolute))
    for quantity in every:
        for alias in aliases_of(quantity):
            exact.setdefault(key_of(spell(alias)), quantity.name)
    bare = {(base, sub, "", primes): name for (base, sub, _, primes), name in reversed(exact.items())}
    loose = {_loosely(key): name for key, name in (*bare.items(), *reversed(exact.items()))}
    public = {exact[key_of(spell(name))]: name for name in (*problem.givens, *(q.name for q in problem.results))}
    shadowed = {other: name for other, name in public.items() if other not in public.values()}
    return Glossary({each.name: each for each in every}, printed, exact, loose, shadowed)


@dataclass
class Vocabulary:
    """A problem's symbols, and those that one piece of work has brought in."""

    glossary: Glossary
    own: dict[Key, n.Sym] = field(default_factory=dict)
    own_functions: set[str] = field(default_factory=set)

    def find(self, spelling: Spelling) -> n.Sym | None:
        key = key_of(spelling)
        if key in self.glossary.exact:
            return self.glossary.printed[self.glossary.exact[key]]
        if key in self.own:
            return self.own[key]
        flat = _loosely(key)
        own = next((symbol for known, symbol in self.own.items() if _loosely(known) == flat), None)
        return own or self.glossary.printed.get(self.glossary.loose.get(flat, ""))

    def introduce(self, spelling: Spelling) -> n.Sym:
        key = key_of(spelling)
        name = OWN + "|".join(map(str, key))
        return self.own.setdefault(key, n.Sym(spelling.base, spelling.sub, spelling.sup, spelling.primes, name))

    def quantity(self, symbol: n.Node | None) -> Quantity | None:
        key = symbol.key.removeprefix(KELVINS) if isinstance(symbol, n.Sym) else ""
        return self.glossary.quantities.get(key)

    def is_function(self, symbol: n.Sym) -> bool:
        return symbol.key in self.own_functions or isinstance(self.quantity(symbol), Function | Formula)

    def sequences(self, spelling: Spelling) -> Iterator[tuple[n.Sym, str]]:
        """Each sequence that this may be a term of, with the text of the index."""
        parts = spelling.sub.split(",")
        for count in reversed(range(len(parts))):
            symbol = self.find(replace(spelling, sub=",".join(parts[:count])))
            if symbol and isinstance(quantity := self.quantity(symbol), Function) and quantity.coordinate.whole:
                yield symbol, ",".join(parts[count:])

    def first_factor(self, letters: str, scripts: Spelling) -> int:
        """For letters that are known symbols side by side, as in `mL`, the length of the first; otherwise 0."""
        if len(letters) > _LONGEST_PRODUCT:
            return 0

        def is_known(part: str, is_last: bool) -> bool:
            spelling = replace(scripts, base=spelled(part).base) if is_last else spelled(part)
            return spelling.base == "π" or (is_last and part in (*FUNCTIONS, "e")) or bool(self.find(spelling))

        ends = {len(letters): 0}
        for start in reversed(range(len(letters))):
            fitting = (end for end in ends if is_known(letters[start:end], end == len(letters)))
            if (end := next(fitting, None)) is not None:
                ends[start] = end
        return ends.get(0, 0) % len(letters)
