"""Languages are data: the bundled ones are whole, and a teacher adds another with no code."""

import ast
import re
from decimal import Decimal
from pathlib import Path

import pdfplumber
import pytest

import derive
from derive import DeriveError, Words
from derive.model.languages.language import bundled_languages, default_language, language_of
from derive.model.languages.phrase_books import book, phrased, untranslated
from derive.sheet.voice import Voice

OHM = """from derive import Problem
p = Problem("ohm", {code}="{title}")
U = p.given("U", "12 V", vary=(5, 24, 1), {code}="{voltage}")
R = p.given("R", "4.7 ohm", {code}="{resistance}")
I = p.unknown("I", "A", {code}="{current}")
p.statement({code}="{{U}}, {{R}}.")
p.equation(U, R * I)
p.ask(I)
"""
POLISH = {
    "language.toml": """name = "Polish"
decimal_mark = ","
typst = "pl"
babel = "polish"
[plurals]
1 = '1'
few = '(\\d*[02-9])?[234]'
""",
    "sheet.toml": """named = "{name}"
statement.ask_one = "Ile wynosi {what}?"
heading.points = "{count} punktów"
heading.points_1 = "{count} punkt"
heading.points_few = "{count} punkty"
exam.date = "{day} {month} {year} r."
exam.months = ["stycznia", "lutego", "marca", "kwietnia", "maja", "czerwca", "lipca", "sierpnia", "września",
  "października", "listopada", "grudnia"]
""",
}


@pytest.fixture(autouse=True)
def _no_language_is_left_behind(monkeypatch):
    monkeypatch.setattr("derive.model.languages.language._teachers", {})


def polish_exam(folder, **changed):
    phrases = folder / "templates" / "phrases" / "pl"
    phrases.mkdir(parents=True)
    for name, text in (POLISH | {f"{name}.toml": text for name, text in changed.items()}).items():
        (phrases / name).write_text(text, encoding="utf-8")
    (folder / "problems").mkdir()
    words = {"title": "Prawo Ohma", "voltage": "napięcie", "resistance": "opór", "current": "natężenie prądu"}
    (folder / "problems" / "ohm.py").write_text(OHM.format(code="pl", **words), encoding="utf-8")
    tasks = "".join(f'[[problem]]\nid = "ohm"\npoints = {points}\n' for points in (1, 22, 12))
    recipe = (
        f'format = 1\nlang = "pl"\nfolders = ["problems"]\ntitle = {{ pl = "Kolokwium" }}\ndate = 2027-02-03\n{tasks}'
    )
    (folder / "exam.toml").write_text(recipe, encoding="utf-8")
    return folder / "exam.toml"


def test_a_teacher_adds_a_language_beside_the_recipe(tmp_path):
    built = derive.build(polish_exam(tmp_path), tmp_path / "out")
    with pdfplumber.open(tmp_path / "out" / "exam.pdf") as pdf:
        text = " ".join(pdf.pages[0].extract_text().split())
    for expected in (
        "Kolokwium",
        "3 lutego 2027 r.",
        "1 punkt ",
        "22 punkty",
        "12 punktów",
        "Ile wynosi natężenie",
        "4,7",
    ):
        assert expected in text
    assert "2,553" in (tmp_path / "out" / "key.csv").read_text(encoding="utf-8-sig")
    assert any("Polish lacks" in warning for warning in built.warnings)


