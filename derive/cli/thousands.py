"""Warns that a typed 1,500 was read as one and a half, where the user's language would mean fifteen hundred."""

import re
import sys

_LIKE_THOUSANDS = re.compile(r"\s*([-+−]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,])")


def warn_of_thousands(problem: str, settings: dict[str, str], lang: str | None) -> None:
    for name, typed in settings.items():
        if (found := _LIKE_THOUSANDS.match(typed)) and _groups_thousands(found[2], problem, lang):
            whole, mark, rest = found.groups()
            read, other = f"{whole}.{rest}".rstrip("0").rstrip("."), "," if mark == "." else "."
            print(
                f"derive: warning: {name}={typed} was read as {read}, with a decimal mark; "
                f"write {whole}{rest} for thousands, or {whole}{other}{rest} to confirm",
                file=sys.stderr,
            )


def _groups_thousands(mark: str, problem: str, lang: str | None) -> bool:
    """Whether this mark separates thousands in the user's language.

    A point is the usual decimal mark of a command line, so it is doubted only if a language is asked for.
    """
    from derive.model.languages.language import language_of
    from derive.model.library import load_problem
    from derive.sheet.voice import Voice

    commas = [language_of(each).decimal_comma for each in Voice.chosen(lang, [load_problem(problem)]).languages]
    return not all(commas) if mark == "," else lang is not None and all(commas)
