import asyncio
import socket
import subprocess
import sys
from contextlib import closing

import pytest

from derive.errors import DeriveError
from derive.web.catalogue import load_table
from derive.web.pool import Pool
from derive.web.queries import Query, Refusal

WITH_A_FIGURE = """
import os, pathlib, time
from derive import Problem
from derive.figures import Circuit

p = Problem("{name}", en="{name}")
a, b = p.given("a", "1 m"), p.unknown("b", "m")
p.statement(en="Take {{a}}.")
p.equation(b, 2 * a)
p.ask(b)

def figure(solution):
    {action}
    return Circuit().line((0, 0), (9, 9)).picture()

p.figure("f", figure, in_statement=True, en="A line")
"""
WAIT = "while not pathlib.Path(__file__).with_name('go').exists(): time.sleep(0.02)"


def serve(*arguments):
    command = [sys.executable, "-m", "derive", "serve", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=False)


def test_a_slow_problem_or_a_dying_worker_fails_nobody_else(sources, tmp_path):
    for name, action in {"slow": WAIT, "fatal": "os._exit(1)"}.items():
        (tmp_path / f"{name}.py").write_text(WITH_A_FIGURE.format(name=name, action=action), encoding="utf-8")
    right = Query("ohm", text="I = 3 A")

    async def lesson(pool):
        slow = [asyncio.create_task(pool.answer("statement", Query("slow"))) for _ in range(5)]
        reports = await asyncio.gather(*(pool.answer("check", right) for _ in range(30)))
        with pytest.raises(Refusal) as refused:
            await pool.answer("statement", Query("fatal"))
        assert refused.value.status == 503
        reports.append(await pool.answer("check", right))
        assert [report["lines"][0]["verdict"] for report in reports] == ["correct"] * 31
        assert not any(task.done() for task in slow)
        (tmp_path / "go").touch()
        assert [each["title"] for each in await asyncio.gather(*slow)] == ["slow"] * 5

    with closing(Pool([sources[0], tmp_path], size=2)) as pool:
        asyncio.run(asyncio.wait_for(lesson(pool), 120))


def test_a_busy_port_is_one_message():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = serve("--port", port)
    assert (result.returncode, result.stdout) == (2, "")
    assert result.stderr == f"derive: port {port} is already in use; choose another with --port\n"


def test_a_broken_problem_file_stops_the_start(tmp_path):
    (tmp_path / "broken.py").write_text("\n1 +\n", encoding="utf-8")
    result = serve("--port", 0, tmp_path)
    assert (result.returncode, result.stdout, result.stderr.count("\n")) == (2, "", 1)
    assert "broken.py:2" in result.stderr


def test_an_empty_folder_and_a_repeated_id_are_refused(sources, tmp_path):
    with pytest.raises(DeriveError, match="no problem file"):
        load_table([tmp_path])
    (tmp_path / "twin.py").write_bytes((sources[0] / "ohm.py").read_bytes())
    with pytest.raises(DeriveError, match="'ohm' is already used"):
        load_table([sources[0], tmp_path])
