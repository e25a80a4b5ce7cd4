"""The symbols of one piece of work: the problem's, and those that the student has brought in."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from derive.check.symbols.glossary import Entry, Glossary, Source
from derive.check.symbols.spellings import key_of, loosely
from derive.model.functions import Formula, Function
from derive.model.quantities import Coordinate, Quantity
from derive.model.spelling import Spelling
from derive.sheet.maths import notation as n


@dataclass
class Vocabulary:
    """The symbols of one piece of work. A `key` is only a spelling, so its meaning can be settled after parsing."""

    glossary: Glossary
    tells_thetas_apart: bool = False
    """Whether the work has both θ and ϑ."""
    has_thousands_commas: bool = False
    """Whether 14,715 is a whole number."""
    own: dict[str, n.Sym] = field(default_factory=dict)
    """The symbols that the work defines, or gives to a function as its variable."""
    functions: set[str] = field(default_factory=set)
    variables: dict[str, n.Sym] = field(default_factory=dict)
    """The variable of each function, by the function's key."""
    coordinates: set[str] = field(default_factory=set)
    set_apart: frozenset[str] = frozenset()
    """Keys that would pass for one of the problem's, if the work did not have that one too: θ_b beside ϑ_b."""
    imaginary_unit: str = ""
    """j or i, in work that has complex numbers."""
    _loose_keys: dict[str, str] = field(default_factory=dict)

    @cached_property
    def unit_names(self) -> frozenset[str]:
        return frozenset(re.findall(r"[^\W\d]+", " ".join(q.unit.text for q in self.glossary.quantities.values())))

    def key(self, spelling: Spelling) -> str:
        key = key_of(spelling)
        if key in self.set_apart:
            return f"{key[0]}_{key[1:]}"
        if self.tells_thetas_apart or key in self.glossary.exact:
            return key
        return key.replace("θ", "ϑ")

    def symbol(self, spelling: Spelling) -> n.Sym:
        """The node for a spelling. It prints as on the paper if it is there, and else as the student first wrote it."""
        key = self.key(spelling)
        entry = next(iter(self.glossary.entries(key)), None)
        if entry and entry.source is Source.PAPER and (len(key) > 1 or key_of(entry.spelling) == key):
            spelling = entry.spelling if key in self.glossary.exact or not self.tells_thetas_apart else spelling
        return self.own.get(key) or n.Sym(spelling.base, spelling.sub, spelling.sup, spelling.primes, key)

    def find(self, spelling: Spelling) -> n.Sym | None:
        key = self.key(spelling)
        if key in self.own or key in self.glossary.exact:
            return self.symbol(spelling)
        twin = self.own.get(self._loose_keys.get(loosely(key), ""))
        if twin and not self.tells_thetas_apart:
            return twin
        return self.symbol(spelling) if self.glossary.entries(key) else None

    def is_sure(self, spelling: Spelling) -> bool:
        """Whether the paper or the work itself has this symbol."""
        key = self.key(spelling)
        return key in self.own or any(each.source is Source.PAPER for each in self.glossary.entries(key))

    def is_unknown(self, spelling: Spelling) -> bool:
        """Whether it may be the unknown of an equation in numbers, as the t of `14.3 t − 4.9 t²` is, and so no unit."""
        return self.key(spelling) in self.own and spelling.base != "m"

    def introduce(self, spelling: Spelling) -> n.Sym:
        symbol = self.symbol(spelling)
        self._loose_keys.setdefault(loosely(symbol.key), symbol.key)
        return self.own.setdefault(symbol.key, symbol)

    def quantity(self, symbol: object) -> Quantity | None:
        entry = self.glossary.number(symbol.key) if isinstance(symbol, n.Sym) else None
        return entry.quantity if entry else None

    def is_function(self, symbol: n.Sym) -> bool:
        if symbol.key in self.functions:
            return True
        entry = self._likeliest(symbol.key)
        return bool(entry and isinstance(entry.quantity, Function | Formula))

    def is_coordinate(self, symbol: n.Sym) -> bool:
        entry = self._likeliest(symbol.key)
        is_ours = bool(entry and isinstance(entry.quantity, Coordinate)) and symbol.key not in self.functions
        if is_ours and symbol.key in self.own:
            functions = (each for each in self.glossary.quantities.values() if isinstance(each, Function))
            is_ours = any(entry and each.coordinate == entry.quantity for each in functions)
        index = self.glossary.of_kind(symbol.key, Coordinate)
        return symbol.key in self.coordinates or is_ours or bool(index and index.quantity.whole)

    def _likeliest(self, key: str) -> Entry | None:
        """The likeliest entry for a key. One that is not on the paper is ignored if the work defines that symbol."""
        entries = self.glossary.entries(key)
        if key not in self.coordinates and any(isinstance(each.quantity, Function) for each in entries):
            entries = [each for each in entries if not isinstance(each.quantity, Coordinate)]
        entry = next(iter(entries), None)
        return entry if entry and (entry.source is Source.PAPER or key not in self.own) else None

    def variable_of(self, key: str) -> n.Sym:
        """The variable of a function, for a line that writes the function without an argument."""
        if key in self.variables:
            return self.variables[key]
        entry = self.glossary.of_kind(key, Function)
        candidates = (
            [entry.quantity] if entry else [*self.glossary.with_letter(key), *self.glossary.quantities.values()]
        )
        functions = [each for each in candidates if isinstance(each, Function)]
        if not entry and self.variables:
            return next(iter(self.variables.values()))
        return self.symbol(functions[0].coordinate.spelling() if functions else Spelling("x"))

    def sequences(self, spelling: Spelling) -> Iterator[tuple[n.Sym, str]]:
        """Each sequence of the problem that this may be a term of, with the text of the index."""
        parts = spelling.sub.split(",")
        for count in reversed(range(len(parts) if spelling.sub else 0)):
            stem = replace(spelling, sub=",".join(parts[:count]))
            entry = self.glossary.of_kind(self.key(stem), Function)
            if entry and isinstance(entry.quantity, Function) and entry.quantity.coordinate.whole:
                yield self.symbol(stem), ",".join(parts[count:])
