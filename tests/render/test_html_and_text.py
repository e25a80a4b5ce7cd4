import re
import shutil
from html import unescape

import pytest
from conftest import PROGRAMS
from sample_document import AWKWARD, sample

from derive.render import output


def test_the_page_needs_no_other_file():
    addresses = re.findall(r'(?:src|href)="([^"]*)"|url\(([^)]*)\)', output.html(sample()))
    assert addresses
    assert all("".join(address).startswith(("data:", "#")) for address in addresses)


def test_there_is_a_fragment_for_each_block():
    fragments = output.html_fragments(sample())
    assert len(fragments) == len(sample().blocks)
    assert "&lt;b&gt;x&lt;/b&gt;" in fragments[-3]


@pytest.mark.parametrize(("form", "start"), [("png", b"\x89PNG"), ("svg", b"<svg")])
def test_moodle_gets_latex_and_a_file_for_each_figure(form, start):
    files = {}

    def store(name, content):
        files[name] = content
        return f"@@PLUGINFILE@@/{name}"

    fragments = output.moodle_fragments(sample(), store, form)
    page, ((name, content),) = "".join(fragments), files.items()
    assert content.startswith(start)
    assert f'src="@@PLUGINFILE@@/{name}"' in page
    assert r"\(\vartheta_{s}\)" in page
    assert "<math" not in page
    assert "{" not in fragments[-4]
    assert unescape(re.sub("<.*?>", "", fragments[-4])) == AWKWARD[0]


def test_plain_text():
    text = output.text(sample(("en",)))
    assert "    D_u = √(4 S/π) = ∛(4 · 16·10⁻⁶) = 4.514 W/(m²·K)    (1.1)\n" in text
    assert all(line in text for line in AWKWARD)


@pytest.mark.needs_browser
def test_the_page_fits_a_phone():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        program = next(filter(None, map(shutil.which, PROGRAMS["needs_browser"][0])))
        page = playwright.chromium.launch(executable_path=program).new_page(viewport={"width": 360, "height": 700})
        page.set_content(output.html(sample()))
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        assert page.locator(".prose p").all_inner_texts()[-len(AWKWARD) :] == list(AWKWARD)
