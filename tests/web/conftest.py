import re
import subprocess
import sys
from contextlib import closing, contextmanager

import pytest
from starlette.testclient import TestClient

from derive.bundled_files import PROBLEMS
from derive.web.app import make_app
from derive.web.pool import Pool

OWN_PROBLEM = """
from derive import Problem

p = Problem("ohm", en="Ohm <b>& co</b>", topic="electric_circuits")
U = p.given("U", "12 V", vary=(5, 50, 1), en="voltage <img src=x>")
R = p.given("R", "4 ohm", vary=(2, 20, 1), en="resistance")
I = p.unknown("I", "A", en="current")
p.statement(en='A resistor <script>alert(1)</script> of {R} is put across {U}, with style="color:red".')
p.equation(I, U / R)
p.ask(I)
p.turn(R, set=I)
"""
FROM_THE_COURSE = [
    "conductors/cable_in_air.py", "conduction/wall_generation.py", "conduction/sphere_resistance.py",
    "questions/biot_number.py",
]  # fmt: skip


@pytest.fixture(scope="session")
def sources(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    (folder / "ohm.py").write_text(OWN_PROBLEM, encoding="utf-8")
    return [folder, *(PROBLEMS / name for name in FROM_THE_COURSE)]


@pytest.fixture(scope="module")
def client(sources):
    with closing(Pool(sources, size=1)) as pool, TestClient(make_app(pool), "http://127.0.0.1:8000") as client:
        yield client


@contextmanager
def served(*arguments):
    """Gives the address of a real `derive serve`."""
    command = [sys.executable, "-m", "derive", "serve", "--port", "0", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def address(sources):
    with served(*sources) as address:
        yield address


@pytest.fixture(scope="module")
def address_without_solutions(sources):
    with served("--no-solutions", sources[0]) as address:
        yield address
