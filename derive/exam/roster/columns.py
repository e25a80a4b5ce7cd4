"""What the headings of a roster mean."""

import re
import unicodedata
from collections.abc import Sequence
from enum import Enum
from functools import cache, lru_cache

_CYRILLIC, _LATIN = (
    "абвгдђежзијклљмнњопрстћуфхцчџшđ",
    "a b v g d dj e z z i j k l lj m n nj o p r s t c u f h c c dz s dj",
)
_TO_LATIN = str.maketrans(dict(zip(_CYRILLIC, _LATIN.split(), strict=True)))
_LONGEST_HEADING = 80
_QUESTION = re.compile(r"^(whatis|please)?(enter|type|write)?your|^(unesite|upisite)(vase?|svoje?)?|^vase?")
"""The start of a form's question, as in 'What is your name?'. The rest of it is the heading."""


class Heading(Enum):
    """The kinds of column. Each value is a pattern for its Serbian and English headings, as `squeezed` gives them.

    The patterns that `draw_keys.py` lists decide students' numbers, so add a new spelling to `_IN_OTHER_LANGUAGES`.
    """

    FACULTY_ID = r"sisuserid"
    """The faculty's id in a Canvas export. It is preferred to Canvas's own `ID`."""
    INDEX = r"(br(oj)?|student)?(inde(ks|x)a?|ind|dosijea?)(br(oj)?|no|nr|number|id|studenta)?"
    ID = (
        r"(student(s|ski)?|candidate|user)?id(br(oj)?|no|number|studenta)?|sifra(studenta|kandidata)?|studentskibroj"
        r"|(students?|candidate|matriculation|matric|registration|reg|roll|enroll?ment)(no|nr|number|code)"
    )
    OTHER_ID = r"orgdefinedid|(university|campus|school|institution(al)?)(id|number)|emplid|sid|jmbag"
    """An id that is used only if there is no other, so that a roster with both keeps the ids it always had."""
    EMAIL = r"(student)?e?mail(address|adresa)?|(adresa)?(e|elektronsk[ae])post[ae]|i?mejl(adresa)?"
    USERNAME = r"username|login(id)?|sisloginid|netid|korisnickoime"
    NUMBER = r"br(oj)?|no|nr|num(ber)?|code"
    ORDINAL = r"r(ed(ni)?)?b(r(oj)?)?|row|ordinal"
    NAME = r"name"
    """The whole name, or whichever part has no column of its own."""
    FULL_NAME = (
        r"(ime\w*prezime|prezime\w*ime)\w*|(students?)?fullname|(students?|candidate)(name)?|nameofstudent|punoime"
        r"|student(i|kinja)|kandidati?|imena(studenata)?|names|(first|last|sur)?name(and)?(first|last|sur)?name"
        r"|(firstandlast|lastandfirst|lastfirst)name"
    )
    FIRST_NAME = r"ime(studenta|kandidata)?|(student)?(first|given|fore)names?|first"
    LAST_NAME = r"prezime(studenta|kandidata)?|(student)?(last|family|sur)name|last"
    SECOND_LAST_NAME = r"second(last|sur)name"


