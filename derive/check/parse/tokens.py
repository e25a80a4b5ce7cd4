"""Cuts a formula into the grammar's tokens. Which letters are a symbol, a unit or a function depends on the problem."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from derive.check.parse.functions import FUNCTIONS, INVERSES, OF_COMPLEX_NUMBERS, is_bessel
from derive.check.parse.latex import CASES, END_CASES, JOIN, ROW, UPRIGHT
from derive.check.parse.limits import DEEPEST_NESTING, UnreadableError
from derive.check.parse.names import MARKS, NAME_START, factors_of, known_name, read_name, spellings_at
from derive.check.parse.numbers import DIGITS, read_number
from derive.check.parse.tree import INFINITY, D, Differential, Reading, Tabulated
from derive.check.parse.units import WrittenUnit, units_at
from derive.check.symbols.spellings import spelled
from derive.check.symbols.vocabulary import Vocabulary
from derive.model.units.student_names import is_rare
from derive.sheet.maths import notation as n

RELATION = re.compile("[=≈≠<>≤≥≪≫]")
_GAP = f"[ {JOIN}{UPRIGHT}]*"
_BLANK = re.compile(_GAP)
_ORDER = rf"(?:{MARKS}\^(?P<brace>\{{)?(?P<order>[2-4])(?(brace)\}})|(?P<bare>[2-4]))?"
_D = re.compile(rf"[dⅆ]{_ORDER}{MARKS}")
_OVER_D = re.compile(rf"{_GAP}\}}?{_GAP}/{_GAP}(?P<open>[{{(]?){_GAP}[dⅆ]{_GAP}")
_SIDE_END = re.compile(rf"{_GAP}(?:[=≈≠<>≤≥≪≫;,⇒→{ROW}]|\.?{_GAP}$)")
_WORD = re.compile(r"log10|log2(?=\()|a(?:rc)?tan2(?=\()|[A-Za-z]+")
_FUNCTION_FIRST = re.compile(r"(?:arc)?(?:sin|cos|tan)h?|sqrt|ln|tg(?![a-z])")
_POINT = re.compile(rf"[ }}{JOIN}]*(?=\( {{2,}}[^()]{{1,30}}\)|(?<! )\([\w.,{JOIN}]{{1,6}}\))")
_TIMES = re.compile(r"(?<= )[xXх] +(?=[\w(√])|(?<=[\d)])[xх](?=[\d(])")
_UNIT_END = re.compile(rf"{_GAP}[-+·/)\]}}]|{_GAP}[xх] ")
_ALWAYS_UNITS = {"m", "K", "s", "W", "A", "V", "N", "J", "kg", "Pa"}
_STAR = re.compile(rf"(?:·|\{{·\}})(?={_GAP}(?:[=≈)\]}}+·/,;]|$)| - )")
_ANGLE_UNIT = re.compile(rf"{_GAP}(?:°|deg\b|rad\b){MARKS}")
_ONE_ARGUMENT = re.compile(rf"{MARKS}\(-?[^-+·/()]{{1,30}}\)")
_SCRIPT = re.compile(rf"{_GAP}([_^]){_GAP}")
_BRACKETS = {"(": ")", "[": "]", "{": "}", "⌈": "⌉", "⌊": "⌋", CASES: END_CASES}
_SIGNS = {"+": "SIGN", "-": "SIGN", "·": "TIMES", "/": "SLASH", "^": "POWER", ",": "COMMA", ";": "COMMA", "⇒": "COMMA",
          "∥": "PARALLEL", "±": "SIGN", "∓": "SIGN", ":": "SLASH"}  # fmt: skip
_LOGARITHMS: dict[n.Node, str] = {n.Num("10"): "lg", n.Num("2"): "log2", n.Word("e"): "ln"}
_OPERATORS = {"∫": "int", "Σ": "sum"}
_ENDS_OPERAND = {"ATOM", "CLOSE", "BAR", "END_CASES"}
_STARTS_OPERAND = {"ATOM", "OPEN", "CALLEE", "FUNCTION", "ROOT", "OPERATOR", "CASES"}


@dataclass(frozen=True)
class Lexeme:
    kind: str
    payload: Any
    start: int


class Scanner:
    """Cuts one formula into lexemes. It calls `parse` for a nested part, such as a limit of an integral."""

    def __init__(self, text: str, vocabulary: Vocabulary, parse: Callable[[str], n.Node]) -> None:
        self._text, self._vocabulary, self._parse = text, vocabulary, parse
        self._at = 0
        self._open: list[tuple[str, int]] = []
        self._found: list[Lexeme] = []
        self._declared_units = vocabulary.unit_names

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
        """Whether the scanner is just past the m of `cosh m(L − x)`, where the bracket belongs to the argument."""
        if len(self._found) < 2:
            return False
        function, last = self._found[-2:]
        return function.kind == "FUNCTION" and isinstance(function.payload, n.Word) and isinstance(last.payload, n.Sym)

    def _next(self) -> tuple[str, Any] | None:
        character = self._text[self._at]
        if DIGITS.match(self._text, self._at):
            return "ATOM", self._number()
        if self._vocabulary.imaginary_unit and (token := self._of_a_phasor(character)):
            return token
        is_after_j = self._last == "ATOM" and self._found[-1].payload == n.J and self._follows_number()
        if (self._last == "CLOSE" or is_after_j) and (unit := self._unit(None)):
            return "UNIT", unit.after(n.Num(""))
        if self._last in _ENDS_OPERAND and self._is_times():
            self._at += 1
            return "TIMES", "·"
        if character in _OPERATORS and (character == "∫" or _SCRIPT.match(self._text, self._at + 1)):
            self._at += 1
            return "OPERATOR", (_OPERATORS[character], *self._limits())
        if character == "ⅆ" or NAME_START.match(self._text, self._at):
            return self._differential() or self._named_function() or self._function() or self._symbol()
        self._at += 1
        return self._sign(character)

    def _follows_number(self) -> bool:
        return any(isinstance(each.payload, n.Num) for each in self._found[-3:-2])

    def _of_a_phasor(self, character: str) -> tuple[str, Any] | None:
        """Reads the imaginary unit, the sign ∠, a conjugate's star or a function such as Re, if one stands here."""
        text, start, vocabulary = self._text, self._at, self._vocabulary
        word = _WORD.match(text, start)
        if character == "∠":
            self._at += 1
            return ("ANGLE", "∠") if self._last in _ENDS_OPERAND else ("FUNCTION", n.Word("arg"))
        if self._last in (*_ENDS_OPERAND, "POWER") and self._take(_STAR):
            self._found += [Lexeme("POWER", "^", start)] * (self._last != "POWER")
            return "ATOM", n.CONJUGATED
        if word and word[0] in OF_COMPLEX_NUMBERS and not _SIDE_END.match(text, word.end()):
            is_called = text.startswith(("(", "["), self._skip(word.end()))
            if is_called or not known_name(text, start, vocabulary):
                self._at = word.end()
                return "CALLEE" if is_called else "FUNCTION", n.Word(OF_COMPLEX_NUMBERS[word[0]])
        if character == vocabulary.imaginary_unit and text[start + 1 : start + 2] != "_":
            spelling, end = spellings_at(text, start)[-1]
            if (end == start + 1 or not vocabulary.is_sure(spelling)) and not (word and word[0].lower() in FUNCTIONS):
                self._at += 1
                return "ATOM", n.J
        return None

    def _angle(self, number: n.Num) -> n.Node:
        """Reads the number after ∠ as an angle, in degrees unless it says otherwise.

        A further unit, like the V of 230∠30° V, is moved to the magnitude.
        """
        mark = self._take(_ANGLE_UNIT)
        if not mark and re.compile(f"{_GAP}(?:π|pi)").match(self._text, self._at):
            return number
        angle = next(units_at("rad" if mark and "rad" in mark[0] else "°", 0, frozenset())).after(number)
        place = -3 if self._last == "SIGN" else -2
        size = self._found[place]
        if isinstance(size.payload, n.Num) and (unit := self._unit(size.payload, is_after_angle=True)):
            self._found[place] = replace(size, payload=unit.after(size.payload))
        return angle

    def _named_function(self) -> tuple[str, Any] | None:
        """Reads a call of a Bessel function or of a table's column, if the problem has such functions."""
        glossary = self._vocabulary.glossary
        spelling, end = spellings_at(self._text, self._at)[-1]
        if glossary.has_bessel_functions and is_bessel(spelling) and self._text.startswith("(", self._skip(end)):
            self._at = end
            return "CALLEE", n.Sym(spelling.base, spelling.sub)
        if (key := self._vocabulary.key(spelling)) in glossary.look_ups and _ONE_ARGUMENT.match(self._text, end):
            self._at = end
            return "CALLEE", Tabulated(spelling.base, spelling.sub, column=key)
        return None

    def _is_times(self) -> bool:
        """Whether an x stands here for the sign of multiplication."""
        if not (found := _TIMES.match(self._text, self._at)):
            return False
        x = spelled(found[0][0])
        is_symbol = self._vocabulary.is_sure(x) or self._vocabulary.is_coordinate(self._vocabulary.symbol(x))
        return not is_symbol or (len(found[0]) > 1 and self._text[found.end()].isdigit())

    def _sign(self, character: str) -> tuple[str, Any] | None:
        inside = self._open[-1][0] if self._open else ""
        if character == "|" and inside != "|" and _SCRIPT.match(self._text, self._at):
            return "BAR", self._limits()
        if character == "_" and self._last == "CLOSE" and re.compile(r"[{(]\w ?=").match(self._text, self._at):
            self._at -= 1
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
            return "RELATION", {"≪": "<", "≫": ">"}.get(character, character)
        if character in _SIGNS or character == "→":
            kind = _SIGNS.get(character, "COMMA")
            return None if kind == "COMMA" and self._last in ("", "COMMA") else (kind, character)
        if character in ".!?" and self._skip(self._at) == len(self._text):
            return None
        if character == "." and self._last in _ENDS_OPERAND and self._text[self._at : self._at + 1] != " ":
            return "TIMES", "·"
        if character == "…" and self._text[self._at - 2 : self._at - 1].isdigit():
            return None
        if character == "…":
            return "ATOM", n.Word("…")
        raise UnreadableError("unexpected", self._at - 1)

    def _number(self) -> n.Node:
        is_exponent = "POWER" in [each.kind for each in self._found[-2 if self._last == "SIGN" else -1 :]]
        number, self._at = read_number(
            self._text, self._at, self._vocabulary.has_thousands_commas, is_exponent, not self._open
        )
        if "ANGLE" in [each.kind for each in self._found[-2 if self._last == "SIGN" else -1 :]]:
            return self._angle(number)
        unit = None if is_exponent else self._unit(number)
        return unit.after(number) if unit else number

    def _unit(self, number: n.Num | None, is_after_angle: bool = False) -> WrittenUnit | None:
        """The unit that stands here, after a number or a closing bracket."""
        text, start = self._text, self._at
        opening = re.compile(f"[ {JOIN}]*\\[").match(text, start)
        is_upright = bool(re.compile(f"[ {JOIN}{{]*{UPRIGHT}").match(text, start)) or text[start - 1] == UPRIGHT
        for unit in reversed(list(units_at(text, opening.end() if opening else start, self._declared_units))):
            end = unit.end + bool(opening and text.startswith("]", unit.end))
            ends_side = bool(_SIDE_END.match(text, end))
            is_inside = number is None or opening or (unit.is_spaced and not _UNIT_END.match(text, end))
            is_cut = text[end : end + 1].isdigit() or (text.startswith("(", end) and unit.words[-1] != "°")
            if (is_inside and not ends_side) or is_cut:
                continue
            is_alone = ends_side and number is not None and all(each.kind == "SIGN" for each in self._side())
            if is_after_angle and (ends_side or not any(map(self._may_be_symbol, unit.words))):
                self._at = end
                return unit
            is_quotient = text[start : unit.end].lstrip().startswith("/")
            if (is_quotient or any(is_rare(name) for name, _ in unit.factors)) and not (is_alone or is_upright):
                continue
            if not is_upright and not is_alone and _is_polynomial_in(unit.words[0], text):
                continue
            symbols = [self._may_be_symbol(word) for word in unit.words]
            if is_quotient and any(self._vocabulary.is_sure(spelled(word)) for word in unit.words):
                continue
            if not all(symbols) and symbols[-1] and not (is_upright or is_alone or unit.words[-1] in _ALWAYS_UNITS):
                continue
            if is_upright or not all(symbols) or self._is_meant_as_unit(number, unit, ends_side, text[start] == " "):
                self._at = end
                return unit
        return None

    def _side(self) -> list[Lexeme]:
        """What has been read since the last relation."""
        cuts = (index + 1 for index, each in enumerate(self._found) if each.kind in ("RELATION", "COMMA"))
        return self._found[max(cuts, default=0) :]

    def _may_be_symbol(self, word: str) -> bool:
        if not word.isalpha() or not word.isascii():
            return word == "Ω" and self._vocabulary.is_sure(spelled(word))
        if self._vocabulary.find(spelled(word)) or factors_of(word, self._vocabulary):
            return True
        return len(word) == 1 and any(getattr(each.payload, "key", "") for each in self._side())

    def _is_meant_as_unit(self, number: n.Num | None, unit: WrittenUnit, ends_side: bool, is_spaced: bool) -> bool:
        """Whether letters that could be symbols are a unit here: the m of 0.15 m is, and that of e^(2 m L) is not."""
        side, vocabulary = self._side(), self._vocabulary
        is_sure = all(vocabulary.is_sure(spelled(word)) or factors_of(word, vocabulary) for word in unit.words)
        is_datum = number is not None and (number.exponent != 0 or not re.fullmatch(r"\d|0\.2?5", number.digits))
        is_last = ends_side or not NAME_START.match(self._text, self._skip(unit.end))
        if any(getattr(each.payload, "key", "") for each in side):
            return is_datum and is_spaced and is_last and not is_sure and unit.words[0] in _ALWAYS_UNITS
        kinds = [each.kind for each in self._found]
        subject = vocabulary.quantity(self._found[0].payload) if kinds[1:2] == ["RELATION"] else None
        if ends_side and subject and tuple(map(float, subject.unit.dimension.powers)) == unit.after(n.Num("")).powers:
            return True
        if any(isinstance(each.payload, Reading) and each.payload.unit != "°" for each in side):
            return is_last
        if ends_side and all(each.kind == "SIGN" for each in side) and "RELATION" in kinds:
            is_result = kinds.count("RELATION") > 1 or not is_sure or unit.words[0] in _ALWAYS_UNITS
            return is_datum or (is_spaced and is_result and number is not None)
        is_unknown = any(vocabulary.is_unknown(spelled(word)) for word in unit.words)
        return is_datum and is_last and not is_unknown and (is_spaced or not is_sure)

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
                self._at = number.end() if number else self._name_end(start) if is_name else start
                part = text[start : self._at]
            try:
                limits[mark[1]] = self._parse(part.replace("→", "="))
            except UnreadableError as error:
                error.position = start
                raise
        return limits.get("_"), limits.get("^")

    def _name_end(self, start: int) -> int:
        return spellings_at(self._text, start)[-1][1]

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
        of, end = self._name(after) or (None, after)
        bar = _OVER_D.match(text, end)
        by = self._name(bar.end()) if bar else None
        is_along = by and by[0].key in vocabulary.coordinates and (not of or vocabulary.is_function(of))
        if bar and by and (is_certain or is_along):
            self._at = by[1]
            power = self._take(re.compile(_ORDER + MARKS))
            below = int(power["order"] or power["bare"] or 1) if power else 1
            self._at += bar["open"] == "("
            if of and below != order:  # no derivative, so it is shown as it was typed and has no value
                top, bottom = n.Power(D, n.Num(str(order))), n.Power(by[0], n.Num(str(below)))
                return "ATOM", n.Frac(n.Row((top, of)), n.Row((D, bottom)))
            if not of:
                return self._operator(by[0], order)
            return "CALLEE" if self._has_point_after() else "ATOM", n.Derivative(of, by[0], order)
        varies = of and (vocabulary.is_function(of) or vocabulary.is_coordinate(of))
        if of and of.sub and not vocabulary.coordinates and not self._has_another_differential(end):
            varies = False  # dT_in is a difference
        is_integrating = any(each.kind == "OPERATOR" for each in self._found)
        is_name = vocabulary.is_sure(spellings_at(text, start)[-1][0])
        if of and order == 1 and (is_certain or ((varies or is_integrating) and not is_name)):
            self._at = end
            return "ATOM", Differential((D, of))
        if is_certain or (text.startswith("(", after) and not vocabulary.find(spelled("d")) and vocabulary.coordinates):
            self._at = after
            return "ROOT", D
        return None

    def _has_another_differential(self, end: int) -> bool:
        return bool(re.search(r"(?<!\w)[dⅆ][a-zτ]\b", self._text[: self._at] + " " + self._text[end:]))

    def _has_point_after(self) -> bool:
        """Whether the derivative just read is taken at a point, as in dT/dx(0).

        If it is, the closing braces of its LaTeX fraction are consumed.
        """
        if not (found := _POINT.match(self._text, self._at)):
            return False
        for _ in range(found[0].count("}")):
            if self._last != "OPEN":
                return False
            self._open.pop()
            self._found.pop()
        self._at = found.end()
        return True

    def _name(self, start: int) -> tuple[n.Sym, int] | None:
        if not NAME_START.match(self._text, start):
            return None
        spelling, end = spellings_at(self._text, start)[-1]
        squared = re.compile(r"[^\W\d]+(?=[2-4]\b)").match(self._text, start)  # the x of d2T/dx2
        if squared and self._vocabulary.key(spelled(squared[0])) in self._vocabulary.coordinates:
            spelling, end = spelled(squared[0]), squared.end()
        return self._vocabulary.find(spelling) or self._vocabulary.symbol(spelling), end

    def _is_spaced_derivative(self, after_d: int) -> bool:
        """Whether a derivative has a space after its d, as d² ϑ/dx² has."""
        text, start = self._text, self._skip(after_d)
        of = known_name(text, start, self._vocabulary) if NAME_START.match(text, start) else None
        return bool(of and self._vocabulary.is_function(of[0]) and _OVER_D.match(text, of[1]))

    def _operator(self, by: n.Sym, order: int) -> tuple[str, Any]:
        """The token for the operator d/dx. Brackets that hold nothing else, as in (d/dx), are dropped."""
        while self._last == "OPEN" and self._take(re.compile(_GAP + "[)}]")):
            self._open.pop()
            self._found.pop()
        return "FUNCTION", n.Derivative(n.Row(()), by, order)

    def _function(self) -> tuple[str, Any] | None:
        text, start = self._text, self._at
        word = _WORD.match(text, start)
        name = word[0].lower() if word and len(word[0]) > 2 else word[0] if word else ""
        is_named = name in FUNCTIONS or name in ("lim", "int", "sum")
        if not word or not (is_named or (word := _FUNCTION_FIRST.match(text, start))):
            return None
        known = known_name(text, start, self._vocabulary)
        is_own = self._vocabulary.key(spelled(word[0])) in self._vocabulary.functions
        if is_own or (known and not text.startswith("(", word.end())) or _SIDE_END.match(text, word.end()):
            return None
        name, self._at = name if is_named else word[0], word.end()
        lower, upper = self._limits()
        if name in ("lim", "int", "sum") or (lower and name in ("max", "min")):
            return "OPERATOR", (name, lower, upper)
        if lower and (name != "log" or lower not in _LOGARITHMS):
            raise UnreadableError("unexpected", word.end())
        name = _LOGARITHMS[lower] if lower else FUNCTIONS[name]
        if name in INVERSES and upper == n.Sum((("-", n.Num("1")),)):
            name, upper = INVERSES[name], None
        is_called = text.startswith(("(", "["), self._skip(self._at)) and not NAME_START.match(
            text, self._skip(self._at)
        )
        return "CALLEE" if is_called else "FUNCTION", n.Power(n.Word(name), upper) if upper else n.Word(name)

    def _symbol(self) -> tuple[str, Any]:
        node, self._at = read_name(self._text, self._at, self._vocabulary, self._parse)
        is_function = isinstance(node, n.Derivative) or (type(node) is n.Sym and self._vocabulary.is_function(node))
        is_called = re.compile(rf"{MARKS}[(\[]| \([^-+()]{{1,8}}\)").match(self._text, self._at)
        return "CALLEE" if is_function and is_called else "ATOM", node


def _is_polynomial_in(word: str, text: str) -> bool:
    """Whether the text is a polynomial in the word, as `4.9t² − 20t` is in t. The word is then no unit."""
    term = rf"[ ·{JOIN}]*{re.escape(word)}"
    square, sign, size = r"\^\{?2\}?", " *[-+] *", r"[\d.,]+"
    after = r"(?= *(?:[-+=]|$))"
    return bool(re.search(rf"\d{term}(?:{square}{sign}{size}{term}|{sign}{size}{term}{square}){after}", text))
