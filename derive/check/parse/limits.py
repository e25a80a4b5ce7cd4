"""Why a line cannot be read, and the limits that keep reading and judging quick."""

from derive.sheet.document import Inline, Prose

MOST_CHARACTERS = 200_000
MOST_JUDGED_CHARACTERS = 36_000
"""Work beyond this many characters is left unconfirmed, so that no file keeps the checker busy for long."""
MOST_LINES = 2000
LONGEST_STATEMENT = 6000
DEEPEST_NESTING = 30
TALLEST_TOWER = 2
LARGEST_EXPONENT = 300
LONGEST_NUMBER = 40


class UnreadableError(Exception):
    """A line cannot be parsed. `reason` is a phrase under `check.unreadable`, and `position` an index into the text."""

    def __init__(self, reason: str, position: int | None = None, **fields: Prose | Inline) -> None:
        super().__init__(reason)
        self.reason, self.position, self.fields = reason, position, fields
