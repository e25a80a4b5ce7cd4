"""The table of problems that is loaded at the start, and the words of the page."""

from collections.abc import Sequence
from pathlib import Path

from derive.check.report import Verdict
from derive.errors import DeriveError, ModelError, Place
from derive.model.languages.language import default_language, known_languages, language_of
from derive.model.languages.phrase_books import book
from derive.model.library import load_folder, load_problem
from derive.model.problem import Problem
from derive.sheet.voice import Voice


def load_table(sources: Sequence[Path]) -> dict[str, Problem]:
    """The problems in these files and folders, or else the bundled course."""
    problems = [] if sources else load_folder()
    for source in sources:
        found = load_folder(source) if source.is_dir() else [load_problem(source)]
        if not found:
            raise DeriveError("there is no problem file in this folder", Place(str(source)))
        problems += found
    table: dict[str, Problem] = {}
    for problem in problems:
        if (first := table.setdefault(problem.id, problem)) is not problem:
            raise ModelError(f"the id '{problem.id}' is already used in {first.place}", problem.place)
    return table


def title_of(problem: Problem, voice: Voice) -> str:
    return voice.texts(problem.title)[0] or problem.id


def page_phrases(language: str) -> dict[str, str]:
    """The page's phrases in one language. Their `{fields}` are left in, for the browser to fill."""
    phrases = {
        key.removeprefix("web.page."): "".join(f"{{{each}}}" if index % 2 else each for index, each in enumerate(first))
        for key, (first, *_) in book(language_of(language)).items()
        if key.startswith("web.page.")
    }
    return phrases | {
        verdict.value: Voice((language,)).said(f"check.verdict.{verdict.value}")[0] for verdict in Verdict
    }


def page_languages() -> dict[str, dict[str, object]]:
    return {
        tag: {
            "name": each.own_name,
            "decimalComma": each.decimal_comma,
            "browsers": [tag, *each.settings.get("browsers", ())],
            "isDefault": each == default_language(),
        }
        for tag, each in known_languages().items()
    }
