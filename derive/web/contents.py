"""The served problems, listed by topic and by exam, and the search among them."""

import datetime
import tomllib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from derive.bundled_files import PROBLEMS, RECIPES
from derive.model.languages.language import known_languages
from derive.model.problem import Problem
from derive.model.words import Words
from derive.sheet.voice import Voice
from derive.sheet.wording import PLACEHOLDER
from derive.web.catalogue import title_of
from derive.web.search import has_all, words_in

Json = dict[str, Any]


@dataclass(frozen=True)
class _Group:
    """A topic or an exam."""

    id: str
    titles: dict[str, str]
    numbers: dict[str, int]
    """Each served problem's place in the group."""


class Contents:
    """The searchable list of the served problems. It is plain data, so that a worker can send it to the server."""

    def __init__(self, table: dict[str, Problem]) -> None:
        self._topics, self._exams = list(_topics(table)), list(_exams(table))
        self._titles = {name: _in_each_language(title_of, problem) for name, problem in table.items()}
        self._in_statement = {name: _statement_words(problem) for name, problem in table.items()}
        self._in_headings = {
            (exam.id if exam else None, name): words_in(name, *self._titles[name].values())
            | words_in(*topic.titles.values())
            | (words_in(exam.id, *exam.titles.values()) if exam else frozenset())
            for topic in self._topics
            for name in topic.numbers
            for exam in (None, *(each for each in self._exams if name in each.numbers))
        }

    def listed(self, language: str, search: str = "") -> Json:
        found = self._found(words_in(search))
        by_topic, by_exam = {name for _, name in found}, set(found)

        def entry(name: str) -> Json:
            return {"id": name, "title": self._titles[name][language]}

        topics = [
            {"title": topic.titles[language], "problems": [entry(name) for name in topic.numbers if name in by_topic]}
            for topic in self._topics
        ]
        exams = [
            {
                "id": exam.id,
                "title": exam.titles[language],
                "problems": [
                    entry(name) | {"number": at} for name, at in exam.numbers.items() if (exam.id, name) in by_exam
                ],
            }
            for exam in self._exams
        ]
        return {key: [each for each in own if each["problems"]] for key, own in (("topics", topics), ("exams", exams))}

    def _found(self, sought: frozenset[str]) -> list[tuple[str | None, str]]:
        """The matching problems, as pairs of an exam's id (or None) and a problem's id.

        Statements are searched only if no heading matches, or "fin" would match every "find".
        """
        headings = self._in_headings.items()
        return [key for key, words in headings if has_all(sought, words)] or [
            key for key, words in headings if has_all(sought, words | self._in_statement[key[1]])
        ]


def _topics(table: dict[str, Problem]) -> Iterator[_Group]:
    """The course's topics come first, in its order and under its titles."""
    titles = {topic: Words(**words) for topic, words in _recipe(RECIPES / "course.toml")["topics"].items()}
    for topic in dict.fromkeys([*titles, *(problem.topic for problem in table.values())]):
        name = (topic[:1].upper() + topic[1:]).replace("_", " ")
        own = [problem.id for problem in table.values() if problem.topic == topic]
        title = titles.get(topic, Words(name, name))
        yield _Group(topic, {language: voice.texts(title)[0] for language, voice in _voices().items()}, _numbered(own))


def _exams(table: dict[str, Problem]) -> Iterator[_Group]:
    """The bundled exams, the newest first. They are read as TOML, as `load_recipe` would run unserved problems."""
    bundled = {name for name, problem in table.items() if _is_bundled(problem)}
    recipes = {path.stem: _recipe(path) for path in sorted(RECIPES.glob("*.toml"))}
    for name in sorted(recipes, key=lambda each: recipes[each].get("date", datetime.date.min), reverse=True):
        if (recipe := recipes[name]).get("kind") != "book":
            numbers = _numbered([entry["id"] for entry in recipe["problem"]])
            served = {each: number for each, number in numbers.items() if each in bundled}
            yield _Group(name, _in_each_language(_exam_title, recipe), served)


def _exam_title(recipe: Json, voice: Voice) -> str:
    words, kind = Words(**recipe.get("title", {})), recipe.get("kind", "exam")
    (title,) = voice.texts(words) if words else voice.said(f"exam.title.{kind}")
    if not (date := recipe.get("date")):
        return title
    month = "".join(map(str, voice.say("exam.months", date.month - 1)[0]))
    return f"{title}, {voice.said('exam.date', day=str(date.day), month=month, year=str(date.year))[0]}"


def _is_bundled(problem: Problem) -> bool:
    """Whether the problem's file is part of the course. A teacher's own was on no bundled exam, whatever its id."""
    return problem.place is not None and Path(problem.place.file).resolve().is_relative_to(PROBLEMS)


def _statement_words(problem: Problem) -> frozenset[str]:
    texts = (problem.question, *(paragraph.words for paragraph in problem.paragraphs))
    return words_in(*(PLACEHOLDER.sub(" ", words.together) for words in texts))


def _voices() -> dict[str, Voice]:
    return {language: Voice((language,)) for language in known_languages()}


def _in_each_language(title: Callable[[Any, Voice], str], subject: object) -> dict[str, str]:
    return {language: title(subject, voice) for language, voice in _voices().items()}


def _numbered(names: list[str]) -> dict[str, int]:
    return {name: number for number, name in enumerate(names, 1)}


def _recipe(path: Path) -> Json:
    return tomllib.loads(path.read_text(encoding="utf-8"))
