"""An author's text with its placeholders filled: symbols, values, references and simple maths."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from derive.errors import ModelError, Place, suggestion
from derive.model.functions import Function
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.scope import Scope
from derive.model.script import Data, Drawing, Plot, ResultTable
from derive.model.spelling import spell
from derive.model.tables.look_ups import RowChoice
from derive.model.words import Words
from derive.sheet.arithmetic.numbers import places_for, rounded
from derive.sheet.document import Inline, Line, Maths, Prose
from derive.sheet.maths import notation as n
from derive.sheet.maths.formulas import Formulas
from derive.sheet.maths.simple_maths import displayed
from derive.sheet.voice import Voice

PLACEHOLDER = re.compile(r"\{\{|\}\}|\$\$|\{(?P<name>\w+)(?::(?P<detail>[\w-]+))?\}|\$(?P<maths>[^$]+)\$")
_NAME = r"[^\W\d][\w'′∞\u0302-\u0308\u20d7]*(?:\^[\w+]+)?"
_TOKEN = re.compile(rf"(?P<number>\d+(?:\.\d+)?)|(?P<name>{_NAME})|(?P<sign><=|>=|\S)")
_UNBROKEN = re.compile(r" (?=\{(?:figure|table):)|(?<=\d) (?=[°%]|[A-Za-z]{1,3}[/²³])")
"""The space before a figure's number, and that between a typed number and its unit."""
_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥"}
_OPERATORS = set("=≈≠<>≤≥+−±·×/,;…→⇒∈()[]")
WITH_A_NUMBER = ("value", "number", "rounded")
_STYLES = ("symbol", *WITH_A_NUMBER)

Shown = Callable[[Quantity], n.Node | None]
"""A quantity's value, or None where only its symbol may be shown."""


