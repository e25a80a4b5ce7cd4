"""A student can only use the checker's symbol for a result if the paper prints it."""

from derive import Problem
from derive.sheet.document import Maths
from derive.sheet.maths import notation as n
from derive.sheet.problem_sheet import problem_sheet
from derive.sheet.voice import Voice
from derive.solver.solve import solve


def letters_printed(question):
    p = Problem("trip", en="A trip")
    speed, time = p.given("v", "20 m/s", en="speed"), p.given("t", "5 s", en="time")
    distance = p.unknown("d", "m", en="distance")
    p.equation(distance, speed * time)
    p.ask(distance, en=question)
    solution = solve(p)
    *_, paragraph = problem_sheet(solution, Voice(("en",)), 1, True).statement(solution)
    nodes = (each.node for each in paragraph.prose[0] if isinstance(each, Maths))
    return [each.base for each in nodes if isinstance(each, n.Sym)]


def test_a_question_in_words_is_given_the_symbol():
    assert letters_printed("How far does it go?") == ["d"]


def test_a_symbol_that_the_question_has_is_not_repeated():
    assert letters_printed("Find {d}.") == ["d"]
