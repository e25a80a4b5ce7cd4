"""The page checks, on planted faults."""

import pytest
import typst
from page_checks import missing_glyphs, overflows


def page(body):
    source = f'#set page(paper: "a4", margin: (x: 20mm, bottom: 22mm))\n#set math.equation(numbering: "(1)")\n{body}'
    return typst.compile(source.encode(), ignore_system_fonts=True)


def test_a_sound_page_passes():
    pdf = page("Топлота $ a + b $")
    assert overflows(pdf) == missing_glyphs(pdf, "Топлота a") == []


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        ("$ " + "a + " * 40 + "b $", "over the margin"),
        ("#line(length: 175mm)", "over the margin"),
        ("#block(breakable: false, lorem(1200))", "over the margin"),
        ("$ " + "a + " * 24 + "b $", "over the tag (1)"),
    ],
)
def test_planted_ink_is_found(body, fault):
    assert any(fault in line for line in overflows(page(body)))


def test_a_glyph_that_the_font_lacks_is_found():
    assert "empty glyph" in missing_glyphs(page("a 漢"))[0]


def test_a_dropped_character_is_found():
    assert missing_glyphs(page("ab"), "abЋ") == ["'Ћ' is not printed"]
