"""Splits the text of a CSV file into cells, whichever separator it was saved with."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress

from derive.errors import DeriveError, Place

Record = tuple[int, list[str]]
"""The number of the line on which a row begins, and its cells."""

_DECLARED = re.compile(r'(?i)"?sep=(.)"?[;,\t ]*(?=\n)')
_CHARACTERS_TRIED = 100_000


def split_csv(
    text: str, name: str, separators: Iterable[str], fit: Callable[[Iterator[Record]], tuple[int, ...]]
) -> tuple[str, Iterator[Record]]:
    """The file's separator and its rows that are not empty. `name` is for messages.

    A first line such as `sep=;` names the separator. Otherwise it is the one whose rows `fit` scores highest,
    since only the caller knows what its table looks like. The first of `separators` wins a tie.
    """

    def tried(separator: str) -> Iterator[Record]:
        with suppress(DeriveError):
            yield from _records(text[:_CHARACTERS_TRIED], separator, name)

    if declared := _DECLARED.match(text):
        return declared[1], _records(text[declared.end() :], declared[1], name)
    best = max(separators, key=lambda each: fit(tried(each)))
    return best, _records(text, best, name)


def _records(text: str, separator: str, name: str) -> Iterator[Record]:
    reader = csv.reader(io.StringIO(text + "\n\0"), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            # No decoded text holds the NUL added above, so it shows a quote that ran to the end of the file.
            if cells == ["\0"]:
                return
            if cells and cells[-1].endswith("\0"):
                raise DeriveError('a quotation mark (") opens here and never closes', Place(name, line))
            if any(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise DeriveError(f"this row cannot be read as CSV: {error}", Place(name, line)) from None


def unwrapped(cell: str) -> str:
    """Turns `="0007"` into `0007`. Exports write a cell so to make Excel keep its zeros."""
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2 else cell
