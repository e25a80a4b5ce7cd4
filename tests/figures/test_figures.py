"""Figures are read back from their SVG and labels, as a reader would measure them on the page."""

import ast
import math
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations, pairwise
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from derive import figures
from derive.errors import DeriveError
from derive.figures import (
    Band,
    Curve,
    End,
    Layer,
    Mark,
    Node,
    Parallel,
    Point,
    Side,
    Sketch,
    Zone,
    beside,
    between,
    concentric,
    network,
    plane_wall,
    plot,
    rod,
    triangle,
)  # fmt: skip
from derive.figures.geometry import Box, hatch_lines
from derive.figures.labels import label_size

MANUAL = (Path(__file__).parents[2] / "docs" / "figures.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL)
CURVE = "#1f4e8c"
quick = settings(derandomize=True, deadline=None, max_examples=40)


def run(example):
    module, names = ast.parse(example), dict(vars(figures))
    last = ast.Expression(module.body.pop().value)
    exec(compile(module, "figures.md", "exec"), names)
    return eval(compile(last, "figures.md", "eval"), names)


def strokes(picture, colour=None):
    """Each line of a single-panel picture, in millimetres from its top left corner."""
    group = ElementTree.fromstring(picture.svg)[0]
    a, _, _, d, e, f = map(float, group.get("transform")[7:-1].split())
    outlines = "".join(path.get("d") for path in group if colour in (None, path.get("stroke")))
    runs = [[map(float, xy.split()) for xy in run.strip("Z").split("L")] for run in outlines.split("M")[1:]]
    return [[(a * x + e, d * y + f) for x, y in run] for run in runs]


def box(label):
    width, height = label_size(label.text)[:: -1 if label.upright else 1]
    x, y = label.x - label.anchor[0] * width, label.y - label.anchor[1] * height
    return Box(x, y, x + width, y + height)


def find(picture, text):
    (label,) = [label for label in picture.labels if label.text == text]
    return label


def assert_tidy(picture):
    boxes = [box(label) for label in picture.labels]
    assert picture.width <= 150
    assert all(b.left >= 0 and b.bottom >= 0 and b.right <= picture.width and b.top <= picture.height for b in boxes)
    assert not [pair for pair in combinations(boxes, 2) if pair[0].overlaps(pair[1])]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.split("(")[0])
def test_the_manuals_examples_are_tidy_line_work_and_the_same_in_any_thread(example):
    with ThreadPoolExecutor(3) as pool:
        (picture,) = set(pool.map(run, [example] * 3))
    assert_tidy(picture)
    assert {element.tag.split("}")[1] for element in ElementTree.fromstring(picture.svg).iter()} == {"svg", "g", "path"}
    printed = [label.text for label in picture.labels]
    assert all(text in printed for text in re.findall(r'"([{$][^"]*)"', example))


