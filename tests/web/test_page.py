import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

pytestmark = [pytest.mark.needs_browser, pytest.mark.xdist_group("web-page")]
QUIET = [
    "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync",
]  # fmt: skip
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))))
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def page(browser, address):
    """At a phone's width. Every test also holds the page to its own server and to its security policy."""
    with browser.new_context(base_url=address, viewport={"width": 360, "height": 740}, locale="en") as context:
        page, requested, faults = context.new_page(), [], []
        page.set_default_timeout(60_000)
        page.on("request", lambda request: requested.append(request.url))
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Security Policy" in message.text and faults.append(message.text))
        yield page
    assert requested
    assert [url for url in requested if not url.removeprefix("blob:").startswith(address)] == []
    assert faults == []


def tab_to(page, selector):
    for _ in range(40):
        page.keyboard.press("Tab")
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
    pytest.fail(f"Tab does not reach {selector}")


def held(page, route):
    """Keeps the next request to this route from the server. Gives the list that it will appear in."""
    waiting = []
    page.route(f"**/api/{route}", lambda request: waiting.append(request), times=1)
    return waiting


def test_a_student_works_by_keyboard_alone(page):
    page.goto("/")
    expect(page.get_by_role("link", name="Cable in air")).to_be_visible()
    tab_to(page, "a[href='#cable-in-air']")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_be_focused()
    tab_to(page, "input[name=J]")
    page.keyboard.type("3,5")
    tab_to(page, "#text")
    # 3.5² · 16 / 56 = 3.5
    page.keyboard.type("P_l = J^2*S/sigma = 3,5 W/m\nD_s = D_u + delta\nD_s = (")
    expect(page.locator("#lines .verdict")).to_have_text(["✓ correct", "✗ wrong", "? unreadable"])
    expect(page.locator("#lines li").first.locator("mfrac")).to_be_visible()
    expect(page.get_by_role("status")).to_contain_text("The first wrong line is line 2")
    expect(page.locator(".result[data-name=theta_u]")).to_contain_text("missing")
    tab_to(page, "#next")
    for count in (1, 2):
        page.keyboard.press("Enter")
        expect(page.locator(".step")).to_have_count(count)
    tab_to(page, "#pdf")
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert download.value.suggested_filename == "cable-in-air.pdf"
    assert download.value.path().read_bytes().startswith(b"%PDF")


def test_work_and_values_outlast_a_reload_and_a_change_of_language(page):
    page.goto("/#ohm")
    page.get_by_label("Question").select_option(label="Find R, given I")
    page.get_by_label("current").fill("1.5")
    page.get_by_role("textbox", name="Your work").fill("R = 8 ohm")
    page.get_by_label("Language").select_option("sr")
    expect(page.locator("#lines .verdict")).to_have_text(["✓ тачно"])
    page.reload()
    expect(page.get_by_role("textbox", name="Ваш поступак")).to_have_value("R = 8 ohm")
    expect(page.get_by_label("current")).to_have_value("1,5")
    page.get_by_label("Језик").select_option("sr-Latn")
    expect(page.locator("#lines .verdict")).to_have_text(["✓ tačno"])
    page.get_by_label("Pitanje").select_option(index=0)
    expect(page.get_by_label("resistance")).to_have_value("4")
    page.get_by_label("Pitanje").select_option(index=1)
    expect(page.get_by_label("current")).to_have_value("1,5")


def test_a_slow_answer_does_not_replace_a_newer_one(page):
    page.goto("/#ohm")
    waiting = held(page, "check")
    with page.expect_request("**/api/check"):
        page.locator("#text").fill("I = 99 A")
    with page.expect_event("requestfailed"):
        page.locator("#text").fill("I = 3 A")
    expect(page.locator("#lines .verdict")).to_have_text(["✓ correct"])
    waiting[0].continue_()
    expect(page.locator("#lines .verdict")).to_have_text(["✓ correct"])


def test_a_bad_value_is_marked_and_a_drawn_variant_replaces_it(page):
    page.goto("/#ohm")
    voltage = page.get_by_role("textbox", name="voltage")
    voltage.fill("3 kg")
    voltage.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("U must be a number")
    expect(voltage).to_have_attribute("aria-invalid", "true")
    page.get_by_role("button", name="Draw a practice variant").click()
    expect(voltage).to_have_attribute("aria-invalid", "false")
    current = float(voltage.input_value()) / float(page.get_by_label("resistance").input_value())
    page.locator("#text").fill(f"I = {current:.5f} A")
    expect(page.locator("#lines .verdict")).to_have_text(["✓ correct"])


def test_a_symbolic_problem_takes_numbers_on_request(page):
    page.goto("/#sphere-resistance")
    expect(page.locator("#statement")).to_be_visible()
    expect(page.locator("#fields")).to_be_hidden()
    page.get_by_label("With numbers").check()
    expect(page.locator("#statement")).to_contain_text("W/(m·K)")
    page.get_by_label("With numbers").uncheck()
    expect(page.locator("#statement")).not_to_contain_text("W/(m·K)")


def test_figures_and_long_equations_fit_a_phone(page):
    page.goto("/#wall-generation")
    page.get_by_text("Names you can type").click()
    page.get_by_role("button", name="Insert theta_f").click()
    expect(page.locator("#text")).to_have_value("theta_f")
    page.get_by_role("button", name="Show all").click()
    expect(page.locator("#steps .boxed")).to_have_count(3)
    assert page.locator("#statement .drawing").bounding_box()["height"] > 100
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_markup_is_shown_as_text(page):
    page.goto("/#ohm")
    page.locator("#text").fill("I = <img src=x>")
    expect(page.locator("#lines li")).to_have_count(1)
    expect(page.get_by_role("heading", level=1)).to_have_text("Ohm <b>& co</b>")
    expect(page.locator("#statement")).to_contain_text("<script>alert(1)</script>")
    expect(page.locator("#statement")).to_contain_text('with style="color:red"')
    expect(page.locator("main img, main script, main b")).to_have_count(0)


def test_a_question_in_words_has_no_editor_and_an_unknown_problem_says_so(page):
    page.goto("/#biot-number")
    expect(page.locator("#statement")).to_contain_text("Biot")
    expect(page.locator("#text")).to_be_hidden()
    page.goto("/#nothing")
    expect(page.get_by_role("alert")).to_contain_text("There is no such problem")