@dataclass(frozen=True)
class Wording:
    problem: Problem
    voice: Voice
    formulas: Formulas
    number: int
    """The problem's place on its sheet."""
    narrowed_to: Scope | None = None

    @property
    def scope(self) -> Scope:
        return self.narrowed_to or Scope(self.problem)

    def prose(
        self, words: Words, place: Place | None, shown: Shown = lambda _: None,
        cite: Callable[[Quantity], Inline] | None = None, unannounced: list[set[Quantity]] | None = None,
    ) -> Prose:  # fmt: skip
        """The author's text in each language, with its placeholders filled in.

        `unannounced` holds, for each language, the givens whose values are still to be printed. The first mention of
        one prints its value and removes it from the set.
        """
        try:
            return tuple(
                tuple(self._inlines(text, index, shown, cite, unannounced[index] if unannounced else set()))
                for index, text in enumerate(self.voice.texts(self.scope.reading(words)))
            )
        except ModelError as error:
            raise ModelError(error.cause, place or self.problem.place) from None

    def displayed(self, formula: Words, place: Place | None) -> n.Node:
        """The node of a formula on a line of its own. The text is simple maths, or the `{name}` of a formula."""
        text = self.scope.reading(formula).said_in(self.voice.first).strip()
        (line, *_) = self.prose(Words.anywhere(text if text.startswith("{") else f"${text}$"), place)
        if len(line) != 1 or not isinstance(line[0], Maths):
            raise ModelError(f"'{text}' is neither simple maths nor the {{name}} of one formula", place)
        return line[0].node if text.startswith("{") else displayed(line[0].node)

    def name_of(self, quantity: Quantity) -> Prose:
        """`the surface temperature`, or the symbol if the quantity has no name."""
        if not quantity.words:
            return (self.symbol_of(quantity),)
        return self.voice.say("named", name=self.prose(self._with_articles(quantity.words), quantity.place))

    def _with_articles(self, name: Words) -> Words:
        reading = self.scope.reading(name)
        return Words(**{each.code: each.with_article(reading.said_in(each)) for each in self.voice.languages})

    def name_and_symbol(self, quantity: Quantity) -> Prose:
        if set(quantity.words.texts.values()) == {quantity.name}:  # not "the pH (pH)"
            return (self.symbol_of(quantity),)
        name = self.name_of(quantity)
        return (
            tuple((*line, "\N{NO-BREAK SPACE}(", *self.symbol_of(quantity), ")") for line in name)
            if quantity.words
            else name
        )

    def symbol_of(self, quantity: Quantity) -> Line:
        return (Maths(self.formulas(quantity.everywhere if isinstance(quantity, Function) else quantity)),)

    def figure_number(self, name: str, item: Drawing | Plot | None = None) -> str:
        """The number, such as "1.2", of `item` or else of the first figure with this name."""
        figures = [each for each in self.problem.script if isinstance(each, Drawing | Plot)]
        figures = [each for each in figures if each not in self.scope.left_out]
        figures.sort(key=lambda each: not getattr(each, "in_statement", False))
        names = [each.name for each in figures]
        if name not in names:
            raise ModelError(f"there is no figure '{name}'{suggestion(name, names)}")
        return f"{self.number}.{(figures.index(item) if item in figures else names.index(name)) + 1}"

    def table_number(self, table: Data | ResultTable | str) -> str:
        """The number of a table, which for a table of data may be given by name. The statement's tables come first."""
        tables = [each for each in self.problem.script if isinstance(each, Data | ResultTable)]
        tables.sort(key=lambda each: (each in self.scope.left_out, not each.in_statement))
        by_name = {each.table.name: each for each in tables if isinstance(each, Data)}
        if isinstance(table, str) and table not in by_name:
            raise ModelError(f"there is no table '{table}'{suggestion(table, by_name)}")
        return f"{self.number}.{tables.index(by_name[table] if isinstance(table, str) else table) + 1}"

    def _inlines(
        self,
        text: str,
        language: int,
        shown: Shown,
        cite: Callable[[Quantity], Inline] | None,
        unannounced: set[Quantity],
    ) -> Iterator[Inline]:
        for found in _pieces(text):
            if isinstance(found, str):
                yield found
                continue
            name, detail = found["name"], found["detail"]
            if found["maths"]:
                yield Maths(self._simple_maths(found["maths"]))
            elif name is None:
                yield found[0][0]
            elif name == "figure" and detail:
                yield self.figure_number(detail)
            elif name == "table" and detail and name not in self.problem.quantities:
                yield self.table_number(detail)
            elif name == "equation" and detail and cite:
                yield cite(self.problem[detail])
            elif name in self.problem.snippets:
                first, *rest = map(self.formulas, self.problem.snippets[name])
                yield Maths(n.equals(first, *rest) if rest else first)
            elif isinstance(row := self.problem[name], RowChoice) and isinstance(chosen := shown(row), n.Name):
                unannounced.discard(row)
                yield self.voice.texts(chosen.words)[language]
            else:
                yield Maths(self._quantity(self.problem[name], detail, shown, unannounced))

    def _quantity(self, quantity: Quantity, style: str | None, shown: Shown, unannounced: set[Quantity]) -> n.Node:
        if style not in (None, *_STYLES):
            raise ModelError(f"{{{quantity.name}:{style}}} is not a placeholder{suggestion(str(style), _STYLES)}")
        style = style or ("value" if quantity in unannounced else "symbol")
        symbol = self.formulas(quantity)
        if style == "symbol" or (value := shown(quantity)) is None:
            return symbol
        unannounced.discard(quantity)
        return n.equals(symbol, value) if style == "value" else _roughly(value) if style == "rounded" else value

    def _simple_maths(self, text: str) -> n.Node:
        items: list[n.Node] = []
        for token in _TOKEN.finditer(text):
            if token["number"]:
                negative = items == [n.Operator("−")]
                items[len(items) - negative :] = [n.Num("-" * negative + token["number"])]
            elif token["name"]:
                items.append(self._named(token["name"]))
            else:
                sign = _SIGNS.get(token["sign"], token["sign"])
                items.append(n.Operator(sign) if sign in _OPERATORS else n.Sym(sign) if sign == "∞" else n.Word(sign))
        return items[0] if len(items) == 1 else n.Row(tuple(items))

    def _named(self, name: str) -> n.Node:
        base, _, power = name.partition("^")
        if power.isdigit() and base == "d" and base not in self.problem.quantities:
            return n.Power(n.Word("d"), n.Num(power))
        if power.isdigit():
            return n.Power(self._named(base), n.Num(power))
        if name in self.problem.quantities:
            return self.formulas(self.problem[name])
        if name in ("ln", "sin", "cos", "tan", "sinh", "cosh", "tanh", "max", "min", "const"):
            return n.Word(name)
        spelled = spell(name)
        if len(spelled.base) > 1 and spelled.base[0] == "d":
            return n.Row((n.Word("d"), self._named(name[1:])))
        return n.Sym(spelled.base, spelled.sub, spelled.sup, spelled.primes)


def _roughly(value: n.Node) -> n.Node:
    """Rounds a value to two significant figures, for a percentage in a sentence. Whole digits are never dropped."""
    printed = value.number if isinstance(value, n.Measure) else value
    if not isinstance(printed, n.Num) or not printed.digits:
        return value
    short = n.Num(format(rounded(float(printed.digits), places_for(float(printed.digits), 2)), "f"), printed.exponent)
    return n.Measure(short, value.unit) if isinstance(value, n.Measure) else short


@lru_cache(maxsize=20_000)
def _pieces(text: str) -> list[str | re.Match[str]]:
    """Splits a text into runs of plain text and the matches of its placeholders."""
    text, start = _UNBROKEN.sub("\N{NO-BREAK SPACE}", re.sub(r"\s+", " ", text.strip(), flags=re.ASCII)), 0
    pieces: list[str | re.Match[str]] = []
    for found in PLACEHOLDER.finditer(text):
        pieces += [text[start : found.start()], found]
        start = found.end()
    return [piece for piece in (*pieces, text[start:]) if piece]
