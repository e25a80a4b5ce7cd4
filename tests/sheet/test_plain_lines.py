"""Numbers, names and sentences that a reader can follow."""

import math

import pytest
from small_problems import solved

import derive
from derive import Problem, Words
from derive.render.prose import WORD_BREAK, wrappable
from derive.sheet.solution.unfinished_sentences import may_be_unfinished

LIGHT = "constant('6.626e-34 J*s', 'h') * constant('2.998e8 m/s', 'c')"


@pytest.mark.parametrize(
    ("quantities", "equation", "answer", "printed", "absent"),
    [
        ("E_0 = 662 keV; x in pm", f"x, {LIGHT} / E_0", 1239.8 / 662, "1.873·10⁻¹² m = 1.873 pm", "10²⁰"),
        ("E_0 = 662 keV; x = 4 pm; K in keV", f"K, E_0 - {LIGHT} / x", 352.05, "662 · 1.602177·10⁻¹⁶", "6.2415"),
        ("v = 5.4 km/h; t = 2 s; x in mm", "x, v * t", 3000, "5.4/3.6", "0.0036"),
        ("a = 3 keV; b = 2e-16 J; K in keV", "K, a + b", 4.2483, "1 J = 6.241509·10¹⁵ keV", "conversions"),
    ],
)
def test_a_factor_is_plain_or_stated(quantities, equation, answer, printed, absent):
    solution = solved(quantities, equation)
    assert [each["value"] for each in solution.answers.values()] == [pytest.approx(answer, rel=1e-4)]
    assert printed in str(solution) and absent not in str(solution)


def falling(share_of_weight=1, **words):
    p = Problem("falling", en="Falling", sr="Пад", de="Fall")
    m, k, g, t_1 = (p.given(*each) for each in (("m", "80 kg"), ("k", "0.5 kg/m"), ("g", "10 m/s^2"), ("t_1", "4 s")))
    v_t, v_1, t = p.unknown("v_t", "m/s"), p.unknown("v_1", "m/s"), p.coordinate("t", "s")
    v = p.function("v", "m/s", t, (0, t_1))
    p.equation(share_of_weight * m * g, k * v_t**2)
    p.equation(m * v.slope(t), m * g - k * v(t) ** 2)
    p.condition(v(0), 0)
    p.equation(v_1, v(t_1), **words)
    p.ask(v_t, v_1)
    return p


@pytest.mark.parametrize(("share_of_weight", "is_named_anew"), [(1, False), (2, True)])
def test_a_steady_value_that_a_balance_has_given_keeps_its_name(share_of_weight, is_named_anew):
    solution = derive.solve(falling(share_of_weight), lang="en")
    assert solution.answers["v_1"]["value"] == pytest.approx(40 * math.tanh(1))
    assert ("v_∞" in str(solution)) == is_named_anew


def test_an_unfinished_lead_in_is_continued():
    problem = falling(en="The speed is", sr="Брзина је", de="Die Geschwindigkeit beträgt")
    for lang, joined in {"en": "The speed is, using (", "sr": "Брзина је, уз (", "de": "beträgt, mit ("}.items():
        assert joined in str(derive.solve(problem, lang=lang))


@pytest.mark.parametrize(
    ("words", "is_unfinished"),
    [
        (Words(en="By Newton's law of viscosity"), True),
        (Words(sr="По Њутновом закону вискозности"), True),
        (Words(de="Nach dem Newtonschen Reibungsgesetz"), True),
        (Words(en="The flow is steady. The shear stress at the wall is given by:"), True),
        (Words(en="The distance is the integral of the speed"), False),
        (Words(en="In the end the tank has cooled"), False),
        (Words(en="Heat flows."), False),
    ],
)
def test_which_lead_ins_may_be_unfinished(words, is_unfinished):
    assert may_be_unfinished(words) == is_unfinished


def test_a_long_word_is_left_to_be_hyphenated():
    assert WORD_BREAK not in wrappable("der Wärmedurchgangskoeffizient (Wärmedurchgangskoeffizienten),")
    assert all(WORD_BREAK in wrappable(each) for each in ("W" * 30, "w" * 60, "a/long/path/to/some/file_1.csv"))