def test_a_problem_finds_its_language_without_a_recipe(tmp_path):
    polish_exam(tmp_path)
    assert "Ile wynosi" in str(derive.solve(tmp_path / "problems" / "ohm.py"))


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        ({"language": 'name = "Polish"\ndecimal_mark = ";"'}, r'language.toml:2: decimal_mark must be "." or ","'),
        ({"language": 'decimal_mark = ","\nbabel = "x}\\\\input"'}, r"language.toml:2: babel must be"),
        ({"language": 'decimal_mark = ","\n[plurals]\nfew = "[2"'}, r"language.toml:3: few must be a regular"),
        ({"language": 'decimal_mark = ","\ntpyst = "pl"'}, r"language.toml:2: .*did you mean 'typst'"),
        ({"language": 'name = "Polish"'}, r"language.toml:1: a language needs its decimal mark"),
        ({"sheet": '\nstatement.ask_one = "Ile {co}?"'}, r"sheet.toml:2: .* has no field \{co\}"),
        ({"sheet": "\nnamed = „{name}“"}, r"sheet.toml:2: not valid TOML: .*use straight quotes"),
        ({"sheet": 'exam.months = ["maja"]'}, r"sheet.toml:1: .*twelve months"),
    ],
)
def test_a_fault_in_a_language_is_named_with_its_line(tmp_path, changed, message):
    with pytest.raises(DeriveError, match=message):
        derive.build(polish_exam(tmp_path, **changed), tmp_path / "out")
    assert phrased("list", head="a", last="b").en == "a and b"


def test_a_language_is_found_with_its_extensions_in_capitals(tmp_path):
    polish_exam(tmp_path)
    for path in list((tmp_path / "templates" / "phrases" / "pl").iterdir()):
        path.rename(path.with_suffix(".TOML"))
    assert "Ile wynosi" in str(derive.solve(tmp_path / "problems" / "ohm.py"))


def test_a_german_sheet_has_articles_and_commas(tmp_path):
    words = {"title": "Ohmsches Gesetz", "voltage": "Spannung", "resistance": "Widerstand", "current": "Strom"}
    (tmp_path / "ohm.py").write_text(OHM.format(code="de", **words), encoding="utf-8")
    text = " ".join(str(derive.solve(tmp_path / "ohm.py")).split())
    assert "Wie groß ist der Strom (I)?" in text
    assert "Lösung" in text
    assert "2,553 A" in text


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Spannung am Kondensator", "die Spannung am Kondensator"),
        ("elektrischer Widerstand", "der elektrische Widerstand"),
        ("größtes Biegemoment", "das größte Biegemoment"),
        ("mittlere Temperatur der Wand", "die mittlere Temperatur der Wand"),
        ("Wärmestrom durch die Wand", "der Wärmestrom durch die Wand"),
        ("Reynolds-Zahl", "die Reynolds-Zahl"),
        ("der Blindanteil", "der Blindanteil"),
        ("Drall", "die Größe „Drall“"),
    ],
)
def test_german_articles(name, expected):
    assert language_of("de").with_article(name) == expected


@pytest.mark.parametrize("language", bundled_languages().values())
def test_a_bundled_language_has_every_phrase_with_known_fields(language):
    assert untranslated(language) == []
    reference = book(default_language())
    for key, wordings in book(language).items():
        model = reference.get(key) or reference[key.rpartition("_")[0]]
        fields, known = ({name.lower() for each in some for name in each[1::2]} for some in (wordings, model))
        assert fields <= known, key


@pytest.mark.parametrize(
    ("count", "serbian"), [(1, "поен"), (11, "поена"), (21, "поен"), (111, "поена"), (2.1, "поена")]
)
def test_serbian_plurals(count, serbian):
    assert Voice(("sr",)).counted("heading.points", Decimal(str(count)))[0][-1] == f" {serbian}"


def test_words_keep_their_released_forms():
    words = Words("снага", "power")
    assert (words.sr, words.en, words.de) == ("снага", "power", "")
    assert words == Words(en="power", sr="снага")
    assert [words.said_in(each) for each in ("sr-Latn", "en", "de")] == ["снага", "power", "power"]


def test_the_engine_names_no_language():
    package, named = Path(derive.__file__).parent, []
    for path in (each for each in package.rglob("*.py") if each.parent.name != "heat"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            word = node.value if isinstance(node, ast.Constant) else getattr(node, "attr", getattr(node, "arg", ""))
            if isinstance(word, str) and re.fullmatch(r"en|de|sr(-Latn)?", word):
                named.append(f"{path.relative_to(package)}:{node.lineno}")
    assert named == []
