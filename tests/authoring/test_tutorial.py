"""Follows the tutorial: saves each file that it shows, and runs each command."""

import json
import re
import shlex
from pathlib import Path

import pytest

TUTORIAL = Path(__file__).resolve().parents[2] / "docs" / "tutorial.md"


def test_the_tutorial_ends_in_a_class_set(derive_command):
    for kind, body in re.findall(r"```(\w+)\n(.*?)```", TUTORIAL.read_text("utf-8"), re.S):
        if kind != "console":
            Path(body.split()[1]).write_text(body, "utf-8")
            continue
        for session in body.split("$ derive ")[1:]:
            command, *excerpts = session.splitlines()
            status, out, err = derive_command(*shlex.split(command))
            assert (status, err) == (0, ""), command
            assert [excerpt for excerpt in excerpts if excerpt not in out] == [], out

    assert all(Path("quiz", name).exists() for name in ("exams.pdf", "key.pdf", "variants"))
    variants = json.loads(Path("quiz/manifest.json").read_text("utf-8"))["variants"]
    assert len(variants) == 12
    for problem in (variant["problems"][0] for variant in variants):
        v = {name: each["value"] for name, each in (problem["given"] | problem["answers"]).items()}
        assert v["eta"] / 100 * v["P"] * v["t"] * 60 == pytest.approx(v["m"] * 4.19 * (100 - v["theta_0"]))

    Path("kettle.py").write_text(Path("kettle.py").read_text("utf-8").replace("m * c", "m"), "utf-8")
    status, out, _ = derive_command("lint", "kettle.py")
    assert status == 1
    assert "kettle.py:21: fault: dimensions disagree" in out
