"""What a request may ask, and how one is refused."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from http import HTTPStatus
from typing import Any

from derive.errors import suggestion
from derive.model.languages.language import default_language, known_languages
from derive.sheet.voice import Voice

MOST_BYTES = 150_000
MOST_CHARACTERS = 20_000
MOST_LINES = 300
LONGEST_SEARCH = 200
_LONGEST_NAME = 100

_KINDS = {"problem": str, "lang": str, "values": dict, "turn": dict, "draw": int, "text": str, "reveal": bool}
_IN_WORDS = {str: "a string", dict: "an object", int: "a whole number", bool: "true or false"}


class Refusal(Exception):
    """An error response. `particulars` are extra fields beside the message in its JSON."""

    def __init__(self, status: int, message: str, particulars: Mapping[str, str] | None = None) -> None:
        super().__init__(status, message, particulars)
        self.status, self.message, self.particulars = status, message, particulars or {}


@dataclass(frozen=True)
class Query:
    problem: str
    lang: str = default_language()
    values: Mapping[str, str | float] = field(default_factory=dict)
    turn: tuple[str, str] | None = None
    """The given to find, and the result that is set in its place."""
    draw: int | None = None
    text: str = ""
    reveal: bool = False
    solutions: bool = True
    """Whether the server gives solutions. No request can set this."""

    def refusal(self, status: int, phrase: str, particulars: Mapping[str, str] | None = None, **fields: str) -> Refusal:
        """A refusal in the student's language, for errors that a student may meet. `phrase` is under `web.error`."""
        return Refusal(status, Voice((self.lang,)).said(f"web.error.{phrase}", **fields)[0], particulars)


def read_query(body: bytes) -> Query:
    fields = _fields_in(body)
    if "problem" not in fields:
        raise _malformed("'problem' is missing: it takes a problem's id")
    if "lang" in fields:
        known_language(fields["lang"])
    if any(type(value) not in (str, int, float) for value in fields.get("values", {}).values()):
        raise _malformed("each of 'values' must be a number, or a string such as \"35 degC\"")
    if any(len(name) > _LONGEST_NAME for name in fields.get("values", {})):
        raise _malformed(f"a name in 'values' is longer than {_LONGEST_NAME} characters")
    if (turn := fields.get("turn")) is not None:
        if set(turn) != {"find", "set"} or not all(isinstance(name, str) for name in turn.values()):
            raise _malformed("'turn' takes two names, 'find' and 'set'")
        fields["turn"] = (turn["find"], turn["set"])
    query = Query(**fields)
    breaks = query.text.rstrip().replace("\r\n", "\n").replace("\r", "\n").count("\n")
    if len(query.text) > MOST_CHARACTERS or breaks >= MOST_LINES:
        limits = {"lines": str(MOST_LINES), "characters": str(MOST_CHARACTERS)}
        raise query.refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, "too_long", None, **limits)
    return query


def known_language(lang: str) -> str:
    if lang not in known_languages():
        raise _malformed(f"'lang' must be one of {', '.join(known_languages())}")
    return lang


def _fields_in(body: bytes) -> dict[str, Any]:
    try:
        fields = json.loads(body)
    except (ValueError, RecursionError):
        raise _malformed("the body is not valid JSON") from None
    if not isinstance(fields, dict):
        raise _malformed("the body must be a JSON object")
    for name, value in fields.items():
        if name not in _KINDS:
            shown = name[:_LONGEST_NAME]
            raise _malformed(f"there is no field '{shown}'{suggestion(shown, _KINDS)}")
        if value is not None and type(value) is not _KINDS[name]:
            raise _malformed(f"'{name}' must be {_IN_WORDS[_KINDS[name]]}")
    return {name: value for name, value in fields.items() if value is not None}


def _malformed(message: str) -> Refusal:
    return Refusal(HTTPStatus.BAD_REQUEST, message)
