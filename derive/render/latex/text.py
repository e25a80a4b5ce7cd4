"""Plain text in LaTeX, printed as it was typed, in fonts that every TeX has."""

import re
import unicodedata
from functools import lru_cache

from pylatex.utils import escape_latex

from derive.render.prose import WORD_BREAK, clean, wrappable


def _commands(characters: str, names: str) -> dict[str, str]:
    return {character: "\\" + name for character, name in zip(characters, names.split(), strict=True)}


SYMBOLS = {
    **_commands("αβγδεϵζηθϑικ", "alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa"),
    **_commands("λμµνξπρϱσςτυ", "lambda mu mu nu xi pi rho varrho sigma varsigma tau upsilon"),
    **_commands("φϕχψωΓΔ∆ΘΛΞΠ", "varphi phi chi psi omega Gamma Delta Delta Theta Lambda Xi Pi"),
    **_commands("ΣΥΦΨΩℓ∞∂∇√∫∑", "Sigma Upsilon Phi Psi Omega ell infty partial nabla surd int sum"),
    **_commands("≈≠≤≥±∓·⋅×…∈∝", "approx neq leq geq pm mp cdot cdot times ldots in propto"),
    **_commands("→←↔⇒⇔↑↓", "to leftarrow leftrightarrow Rightarrow Leftrightarrow uparrow downarrow"),
    **_commands("≪≫≡∼⊥∨", "ll gg equiv sim perp vee"),
    **_commands("⌈⌉⌊⌋∥∠✓⌀∅", "lceil rceil lfloor rfloor parallel angle checkmark varnothing emptyset"),
    **{greek: rf"\mathrm{{{latin}}}" for greek, latin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)},
    "−": "-", "′": "{}'", "″": "{}''",
}  # fmt: skip
"""Characters that TeX has in maths only."""

_SCRIPTS = re.compile("([⁰¹²³⁴-⁹⁺⁻ⁿ]+)|[₀-₉₊₋]+")
_LATIN_WORD = re.compile("[A-Za-z]*[À-ÖØ-öø-ɏ][A-Za-zÀ-ÖØ-öø-ɏ]*")
_LIGATURE = re.compile("([-,])(?=\\1)|([–‘’])(?=[-‘’])")
_SPELLINGS = str.maketrans(
    {character: rf"\ensuremath{{{command}}}" for character, command in SYMBOLS.items() if character not in "…·×±"}
    | {character: str(escape_latex(character)) for character in "&%$#_{}~\\[]\xa0"}
    | {"'": r"\textquotesingle{}", '"': r"\textquotedbl{}", "`": r"\textasciigrave{}", "^": r"\textasciicircum{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "*": "{*}"}
    | {WORD_BREAK: r"\allowbreak{}", "\u2009": r"\,", "\u202f": r"\,", "\u2011": r"\mbox{-}"}
    | {"\N{EN SPACE}": r"\enspace{}", "\N{EM SPACE}": r"\quad{}"}
)
_MATHJAX_SPELLINGS = str.maketrans(
    {character: f"${command}$" for character, command in SYMBOLS.items() if character not in "…·×±"}
    | {character: "\\" + character for character in "${}"}
    | {"\\": r"$\backslash$"}
)


@lru_cache(maxsize=8192)
def escaped(text: str) -> str:
    r"""The text escaped for LaTeX. Words with accented Latin letters go in `\Latin`, from `latex/blocks.tex`."""
    text = _LIGATURE.sub(r"\g<0>{\\kern0pt}", wrappable(text).translate(_SPELLINGS))
    text = _SCRIPTS.sub(lambda run: rf"\ensuremath{{{_script(run)}}}", text)
    # A command never runs into a letter here: each ends with a brace or a comma.
    return _LATIN_WORD.sub(r"\\Latin{\g<0>}", text)


def escaped_for_mathjax(text: str) -> str:
    r"""The text escaped for MathJax's `\text`, which takes no commands except in maths between dollar signs."""
    return _SCRIPTS.sub(lambda run: f"${_script(run)}$", clean(text).translate(_MATHJAX_SPELLINGS))


def with_scripts(text: str) -> str:
    """Rewrites Unicode superscripts and subscripts for maths mode: m² becomes m^{2}."""
    return _SCRIPTS.sub(lambda run: _script(run).removeprefix("{}"), text)


def _script(run: re.Match[str]) -> str:
    plain = unicodedata.normalize("NFKC", run[0]).replace("−", "-")
    return f"{{}}{'^' if run[1] else '_'}{{{plain}}}"
