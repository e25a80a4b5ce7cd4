"""How far a solution opens its steps."""

from enum import IntEnum

from derive.errors import DeriveError, suggestion


class Detail(IntEnum):
    BRIEF = 0
    """A marker's page: the laws, the values on the way and the results."""
    NORMAL = 1
    """Hard steps are opened, and easy or repeated ones folded."""
    FULL = 2


DETAILS = {each.name.lower(): each for each in (Detail.NORMAL, Detail.BRIEF, Detail.FULL)}
"""The levels by the names that users type. The first is the default."""


def detail_named(name: str) -> Detail:
    if not isinstance(name, str) or name.lower() not in DETAILS:
        hint = suggestion(str(name), DETAILS) or "; choose brief, normal or full"
        raise DeriveError(f"there is no detail '{name}'{hint}")
    return DETAILS[name.lower()]
