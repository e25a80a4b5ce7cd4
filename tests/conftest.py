import os
import shutil

import pytest

PROGRAMS = {
    "needs_tex": (("pdflatex",), "TeX is not installed"),
    "needs_browser": (("chromium", "chromium-browser", "google-chrome"), "Chromium is not installed"),
}


def pytest_addoption(parser):
    parser.addoption("--rewrite-golden", action="store_true", help="write tests/golden/expected anew")


def pytest_configure(config):
    for marker, (programs, _) in PROGRAMS.items():
        config.addinivalue_line("markers", f"{marker}: skipped without {programs[0]}")


def pytest_runtest_setup(item):
    for marker, (programs, reason) in PROGRAMS.items():
        if item.get_closest_marker(marker) and not any(map(shutil.which, programs)):
            pytest.skip(reason)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("DERIVE_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"DERIVE_NO_SKIPS is set, and this test was skipped: {report.longrepr}"
    return report
