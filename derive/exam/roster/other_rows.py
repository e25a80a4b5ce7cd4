"""The rows of a roster that are not students, told by their words."""

import re

from derive.exam.roster.columns import plain


def _any_of(phrases: str) -> str:
    return "|".join(plain(phrase) for phrase in phrases.split(","))


_TITLE = re.compile(
    r"\b(spisak|lista|studen[a]?t[ai]|ispit\w*|kolokvijum\w*|\w+(sk|n)i rok|rok(?= \d|$)|grupa|fakultet|univerzitet"
    r"|predmet|list of|(class|student) list|students|roster|exam(ination)?s?|group|course|faculty|university|report"
    r"|export(s|ed)?|(teilnehmer|klassen|namens)?liste|klausur|prufung)\b"
)
_SUMS = _any_of("""
    ukupno, svega, total, totals, broj studenata, prosek, prosjek, ukupan prosek, ukupni prosjek, prosek grupe,
    srednja vrednost, average, averages, overall average, group average, class average, mean, median, sum, count,
    grand total, number of students, points possible, maximum points, max points, Summe, Gesamt, Anzahl, Durchschnitt,
    Mittelwert, Gesamtdurchschnitt, Gesamtmittelwert, Gruppendurchschnitt, moyenne, moyenne générale, moyenne globale,
    moyenne du groupe, promedio, promedio general, promedio del grupo, media, media generale, média geral, totale,
    totaal, gemiddelde, algemeen gemiddelde, razem, średnia, ogólna średnia, celkem, průměr, celkový průměr, összesen,
    átlag, итого, всего, среднее, общее среднее""")
_TOTAL = re.compile(rf"({_SUMS})( studenata| prijavljenih| students)?[ \d]*")
_GROUPS = _any_of("""
    grupa, podgrupa, termin, sala, učionica, amfiteatar, godina, smena, odeljenje, group, section, room, team, year,
    lab, class, session, Gruppe, Raum, groupe, salle, grupo, gruppo, aula, groep, grupp, skupina, csoport, группа""")
_LABEL = r"(\w|[a-z]{0,2}\d+[a-z]?|[ivx]+|prva|druga|treca|cetvrta|first|second|third|one|two|three)"
_GROUP = re.compile(rf"(\w+ )?({_GROUPS})( br| no| nr)? {_LABEL}( \d+)*|{_LABEL} ({_GROUPS})|({_GROUPS})\d+")
_TEST_STUDENT = re.compile(r"(zz)?student (zz)?(test|demo)|(zz)?(test|demo) ?(zz)?student")


def is_title(text: str) -> bool:
    return bool(_TITLE.search(plain(text)))


def is_remark(text: str) -> bool:
    """Whether a line among the students reads as a remark.

    A title's word may be a surname, so it must begin the line or come with a digit. A colon is enough by itself.
    """
    return bool(re.search(":( |$)", text) or _TITLE.match(plain(text)) or (is_title(text) and re.search(r"\d", text)))


def is_total(text: str) -> bool:
    return bool(_TOTAL.fullmatch(plain(text)))


def is_group_heading(text: str) -> bool:
    """Whether the text heads a group, as 'Group B' or 'II година' does. 'Sala, A.' is a student, not a room."""
    return bool(_GROUP.fullmatch(plain(text))) and not re.search(r",|\b[^\W\dIVX]\.", text)


def is_test_student(name: str) -> bool:
    """Whether it is the name that Canvas or Brightspace gives to a teacher's test account."""
    return bool(_TEST_STUDENT.fullmatch(plain(name)))


def is_preview_user(name: str) -> bool:
    """Whether it is the name that Blackboard gives to a teacher's test account."""
    return "_previewuser" in name.lower()
