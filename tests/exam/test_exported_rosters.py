"""Rosters as spreadsheets and learning platforms write them: the right students, or a refusal with the cause."""

from pathlib import Path

import pytest

from derive.errors import DeriveError
from derive.exam.roster.layout import NamedColumns
from derive.exam.roster.students import load_roster
from derive.exam.roster.summary import summary_of

FILES = Path(__file__).with_name("rosters")
ANA, BORA = "Ana Prva", "Bora Drugi"
NUMBERED = {"1007": ANA, "1112": BORA}
BY_NAME = {ANA: ANA, BORA: BORA}
BY_MAIL = {"a@example.org": ANA, "b@example.org": BORA}
CANVAS = {"20210007": "Prva, Ana", "20210112": "Drugi, Bora"}


def students(path, **options):
    return {student.id: student.name for student in load_roster(path, **options).students}


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8"):
        (tmp_path / "class.csv").write_bytes(text.encode(encoding))
        return tmp_path / "class.csv"

    return save


@pytest.mark.parametrize(
    ("name", "expected"),
    {
        "average-row": BY_NAME,
        "brightspace": {"0007": ANA, "0112": BORA},
        "canvas": CANVAS,
        "excel-cp1250": {"0007": "Student Đ. Prvi", "0112": "Studentkinja Č. Šesta"},
        "excel-cp1251": {"2021/0007": "Студент Ђ. Први", "2021/0112": "Студенткиња Ћ. Друга"},
        "french": BY_NAME,
        "german": NUMBERED,
        "group-headings": {name: name for name in ("Ана Прва", "Бора Други", "Цица Трећа")},
        "header-in-row-51": {"1": ANA, "2": BORA},
        "latin2": {"1": "Miloš Prvić", "2": "Žarko Šesti"},
        "moodle-empty-ids": BY_MAIL,
        "name-and-first-name": NUMBERED,
        "side-by-side": {
            "2021/0007": "Ана Прва",
            "2021/0112": "Бора Други",
            "2021/0200": "Цица Трећа",
            "2021/0201": "Дана Четврта",
        },
        "western-excel": {"1": "Inès Première", "2": "Begoña Núñez", "3": "Søren Ågård"},
    }.items(),
)
def test_saved_exports(name, expected):
    assert students(FILES / f"{name}.csv") == expected


MOODLE = "First name,Last name,ID number,Email address\n"
GRADEBOOK = "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7)\n"
READ = {
    "Moodle's participants keep their names as ids": (
        "First name,Last name,Email address,Groups\nAna,Prva,a@example.org,A\nBora,Drugi,b@example.org,",
        BY_NAME,
    ),
    "namesakes": (
        "First name,Last name,Email address\nAna,Prva,a@example.org\nBora,Drugi,b@example.org\nAna,Prva,c@example.org",
        {"a@example.org": ANA, BORA: BORA, "c@example.org": ANA},
    ),
    "one id number missing": (
        f"{MOODLE}Ana,Prva,1007,a@example.org\nBora,Drugi,,b@example.org",
        {"1007": ANA, "b@example.org": BORA},
    ),
    "a German Moodle": (
        "Vorname;Nachname;ID-Nummer;E-Mail-Adresse\nAna;Prva;1007;a@x.de\nBora;Drugi;1112;b@x.de\n;Gesamtdurchschnitt",
        NUMBERED,
    ),
    "a French Moodle": ("Prénom,Nom de famille,Numéro d’identification\nAna,Prva,1007\nBora,Drugi,1112", NUMBERED),
    "a Spanish list": ("Apellido(s);Nombre;DNI\nPrva;Ana;1007\nDrugi;Bora;1112", NUMBERED),
    "two surnames": ("Apellido 1;Apellido 2;Nombre\nPrva;Sol;Ana", {"Ana Prva Sol": "Ana Prva Sol"}),
    "a Russian list": ("№ п/п;Фамилия;Имя\n1;Prva;Ana\n2;Drugi;Bora", BY_NAME),
    "a Turkish list": ("ÖĞRENCİ NO;ADI;SOYADI\n1007;Ana;Prva\n1112;Bora;Drugi", NUMBERED),
    "Canvas in another language": (
        f'{GRADEBOOK},,,,,Manual Posting\n  Mögliche Punkte,,,,,10\n"Prva, Ana",501,20210007,ap,A,\n'
        f'"Drugi, Bora",502,20210112,bd,A,\nTestteilnehmer,599,,{"3f" * 20},A,',
        CANVAS,
    ),
    "Canvas without the faculty's ids": (
        f'{GRADEBOOK}Points Possible,,,,,10\n"Prva, Ana",501,,ap,A,\n"Student, Test",599,,3f2a,A,',
        {"501": "Prva, Ana"},
    ),
    "Blackboard": (
        "Last Name\tFirst Name\tUsername\tStudent ID\tAvailability\nPrva\tAna\tap\t1007\tYes\n"
        "Drugi\tBora\tbd\t1112\tYes\nTreci_PreviewUser\tIvo\tit_previewuser\t\tYes",
        NUMBERED,
    ),
    "Brightspace's demo student": (
        "OrgDefinedId,Last Name,First Name\n#1007,Prva,Ana\n#1112,Drugi,Bora\n#Demo.Student,ZZStudent,ZZDemo",
        NUMBERED,
    ),
    "a form": (
        "Timestamp,What is your name?,Your student number,Any remarks?\n"
        "2027/02/03 9:00:01 AM,Ana Prva,1007,None at all\n2027/02/03 9:01:01 AM,Bora Drugi,1112,Left handed",
        NUMBERED,
    ),
    "a whole name beside a part": ("Name,First name\nAna Prva,Ana\nBora Drugi,Bora", BY_NAME),
    "groups among ids": ("id,name\nGroup A,\n1007,Ana Prva\n,II grupa\n1112,Bora Drugi", NUMBERED),
    "a second header": ("Indeks;Ime i prezime\n1007;Ana Prva\nINDEKS;Ime i prezime;Sala\n1112;Bora Drugi", NUMBERED),
    "unequal lists side by side": ("id;name;id;name\n1007;Ana Prva;1112;Bora Drugi\n7;C;;", NUMBERED | {"7": "C"}),
    "a year above the header": ("2021/2022;Termika\nIndeks;Ime\n2021/0007;Ana", {"2021/0007": "Ana"}),
    "names that are also words": ("Ime;Prezime\nMedia;Prva\nRok;Drugi", {n: n for n in ("Media Prva", "Rok Drugi")}),
    "a name that begins like a title": ("Rok Drugi\nAna Prva", {"Rok Drugi": "Rok Drugi", ANA: ANA}),
    "a name that is a heading elsewhere": ("Ana;Prva\nAdi;Drugi", {ANA: ANA, "Adi Drugi": "Adi Drugi"}),
    "surnames like titles": ("Jo Example\nJo Course", {n: n for n in ("Jo Example", "Jo Course")}),
    "a course is no name": ("id,Section\n7,Heat\n8,Heat", {"7": "", "8": ""}),
    "no names, and one id missing": ("id,Email\n7,a@example.org\n,b@example.org", {"7": "", "b@example.org": ""}),
    "addresses alone": ("E-mail\na@example.org", {"a@example.org": ""}),
}