_IN_OTHER_LANGUAGES = {
    Heading.FACULTY_ID: "SIS-Benutzer-ID, ID de usuario de SIS, ID de usuario SIS, ID utilisateur SIS",
    Heading.OTHER_ID: """
        Matrikelnummer, Matrikelnr, Matrikel, Matr.-Nr., Mtknr, ID-Nummer, Studentennummer, Studentnummer,
        Studienummer, Numéro d'identification, Numéro étudiant, Numéro d'étudiant, N° étudiant, No étudiant,
        Code étudiant, Matricule, Matricola, Numero di matricola, Codice identificativo, Número de ID,
        Número de identificación, Número de identificação, Número de estudiante, Número de aluno, Número de matrícula,
        DNI, NIA, Legajo, Nr albumu, Numer albumu, Numer indeksu, Nr indeksu, Numer ID, Neptun kód, Neptun, UČO,
        Osobní číslo, Vpisna številka, Număr matricol, Opiskelijanumero, Öğrenci No, Öğrenci numarası,
        Αριθμός μητρώου, Факултетен номер, Индивидуальный номер, Номер зачётной книжки, Номер студенческого билета""",
    Heading.EMAIL: """
        E-Mail-Adresse, Adresse de courriel, Courriel, Adresse e-mail, Adresse mail, Dirección de correo, Correo,
        Correo electrónico, Dirección de correo electrónico, Endereço de email, Indirizzo email, E-mailadres,
        Adres e-mail, E-mail cím, E-mailová adresa, E-postadress, E-postadresse, E-post, Sähköpostiosoite,
        E-posta adresi, Адрес электронной почты""",
    Heading.USERNAME: "Anmeldename, Benutzername, Nom d'utilisateur, Nombre de usuario, Gebruikersnaam, Логин",
    Heading.ORDINAL: "Lfd. Nr., Lp., Sorszám, Nr. crt., Sıra, № п/п, N°, Nº",
    Heading.NAME: """
        Nom, Noms, Nombre, Nombres, Nome, Naam, Namn, Navn, Nimi, Név, Nume, Jméno, Meno, Όνομα, İsim, Nama""",
    Heading.FULL_NAME: """
        Vollständiger Name, Vor- und Nachname, Name und Vorname, Name Vorname, Vorname Name, Vorname Nachname,
        Nachname Vorname, Teilnehmer, Teilnehmer/in, Teilnehmende, Studierende, Nom complet, Nom et prénom,
        Prénom et nom, Nom prénom, Prénom nom, Étudiant, Étudiants, Élève, Nombre completo, Nombre y apellidos,
        Apellidos y nombre, Apellidos y nombres, Nombre y apellido, Apellido y nombre, Alumno, Alumnos, Estudiante,
        Nome completo, Nome e cognome, Cognome e nome, Studente, Aluno, Estudante, Volledige naam, Imię i nazwisko,
        Nazwisko i imię, Jméno a příjmení, Příjmení a jméno, Meno a priezvisko, Teljes név, Hallgató, Ime in priimek,
        Priimek in ime, Nume și prenume, Ad Soyad, Adı Soyadı, Ονοματεπώνυμο, ФИО, Фамилия Имя, Фамилия и имя,
        Фамилия Имя Отчество, ПІБ, Име и фамилия""",
    Heading.FIRST_NAME: """
        Vorname, Vornamen, Prénom, Prénoms, Nome próprio, Primeiro nome, Voornaam, Roepnaam, Förnamn, Fornavn,
        Etunimi, Eesnimi, Vardas, Vārds, Imię, Imiona, Křestní jméno, Krstné meno, Keresztnév, Utónév, Prenume, Ad,
        Adı, Имя, Ім'я""",
    Heading.LAST_NAME: """
        Nachname, Familienname, Zuname, Nom de famille, Apellido, Apellidos, Primer apellido, Apellido 1,
        Apellido paterno, Cognome, Cognoms, Sobrenome, Apelido, Achternaam, Efternamn, Efternavn, Etternavn, Sukunimi,
        Perekonnanimi, Pavardė, Uzvārds, Nazwisko, Příjmení, Priezvisko, Priimek, Vezetéknév, Családnév,
        Nume de familie, Soyad, Soyadı, Επώνυμο, Επίθετο, Фамилия, Прізвище""",
    Heading.SECOND_LAST_NAME: "Segundo apellido, Apellido 2, Apellido materno",
}
_ALSO_PERSONS = frozenset({"ad", "adi", "meno", "nama", "nia", "nimi", "sid"})
"""Headings that are also people's names. They count only in a row that has another heading."""


def plain(text: str) -> str:
    """The text as lower-case Latin words, without accents or punctuation."""
    letters = unicodedata.normalize("NFD", text.lower().translate(_TO_LATIN))
    return " ".join(re.findall(r"[^\W_]+", re.sub("[\u0300-\u036f]", "", letters)))


def find_headings(cells: Sequence[str]) -> dict[Heading, int]:
    """The headings that a row has, each with the index of its first column."""
    found: dict[Heading, int] = {}
    for column, text in enumerate(cells):
        if heading := heading_of(text):
            found.setdefault(heading, column)
    return {} if len(found) == 1 and squeezed(cells[min(found.values())]) in _ALSO_PERSONS else found


@lru_cache(maxsize=4096)
def heading_of(text: str) -> Heading | None:
    """The kind of column that this text heads, in any known language. None if it is no heading."""
    if text in ("#", "№"):
        return Heading.ORDINAL
    if len(text) > _LONGEST_HEADING or "@" in text:
        return None
    if (word := squeezed(text))[:1].isdigit():  # most cells of a table of answers
        return None
    for each in dict.fromkeys((word, _QUESTION.sub("", word))):
        if heading := next((one for one in Heading if re.fullmatch(one.value, each)), _foreign_headings().get(each)):
            return heading
    return None


def squeezed(text: str) -> str:
    """The text as `plain` gives it, without spaces and without any remark in brackets."""
    # The capital of the Turkish ı is I.
    return plain(re.sub(r"\(.*?\)", "", text)).replace(" ", "").replace("ı", "i")


@cache
def _foreign_headings() -> dict[str, Heading]:
    return {squeezed(text): heading for heading, texts in _IN_OTHER_LANGUAGES.items() for text in texts.split(",")}
