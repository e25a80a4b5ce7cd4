"""Each dialect's spelling, and the breaking of long formulas."""

import re
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from page_checks import overflows
from sample_document import FORMULAS, ONE, X, add, dots, minus, square, times

from derive.render import output
from derive.render.breaking import TEXT_WIDTH, displayed
from derive.render.extent import width
from derive.render.html import maths as mathml_maths
from derive.render.latex import maths as latex_maths
from derive.render.text import maths as text_maths
from derive.sheet.document import Document, Equation, Maths, Paragraph
from derive.sheet.maths.notation import Call, Fenced, Frac, Measure, Num, Power, Sym, Word, equals

A, B = Sym("a"), Sym("b")


@pytest.mark.parametrize(
    ("node", "text", "latex"),
    [
        (Num("-4.51", -6), "−4,51·10⁻⁶", r"-4{,}51 \cdot 10^{-6}"),
        (Num("", 3), "10³", "10^{3}"),
        (Measure(Num("20"), "°C"), "20 °C", r"20\,{}^{\circ}\mathrm{C}"),
        (Measure(Num("5"), "W/(m²·K)"), "5 W/(m²·K)", r"5\,\mathrm{W/(m^{2}{\cdot}K)}"),
        (Sym("R", "из"), "R_из", r"R_{\text{из}}"),
        (Sym("ϑ", "m", "j+1"), "ϑ_m^{j+1}", r"\vartheta^{j+1}_{m}"),
        (square(Sym("P", primes=1)), "P′²", "{P'}^{2}"),
        (Frac(minus(A, B), times(A, B)), "(a − b)/(a b)", r"\frac{a - b}{a\,b}"),
        (Power(X, Frac(ONE, add(A, B))), "x^(1/(a + b))", "x^{1 / (a + b)}"),
        (Call(Word("ln"), (X,), bare=True), "ln(x)", r"\ln x"),
        (Power(X, Frac(Call(Word("ln"), (A,), bare=True), B)), "x^((ln(a))/b)", r"x^{(\ln a) / b}"),
        (Call(Sym("f"), (Num("1.5"), X)), "f(1,5; x)", "f(1{,}5; x)"),
    ],
)
def test_spelling(node, text, latex):
    assert text_maths.maths(node, True) == text
    assert latex_maths.maths(node, True) == latex


def test_mathjax_gets_words_without_the_commands_of_tex():
    node = Measure(Num("5"), "čaša² 5% {x}")
    assert r"\Latin{čaša}" in latex_maths.maths(node, False)
    assert latex_maths.maths(node, False, mathjax=True) == r"5\,\text{čaša${}^{2}$ 5% \{x\}}"


@pytest.mark.parametrize("node", FORMULAS)
def test_mathml_gives_each_element_its_number_of_children(node):
    arity = {"mfrac": 2, "msub": 2, "msup": 2, "mroot": 2, "munder": 2, "msubsup": 3, "munderover": 3}
    tree = ElementTree.fromstring(mathml_maths.maths(node, True))
    assert all(len(element) == arity.get(element.tag, len(element)) for element in tree.iter())


def combined(children):
    """Each formula comes with its exact value, which is positive."""
    several = st.lists(children, min_size=2, max_size=5)

    def product(pairs):
        value = Fraction(1)
        for _, factor in pairs:
            value *= factor
        return dots(*(node for node, _ in pairs)), value

    return st.one_of(
        several.map(lambda pairs: (Fenced(add(*(n for n, _ in pairs))), sum(v for _, v in pairs))),
        several.map(product),
        st.tuples(children, children).map(lambda p: (Frac(p[0][0], p[1][0]), p[0][1] / p[1][1])),
    )


formulas = st.recursive(st.integers(10**5, 10**9).map(lambda n: (Num(str(n)), Fraction(n))), combined, max_leaves=40)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(formulas)
def test_plain_text_has_the_brackets_that_keep_the_value(formula):
    node, value = formula
    python = re.sub(r"\d+", r"Fraction(\g<0>)", text_maths.maths(node, False)).replace("·", "*")
    assert eval(python) == value


@settings(derandomize=True, deadline=None, max_examples=60)
@given(formulas)
def test_breaking_loses_and_reorders_nothing(formula):
    def tokens(*nodes):
        return re.findall(r"\d{6,}|[-+=()]|\\cdot|\\frac", "".join(latex_maths.maths(node, False) for node in nodes))

    node = equals(X, formula[0], formula[0])
    assert tokens(*displayed(node, "1.1", False)) == tokens(node)


@pytest.mark.parametrize("node", FORMULAS)
def test_the_hard_cases_fit_without_scaling(node):
    assert max(map(width, displayed(node, "1.10", True))) < TEXT_WIDTH - 3


@pytest.mark.parametrize("engine", ["typst", pytest.param("latex", marks=pytest.mark.needs_tex)])
def test_any_formula_stays_within_the_margins(engine):
    blocks = []

    @settings(derandomize=True, deadline=None, max_examples=30)
    @given(formulas)
    def collect(formula):
        line = ("So ", Maths(formula[0]), ".")
        blocks.extend([Paragraph((line, line)), Equation(equals(X, formula[0], formula[0]), "1.1")])

    collect()
    assert overflows(output.pdf(Document("Formulas", ("sr", "en"), tuple(blocks)), engine)) == []
