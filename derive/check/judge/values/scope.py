"""Which variable each symbol stands for, at the point that a run has reached."""

import itertools
import math
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from derive.check.judge.values.comparing import Amount, Side, stated
from derive.check.judge.values.literals import zero_of
from derive.check.judge.values.program import Program
from derive.check.judge.values.terms import UNKNOWN, Variable
from derive.check.parse.reader import Claim
from derive.check.parse.tree import lone_number
from derive.check.symbols.dimensions import powers_of
from derive.check.symbols.glossary import Entry, Source, letters_of
from derive.check.symbols.profiles import Profile
from derive.check.symbols.reference import Reference, Scale, scale_of
from derive.check.symbols.spellings import key_of, letter_of, loosely
from derive.check.symbols.vocabulary import Vocabulary
from derive.model.functions import Formula
from derive.model.quantities import IntegrationConstant, Quantity
from derive.sheet.maths import notation as n


@dataclass(frozen=True)
class Meanings:
    """What is settled about the symbols before a run, beyond the paper's givens."""

    numbers: Mapping[str, Quantity] = field(default_factory=dict)
    functions: Mapping[str, Sequence[Profile]] = field(default_factory=dict)


@dataclass(frozen=True)
class Statement:
    """A claim that begins with a symbol, and the number that it ends with."""

    index: int
    side: Side | None
    is_bare: bool
    """Nothing stands between the symbol and the number."""

    @property
    def amount(self) -> Amount | None:
        return stated(self.side) if self.side else None


