import re
from contextlib import closing

import pytest
from starlette.testclient import TestClient

from derive.web.app import make_app
from derive.web.pool import Pool

pytestmark = pytest.mark.xdist_group("web-no-solutions")
# 12 V across 6.4 Ω drives 1.875 A, and gives off 22.5 W.
HEATER = """
from derive import Problem, constant
from derive.figures import Sketch

p = Problem("heater", en="Heater")
U = p.given("U", "12 V", vary=(5, 20, 1), en="voltage")
R = p.given("R", "6.4 ohm", en="resistance")
I = p.unknown("I", "A", en="current through the wire")
P = p.unknown("P", "W", at_most=constant("100 W"), en="power")
p.statement(en="A heater of {R} is put across {U}.")
p.figure("box", lambda s: Sketch().polygon((0, 0), (s["R"], 0), (0, 9)).picture(), in_statement=True, en="To scale")
p.equation(I, U / R)
p.equation(P, U * I)
p.ask(P)
p.report(I)
p.turn(R, set=P)
"""
BROKEN = HEATER.replace('"heater"', '"broken"').replace("100 W", "10 W")
TURN = {"find": "R", "set": "P"}


@pytest.fixture(scope="module")
def post(tmp_path_factory):
    """Asks a server without solutions, or for comparison one with them."""
    folder = tmp_path_factory.mktemp("exam")
    for name, source in {"heater": HEATER, "broken": BROKEN}.items():
        (folder / f"{name}.py").write_text(source, encoding="utf-8")
    with closing(Pool([folder], size=1)) as pool:
        clients = {each: TestClient(make_app(pool, solutions=each), "http://127.0.0.1") for each in (False, True)}

        def post(route, is_open=False, **fields):
            return clients[is_open].post(f"/api/{route}", json={"problem": "heater", **fields})

        yield post


@pytest.mark.parametrize("route", ["solution", "pdf"])
def test_no_solution_is_given_and_no_request_can_switch_that_off(post, route):
    response = post(route)
    assert (response.status_code, response.json()) == (
        403,
        {"error": "Worked solutions are switched off on this server."},
    )
    assert post(route, solutions=True).status_code == 400
    assert post(route, is_open=True).status_code == 200


@pytest.mark.parametrize(
    ("route", "fields", "secret"),
    [
        ("check", {"text": "P = 30 W", "reveal": True}, "22.5"),
        ("check", {"text": "P = 2*U^2/R", "reveal": True}, "revealed"),
        ("statement", {"turn": TURN}, "22.5"),
        ("statement", {"turn": TURN, "values": {"U": 12, "R": 6.4}}, "22.5"),
        ("statement", {"turn": TURN, "values": {"U": 12, "R": 6.4}, "draw": 1}, "22.5"),
        ("statement", {"values": {"U": 32}}, "160"),
        ("check", {"values": {"U": 32}, "text": "P = 1 W"}, "160"),
        ("statement", {"problem": "broken"}, "22.5"),
        ("statement", {}, "current through the wire"),
        ("statement", {"turn": TURN, "values": {"P": "22.5 W"}}, "<svg"),
    ],
)
def test_what_an_open_server_gives_away_is_kept_back(post, route, fields, secret):
    assert secret in post(route, is_open=True, **fields).text
    assert secret not in post(route, **fields).text


def test_the_paper_is_still_shown_and_its_work_checked(post):
    statement = post("statement").json()
    assert statement["html"] == post("statement", is_open=True).json()["html"]
    assert (statement["solutions"], statement["results"], set(statement["names"])) == (False, ["P"], {"U", "R", "P"})
    report = post("check", text="P = U^2/R = 22.5 W\nP = 30 W", reveal=True).json()
    assert [line["verdict"] for line in report["lines"]] == ["correct", "wrong"]


def test_a_turned_question_is_posed_from_the_students_own_datum(post):
    refusal = post("statement", turn=TURN)
    assert (refusal.status_code, refusal.json()["name"]) == (422, "P")
    turned = {"turn": TURN, "values": {"P": "22.5 W"}}
    statement = post("statement", **turned)
    assert statement.json()["values"] == {"U": "12 V", "P": "22.5 W"}
    assert not re.search(r"6\.4", statement.text)
    assert post("check", text="R = 6.4 ohm", **turned).json()["found"] == ["R"]


def test_a_mistake_in_a_request_is_still_named(post):
    assert "no given or unknown named 'Q'" in post("statement", values={"Q": 1}).json()["error"]
