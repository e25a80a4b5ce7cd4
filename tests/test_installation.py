"""The product as a teacher gets it: installed by pip, and run far from this checkout."""

import json
import os
import shutil
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import pytest
from page_checks import page_text

pytestmark = pytest.mark.installs

ROOT = Path(__file__).resolve().parents[1]
LITTER = (
    "build/out/exam/exam.pdf",
    "build/out/exam/recipe.toml",
    "problems/__pycache__/a.pyc",
    "derive/__pycache__/a.pyc",
)
REFUSE_SOCKETS = """
import sys

def refuse(event, arguments):
    if event in ("socket.__new__", "socket.getaddrinfo", "socket.gethostbyname"):
        raise SystemExit("no network here")

sys.addaudithook(refuse)
"""


def run(*command, **options):
    finished = subprocess.run(list(map(str, command)), capture_output=True, timeout=600, **options)
    assert finished.returncode == 0, finished.stderr.decode("utf-8", "replace")
    return finished.stdout.decode("utf-8")


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """A repository of the working tree as it is now, with the litter that use leaves in one."""
    copy = tmp_path_factory.mktemp("checkout")
    for name in ("derive", "templates", "problems", "build", "examples", "tests", "docs"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("out", "__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    git = ("git", "-C", copy, "-c", "user.name=test", "-c", "user.email=test@example.invalid")
    run(*git, "init")
    run(*git, "add", ".")
    run(*git, "commit", "--no-gpg-sign", "--message", "The working tree")
    for name in LITTER:
        (copy / name).parent.mkdir(parents=True, exist_ok=True)
        (copy / name).touch()
    return copy


@pytest.fixture(scope="module")
def wheel(checkout, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, checkout)
    return next(folder.glob("derive_exams-*.whl"))


def installed(requirement, home):
    """A function that runs a command of a new environment, with no TeX, no network and an ASCII locale."""
    environment = home / "окружење"
    venv.create(environment, symlinks=os.name != "nt")
    programs = environment / ("Scripts" if os.name == "nt" else "bin")
    outside = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    python = shutil.which("python", path=programs)
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-compile", requirement, env=outside)
    packages = next(environment.rglob("site-packages"))
    (packages / "refuse_sockets.py").write_text(REFUSE_SOCKETS, encoding="ascii")
    (packages / "refuse_sockets.pth").write_text("import refuse_sockets\n", encoding="ascii")
    variables = {name: os.environ[name] for name in ("SYSTEMROOT", "TEMP") if name in os.environ}
    variables |= {"PATH": str(programs), "HOME": str(home), "USERPROFILE": str(home)}
    variables |= {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    return lambda name, *arguments: run(shutil.which(name, path=programs), *arguments, cwd=home, env=variables)


@pytest.mark.xdist_group("wheel")
def test_the_wheel_holds_one_package_and_no_litter(wheel):
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
    assert {name.split("/")[0] for name in names if ".dist-info/" not in name} == {"derive"}
    assert [name for name in names if "/out/" in name or "__pycache__" in name] == []
    wanted = [*ROOT.glob("build/*.toml"), *ROOT.glob("problems/**/*.py"), *ROOT.glob("templates/**/*.*")]
    assert {f"derive/bundled/{path.relative_to(ROOT).as_posix()}" for path in wanted} <= set(names)


@pytest.mark.parametrize(
    "source", [pytest.param(each, marks=pytest.mark.xdist_group(each)) for each in ("wheel", "git")]
)
def test_a_clean_installation_does_the_main_job(source, checkout, tmp_path, request):
    home = tmp_path / "Моји испити 2027"
    command = installed(request.getfixturevalue("wheel") if source == "wheel" else f"git+{checkout.as_uri()}", home)
    with pytest.raises(AssertionError, match="no network here"):
        command("python", "-c", "import socket; socket.socket()")

    command("derive", "build", "2022-05-26", "-o", "мајски рок")
    assert "Пренос топлоте" in page_text((home / "мајски рок" / "exam.pdf").read_bytes())
    assert all((home / "мајски рок" / name).stat().st_size for name in ("solution.pdf", "key.pdf", "key.csv"))

    assert "мој зид.py" in command("derive", "new", "мој зид.py")
    solved = json.loads(command("derive", "solve", "мој зид.py", "--json", "-o", "мој зид.pdf"))
    assert solved["problem"] == "мој-зид"
    assert solved["answers"]["P"]["value"] == pytest.approx(0.8 * 12 * (18 + 5) / 0.25)
    assert "883,2" in page_text((home / "мој зид.pdf").read_bytes())

    (home / "тест.toml").write_text('format = 1\n[[problem]]\nid = "мој зид.py"\n', encoding="utf-8")
    assert "2 variants" in command("derive", "build", "тест.toml", "--variants", "2", "--seed", "јун")
