"""A turned question keeps only what its answer needs, and every solution ends by saying what it found."""

import pytest
from small_problems import declared, solved

from derive import solve
from derive.errors import ModelError
from derive.figures import Sketch
from derive.model.words import Words

TRIPS = "v = 20 m/s: speed; t_1 = 5 s: first time; t_2 = 7 s: second time; s_1 in m: first way; s_2 in m: second way"


def trips(*paragraphs):
    p = declared(TRIPS, "s_1, v * t_1", "s_2, v * t_2")
    for paragraph in paragraphs:
        p.statement(en=paragraph)
    return p


def first_trip(p):
    return str(solve(p, {"s_1": 150}, find="v", lang="en"))


@pytest.mark.parametrize(
    ("paragraphs", "left"),
    [
        (["A car runs at {v} for {t_1}.", "Later it runs for {t_2}. It rains."], "A car runs at v for t_1 = 5 s. The"),
        (["A car runs at {v}. Once it runs for {t_2}. Today it runs for {t_1}."], "at v. Today it runs for t_1 = 5 s."),
        (["A car runs at {v} for {t_1} and then for {t_2}."], "for t_1 = 5 s and then for t_2. The"),
        (["A car runs at {v} for {t_1}. A van runs for {t_2}. It is red."], "A van runs for t_2. It is red."),
        (["A car runs at {v} for {t_1} [[t_2: , and then for {t_2}]]."], "A car runs at v for t_1 = 5 s. The"),
        (["A [[given v: known | strange]] car runs at {v} for {t_1}."], "A strange car"),
        (["A car runs for {t_1} [[s_2 or find v: fast [[s_1 and s_2: twice]]]] at {v}."], "t_1 = 5 s fast at v."),
    ],
)
def test_the_statement_drops_what_the_answer_does_not_need(paragraphs, left):
    statement = first_trip(trips(*paragraphs)).partition("Solution")[0]
    assert left in statement
    assert "7 s" not in statement


def test_a_problem_that_is_not_turned_reads_the_first_text():
    assert Words(en="One [[s_2: , two | , none]].").en == "One, two."
    assert Words(en="A matrix [[1, 2], [3, 4]] .").en == "A matrix [[1, 2], [3, 4]] ."


def test_a_case_that_names_nothing_is_refused():
    with pytest.raises(ModelError, match="no quantity 't_3'"):
        first_trip(trips("A car runs at {v} [[t_3: twice]]."))


def test_a_dropped_case_takes_its_figure_and_conclusion_and_the_rest_are_renumbered():
    p = trips("A car runs at {v} for {t_1} (Figure {figure:first}).")
    for name, case in (("second", p["s_2"]), ("first", p["s_1"])):
        p.figure(
            name, lambda: Sketch().line((0, 0), (9, 9)).picture(), in_statement=True, case=case, en=f"The {name} road"
        )
        p.conclude(case=case, en=f"That was the {name} trip.")
    whole, turned = str(solve(p, lang="en")), first_trip(p)
    assert "Figure 1.2. The first road" in whole
    assert whole.rstrip().endswith("Conclusion. That was the second trip. That was the first trip.")
    assert "Figure 1.1. The first road" in turned
    assert "second" not in turned
    assert "s_1 = 150 m if the speed is v = 30 m/s" in turned
    assert "a slightly greater s_1 would go with a greater v" in turned


@pytest.mark.parametrize(("find", "asked", "ending"), [("A", "least", "any less"), ("g", "greatest", "any more")])
def test_a_turned_limit_asks_for_the_least_or_the_greatest(find, asked, ending):
    p = declared(
        "A = 2 m^2: area; g = 10 m/s^2: gravity; top = 50 Pa: limit; m in kg: mass", "p.limit(m * g / A <= top)"
    )
    text = str(solve(p, {"m": 20}, find=find, lang="en"))
    assert f"What is the {asked} value" in text
    assert ending in text


def test_without_a_conclusion_the_answer_is_said_with_what_moves_it():
    text = str(solved("U = 12 V; R = 4 ohm; P in W: power", "P, U**2 / R"))
    assert "The power is P = 36 W. Near these values, P grows with U, and falls with a rise in R." in text


def test_a_conclusion_is_said_only_where_it_holds_and_a_false_claim_is_refused():
    lines = ("P, U**2 / R", "p.conclude(when=P > constant('50 W'), en='It burns at {P:value}.')")
    quantities = "U = 12 V; R = 4 ohm; P in W"
    assert "burns" not in str(solved(quantities, *lines))
    assert "It burns at P = 100 W." in str(solved(quantities, *lines, values={"U": 20}))
    with pytest.raises(ModelError, match="claim is false"):
        solved(quantities, lines[0], "p.conclude(claim=P > 2 * U**2 / R, en='It is large.')")
