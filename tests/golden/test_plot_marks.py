"""A plot's mark against the plot's own axes. No golden file is read."""

import pytest
from golden_exam import solutions

from derive.render.text.writer import plain_line
from derive.sheet.document import Figure

pytestmark = pytest.mark.xdist_group("golden")


def test_the_middle_of_the_slab_is_marked_at_20_mm_and_31_degrees():
    *_, plot = (block for block in solutions("en").blocks if isinstance(block, Figure))
    labels = [(plain_line(label.prose[0], comma=False), label) for label in plot.labels]
    (mark,) = (label for text, label in labels if text == "ϑ_m")
    below = max((label for text, label in labels if text == "20"), key=lambda label: label.y)
    beside = min((label for text, label in labels if text == "30"), key=lambda label: label.x)
    # In millimetres of the page. The label stands a little off its point.
    assert (mark.x, mark.y) == pytest.approx((below.x, beside.y), abs=4)
