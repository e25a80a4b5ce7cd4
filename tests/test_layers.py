"""Imports point down the layers only."""

import ast
from pathlib import Path

import derive

LAYERS = [
    {"cli"},
    {"web"},
    {"authoring"},
    {"exam", "check", "worked"},
    {"render"},
    {"heat"},
    {"sheet"},
    {"figures"},
    {"solver"},
    {"model"},
]
DEPTH = {name: depth for depth, layer in enumerate(LAYERS) for name in layer}


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("derive."):
            yield node.module.split(".")[1]


def test_no_layer_imports_one_above_it_or_the_laws_of_heat():
    package = Path(derive.__file__).parent
    edges = {
        (path.relative_to(package).with_suffix("").parts[0], used)
        for path in package.rglob("*.py")
        for used in imported(path)
    }
    edges = {(user, used) for user, used in edges if user in DEPTH and used in DEPTH and user != used}
    assert ("solver", "model") in edges
    assert {(user, used) for user, used in edges if DEPTH[used] < DEPTH[user] or used == "heat"} == set()
