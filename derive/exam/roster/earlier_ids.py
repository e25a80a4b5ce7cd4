"""Keeps the ids and draw keys that an output folder's exams were dealt by, so that no student's numbers change.

A roster may be read otherwise than when the folder was built: a heading such as 'Matrikelnummer' was not known then,
or a late student has the name of an earlier one.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from derive.errors import DeriveError, Place
from derive.exam.roster.students import Roster, Student


def with_earlier_ids(roster: Roster, earlier: Mapping[str, str], file: str) -> Roster:
    """The roster with the ids that the folder's exams have. `earlier` has the folder's names by their ids.

    If the names, or the cells of another column, match more of the folder's ids than the roster's own ids do, they
    become the ids. Otherwise the same roster is returned.
    """

    def recognised(ids: Sequence[str]) -> int:
        # Row numbers are alike in every class, so the name must agree too.
        pairs = zip(ids, roster.students, strict=True)
        return len({id_ for id_, each in pairs if id_ in earlier and set(earlier[id_].split()) <= _words(each)})

    if (already := sum(each.id in earlier for each in roster.students)) == len(earlier):
        return roster
    candidates = _candidates(roster)
    column = max(candidates, key=lambda each: recognised(candidates[each]))
    ids = candidates[column]
    if recognised(ids) <= max(already, min(len(earlier), len(ids)) / 2):
        return roster
    counts = Counter(ids)
    for id_, student in reversed(list(zip(ids, roster.students, strict=True))):
        if not id_ or counts[id_] > 1:
            by = "name" if column is None else roster.layouts[0].label(column)
            fault = f"'{id_}' is there twice" if id_ else "this row has nothing there"
            cause = f"the exams in the output folder were dealt by {by}, and {fault}"
            remedy = "add to the new student's cell what tells them apart, such as an initial"
            raise DeriveError(f"{cause}; {remedy}", Place(file, student.row))
    return replace(
        roster,
        students=[replace(each, id=id_, drawn_by="") for id_, each in zip(ids, roster.students, strict=True)],
        layouts=[replace(each, id_column=column) for each in roster.layouts],
        with_spare_ids=[],
        key_columns=[],
    )


def with_earlier_keys(students: Sequence[Student], earlier: Mapping[str, str]) -> list[Student]:
    """Gives back to the folder's students the keys that they were drawn by, which `earlier` has by their ids.

    So a respelt name changes no numbers. A late student whose key is somebody else's is drawn by the id.
    """
    taken = {earlier[each.id] for each in students if each.id in earlier}
    keys = (earlier.get(each.id, each.id if each.draw_key in taken else each.draw_key) for each in students)
    return [replace(each, drawn_by="" if key == each.id else key) for each, key in zip(students, keys, strict=True)]


def _words(student: Student) -> set[str]:
    return set(student.name.split())


def _candidates(roster: Roster) -> dict[int | None, list[str]]:
    """The lists that could have served as ids: the names (under None), and the cells of each column."""
    rows = {row.number: row for row in roster.table.rows}
    width = 0 if roster.layouts[1:] else max(len(rows[each.row].cells) for each in roster.students)
    cells = {column: [rows[each.row].cell(column) for each in roster.students] for column in range(width)}
    return {None: [each.name for each in roster.students]} | cells
