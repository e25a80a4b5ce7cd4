"""Other words that a teacher may try for a recipe's keys, so that a message can name the right one."""

from collections.abc import Collection

from derive.errors import suggestion
from derive.exam.roster.columns import plain
from derive.model.languages.language import codes

# For each key: an example of it, and other words for it in the form that `plain` gives.
_KEYS = {
    "format": ("format = 1", "version"),
    "kind": ('kind = "handout"', "type mode handout book vrsta"),
    "lang": ('lang = "sr+en"', "language languages locale jezik"),
    "title": ('title = "Quiz"', "name heading naslov naziv"),
    "institution": ('institution = "…"', "university faculty school college department ustanova fakultet univerzitet"),
    "course": ('course = "…"', "subject module class predmet kurs"),
    "teacher": ('teacher = "…"', "teachers professor lecturer instructor examiner author nastavnik profesor"),
    "date": ("date = 2027-02-03", "day when datum"),
    "minutes": ("minutes = 180", "duration time length hours trajanje minuti vreme"),
    "logo": ('logo = "logo.png"', "image picture crest emblem grb"),
    "letterhead": ("[letterhead]", "header head exam meta metadata sheet zaglavlje"),
    "folders": ('folders = ["mine"]', "path paths dir dirs directory directories library"),
    "templates": ('templates = "mine"', "overrides override theme"),
    "problem": ("[[problem]]", "question questions task tasks exercise exercises zadatak zadaci"),
    "id": ('id = "cable-in-air"', "name problem file path source"),
    "points": ("points = 2.5", "marks mark score weight pts poeni bodovi"),
    "set": (
        'set = { S = "25 mm^2" }',
        "pin pins pinned fix fixed given givens value values data params parameters override overrides with answer",
    ),
    "turn": ('turn = "J", or turn = "fair"', "find ask unknown solve turned turns deal invert"),
    "numbers": ("numbers = true", "numbers numeric numerical symbolic brojevi"),
    "detail": ('detail = "brief"', "details verbosity verbose steps brief"),
    "units": ("units = true", "unit dimensions jedinice"),
    "tolerance": ('tolerance = "2 %"', "tol moodle accuracy"),
    "choices": ("choices = 5", "choice options multiple mcq distractors alternatives"),
    "scheme": ("scheme = { theta_u = 1.5 }", "rubric shares weights"),
    "working": ('working = "50 %"', "method equations"),
    "follow_through": ('follow_through = "50 %"', "follow through followthrough carried carry ecf credit"),
}
_OPTIONS = ("variants", "roster", "seed", "engine", "output")


def key_hint(typed: str, keys: Collection[str]) -> str:
    """The end of a message about a key that is not one of `keys`."""
    words = plain(typed).split()
    if typed in _OPTIONS:
        return f"; give --{typed} on the command line"
    if len(words) == 2 and words[0] in keys and words[1] in codes():
        return f'; write {words[0]} = {{ sr = "…", en = "…" }}'
    for word in reversed(words):
        for key in keys:
            example, others = _KEYS.get(key, ("", ""))
            if example and word in (key, *others.split()):
                return f"; did you mean '{key}'? Write {example}"
    return suggestion(typed, keys)