@pytest.mark.parametrize("case", READ)
def test_other_exports(case, saved):
    text, expected = READ[case]
    assert students(saved(text)) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Name;Name\nAna Prva;Bora Drugi", ":1: .*side by side"),
        ("Indeks;Student;;Br. indeksa;Ime i prezime\n1007;Ana Prva;;1112;Bora Drugi", ":1: .*side by side"),
        ("id;name;;;\n1007;Ana Prva;;1112;Bora Drugi", ":2: '1112' may begin a second list"),
        ("1007;Ana Prva\nid;name\n1112;Bora Drugi", ":1: this may be a student"),
        ("id;name\n1007;Ana Prva\nname;id\nBora Drugi;1112", ":3: a second list"),
        ("Last name,First name,Email address\nPrva,Ana,a@example.org\nYleiskeskiarvo,,", ":3: is 'Yleiskeskiarvo' a"),
        ("name\nAna Prva\nPonovci:\nBora Drugi", ":3: is 'Ponovci:' a student"),
        ("Osallistujat\nAna Prva\nBora Drugi", ":1: is 'Osallistujat' a title"),
        ("".join(f"Line {'a' * n}\n" for n in range(1, 60)) + "name\nAna Prva", ":60: this looks like a header"),
        ("id,name\n7,Ana MuÃ±oz", ":2: .*'Ana Muñoz' opened in a wrong encoding"),
        ("id,name\n#N/A,Ana Prva", ":2: .*in place of an id"),
        ("id;name\nOkt 21;Ana Prva", "turned the id"),
    ],
)
def test_doubts_are_refused_at_their_row(text, message, saved):
    with pytest.raises(DeriveError, match=message):
        students(saved(text))


@pytest.mark.parametrize(
    ("named", "expected"),
    [
        (NamedColumns("kennung", ["Rufname", "Sippe"]), NUMBERED),
        (NamedColumns("C", ["b", "1"]), NUMBERED),
        (NamedColumns("none", ["Rufname", "Sippe"]), BY_NAME),
    ],
)
def test_columns_can_be_named(named, expected, saved):
    path = saved("Sippe;Rufname;Kennung\nPrva;Ana;1007\nDrugi;Bora;1112")
    assert students(path, named=named) == expected
    with pytest.raises(DeriveError, match="no column 'Kenung'; did you mean 'Kennung'"):
        students(path, named=NamedColumns("Kenung", ["Rufname"]))


def test_the_summary_names_the_columns_and_the_rows_passed_over():
    assert list(summary_of(load_roster(FILES / "canvas.csv"), "canvas.csv")) == [
        "Read 2 students from canvas.csv: ids from 'SIS User ID', names from 'Student'.",
        "The first is Prva, Ana, 20210007; the last is Drugi, Bora, 20210112.",
        "Passed over row 2 (Points Possible), row 5 (Student, Test).",
    ]
    assert "read as windows-1252 (Inès Première;" in " ".join(summary_of(load_roster(FILES / "western-excel.csv"), ""))
