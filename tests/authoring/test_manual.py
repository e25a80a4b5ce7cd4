"""The manual's commands run, its links and files exist, and it names every option."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = {path: path.read_text("utf-8") for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
COMMANDS = ["list", "solve", "build", "mark", "check", "serve", "new", "lint"]


def anchors_of(page):
    headings = re.findall(r"^#+ (.+)", re.sub(r"```.*?```", "", PAGES[page], flags=re.S), re.M)
    return {re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings}


def test_the_readmes_commands_run_as_written(derive_command):
    shutil.copytree(ROOT / "examples", "examples")
    block = re.search(r"## Use\n.*?```\n(.*?)```", PAGES[ROOT / "README.md"], re.S)[1]
    commands = [shlex.split(line, comments=True)[1:] for line in block.splitlines()]
    assert {each[0] for each in commands} == set(COMMANDS)
    for arguments in (each for each in commands if each != ["serve"]):
        status, _, err = derive_command(*arguments)
        assert status == (1 if arguments[0] == "check" else 0), (arguments, err)


def test_the_students_guide_shows_what_the_checker_prints(derive_command):
    shutil.copytree(ROOT / "examples", "examples")
    work, command, printed = re.findall(r"```\n(.*?)```", PAGES[ROOT / "docs" / "students.md"], re.S)[:3]
    assert Path("examples/cable-work.txt").read_text("utf-8") == work
    assert derive_command(*shlex.split(command)[1:]) == (1, printed, "")


def test_every_link_leads_to_a_file_and_a_heading():
    broken = []
    for page, text in PAGES.items():
        prose = re.sub(r"```.*?```|`[^`\n]+`", "", text, flags=re.S)
        for link in re.findall(r'(?:\]\(|src=")(?!https?:)([\w./#-]+)[)"]', prose):
            name, _, anchor = link.partition("#")
            target = (page.parent / name).resolve() if name else page
            if not target.exists() or (anchor and anchor not in anchors_of(target)):
                broken.append((page.name, link))
    assert broken == []


def test_every_module_that_the_manual_names_exists():
    folders = ("derive", "tests", "benchmarks", "docs", "examples")
    modules = [path.as_posix() for folder in folders for path in (ROOT / folder).rglob("*.py")]
    cited = {name for text in PAGES.values() for name in re.findall(r"`(?:python )?([\w/]+\.py)[` ]", text)}
    assert {name for name in cited if not any(each.endswith(f"/{name}") for each in modules)} == {"kettle.py"}


@pytest.mark.parametrize("command", COMMANDS)
def test_every_option_is_in_the_manual(derive_command, command):
    _, out, _ = derive_command(command, "--help")
    options = set(re.findall(r"--[a-z-]+", out))
    assert "--help" in options
    assert options <= set(re.findall(r"--[a-z-]+", "\n".join(PAGES.values())))
