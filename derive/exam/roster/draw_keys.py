"""Finds the columns by which release 4b0e698 drew each student's numbers.

That release knew fewer headings, and took the name for the id where the ids stood under one such as 'Matrikelnummer'.
The same roster must still give the same numbers. So the ids are now printed, but its columns go on seeding the draw.
"""

import re

from derive.exam.roster.columns import Heading, squeezed
from derive.exam.roster.layout import Layout, counts_rows, index_column

_RELEASED = (
    Heading.INDEX, Heading.ID, Heading.NUMBER, Heading.FULL_NAME, Heading.NAME, Heading.FIRST_NAME, Heading.LAST_NAME,
)  # fmt: skip
"""The headings that it knew, by their Serbian and English patterns alone."""


def released_key_columns(layout: Layout) -> list[int]:
    """The columns whose cells, joined by spaces, were a student's id in the release. Empty if it saw no header."""
    columns: dict[Heading, int] = {}
    for column, text in enumerate(layout.header.cells if layout.header else ()):
        if heading := next((each for each in _RELEASED if re.fullmatch(each.value, squeezed(text))), None):
            columns.setdefault(Heading.FIRST_NAME if heading is Heading.NAME else heading, column)
    if columns.keys() <= {Heading.NUMBER}:
        return []
    names = [columns[each] for each in (Heading.FIRST_NAME, Heading.LAST_NAME) if each in columns]
    if len(names) < 2 and Heading.FULL_NAME in columns:
        names = [columns[Heading.FULL_NAME]]
    number = columns.get(Heading.NUMBER)
    ids = (
        columns.get(Heading.INDEX),
        columns.get(Heading.ID),
        index_column(layout.rows, names),
        None if number is None or counts_rows(layout.rows, number) else number,
    )
    return next(([column] for column in ids if column is not None), names)
