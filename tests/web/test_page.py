import re
import shutil
from contextlib import contextmanager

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


@contextmanager
def visit(browser, address):
    """At a phone's width. Every visit also holds the page to its own server and to its security policy."""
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


@pytest.fixture
def page(browser, address):
    with visit(browser, address) as page:
        yield page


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
    page.keyboard.type("P_l = J^2*S/sigma = 3,5 W/m\ntheta_u = 5 degC\nD_s = (")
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


def is_green(locator):
    colour = locator.evaluate("element => getComputedStyle(element).color")
    red, green, blue = map(int, re.findall(r"\d+", colour)[:3])
    return green > max(red, blue)


def test_an_unconfirmed_line_is_never_green_nor_is_the_work_that_has_one(page):
    page.goto("/#ohm")
    page.locator("#text").fill("I = U/R = 3 A")
    expect(page.locator("#summary")).to_contain_text("Every line is right")
    assert is_green(page.locator("#summary"))
    expect(page.locator("#doubt")).to_be_hidden()
    page.locator("#text").fill("I = U/R = 3 A\nz = 7.31 kg")
    expect(page.locator("#lines .verdict")).to_have_text(["✓ correct", "~ unconfirmed"])
    expect(page.locator("#summary")).to_contain_text("line 2 could not be confirmed")
    expect(page.locator("#summary")).not_to_contain_text("right")
    expect(page.locator("#doubt")).to_be_visible()
    assert [is_green(each) for each in page.locator("#summary, #lines .verdict").all()] == [False, True, False]


def test_only_a_result_that_was_given_lights_and_own_symbols_are_explained(page):
    page.goto("/#cable-in-air")
    page.locator("#text").fill("theta_u = 1")
    expect(page.locator(".result")).to_have_count(1)
    expect(page.locator(".result.stated")).to_have_count(0)
    page.locator("#text").fill("d = sqrt(4*S/pi) = 4.51 mm\ntheta_u = 59.76 degC")
    expect(page.locator(".result.stated")).to_have_attribute("data-name", "theta_u")
    expect(page.locator("#symbols li")).to_contain_text(["diameter of the conductor"])


def test_the_list_is_searched_and_shown_by_exam(page):
    page.goto("/")
    page.get_by_label("By exam").check()
    expect(page.locator("#topics h2").last).to_have_text("Electric circuits")
    page.get_by_label("Search").fill("26 may 2022")
    expect(page.locator("#topics h2")).to_have_text(["Examination, 26 May 2022"])
    expect(page.locator("#topics a")).to_have_text(["Cable in air"])
    page.get_by_label("Search").fill("zebra")
    expect(page.locator("#found")).to_have_text("No problem has these words.")


def test_a_link_opens_the_same_variant_in_another_browser(page, browser, address):
    page.goto("/#ohm")
    page.get_by_label("Question").select_option(label="Find R, given I")
    page.get_by_label("current").fill("1500 mA")
    page.get_by_label("current").press("Enter")
    expect(page.locator("#statement")).to_contain_text("1.5")
    page.get_by_label("Language").select_option("sr")
    expect(page).to_have_url(re.compile("lang=sr"))
    page.locator("#share").click()
    with visit(browser, address) as other:
        other.goto(page.locator("#link").input_value())
        expect(other.get_by_label("current")).to_have_value("1,5")
        other.locator("#text").fill("R = 8 ohm")
        expect(other.locator("#lines .verdict")).to_have_text(["✓ тачно"])


def test_a_link_goes_before_kept_values_and_a_bad_one_says_so(page):
    page.goto("/#ohm?v.U=20")
    expect(page.get_by_label("voltage")).to_have_value("20")
    page.goto("/#ohm?lang=en")
    expect(page.get_by_label("voltage")).to_have_value("12")
    page.goto("/#ohm?v.U=3+kg")
    expect(page.get_by_role("alert")).to_contain_text("not the link's. U must be a number")
    expect(page.get_by_label("voltage")).to_have_value("12")


def test_on_a_phone_the_statement_stays_in_sight_of_a_long_work(page):
    page.goto("/#cable-in-air")
    page.get_by_text("The statement", exact=True).click()
    page.locator("#text").fill("\n" * 40)
    page.keyboard.type("I = J*S")
    expect(page.locator("#statement")).not_to_be_in_viewport()
    expect(page.locator("#reminder-text")).to_contain_text("single-core cable")
    expect(page.locator("#reminder-text")).to_be_in_viewport(ratio=1)
    reminder, line = (page.locator(each).last.bounding_box() for each in ("#reminder", "#gutter div"))
    assert reminder["y"] + reminder["height"] < line["y"] < 740


def test_what_a_step_has_folded_unfolds_and_stays_so(page):
    steps = ["<details><summary>How</summary><p>Like this</p></details>", "<p>Next</p>"]
    page.route("**/api/solution", lambda request: request.fulfill(json={"steps": steps}))
    page.goto("/#ohm")
    page.get_by_role("button", name="Show the first step").click()
    page.get_by_text("How", exact=True).click()
    page.get_by_role("button", name="Next step").click()
    expect(page.locator(".step")).to_have_count(2)
    expect(page.get_by_text("Like this")).to_be_visible()


def test_without_solutions_a_turned_question_waits_for_the_students_datum(browser, address_without_solutions):
    with visit(browser, address_without_solutions) as page:
        page.goto("/#ohm")
        expect(page.get_by_text("Worked solutions are switched off")).to_be_visible()
        expect(page.locator("#solution")).to_be_hidden()
        expect(page.locator("#reveal")).to_be_hidden()
        page.get_by_label("Question").select_option(label="Find R, given I")
        expect(page.get_by_label("current")).to_be_focused()
        expect(page.get_by_label("current")).to_have_value("")
        page.keyboard.type("1.5\n")
        page.locator("#text").fill("R = 8 ohm")
        expect(page.locator("#lines .verdict")).to_have_text(["✓ correct"])
