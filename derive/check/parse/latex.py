"""Turns LaTeX and unusual Unicode into one plain spelling. Each character keeps its position in the source."""

import re
import unicodedata

from derive.check.parse.limits import DEEPEST_NESTING, UnreadableError
from derive.model.units.names import CURRENCY_SIGNS
from derive.render.latex.text import SYMBOLS

JOIN = "\u200b"
"""An invisible mark at the edge of a LaTeX command. It separates two words, but not a function from its bracket."""
UPRIGHT = "\ue000"
"""An invisible mark before text that was set upright, as units are."""
ROW = "\ue001"
"""Stands for a LaTeX line break."""
CASES, END_CASES = "\ue002", "\ue003"
Piece = list[tuple[str, int]]
"""Characters of the plain text, each with its position in the source."""

_COMMANDS = {command[1:]: character for character, command in reversed(SYMBOLS.items()) if command[1:].isalpha()} | {
    "le": "≤", "ge": "≥", "leqslant": "≤", "geqslant": "≥", "ne": "≠", "lt": "<", "gt": ">", "div": "/", "ast": "·",
    "circ": "°", "degree": "°", "textdegree": "°", "celsius": "°C", "degreeCelsius": "°C", "prime": "'", "ohm": "Ω",
    "implies": "⇒", "iff": "⇒", "Longrightarrow": "⇒", "rightarrow": "→", "simeq": "≈", "cong": "≈", "%": "%",
    "lvert": "|", "rvert": "|", "vert": "|", "mid": "|", "{": "(", "}": ")", "_": "_", "\\": ROW, "dots": "…",
    "cdots": "…", "percent": "%", "quad": "  ", "qquad": "  ", ",": " ", ";": " ", ":": " ", " ": " ", "\n": " ",
    "parallel": "∥", "pm": "±", "mp": "∓", "to": "→", "Rightarrow": "⇒", "Leftrightarrow": "⇒",
    "longrightarrow": "→", "therefore": "⇒",
    "equiv": "=", "sim": "≈", "ll": "≪", "gg": "≫", "ldots": "…", "nabla": "∇", "checkmark": " ", "angle": "∠",
    "lbrack": "[", "rbrack": "]", "|": "|", "iint": "∫", "oint": "∫", "Omega": "Ω", "varrho": "ρ", "ell": "l",
    "varTheta": "Θ", "varPhi": "Φ", "varDelta": "Δ", "Re": "Re", "Im": "Im", "jmath": "j", "imath": "i", "euro": "EUR",
}  # fmt: skip
_SILENT = re.compile(r"[Bb]igg?[lrm]?|left|right|(display|text)style|(no)?limits|nonumber|notag|rm|it|bf|[!()\[\]]")
_UPRIGHT = {"mathrm", "text", "textrm", "operatorname", "mbox", "si", "unit"}
_TRANSPARENT = {
    "Latin",
    "mathit",
    "textit",
    "mathbf",
    "textbf",
    "boldsymbol",
    "boxed",
    "fbox",
    "underline",
    "ensuremath",
    "num",
    "vec",
    "check",
    "mathcal",
    "mathsf",
}
_ACCENTS = {"dot": "dot", "ddot": "ddot", "bar": "bar", "overline": "bar", "hat": "hat", "tilde": "tilde"}
_DROPPED = {"tag", "label", "hspace", "vspace", "phantom"}
_FRACTIONS = {"frac", "dfrac", "tfrac", "cfrac"}
_FUNCTIONS = re.compile(r"ln|lg|log|exp|(arc)?(sin|cos|tan|cot|tg|ctg)h?|sh|ch|th|max|min|lim|arg")
_COMMAND = re.compile(r"\\([A-Za-z]+\*?|.|$)", re.DOTALL)
_ORDINARY = re.compile(r"(?:[A-Za-z0-9 _,()}]|\{(?![,.}])|[=+.](?=[\w ]))+")
"""Characters that stand for themselves."""
_SUPERSCRIPTS = re.compile("[⁰¹²³⁴-⁹⁺⁻]+")
_TURN = re.compile("⁽([⁰¹²³⁴-⁹])⁾")
_SUBSCRIPTS = re.compile("[₀-₉₊₋ₐ-ₜᵢ-ᵥⱼ]+")
_CURRENCY = re.compile(r"([€£₹])( ?\d)?")
_HALF_AS_INDEX = re.compile(r"(?<=[^\W\d])½(?= *[=≈]|$)")
_BRACKETED_NAME = re.compile(r"(?<![\w)])\(([A-Za-zα-ω]{2,3})\)(_(?:\w+|\{\w+\}))")
_ANGLE_SIGN = re.compile(r"(?<=\d)<(?=[-−+]?[\d.,]+ ?(?:°|deg))")
_BRACED_ANGLE = re.compile(r"\{((?:[\d.]|\{,\})+)\}\{(\\angle ?)\}\{((?:[^{}]|\{[^{}]*\})*)\}")
_PER_UNIT = re.compile(r"(?<=\d )(?:p\.u\.?|r\.j\.?|р\.ј\.?)")
_CHARACTERS = {
    "−": "-", "–": "-", "—": "-", "‐": "-", "*": "·", "⋅": "·", "×": "·", "∙": "·", "•": "·", "∗": "·", "÷": "/",
    "∕": "/", "⁄": "/", "′": "'", "’": "'", "″": "''", "º": "°", "˚": "°", "∘": "°", "℃": "°C", "∆": "Δ", "µ": "μ",
    "ϵ": "ε", "ϕ": "φ", "ϱ": "ρ", "ℓ": "l", "∂": "ⅆ", "⩽": "≤", "⩾": "≥", "≃": "≈", "≅": "≈", "≡": "=", "⇔": "⇒",
    "⟹": "⇒", "½": "{1/2}", "¼": "{1/4}", "¾": "{3/4}", "$": " ", "&": " ", "~": " ", "\ufeff": " ", JOIN: " ",
    "ⅆ": "ⅆ", "…": "…", "\u0307": "dot", "\u0304": "bar", "\u0305": "bar", "ṁ": "mdot", "Ẇ": "Wdot", "Ė": "Edot",
    "ṅ": "ndot", "∴": "⇒", "⟶": "→", "➔": "→", "✓": " ", "✔": " ", "`": " ", "\u20d7": "", "Ø": "D", "∑": "Σ", "‖": "∥",
    "\u0332": "", "∡": "∠", "ℜ": "Re", "ℑ": "Im", "ϑ": "ϑ", UPRIGHT: "?", ROW: "?", CASES: "?", END_CASES: "?",
}  # fmt: skip
_PAIRS = {"||": "∥", "//": "∥", "+/-": "±", "+-": "±", "<=>": "⇒", "==>": "⇒", "-->": "→", "<<": "≪",
          "/_": "∠", ">>": "≫", "...": "…", "=~": "≈", "**": "^",
          "<=": "≤", ">=": "≥", "!=": "≠", "==": "=", ":=": "=", "=>": "⇒", "->": "→", "~=": "≈"}  # fmt: skip