def test_importing_the_parts_loads_no_heavy_library():
    code = "import sys, derive.figures; print({'matplotlib', 'schemdraw', 'numpy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_a_network_symbol_loads_no_pyplot_and_leaves_schemdraw_whole_for_the_user():
    code = (
        "import sys; from derive.figures import Circuit; Circuit().element('resistance', (0, 0), (20, 0)).picture();"
        "print('matplotlib' in sys.modules); import schemdraw.backends.mpl"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def test_a_sketch_keeps_millimetres_and_has_y_upwards():
    picture = Sketch().line((0, 0), (30, 40)).label((30, 40), "tip").picture()
    ((start, end),) = strokes(picture)
    assert (end[0] - start[0], start[1] - end[1]) == pytest.approx((30, 40))
    assert (find(picture, "tip").x, find(picture, "tip").y) == pytest.approx(end, abs=0.02)


def test_a_wide_sketch_shrinks_with_its_labels_in_place():
    picture = Sketch().line((0, 0), (400, 0)).label((400, 0), "the far end", "e", 0).picture()
    assert_tidy(picture)
    assert find(picture, "the far end").x == pytest.approx(strokes(picture)[0][1][0], abs=0.02)


@quick
@given(st.floats(0, 180))
def test_hatching_covers_the_area_of_a_concave_shape(angle):
    corner = [(0, 0), (20, 0), (20, 10), (10, 10), (10, 20), (0, 20)]
    assert sum(math.dist(*line) for line in hatch_lines(corner, angle, 0.1)) * 0.1 == pytest.approx(300, rel=0.01)


def test_panels_that_do_not_fit_start_a_new_row():
    panel = Sketch().rectangle((0, 0), (60, 20)).label((30, 10), "inside").picture()
    picture = beside([panel] * 3, ["a", "b", "c"])
    assert_tidy(picture)
    assert find(picture, "a").y == find(picture, "b").y < find(picture, "c").y - 20
    assert picture.labels[2].x == pytest.approx(find(picture, "b").x, abs=0.02)


def test_the_faces_of_a_wall_lie_at_its_layers_edges():
    picture = plane_wall([Layer(size=30), Layer(size=12)], faces=["a", "b", "c"])
    assert [find(picture, face).x - find(picture, "a").x for face in "bc"] == pytest.approx([30, 42])


@quick
@given(st.lists(st.tuples(st.booleans(), st.booleans(), st.booleans(), st.integers(1, 3)), min_size=1, max_size=3))
def test_a_network_keeps_its_order_and_its_labels_apart(stages):
    chain = []
    for index, (power, capacitance, switched, branches) in enumerate(stages):
        chain.append(Node(f"$theta_{index}$", "$P_Cu$" * power, "$C_u$" * capacitance, switched=switched))
        chain.append(Parallel(*["$R_k$"] * branches) if branches > 1 else "$R$")
    picture = network(*chain, Node("$theta_a$", source=True))
    assert_tidy(picture)
    xs = [find(picture, item.label).x for item in chain[::2]]
    assert xs == sorted(xs)


@quick
@given(st.integers(-4, 6), st.floats(-50, 50), st.floats(0.5, 20))
def test_a_curve_reads_right_against_the_ticks(exponent, offset, rise):
    ends = [offset * 10**exponent, (offset + rise) * 10**exponent]
    picture = plot([Curve([0, 1], ends)], "x", "y")
    ticks = [
        (float(label.text.strip("$")), label.y)
        for label in picture.labels
        if label.anchor == (1, 0.5) and label.text != "y"
    ]
    (low, y_low), (high, y_high) = ticks[0], ticks[-1]
    read = [low + (y - y_low) / (y_high - y_low) * (high - low) for _, y in strokes(picture, CURVE)[0]]
    assert read == pytest.approx(ends, abs=0.003 * rise * 10**exponent)


def test_a_logarithmic_axis_spaces_decades_evenly():
    picture = plot([Curve([0.1, 1, 100], [3, 4, 5])], "x", "y", log_x=True, size=(90, 40))
    xs = [find(picture, text).x for text in ("$0.1$", "$1$", "$10$", "$100$")]
    assert [b - a for a, b in pairwise(xs)] == pytest.approx([30, 30, 30], abs=0.02)
    assert strokes(picture, CURVE)[0][1][0] == pytest.approx(xs[1], abs=0.02)


@quick
@given(st.lists(st.floats(0, 4), min_size=1, max_size=5), st.booleans())
def test_labels_touch_no_curve_and_no_other_label(rates, schematic):
    xs = [step / 20 for step in range(41)]
    curves = [Curve(xs, [math.exp(-rate * x) for x in xs], ("хлађење", "cooling")) for rate in rates]
    marks = {
        "levels": [Mark(0.5, "half"), Mark(0.51, "more")],
        "bands": [Band(0, 0.1, "first"), Band(0.1, 0.2, "next")],
    }
    picture = plot(curves, "x", "y", points=[Point(0, 1, "start")], schematic=schematic, **marks)
    assert_tidy(picture)
    assert sum(label.text == ("хлађење", "cooling") for label in picture.labels) == len(rates)
    ink = [between(a, b, step / 5) for line in strokes(picture, CURVE) for a, b in pairwise(line) for step in range(6)]
    assert not [b for b in map(box, picture.labels) for x, y in ink if b.left < x < b.right and b.bottom < y < b.top]


def test_a_schematic_plot_prints_no_number():
    picture = plot([Curve([0, 1], [140, 105])], "x", "y", dividers=[0.5], schematic=True)
    assert {label.text for label in picture.labels} == {"x", "y"}


def test_a_constant_curve_is_level_and_breaks_where_it_is_undefined():
    first, second = strokes(plot([Curve(range(5), [7, 7, math.nan, 7, 7])], "x", "y"), CURVE)
    assert len({y for _, y in first + second}) == 1
    assert second[0][0] - first[1][0] == pytest.approx(45)


@pytest.mark.parametrize(
    ("draw", "message"),
    [
        (lambda: Sketch().picture(), "empty"),
        (lambda: Sketch().circle((0, 0), 1, fill="metall"), "did you mean 'metal'"),
        (lambda: Sketch().label((0, 0), "a", "up"), "unknown side"),
        (lambda: Sketch().line((0, 0), (math.nan, 1)), "finite"),
        (lambda: Sketch().label((0, 0), "word " * 40).picture(), "does not fit"),
        (lambda: plot([], "x", "y"), "needs a curve"),
        (lambda: plot([Curve([1, 2], [1])], "x", "y"), "2 values of x but 1"),
        (lambda: plot([Curve([0, 2], [1, 2])], "x", "y", log_x=True), "positive"),
        (lambda: plane_wall([Layer()], faces=["a"]), "2 faces"),
        (lambda: plane_wall([Layer()], Side("fluids")), "did you mean 'fluid'"),
        (lambda: concentric([Layer(size=0)]), "positive size"),
        (lambda: rod([Zone()], End("wal")), "did you mean 'wall'"),
        (lambda: network(Node("a"), Node("b")), "no link"),
        (lambda: triangle(["a"], ["b"]), "three nodes"),
        (lambda: beside([]), "at least one"),
    ],
)
def test_a_bad_description_is_refused_with_its_cause(draw, message):
    with pytest.raises(DeriveError, match=message):
        draw()
