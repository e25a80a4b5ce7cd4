"""Cuts a formula into the grammar's tokens. Which letters are a symbol, a unit or a function depends on the problem."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from derive.check.reading.faults import DEEPEST_NESTING, LARGEST_EXPONENT, LONGEST_NUMBER, UnreadableError
from derive.check.reading.latex_source import CASES, END_CASES, JOIN, ROW, UPRIGHT
from derive.check.reading.names import MARKS, NAME_START, known_name, read_name, whole_name
from derive.check.reading.prose import RELATION
from derive.check.reading.tree import INFINITY, D, Differential
from derive.check.reading.units import WrittenUnit, units_at
from derive.check.reading.vocabulary import FUNCTIONS, Vocabulary, spelled
from derive.model.quantities import Coordinate
from derive.sheet import notation as n

_GAP = f"[ {JOIN}{UPRIGHT}]*"
_BLANK = re.compile(_GAP)
_DIGITS = re.compile(
    r"(?P<grouped>[1-9]\d{0,2}(?:(?: \d{3})+(?:[.,]\d+)?|(?:,\d{3}){2,}|(?:,\d{3})+\.\d+"
    r"|(?:\.\d{3}){2,}|(?:\.\d{3})+,\d+)"
    r"(?![\d^]|[.,]\d))|[0-9]+(?:[.,][0-9]+)?|\.[0-9]+",
    re.ASCII,
)
_SPACED_DECIMALS = re.compile(r", ([0-9]+)(?![^;⇒]*[=≈<>≤≥)])(?![.,]\d)")
_TEN_TO = r"10 ?\^ ?(?:\{ ?([-+]? ?\d+) ?\}|\(([-+]?\d+)\)|([-+]?\d+))(?![.,]?\d| ?\^)"
_EXPONENT = re.compile(rf"[eE]([-+]?\d+)(?![.,]\d)|{_GAP}(?:·|x(?= ?10\^)){_GAP}{_TEN_TO}", re.ASCII)
_ORDER = rf"(?:{MARKS}\^(?P<brace>\{{)?(?P<order>[2-4])(?(brace)\}})|(?P<bare>[2-4]))?"
_D = re.compile(rf"[dⅆ]{_ORDER}{MARKS}")
_OVER_D = re.compile(rf"{_GAP}\}}?{_GAP}/{_GAP}(?P<open>[{{(]?){_GAP}[dⅆ]{_GAP}")
_SIDE_END = re.compile(rf"{_GAP}(?:[=≈≠<>≤≥;,⇒→{ROW}]|\.?{_GAP}$)")
_WORD = re.compile(r"log10|atan2|[A-Za-z]+")
_SCRIPT = re.compile(rf"{_GAP}([_^]){_GAP}")
_BRACKETS = {"(": ")", "[": "]", "{": "}", "⌈": "⌉", "⌊": "⌋", CASES: END_CASES}
_SIGNS = {"+": "SIGN", "-": "SIGN", "·": "TIMES", "/": "SLASH", "^": "POWER", ",": "COMMA", ";": "COMMA", "⇒": "COMMA"}
_OPERATORS = {"∫": "int", "∑": "sum", "Σ": "sum"}
_ENDS_OPERAND = {"ATOM", "CLOSE", "BAR", "END_CASES"}
_STARTS_OPERAND = {"ATOM", "OPEN", "CALLEE", "FUNCTION", "ROOT", "OPERATOR", "CASES"}


@dataclass(frozen=True)
class Lexeme:
    kind: str
    payload: Any
    start: int


class Scanner:
    """`parse` reads a part of the text, such as a limit of an integral."""

    def __init__(self, text: str, vocabulary: Vocabulary, parse: Callable[[str], n.Node]) -> None:
        self._text, self._vocabulary, self._parse = text, vocabulary, parse
        self._at = 0
        self._open: list[tuple[str, int]] = []
        self._found: list[Lexeme] = []
        units = (quantity.unit.text for quantity in vocabulary.glossary.quantities.values())
        self._declared_units = frozenset(re.findall(r"[^\W\d]+", " ".join(units)))

    def lexemes(self) -> list[Lexeme]:
        text = self._text
        while (start := self._skip(self._at)) < len(text):
            is_spaced = bool(text[self._at : start].strip(UPRIGHT)) or text[start - 1 : start] == JOIN
            self._at = start
            if (token := self._next()) is None:
                continue
            if self._last in _ENDS_OPERAND and token[0] in _STARTS_OPERAND:
                # a/2b is a/(2b), but 1/2b, a/2 b and a/b(c + d) divide by the first factor alone.
                is_glued = token[0] == self._last == "ATOM" and not is_spaced and not self._after_numeric_fraction()
                is_glued |= token == ("OPEN", "(") and text[start - 1] != " " and self._in_bare_argument()
                self._found.append(Lexeme("GLUE" if is_glued else "SPACE", "", start))
            self._found.append(Lexeme(*token, start))
        if self._open:
            raise UnreadableError("unclosed", self._open[-1][1], text=self._open[-1][0])
        while self._last == "COMMA":
            self._found.pop()
        return self._found

    @property
    def _last(self) -> str:
        return self._found[-1].kind if self._found else ""

    def _skip(self, start: int) -> int:
        return _BLANK.match(self._text, start).end()  # type: ignore[union-attr]

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self._text, self._at):
            self._at = found.end()
        return found

    def _after_numeric_fraction(self) -> bool:
        last = [each.payload for each in self._found[-3:]]
        return len(last) == 3 and last[1] == "/" and isinstance(last[0], n.Num) and isinstance(last[2], n.Num)

    def _in_bare_argument(self) -> bool:
        """After the m of cosh m(L − x), where the bracket belongs to the argument."""
        if len(self._found) < 2:
            return False
        function, last = self._found[-2:]
        return function.kind == "FUNCTION" and isinstance(function.payload, n.Word) and isinstance(last.payload, n.Sym)

    def _next(self) -> tuple[str, Any] | None:
        character = self._text[self._at]
        if _DIGITS.match(self._text, self._at):
            return "ATOM", self._number()
        if self._last == "CLOSE" and (unit := self._unit(None)):
            return "UNIT", unit.after(n.Num(""))
        if character in _OPERATORS:
            self._at += 1
            return "OPERATOR", (_OPERATORS[character], *self._limits())
        if character == "ⅆ" or NAME_START.match(character):
            return self._differential() or self._function() or self._symbol()
        self._at += 1
        return self._sign(character)

    def _sign(self, character: str) -> tuple[str, Any] | None:
        inside = self._open[-1][0] if self._open else ""
        if character == "|" and inside != "|" and _SCRIPT.match(self._text, self._at):
            return "BAR", self._limits()
        if character == "{" and re.compile(r"[^{}]*:").match(self._text, self._at):
            self._open.append((CASES, self._at - 1))
            return "CASES", ""
        if inside == CASES and character in (ROW, "|", ":", "}", END_CASES):
            if character in ("}", END_CASES):
                self._open.pop()
            return {":": "WHEN", "}": "END_CASES", END_CASES: "END_CASES"}.get(character, "NEXT_CASE"), ""
        if character == _BRACKETS.get(inside) or (character == inside == "|" and self._last in _ENDS_OPERAND):
            self._open.pop()
            return "CLOSE", character
        if character in _BRACKETS or character == "|":
            self._open.append((character, self._at - 1))
            if len(self._open) > DEEPEST_NESTING:
                raise UnreadableError("too_deep", self._at - 1, limit=str(DEEPEST_NESTING))
            return "CASES" if character == CASES else "OPEN", character
        if character in "√∛∜":
            degree = self._take(re.compile(r"°([1-9])"))
            return "ROOT", int(degree[1]) if degree else "√∛∜".index(character) + 2
        if character == ROW:
            follows = self._last in _ENDS_OPERAND and not re.compile(f"{_GAP}[-+·=≈≤≥<>]").match(self._text, self._at)
            return ("COMMA", "") if follows and not inside else None
        if character == "∞":
            return "ATOM", INFINITY
        if RELATION.match(character):
            return "RELATION", character
        if character in _SIGNS or character == "→":
            kind = _SIGNS.get(character, "COMMA")
            return None if kind == "COMMA" and self._last in ("", "COMMA") else (kind, character)
        if character in ".!?✓" and self._skip(self._at) == len(self._text):
            return None
        raise UnreadableError("unexpected", self._at - 1)

    def _number(self) -> n.Node:
        start, is_exponent = (
            self._at,
            "POWER" in [each.kind for each in self._found[-2 if self._last == "SIGN" else -1 :]],
        )
        if not is_exponent and (power := self._take(re.compile(_TEN_TO, re.ASCII))):
            digits = ""
        else:
            found = self._take(_DIGITS)
            assert found
            digits = _ungrouped(found[0]) if found["grouped"] else found[0].replace(",", ".")
            if "." not in digits and not self._open and (decimals := self._take(_SPACED_DECIMALS)):
                digits += "." + decimals[1]
            power = None if is_exponent else self._take(_EXPONENT)
        exponent = next(filter(None, power.groups())).replace(" ", "") if power else "0"
        if len(digits) > LONGEST_NUMBER or len(exponent) > 5 or abs(int(exponent)) > LARGEST_EXPONENT:
            raise UnreadableError("too_large", start, limit=str(LARGEST_EXPONENT))
        number = n.Num("0" + digits if digits.startswith(".") else digits or "1" * (not int(exponent)), int(exponent))
        unit = None if is_exponent else self._unit(number)
        return unit.after(number) if unit else number

    def _unit(self, number: n.Num | None) -> WrittenUnit | None:
        """The unit that stands here, after a number or a closing bracket."""
        text, start = self._text, self._at
        opening = re.compile(f"[ {JOIN}]*\\[").match(text, start)
        is_upright = bool(re.compile(f"[ {JOIN}{{]*{UPRIGHT}").match(text, start)) or text[start - 1] == UPRIGHT
        for unit in reversed(list(units_at(text, opening.end() if opening else start, self._declared_units))):
            end = unit.end + bool(opening and text.startswith("]", unit.end))
            ends_side = bool(_SIDE_END.match(text, end))
            if (not ends_side and (number is None or unit.is_spaced or opening)) or text.startswith("(", end):
                continue
            symbols = [bool(self._vocabulary.find(spelled(word))) or self._is_product(word) for word in unit.words]
            if not all(symbols) and symbols[-1] and unit.words[-1] not in "mKsW" and not is_upright:
                continue
            if is_upright or not all(symbols) or self._is_meant_as_unit(number, unit, ends_side):
                self._at = end
                return unit
        return None

    def _is_product(self, word: str) -> bool:
        return len(set(word)) > 1 and bool(self._vocabulary.first_factor(word, spelled("")))

    def _is_meant_as_unit(self, number: n.Num | None, unit: WrittenUnit, ends_side: bool) -> bool:
        """For letters that are symbols too: 0.15 m is a length, and the 2 m of e^(2 m L) is not."""
        kinds = [each.kind for each in self._found]
        side = self._found[max((i for i, kind in enumerate(kinds) if kind in ("RELATION", "COMMA")), default=0) :]
        if any(isinstance(each.payload, n.Sym) and each.payload.key for each in side):
            return False
        subject = self._vocabulary.quantity(self._found[0].payload) if kinds[1:2] == ["RELATION"] else None
        if ends_side and subject and tuple(map(float, subject.unit.dimension.powers)) == unit.after(n.Num("")).powers:
            return True
        is_datum = number is not None and (number.exponent != 0 or not re.fullmatch(r"\d|0\.2?5", number.digits))
        return is_datum and (ends_side or not NAME_START.match(self._text, self._skip(unit.end)))

    def _limits(self) -> tuple[n.Node | None, n.Node | None]:
        text, limits = self._text, {}
        while (mark := _SCRIPT.match(text, self._at)) and mark[1] not in limits:
            start = mark.end()
            if text[start : start + 1] in ("(", "{"):
                end = self._partner(start)
                part, self._at = text[start + 1 : end], end + 1
            else:
                is_name = NAME_START.match(text, start)
                number = re.compile(r"(?:[^\W\d]=)?-?\d+(?:[.,]\d+)?|∞|[^\W\d]=\w+").match(text, start)
                self._at = number.end() if number else whole_name(text, start)[1] if is_name else start
                part = text[start : self._at]
            try:
                limits[mark[1]] = self._parse(part.replace("→", "="))
            except UnreadableError as error:
                error.position = start
                raise
        return limits.get("_"), limits.get("^")

    def _partner(self, start: int) -> int:
        depth = 0
        for position in range(start, len(self._text)):
            depth += (self._text[position] in "({") - (self._text[position] in ")}")
            if not depth:
                return position
        raise UnreadableError("unclosed", start, text=self._text[start])

    def _differential(self) -> tuple[str, Any] | None:
        text, start, vocabulary = self._text, self._at, self._vocabulary
        if not (head := _D.match(text, start)):
            return None
        is_certain, order = text[start] == "ⅆ", int(head["order"] or head["bare"] or 1)
        after = self._skip(head.end()) if is_certain or self._is_spaced_derivative(head.end()) else head.end()
        of, end = (
            known_name(text, after, vocabulary) or (None, after) if NAME_START.match(text, after) else (None, after)
        )
        if (bar := _OVER_D.match(text, end)) and NAME_START.match(text, bar.end()):
            by = known_name(text, bar.end(), vocabulary)
            if by and (is_certain or of or isinstance(vocabulary.quantity(by[0]), Coordinate)):
                self._at = by[1]
                power = self._take(re.compile(_ORDER + MARKS))
                below = int(power["order"] or power["bare"] or 1) if power else 1
                self._at += bar["open"] == "("
                if of and below != order:  # no derivative, so it is shown as it was typed and has no value
                    top, bottom = n.Power(D, n.Num(str(order))), n.Power(by[0], n.Num(str(below)))
                    return "ATOM", n.Frac(n.Row((top, of)), n.Row((D, bottom)))
                return ("ATOM", n.Derivative(of, by[0], order)) if of else self._operator(by[0], order)
        varies = of and (vocabulary.is_function(of) or isinstance(vocabulary.quantity(of), Coordinate))
        is_integrating = any(each.kind == "OPERATOR" for each in self._found)
        if (
            of
            and order == 1
            and (is_certain or ((varies or is_integrating) and not known_name(text, start, vocabulary)))
        ):
            self._at = end
            return "ATOM", Differential((D, of))
        if is_certain or (text.startswith("(", after) and not vocabulary.find(spelled("d"))):
            self._at = after
            return "ROOT", D
        return None

    def _is_spaced_derivative(self, after_d: int) -> bool:
        """As in d² ϑ/dx²."""
        text, start = self._text, self._skip(after_d)
        of = known_name(text, start, self._vocabulary) if NAME_START.match(text, start) else None
        return bool(of and self._vocabulary.is_function(of[0]) and _OVER_D.match(text, of[1]))

    def _operator(self, by: n.Sym, order: int) -> tuple[str, Any]:
        """d/dx, less the brackets that hold nothing else."""
        while self._last == "OPEN" and self._take(re.compile(_GAP + "[)}]")):
            self._open.pop()
            self._found.pop()
        return "FUNCTION", n.Derivative(n.Row(()), by, order)

    def _function(self) -> tuple[str, Any] | None:
        word = _WORD.match(self._text, self._at)
        name = word[0].lower() if word and len(word[0]) > 2 else word[0] if word else ""
        if not word or (name not in FUNCTIONS and name not in ("lim", "int", "sum")):
            return None
        if known_name(self._text, self._at, self._vocabulary):
            return None
        self._at = word.end()
        lower, upper = self._limits()
        if name in ("lim", "int", "sum") or (lower and name in ("max", "min")):
            return "OPERATOR", (name, lower, upper)
        if lower and (name != "log" or lower not in (n.Num("10"), n.Word("e"))):
            raise UnreadableError("unexpected", word.end())
        function = n.Word(("lg" if lower == n.Num("10") else "ln") if lower else FUNCTIONS[name])
        is_called = self._text.startswith(("(", "["), self._skip(self._at))
        return "CALLEE" if is_called else "FUNCTION", n.Power(function, upper) if upper else function

    def _symbol(self) -> tuple[str, Any]:
        node, self._at = read_name(self._text, self._at, self._vocabulary, self._parse)
        is_function = isinstance(node, n.Derivative) or (type(node) is n.Sym and self._vocabulary.is_function(node))
        is_called = re.compile(rf"{MARKS}[(\[]| \([^-+()]{{1,8}}\)").match(self._text, self._at)
        return "CALLEE" if is_function and is_called else "ATOM", node


def _ungrouped(digits: str) -> str:
    """15 120,5 and 15,120.5 and 15.120.000."""
    marks = re.findall(r"\D", digits)
    has_decimals = marks[-1] != " " and len(set(marks)) > 1
    whole, _, decimals = digits.rpartition(marks[-1]) if has_decimals else (digits, "", "")
    return re.sub(r"\D", "", whole) + ("." + decimals if decimals else "")
