"""A cache keyed by an immutable object's identity. It pays because an exam's variants share most of their nodes."""

from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

Subject = TypeVar("Subject")
Options = ParamSpec("Options")
Result = TypeVar("Result")

CAPACITY = 8192
_CAPACITY_FOR_LARGE_OBJECTS = 64


def by_identity(
    function: Callable[Concatenate[Subject, Options], Result], capacity: int = CAPACITY
) -> Callable[Concatenate[Subject, Options], Result]:
    """Like `functools.cache`, but never hashes the first argument: hashing a tree costs as much as writing it."""
    known: dict[tuple[Any, ...], tuple[Subject, Result]] = {}

    @wraps(function)
    def remembered(subject: Subject, /, *options: Options.args, **named: Options.kwargs) -> Result:
        key = (id(subject), options, *named.items()) if named else (id(subject), options)
        entry = known.get(key)
        if entry is None:
            if len(known) >= capacity:
                known.clear()
            # The entry holds the subject, so no other object can take its id.
            entry = known[key] = (subject, function(subject, *options, **named))
        return entry[1]

    return remembered


def by_identity_of_large(
    function: Callable[Concatenate[Subject, Options], Result],
) -> Callable[Concatenate[Subject, Options], Result]:
    """`by_identity` for large objects, such as figures, of which it keeps only a few alive."""
    return by_identity(function, _CAPACITY_FOR_LARGE_OBJECTS)