def is_maths_command(name: str) -> bool:
    known = (_COMMANDS, _UPRIGHT, _TRANSPARENT, _ACCENTS, _DROPPED, _FRACTIONS, ("sqrt", "begin", "end", "SI", "qty"))
    return any(name in each for each in known) or bool(_SILENT.fullmatch(name) or _FUNCTIONS.fullmatch(name))


def plain(source: str) -> tuple[str, list[int]]:
    """The plain text, and for each of its characters the position in the source."""
    piece = _Source(_with_plain_names(source)).between(0, len(source), 0)
    return "".join(character for character, _ in piece), [place for _, place in piece]


def _with_plain_names(source: str) -> str:
    """Respells what would be misread, keeping every character's position.

    `t½` and `(kS)_n` become plain symbols, the `<` of `5<53°` becomes ∠, and `p.u.` is blanked out.
    """
    source = _BRACKETED_NAME.sub(r" \1\2 ", _HALF_AS_INDEX.sub("ₕ", source))
    source = _BRACED_ANGLE.sub(r" \1  \2  \3 ", _ANGLE_SIGN.sub("∠", source))
    return _PER_UNIT.sub(lambda found: " " * len(found[0]), source)


def closing_brace(text: str, start: int, end: int) -> int | None:
    depth = 0
    for found in re.compile(r"\\.|[{}]").finditer(text, start, end):
        depth += {"{": 1, "}": -1}.get(found[0], 0)
        if depth == 0:
            return found.start()
    return None


def _at(text: str, place: int) -> Piece:
    return [(character, place) for character in text]