class Scope:
    def __init__(
        self,
        program: Program,
        reference: Reference,
        vocabulary: Vocabulary,
        meanings: Meanings,
        claims: Sequence[Claim],
    ) -> None:
        self._program, self._reference, self._vocabulary, self.meanings = program, reference, vocabulary, meanings
        self.has_complex_numbers = bool(vocabulary.imaginary_unit)
        self.numbers: dict[str, Variable] = {}
        self.functions: dict[str, Variable] = {}
        self.history: dict[str, list[Variable]] = {}
        self.now = 0
        self._statements: dict[str, list[Statement]] = {}
        self._contradicted = {key for claim in claims for key in self._aliases_in_doubt(claim)}
        for index, claim in enumerate(claims):
            first, last = claim.chain.first, claim.sides[-1]
            if type(first) is n.Sym and claim.chain.links and not claim.is_supposed:
                side = Side(last, UNKNOWN) if lone_number(last) else None
                is_bare = all(map(lone_number, claim.sides[1:]))
                self._statements.setdefault(first.key, []).append(Statement(index, side, is_bare))

    def _aliases_in_doubt(self, claim: Claim) -> list[str]:
        """The keys that this claim shows to be no aliases: k is not λ if the line has both, or says what k² is."""
        glossary, first = self._reference.glossary, claim.chain.first
        entries = {each.key: entry for each in claim.symbols if (entry := glossary.number(each.key))}
        printed = {entry.quantity for entry in entries.values() if not entry.has_other_letter}
        squared = [first.base.key] if isinstance(first, n.Power) and isinstance(first.base, n.Sym) else []
        return [key for key, entry in entries.items() if entry.quantity in printed] + squared

    def coming(self, key: str) -> list[Statement]:
        """The next few claims that give this symbol a value."""
        return [each for each in self._statements.get(key, ())[:200] if each.index > self.now][:4]

    def is_stated(self, key: str) -> bool:
        return key in self._statements

    def is_printed(self, key: str) -> bool:
        return any(entry.source is Source.PAPER for entry in self._reference.glossary.exact.get(key, ()))

    def is_asked(self, key: str) -> bool:
        entry = self._reference.glossary.number(key)
        return bool(entry and entry.quantity in self._reference.solution.problem.asked)

    def name(self, variable: Variable) -> None:
        """Makes the variable's key stand for this variable from here on."""
        if variable.key:
            self.numbers[variable.key] = variable
            self.history.setdefault(variable.key, []).append(variable)

    def number(self, node: n.Node, key: str, is_subject: bool = False) -> Variable:
        if key not in self.numbers:
            twin = None if is_subject else self._twin(key)
            if twin:
                return twin
            self.name(self._known(node, key, is_subject) or self.free(node, key))
        return self.numbers[key]

    def _twin(self, key: str) -> Variable | None:
        """The variable that already has this quantity under another spelling: ϑ_s, when T_s is first used."""
        if self.is_stated(key) and self.coming(key):
            return None
        glossary = self._reference.glossary
        entry, rest = glossary.number(key), key[1:]
        if entry and self._reference.is_given(entry.quantity) and entry.source is not Source.SOLUTION:
            return None
        for other, variable in reversed(list(itertools.islice(reversed(self.numbers.items()), 100))):
            theirs = glossary.number(other)
            is_same = entry and theirs and entry.quantity == theirs.quantity
            is_same = bool(is_same and (self._is_one_symbol(key, other) or variable.scale))
            is_other_letter = (
                variable.scale and other[1:] == rest and {key[0], other[0]} <= self._letters_of_temperatures()
            )
            if (is_same or is_other_letter) and not variable.quantity:
                variable.stays_in_celsius &= key[0] == other[0]
                return variable
        return None

    def _is_one_symbol(self, key: str, other: str) -> bool:
        entries = [self._reference.glossary.number(each) for each in (key, other)]
        return not any(entry and entry.has_other_letter for entry in entries)

    def _letters_of_temperatures(self) -> set[str]:
        named = (each for each in self._reference.numbers if not isinstance(each, IntegrationConstant))
        return {letter for each in named if each.is_temperature for letter in letters_of(each)}

    def _known(self, node: n.Node, key: str, is_subject: bool) -> Variable | None:
        """A new variable with the problem's own value, if the key stands for a given or is one of the `meanings`."""
        reference, entry = self._reference, self._reference.glossary.number(key)
        quantity = self.meanings.numbers.get(key)
        if quantity is None and entry and entry.source is not Source.SOLUTION and reference.is_given(entry.quantity):
            is_own = not self.is_printed(key) and not is_subject and bool(self.coming(key))
            is_own |= entry.has_other_letter and not entry.quantity.is_temperature and key in self._contradicted
            quantity = None if is_own else entry.quantity
        value = None if quantity is None else reference.number(quantity)
        if quantity is None or value is None:
            return None
        variable = Variable(key, node, value, quantity=quantity, is_in_si=True)
        variable.error = 0.0 if reference.is_given(quantity) else reference.noise * abs(value)
        self._describe(variable, quantity)
        return self._program.add(variable)

    def _describe(self, variable: Variable, quantity: Quantity) -> None:
        variable.dimension, variable.scale = powers_of(quantity.unit.dimension), scale_of(quantity)
        variable.zero = quantity.value_at(0.0)
        variable.factor, variable.stays_in_celsius = quantity.unit.factor, self.stays_in_celsius(variable.key)

    def is_point(self, key: str) -> bool:
        """Whether the paper has this symbol for a temperature, so that it cannot be a difference of two."""
        entry = self._reference.glossary.number(key)
        return bool(entry and entry.source is not Source.SOLUTION and entry.quantity.is_temperature)

    def stays_in_celsius(self, key: str) -> bool:
        entry = self._reference.glossary.number(key)
        is_same_letter = entry and loosely(letter_of(key)) == loosely(letter_of(key_of(entry.spelling)))
        return bool(entry and is_same_letter and scale_of(entry.quantity) is Scale.CELSIUS and not key[0].isupper())

    def free(self, node: n.Node, key: str) -> Variable:
        """Adds a free variable for the key.

        Its trial value is near the value that it will get, but far enough off for no equation to hold by chance.
        """
        variable, entry = Variable(key, node), self._reference.glossary.number(key)
        if entry and entry.source is Source.PAPER and not self._reference.is_given(entry.quantity):
            self._describe(variable, entry.quantity)
            variable.is_in_si = True
        statement = next((each for each in self.coming(key) if each.side), None)
        amount = statement.amount if statement else None
        if statement and statement.side and amount and (unit := statement.side.unit):
            variable.dimension, variable.scale, variable.factor = amount.dimension, amount.scale, unit.factor
            variable.zero = zero_of(unit)
            variable.is_in_si, variable.stays_in_celsius = True, self.stays_in_celsius(key)
        variable.value = (next(filter(None, self.starts(variable)), 0.0) or self._typical(key, entry)) * _nudge(key)
        variable.size = abs(variable.value)
        return self._program.add(variable)

    def starts(self, variable: Variable) -> list[float]:
        """The values that later lines give the variable, from which a search for its root can start."""
        amounts = (amount for each in self.coming(variable.key) if (amount := each.amount))
        return list(dict.fromkeys(each.value * (1.0 if each.is_in_si else variable.factor) for each in amounts))

    def _typical(self, key: str, entry: Entry | None) -> float:
        reference = self._reference
        if self._vocabulary.is_coordinate(n.Sym("", key=key)) and reference.functions:
            return 0.4 * sum(reference.span(reference.functions[0])) or 1.0
        alike = [entry.quantity] if entry else reference.glossary.with_letter(key)
        return next((value for each in alike if (value := reference.number(each))), 1.3)

    def function(self, symbol: n.Sym) -> Variable | None:
        key = symbol.key
        if key not in self.functions and self._vocabulary.is_function(symbol):
            entry = self._reference.glossary.of_kind(key, Formula)
            variable = Variable(key, symbol, math.nan, parameters=(self._vocabulary.variable_of(key).key,))
            if profiles := self.meanings.functions.get(key):
                use_profile(variable, profiles[0])
            elif entry and isinstance(entry.quantity, Formula):
                variable.formula, variable.quantity, variable.is_in_si = entry.quantity, entry.quantity, True
            self.functions[key] = self._program.add(variable)
        return self.functions.get(key)


def use_profile(variable: Variable, profile: Profile) -> None:
    variable.profile, variable.quantity, variable.scale = profile, profile.function, profile.scale
    variable.dimension, variable.is_in_si = powers_of(profile.function.unit.dimension), True


def _nudge(key: str) -> float:
    """A factor that differs from symbol to symbol, and is the same on every run."""
    return 1.04 + 0.09 * (zlib.crc32(key.encode()) % 997) / 997