class _Source:
    def __init__(self, text: str) -> None:
        self._text = text

    def between(self, start: int, end: int, depth: int) -> Piece:
        if depth > DEEPEST_NESTING:
            raise UnreadableError("too_deep", start, limit=str(DEEPEST_NESTING))
        piece: Piece = []
        while start < end:
            if ordinary := _ORDINARY.match(self._text, start, end):
                more, start = list(zip(ordinary[0], range(*ordinary.span()), strict=True)), ordinary.end()
            elif command := _COMMAND.match(self._text, start, end):
                more, start = self._command(command, end, depth)
            else:
                text, length = self._characters(start, end)
                more, start = _at(text, start), start + length
            piece += more
        return piece

    def _characters(self, start: int, end: int) -> tuple[str, int]:
        text = self._text
        for written, meant in (("{,}", ","), ("{}", ""), ("{.}", "."), *_PAIRS.items()):
            if text.startswith(written, start, end):
                return meant, len(written)
        if degree := re.compile(r"\^ ?(\\circ ?|\{\\circ ?\}|°|o(?= ?C))").match(text, start, end):
            return "°", len(degree[0])
        if currency := _CURRENCY.match(text, start, end):  # a sign before its number is left out
            return "" if currency[2] else f" {CURRENCY_SIGNS[currency[1]]}", 1
        if turn := _TURN.match(text, start, end):  # P⁽⁰⁾ is a first estimate of P
            return f"_{{{unicodedata.normalize('NFKC', turn[1])}}}", len(turn[0])
        for mark, pattern in (("^", _SUPERSCRIPTS), ("_", _SUBSCRIPTS)):
            if script := pattern.match(text, start, end):
                return f"{mark}{{{unicodedata.normalize('NFKC', script[0]).replace('−', '-')}}}", len(script[0])
        character = text[start]
        if character == "~" and "\\" not in text:
            return "≈", 1
        if character == "&" and text.rfind("\\begin{cases}", 0, start) > text.rfind("\\end{cases}", 0, start):
            return ":", 1
        if character not in _CHARACTERS:
            # Formulas copied from a PDF come in mathematical italics, and their ϑ must not become θ.
            is_theta = "THETA SYMBOL" in unicodedata.name(character, "")
            character = "ϑ" if is_theta else " " if character.isspace() else unicodedata.normalize("NFKC", character)
        return _CHARACTERS.get(character, character), 1

    def _command(self, command: re.Match[str], end: int, depth: int) -> tuple[Piece, int]:
        name, place, after = command[1].rstrip("*"), command.start(), command.end()

        def argument() -> Piece:
            nonlocal after
            piece, after = self._argument(after, end, depth + 1)
            return piece

        def braced(piece: Piece) -> Piece:
            return [("{", place), *piece, ("}", after - 1)]

        if name in ("left", "right") and self._text.startswith(".", after):
            return _at("{" if name == "left" else "}", place), after + 1
        if name == "right" and self._text.startswith(("|_", "|^"), after) and self._closes_invisible_bracket(place):
            return _at("}", place), after
        if name in _FRACTIONS:
            piece = braced([*braced(argument()), ("/", place), *braced(argument())])
        elif name == "sqrt":
            degree = re.compile(r"\[(\d)\]").match(self._text, after, end)
            after = degree.end() if degree else after
            piece = [*_at(f"√{'°' + degree[1] if degree else ''}", place), *braced(argument())]
        elif name in _UPRIGHT:
            piece = self._upright(argument(), place)
        elif name in ("SI", "qty"):
            piece = [*argument(), *self._upright(argument(), place)]
        elif name in _TRANSPARENT:
            piece = argument()
            letters = [each for each in piece if each[0] != JOIN]
            if name == "mathit" and all(character.isalpha() for character, _ in letters):  # they are one name
                piece = letters
            piece = piece if name == "check" else [(JOIN, place), *piece, (JOIN, after - 1)]
        elif name in _ACCENTS:
            accented = [each for each in argument() if each[0] != JOIN]
            piece = [(JOIN, place), *accented, *_at(_ACCENTS[name] + JOIN, after - 1)]
        elif name in _DROPPED or name in ("begin", "end"):
            is_cases = "".join(character for character, _ in argument()) == "cases"
            piece = _at((CASES if name == "begin" else END_CASES) if is_cases else " ", place)
        elif _SILENT.fullmatch(name):
            piece = []
        elif name in _COMMANDS or _FUNCTIONS.fullmatch(name):
            text = "".join(_CHARACTERS.get(each, each) if each != ROW else each for each in _COMMANDS.get(name, name))
            piece = _at(JOIN + text + JOIN if text.isalpha() else text, place)
            after += name.isalpha() and self._text.startswith(" ", after)
        else:
            raise UnreadableError("command", place, text=command[0][:30])
        return piece, after

    def _closes_invisible_bracket(self, place: int) -> bool:
        r"""Whether the `\right` at this position closes an invisible bracket, `\left.`"""
        depth = 0
        for found in reversed(list(re.finditer(r"\\(left|right)(?![a-z])(\.?)", self._text[:place]))):
            depth += 1 if found[1] == "right" else -1
            if depth < 0:
                return bool(found[2])
        return False

    def _argument(self, start: int, end: int, depth: int) -> tuple[Piece, int]:
        while start < end and self._text[start].isspace():
            start += 1
        if self._text.startswith("{", start, end):
            if (closing := closing_brace(self._text, start, end)) is None:
                raise UnreadableError("unclosed", start, text="{")
            return self.between(start + 1, closing, depth), closing + 1
        if start >= end:
            raise UnreadableError("unfinished", end - 1)
        command = _COMMAND.match(self._text, start, end)
        stop = command.end() if command else start + 1
        return self.between(start, stop, depth), stop

    @staticmethod
    def _upright(piece: Piece, place: int) -> Piece:
        if [character for character, _ in piece] == ["d"]:
            return [(JOIN, place), ("ⅆ", place)]
        return [(UPRIGHT, place), *piece, (JOIN, piece[-1][1] if piece else place)]
